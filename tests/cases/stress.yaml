# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: k-chain-link
  use: stress.axial
  given: {P: 50 kN, sigma_t: 75 MPa}
  expect: {d: 29.142 mm}

- id: k-punch
  use: stress.shear
  given: {kind: punch, d: 60 mm, t: 5 mm, tau: 350 MPa}
  expect: {P: 329700 N}

- id: b4-7
  use: stress.eccentric
  given: {P: -300 N, e: 200 mm, h_over_b: 3, S_yt: 400 MPa, fos: 2.5}
  expect: {b: 6.267 mm}

- id: sh3-4
  use: stress.principal
  given: {sigma_x: 80 MPa, tau_xy: -50 MPa}
  expect: {sigma_1: 104 MPa, sigma_2: -24 MPa, tau_max: 64 MPa, theta_p: -25.7 deg}

# Answers from a separate, model-written calculation.

- id: stress-axial-flat-find-t-stretch-1
  use: stress.axial
  given: {P: 44 kN, b: 85 mm, sigma_t: 65 N/mm^2, l: 1 m, E: 195 GPa}
  expect: {t: 7.9638 mm say 8 mm, epsilon: 0.00033183, delta: 0.33183 mm}

- id: stress-shear-punch-find-d-1
  use: stress.shear
  given: {kind: punch, t: 5 mm, P: 480 kN, tau: 400 MPa}
  expect: {d: 76.394 mm say 76 mm}

- id: stress-eccentric-round-size-thrust-sigma-c-enlarged-d-1
  use: stress.eccentric
  given: {P: -9 kN, e: 100 mm, sigma_c: 95 N/mm^2, sigma_t: 90 MPa}
  expect: {d: 46.744 mm say 47 mm, sigma_0: -5.1875 N/mm^2, sigma_max: 83.11 N/mm^2, sigma_min: -93.485 N/mm^2}

- id: stress-principal-opposed-plane-1
  use: stress.principal
  given: {sigma_x: 160 MPa, sigma_y: -40 MPa, tau_xy: -45 MPa, theta: -30 deg}
  expect: {tau_max: 109.66 N/mm^2, sigma_1: 169.66 N/mm^2, sigma_2: -49.659 N/mm^2, theta_p: -12.114 deg,
           sigma_n: 148.97 N/mm^2, tau_n: 64.103 N/mm^2}

# The other modes and options, also from a separate, model-written calculation.

- id: axial-round-load
  use: stress.axial
  given: {d: 25 mm, sigma_t: 80 MPa}
  expect: {P: 39.27 kN}

- id: axial-round-stress-and-stretch
  use: stress.axial
  given: {d: 20 mm, P: 35 kN, l: 800 mm, E: 205000 MPa}
  expect: {sigma_t: 111.41 MPa, epsilon: 0.00054346, delta: 0.43476 mm}

- id: axial-flat-load-from-yield
  use: stress.axial
  given: {b: 60 mm, t: 8 mm, S_yt: 300 MPa, fos: 2.5}
  expect: {P: 57.6 kN}

- id: axial-round-size-from-ultimate
  use: stress.axial
  given: {P: 12 kN, S_ut: 200 MPa, fos: 6, l: 400 mm, E: 100000 MPa}
  expect: {d: 21.409 mm say 22 mm, epsilon: 0.00031568, delta: 0.12627 mm}

- id: pins-size
  use: stress.shear
  given: {P: 90 kN, n: 3, planes: 2, tau: 55 MPa}
  expect: {d: 18.635 mm say 19 mm}

- id: pin-load-from-yield
  use: stress.shear
  given: {d: 16 mm, S_yt: 360 MPa, fos: 3}
  expect: {P: 12.064 kN}

- id: pins-stress
  use: stress.shear
  given: {P: 200 kN, n: 6, planes: 3, d: 14 mm}
  expect: {tau: 72.179 MPa}

- id: punch-stress-two-holes
  use: stress.shear
  given: {kind: punch, P: 300 kN, n: 2, d: 22 mm, t: 6 mm}
  expect: {tau: 361.72 MPa}

