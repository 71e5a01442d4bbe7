- id: butt-16mm-unequal-straps
  title: Butt joint with unequal straps
  question: >
    Design a double riveted zigzag butt joint for plates {{ t }} thick. It has two straps of unequal width, and alternate
    rivets of the outer row are omitted. The permissible stresses are {{ sigma_t }} in tension, {{ tau }} in shear and
    {{ sigma_c }} in crushing. Find the efficiency of the joint.
  marks: 10
  outcome: CO2
  level: L3
  use: rivet.design
  given: {joint: double-strap, rows: 2, pattern: zigzag, outer_row: alternate, straps: unequal, t: 16 mm,
          sigma_t: 90 MPa, tau: 60 MPa, sigma_c: 140 MPa}
  expect: {d: 24 mm say 25 mm, P_s: 139899 N, p_eq: 122.15 mm, p: 115.36 mm say 115 mm, t_1: 12 mm, t_2: 10 mm,
           P_t: 129600 N, P_ts: 123052 N, P_c: 168000 N, eta: 74.31 %}
  vary: {t: [14 mm, 16 mm, 18 mm, 20 mm], sigma_t: 80 to 100 MPa step 5, tau: 55 to 70 MPa step 5}
