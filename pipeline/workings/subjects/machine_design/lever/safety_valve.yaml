method: lever.safety-valve
title: Lever of a safety valve
summary: >
  Moments about the fulcrum give the dead weight or the blow-off pressure. All pins are sized for the steam load, in
  bearing, and in double shear if `tau` is known. The arm is sized for bending at the valve. A given `d` or `t` is checked,
  and with a strength but no `fos` gives the factor of safety. With no `p_b` the pins are left out, and with no
  stress either, only the forces are found.
source: Khurmi and Gupta, chapter 15; Bhandari, chapter 4
question:
  - A lever safety valve has a diameter of {{ d_valve }}. It is to blow off at a gauge pressure of {{ pressure }}.
  - The valve is {{ a }} from the fulcrum, and the dead weight {{ L }} from it. The weight is {{ W }}.
  - Each pin is {{ l_over_d }} times as long as its diameter. The arm is {{ h_over_t }} times as deep as it is thick.
  - {when: given(W), say: Find the blow-off pressure.}
  - {when: not given(W), say: Find the dead weight.}
  - {when: not given(t) and given(p_b), say: Design the pins and the arm.}
  - {when: not given(t) and not given(p_b) and known(t), say: Design the arm.}
  - {when: given(t), say: Find the bending stress induced in the arm.}
inputs:
  pressure: {meaning: Blow-off pressure, symbol: p, unit: MPa}
  W: {meaning: Dead weight, unit: N}
  d_valve: {meaning: Valve diameter, symbol: d_v, unit: mm}
  a: {meaning: Fulcrum to valve, unit: mm}
  L: {meaning: Fulcrum to weight, unit: mm}
  d: {meaning: Pin diameter, unit: mm, optional: true, inherited: false, help: "Found, unless given."}
range: positive
one_of: [pressure, W]
results:
  F: Steam load on valve
  R: Reaction at fulcrum
  l: Pin length
  M: Bending moment on arm
steps:
  - when: a >= L
    refuse: the valve lies between the fulcrum and the weight. Make `a` less than `L`.
    about: a
  - when: given(tau) or given(d) or given(l_over_d)
    then:
      - {when: not given(p_b), refuse: the pins need the permissible bearing pressure. Give `p_b`.}
  - {include: permissible-stresses, of: [tau, sigma_b]}
  - title: Forces on the lever
    note: The valve lifts when the moments of the steam load and the weight about the fulcrum are equal.
  - when: given(pressure)
    then:
      - let: F = pi/4*d_valve^2*pressure
      - solve: F*a = W*L
    else:
      - solve: F*a = W*L
      - solve: F = pi/4*d_valve^2*pressure
  - let: R = F - W
  - when: given(p_b)
    then:
      - title: Pins
        note: All are of one size, designed for the maximum force `F`. The bearing area is `d*l`, with `l = l_over_d*d`.
      - {include: lever-pin, of: [F, d, l]}
      - when: d >= a
        check: d < a
        verdict: [the pins clear each other, the pins run into each other]
        caution: true
        if_not: Set the valve further from the fulcrum, or use a higher bearing pressure.
  - when: given(p_b) or given(t) or given(h) or known(sigma_b)
    then:
      - title: Arm, in bending
        note: The bending moment is maximum at the valve.
        let: M = W*(L - a)
        unit: N*mm
      - include: lever-arm
      - {when: given(t), include: factor-of-safety, of: [tau_pin, sigma_b_arm]}
  - box: [W, pressure, fos]
  - figure: safety-valve-lever
weights: {F: 1, W: 1, pressure: 1, R: 0.5, d: 1.5, l: 0.5, "check:*": 0.5, M: 1, t: 1.5, h: 0.5, sigma_b_arm: 1.5, fos: 1}
formulas:
  - {name: Forces on the lever, text: F = pi/4*d_valve^2*pressure; F*a = W*L; R = F - W}
  - {name: Bending moment at the valve, text: M = W*(L - a)}
  - {name: Bending of the arm, text: M = sigma_b*t*h^2/6}
example: {pressure: 1.2 MPa, d_valve: 60 mm, a: 90 mm, L: 810 mm, sigma_b: 70 MPa, tau: 50 MPa, p_b: 20 MPa}
expect: {W: 377 N, d: 11.65 mm say 12 mm, t: 13.72 mm say 14 mm}
