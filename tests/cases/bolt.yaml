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

# Safe loads, separation, fatigue and turnbuckles. Those named for a book have its published size or area; all other
# figures are from a separate, model-written calculation.

- id: bolt-preload-safety-from-grade
  use: bolt.preload
  given: {size: M20, n: 6, pressure: 3.2 MPa, D: 70 mm, gasket: soft-copper, preload: 40 kN, material: C20}
  expect: {P_bolt: 41539 N, sigma_t: 184.46 N/mm^2, fos: 1.4095}

- id: bolt-eccentric-size-from-grade
  use: bolt.eccentric
  given: {points: [[0, 0], [210, 0], [0, 150], [210, 150]], P: 15 kN, e: 450 mm, material: 25C8, fos: 2.5}
  expect: {F_max: 16276 N, tau: 56 N/mm^2, d_c: 19.237 mm say 20.319 mm, size: M24}

- id: bolt-eccentric-safe-load
  use: bolt.eccentric
  given: {points: [[0, 0], [0, 75], [0, 150]], e: 200 mm, size: M16, tau: 80 MPa}
  expect: {P: 8388.8 N}

- id: bolt-eccentric-couple
  use: bolt.eccentric
  given: {points: [[0, 0], [80, 0], [160, 0], [0, 120], [80, 120], [160, 120]], T: 3 kN*m, tau: 60 MPa}
  expect: {F_max: 6355.9 N, d_c: 11.614 mm say 13.546 mm, size: M16}

- id: bolt-eccentric-given-area
  use: bolt.eccentric
  given: {points: [[0, 0], [120, 0], [0, 80], [120, 80]], P: 8 kN, e: 300 mm, A_c: 84 mm^2}
  expect: {F_max: 10046 N, tau: 119.6 N/mm^2}

- id: bolt-preload-separation
  use: bolt.preload
  given: {preload: 20 kN, stiffness_ratio: 1}
  expect: {K: 0.5, P_separation: 40000 N}

- id: k11-9
  use: bolt.preload
  given: {D: 300 mm, pressure: 1.5 MPa, n: 8, preload_ratio: 1.5, K: 0.5, S_yt: 330 MPa, S_e: 240 MPa, fos: 2}
  expect: {P_1: 19882 N, P_m: 23196 N, P_v: 3314 N, d_c: 14.63 mm say 14.933 mm, size: M18}

- id: bolt-preload-soderberg-notched
  use: bolt.preload
  given: {D: 300 mm, pressure: 1.5 MPa, n: 8, preload_ratio: 1.5, K: 0.5, S_yt: 350 MPa, S_e: 240 MPa, K_f: 3,
           fos: 2}
  expect: {P_m: 23194 N, P_v: 3313.4 N, d_c: 16.56 mm say 16.933 mm, size: M20}

- id: bolt-preload-goodman-safety
  use: bolt.preload
  given: {size: M12, P_max: 9 kN, preload: 12 kN, stiffness_ratio: 3, S_ut: 630 MPa, K_f: 2.2, criterion: goodman}
  expect: {P_m: 13125 N, P_v: 1125 N, fos: 2.6576}

- id: b7-19
  use: bolt.preload
  given: {P_max: 10 kN, preload: 11.25 kN, stiffness_ratio: 3, S_ut: 660 MPa, K_f: 2.2, reliability: 90 %, fos: 2,
           criterion: goodman-preload}
  expect: {A_c: 39.41 mm^2, P_v: 1250 N, size: M10}

- id: k12-9
  use: bolt.turnbuckle
  given: {P: 50 kN, sigma_t: 75 MPa, tau: 37.5 MPa, sigma_c: 90 MPa}
  expect: {d_c: 33.219 mm say 34.093 mm, size: M39, l: 16.183 mm say 39 mm, sigma_c_thread: 23.666 N/mm^2, D: 48.681
             mm say 49 mm, D_1: 45 mm, D_2: 53.608 mm say 59 mm, L: 234 mm}

- id: bolt-turnbuckle-given-size
  use: bolt.turnbuckle
  given: {P: 44 kN, sigma_t: 75 MPa, tau: 37.5 MPa, size: M36}
  expect: {D: 45 mm, l: 15.615 mm say 36 mm, D_2: 50.11 mm say 54 mm}

- id: bolt-turnbuckle-torsion
  use: bolt.turnbuckle
  given: {P: 30 kN, S_yt: 380 MPa, fos: 5, method: torsion}
  expect: {size: M33, T: 97020 N*mm, tau_max: 31.201 N/mm^2, l: 8.7542 mm say 33 mm, D: 39.895 mm say 42 mm}
