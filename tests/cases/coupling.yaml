# Textbook examples: answers as public study notes report them. K, KT: Khurmi and Gupta. B: Bhandari. SH: Shigley.
# SS: Sadhu Singh.

- id: k13-4
  use: coupling.muff
  given: {power: 40 kW, speed: 350 rpm, tau: 40 MPa, sigma_c: 80 MPa, tau_iron: 15 MPa, w: 18 mm, t: 18 mm,
          round_to: 5 mm}
  expect: {d: 51.8 mm say 55 mm, D: 123 mm say 125 mm, L: 192.5 mm say 195 mm, tau_muff: 2.96 MPa}

- id: k13-5
  use: coupling.clamp
  given: {power: 30 kW, speed: 100 rpm, tau: 40 MPa, n: 6, sigma_t: 70 MPa, mu: 0.3, round_to: 5 mm}
  adopt: {d: 75 mm}
  expect: {d: 71.45 mm say 75 mm, D: 165 mm, L: 265 mm, d_c: 22.2 mm, size: M27}

- id: k13-6
  use: coupling.flange
  given: {power: 15 kW, speed: 900 rpm, service_factor: 1.35, tau: 40 MPa, sigma_c: 80 MPa, tau_iron: 8 MPa, w: 12 mm,
          t: 12 mm}
  adopt: {L: 52.5 mm}
  expect: {T: 215 N*m, d: 30.1 mm say 35 mm, tau_hub: 3.4 MPa, tau_key: 19.5 MPa, sigma_c_key: 39 MPa, n: 3,
           d_bolt: 6.6 mm, size: M8}

# Answers from a separate, model-written calculation.

- id: coupling-muff-service-1
  use: coupling.muff
  given: {T: 1130 N*m, service_factor: 1.35, tau: 35 MPa, sigma_c: 95 N/mm^2, tau_iron: 15 MPa}
  expect: {T: 1525500 N*mm, d: 60.549 mm say 70 mm, D: 153 mm say 153 mm, L: 245 mm say 245 mm,
           tau_muff: 2.2686 N/mm^2, w: 20 mm, t: 12 mm, tau_key: 17.79 N/mm^2, sigma_c_key: 59.3 N/mm^2}

- id: coupling-clamp-default-1
  use: coupling.clamp
  given: {T: 540 N*m, tau: 45 N/mm^2, n: 8, mu: 0.25, sigma_t: 75 MPa}
  expect: {d: 39.39 mm say 40 mm, D: 93 mm say 93 mm, L: 140 mm say 140 mm, w: 12 mm, t: 8 mm, size: M16,
           d_bolt: 16 mm, d_c: 12.079 mm say 13.546 mm}

- id: coupling-flange-enlarged-l-1
  use: coupling.flange
  given: {T: 1450 N*m, tau: 55 MPa, sigma_c: 115 MPa, tau_iron: 10 N/mm^2}
  expect: {d: 51.207 mm say 55 mm, D: 110 mm say 110 mm, L: 91.7 mm say 92 mm, w: 16 mm, t: 10 mm,
           tau_key: 35.82 N/mm^2, sigma_c_key: 114.62 N/mm^2, t_f: 27.5 mm say 28 mm, D_1: 165 mm say 165 mm,
           D_2: 220 mm say 220 mm, t_p: 13.75 mm say 14 mm, n: 4, d_bolt: 10.086 mm say 12 mm, size: M12,
           tau_hub: 5.9182 N/mm^2, tau_flange: 2.7246 N/mm^2, sigma_c_bolt: 13.077 N/mm^2}

# The remaining modes, with answers from a separate plain-Python calculation.

- id: muff-given-shaft
  use: coupling.muff
  given: {d: 65 mm, T: 1200 N*m, section: rectangular}
  expect: {w: 16.25 mm say 17 mm, t: 10.833 mm say 11 mm, D: 143 mm say 143 mm, L: 227.5 mm say 228 mm,
           tau_muff: 2.1832 MPa, tau_key: 19.052 MPa, sigma_c_key: 58.888 MPa}

- id: muff-hollow-from-strength
  use: coupling.muff
  given: {T: 1500 N*m, k: 0.5, S_yt: 360 MPa, fos: 4, crushing_ratio: 1.5, shaft_sizes: preferred}
  expect: {d: 56.575 mm say 63 mm, w: 18 mm, t: 11 mm, D: 139 mm say 139 mm, L: 220.5 mm say 221 mm,
           tau_muff: 2.9699 MPa, tau_key: 23.941 MPa, sigma_c_key: 78.353 MPa}

- id: clamp-fine
  use: coupling.clamp
  given: {T: 900 N*m, tau: 40 MPa, n: 6, mu: 0.3, sigma_t: 75 MPa, series: fine}
  expect: {d: 48.572 mm say 50 mm, w: 14 mm, t: 9 mm, D: 113 mm say 113 mm, L: 175 mm say 175 mm,
           tau_muff: 3.3033 MPa, tau_key: 29.388 MPa, sigma_c_key: 91.429 MPa, d_c: 14.702 mm say 16.16 mm, size: M18,
           d_bolt: 18 mm}

- id: clamp-core-ratio
  use: coupling.clamp
  given: {T: 900 N*m, tau: 40 MPa, n: 6, mu: 0.3, sigma_t: 75 MPa, core_ratio: 0.8}
  expect: {d: 48.572 mm say 50 mm, w: 14 mm, t: 9 mm, D: 113 mm say 113 mm, L: 175 mm say 175 mm,
           tau_muff: 3.3033 MPa, tau_key: 29.388 MPa, sigma_c_key: 91.429 MPa, d_c: 14.702 mm say 16 mm, size: M20,
           d_bolt: 20 mm}

