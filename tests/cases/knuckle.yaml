# Problems of the class notes; answers from a separate calculation.

- id: knuckle-50kn
  use: knuckle.design
  given: {P: 50 kN, material: 30C8, fos: 5}
  expect: {D: 28.21 mm say 29 mm, D_1: 32 mm, a: 22 mm, b: 37 mm, d_shear: 28.21 mm, d: 37.51 mm say 38 mm,
           d_0: 76 mm, d_1: 57 mm, tau_pin: 22.04 MPa, sigma_t_eye: 35.56 MPa, sigma_c_fork: 29.9 MPa}

# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: k12-7
  use: knuckle.design
  given: {method: proportions, P: 150 kN, sigma_t: 75 MPa, tau: 60 MPa, sigma_c: 150 MPa}
  adopt: {D: 52 mm, a: 40 mm}
  expect: {D: 50.4 mm say 52 mm, d: 52 mm, d_0: 104 mm, d_1: 78 mm, b: 65 mm, tau_pin: 35.3 MPa,
           sigma_t_eye: 44.4 MPa, sigma_t_fork: 36 MPa}

# Answers from a separate, model-written calculation.

- id: knuckle-design-proportions-weak-shear-enlarged-d-1
  use: knuckle.design
  given: {P: 48 kN, sigma_t: 95 N/mm^2, tau: 40 MPa, sigma_c: 100 MPa, method: proportions}
  expect: {D: 25.364 mm say 26 mm, D_1: 28.6 mm say 29 mm, a: 19.5 mm say 20 mm, b: 32.5 mm say 33 mm,
           d: 27.64 mm say 28 mm, sigma_bending: 166.12 N/mm^2, d_0: 64.364 mm say 65 mm, d_1: 42 mm say 42 mm,
           tau_pin: 38.977 N/mm^2, sigma_t_eye: 39.312 N/mm^2, tau_eye: 39.312 N/mm^2, sigma_c_eye: 51.948 N/mm^2,
           sigma_t_fork: 32.432 N/mm^2, tau_fork: 32.432 N/mm^2, sigma_c_fork: 42.857 N/mm^2}

# The remaining modes and options; answers from a separate, model-written calculation.

- id: knuckle-design-shear-governs
  use: knuckle.design
  given: {P: 40000 N, sigma_t: 100 MPa, tau: 22 MPa, sigma_c: 120 MPa, sigma_b: 160 MPa, eye_ratio: 1.2,
          enlarged_ratio: 1.2}
  expect: {D: 22.568 mm say 23 mm, D_1: 27.6 mm say 28 mm, a: 17.25 mm say 18 mm, b: 27.6 mm say 28 mm,
           d: 34.022 mm say 35 mm, d_shear: 34.022 mm, d_bending: 25.485 mm, d_0: 99.935 mm say 100 mm,
           d_1: 52.5 mm say 53 mm, sigma_bending: 61.769 MPa, tau_pin: 20.788 MPa, sigma_t_eye: 21.978 MPa,
           tau_fork: 17.094 MPa, sigma_c_eye: 40.816 MPa, sigma_c_fork: 31.746 MPa}

- id: knuckle-design-crushing-enlarges-pin
  use: knuckle.design
  given: {method: proportions, P: 75000 N, sigma_t: 110 MPa, tau: 70 MPa, sigma_c: 50 MPa}
  expect: {D: 29.464 mm say 30 mm, D_1: 33 mm say 33 mm, a: 22.5 mm say 23 mm, b: 37.5 mm say 38 mm,
           d: 39.474 mm say 40 mm, d_0: 80 mm say 80 mm, d_1: 60 mm say 60 mm, sigma_bending: 102.46 MPa,
           tau_pin: 29.842 MPa, sigma_t_eye: 49.342 MPa, tau_fork: 40.761 MPa, sigma_c_eye: 49.342 MPa,
           sigma_c_fork: 40.761 MPa}

- id: knuckle-design-ultimates-rounded
  use: knuckle.design
  given: {P: 100000 N, S_ut: 510 MPa, S_su: 396 MPa, S_uc: 700 MPa, fos: 6, round_to: 5 mm}
  expect: {D: 38.703 mm say 40 mm, D_1: 44 mm say 45 mm, a: 30 mm say 30 mm, b: 50 mm say 50 mm,
           d: 51.276 mm say 55 mm, d_shear: 31.058 mm, d_bending: 51.276 mm, d_0: 110 mm say 110 mm,
           d_1: 82.5 mm say 85 mm, sigma_bending: 68.875 MPa, tau_pin: 21.045 MPa, sigma_t_eye: 36.364 MPa,
           tau_fork: 30.303 MPa, sigma_c_eye: 36.364 MPa, sigma_c_fork: 30.303 MPa}
