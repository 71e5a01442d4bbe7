- id: line-shaft-in-torsion
  title: Solid shaft in torsion
  question: >
    A line shaft transmits {{ power }} at {{ speed }}. The permissible shear stress of its steel is {{ tau }}. Neglect
    bending, and find a suitable diameter.
  marks: 3
  outcome: CO3
  level: L3
  use: shaft.strength
  given: {power: 25 kW, speed: 250 rpm, tau: 45 MPa}
  expect: {T: 954.93 N*m, d: 47.633 mm say 50 mm}
  vary: {power: 10 to 60 kW step 2.5, speed: 150 to 450 rpm step 50, tau: [40 MPa, 45 MPa, 50 MPa]}

- id: hollow-shaft-power
  title: Power of a hollow shaft
  question: >
    A hollow shaft is {{ d }} in outside diameter, and its inside diameter is {{ k }} of that. What torque and what
    power can it transmit at {{ speed }}, if the permissible shear stress is {{ tau }}?
  marks: 3
  outcome: CO3
  level: L3
  use: shaft.strength
  given: {d: 80 mm, k: 0.6, speed: 180 rpm, tau: 50 MPa}
  expect: {T: 4375.1 N*m, power: 82.469 kW}
  vary: {d: 60 to 110 mm step 10, k: [0.5, 0.6, 0.75], speed: 120 to 300 rpm step 30, tau: [40 MPa, 50 MPa, 60 MPa]}

- id: key-for-a-gear
  title: Key for a gear
  question: >
    A gear on a shaft of {{ d }} diameter transmits {{ power }} at {{ speed }}. Choose an ISO parallel key for it, and
    find the key's length. The permissible stresses for the key are {{ tau }} in shear and {{ sigma_c }} in crushing.
  marks: 5
  outcome: CO3
  level: L3
  use: key.design
  given: {d: 45 mm, power: 18 kW, speed: 300 rpm, tau: 55 MPa, sigma_c: 110 MPa, section: iso}
  expect: {T: 572.96 N*m, w: 14 mm, t: 9 mm, l_shear: 33.071 mm, l_crushing: 51.444 mm, l: 51.444 mm say 56 mm}
  vary: {d: [45 mm, 50 mm, 55 mm], power: 16 to 26 kW step 1, speed: 240 to 320 rpm step 20, sigma_c: [100 MPa,
         110 MPa, 120 MPa]}

- id: key-as-strong-as-shaft
  title: Key as strong as its shaft
  question: >
    Design a rectangular sunk key of the usual proportions to carry the full torque of a shaft of {{ d }} diameter.
    Shaft and key are of the same steel, whose permissible stresses are {{ tau }} in shear and {{ sigma_c }} in
    crushing. Also find the keyway strength factor of the shaft.
  marks: 5
  outcome: CO3
  level: L3
  use: key.design
  given: {d: 60 mm, tau: 45 MPa, sigma_c: 110 MPa, section: rectangular}
  find: [w, t, l, keyway_factor]
  expect: {w: 15 mm say 16 mm, t: 10 mm say 10 mm, T: 1908.5 N*m, l_shear: 88.357 mm, l: 115.67 mm say 125 mm,
           keyway_factor: 0.855}
  vary: {d: [30 mm, 35 mm, 40 mm, 45 mm, 50 mm, 55 mm, 60 mm, 70 mm, 80 mm, 90 mm], tau: 40 to 55 MPa step 5,
         sigma_c: 100 to 140 MPa step 10}

- id: shaft-45c8
  title: Shaft in bending and torsion
  question: >
    A solid shaft of {{ material }} steel carries a bending moment of {{ M }} together with a torque of {{ T }}. The
    steel's ultimate strength is {{ S_ut }} in tension and {{ S_su }} in shear. Find the diameter of the shaft for a
    factor of safety of {{ fos }}.
  marks: 5
  asked: [2022 internal 2(c)]
  outcome: CO3
  level: L3
  use: shaft.strength
  given: {M: 3000 N*m, T: 10000 N*m, material: 45C8, S_ut: 700 MPa, S_su: 500 MPa, fos: 6}
  expect: {T_e: 10440 N*m, M_e: 6720 N*m, d_shear: 86.09 mm, d_normal: 83.72 mm, d: 86.09 mm say 90 mm}
  published: {d_shear: 86 mm, d_normal: 83.7 mm, d: 86 mm say 90 mm}
  vary: {M: 2000 to 5000 N*m step 250, T: 6000 to 12000 N*m step 500, fos: [4, 5, 6]}

