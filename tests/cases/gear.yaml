# Book values are as public study notes report them. All others are from a separate calculation.

# Jindal 26.1 gives m_t, phi_t, d_tip, d_root.
- id: helical-pair-dimensions
  use: gear.forces
  given: {kind: helical, z_p: 20, z_g: 50, m: 4 mm, psi: 15 deg}
  expect: {m_t: 4.14 mm, phi_t: 20.647 deg, d_tip: 90.8 mm, d_root: 72.8 mm, x: 144.94 mm}

# Jindal 26.2 gives these values.
- id: helical-three-forces
  use: gear.forces
  given: {kind: helical, power: 5 kW, speed: 1200 rpm, z_p: 25, m: 4 mm, psi: 20 deg}
  expect: {P_t: 747.78 N, P_a: 272.2 N, P_r: 289.64 N}

# Jindal 27.3 gives gamma, L.
- id: bevel-cones
  use: gear.forces
  given: {kind: bevel, m: 6 mm, z_p: 30, z_g: 45}
  expect: {gamma: 33.7 deg, L: 162.25 mm, d_g: 270 mm}

# Jindal 28.2 gives x.
- id: worm-dimensions
  use: gear.forces
  given: {kind: worm, z_p: 1, z_g: 52, q: 10, m: 8 mm}
  expect: {x: 248 mm, d_p: 80 mm, d_g: 416 mm, lambda: 5.7106 deg}

- id: spur-two-forces
  use: gear.forces
  given: {kind: spur, power: 7.5 kW, speed: 720 rpm, m: 5 mm, z_p: 20, ratio: 2.5}
  expect: {d_p: 100 mm, d_g: 250 mm, x: 175 mm, d_tip: 110 mm, d_root: 87.5 mm, P_t: 1989.4 N, P_r: 724.1 N}

- id: spur-forces-on-a-diameter
  use: gear.forces
  given: {kind: spur, T: 240 N*m, d_p: 120 mm, phi: 14.5 deg}
  expect: {P_t: 4000 N, P_r: 1034.5 N}

# Jindal 25.3 gives these values.
- id: spur-rating-by-bending
  use: gear.spur
  given: {method: bhandari, z_p: 30, z_g: 75, m: 5 mm, b: 60 mm, speed: 1000 rpm, S_ut: 450 MPa, BHN: 350,
          service_factor: 1.5, fos: 2}
  expect: {S_b: 16110 N, S_w: 25200 N, power: 11.657 kW}

- id: spur-rating-by-wear
  use: gear.spur
  given: {method: bhandari, z_p: 20, z_g: 41, m: 3 mm, b: 40 mm, speed: 1450 rpm, S_ut: 600 MPa, BHN: 300,
          service_factor: 1.75}
  expect: {S_b: 7680 N, S_w: 4645.8 N, C_v: 0.39707, power: 3.2012 kW, fos_bending: 2.4797}

# Khurmi, chapter 28 gives m.
- id: spur-module-for-teeth
  use: gear.spur
  given: {power: 20 kW, speed: 300 rpm, ratio: 3, z_p: 15, sigma_p: 120 MPa, sigma_g: 100 MPa, b_over_m: 14}
  expect: {m: 6.4 mm say 8 mm, b: 112 mm, d_p: 120 mm, weaker: pinion}

# Khurmi, chapter 28 gives m, z_p.
- id: spur-module-for-centres
  use: gear.spur
  given: {system: 20-stub, power: 22.5 kW, speed: 200 rpm, ratio: 2, x: 600 mm, sigma_p: 60 MPa}
  expect: {m: 6.5 mm say 8 mm, z_p: 50, z_g: 100, x_actual: 600 mm}

- id: spur-on-defaults
  use: gear.spur
  given: {power: 20 kW, speed: 1200 rpm, ratio: 3}
  expect: {m: 4.7765 mm say 5 mm, b: 50 mm, z_g: 54, d_p: 90 mm, v: 5.6549 m/s, S_b: 11362 N, e: 0.060726 mm,
           P_d: 17723 N, BHN_needed: 395.25}

- id: spur-from-two-speeds
  use: gear.spur
  given: {power: 40 kW, speed: 1450 rpm, speed_2: 350 rpm, cut: accurate, service_factor: 1.5}
  expect: {z_g: 74.571 say 75, m: 6.1425 mm say 8 mm, b: 80 mm, C_v: 0.35434, P_eff: 15488 N, fos_bending: 1.878,
           BHN_needed: 294.29}

