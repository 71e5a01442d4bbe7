- id: v-belt-compressor
  title: V-belt drive for a compressor
  question: >
    Design a V-belt drive from a motor of {{ power }}, running at {{ speed }}, to a compressor that is to run at
    {{ speed_2 }}. The centre distance is about {{ x }}, and the service factor is {{ service_factor }}.
  marks: 10
  outcome: CO4
  level: L3
  use: belt.v
  given: {power: 18.5 kW, speed: 1440 rpm, speed_2: 480 rpm, x: 750 mm, service_factor: 1.2}
  expect: {section: C, d_2: 600 mm, L: 2810 mm say 2901 mm, x_actual: 797.1 mm, theta: 150.9 deg, T_1: 435.6 N,
           power_belt: 5.7 kW, n: 3.895 say 4}
  vary: {power: [15 kW, 18.5 kW, 22 kW, 30 kW], speed_2: [400 rpm, 480 rpm, 600 rpm, 720 rpm], x: 750 to 1000 mm step 50}

- id: v-belts-needed
  title: Number of V-belts
  question: >
    V-belts transmit {{ power }} from a pulley of {{ d_1 }} diameter, running at {{ speed }}, to one of {{ d_2 }}. The
    centres are {{ x }} apart, and the groove angle is {{ groove }}. Each belt has an area of {{ A }}, a density of
    {{ density }} and a permissible tensile stress of {{ sigma_t }}. The coefficient of friction is {{ mu }}. Find the
    length of a belt, the power per belt and the number of belts.
  marks: 7
  outcome: CO4
  level: L3
  use: belt.v
  given: {power: 45 kW, d_1: 300 mm, speed: 960 rpm, d_2: 900 mm, x: 1500 mm, groove: 36 deg, A: 350 mm^2,
          density: 1100 kg/m^3, sigma_t: 2.2 MPa, mu: 0.28}
  expect: {L: 4945 mm, theta: 156.9 deg, T_c: 87.55 N, T_1: 682.5 N, power_belt: 9.431 kW, n: 4.772 say 5}
  vary: {power: 30 to 60 kW step 5, d_2: 600 to 1000 mm step 100, x: 1200 to 1800 mm step 100}

- id: v-belt-best-speed
  title: Maximum power of V-belts
  question: >
    A drive has {{ n }} V-belts, each with a mass of {{ mass }} and a maximum permissible tension of {{ T_max }}. The angle
    of wrap is {{ theta }}, the groove angle {{ groove }} and the coefficient of friction {{ mu }}. Find the belt speed for
    maximum power, and that power. At what speed must the driving pulley, of {{ d_1 }} diameter, then run?
  marks: 5
  outcome: CO4
  level: L3
  use: belt.v
  given: {n: 3, mass: 0.4 kg/m, T_max: 750 N, theta: 165 deg, groove: 36 deg, mu: 0.2, d_1: 320 mm}
  find: [v_best, power, speed_best]
  expect: {v_best: 25 m/s, T_2: 77.54 N, power: 31.69 kW, speed_best: 1492 rpm}
  vary: {n: 2 to 5, T_max: 600 to 850 N step 50, theta: 150 to 170 deg step 5}

- id: v-belts-from-rating
  title: V-belts from a maker's rating
  question: >
    A fan takes {{ power }} through V-belts of section {{ section }}, with a service factor of {{ service_factor }}. The
    driving pulley is {{ d_1 }} in diameter, the speed ratio is {{ ratio }} and the centre distance is about {{ x }}. The
    maker rates one belt at {{ rating }}, with factors of {{ K_arc }} for the arc of contact and {{ K_length }} for the
    length. Find the standard pitch length, the actual centre distance and the number of belts.
  marks: 5
  outcome: CO4
  level: L3
  use: belt.v
  given: {power: 11 kW, section: B, service_factor: 1.3, d_1: 180 mm, ratio: 2.5, x: 800 mm, rating: 4.4 kW, K_arc: 0.95,
          K_length: 1.04}
  find: [L, x_actual, n]
  expect: {L: 2612.4 mm say 2710 mm, x_actual: 849.5 mm, power_belt: 4.347 kW, n: 3.289 say 4}
  vary: {power: [7.5 kW, 9.3 kW, 11 kW], service_factor: [1.1, 1.2, 1.3], x: 750 to 850 mm step 25}

- id: chain-for-conveyor
  title: Selection of a roller chain
  question: >
    Design a roller chain drive to transmit {{ power }} from a motor at {{ speed }} to a conveyor shaft at {{ speed_2 }}. The
    driving sprocket has {{ z_1 }} teeth, and the centre distance is about {{ x }}. Take a factor of safety of {{ fos }},
    and a service factor of {{ service_factor }}.
  marks: 10
  outcome: CO4
  level: L3
  use: chain.roller
  given: {power: 11 kW, speed: 960 rpm, speed_2: 320 rpm, z_1: 23, x: 700 mm, fos: 11, service_factor: 1.5}
  expect: {chain: 12B, z_2: 69, D_1: 139.9 mm, D_2: 418.6 mm, fos_actual: 18.48, links: 120.95 say 122, x_actual: 710.2 mm}
  vary: {power: [7.5 kW, 9.3 kW, 11 kW, 15 kW], speed_2: [320 rpm, 400 rpm, 480 rpm], z_1: [21, 23, 25], x: 650 to 800 mm step 50}

