- id: bracket-six-rivets-safe-load
  title: Safe load on a riveted bracket
  question: >
    A bracket is fixed to a column by six rivets, as shown in the figure. The rivet holes are {{ d }} in diameter, and
    the permissible shear stress is {{ tau }}. Find the safe load at an eccentricity of {{ e }}.
  marks: 7
  outcome: CO2
  level: L3
  use: rivet.eccentric
  given: {points: [[0, 0], [100, 0], [0, 75], [100, 75], [0, 150], [100, 150]], e: 200 mm, d: 21.5 mm, tau: 70 MPa}
  expect: {P: 43094 N}
  vary: {e: 150 to 300 mm step 25, d: [17.5 mm, 19.5 mm, 21.5 mm, 23.5 mm], tau: 60 to 80 MPa step 5}

- id: rivets-under-a-couple
  title: Rivets under a couple
  question: >
    A plate is fixed to a column by six equal rivets, as shown in the figure, and carries a couple of {{ T }} in its own
    plane. Find the maximum load on a rivet, and the diameter of the rivets for a permissible shear stress of {{ tau }}.
  marks: 5
  outcome: CO2
  level: L3
  use: rivet.eccentric
  given: {points: [[0, 0], [80, 0], [160, 0], [0, 120], [80, 120], [160, 120]], T: 4 kN*m, tau: 60 MPa}
  expect: {F_max: 8474.6 N, d: 13.41 mm say 13.5 mm}
  vary: {T: 4 to 9 kN*m step 0.5, tau: 50 to 70 MPa step 5}
