- id: hanger-bolt
  title: One bolt in direct tension
  question: >
    A pipe hanger that carries {{ P }} is held under a beam by one bolt, in direct tension. The bolt is of steel with a
    yield strength of {{ S_yt }}. Select a coarse metric thread for it, with a factor of safety of {{ fos }}.
  marks: 3
  outcome: CO2
  level: L3
  use: bolt.direct
  given: {P: 25 kN, S_yt: 400 MPa, fos: 5, series: coarse}
  expect: {A_c: 312.5 mm^2, d_c: 19.95 mm say 20.319 mm, size: M24}
  vary: {P: 8 to 45 kN step 1, S_yt: [320 MPa, 360 MPa, 380 MPa, 400 MPa], fos: [4, 5, 6]}

- id: uniform-strength-bolt
  title: Bolt of uniform strength
  question: >
    A bolt with a coarse metric thread carries a tensile load of {{ P }}. The permissible tensile stress is
    {{ sigma_t }}. Select its size. Then find the diameter of the axial hole that will make it a bolt of uniform
    strength.
  marks: 4
  outcome: CO2
  level: L3
  use: bolt.direct
  given: {P: 72 kN, sigma_t: 90 MPa, series: coarse, uniform_strength: true}
  expect: {d_c: 31.92 mm say 34.093 mm, size: M39, d_hole: 18.94 mm}
  vary: {P: 30 to 110 kN step 2, sigma_t: 70 to 120 MPa step 5}

- id: bolts-in-tension-and-shear
  title: Bolts in tension and shear
  question: >
    An anchor plate is held by {{ n }} bolts, which share equally a tensile load of {{ P }} and a shear load of {{ V }}.
    The steel has a yield strength of {{ S_yt }}. Select the size of the bolts by the maximum shear stress theory, with a
    factor of safety of {{ fos }}.
  marks: 5
  outcome: CO2
  level: L3
  use: bolt.direct
  given: {P: 48 kN, V: 24 kN, n: 4, S_yt: 380 MPa, fos: 4, theory: tresca}
  expect: {F_eq: 8485 N, A_c: 178.6 mm^2, d_c: 15.08 mm say 16.933 mm, size: M20}
  vary: {P: 32 to 80 kN step 4, V: 12 to 40 kN step 4, n: [4, 6], fos: [3, 4]}

- id: hanging-bracket-bolts
  title: Bracket loaded parallel to its bolts
  question: >
    The bracket in the figure is fixed under a beam by four bolts, two in each row. It carries a load of {{ P }},
    parallel to the bolts, at {{ e }} from its tilting edge. Select the size of the bolts for a permissible tensile
    stress of {{ sigma_t }}.
  marks: 5
  outcome: CO2
  level: L3
  use: bolt.bracket
  given: {load: parallel, P: 24 kN, e: 450 mm, distances: [60, 60, 260, 260], sigma_t: 75 MPa}
  expect: {F_direct: 6000 N, F_tilt: 19719 N, F_eq: 25719 N, d_c: 20.9 mm say 23.319 mm, size: M27}
  vary: {P: 12 to 32 kN step 2, e: 350 to 550 mm step 25, sigma_t: 60 to 100 MPa step 10}

- id: wall-bracket-bolts
  title: Wall bracket loaded perpendicular to its bolts
  question: >
    The bracket in the figure is fixed to a wall by six bolts, two in each row. It carries a load of {{ P }} at {{ e }}
    from the wall. Select the size of the bolts by the maximum principal stress theory, for a permissible tensile
    stress of {{ sigma_t }}.
  marks: 7
  outcome: CO2
  level: L3
  use: bolt.bracket
  given:
    load: perpendicular
    P: 18 kN
    e: 350 mm
    distances: [40, 40, 160, 160, 280, 280]
    sigma_t: 80 MPa
    theory: rankine
  expect: {F_direct: 3000 N, F_tilt: 8352 N, F_eq: 9318 N, d_c: 12.18 mm say 13.546 mm, size: M16}
  vary: {P: 12 to 36 kN step 3, e: 250 to 500 mm step 25, sigma_t: 60 to 100 MPa step 10}

- id: crane-base-bolts
  title: Foundation bolts of a pillar crane
  question: >
    A pillar crane stands on a circular base of {{ a }} radius. It is held down by {{ n }} bolts, equally spaced on a circle
    of {{ b }} radius. The jib can swing to any side, and lifts {{ P }} at {{ e }} from the pillar's axis. Select the
    size of the bolts for a permissible tensile stress of {{ sigma_t }}.
  marks: 5
  outcome: CO2
  level: L3
  use: bolt.circular-base
  given: {P: 40 kN, e: 2.4 m, n: 8, a: 500 mm, b: 420 mm, sigma_t: 90 MPa}
  expect: {F_max: 25843 N, d_c: 19.12 mm say 20.319 mm, size: M24}
  vary: {P: 25 to 60 kN step 5, e: 2 to 3.2 m step 0.2, n: [6, 8, 12], sigma_t: [80 MPa, 90 MPa, 100 MPa]}

