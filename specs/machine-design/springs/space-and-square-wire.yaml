- id: spring-in-a-bore
  title: Spring of given outside diameter
  question: >
    A compression spring is to deflect by {{ delta }} under {{ W }}. The space allows an outside diameter of {{ D_o }}
    and a free length of {{ L_f }}. The permissible shear stress is {{ tau }} and the modulus of rigidity is {{ G }}.
    Design the spring, and check that it does not close solid.
  marks: 8
  outcome: CO5
  level: L4
  use: spring.design
  given: {W: 700 N, delta: 30 mm, D_o: 48 mm, L_f: 110 mm, tau: 480 MPa, G: 80 GPa}
  expect: {d: 5.7341 mm say 5.893 mm, D: 42.107 mm, n: 6.9232 say 7, p: 13.75 mm}
  vary: {W: 550 to 700 N step 50, delta: [24 mm, 26 mm, 28 mm, 30 mm], D_o: 48 to 54 mm step 2}

- id: square-wire-spring
  title: Spring of square wire
  question: >
    Design a compression spring of {{ section }} wire, with a stiffness of {{ rate }}, for a maximum load of {{ W }}.
    The spring index is {{ C }}. The permissible shear stress is {{ tau }} and the modulus of rigidity is {{ G }}. The
    wire is made in {{ wire }}.
  marks: 7
  outcome: CO5
  level: L3
  use: spring.design
  given: {W: 2000 N, rate: 50 N/mm, C: 6, tau: 420 MPa, G: 80 GPa, section: square, wire: whole-mm}
  expect: {delta: 40 mm, d: 9.2675 mm say 10 mm, n: 13.304 say 14, L_f: 206 mm}
  vary: {W: 1500 to 3000 N step 250, rate: [50 N/mm, 60 N/mm, 75 N/mm], C: [6, 7], tau: 400 to 460 MPa step 20}
