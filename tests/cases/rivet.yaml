# Problems of the class notes; answers from a separate calculation.

- id: lap-10mm-chain
  use: rivet.design
  given: {joint: lap, rows: 2, pattern: chain, t: 10 mm, sigma_t: 60 MPa, tau: 50 MPa, sigma_c: 80 MPa}
  expect: {d: 18.97 mm say 19 mm, d_rivet: 18 mm, p_max: 67.48 mm, p: 66.25 mm say 67 mm, p_b: 38 mm,
           m: 28.5 mm say 29 mm, P_t: 28800 N, P_s: 28353 N, P_c: 30400 N, eta: 70.53 %, failure: shearing}

- id: boiler-1600mm-circumferential
  use: rivet.boiler-circumferential
  given: {D: 160 cm, pressure: 4 N/mm^2, sigma_t: 75 MPa, tau: 60 MPa, sigma_c: 125 MPa, rows: 2}
  expect: {t: 43.67 mm say 44 mm, d: 39.80 mm say 41 mm, n: 101.5 say 102, n_row: 51, p: 101.3 mm say 101 mm,
           eta: 59.41 %, p_b: 60.8 mm say 61 mm, m: 61.5 mm say 62 mm}

- id: lap-6mm-triple
  use: rivet.design
  given: {joint: lap, rows: 3, t: 6 mm, sigma_t: 120 MPa, tau: 100 MPa, sigma_c: 150 MPa}
  expect: {d: 11.46 mm say 13 mm, p_eq: 68.31 mm, p: 62.1 mm say 62 mm, p_b: 29.17 mm say 30 mm, P_t: 35280 N,
           P_c: 35100 N, eta: 78.63 %, failure: crushing}

- id: butt-10mm-single-row
  use: rivet.design
  given: {joint: double-strap, rows: 1, t: 10 mm, sigma_t: 80 MPa, tau: 60 MPa}
  expect: {d: 18.97 mm say 19 mm, p_eq: 58.87 mm, p: 58.78 mm say 58 mm, t_1: 6.25 mm say 7 mm, P_t: 31200 N,
           P_s: 31897 N, eta: 67.24 %, failure: tearing}

- id: butt-20mm-efficiency
  use: rivet.strength
  given: {joint: double-strap, rows: 2, t: 20 mm, d: 25 mm, p: 100 mm, sigma_t: 120 MPa, tau: 100 MPa,
          sigma_c: 150 MPa, double_shear: 2}
  expect: {P_t: 180000 N, P_s: 196350 N, P_c: 150000 N, P_solid: 240000 N, eta: 62.5 %, failure: crushing}

- id: lap-15mm-rupture
  use: rivet.strength
  given: {joint: lap, rows: 2, t: 15 mm, d: 25 mm, p: 75 mm, S_ut: 400 MPa, S_su: 320 MPa, S_uc: 640 MPa, fos: 4}
  expect: {strength: 300 kN, P_s: 314159 N, P_c: 480 kN, P_safe: 75 kN, sigma_t_actual: 100 MPa,
           tau_actual: 76.39 MPa, sigma_c_actual: 100 MPa}

- id: brake-band
  use: rivet.tie
  given: {joint: lap, layout: [2, 2], P: 10 kN, t: 3 mm, sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 120 MPa,
          holes: whole-mm, back_pitch_ratio: 1}
  expect: {d: 7.284 mm say 8 mm, b: 57.67 mm say 58 mm, p: 29 mm, m: 12 mm, p_b: 29 mm}

- id: tie-250kn
  use: rivet.tie
  given: {joint: double-strap, layout: [2, 3], P: 250 kN, b: 200 mm, sigma_t: 70 MPa, tau: 60 MPa, sigma_c: 100 MPa,
          double_shear: 2}
  expect: {d: 23.03 mm say 23.5 mm, t: 23.34 mm say 24 mm, p: 66.67 mm say 66 mm, m: 35.25 mm say 36 mm,
           p_b: 39.6 mm say 40 mm, eta: 76.5 %}

- id: boiler-1500mm-longitudinal
  use: rivet.boiler-longitudinal
  given: {D: 1.5 m, pressure: 1.5 MPa, eta_assumed: 80 %, rows: 3, outer_row: alternate, sigma_t: 80 MPa, tau: 60 MPa,
          sigma_c: 120 MPa}
  expect: {t: 18.58 mm say 19 mm, d: 26.15 mm say 28.5 mm, p_eq: 264.6 mm, p: 155.3 mm say 155 mm,
           p_b_outer: 63.78 mm say 64 mm, p_b_inner: 44.67 mm say 45 mm, t_1: 15.33 mm say 16 mm,
           m: 42.75 mm say 43 mm, P_t: 192280 N, P_ts: 220728 N, eta: 81.61 %}

- id: boiler-1000mm-circumferential
  use: rivet.boiler-circumferential
  given: {D: 1 m, pressure: 1.5 MPa, eta_assumed: 80 %, eta_c: 62 %, sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 120 MPa}
  expect: {t: 12.72 mm say 13 mm, d: 21.63 mm say 23 mm, n: 47.26 say 48, p: 60.53 mm say 61 mm, rows: 2,
           overlap: 106 mm, eta: 62.3 %}

- id: bracket-four-rivets
  use: rivet.eccentric
  given: {points: [[0, 0], [0, 100], [0, 200], [0, 300]], P: 25 kN, e: 100 mm, tau: 60 MPa}
  expect: {F_direct: 6250 N, F_max: 9763 N, d: 14.39 mm say 15.5 mm}

