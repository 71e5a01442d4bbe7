# Answers from a separate, model-written calculation, or from the book that a comment names.

- id: column-i-section-fixed
  use: column.buckling
  given: {section: I, t: 10 mm, b_over_t: 20, h_over_t: 40, l: 6 m, ends: fixed, E: 200 GPa}
  expect: {L_e: 3000 mm, P_cr: 2931273 N}

# Khurmi, chapter 16.
- id: column-i-section-size
  use: column.buckling
  given: {section: I, b_over_t: 4, h_over_t: 5, axis: strong, P: 23758 N, l: 325 mm, fos: 6, method: rankine, S_yc: 320 MPa, inverse_a: 7500}
  expect: {t: 6.675 mm say 7 mm}

# Bhavikatti 9.6.
- id: column-hollow-size-rankine
  use: column.buckling
  given: {P: 800 kN, bore_ratio: 0.625, l: 3 m, ends: fixed, method: rankine, S_yc: 550 MPa, inverse_a: 1600, fos: 4, round_to: 5 mm}
  expect: {d: 146.16 mm say 150 mm}

# Wentzell 3.5.
- id: column-long-in-inches
  use: column.buckling
  given: {d: 0.625 in, l: 30 in, E: 30000000 psi, S_yt: 42000 psi, method: johnson}
  expect: {slenderness: 192, slenderness_limit: 118.74, P_cr: 2464.16 lbf}

# Jindal 7.6.
- id: column-tube-size-euler
  use: column.buckling
  given: {P: 1500 N, fos: 2, l: 280 mm, bore_ratio: 0.8, E: 207 GPa}
  expect: {d: 8 mm}

- id: column-eccentric-size
  use: column.buckling
  given: {P: 72 kN, e: 75 mm, l: 2.7 m, method: rankine, S_yc: 440 MPa, inverse_a: 7500, fos: 3, round_to: 5 mm}
  expect: {d: 102.79 mm say 105 mm}

- id: column-rectangle-factor
  use: column.buckling
  given: {b: 25 mm, h: 50 mm, l: 1.4 m, ends: fixed-hinged, E: 200 GPa, P: 40 kN}
  expect: {slenderness: 137.15, P_cr: 131173 N, fos: 3.2793}
