method: brake.disc
title: Disc brake
summary: >
  A calliper brake with annular pads, under uniform pressure, or round ones. One of the torque, the pressure `p` and the size of
  a pad (its angle `theta`, or its radius `R`) is found. A round pad's friction radius comes from a table.
source: Bhandari, chapter 12
question:
  - {when: pad = annular, say: A disc brake has annular pads.}
  - {when: pad = round, say: A disc brake has round pads.}
  - There are {{ pads }} pads.
  - {when: given(power), say: 'The brake absorbs {{ power }} at {{ speed }}.'}
  - {when: not given(power), say: 'The disc runs at {{ speed }}.'}
  - The braking torque is {{ T }}.
  - The outer and inner radii of a pad are {{ R_o }} and {{ R_i }}. Each pad subtends {{ theta }} at the axis.
  - The radius of a pad is {{ R }}. The centre of each pad is {{ e }} from the axis.
  - The radius of a pad is {{ R_over_e }} of the distance of its centre from the axis.
  - The average pressure is {{ p }}. The coefficient of friction is {{ mu }}.
inputs:
  pad: {meaning: Shape of pad, choices: [annular, round], default: annular}
  pads: {meaning: Number of pads, symbol: n, default: 2, range: 'whole, at least 1', help: Each calliper has two.}
  mu: {meaning: Coefficient of friction, range: 'above 0, at most 1'}
  p: {meaning: Average pressure, unit: MPa, optional: true}
  R_o: {meaning: Outer radius of pad, unit: mm, optional: true}
  R_i: {meaning: Inner radius of pad, unit: mm, optional: true}
  theta: {meaning: Pad angle, unit: deg, optional: true, range: 'above 0, at most 360'}
  R: {meaning: Pad radius, unit: mm, optional: true}
  e: {meaning: Distance of pad from the axis, unit: mm, optional: true, help: To the centre of a round pad.}
  R_over_e: {meaning: Ratio of pad radius to its distance, symbol: k, optional: true, range: 'above 0, at most 0.5'}
range: positive
results:
  R_f: Friction radius
  A: Area of each pad
  P: Axial force on each pad
  delta: Friction radius factor
  R_1: Trial pad radius
  delta_1: Friction radius factor at the trial radius
  p_actual: Induced pressure
symbols: {p_actual: p_i}
steps:
  - include: braking-torque
  - include: round-to
  - when: not known(T) and not given(p)
    refuse: nothing fixes the load. Give the torque (`T`, or `power` and `speed`), or the pressure `p`.
  - {when: pad = annular, include: annular-pad}
  - {when: pad = round, include: round-pad}
  - when: known(T)
    then:
      - {when: not known(P), title: Axial force on each pad, solve: T = pads*mu*P*R_f}
      - when: given(p)
        title: Induced pressure
        unless_asked: true
        then: [{let: p_actual = P/A}, {check: p_actual <= p}]
      - {when: not given(p), title: Average pressure, solve: P = p*A}
    else:
      - {title: Axial force on each pad, let: P = p*A}
      - {title: Braking torque, let: T = pads*mu*P*R_f}
      - box: [T]
  - include: power-absorbed
  - box: [P, p]
  - figure: disc-brake
weights: {T: 1.5, R_f: 1.5, delta: 0.5, A: 1, P: 1.5, p: 1, theta: 2, R: 2, R_1: 1, e: 0.5, power: 1}
formulas:
  - {name: Braking torque, text: T = pads*mu*P*R_f; P = p*A}
  - {name: Annular pad, text: A = theta*(R_o^2 - R_i^2)/2; R_f = 2*(R_o^3 - R_i^3)/(3*(R_o^2 - R_i^2)), where: with `theta` in radians}
  - {name: Round pad, text: A = pi*R^2; R_f = delta*e}
example: {T: 800 N*m, R_o: 140 mm, R_i: 95 mm, mu: 0.35, p: 1.5 MPa}
expect: {R_f: 118.9 mm, P: 9609 N, theta: 69.42 deg say 70 deg}
