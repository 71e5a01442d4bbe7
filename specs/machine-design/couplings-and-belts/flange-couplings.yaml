- id: flange-coupling-with-twist-limit
  title: Flange coupling with a twist limit
  question: >
    Design a protected flange coupling to transmit {{ power }} at {{ speed }}. The shaft must not twist more than
    {{ theta }} in a length of 20 diameters, and its modulus of rigidity is {{ G }}. The permissible shear stresses are
    {{ tau }} for the shaft, {{ tau_k }} for the key, {{ tau_bolt }} for the bolts and {{ tau_iron }} for the cast iron.
  marks: 10
  outcome: CO4
  level: L3
  use: coupling.flange
  given: {power: 18.5 kW, speed: 720 rpm, theta: 1 deg, G: 80 GPa, tau: 55 MPa, tau_k: 45 MPa, tau_bolt: 30 MPa,
          tau_iron: 14 MPa}
  expect: {T: 245.36 N*m, d_shear: 28.323 mm, d: 32.958 mm say 35 mm, L: 52.5 mm say 56 mm, tau_key: 25.037 MPa,
           d_bolt: 8.1313 mm say 10 mm}
  vary: {power: [15 kW, 18.5 kW, 22 kW, 30 kW, 45 kW], speed: [360 rpm, 480 rpm, 720 rpm], tau: [50 MPa, 55 MPa, 60 MPa],
         tau_bolt: [25 MPa, 30 MPa]}

- id: marine-coupling
  title: Marine flange coupling
  question: >
    A propeller shaft transmits {{ power }} at {{ speed }}. Design a marine flange coupling for it, with {{ n }} bolts.
    The permissible shear stress for the shaft and the bolts is {{ tau }}.
  marks: 7
  outcome: CO4
  level: L3
  use: coupling.flange
  given: {kind: marine, power: 1500 kW, speed: 120 rpm, n: 10, tau: 55 MPa}
  expect: {d: 222.76 mm say 240 mm, t_f: 80 mm, D_1: 384 mm say 385 mm, D_2: 528 mm say 530 mm,
           tau_flange: 16.491 MPa, d_bolt: 37.888 mm say 39 mm}
  vary: {power: 1500 to 2500 kW step 250, speed: [100 rpm, 110 rpm, 120 rpm], tau: [50 MPa, 55 MPa]}
