# Problems of the class notes; answers from a separate calculation.

- id: shaft-45c8
  use: shaft.strength
  given: {M: 3000 N*m, T: 10000 N*m, material: 45C8, S_ut: 700 MPa, S_su: 500 MPa, fos: 6}
  expect: {T_e: 10440 N*m, M_e: 6720 N*m, d_shear: 86.09 mm, d_normal: 83.72 mm, d: 86.09 mm say 90 mm}

# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: k14-1
  use: shaft.strength
  given: {power: 20 kW, speed: 200 rpm, tau: 42 MPa}
  expect: {T: 955 N*m, d: 48.7 mm say 50 mm}

- id: k14-18
  use: shaft.strength
  given: {T: 1.5 kN*m, M: 3 kN*m, F: 10 kN, d: 80 mm, k: 0.5, K_m: 1.5}
  expect: {T_e: 4862 N*m, tau: 51.6 MPa}

- id: k14-9
  use: shaft.loaded
  given: {span: 1 m, T: 357.6 N*m, tau: 42 MPa, sigma_b: 63 MPa, loads: [{x: 300 mm, diameter: 600 mm, mu: 0.24},
          {x: 800 mm, diameter: 400 mm, mu: 0.24, angle: 90 deg}]}
  expect: {M: 819.2 N*m, T_e: 894 N*m, M_e: 856.6 N*m, d_shear: 47.6 mm, d: 51.7 mm say 55 mm}

# Answers from a separate, model-written calculation.

- id: shaft-strength-t-f-thrust-sigma-b-1
  use: shaft.strength
  given: {T: 3800 N*m, F: -20 kN, sigma_b: 70 MPa}
  expect: {d_normal: 66.096 mm, d: 66.096 mm say 70 mm}

- id: shaft-rigidity-twist-find-d-hollow-1
  use: shaft.rigidity
  given: {l: 2.75 m, T: 1580 N*m, G: 83 GPa, theta: 0.25 deg, k: 0.5}
  expect: {d: 106.85 mm say 110 mm, tau: 6.4488 N/mm^2, d_i: 55 mm}

- id: shaft-rigidity-sideways-find-delta-solid-1
  use: shaft.rigidity
  given: {l: 2 m, d: 95 mm, W: 4 kN, E: 205 GPa}
  expect: {delta: 0.81337 mm}

- id: shaft-loaded-pulleys-two-planes-tau-sigma-b-weight-1
  use: shaft.loaded
  given: {span: 1500 mm, T: 780 N*m, loads: [{x: 400 mm, diameter: 600 mm, mu: 0.3, weight: 600 N}, {x: 1200 mm,
          diameter: 600 mm, mu: 0.22, weight: 650 N, angle: 90 deg}], tau: 50 MPa, sigma_b: 60 N/mm^2}
  expect: {R_A: 5154.3 N, R_B: 6651.9 N, M: 2061719 N*mm, d_shear: 60.78 mm, d_normal: 71.277 mm,
           d: 71.277 mm say 80 mm, T_e: 2204333 N*mm, M_e: 2133026 N*mm}

# The remaining modes, with answers from a separate plain-Python calculation.

- id: bending-alone
  use: shaft.strength
  given: {M: 2000 N*m, sigma_b: 80 MPa}
  expect: {d_normal: 63.384 mm, d: 63.384 mm say 70 mm, T_e: 2000 N*m, M_e: 2000 N*m}

- id: bending-by-shear
  use: shaft.strength
  given: {M: -2000 N*m, tau: 40 MPa, shaft_sizes: preferred}
  expect: {d_shear: 63.384 mm, d: 63.384 mm say 71 mm, T_e: 2000 N*m, M_e: 2000 N*m}

- id: axial-alone
  use: shaft.strength
  given: {F: 200000 N, sigma_t: 90 MPa, shaft_sizes: whole-mm}
  expect: {d_normal: 53.192 mm, d: 53.192 mm say 54 mm, T_e: 1350 N*m, M_e: 1350 N*m}

- id: all-loads-hollow
  use: shaft.strength
  given: {T: 2000 N*m, M: 1000 N*m, F: 40000 N, alpha: 1.4, k: 0.6, K_m: 1.5, K_t: 1.2, S_yt: 380 MPa, fos: 3}
  expect: {d_shear: 66.702 mm, d_normal: 62.482 mm, d: 66.702 mm say 70 mm, T_e: 3233.2 N*m, M_e: 2699.8 N*m,
           d_i: 42 mm}

- id: stresses-in-torsion
  use: shaft.strength
  given: {d: 50 mm, power: 20 kW, speed: 300 rpm, service_factor: 1.25}
  expect: {tau: 32.423 MPa, sigma_b: 32.423 MPa, T: 795.77 N*m, T_e: 795.77 N*m}

- id: stresses-checked
  use: shaft.strength
  given: {d: 60 mm, T: 1000 N*m, M: 500 N*m, tau: 40 MPa, sigma_b: 60 MPa}
  expect: {tau_actual: 26.362 MPa, T_e: 1118 N*m, M_e: 809.02 N*m}

