# Problems of the class notes; answers from a separate calculation.

- id: weld-75mm-static-and-fatigue
  use: weld.fillet
  given: {transverse: 1, b: 75 mm, t: 12.5 mm, sigma_t: 70 MPa, tau: 56 MPa, loading: both}
  expect: {P: 65625 N, P_1: 38664 N, l: 39.74 mm say 40 mm, P_1_fatigue: 25776 N, l_fatigue: 121.2 mm say 122 mm}

- id: gas-tank
  use: weld.butt
  given: {D: 2.5 m, t: 12 mm, sigma_t: 85 MPa, eta: 0.85}
  expect: {pressure: 1.387 MPa}

- id: weld-double-parallel
  use: weld.fillet
  given: {b: 100 mm, t: 10 mm, P: 50 kN, tau: 94 MPa, run_allowance: 15 mm}
  expect: {l: 52.62 mm say 53 mm}

- id: weld-55kn-combined
  use: weld.fillet
  given: {transverse: 1, b: 75 mm, l_1: 75 mm, t: 10 mm, P: 55 kN, sigma_t: 70 MPa, tau: 50 MPa,
          run_allowance: 15 mm}
  expect: {P_1: 37118 N, l: 40.29 mm say 41 mm}

- id: weld-angle-200x100
  use: weld.unsymmetrical
  given: {P: 150 kN, b: 200 mm, h: 100 mm, t: 10 mm, s: 10 mm, tau: 70 MPa}
  expect: {y: 70.52 mm, l_total: 303.1 mm, l_toe: 106.9 mm, l_heel: 196.2 mm}

- id: weld-eccentric-bracket
  use: weld.eccentric
  given: {lines: [[0, 0, 50, 0], [0, 50, 50, 50]], P: 7.5 kN, e: 125 mm, tau: 100 MPa}
  expect: {throat: 4.539 mm, s: 6.42 mm say 7 mm}

- id: weld-bending-bracket
  use: weld.bending
  given: {shape: two-vertical, h: 400 mm, P: 50 kN, e: 300 mm, tau: 70 MPa}
  expect: {throat: 2.198 mm, s: 3.109 mm say 4 mm}

# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: k10-2
  use: weld.torsion
  given: {shape: circle, d: 50 mm, s: 10 mm, tau: 80 MPa}
  expect: {T: 2.22 kN*m}

- id: k10-10
  use: weld.bending
  given: {shape: circle, d: 50 mm, s: 15 mm, P: 10 kN, e: 200 mm}
  expect: {tau_1: 6 MPa, sigma_b: 96 MPa, sigma_max: 96.4 MPa, tau: 48.4 MPa}

# Answers from a separate, model-written calculation.

- id: weld-butt-find-l-eta-1
  use: weld.butt
  given: {t: 8 mm, sigma_t: 70 N/mm^2, eta: 80 %, P: 85 kN}
  expect: {l: 189.73 mm}

- id: weld-fillet-combined-both-find-p-1
  use: weld.fillet
  given: {t: 15 mm, transverse: 1, b: 75 mm, l: 130 mm, sigma_t: 75 N/mm^2, tau: 65 MPa, loading: both}
  expect: {P_1: 49711 N, P: 211702 N, P_1_fatigue: 33141 N, P_fatigue: 93137 N}

- id: weld-unsymmetrical-centroid-1
  use: weld.unsymmetrical
  given: {P: 120 kN, b: 150 mm, s: 6 mm, tau: 70 MPa, y: 40.5 mm}
  expect: {l_total: 404.12 mm, l_toe: 109.11 mm, l_heel: 295.01 mm}

- id: weld-torsion-long-find-s-1
  use: weld.torsion
  given: {shape: long, tau: 45 N/mm^2, l: 500 mm, T: 30 kN*m}
  expect: {throat: 8 mm, s: 11.315 mm say 12 mm}

- id: weld-eccentric-find-s-e-angle-1
  use: weld.eccentric
  given: {lines: [[0, 0, 60, 0], [60, 0, 60, 190], [0, 190, 60, 190], [0, 0, 0, 190]], P: 28 kN, angle: 60 deg,
          e: 100 mm, tau: 95 MPa}
  expect: {x_G: 30 mm, y_G: 95 mm, J_line: 2604167 mm^3, throat: 1.7078 mm, s: 2.4156 mm say 3 mm}