- id: spindle-for-twist
  title: Shaft for a limited twist
  question: >
    A steel shaft in a machine tool transmits {{ power }} at {{ speed }}. It must not twist by more than {{ theta }}
    over its length of {{ l }}. The modulus of rigidity is {{ G }}. Find its diameter, and the shear stress induced.
  marks: 5
  outcome: CO3
  level: L3
  use: shaft.rigidity
  given: {power: 6 kW, speed: 720 rpm, theta: 0.3 deg, l: 1.2 m, G: 84 GPa}
  expect: {T: 79.577 N*m, d: 38.563 mm say 40 mm, tau: 6.3326 MPa}
  vary: {power: 3 to 15 kW step 1, speed: [480 rpm, 600 rpm, 720 rpm, 960 rpm], l: [1 m, 1.2 m, 1.5 m],
         theta: [0.25 deg, 0.3 deg]}

- id: shaft-for-deflection
  title: Shaft for a limited deflection
  question: >
    A solid shaft carries a rotor that weighs {{ W }}, midway between bearings {{ l }} apart. The deflection under the
    rotor is limited to {{ delta }}. Young's modulus is {{ E }}. Neglect the shaft's own weight, and find its
    diameter.
  marks: 3
  outcome: CO3
  level: L3
  use: shaft.rigidity
  given: {W: 5 kN, l: 900 mm, delta: 0.25 mm, E: 200 GPa}
  expect: {d: 74.581 mm say 80 mm}
  vary: {W: 2 to 10 kN step 0.5, l: 600 to 1200 mm step 100, delta: [0.2 mm, 0.25 mm, 0.3 mm]}

- id: hollow-shaft-with-shock
  title: Hollow shaft under shock
  question: >
    A hollow shaft, whose inside diameter is {{ k }} of its outside diameter, transmits {{ power }} at {{ speed }} and
    carries a bending moment of {{ M }}. The loads are applied with minor shock, so take factors of {{ K_m }} in
    bending and {{ K_t }} in torsion. The permissible stresses are {{ tau }} in shear and {{ sigma_b }} in bending.
    Find both diameters.
  marks: 7
  outcome: CO3
  level: L3
  use: shaft.strength
  given: {k: 0.5, power: 45 kW, speed: 300 rpm, M: 900 N*m, K_m: 2, K_t: 1.5, tau: 50 MPa, sigma_b: 80 MPa}
  expect: {T: 1432.4 N*m, T_e: 2802.9 N*m, M_e: 2301.5 N*m, d_shear: 67.279 mm, d_normal: 67.865 mm,
           d: 67.865 mm say 70 mm, d_i: 35 mm}
  vary: {power: 30 to 75 kW step 5, speed: [240 rpm, 300 rpm, 360 rpm], M: 600 to 1500 N*m step 100, k: [0.5, 0.6]}

- id: propeller-shaft
  title: Shaft with an end thrust
  question: >
    A hollow propeller shaft is {{ d }} in outside diameter, and its inside diameter is {{ k }} of that. It carries a
    torque of {{ T }}, a bending moment of {{ M }} and an axial thrust of {{ F }}. Take shock and fatigue factors of
    {{ K_m }} in bending and {{ K_t }} in torsion, and a column factor of {{ alpha }}. Find the maximum shear stress
    and the maximum normal stress.
  marks: 7
  outcome: CO3
  level: L3
  use: shaft.strength
  given: {d: 125 mm, k: 0.6, T: 9 kN*m, M: 4 kN*m, F: 60 kN, K_m: 1.5, K_t: 1, alpha: 1.2}
  expect: {T_e: 11735 N*m, M_e: 9632.3 N*m, tau: 35.155 MPa, sigma_b: 57.714 MPa}
  vary: {d: [125 mm, 140 mm], T: 6 to 12 kN*m step 1, M: 2 to 5 kN*m step 0.5, F: 40 to 90 kN step 10}

