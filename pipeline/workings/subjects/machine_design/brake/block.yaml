method: brake.block
title: Block brake
summary: >
  One block on a lever, or two on a pair of levers. One of the effort `P` and the torque is found, from moments about the
  fulcrum. A block of over 60° takes the equivalent coefficient of friction. An effort of zero or less is self-locking.
  With `p` and `arc`, it finds the width of the block, or checks a given one.
source: Khurmi and Gupta, chapter 25; Bhandari, chapter 12
question:
  - {when: blocks = 1, say: A single block brake acts on a drum.}
  - {when: blocks = 2, say: 'A brake has {{ blocks }} blocks on opposite sides of a drum, with the same effort on both levers.'}
  - The drum's radius is {{ R }}. The drum's diameter is {{ D }}.
  - {when: given(power), say: 'The brake absorbs {{ power }} at {{ speed }}.'}
  - {when: not given(power), say: 'The drum runs at {{ speed }}.'}
  - The braking torque is {{ T }}. The effort is {{ P }}.
  - From the fulcrum, the effort acts at {{ l }} and the normal reaction at {{ a }}.
  - {when: blocks = 1 and c > 0, say: 'The friction force helps the effort, at an arm of {{ c }}.'}
  - {when: blocks = 1 and c < 0, say: 'The friction force opposes the effort, so its arm is taken as {{ c }}.'}
  - {when: blocks = 2, say: 'Each friction force has an arm of {{ c }}.'}
  - The angle of contact is {{ arc }}. The block is {{ b }} wide. The permissible bearing pressure is {{ p }}.
  - The coefficient of friction is {{ mu }}.
inputs:
  blocks: {meaning: Number of blocks, symbol: n, choices: [1, 2], default: 1, quiet: true}
  mu: {meaning: Coefficient of friction, range: 'above 0, at most 1'}
  arc: {meaning: Angle of contact, symbol: theta, unit: deg, optional: true, range: 'above 0, at most 180', help: The whole angle of one block.}
  l: {meaning: Arm of the effort, unit: mm, optional: true}
  a: {meaning: Arm of the normal reaction, unit: mm, optional: true}
  c: {meaning: Arm of the friction force, unit: mm, default: 0, range: any, help: Positive where friction helps the effort.}
  P: {meaning: Effort, unit: N, optional: true}
  p: {meaning: Permissible bearing pressure, unit: MPa, optional: true}
  b: {meaning: Block width, unit: mm, optional: true, help: "Found, unless given."}
range: positive
results:
  mu_eq: Equivalent coefficient of friction
  F_t: Friction force
  R_N: Normal reaction
  P_reversed: Effort when reversed
  R_pin: Reaction at the fulcrum
  k_1: Friction force per unit effort, on block 1
  k_2: Friction force per unit effort, on block 2
  F_t1: Friction force on block 1
  F_t2: Friction force on block 2
  p_actual: Induced bearing pressure
symbols: {mu_eq: "mu'", P_reversed: "P'", R_pin: R_O, p_actual: p_i}
steps:
  - include: braking-torque
  - include: drum-radius
  - include: round-to
  - when: known(T) and given(P)
    refuse: the torque and the effort `P` are both given. Leave out the one that is to be found.
    about: P
  - when: not known(T) and not given(P)
    refuse: nothing fixes the load. Give the torque (`T`, or `power` and `speed`), or the effort `P`.
  - when: given(P) or given(l) or blocks = 2
    then:
      - when: not given(l) or not given(a)
        refuse: the lever needs both `l` and `a`, the arms of the effort and of the normal reaction about the fulcrum.

  - when: given(arc) and arc > 60 deg
    title: Equivalent coefficient of friction
    note: The angle of contact exceeds 60°, so the pressure on the block is not uniform.
    let: mu_eq = 4*mu*sin(arc/2)/(arc + sin(arc))
  - {when: blocks = 1, include: single-block}
  - {when: blocks = 2, include: double-block}
  - include: power-absorbed

  - when: given(p) and given(arc) and not given(b)
    title: Width of the block
    then:
      - note: The bearing area is the projected area of the block.
        solve: R_N = p*b*2*R*sin(arc/2)
      - adopt: b
  - when: given(arc) and known(b) and fixed(b)
    title: Bearing pressure
    then:
      - let: p_actual = R_N/(2*b*R*sin(arc/2))
      - {when: given(p), check: p_actual <= p}
  - box: [b, p_actual]
  - figure: block-brake
weights: {T: 1, mu_eq: 1, F_t: 1, R_N: 1, P: 2, P_reversed: 1, R_pin: 1, 'k_*': 2, F_t1: 0.5, F_t2: 0.5, power: 1, b: 1.5, p_actual: 1}
formulas:
  - {name: Power absorbed, text: power = 2*pi*speed*T/60, where: 'in W, with `T` in N·m and `speed` in rpm'}
  - {name: Braking torque, text: F_t = mu*R_N; T = F_t*R}
  - {name: Effort, text: P*l = R_N*a - F_t*c, where: self-locking if `a <= mu*c`}
  - {name: Long block, text: mu_eq = 4*mu*sin(arc/2)/(arc + sin(arc)), where: 'for `arc` over 60°, taken in radians'}
  - {name: Double block brake, text: T = (F_t1 + F_t2)*R}
  - {name: Bearing pressure, text: R_N = p*b*2*R*sin(arc/2)}
example: {T: 180 N*m, R: 150 mm, mu: 0.3, l: 600 mm, a: 200 mm, c: 40 mm}
expect: {R_N: 4000 N, P: 1253 N, P_reversed: 1413 N}
