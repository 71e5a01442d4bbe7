method: brake.band
title: Band brake
summary: >
  A simple, differential or two-way band brake, whose band may be lined with blocks. One of the effort `P` and the torque is
  found. With neither, the strength of the band sets the tension; otherwise it finds the width `b` or the thickness `t`, or
  checks them. An effort of zero or less is self-locking.
source: Khurmi and Gupta, chapter 25; Bhandari, chapter 12
question:
  - A band brake acts on a drum of radius {{ R }}. A band brake acts on a drum of diameter {{ D }}.
  - The angle of lap is {{ theta }}.
  - The band is lined with {{ blocks }} blocks, each subtending {{ arc }} at the centre.
  - {when: given(power), say: 'The brake absorbs {{ power }} at {{ speed }}.'}
  - {when: not given(power), say: 'The drum runs at {{ speed }}.'}
  - The braking torque is {{ T }}. The effort is {{ P }}. The effort acts at {{ l }} from the fulcrum.
  - {when: a_slack > 0, say: 'The slack side opposes the effort, at an arm of {{ a_slack }}.'}
  - {when: a_slack < 0, say: 'The slack side helps the effort, so its arm is taken as {{ a_slack }}.'}
  - {when: a_tight > 0, say: 'The tight side helps the effort, at an arm of {{ a_tight }}.'}
  - {when: a_tight < 0, say: 'The tight side opposes the effort, so its arm is taken as {{ a_tight }}.'}
  - {when: given(l) and not given(a_tight), say: The tight side is fixed at the fulcrum.}
  - {when: given(l) and not given(a_slack), say: The slack side is fixed at the fulcrum.}
  - The band is {{ b }} wide. The band is {{ t }} thick. Its permissible tensile stress is {{ sigma_t }}.
  - The coefficient of friction is {{ mu }}.
inputs:
  mu: {meaning: Coefficient of friction, range: 'above 0, at most 1', optional: true}
  theta: {meaning: Angle of lap, unit: deg, optional: true, range: 'above 0, at most 1080'}
  blocks: {meaning: Number of blocks, symbol: n, optional: true, range: 'whole, 1 to 72', help: "With `arc`, in place of `theta`."}
  arc: {meaning: Angle of each block, symbol: phi, unit: deg, optional: true, range: 'above 0, at most 60'}
  tension_ratio: {meaning: Ratio of tensions, symbol: k, optional: true, range: above 1, help: "Found, unless given."}
  l: {meaning: Arm of the effort, unit: mm, optional: true}
  a_slack: {meaning: Arm of the slack side, symbol: a_2, unit: mm, default: 0, quiet: true, range: any, help: Positive where it opposes the effort.}
  a_tight: {meaning: Arm of the tight side, symbol: a_1, unit: mm, default: 0, quiet: true, range: any, help: Negative where it opposes the effort.}
  P: {meaning: Effort, unit: N, optional: true}
  b: {meaning: Band width, unit: mm, optional: true}
  t: {meaning: Band thickness, unit: mm, optional: true}
range: positive
results:
  T_1: Tension in the tight side
  T_2: Tension in the slack side
  P_reversed: Effort when reversed
  sigma_band: Induced stress in the band
  p_max: Maximum pressure on the drum
