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

# Safe loads, further shapes, factors from the tables, and finite life. Each comment says where the answer is from.

# After a university question or a textbook example; a separate calculation.
- id: fatigue-holed-plate-safe-pull
  use: fatigue.notch
  given: {shape: plate-hole, b: 60 mm, d: 12 mm, t: 10 mm, sigma_t: 130 MPa}
  expect: {K_t: 2.5065, P: 24896 N}

# After a university question or a textbook example; a separate calculation.
- id: fatigue-grooved-shaft-safe-power
  use: fatigue.notch
  given: {shape: groove, D: 50 mm, r: 5 mm, K_t: 1.42, load: torsion, tau: 100 MPa, speed: 750 rpm}
  expect: {d: 40 mm, T: 884956 N*mm, power: 69.504 kW}

# A separate calculation.
- id: fatigue-grooved-shaft-in-bending
  use: fatigue.notch
  given: {shape: groove, D: 60 mm, r: 4 mm, K_t: 2.05, M: 700 N*m}
  expect: {sigma_0: 50.709 N/mm^2, sigma_max: 103.95 N/mm^2}

# After a university question or a textbook example; a separate calculation.
- id: fatigue-stepped-flat-peak-stress
  use: fatigue.notch
  given: {shape: plate-fillet, b: 45 mm, d: 30 mm, r: 3 mm, t: 10 mm, K_t: 2.1, P: 20 kN}
  expect: {sigma_0: 66.667 N/mm^2, sigma_max: 140 N/mm^2}

# A separate calculation.
- id: fatigue-notched-flat-peak-stress
  use: fatigue.notch
  given: {shape: plate-notch, b: 80 mm, r: 8 mm, t: 12 mm, K_t: 2.4, P: 30 kN}
  expect: {sigma_0: 39.062 N/mm^2, sigma_max: 93.75 N/mm^2}

# A separate calculation.
- id: fatigue-notched-flat-safe-pull
  use: fatigue.notch
  given: {shape: plate-notch, b: 50 mm, r: 5 mm, t: 8 mm, K_t: 2.4, sigma_t: 110 MPa}
  expect: {P: 14667 N}

# After a university question or a textbook example; a separate calculation.
- id: fatigue-mean-and-variable-given
  use: fatigue.safety
  given: {sigma_m: 150 MPa, sigma_v: 500 MPa, S_ut: 630 MPa, S_yt: 350 MPa, S_e: 150 MPa}
  expect: {fos_soderberg: 0.26582, fos_goodman: 0.28, fos_gerber: 0.29848}

# A separate calculation.
- id: fatigue-finish-and-reliability-from-tables
  use: fatigue.safety
  given: {sigma_m: 80 MPa, sigma_v: 45 MPa, S_ut: 600 MPa, S_yt: 380 MPa, finish: machined, reliability: 90 %, K_sz: 0.85, K_t: 1.9, q: 0.8}
  expect: {K_sur: 0.82788, K_rel: 0.897, K_f: 1.72, fos_soderberg: 1.6148, fos_goodman: 1.8448}

# After a university question or a textbook example; a separate calculation.
- id: fatigue-strength-needed-three-ways
  use: fatigue.safety
  given: {sigma_max: 300 MPa, sigma_min: -150 MPa, yield_ratio: 0.55, endurance_ratio: 0.5, fos: 2}
  expect: {S_ut_gerber: 924.34 N/mm^2, S_ut_goodman: 1050 N/mm^2, S_ut_soderberg: 1172.7 N/mm^2}

# After a university question or a textbook example; a separate calculation.
- id: fatigue-cantilever-greatest-moment
  use: fatigue.size
  given: {d: 20 mm, load: bending, load_ratio: -0.2, K_t: 1.45, q: 0.92, K_sz: 0.85, K_sur: 0.88, S_yt: 353 MPa, S_ut: 642 MPa, fos: 2}
  expect: {K_f: 1.414, M_max: 84152 N*mm}

# A separate calculation.
- id: fatigue-shaft-greatest-torque
  use: fatigue.size
  given: {d: 35 mm, load: torsion, load_ratio: -0.25, S_yt: 400 MPa, S_ut: 620 MPa, K_fs: 1.3, fos: 1.8}
  expect: {T_max: 704316 N*mm}

