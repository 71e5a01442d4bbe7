# Figures from public notes on Bhandari, Khurmi and Jindal, and from a separate, model-written calculation.

- id: brake-block-effort-both-ways
  use: brake.block
  given: {T: 250 N*m, mu: 0.35, R: 200 mm, a: 200 mm, c: 50 mm, l: 500 mm}
  expect: {R_N: 3571.4 N, P: 1303.57 N, P_reversed: 1553.57 N, R_pin: 2589.5 N}

- id: brake-block-double-spring-force
  use: brake.block
  given: {blocks: 2, T: 1400 N*m, R: 175 mm, arc: 100 deg, mu: 0.4, p: 0.3 MPa, l: 450 mm, a: 200 mm, c: 135 mm}
  expect: {mu_eq: 0.44894, P: 3596.3 N, F_t1: 5212.1 N, F_t2: 2787.9 N, b: 144.34 mm}

- id: brake-block-long-shoe-torque
  use: brake.block
  given: {P: 700 N, R: 125 mm, arc: 90 deg, mu: 0.35, l: 450 mm, a: 200 mm, c: 50 mm, p: 0.4 MPa}
  expect: {mu_eq: 0.38508, F_t: 671.1 N, T: 83887 N*mm, b: 24.647 mm say 25 mm}

- id: brake-block-friction-opposes
  use: brake.block
  given: {P: 400 N, R: 160 mm, arc: 45 deg, mu: 0.3, l: 750 mm, a: 300 mm, c: -40 mm, speed: 300 rpm}
  expect: {R_N: 961.54 N, T: 46154 N*mm, power: 1.45 kW, P_reversed: 369.23 N}

- id: brake-band-torque-from-strength
  use: brake.band
  given: {b: 100 mm, t: 3 mm, sigma_t: 50 MPa, mu: 0.25, R: 300 mm, theta: 240 deg, a_slack: 200 mm, a_tight: 50 mm,
          l: 950 mm}
  expect: {T_1: 15000 N, T_2: 5263.8 N, P: 318.69 N, T: 2920860 N*mm, p_max: 0.5 N/mm^2}

- id: brake-band-simple-from-strength
  use: brake.band
  given: {b: 60 mm, t: 2 mm, sigma_t: 60 MPa, mu: 0.3, R: 250 mm, theta: 270 deg, speed: 200 rpm}
  expect: {T_2: 1751.3 N, T: 1362172 N*mm, power: 28.529 kW}

- id: brake-band-with-blocks
  use: brake.band
  given: {blocks: 12, arc: 15 deg, R: 500 mm, power: 225 kW, speed: 240 rpm, mu: 0.4, a_slack: 150 mm, a_tight: 30 mm,
          l: 500 mm}
  expect: {tension_ratio: 3.55, T_1: 24920 N, T_2: 7020 N, P: 615.37 N}

- id: brake-band-with-blocks-torque
  use: brake.band
  given: {blocks: 14, arc: 20 deg, R: 400 mm, mu: 0.25, P: 250 N, a_slack: 120 mm, l: 800 mm}
  expect: {tension_ratio: 3.4387, T_1: 5731.1 N, T: 1625790 N*mm}

- id: brake-band-additive-torque
  use: brake.band
  given: {P: 300 N, R: 250 mm, theta: 210 deg, mu: 0.25, a_slack: 60 mm, a_tight: -60 mm, l: 700 mm, t: 2 mm,
          sigma_t: 55 MPa}
  expect: {T_1: 2500 N, T: 375003 N*mm, P_reversed: 300 N, b: 22.727 mm say 23 mm}

- id: brake-band-self-locking
  use: brake.band
  given: {T: 500 N*m, R: 200 mm, theta: 270 deg, mu: 0.35, a_slack: 100 mm, a_tight: 40 mm, l: 600 mm}
  expect: {P: -107.19 N, P_reversed: 476.14 N}

- id: brake-disc-pad-angle
  use: brake.disc
  given: {T: 1500 N*m, R_o: 150 mm, R_i: 100 mm, mu: 0.35, p: 2 MPa}
  expect: {R_f: 126.67 mm, theta: 77.543 deg say 78 deg, P: 16917 N}

- id: brake-disc-round-pad-radius
  use: brake.disc
  given: {pad: round, T: 1500 N*m, pads: 6, mu: 0.35, p: 2 MPa, R_over_e: 0.2}
  expect: {R: 28.626 mm say 29 mm, R_f: 140.55 mm, P: 5082.1 N}

- id: brake-disc-round-pad-radius-wide
  use: brake.disc
  given: {pad: round, T: 400 N*m, mu: 0.4, p: 1.5 MPa, R_over_e: 0.25}
  expect: {R: 30.198 mm say 31 mm, R_f: 119.44 mm, P: 4186.1 N}

- id: brake-disc-capacity
  use: brake.disc
  given: {R_o: 140 mm, R_i: 90 mm, theta: 60 deg, mu: 0.4, p: 1.5 MPa}
  expect: {R_f: 116.81 mm, P: 9032.1 N, T: 844041 N*mm}

- id: brake-disc-pressure
  use: brake.disc
  given: {T: 900 N*m, R_o: 160 mm, R_i: 110 mm, theta: 50 deg, mu: 0.38, pads: 4}
  expect: {P: 4336.4 N, p: 0.73617 N/mm^2}

- id: brake-disc-round-pressure
  use: brake.disc
  given: {pad: round, T: 220 N*m, R: 18 mm, e: 120 mm, mu: 0.32}
  expect: {P: 2934.1 N, p: 2.8826 N/mm^2}

# R² δ(R/130) = 400 000/(2 x 0.4 x 1.5 x π x 130), by bisection on the table.
- id: brake-disc-round-pad-at-a-distance
  use: brake.disc
  given: {pad: round, T: 400 N*m, mu: 0.4, p: 1.5 MPa, e: 130 mm}
  expect: {R: 29.06 mm say 30 mm}