- id: torque-and-power
  use: shaft.strength
  given: {d: 60 mm, tau: 40 MPa, speed: 200 rpm, k: 0.5}
  expect: {power: 33.31 kW, T: 1590.4 N*m, T_e: 1590.4 N*m, d_i: 30 mm}

- id: torque-with-bending
  use: shaft.strength
  given: {d: 60 mm, tau: 40 MPa, M: 600 N*m, F: 10000 N, K_m: 1.5, K_t: 1.5}
  expect: {T: 925.53 N*m, T_e: 1696.5 N*m, M_e: 1335.7 N*m}

- id: twist-found
  use: shaft.rigidity
  given: {d: 70 mm, power: 30 kW, speed: 200 rpm, G: 80000 MPa, l: 3000 mm}
  expect: {tau: 21.269 MPa, T: 1432.4 N*m, theta: 1.3056 deg}

- id: diameter-for-deflection
  use: shaft.rigidity
  given: {W: 3000 N, l: 1500 mm, E: 200000 MPa, delta: 0.5 mm, k: 0.5, shaft_sizes: whole-mm}
  expect: {d: 82.282 mm say 83 mm, d_i: 41.5 mm}

- id: twist-and-deflection
  use: shaft.rigidity
  given: {T: 300 N*m, G: 80000 MPa, theta: 0.5 deg, W: 6000 N, l: 1500 mm, E: 200000 MPa, delta: 0.5 mm}
  expect: {d: 96.284 mm say 100 mm, tau: 1.5279 MPa}

- id: overhang-at-each-end
  use: shaft.loaded
  given: {span: 800 mm, T: 400 N*m, tau: 45 MPa, loads: [{x: -200 mm, P: 2000 N}, {x: 400 mm, P: 1500 N}, {x: 1100 mm,
          P: 3000 N}]}
  expect: {R_A: 2125 N, R_B: 4375 N, M: 900 N*m, d_shear: 48.126 mm, d: 48.126 mm say 50 mm, T_e: 984.89 N*m,
           M_e: 942.44 N*m}

- id: inclined-belt
  use: shaft.loaded
  given: {span: 1000 mm, power: 12 kW, speed: 250 rpm, service_factor: 1.2, K_m: 1.5, sigma_b: 70 MPa,
          loads: [{x: 300 mm, diameter: 500 mm, mu: 0.3, wrap: 165 deg, weight: 450 N, angle: 60 deg}, {x: 1200 mm,
          P: 2500 N, angle: 180 deg}]}
  expect: {R_A: 4250.9 N, R_B: 2488.4 N, M: 1275.3 N*m, d_normal: 65.731 mm, d: 65.731 mm say 70 mm, T: 550.04 N*m,
           T_e: 1990.4 N*m, M_e: 1951.7 N*m}

- id: gear-forces-at-one-place
  use: shaft.loaded
  given: {span: 500 mm, T: 300 N*m, d: 40 mm, loads: [{x: 200 mm, P: 3000 N, angle: -90 deg}, {x: 200 mm, P: 1092 N},
          {x: 500 mm, P: 700 N}]}
  expect: {R_A: 1915.5 N, R_B: 1653 N, M: 383.11 N*m, tau: 38.722 MPa, sigma_b: 69.208 MPa, T_e: 486.59 N*m,
           M_e: 434.85 N*m}

- id: axle
  use: shaft.loaded
  given: {span: 1400 mm, sigma_b: 100 MPa, loads: [{x: -100 mm, P: 50000 N}, {x: 1500 mm, P: 50000 N}]}
  expect: {R_A: 50000 N, R_B: 50000 N, M: 5000 N*m, d_normal: 79.859 mm, d: 79.859 mm say 80 mm, T_e: 5000 N*m,
           M_e: 5000 N*m}

# The ASME code, keyways, factors of safety, given tensions, gears and overhangs.
# The answers are from textbook examples, or from a separate, model-written calculation.

- id: shaft-strength-mode-1
  use: shaft.strength
  given: {d: 50 mm, M: 750 N*m, T: 1000 N*m, S_yt: 380 MPa}
  expect: {tau: 50.93 N/mm^2, sigma_b: 81.487 N/mm^2, fos: 3.7306}

- id: shaft-strength-mode-2
  use: shaft.strength
  given: {power: 30 kW, speed: 400 rpm, M: 900 N*m, K_m: 1.5, code: asme, S_yt: 460 MPa, S_ut: 700 MPa,
          keyway_factor: 0.75}
  expect: {tau: 126 N/mm^2, tau_design: 94.5 N/mm^2, d: 43.509 mm say 45 mm}

- id: shaft-strength-mode-3
  use: shaft.strength
  given: {T: 600 N*m, M: 800 N*m, tau: 56 MPa, sigma_b: 84 MPa, keyway_factor: 0.75}
  expect: {tau_design: 42 N/mm^2, d_shear: 49.496 mm, d: 52.598 mm say 55 mm}

