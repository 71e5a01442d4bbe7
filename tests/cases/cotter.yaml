# Problems of the class notes; answers from a separate calculation.

- id: cotter-50kn
  use: cotter.design
  given: {P: 50 kN, material: 30C8, fos: 6, fos_cotter: 4, crushing_ratio: 2}
  expect: {d: 30.9 mm say 31 mm, t: 9.61 mm say 10 mm, d_2: 37.92 mm say 38 mm, d_1: 50.59 mm say 51 mm, d_3: 47 mm,
           d_4: 76 mm, a: 24 mm, c: 24 mm, b_shear: 50 mm, b_bending: 48.73 mm, b: 50 mm, t_1: 14 mm,
           sigma_c_socket: 131.6 MPa, tau_spigot: 27.41 MPa}

# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: k12-1
  use: cotter.design
  given: {method: strength, P: 30 kN, sigma_t: 50 MPa, tau: 35 MPa, sigma_c: 90 MPa}
  adopt: {d_2: 40 mm, d_4: 75 mm}
  expect: {d: 27.6 mm say 28 mm, t: 10 mm, d_1: 49.9 mm say 50 mm, b: 43 mm, d_4: 73.3 mm say 75 mm,
           a: 10.7 mm say 11 mm, d_3: 45 mm, t_1: 6.8 mm, l: 112 mm}

# Answers from a separate, model-written calculation.

- id: cotter-design-proportions-yield-1
  use: cotter.design
  given: {P: 31 kN, S_yt: 340 MPa, fos: 4.5, method: proportions}
  expect: {sigma_t: 75.556 N/mm^2, tau: 37.778 N/mm^2, sigma_c: 151.11 N/mm^2, d: 22.856 mm say 23 mm,
           t: 7.13 mm say 8 mm, d_2: 28.51 mm say 29 mm, d_1: 38.168 mm say 39 mm, d_3: 34.5 mm say 35 mm,
           d_4: 55.2 mm say 56 mm, t_1: 10.35 mm say 11 mm, a: 17.25 mm say 18 mm, c: 17.25 mm say 18 mm,
           sigma_t_spigot: 72.342 N/mm^2, sigma_c_spigot: 133.62 N/mm^2, sigma_c_collar: 102.79 N/mm^2,
           tau_collar: 30.933 N/mm^2, tau_spigot: 29.693 N/mm^2, sigma_c_socket: 143.52 N/mm^2,
           tau_socket: 31.893 N/mm^2, b_shear: 51.287 mm, b_bending: 42.519 mm, b: 51.287 mm say 52 mm,
           l: 92 mm say 92 mm}

- id: cotter-design-proportions-enlarged-d-3-1
  use: cotter.design
  given: {P: 40 kN, sigma_t: 90 MPa, tau: 50 MPa, sigma_c: 110 N/mm^2, method: proportions}
  expect: {d: 23.788 mm say 24 mm, t: 7.44 mm say 8 mm, d_2: 45.455 mm say 46 mm, d_1: 52.414 mm say 53 mm,
           d_3: 50.784 mm say 51 mm, d_4: 91.455 mm say 92 mm, t_1: 10.8 mm say 11 mm, a: 18 mm say 18 mm,
           c: 18 mm say 18 mm, sigma_t_spigot: 30.914 N/mm^2, sigma_c_spigot: 108.7 N/mm^2,
           sigma_c_collar: 105.01 N/mm^2, tau_collar: 25.163 N/mm^2, tau_spigot: 24.155 N/mm^2,
           sigma_c_socket: 108.7 N/mm^2, tau_socket: 24.155 N/mm^2, b_shear: 50 mm, b_bending: 56.519 mm,
           b: 56.519 mm say 57 mm, l: 96 mm say 96 mm}

- id: cotter-design-proportions-weak-shear-enlarged-t-1-1
  use: cotter.design
  given: {P: 64 kN, sigma_t: 95 MPa, tau: 30 N/mm^2, sigma_c: 190 MPa, method: proportions}
  expect: {d: 29.288 mm say 30 mm, t: 9.3 mm say 10 mm, d_2: 36.338 mm say 37 mm, d_1: 48.748 mm say 49 mm,
           d_3: 45 mm say 45 mm, d_4: 72 mm say 72 mm, t_1: 18.353 mm say 19 mm, a: 28.829 mm say 29 mm,
           c: 30.476 mm say 31 mm, sigma_t_spigot: 90.753 N/mm^2, sigma_c_spigot: 172.97 N/mm^2,
           sigma_c_collar: 124.22 N/mm^2, tau_collar: 28.978 N/mm^2, tau_spigot: 29.823 N/mm^2,
           sigma_c_socket: 182.86 N/mm^2, tau_socket: 29.493 N/mm^2, b_shear: 106.67 mm, b_bending: 55.213 mm,
           b: 106.67 mm say 107 mm, l: 120 mm say 120 mm}

