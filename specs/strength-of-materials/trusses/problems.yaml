- id: triangular-truss
  title: Triangular truss by the method of joints
  question: Find the forces in the members of the truss shown, by the method of joints.
  marks: 8
  outcome: CO4
  level: L3
  given: {L: 5 m, W: 20 kN, alpha: 60 deg, beta: 30 deg}
  meanings:
    {L: Span, W: Load, alpha: Angle at A, beta: Angle at B, F_AC: Force in AC, F_BC: Force in BC, F_AB: Force in AB}
  steps:
    - sketch:
        - {support: [0, 0], name: A}
        - {support: [L, 0], type: roller, name: B}
        - {joint: [a, a*tan(alpha)], name: C}
        - {line: [A, B, C, A], style: thick}
        - {arrow: C, label: W}
        - {angle: [B, A, C], label: alpha}
        - {angle: [C, B, A], label: beta}
        - {dimension: [A, B], label: L}
      in_question: true
    - title: Reactions
      note: The load acts at a distance $a$ from A. Take moments about A, and then resolve vertically.
      let: a = L*tan(beta)/(tan(alpha) + tan(beta))
    - solve: R_B*L = W*a
    - let: R_A = W - R_B
    - title: Joint A
      note: Take tension as positive. Resolve vertically, and then horizontally.
      solve: R_A + F_AC*sin(alpha) = 0
      sense: [tensile, compressive]
    - solve: F_AB + F_AC*cos(alpha) = 0
      sense: [tensile, compressive]
    - title: Joint B
      solve: R_B + F_BC*sin(beta) = 0
      sense: [tensile, compressive]
  find: [F_AC, F_AB, F_BC]
  expect: {R_A: 15 kN, F_AC: -17.32 kN, F_AB: 8.66 kN, F_BC: -10 kN}
  vary: {W: 10 to 40 kN step 5, L: 4 to 8 m}

- id: warren-truss
  title: Warren truss by the method of sections
  question: >
    The Warren truss shown is made of equilateral triangles of side {{ a }}. Find the forces in the members DE, DC and AC,
    by the method of sections.
  marks: 8
  outcome: CO4
  level: L4
  given: {a: 4 m, W_1: 12 kN, W_2: 20 kN}
  meanings: {a: Side, W_1: Load at D, W_2: Load at E, F_DE: Force in DE, F_DC: Force in DC, F_AC: Force in AC}
  steps:
    - sketch:
        - {support: [0, 0], name: A}
        - {support: [2*a, 0], type: roller, name: B}
        - {joint: [a, 0], name: C}
        - {joint: [a/2, h], name: D}
        - {joint: [3*a/2, h], name: E}
        - {line: [A, C, B, E, D, A], style: thick}
        - {line: [D, C, E], style: thick}
        - {arrow: D, label: W_1}
        - {arrow: E, label: W_2}
        - {dimension: [0, a, 2*a]}
      in_question: true
    - title: Reaction at A
      note: Take moments about B.
      solve: R_A*2*a = W_1*(3*a/2) + W_2*(a/2)
    - title: Depth of the truss
      let: h = a*sin(60 deg)
    - title: Force in DE
      note: >
        Cut the members DE, DC and AC, and consider the part to the left, with tension as positive. Take moments
        about C.
      solve: R_A*a - W_1*(a/2) + F_DE*h = 0
      sense: [tensile, compressive]
    - title: Force in AC
      note: Take moments about D.
      solve: R_A*(a/2) = F_AC*h
      sense: [tensile, compressive]
    - title: Force in DC
      note: Resolve vertically.
      solve: R_A - W_1 = F_DC*sin(60 deg)
      sense: [tensile, compressive]
  find: [F_DE, F_DC, F_AC]
  expect: {R_A: 14 kN, F_DE: -9.238 kN, F_AC: 8.083 kN, F_DC: 2.309 kN}
  vary: {W_1: 8 to 16 kN step 4, W_2: 20 to 36 kN step 4}
