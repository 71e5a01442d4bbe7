# Problems of the class notes; answers from a separate calculation.

- id: spring-1000n
  use: spring.design
  given: {W: 1000 N, delta: 25 mm, C: 5, tau: 420 MPa, G: 84 kN/mm^2}
  expect: {d: 6.303 mm say 6.401 mm, gauge: 3, D: 32.005 mm, n: 13.44 say 14, n_t: 16, L_f: 131.2 mm, p: 8.744 mm}

- id: spring-500n
  use: spring.design
  given: {W: 500 N, delta: 25 mm, C: 8, tau: 350 MPa, G: 84 kN/mm^2}
  expect: {K: 1.184, d: 5.870 mm say 5.893 mm, gauge: 4, D_o: 53.04 mm, n: 6.043 say 7, L_f: 86.34 mm, p: 10.79 mm}

- id: spring-stress-600n
  use: spring.analysis
  given: {D: 60 mm, d: 6 mm, n: 20, W: 600 N}
  expect: {C: 10, K: 1.145, tau: 485.9 MPa}

- id: spring-1200n
  use: spring.design
  given: {W: 1200 N, delta: 30 mm, C: 5, tau: 420 MPa, G: 84 kN/mm^2}
  expect: {d: 6.905 mm say 7.01 mm, gauge: 2, D: 35.05 mm, D_o: 42.06 mm, n: 14.72 say 15, L_f: 153.67 mm,
           p: 9.604 mm}

# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: b10-1
  use: spring.design
  given: {W: 1250 N, delta: 30 mm, C: 6, tau: 545 MPa, G: 81370 MPa, gap: 1 mm, wire: whole-mm}
  expect: {d: 6.625 mm say 7 mm, D: 42 mm, n: 8, n_t: 10, L_f: 109.34 mm, p: 12.15 mm}

- id: k-nested-unequal
  use: spring.concentric
  given: {W: 400 N, head_start: 15 mm, d_1: 5 mm, D_1: 40 mm, n_1: 10, d_2: 4 mm, D_2: 30 mm, n_2: 8, G: 84 GPa}
  expect: {delta: 25.81 mm, W_1: 264.8 N, W_2: 135.2 N, tau_1: 255.5 MPa, tau_2: 193.2 MPa}

- id: k-concentric-design
  use: spring.concentric
  given: {W: 5000 N, delta: 40 mm, tau: 850 MPa, C: 6, G: 80 GPa, wire: whole-mm}
  adopt: {d_1: 10 mm}
  expect: {W_2: 1538 N, d_1: 8.867 mm say 10 mm, d_2: 5.884 mm say 6 mm, n_1: 6}

- id: b10-24
  use: spring.leaf
  given: {W: 75 kN, span: 1 m, n_f: 3, n_g: 15, b_over_t: 9, sigma_b: 450 MPa, E: 207 GPa}
  expect: {t: 11.556 mm say 12 mm, b: 108 mm, nip: 13.48 mm, P_i: 4807.7 N}

# Answers from a separate, model-written calculation.

- id: spring-analysis-mean-find-tau-coils-hinged-1
  use: spring.analysis
  given: {d: 7 mm, D: 40 mm, W: 880 N, n: 14, G: 81370 MPa, L_f: 290 mm, support: hinged}
  expect: {C: 5.7143, K: 1.2667, tau: 331.03 N/mm^2, delta: 32.287 mm, k: 27.256 N/mm, U: 14206 N*mm, K_B: 0.0475,
           W_cr: 375.45 N}

- id: spring-design-index-squared-nearly-solid-1
  use: spring.design
  given: {W: 2450 N, delta: 45 mm, tau: 640 N/mm^2, G: 84 kN/mm^2, C: 9, ends: squared}
  expect: {K: 1.1621, d: 10.097 mm say 10.16 mm, gauge: 4/0, D: 91.44 mm, D_o: 101.6 mm, n: 2.6878 say 3, n_t: 5,
           L_s: 60.96 mm, k: 48.779 N/mm, L_f: 118.72 mm, p: 29.68 mm, tau_actual: 632.12 N/mm^2}

- id: spring-combination-series-two-1
  use: spring.combination
  given: {rates: [56 N/mm, 66 N/mm], W: 800 N, arrangement: series}
  expect: {k: 30.295 N/mm, delta: 26.407 mm, W_1: 800 N, delta_1: 14.286 mm, W_2: 800 N, delta_2: 12.121 mm}

