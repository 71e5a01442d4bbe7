- id: single-block-effort
  title: Effort of a single block brake
  question: >
    A single block brake holds a torque of {{ T }} on a drum of radius {{ R }}. From the fulcrum, the normal reaction
    acts at {{ a }} and the effort at {{ l }}. The friction force passes {{ c }} from the fulcrum, and helps the effort.
    The coefficient of friction is {{ mu }}. Find the effort for each direction of rotation, and the reaction at the fulcrum in the first case. Check whether the brake is self-locking.
  marks: 7
  outcome: CO3
  level: L3
  use: brake.block
  given: {T: 200 N*m, R: 160 mm, a: 250 mm, l: 700 mm, c: 40 mm, mu: 0.3}
  find: [P, P_reversed, R_pin]
  expect: {P: 1416.7 N, P_reversed: 1559.5 N, R_pin: 3020.8 N}
  vary: {T: 150 to 300 N*m step 10, l: 600 to 800 mm step 50, mu: [0.25, 0.3, 0.35]}

- id: long-block-torque
  title: Torque of a long block
  question: >
    A long block subtends {{ arc }} on a brake drum of radius {{ R }}. An effort of {{ P }} acts at {{ l }} from the
    fulcrum, and the normal reaction at {{ a }}. The friction force has an arm of {{ c }}, and helps the effort. The
    coefficient of friction is {{ mu }}. Find the braking torque, and the block width for a bearing pressure of {{ p }}.
  marks: 5
  outcome: CO3
  level: L3
  use: brake.block
  given: {arc: 90 deg, R: 150 mm, P: 600 N, l: 550 mm, a: 220 mm, c: 45 mm, mu: 0.3, p: 0.2 MPa}
  expect: {mu_eq: 0.33006, T: 79.641 N*m, b: 37.92 mm say 38 mm}
  vary: {P: 500 to 900 N step 50, arc: [80 deg, 90 deg, 100 deg], R: [125 mm, 150 mm, 175 mm]}

- id: double-block-brake
  title: Spring force of a double block brake
  question: >
    A spring-applied double block brake must hold {{ T }} on a drum of radius {{ R }}. On each lever the spring
    acts at {{ l }} from the fulcrum, the normal reaction at {{ a }} and the friction force at {{ c }}. Each block
    subtends {{ arc }}, and the coefficient of friction is {{ mu }}. Find the spring force, and the block width for a
    bearing pressure of {{ p }}.
  marks: 7
  outcome: CO3
  level: L3
  use: brake.block
  given: {blocks: 2, T: 1100 N*m, R: 200 mm, l: 520 mm, a: 240 mm, c: 150 mm, arc: 110 deg, mu: 0.35, p: 0.3 MPa}
  expect: {P: 2966 N, F_t1: 3439.3 N, F_t2: 2060.7 N, b: 87.24 mm say 90 mm}
  vary: {T: 800 to 1400 N*m step 50, arc: [90 deg, 100 deg, 110 deg], mu: [0.3, 0.35, 0.4]}
  meanings: {P: Spring force}

- id: simple-band-brake
  title: Design of a simple band brake
  question: >
    A simple band brake absorbs {{ power }} at {{ speed }}, on a drum of diameter {{ D }}. The angle of lap is
    {{ theta }}, and the coefficient of friction is {{ mu }}. The tight side is fixed at the fulcrum, and the slack side
    has an arm of {{ a_slack }}. Find the effort at {{ l }} from the fulcrum, and the effort with the drum reversed.
    Design the band, which is {{ t }} thick, for a permissible tensile stress of {{ sigma_t }}.
  marks: 7
  outcome: CO3
  level: L3
  use: brake.band
  given: {power: 20 kW, speed: 240 rpm, D: 500 mm, theta: 225 deg, mu: 0.25, a_slack: 100 mm, l: 750 mm, t: 2 mm,
          sigma_t: 55 MPa}
  expect: {T_1: 5090.2 N, T_2: 1907.1 N, P: 254.27 N, P_reversed: 678.69 N, b: 46.27 mm say 48 mm}
  vary: {power: 15 to 30 kW step 1, theta: [210 deg, 225 deg, 240 deg], l: 700 to 900 mm step 50}

