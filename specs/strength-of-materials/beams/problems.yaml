- id: cantilever-with-two-loads
  title: Cantilever with a point load and a distributed load
  question: >
    A cantilever {{ L }} long carries a uniformly distributed load of {{ w }} over its whole length, and a point load of
    {{ W }} at {{ a }} from the fixed end. Draw its shear force and bending moment diagrams.
  marks: 7
  outcome: CO2
  level: L3
  given: {L: 3 m, w: 4 kN/m, W: 6 kN, a: 2 m}
  meanings:
    {L: Length, w: Distributed load, W: Point load, a: Its distance from A, R_A: Maximum shear force,
     M_A: Maximum bending moment}
  steps:
    - sketch:
        - {beam: [0, L]}
        - {support: 0, type: fixed, name: A}
        - {spread load: [0, L], label: w}
        - {arrow: a, label: W}
        - {dimension: [0, a, L]}
      in_question: true
    - title: Reaction and fixing moment
      note: The shear force and the bending moment are both maximum at the fixed end.
      let: R_A = W + w*L
    - let: M_A = -(W*a + w*L^2/2)
      sense: [sagging, hogging]
    - title: Shear force diagram
      note: Measure $x$ from A, and take the loads to the right of the section.
      plot: F = if(x < a, W + w*(L - x), w*(L - x))
      over: x from 0 to L
      caption: Shear force diagram.
    - title: Bending moment diagram
      plot: M = if(x < a, -W*(a - x) - w*(L - x)^2/2, -w*(L - x)^2/2)
      over: x from 0 to L
      caption: Bending moment diagram.
  find: [R_A, M_A]
  expect: {R_A: 18 kN, M_A: -30 kN*m}
  vary: {w: 2 to 8 kN/m, W: 4 to 12 kN step 2}

- id: beam-with-a-heavy-point-load
  title: Simply supported beam with its peak under the point load
  question: >
    A simply supported beam of span {{ L }} is loaded as shown. Draw its shear force and bending moment diagrams, and find
    the maximum bending moment.
  marks: 8
  outcome: CO2
  level: L3
  use: beam.simply-supported
  given: {L: 6 m, w: 5 kN/m, W: 30 kN, a: 2 m}
  expect: {R_A: 35 kN, R_B: 25 kN, M_max: 60 kN*m}
  vary: {W: 24 to 48 kN step 6, w: 3 to 6 kN/m}

- id: beam-with-a-heavy-spread-load
  title: Simply supported beam with its peak at zero shear
  question: >
    A simply supported beam of span {{ L }} is loaded as shown. Draw its shear force and bending moment diagrams, and find
    the position and value of the maximum bending moment.
  marks: 8
  outcome: CO2
  level: L3
  use: beam.simply-supported
  given: {L: 8 m, w: 10 kN/m, W: 16 kN, a: 2 m}
  find: [R_A, R_B, x_0, M_max]
  expect: {R_A: 52 kN, R_B: 44 kN, x_0: 3.6 m, M_max: 96.8 kN*m}
  vary: {W: 8 to 20 kN step 4, w: 10 to 16 kN/m step 2}

- id: overhanging-beam
  title: Overhanging beam and its point of contraflexure
  question: >
    A beam rests on supports {{ L }} apart, and overhangs the right-hand one by {{ c }}. It carries {{ w }} over its whole
    length. Draw its shear force and bending moment diagrams, and locate the point of contraflexure.
  marks: 10
  outcome: CO2
  level: L4
  given: {L: 6 m, c: 2 m, w: 6 kN/m}
  meanings:
    {L: Span, c: Overhang, w: Distributed load, M_max: Maximum sagging moment, M_B: Moment at B,
     x_c: Point of contraflexure from A}
  steps:
    - sketch:
        - {beam: [0, L + c]}
        - {support: 0, type: pin, name: A}
        - {support: L, type: roller, name: B}
        - {spread load: [0, L + c], label: w}
        - {dimension: [0, L, L + c]}
      in_question: true
    - title: Reactions
      note: Take moments about A, and then resolve vertically.
      solve: R_B*L = w*(L + c)^2/2
    - let: R_A = w*(L + c) - R_B
    - title: Bending moments
      note: The sagging moment is maximum where the shear force is zero.
      solve: R_A - w*x_0 = 0
    - let: M_max = R_A*x_0 - w*x_0^2/2
    - let: M_B = -w*c^2/2
      sense: [sagging, hogging]
    - title: Point of contraflexure
      note: The bending moment changes sign there.
      solve: R_A*x_c - w*x_c^2/2 = 0
    - title: Shear force diagram
      plot: F = if(x < L, R_A - w*x, w*(L + c - x))
      over: x from 0 to L + c
      caption: Shear force diagram.
    - title: Bending moment diagram
      plot: M = if(x < L, R_A*x - w*x^2/2, -w*(L + c - x)^2/2)
      over: x from 0 to L + c
      caption: Bending moment diagram.
  find: [M_max, M_B, x_c]
  expect: {R_A: 16 kN, R_B: 32 kN, M_max: 21.333 kN*m, M_B: -12 kN*m, x_c: 5.3333 m}
  vary: {w: 3 to 12 kN/m step 3, c: [1.5 m, 2 m]}