# A separate calculation.
- id: fatigue-rod-factor-of-safety
  use: fatigue.size
  given: {d: 30 mm, P_max: 70 kN, P_min: -20 kN, S_yt: 380 MPa, S_ut: 580 MPa, finish: ground, K_sz: table, K_f: 1.4}
  expect: {K_sz: 0.85, fos: 1.7113}

# A separate calculation.
- id: fatigue-plate-factor-of-safety
  use: fatigue.size
  given: {b: 120 mm, t: 12 mm, P_max: 250 kN, P_min: 100 kN, S_e: 225 MPa, S_yt: 300 MPa, K_axial: 1}
  expect: {fos: 1.5709}

# Bhandari 5.6. Published.
- id: fatigue-strength-for-a-stated-life
  use: fatigue.life
  given: {S_ut: 630 MPa, S_e: 315 MPa, N: 90000}
  expect: {S_f: 386.63 MPa}

# Bhandari 5.7, with K_sur by formula. The book's chart reads 0.44, which gives a shorter life. Published: N; the rest calculated.
- id: fatigue-life-of-forged-bar
  use: fatigue.life
  given: {S_ut: 600 MPa, sigma_v: 250 MPa, d: 50 mm, finish: forged, K_sz: table, reliability: 90 %}
  expect: {N: 26776.8, S_e_corrected: 107.06 N/mm^2, K_sur: 0.46807}

# Bhandari 5.10, with K_sur by formula: 1 kN at 150 mm. Published: d; the rest calculated.
- id: fatigue-cantilever-size-for-a-life
  use: fatigue.life
  given: {S_ut: 540 MPa, M: 150 N*m, N: 10000, K_t: 1.35, q: 0.85, finish: machined, K_sz: 0.85, reliability: 90 %}
  expect: {d: 16.889 mm say 17 mm, S_f: 317.16 N/mm^2}

# Bhandari 5.11. Published: N; the rest calculated.
- id: fatigue-three-stress-levels
  use: fatigue.life
  given: {S_ut: 660 MPa, S_e: 280 MPa, blocks: [{sigma_v: 350 MPa, share: 85 %}, {sigma_v: 400 MPa, share: 12 %}, {sigma_v: 500 MPa, share: 3 %}]}
  expect: {N: 62731, N_1: 128797, N_2: 37780, N_3: 4866}

# Sadhu Singh 4.3. With no stress or life, the limit alone is found. Published.
- id: fatigue-corrected-limit-of-notched-bar
  use: fatigue.life
  given: {S_ut: 440 MPa, K_sur: 0.82, K_sz: 0.85, K_rel: 0.868, K_load: 0.577, K_t: 1.8, q: 0.86}
  expect: {S_e_corrected: 45.50 MPa}

# Sadhu Singh 4.9; the stresses are those of 60 to 120 N at 500 mm on a 10 mm bar. Published: N; the rest calculated.
- id: fatigue-life-with-a-mean-stress
  use: fatigue.life
  given: {S_ut: 860 MPa, sigma_max: 611.155 MPa, sigma_min: 305.577 MPa, K_sur: 0.7, K_sz: 0.85}
  expect: {N: 215630, S_f: 327.16 N/mm^2}

# A separate calculation.
- id: fatigue-torsional-strength-for-a-life
  use: fatigue.life
  given: {load: torsion, S_ut: 700 MPa, N: 50000, K_sur: 0.8, K_sz: 0.85}
  expect: {S_e_corrected: 130.9 N/mm^2, S_f: 234.88 N/mm^2}

# A separate calculation.
- id: fatigue-stress-below-the-limit
  use: fatigue.life
  given: {S_ut: 620 MPa, sigma_v: 120 MPa, finish: machined, K_sz: 0.85, fos: 1.5}
  expect: {S_f: 180 N/mm^2, N: infinite}

- id: life-variable-stress-on-a-mean
  use: fatigue.life
  given: {S_ut: 600 MPa, N: 100000, sigma_m: 100 MPa, fos: 1.5}
  expect: {S_f: 364.93 MPa, sigma_v: 182.47 MPa}

- id: life-variable-stress-on-a-compressive-mean
  use: fatigue.life
  given: {S_ut: 600 MPa, N: 100000, sigma_m: -100 MPa, fos: 2}
  expect: {sigma_v: 182.47 MPa}
