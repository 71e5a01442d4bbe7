# Answers from a separate, model-written calculation, or from the book that a comment names.

# Bhandari 4.19.
- id: beam-trapezium-safe-load
  use: beam.curved
  given: {section: trapezium, R_i: 50 mm, h: 120 mm, b_i: 90 mm, b_o: 30 mm, S_yt: 380 MPa, fos: 3.5}
  expect: {P: 94828 N, e: 10.818 mm}

# Bhandari 4.20.
- id: beam-circle-size
  use: beam.curved
  given: {section: circle, P: 1 kN, R_over_d: 4, S_yt: 400 MPa, fos: 3.5}
  expect: {d: 20.106 mm say 21 mm}

# Jindal 3.32.
- id: beam-box-frame
  use: beam.curved
  given: {section: strips, strips: [[240, 60], [80, 200], [160, 40]], R_i: 240 mm, P: 200 kN, x: 840 mm}
  expect: {sigma_i: 96.70 MPa, sigma_o: -70.14 MPa}

# Jindal 3.33.
- id: beam-offset-load
  use: beam.curved
  given: {section: trapezium, P: 50 kN, R_i: 60 mm, h: 120 mm, b_i: 80 mm, b_o: 40 mm, x: 80 mm}
  expect: {sigma_i: 71.64 MPa, sigma_o: -31.59 MPa}

- id: beam-small-trapezium-safe-load
  use: beam.curved
  given: {section: trapezium, R_i: 65 mm, h: 65 mm, b_i: 50 mm, b_o: 25 mm, sigma_t: 60 MPa}
  expect: {P: 12986 N}

- id: beam-load-near-inner-fibre
  use: beam.curved
  given: {section: trapezium, R_i: 64 mm, h: 64 mm, b_i: 50 mm, b_o: 25 mm, x: 50 mm, sigma_t: 60 MPa}
  expect: {P: 14833 N}

- id: beam-pure-moment
  use: beam.curved
  given: {section: rectangle, b: 30 mm, h: 50 mm, R_i: 75 mm, M: 800 N*m}
  expect: {sigma_i: 76.776 N/mm^2, sigma_o: -54.599 N/mm^2}
