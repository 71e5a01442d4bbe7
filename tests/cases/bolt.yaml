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

# The remaining modes and options; answers from a separate, model-written calculation.

- id: bolt-direct-tension-shear-rankine
  use: bolt.direct
  given: {P: 36000 N, V: 15000 N, n: 3, sigma_t: 90 MPa}
  expect: {F_eq: 13810 N, A_c: 153.45 mm^2, d_c: 13.978 mm say 14.933 mm, d: 18 mm, size: M18}

- id: bolt-direct-tension-shear-tresca-stress
  use: bolt.direct
  given: {P: 36000 N, V: 15000 N, n: 3, theory: tresca, size: M16, series: fine}
  expect: {F_eq: 7810.2 N, d: 16 mm, d_c: 14.16 mm, tau: 49.596 MPa}

- id: bolt-direct-core-ratio
  use: bolt.direct
  given: {P: 42000 N, S_yt: 380 MPa, fos: 4, core_ratio: 0.8, uniform_strength: true}
  expect: {A_c: 442.11 mm^2, d_c: 23.726 mm say 24 mm, d: 30 mm, size: M30, d_hole: 18 mm}

- id: bolt-direct-shear-stress
  use: bolt.direct
  given: {V: 30000 N, n: 2, size: M20}
  expect: {d: 20 mm, tau: 47.746 MPa}

- id: bolt-direct-shear-uniform
  use: bolt.direct
  given: {V: 22000 N, tau: 50 MPa, uniform_strength: true}
  expect: {d: 23.669 mm say 24 mm, size: M24, d_hole: 12.773 mm}

- id: bolt-preload-tightening-alone
  use: bolt.preload
  given: {size: M24}
  expect: {P_2: 0 N, P_1: 68160 N, P_bolt: 68160 N, d: 24 mm, d_c: 20.319 mm, sigma_t: 210.2 MPa}

- id: bolt-preload-force-size
  use: bolt.preload
  given: {P: 60000 N, n: 4, preload: 18000 N, gasket: hard-copper, sigma_t: 120 MPa}
  expect: {P_2: 15000 N, P_1: 18000 N, P_bolt: 25500 N, A_c: 212.5 mm^2, d_c: 16.449 mm say 16.933 mm, d: 20 mm,
           size: M20}

- id: bolt-preload-force-stress
  use: bolt.preload
  given: {P: 9000 N, preload: 12000 N, K: 1, size: M16, core_ratio: 0.84}
  expect: {P_2: 9000 N, P_1: 12000 N, P_bolt: 21000 N, d: 16 mm, d_c: 13.44 mm, sigma_t: 148.02 MPa}

- id: bolt-preload-metal-fine
  use: bolt.preload
  given: {D: 200 mm, pressure: 2 MPa, n: 6, gasket: metal-to-metal, series: fine, sigma_t: 200 MPa}
  expect: {P_2: 10472 N, P_1: 62480 N, P_bolt: 63527 N, A_c: 317.64 mm^2, d_c: 20.16 mm, d: 22 mm, size: M22}

- id: bolt-bracket-perpendicular-size
  use: bolt.bracket
  given: {load: perpendicular, P: 15000 N, e: 300 mm, distances: [0, 100, 100, 250, 250], sigma_t: 70 MPa}
  expect: {F_direct: 3000 N, F_tilt: 7758.6 N, F_eq: 8783.3 N, A_c: 125.48 mm^2, d_c: 12.64 mm say 13.546 mm,
           d: 16 mm, size: M16}

- id: bolt-bracket-many-rows
  use: bolt.bracket
  given: {load: parallel, P: 40000 N, e: 600 mm, distances: [50, 110, 170, 230, 290, 350, 410], sigma_t: 100 MPa}
  expect: {F_direct: 5714.3 N, F_tilt: 20887 N, F_eq: 26602 N, A_c: 266.02 mm^2, d_c: 18.404 mm say 18.933 mm,
           d: 22 mm, size: M22}

- id: bolt-bracket-no-arm
  use: bolt.bracket
  given: {load: parallel, P: 40000 N, e: 0 mm, distances: [50, 50, 200, 200], size: M16}
  expect: {F_direct: 10000 N, F_tilt: 0 N, F_eq: 10000 N, d: 16 mm, d_c: 13.546 mm, sigma_t: 69.389 MPa}

- id: bolt-circular-base-between-stress
  use: bolt.circular-base
  given: {P: 30000 N, e: 1250 mm, n: 4, a: 300 mm, b: 250 mm, position: between, size: M30}
  expect: {F_max: 28017 N, d: 30 mm, d_c: 25.706 mm, sigma_t: 53.983 MPa}
