- id: weld-factor-of-safety
  title: Factor of safety of a lap weld
  question: >
    Two parallel fillet welds, each of {{ s }} size and {{ l }} long, carry a static load of {{ P }}. The yield strength
    of the weld metal in shear is {{ S_sy }}. Find the induced shear stress and the factor of safety. Deduct
    {{ run_allowance }} from each weld for starting and stopping.
  marks: 4
  outcome: CO2
  level: L3
  use: weld.fillet
  given: {parallel: 2, s: 8 mm, l: 100 mm, P: 40 kN, S_sy: 130 MPa, run_allowance: 12.5 mm}
  expect: {tau: 40.41 MPa, fos: 3.217}
  vary: {s: [6 mm, 8 mm, 10 mm], l: 90 to 130 mm step 10, P: 30 to 50 kN step 5, S_sy: [120 MPa, 130 MPa, 150 MPa]}

- id: welded-tank-thickness
  title: Plate thickness of a welded tank
  question: >
    A tank of {{ D }} inside diameter is to hold a pressure of {{ pressure }}. It has a circumferential butt weld, whose
    efficiency is {{ eta }}. Find the thickness of the plate for a permissible tensile stress of {{ sigma_t }}, and check
    the hoop stress.
  marks: 5
  outcome: CO2
  level: L3
  use: weld.butt
  given: {D: 2 m, pressure: 1.2 MPa, sigma_t: 90 MPa, eta: 80 %}
  expect: {t: 13.33 mm say 14 mm}
  vary: {D: 1.5 to 2.5 m step 0.25, pressure: 1 to 1.6 MPa step 0.1, sigma_t: 80 to 100 MPa step 5}
