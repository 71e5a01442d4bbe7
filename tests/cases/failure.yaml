# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: sh5-1b
  use: failure.safety
  given: {sigma_x: 60 kpsi, sigma_y: 40 kpsi, tau_xy: -15 kpsi, S_yt: 100 kpsi}
  expect: {fos_tresca: 1.47, fos_von_mises: 1.7}

- id: ss3-5
  use: failure.size
  given: {M: 15 kN*m, T: 25 kN*m, S_yt: 760 MPa, fos: 2.5, nu: 0.25, theories: [tresca, haigh]}
  expect: {d_tresca: 99.2 mm, d_haigh: 94.0 mm, d: 100 mm}

# Answers from a separate, model-written calculation.

- id: failure-safety-opposed-1
  use: failure.safety
  given: {sigma_x: 40 MPa, sigma_y: -105 MPa, tau_xy: 55 MPa, S_yt: 290 N/mm^2}
  expect: {fos_rankine: 2.3482, fos_tresca: 1.5934, fos_st_venant: 2.056, fos_haigh: 1.9118, fos_von_mises: 1.802}

- id: failure-size-p-v-m-t-1
  use: failure.size
  given: {P: 22 kN, V: 11 kN, M: 1050 N*m, T: 1150 N*m, S_yt: 460 MPa, fos: 1.5}
  expect: {d_rankine: 36.161 mm, d_tresca: 38.413 mm, d_st_venant: 36.864 mm, d_haigh: 37.053 mm,
           d_von_mises: 37.466 mm, d: 38.413 mm say 39 mm}

# The other modes and options, also from a separate, model-written calculation.

- id: both-tensile
  use: failure.safety
  given: {sigma_x: 150 MPa, sigma_y: 120 MPa, tau_xy: 20 MPa, S_yt: 350 MPa, nu: 0.25}
  expect: {fos_rankine: 2.1875, fos_tresca: 2.1875, fos_st_venant: 2.6415, fos_haigh: 2.0588, fos_von_mises: 2.4687}

- id: both-compressive-own-strength
  use: failure.safety
  given: {sigma_x: -150 MPa, sigma_y: -60 MPa, S_yt: 300 MPa, S_yc: 420 MPa}
  expect: {fos_rankine: 2.8, fos_tresca: 2, fos_st_venant: 2.2727, fos_haigh: 2.0851, fos_von_mises: 2.2942}

- id: simple-tension
  use: failure.safety
  given: {sigma_x: 140 MPa, S_yt: 350 MPa, theories: [st_venant, von_mises]}
  expect: {fos_st_venant: 2.5, fos_von_mises: 2.5}

- id: brittle-tension-governs
  use: failure.safety
  given: {sigma_x: 60 MPa, sigma_y: -150 MPa, tau_xy: 25 MPa, S_ut: 200 MPa, S_uc: 700 MPa}
  expect: {fos_rankine: 3.1779}

- id: brittle-compression-governs
  use: failure.safety
  given: {sigma_x: 15 MPa, sigma_y: -240 MPa, S_ut: 200 MPa, S_uc: 700 MPa}
  expect: {fos_rankine: 2.9167}

- id: brittle-all-tensile
  use: failure.safety
  given: {sigma_x: 50 MPa, sigma_y: 30 MPa, tau_xy: 10 MPa, S_ut: 260 MPa, S_uc: 850 MPa}
  expect: {fos_rankine: 4.8022}

- id: size-pull-and-shear
  use: failure.size
  given: {P: 12 kN, V: 7 kN, S_yt: 300 MPa, fos: 3}
  expect: {d_rankine: 13.921 mm, d_tresca: 15.322 mm, d_st_venant: 14.355 mm, d_haigh: 14.483 mm,
           d_von_mises: 14.738 mm, d: 15.322 mm say 16 mm}

- id: size-bent-and-twisted
  use: failure.size
  given: {M: 700 N*m, T: 900 N*m, S_yt: 380 MPa, fos: 2}
  expect: {d_rankine: 36.674 mm, d_tresca: 39.392 mm, d_st_venant: 37.531 mm, d_haigh: 37.809 mm,
           d_von_mises: 38.296 mm, d: 39.392 mm say 40 mm}

- id: size-torque-alone
  use: failure.size
  given: {T: 900 N*m, S_yt: 380 MPa, fos: 2}
  expect: {d_rankine: 28.895 mm, d_tresca: 36.405 mm, d_st_venant: 31.536 mm, d_haigh: 33.883 mm,
           d_von_mises: 34.701 mm, d: 36.405 mm say 37 mm}

- id: size-thrust-and-bending
  use: failure.size
  given: {P: -40 kN, M: 500 N*m, S_yt: 380 MPa, fos: 2}
  expect: {d_rankine: 32.904 mm, d_tresca: 32.904 mm, d_st_venant: 32.904 mm, d_haigh: 32.904 mm,
           d_von_mises: 32.904 mm, d: 32.904 mm say 33 mm}

- id: size-pull-and-torque
  use: failure.size
  given: {P: 40 kN, T: 500 N*m, S_yt: 380 MPa, fos: 2, theories: [von_mises]}
  expect: {d_von_mises: 29.038 mm, d: 29.038 mm say 30 mm}

# From a separate, model-written calculation.

- id: triaxial
  use: failure.safety
  given: {sigma_x: 120 MPa, sigma_y: 80 MPa, sigma_z: -40 MPa, S_yt: 280 MPa}
  expect: {fos_rankine: 2.3333, fos_tresca: 1.75, fos_st_venant: 2.5926, fos_haigh: 1.9123, fos_von_mises: 1.9415}

- id: triaxial-tension
  use: failure.safety
  given: {sigma_x: 150 MPa, sigma_y: 70 MPa, tau_xy: 30 MPa, sigma_z: 35 MPa, S_yt: 360 MPa, nu: 0.28}
  expect: {fos_rankine: 2.25, fos_tresca: 2.88, fos_st_venant: 2.6987, fos_haigh: 2.4999, fos_von_mises: 3.1423}
