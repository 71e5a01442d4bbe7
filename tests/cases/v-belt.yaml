# Published values are as study notes report them from Khurmi and Gupta, Bhandari and Jindal. The rest come from a
# separate, model-written calculation.

- id: v-belt-equal-pulleys
  use: belt.v
  given: {n: 2, groove: 30 deg, A: 750 mm^2, mu: 0.12, density: 1200 kg/m^3, sigma_t: 7 MPa, d_1: 300 mm, ratio: 1,
          speed: 1500 rpm}
  expect: {T_c: 499.65 N, T_1: 4750.4 N, power: 171.69 kW, v_best: 44.1 m/s}

- id: v-belt-maximum-power
  use: belt.v
  given: {n: 1, groove: 30 deg, A: 400 mm^2, mass: 0.35 kg/m, sigma_t: 1.4 MPa, theta: 140 deg, mu: 0.15}
  expect: {v_best: 23.094 m/s, power: 6.53 kW}

- id: v-belt-given-belt-speed
  use: belt.v
  given: {power: 90 kW, d_1: 333.33 mm, d_2: 1 m, x: 1.75 m, v: 1600 m/min, A: 375 mm^2, density: 1000 kg/m^3,
          sigma_t: 2.5 MPa, groove: 35 deg}
  expect: {power_belt: 16.086 kW, n: 5.5959 say 6, L: 5660 mm}

- id: v-belt-given-mass
  use: belt.v
  given: {power: 22 kW, speed: 1000 rpm, speed_2: 400 rpm, d_1: 250 mm, x: 1 m, mass: 0.35 kg/m, sigma_t: 2.2 MPa,
          mu: 0.28}
  expect: {section: C, T_c: 59.97 N, T_1: 460.68 N, L: 3410 mm say 3459 mm, n: 4.0181}

- id: v-belt-rated
  use: belt.v
  given: {section: B, n: 4, d_1: 200 mm, ratio: 3, x: 950 mm, rating: 5.23 kW, K_arc: 0.94, K_length: 1.05,
          service_factor: 1.1}
  expect: {L: 3198.7 mm say 3294 mm, x_actual: 998.65 mm, power: 18.771 kW}

- id: v-belt-open-question
  use: belt.v
  given: {power: 2.5 kW, speed: 1200 rpm, speed_2: 400 rpm}
  expect: {section: A, d_2: 225 mm, L: 1090 mm say 1102 mm, x_actual: 306.2 mm, theta: 151.64 deg,
           power_belt: 0.68565 kW, n: 3.6462 say 4}

- id: v-belt-checked
  use: belt.v
  given: {power: 18.5 kW, service_factor: 1.2, n: 4, speed: 1440 rpm, ratio: 3, x: 800 mm}
  expect: {section: C, power_design: 22.2 kW, x_actual: 901.5 mm, power_rated: 22.96 kW}

- id: v-belt-long-speed-up
  use: belt.v
  given: {power: 300 kW, speed: 250 rpm, ratio: 0.4, x: 6 m}
  expect: {section: E, d_1: 1250 mm, d_2: 500 mm, L: 14772 mm say 15283 mm}