- id: spur-with-teeth-rounded
  use: gear.spur
  given: {power: 18 kW, speed: 1000 rpm, speed_2: 250 rpm, x: 160 mm, sigma_p: 450 MPa, e: 0.025 mm, system: 20-stub}
  expect: {m: 2.364 mm say 2.5 mm, z_p: 25.6 say 26, z_g: 104, x_actual: 162.5 mm, P_d: 10157 N, BHN_needed: 476.62}

- id: spur-with-weaker-gear
  use: gear.spur
  given: {system: 14.5-full, power: 12 kW, speed: 900 rpm, ratio: 3.5, sigma_p: 105 MPa, sigma_g: 56 MPa, cut: careful,
          E_g: 100 GPa, e: 0.03 mm, BHN: 250, sigma_e: 84 MPa}
  expect: {weaker: gear, m: 4.6034 mm say 5 mm, C: 214 N/mm, P_d: 8821 N, K: 1.0647 N/mm^2, S_w: 13250 N,
           fos_wear: 1.5021, S_en: 7777.8 N}

# Jindal 26.3 gives power.
- id: helical-rating-by-bending
  use: gear.helical
  given: {method: bhandari, z_p: 24, z_g: 72, m: 5 mm, b: 50 mm, psi: 24 deg, speed: 720 rpm, S_ut: 600 MPa, BHN: 360,
          service_factor: 1.4, fos: 2}
  expect: {S_b: 18122 N, S_w: 24478 N, power: 22.936 kW}

- id: helical-rating-by-wear
  use: gear.helical
  given: {method: bhandari, z_p: 20, z_g: 100, m: 4 mm, b: 40 mm, psi: 25 deg, speed: 720 rpm, S_ut: 600 MPa, BHN: 300,
          service_factor: 1.5, fos: 2}
  expect: {Y: 0.34746, S_b: 11119 N, S_w: 10317 N, power: 8.6317 kW}

- id: helical-with-fine-teeth
  use: gear.helical
  given: {cut: fine, power: 35 kW, speed: 1500 rpm, z_p: 24, ratio: 3, psi: 30 deg, sigma_p: 56 MPa, b_over_m: 8.162}
  expect: {m: 5.5347 mm say 6 mm, P_a: 1786.7 N, m_n: 5.1962 mm, b_min: 32.648 mm}

- id: helical-on-defaults
  use: gear.helical
  given: {power: 10 kW, speed: 1000 rpm, ratio: 5}
  expect: {m: 3.1407 mm say 4 mm, b: 40 mm, m_n: 3.6252 mm, S_b: 8183 N, P_a: 1236.9 N, P_d: 11027 N,
           BHN_needed: 352.97}

# Jindal 27.5 gives S_b, S_w.
- id: bevel-two-strengths
  use: gear.bevel
  given: {method: bhandari, z_p: 20, z_g: 36, m: 4 mm, b: 25 mm, S_ut: 600 MPa, BHN: 360, speed: 600 rpm}
  expect: {S_b: 4633 N, S_w: 5438 N, power: 5.4715 kW}

# Khurmi, chapter 30 gives m, P_t.
- id: bevel-with-weaker-gear
  use: gear.bevel
  given: {system: 14.5-full, power: 9 kW, speed: 1200 rpm, z_p: 21, z_g: 60, sigma_p: 85 MPa, sigma_g: 55 MPa,
          e: 0.055 mm, E_p: 210 GPa, E_g: 84 GPa, sigma_e: 84 MPa, sigma_es: 630 MPa}
  adopt: {b: 54 mm}
  expect: {weaker: gear, m: 4.52 mm say 5 mm, b: 52.974 mm say 54 mm, P_t: 1364 N, P_d: 11420 N, S_en: 5655.9 N,
           S_w: 12663 N}

- id: bevel-rating
  use: gear.bevel
  given: {method: bhandari, z_p: 20, z_g: 30, m: 4 mm, b: 20 mm, S_ut: 750 MPa, BHN: 400, speed: 500 rpm,
          service_factor: 1.5, fos: 2}
  expect: {gamma: 33.69 deg, S_b: 4872.3 N, S_w: 5112.1 N, power: 2.5214 kW}

- id: bevel-on-defaults
  use: gear.bevel
  given: {power: 7.36 kW, speed: 1440 rpm, ratio: 3, z_p: 20}
  expect: {m: 2.9121 mm say 3 mm, b: 31.623 mm say 32 mm, L: 94.868 mm, S_b: 3098.6 N, P_d: 11150 N,
           BHN_needed: 424.75}

