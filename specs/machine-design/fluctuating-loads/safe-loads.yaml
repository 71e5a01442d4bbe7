# Each `expect` is from a separate, model-written calculation.

- id: power-of-a-grooved-shaft
  title: Safe power of a grooved shaft
  question: >
    A shaft of {{ D }} diameter has a semicircular groove of {{ r }} radius, at which the stress concentration factor
    in torsion is {{ K_t }}. The permissible shear stress is {{ tau }}. Find the safe torque, and the power that the
    shaft can transmit at {{ speed }}.
  marks: 4
  outcome: CO1
  level: L3
  use: fatigue.notch
  given: {shape: groove, load: torsion, D: 60 mm, r: 5 mm, K_t: 1.46, tau: 70 MPa, speed: 480 rpm}
  expect: {d: 50 mm, T: 1176750 N*mm, power: 59.15 kW}
  vary: {D: [55 mm, 60 mm, 65 mm], tau: 50 to 80 MPa step 5, speed: [360 rpm, 480 rpm, 600 rpm, 720 rpm]}

- id: ultimate-strength-required
  title: Ultimate strength required
  question: >
    The stress in a machine part fluctuates between {{ sigma_min }} and {{ sigma_max }}. The yield strength is
    {{ yield_ratio }} of the ultimate strength, and the endurance limit is half the ultimate strength. For a factor of
    safety of {{ fos }}, find the minimum ultimate strength by the Soderberg and Goodman relations.
  marks: 5
  outcome: CO1
  level: L3
  use: fatigue.safety
  given: {sigma_max: 220 MPa, sigma_min: -100 MPa, yield_ratio: 0.65, fos: 2}
  find: [S_ut_soderberg, S_ut_goodman]
  expect: {S_ut_soderberg: 824.62 MPa, S_ut_goodman: 760 MPa}
  vary: {sigma_max: 180 to 240 MPa step 10, sigma_min: -120 to -80 MPa step 10, fos: [1.5, 1.8, 2]}

- id: rod-safety-in-fatigue
  title: Factor of safety of a rod
  question: >
    A machined rod of {{ d }} diameter carries an axial load that varies from {{ P_min }} to {{ P_max }}. The steel has
    an ultimate strength of {{ S_ut }} and a yield strength of {{ S_yt }}. Find the factor of safety by Soderberg's
    line, for a reliability of {{ reliability }}. Take the fatigue factors from the data book.
  marks: 7
  outcome: CO1
  level: L3
  use: fatigue.size
  given: {d: 32 mm, P_max: 80 kN, P_min: -30 kN, S_ut: 600 MPa, S_yt: 380 MPa, finish: machined, K_sz: table,
          reliability: 90 %, criterion: soderberg}
  expect: {K_sur: 0.82788, K_sz: 0.85, K_rel: 0.897, fos: 1.8754}
  vary: {d: [30 mm, 32 mm, 35 mm], P_max: 60 to 90 kN step 5, P_min: -40 to -20 kN step 5, reliability: [90 %, 95 %, 99 %]}

- id: maximum-moment-in-fatigue
  title: Maximum fluctuating moment
  question: >
    The bending moment at the fillet of a cantilever of {{ d }} diameter fluctuates, the minimum being {{ load_ratio }}
    times the maximum. The yield strength is {{ S_yt }} and the endurance limit {{ S_e }}. The theoretical stress
    concentration factor is {{ K_t }}, the notch sensitivity {{ q }} and the size factor {{ K_sz }}. Find the maximum
    bending moment by Soderberg's line, for a factor of safety of {{ fos }}.
  marks: 7
  outcome: CO1
  level: L3
  use: fatigue.size
  given: {d: 25 mm, load: bending, load_ratio: -0.5, S_yt: 400 MPa, S_e: 280 MPa, K_t: 1.5, q: 0.9, K_sz: 0.85, fos: 2,
          criterion: soderberg}
  expect: {K_f: 1.45, M_max: 147660 N*mm}
  vary: {d: [20 mm, 25 mm, 30 mm], load_ratio: [-0.5, -0.4, -0.2], K_t: [1.4, 1.5, 1.6], fos: [1.5, 2]}
