# Each `expect` is from a separate, model-written calculation.

- id: tie-rod-in-tension
  title: Tie rod in tension
  question: >
    A round steel tie rod, {{ l }} long, carries a steady tensile load of {{ P }}. The yield strength of the steel is
    {{ S_yt }}, and its modulus of elasticity is {{ E }}. Find the diameter of the rod for a factor of safety of
    {{ fos }}, and its extension.
  marks: 4
  outcome: CO1
  level: L3
  use: stress.axial
  given: {P: 55 kN, l: 1.5 m, S_yt: 380 MPa, fos: 3, E: 200 GPa}
  expect: {d: 23.513 mm say 25 mm, epsilon: 0.00056023, delta: 0.84034 mm}
  vary: {P: 30 to 90 kN step 5, l: [1 m, 1.2 m, 1.5 m, 2 m], S_yt: 320 to 400 MPa step 20, fos: [2.5, 3, 4]}

- id: clevis-pin-in-shear
  title: Pin in double shear
  question: >
    A tractor's drawbar is held in a fork by one pin in double shear. The load is {{ P }}, and the permissible shear
    stress is {{ tau }}. Find the diameter of the pin.
  marks: 3
  outcome: CO1
  level: L3
  use: stress.shear
  given: {P: 72 kN, planes: 2, tau: 65 MPa}
  expect: {d: 26.555 mm say 28 mm}
  vary: {P: 30 to 120 kN step 2, tau: 50 to 80 MPa step 5}

- id: largest-punched-hole
  title: Largest hole that a press can punch
  question: >
    A press can exert {{ P }}. Find the maximum diameter of hole that it can punch in a plate {{ t }} thick, whose
    ultimate shear strength is {{ tau }}.
  marks: 3
  outcome: CO1
  level: L3
  use: stress.shear
  given: {kind: punch, P: 250 kN, t: 8 mm, tau: 340 MPa}
  expect: {d: 29.256 mm say 29 mm}
  vary: {P: 200 to 500 kN step 25, t: [5 mm, 6 mm, 8 mm, 10 mm], tau: 300 to 400 MPa step 20}

- id: offset-link-stresses
  title: Stresses in an offset link
  question: >
    A link has a rectangular section {{ b }} wide and {{ h }} deep. It carries a tensile load of {{ P }} parallel to
    its axis, at an eccentricity of {{ e }} in the direction of the depth. Find the maximum and minimum stresses, and
    sketch the distribution of stress across the section.
  marks: 5
  outcome: CO1
  level: L3
  use: stress.eccentric
  given: {P: 30 kN, e: 50 mm, b: 30 mm, h: 70 mm}
  expect: {sigma_0: 14.286 MPa, sigma_max: 75.51 MPa, sigma_min: -46.939 MPa}
  vary: {P: 20 to 40 kN step 2, e: 45 to 70 mm step 5, b: [25 mm, 30 mm, 40 mm], h: [60 mm, 70 mm, 80 mm]}

- id: clamp-frame-section
  title: Section of a clamp frame
  question: >
    The screw of a C-clamp exerts a load of {{ P }}, at {{ e }} from the centroid of the section of its frame. The
    section is rectangular, and its depth in the plane of bending is {{ h_over_b }} times its width. Find its
    dimensions, if the permissible stress is {{ sigma_t }}.
  marks: 6
  outcome: CO1
  level: L3
  use: stress.eccentric
  given: {member: c-clamp, P: 12 kN, e: 120 mm, h_over_b: 2, sigma_t: 100 MPa}
  expect: {b: 28.568 mm say 30 mm, h: 60 mm, sigma_0: 6.6667 MPa, sigma_max: 86.667 MPa, sigma_min: -73.333 MPa}
  vary: {P: 8 to 20 kN step 1, e: 80 to 150 mm step 10, h_over_b: [2, 3], sigma_t: 80 to 120 MPa step 10}

- id: stresses-at-a-point
  title: Principal stresses at a point
  question: >
    At a point in a bracket, $\sigma_x$ is {{ sigma_x }} and $\sigma_y$ is {{ sigma_y }}, tension being positive. A
    shear stress of {{ tau_xy }} acts upwards on the right-hand face. Find the principal stresses, the direction of
    the major one, and the maximum shear stress. Find also the stresses on the plane whose normal is {{ theta }}
    anticlockwise from the $x$ axis, and draw Mohr's circle.
  marks: 7
  outcome: CO1
  level: L3
  use: stress.principal
  given: {sigma_x: 100 MPa, sigma_y: -40 MPa, tau_xy: 50 MPa, theta: 50 deg}
  expect: {sigma_1: 116.02 MPa, sigma_2: -56.023 MPa, tau_max: 86.023 MPa, theta_p: 17.769 deg, sigma_n: 67.085 MPa,
           tau_n: -77.619 MPa}
  vary: {sigma_x: 70 to 140 MPa step 10, sigma_y: -60 to -20 MPa step 10, tau_xy: 30 to 60 MPa step 10,
         theta: [40 deg, 50 deg, 60 deg]}

