# Each unknown of a splined hub.
# The answers are from textbook examples, or from a separate, model-written calculation.

- id: spline-strength-mode-1
  use: spline.strength
  given: {power: 20 kW, speed: 320 rpm, n: 8, d: 52 mm, D: 60 mm, p_b: 6 MPa, mu: 0.06, round_to: 5 mm}
  expect: {l: 111 mm, F: 1278.9 N}

- id: spline-strength-mode-2
  use: spline.strength
  given: {n: 6, D: 1 in, d: 0.81 in, l: 2 in, p_b: 1000 psi}
  expect: {T: 515.85 lbf*in}

- id: spline-strength-mode-3
  use: spline.strength
  given: {n: 8, D: 40 mm, d: 36 mm, l: 50 mm, T: 90 N*m}
  expect: {p_b: 5.9211 N/mm^2}

- id: spline-power
  use: spline.strength
  given: {n: 8, d: 36 mm, D: 40 mm, l: 50 mm, p_b: 6 MPa, speed: 600 rpm}
  expect: {T: 91.2 N*m, power: 5.7303 kW}
