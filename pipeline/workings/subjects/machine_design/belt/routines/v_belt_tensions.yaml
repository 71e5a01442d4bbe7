# The tensions of one belt of `belt.v`, at its permissible stress and on the point of slipping.
method: v-belt-tensions
steps:
  - when: not known(theta)
    refuse: the angle of wrap is missing. Give `theta`, or both pulleys, as `d_1` with `d_2`, `ratio` or `speed_2`.
  - when: not known(v) and known(speed) or not known(v) and given(speed_2)
    refuse: the speed of the belt cannot be found. Give `v`, or both `speed` and `d_1`.
  - {when: given(mass) and given(density), refuse: "`mass` and `density` each settle the mass of the belt. Give only one.", about: mass}
  - {when: given(T_max) and given(sigma_t), refuse: "`T_max` and `sigma_t` each settle the maximum tension. Give only one.", about: T_max}
  - when: not given(A) and not given(T_max) or not given(A) and not given(mass)
    then:
      - when: not known(section)
        refuse: the belt is not described. Give `section`, its area `A`, both `T_max` and `mass`, or the maker's `rating`.
      - title: Area of the section
        note: The section is a trapezium, with 40° between its sides.
        let: A = h*(w - h*tan(20*deg))
  - {when: not given(mass), title: Mass per metre of the belt, let: mass = density*A, unit: kg/m}
  - {when: not given(T_max), title: Maximum tension, let: T_max = sigma_t*A}
  - when: mass > 0
    title: Speed for maximum power
    unless_asked: true
    then:
      - note: The power is a maximum when the centrifugal tension is a third of the maximum tension.
        let: v_best = sqrt(T_max/(3*mass))
        unit: m/s
      - {when: not known(v), then: [{let: v = v_best, unit: m/s}, {box: [v_best]}]}
  - {when: not known(v), refuse: a belt with no mass has no speed for maximum power. Give `speed` or `v`.}
  - when: known(v_best) and given(d_1)
    title: Pulley speed for maximum power
    let: speed_best = 60*v_best/(pi*d_1)
    unit: rpm
    unless_asked: true
  - when: mass*v^2 >= 0.995*T_max
    refuse: "at {{ v }} the centrifugal tension takes all of the {{ T_max }} that the belt can bear. Lower the speed, or use a smaller pulley."
    about: speed
  - {title: Tensions in the belt, let: T_c = mass*v^2, unit: N}
  - let: T_1 = T_max - T_c
  - note: At the point of slipping `T_1 = tension_ratio*T_2`.
    let: tension_ratio = exp(mu*theta/sin(groove/2))
  - let: T_2 = T_1/tension_ratio
