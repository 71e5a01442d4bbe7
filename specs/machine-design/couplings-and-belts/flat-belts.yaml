- id: belt-on-unlike-pulleys
  title: Belt on two unlike pulleys
  question: >
    An open belt, {{ t }} thick, transmits {{ power }} from a pulley of {{ d_1 }} diameter at {{ speed }} to a shaft
    that runs at {{ speed_2 }}. The centres are {{ x }} apart. The coefficient of friction is {{ mu }} on the smaller
    pulley and {{ mu_2 }} on the larger. The belt weighs {{ density }}, and its permissible stress is {{ sigma_t }}.
    Find the diameter of the driven pulley and the width of the belt.
  marks: 7
  outcome: CO4
  level: L3
  use: belt.flat
  given: {drive: open, power: 11 kW, d_1: 280 mm, speed: 960 rpm, speed_2: 320 rpm, x: 2.5 m, mu: 0.35, mu_2: 0.25,
          t: 8 mm, density: 9.7 kN/m^3, sigma_t: 2.2 MPa}
  find: [d_2, b]
  expect: {d_2: 840 mm, theta: 167.14 deg, ratio: 2.3199, T_1: 1373.7 N, b: 85.68 mm say 90 mm}
  vary: {power: [7.5 kW, 11 kW, 15 kW], d_1: [250 mm, 280 mm, 315 mm], speed_2: [320 rpm, 384 rpm, 480 rpm],
         mu_2: [0.22, 0.25, 0.3]}

- id: belt-from-makers-rating
  title: Belt from a maker's rating
  question: >
    An open fabric belt of {{ plies }} plies transmits {{ power }} from a pulley of {{ d_1 }} diameter at {{ speed }}
    to one of {{ d_2 }} diameter, {{ x }} away. The belt is rated at {{ rating }} of width per ply at 10 m/s. Take a
    service factor of {{ service_factor }}, an arc of contact factor of {{ K_arc }} and a small pulley factor of
    {{ K_pulley }}. Find the length and the width of the belt.
  marks: 5
  outcome: CO4
  level: L3
  use: belt.flat
  given: {drive: open, power: 15 kW, d_1: 250 mm, speed: 1440 rpm, d_2: 750 mm, x: 2 m, plies: 4, rating: 0.023 kW/mm,
          service_factor: 1.2, K_arc: 1.08, K_pulley: 0.9}
  expect: {L: 5602 mm, v: 18.85 m/s, b: 124.56 mm say 125 mm}
  vary: {power: [7.5 kW, 11 kW, 15 kW, 18.5 kW], speed: [960 rpm, 1440 rpm], service_factor: [1.2, 1.3, 1.5]}
