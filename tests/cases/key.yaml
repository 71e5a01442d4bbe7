# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: k13-1
  use: key.design
  given: {d: 50 mm, tau: 42 MPa, sigma_c: 70 MPa, section: khurmi, round_to: 5 mm}
  expect: {w: 16 mm, t: 10 mm, T: 1030312 N*mm, l_shear: 61.33 mm, l: 117.75 mm say 120 mm}

# Answers from a separate, model-written calculation.

- id: key-design-default-torque-1
  use: key.design
  given: {d: 65 mm, tau: 50 MPa, sigma_c: 115 N/mm^2, T: 1700 N*m}
  expect: {w: 16.25 mm say 17 mm, t: 10.833 mm say 11 mm, l_shear: 61.538 mm, l_crushing: 82.7 mm,
           l: 82.7 mm say 83 mm, keyway_factor: 0.85462}