- id: duplex-chain-rating
  title: Check on a duplex chain
  question: >
    A {{ chain }} chain of {{ strands }} strands transmits {{ power }}, with a service factor of {{ service_factor }}. The driving
    sprocket has {{ z_1 }} teeth and runs at {{ speed }}. The speed ratio is {{ ratio }}, and the centre distance about {{ x }}.
    The maker rates one strand at {{ rating }}, with a multiple strand factor of {{ K_1 }} and a tooth correction factor of
    {{ K_2 }}. Check the rating, and find the factor of safety, the number of links and the actual centre distance.
  marks: 7
  outcome: CO4
  level: L4
  use: chain.roller
  given: {chain: 10B, strands: 2, power: 12 kW, service_factor: 1.3, z_1: 21, speed: 1000 rpm, ratio: 2.5, x: 600 mm,
          rating: 8 kW, K_1: 1.7, K_2: 1.26}
  find: [rating_needed, fos_actual, links, x_actual]
  expect: {rating_needed: 7.283 kW, z_2: 52.5 say 53, fos_actual: 20.74, links: 113.28 say 114, x_actual: 605.8 mm}
  vary: {power: 9 to 13 kW step 1, ratio: [2, 2.5, 3], x: 500 to 750 mm step 50}

- id: chain-safe-power
  title: Power of a given chain
  question: >
    A single-strand {{ chain }} roller chain is driven by a sprocket of {{ z_1 }} teeth at {{ speed }}. Find the pitch diameter
    of the sprocket, and the power that the chain can transmit with a factor of safety of {{ fos }} on its breaking load.
  marks: 5
  outcome: CO4
  level: L3
  use: chain.roller
  given: {chain: 16B, strands: 1, z_1: 19, speed: 400 rpm, fos: 12}
  expect: {D_1: 154.3 mm, v: 3.217 m/s, P_t: 5000 N, power: 16.09 kW}
  vary: {z_1: [17, 19, 21, 23], speed: 300 to 600 rpm step 50, fos: 10 to 14}

- id: mine-hoist-rope
  title: Rope for a mine hoist
  question: >
    Select a 6 × 19 wire rope to lift {{ W }} from a mine {{ depth }} deep, with an acceleration of {{ a }}. Take the design
    load as {{ design_factor }} times the load lifted, and the sheave as {{ D_over_d }} times the rope's diameter. Find the
    factors of safety at uniform speed, during acceleration and at starting.
  marks: 10
  outcome: CO4
  level: L3
  use: rope.wire
  given: {W: 45 kN, depth: 250 m, a: 1.2 m/s^2, design_factor: 14, D_over_d: 80}
  expect: {d: 32.54 mm say 34 mm, W_b: 29058 N, W_a: 6788 N, fos_running: 8.135, fos_accelerating: 7.531, fos_starting: 4.912}
  vary: {W: 30 to 60 kN step 5, depth: 150 to 350 m step 50, a: 0.8 to 1.5 m/s^2 step 0.1}

- id: lift-ropes
  title: Ropes for a lift
  question: >
    A loaded lift weighs {{ W }}, and hangs from {{ ropes }} wire ropes of 6 × 19 construction. It travels {{ depth }}, and
    accelerates at {{ a }}. The sheave is {{ D_over_d }} times the rope's diameter. Find the diameter of the ropes for a factor of
    safety of {{ fos }} during acceleration, allowing for bending and for their own weight.
  marks: 7
  outcome: CO4
  level: L3
  use: rope.wire
  given: {W: 24 kN, ropes: 4, depth: 45 m, a: 1 m/s^2, D_over_d: 50, fos: 10}
  find: [d, D, fos_accelerating]
  expect: {d: 19.45 mm say 20 mm, D: 1000 mm, fos_accelerating: 10.16}
  vary: {W: 16 to 30 kN step 2, depth: 30 to 60 m step 5, fos: [8, 9, 10]}

- id: crane-rope-safety
  title: Safety of a crane rope
  question: >
    A crane lifts {{ W }} on a 6 × 19 wire rope of {{ d }} diameter, which passes over a sheave of {{ D }} diameter. The hanging
    length is {{ depth }}, and the acceleration {{ a }}. Find the factors of safety at uniform speed, during acceleration
    and at starting.
  marks: 7
  outcome: CO4
  level: L4
  use: rope.wire
  given: {W: 25 kN, d: 22 mm, D: 800 mm, depth: 30 m, a: 0.8 m/s^2}
  expect: {W_B: 287980 N, W_b: 26766 N, fos_running: 5.507, fos_accelerating: 5.296, fos_starting: 3.701}
  vary: {W: 15 to 25 kN step 1, d: [20 mm, 22 mm, 24 mm], D: 800 to 1100 mm step 100}
