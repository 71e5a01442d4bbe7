- id: overhung-pulley-from-tensions
  title: Shaft from its belt tensions
  question: >
    A line shaft is driven through the overhung pulley shown, by a vertical belt whose tensions are as marked. The
    permissible shear stress is {{ tau }}. Find the torque, the maximum bending moment and the diameter of the shaft.
  marks: 5
  outcome: CO3
  level: L3
  use: shaft.loaded
  given: {loads: [{x: 300 mm, diameter: 900 mm, T_1: 4200 N, T_2: 1400 N, weight: 800 N}], tau: 45 MPa}
  find: [T, M, d]
  expect: {T: 1260 N*m, M: 1920 N*m, d: 63.818 mm say 70 mm}
  vary: {tau: 35 to 60 MPa step 1}

- id: shaft-with-pulley-and-gear
  title: Shaft with a pulley and a gear
  question: >
    The shaft shown receives power through a vertical belt at pulley C, and delivers it through the spur gear D. The
    tangential force on the gear acts vertically downwards. The permissible shear stress is {{ tau }}. Draw the
    bending moment diagrams, and find the maximum bending moment and the diameter of the shaft.
  marks: 10
  outcome: CO3
  level: L4
  use: shaft.loaded
  given: {span: 900 mm, tau: 50 MPa, loads: [{x: 250 mm, diameter: 500 mm, ratio: 3, T_1: 2400 N},
          {x: 650 mm, diameter: 200 mm, pressure_angle: 20 deg}]}
  find: [M, d]
  expect: {T: 400 N*m, M: 980.34 N*m, d: 47.6 mm say 50 mm}
  vary: {span: 800 to 1100 mm step 50, tau: 40 to 60 MPa step 5}
