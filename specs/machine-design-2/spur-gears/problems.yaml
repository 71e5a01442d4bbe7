- id: spur-tooth-forces
  title: Forces on a spur pinion
  question: >
    A spur pinion with {{ z_p }} teeth of module {{ m }} transmits {{ power }} at {{ speed }} to a gear with {{ z_g }}
    teeth. The pressure angle is {{ phi }}. Find the centre distance, and the tangential and radial forces on the
    pinion.
  marks: 5
  outcome: CO1
  level: L3
  use: gear.forces
  given: {kind: spur, z_p: 22, z_g: 55, m: 6 mm, power: 12 kW, speed: 960 rpm, phi: 20 deg}
  find: [x, P_t, P_r]
  expect: {x: 231 mm, P_t: 1808.6 N, P_r: 658.27 N}
  vary: {power: 8 to 18 kW step 1, speed: [720 rpm, 960 rpm, 1440 rpm], z_g: 44 to 66}

- id: spur-module-for-a-conveyor
  title: Module of a pair of two materials
  question: >
    A cast-steel pinion with {{ z_p }} teeth transmits {{ power }} at {{ speed }} to a cast-iron gear on a conveyor,
    with a speed ratio of {{ ratio }}. The {{ system }} teeth are {{ cut }}. The permissible static stresses are
    {{ sigma_p }} for the pinion and {{ sigma_g }} for the gear. Take the face width as {{ b_over_m }} times the module. Find
    the module, the face width and the pitch diameters from the strength of the teeth.
  marks: 8
  outcome: CO1
  level: L3
  use: gear.spur
  given: {z_p: 20, power: 15 kW, speed: 480 rpm, ratio: 3, system: 20-full, cut: ordinary, sigma_p: 105 MPa,
    sigma_g: 70 MPa, b_over_m: 12}
  find: [m, b, d_p, d_g]
  expect: {m: 5.369 mm say 6 mm, b: 75 mm, d_p: 120 mm, S_b: 13736 N}
  vary: {power: 10 to 22 kW step 1, speed: [360 rpm, 480 rpm, 600 rpm], ratio: [2.5, 3, 4]}

- id: spur-pair-for-given-centres
  title: Spur gears for given centres
  question: >
    Two shafts about {{ x }} apart are to be connected by spur gears with {{ system }} teeth. The pinion transmits
    {{ power }} at {{ speed }}, and the gear runs at {{ speed_2 }}. Both have a permissible static stress of
    {{ sigma_p }}. Find the module, the numbers of teeth and the face width from the strength of the teeth.
  marks: 8
  outcome: CO1
  level: L3
  use: gear.spur
  given: {x: 360 mm, system: 20-stub, power: 22 kW, speed: 450 rpm, speed_2: 150 rpm, sigma_p: 85 MPa}
  find: [m, z_p, z_g, b]
  expect: {m: 5.614 mm say 6 mm, z_p: 30, z_g: 90, b: 60 mm}
  vary: {power: 14 to 24 kW step 2, x: [320 mm, 360 mm, 400 mm], sigma_p: [70 MPa, 85 MPa, 105 MPa]}

- id: spur-open-design
  title: Open design of a spur pair
  question: >
    Design a pair of spur gears to transmit {{ power }} with the pinion at {{ speed }} and a speed ratio of
    {{ ratio }}. Assume suitable data, and find the required surface hardness.
  marks: 14
  outcome: CO1
  level: L4
  use: gear.spur
  given: {power: 16 kW, speed: 1000 rpm, ratio: 3.5}
  expect: {m: 4.48 mm say 5 mm, z_g: 63, b: 50 mm, P_d: 16643 N, BHN_needed: 377.33}
  vary: {power: 10 to 24 kW step 2, speed: [720 rpm, 1000 rpm, 1200 rpm], ratio: [2.5, 3, 3.5, 4]}

- id: spur-design-against-wear
  title: Spur gears checked for wear
  question: >
    Design a pair of {{ cut }} steel spur gears for a compressor that takes {{ power }}. The pinion has {{ z_p }}
    teeth and runs at {{ speed }}; the speed ratio is {{ ratio }}. The permissible static stress is {{ sigma_p }}, the
    flexural endurance limit {{ sigma_e }} and the hardness {{ BHN }} BHN. The tooth error is {{ e }}. Check the
    design against the dynamic load, in wear and in endurance.
  marks: 14
  outcome: CO1
  level: L4
  use: gear.spur
  given: {cut: accurate, power: 26 kW, z_p: 24, speed: 960 rpm, ratio: 2.5, sigma_p: 140 MPa, sigma_e: 420 MPa,
    BHN: 280, e: 0.025 mm}
  find: [m, b, d_p, d_g, P_d, S_w, S_en]
  expect: {m: 4.284 mm say 6 mm, b: 60 mm, P_d: 14048 N, S_w: 15372 N, S_en: 55101 N}
  vary: {power: 16 to 30 kW step 2, z_p: [20, 22, 24], BHN: [260, 280, 300]}

- id: spur-rated-power
  title: Rated power of a spur pair
  question: >
    A steel pinion with {{ z_p }} teeth runs at {{ speed }} and drives a gear with {{ z_g }} teeth. The teeth are
    {{ system }}, of module {{ m }} and face width {{ b }}. Both have an ultimate tensile strength of {{ S_ut }} and a
    hardness of {{ BHN }} BHN. The service factor is {{ service_factor }} and the factor of safety {{ fos }}. Using
    the velocity factor for the dynamic load, find the beam strength, the wear strength and the rated power.
  marks: 10
  outcome: CO1
  level: L3
  use: gear.spur
  given: {method: bhandari, z_p: 25, speed: 1200 rpm, z_g: 60, m: 4 mm, b: 45 mm, S_ut: 660 MPa, BHN: 320,
    system: 20-full, service_factor: 1.5, fos: 1.5}
  find: [S_b, S_w, power]
  expect: {S_b: 13464 N, S_w: 10409 N, power: 9.3933 kW}
  vary: {z_p: 20 to 28, speed: [960 rpm, 1200 rpm, 1440 rpm], BHN: 280 to 380 step 20}