- id: reducer-shaft-and-key
  title: From the motor to the key
  question: >
    A motor of {{ P }} runs at {{ N_1 }} and drives a conveyor through a gearbox, whose speed ratio is {{ i }} and
    whose efficiency is {{ eta }}. Take a service factor of {{ K_s }}, and design the gearbox's output shaft for
    torsion alone. Then choose an ISO parallel key for it, and find the key's length. The permissible stresses for
    shaft and key are {{ tau }} in shear and {{ sigma_c }} in crushing.
  marks: 7
  outcome: CO3
  level: L3
  given: {P: 11 kW, N_1: 1440 rpm, i: 8, eta: 95 %, K_s: 1.5, tau: 45 MPa, sigma_c: 100 MPa, section: iso}
  meanings:
    P: Power of the motor
    N_1: Speed of the motor
    i: Speed ratio
    eta: Efficiency of the gearbox
    K_s: Service factor
    tau: Permissible shear stress
    sigma_c: Permissible crushing stress
    N_2: Output speed
    T: Design torque
  steps:
    - title: Speed of the output shaft
      let: N_2 = N_1/i
    - title: Design torque
      note: The output power is $\eta P$.
      let: T = K_s*60*eta*P/(2*pi*N_2)
    - use: shaft.strength
    - use: key.design
  step_marks: {d: 1.5}
  expect: {T: 831.58 N*m, d: 45.487 mm say 50 mm, w: 14 mm, t: 9 mm, l: 73.919 mm say 80 mm}
  vary: {P: [5.5 kW, 7.5 kW, 11 kW, 15 kW, 18.5 kW], N_1: [960 rpm, 1440 rpm], i: [4, 5, 6, 8, 10], eta: [92 %, 95 %],
         tau: [40 MPa, 45 MPa, 50 MPa]}

- id: overhung-pulley
  title: Shaft with an overhung pulley
  question: >
    The shaft shown transmits {{ power }} at {{ speed }}. It is driven through the overhung pulley C by a belt whose
    two sides are vertical, and delivers the power through a coupling. Take shock factors of {{ K_m }} in bending and
    {{ K_t }} in torsion, and a permissible shear stress of {{ tau }}. Find the loads on the bearings, the maximum
    bending moment and the diameter of the shaft.
  marks: 7
  outcome: CO3
  level: L3
  use: shaft.loaded
  given: {span: 800 mm, loads: [{x: 1050 mm, diameter: 600 mm, mu: 0.3, wrap: 180 deg, weight: 900 N}], power: 15 kW,
          speed: 360 rpm, K_m: 1.5, K_t: 1.2, tau: 50 MPa}
  expect: {R_A: 1224.9 N, R_B: 5144.7 N, M: 979.95 N*m, T_e: 1545.5 N*m, d: 53.996 mm say 55 mm}
  vary: {power: 8 to 24 kW step 1, speed: 240 to 480 rpm step 40, tau: [42 MPa, 50 MPa, 56 MPa]}

- id: countershaft-with-two-pulleys
  title: Shaft loaded in two planes
  question: >
    The countershaft shown transmits {{ power }} at {{ speed }}. A vertical belt drives it at pulley C, and a
    horizontal belt takes the power off at pulley D. Draw the bending moment diagrams, and find the loads on the
    bearings, the maximum bending moment and the diameter of the shaft. The permissible stresses are {{ tau }} in
    shear and {{ sigma_b }} in bending.
  marks: 10
  outcome: CO3
  level: L4
  use: shaft.loaded
  given: {span: 1200 mm, loads: [{x: 350 mm, diameter: 700 mm, mu: 0.28, wrap: 180 deg, weight: 600 N}, {x: 900 mm,
          diameter: 450 mm, mu: 0.28, wrap: 180 deg, angle: 90 deg}], power: 14 kW, speed: 300 rpm, tau: 45 MPa,
          sigma_b: 70 MPa}
  expect: {R_A: 2868 N, R_B: 3749.2 N, M: 1124.8 N*m, T_e: 1209.8 N*m, M_e: 1167.3 N*m, d_shear: 51.542 mm,
           d: 55.381 mm say 60 mm}
  vary: {power: 8 to 24 kW step 1, speed: 200 to 400 rpm step 50, tau: [40 MPa, 45 MPa], sigma_b: [63 MPa, 70 MPa,
         80 MPa]}
