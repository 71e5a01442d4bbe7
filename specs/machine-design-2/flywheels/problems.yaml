- id: flywheel-multi-cylinder
  title: Rim from a turning-moment diagram
  question: >
    The areas between the torque curve of a multi-cylinder engine and the mean torque line, taken in order, are
    {{ areas }}. The scales are 1 mm to {{ torque_scale }} and 1 mm to {{ angle_scale }}. The mean speed is {{ speed }}, and
    the coefficient of fluctuation of speed is {{ C_s }}. Design the rim of a cast iron flywheel, of density {{ density }},
    for a permissible tensile stress of {{ sigma_t }}. Its width is twice its thickness. Neglect the hub and arms.
  marks: 10
  outcome: CO5
  level: L3
  use: flywheel.design
  given: {areas: [-40, 380, -260, 300, -320, 240, -300], torque_scale: 450 N*m, angle_scale: 4 deg, speed: 600 rpm,
          C_s: 0.03, density: 7250 kg/m^3, sigma_t: 6 MPa}
  expect: {dE: 13195 J, I: 111.4 kg*m^2, D: 915.7 mm say 915 mm, m: 532.3 kg, t: 113 mm say 115 mm, b: 230 mm}
  vary: {torque_scale: 300 to 500 N*m step 50, speed: 450 to 650 rpm step 50, C_s: [0.02, 0.03, 0.04]}

- id: flywheel-oil-engine
  title: Flywheel of a four-stroke engine
  question: >
    A four-stroke oil engine develops {{ power }} at {{ speed }}. The coefficient of fluctuation of energy is {{ C_E }}, and
    that of speed is to be {{ C_s }}. The flywheel's rim has a mean diameter of {{ D }}, and supplies {{ rim_share }} of the
    moment of inertia. Design the rim, with its width twice its thickness, and check it for a permissible tensile
    stress of {{ sigma_t }}.
  marks: 7
  outcome: CO5
  level: L3
  use: flywheel.design
  given: {power: 30 kW, speed: 360 rpm, revolutions: 2, C_E: 0.7, C_s: 0.025, D: 1400 mm, rim_share: 90 %, sigma_t: 6 MPa}
  expect: {E: 10000 J, dE: 7000 J, I: 197 kg*m^2, m: 361.9 kg, t: 75.59 mm say 80 mm, b: 160 mm, sigma_hoop: 5.014 MPa}
  vary: {power: 20 to 45 kW step 5, speed: 300 to 380 rpm step 20, C_s: [0.02, 0.025, 0.03]}

- id: flywheel-punching-press
  title: Flywheel of a punching press
  question: >
    A press needs {{ E }} to punch each hole, and the punching takes {{ share }} of its cycle. The motor supplies energy at
    a uniform rate. The flywheel's speed may fall from {{ speed_max }} to {{ speed_min }}, and the mean diameter of its rim is
    {{ D }}. Find the mass of the rim, and its section if the width is twice the thickness.
  marks: 7
  outcome: CO5
  level: L3
  use: flywheel.design
  given: {E: 12 kJ, share: 20 %, speed_max: 240 rpm, speed_min: 210 rpm, D: 1100 mm}
  find: [m, t, b]
  expect: {dE: 9600 J, C_s: 0.1333, I: 129.7 kg*m^2, m: 428.7 kg, t: 92.82 mm say 95 mm, b: 190 mm}
  vary: {E: 8 to 16 kJ step 1, share: 10 to 25 % step 5, D: 1000 to 1400 mm step 100}

- id: flywheel-range-of-speed
  title: Range of speed with a given wheel
  question: >
    An engine runs at a mean speed of {{ speed }}. Its flywheel has a mass of {{ m }} and a radius of gyration of {{ k }}. The
    areas between the torque curve and the mean torque line, taken in order, are {{ areas }}. The scales are 1 mm to
    {{ torque_scale }} and 1 mm to {{ angle_scale }}. Find the coefficient of fluctuation of speed, and the maximum and
    minimum speeds.
  marks: 7
  outcome: CO5
  level: L4
  use: flywheel.design
  given: {speed: 420 rpm, m: 400 kg, k: 500 mm, areas: [310, -420, 250, -330, 290, -100], torque_scale: 250 N*m,
          angle_scale: 5 deg}
  find: [C_s, speed_max, speed_min]
  expect: {dE: 10908 J, I: 100 kg*m^2, C_s: 0.05639, speed_max: 431.84 rpm, speed_min: 408.16 rpm}
  vary: {speed: 400 to 600 rpm step 20, m: 400 to 600 kg step 50, torque_scale: [150 N*m, 200 N*m, 250 N*m]}