- id: spring-combination-parallel-three-1
  use: spring.combination
  given: {rates: [30 N/mm, 14 N/mm, 78 N/mm], W: 1000 N, arrangement: parallel}
  expect: {k: 122 N/mm, delta: 8.1967 mm, W_1: 245.9 N, delta_1: 8.1967 mm, W_2: 114.75 N, delta_2: 8.1967 mm,
           W_3: 639.34 N, delta_3: 8.1967 mm}

- id: spring-fatigue-find-fos-mean-from-sut-1
  use: spring.fatigue
  given: {W_max: 700 N, W_min: 425 N, d: 8 mm, D: 45 mm, S_ut: 1340 MPa}
  expect: {tau_m: 137.08 N/mm^2, tau_a: 39.129 N/mm^2, fos: 2.3369}

- id: spring-fatigue-find-d-index-swg-strengths-1
  use: spring.fatigue
  given: {W_max: 275 N, W_min: 175 N, fos: 1.75, C: 6, S_sy: 670 MPa, S_se: 380 MPa, wire: swg}
  expect: {d: 4.0052 mm say 4.064 mm, gauge: 8, tau_m: 225.49 N/mm^2, tau_a: 57.934 N/mm^2}

- id: spring-concentric-design-plain-1
  use: spring.concentric
  given: {G: 81370 MPa, ends: plain, W: 6.25 kN, delta: 45 mm, tau: 800 MPa, C: 7}
  expect: {K: '1.2129', W_2: 2111.5 N, W_1: 4138.5 N, d_1: 10.576 mm say 10.973 mm, d_2: 7.5539 mm say 7.62 mm,
           D_1: 76.811 mm, D_2: 53.34 mm, n_1: 3.5381 say 4, n_2: 6.2001 say 7, L_f: 118.71 mm, tau_1: 803.41 N/mm^2,
           tau_2: 661.1 N/mm^2}

- id: spring-leaf-unnipped-width-find-t-1
  use: spring.leaf
  given: {W: 19 kN, span: 1 m, n_f: 2, n_g: 11, sigma_b: 550 N/mm^2, E: 205 GPa, b: 55 mm, nipped: false}
  expect: {t: 10.047 mm say 11 mm, delta: 33.913 mm}

- id: load-from-outside-diameter-off-axis
  use: spring.analysis
  given: {d: 5 mm, D_o: 45 mm, tau: 400 MPa, factor: shear, e: 4 mm, G: 84000 MPa}
  expect: {C: 8, D: 40 mm, K: 1.0625, W: 462 N, W_safe: 385 N, delta_coil: 4.5056 mm}

- id: surge-built-in
  use: spring.analysis
  given: {d: 4 mm, C: 7, W: 300 N, n: 8, G: 80000 MPa, L_f: 70 mm, support: built-in, density: 7800 kg/m^3,
          factor: none}
  expect: {D: 28 mm, K: 1, tau: 334.23 MPa, n_t: 10, L_s: 40 mm, delta: 20.58 mm, k: 14.577 N/mm, U: 3087 N*mm,
           K_B: 0.695, W_cr: 709.18 N, f_n: 229.86 Hz}

- id: buckling-on-a-row
  use: spring.analysis
  given: {d: 4 mm, D: 30 mm, W: 150 N, n: 12, G: 80000 MPa, L_f: 120 mm, ends: plain}
  expect: {C: 7.5, K: 1.1974, tau: 214.39 MPa, n_t: 12, L_s: 52 mm, delta: 18.984 mm, k: 7.9012 N/mm, U: 1423.8 N*mm,
           K_B: 0.2, W_cr: 189.63 N}

- id: buckling-factor-given
  use: spring.analysis
  given: {d: 4 mm, D: 30 mm, W: 40 N, n: 20, G: 80000 MPa, L_f: 300 mm, K_B: 0.03}
  expect: {C: 7.5, K: 1.1974, tau: 57.171 MPa, n_t: 22, L_s: 88 mm, delta: 8.4375 mm, k: 4.7407 N/mm, U: 168.75 N*mm,
           W_cr: 42.667 N}

