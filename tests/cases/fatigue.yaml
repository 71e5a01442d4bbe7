# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: b5-1
  use: fatigue.notch
  given: {shape: plate-hole, P: 5 kN, b: 30 mm, d: 15 mm, K_t: 2.16, S_ut: 200 MPa, fos: 2.5}
  expect: {t: 9 mm}

- id: k-fatigue-shaft
  use: fatigue.size
  given: {M_max: 400 N*m, M_min: -150 N*m, T_max: 150 N*m, T_min: -50 N*m, S_ut: 550 MPa, S_yt: 400 MPa, K_f: 1.6,
          K_fs: 1.3, K_torsion: 0.6, K_sz: 0.85, K_sur: 0.88, fos: 1.5}
  expect: {d: 33.84 mm}

# Answers from a separate, model-written calculation.

- id: fatigue-notch-shoulder-t-given-kt-stress-1
  use: fatigue.notch
  given: {shape: shoulder, K_t: 1.56, T: 850 N*m, D: 29 mm, d: 25 mm, r: 2 mm}
  expect: {sigma_0: 277.06 N/mm^2, sigma_max: 432.21 N/mm^2}

- id: fatigue-safety-all-1
  use: fatigue.safety
  given: {sigma_max: 175 MPa, sigma_min: -5 MPa, S_ut: 680 MPa, S_yt: 510 MPa, S_e: 290 MPa}
  expect: {sigma_m: 85 N/mm^2, sigma_v: 90 N/mm^2, fos_soderberg: 2.0964, fos_yield: 2.9143, fos_goodman: 2.297,
           fos_gerber: 2.8214}

- id: fatigue-safety-compressive-yield-governs-1
  use: fatigue.safety
  given: {sigma_max: 30 MPa, sigma_min: -130 MPa, S_ut: 740 MPa, S_yt: 480 MPa, S_e: 310 MPa}
  expect: {sigma_v: 80 N/mm^2, fos_soderberg: 3.875, fos_yield: 3.6923, fos_goodman: 3.875, fos_gerber: 3.875}

- id: fatigue-size-t-goodman-both-strengths-steady-enlarged-d-1
  use: fatigue.size
  given: {T_max: 850 N*m, T_min: 625 N*m, S_ut: 610 MPa, S_yt: 400 MPa, S_e: 260 MPa, fos: 2.5, criterion: goodman}
  expect: {d: 37.824 mm say 38 mm}

# The other modes and options, also from a separate, model-written calculation.

- id: hole-curve-fit
  use: fatigue.notch
  given: {shape: plate-hole, b: 70 mm, d: 28 mm, t: 6 mm, P: 9 kN, q: 0.75}
  expect: {K_t: 2.233, sigma_0: 35.714 MPa, sigma_max: 79.75 MPa, K_f: 1.9247}

- id: hole-thickness-curve-fit
  use: fatigue.notch
  given: {shape: plate-hole, b: 90 mm, d: 18 mm, P: 40 kN, sigma_t: 120 MPa}
  expect: {t: 11.604 mm say 12 mm, K_t: 2.5065, sigma_0: 46.296 MPa, sigma_max: 116.04 MPa}

- id: shoulder-tension-blunt
  use: fatigue.notch
  given: {shape: shoulder, D: 50 mm, d: 38 mm, r: 5 mm, P: 50 kN}
  expect: {K_t: 1.6569, sigma_0: 44.087 MPa, sigma_max: 73.05 MPa}

- id: shoulder-tension-sharp
  use: fatigue.notch
  given: {shape: shoulder, D: 50 mm, d: 38 mm, r: 1.6 mm, P: 50 kN}
  expect: {K_t: 2.2483, sigma_0: 44.087 MPa, sigma_max: 99.12 MPa}

- id: shoulder-bending-blunt
  use: fatigue.notch
  given: {shape: shoulder, D: 50 mm, d: 38 mm, r: 5 mm, M: 300 N*m}
  expect: {K_t: 1.5992, sigma_0: 55.689 MPa, sigma_max: 89.058 MPa}

- id: shoulder-bending-sharp
  use: fatigue.notch
  given: {shape: shoulder, D: 50 mm, d: 38 mm, r: 1.6 mm, M: 300 N*m}
  expect: {K_t: 2.1842, sigma_0: 55.689 MPa, sigma_max: 121.64 MPa}

- id: shoulder-torsion-blunt
  use: fatigue.notch
  given: {shape: shoulder, D: 50 mm, d: 38 mm, r: 5 mm, T: 400 N*m}
  expect: {K_t: 1.3162, sigma_0: 37.126 MPa, sigma_max: 48.867 MPa}

- id: shoulder-torsion-sharp
  use: fatigue.notch
  given: {shape: shoulder, D: 50 mm, d: 38 mm, r: 1.6 mm, T: 400 N*m}
  expect: {K_t: 1.6966, sigma_0: 37.126 MPa, sigma_max: 62.989 MPa}

- id: shoulder-size-bending
  use: fatigue.notch
  given: {shape: shoulder, K_t: 1.7, M: 600 N*m, S_yt: 380 MPa, fos: 2.5}
  expect: {d: 40.887 mm say 41 mm, sigma_0: 88.675 MPa, sigma_max: 150.75 MPa}