symbols: {P_reversed: "P'", sigma_band: sigma}
steps:
  - include: braking-torque
  - include: drum-radius
  - include: round-to
  - {include: permissible-stresses, of: [sigma_t]}
  - when: known(T) and given(P)
    refuse: the torque and the effort `P` are both given. Leave out the one that is to be found.
    about: P
  - when: given(P) or given(l)
    then:
      - when: not given(l)
        refuse: the lever needs `l`, the arm of the effort about the fulcrum.
      - when: a_slack <= 0 and a_tight >= 0
        refuse: neither end of the band opposes the effort. Give a positive `a_slack`, or a negative `a_tight`.
        about: l
  - include: band-tension-ratio

  - title: Tensions in the band
  - when: known(T)
    then:
      - note: Put `T_1 = tension_ratio*T_2` in `T = (T_1 - T_2)*R`.
        solve: T = (tension_ratio - 1)*T_2*R
        precision: 5
  - when: given(P)
    then:
      - when: a_slack <= tension_ratio*a_tight
        refuse: the brake is self-locking, so no effort fixes its torque. Reduce `a_tight`, or give the torque in place of `P`.
        about: a_tight
      - {when: a_tight = 0, note: Take moments about the fulcrum O., solve: P*l = T_2*a_slack, precision: 5}
      - when: a_tight != 0
        note: Take moments about the fulcrum O, and put `T_1 = tension_ratio*T_2` in `P*l = T_2*a_slack - T_1*a_tight`.
        solve: P*l = T_2*(a_slack - tension_ratio*a_tight)
        precision: 5
  - when: known(T_2)
    then:
      - {let: T_1 = tension_ratio*T_2, precision: 5}
    else:
      - when: not known(sigma_t) or not given(b) or not given(t)
        refuse: nothing fixes the load. Give the torque (`T`, or `power` and `speed`), or the effort `P`, or `sigma_t` with `b` and `t`.
      - {note: The tight side carries the permissible stress., let: T_1 = sigma_t*b*t}
      - {let: T_2 = T_1/tension_ratio, precision: 5}
  - when: not known(T)
    title: Braking torque
    then:
      - let: T = (T_1 - T_2)*R
      - box: [T]
  - include: power-absorbed

  - when: given(l)
    then:
      - when: not given(P)
        title: Effort
        note: Take moments about the fulcrum O.
        then:
          - {when: a_tight = 0, solve: P*l = T_2*a_slack}
          - {when: a_tight != 0, solve: P*l = T_2*a_slack - T_1*a_tight}
      - title: Effort with the drum reversed
        when: known(P)
        unless_asked: true
        note: For the same torque, the tight and slack sides change places.
        then:
          - {when: a_tight = 0, let: P_reversed = T_1*a_slack/l}
          - {when: a_tight != 0, let: P_reversed = (T_1*a_slack - T_2*a_tight)/l}
      - {when: not given(P), box: [P, P_reversed]}
      - {when: a_slack*a_tight > 0, include: self-locking}
    else:
      - box: [T_1, T_2]

  - when: known(sigma_t) and given(t) and not given(b)
    title: Width of the band
    then: [{solve: T_1 = sigma_t*b*t}, {adopt: b}]
  - when: known(sigma_t) and given(b) and not given(t)
    title: Thickness of the band
    then: [{solve: T_1 = sigma_t*b*t}, {adopt: t}]
  - when: known(b) and known(t)
    title: Stress in the band
    unless_asked: true
    then:
      - let: sigma_band = T_1/(b*t)
      - {when: known(sigma_t), check: sigma_band <= sigma_t}
  - when: given(b) and given(t)
    then: [{when: given(T) or given(power) or given(P), box: [sigma_band]}]
  - {when: known(b), title: Maximum pressure on the drum, unless_asked: true, let: p_max = T_1/(R*b)}
  - {when: given(b) and not given(blocks), box: [p_max]}
  - figure: band-brake
weights: {T: 1, tension_ratio: 1.5, T_2: 1.5, T_1: 1, P: 1.5, P_reversed: 1, power: 1, b: 1.5, t: 1.5, sigma_band: 1, p_max: 1}
formulas:
  - {name: Braking torque, text: T = (T_1 - T_2)*R}
  - {name: Tensions in a band, text: T_1/T_2 = exp(mu*theta), where: with `theta` in radians}
  - {name: Band lined with blocks, text: T_1/T_2 = ((1 + mu*tan(arc/2))/(1 - mu*tan(arc/2)))^blocks}
  - {name: Effort, text: P*l = T_2*a_slack - T_1*a_tight, where: self-locking if `T_2*a_slack <= T_1*a_tight`}
  - {name: Strength and pressure of a band, text: T_1 = sigma_t*b*t; p_max = T_1/(R*b)}
example: {T: 600 N*m, R: 250 mm, theta: 240 deg, mu: 0.25, a_slack: 100 mm, l: 700 mm, t: 2 mm, sigma_t: 55 MPa}
expect: {T_1: 3698 N, P: 185.4 N, b: 33.61 mm say 34 mm}
