- id: leaf-spring-safe-load
  title: Safe load on a leaf spring
  question: >
    A semi-elliptic spring has a span of {{ span }} and a central band {{ band }} wide. It has {{ n_f }} extra
    full-length leaves and {{ n_g }} graduated leaves, including the master leaf, all {{ b }} wide and {{ t }} thick,
    and nipped for equal stress. The permissible bending stress is {{ sigma_b }} and Young's modulus is {{ E }}. Find
    the safe central load and the deflection.
  marks: 5
  outcome: CO5
  level: L3
  use: spring.leaf
  given: {span: 900 mm, band: 80 mm, n_f: 2, n_g: 8, b: 60 mm, t: 8 mm, sigma_b: 400 MPa, E: 207 GPa, nipped: true}
  find: [W, delta]
  expect: {W: 12488 N, delta: 36.913 mm}
  vary: {span: 800 to 1100 mm step 100, n_g: 6 to 9 step 1, b: 50 to 70 mm step 5, t: [8 mm, 9 mm, 10 mm]}

- id: leaf-spring-for-a-deflection
  title: Leaf spring for a given deflection
  question: >
    A semi-elliptic spring of span {{ span }}, with a central band {{ band }} wide, carries {{ W }} at its centre. It
    has {{ n_f }} extra full-length leaves and {{ n_g }} graduated leaves, including the master leaf, nipped for equal
    stress. The bending stress must not exceed {{ sigma_b }}, nor the deflection {{ delta }}. Young's modulus is
    {{ E }}. Find the thickness and width of the leaves, and the actual deflection.
  marks: 7
  outcome: CO5
  level: L4
  use: spring.leaf
  given: {W: 12 kN, span: 1100 mm, band: 100 mm, n_f: 2, n_g: 8, sigma_b: 500 MPa, delta: 70 mm, E: 207 GPa,
          nipped: true}
  find: [t, b, delta_actual]
  expect: {t: 7.8424 mm say 8 mm, b: 56.25 mm say 60 mm, delta_actual: 64.332 mm}
  vary: {W: 10 to 15 kN step 1, n_g: [7, 8, 9], sigma_b: [480 MPa, 500 MPa, 520 MPa], delta: 60 to 75 mm step 5}
