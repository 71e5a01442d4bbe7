method: gear.worm
title: Worm and wheel
source: Khurmi and Gupta, chapter 31
summary: >
  The wheel is the weaker member. The module is given, or follows from the centres `x`, or is the smallest standard one
  that passes in bending and wear. With no torque, the lesser strength finds it. The efficiency and the temperature rise
  follow. The method is that of Lewis and Buckingham, so sizes differ from those of a data book that uses another.
question:
  - {when: given(power), say: 'A worm drive transmits {{ power }}, with the worm at {{ speed }}.'}
  - {when: not given(power), say: 'The worm of a worm drive runs at {{ speed }}.'}
  - The torque on the worm is {{ T }}.
  - The speed ratio is {{ ratio }}.
  - The wheel runs at {{ speed_2 }}.
  - The wheel has {{ z_g }} teeth.
  - The module is {{ m }}.
  - The centre distance is about {{ x }}.
  - {when: not given(m), say: 'Design the drive, and find its efficiency and its temperature rise.'}
range: positive
inputs:
  ratio: {meaning: Speed ratio, symbol: i, range: above 1, optional: true}
  speed_2: {meaning: Speed of wheel, symbol: N_g, unit: rpm, optional: true, help: "With `speed`, in place of `ratio`."}
  z_p: {meaning: Starts on worm, range: 'whole, 1 to 20', optional: true, help: "By default, the fewest for which `z_p + z_g >= 40`."}
  z_g: {meaning: Teeth on wheel, range: 'whole, 10 to 500', optional: true}
  q: {meaning: Diametral quotient, default: 10, range: 4 to 40}
  m: {meaning: Module, unit: mm, optional: true, inherited: false}
  x: {meaning: Centre distance, unit: mm, optional: true, inherited: false, help: In place of `m`.}
  b: {meaning: Face width of wheel, unit: mm, optional: true, inherited: false, help: By default `0.73*d_p`.}
  phi: {meaning: Pressure angle, unit: deg, default: 20, range: 10 to 35, help: Normal. It enters the efficiency alone.}
  sigma_g: {meaning: Static stress of wheel, unit: MPa, default: 84, help: The default is for phosphor bronze.}
  K: {meaning: Load-stress factor, unit: MPa, default: 0.415, inherited: false}
  mu: {meaning: Coefficient of friction, range: 'above 0, at most 0.5', optional: true, help: "By default, from the rubbing velocity."}
  A: {meaning: Cooling area, unit: m^2, optional: true, inherited: false, help: "Of the housing. By default, the projected area of the worm and wheel."}
  C_h: {meaning: Heat transfer coefficient, unit: W/(m^2*K), default: 378, help: "The default goes with the projected area; a housing's is 12 to 30."}
  t_air: {meaning: Air temperature, unit: degC, default: 25, range: -40 to 80, quiet: true, help: Oil above 90 °C draws a caution.}
results:
  lambda: Lead angle
  v_r: Rubbing velocity
  eta: Efficiency
  H_g: Heat generated
  rise: Temperature rise
  t_oil: Oil temperature
symbols: {rise: '$\Delta t$'}
steps:
  - include: torque
  - include: worm-strength
  - {when: not given(m), box: [m, z_p, z_g, d_p, d_g, b]}
  - when: given(power) or given(T) or given(T_rated)
    then: [{when: given(m), box: [P_t, S_b, S_w]}]
    else: [{box: [S_b, S_w, power]}]
  - title: Efficiency
    let: lambda = atan(z_p/q)
    unit: deg
  - {let: v_r = pi*d_p*speed/(1000*cos(lambda)), unit: m/min, empirical: {d_p: mm, speed: rpm}, unless_asked: true}
  - when: not given(mu)
    then:
      - when: v_r <= 180 m/min
        then:
          - {note: "For a rubbing velocity of up to 180 m/min,", let: mu = 0.275/v_r^0.25, unit: '', empirical: {v_r: m/min}}
        else:
          - {note: "For a rubbing velocity above 180 m/min,", let: mu = 0.025 + v_r/18000, unit: '', empirical: {v_r: m/min}}
  - when: mu*tan(lambda) >= cos(phi)
    refuse: the lead angle is so steep that the worm cannot drive the wheel. Use fewer starts, or a larger `q`.
    about: z_p
  - {let: eta = (cos(phi) - mu*tan(lambda))/(cos(phi) + mu/tan(lambda)), unit: '%'}
  - unless_asked: true
    title: Temperature rise
    then:
      - {when: given(power) and service_factor = 1, let: H_g = power*(1 - eta), unit: W}
      - {when: not known(H_g), let: H_g = (2*pi*speed*T/60)*(1 - eta), unit: W}
      - when: not given(A)
        note: The heat leaves through the projected area of the worm and the wheel.
        let: A = pi*(d_p^2 + d_g^2)/4
        unit: m^2
      - when: given(A) and not given(C_h)
        note: This `C_h` suits the projected area of the gears. For the area of a housing it is far lower.
      - {let: rise = H_g/(C_h*A), unit: K, empirical: {A: m^2, C_h: W/(m^2*K)}}
  - unless_asked: true
    title: Temperature of the oil
    then:
      - {note: "With the air at {{ t_air }},", let: t_oil = t_air + rise, unit: degC}
      - check: t_oil <= 90 degC
        caution: true
        verdict: [the oil film holds, the drive overheats]
        if_not: The oil film may fail. Cool the housing with fins, a fan or an oil cooler, or reduce the power.
  - {when: given(t_air), box: [t_oil]}
  - box: [eta, rise]
  - {figure: worm-pair, given: {loaded: wheel}}
weights:
  {T: 1, z_g: 0.5, m: 2, d_p: 0.5, d_g: 0.5, b: 0.5, v: 0.5, S_b: 1.5, S_w: 1.5, P_t: 1, power: 1, lambda: 0.5, mu: 0.5,
   eta: 1.5, H_g: 1, rise: 1}
also_accept:
  m: {when: not given(x), say: 'Another standard module that is shown to be safe, with the sizes that follow'}
  mu: The coefficient from a data book's chart for this rubbing speed, with the values that follow
formulas:
  - {name: Beam strength of a worm wheel, text: S_b = sigma_g*C_v*b*pi*m*y; C_v = 6/(6 + v)}
  - {name: Wear strength of a worm wheel, text: S_w = d_g*b*K}
  - {name: Efficiency of a worm drive, text: eta = (cos(phi) - mu*tan(lambda))/(cos(phi) + mu/tan(lambda))}
  - {name: Heat balance of a worm drive, text: H_g = power*(1 - eta); rise = H_g/(C_h*A)}
example: {power: 11.25 kW, speed: 1200 rpm, ratio: 10.5, x: 250 mm}
expect: {m: 9.615 mm say 10 mm, eta: 86.97 %}
