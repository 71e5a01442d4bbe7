method: clutch.plate
title: Plate clutch
summary: >
  A single or multi-plate clutch, by uniform wear or uniform pressure. `P` or `p_max` finds the torque. A torque and
  `p_max` find both diameters, or the one that is left out, or, where both are given, the number of `pairs`. A torque
  then gives the axial force that it needs.
source: Bhandari, chapter 11; Khurmi and Gupta, chapter 24
question:
  - {when: not given(pairs), say: A plate clutch couples two shafts.}
  - {when: given(pairs) and pairs > 1, say: 'A plate clutch has {{ pairs }} pairs of friction surfaces.'}
  - {when: given(pairs) and pairs = 1, say: 'A plate clutch has {{ pairs }} pair of friction surfaces.'}
  - {when: given(power), say: 'It transmits {{ power }} at {{ speed }}.'}
  - {when: not given(power), say: 'It runs at {{ speed }}.'}
  - It transmits a torque of {{ T }}.
  - The outer and inner diameters of the lining are {{ D }} and {{ d }}.
  - {when: not given(d), say: 'The outer diameter of the lining is {{ D }}.'}
  - {when: not given(D), say: 'The inner diameter of the lining is {{ d }}.'}
  - The outer diameter is {{ D_over_d }} times the inner.
  - The axial force is {{ P }}. The permissible pressure is {{ p_max }}. The coefficient of friction is {{ mu }}.
  - {when: theory = wear, say: Assume uniform wear.}
  - {when: theory = pressure, say: Assume uniform pressure.}
inputs:
  theory: {meaning: Theory, choices: {wear: uniform wear, pressure: uniform pressure}, default: wear}
  D: {meaning: Outer diameter, unit: mm, optional: true}
  d: {meaning: Inner diameter, unit: mm, optional: true}
  D_over_d: {meaning: Ratio of diameters, symbol: k, default: 1.25, range: above 1}
  pairs: {meaning: Pairs of friction surfaces, symbol: n, default: 2, range: 'whole, at least 1', help: A single plate lined on both sides has 2.}
  mu: {meaning: Coefficient of friction, range: 'above 0, at most 1'}
  p_max: {meaning: Permissible pressure, unit: MPa, optional: true}
  P: {meaning: Axial force, symbol: W, unit: N, optional: true}
range: positive
results:
  R_f: Friction radius
  P_max: Permissible axial force
  p_actual: Maximum induced pressure
  plates: Number of plates
symbols: {P_max: W_max, p_actual: p, plates: z}
steps:
  - when: given(D) and given(d) and D <= d
    refuse: the outer diameter `D` must be more than the inner diameter `d`.
    about: D
  - include: torque
  - include: round-to
  - when: known(T) and given(P)
    refuse: the torque and the axial force `P` are both given. Leave out the one that is to be found.
    about: P
  - when: not known(T) and not given(P) and not given(p_max)
    refuse: nothing fixes the load. Give the torque (`T`, or `power` and `speed`), or `P`, or `p_max`.

  # One diameter and their ratio fix the other.
  - {when: given(D_over_d) and given(d) and not given(D), title: Outer diameter, then: [{let: D = D_over_d*d}, {adopt: D}]}
  - {when: given(D_over_d) and given(D) and not given(d), title: Inner diameter, let: d = D/D_over_d}

  - when: known(D) and known(d)
    then:
      - when: known(T) and given(p_max) and not given(pairs)
        then:
          - include: plate-friction-radius
          - title: Number of pairs of friction surfaces
          - {when: theory = wear, let: P_max = pi*p_max*d*(D - d)/2}
          - {when: theory = pressure, let: P_max = pi/4*p_max*(D^2 - d^2)}
          - {solve: T = pairs*mu*P_max*R_f, for: pairs}
          - {adopt: pairs, to: 1}
    else:
      - when: not known(T) or not given(p_max)
        refuse: a diameter is missing. Give both `D` and `d`, or else the torque and `p_max`, which find them.
      - include: plate-diameters
  - {when: not known(R_f), include: plate-friction-radius}

  - when: known(T)
    then:
      - title: Axial force
        solve: T = pairs*mu*P*R_f
      - box: [P]
    else:
      - when: not given(P)
        title: Axial force
        then:
          - when: theory = wear
            note: The pressure is maximum at the inner radius.
            let: P = pi*p_max*d*(D - d)/2
          - {when: theory = pressure, let: P = pi/4*p_max*(D^2 - d^2)}
      - title: Torque capacity
        let: T = pairs*mu*P*R_f
      - include: power
      - box: [P, T, power]
  - title: Maximum pressure
    when: known(P)
    unless_asked: true
    then:
      - {when: theory = wear, let: p_actual = 2*P/(pi*d*(D - d))}
      - {when: theory = pressure, let: p_actual = 4*P/(pi*(D^2 - d^2))}
      - {when: given(p_max), check: p_actual <= p_max}
  - when: not given(p_max) or given(P)
    box: [p_actual]
  - when: given(D) and given(d)
    then: [{when: given(T) or given(power), box: [p_actual]}]
  - title: Number of plates
    unless_asked: true
    note: The driving and driven plates alternate, so there is one more plate than there are pairs of surfaces.
    let: plates = pairs + 1
  - {when: known(P_max), box: [plates]}
  - figure: plate-clutch
weights: {T: 1.5, d: 2, D: 2, R_f: 1, P_max: 1, pairs: 1.5, P: 1.5, power: 1, p_actual: 1, plates: 0.5}
also_accept:
  d: {when: not given(D) and not given(D_over_d), say: 'The diameters for another stated ratio `D/d`'}
formulas:
  - {name: Torque transmitted, text: T = 60*power/(2*pi*speed), where: 'in N·m, with `power` in W and `speed` in rpm'}
  - {name: Torque capacity, text: T = pairs*mu*P*R_f}
  - {name: Uniform wear, text: R_f = (D + d)/4; P = pi*p_max*d*(D - d)/2}
  - {name: Uniform pressure, text: R_f = (D^3 - d^3)/(3*(D^2 - d^2)); P = pi/4*p_max*(D^2 - d^2)}
  - {name: Number of plates, text: plates = pairs + 1}
example: {power: 20 kW, speed: 1500 rpm, mu: 0.3, p_max: 0.2 MPa, D_over_d: 1.5}
expect: {d: 129.3 mm say 130 mm, D: 195 mm, P: 2612 N}
