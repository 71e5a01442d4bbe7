- method: beam.simply-supported
  title: Simply supported beam with a point load and a uniformly distributed load
  summary: Finds the reactions, and the maximum bending moment where the shear force changes sign.
  source: Bansal, Strength of Materials, chapter 6
  range: positive
  inputs:
    L: {meaning: Span, unit: m}
    w: {meaning: Distributed load, unit: kN/m}
    W: {meaning: Point load, unit: kN}
    a: {meaning: Its distance from A, unit: m}
  results:
    R_A: Reaction at A
    R_B: Reaction at B
    x_0: Distance of zero shear from A
    M_max: Maximum bending moment
  find: [R_A, R_B, M_max]
  formulas:
    - {name: Equilibrium, text: '$\Sigma F_y = 0, \quad \Sigma M = 0$'}
    - {name: Load and shear force and bending moment, text: '$w = -\frac{dF}{dx}, \quad F = \frac{dM}{dx}$'}
  steps:
    - refuse: The point load must lie within the span of {{ L }}.
      when: a >= L
      about: a
    - sketch:
        - {beam: [0, L]}
        - {support: 0, type: pin, name: A}
        - {support: L, type: roller, name: B}
        - {spread load: [0, L], label: w}
        - {arrow: a, label: W}
        - {dimension: [0, a, L]}
      in_question: true
    - title: Reactions
      note: Take moments about A, and then resolve vertically.
      solve: R_B*L = W*a + w*L^2/2
    - let: R_A = W + w*L - R_B
    - title: Shear force on each side of the point load
      let: F_1 = R_A - w*a
    - let: F_2 = F_1 - W
    - title: Maximum bending moment
      when: F_1 >= 0 and F_2 <= 0
      then:
        - note: The shear force changes sign under the point load, so the bending moment is maximum there.
          let: M_max = R_A*a - w*a^2/2
      else:
        - note: The bending moment is maximum where the shear force is zero.
          when: F_1 < 0
          then:
            - solve: R_A - w*x_0 = 0
            - let: M_max = R_A*x_0 - w*x_0^2/2
          else:
            - solve: R_A - W - w*x_0 = 0
            - let: M_max = R_A*x_0 - W*(x_0 - a) - w*x_0^2/2
    - title: Shear force diagram
      plot: F = if(x < a, R_A - w*x, R_A - W - w*x)
      over: x from 0 to L
      caption: Shear force diagram.
    - title: Bending moment diagram
      plot: M = if(x < a, R_A*x - w*x^2/2, R_A*x - W*(x - a) - w*x^2/2)
      over: x from 0 to L
      caption: Bending moment diagram.