- id: eccentric-round-stresses
  use: stress.eccentric
  given: {P: 20 kN, e: 25 mm, d: 50 mm}
  expect: {sigma_0: 10.186 MPa, sigma_max: 50.93 MPa, sigma_min: -30.558 MPa}

- id: eccentric-bending-alone
  use: stress.eccentric
  given: {M: -400 N*m, sigma_t: 90 MPa}
  expect: {d: 35.64 mm say 36 mm, sigma_0: 0 MPa, sigma_max: 87.328 MPa, sigma_min: -87.328 MPa}

- id: eccentric-any-section
  use: stress.eccentric
  given: {P: -40 kN, M: 1500 N*m, A: 3000 mm^2, I: 2000000 mm^4, y_t: 25 mm, y_c: 60 mm}
  expect: {sigma_0: -13.333 MPa, sigma_max: 5.4167 MPa, sigma_min: -58.333 MPa}

- id: eccentric-width-from-depth
  use: stress.eccentric
  given: {P: 25 kN, e: 60 mm, h: 75 mm, sigma_t: 70 MPa}
  expect: {b: 27.619 mm say 28 mm, sigma_0: 11.905 MPa, sigma_max: 69.048 MPa, sigma_min: -45.238 MPa}

- id: eccentric-thrust-within-the-core
  use: stress.eccentric
  given: {P: -200 kN, e: 10 mm, h: 90 mm, sigma_t: 40 MPa, sigma_c: 110 MPa}
  expect: {b: 33.67 mm say 34 mm, sigma_0: -65.359 MPa, sigma_max: -21.786 MPa, sigma_min: -108.93 MPa}

- id: eccentric-brittle-thrust-in-proportion
  use: stress.eccentric
  given: {P: -15 kN, e: 150 mm, h_over_b: 2, S_ut: 200 MPa, S_uc: 700 MPa, fos: 5}
  expect: {b: 42.436 mm say 43 mm, sigma_0: -4.0562 MPa, sigma_max: 38.393 MPa, sigma_min: -46.505 MPa}

- id: eccentric-stresses-that-nearly-cancel
  use: stress.eccentric
  given: {P: 113 kN, e: 20 mm, b: 31 mm, h: 116 mm}
  expect: {sigma_0: 31.424 MPa, sigma_max: 63.931 MPa, sigma_min: -1.0836 MPa}

- id: eccentric-on-the-axis
  use: stress.eccentric
  given: {P: -30 kN, e: 0 mm, sigma_t: 60 MPa}
  expect: {d: 25.231 mm say 26 mm, sigma_0: -56.505 MPa, sigma_max: -56.505 MPa, sigma_min: -56.505 MPa}

- id: principal-y-leads
  use: stress.principal
  given: {sigma_x: 20 MPa, sigma_y: 90 MPa, tau_xy: 30 MPa, theta: 45 deg}
  expect: {sigma_1: 101.1 MPa, sigma_2: 8.9023 MPa, tau_max: 46.098 MPa, theta_p: 69.699 deg, sigma_n: 85 MPa,
           tau_n: 35 MPa}

- id: principal-y-leads-negative-shear
  use: stress.principal
  given: {sigma_x: -200 MPa, sigma_y: -170 MPa, tau_xy: -10 MPa, theta: 90 deg}
  expect: {sigma_1: -166.97 MPa, sigma_2: -203.03 MPa, tau_max: 18.028 MPa, theta_p: -73.155 deg, sigma_n: -170 MPa,
           tau_n: 10 MPa}

- id: principal-pure-shear
  use: stress.principal
  given: {sigma_x: 0 MPa, tau_xy: -60 MPa, theta: 45 deg}
  expect: {sigma_1: 60 MPa, sigma_2: -60 MPa, tau_max: 60 MPa, theta_p: -45 deg, sigma_n: -60 MPa, tau_n: 0 MPa}

- id: principal-no-shear
  use: stress.principal
  given: {sigma_x: -80 MPa, theta: 30 deg}
  expect: {sigma_1: 0 MPa, sigma_2: -80 MPa, tau_max: 40 MPa, theta_p: 90 deg, sigma_n: -60 MPa, tau_n: 34.641 MPa}

