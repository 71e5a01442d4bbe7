# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: kt11-9
  use: belt.flat
  given: {power: 15 kW, d_1: 300 mm, d_2: 900 mm, speed: 900 rpm, x: 3 m, t: 9.75 mm, density: 1000 kg/m^3,
          sigma_t: 2.5 MPa, mu: 0.3}
  expect: {b: 80.71 mm say 81 mm}

# Answers from a separate, model-written calculation.

- id: belt-flat-crossed-find-power-centrifugal-1
  use: belt.flat
  given: {drive: crossed, d_1: 200 mm, d_2: 450 mm, speed: 1040 rpm, x: 2.25 m, mu: 0.34, T_1: 1800 N, t: 12 mm,
          sigma_t: 2 MPa, density: 1150 kg/m^3}
  expect: {L: 5568 mm, theta: 196.61 deg, v: 10.891 m/s, T_2: 560.5 N, power: 13499 W, b: 80.489 mm say 81 mm,
           T_c: 132.58 N}

# The remaining modes, with answers from a separate plain-Python calculation.

- id: large-driver
  use: belt.flat
  given: {d_1: 800 mm, d_2: 300 mm, speed: 250 rpm, x: 2000 mm, mu: 0.28, T_1: 1200 N}
  expect: {L: 5759.1 mm, theta: 165.64 deg, v: 10.472 m/s, T_2: 534.12 N, power: 6.9731 kW}

- id: equal-pulleys
  use: belt.flat
  given: {d_1: 400 mm, d_2: 400 mm, speed: 500 rpm, x: 1800 mm, mu: 0.3, power: 6 kW, t: 6 mm, sigma_t: 2 MPa,
          round_to: 5 mm}
  expect: {L: 4856.6 mm, theta: 180 deg, v: 10.472 m/s, T_1: 938.75 N, T_2: 365.8 N, b: 78.229 mm say 80 mm, T_c: 0 N}

- id: power-of-a-given-belt
  use: belt.flat
  given: {d_1: 300 mm, d_2: 600 mm, speed: 1200 rpm, x: 2500 mm, mu: 0.3, b: 100 mm, t: 8 mm, sigma_t: 2.5 MPa,
          density: 1000 kg/m^3}
  expect: {L: 6422.7 mm, theta: 173.12 deg, v: 18.85 m/s, T_1: 1715.8 N, T_2: 693.08 N, power: 19.277 kW,
           T_c: 284.24 N}

# Given angles, two pulleys' grips and makers' ratings, from a separate calculation.

- id: two-contacts-by-weight
  use: belt.flat
  given: {power: 12 kW, speed: 1600 rpm, d_1: 120 mm, d_2: 300 mm, theta: 2.9 rad, mu: 0.4, theta_2: 3.38 rad,
          mu_2: 0.3, t: 8 mm, sigma_t: 1.75 MPa, density: 10 kN/m^3, round_to: 5 mm}
  expect: {v: 10.053 m/s, T_1: 1873.2 N, T_2: 679.53 N, b: 142.17 mm say 145 mm}

- id: larger-pulley-governs
  use: belt.flat
  given: {power: 9 kW, speed: 960 rpm, d_1: 250 mm, speed_2: 400 rpm, x: 2 m, mu: 0.35, mu_2: 0.25, t: 8 mm,
          sigma_t: 2.2 MPa, density: 1000 kg/m^3}
  expect: {d_2: 600 mm, theta: 169.96 deg, T_1: 1270.7 N, b: 77.785 mm say 78 mm}

- id: contact-given
  use: belt.flat
  given: {power: 7.5 kW, d_1: 600 mm, speed: 200 rpm, theta: 160 deg, mu: 0.25}
  expect: {T_1: 2375.5 N, T_2: 1181.9 N}

- id: rated-belt
  use: belt.flat
  given: {power: 10 kW, speed: 730 rpm, speed_2: 250 rpm, d_2: 1 m, x: 2 m, rating: 0.023 kW/mm, plies: 5,
          service_factor: 1.3, K_arc: 1.08, K_pulley: 0.8}
  expect: {d_1: 342.47 mm, v: 13.09 m/s, L: 6162.8 mm, b: 116.58 mm say 117 mm}