- id: shoulder-size-torsion
  use: fatigue.notch
  given: {shape: shoulder, K_t: 1.4, T: 600 N*m, sigma_t: 60 MPa}
  expect: {d: 41.467 mm say 42 mm, sigma_0: 41.245 MPa, sigma_max: 57.743 MPa}

- id: shoulder-size-torsion-from-yield
  use: fatigue.notch
  given: {shape: shoulder, K_t: 1.4, T: 600 N*m, S_yt: 380 MPa, fos: 2.5}
  expect: {d: 38.325 mm say 39 mm, sigma_0: 51.514 MPa, sigma_max: 72.12 MPa}

- id: safety-every-factor
  use: fatigue.safety
  given: {sigma_max: 150 MPa, sigma_min: 30 MPa, S_yt: 400 MPa, S_ut: 600 MPa, K_f: 1.5, K_sur: 0.85, K_sz: 0.9,
          K_load: 0.8}
  expect: {sigma_m: 90 MPa, sigma_v: 60 MPa, fos_soderberg: 1.3982, fos_goodman: 1.562, fos_gerber: 1.8781,
           fos_yield: 2.6667}

- id: safety-brittle
  use: fatigue.safety
  given: {sigma_max: 50 MPa, sigma_min: 10 MPa, S_ut: 260 MPa, S_e: 110 MPa, K_t: 1.8, K_f: 1.2}
  expect: {sigma_m: 30 MPa, sigma_v: 20 MPa, fos_goodman: 2.3481, fos_gerber: 3.733}

- id: safety-reversed-yield-only
  use: fatigue.safety
  given: {sigma_max: 100 MPa, sigma_min: -100 MPa, S_yt: 350 MPa, S_e: 240 MPa}
  expect: {sigma_m: 0 MPa, sigma_v: 100 MPa, fos_soderberg: 2.4, fos_yield: 3.5}

- id: safety-steady
  use: fatigue.safety
  given: {sigma_max: 120 MPa, sigma_min: 120 MPa, S_yt: 400 MPa, S_ut: 600 MPa}
  expect: {sigma_m: 120 MPa, sigma_v: 0 MPa, fos_soderberg: 3.3333, fos_goodman: 5, fos_gerber: 5, fos_yield: 3.3333}

- id: size-plate-goodman
  use: fatigue.size
  given: {P_max: 120 kN, P_min: -20 kN, b: 80 mm, S_ut: 560 MPa, fos: 2, criterion: goodman, K_t: 1.5}
  expect: {t: 11.161 mm say 12 mm}

- id: size-axial-gerber
  use: fatigue.size
  given: {P_max: 160 kN, P_min: -40 kN, S_yt: 400 MPa, S_ut: 600 MPa, fos: 2, criterion: gerber, K_axial: 0.7,
          K_f: 1.4}
  expect: {d: 41.654 mm say 42 mm}

- id: size-compressive-mean-enlarged
  use: fatigue.size
  given: {P_max: -60 kN, P_min: -140 kN, S_yt: 400 MPa, S_ut: 600 MPa, fos: 2}
  expect: {d: 29.854 mm say 30 mm}

- id: size-steady-thrust
  use: fatigue.size
  given: {P_max: -90 kN, P_min: -90 kN, S_yt: 400 MPa, S_ut: 600 MPa, fos: 2}
  expect: {d: 23.937 mm say 24 mm}

- id: size-negative-mean-moment
  use: fatigue.size
  given: {M_max: 100 N*m, M_min: -500 N*m, S_yt: 400 MPa, S_ut: 600 MPa, fos: 2, K_sur: 0.8}
  expect: {d: 32.912 mm say 33 mm}

- id: size-torsion-soderberg
  use: fatigue.size
  given: {T_max: 500 N*m, T_min: -100 N*m, S_yt: 400 MPa, S_ut: 600 MPa, fos: 2, K_fs: 1.3, K_f: 1.9, K_sz: 0.85}
  expect: {d: 33.77 mm say 34 mm}

- id: size-torsion-gerber
  use: fatigue.size
  given: {T_max: 500 N*m, T_min: 0 N*m, S_ut: 600 MPa, fos: 2, criterion: gerber}
  expect: {d: 25.754 mm say 26 mm}

- id: size-axial-and-bending
  use: fatigue.size
  given: {P_max: 10 kN, P_min: -40 kN, M_max: 300 N*m, M_min: -100 N*m, S_yt: 400 MPa, S_ut: 600 MPa, fos: 2,
          K_f: 1.5}
  expect: {d: 33.898 mm say 34 mm}

- id: size-all-three-rankine
  use: fatigue.size
  given: {P_max: 30 kN, P_min: -10 kN, M_max: 300 N*m, M_min: -300 N*m, T_max: 400 N*m, T_min: 400 N*m, S_yt: 400 MPa,
          S_ut: 600 MPa, fos: 2.5, theory: rankine}
  expect: {d: 34.569 mm say 35 mm}
