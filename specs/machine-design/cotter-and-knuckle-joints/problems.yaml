- id: knuckle-by-proportions
  sizes: rounded
  title: Knuckle joint from the usual proportions
  question: >
    Two tie rods of a roof truss carry a pull of {{ P }}. Design a knuckle joint for them from the usual proportions,
    with a close-fitting pin, and check its stresses. The safe stresses are {{ sigma_t }} in tension, {{ tau }} in shear
    and {{ sigma_c }} in crushing. What bending stress would the pin suffer if it wore loose?
  marks: 7
  outcome: CO2
  level: L3
  use: knuckle.design
  find: [D, D_1, a, b, d, d_0, d_1, sigma_bending]
  given: {method: proportions, P: 90 kN, sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 140 MPa}
  expect: {D: 37.85 mm say 38 mm, a: 29 mm, b: 48 mm, d: 38 mm, d_0: 76 mm, d_1: 57 mm, tau_pin: 39.68 MPa,
           sigma_t_eye: 49.34 MPa, sigma_c_fork: 40.84 MPa, sigma_bending: 181 MPa}
  vary: {P: 40 to 160 kN step 5, sigma_t: 70 to 90 MPa step 5, tau: [50 MPa, 55 MPa, 60 MPa]}

- id: knuckle-50kn
  sizes: rounded
  title: Knuckle joint with the pin in bending
  question: >
    Design a knuckle joint to connect two round rods that carry a pull of {{ P }}. The rods and the pin are of
    {{ material }} steel. Take its yield strength from the data book, with a factor of safety of {{ fos }}. Allow for
    bending of the pin.
  marks: 10
  outcome: CO2
  level: L3
  use: knuckle.design
  given: {P: 50 kN, material: 30C8, fos: 5}
  expect: {D: 28.21 mm say 29 mm, D_1: 32 mm, a: 22 mm, b: 37 mm, d_shear: 28.21 mm, d: 37.51 mm say 38 mm,
           d_0: 76 mm, d_1: 57 mm, tau_pin: 22.04 MPa, sigma_t_eye: 35.56 MPa, sigma_c_fork: 29.9 MPa}
  vary: {P: 20 to 150 kN step 5, material: [30C8, 40C8], fos: [4, 4.5, 5, 6]}

- id: gib-and-cotter-square-rods
  sizes: rounded
  title: Gib and cotter joint for square rods
  question: >
    Two square rods carry a pull of {{ P }}. Design a gib and cotter joint for them, with all parts of one steel. The
    safe stresses are {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing. The usual method
    ignores the slot in the rod: find the crushing and tensile stresses there, and comment on them.
  marks: 7
  outcome: CO2
  level: L4
  use: cotter.gib
  find: [x, t, B, b_1, b, t_1, l_1, l_2, sigma_c_rod, sigma_t_rod]
  given: {P: 40 kN, sigma_t: 25 MPa, tau: 20 MPa, sigma_c: 60 MPa}
  expect: {x: 40 mm, t: 10 mm, B: 100 mm, b_1: 55 mm, b: 45 mm, t_1: 33.33 mm say 34 mm,
           l_1: 25 mm, l_2: 14.71 mm say 15 mm, sigma_c_rod: 100 MPa, sigma_t_rod: 33.33 MPa}
  vary: {P: 20 to 70 kN step 2, sigma_t: [25 MPa, 30 MPa], tau: [18 MPa, 20 MPa], sigma_c: [60 MPa, 70 MPa, 80 MPa]}

- id: cotter-by-strength
  sizes: rounded
  title: Cotter joint, each size from its strength
  question: >
    A pump rod carries {{ P }}, which changes from a pull to a push. Design a socket and spigot cotter joint for it,
    finding each size from its strength, with a cotter a quarter as thick as the spigot. The safe stresses are
    {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing. What bending stress would the cotter
    suffer if it worked loose?
  marks: 10
  outcome: CO2
  level: L3
  use: cotter.design
  find: [d, d_2, d_1, d_3, t_1, a, d_4, c, t, b, l, sigma_bending]
  given: {method: strength, P: 45 kN, sigma_t: 60 MPa, tau: 45 MPa, sigma_c: 100 MPa}
  expect: {d: 30.9 mm say 31 mm, d_2: 42.43 mm say 43 mm, t: 11 mm, d_1: 54.45 mm say 55 mm, d_3: 49.21 mm say 50 mm,
           t_1: 8 mm, a: 12 mm, d_4: 83.91 mm say 84 mm, c: 13 mm, b: 45.45 mm say 46 mm, l: 124 mm,
           sigma_bending: 102 MPa}
  vary: {P: 20 to 90 kN step 5, sigma_t: 50 to 65 MPa step 5, tau: [35 MPa, 40 MPa, 45 MPa], sigma_c: [100 MPa, 110 MPa]}

- id: cotter-50kn
  sizes: rounded
  title: Cotter joint from the usual proportions
  question: >
    Two rods carry an axial load of {{ P }}. Design a socket and spigot cotter joint for them, starting from the usual
    proportions. All parts are of {{ material }} steel. Take its yield strength in tension from the data book, and that
    in compression as {{ crushing_ratio }} times as much. Use a factor of safety of {{ fos }} for the rods, socket and
    spigot, and {{ fos_cotter }} for the cotter.
  marks: 10
  outcome: CO2
  level: L4
  use: cotter.design
  given: {P: 50 kN, material: 30C8, fos: 6, fos_cotter: 4, crushing_ratio: 2}
  expect: {d: 30.9 mm say 31 mm, t: 9.61 mm say 10 mm, d_2: 37.92 mm say 38 mm, d_1: 50.59 mm say 51 mm, d_3: 47 mm,
           d_4: 76 mm, a: 24 mm, c: 24 mm, b_shear: 50 mm, b_bending: 48.73 mm, b: 50 mm, t_1: 14 mm,
           sigma_c_socket: 131.6 MPa, tau_spigot: 27.41 MPa}
  vary: {P: 20 to 120 kN step 5, material: [30C8, 40C8], fos: [5, 5.5, 6], fos_cotter: [3, 4]}
