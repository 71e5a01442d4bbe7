# Figures from public notes on Bhandari, Khurmi and Jindal, and from a separate, model-written calculation.

- id: clutch-plate-capacity-worn
  use: clutch.plate
  given: {D: 200 mm, d: 100 mm, mu: 0.2, p_max: 1 MPa, speed: 750 rpm, pairs: 1}
  expect: {P: 15708 N, T: 235619 N*mm, power: 18.506 kW}

- id: clutch-plate-capacity-new
  use: clutch.plate
  given: {theory: pressure, D: 200 mm, d: 100 mm, mu: 0.2, p_max: 1 MPa, speed: 750 rpm, pairs: 1}
  expect: {P: 23562 N, T: 366519 N*mm, power: 28.786 kW}

- id: clutch-plate-multi-capacity
  use: clutch.plate
  given: {D: 150 mm, d: 75 mm, pairs: 8, mu: 0.1, p_max: 0.3 MPa, speed: 750 rpm}
  expect: {P: 2650.7 N, T: 119282 N*mm, power: 9.368 kW, plates: 9}

- id: clutch-plate-force-and-pressure
  use: clutch.plate
  given: {theory: pressure, D: 160 mm, d: 100 mm, pairs: 6, power: 15 kW, speed: 1400 rpm, mu: 0.25}
  expect: {T: 102314 N*mm, P: 1031.1 N, p_actual: 0.084 N/mm^2}

- id: clutch-plate-count
  use: clutch.plate
  given: {power: 25 kW, speed: 1400 rpm, D: 300 mm, d: 100 mm, mu: 0.2, p_max: 0.08 MPa}
  expect: {pairs: 3.3925 say 4, plates: 5, P: 2131.5 N, p_actual: 0.067849 N/mm^2}

- id: clutch-plate-count-in-oil
  use: clutch.plate
  given: {theory: pressure, power: 7.5 kW, speed: 960 rpm, service_factor: 1.5, D: 120 mm, d: 80 mm, mu: 0.08,
          p_max: 0.5 MPa}
  expect: {pairs: 8.788 say 9, plates: 10, P: 3067.6 N}

- id: clutch-plate-outer-diameter
  use: clutch.plate
  given: {T: 150 N*m, d: 120 mm, mu: 0.3, p_max: 0.2 MPa, round_to: 5 mm}
  expect: {D: 202.3 mm say 205 mm, P: 3076.9 N}

- id: clutch-plate-outer-diameter-new
  use: clutch.plate
  given: {theory: pressure, T: 90 N*m, d: 80 mm, mu: 0.12, p_max: 0.35 MPa, pairs: 4, round_to: 2 mm}
  expect: {D: 136.77 mm say 138 mm, P: 3361.1 N}

- id: clutch-plate-torque-from-springs-new
  use: clutch.plate
  given: {theory: pressure, D: 240 mm, d: 120 mm, mu: 0.25, P: 1.5 kN, pairs: 4}
  expect: {R_f: 93.333 mm, T: 140000 N*mm}

- id: clutch-cone-size-at-greatest-pressure
  use: clutch.cone
  given: {T: 35.343 N*m, mu: 0.2, p_max: 0.1 MPa}
  adopt: {R_m: 85 mm}
  expect: {R_m: 84.09 mm, P: 449.98 N}

- id: clutch-cone-face-width
  use: clutch.cone
  given: {power: 45 kW, speed: 1000 rpm, R_m: 250 mm, mu: 0.2, p: 0.1 MPa}
  expect: {P_n: 8594.4 N, P_engage: 3540 N, b: 54.7 mm say 55 mm}

- id: clutch-cone-size
  use: clutch.cone
  given: {power: 7.5 kW, speed: 900 rpm, alpha: 12 deg, mu: 0.2, p: 0.089 MPa}
  expect: {R_m: 112.48 mm say 113 mm, b: 56.5 mm say 57 mm, P: 732.08 N, P_engage: 1420.9 N}

- id: clutch-cone-capacity
  use: clutch.cone
  given: {R_m: 150 mm, b: 60 mm, alpha: 15 deg, mu: 0.3, p: 0.08 MPa, speed: 1200 rpm}
  expect: {P_n: 4523.9 N, T: 203575 N*mm, power: 25.582 kW, P: 1170.9 N}

- id: clutch-cone-torque-from-spring
  use: clutch.cone
  given: {R_m: 40 mm, alpha: 15 deg, mu: 0.3, P: 200 N}
  expect: {P_n: 772.74 N, T: 9272.9 N*mm}

- id: clutch-cone-torque-from-spring-with-face
  use: clutch.cone
  given: {R_m: 160 mm, b: 70 mm, mu: 0.22, P: 1.1 kN, speed: 800 rpm}
  expect: {power: 14.987 kW, p: 0.07222 N/mm^2}

- id: clutch-cone-pressure-with-overload
  use: clutch.cone
  given: {power: 20 kW, speed: 1440 rpm, service_factor: 1.75, R_m: 150 mm, b: 75 mm, alpha: 10 deg, mu: 0.2}
  expect: {T: 232101 N*mm, p: 0.10945 N/mm^2, P: 1343.5 N}

- id: clutch-centrifugal-shoe-mass
  use: clutch.centrifugal
  given: {power: 15 kW, speed: 900 rpm, mu: 0.25, R: 150 mm}
  expect: {m: 2.28 kg, l: 157.08 mm, b: 67.5 mm say 68 mm}

- id: clutch-centrifugal-long-shoes
  use: clutch.centrifugal
  given: {power: 20 kW, speed: 750 rpm, speed_engage: 500 rpm, mu: 0.3, R: 165 mm, r: 140 mm, arc: 70 deg}
  expect: {m: 2.6806 kg, l: 201.586 mm, b: 63.8 mm say 64 mm}

- id: clutch-centrifugal-three-shoes
  use: clutch.centrifugal
  given: {m: 0.4 kg, shoes: 3, speed: 2400 rpm, speed_engage: 1500 rpm, mu: 0.28, R: 70 mm, p: 0.35 MPa}
  expect: {T: 50698 N*mm, power: 12.742 kW, b: 33.606 mm say 34 mm}

# d(250² - d²) = 8 x 250 000/(π x 2 x 0.3 x 0.2), whose larger root was found by bisection.
- id: clutch-plate-inner-diameter
  use: clutch.plate
  given: {T: 250 N*m, D: 250 mm, mu: 0.3, p_max: 0.2 MPa}
  expect: {d: 183.09 mm say 183 mm}

- id: clutch-cone-face-at-maximum-pressure
  use: clutch.cone
  given: {T: 200 N*m, R_m: 150 mm, mu: 0.25, p_max: 0.1 MPa}
  expect: {b: 59.11 mm say 60 mm, P_n: 5333.3 N}
