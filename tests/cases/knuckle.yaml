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