- id: weld-butt-find-load
  use: weld.butt
  given: {t: 10 mm, l: 150 mm, sigma_t: 90 MPa}
  expect: {P: 135000 N}

- id: weld-butt-find-stress
  use: weld.butt
  given: {t: 10 mm, l: 150 mm, P: 100000 N, eta: 0.8}
  expect: {sigma_t: 83.333 MPa}

- id: weld-butt-find-thickness
  use: weld.butt
  given: {l: 200 mm, P: 150000 N, sigma_t: 85 MPa}
  expect: {t: 8.8235 mm}

- id: weld-shell-longitudinal-find-thickness
  use: weld.butt
  given: {D: 1200 mm, pressure: 1.5 MPa, sigma_t: 90 MPa, eta: 0.85, seam: longitudinal}
  expect: {t: 11.765 mm}

- id: weld-fillet-two-end-welds
  use: weld.fillet
  given: {parallel: 0, transverse: 2, b: 100 mm, t: 10 mm, sigma_t: 70 MPa}
  expect: {P: 70000 N, l: 83.221 mm say 84 mm}

- id: weld-fillet-end-weld-find-load
  use: weld.fillet
  given: {parallel: 0, transverse: 1, s: 8 mm, l: 120 mm, sigma_t: 90 MPa, loading: both}
  expect: {P: 54722 N, P_fatigue: 36481 N}

- id: weld-fillet-fatigue-only
  use: weld.fillet
  given: {b: 120 mm, t: 15 mm, P: 60000 N, tau: 56 MPa, loading: fatigue}
  expect: {l_fatigue: 148.89 mm say 149 mm}

- id: weld-fillet-four-sides-no-allowance
  use: weld.fillet
  given: {parallel: 4, transverse: 2, s: 6 mm, b: 80 mm, P: 180000 N, tau: 70 MPa, sigma_t: 90 MPa,
          run_allowance: 0 mm}
  expect: {P_1: 61085 N, l: 100.12 mm say 101 mm}

- id: weld-torsion-circle-find-leg
  use: weld.torsion
  given: {shape: circle, d: 60 mm, T: 2000000 N*mm, tau: 75 MPa}
  expect: {throat: 4.7157 mm, s: 6.67 mm say 7 mm}

- id: weld-torsion-long-find-stress
  use: weld.torsion
  given: {shape: long, l: 1000 mm, s: 15 mm, T: 280000000 N*mm}
  expect: {tau: 79.208 MPa}

- id: weld-bending-rectangle-find-leg
  use: weld.bending
  given: {shape: rectangle, b: 100 mm, h: 150 mm, P: 25000 N, e: 500 mm, tau: 75 MPa}
  expect: {throat: 3.7632 mm, s: 5.3228 mm say 6 mm, tau_1: 11.787 MPa, sigma_b: 130.97 MPa, sigma_max: 132.02 MPa}

- id: weld-bending-two-horizontal-find-load
  use: weld.bending
  given: {shape: two-horizontal, b: 80 mm, h: 60 mm, s: 6 mm, e: 150 mm, tau: 70 MPa}
  expect: {P: 17645 N, tau_1: 25.997 MPa, sigma_b: 129.99 MPa, sigma_max: 134.99 MPa}

- id: weld-bending-no-arm
  use: weld.bending
  given: {shape: two-vertical, h: 100 mm, s: 6 mm, e: 0 mm, P: 30000 N}
  expect: {tau: 35.361 MPa, tau_1: 35.361 MPa, sigma_b: 0 MPa, sigma_max: 35.361 MPa}

- id: weld-eccentric-three-sides
  use: weld.eccentric
  given: {lines: [[0, 0, 60, 0], [0, 0, 0, 120], [0, 120, 60, 120]], P: 20000 N, at: [200, 120], tau: 80 MPa}
  expect: {x_G: 15 mm, y_G: 60 mm, e: 185 mm, J_line: 666000 mm^3, throat: 5.8926 mm, s: 8.3346 mm say 9 mm}

- id: weld-eccentric-anticlockwise-find-stress
  use: weld.eccentric
  given: {lines: [[0, 0, 100, 0], [100, 0, 100, 150]], P: 15000 N, angle: -30 deg, at: [-120, 60], s: 8 mm}
  expect: {x_G: 80 mm, y_G: 45 mm, e: 180.71 mm, J_line: 852080 mm^3, tau: 64.392 MPa}