- id: clamp-given-bolts
  use: coupling.clamp
  given: {T: 900 N*m, d: 50 mm, n: 4, mu: 0.25, size: M24}
  expect: {w: 14 mm, t: 9 mm, D: 113 mm say 113 mm, L: 175 mm say 175 mm, tau_muff: 3.3033 MPa, tau_key: 29.388 MPa,
           sigma_c_key: 91.429 MPa, sigma_t: 70.679 MPa}

- id: flange-large
  use: coupling.flange
  given: {T: 11000 N*m, tau: 45 MPa, sigma_c: 140 MPa, tau_bolt: 30 MPa, tau_iron: 12 MPa, section: khurmi,
          round_to: 5 mm}
  expect: {d: 107.58 mm say 110 mm, w: 32 mm, t: 18 mm, D: 220 mm say 220 mm, L: 165 mm say 165 mm,
           tau_hub: 5.6121 MPa, tau_key: 37.879 MPa, sigma_c_key: 134.68 MPa, t_f: 55 mm say 55 mm,
           D_1: 330 mm say 330 mm, D_2: 440 mm say 440 mm, t_p: 27.5 mm say 30 mm, n: 6, d_bolt: 21.716 mm say 22 mm,
           size: M22, tau_flange: 2.6307 MPa, sigma_c_bolt: 9.1827 MPa}

- id: flange-given-shaft-and-bolts
  use: coupling.flange
  given: {T: 300 N*m, d: 40 mm, n: 6, tau: 40 MPa}
  expect: {w: 12 mm, t: 8 mm, D: 80 mm say 80 mm, L: 60 mm say 60 mm, tau_hub: 3.1831 MPa, tau_key: 20.833 MPa,
           sigma_c_key: 62.5 MPa, t_f: 20 mm say 20 mm, D_1: 120 mm say 120 mm, D_2: 160 mm say 160 mm,
           t_p: 10 mm say 10 mm, d_bolt: 5.1503 mm say 6 mm, size: M6, tau_flange: 1.4921 MPa,
           sigma_c_bolt: 6.9444 MPa}

# Twist, marine and bushed-pin couplings: textbook answers where there are any, and otherwise calculated apart.

- id: twist-governs-own-key-stress
  use: coupling.flange
  given: {power: 15 kW, speed: 1000 rpm, tau: 60 MPa, tau_k: 50 MPa, tau_bolt: 25 MPa, G: 84 GPa, theta: 1 deg,
          w: 8 mm, t: 7 mm}
  expect: {d_twist: 27.101 mm, d: 27.101 mm say 30 mm, tau_key: 26.526 N/mm^2, size: M8}

- id: twist-on-a-large-shaft
  use: coupling.flange
  given: {power: 90 kW, speed: 250 rpm, tau: 40 MPa, tau_bolt: 30 MPa, G: 84 GPa, theta: 1 deg, twist_length: 20}
  expect: {d: 78 mm say 80 mm, tau_hub: 4.56 MPa, d_bolt: 17.435 mm say 18 mm}

- id: marine-3-mw
  use: coupling.flange
  given: {kind: marine, power: 3 MW, speed: 100 rpm, tau: 60 MPa, n: 8}
  expect: {d: 290 mm say 300 mm, D_1: 480 mm, d_bolt: 56.27 mm say 60 mm, t_f: 100 mm, D_2: 660 mm,
           tau_flange: 20.264 N/mm^2}

- id: marine-3750-kw
  use: coupling.flange
  given: {kind: marine, power: 3.75 MW, speed: 150 rpm, tau: 50 MPa, n: 10}
  expect: {d: 300 mm, d_bolt: 50.329 mm say 52 mm, t_f: 100 mm}

- id: pins-lined-khurmi
  use: coupling.bushed-pin
  given: {power: 32 kW, speed: 960 rpm, service_factor: 1.2, tau: 40 MPa, sigma_c: 80 MPa, tau_iron: 15 MPa,
          p_b: 0.8 MPa}
  adopt: {d_1: 20 mm, l: 32 mm}
  expect: {T: 382000 N*mm, d: 36.5 mm say 40 mm, d_2: 40 mm, D_1: 132 mm, l: 30.1 mm say 32 mm, W: 1024 N,
           tau_pin: 3.26 MPa, sigma_pin: 27.4 MPa, sigma_max: 27.8 MPa, tau_max: 14.1 MPa, tau_hub: 4.05 MPa,
           tau_flange: 1.9 MPa}

- id: pins-given-shaft
  use: coupling.bushed-pin
  given: {power: 40 kW, speed: 1000 rpm, d: 50 mm, p_b: 0.45 MPa, tau_bolt: 25 MPa}
  adopt: {d_1: 20 mm, l: 48 mm}
  expect: {D_1: 152 mm, l: 46.5 mm say 48 mm, W: 864 N, sigma_pin: 31.9 MPa, tau_max: 16.18 MPa}

- id: pins-42-mm-shaft
  use: coupling.bushed-pin
  given: {power: 30 kW, speed: 750 rpm, service_factor: 1.2, tau: 35 MPa, p_b: 0.8 MPa}
  adopt: {d: 42 mm, d_1: 20 mm, l: 36 mm}
  expect: {d: 40.55 mm say 42 mm, D_1: 136 mm, l: 35 mm}

- id: pins-square-bush
  use: coupling.bushed-pin
  given: {power: 30 kW, speed: 1440 rpm, d: 36 mm, p_b: 1 MPa, method: square}
  adopt: {D_1: 126 mm, d_1: 15 mm, l: 36 mm}
  expect: {sigma_max: 36.77 MPa, W: 526.31 N}
