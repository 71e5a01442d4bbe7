# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: k11-3
  use: bolt.direct
  given: {P: 60 kN, sigma_t: 100 MPa}
  expect: {d_c: 27.64 mm say 28.706 mm, size: M33}

- id: k11-8
  use: bolt.preload
  given: {D: 300 mm, pressure: 0.7 MPa, n: 12, K: 0.5, sigma_t: 100 MPa, core_ratio: 0.84}
  expect: {P_2: 4124 N, size: M52}

- id: k11-12
  use: bolt.bracket
  given: {load: parallel, P: 30 kN, e: 500 mm, distances: [80, 80, 250, 250], sigma_t: 60 MPa}
  expect: {F_direct: 7500 N, F_tilt: 27215 N, F_eq: 34715 N, d_c: 27.14 mm, size: M33}

- id: k11-17
  use: bolt.circular-base
  given: {P: 100 kN, e: 5 m, n: 8, a: 1 m, b: 800 mm, sigma_t: 100 MPa}
  expect: {F_max: 68180 N, d_c: 29.46 mm, size: M36}

# Answers from a separate, model-written calculation.

- id: bolt-direct-shear-fine-1
  use: bolt.direct
  given: {V: 48 kN, n: 5, series: fine, tau: 75 N/mm^2}
  expect: {d: 12.766 mm say 14 mm, size: M14}

- id: bolt-preload-ordinary-cover-size-1
  use: bolt.preload
  given: {D: 325 mm, pressure: 1.9 N/mm^2, n: 8, preload: ordinary, sigma_t: 110 N/mm^2, K: 0.2}
  expect: {P_2: 19702 N, P_1: 38340 N, P_bolt: 42280 N, size: M27, d: 27 mm, d_c: 23.319 mm}

- id: bolt-eccentric-size-at-angle-1
  use: bolt.eccentric
  given: {points: [[0, 0], [0, 120], [0, 240], [0, 360]], P: 30 kN, angle: 45 deg, at: [325, 150], tau: 80 MPa}
  expect: {x_G: 0 mm, y_G: 180 mm, e: 208.6 mm, F_direct: 7500 N, F_max: 21609 N, A_c: 270.11 mm^2, size: M22,
           d: 22 mm, d_c: 18.545 mm say 18.933 mm}

- id: bolt-eccentric-stress-e-down-1
  use: bolt.eccentric
  given: {points: [[0, 0], [0, 80], [60, 0], [60, 80], [120, 0], [120, 80]], P: 8 kN, e: 400 mm, size: M24}
  expect: {x_G: 60 mm, y_G: 40 mm, F_direct: 1333.3 N, F_max: 10750 N, d: 24 mm, d_c: 20.319 mm, tau: 33.151 N/mm^2}

- id: bolt-bracket-perpendicular-tresca-stress-1
  use: bolt.bracket
  given: {load: perpendicular, P: 24 kN, e: 525 mm, distances: [35, 35, 275, 275], theory: tresca, size: M36}
  expect: {F_direct: 6000 N, F_tilt: 22544 N, F_eq: 12769 N, d: 36 mm, d_c: 31.093 mm, tau: 16.817 N/mm^2}

- id: bolt-circular-base-worst-size-1
  use: bolt.circular-base
  given: {P: 45 kN, e: 1800 mm, n: 4, a: 450 mm, b: 400 mm, position: worst, sigma_t: 110 N/mm^2}
  expect: {F_max: 45697 N, A_c: 415.43 mm^2, size: M27, d: 27 mm, d_c: 22.999 mm say 23.319 mm}
