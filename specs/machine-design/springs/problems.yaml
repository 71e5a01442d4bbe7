- id: spring-stress-600n
  title: Shear stress under an axial load
  question: >
    A close-coiled helical spring has {{ n }} active coils of {{ d }} wire, on a mean diameter of {{ D }}. Find the
    maximum shear stress in the wire under an axial load of {{ W }}, allowing for the curvature of the wire.
  marks: 3
  outcome: CO5
  level: L3
  use: spring.analysis
  given: {D: 60 mm, d: 6 mm, n: 20, W: 600 N}
  expect: {C: 10, K: 1.145, tau: 485.9 MPa}
  published: {K: 1.14, tau: 484 MPa}
  vary: {D: 45 to 70 mm step 5, d: [6 mm, 7 mm, 8 mm], n: [12, 16, 20], W: 400 to 700 N step 50}

- id: springs-in-series-1200n
  title: Two springs in series
  question: >
    A buffer is made of two springs placed end to end, {{ arrangement }}. Their stiffnesses are {{ rates }}. Find the
    stiffness of the buffer, its deflection under a load of {{ W }}, and the deflection of each spring.
  marks: 3
  outcome: CO5
  level: L3
  use: spring.combination
  given: {rates: [40 N/mm, 60 N/mm], arrangement: series, W: 1200 N}
  expect: {k: 24 N/mm, delta: 50 mm, delta_1: 30 mm, delta_2: 20 mm}
  vary:
    W: 500 to 2500 N step 50
    rates:
      - [20 N/mm, 30 N/mm]
      - [25 N/mm, 100 N/mm]
      - [30 N/mm, 60 N/mm]
      - [40 N/mm, 60 N/mm]
      - [45 N/mm, 90 N/mm]
      - [50 N/mm, 75 N/mm]

- id: spring-safe-load
  title: Safe axial and eccentric loads
  question: >
    A helical spring of {{ d }} wire has an outside diameter of {{ D_o }} and {{ n }} active coils. The permissible shear
    stress is {{ tau }} and the modulus of rigidity is {{ G }}. Using {{ factor }} factor, find the axial load that the spring
    can carry, its deflection at that load, its stiffness and the energy stored. What load is safe if it acts {{ e }} from
    the axis?
  marks: 5
  outcome: CO5
  level: L3
  use: spring.analysis
  given: {d: 6 mm, D_o: 54 mm, n: 9, tau: 360 MPa, G: 80 GPa, e: 5 mm, factor: wahl}
  expect: {W: 537.3 N, delta: 41.265 mm, k: 13.021 N/mm, U: 11086 N*mm, W_safe: 444.66 N}
  vary: {d: [6 mm, 8 mm], D_o: 54 to 72 mm step 6, n: 8 to 12 step 1, tau: 320 to 440 MPa step 40, e: [4 mm, 5 mm, 6 mm]}

- id: spring-1000n
  title: Design of a compression spring
  question: >
    Design a helical compression spring that deflects by {{ delta }} under its maximum load of {{ W }}. The spring
    index is {{ C }}, the permissible shear stress is {{ tau }} and the modulus of rigidity is {{ G }}. Use {{ factor }} factor and
    a standard gauge of wire.
  marks: 7
  outcome: CO5
  level: L3
  use: spring.design
  given: {W: 1000 N, delta: 25 mm, C: 5, tau: 420 MPa, G: 84 kN/mm^2, factor: wahl}
  expect: {d: 6.303 mm say 6.401 mm, gauge: 3, D: 32.005 mm, n: 13.44 say 14, n_t: 16, L_f: 131.2 mm, p: 8.744 mm}
  published: {d: 6.401 mm, D_o: 38.406 mm, n: 13.44 say 14, L_f: 131.2 mm, p: 8.25 mm}
  erratum: Its division of 131.2 by 15 is wrong.
  vary: {W: 800 to 1500 N step 100, delta: 20 to 35 mm step 5, C: [5, 6, 7], tau: 400 to 480 MPa step 20}