- id: mean-diameter-two-loads
  use: spring.design
  given: {W: 700 N, W_min: 400 N, delta: 10 mm, D: 36 mm, tau: 500 MPa, G: 80000 MPa, clash: 0.25}
  expect: {d: 5.3964 mm say 5.893 mm, K: 1.2475, D_o: 41.893 mm, n: 8.6162 say 9, n_t: 11, L_s: 64.823 mm,
           k: 28.721 N/mm, L_f: 93.99 mm, p: 9.399 mm, tau_actual: 391.17 MPa}

- id: mean-diameter-shear-plain
  use: spring.design
  given: {W: 900 N, delta: 40 mm, D: 50 mm, tau: 450 MPa, G: 80000 MPa, factor: shear, ends: plain, wire: whole-mm}
  expect: {d: 6.4723 mm say 7 mm, K: 1.07, D_o: 57 mm, n: 8.5369 say 9, n_t: 9, L_s: 70 mm, k: 21.342 N/mm,
           L_f: 116 mm, p: 14.5 mm, tau_actual: 357.47 MPa}

- id: mean-diameter-no-factor-no-gap
  use: spring.design
  given: {W: 300 N, delta: 30 mm, D: 30 mm, tau: 400 MPa, G: 80000 MPa, factor: none, ends: plain-ground, gap: 0 mm}
  expect: {d: 3.8551 mm say 4.064 mm, K: 1, D_o: 34.064 mm, n: 10.103 say 11, n_t: 11.5, L_s: 46.736 mm,
           k: 9.1846 N/mm, L_f: 79.4 mm, p: 7.5619 mm, tau_actual: 341.45 MPa}

- id: no-clash-allowance
  use: spring.design
  given: {W: 600 N, delta: 30 mm, C: 6, tau: 450 MPa, G: 80000 MPa, clash: 0}
  expect: {d: 5.0513 mm say 5.385 mm, K: 1.2525, D: 32.31 mm, D_o: 37.695 mm, n: 12.465 say 13, n_t: 15,
           L_s: 80.775 mm, k: 19.177 N/mm, L_f: 112.06 mm, p: 8.0044 mm, tau_actual: 395.96 MPa}

- id: fatigue-from-zero
  use: spring.fatigue
  given: {W_max: 300 N, W_min: 0 N, d: 6 mm, C: 6, S_ut: 1400 MPa, S_se: 380 MPa}
  expect: {fos: 2.484, tau_m: 68.967 MPa, tau_a: 79.737 MPa}

- id: fatigue-whole-mm
  use: spring.fatigue
  given: {W_max: 900 N, W_min: 300 N, C: 6, fos: 1.5, S_ut: 1500 MPa, wire: whole-mm}
  expect: {d: 7.8424 mm say 8 mm, fos_actual: 1.5609, tau_m: 155.18 MPa, tau_a: 89.704 MPa}

- id: fatigue-steady
  use: spring.fatigue
  given: {W_max: 500 N, W_min: 500 N, d: 5 mm, D: 30 mm, S_ut: 1400 MPa}
  expect: {fos: 1.9031, tau_m: 331.04 MPa, tau_a: 0 MPa}

- id: pair-of-equal-length
  use: spring.concentric
  given: {W: 900 N, factor: shear, G: 80000 MPa, d_1: 8 mm, D_1: 64 mm, n_1: 8, d_2: 5 mm, D_2: 40 mm, n_2: 10}
  expect: {delta: 30.72 mm, W_1: 600 N, W_2: 300 N, tau_1: 202.92 MPa, tau_2: 259.74 MPa}

- id: pair-with-inner-free
  use: spring.concentric
  given: {W: 150 N, head_start: 10 mm, G: 80000 MPa, d_1: 8 mm, D_1: 64 mm, n_1: 8, d_2: 5 mm, D_2: 40 mm, n_2: 10}
  expect: {delta: 7.68 mm, W_1: 150 N, W_2: 0 N, tau_1: 56.533 MPa, tau_2: 0 MPa}

- id: pair-designed-with-gap
  use: spring.concentric
  given: {W: 4000 N, delta: 50 mm, C: 6, tau: 650 MPa, G: 80000 MPa, gap: 1 mm, ends: squared}
  expect: {W_1: 2769.2 N, W_2: 1230.8 N, d_1: 9.0294 mm say 9.449 mm, d_2: 6.0196 mm say 6.401 mm, D_1: 56.694 mm,
           D_2: 38.406 mm, n_1: 7.8985 say 8, n_2: 13.238 say 14, L_f: 164.19 mm, tau_1: 618.09 MPa,
           tau_2: 521.37 MPa}

