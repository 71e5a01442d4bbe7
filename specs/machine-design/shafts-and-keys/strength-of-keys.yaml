- id: key-torque-capacity
  title: Torque capacity of a key
  question: >
    A key {{ w }} wide, {{ t }} thick and {{ l }} long fixes a pulley to a shaft of {{ d }} diameter. Its permissible
    stresses are {{ tau }} in shear and {{ sigma_c }} in crushing. Find the torque, and the power at {{ speed }}, that
    it can transmit.
  marks: 4
  outcome: CO3
  level: L3
  use: key.design
  given: {d: 50 mm, w: 14 mm, t: 9 mm, l: 70 mm, tau: 50 MPa, sigma_c: 100 MPa, speed: 240 rpm}
  expect: {T_shear: 1225 N*m, T: 787.5 N*m, power: 19.792 kW}
  vary: {l: [56 mm, 63 mm, 70 mm, 80 mm], tau: 40 to 60 MPa step 5, speed: 180 to 360 rpm step 60}

- id: stresses-in-a-key
  title: Stresses in a key
  question: >
    A shaft of {{ d }} diameter transmits {{ power }} at {{ speed }} through a key {{ w }} wide, {{ t }} thick and
    {{ l }} long. Find the shear and crushing stresses induced in the key.
  marks: 3
  outcome: CO3
  level: L3
  use: key.design
  given: {d: 40 mm, w: 12 mm, t: 8 mm, l: 56 mm, power: 12 kW, speed: 300 rpm}
  expect: {tau_key: 28.421 MPa, sigma_c_key: 85.262 MPa}
  vary: {l: [50 mm, 56 mm, 63 mm], power: 8 to 15 kW step 1, speed: 300 to 480 rpm step 60}