- id: spring-1200n
  title: Spring for a heavier load
  question: >
    A helical compression spring of index {{ C }} must deflect by {{ delta }} under a load of {{ W }}. For its steel, the
    permissible shear stress is {{ tau }} and the modulus of rigidity is {{ G }}. Allowing for the curvature of the wire, find
    the wire diameter, the coil diameter, the number of coils, the free length and the pitch.
  marks: 7
  asked: [2014 winter 6(b)]
  outcome: CO5
  level: L3
  use: spring.design
  given: {W: 1200 N, delta: 30 mm, C: 5, tau: 420 MPa, G: 84 kN/mm^2}
  expect: {d: 6.905 mm say 7.01 mm, gauge: 2, D: 35.05 mm, D_o: 42.06 mm, n: 14.72 say 15, L_f: 153.67 mm, p: 9.604 mm}
  published: {d: 6.9 mm say 7.01 mm, D_o: 42.06 mm, n: 14.7 say 15, L_f: 153.67 mm, p: 9.6 mm}
  vary: {W: 1100 to 2000 N step 100, delta: 25 to 40 mm step 5, C: [5, 6], tau: 400 to 480 MPa step 20}

- id: spring-500n
  title: Compression spring of large index
  question: >
    A helical compression spring is to carry {{ W }} with a deflection of {{ delta }}. Its index is {{ C }}. The shear
    stress, with {{ factor }} factor, must not exceed {{ tau }}, and the modulus of rigidity is {{ G }}. Design the spring.
  marks: 7
  asked: [2014 winter 7(c)]
  outcome: CO5
  level: L3
  use: spring.design
  given: {W: 500 N, delta: 25 mm, C: 8, tau: 350 MPa, G: 84 kN/mm^2, factor: wahl}
  expect: {K: 1.184, d: 5.870 mm say 5.893 mm, gauge: 4, D_o: 53.04 mm, n: 6.043 say 7, L_f: 86.34 mm, p: 10.79 mm}
  published: {d: 5.385 mm, D_o: 44.465 mm, n: 5.52 say 6, L_f: 71.83 mm, p: 10.26 mm}
  erratum: It works with 420 MPa in place of 350 MPa, so its wire is overstressed.
  vary: {W: 400 to 800 N step 50, delta: 25 to 40 mm step 5, C: [8, 9], tau: 325 to 400 MPa step 25}

- id: spring-buckling-and-surge
  title: Buckling load and surge frequency
  question: >
    A compression spring has {{ n }} active coils of {{ d }} wire, a mean diameter of {{ D }} and a free length of
    {{ L_f }}. It carries {{ W }} between two parallel plates, so its ends may be taken as {{ support }}. The wire has a
    modulus of rigidity of {{ G }} and a density of {{ density }}. The buckling factor for such ends is 0.53 when
    the free length is 5 times the mean diameter, and 0.38 when it is 6 times. Find the maximum stress, the deflection,
    the stiffness, the energy stored and the natural frequency. Check that the spring neither closes solid nor buckles.
  marks: 10
  outcome: CO5
  level: L4
  use: spring.analysis
  given: {d: 4 mm, D: 28 mm, n: 16, L_f: 160 mm, W: 300 N, support: built-in, G: 80 GPa, density: 7800 kg/m^3}
  expect: {tau: 405.37 MPa, delta: 41.16 mm, k: 7.2886 N/mm, K_B: 0.42286, W_cr: 493.13 N, f_n: 114.93 Hz}
  vary: {D: [28 mm, 29 mm, 30 mm], n: 14 to 18 step 1, L_f: [155 mm, 160 mm, 165 mm], W: 200 to 320 N step 20}

