- id: stepped-bar
  title: Extension of a stepped bar
  question: >
    A stepped steel bar in three lengths carries an axial tensile load of {{ P }}. Their lengths are {{ L }}, and
    their diameters {{ d }}. Find the stress in each length and the total extension. Take $E$ = {{ E }}.
  marks: 5
  outcome: CO1
  level: L3
  given: {P: 40 kN, L: [300 mm, 400 mm, 250 mm], d: [30 mm, 20 mm, 25 mm], E: 200 GPa}
  meanings: {P: Load, L: Lengths, d: Diameters, E: Modulus of elasticity, sigma: Stresses, delta: Total extension}
  steps:
    - title: Stress and extension of each length
      note: Every length carries the whole load.
      let: A = (pi/4)*d^2
    - let: sigma = P/A
    - let: e = sigma*L/E
      unit: mm
    - title: Total extension
      let: delta = sum(e)
  find: [sigma, delta]
  expect: {delta: 0.44139 mm}
  vary: {P: 25 to 50 kN step 5}

- id: rod-in-a-tube
  title: Steel rod in a copper tube
  question: >
    A steel rod of {{ d }} diameter lies inside a copper tube of {{ D_o }} outer and {{ D_i }} inner diameter. Both are
    {{ L }} long and are joined at their ends. Find the stress in each, and the extension, under an axial tensile load
    of {{ P }}. Take $E$ as {{ E_r }} for steel and {{ E_t }} for copper.
  marks: 7
  outcome: CO1
  level: L3
  use: bar.compound
  given: {P: 60 kN, d: 25 mm, D_o: 45 mm, D_i: 35 mm, L: 500 mm, E_r: 200 GPa, E_t: 100 GPa}
  expect: {sigma_r: 74.53 MPa, sigma_t: 37.27 MPa, delta: 0.1863 mm}
  vary: {P: 40 to 90 kN step 5, d: [20 mm, 25 mm, 30 mm]}

- id: heated-rod-and-tube
  title: Temperature stresses in a compound bar
  question: >
    A steel rod of {{ d }} diameter passes through a brass tube of {{ D_o }} outer and {{ D_i }} inner diameter, and
    their ends are rigidly joined. Find the stress in each when the temperature rises by {{ dT }}. For steel,
    $E$ = {{ E_r }} and $\alpha$ = {{ alpha_r }}; for brass, $E$ = {{ E_t }} and $\alpha$ = {{ alpha_t }}.
  marks: 7
  outcome: CO1
  level: L3
  use: bar.heated
  given:
    {d: 20 mm, D_o: 40 mm, D_i: 30 mm, dT: 80 °C, E_r: 200 GPa, E_t: 100 GPa, alpha_r: 12e-6 /°C, alpha_t: 19e-6 /°C}
  expect: {sigma_r: 52.27 MPa, sigma_t: 29.87 MPa}
  vary: {dT: 50 to 120 °C step 10}

- id: elastic-constants
  title: Elastic constants from a tensile test
  question: >
    A bar of {{ d }} diameter extends by {{ delta }} on a gauge length of {{ L }} under a tensile load of {{ P }}, and its
    diameter decreases by {{ delta_d }}.
  outcome: CO1
  level: L3
  given: {d: 30 mm, L: 200 mm, P: 60 kN, delta: 0.09 mm, delta_d: 0.0039 mm}
  meanings:
    {d: Diameter, L: Gauge length, P: Load, delta: Extension, delta_d: Decrease in diameter, E: Modulus of elasticity,
     nu: Poisson's ratio, G: Modulus of rigidity, K: Bulk modulus}
  parts:
    - question: Find the modulus of elasticity and Poisson's ratio.
      marks: 3
      steps:
        - title: Stress and strain
          let: sigma = 4*P/(pi*d^2)
        - let: epsilon = delta/L
        - title: Modulus of elasticity
          let: E = sigma/epsilon
          unit: GPa
        - title: Poisson's ratio
          let: nu = (delta_d/d)/epsilon
      find: [E, nu]
    - question: Find the modulus of rigidity and the bulk modulus.
      marks: 2
      after: a
      steps:
        - title: Relations between the elastic constants
          solve: E = 2*G*(1 + nu)
        - solve: E = 3*K*(1 - 2*nu)
      find: [G, K]
    - question: Why can Poisson's ratio not exceed 0.5?
      marks: 1
      answer: >
        Above 0.5 the bulk modulus $K = E/[3(1 - 2\nu)]$ would be negative, so the body would swell under a uniform
        pressure.
  expect: {a.E: 188.63 GPa, a.nu: 0.28889, b.G: 73.175 GPa, b.K: 148.92 GPa}
  vary: {P: 56 to 66 kN step 2}
