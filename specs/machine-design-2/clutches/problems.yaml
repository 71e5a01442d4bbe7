- id: single-plate-capacity
  title: Power of a single plate clutch
  question: >
    A single plate clutch, with both sides effective, has linings of {{ D }} outer and {{ d }} inner diameter. The
    pressure is not to exceed {{ p_max }}, and the coefficient of friction is {{ mu }}. Assuming uniform wear, find the
    axial force, the torque and the power at {{ speed }}.
  marks: 5
  outcome: CO3
  level: L3
  use: clutch.plate
  given: {theory: wear, pairs: 2, D: 250 mm, d: 150 mm, p_max: 0.15 MPa, mu: 0.3, speed: 2000 rpm}
  expect: {P: 3534.3 N, T: 212.06 N*m, power: 44.413 kW}
  vary: {D: 230 to 280 mm step 10, d: 130 to 170 mm step 10, speed: 1500 to 2500 rpm step 100}

- id: new-plate-clutch
  title: A new lining, under uniform pressure
  question: >
    The springs of a new single plate clutch exert a total force of {{ P }}. Both sides of the plate are effective, and
    their diameters are {{ D }} and {{ d }}. The coefficient of friction is {{ mu }}. Assuming uniform pressure, find
    the torque, the power at {{ speed }} and the pressure on the lining.
  marks: 5
  outcome: CO3
  level: L3
  use: clutch.plate
  given: {theory: pressure, pairs: 2, P: 3.6 kN, D: 280 mm, d: 180 mm, mu: 0.28, speed: 1500 rpm}
  expect: {R_f: 116.81 mm, T: 235.49 N*m, power: 36.991 kW, p_actual: 0.099645 MPa}
  vary: {P: 3 to 4.5 kN step 0.1, D: 260 to 300 mm step 10, d: 160 to 200 mm step 10}

- id: single-plate-design
  title: Design of a single plate clutch
  question: >
    Design a single plate clutch, with both sides effective, to transmit {{ power }} at {{ speed }} with a service
    factor of {{ service_factor }}. The outer diameter of the lining is {{ D_over_d }} times the inner, the permissible
    pressure is {{ p_max }} and the coefficient of friction is {{ mu }}. Assume uniform wear, and find the axial force
    that the springs must exert.
  marks: 7
  outcome: CO3
  level: L3
  use: clutch.plate
  given: {theory: wear, pairs: 2, power: 25 kW, speed: 1800 rpm, service_factor: 1.25, D_over_d: 1.5, p_max: 0.2 MPa,
          mu: 0.3}
  expect: {T: 165.79 N*m, d: 141.2 mm say 145 mm, D: 217.5 mm say 220 mm, P: 3028.1 N}
  vary: {power: 20 to 45 kW step 2.5, speed: 1500 to 2400 rpm step 100}

- id: multi-plate-count
  title: Plates of a multi-plate clutch
  question: >
    A multi-plate clutch runs in oil, and transmits {{ power }} at {{ speed }}. The friction surfaces have diameters of
    {{ D }} and {{ d }}. The coefficient of friction is {{ mu }}, and the permissible pressure is {{ p_max }}. Assuming
    uniform wear, find the number of plates, the axial force needed and the maximum induced pressure.
  marks: 7
  outcome: CO3
  level: L3
  use: clutch.plate
  given: {theory: wear, power: 16 kW, speed: 1440 rpm, D: 140 mm, d: 80 mm, mu: 0.1, p_max: 0.4 MPa}
  expect: {pairs: 6.397 say 7, plates: 8, P: 2755.9 N, p_actual: 0.36552 MPa}
  vary: {power: 10 to 20 kW step 1, D: [130 mm, 140 mm, 150 mm], p_max: [0.35 MPa, 0.4 MPa, 0.45 MPa]}

- id: plate-outer-diameter
  title: Outer diameter of a lining
  question: >
    A single plate clutch, with both sides effective, is to transmit a torque of {{ T }}. The hub fixes the inner
    diameter of the lining at {{ d }}. The permissible pressure is {{ p_max }}, and the coefficient of friction is
    {{ mu }}. Assuming uniform wear, find the outer diameter and the axial force.
  marks: 5
  outcome: CO3
  level: L3
  use: clutch.plate
  given: {theory: wear, pairs: 2, T: 220 N*m, d: 140 mm, p_max: 0.2 MPa, mu: 0.3}
  expect: {D: 230.1 mm say 235 mm, P: 3911.1 N}
  vary: {T: 160 to 280 N*m step 10, d: 130 to 160 mm step 10}