- id: leaf-nipped-stress
  use: spring.leaf
  given: {W: 9000 N, span: 1000 mm, E: 207000 MPa, band: 80 mm, n_f: 2, n_g: 6, b_over_t: 6, t: 10 mm}
  expect: {b: 60 mm, sigma_b: 258.75 MPa, delta: 23.511 mm, nip: 8.8167 mm, P_i: 750 N}

- id: leaf-all-graduated
  use: spring.leaf
  given: {W: 9000 N, span: 1000 mm, E: 207000 MPa, n_f: 0, n_g: 8, b: 60 mm, sigma_b: 400 MPa, nipped: false,
          round_to: 0.5 mm}
  expect: {t: 8.3853 mm say 8.5 mm, sigma_b_actual: 389.27 MPa, delta: 55.31 mm}

- id: leaf-unnipped-proportioned
  use: spring.leaf
  given: {W: 9000 N, span: 1000 mm, E: 207000 MPa, n_f: 1, n_g: 7, b_over_t: 7, sigma_b: 420 MPa, nipped: false}
  expect: {t: 9.3229 mm say 10 mm, b: 70 mm, sigma_b_actual: 340.34 MPa, delta: 27.402 mm}

- id: spring-concentric-design-with-given-sizes
  use: spring.concentric
  given: {W: 5000 N, delta: 40 mm, tau: 850 MPa, C: 6, G: 80 GPa, wire: whole-mm, d_1: 10 mm, n_2: 11}
  expect: {D_1: 60 mm, n_1: 5.3498 say 6, L_s_2: 78 mm, L_f: 131.59 mm}

# Other unknowns, and torsion springs. Answers from a separate, model-written calculation.

- id: leaf-load-nipped
  use: spring.leaf
  given: {span: 650 mm, n_f: 2, n_g: 8, b: 65 mm, t: 7 mm, sigma_b: 350 MPa, E: 200 GPa}
  expect: {W: 11433 N, delta: 24.006 mm}

- id: leaf-load-unnipped
  use: spring.leaf
  given: {span: 1100 mm, band: 90 mm, n_f: 2, n_g: 9, b: 60 mm, t: 9 mm, nipped: false, sigma_b: 450 MPa, E: 207 GPa}
  expect: {W: 11549 N, delta: 41.067 mm}

- id: coils-from-preload-and-stress
  use: spring.analysis
  given: {d: 6 mm, C: 6, W_min: 800 N, delta: 10 mm, tau: 500 MPa, G: 84 GPa}
  expect: {W: 940.86 N, n: 21}

- id: coils-from-load
  use: spring.analysis
  given: {d: 5 mm, D: 40 mm, W: 300 N, delta: 35 mm, G: 80 GPa}
  expect: {n: 11.393 say 12}

- id: load-from-energy
  use: spring.analysis
  given: {U: 12 J, C: 8, d: 6 mm, n: 14, G: 80 GPa, factor: shear}
  expect: {W: 448.21 N, tau: 269.49 N/mm^2, delta: 53.546 mm}

- id: valve-from-initial-compression
  use: spring.design
  given: {pressure: 1.2 MPa, d_valve: 60 mm, delta: 10 mm, delta_0: 35 mm, C: 5, tau: 500 MPa, G: 80 GPa}
  expect: {W_min: 3392.9 N, W: 4362.3 N, d: 12.066 mm say 12.7 mm, D: 63.5 mm, n: 10.481 say 11, L_f: 216.85 mm, p: 18.071 mm}

- id: valve-from-two-pressures
  use: spring.design
  given: {pressure: 1 MPa, pressure_max: 1.25 MPa, d_valve: 50 mm, delta: 9 mm, C: 6, tau: 520 MPa, G: 84 GPa}
  expect: {W_min: 1963.5 N, W: 2454.4 N, d: 9.5039 mm say 10.16 mm, n: 9.0553 say 10}

