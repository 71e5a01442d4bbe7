method: lever.bell-crank
title: Bell crank lever
summary: >
  Moments about the fulcrum give the load or the effort, and their resultant the reaction. Each pin is sized for bearing,
  and for double shear if `tau` is known. The section is that of the longer arm, in bending. A given `d` or `t` is
  checked, and with a strength but no `fos` gives the factor of safety. With no `p_b` the pins are left out, and with no
  stress either, only the forces are found.
source: Khurmi and Gupta, chapter 15; Bhandari, chapter 4
question:
  - A bell crank lever has a load arm of {{ l_w }} and an effort arm of {{ l_p }}. The angle between the arms is {{ angle }}.
  - The load is {{ W }}. The effort is {{ P }}.
  - Each pin is {{ l_over_d }} times as long as its diameter. The arm is {{ h_over_t }} times as deep as it is thick.
  - Take its bending moment at {{ offset }} from the fulcrum.
  - {when: not given(t) and given(p_b), say: Design the pins and the arm.}
  - {when: not given(t) and not given(p_b) and known(t), say: Design the arm.}
  - {when: given(t) and given(p_b), say: Design the pins.}
  - {when: given(t), say: Find the bending stress induced in the arm.}
  - {when: not known(t) and given(W), say: Find the effort and the reaction at the fulcrum.}
  - {when: not known(t) and given(P), say: Find the load and the reaction at the fulcrum.}
inputs:
  W: {meaning: Load, unit: N}
  P: {meaning: Effort, unit: N}
  l_w: {meaning: Load arm, unit: mm}
  l_p: {meaning: Effort arm, unit: mm}
  angle: {meaning: Angle between the arms, symbol: theta, unit: deg, default: 90, range: "above 0, at most 180"}
  offset:
    meaning: Distance of the arm's section from the fulcrum
    symbol: e
    unit: mm
    default: 0
    range: at least 0
    quiet: true
  d: {meaning: Fulcrum pin diameter, unit: mm, optional: true, inherited: false, help: "Found, unless given."}
range: positive
one_of: [W, P]
results:
  R: Reaction at fulcrum
  l: Fulcrum pin length
  D: Boss diameter
  d_w: Load pin diameter
  l_pin_w: Load pin length
  d_p: Effort pin diameter
  l_pin_p: Effort pin length
  M: Bending moment on arm
steps:
  - when: offset >= max(l_w, l_p)
    refuse: the section must lie on the longer arm. Make `offset` less than that arm's length.
    about: offset
  - when: given(tau) or given(d) or given(l_over_d)
    then:
      - {when: not given(p_b), refuse: the pins need the permissible bearing pressure. Give `p_b`.}
  - {include: permissible-stresses, of: [tau, sigma_b]}
  - title: Forces on the lever
    note: Take moments about the fulcrum. The reaction balances the resultant of the load and the effort.
    solve: W*l_w = P*l_p
  - when: angle = 90 deg
    then:
      - let: R = sqrt(W^2 + P^2)
    else:
      - let: R = sqrt(W^2 + P^2 - 2*W*P*cos(angle))
  - when: given(p_b)
    then:
      - title: Fulcrum pin and boss
        note: The bearing area of the pin is `d*l`, with `l = l_over_d*d`.
      - {include: lever-pin, of: [R, d, l]}
      - let: D = 2*d
      - adopt: D
      - {title: Pin at the load, include: lever-pin, of: [W, d_w, l_pin_w]}
      - {title: Pin at the effort, include: lever-pin, of: [P, d_p, l_pin_p]}
      - when: D + d_w > 2*l_w
        title: Room for the pins
        check: (D + d_w)/2 <= l_w
        verdict: &room [the pin clears the boss, the pin cuts into the boss]
        caution: true
        if_not: &longer Use longer arms, or a higher bearing pressure.
      - when: D + d_w <= 2*l_w and D + d_p > 2*l_p
        title: Room for the pins
        check: (D + d_p)/2 <= l_p
        verdict: *room
        caution: true
        if_not: *longer

  - when: given(p_b) or given(t) or given(h) or known(sigma_b)
    then:
      - title: Arm, in bending
        when: offset > 0
        then:
          - {when: l_w > l_p, let: M = W*(l_w - offset), unit: N*mm}
          - {when: not l_w > l_p, let: M = P*(l_p - offset), unit: N*mm}
        else:
          - {note: Take the bending moment at the fulcrum., let: M = W*l_w, unit: N*mm}
      - include: lever-arm
      - {when: given(t), include: factor-of-safety, of: [tau_pin, sigma_b_arm]}
  - box: [W, P, R, fos]
  - figure: bell-crank-lever
weights: {W: 1, P: 1, R: 1, d: 1.5, l: 0.5, "check:tau_pin": 0.5, D: 0.5, d_w: 0.5, d_p: 0.5, M: 1, t: 1.5, h: 0.5, sigma_b_arm: 1.5, fos: 1}
formulas:
  - {name: Moments about the fulcrum, text: W*l_w = P*l_p}
  - {name: Reaction at the fulcrum, text: R = sqrt(W^2 + P^2 - 2*W*P*cos(angle))}
  - {name: "Pin: bearing; double shear", text: R = p_b*d*l; R = 2*(pi/4)*d^2*tau}
  - {name: Usual proportions, text: l = 1.25*d; D = 2*d; h = 3*t}
  - {name: Bending of the arm, text: M = sigma_b*t*h^2/6}
example: {W: 6 kN, l_w: 120 mm, l_p: 400 mm, sigma_b: 80 MPa, tau: 50 MPa, p_b: 10 MPa}
expect: {P: 1800 N, R: 6264 N, d: 22.39 mm say 23 mm, t: 18.17 mm say 19 mm}
