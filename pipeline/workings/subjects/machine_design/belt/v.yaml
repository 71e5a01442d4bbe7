method: belt.v
title: V-belt drive
source: Khurmi and Gupta, chapter 20
summary: >
  The section follows from the design power, unless it or its area `A` is given. A section's belt takes the next standard
  pitch length, which settles the centres. The power of one belt comes from its tensions, which exclude the centrifugal
  tension, or from a maker's `rating`. One of `n` and `power` is then found; with both, the drive is checked. With no
  speed, the belt runs at the speed for maximum power.
question:
  - {when: given(power), say: "A V-belt drive is to transmit {{ power }}."}
  - {when: not given(power), say: A drive has V-belts on grooved pulleys.}
  - The number of belts is {{ n }}.
  - The belts are of section {{ section }}.
  - The driving pulley runs at {{ speed }}.
  - The driven pulley is to run at {{ speed_2 }}.
  - The centre distance is about {{ x }}.
  - The maker rates one belt at {{ rating }}.
  - {when: not given(n) and known(section), say: "Design the drive, and find the number of belts."}
range: positive
inputs:
  power: {meaning: Power, symbol: P, unit: kW, optional: true}
  n: {meaning: Number of belts, range: "whole, at least 1", optional: true}
  service_factor: {meaning: Service factor, symbol: K_s, default: 1, quiet: true}
  speed: {meaning: Speed of driving pulley, symbol: N_1, unit: rpm, optional: true}
  speed_2: {meaning: Speed of driven pulley, symbol: N_2, unit: rpm, optional: true}
  ratio: {meaning: Speed ratio, symbol: i, optional: true, help: "`speed/speed_2`, in place of either."}
  section: {meaning: Belt section, text: true, optional: true, help: "A to E. Chosen for the power, unless `A` is given."}
  d_1: {meaning: Driving pulley diameter, unit: mm, optional: true, help: "By default, the smaller pulley is the section's minimum."}
  d_2: {meaning: Driven pulley diameter, unit: mm, optional: true}
  x: {meaning: Centre distance, unit: mm, optional: true, help: "By default, `d_1 + d_2`."}
  L: {meaning: Pitch length, unit: mm, optional: true, help: In place of `x`.}
  theta: {meaning: Angle of wrap, unit: deg, range: "above 0, below 360", optional: true, help: On the smaller pulley.}
  v: {meaning: Belt speed, unit: m/s, optional: true}
  A: {meaning: Area of section, unit: mm^2, optional: true}
  density: {meaning: Density of belt, symbol: rho, unit: kg/m^3, default: 1140, range: at least 0}
  mass: {meaning: Mass per metre, symbol: m, unit: kg/m, range: at least 0, optional: true, help: In place of `density`.}
  sigma_t: {meaning: Permissible tensile stress, unit: MPa, default: 2.1}
  T_max: {meaning: Maximum tension, unit: N, optional: true, help: "`sigma_t*A`, in place of both."}
  mu: {meaning: Coefficient of friction, default: 0.25, range: 0.01 to 1}
  groove: {meaning: Groove angle, symbol: beta, unit: deg, default: 38, range: 20 to 90, help: The whole angle., drawn: true}
  rating: {meaning: Rating of one belt, symbol: P_r, unit: kW, optional: true, help: "The maker's, in place of the tensions."}
  K_arc: {meaning: Arc of contact factor, default: 1}
  K_length: {meaning: Length factor, default: 1}
results:
  power_design: Design power
  w: Top width of belt
  h: Thickness of belt
  d_min: Minimum pulley diameter
  x_actual: Actual centre distance
  v_best: Belt speed for maximum power
  speed_best: Pulley speed for maximum power
  T_c: Centrifugal tension
  T_1: Tight-side tension
  T_2: Slack-side tension
  tension_ratio: Ratio of tensions
  power_belt: Power per belt
  power_rated: Power of all the belts
symbols: {power_design: P_d, power_belt: P_b, power_rated: P_n, x_actual: x_a, v_best: v_opt, speed_best: N_opt, tension_ratio: k}
steps:
  - {when: not given(power) and not given(n), refuse: "only one of `power` and `n`, the number of belts, can be found. Give the other."}
  - {when: given(power) and service_factor != 1, title: Design power, let: power_design = service_factor*power, unit: kW}
  - include: v-belt-section
  - include: v-belt-layout
  - when: known(speed) and known(d_1) and not given(v)
    title: Speed of the belt
    let: v = pi*d_1*speed/60
    unit: m/s
    unless_asked: true
  - when: given(rating)
    then:
      - {title: Power per belt, let: power_belt = rating*K_arc*K_length, unit: kW}
    else:
      - include: v-belt-tensions
      - {title: Power per belt, let: power_belt = (T_1 - T_2)*v, unit: kW}
  - box: [power_belt]
  - when: not given(n)
    title: Number of belts
    then:
      - {when: known(power_design), let: n = power_design/power_belt}
      - {when: not known(power_design), let: n = power/power_belt}
      - adopt: n
  - when: not given(power)
    title: Power transmitted
    then:
      - {when: service_factor = 1, let: power = n*power_belt, unit: kW}
      - {when: service_factor != 1, let: power = n*power_belt/service_factor, unit: kW}
  - when: given(power) and given(n)
    title: Check on the number of belts
    then:
      - {let: power_rated = n*power_belt, unit: kW}
      - {when: known(power_design), check: power_rated >= power_design}
      - {when: not known(power_design), check: power_rated >= power}
  - figure: v-belt-drive
  - box: [power, power_rated]
weights: {power_design: 0.5, d_2: 0.5, L: 1.5, x_actual: 1, theta: 1, v: 0.5, v_best: 2, T_c: 1,
          T_1: 1, tension_ratio: 1.5, power_belt: 1.5, n: 1.5, power: 1.5, power_rated: 1, section: 1}
also_accept:
  section: {when: given(power), say: 'The neighbouring section, where the power lies in the range of both'}
  L: {when: known(section), say: 'The nearest standard length in the data book used, with its own centre distance'}
  power_belt: {when: not given(rating) and not given(sigma_t) and not given(T_max), say: 'The rating of the section from a data book, with the number of belts that follows'}
formulas:
  - {name: Length of an open belt, text: L = pi*(d_1 + d_2)/2 + 2*x + (d_2 - d_1)^2/(4*x)}
  - {name: Wrap on the smaller pulley, text: theta = 180 deg - 2*asin((d_2 - d_1)/(2*x))}
  - {name: Tensions in a V-belt, text: T_1/T_2 = exp(mu*theta/sin(groove/2)), where: with `theta` in radians}
  - {name: Centrifugal and maximum tension, text: T_c = mass*v^2; T_max = T_1 + T_c}
  - {name: Power per belt, text: power_belt = (T_1 - T_2)*v}
  - {name: Speed for maximum power, text: v_best = sqrt(T_max/(3*mass))}
  - {name: Number of belts, text: n = service_factor*power/power_belt}
example: {power: 7.5 kW, speed: 1440 rpm, speed_2: 480 rpm, x: 700 mm}
expect: {section: B, L: 2207.7 mm say 2329 mm, n: 3.148 say 4}
