- id: butt-20mm-efficiency
  title: Efficiency of a double strap butt joint
  question: >
    A double riveted double strap butt joint connects plates {{ t }} thick. Its rivets are {{ d }} in diameter
    and are set at a pitch of {{ p }}. The permissible stresses are {{ sigma_t }} in tension, {{ tau }} in shear and
    {{ sigma_c }} in crushing. Take a rivet in double shear to be {{ double_shear }} times as strong as one in single shear.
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

- id: lap-15mm-rupture
  title: Rupture load and safe load of a lap joint
  question: >
    A double riveted lap joint in plates {{ t }} thick has rivets of {{ d }} diameter at a pitch of {{ p }}. The
    ultimate strengths are {{ S_ut }} in tension, {{ S_su }} in shear and {{ S_uc }} in crushing. Find the minimum force
    per pitch length that will rupture the joint. With a factor of safety of {{ fos }}, find the safe load and the
    stresses induced in the plates and the rivets.
  marks: 7
  outcome: CO2
  level: L3
  use: rivet.strength
  given: {joint: lap, rows: 2, t: 15 mm, d: 25 mm, p: 75 mm, S_ut: 400 MPa, S_su: 320 MPa, S_uc: 640 MPa, fos: 4}
  find: [strength, P_safe, sigma_t_actual, tau_actual, sigma_c_actual]
  expect: {strength: 300 kN, P_s: 314159 N, P_c: 480 kN, P_safe: 75 kN,
           sigma_t_actual: 100 MPa, tau_actual: 76.39 MPa, sigma_c_actual: 100 MPa}
  vary: {t: 12 to 18 mm step 1, d: [21 mm, 23 mm, 25 mm], p: 65 to 90 mm step 5, fos: [3, 4, 5]}

