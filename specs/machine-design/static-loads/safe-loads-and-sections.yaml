# Each `expect` is from a separate, model-written calculation.

- id: rod-for-strength-and-stiffness
  title: Rod designed for strength and stiffness
  question: >
    A steel rod {{ l }} long carries a tensile load of {{ P }}. The permissible tensile stress is {{ sigma_t }}, and
    the extension is not to exceed {{ delta }}. Taking the modulus of elasticity as {{ E }}, find its diameter.
  marks: 4
  outcome: CO1
  level: L3
  use: stress.axial
  given: {P: 40 kN, l: 2.5 m, sigma_t: 100 MPa, delta: 1 mm, E: 200 GPa}
  expect: {d_strength: 22.568 mm, d_stiffness: 25.231 mm, d: 25.231 mm say 28 mm}
  vary: {P: 25 to 70 kN step 5, l: [1.5 m, 2.5 m, 3 m], sigma_t: [90 MPa, 100 MPa, 120 MPa]}

- id: pin-factor-of-safety
  title: Factor of safety of a pin
  question: >
    A pin of {{ d }} diameter carries a load of {{ P }} in double shear. Its yield strength in shear is {{ S_sy }}.
    Find the induced shear stress and the factor of safety.
  marks: 3
  outcome: CO1
  level: L3
  use: stress.shear
  given: {P: 36 kN, d: 20 mm, planes: 2, S_sy: 220 MPa}
  expect: {tau: 57.296 MPa, fos: 3.8397}
  vary: {P: 24 to 48 kN step 2, d: [18 mm, 20 mm, 22 mm, 25 mm], S_sy: 180 to 240 MPa step 20}

- id: offset-link-safe-load
  title: Safe load on an offset link
  question: >
    An offset link has a rectangular section {{ b }} wide and {{ h }} deep. The tensile load acts at an eccentricity of
    {{ e }} in the direction of the depth. The yield strength is {{ S_yt }}. Find the safe load for a factor of safety
    of {{ fos }}.
  marks: 4
  outcome: CO1
  level: L3
  use: stress.eccentric
  given: {b: 25 mm, h: 50 mm, e: 40 mm, S_yt: 360 MPa, fos: 3}
  expect: {sigma_t: 120 MPa, P: 25862 N}
  vary: {b: [20 mm, 25 mm, 30 mm], h: [50 mm, 60 mm], e: 35 to 60 mm step 5, S_yt: 300 to 400 MPa step 20}

- id: clamp-frame-of-i-section
  title: Clamp frame of I-section
  question: >
    The frame of a C-clamp carries a load of {{ P }}, at {{ e }} from the centroid of its I-section. The web and the
    flanges have the same thickness. The width of the section is {{ b_over_t }} times this thickness, and its depth is
    {{ h_over_t }} times. Find the dimensions of the section, if the permissible stress is {{ sigma_t }}.
  marks: 7
  outcome: CO1
  level: L3
  use: stress.eccentric
  given: {member: c-clamp, section: I, P: 20 kN, e: 200 mm, b_over_t: 3, h_over_t: 6, sigma_t: 90 MPa}
  expect: {t: 15.054 mm say 16 mm, b: 48 mm, h: 96 mm}
  vary: {P: 10 to 25 kN step 1, e: 150 to 250 mm step 25, b_over_t: [3, 4], sigma_t: 70 to 100 MPa step 10}

- id: safety-under-three-stresses
  title: Factor of safety under three principal stresses
  question: >
    The principal stresses at a point are {{ sigma_x }}, {{ sigma_y }} and {{ sigma_z }}, tension being positive. The
    yield strength is {{ S_yt }}. Find the factor of safety by the maximum principal stress, maximum shear stress and
    distortion energy theories. Which is the most conservative?
  marks: 6
  outcome: CO1
  level: L3
  use: failure.safety
  given: {sigma_x: 140 MPa, sigma_y: 60 MPa, sigma_z: -50 MPa, S_yt: 360 MPa, theories: [rankine, tresca, von-mises]}
  step_marks: {fos_rankine: 1.5, sigma_e_tresca: 1, fos_tresca: 0.5, sigma_e_von_mises: 1.5, fos_von_mises: 1, fos_min: 0.5}
  expect: {fos_rankine: 2.5714, fos_tresca: 1.8947, fos_von_mises: 2.1788, conservative: Tresca}
  vary: {sigma_x: 110 to 160 MPa step 10, sigma_y: 40 to 80 MPa step 10, sigma_z: -70 to -30 MPa step 10}
