- id: butt-20mm-efficiency
  title: Efficiency of a double-strap butt joint
  question: >
    A double riveted butt joint with two straps connects plates {{ t }} thick. Its rivets are {{ d }} in diameter
    and are set at a pitch of {{ p }}. Allow {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in
    crushing, and take a rivet in double shear to be {{ double_shear }} times as strong as one in single shear.
    Find the efficiency of the joint.
  marks: 5
  asked: [2022 internal 2(b)]
  outcome: CO2
  level: L3
  use: rivet.strength
  given:
    joint: double-strap
    rows: 2
    t: 20 mm
    d: 25 mm
    p: 100 mm
    sigma_t: 120 MPa
    tau: 100 MPa
    sigma_c: 150 MPa
    double_shear: 2
  find: [eta]
  expect: {P_t: 180000 N, P_s: 196350 N, P_c: 150000 N, P_solid: 240000 N, eta: 62.5 %, failure: crushing}
  published: {P_t: 180000 N, P_s: 196375 N, P_c: 150000 N, eta: 62.5 %}
  vary: {t: 14 to 22 mm step 2, d: [21 mm, 23 mm, 25 mm, 28.5 mm], p: 80 to 115 mm step 5, sigma_c: 140 to 180 MPa step 10}
  require: [p >= 3*d, d > t]