- id: cotter-design-strength-hard-enlarged-d-2-least-d-4-1
  use: cotter.design
  given: {P: 22 kN, sigma_t: 25 N/mm^2, tau: 15 MPa, sigma_c: 175 MPa, method: strength}
  expect: {d: 33.473 mm say 34 mm, d_2: 41.201 mm say 42 mm, t: 10.25 mm say 11 mm, d_1: 55.431 mm say 56 mm,
           d_3: 43.864 mm say 44 mm, d_4: 53.429 mm say 56 mm, t_1: 11.116 mm say 12 mm, a: 17.46 mm say 18 mm,
           c: 52.381 mm say 53 mm, sigma_t_spigot: 23.824 N/mm^2, sigma_c_spigot: 47.619 N/mm^2,
           sigma_c_collar: 162.86 N/mm^2, tau_collar: 13.894 N/mm^2, tau_spigot: 14.55 N/mm^2,
           sigma_c_socket: 142.86 N/mm^2, tau_socket: 14.825 N/mm^2, b: 66.667 mm say 67 mm,
           sigma_bending: 17.153 N/mm^2, l: 136 mm say 136 mm}

- id: cotter-gib-tension-1
  use: cotter.gib
  given: {P: 23 kN, sigma_t: 30 MPa, tau: 15 N/mm^2, sigma_c: 95 N/mm^2}
  expect: {x: 27.689 mm say 28 mm, t: 7 mm say 7 mm, B: 109.52 mm say 110 mm, b_1: 60.5 mm say 61 mm,
           b: 49.5 mm say 50 mm, t_1: 18.254 mm say 19 mm, l_1: 27.381 mm say 28 mm, l_2: 20.175 mm say 21 mm}

- id: cotter-gib-crushing-1
  use: cotter.gib
  given: {P: 71 kN, sigma_t: 60 N/mm^2, tau: 30 MPa, sigma_c: 80 N/mm^2}
  expect: {x: 34.4 mm say 35 mm, t: 8.75 mm say 9 mm, B: 131.48 mm say 132 mm, b_1: 72.6 mm say 73 mm,
           b: 59.4 mm say 60 mm, t_1: 49.306 mm say 50 mm, l_1: 33.81 mm say 34 mm, l_2: 11.833 mm say 12 mm}

# The remaining modes and options; answers from a separate, model-written calculation.

- id: cotter-design-ultimates-own-factor
  use: cotter.design
  given: {P: 70000 N, S_ut: 500 MPa, S_su: 380 MPa, S_uc: 760 MPa, fos: 6, fos_cotter: 4, collar_ratio: 0.5}
  expect: {d: 32.704 mm say 33 mm, t: 10.23 mm say 11 mm, d_2: 50.239 mm say 51 mm, d_1: 61.823 mm say 62 mm,
           d_3: 57.486 mm say 58 mm, t_1: 16.5 mm say 17 mm, a: 24.75 mm say 25 mm, d_4: 101.24 mm say 102 mm,
           c: 24.75 mm say 25 mm, b: 56.969 mm say 57 mm, l: 132 mm say 132 mm, b_shear: 33.493 mm,
           b_bending: 56.969 mm, sigma_t_spigot: 47.239 MPa, sigma_c_spigot: 124.78 MPa, sigma_c_collar: 116.81 MPa,
           tau_collar: 25.7 MPa, tau_spigot: 27.451 MPa, sigma_c_socket: 124.78 MPa, tau_socket: 27.451 MPa}

