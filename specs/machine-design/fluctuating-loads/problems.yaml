# Each `expect` is from a separate, model-written calculation.

- id: plate-with-a-hole
  title: Maximum stress at a hole
  question: >
    A flat bar, {{ b }} wide and {{ t }} thick, has a central hole of {{ d }} diameter and carries a tensile load of
    {{ P }}. Using the chart, find the stress concentration factor and the maximum stress. Also find the fatigue stress
    concentration factor, if the notch sensitivity is {{ q }}.
  marks: 4
  outcome: CO1
  level: L3
  use: fatigue.notch
  given: {shape: plate-hole, b: 60 mm, t: 10 mm, d: 12 mm, P: 20 kN, q: 0.8}
  expect: {K_t: 2.5065, sigma_0: 41.667 MPa, sigma_max: 104.44 MPa, K_f: 2.2052}
  vary: {b: [50 mm, 60 mm, 80 mm], t: [8 mm, 10 mm, 12 mm], d: [10 mm, 12 mm, 16 mm, 20 mm], P: 12 to 24 kN step 2,
         q: [0.7, 0.8, 0.9]}

- id: stepped-shaft-in-bending
  title: Maximum stress at a shoulder
  question: >
    A shaft is stepped down from {{ D }} to {{ d }} diameter, with a fillet of {{ r }} radius. The bending moment at
    the step is {{ M }}. Using the chart, find the stress concentration factor and the maximum stress.
  marks: 5
  outcome: CO1
  level: L3
  use: fatigue.notch
  given: {shape: shoulder, D: 60 mm, d: 40 mm, r: 4 mm, M: 450 N*m}
  expect: {K_t: 1.743, sigma_0: 71.62 MPa, sigma_max: 124.83 MPa}
  vary: {D: [55 mm, 60 mm, 65 mm], d: [40 mm, 45 mm], r: [2 mm, 3 mm, 4 mm, 5 mm], M: 300 to 700 N*m step 50}

- id: three-fatigue-criteria
  title: Factor of safety by three criteria
  question: >
    The bending stress in a lever fluctuates between {{ sigma_min }} and {{ sigma_max }}. The steel has an ultimate
    strength of {{ S_ut }}, a yield strength of {{ S_yt }} and an endurance limit of half the ultimate strength. Take
    the fatigue stress concentration factor as {{ K_f }}, the surface finish factor as {{ K_sur }} and the size factor
    as {{ K_sz }}. Find the factor of safety by the Soderberg, Goodman and Gerber criteria.
  marks: 7
  outcome: CO1
  level: L3
  use: fatigue.safety
  given: {sigma_max: 170 MPa, sigma_min: 50 MPa, S_ut: 620 MPa, S_yt: 420 MPa, K_f: 1.4, K_sur: 0.9, K_sz: 0.85}
  find: [fos_soderberg, fos_goodman, fos_gerber]
  expect: {sigma_m: 110 MPa, sigma_v: 60 MPa, fos_soderberg: 1.6231, fos_goodman: 1.881, fos_gerber: 2.3376,
           fos_yield: 2.4706}
  vary: {sigma_max: 140 to 200 MPa step 10, sigma_min: 20 to 70 MPa step 10, S_ut: 580 to 660 MPa step 20, K_f: [1.2,
         1.4, 1.6]}

- id: plate-under-varying-pull
  title: Plate under a varying load
  question: >
    A steel plate {{ b }} wide carries a tensile load that varies from {{ P_min }} to {{ P_max }}. The yield strength is
    {{ S_yt }}. The endurance limit in reversed bending is {{ S_e }}, and the load factor for axial loading is
    {{ K_axial }}. Find the thickness of the plate by Soderberg's line, with a factor of safety of {{ fos }}.
  marks: 6
  outcome: CO1
  level: L3
  use: fatigue.size
  given: {P_max: 220 kN, P_min: 80 kN, b: 100 mm, S_yt: 330 MPa, S_e: 240 MPa, K_axial: 0.8, fos: 2,
          criterion: soderberg}
  expect: {t: 16.383 mm say 18 mm}
  vary: {b: [80 mm, 100 mm, 120 mm], P_max: 180 to 280 kN step 20, P_min: 40 to 100 kN step 20, S_yt: [300 MPa,
         330 MPa, 360 MPa], fos: [1.5, 2]}

- id: axle-by-goodman
  title: Round bar under a varying moment
  question: >
    The bending moment at a notch in a round bar varies from {{ M_min }} to {{ M_max }}. The steel's ultimate strength
    is {{ S_ut }}, its yield strength {{ S_yt }}, and its endurance limit half the ultimate strength. Take the fatigue
    stress concentration factor as {{ K_f }}, the surface finish factor as {{ K_sur }} and the size factor as {{ K_sz }}.
    Find the diameter by Goodman's line for a factor of safety of {{ fos }}, and check it against yielding.
  marks: 7
  outcome: CO1
  level: L3
  use: fatigue.size
  given: {M_max: 600 N*m, M_min: -200 N*m, S_ut: 580 MPa, S_yt: 380 MPa, K_f: 1.5, K_sur: 0.85, K_sz: 0.85, fos: 2,
          criterion: goodman}
  expect: {d: 40.282 mm say 45 mm}
  vary: {M_max: 400 to 800 N*m step 50, M_min: -300 to -100 N*m step 50, K_f: [1.3, 1.5, 1.7], fos: [1.5, 1.8, 2]}

- id: shaft-under-varying-loads
  title: Shaft under varying bending and torsion
  question: >
    At a shoulder on a shaft, the bending moment varies from {{ M_min }} to {{ M_max }}, and the torque from
    {{ T_min }} to {{ T_max }}. The steel's yield strength is {{ S_yt }} in tension, and half of that in shear. Its
    endurance limit is {{ S_e }} in bending, and {{ K_torsion }} of that in torsion. The fatigue stress concentration
    factors are {{ K_f }} in bending and {{ K_fs }} in torsion. The surface finish factor is {{ K_sur }} and the size
    factor {{ K_sz }}.
    Find the diameter for a factor of safety of {{ fos }}, using Soderberg's line and the maximum shear stress theory.
  marks: 10
  outcome: CO1
  level: L4
  use: fatigue.size
  given: {M_max: 500 N*m, M_min: -200 N*m, T_max: 400 N*m, T_min: 100 N*m, S_yt: 420 MPa, S_e: 300 MPa,
          K_torsion: 0.55, K_f: 1.6, K_fs: 1.3, K_sur: 0.9, K_sz: 0.85, fos: 1.8, theory: tresca}
  expect: {d: 38.505 mm say 40 mm}
  vary: {M_max: 400 to 600 N*m step 50, M_min: -250 to -100 N*m step 50, T_max: 300 to 500 N*m step 50,
         T_min: [50 N*m, 100 N*m, 150 N*m], fos: [1.5, 1.8]}