- id: valve-spring
  title: Valve spring between two loads
  question: >
    A valve spring must exert {{ W_min }} with the valve closed, and {{ W }} when the valve has lifted by {{ delta }}. The
    space allows a mean coil diameter of {{ D }}. The permissible shear stress is {{ tau }} and the modulus of rigidity is
    {{ G }}. Design the spring in a standard gauge of wire, leaving a gap of {{ gap }} between the coils at full lift.
  marks: 8
  outcome: CO5
  level: L4
  use: spring.design
  given: {W_min: 400 N, W: 700 N, delta: 10 mm, D: 36 mm, tau: 500 MPa, G: 80 GPa, gap: 1 mm}
  expect: {d: 5.3964 mm say 5.893 mm, n: 8.6162 say 9, k: 28.721 N/mm, L_f: 99.196 mm, p: 9.9196 mm}
  vary: {W_min: 300 to 400 N step 50, W: 600 to 800 N step 50, delta: [8 mm, 10 mm, 12 mm], D: 32 to 42 mm step 2}

- id: spring-fatigue-safety
  title: Factor of safety in fatigue
  question: >
    The load on a cam follower's spring varies from {{ W_min }} to {{ W_max }}. The spring is of {{ d }} wire, on a mean
    diameter of {{ D }}, and the wire's ultimate tensile strength is {{ S_ut }}. Take the yield strength in shear as
    0.45 of this, and the endurance limit in shear as 0.22 of it. Find the stresses and the factor of safety.
  marks: 7
  outcome: CO5
  level: L3
  use: spring.fatigue
  given: {W_min: 200 N, W_max: 400 N, d: 5 mm, D: 35 mm, S_ut: 1400 MPa}
  expect: {tau_m: 229.18 MPa, tau_a: 86.478 MPa, fos: 1.2689}
  vary:
    W_min: 200 to 260 N step 20
    W_max: 320 to 400 N step 20
    D: [25 mm, 30 mm, 35 mm]
    S_ut: 1350 to 1550 MPa step 50

- id: spring-fatigue-wire
  title: Wire for a fluctuating load
  question: >
    A compression spring of index {{ C }} carries a load that varies between {{ W_min }} and {{ W_max }}. In shear, the
    wire has a yield strength of {{ S_sy }} and an endurance limit of {{ S_se }}. Choose a standard gauge of wire for
    a factor of safety of {{ fos }}, and find the mean diameter of the coil.
  marks: 7
  outcome: CO5
  level: L4
  use: spring.fatigue
  given: {W_min: 300 N, W_max: 900 N, C: 6, S_sy: 700 MPa, S_se: 350 MPa, fos: 1.5}
  expect: {d: 7.6281 mm say 8.23 mm, D: 49.38 mm, fos_actual: 1.7461}
  vary: {W_min: 200 to 450 N step 50, W_max: 700 to 1200 N step 100, C: [5, 6, 7], fos: [1.25, 1.5, 1.75]}

- id: nested-springs-900n
  title: Concentric springs of unequal length
  question: >
    Two concentric springs stand on one seat and carry a load of {{ W }}. The outer has {{ n_1 }} active coils of
    {{ d_1 }} wire on a mean diameter of {{ D_1 }}. The inner has {{ n_2 }} active coils of {{ d_2 }} wire on a mean
    diameter of {{ D_2 }}, and is {{ head_start }} shorter. The modulus of rigidity is {{ G }}. Find the deflection of
    the outer spring, and the load and the maximum stress in each.
  marks: 7
  outcome: CO5
  level: L4
  use: spring.concentric
  given: {W: 900 N, d_1: 8 mm, D_1: 64 mm, n_1: 8, d_2: 5 mm, D_2: 40 mm, n_2: 10, head_start: 10 mm, G: 80 GPa}
  expect: {delta: 34.053 mm, W_1: 665.1 N, W_2: 234.9 N, tau_1: 250.67 MPa, tau_2: 226.63 MPa}
  vary: {W: 700 to 1400 N step 100, n_1: [7, 8, 9], n_2: [10, 11, 12], head_start: 6 to 14 mm step 2}

