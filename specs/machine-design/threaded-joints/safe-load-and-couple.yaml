- id: bolt-group-safe-load
  title: Safe eccentric load on a bolt group
  question: >
    A plate is fixed to a column by four {{ size }} bolts, as in the figure. It carries a load in its own plane, at
    {{ e }} from the centroid of the bolts. Find the safe load for a permissible shear stress of {{ tau }} on the core.
  marks: 7
  outcome: CO2
  level: L3
  use: bolt.eccentric
  given: {points: [[0, 0], [100, 0], [0, 100], [100, 100]], size: M16, e: 200 mm, tau: 60 MPa}
  expect: {P: 9593 N}
  vary: {size: [M12, M16, M20], e: 160 to 300 mm step 20, tau: [50 MPa, 60 MPa, 70 MPa]}

- id: bolt-group-under-a-couple
  title: Bolt group under a couple
  question: >
    A plate is held by the four bolts in the figure, each with a core area of {{ A_c }}. It carries a couple of {{ T }}
    in its own plane. Find the shear stress induced in the bolts.
  marks: 4
  outcome: CO2
  level: L3
  use: bolt.eccentric
  given: {points: [[0, 0], [120, 0], [0, 90], [120, 90]], T: 2.4 kN*m, A_c: 144 mm^2}
  expect: {F_max: 8000 N, tau: 55.56 MPa}
  vary: {T: 1.2 to 3.6 kN*m step 0.3}
