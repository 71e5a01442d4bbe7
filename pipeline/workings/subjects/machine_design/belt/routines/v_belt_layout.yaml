# The pulleys, length, centres and wrap of `belt.v`, as far as its data go.
method: v-belt-layout
steps:
  - {when: given(L) and given(x), refuse: "`L` and `x` each settle the other. Give only one.", about: L}
  - when: given(speed) and given(speed_2)
    then:
      - when: given(ratio) and abs(ratio*speed_2/speed - 1) > 0.005
        refuse: "`ratio` is not `speed/speed_2`. Leave one of the three out."
        about: ratio
      - {when: not given(ratio), title: Speed ratio, let: ratio = speed/speed_2, unless_asked: true}
  - when: given(d_1) and given(d_2) and known(ratio) and abs(ratio*d_1/d_2 - 1) > 0.05
    refuse: the two pulleys do not give the speed ratio. Leave out `d_2`.
    about: d_2
  - when: not given(d_1) or not given(d_2)
    then:
      - when: known(ratio) and known(d_min) or known(ratio) and given(d_1) or known(ratio) and given(d_2)
        title: Pulley diameters
        then:
          - when: not given(d_1) and not given(d_2)
            then:
              - note: Take the smaller pulley at the minimum diameter for the section.
              - {when: ratio >= 1, then: [{let: d_1 = d_min}], else: [{let: d_2 = d_min}]}
          - {when: not known(d_2), let: d_2 = ratio*d_1}
          - {when: not known(d_1), let: d_1 = d_2/ratio}
      - {when: known(d_min) and not known(d_1), title: Diameter of the driving pulley, let: d_1 = d_min}
  - {when: given(power), box: [section, d_1, d_2]}
  - when: known(d_min) and given(d_1) or known(d_min) and given(d_2)
    title: Check on the smaller pulley
    unless_asked: true
    then:
      - when: known(d_2) and d_2 < d_1
        then: [{check: d_2 >= d_min, caution: true, if_not: &small Bending round so small a pulley shortens the belt's life.}]
        else: [{check: d_1 >= d_min, caution: true, if_not: *small}]
  - when: given(speed_2) and not given(speed)
    unless_asked: true
    then:
      - {when: known(ratio), title: Speed of the driving pulley, let: speed = ratio*speed_2}
      - {when: not known(ratio) and known(d_1) and known(d_2), title: Speed of the driving pulley, let: speed = speed_2*d_2/d_1}
  - when: known(d_1) and known(d_2)
    then:
      - when: given(x) and x <= (d_1 + d_2)/2
        refuse: "the pulleys, of {{ d_1 }} and {{ d_2 }}, would touch. `x` must be more than the sum of their radii."
        about: x
      - when: given(L) and L <= (pi/2 + 1)*(d_1 + d_2) + (d_2 - d_1)^2/(2*(d_1 + d_2))
        refuse: "the belt is too short for pulleys of {{ d_1 }} and {{ d_2 }}. Give a longer `L`."
        about: L
      - when: not given(L) and not given(x)
        title: Centre distance
        note: The centre distance is left open, so take it as the sum of the diameters.
        let: x = d_1 + d_2
        unless_asked: true
      - when: not given(L)
        title: Length of the belt
        unless_asked: true
        then:
          - let: L = pi*(d_1 + d_2)/2 + 2*x + (d_2 - d_1)^2/(4*x)
          - when: known(section)
            choose: section
            cases:
              A: [{adopt: L, from: v-belt-lengths, column: A}]
              B: [{adopt: L, from: v-belt-lengths, column: B}]
              C: [{adopt: L, from: v-belt-lengths, column: C}]
              D: [{adopt: L, from: v-belt-lengths, column: D}]
              E: [{adopt: L, from: v-belt-lengths, column: E}]
            else: [{adopt: L}]
      - when: known(section) or given(L)
        title: Actual centre distance
        note: Put the pitch length in the equation for the length of an open belt.
        solve: L = pi*(d_1 + d_2)/2 + 2*x_actual + (d_2 - d_1)^2/(4*x_actual)
        between: [(d_1 + d_2)/2, L/2]
        unit: mm
      - {when: given(x) or known(x_actual), box: [L, x_actual]}
      - when: not given(theta)
        title: Angle of wrap on the smaller pulley
        unless_asked: true
        then:
          - {when: d_1 = d_2, note: "The pulleys are equal, so the belt covers half of each.", let: theta = 180*deg}
          - when: known(x_actual)
            then:
              - {when: d_2 > d_1, let: theta = 180*deg - 2*asin((d_2 - d_1)/(2*x_actual))}
              - {when: d_2 < d_1, let: theta = 180*deg - 2*asin((d_1 - d_2)/(2*x_actual))}
            else:
              - {when: d_2 > d_1, let: theta = 180*deg - 2*asin((d_2 - d_1)/(2*x))}
              - {when: d_2 < d_1, let: theta = 180*deg - 2*asin((d_1 - d_2)/(2*x))}
