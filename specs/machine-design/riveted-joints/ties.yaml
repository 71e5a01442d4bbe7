- id: lap-three-rivets-resistances
  title: Strength of a lap joint with three rivets
  question: >
    Two plates, {{ b }} wide and {{ t }} thick, are lapped and joined by one row of three rivets. The rivets are
    {{ d_rivet }} in diameter, and the holes {{ d }}. The permissible stresses are {{ sigma_t }} in tension, {{ tau }}
    in shear and {{ sigma_c }} in crushing. Find the tearing, shearing and crushing resistances, the strength of the
    joint and its efficiency.
  marks: 5
  outcome: CO2
  level: L3
  use: rivet.tie
  given: {joint: lap, layout: [3], b: 180 mm, t: 10 mm, d_rivet: 20 mm, d: 21.5 mm,
          sigma_t: 90 MPa, tau: 70 MPa, sigma_c: 140 MPa}
  expect: {P_t: 103950 N, P_s: 65973 N, P_c: 84000 N, strength: 65973 N, eta: 40.72 %, failure: shearing}
  vary: {b: 160 to 200 mm step 10, t: [6 mm, 8 mm, 10 mm], sigma_t: 80 to 100 MPa step 10, tau: 60 to 80 MPa step 5}

- id: diamond-lap-200mm
  title: Lap joint with diamond riveting
  question: >
    Two lengths of a tie bar, {{ b }} wide and {{ t }} thick, are to be connected by a lap joint with diamond riveting.
    The rivet holes are {{ d }} in diameter. The permissible stresses are {{ sigma_t }} in tension, {{ tau }} in shear
    and {{ sigma_c }} in crushing. Design the joint, and find its efficiency.
  marks: 7
  outcome: CO2
  level: L3
  use: rivet.lozenge
  given: {joint: lap, member: bar, b: 200 mm, t: 10 mm, d: 21.5 mm, sigma_t: 90 MPa, tau: 80 MPa, sigma_c: 160 MPa}
  expect: {P: 160650 N, R: 29044 N, n: 5.531 say 6, strength: 160650 N, eta: 89.25 %}
  vary: {b: 190 to 210 mm step 10, sigma_t: [85 MPa, 90 MPa], tau: [80 MPa, 85 MPa], sigma_c: 150 to 180 MPa step 10}
