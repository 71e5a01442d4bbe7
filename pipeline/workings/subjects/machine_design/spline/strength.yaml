method: spline.strength
title: Splined shaft
summary: >
  Straight-sided splines, limited by the pressure on their sides. One of the torque, `l` and `p_b` is found. With
  `speed`, a torque that is found gives the power. With `mu`, it finds the force that slides the hub under load.
source: Bhandari, chapter 9
question:
  - A shaft has {{ n }} straight-sided splines, with a minor diameter of {{ d }} and a major diameter of {{ D }}.
  - {when: given(power), say: 'It transmits {{ power }} at {{ speed }}.'}
  - {when: not given(power), say: 'It runs at {{ speed }}.'}
  - It transmits a torque of {{ T }}.
  - The hub is {{ l }} long.
  - The permissible pressure on the splines is {{ p_b }}.
  - The coefficient of friction is {{ mu }}.
inputs:
  n: {meaning: Number of splines, range: 'whole, 2 to 60'}
  d: {meaning: Minor diameter, unit: mm}
  D: {meaning: Major diameter, unit: mm}
  l: {meaning: Hub length, unit: mm, optional: true}
  p_b: {meaning: Bearing pressure, unit: MPa, optional: true, help: About 6.5 MPa for a sliding hub.}
  mu: {meaning: Coefficient of friction, range: 'above 0, at most 1', optional: true}
range: positive
results:
  F: Force to slide the hub
steps:
  - when: D <= d
    refuse: the major diameter `D` must be more than the minor diameter `d`.
    about: D
  - include: torque
  - include: round-to
  - when: known(T) and known(l) and known(p_b)
    refuse: the torque, `l` and `p_b` are all given. Leave out the one that is to be found.
    about: p_b
  - when: not known(l) and not known(p_b)
    refuse: '`l` and `p_b` are both missing. Give two of the torque, `l` and `p_b`.'
  - when: not known(T) and not known(l) or not known(T) and not known(p_b)
    refuse: the torque is missing. Give `T` (or `power` and `speed`), or else both `l` and `p_b`.
  - {when: not known(T), title: Torque capacity}
  - {when: not known(l), title: Length of the hub}
  - {when: not known(p_b), title: Pressure on the splines}
  - note: The pressure acts on the area `n*l*(D - d)/2`, at the mean radius `(D + d)/4`.
    solve: T = p_b*n*l*(D^2 - d^2)/8
  - adopt: l
  - include: power
  - {when: given(l) and given(p_b), box: [T, power]}
  - {when: not given(p_b), box: [p_b]}
  - when: known(mu)
    then:
      - title: Force to slide the hub
        note: It is `mu` times the tangential force at the mean radius.
        let: F = 4*mu*T/(D + d)
      - box: [F]
  - figure: splined-shaft
weights: {T: 1.5, l: 2, p_b: 2, power: 1, F: 1.5}
formulas:
  - {name: Torque capacity of splines, text: T = p_b*n*l*(D^2 - d^2)/8}
  - {name: Force to slide a splined hub, text: F = 4*mu*T/(D + d)}
example: {n: 8, d: 36 mm, D: 40 mm, power: 6 kW, speed: 600 rpm, p_b: 6.5 MPa, mu: 0.08}
expect: {l: 48.33 mm say 49 mm, F: 402.1 N}