- id: differential-band-brake
  title: Is a differential brake self-locking?
  question: >
    A differential band brake holds {{ T }} on a drum of radius {{ R }}. The angle of lap is {{ theta }}, and the
    coefficient of friction is {{ mu }}. The ends of the band are on opposite sides of the fulcrum. The slack side
    opposes the effort with an arm of {{ a_slack }}, and the tight side has an arm of {{ a_tight }}. Find the effort at
    {{ l }} from the fulcrum for each direction of rotation, and check whether the brake is self-locking.
  marks: 7
  outcome: CO3
  level: L4
  use: brake.band
  given: {T: 450 N*m, R: 200 mm, theta: 210 deg, mu: 0.35, a_slack: 120 mm, a_tight: 40 mm, l: 600 mm}
  expect: {P: -34.916 N, P_reversed: 565.08 N}
  vary: {T: 300 to 600 N*m step 25, a_tight: [20 mm, 25 mm, 40 mm, 45 mm], l: [500 mm, 600 mm, 700 mm]}

- id: band-and-block-brake
  title: Band and block brake
  question: >
    A band is lined with {{ blocks }} blocks, each subtending {{ arc }} at the centre. The radius of the drum, taken
    over the blocks, is {{ R }}, and the coefficient of friction is {{ mu }}. The slack and tight sides are fixed on
    opposite sides of the fulcrum, with arms of {{ a_slack }} and {{ a_tight }}; the tight side helps the effort. For an
    effort of {{ P }} at {{ l }} from the fulcrum, find the braking torque and the power absorbed at {{ speed }}.
  marks: 7
  outcome: CO3
  level: L3
  use: brake.band
  given: {blocks: 14, arc: 15 deg, R: 400 mm, mu: 0.3, a_slack: 140 mm, a_tight: 25 mm, P: 300 N, l: 800 mm,
          speed: 200 rpm}
  expect: {tension_ratio: 3.0236, T: 3016.1 N*m, power: 63.17 kW}
  vary: {blocks: [12, 13, 14], P: 200 to 400 N step 25, R: [350 mm, 400 mm, 450 mm]}

- id: band-strength-capacity
  title: Torque that a band can hold
  question: >
    The steel band of a brake is {{ b }} wide and {{ t }} thick, and its permissible tensile stress is {{ sigma_t }}. It
    laps {{ theta }} of a drum of radius {{ R }}, and the coefficient of friction is {{ mu }}. Find the tensions, the
    torque that the brake can hold and the maximum pressure on the drum.
  marks: 5
  outcome: CO3
  level: L3
  use: brake.band
  given: {b: 80 mm, t: 3 mm, sigma_t: 50 MPa, theta: 250 deg, R: 300 mm, mu: 0.25}
  expect: {T_2: 4031.2 N, T: 2390.6 N*m, p_max: 0.5 MPa}
  vary: {b: 60 to 100 mm step 10, theta: 220 to 270 deg step 10, R: [250 mm, 300 mm, 350 mm]}

- id: disc-brake-annular-pads
  title: Disc brake with annular pads
  question: >
    A calliper disc brake with {{ pads }} annular pads is to give a torque of {{ T }}. The outer and inner radii of the
    pads are {{ R_o }} and {{ R_i }}. The average pressure is {{ p }}, and the coefficient of friction is {{ mu }}. Find
    the axial force on each pad, and the angle that it must subtend.
  marks: 5
  outcome: CO3
  level: L3
  use: brake.disc
  given: {pad: annular, pads: 2, T: 1000 N*m, R_o: 145 mm, R_i: 100 mm, p: 1.8 MPa, mu: 0.35}
  expect: {R_f: 123.88 mm, P: 11532 N, theta: 66.59 deg say 67 deg}
  vary: {T: 700 to 1300 N*m step 50, R_o: [140 mm, 145 mm, 150 mm], p: [1.5 MPa, 1.8 MPa, 2 MPa]}

- id: disc-brake-round-pads
  title: Disc brake with round pads
  question: >
    A disc brake has {{ pads }} round pads, and is to give a torque of {{ T }}. The radius of a pad is {{ R_over_e }} of
    the distance of its centre from the axis. The average pressure is {{ p }}, and the coefficient of friction is
    {{ mu }}. Find the radius of the pads, their distance from the axis and the axial force on each.
  marks: 5
  outcome: CO3
  level: L3
  use: brake.disc
  given: {pad: round, pads: 4, T: 900 N*m, R_over_e: 0.2, p: 2 MPa, mu: 0.35}
  find: [R, e, P]
  expect: {R: 27.64 mm say 28 mm, e: 140 mm, P: 4737.3 N}
  vary: {T: 600 to 1400 N*m step 50, R_over_e: [0.2, 0.25, 0.3], p: [1.5 MPa, 2 MPa]}
