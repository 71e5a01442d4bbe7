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
