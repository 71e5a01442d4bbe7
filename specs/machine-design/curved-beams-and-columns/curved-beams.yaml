- id: crane-hook-stresses
  title: Stresses in a crane hook
  question: >
    A crane hook lifts {{ P }}. Its horizontal section is a trapezium {{ h }} deep, {{ b_i }} wide at the inside and
    {{ b_o }} at the outside. The inner radius is {{ R_i }}, and the line of the load passes through the centre of
    curvature. Find the stresses at the inner and outer fibres.
  marks: 7
  outcome: CO1
  level: L3
  use: beam.curved
  given: {section: trapezium, P: 40 kN, h: 100 mm, b_i: 75 mm, b_o: 25 mm, R_i: 55 mm}
  expect: {sigma_i: 70.05 MPa, sigma_o: -34.80 MPa}
  vary: {P: 30 to 60 kN step 5, h: [90 mm, 100 mm, 110 mm], R_i: [50 mm, 55 mm, 60 mm]}

- id: crane-hook-capacity
  title: Safe load on a crane hook
  question: >
    The trapezoidal section of a crane hook is {{ h }} deep, {{ b_i }} wide at the inside and {{ b_o }} at the outside.
    The inner radius is {{ R_i }}, and the load acts through the centre of curvature. The yield strength is {{ S_yt }}.
    Find the safe load for a factor of safety of {{ fos }}.
  marks: 7
  outcome: CO1
  level: L3
  use: beam.curved
  given: {section: trapezium, h: 90 mm, b_i: 70 mm, b_o: 30 mm, R_i: 50 mm, S_yt: 400 MPa, fos: 4}
  expect: {P: 50114 N}
  vary: {h: 80 to 120 mm step 10, b_i: [60 mm, 70 mm, 80 mm], S_yt: [360 MPa, 380 MPa, 400 MPa]}

- id: open-link-diameter
  title: Diameter of an open link
  question: >
    An open link is bent from a round bar, to a mean radius of {{ R_over_d }} times the diameter of the bar. A tensile
    load of {{ P }} acts through the centre of curvature. Find the diameter for a permissible stress of {{ sigma_t }}.
  marks: 7
  outcome: CO1
  level: L3
  use: beam.curved
  given: {section: circle, R_over_d: 3, P: 4 kN, sigma_t: 120 MPa}
  expect: {d: 34.72 mm}
  vary: {P: 2 to 8 kN step 0.5, R_over_d: [2.5, 3, 4], sigma_t: [100 MPa, 110 MPa, 120 MPa]}

- id: press-frame-t-section
  title: Press frame of T-section
  question: >
    The curved frame of a press has a T-section. The flange, at the inside, is {{ strips[1][1] }} wide and {{ strips[1][2] }}
    deep, and the web is {{ strips[2][1] }} wide and {{ strips[2][2] }} deep. The inner radius is {{ R_i }}. A load of {{ P }}
    opens the frame, along a line {{ x }} from the inner fibre.
    Find the stresses at the inner and outer fibres.
  marks: 7
  outcome: CO1
  level: L3
  use: beam.curved
  given: {section: strips, strips: [[90, 25], [25, 75]], R_i: 60 mm, P: 15 kN, x: 150 mm}
  expect: {sigma_i: 43.37 MPa, sigma_o: -35.71 MPa}
  vary: {P: 10 to 25 kN step 1, x: 120 to 200 mm step 10, R_i: [50 mm, 60 mm, 75 mm]}

- id: curved-bar-in-pure-bending
  title: Curved bar in pure bending
  question: >
    A curved bar of rectangular section is {{ b }} wide and {{ h }} deep, and its inner radius is {{ R_i }}. A bending
    moment of {{ M }} tends to straighten it. Find the stresses at the inner and outer fibres.
  marks: 5
  outcome: CO1
  level: L3
  use: beam.curved
  given: {section: rectangle, b: 40 mm, h: 60 mm, R_i: 70 mm, M: 1500 N*m}
  expect: {sigma_i: 78.16 MPa, sigma_o: -51.70 MPa}
  vary: {M: 1000 to 2000 N*m step 100, R_i: 50 to 100 mm step 10, b: [35 mm, 40 mm, 45 mm]}
