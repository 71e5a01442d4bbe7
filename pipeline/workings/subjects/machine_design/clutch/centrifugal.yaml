method: clutch.centrifugal
title: Centrifugal clutch
summary: >
  Each shoe presses on the drum with its centrifugal force less that of its spring, and the two balance at the speed of
  engagement. One of the torque and the mass `m` of a shoe is found, and then the size of the lining. A given `b` is checked.
source: Khurmi and Gupta, chapter 24; Bhandari, chapter 11
question:
  - {when: given(power), say: 'A centrifugal clutch transmits {{ power }} at {{ speed }}.'}
  - {when: not given(power), say: 'A centrifugal clutch runs at {{ speed }}.'}
  - It transmits a torque of {{ T }}. Engagement begins at {{ speed_engage }}.
  - It has {{ shoes }} shoes. The mass of each shoe is {{ m }}. The inner radius of the drum is {{ R }}.
  - The centre of gravity of a shoe is {{ r }} from the axis. Each lining subtends {{ arc }} at the centre.
  - The permissible pressure is {{ p }}. The coefficient of friction is {{ mu }}.
inputs:
  R: {meaning: Drum radius, unit: mm}
  r: {meaning: Radius to a shoe's centre of gravity, unit: mm, optional: true, help: "By default, 0.8 of `R`."}
  shoes: {meaning: Number of shoes, symbol: n, default: 4, range: 'whole, 2 to 12'}
  m: {meaning: Mass of each shoe, unit: kg, optional: true}
  speed_engage: {meaning: Speed of engagement, symbol: N_1, unit: rpm, optional: true, help: "By default, 0.75 of `speed`."}
  mu: {meaning: Coefficient of friction, range: 'above 0, at most 1'}
  arc: {meaning: Angle of each lining, symbol: theta, unit: deg, default: 60}
  p: {meaning: Permissible pressure, unit: MPa, default: 0.1}
  l: {meaning: Lining length, unit: mm, optional: true, help: "Found from `arc`, unless given."}
  b: {meaning: Lining width, unit: mm, optional: true, help: "Found, unless given."}
range: positive
results:
  omega: Angular speed
  omega_1: Angular speed of engagement
  P_c: Centrifugal force on each shoe
  P_s: Spring force on each shoe
  p_actual: Induced pressure
symbols: {p_actual: p_i}
steps:
  - when: not given(speed)
    refuse: the running `speed` is missing. The centrifugal force depends on it.
  - when: given(speed_engage) and speed_engage >= speed
    refuse: the shoes would not grip the drum. Make `speed_engage` less than `speed`.
    about: speed_engage
  - when: given(r) and r >= R
    refuse: a shoe's centre of gravity lies inside the drum. Make `r` less than `R`.
    about: r
  - when: not given(l) and shoes*arc > 360 deg
    refuse: the linings would overlap. Reduce `arc` or `shoes`, so that together they cover at most 360°.
    about: arc
  - when: given(l) and shoes*l > 2*pi*R
    refuse: the linings would overlap. Reduce `l` or `shoes`.
    about: l
  - include: torque
  - include: round-to
  - when: known(T) and given(m)
    refuse: the torque and the mass `m` are both given. Leave out the one that is to be found.
    about: m
  - when: not known(T) and not given(m)
    refuse: nothing fixes the load. Give the torque (`T` or `power`), or the mass `m` of a shoe.

  - title: Angular speeds
    let: omega = 2*pi*speed/60
    unit: rad/s
    precision: 5
  - {note: Take engagement to begin at three-quarters of the running speed., let: speed_engage = 0.75*speed}
  - {let: omega_1 = 2*pi*speed_engage/60, unit: rad/s, precision: 5}
  - {when: not given(m), title: Mass of each shoe}
  - {when: given(m), title: Forces on each shoe}
  - {note: Take a shoe's centre of gravity at 0.8 of the drum radius., let: r = 0.8*R}
  - when: not given(m)
    then:
      - note: Each shoe presses on the drum with the force `P_c - P_s = m*r*(omega^2 - omega_1^2)`.
        solve: T = shoes*mu*R*m*r*(omega^2 - omega_1^2)
      - box: [m]
      - title: Forces on each shoe
  - {let: P_c = m*omega^2*r, unit: N, precision: 5}
  - note: The spring just balances the centrifugal force at the speed of engagement.
    let: P_s = m*omega_1^2*r
    unit: N
    precision: 5
  - when: given(m)
    title: Torque capacity
    then:
      - let: T = shoes*mu*R*(P_c - P_s)
      - include: power
      - box: [T, power]
  - title: Size of the lining
    when: known(P_s)
    unless_asked: true
    then:
      - let: l = R*arc
      - box: [l]
      - {when: not given(b), solve: P_c - P_s = l*b*p}
      - adopt: b
  - when: fixed(b)
    title: Pressure on the lining
    then:
      - let: p_actual = (P_c - P_s)/(l*b)
      - check: p_actual <= p
  - box: [p_actual]
  # A lining sized wholly from defaults may not be printed, so the figure must not give its sizes.
  - when: given(m) and not given(p) and not given(b) and not given(arc) and not given(l)
    then: [{figure: centrifugal-clutch, given: {lining: assumed}}]
    else: [{figure: centrifugal-clutch}]
weights: {T: 1.5, omega: 0.5, omega_1: 0.5, m: 3, P_c: 0.75, P_s: 0.75, power: 1, l: 0.5, b: 1.5, p_actual: 1}
also_accept:
  b: {when: not given(p) or not given(arc), say: 'The width for another stated pressure or arc of contact'}
formulas:
  - {name: Forces on a shoe, text: P_c = m*omega^2*r; P_s = m*omega_1^2*r}
  - {name: Torque capacity, text: T = shoes*mu*R*(P_c - P_s)}
  - {name: Lining of a shoe, text: l = R*arc; P_c - P_s = l*b*p, where: with `arc` in radians}
example: {power: 12 kW, speed: 1000 rpm, R: 140 mm, mu: 0.3}
expect: {m: 1.269 kg, l: 146.6 mm, b: 46.53 mm say 47 mm}
