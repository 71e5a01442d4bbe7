- id: knuckle-by-proportions
  title: Knuckle joint by proportions
  question: >
    Two tie rods of a roof truss carry a tensile load of {{ P }}. Design a knuckle joint for them from the usual proportions,
    with a close-fitting pin, and check its stresses. The permissible stresses are {{ sigma_t }} in tension, {{ tau }} in shear
    and {{ sigma_c }} in crushing. Also find the bending stress induced in the pin if it becomes loose.
  marks: 7
  outcome: CO2
  level: L3
  use: knuckle.design
  find: [D, D_1, a, b, d, d_0, d_1, sigma_bending]
  given: {method: proportions, P: 90 kN, sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 140 MPa}
  expect: {D: 37.85 mm say 40 mm, D_1: 44 mm, a: 30 mm, b: 50 mm, d: 40 mm, d_0: 80 mm, d_1: 60 mm, tau_pin: 35.81 MPa,
           sigma_t_eye: 45 MPa, sigma_c_fork: 37.5 MPa, sigma_bending: 161.1 MPa}
  vary: {P: 40 to 160 kN step 5, sigma_t: 70 to 90 MPa step 5, tau: [50 MPa, 55 MPa, 60 MPa]}

- id: knuckle-50kn
  title: Knuckle joint, pin in bending
  question: >
    Design a knuckle joint to connect two round rods that carry a tensile load of {{ P }}. The rods and the pin are of
    {{ material }} steel. Take its yield strength from the data book, with a factor of safety of {{ fos }}. Allow for
    bending of the pin.
  marks: 10
  outcome: CO2
  level: L3
  use: knuckle.design
  given: {P: 50 kN, material: 30C8, fos: 5}
  expect: {D: 28.21 mm say 30 mm, D_1: 34 mm, a: 24 mm, b: 38 mm, d_shear: 28.21 mm, d: 38.19 mm say 40 mm,
           d_0: 80 mm, d_1: 60 mm, tau_pin: 19.89 MPa, sigma_t_eye: 32.89 MPa, sigma_c_fork: 26.04 MPa}
  vary: {P: 20 to 150 kN step 5, material: [30C8, 40C8], fos: [4, 4.5, 5, 6]}

- id: gib-and-cotter-square-rods
  title: Gib and cotter joint
  question: >
    Two square rods carry a tensile load of {{ P }}. Design a gib and cotter joint for them, with all parts of one steel. The
    permissible stresses are {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing. Find the
    crushing and tensile stresses induced in the rod at its slot, and comment on them.
  marks: 7
  outcome: CO2
  level: L4
  use: cotter.gib
  # The question asks for the stresses at the slot as the usual method leaves them.
  revise: false
  find: [x, t, B, b_1, b, t_1, l_1, l_2, sigma_c_rod, sigma_t_rod]
  given: {P: 40 kN, sigma_t: 25 MPa, tau: 20 MPa, sigma_c: 60 MPa}
  expect: {x: 40 mm, t: 10 mm, B: 100 mm, b_1: 55 mm, b: 45 mm, t_1: 33.33 mm say 34 mm,
           l_1: 25 mm, l_2: 14.71 mm say 16 mm, sigma_c_rod: 100 MPa, sigma_t_rod: 33.33 MPa}
  vary: {P: 20 to 70 kN step 2, sigma_t: [25 MPa, 30 MPa], tau: [18 MPa, 20 MPa], sigma_c: [60 MPa, 70 MPa, 80 MPa]}

- id: cotter-by-strength
  title: Cotter joint from strength
  question: >
    A pump rod carries a load of {{ P }}, which is alternately tensile and compressive. Design a socket and spigot
    cotter joint for it, finding each dimension from strength. Take the thickness of the cotter as one fourth of the
    spigot diameter. The permissible stresses are {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in
    crushing. Also find the bending stress induced in the cotter if it becomes loose.
  marks: 10
  outcome: CO2
  level: L3
  use: cotter.design
  find: [d, d_2, d_1, d_3, t_1, a, d_4, c, t, b, l, sigma_bending]
  given: {method: strength, P: 45 kN, sigma_t: 60 MPa, tau: 45 MPa, sigma_c: 100 MPa}
  expect: {d: 30.9 mm say 32 mm, d_2: 42.43 mm say 44 mm, t: 12 mm, d_1: 55.36 mm say 60 mm, d_3: 50.09 mm say 55 mm,
           t_1: 8 mm, a: 12 mm, d_4: 81.5 mm say 85 mm, c: 14 mm, b: 41.67 mm say 42 mm, l: 130 mm,
           sigma_bending: 113.7 MPa}
  vary: {P: 20 to 90 kN step 5, sigma_t: 50 to 65 MPa step 5, tau: [35 MPa, 40 MPa, 45 MPa], sigma_c: [100 MPa, 110 MPa]}

- id: cotter-50kn
  title: Cotter joint by proportions
  question: >
    Two rods carry an axial load of {{ P }}. Design a socket and spigot cotter joint for them, starting from the usual
    proportions. All parts are of {{ material }} steel. Take the yield strength from the data book, and the crushing
    strength as {{ crushing_ratio }} times this value. Use a factor of safety of {{ fos }} for the rods, socket and
    spigot, and {{ fos_cotter }} for the cotter.
  marks: 10
  outcome: CO2
  level: L4
  use: cotter.design
  given: {P: 50 kN, material: 30C8, fos: 6, fos_cotter: 4, crushing_ratio: 2}
  expect: {d: 30.9 mm say 32 mm, t: 9.92 mm say 10 mm, d_2: 37.92 mm say 38 mm, d_1: 50.59 mm say 55 mm, d_3: 48 mm,
           d_4: 80 mm, a: 24 mm, c: 24 mm, b_shear: 50 mm, b_bending: 49.75 mm, b: 50 mm, t_1: 16 mm,
           sigma_c_socket: 119 MPa, tau_spigot: 27.41 MPa}
  vary: {P: 20 to 120 kN step 5, material: [30C8, 40C8], fos: [5, 5.5, 6], fos_cotter: [3, 4]}