- id: buffer-from-mass
  use: spring.design
  given: {mass: 1000 kg, v: 2 m/s, springs: 2, delta: 150 mm, C: 6, tau: 750 MPa, G: 81370 MPa, wire: whole-mm}
  expect: {W: 13333 N, d: 18.445 mm say 19 mm, D: 114 mm, n: 10.065 say 11}

- id: buffer-from-energy
  use: spring.design
  given: {U: 900 J, springs: 4, delta: 120 mm, C: 6, tau: 620 MPa, G: 80 GPa}
  expect: {W: 3750 N, d: 10.759 mm say 10.973 mm, n: 16.256 say 17}

- id: square-wire
  use: spring.design
  given: {W: 2400 N, delta: 40 mm, C: 6, tau: 420 MPa, G: 80 GPa, section: square, wire: whole-mm}
  expect: {d: 10.152 mm say 11 mm, n: 12.195 say 13, k: 56.284 N/mm, tau_actual: 357.74 N/mm^2}

- id: from-stiffness
  use: spring.design
  given: {W: 900 N, W_min: 400 N, rate: 25 N/mm, C: 7, tau: 550 MPa, G: 81 GPa}
  expect: {delta: 20 mm, d: 5.9479 mm say 6.401 mm, n: 7.558 say 8}

- id: from-outside-diameter
  use: spring.design
  given: {W: 650 N, delta: 30 mm, D_o: 45 mm, L_f: 115 mm, tau: 480 MPa, G: 80 GPa}
  expect: {d: 5.4776 mm say 5.893 mm, D: 39.107 mm, n: 9.3066 say 10, tau_actual: 387.7 N/mm^2, p: 10.455 mm}

- id: leaf-from-deflection-nipped
  use: spring.leaf
  given: {W: 30 kN, span: 1100 mm, band: 100 mm, n_f: 2, n_g: 6, sigma_b: 550 MPa, E: 206 GPa, delta: 80 mm}
  adopt: {b: 160 mm}
  expect: {t: 7.4164 mm say 8 mm, b: 159.8 mm say 160 mm, delta_actual: 74.072 mm}

- id: leaf-from-deflection-unnipped
  use: spring.leaf
  given: {W: 10 kN, span: 1200 mm, band: 80 mm, n_f: 2, n_g: 8, nipped: false, sigma_b: 480 MPa, E: 207 GPa, delta: 65 mm}
  expect: {t: 7.4583 mm say 8 mm, b: 74.574 mm say 75 mm, delta_actual: 60.255 mm}

- id: torsion-coils-from-stiffness
  use: spring.torsion
  given: {M: 250 N*mm, D: 18 mm, d: 1.6 mm, rate: 3 N*mm/rad, E: 207 GPa}
  expect: {n: 393, sigma_b: 665.84 N/mm^2, K: 1.071}

- id: torsion-stress-and-angle
  use: spring.torsion
  given: {M: 6 N*m, D: 60 mm, d: 6 mm, n: 5.5, E: 200 GPa}
  expect: {sigma_b: 305.73 N/mm^2, theta: 28.011 deg}

- id: torsion-wire-from-index
  use: spring.torsion
  given: {M: 4 N*m, C: 8, sigma_b: 620 MPa, theta: 75 deg, E: 207 GPa}
  expect: {d: 4.1691 mm say 4.47 mm, n: 11.817 say 12}

- id: torsion-wire-from-diameter
  use: spring.torsion
  given: {M: 1.5 N*m, D: 24 mm, sigma_b: 700 MPa}
  expect: {d: 2.8834 mm say 2.946 mm}

- id: spiral-thickness
  use: spring.torsion
  given: {kind: spiral, M: 375 N*mm, sigma_b: 100 MPa, b: 12.5 mm, l: 750 mm, E: 106 GPa}
  expect: {t: 1.8974 mm say 2 mm, theta: 18.243 deg}

- id: torsion-spring-wound-through-an-angle
  use: spring.torsion
  given: {d: 3 mm, C: 10, n: 10, theta: 90 deg, E: 200 GPa}
  expect: {M: 1325.4 N*mm, sigma_b: 540.28 MPa}

- id: spiral-spring-wound-through-turns
  use: spring.torsion
  given: {kind: spiral, b: 10 mm, t: 0.5 mm, l: 2 m, theta: 2 turns, E: 200 GPa}
  expect: {M: 130.9 N*mm, sigma_b: 628.32 MPa}
