- id: gas-tank
  title: Safe pressure in a welded gas tank
  question: >
    A cylindrical gas tank of {{ D }} inside diameter is made of plate {{ t }} thick. Its two halves are joined
    by a circumferential butt weld, whose efficiency is {{ eta }}. The permissible tensile stress is {{ sigma_t }}.
    Find the internal pressure that this joint can withstand.
  marks: 4
  outcome: CO2
  level: L3
  use: weld.butt
  given: {D: 2.5 m, t: 12 mm, sigma_t: 85 MPa, eta: 0.85}
  expect: {pressure: 1.387 MPa}
  vary: {D: 1.5 to 3 m step 0.25, t: 10 to 18 mm step 2, sigma_t: 75 to 100 MPa step 5, eta: [0.75, 0.8, 0.85, 0.9]}

- id: weld-double-parallel
  title: Length of two parallel fillet welds
  question: >
    A plate {{ b }} wide and {{ t }} thick is joined to another by two parallel fillet welds, and carries a static
    tensile load of {{ P }}. Find the length of each weld, for a permissible shear stress of {{ tau }}. Allow
    {{ run_allowance }} for starting and stopping each run.
  marks: 4
  outcome: CO2
  level: L3
  use: weld.fillet
  given: {parallel: 2, b: 100 mm, t: 10 mm, P: 50 kN, tau: 94 MPa, run_allowance: 15 mm}
  expect: {l: 52.62 mm say 55 mm}
  vary: {b: [80 mm, 100 mm, 120 mm], t: [8 mm, 10 mm, 12 mm], P: 45 to 80 kN step 5, tau: 70 to 95 MPa step 5}

- id: weld-shaft-in-torsion
  title: Circular fillet weld in torsion
  question: >
    A flange is joined to a shaft of {{ d }} diameter by a circular fillet weld. The joint transmits
    {{ power }} at {{ speed }}. Find the size of the weld, for a permissible shear stress of {{ tau }}.
  marks: 5
  outcome: CO2
  level: L3
  use: weld.torsion
  given: {shape: circle, d: 50 mm, power: 30 kW, speed: 200 rpm, tau: 70 MPa}
  expect: {T: 1432.4 N*m, throat: 5.211 mm, s: 7.37 mm say 8 mm}
  vary: {d: 50 to 65 mm step 5, power: 25 to 40 kW step 5, speed: 180 to 260 rpm step 20, tau: 60 to 80 MPa step 5}

- id: weld-55kn-combined
  title: Transverse and parallel fillets
  question: >
    A plate {{ b }} wide and {{ t }} thick carries a static tensile load of {{ P }}. It is joined to another by one
    transverse fillet weld, of effective length {{ l_1 }}, and two parallel fillet welds. The permissible stresses are
    {{ sigma_t }} in tension and {{ tau }} in shear. Find the length of each parallel weld, allowing
    {{ run_allowance }} for starting and stopping the run.
  marks: 5
  outcome: CO2
  level: L3
  use: weld.fillet
  given: {transverse: 1, parallel: 2, b: 75 mm, l_1: 75 mm, t: 10 mm, P: 55 kN, sigma_t: 70 MPa, tau: 50 MPa,
          run_allowance: 15 mm}
  expect: {P_1: 37118 N, l: 40.29 mm say 42 mm}
  vary:
    b: [90 mm, 100 mm]
    l_1: 70 to 85 mm step 5
    P: 56 to 62 kN step 2
    sigma_t: 70 to 80 MPa step 5
    tau: 45 to 60 MPa step 5

- id: weld-75mm-static-and-fatigue
  sizes: rounded  # As the published answer is.
  title: Fillets for static and fatigue loads
  question: >
    A plate {{ b }} wide and {{ t }} thick is joined to another by a single transverse and a double parallel fillet
    weld. The permissible stresses are {{ sigma_t }} in tension and {{ tau }} in shear. Find the length of each
    parallel weld, for both static and fatigue loading.
  marks: 7
  asked: [2018 winter 2(c)]
  outcome: CO2
  level: L3
  use: weld.fillet
  given: {transverse: 1, parallel: 2, b: 75 mm, t: 12.5 mm, sigma_t: 70 MPa, tau: 56 MPa, loading: both}
  expect: {P: 65625 N, P_1: 38664 N, l: 39.74 mm say 40 mm, P_1_fatigue: 25776 N, l_fatigue: 121.2 mm say 122 mm}
  published: {P: 65625 N, l: 39.7 mm say 40 mm, l_fatigue: 121.3 mm}
  vary: {b: 70 to 120 mm step 5, t: [8 mm, 10 mm, 12 mm, 12.5 mm], sigma_t: 70 to 90 MPa step 5, tau: [50 MPa, 56 MPa, 60 MPa]}

