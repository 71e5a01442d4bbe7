method: flywheel.design
title: Flywheel
source: Khurmi and Gupta, chapter 22
summary: >
  The fluctuation of energy is `dE`, or comes from the `areas` of a turning-moment diagram, from the coefficient `C_E`, or
  from the `share` of its cycle in which a press works. One of it, `I` and `C_s` is found. The rim's mean diameter is
  `D`, or the largest that `sigma_t` allows, and gives the rim's mass and section. A given mass, or a given rim, stands for `I`.
question:
  - {when: given(share), say: A press is fitted with a flywheel.}
  - {when: not given(share), say: An engine is fitted with a flywheel.}
  - The mean speed is {{ speed }}.
  - The speed is to stay between {{ speed_min }} and {{ speed_max }}.
  - The areas between the turning-moment diagram and the mean torque line, taken in order, are {{ areas }}.
  - On the diagram 1 mm stands for {{ torque_scale }} vertically, and for {{ angle_scale }} horizontally.
  - The maximum fluctuation of energy is {{ dE }}.
  - The coefficient of fluctuation of speed is {{ C_s }}.
range: positive
inputs:
  dE: {meaning: Maximum fluctuation of energy, symbol: '$\Delta E$', unit: J, optional: true}
  C_E: {meaning: Coefficient of fluctuation of energy, optional: true}
  share: {meaning: Working share of the cycle, symbol: s, range: "above 0, below 1", optional: true, help: For a press.}
  E: {meaning: Work done per cycle, unit: J, optional: true}
  power: {meaning: Power, symbol: P, unit: kW, optional: true, help: In place of `E`.}
  revolutions: {meaning: Revolutions per cycle, symbol: n, default: 2, help: "2 for a four-stroke engine, and 1 for a two-stroke."}
  speed: {meaning: Mean speed, symbol: N, unit: rpm, optional: true}
  speed_max: {meaning: Maximum speed, symbol: N_1, unit: rpm, optional: true}
  speed_min: {meaning: Minimum speed, symbol: N_2, unit: rpm, optional: true}
  C_s: {meaning: Coefficient of fluctuation of speed, range: "above 0, below 2", optional: true, help: "The whole range: ±1 % is 0.02."}
  I: {meaning: Moment of inertia, unit: kg*m^2, optional: true}
  m: {meaning: Mass, unit: kg, optional: true, help: "Of the rim, or with `k` of the whole wheel."}
  k: {meaning: Radius of gyration, unit: mm, optional: true, help: In place of a rim.}
  D: {meaning: Mean rim diameter, unit: mm, optional: true}
  sigma_t: {meaning: Permissible tensile stress, unit: MPa, optional: true}
  density: {meaning: Density, symbol: rho, unit: kg/m^3, default: 7200}
  rim_share: {meaning: Rim's share of the inertia, symbol: K, range: "above 0, at most 1", default: 1}
  b_over_t: {meaning: Ratio of width to thickness, default: 2, fixed: true}
  b: {meaning: Rim width, unit: mm, optional: true}
  t: {meaning: Rim thickness, unit: mm, optional: true}
results:
  omega: Mean angular speed
  v_max: Permissible rim speed
  v: Rim speed
  sigma_hoop: Hoop stress
  A: Area of rim section
symbols: {sigma_hoop: sigma_h}
steps:
  - include: round-to
  - when: given(speed_max) or given(speed_min)
    then:
      - {when: not given(speed_max) or not given(speed_min), refuse: "`speed_max` and `speed_min` go together. Give both, or else `speed` and `C_s`."}
      - {when: speed_max <= speed_min, refuse: "`speed_max` must be more than `speed_min`.", about: speed_max}
      - {when: given(C_s), refuse: "`speed_max` and `speed_min` settle `C_s`. Leave it out.", about: C_s}
      - when: given(speed) and abs(2*speed/(speed_max + speed_min) - 1) > 0.005
        refuse: "`speed` is not the mean of `speed_max` and `speed_min`. Leave it out."
        about: speed
      - {title: Fluctuation of speed, let: speed = (speed_max + speed_min)/2}
      - let: C_s = (speed_max - speed_min)/speed
  - {when: not known(speed), refuse: "the speed is missing. Give `speed`, or both `speed_max` and `speed_min`."}
  - include: flywheel-energy
  - box: [dE]

  - when: given(k) and given(D) or given(k) and given(sigma_t) or given(k) and given(b) or given(k) and given(t)
    refuse: "`k` stands in place of a rim. Leave it out, or else `D`, `sigma_t`, `b` and `t`."
    about: k
  - when: given(sigma_t) and not given(D)
    title: Mean diameter of the rim
    then:
      - {note: "The hoop stress, `density*v^2`, limits the speed of the rim.", let: v_max = sqrt(sigma_t/density), unit: m/s}
      - let: D = 60*v_max/(pi*speed)
      - {adopt: D, round: down}
  - when: not known(D) and given(b) or not known(D) and given(t) or not known(D) and not given(k) and given(m)
    refuse: the size of the wheel is missing. Give the rim's mean diameter `D`, or `sigma_t`; or, with `m`, the radius of gyration `k`.
  - {when: given(b) and given(t) and given(b_over_t), refuse: "`b` and `t` settle `b_over_t`. Leave it out.", about: b_over_t}
  - when: given(b) and given(t) or given(b_over_t) and given(t) or given(b_over_t) and given(b)
    title: Mass of the rim
    then:
      - {when: given(m), refuse: "the rim's section settles its mass. Leave out `m`, or one size of the section.", about: m}
      - let: b = b_over_t*t
      - let: t = b/b_over_t
      - {let: m = pi*D*b*t*density, unit: kg}
  - when: known(m)
    title: Moment of inertia
    then:
      - {when: given(I), refuse: "the wheel's mass and size settle `I`. Leave it out.", about: I}
      - {when: given(k), let: I = m*k^2}
      - {when: not given(k) and rim_share = 1, let: I = m*D^2/4}
      - {when: not given(k) and rim_share < 1, let: I = m*D^2/(4*rim_share)}

  - when: known(dE) and known(I) and known(C_s)
    refuse: the fluctuation of energy, the wheel (`I`, `m` or its rim) and the fluctuation of speed are all given. Leave out the one to be found.
  - when: not known(dE)
    then:
      - when: not known(I) or not known(C_s)
        refuse: the fluctuation of energy is missing. Give `dE`, `areas`, or `C_E` or `share` with `E` or `power`.
  - {when: not known(I) and not known(C_s), refuse: only one of `I` and `C_s` can be found. Give the other.}
  - {title: Mean angular speed, let: omega = 2*pi*speed/60, unit: rad/s}
  - {when: not known(dE), title: Fluctuation of energy, let: dE = I*omega^2*C_s, unit: J}
  - {when: not known(I), title: Moment of inertia, solve: dE = I*omega^2*C_s}
  - when: not known(C_s)
    then:
      - {title: Fluctuation of speed, solve: dE = I*omega^2*C_s}
      - {when: C_s >= 2, refuse: the wheel would stop before it gave up this energy. Check the units of `I` and the energy.}
  - box: [dE, I, C_s]
  - when: not given(speed_max)
    title: Maximum and minimum speeds
    unless_asked: true
    then:
      - {let: speed_max = speed*(1 + C_s/2), precision: 5}
      - {let: speed_min = speed*(1 - C_s/2), precision: 5}

  - {when: given(k) and not known(m), title: Mass of the flywheel, let: m = I/k^2}
  - box: [m]
  - when: known(D)
    then:
      - when: not known(m)
        title: Mass of the rim
        then:
          - {when: rim_share = 1, note: "The radius of gyration is that of the rim, `D/2`.", let: m = 4*I/D^2}
          - {when: rim_share < 1, note: The hub and arms supply the rest of the inertia., let: m = 4*rim_share*I/D^2}
      - box: [m]
      - when: not known(b) or not known(t)
        title: Section of the rim
        unless_asked: true
        then:
          - {let: A = m/(pi*D*density), unit: mm^2}
          - {when: given(b), then: [{let: t = A/b}, {adopt: t}]}
          - {when: given(t), then: [{let: b = A/t}, {adopt: b}]}
          - when: not known(t)
            then:
              - {note: Put `b = b_over_t*t` in `A = b*t`., let: t = sqrt(A/b_over_t)}
              - adopt: t
              - let: b = b_over_t*t
              - adopt: b
      - when: t >= D
        refuse: "a rim {{ t }} thick leaves no bore in a mean diameter of {{ D }}. Use a larger diameter, or a wider rim."
        about: D
      - title: Hoop stress in the rim
        unless_asked: true
        then:
          - {let: v = pi*D*speed/60, unit: m/s}
          - {let: sigma_hoop = density*v^2, unit: N/mm^2}
          - {when: given(sigma_t), check: sigma_hoop <= sigma_t}
  - figure: flywheel
  - {when: given(D) and given(sigma_t), box: [sigma_hoop]}
weights: {"table:*": 1.5, "figure:turning-moment-diagram": 0, energy_scale: 0.5, E: 1, dE: 1.5, omega: 0.5, I: 1.5, C_s: 1.5, v_max: 1, D: 1, m: 1.5, A: 0.5, t: 1, b: 0.5,
          v: 0.5, sigma_hoop: 1}
also_accept:
  t: {when: not given(b) and not given(b_over_t), say: 'Another stated proportion of width to thickness that gives the same area'}
formulas:
  - {name: Coefficient of fluctuation of speed, text: C_s = (speed_max - speed_min)/speed; speed = (speed_max + speed_min)/2}
  - {name: Coefficient of fluctuation of energy, text: C_E = dE/E}
  - {name: Work done per cycle, text: E = 60*power*revolutions/speed, where: "`revolutions` is 2 for a four-stroke engine"}
  - {name: Flywheel of a press, text: dE = E*(1 - share)}
  - {name: Energy stored, text: dE = I*omega^2*C_s; omega = 2*pi*speed/60}
  - {name: Moment of inertia, text: I = m*k^2, where: "`k = D/2` for a thin rim"}
  - {name: Mass of the rim, text: m = pi*D*b*t*density}
  - {name: Hoop stress in the rim, text: sigma_hoop = density*v^2; v = pi*D*speed/60}
example:
  {areas: [120, -210, 260, -190, 150, -130], torque_scale: 400 N*m, angle_scale: 3 deg, speed: 450 rpm, C_s: 0.02, sigma_t: 6 MPa}
expect: {dE: 5445 J, I: 122.6 kg*m^2, D: 1225 mm}