- id: safety-by-five-theories
  title: Factor of safety by the five theories
  question: >
    The critical point of a steel part has $\sigma_x$ = {{ sigma_x }}, $\sigma_y$ = {{ sigma_y }} and $\tau_{xy}$ =
    {{ tau_xy }}, tension being positive. The yield strength is {{ S_yt }}, and Poisson's ratio is {{ nu }}. Find the
    factor of safety by each of the five theories of failure, and state which is the most conservative.
  marks: 8
  outcome: CO1
  level: L4
  use: failure.safety
  given: {sigma_x: 120 MPa, sigma_y: -50 MPa, tau_xy: 45 MPa, S_yt: 380 MPa, nu: 0.3}
  expect: {fos_rankine: 2.8969, fos_tresca: 1.9755, fos_st_venant: 2.5413, fos_haigh: 2.3674, fos_von_mises: 2.2324,
           conservative: Tresca}
  vary: {sigma_x: 90 to 150 MPa step 10, sigma_y: -70 to -30 MPa step 10, tau_xy: 30 to 60 MPa step 5, S_yt: [340 MPa,
         380 MPa, 420 MPa]}

- id: bolt-in-tension-and-shear
  title: Bolt under tension and shear
  question: >
    The shank of a bolt carries a tensile load of {{ P }} and a transverse shear force of {{ V }}. The yield strength
    is {{ S_yt }}, and the factor of safety is {{ fos }}. Find the diameter of the shank by the maximum principal
    stress, maximum shear stress and distortion energy theories, and choose a diameter that satisfies all three.
  marks: 7
  outcome: CO1
  level: L3
  use: failure.size
  given: {P: 18 kN, V: 10 kN, S_yt: 320 MPa, fos: 3, theories: [rankine, tresca, von_mises]}
  expect: {d_rankine: 16.371 mm, d_tresca: 17.922 mm, d_von_mises: 17.268 mm, d: 17.922 mm say 18 mm}
  vary: {P: 10 to 30 kN step 2, V: 6 to 16 kN step 2, S_yt: 300 to 400 MPa step 20, fos: [2.5, 3]}

- id: crank-pin-load
  title: Shaft of an overhung crank
  question: >
    A force of {{ F }} acts on the pin of an overhung crank, perpendicular to both the crank and its shaft. The
    crank's radius is {{ r }}, and the force acts {{ l }} beyond the nearer bearing. The shaft is {{ d }} in
    diameter, and its yield strength is {{ S_yt }}. Neglecting direct shear, find the principal stresses in the shaft at
    the bearing, and the factor of safety by the maximum shear stress theory.
  marks: 8
  outcome: CO1
  level: L4
  given: {F: 2.5 kN, r: 200 mm, l: 150 mm, d: 35 mm, S_yt: 380 MPa}
  question_figure: overhung-crank
  steps:
    - title: Moments at the bearing
      note: The shaft is subjected to both bending and torsion.
      let: M = F*l
    - let: T = F*r
    - title: Stresses at the surface
      let: sigma_x = 32*M/(pi*d^3)
    - let: tau_xy = 16*T/(pi*d^3)
    - title: Principal stresses
      let: sigma_1 = sigma_x/2 + sqrt((sigma_x/2)^2 + tau_xy^2)
      sense: [tensile, compressive]
    - let: sigma_2 = sigma_x/2 - sqrt((sigma_x/2)^2 + tau_xy^2)
      sense: [tensile, compressive]
    - title: Factor of safety
      note: The principal stresses have opposite signs, so the maximum shear stress is half their difference.
      let: tau_max = (sigma_1 - sigma_2)/2
    - let: fos = 0.5*S_yt/tau_max
  find: [sigma_1, sigma_2, fos]
  step_marks: {M: 1, T: 1, sigma_x: 1, tau_xy: 1, sigma_1: 1, sigma_2: 1, tau_max: 1, fos: 1}
  symbols: {fos: FoS}
  meanings:
    F: Force on the pin
    r: Crank radius
    l: Overhang
    d: Shaft diameter
    S_yt: Yield strength
    M: Bending moment
    T: Torque
    sigma_x: Bending stress
    tau_xy: Shear stress
    sigma_1: Major principal stress
    sigma_2: Minor principal stress
    tau_max: Maximum shear stress
    fos: Factor of safety
  expect: {sigma_1: 118.79 MPa, sigma_2: -29.697 MPa, tau_max: 74.241 MPa, fos: 2.5592}
  vary: {F: 2 to 3 kN step 0.25, r: 150 to 225 mm step 25, l: 100 to 175 mm step 25, d: [32 mm, 35 mm, 38 mm]}
