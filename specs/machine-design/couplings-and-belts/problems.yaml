- id: open-belt-power
  title: Power of an open belt
  question: >
    An open flat belt connects a driving pulley of {{ d_1 }} diameter, which runs at {{ speed }}, to a pulley of
    {{ d_2 }} diameter. The shafts are {{ x }} apart. The maximum permissible tension is {{ T_1 }}, and the coefficient
    of friction is {{ mu }}. Neglect centrifugal tension, and find the length of the belt and the power that it can
    transmit.
  marks: 5
  outcome: CO4
  level: L3
  use: belt.flat
  given: {drive: open, d_1: 400 mm, d_2: 750 mm, speed: 360 rpm, x: 3 m, T_1: 1500 N, mu: 0.3}
  find: [L, power]
  expect: {L: 7816.6 mm, theta: 173.31 deg, v: 7.5398 m/s, T_2: 605.32 N, power: 6.7457 kW}
  vary: {d_1: 300 to 500 mm step 50, d_2: 600 to 900 mm step 100, x: [2.5 m, 3 m, 4 m], T_1: 1000 to 2000 N step 250,
         mu: [0.25, 0.3]}

- id: crossed-belt-tensions
  title: Tensions in a crossed belt
  question: >
    A crossed flat belt transmits {{ power }} from a pulley of {{ d_1 }} diameter, turning at {{ speed }}, to one of
    {{ d_2 }} diameter. The centres are {{ x }} apart, and the coefficient of friction is {{ mu }}. Find the length of
    the belt, its angle of contact and the tension in each side. Neglect centrifugal tension.
  marks: 5
  outcome: CO4
  level: L3
  use: belt.flat
  given: {drive: crossed, power: 5 kW, d_1: 300 mm, d_2: 500 mm, speed: 500 rpm, x: 2.4 m, mu: 0.25}
  find: [L, theta, T_1, T_2]
  expect: {L: 6123.3 mm, theta: 199.19 deg, T_1: 1096.3 N, T_2: 459.71 N}
  vary: {power: 3 to 8 kW step 0.5, d_2: 450 to 600 mm step 50, speed: [400 rpm, 500 rpm, 600 rpm], x: [2 m, 2.4 m,
         3 m]}

- id: muff-coupling
  title: Muff coupling
  question: >
    Design a cast-iron muff coupling for two steel shafts that transmit {{ power }} at {{ speed }}. The permissible
    stresses for the shafts and keys are {{ tau }} in shear and {{ sigma_c }} in crushing, and for the cast iron
    {{ tau_iron }} in shear.
  marks: 7
  outcome: CO4
  level: L3
  use: coupling.muff
  given: {power: 30 kW, speed: 280 rpm, tau: 45 MPa, sigma_c: 90 MPa, tau_iron: 15 MPa}
  expect: {T: 1023.1 N*m, d: 48.741 mm say 50 mm, D: 113 mm say 115 mm, L: 175 mm say 180 mm, tau_muff: 3.5532 MPa,
           l: 87.5 mm say 90 mm, w: 14 mm, t: 14 mm, tau_key: 32.481 MPa, sigma_c_key: 64.961 MPa}
  vary: {power: 15 to 60 kW step 2.5, speed: 200 to 400 rpm step 40, tau: [35 MPa, 40 MPa, 45 MPa]}

- id: leather-belt-width
  title: Width of a leather belt
  question: >
    A motor drives a compressor through an open leather belt, {{ t }} thick, which transmits {{ power }}. The motor's
    pulley is {{ d_1 }} in diameter and runs at {{ speed }}. The compressor's pulley is {{ d_2 }} in diameter, and the
    centres are {{ x }} apart. The leather has a density of {{ density }} and a permissible stress of {{ sigma_t }}, and the
    coefficient of friction is {{ mu }}. Find the length of the belt, and its width, allowing for centrifugal
    tension.
  marks: 7
  outcome: CO4
  level: L3
  use: belt.flat
  given: {drive: open, power: 15 kW, d_1: 355 mm, d_2: 900 mm, speed: 960 rpm, x: 2.5 m, t: 8 mm, density: 980 kg/m^3,
          sigma_t: 2.2 MPa, mu: 0.32}
  find: [L, b]
  expect: {L: 7001.1 mm, theta: 167.48 deg, v: 17.844 m/s, T_1: 1383.5 N, b: 91.604 mm say 100 mm, T_c: 249.63 N}
  vary: {power: [11 kW, 15 kW, 18.5 kW, 22 kW], d_1: [315 mm, 355 mm, 400 mm], d_2: [800 mm, 900 mm, 1000 mm],
         x: [2 m, 2.5 m, 3 m], sigma_t: [2 MPa, 2.2 MPa, 2.5 MPa]}

- id: clamp-coupling
  title: Clamp coupling
  question: >
    Design a cast-iron clamp coupling, with square keys, to transmit {{ power }} at {{ speed }}. Its halves are held
    by {{ n }} bolts, whose permissible tensile stress is {{ sigma_t }}. The coefficient of friction between the
    sleeve and the shafts is {{ mu }}. The permissible stresses for the shafts and keys are {{ tau }} in shear and
    {{ sigma_c }} in crushing, and for the cast iron {{ tau_iron }} in shear.
  marks: 7
  outcome: CO4
  level: L3
  use: coupling.clamp
  given: {power: 22 kW, speed: 150 rpm, n: 8, sigma_t: 80 MPa, mu: 0.3, tau: 40 MPa, sigma_c: 80 MPa,
          tau_iron: 14 MPa, section: square}
  expect: {T: 1400.6 N*m, d: 56.287 mm say 60 mm, D: 133 mm say 135 mm, L: 210 mm say 220 mm, tau_muff: 3.0169 MPa,
           w: 15 mm say 16 mm, tau_key: 26.526 MPa, sigma_c_key: 53.052 MPa,
           d_c: 14.039 mm say 14.933 mm, size: M18}
  vary: {power: 15 to 40 kW step 2.5, speed: 100 to 200 rpm step 25, n: [6, 8], sigma_t: [70 MPa, 80 MPa, 90 MPa]}

- id: flange-coupling
  title: Protected flange coupling
  question: >
    Design a protected cast-iron flange coupling, with ISO parallel keys, to connect a motor to a pump that takes
    {{ power }} at {{ speed }}. Allow a service factor of {{ service_factor }}. The permissible stresses for the
    shafts, keys and bolts are {{ tau }} in shear and {{ sigma_c }} in crushing, and for the cast iron {{ tau_iron }}
    in shear.
  marks: 10
  outcome: CO4
  level: L3
  use: coupling.flange
  given: {power: 45 kW, speed: 720 rpm, service_factor: 1.5, tau: 40 MPa, sigma_c: 90 MPa, tau_iron: 10 MPa,
          section: iso}
  expect: {T: 895.25 N*m, d: 48.486 mm say 50 mm, D: 100 mm say 100 mm, L: 88.419 mm say 90 mm, tau_hub: 4.8634 MPa,
           sigma_c_key: 88.419 MPa, t_f: 25 mm, D_1: 150 mm say 150 mm, tau_flange: 2.2797 MPa, n: 4,
           d_bolt: 9.7462 mm say 10 mm, size: M10, sigma_c_bolt: 11.937 MPa}
  vary: {power: [22 kW, 30 kW, 37 kW, 45 kW, 55 kW, 75 kW], speed: [480 rpm, 600 rpm, 720 rpm, 960 rpm],
         service_factor: [1.25, 1.35, 1.5], tau: [40 MPa, 45 MPa], sigma_c: [90 MPa, 100 MPa]}
