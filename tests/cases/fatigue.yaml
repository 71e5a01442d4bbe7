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
