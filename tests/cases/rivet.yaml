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

# The remaining modes; answers from a separate, model-written calculation in plain Python.

- id: rivet-design-single-strap
  use: rivet.design
  given: {joint: single-strap, rows: 2, t: 14 mm, sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa}
  expect: {d: 22.45 mm say 23 mm, p_eq: 65.87 mm, p_max: 84.12 mm, p: 65.87 mm say 66 mm, p_b: 37.19 mm say 38 mm,
           t_1: 15.75 mm say 16 mm, m: 34.5 mm say 35 mm, P_t: 54180 N, P_s: 54012 N, P_c: 90160 N, strength: 54012 N,
           eta: 64.949 %}

- id: rivet-design-single-strap-alternate
  use: rivet.design
  given: {joint: single-strap, rows: 2, outer_row: alternate, t: 14 mm, sigma_t: 90 MPa, tau: 65 MPa,
          sigma_c: 140 MPa}
  expect: {d: 22.45 mm say 23 mm, p_eq: 87.3 mm, p_max: 97.98 mm, p: 87.3 mm say 92 mm, p_b_outer: 44.85 mm say 45 mm,
           t_1: 23.62 mm say 24 mm, m: 34.5 mm say 35 mm, P_t: 86940 N, P_s: 81018 N, P_c: 135240 N, P_ts: 84966 N,
           strength: 81018 N, eta: 69.891 %}

- id: rivet-design-two-straps-alternate-chain
  use: rivet.design
  given: {joint: double-strap, rows: 3, outer_row: alternate, pattern: chain, t: 16 mm, sigma_t: 90 MPa, tau: 65 MPa,
          sigma_c: 140 MPa}
  expect: {d: 24 mm say 25 mm, p_eq: 232.73 mm, p_max: 137.28 mm, p: 137.28 mm say 137 mm,
           p_b_outer: 61.96 mm say 62 mm, p_b_inner: 50 mm say 50 mm, t_1: 12.874 mm say 13 mm, m: 37.5 mm say 38 mm,
           P_t: 161280 N, P_s: 299126 N, P_c: 280000 N, P_ts: 185105 N, strength: 161280 N, eta: 81.752 %}

- id: rivet-design-thin-plate-double-shear
  use: rivet.design
  given: {joint: double-strap, rows: 2, t: 7 mm, holes: whole-mm, sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa}
  expect: {d: 10.238 mm say 11 mm, p_eq: 47.77 mm, p_max: 65.78 mm, p: 47.77 mm say 48 mm, p_b: 23.21 mm say 24 mm,
           t_1: 4.375 mm say 5 mm, m: 16.5 mm say 17 mm, P_t: 23310 N, P_s: 23164 N, P_c: 21560 N, strength: 21560 N,
           eta: 71.296 %}

- id: rivet-design-thin-plate-hole-raised-to-t
  use: rivet.design
  given: {joint: double-strap, rows: 1, t: 7 mm, holes: whole-mm, sigma_t: 90 MPa, tau: 90 MPa, sigma_c: 100 MPa}
  expect: {d: 5.282 mm say 7 mm, p_eq: 17.308 mm, p_max: 53.53 mm, p: 17.308 mm say 18 mm, t_1: 4.375 mm say 5 mm,
           m: 10.5 mm say 11 mm, P_t: 6930 N, P_s: 6494.26 N, P_c: 4900 N, strength: 4900 N, eta: 43.21 %}

- id: rivet-design-own-constants
  use: rivet.design
  given: {joint: lap, rows: 2, t: 12 mm, unwin: 6.3, pitch_constant: 41 mm, holes: structural, round_to: 5 mm,
          sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa}
  expect: {d: 21.82 mm say 23.5 mm, p_eq: 75.71 mm, p_max: 72.44 mm, p: 72.44 mm say 70 mm, p_b: 38.84 mm say 40 mm,
           m: 35.25 mm say 40 mm, P_t: 50220 N, P_s: 56386 N, P_c: 78960 N, strength: 50220 N, eta: 66.429 %}

- id: rivet-boiler-longitudinal-thinnest-plate-and-straps
  use: rivet.boiler-longitudinal
  given: {D: 700 mm, pressure: 0.8 MPa, eta_assumed: 70 %, sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa}
  expect: {t: 5.444 mm say 7 mm, d: 10.238 mm say 13 mm, p_eq: 64.35 mm, p_max: 65.78 mm, p: 64.35 mm say 65 mm,
           p_b: 30.16 mm say 31 mm, t_1: 4.375 mm say 10 mm, m: 19.5 mm say 20 mm, P_t: 32760 N, P_s: 32353 N,
           P_c: 25480 N, strength: 25480 N, eta: 62.222 %}

