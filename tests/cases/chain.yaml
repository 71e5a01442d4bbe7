# Published values are as study notes report them from Khurmi and Gupta, Bhandari and Jindal. The rest come from a
# separate, model-written calculation.

- id: chain-one-sprocket
  use: chain.roller
  given: {z_1: 17, speed: 1000 rpm, p: 19.05 mm, W_B: 31100 N, rating: 14.32 kW}
  expect: {v: 5.3975 m/s, fos_actual: 11.722}

- id: chain-rating-checked
  use: chain.roller
  given: {power: 5 kW, speed: 1400 rpm, ratio: 3, x: 500 mm, service_factor: 1.3, K_2: 1.26, p: 12.7 mm,
          rating: 5.28 kW}
  adopt: {links: 122}
  expect: {rating_needed: 5.1587 kW, links: 121.875 say 122, x_actual: 500.8 mm}

- id: chain-two-strands
  use: chain.roller
  given: {chain: 12B, strands: 2, K_1: 1.7, W_B: 29.5 kN, power: 15 kW, speed: 1000 rpm, speed_2: 350 rpm, z_1: 25,
          service_factor: 1.875, x: 567.5 mm}
  adopt: {links: 110}
  expect: {z_2: 71.429 say 72, D_1: 152 mm, D_2: 436 mm, fos_actual: 31.221, links: 109.96 say 110, L: 2095.5 mm}

- id: chain-rated
  use: chain.roller
  given: {rating: 2.03 kW, K_2: 1.26, p: 9.52 mm, z_2: 42, speed: 1000 rpm, W_B: 10700 N, x: 476 mm}
  expect: {power: 2.56 kW, v: 3.332 m/s, P_t: 767.6 N, fos_actual: 13.94, links: 131.72}

- id: chain-by-trial
  use: chain.roller
  given: {power: 15 kW, speed: 970 rpm, speed_2: 350 rpm, x: 500 mm, fos: 13, service_factor: 1.5, z_1: 25}
  expect: {chain: 16B, z_2: 69.286 say 70, D_1: 202.66 mm, fos_actual: 41.063, links: 89.476 say 90, L: 2286 mm}