- id: weld-eccentric-sloping-welds
  use: weld.eccentric
  given: {lines: [[0, 0, 90, 50], [0, 160, 90, 110]], P: 12000 N, e: 180 mm, s: 6 mm}
  expect: {x_G: 45 mm, y_G: 80 mm, e: 180 mm, J_line: 804780 mm^3, tau: 52.718 MPa}

- id: weld-eccentric-through-centroid
  use: weld.eccentric
  given: {lines: [[0, 0, 0, 100], [80, 0, 80, 100]], P: 50000 N, at: [40, 160], tau: 70 MPa}
  expect: {x_G: 40 mm, y_G: 50 mm, e: 0 mm, J_line: 486670 mm^3, throat: 3.5714 mm, s: 5.0515 mm say 6 mm}

- id: weld-eccentric-one-weld
  use: weld.eccentric
  given: {lines: [[0, 0, 0, 200]], P: 10000 N, e: 120 mm, tau: 70 MPa}
  expect: {x_G: 0 mm, y_G: 100 mm, e: 120 mm, J_line: 666670 mm^3, throat: 2.6688 mm, s: 3.7748 mm say 4 mm}

- id: weld-fillet-fatigue-find-load
  use: weld.fillet
  given: {s: 10 mm, l: 112.5 mm, tau: 54 MPa, loading: fatigue}
  expect: {P: 76356 N, P_fatigue: 28280 N}

- id: weld-fillet-find-leg
  use: weld.fillet
  given: {P: 60 kN, l: 90 mm, tau: 60 MPa}
  expect: {throat: 6.4516 mm, s: 9.1253 mm say 10 mm, P: 65751 N}

- id: weld-fillet-combined-find-leg-for-fatigue
  use: weld.fillet
  given: {transverse: 1, b: 80 mm, P: 60 kN, l: 90 mm, tau: 60 MPa, sigma_t: 90 MPa, loading: both}
  expect: {throat: 8.0059 mm, s: 11.324 mm say 12 mm, P_fatigue: 63583 N}

- id: weld-bending-with-a-safe-bending-stress
  use: weld.bending
  given: {shape: rectangle, b: 100 mm, h: 150 mm, P: 25 kN, e: 500 mm, s: 6 mm, sigma_b: 140 MPa}
  expect: {sigma_b: 130.97 MPa, tau_1: 11.787 MPa}

- id: weld-butt-factor-of-safety
  use: weld.butt
  given: {P: 90 kN, t: 10 mm, l: 150 mm, S_yt: 240 MPa}
  expect: {sigma_t: 60 MPa, fos: 4}

- id: weld-fillet-parallel-factor-of-safety
  use: weld.fillet
  given: {P: 40 kN, s: 8 mm, l: 100 mm, S_sy: 130 MPa}
  expect: {tau: 40.412 MPa, fos: 3.2169}

- id: weld-fillet-transverse-find-stress
  use: weld.fillet
  given: {parallel: 0, transverse: 2, P: 70.7 kN, t: 10 mm, l: 112.5 mm}
  expect: {sigma_t: 50 MPa}

- id: weld-torsion-factor-of-safety
  use: weld.torsion
  given: {shape: long, l: 300 mm, s: 10 mm, T: 10.605 kN*m, S_yt: 300 MPa}
  expect: {tau: 50 MPa, fos: 3}

- id: weld-torsion-find-power
  use: weld.torsion
  given: {shape: circle, d: 50 mm, s: 10 mm, tau: 80 MPa, speed: 300 rpm}
  expect: {T: 2221.1 N*m, power: 69.778 kW}

- id: weld-bending-factor-of-safety
  use: weld.bending
  given: {shape: circle, d: 60 mm, s: 10 mm, P: 8 kN, e: 180 mm, S_sy: 146 MPa}
  expect: {tau: 36.52 MPa, fos: 3.998}

- id: weld-eccentric-factor-of-safety
  use: weld.eccentric
  given: {lines: [[0, 0, 50, 0], [0, 50, 50, 50]], P: 7.5 kN, e: 125 mm, s: 8 mm, S_sy: 160 MPa}
  expect: {tau: 80.25 MPa, fos: 1.994}