- id: rivet-boiler-longitudinal-unequal-straps-full-row
  use: rivet.boiler-longitudinal
  given: {D: 1500 mm, pressure: 2 MPa, eta_assumed: 72 %, straps: unequal, corrosion: 1.5 mm, sigma_t: 90 MPa,
          tau: 65 MPa, sigma_c: 140 MPa}
  expect: {t: 24.65 mm say 25 mm, d: 30 mm say 31.5 mm, p_eq: 96.23 mm, p_max: 128.78 mm, p: 96.23 mm say 97 mm,
           p_b: 53.11 mm say 54 mm, t_1: 18.75 mm say 19 mm, t_2: 15.625 mm say 16 mm, m: 47.25 mm say 48 mm,
           P_t: 147375 N, P_s: 145634 N, P_c: 220500 N, strength: 145634 N, eta: 66.728 %}

- id: rivet-boiler-longitudinal-alternate-chain
  use: rivet.boiler-longitudinal
  given: {D: 1800 mm, pressure: 2 MPa, eta_assumed: 80 %, rows: 3, outer_row: alternate, pattern: chain,
          sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa}
  expect: {t: 26 mm say 26 mm, d: 30.59 mm say 31.5 mm, p_eq: 234.45 mm, p_max: 197.28 mm, p: 197.28 mm say 197 mm,
           p_b_outer: 86.12 mm say 87 mm, p_b_inner: 63 mm say 63 mm, t_1: 20.07 mm say 21 mm, m: 47.25 mm say 48 mm,
           P_t: 387270 N, P_s: 474893 N, P_c: 573300 N, P_ts: 408539 N, strength: 387270 N, eta: 84.01 %}

- id: rivet-boiler-circumferential-one-row-sizes-given
  use: rivet.boiler-circumferential
  given: {D: 1000 mm, pressure: 1.4 MPa, t: 14 mm, d: 23 mm, rows: 1, tau: 65 MPa}
  expect: {n: 40.72 say 41, n_row: 41, p: 77.7 mm say 77 mm, eta: 70.13 %, m: 34.5 mm say 35 mm, overlap: 70 mm}

- id: rivet-boiler-circumferential-rows-from-number-of-rivets
  use: rivet.boiler-circumferential
  given: {D: 1600 mm, pressure: 2.5 MPa, eta_assumed: 80 %, eta_c: 60 %, pattern: chain, sigma_t: 90 MPa, tau: 65 MPa,
          sigma_c: 140 MPa}
  expect: {t: 28.78 mm say 29 mm, d: 32.31 mm say 34.5 mm, n: 82.72 say 83, p: 86.25 mm say 87 mm, n_row: 58, rows: 2,
           eta: 60.345 %, m: 51.75 mm say 52 mm, p_b: 69 mm say 69 mm, overlap: 173 mm}

- id: rivet-tie-hole-from-crushing
  use: rivet.tie
  given: {joint: double-strap, layout: [1, 2], P: 70000 N, t: 8 mm, sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa}
  expect: {d: 20.83 mm say 21.5 mm, b: 118.72 mm say 119 mm, p: 59.5 mm say 59 mm, p_b: 35.4 mm say 36 mm,
           strength: 70200 N, eta: 81.933 %, m: 32.25 mm say 33 mm}

- id: rivet-tie-thickness-from-crushing
  use: rivet.tie
  given: {joint: double-strap, layout: [2], P: 80000 N, b: 220 mm, sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa}
  expect: {d: 20.44 mm say 21.5 mm, t: 13.289 mm say 14 mm, p: 110 mm say 110 mm, strength: 84280 N, eta: 30.404 %,
           m: 32.25 mm say 33 mm}

- id: rivet-tie-one-strap-no-crushing-stress
  use: rivet.tie
  given: {joint: single-strap, layout: [2, 3], P: 110000 N, t: 12 mm, sigma_t: 90 MPa, tau: 65 MPa}
  expect: {d: 20.76 mm say 21.5 mm, b: 144.85 mm say 145 mm, p: 48.33 mm say 48 mm, p_b: 28.8 mm say 29 mm,
           strength: 110160 N, eta: 70.345 %, m: 32.25 mm say 33 mm}

- id: rivet-lozenge-thin-bar
  use: rivet.lozenge
  given: {b: 100 mm, t: 6 mm, sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 140 MPa}
  expect: {d: 8.776 mm say 13.5 mm, P: 46710 N, n: 4.119 say 5, t_1: 3.75 mm say 4 mm, strength: 46710 N, eta: 86.5 %,
           m: 20.25 mm say 21 mm}

- id: rivet-eccentric-anticlockwise
  use: rivet.eccentric
  given: {points: [[0, 0], [80, 0], [0, 90], [80, 90], [0, 180]], P: 18000 N, at: [-160, 0], tau: 70 MPa}
  expect: {x_G: 32 mm, y_G: 72 mm, F_direct: 3600 N, F_max: 14269 N, e: 192 mm, d: 16.11 mm say 17.5 mm}

