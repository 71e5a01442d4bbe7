# Published values are as study notes report them from Khurmi and Gupta, Bhandari and Jindal. The rest come from a
# separate, model-written calculation.

- id: rope-by-design-factor
  use: rope.wire
  given: {W: 55 kN, depth: 300 m, a: 0.8333 m/s^2, design_factor: 15, D_over_d: 100}
  expect: {d: 37.236 mm say 38 mm, w: 15725 N, sigma_b: 52.92 N/mm^2, W_b: 29038 N, W_a: 6007.7 N, fos_running: 8.6122,
           fos_starting: 5.0395}

- id: rope-by-wire-strength
  use: rope.wire
  given: {W: 40 kN, a: 1 m/s^2, E_r: 80 GPa, S_ut: 1800 MPa, fos: 6, D_over_d: 30}
  adopt: {d: 32 mm}
  expect: {d: 29.644 mm say 32 mm, sigma_b: 168 N/mm^2, fos_accelerating: 6.3994}

- id: rope-given
  use: rope.wire
  given: {W: 30 kN, d: 26 mm, depth: 120 m, a: 1.5 m/s^2}
  expect: {W_B: 402220 N, D: 1170 mm, fos_running: 6.3689, fos_starting: 4.1855, fos_accelerating: 5.8984}

- id: rope-by-factor-of-safety
  use: rope.wire
  given: {W: 20 kN, depth: 60 m, a: 0.4 m/s^2, fos: 7}
  expect: {d: 23.391 mm say 24 mm, D: 1080 mm, W_a: 866.65 N, fos_accelerating: 7.1607, fos_starting: 5.0216}