- id: cylinder-cover-bolts
  title: Bolts of a cylinder cover
  question: >
    The cover of a steam cylinder of {{ D }} bore is held by {{ n }} bolts against a pressure of {{ pressure }}. The
    joint has a soft copper gasket, and is made fluid-tight by an initial tension of $2840\,d$ newtons, where $d$ is the
    nominal diameter in mm. Take the stiffness factor $K$ from the data book, at its upper limit. Select the size of the
    bolts for a permissible tensile stress of {{ sigma_t }}.
  marks: 7
  outcome: CO2
  level: L4
  use: bolt.preload
  given: {D: 280 mm, pressure: 1.5 MPa, n: 10, preload: fluid-tight, gasket: soft-copper, sigma_t: 180 MPa}
  expect: {P_2: 9236 N, P_1: 85200 N, P_bolt: 92127 N, size: M30}
  vary: {D: 240 to 360 mm step 20, pressure: 1 to 2 MPa step 0.25, n: [8, 10, 12], sigma_t: 160 to 240 MPa step 20}

- id: eccentric-bolt-group
  title: Bolt group under an eccentric load
  question: >
    A plate is fixed to a column by four equal bolts, as in the figure. It carries a load of {{ P }} in its own plane,
    at {{ e }} from the centroid of the bolts. Select their size for a permissible shear stress of {{ tau }} on the core.
  marks: 7
  outcome: CO2
  level: L4
  use: bolt.eccentric
  given: {points: [[0, 0], [120, 0], [0, 90], [120, 90]], P: 12 kN, e: 260 mm, tau: 70 MPa}
  expect: {F_direct: 3000 N, F_max: 12926 N, d_c: 15.33 mm say 16.933 mm, size: M20}
  vary: {P: 6 to 20 kN step 1, e: 200 to 360 mm step 20, tau: [60 MPa, 70 MPa, 80 MPa]}

- id: screw-jack
  title: Torque and efficiency of a screw jack
  question: >
    A screw jack lifts {{ W }}. Its screw has a single-start square thread of {{ d }} major diameter and {{ p }} pitch,
    with a coefficient of friction of {{ mu }}. Neglect collar friction. Find the torque to raise the load, the
    efficiency of the screw and the maximum shear stress in its core. Show that it is self-locking.
  marks: 7
  outcome: CO2
  level: L4
  given: {W: 30 kN, d: 50 mm, p: 8 mm, mu: 0.12}
  meanings:
    W: Load
    d: Major diameter
    p: Pitch
    mu: Coefficient of friction
    d_m: Mean diameter
    d_c: Core diameter
    alpha: Helix angle
    phi: Friction angle
    P: Effort at the mean radius
    T: Torque to raise the load
    sigma: Direct compressive stress
    tau: Torsional shear stress
    eta: Efficiency
    tau_max: Maximum shear stress
  steps:
    - title: Diameters of the screw
      note: A square thread is half a pitch deep.
      let: d_m = d - p/2
    - let: d_c = d - p
    - title: Helix angle and friction angle
      note: One turn of the thread develops into an inclined plane that rises by one pitch.
      let: alpha = atan(p/(pi*d_m))
    - let: phi = atan(mu)
    - title: Torque to raise the load
      note: The effort $P$, at the mean radius, moves the load up the plane against the friction $\mu R_N$.
      let: P = W*tan(alpha + phi)
    - let: T = P*d_m/2
    - title: Efficiency
      let: eta = tan(alpha)/tan(alpha + phi)
      unit: "%"
    - title: Stresses in the core
      note: The core is in compression and torsion together.
      let: sigma = W/(pi/4*d_c^2)
    - let: tau = 16*T/(pi*d_c^3)
    - let: tau_max = sqrt(sigma^2 + 4*tau^2)/2
    - title: Self-locking
      note: The load cannot descend by itself if the helix angle is less than the friction angle.
      check: alpha < phi
      verdict: [self-locking, overhauling]
    - figure: screw-jack
  find: [T, eta, tau_max]
  expect: {alpha: 3.169 deg, phi: 6.843 deg, T: 121.8 N*m, eta: 31.36 %, tau_max: 13.69 MPa}
  vary: {W: 20 to 60 kN step 5, d: [40 mm, 44 mm, 50 mm, 55 mm], p: [7 mm, 8 mm, 9 mm], mu: [0.1, 0.12, 0.14, 0.15]}