- id: shaft-loaded-mode-4
  use: shaft.loaded
  given: {span: 1 m, code: asme, S_ut: 650 MPa, S_yt: 380 MPa, keyway_factor: 0.75, K_m: 1.5, loads: [{x: 500 mm,
          diameter: 200 mm, ratio: 2.5, T_1: 2.5 kN}, {x: 1200 mm, diameter: 400 mm, ratio: 2.5, angle: 90 deg}]}
  expect: {T: 150000 N*mm, tau_design: 85.5 N/mm^2, d: 43.13 mm say 45 mm}

- id: shaft-loaded-mode-5
  use: shaft.loaded
  given: {span: 1 m, tau: 42 MPa, loads: [{x: 300 mm, diameter: 600 mm, mu: 0.24, T_1: 2.25 kN}, {x: 800 mm,
          diameter: 400 mm, mu: 0.24, angle: 90 deg}]}
  expect: {T: 357.6 N*m, M: 819.2 N*m, T_e: 894 N*m, d: 47.6 mm say 50 mm}

- id: shaft-loaded-mode-6
  use: shaft.loaded
  given: {span: 1 m, S_yt: 380 MPa, fos: 4, loads: [{x: 200 mm, diameter: 500 mm, mu: 0.22, T_1: 2.5 kN}, {x: 800 mm,
          diameter: 250 mm, mu: 0.22, angle: 90 deg}]}
  expect: {T: 311875 N*mm, R_A: 3356.3 N, R_B: 6050.7 N, M: 1210144 N*mm, d: 51.171 mm say 55 mm}

- id: shaft-loaded-mode-7
  use: shaft.loaded
  given: {tau: 42 MPa, loads: [{x: 400 mm, diameter: 1.5 m, T_1: 5.4 kN, T_2: 1.8 kN}]}
  expect: {T: 2700 N*m, M: 2880 N*m, T_e: 3950 N*m, d: 78 mm say 80 mm}

- id: shaft-loaded-mode-8
  use: shaft.loaded
  given: {tau: 50 MPa, K_m: 1.5, K_t: 2, loads: [{x: -250 mm, diameter: 1 m, mu: 0.3, weight: 600 N, angle: 45 deg,
          T_1: 2 kN}]}
  expect: {T: 610339 N*mm, M: 807889 N*mm, d: 55.956 mm say 60 mm}

- id: shaft-loaded-mode-9
  use: shaft.loaded
  given: {span: 200 mm, power: 7.5 kW, speed: 300 rpm, tau: 45 MPa, loads: [{x: 100 mm, diameter: 150 mm,
          pressure_angle: 20 deg}]}
  expect: {M: 169.4 N*m, T_e: 292.7 N*m, d: 32 mm say 35 mm}

- id: shaft-loaded-mode-10
  use: shaft.loaded
  given: {span: 750 mm, power: 15 kW, speed: 200 rpm, tau: 54 MPa, loads: [{x: 150 mm, diameter: 500 mm,
          pressure_angle: 0 deg}, {x: 650 mm, diameter: 150 mm, pressure_angle: 0 deg, angle: 90 deg}]}
  expect: {M: 829690 N*mm, T_e: 1096 N*m, d: 47 mm say 50 mm}

- id: shaft-loaded-mode-11
  use: shaft.loaded
  given: {span: 900 mm, T: 480 N*m, tau: 45 MPa, loads: [{x: 250 mm, diameter: 360 mm, pressure_angle: 20 deg,
          weight: 300 N}, {x: 700 mm, diameter: 160 mm, pressure_angle: 20 deg, radial_angle: -90 deg}]}
  expect: {R_A: 3482.6 N, R_B: 5673.6 N, M: 1134725 N*mm, d: 51.856 mm say 55 mm}

- id: twist-checked
  use: shaft.rigidity
  given: {d: 50 mm, T: 800 N*m, l: 1 m, G: 80 GPa, tau: 40 MPa}
  expect: {tau_actual: 32.595 MPa}

- id: twist-factor-of-safety
  use: shaft.rigidity
  given: {d: 50 mm, T: 800 N*m, l: 1 m, G: 80 GPa, S_yt: 400 MPa}
  expect: {fos: 6.1359}

- id: overhang-power
  use: shaft.loaded
  given: {loads: [{x: 200 mm, P: 3 kN}], d: 50 mm, tau: 50 MPa, speed: 300 rpm}
  expect: {T: 1070.5 N*m, power: 33.631 kW}

- id: overhang-factor-of-safety
  use: shaft.loaded
  given: {loads: [{x: 200 mm, P: 3 kN}], d: 50 mm, T: 800 N*m, S_yt: 400 MPa}
  expect: {fos: 4.9087}

- id: overhang-with-thrust
  use: shaft.loaded
  given: {loads: [{x: 200 mm, P: 3 kN}], F: 16 kN, T: 800 N*m, tau: 50 MPa}
  expect: {d: 47.616 mm say 50 mm}

- id: hollow-overhang-checked
  use: shaft.loaded
  given: {loads: [{x: 200 mm, P: 3 kN}], d: 50 mm, k: 0.5, F: 16 kN, T: 800 N*m, tau: 70 MPa,
          sigma_b: 110 MPa, keyway_factor: 0.75}
  expect: {tau_actual: 46.921 MPa, sigma_b_actual: 78.43 MPa}
