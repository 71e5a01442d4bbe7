method: lever.hand
title: Hand or foot lever
summary: >
  The shaft is sized for torsion, and the boss in proportion to it. With `overhang`, the journal is sized for bending and
  torsion together; with `w`, the key for shear. The arm is a cantilever. A given `d` or `t` is checked, and with a
  strength but no `fos` gives the factor of safety.
source: Khurmi and Gupta, chapter 15
question:
  - A hand lever, keyed to a shaft, carries an effort of {{ P }} at {{ L }} from the shaft's axis.
  - The lever overhangs the centre of the nearest bearing by {{ overhang }}. The key is {{ w }} wide.
  - The arm is {{ h_over_t }} times as deep as it is thick. Take its bending moment at {{ offset }} from the axis.
  - {when: not given(d) or not given(t), say: "Design the shaft, the boss and the arm."}
  - {when: given(d) and given(t), say: Find the stresses induced in the shaft and the arm.}
inputs:
  P: {meaning: Effort, unit: N}
  L: {meaning: Length of lever, unit: mm}
  offset:
    meaning: Distance of the arm's section from the axis
    symbol: e
    unit: mm
    default: 0
    range: at least 0
    quiet: true
  overhang: {meaning: Overhang, symbol: x, unit: mm, optional: true, range: at least 0, help: From the lever to the centre of the bearing.}
  w: {meaning: Key width, unit: mm, optional: true}
  d: {meaning: Shaft diameter, unit: mm, optional: true, help: "Found, unless given."}
range: positive
results:
  T: Torque
  tau_shaft: Shear stress in shaft
  d_2: Boss diameter
  l_2: Boss length
  T_e: Equivalent twisting moment
  d_1: Journal diameter
  l_key: Key length
  M: Bending moment on arm
steps:
  - when: offset >= L
    refuse: the arm's section must lie between the axis and the effort. Make `offset` less than `L`.
    about: offset
  - include: round-to
  - {include: permissible-stresses, of: [tau, sigma_b]}
  - when: not given(d) or given(overhang) or given(w)
    then:
      - when: not known(tau)
        refuse: the permissible shear stress `tau` is missing. Give it, or `fos` with `S_yt` or `S_sy`.

  - title: Shaft, in torsion
    let: T = P*L
    unit: N*mm
  - when: given(d)
    then:
      - let: tau_shaft = 16*T/(pi*d^3)
      - {when: known(tau), check: tau_shaft <= tau}
      - box: [tau_shaft]
    else:
      - solve: T = pi/16*tau*d^3
      - {adopt: d, standard: bars}
  - title: Boss, by proportion
    let: d_2 = 1.6*d
  - adopt: d_2
  - let: l_2 = 1.25*d
  - adopt: l_2
  - when: given(overhang)
    then:
      - title: Shaft at the bearing
        note: It carries the bending moment `P*overhang` as well as the torque.
        let: T_e = P*sqrt(L^2 + overhang^2)
        unit: N*mm
      - solve: T_e = pi/16*tau*d_1^3
      - {adopt: d_1, standard: bars}
  - when: given(w)
    then:
      - when: w >= d
        refuse: the key must be narrower than the shaft. Make `w` about a quarter of `d`.
        about: w
      - title: Key, in shear
        solve: T = l_key*w*tau*(d/2)
      - {adopt: l_key, standard: key-lengths}
      - when: l_key > l_2
        then:
          - when: setting(revise) and not fixed(l_2)
            then:
              - {note: The boss is lengthened to hold the key., let: l_2 = l_key, again: true}
            else:
              - check: l_key <= l_2
                verdict: [the key fits, the key is too long]
                caution: true
                if_not: Lengthen the boss, or use a wider key.

  - title: Arm, in bending
    when: offset > 0
    let: M = P*(L - offset)
    unit: N*mm
  - title: Arm, in bending
    when: offset = 0
    note: Take the bending moment at the axis of the shaft.
    let: M = P*L
    unit: N*mm
  - include: lever-arm
  - {include: factor-of-safety, of: [tau_shaft, sigma_b_arm]}
  - box: [fos]
  - figure: hand-lever
weights: {T: 1, d: 1.5, d_2: 0.5, l_2: 0.5, T_e: 1, d_1: 1, l_key: 1, M: 1, t: 1.5, h: 0.5, tau_shaft: 1.5, sigma_b_arm: 1.5, fos: 1}
formulas:
  - {name: Shaft in torsion, text: T = P*L; T = pi/16*tau*d^3}
  - {name: Proportions of the boss, text: d_2 = 1.6*d; l_2 = 1.25*d}
  - {name: Shaft at the bearing, text: T_e = P*sqrt(L^2 + overhang^2); T_e = pi/16*tau*d_1^3}
  - {name: Shearing of the key, text: T = l_key*w*tau*(d/2)}
  - {name: Bending of the arm, text: M = sigma_b*t*h^2/6}
example: {P: 400 N, L: 800 mm, overhang: 120 mm, tau: 45 MPa, sigma_b: 70 MPa}
expect: {d: 33.09 mm say 34 mm, d_1: 33.21 mm say 34 mm, t: 14.5 mm say 15 mm, h: 45 mm}
