- id: hand-lever-with-key
  title: Hand lever, with its shaft and key
  question: >
    A hand lever carries an effort of {{ P }} at {{ L }} from the axis of its shaft. It overhangs the centre of the
    bearing by {{ overhang }}. Design the shaft, the boss, a key {{ w }} wide, and the section of the arm at {{ offset }}
    from the axis, with a depth of three times its thickness. The permissible stresses are {{ sigma_b }} in bending and
    {{ tau }} in shear.
  marks: 7
  outcome: CO1
  level: L3
  use: lever.hand
  given: {P: 400 N, L: 1000 mm, overhang: 150 mm, w: 12 mm, offset: 50 mm, sigma_b: 70 MPa, tau: 45 MPa}
  expect: {T: 400 N*m, d: 35.64 mm say 40 mm, d_2: 64 mm say 65 mm, l_2: 50 mm, d_1: 35.77 mm say 40 mm,
           l_key: 37.04 mm say 40 mm, t: 15.35 mm say 16 mm, h: 48 mm}
  vary: {P: 300 to 450 N step 25, L: 800 to 1200 mm step 50, sigma_b: [65 MPa, 70 MPa, 75 MPa]}

- id: bell-crank-right-angled
  title: Right-angled bell crank lever
  question: >
    A bell crank lever raises a load of {{ W }} on an arm of {{ l_w }}. The effort arm, at {{ angle }} to it, is {{ l_p }} long.
    The lever and pins are of steel with a yield strength of {{ S_yt }}, and the factor of safety is {{ fos }}. The
    permissible bearing pressure is {{ p_b }}. Design the pins and the arm, taking the length of each pin as 1.25
    times its diameter, and the depth of the arm as three times its thickness.
  marks: 7
  outcome: CO1
  level: L3
  use: lever.bell-crank
  given: {W: 7 kN, l_w: 150 mm, l_p: 500 mm, angle: 90 deg, S_yt: 380 MPa, fos: 5, p_b: 10 MPa}
  expect: {P: 2100 N, R: 7308 N, d: 24.18 mm say 25 mm, l: 32 mm, D: 50 mm, d_w: 23.66 mm say 25 mm,
           d_p: 12.96 mm say 14 mm, tau_pin: 7.444 MPa, t: 20.96 mm say 22 mm, h: 66 mm say 70 mm}
  vary: {W: 4 to 10 kN step 0.5, l_w: [100 mm, 125 mm, 150 mm], l_p: 400 to 600 mm step 50}

- id: bell-crank-obtuse
  title: Bell crank with an obtuse angle
  question: >
    The arms of a bell crank lever are at {{ angle }}. An effort of {{ P }} acts on the arm of {{ l_p }}, and the load arm
    is {{ l_w }} long. Each force is perpendicular to its arm. Find the load and the reaction at the fulcrum. Design the
    pins for a bearing pressure of {{ p_b }}, and the arm for a bending stress of {{ sigma_b }} at {{ offset }} from the
    fulcrum.
  marks: 7
  outcome: CO1
  level: L3
  use: lever.bell-crank
  given: {P: 1500 N, l_p: 360 mm, l_w: 120 mm, angle: 120 deg, offset: 30 mm, p_b: 8 MPa, sigma_b: 75 MPa}
  expect: {W: 4500 N, R: 5408 N, d: 23.26 mm say 25 mm, d_w: 21.21 mm say 22 mm, d_p: 12.25 mm say 14 mm,
           t: 16.39 mm say 18 mm}
  vary: {P: 1000 to 2500 N step 100, l_p: [300 mm, 360 mm, 420 mm], angle: [120 deg, 135 deg, 150 deg]}

- id: safety-valve-dead-weight
  title: Lever of a boiler safety valve
  question: >
    A lever safety valve of {{ d_valve }} diameter is to blow off at a gauge pressure of {{ pressure }}. The valve is
    {{ a }} from the fulcrum, and the dead weight {{ L }} from it. Find the dead weight, and design the pins and the
    arm. The permissible stresses are {{ sigma_b }} in bending and {{ tau }} in shear, and the permissible bearing
    pressure is {{ p_b }}.
  marks: 7
  outcome: CO1
  level: L3
  use: lever.safety-valve
  given: {pressure: 1.4 MPa, d_valve: 70 mm, a: 100 mm, L: 900 mm, sigma_b: 75 MPa, tau: 50 MPa, p_b: 20 MPa}
  expect: {F: 5388 N, W: 598.6 N, R: 4789 N, d: 14.68 mm say 16 mm, l: 20 mm, t: 16.21 mm say 18 mm, h: 55 mm}
  vary: {pressure: 1 to 1.8 MPa step 0.1, d_valve: 50 to 80 mm step 5, L: [800 mm, 900 mm, 1000 mm]}

- id: safety-valve-blow-off-pressure
  title: Blow-off pressure of a safety valve
  question: >
    The lever of a safety valve carries a dead weight of {{ W }} at {{ L }} from the fulcrum. The valve is {{ d_valve }}
    in diameter, and {{ a }} from the fulcrum. The pins are {{ d }} in diameter and 1.25 times as long, and the arm is
    {{ t }} thick and {{ h }} deep. The steel has a yield strength of {{ S_yt }}. Find the blow-off pressure and the
    factor of safety, and check the pins for a permissible bearing pressure of {{ p_b }}.
  marks: 5
  outcome: CO1
  level: L4
  use: lever.safety-valve
  find: [pressure, fos]
  given: {W: 400 N, L: 750 mm, a: 75 mm, d_valve: 60 mm, d: 16 mm, t: 12 mm, h: 42 mm, S_yt: 360 MPa, p_b: 20 MPa}
  expect: {F: 4000 N, pressure: 1.415 MPa, p_pin: 12.5 MPa, tau_pin: 9.947 MPa, sigma_b_arm: 76.53 MPa, fos: 4.704}
  vary: {W: 300 to 500 N step 20, L: [700 mm, 750 mm, 800 mm], d_valve: [50 mm, 60 mm, 70 mm]}