- id: bevel-face-limited
  use: gear.bevel
  given: {method: bhandari, power: 5 kW, speed: 1200 rpm, ratio: 4, z_p: 20, S_ut: 600 MPa, service_factor: 1.5}
  expect: {m: 3.1127 mm say 4 mm, b: 40 mm, L: 164.92 mm, S_b: 7846 N, BHN_needed: 234.96}

- id: bevel-rating-on-lewis-alone
  use: gear.bevel
  given: {z_p: 24, ratio: 2, m: 5 mm, speed: 900 rpm, sigma_p: 105 MPa, sigma_g: 70 MPa, BHN: 300, e: 0.025 mm}
  expect: {b: 44.721 mm say 45 mm, weaker: gear, S_b: 4784.7 N, power: 13.929 kW, P_d: 9829.4 N, fos_wear: 1.4235}

# Jindal 28.6 gives S_b, S_w.
- id: worm-rating-by-wear
  use: gear.worm
  given: {z_p: 1, z_g: 30, m: 6 mm, b: 45 mm, speed: 1200 rpm}
  expect: {S_b: 8286 N, S_w: 3362 N, power: 1.2673 kW}

- id: worm-rating-by-bending
  use: gear.worm
  given: {z_p: 2, z_g: 40, q: 8, m: 10 mm, speed: 240 rpm, sigma_g: 56 MPa, K: 0.83 MPa, service_factor: 1.25}
  expect: {b: 58.4 mm say 59 mm, S_b: 13071 N, S_w: 19588 N, power: 2.628 kW, mu: 0.097933, eta: 68.739 %}

# Khurmi, chapter 31 gives lambda.
- id: worm-with-own-quotient
  use: gear.worm
  given: {power: 10 kW, speed: 1400 rpm, ratio: 12, x: 225 mm, q: 9.158, b: 59 mm, K: 0.55 MPa}
  expect: {z_p: 4, m: 7.8729 mm say 8 mm, lambda: 23.6 deg, S_b: 12089 N, S_w: 12461 N, mu: 0.044535, eta: 88.344 %,
           rise: 25.691 K}

- id: worm-for-centres
  use: gear.worm
  given: {power: 11.25 kW, speed: 1200 rpm, ratio: 10.5, x: 250 mm}
  expect: {z_p: 4, z_g: 42, m: 9.6154 mm say 10 mm, x_actual: 260 mm, P_t: 4476.2 N, S_b: 17961 N, S_w: 12724 N,
           eta: 86.972 %}

- id: worm-module-by-trial
  use: gear.worm
  given: {power: 1.5 kW, speed: 480 rpm, ratio: 40, A: 0.9 m^2, C_h: 18 W/(m^2*K)}
  expect: {z_p: 1, m: 8 mm, mu: 0.082875, eta: 52.668 %, rise: 43.826 K}

- id: helical-for-centres-with-weaker-gear
  use: gear.helical
  given: {power: 12 kW, speed: 960 rpm, ratio: 3, x: 260 mm, sigma_p: 105 MPa, sigma_g: 60 MPa, BHN: 350,
    sigma_e: 400 MPa, e: 0.02 mm}
  expect: {m: 3.714 mm say 4 mm, z_p: 33, S_b: 4437.7 N, P_d: 6705.3 N, S_w: 17867 N, S_en: 29585 N}

- id: bevel-for-a-diameter
  use: gear.bevel
  given: {method: bhandari, power: 9 kW, speed: 720 rpm, ratio: 2, d_trial: 110 mm, S_ut: 600 MPa}
  expect: {m: 3.071 mm say 4 mm, z_p: 28, b: 40 mm, S_b: 7881.8 N, BHN_needed: 238}

- id: bevel-three-forces
  use: gear.forces
  given: {kind: bevel, z_p: 24, power: 6 kW, speed: 720 rpm, z_g: 40, m: 5 mm, b: 35 mm}
  expect: {r_m: 50.996 mm, P_t: 1560.5 N, P_r: 487.02 N, P_a: 292.21 N}

- id: worm-three-forces
  use: gear.forces
  given: {kind: worm, z_p: 2, power: 3 kW, speed: 1440 rpm, z_g: 40, m: 5 mm, q: 10, mu: 0.04}
  expect: {P_t: 795.77 N, P_r: 1217.7 N, P_a: 3252.7 N, eta: 81.75 %}