- id: weld-angle-200x100
  title: Welds of an axially loaded angle
  question: >
    A {{ b }} × {{ h }} × {{ t }} angle is joined to a steel plate by fillet welds of {{ s }} size, along the heel and
    the toe of its longer leg. A static load of {{ P }} acts along its centroidal axis. Find the effective length of
    each weld, for a permissible shear stress of {{ tau }}.
  marks: 7
  outcome: CO2
  level: L3
  use: weld.unsymmetrical
  given: {P: 150 kN, b: 200 mm, h: 100 mm, t: 10 mm, s: 10 mm, tau: 70 MPa}
  expect: {y: 70.52 mm, l_total: 303.1 mm, l_toe: 106.9 mm, l_heel: 196.2 mm}
  vary: {P: 120 to 200 kN step 10, b: [150 mm, 200 mm], h: [75 mm, 100 mm], s: [8 mm, 10 mm], tau: 65 to 80 MPa step 5}

- id: weld-round-bar-in-bending
  title: Circular fillet weld in bending
  question: >
    A round bar of {{ d }} diameter is joined to a steel wall by a circular fillet weld of {{ s }} size.
    It carries a transverse load of {{ P }} at {{ e }} from the wall. Find the maximum shear stress and the
    maximum normal stress in the weld.
  marks: 6
  outcome: CO2
  level: L3
  use: weld.bending
  given: {shape: circle, d: 60 mm, s: 10 mm, P: 8 kN, e: 180 mm}
  expect: {tau_1: 6.003 MPa, sigma_b: 72.04 MPa, tau: 36.52 MPa, sigma_max: 72.53 MPa}
  vary: {d: 55 to 70 mm step 5, s: [10 mm, 12 mm], P: 5 to 9 kN step 1, e: 120 to 200 mm step 20}

- id: weld-bending-bracket
  title: Size of a bracket's welds in bending
  question: >
    A plate bracket {{ h }} deep is perpendicular to the face of a column, and is joined to it by two vertical
    fillets, one on each side. It carries a downward load of {{ P }} at {{ e }} from the column. Find the size of the welds, for
    a permissible shear stress of {{ tau }}. Find also the maximum normal stress induced.
  marks: 7
  outcome: CO2
  level: L3
  use: weld.bending
  given: {shape: two-vertical, h: 400 mm, P: 50 kN, e: 300 mm, tau: 70 MPa}
  find: [s, sigma_max]
  expect: {throat: 2.198 mm, s: 3.109 mm say 4 mm}
  vary: {h: 300 to 400 mm step 25, P: 50 to 80 kN step 5, e: 250 to 400 mm step 50, tau: 60 to 80 MPa step 10}

- id: weld-eccentric-bracket
  title: Two welds under an eccentric load
  question: >
    A bracket is lapped on a plate and joined to it by two fillet welds, as the figure shows. A load of {{ P }} acts in
    the plane of the welds, {{ e }} from their centroid G. Find the size of the welds, for a permissible shear stress of {{ tau }}.
  marks: 8
  outcome: CO2
  level: L4
  use: weld.eccentric
  given: {lines: [[0, 0, 50, 0], [0, 50, 50, 50]], P: 7.5 kN, e: 125 mm, tau: 100 MPa}
  expect: {throat: 4.539 mm, s: 6.42 mm say 8 mm}
  vary: {P: 5 to 9 kN step 0.5, e: 100 to 150 mm step 5, tau: 80 to 100 MPa step 10}

- id: weld-three-sided-bracket
  title: A bracket welded on three sides
  question: >
    The bracket in the figure is joined to a plate by fillet welds of one size along three sides. It carries a load of
    {{ P }} in the plane of the welds. Locate the centroid of the welds from the corner A, and find their size for a
    permissible shear stress of {{ tau }}.
  marks: 10
  outcome: CO2
  level: L4
  use: weld.eccentric
  given: {lines: [[0, 0, 60, 0], [0, 0, 0, 120], [0, 120, 60, 120]], P: 20 kN, at: [200, 60], tau: 80 MPa}
  find: [x_G, y_G, s]
  expect: {x_G: 15 mm, y_G: 60 mm, e: 185 mm, J_line: 666000 mm^3, throat: 5.893 mm, s: 8.335 mm say 10 mm}
  vary: {P: 12 to 24 kN step 1, at: [[160, 60], [180, 60], [200, 60], [220, 60]], tau: 70 to 95 MPa step 5}
