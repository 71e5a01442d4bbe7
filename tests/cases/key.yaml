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

# The remaining modes, with answers from a separate plain-Python calculation.

- id: square
  use: key.design
  given: {d: 55 mm, T: 900 N*m, section: square, S_yt: 360 MPa, fos: 3}
  expect: {w: 13.75 mm say 14 mm, t: 13.75 mm say 14 mm, l_shear: 38.961 mm, l_crushing: 38.961 mm,
           l: 38.961 mm say 39 mm, keyway_factor: 0.80909}

- id: iso-at-a-row-s-end
  use: key.design
  given: {d: 50 mm, power: 15 kW, speed: 200 rpm, service_factor: 1.25, section: iso, tau: 60 MPa, sigma_c: 130 MPa}
  expect: {T: 895.25 N*m, w: 14 mm, t: 9 mm, l_shear: 42.631 mm, l_crushing: 61.213 mm, l: 61.213 mm say 62 mm,
           keyway_factor: 0.845}

- id: given-section
  use: key.design
  given: {d: 40 mm, w: 12 mm, t: 8 mm, tau_shaft: 55 MPa, tau: 45 MPa, sigma_c: 95 MPa}
  expect: {T: 691.15 N*m, l_shear: 63.995 mm, l_crushing: 90.941 mm, l: 90.941 mm say 91 mm, keyway_factor: 0.83}

# Keys of a given length, in shear alone, and as strong as the shaft.
# The answers are from textbook examples, or from a separate, model-written calculation.

- id: key-design-mode-1
  use: key.design
  given: {d: 50 mm, w: 14 mm, t: 9 mm, l: 100 mm, tau: 50 MPa}
  expect: {T: 1750 N*m}

- id: key-design-mode-2
  use: key.design
  given: {d: 40 mm, w: 12 mm, t: 8 mm, l: 60 mm, tau: 56 MPa, sigma_c: 112 MPa}
  expect: {T: 537600 N*mm}

- id: key-design-mode-3
  use: key.design
  given: {d: 30 mm, w: 8 mm, t: 7 mm, l: 40 mm, T: 210 N*m}
  expect: {tau_key: 43.75 N/mm^2, sigma_c_key: 100 N/mm^2}

- id: key-design-mode-4
  use: key.design
  given: {d: 20 mm, w: 6 mm, t: 6 mm, power: 10 kW, speed: 600 rpm, tau: 80 MPa}
  expect: {l: 33.157 mm say 34 mm}

- id: key-design-mode-5
  use: key.design
  given: {d: 32 mm, w: 8 mm, t: 6 mm}
  expect: {l: 50.24 mm say 51 mm}

- id: key-design-mode-6
  use: key.design
  given: {d: 50 mm, w: 16 mm, t: 10 mm}
  expect: {l: 61.359 mm say 62 mm}

- id: given-key-checked
  use: key.design
  given: {d: 40 mm, w: 12 mm, t: 8 mm, l: 50 mm, T: 400 N*m, tau: 40 MPa, sigma_c: 110 MPa}
  expect: {tau_key: 33.333 MPa, sigma_c_key: 100 MPa}

- id: given-key-factor-of-safety
  use: key.design
  given: {d: 40 mm, w: 12 mm, t: 8 mm, l: 50 mm, T: 400 N*m, S_yt: 380 MPa}
  expect: {fos: 3.8}

- id: given-key-power
  use: key.design
  given: {d: 40 mm, w: 12 mm, t: 8 mm, l: 50 mm, tau: 40 MPa, speed: 300 rpm}
  expect: {T: 480 N*m, power: 15.08 kW}
