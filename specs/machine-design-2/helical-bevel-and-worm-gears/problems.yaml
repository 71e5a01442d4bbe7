- id: helical-pair-forces
  title: Forces on a helical pinion
  question: >
    A helical pinion with {{ z_p }} teeth transmits {{ power }} at {{ speed }} to a gear with {{ z_g }} teeth. The
    normal module is {{ m }}, the normal pressure angle {{ phi }} and the helix angle {{ psi }}. Find the centre
    distance and the three components of the tooth force.
  marks: 6
  outcome: CO1
  level: L3
  use: gear.forces
  given: {kind: helical, z_p: 26, z_g: 65, power: 9 kW, speed: 1440 rpm, m: 3 mm, phi: 20 deg, psi: 23 deg}
  find: [x, P_t, P_r, P_a]
  expect: {x: 148.29 mm, P_t: 1408.7 N, P_r: 557 N, P_a: 597.95 N}
  vary: {power: 6 to 15 kW step 1, psi: 15 to 30 deg step 1, z_g: 52 to 78}

- id: helical-open-design
  title: Open design of a helical pair
  question: >
    Design a pair of helical gears to transmit {{ power }} from a motor at {{ speed }} to a shaft at {{ speed_2 }}.
    Assume suitable data. Find the axial thrust, and the required surface hardness.
  marks: 14
  outcome: CO1
  level: L4
  use: gear.helical
  given: {power: 18 kW, speed: 1440 rpm, speed_2: 360 rpm}
  expect: {m: 3.612 mm say 4 mm, b: 40 mm, P_a: 1546.1 N, P_d: 13042 N, BHN_needed: 389.04}
  vary: {power: 12 to 30 kW step 2, speed_2: [360 rpm, 480 rpm, 576 rpm]}

- id: helical-rated-power
  title: Rated power of a helical pair
  question: >
    A helical pinion with {{ z_p }} teeth runs at {{ speed }} and drives a gear with {{ z_g }} teeth. The teeth are
    {{ system }} in the normal plane. The normal module is {{ m }}, the helix angle {{ psi }} and the face width
    {{ b }}. Both are of steel with an ultimate tensile strength of {{ S_ut }} and a hardness of {{ BHN }} BHN. The
    service factor is {{ service_factor }} and the factor of safety {{ fos }}. Find the beam strength, the wear
    strength and the rated power.
  marks: 10
  outcome: CO1
  level: L3
  use: gear.helical
  given: {method: bhandari, z_p: 22, speed: 960 rpm, z_g: 66, m: 4 mm, psi: 22 deg, b: 45 mm, S_ut: 630 MPa, BHN: 340,
    system: 20-full, service_factor: 1.25, fos: 2}
  find: [S_b, S_w, power]
  expect: {S_b: 13245 N, S_w: 13784 N, power: 18.184 kW}
  vary: {z_p: 20 to 26, psi: 20 to 28 deg step 2, BHN: 280 to 380 step 20}

- id: bevel-tooth-forces
  title: Forces on a bevel pinion
  question: >
    A straight bevel pinion with {{ z_p }} teeth transmits {{ power }} at {{ speed }} to a gear with {{ z_g }} teeth
    on a shaft at right angles. The module at the large end is {{ m }}, the face width {{ b }} and the pressure angle
    {{ phi }}. Find the three components of the force on the pinion.
  marks: 6
  outcome: CO1
  level: L3
  use: gear.forces
  given: {kind: bevel, z_p: 24, power: 6 kW, speed: 720 rpm, z_g: 40, m: 5 mm, b: 35 mm, phi: 20 deg}
  expect: {r_m: 50.996 mm, P_t: 1560.5 N, P_r: 487.02 N, P_a: 292.21 N}
  vary: {power: 4 to 10 kW step 1, z_g: 36 to 60 step 4}

- id: bevel-open-design
  title: Open design of a bevel pair
  question: >
    Design a pair of straight bevel gears for shafts at right angles. The pinion transmits {{ power }} at {{ speed }},
    and the speed ratio is {{ ratio }}. Assume suitable data, and find the required surface hardness.
  marks: 14
  outcome: CO1
  level: L4
  use: gear.bevel
  given: {power: 11 kW, speed: 960 rpm, ratio: 2.5}
  expect: {m: 4.292 mm say 5 mm, z_g: 45, b: 42 mm, P_d: 13952 N, BHN_needed: 347.14}
  vary: {power: 7 to 16 kW step 1, speed: [720 rpm, 960 rpm], ratio: [2, 2.5, 3]}

