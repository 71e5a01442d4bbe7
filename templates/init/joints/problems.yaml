# A problem that a built-in procedure solves. `workings list` names them all.
- id: lap-joint
  question: >
    Two plates, each {{ t }} thick, meet in a double riveted lap joint. The rivets are {{ d }} in
    diameter, at a pitch of {{ p }}. The permissible stresses are {{ sigma_t }} in tension, {{ tau }} in
    shear and {{ sigma_c }} in crushing. Find the efficiency of the joint.
  marks: 5
  use: rivet.strength
  given:
    joint: lap
    rows: 2
    t: 10 mm
    d: 20 mm
    p: 65 mm
    sigma_t: 100 MPa
    tau: 80 MPa
    sigma_c: 150 MPa
  find: [eta]
  # The numbers from which each set or student's paper is drawn.
  vary:
    t: 8 to 12 mm step 1
    p: 60 to 75 mm step 5
