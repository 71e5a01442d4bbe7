- id: rectangular-strut-by-euler
  title: Rectangular strut by Euler
  question: >
    A steel strut {{ l }} long has a section {{ b }} by {{ h }}. One end is fixed and the other is hinged. Find Euler's
    crippling load, and the factor of safety under a load of {{ P }}. The modulus of elasticity is {{ E }}.
  marks: 5
  outcome: CO1
  level: L3
  use: column.buckling
  given: {l: 1.6 m, b: 30 mm, h: 50 mm, ends: fixed-hinged, P: 50 kN, E: 200 GPa}
  expect: {P_cr: 173542 N, fos: 3.471}
  vary: {l: 1.5 to 2 m step 0.1, h: [45 mm, 50 mm, 60 mm], P: 30 to 50 kN step 5}

- id: cast-iron-column-safe-load
  title: Safe load on a hollow column
  question: >
    A hollow cast iron column, {{ l }} long and fixed at both ends, has diameters of {{ d }} and {{ d_i }}. Find the safe
    load by Rankine's formula, for a factor of safety of {{ fos }}. The crushing strength is {{ S_yc }}, and Rankine's
    constant is 1/{{ inverse_a }}.
  marks: 5
  outcome: CO1
  level: L3
  use: column.buckling
  given: {method: rankine, l: 4 m, ends: fixed, d: 160 mm, d_i: 120 mm, fos: 5, S_yc: 550 MPa, inverse_a: 1600}
  expect: {P_cr: 2419026 N, P: 483805 N}
  vary: {l: 3 to 6 m step 0.5, d: [150 mm, 160 mm, 180 mm], fos: [4, 5, 6]}

- id: tubular-push-rod
  title: Tubular push rod
  question: >
    The push rod of an engine is a steel tube {{ l }} long, hinged at both ends, and carries {{ P }}. Its inside diameter
    is {{ bore_ratio }} times the outside. Find both diameters by Euler's formula, for a factor of safety of {{ fos }}.
    The modulus of elasticity is {{ E }}.
  marks: 5
  outcome: CO1
  level: L3
  use: column.buckling
  given: {l: 450 mm, ends: hinged, P: 2.5 kN, bore_ratio: 0.75, fos: 3, E: 210 GPa}
  expect: {d: 12.16 mm say 14 mm, d_i: 10.5 mm}
  vary: {l: 450 to 550 mm step 25, P: 1.5 to 2.5 kN step 0.25, bore_ratio: [0.7, 0.75]}

- id: piston-rod-by-johnson
  title: Piston rod by Johnson's formula
  question: >
    The solid piston rod of a hydraulic cylinder is {{ l }} long, and may be taken as hinged at both ends. It carries a
    thrust of {{ P }}. The yield strength is {{ S_yt }} and the modulus of elasticity is {{ E }}. Find its diameter for a
    factor of safety of {{ fos }}, by Euler's or Johnson's formula, whichever applies.
  marks: 7
  outcome: CO1
  level: L4
  use: column.buckling
  given: {method: johnson, l: 600 mm, ends: hinged, P: 50 kN, S_yt: 380 MPa, E: 207 GPa, fos: 4}
  expect: {slenderness_limit: 103.7, d: 30.63 mm}
  vary: {l: 450 to 650 mm step 50, P: 45 to 80 kN step 5, fos: [3.5, 4, 5]}

- id: i-section-strut-size
  title: Size of an I-section strut
  question: >
    A link {{ l }} long, hinged at both ends, carries a thrust of {{ P }}. Its I-section is {{ b_over_t }}$t$ wide and
    {{ h_over_t }}$t$ deep, with web and flanges of thickness $t$. It can buckle only about its stronger axis. Find the
    section by Rankine's formula, for a factor of safety of {{ fos }}. The crushing strength is {{ S_yc }}, and Rankine's
    constant is 1/{{ inverse_a }}.
  marks: 7
  outcome: CO1
  level: L3
  use: column.buckling
  given: {method: rankine, section: I, axis: strong, l: 400 mm, ends: hinged, P: 30 kN, b_over_t: 4, h_over_t: 5, fos: 5,
          S_yc: 330 MPa, inverse_a: 7500}
  expect: {t: 6.871 mm}
  vary: {l: 300 to 500 mm step 25, P: 20 to 50 kN step 5, fos: [5, 6]}

- id: eccentrically-loaded-column
  title: Eccentrically loaded column
  question: >
    A solid steel column of {{ d }} diameter is {{ l }} long, with hinged ends. The load acts {{ e }} from its axis. Find
    the safe load by Rankine's formula, for a factor of safety of {{ fos }}. The crushing strength is {{ S_yc }}, and
    Rankine's constant is 1/{{ inverse_a }}.
  marks: 5
  outcome: CO1
  level: L3
  use: column.buckling
  given: {method: rankine, d: 80 mm, l: 2 m, ends: hinged, e: 25 mm, fos: 3, S_yc: 320 MPa, inverse_a: 7500}
  expect: {P_cr: 196959 N, P: 65653 N}
  vary: {d: 70 to 100 mm step 10, l: 1.5 to 2.5 m step 0.25, e: 15 to 40 mm step 5}