- id: bevel-pair-check
  title: Safety of a given bevel pair
  question: >
    A pair of steel bevel gears on shafts at right angles has {{ z_p }} and {{ z_g }} teeth, {{ system }}, with a
    module of {{ m }} at the large end and a face width of {{ b }}. The pinion transmits {{ power }} at {{ speed }},
    with a service factor of {{ service_factor }}. The ultimate tensile strength is {{ S_ut }} and the hardness
    {{ BHN }} BHN. Find the factors of safety in bending and in wear, and check that each is at least {{ fos }}.
  marks: 10
  outcome: CO1
  level: L4
  use: gear.bevel
  given: {method: bhandari, z_p: 24, z_g: 48, m: 5 mm, b: 40 mm, power: 7.5 kW, speed: 600 rpm, service_factor: 1.25,
    S_ut: 690 MPa, BHN: 300, system: 20-full, fos: 1.5}
  find: [fos_bending, fos_wear]
  expect: {S_b: 11214 N, S_w: 9273.4 N, fos_bending: 2.7693, fos_wear: 2.2901}
  vary: {power: 5 to 9 kW step 0.5, z_g: [36, 48, 60], BHN: [300, 320, 350]}

- id: worm-tooth-forces
  title: Forces on a worm
  question: >
    A worm with {{ z_p }} starts transmits {{ power }} at {{ speed }} to a wheel with {{ z_g }} teeth. The module is
    {{ m }}, the diametral quotient {{ q }}, the normal pressure angle {{ phi }} and the coefficient of friction
    {{ mu }}. Find the three components of the force on the worm, and the efficiency.
  marks: 7
  outcome: CO1
  level: L3
  use: gear.forces
  given: {kind: worm, z_p: 2, power: 3 kW, speed: 1440 rpm, z_g: 40, m: 5 mm, q: 10, phi: 20 deg, mu: 0.04}
  expect: {P_t: 795.77 N, P_r: 1217.7 N, P_a: 3252.7 N, eta: 81.75 %}
  vary: {power: 2 to 5 kW step 0.5, z_p: [2, 3, 4], mu: [0.03, 0.04, 0.05]}

- id: worm-open-design
  title: Open design of a worm drive
  question: >
    Design a worm drive to transmit {{ power }} with the worm at {{ speed }} and a speed ratio of {{ ratio }}. Assume
    suitable data. Find the efficiency and the temperature rise.
  marks: 14
  outcome: CO1
  level: L4
  use: gear.worm
  given: {power: 6 kW, speed: 1440 rpm, ratio: 18}
  expect: {m: 6 mm, z_g: 54, b: 44 mm, S_b: 7790.2 N, S_w: 5916.2 N, eta: 86.24 %, rise: 25.621 K}
  vary: {power: 4 to 10 kW step 1, speed: [960 rpm, 1440 rpm], ratio: [14, 16, 18, 20]}

- id: worm-drive-for-given-centres
  title: Worm drive for given centres
  question: >
    A hardened steel worm with {{ z_p }} starts transmits {{ power }} at {{ speed }} to a phosphor-bronze wheel, with
    a speed ratio of {{ ratio }}. The centre distance is to be about {{ x }}. The static stress of the wheel is
    {{ sigma_g }} and the load-stress factor {{ K }}. Design the drive, and find its efficiency.
  marks: 10
  outcome: CO1
  level: L4
  use: gear.worm
  given: {z_p: 3, power: 7.5 kW, speed: 1200 rpm, ratio: 15, x: 210 mm, sigma_g: 84 MPa, K: 0.55 MPa}
  find: [m, z_g, d_p, d_g, x_actual, b, eta]
  expect: {m: 8 mm, S_b: 13538 N, S_w: 11880 N, eta: 85.72 %}
  vary: {power: 5 to 9 kW step 0.5, ratio: [14, 15, 16], x: [200 mm, 210 mm, 260 mm]}

- id: worm-rated-power
  title: Rating and heating of a worm drive
  question: >
    A worm with {{ z_p }} starts runs at {{ speed }} and drives a wheel with {{ z_g }} teeth. The module is {{ m }}
    and the diametral quotient {{ q }}. The static stress of the wheel is {{ sigma_g }} and the load-stress factor
    {{ K }}. The housing has a cooling area of {{ A }} and a heat transfer coefficient of {{ C_h }}. Find the power
    that the teeth can transmit, and the efficiency and the temperature rise at that power.
  marks: 10
  outcome: CO1
  level: L3
  use: gear.worm
  given: {z_p: 2, speed: 720 rpm, z_g: 48, m: 6 mm, q: 10, sigma_g: 84 MPa, K: 0.55 MPa, A: 0.8 m^2,
    C_h: 20 W/(m^2*K)}
  find: [power, eta, rise]
  expect: {S_b: 8745.8 N, S_w: 6969.6 N, power: 3.153 kW, eta: 68.9 %, rise: 61.286 K}
  vary: {speed: [600 rpm, 720 rpm, 960 rpm], z_g: 40 to 56 step 4, A: [0.8 m^2, 0.9 m^2, 1 m^2]}