- id: bracket-nine-rivets
  use: rivet.eccentric
  given: {points: [[0, 0], [100, 0], [200, 0], [0, 100], [100, 100], [200, 100], [0, 200], [100, 200], [200, 200]],
          P: 50 kN, e: 300 mm, tau: 60 MPa}
  expect: {F_max: 21960 N, d: 21.59 mm say 23.5 mm}

# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: k9-9
  use: rivet.boiler-longitudinal
  given: {D: 1250 mm, pressure: 2.5 MPa, eta_assumed: 80 %, S_ut: 420 MPa, S_su: 300 MPa, S_uc: 650 MPa, fos: 5,
          rows: 3, outer_row: alternate, straps: unequal}
  adopt: {p: 196 mm}
  expect: {t: 24.3 mm say 25 mm, d: 31.5 mm, p_eq: 220.8 mm, p_max: 191.28 mm, p_b_outer: 75.425 mm,
           p_b_inner: 53.445 mm, t_2: 16 mm, P_t: 345450 N, P_s: 397500 N, P_c: 511875 N, P_ts: 326065 N,
           eta: 79.2 %}

- id: k9-11
  use: rivet.lozenge
  given: {b: 200 mm, t: 12.5 mm, sigma_t: 80 MPa, tau: 65 MPa, sigma_c: 160 MPa, double_shear: 1.75,
          strap_ratio: 0.75}
  expect: {d: 21.2 mm say 21.5 mm, d_rivet: 20 mm, P: 178500 N, n: 4.32 say 5, t_1: 9.375 mm, eta: 89.25 %}

- id: k9-18
  use: rivet.eccentric
  given: {points: [[0, -90], [0, -30], [0, 30], [0, 90]], P: 100 kN, angle: 60 deg, at: [150, 0], tau: 160 MPa}
  expect: {e: 75 mm, F_max: 60455 N, d: 21.9 mm say 23.5 mm}

# Answers from a separate, model-written calculation.

- id: rivet-design-lap-one-row-min-pitch-past-p-max-unsafe-1
  use: rivet.design
  given: {joint: lap, rows: 1, t: 11 mm, sigma_t: 70 N/mm^2, tau: 65 N/mm^2, sigma_c: 130 MPa, min_pitch: 3}
  expect: {d: 19.9 mm say 21 mm, d_rivet: 20 mm, p_eq: 50.238 mm, p_max: 55.69 mm, p: 50.238 mm say 63 mm,
           m: 31.5 mm say 32 mm, P_t: 32340 N, P_s: 22513 N, P_c: 30030 N, strength: 22513 N, failure: shearing,
           P_solid: 48510 N, eta: 46.41 %}

- id: rivet-boiler-longitudinal-two-rows-alternate-equal-raised-1
  use: rivet.boiler-longitudinal
  given: {D: 1.8 m, pressure: 1.85 MPa, eta_assumed: 80 %, sigma_t: 120 N/mm^2, tau: 45 MPa, sigma_c: 165 N/mm^2,
          rows: 2, outer_row: alternate, straps: equal}
  expect: {t: 18.344 mm say 19 mm, d: 26.153 mm say 28.5 mm, d_rivet: 27 mm, p_eq: 99.324 mm, p_max: 129.25 mm,
           p: 99.324 mm say 114 mm, p_b_outer: 55.575 mm say 56 mm, t_1: 17.812 mm say 18 mm, m: 42.75 mm say 43 mm,
           P_t: 194940 N, P_s: 161478 N, P_c: 268042 N, P_ts: 183786 N, eta: 62.126 %}

- id: rivet-tie-double-strap-find-t-sized-by-inner-row-1
  use: rivet.tie
  given: {joint: double-strap, P: 80 kN, layout: [1, 3, 3], b: 130 mm, sigma_t: 65 MPa, tau: 70 MPa,
          sigma_c: 120 N/mm^2}
  expect: {d: 10.529 mm say 13.5 mm, d_rivet: 12 mm, t: 11.787 mm say 12 mm, p: 43.333 mm say 43 mm,
           p_b: 25.8 mm say 26 mm, strength: 88597 N, eta: 87.374 %, m: 20.25 mm say 21 mm}

- id: rivet-tie-lap-find-b-sized-by-other-plate-other-plate-1
  use: rivet.tie
  given: {joint: lap, P: 85 kN, layout: [1, 3, 3], t: 13 mm, sigma_t: 115 N/mm^2, tau: 50 MPa, sigma_c: 100 MPa}
  expect: {d: 17.585 mm say 19.5 mm, d_rivet: 18 mm, b: 115.36 mm say 117 mm, p: 39 mm say 39 mm,
           p_b: 23.4 mm say 24 mm, strength: 87458 N, eta: 50 %, m: 29.25 mm say 30 mm}

- id: rivet-lozenge-inner-row-1
  use: rivet.lozenge
  given: {b: 270 mm, t: 23 mm, sigma_t: 130 N/mm^2, tau: 55 MPa, sigma_c: 135 N/mm^2}
  expect: {d: 28.775 mm say 29 mm, d_rivet: 27 mm, P: 720590 N, n: 10.579 say 11, t_1: 14.375 mm say 15 mm,
           strength: 701996 N, eta: 86.956 %, m: 43.5 mm say 44 mm}
