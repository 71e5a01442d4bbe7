- id: air-receiver-thickness
  title: Thickness of an air receiver
  question: >
    A cylindrical air receiver of {{ D }} inside diameter works at {{ pressure }}. The plate has an ultimate tensile
    strength of {{ S_ut }}, and the longitudinal joint has an efficiency of {{ eta }}. Find the thickness of the shell,
    with a factor of safety of {{ fos }} and a corrosion allowance of {{ corrosion }}.
  marks: 4
  outcome: CO1
  level: L3
  use: cylinder.thin
  given: {D: 1200 mm, pressure: 1.4 MPa, S_ut: 360 MPa, fos: 4, eta: 80 %, corrosion: 1.5 mm}
  expect: {sigma_t: 90 MPa, t: 13.17 mm say 14 mm}
  vary: {D: 900 to 1500 mm step 100, pressure: 1 to 2 MPa step 0.2, S_ut: [340 MPa, 360 MPa, 400 MPa], eta: [75 %, 80 %, 85 %]}

- id: spherical-vessel-pressure
  title: Safe pressure in a spherical vessel
  question: >
    A spherical vessel of {{ D }} inside diameter is made of plate {{ t }} thick. Its joints have an efficiency of
    {{ eta }}. Find the safe internal pressure, for a permissible tensile stress of {{ sigma_t }}.
  marks: 3
  outcome: CO1
  level: L3
  use: cylinder.thin
  given: {shape: sphere, D: 1500 mm, t: 12 mm, sigma_t: 80 MPa, eta: 75 %}
  expect: {pressure: 1.92 MPa}
  vary: {D: 1200 to 2400 mm step 100, t: 10 to 18 mm step 2, sigma_t: 70 to 100 MPa step 5}

- id: thin-pipe-stresses
  title: Stresses in a thin cylinder
  question: >
    A seamless cylinder with closed ends has an inside diameter of {{ D }} and a wall {{ t }} thick. The internal
    pressure is {{ pressure }}. Find the hoop stress, the longitudinal stress, the factor of safety and the increase in
    diameter. Take the yield strength as {{ S_yt }}, $E$ as {{ E }} and Poisson's ratio as {{ nu }}.
  marks: 5
  outcome: CO1
  level: L3
  use: cylinder.thin
  given: {D: 600 mm, t: 10 mm, pressure: 2.5 MPa, S_yt: 240 MPa, E: 200 GPa, nu: 0.3}
  expect: {sigma_h: 75 MPa, sigma_l: 37.5 MPa, fos: 3.2, delta_D: 0.19125 mm}
  vary: {D: 500 to 800 mm step 50, t: [8 mm, 10 mm, 12 mm], pressure: 1.5 to 3 MPa step 0.25}

- id: thick-pipe-stress-distribution
  title: Stresses across a thick wall
  question: >
    A pipe of {{ D }} inside diameter has a wall {{ t }} thick, and carries a fluid at {{ pressure }}. Find the hoop and
    radial stresses at the radii {{ radii }}. Sketch their distribution.
  marks: 8
  outcome: CO1
  level: L3
  use: cylinder.thick
  given: {D: 160 mm, t: 40 mm, pressure: 30 MPa, radii: [80, 100, 120]}
  expect: {sigma_h_1: 78 MPa, sigma_r_1: -30 MPa, sigma_h_2: 58.56 MPa, sigma_r_2: -10.56 MPa, sigma_h_3: 48 MPa}
  vary: {pressure: 12 to 60 MPa step 1}

- id: thick-cylinder-two-pressures
  title: Internal and external pressure
  question: >
    A thick cylinder of {{ D }} inside diameter has a wall {{ t }} thick. The pressure is {{ pressure }} inside it and
    {{ pressure_o }} outside. Find the hoop stress at each surface, and the maximum shear stress.
  marks: 6
  outcome: CO1
  level: L3
  use: cylinder.thick
  given: {D: 150 mm, t: 50 mm, pressure: 50 MPa, pressure_o: 10 MPa}
  expect: {sigma_i: 75 MPa, sigma_o: 35 MPa, tau_max: 62.5 MPa}
  vary: {D: 120 to 200 mm step 10, t: 40 to 60 mm step 5, pressure: 40 to 70 MPa step 5, pressure_o: 5 to 15 MPa step 1}

- id: cast-iron-cylinder-thickness
  title: Thickness by Lamé's equation
  question: >
    The cast iron cylinder of a hydraulic press has a bore of {{ D }}, and works at {{ pressure }}. The ultimate tensile
    strength is {{ S_ut }}. Find the thickness of the wall, with a factor of safety of {{ fos }}.
  marks: 4
  outcome: CO1
  level: L3
  use: cylinder.thick
  given: {D: 120 mm, pressure: 15 MPa, S_ut: 250 MPa, fos: 5}
  expect: {sigma_t: 50 MPa, t: 21.77 mm say 22 mm}
  vary: {D: 100 to 200 mm step 10, pressure: 10 to 18 MPa step 1, S_ut: [200 MPa, 250 MPa, 300 MPa]}

- id: steel-cylinder-thickness
  title: Thickness by Clavarino's equation
  question: >
    A steel cylinder with closed ends has a bore of {{ D }}, and holds a gas at {{ pressure }}. The permissible tensile
    stress is {{ sigma_t }}, and Poisson's ratio is {{ nu }}. Find the thickness of the wall by Clavarino's equation.
  marks: 4
  outcome: CO1
  level: L3
  use: cylinder.thick
  given: {D: 200 mm, pressure: 25 MPa, sigma_t: 95 MPa, nu: 0.3, equation: clavarino}
  expect: {t: 29.61 mm say 30 mm}
  vary: {D: 150 to 300 mm step 25, pressure: 20 to 30 MPa step 1, sigma_t: 85 to 110 MPa step 5}

- id: open-tube-safe-pressure
  title: Safe pressure by Birnie's equation
  question: >
    A steel tube with open ends has a bore of {{ D }} and a wall {{ t }} thick. The permissible tensile stress is
    {{ sigma_t }}, and Poisson's ratio is {{ nu }}. Find the safe internal pressure by Birnie's equation.
  marks: 4
  outcome: CO1
  level: L3
  use: cylinder.thick
  given: {D: 100 mm, t: 20 mm, sigma_t: 90 MPa, nu: 0.3, equation: birnie}
  expect: {pressure: 26.60 MPa}
  vary: {D: 80 to 140 mm step 10, t: 16 to 28 mm step 2, sigma_t: 80 to 120 MPa step 5}
