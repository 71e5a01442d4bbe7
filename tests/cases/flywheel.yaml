# Published values are as study notes report them from Khurmi and Gupta, Bhandari and Jindal. The rest come from a
# separate, model-written calculation.

- id: flywheel-seven-loops
  use: flywheel.design
  given: {areas: [52, -124, 92, -140, 85, -72, 107], torque_scale: 600 N*m, angle_scale: 3 deg, speed: 600 rpm,
          C_s: 0.03, D: 1 m}
  expect: {dE: 5403.5 J, m: 182 kg}

- id: flywheel-nine-loops
  use: flywheel.design
  given: {areas: [-30, 410, -280, 320, -330, 250, -360, 280, -260], torque_scale: 500 N*m, angle_scale: 6 deg,
          speed: 800 rpm, C_s: 0.04, sigma_t: 7 MPa, b_over_t: 5}
  expect: {dE: 23562 J, D: 744 mm, t: 84.899 mm}

- id: flywheel-speed-limits
  use: flywheel.design
  given: {E: 15000 J, share: 0.4, speed_max: 225 rpm, speed_min: 200 rpm, D: 1 m}
  expect: {dE: 9000 J, C_s: 0.11765, m: 618 kg}

- id: flywheel-press
  use: flywheel.design
  given: {E: 26741 J, share: 0.16, speed: 238.73 rpm, D: 2 m, C_s: 0.03}
  expect: {dE: 22462 J, v: 25 m/s, m: 1198 kg}

- id: flywheel-thick-rim
  use: flywheel.design
  given: {areas: [160, -172, 168, -191, 197, -162], torque_scale: 25 N*m, angle_scale: 1 deg, speed: 500 rpm,
          C_s: 0.02, D: 300 mm}
  expect: {dE: 85.957 J, I: 1.5677 kg*m^2, m: 69.674 kg, t: 71.651 mm say 72 mm, b: 144 mm}

- id: flywheel-from-power
  use: flywheel.design
  given: {power: 50 kW, C_E: 0.6, speed: 300 rpm, C_s: 0.02, sigma_t: 4.03 MPa, round_to: 10 mm}
  expect: {E: 20000 J, dE: 12000 J, I: 607.93 kg*m^2, D: 1506.1 mm say 1500 mm, m: 1080.8 kg, t: 126.2 mm say 130 mm}

- id: flywheel-given-inertia
  use: flywheel.design
  given: {dE: 56 kJ, I: 21060 kg*m^2, speed: 120 rpm}
  expect: {C_s: 0.016839}

- id: flywheel-inertia-and-diagram
  use: flywheel.design
  given: {areas: [295, -685, 40, -340, 960, -270], torque_scale: 5 N*m, angle_scale: 1 deg, I: 0.81 kg*m^2,
          speed: 1800 rpm}
  expect: {dE: 85.957 J, C_s: 0.0029867}

- id: flywheel-hoop-stress
  use: flywheel.design
  given: {dE: 7 kJ, speed: 360 rpm, C_s: 0.025, D: 1.4 m, rim_share: 0.9, sigma_t: 6 MPa}
  expect: {m: 361.86 kg, t: 75.588 mm, sigma_hoop: 5.0141 MPa}