- id: rivet-eccentric-level-load-stress
  use: rivet.eccentric
  given: {points: [[0, 0], [80, 0], [0, 90], [80, 90], [0, 180]], P: 12000 N, angle: -90 deg, at: [0, 320],
          d: 19.5 mm}
  expect: {x_G: 32 mm, y_G: 72 mm, F_direct: 2400 N, F_max: 13360 N, e: 248 mm, tau: 44.74 MPa}

- id: rivet-eccentric-inclined-by-e
  use: rivet.eccentric
  given: {points: [[0, 0], [80, 0], [0, 90], [80, 90], [0, 180]], P: 20000 N, angle: 135 deg, e: 140 mm, tau: 80 MPa,
          holes: whole-mm}
  expect: {x_G: 32 mm, y_G: 72 mm, F_direct: 4000 N, F_max: 14034 N, d: 14.945 mm say 15 mm}

- id: rivet-eccentric-through-centroid
  use: rivet.eccentric
  given: {points: [[0, 0], [80, 0], [0, 90], [80, 90], [0, 180]], P: 40000 N, at: [32, 500], tau: 60 MPa}
  expect: {x_G: 32 mm, y_G: 72 mm, F_direct: 8000 N, F_max: 8000 N, e: 0 mm, d: 13.029 mm say 13.5 mm}

- id: rivet-group-from-shear-yield
  use: rivet.eccentric
  given: {points: [[0, 0], [0, 60], [0, 120], [0, 180]], P: 100 kN, angle: 60 deg, at: [150, 90], S_sy: 240
            MPa, fos: 1.5}
  expect: {F_max: 60457 N, tau: 160 N/mm^2, d: 21.934 mm say 23.5 mm}

- id: rivet-group-safe-load
  use: rivet.eccentric
  given: {points: [[0, 0], [100, 0], [0, 100], [100, 100]], e: 250 mm, d: 21.5 mm, tau: 65 MPa}
  expect: {P: 21946 N}

- id: rivet-tie-four-resistances
  use: rivet.tie
  given: {joint: lap, layout: [4], b: 200 mm, t: 6 mm, d: 17.5 mm, d_rivet: 16 mm, sigma_t: 75 MPa, tau: 60
            MPa, sigma_c: 131 MPa}
  expect: {P_t: 58500 N, P_s: 48255 N, P_c: 50304 N, strength: 48255 N, eta: 53.617 %}

- id: rivet-tie-three-resistances
  use: rivet.tie
  given: {joint: lap, layout: [3], b: 200 mm, t: 5 mm, d: 11 mm, d_rivet: 10 mm, sigma_t: 200 MPa, tau: 100
            MPa, sigma_c: 150 MPa}
  expect: {P_t: 167 kN, P_c: 22.5 kN, P_s: 23562 N}

- id: rivet-lozenge-lap-five
  use: rivet.lozenge
  given: {joint: lap, b: 200 mm, t: 10 mm, d: 25.5 mm, sigma_t: 112 MPa, sigma_c: 200 MPa, tau: 84 MPa}
  expect: {P: 195440 N, n: 4.56 say 5, strength: 181225 N, eta: 80.9 %}

- id: rivet-lozenge-lap-nine
  use: rivet.lozenge
  given: {joint: lap, b: 240 mm, t: 12 mm, sigma_t: 100 MPa, sigma_c: 180 MPa, tau: 85 MPa}
  expect: {d: 20.785 mm say 21.5 mm, n: 8.4966 say 9, strength: 262200 N, eta: 91.042 %}

- id: rivet-design-unequal-chain
  use: rivet.design
  given: {joint: double-strap, rows: 3, straps: unequal, pattern: chain, t: 20 mm, sigma_t: 100 MPa, tau: 60
            MPa, sigma_c: 150 MPa}
  expect: {d: 26.833 mm say 28.5 mm, P_s: 181813 N, p_eq: 119.41 mm, p: 120 mm, t_1: 15 mm, t_2: 12.5 mm say
            13 mm, eta: 75.755 %}

- id: rivet-design-unequal-alternate
  use: rivet.design
  given: {joint: double-strap, rows: 2, outer_row: alternate, straps: unequal, t: 18 mm, sigma_t: 90 MPa,
          tau: 65 MPa, sigma_c: 140 MPa}
  expect: {d: 25.456 mm say 28.5 mm, P_s: 196964 N, p_max: 124.62 mm, p: 124 mm, P_ts: 150006 N, t_1: 13.5
            mm say 14 mm, eta: 74.674 %}

- id: rivet-ring-of-45
  use: rivet.boiler-circumferential
  given: {D: 1.6 m, pressure: 2.5 MPa, t: 30 mm, d: 35 mm, n_row: 45}
  expect: {p: 113.8 mm, eta: 69.243 %}

- id: rivet-ring-of-60
  use: rivet.boiler-circumferential
  given: {D: 1200 mm, pressure: 1.2 MPa, t: 14 mm, d: 23 mm, n_row: 60}
  expect: {p: 63.565 mm, eta: 63.817 %}