- id: cotter-design-collars-within-spigot
  use: cotter.design
  given: {P: 60000 N, sigma_t: 120 MPa, tau: 70 MPa, sigma_c: 70 MPa}
  expect: {d: 25.231 mm say 26 mm, t: 8.06 mm say 9 mm, d_2: 95.238 mm say 96 mm, d_1: 99.46 mm say 100 mm,
           d_3: 101.53 mm say 102 mm, t_1: 11.7 mm say 12 mm, a: 19.5 mm say 20 mm, d_4: 191.24 mm say 192 mm,
           c: 19.5 mm say 20 mm, b: 81.65 mm say 82 mm, l: 104 mm say 104 mm, b_shear: 47.619 mm, b_bending: 81.65 mm,
           sigma_t_spigot: 9.4129 MPa, sigma_c_spigot: 69.444 MPa, sigma_c_collar: 64.305 MPa, tau_collar: 16.579 MPa,
           tau_spigot: 15.625 MPa, sigma_c_socket: 69.444 MPa, tau_socket: 15.625 MPa}

- id: cotter-design-strength-rounded
  use: cotter.design
  given: {method: strength, P: 82000 N, S_yt: 400 MPa, fos: 5, round_to: 2 mm}
  expect: {d: 36.126 mm say 38 mm, d_2: 45.277 mm say 46 mm, t: 11.5 mm say 12 mm, d_1: 60.333 mm say 62 mm,
           d_3: 52.617 mm say 54 mm, t_1: 14.186 mm say 16 mm, a: 22.283 mm say 24 mm, d_4: 88.708 mm say 90 mm,
           c: 23.295 mm say 24 mm, b: 85.417 mm say 86 mm, l: 152 mm say 152 mm, sigma_bending: 52.202 MPa,
           sigma_t_spigot: 73.88 MPa, sigma_c_spigot: 148.55 MPa, sigma_c_collar: 130.51 MPa, tau_collar: 35.464 MPa,
           tau_spigot: 37.138 MPa, sigma_c_socket: 155.3 MPa, tau_socket: 38.826 MPa}

- id: cotter-design-strength-tiny
  use: cotter.design
  given: {method: strength, P: 600 N, S_yt: 280 MPa, fos: 3, round_to: 5 mm}
  expect: {d: 2.861 mm say 5 mm, d_2: 7.463 mm say 10 mm, t: 1.25 mm say 5 mm, d_1: 10.576 mm say 15 mm,
           d_3: 10.203 mm say 15 mm, t_1: 0.40926 mm say 5 mm, a: 0.64286 mm say 5 mm, d_4: 10.643 mm say 15 mm,
           c: 1.2857 mm say 5 mm, b: 1.2857 mm say 5 mm, l: 20 mm say 20 mm, sigma_bending: 48 MPa,
           sigma_t_spigot: 21.023 MPa, sigma_c_spigot: 12 MPa, sigma_c_collar: 6.1115 MPa, tau_collar: 3.8197 MPa,
           tau_spigot: 6 MPa, sigma_c_socket: 24 MPa, tau_socket: 12 MPa}

- id: cotter-gib-yield-rounded
  use: cotter.gib
  given: {P: 55000 N, S_yt: 300 MPa, fos: 6, round_to: 5 mm}
  expect: {x: 33.166 mm say 35 mm, t: 8.75 mm say 10 mm, B: 110 mm say 110 mm, b_1: 60.5 mm say 65 mm,
           b: 49.5 mm say 50 mm, t_1: 55 mm say 55 mm, l_1: 31.429 mm say 35 mm, l_2: 10 mm say 10 mm}

# Sleeve joints; answers from a separate, model-written calculation.

- id: sleeve-adopted-sizes
  use: cotter.sleeve
  given: {P: 60 kN, sigma_t: 60 MPa, tau: 70 MPa, sigma_c: 125 MPa}
  adopt: {d_1: 60 mm, b: 40 mm}
  expect: {d: 35.7 mm say 36 mm, d_2: 44 mm, t: 11 mm, d_1: 58.4 mm say 60 mm, b: 38.96 mm say 40 mm,
           a: 9.74 mm say 10 mm, c: 26.78 mm, sigma_c_sleeve: 340.91 N/mm^2}

- id: sleeve-rounded-sizes
  use: cotter.sleeve
  given: {P: 35 kN, sigma_t: 70 MPa, tau: 45 MPa, sigma_c: 90 MPa}
  expect: {d: 25.231 mm say 26 mm, d_2: 39.441 mm say 40 mm, t: 10 mm, d_1: 48.412 mm say 49 mm,
           b: 38.889 mm say 39 mm, a: 9.7222 mm say 10 mm, c: 43.21 mm say 44 mm}
