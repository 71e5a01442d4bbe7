- id: shaft-45c8
  title: Solid shaft in bending and torsion
  question: >
    A solid shaft of {{ material }} steel carries a bending moment of {{ M }} together with a torque of {{ T }}.
    The steel's ultimate strength is {{ S_ut }} in tension and {{ S_su }} in shear. Find the diameter of the shaft
    for a factor of safety of {{ fos }}.
  marks: 5
  asked: [2022 internal 2(c)]
  outcome: CO3
  level: L3
  use: shaft.strength
  given: {M: 3000 N*m, T: 10000 N*m, material: 45C8, S_ut: 700 MPa, S_su: 500 MPa, fos: 6}
  expect: {T_e: 10440 N*m, M_e: 6720 N*m, d_shear: 86.09 mm, d_normal: 83.72 mm, d: 86.09 mm say 90 mm}
  published: {d_shear: 86 mm, d_normal: 83.7 mm, d: 86 mm say 90 mm}
  vary: {M: 2000 to 5000 N*m step 250, T: 6000 to 12000 N*m step 500, fos: [4, 5, 6]}