- id: concentric-springs-4kn
  title: Design of concentric springs
  question: >
    Two concentric springs of one steel are to carry {{ W }} with a deflection of {{ delta }}. Each has an index of
    {{ C }}, and they have the same solid length. The radial clearance is to be at least half the difference of the
    wire diameters. The permissible shear stress is {{ tau }} and the modulus of rigidity is {{ G }}. Find the load for which each
    spring is to be designed, and design both in standard gauges of wire.
  marks: 10
  outcome: CO5
  level: L4
  use: spring.concentric
  given: {W: 4000 N, delta: 50 mm, C: 6, tau: 650 MPa, G: 80 GPa}
  expect: {W_1: 2769.2 N, W_2: 1230.8 N, d_1: 9.6015 mm say 10.16 mm, d_2: 6.0196 mm say 6.401 mm, n_1: 8.4928 say 9,
           n_2: 15.46 say 16, clearance: 2.9965 mm, L_f: 180.2 mm}
  vary: {W: 3000 to 5500 N step 250, delta: 40 to 60 mm step 5, C: [5, 6], tau: 600 to 750 MPa step 50}
  step_marks: {ratio: 0.5, W_2: 0.5, W_1: 0.5, K: 0.5, d_1: 1.5, d_2: 1, D_1: 0.5, D_2: 0.5, n_1: 1, n_2: 1, L_f: 1,
               k_1: 0, k_2: 0}
  require: [tau_1 <= tau, tau_2 <= tau]

- id: leaf-spring-stress
  title: Leaf spring that is not nipped
  question: >
    A semi-elliptic spring measures {{ span }} between its eyes, and has a central band {{ band }} wide. It has
    {{ n_f }} extra full-length leaves and {{ n_g }} graduated leaves, including the master leaf, all {{ b }} wide and
    {{ t }} thick. The leaves are not nipped, and Young's modulus is {{ E }}. Find the maximum bending stress and the
    deflection under a central load of {{ W }}.
  marks: 5
  outcome: CO5
  level: L3
  use: spring.leaf
  given: {W: 8 kN, span: 1100 mm, band: 100 mm, n_f: 2, n_g: 7, b: 60 mm, t: 9 mm, E: 207 GPa, nipped: false}
  expect: {sigma_b: 370.37 MPa, delta: 33.134 mm}
  vary: {W: 6 to 10 kN step 1, span: 1000 to 1200 mm step 100, n_g: 6 to 9 step 1, b: 55 to 75 mm step 5}

- id: lorry-leaf-spring
  title: Design of a nipped leaf spring
  question: >
    A lorry's semi-elliptic spring carries {{ W }} at its centre. It measures {{ span }} between the eyes, and its band
    is {{ band }} wide. It has {{ n_f }} extra full-length leaves and {{ n_g }} graduated leaves, including the master
    leaf, each {{ b_over_t }} times as wide as it is thick. The spring is nipped so that no leaf is stressed above
    {{ sigma_b }} at full load. Young's modulus is {{ E }}. Find the section of the leaves, the deflection, the nip and
    the initial load that closes it.
  marks: 8
  outcome: CO5
  level: L4
  use: spring.leaf
  given: {W: 20 kN, span: 1200 mm, band: 100 mm, n_f: 2, n_g: 10, b_over_t: 6, sigma_b: 500 MPa, E: 207 GPa,
          nipped: true}
  expect: {t: 9.7141 mm say 10 mm, b: 60 mm, delta: 61.826 mm, nip: 22.326 mm, P_i: 1282.1 N}
  vary:
    W: 16 to 28 kN step 2
    span: 1000 to 1300 mm step 100
    n_g: [9, 10, 12]
    b_over_t: [6, 7]
    sigma_b: [450 MPa, 500 MPa]
