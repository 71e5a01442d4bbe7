- id: tee-section-in-bending
  title: Bending stresses in a T-section
  question: >
    A T-section has a flange {{ b }} wide and {{ t_f }} thick, on a web {{ h }} deep and {{ t_w }} thick.
  outcome: CO3
  level: L3
  given: {b: 120 mm, t_f: 20 mm, h: 100 mm, t_w: 20 mm}
  parts:
    - question: Locate its centroid, and find its moment of inertia about the horizontal centroidal axis.
      marks: 5
      use: section.tee
    - question: Find the maximum tensile and compressive stresses under a sagging moment of {{ M }}.
      marks: 3
      after: a
      given: {M: 6 kN*m}
      symbols: {y_bar: '$\bar{y}$'}
      meanings: {M: Bending moment, sigma_t: Maximum tensile stress, sigma_c: Maximum compressive stress}
      steps:
        - title: Stresses in the extreme fibres
          note: A sagging moment stretches the foot of the web, and compresses the top of the flange.
          let: sigma_t = M*y_bar/I
        - let: sigma_c = M*(h + t_f - y_bar)/I
      find: [sigma_t, sigma_c]
  expect: {a.y_bar: 82.727 mm, a.I: 5.6739e6 mm^4, b.sigma_t: 87.48 MPa, b.sigma_c: 39.41 MPa}
  vary: {b: 100 to 150 mm step 10, M: 4 to 8 kN*m}

- id: timber-beam
  title: Size of a timber beam
  question: >
    A simply supported timber beam of span {{ L }} carries {{ w }}. Its depth is to be twice its width. Find its section
    for a permissible bending stress of {{ sigma_b }}, and check it for a permissible shear stress of {{ tau }}.
  marks: 6
  outcome: CO3
  level: L3
  given: {L: 4 m, w: 8 kN/m, sigma_b: 10 MPa, tau: 1 MPa}
  meanings:
    {L: Span, w: Distributed load, sigma_b: Permissible bending stress, tau: Permissible shear stress, b: Width, d: Depth}
  steps:
    - sketch:
        - {rectangle: [[0, 0], [b, d]], hatch: true}
        - {centre line: [[-0.15*b, d/2], [1.15*b, d/2]]}
        - {dimension: [[0, 0], [b, 0]], label: b}
        - {dimension: [[b, 0], [b, d]], label: d}
      caption: Section of the beam.
    - title: Maximum bending moment
      let: M = w*L^2/8
    - title: Section
      note: The section modulus is $Z = bd^2/6$, and $d = 2b$.
      solve: M = sigma_b*b*(2*b)^2/6
      unit: mm
    - adopt: b
    - let: d = 2*b
    - title: Check for shear
      note: In a rectangular section the maximum shear stress is 1.5 times the average.
      let: F = w*L/2
    - let: tau_max = 1.5*F/(b*d)
    - check: tau_max <= tau
  find: [b, d]
  expect: {b: 133.89 mm say 135 mm, d: 270 mm, tau_max: 0.6584 MPa}
  vary: {w: 5 to 10 kN/m, L: [4 m, 4.5 m, 5 m]}

- id: safe-load-on-an-i-beam
  title: Safe load on an I-section beam
  question: >
    A symmetrical I-section is {{ D }} deep. Its flanges are {{ B }} wide and {{ t_f }} thick, and its web is {{ t_w }}
    thick. Find the uniformly distributed load that it can carry over a simply supported span of {{ L }}, if the bending
    stress is not to exceed {{ sigma_b }}.
  marks: 6
  outcome: CO3
  level: L3
  given: {D: 300 mm, B: 150 mm, t_f: 12 mm, t_w: 8 mm, L: 5 m, sigma_b: 120 MPa}
  meanings:
    {D: Depth, B: Flange width, t_f: Flange thickness, t_w: Web thickness, L: Span,
     sigma_b: Permissible bending stress, w: Safe load}
  steps:
    - sketch:
        - polygon:
            [[-B/2, 0], [B/2, 0], [B/2, t_f], [t_w/2, t_f], [t_w/2, D - t_f], [B/2, D - t_f], [B/2, D], [-B/2, D],
             [-B/2, D - t_f], [-t_w/2, D - t_f], [-t_w/2, t_f], [-B/2, t_f]]
          shade: true
        - {centre line: [[-0.6*B, D/2], [0.6*B, D/2]]}
        - {dimension: [[-B/2, 0], [B/2, 0]], label: B}
        - {dimension: [[B/2, 0], [B/2, D]], label: D}
        - {dimension: [[-B/2, D - t_f], [-B/2, D]], label: t_f, side: left}
        - {label: t_w, at: [-t_w/2, 0.3*D], side: left, leader: true}
      caption: The I-section.
    - title: Moment of inertia
      note: Take the two spaces beside the web from the enclosing rectangle.
      let: I = (B*D^3 - (B - t_w)*(D - 2*t_f)^3)/12
    - title: Moment of resistance
      let: M = sigma_b*I/(D/2)
      unit: kN*m
    - title: Safe load
      solve: M = w*L^2/8
  expect: {I: 88.709e6 mm^4, M: 70.967 kN*m, w: 22.71 kN/m}
  vary: {L: 4 to 7 m, D: [250 mm, 300 mm, 350 mm]}

- id: solid-shaft
  title: Stress and twist of a solid shaft
  question: >
    A solid shaft of {{ D }} diameter and {{ L }} length transmits {{ P }} at {{ N }}. Find the maximum shear stress and the
    angle of twist. Take $G$ = {{ G }}.
  marks: 5
  outcome: CO3
  level: L3
  use: torsion.circular
  given: {D: 60 mm, L: 2 m, P: 45 kW, N: 200 rpm, G: 80 GPa}
  expect: {T: 2148.6 N*m, tau: 50.66 MPa, theta: 2.419 deg}
  vary: {P: 30 to 55 kW step 5, N: [180 rpm, 200 rpm, 240 rpm]}

- id: hollow-shaft
  title: Diameters of a hollow shaft
  question: >
    A hollow shaft is to transmit {{ P }} at {{ N }}, with a shear stress of not more than {{ tau }}. Its inner diameter is
    {{ k }} times the outer. Find both diameters.
  marks: 5
  outcome: CO3
  level: L3
  use: torsion.circular
  given: {P: 300 kW, N: 120 rpm, tau: 60 MPa, k: 0.6}
  expect: {D: 132.54 mm say 135 mm, d: 81 mm}
  vary: {P: 200 to 400 kW step 50, tau: [50 MPa, 60 MPa, 70 MPa]}

- id: power-at-a-limit-of-twist
  title: Power for a permitted twist
  question: >
    A solid shaft of {{ D }} diameter runs at {{ N }}. What power can it transmit, if it may twist by 1° in a length of
    {{ L }}? Take $G$ = {{ G }}.
  marks: 5
  outcome: CO3
  level: L4
  use: torsion.circular
  given: {D: 80 mm, N: 150 rpm, L: 2 m, G: 80 GPa}
  seek: P
  such_that: theta = 1 deg
  expect: {P: 44.098 kW}
  vary: {D: 70 to 100 mm step 10}