- id: cone-clutch-design
  title: Design of a cone clutch
  question: >
    Design a cone clutch to transmit {{ power }} at {{ speed }}. The semi-cone angle is {{ alpha }}, and the mean radius
    is twice the face width. The mean normal pressure is limited to {{ p }}, and the coefficient of
    friction is {{ mu }}. Find the diameters of the face, and the axial force to engage the clutch.
  marks: 7
  outcome: CO3
  level: L3
  use: clutch.cone
  given: {power: 12 kW, speed: 960 rpm, alpha: 12.5 deg, R_over_b: 2, p: 0.09 MPa, mu: 0.2}
  find: [R_m, b, D, d, P, P_engage]
  expect: {R_m: 128.3 mm say 130 mm, b: 65 mm say 65 mm, D: 274.07 mm, P_engage: 1890.1 N}
  vary: {power: 8 to 20 kW step 1, speed: [720 rpm, 960 rpm, 1440 rpm], p: [0.08 MPa, 0.09 MPa, 0.1 MPa]}

- id: cone-clutch-capacity
  title: Power of a cone clutch
  question: >
    A spring holds a cone clutch in engagement with an axial force of {{ P }}. The mean radius is {{ R_m }}, the face
    width is {{ b }} and the semi-cone angle is {{ alpha }}. The coefficient of friction is {{ mu }}. Find the torque,
    the power at {{ speed }} and the mean normal pressure.
  marks: 5
  outcome: CO3
  level: L3
  use: clutch.cone
  given: {P: 900 N, R_m: 140 mm, b: 60 mm, alpha: 14 deg, mu: 0.22, speed: 1000 rpm}
  find: [T, power, p]
  expect: {T: 114.58 N*m, power: 11.999 kW, p: 0.070487 MPa}
  vary: {P: 700 to 1200 N step 50, R_m: 120 to 160 mm step 10, alpha: [13 deg, 14 deg, 15 deg]}

- id: centrifugal-clutch-design
  title: Design of a centrifugal clutch
  question: >
    A centrifugal clutch with {{ shoes }} shoes is to transmit {{ power }} at {{ speed }}, and to begin to engage at
    {{ speed_engage }}. The inner radius of the drum is {{ R }}, and the centre of gravity of each shoe is {{ r }} from
    the axis. Each lining subtends {{ arc }}, the permissible pressure is {{ p }} and the coefficient of friction is
    {{ mu }}. Design the shoes: find the mass of each, its spring force and the size of its lining.
  marks: 7
  outcome: CO3
  level: L3
  use: clutch.centrifugal
  given: {shoes: 4, power: 18 kW, speed: 960 rpm, speed_engage: 720 rpm, R: 160 mm, r: 130 mm, arc: 60 deg, p: 0.1 MPa,
          mu: 0.3}
  find: [m, P_s, l, b]
  expect: {m: 1.6224 kg, P_s: 1199 N, l: 167.55 mm, b: 55.66 mm say 60 mm}
  vary: {power: 12 to 24 kW step 1, speed_engage: [640 rpm, 680 rpm, 720 rpm], mu: [0.25, 0.3]}

- id: centrifugal-clutch-capacity
  title: Power of a centrifugal clutch
  question: >
    The centrifugal clutch of a small engine has {{ shoes }} shoes of {{ m }} each, whose centres of gravity are {{ r }}
    from the axis. The inner radius of the drum is {{ R }}, and the coefficient of friction is {{ mu }}. Engagement
    begins at {{ speed_engage }}. Find the torque and the power at {{ speed }}.
  marks: 5
  outcome: CO3
  level: L3
  use: clutch.centrifugal
  given: {shoes: 3, m: 0.25 kg, r: 52 mm, R: 65 mm, mu: 0.3, speed_engage: 1800 rpm, speed: 3000 rpm}
  find: [T, power]
  expect: {T: 48.037 N*m, power: 15.091 kW}
  vary: {m: 0.15 to 0.3 kg step 0.05, speed: 2600 to 3400 rpm step 100, speed_engage: [1600 rpm, 1800 rpm, 2000 rpm]}
