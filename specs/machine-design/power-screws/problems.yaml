- id: sluice-gate-efforts
  title: Effort to raise and lower a gate
  question: >
    A sluice gate of weight {{ W }} is raised by a double-start square-threaded screw of {{ d }} nominal diameter and {{ p }}
    pitch. The thrust collar has diameters of {{ D_o }} and {{ D_i }}. The coefficient of friction is {{ mu }} at the thread and
    {{ mu_c }} at the collar. Find the efforts to raise and to lower the gate with a lever {{ arm }} long, and the efficiency.
    Is the thread self-locking?
  marks: 7
  outcome: CO2
  level: L3
  use: screw.power
  given: {W: 18 kN, d: 44 mm, p: 7 mm, starts: 2, mu: 0.13, mu_c: 0.12, D_o: 80 mm, D_i: 40 mm, arm: 600 mm}
  find: [F, F_lower, eta, locking]
  expect: {T: 153.56 N*m, F: 255.9 N, F_lower: 120 N, eta: 26.12 %, locking: self-locking}
  vary: {W: 12 to 24 kN step 2, mu: [0.12, 0.13, 0.15], arm: [500 mm, 600 mm, 750 mm]}

- id: lead-screw-drive
  title: Power for a lead screw
  question: >
    The lead screw of a lathe has a single-start trapezoidal thread of {{ d }} nominal diameter and {{ p }} pitch. It moves the
    carriage at {{ v }} against an axial force of {{ W }}. The thrust collar has a mean diameter of {{ D_c }}. The coefficient
    of friction is {{ mu }} at the thread and {{ mu_c }} at the collar. Find the power needed and the efficiency.
  marks: 7
  outcome: CO2
  level: L3
  use: screw.power
  given: {W: 5 kN, d: 36 mm, p: 6 mm, thread: trapezoidal, mu: 0.14, mu_c: 0.12, D_c: 45 mm, v: 360 mm/min}
  find: [power, eta]
  expect: {T: 30.37 N*m, speed: 60 rpm, power: 190.8 W, eta: 15.72 %}
  vary: {W: 3 to 8 kN step 0.5, v: 240 to 480 mm/min step 60, mu: [0.12, 0.14, 0.15]}

- id: hand-press-force
  title: Force of a hand press
  question: >
    The screw of a hand press has a single-start square thread of {{ d }} nominal diameter and {{ p }} pitch. The operator
    applies {{ F }} with each of two hands, at a radius of {{ arm }}. The thrust collar has a mean diameter of {{ D_c }}. The
    coefficient of friction is {{ mu }} at the thread and {{ mu_c }} at the collar. Find the axial load that the press exerts,
    and its efficiency.
  marks: 5
  outcome: CO2
  level: L3
  use: screw.power
  given: {F: 150 N, hands: 2, arm: 400 mm, d: 50 mm, p: 8 mm, mu: 0.14, mu_c: 0.15, D_c: 60 mm}
  find: [W, eta]
  expect: {W: 13.29 kN, eta: 14.1 %}
  vary: {F: 100 to 200 N step 10, arm: 300 to 500 mm step 50, mu: [0.12, 0.14, 0.15]}

- id: three-start-screw
  title: A screw that overhauls
  question: >
    A triple-start square-threaded screw of {{ d }} nominal diameter and {{ p }} pitch raises a load of {{ W }}. The coefficient
    of friction is {{ mu }}, and collar friction is negligible. Find the torques to raise and to lower the load, and the
    efficiency. Is the thread self-locking?
  marks: 5
  outcome: CO2
  level: L3
  use: screw.power
  given: {W: 20 kN, d: 40 mm, p: 7 mm, starts: 3, mu: 0.12}
  expect: {T: 113.13 N*m, T_lower: -22.55 N*m, eta: 59.09 %, locking: overhauling}
  vary: {W: 10 to 30 kN step 2, mu: [0.1, 0.11, 0.12, 0.14]}

- id: screw-and-nut-stresses
  title: Stresses in a screw and its nut
  question: >
    A single-start square-threaded screw of {{ d }} nominal diameter and {{ p }} pitch raises {{ W }}, in a nut {{ h }} high.
    The coefficient of friction is {{ mu }}. Find the maximum shear stress in the core, the bearing pressure, and the shear
    stresses in the threads of the screw and the nut.
  marks: 7
  outcome: CO2
  level: L3
  use: screw.power
  given: {W: 24 kN, d: 36 mm, p: 6 mm, h: 48 mm, mu: 0.15}
  find: [tau_max, p_b, tau_s, tau_n]
  expect: {tau_max: 23.1 MPa, p_b: 9.646 MPa, tau_s: 10.61 MPa, tau_n: 8.842 MPa}
  vary: {W: 16 to 32 kN step 2, h: 42 to 66 mm step 6, mu: [0.12, 0.14, 0.15]}

- id: press-screw-and-nut
  title: Design of a screw and its nut
  question: >
    Design a single-start square-threaded screw of the normal series, and the height of its nut, for a press that exerts {{ W }}.
    The permissible stresses in the screw are {{ sigma_c }} in compression and {{ tau }} in shear. The bearing pressure is not to
    exceed {{ p_b }}, and the coefficient of friction is {{ mu }}.
  marks: 10
  outcome: CO2
  level: L4
  use: screw.power
  given: {W: 35 kN, sigma_c: 80 MPa, tau: 40 MPa, p_b: 14 MPa, mu: 0.14}
  find: [d, p, n, h]
  expect: {d: 34 mm, p: 6 mm, tau_max: 38.25 MPa, sigma_max: 66.67 MPa, n: 8.557 say 9, h: 54 mm}
  vary: {W: 25 to 60 kN step 5, p_b: [12 MPa, 14 MPa, 16 MPa], mu: [0.12, 0.14, 0.15]}

- id: jack-for-a-lorry
  title: Design of a jack for a lorry
  question: >
    Design a screw jack to raise {{ W }} through {{ lift }}. The screw and handle are of steel with a yield strength of
    {{ S_yt }} and a Young's modulus of {{ E }}; the factor of safety is {{ fos }}. The permissible stresses in the bronze nut are
    {{ sigma_t_nut }} in tension, {{ sigma_c_nut }} in crushing and {{ tau_nut }} in shear, and the bearing pressure is not to
    exceed {{ p_b }}. The coefficient of friction is {{ mu }}, and the effort on the handle is {{ F }}.
  marks: 14
  outcome: CO2
  level: L4
  use: screw.jack
  given:
    {W: 60 kN, lift: 300 mm, S_yt: 300 MPa, E: 207 GPa, fos: 3, sigma_t_nut: 50 MPa, sigma_c_nut: 45 MPa, tau_nut: 40 MPa,
     p_b: 16 MPa, mu: 0.14, F: 400 N}
  expect:
    {d: 40 mm, tau_max: 47.12 MPa, n: 9.344 say 10, D_1: 55.93 mm say 60 mm, D_2: 72.78 mm say 75 mm, t_1: 7.958 mm,
     T: 406.8 N*m, l: 1017 mm, P_cr: 194.5 kN, eta: 16.43 %}
  vary: {W: 40 to 90 kN step 5, lift: 200 to 400 mm step 50, p_b: [15 MPa, 16 MPa, 18 MPa]}
