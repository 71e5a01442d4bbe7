# Each `expect` is from a separate, model-written calculation.

- id: impact-stress-derivation
  title: Stress due to an impact load
  question: >
    With a sketch, derive the stress induced in a bar by a falling weight. Hence show that a suddenly applied load
    induces twice the stress of the same load applied gradually.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    A weight $W$ falls through a height $h$ on to a collar at the end of a bar of length $l$ and area $A$. It induces a
    maximum stress $\sigma$, and an extension $\delta = \sigma l/E$.

    **Assumptions.** The stress is within the elastic limit, the support and the collar are rigid, the mass of the bar
    is negligible, and no energy is lost in the blow.

    **Derivation.** The work done by the weight equals the strain energy stored in the bar:

    $$W\left(h + \frac{\sigma l}{E}\right) = \frac{\sigma^2}{2E}\,Al$$

    Multiplying by $2E/(Al)$ gives a quadratic in $\sigma$, whose positive root is the **impact stress**:

    $$\sigma^2 - \frac{2W}{A}\,\sigma - \frac{2WhE}{Al} = 0, \qquad
    \sigma = \frac{W}{A}\left(1 + \sqrt{1 + \frac{2hAE}{Wl}}\right)$$

    **Impact factor.** $W/A$ is the static stress, and $\delta_{st} = Wl/(AE)$ is the static extension. The ratio of the
    impact stress to the static stress is $K = 1 + \sqrt{1 + 2h/\delta_{st}}$.

    **Suddenly applied load.** Here $h = 0$, so $K = 2$ and $\sigma = 2W/A$, which is twice the static stress.
  figure: impact
  scheme: {Sketch: 1, Energy equation: 1.5, Impact stress: 1.5, Suddenly applied load: 1}

- id: weight-falling-on-collar
  title: Weight falling on a collar
  question: >
    A weight of {{ W }} falls through {{ h }} on to a collar at the lower end of a vertical steel bar, {{ l }} long and
    {{ d }} in diameter. Taking the modulus of elasticity as {{ E }}, find the maximum stress and the maximum extension.
  marks: 5
  outcome: CO1
  level: L3
  use: stress.impact
  given: {W: 800 N, h: 15 mm, l: 2.5 m, d: 20 mm, E: 200 GPa}
  meanings: {delta: Maximum extension, delta_st: Static extension}
  expect: {K: 31.716, sigma_max: 80.764 MPa, delta: 1.0096 mm}
  vary: {W: 500 to 1200 N step 100, h: 10 to 30 mm step 5, l: [2 m, 2.5 m, 3 m], d: [20 mm, 22 mm, 25 mm]}

- id: beam-under-falling-weight
  title: Section of a beam under impact
  question: >
    A weight of {{ W }} falls through {{ h }} on to the middle of a simply supported beam of span {{ l }}. The section is
    rectangular, with a depth of {{ t_over_b }} times the width. The permissible stress is {{ sigma_t }}, and the modulus
    of elasticity is {{ E }}. Find the dimensions of the section.
  marks: 7
  outcome: CO1
  level: L3
  use: stress.impact
  given: {member: beam, W: 600 N, h: 20 mm, l: 1.2 m, t_over_b: 2, sigma_t: 150 MPa, E: 207 GPa}
  expect: {b: 30.743 mm say 32 mm, t: 64 mm}
  vary: {W: 400 to 900 N step 100, h: 15 to 30 mm step 5, l: [1 m, 1.2 m, 1.5 m], sigma_t: [120 MPa, 150 MPa]}

- id: cantilever-height-of-fall
  title: Permissible height of fall on a cantilever
  question: >
    A steel cantilever is {{ l }} long and {{ d }} in diameter. From what height may a weight of {{ W }} fall on its free
    end, if the stress is not to exceed {{ sigma_t }}? Take the modulus of elasticity as {{ E }}.
  marks: 5
  outcome: CO1
  level: L3
  use: stress.impact
  given: {member: cantilever, W: 200 N, d: 45 mm, l: 800 mm, sigma_t: 140 MPa, E: 200 GPa}
  expect: {h: 19.340 mm}
  vary: {W: 100 to 250 N step 25, d: [40 mm, 45 mm, 50 mm], l: 600 to 900 mm step 100, sigma_t: [120 MPa, 140 MPa, 160 MPa]}
