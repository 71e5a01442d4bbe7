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