- id: lap-10mm-chain
  sizes: rounded
  title: Double riveted lap joint
  question: >
    Design a double riveted lap joint, with chain riveting, for plates {{ t }} thick. The permissible stresses are
    {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing. Find the efficiency of the joint.
  marks: 7
  asked: [2015 summer 4(c)]
  outcome: CO2
  level: L3
  use: rivet.design
  given: {joint: lap, rows: 2, pattern: chain, t: 10 mm, sigma_t: 60 MPa, tau: 50 MPa, sigma_c: 80 MPa}
  find: [d, d_rivet, p, p_b, m, eta]
  expect: {d: 18.97 mm say 19 mm, d_rivet: 18 mm, p_max: 67.48 mm, p: 66.25 mm say 67 mm, p_b: 38 mm,
           m: 28.5 mm say 29 mm, P_t: 28800 N, P_s: 28353 N, P_c: 30400 N, eta: 70.53 %, failure: shearing}
  published: {d: 18.96 mm say 19 mm, p: 66.23 mm, p_b: 38 mm, m: 28.5 mm, eta: 71 %}
  vary: {t: 8 to 16 mm step 1, sigma_t: 60 to 90 MPa step 10, tau: 45 to 60 MPa step 5,
         sigma_c: 80 to 140 MPa step 20}

- id: butt-10mm-single-row
  sizes: rounded
  title: Single riveted double strap butt joint
  question: >
    Two plates {{ t }} thick are to be joined by a single riveted double strap butt joint. The permissible stresses
    are {{ sigma_t }} in tension and {{ tau }} in shear. Find the diameter and pitch of the rivets, the thickness of the
    straps and the efficiency of the joint.
  marks: 7
  asked: [2012 winter 3(c)]
  outcome: CO2
  level: L3
  use: rivet.design
  given: {joint: double-strap, rows: 1, t: 10 mm, sigma_t: 80 MPa, tau: 60 MPa}
  find: [d, d_rivet, p, t_1, eta]
  expect: {d: 18.97 mm say 19 mm, p_eq: 58.87 mm, p: 58.78 mm say 58 mm, t_1: 6.25 mm say 7 mm,
           P_t: 31200 N, P_s: 31897 N, eta: 67.24 %, failure: tearing}
  published: {d: 18.97 mm say 19 mm, p: 58.75 mm say 60 mm, t_1: 6.25 mm, eta: 66.5 %}
  erratum: It rounds the pitch up, past the maximum pitch.
  vary: {t: 8 to 18 mm step 1, sigma_t: 70 to 100 MPa step 5, tau: 50 to 70 MPa step 5}

- id: lap-6mm-triple
  sizes: rounded
  title: Triple riveted lap joint in thin plate
  question: >
    Design a triple riveted lap joint for plates {{ t }} thick. The permissible stresses are
    {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing.
  marks: 7
  asked: [2014 winter 2(c)]
  outcome: CO2
  level: L3
  use: rivet.design
  given: {joint: lap, rows: 3, t: 6 mm, sigma_t: 120 MPa, tau: 100 MPa, sigma_c: 150 MPa}
  expect: {d: 11.46 mm say 13 mm, p_eq: 68.31 mm, p: 62.1 mm say 62 mm, p_b: 29.17 mm say 30 mm,
           P_t: 35280 N, P_c: 35100 N, eta: 78.63 %, failure: crushing}
  published: {d: 11.5 mm say 13 mm, p_eq: 68.28 mm, p: 62.1 mm say 63 mm}
  erratum: It rounds the pitch up, past the maximum pitch.
  vary: {t: [5 mm, 6 mm, 7 mm], sigma_t: 100 to 130 MPa step 10, tau: 80 to 100 MPa step 5,
         sigma_c: 140 to 180 MPa step 10}

- id: brake-band
  title: Riveted end of a brake band
  question: >
    A steel brake band {{ t }} thick carries a tensile load of {{ P }}. Its end is lapped on to a hinge plate of the same
    thickness, and fixed by four rivets in two rows of two. The permissible stresses are {{ sigma_t }} in tension, {{ tau }}
    in shear and {{ sigma_c }} in crushing. Find the diameter of the rivets, in whole millimetres, and the width of
    the band. Lay out the joint with the back pitch equal to the pitch, and find its efficiency.
  marks: 7
  outcome: CO2
  level: L3
  use: rivet.tie
  given: {joint: lap, layout: [2, 2], P: 10 kN, t: 3 mm, sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 120 MPa,
          member: band, holes: whole-mm, back_pitch_ratio: 1}
  expect: {d: 7.284 mm say 8 mm, b: 57.67 mm say 60 mm, p: 30 mm, m: 12 mm, p_b: 30 mm, eta: 73.33 %}
  vary: {P: 8 to 16 kN step 1, t: [3 mm, 4 mm], sigma_t: 70 to 90 MPa step 10, tau: 50 to 70 MPa step 10,
         sigma_c: [120 MPa, 140 MPa]}

- id: tie-250kn
  title: Butt joint in a tie bar
  question: >
    A tie bar {{ b }} wide carries a tensile load of {{ P }} through a double strap butt joint. Each side of the butt has
    five rivets: two in the outer row and three in the inner. The permissible stresses are {{ sigma_t }} in tension,
    {{ tau }} in shear and {{ sigma_c }} in crushing, and a rivet in double shear is {{ double_shear }} times as
    strong as one in single shear. Find the size of the rivets, the thickness of the bar, the spacing of the rivets
    and the efficiency of the joint.
  marks: 10
  outcome: CO2
  level: L3
  use: rivet.tie
  given: {joint: double-strap, member: bar, layout: [2, 3], P: 250 kN, b: 200 mm,
          sigma_t: 70 MPa, tau: 60 MPa, sigma_c: 100 MPa, double_shear: 2}
  expect: {d: 23.03 mm say 23.5 mm, t: 23.34 mm say 25 mm, p: 64 mm, m: 35.25 mm say 36 mm,
           p_b: 38.4 mm say 40 mm, eta: 74.35 %}
  vary: {P: 180 to 300 kN step 10, b: 180 to 240 mm step 20, sigma_t: 70 to 90 MPa step 10,
         sigma_c: 100 to 140 MPa step 20}

- id: lozenge-280mm
  title: Lozenge joint in a bridge tie
  question: >
    Two lengths of a bridge tie, {{ b }} wide and {{ t }} thick, are to be connected by a lozenge joint. Each of its two
    straps is to be {{ strap_ratio }} times as thick as the tie. The permissible stresses are {{ sigma_t }} in tension,
    {{ tau }} in shear and {{ sigma_c }} in crushing. Design the joint, and find its efficiency.
  marks: 10
  outcome: CO2
  level: L3
  use: rivet.lozenge
  given: {member: tie, b: 280 mm, t: 16 mm, sigma_t: 85 MPa, tau: 65 MPa, sigma_c: 160 MPa, strap_ratio: 0.75}
  expect: {d: 24 mm say 25.5 mm, P: 346120 N, n: 5.561 say 6, t_1: 12 mm say 12 mm, strength: 346120 N, eta: 90.893 %,
           m: 38.25 mm say 40 mm}
  vary: {b: 220 to 300 mm step 10, t: 12 to 18 mm step 2, sigma_t: 80 to 90 MPa step 5, tau: 60 to 70 MPa step 5}

- id: boiler-1200mm-longitudinal
  title: Double riveted longitudinal joint
  question: >
    A boiler of {{ D }} inside diameter works at {{ pressure }}. Its longitudinal joint is a double riveted zigzag butt
    joint with two equal straps. Assume an efficiency of {{ eta_assumed }}. The permissible stresses are
    {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing. Design the joint, and check the
    efficiency.
  marks: 10
  outcome: CO2
  level: L3
  use: rivet.boiler-longitudinal
  given: {D: 1.2 m, pressure: 1.6 MPa, eta_assumed: 70 %, rows: 2, pattern: zigzag, straps: equal,
          sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 150 MPa}
  expect: {t: 18.143 mm say 20 mm, d: 26.83 mm say 28.5 mm, p_eq: 118.21 mm, p_max: 111.28 mm,
           p: 111.28 mm say 111 mm, p_b: 55.73 mm say 60 mm, t_1: 12.5 mm say 14 mm, m: 42.75 mm say 44 mm,
           P_t: 132000 N, P_s: 143536 N, P_c: 171000 N, strength: 132000 N, eta: 74.324 %}
  vary: {D: 1 to 1.4 m step 0.1, pressure: 1.2 to 1.8 MPa step 0.1, sigma_t: 80 to 90 MPa step 5,
         sigma_c: 140 to 160 MPa step 10}

- id: boiler-1500mm-longitudinal
  title: Triple riveted longitudinal joint
  question: >
    Design the longitudinal joint of a boiler of {{ D }} inside diameter that works at {{ pressure }}. It is to be a
    triple riveted zigzag butt joint with two equal straps, in which the outer row has twice the pitch of the inner
    rows. Assume an efficiency of {{ eta_assumed }}, and check it. The permissible stresses are {{ sigma_t }} in tension,
    {{ tau }} in shear and {{ sigma_c }} in crushing.
  marks: 10
  outcome: CO2
  level: L4
  use: rivet.boiler-longitudinal
  given: {D: 1.5 m, pressure: 1.5 MPa, eta_assumed: 80 %, rows: 3, outer_row: alternate, pattern: zigzag,
          straps: equal, sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 120 MPa}
  expect: {t: 18.58 mm say 20 mm, d: 26.83 mm say 28.5 mm, p_eq: 252.8 mm, p: 161.3 mm say 161 mm,
           p_b_outer: 64.98 mm say 65 mm, p_b_inner: 45.66 mm say 46 mm, t_1: 15.93 mm say 16 mm,
           m: 42.75 mm say 44 mm, P_t: 212000 N, P_ts: 238168 N, eta: 82.3 %}
  vary: {D: 1.3 to 1.8 m step 0.1, pressure: 1.3 to 1.8 MPa step 0.1, sigma_t: 80 to 90 MPa step 5,
         tau: 60 to 70 MPa step 5}

- id: boiler-1600mm-circumferential
  sizes: rounded
  title: Circumferential joint with two rows
  question: >
    A boiler of {{ D }} inside diameter works at a steam pressure of {{ pressure }}. Design its circumferential joint as a double
    riveted lap joint. The permissible stresses are {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in
    crushing.
  marks: 10
  asked: [2015 winter 3(b)]
  outcome: CO2
  level: L3
  use: rivet.boiler-circumferential
  given: {D: 160 cm, pressure: 4 N/mm^2, sigma_t: 75 MPa, tau: 60 MPa, sigma_c: 125 MPa, rows: 2}
  expect: {t: 43.67 mm say 44 mm, d: 39.80 mm say 41 mm, n: 101.5 say 102, n_row: 51, p: 101.3 mm say 101 mm,
           eta: 59.41 %, p_b: 60.8 mm say 61 mm, m: 61.5 mm say 62 mm}
  published: {t: 53.6 mm, d: 43.9 mm say 44 mm, n: 88.15 say 89, p: 115.4 mm say 116 mm, eta: 62 %, m: 66 mm}
  erratum: That thickness is a slip in arithmetic, and its later figures follow from it.
  vary: {D: 130 to 170 cm step 10, pressure: 2.5 to 4 N/mm^2 step 0.25, sigma_t: 70 to 80 MPa step 5,
         tau: 50 to 60 MPa step 5}

- id: boiler-1000mm-circumferential
  title: Circumferential joint for a given efficiency
  question: >
    A boiler of {{ D }} inside diameter works at {{ pressure }}, and its longitudinal joint has an efficiency of
    {{ eta_assumed }}. Design a zigzag lap joint with an efficiency of {{ eta_c }} for its circumferential joint, and
    find the overlap of the plates. The permissible stresses are {{ sigma_t }} in tension,
    {{ tau }} in shear and {{ sigma_c }} in crushing.
  marks: 10
  outcome: CO2
  level: L4
  use: rivet.boiler-circumferential
  given: {D: 1 m, pressure: 1.5 MPa, eta_assumed: 80 %, eta_c: 62 %, pattern: zigzag,
          sigma_t: 80 MPa, tau: 60 MPa, sigma_c: 120 MPa}
  expect: {t: 12.72 mm say 14 mm, d: 22.45 mm say 23 mm, n: 47.26 say 48, p: 60.53 mm say 61 mm,
           rows: 2, overlap: 108 mm, eta: 62.3 %}
  vary: {D: 0.9 to 1.4 m step 0.1, pressure: 1.2 to 2 MPa step 0.1, eta_c: 56 to 64 % step 2, tau: [55 MPa, 60 MPa]}

- id: bracket-four-rivets
  title: Bracket with one line of rivets
  question: >
    The bracket in the figure is fixed to a column by four equal rivets in a vertical line. It carries a load of
    {{ P }} at {{ e }} from that line. Find the maximum load on a rivet, and the diameter of the rivets for a
    permissible shear stress of {{ tau }}.
  marks: 7
  outcome: CO2
  level: L3
  use: rivet.eccentric
  given: {points: [[0, 0], [0, 100], [0, 200], [0, 300]], P: 25 kN, e: 100 mm, tau: 60 MPa}
  expect: {F_direct: 6250 N, F_max: 9763 N, d: 14.39 mm say 15.5 mm}
  vary: {P: 20 to 50 kN step 5, e: 80 to 200 mm step 20, tau: 50 to 80 MPa step 5}

- id: bracket-nine-rivets
  title: Bracket with nine rivets
  question: >
    Nine equal rivets, set out as in the figure, fix a bracket to a column. A load of {{ P }} acts at {{ e }} from
    their centre of gravity. Find the maximum load on a rivet, and the diameter of the rivets for a permissible shear
    stress of {{ tau }}. The bracket is {{ t }} thick. Check it for a permissible crushing stress of {{ sigma_c }}.
  marks: 10
  outcome: CO2
  level: L3
  use: rivet.eccentric
  given: {points: [[0, 0], [100, 0], [200, 0], [0, 100], [100, 100], [200, 100], [0, 200], [100, 200], [200, 200]],
          P: 50 kN, e: 300 mm, tau: 60 MPa, t: 16 mm, sigma_c: 120 MPa}
  expect: {F_max: 21960 N, d: 21.59 mm say 23.5 mm, sigma_c_actual: 58.4 MPa}
  vary: {P: 30 to 70 kN step 5, e: 250 to 400 mm step 25, tau: 55 to 80 MPa step 5}

- id: bracket-inclined-load
  title: Bracket under an inclined load
  question: >
    A bracket is fixed to a column by six rivets, which fill holes of {{ d }} diameter. It carries a load of
    {{ P }} at {{ angle }} to the vertical, as shown in the figure. Find the eccentricity of the load, the maximum load
    on a rivet and the shear stress in that rivet.
  marks: 10
  outcome: CO2
  level: L4
  use: rivet.eccentric
  given: {points: [[0, 0], [90, 0], [0, 80], [90, 80], [0, 160], [90, 160]], P: 36 kN, angle: 30 deg, at: [330, 160],
          d: 21.5 mm}
  find: [e, F_max, tau]
  expect: {x_G: 45 mm, y_G: 80 mm, F_direct: 6000 N, F_max: 30422 N, e: 286.82 mm, tau: 83.8 MPa}
  vary: {P: 20 to 40 kN step 2, angle: 20 to 60 deg step 5, d: [21.5 mm, 23.5 mm, 25.5 mm]}
