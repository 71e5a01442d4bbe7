- id: lap
  question: Plates {{ t }} thick have holes of {{ d }} at {{ p }}. Allow {{ sigma_t }} and {{ tau }}. Find the efficiency.
  marks: 5
  asked: [2019 summer 1(a)]
  outcome: CO2
  level: L3
  use: rivet.strength
  given: {joint: lap, rows: 2, t: 10 mm, d: 20 mm, p: 60 mm, sigma_t: 80 MPa, tau: 60 MPa}
  find: [eta]
  expect: {P_t: 32 kN}
  published: {P_s: 30000 N}
  step_marks: {P_t: 1, eta: 1.5}
  vary: {t: 8 to 16 mm step 1, d: [19 mm, 21 mm, 23 mm], p: 50 to 90 mm step 5}
  require: [p >= 3*d, eta >= 45 %]
- id: shaft
  marks: 5
  use: shaft.strength
  given: {power: 20 kW, speed: 200 r.p.m., Tau: 42 N/sq.mm}
  vary: {power: 10 to 40 kW step 0.5, speed: 150 to 400 rpm step 10}
- id: key
  marks: 6
  use: key.design
  given: {d: Ø50 mm, T: 900 N-m, tau: 42 MPa, sigma_c: 70 MPa}
  adopt: {l: 125 mm}
  vary: {T: 500 to 900 N*m step 25}
- id: fillet
  marks: 4
  use: weld.fillet
  given: {transverse: 1, b: 90 mm, t: 10 mm, sigma_t: 80 MPa, tau: 60 MPa}
- id: cotter
  marks: 10
  use: cotter.design
  given: {P: 30 kN, sigma_t: 50 MPa, tau: 35 MPa, sigma_c: 90 MPa}
  precision: 5