- id: principal-equal-tensions
  use: stress.principal
  given: {sigma_x: 50 MPa, sigma_y: 50 MPa, theta: 20 deg}
  expect: {sigma_1: 50 MPa, sigma_2: 50 MPa, tau_max: 0 MPa, theta_p: 0 deg, sigma_n: 50 MPa, tau_n: 0 MPa}

# From a separate, model-written calculation, but for impact-weight and impact-by-velocity (Bansal) and the
# adopted size of impact-square-beam (Bhandari), which are as study notes report them.

- id: pin-by-shear-yield
  use: stress.shear
  given: {P: 30 kN, planes: 2, S_yt: 380 MPa, S_sy: 220 MPa, fos: 3}
  expect: {tau: 73.333 N/mm^2, d: 16.138 mm say 17 mm}

- id: factor-of-a-tie
  use: stress.axial
  given: {P: 45 kN, d: 25 mm, S_yt: 300 MPa}
  expect: {sigma_t: 91.673 N/mm^2, fos: 3.2725}

- id: pin-of-c40
  use: stress.shear
  given: {P: 24 kN, material: C40, fos: 3}
  expect: {tau: 55 N/mm^2, d: 23.571 mm say 24 mm}

- id: safe-load-of-a-flat-link
  use: stress.eccentric
  given: {b: 20 mm, h: 60 mm, e: 45 mm, sigma_t: 90 MPa}
  expect: {P: 19636 N}

- id: safe-load-of-a-round-link
  use: stress.eccentric
  given: {d: 40 mm, e: 70 mm, S_yt: 380 MPa, fos: 3}
  expect: {P: 10612 N}

- id: rod-by-extension
  use: stress.axial
  given: {P: 4000 kg, l: 1.5 m, E: 210 GPa, delta: 3 mm}
  expect: {d: 10.905 mm say 11 mm}

- id: rod-by-stress-and-extension
  use: stress.axial
  given: {P: 35 kN, l: 800 mm, E: 200 GPa, delta: 1 mm, sigma_t: 80 MPa}
  expect: {d: 23.602 mm say 24 mm}

- id: i-section-frame
  use: stress.eccentric
  given: {P: 12 kN, e: 160 mm, section: I, b_over_t: 4, h_over_t: 6, sigma_t: 70 MPa}
  expect: {t: 11.787 mm say 12 mm, A: 1728 mm^2, sigma_max: 66.468 N/mm^2}

- id: impact-on-collar
  use: stress.impact
  given: {W: 12 kg, h: 50 mm, d: 10 mm, l: 1500 mm, E: 210 GPa}
  expect: {sigma_max: 146.37 MPa, delta: 1.05 mm, K: 97.668}

- id: impact-weight
  use: stress.impact
  given: {sigma_t: 140 MPa, h: 40 mm, A: 500 mm^2, l: 3 m, E: 200 GPa}
  expect: {W: 1745.8 N, delta: 2.1 mm}

- id: impact-by-velocity
  use: stress.impact
  given: {W: 60 kN, v: 1 m/s, A: 2500 mm^2, l: 15 m, E: 200 GPa}
  expect: {sigma_max: 180.61 MPa}

- id: impact-square-beam
  use: stress.impact
  given: {member: beam, W: 50 kg, h: 25 mm, l: 250 mm, t_over_b: 1, S_yt: 400 MPa, fos: 2, E: 207 GPa, round_to: 5 mm}
  expect: {b: 67.783 mm say 70 mm}

- id: impact-short-beam
  use: stress.impact
  given: {member: beam, W: 450 N, h: 25 mm, l: 250 mm, t_over_b: 1, sigma_t: 90 MPa, E: 206.8 GPa, round_to: 5 mm}
  expect: {b: 143.9 mm say 145 mm, delta: 0.031026 mm}

- id: impact-height
  use: stress.impact
  given: {member: cantilever, W: 150 N, d: 40 mm, l: 700 mm, sigma_t: 160 MPa, E: 207 GPa}
  expect: {h: 23.906 mm, delta_st: 0.6593 mm}

- id: sudden-load
  use: stress.impact
  given: {W: 18 kN, l: 1.2 m, sigma_t: 100 MPa, E: 200 GPa}
  expect: {d: 21.409 mm say 22 mm, K: 2}
