- id: safety-valve-spring
  title: Spring for a safety valve
  question: >
    A safety valve of {{ d_valve }} diameter is to blow off at {{ pressure }}, and has a maximum lift of {{ delta }}.
    Its spring has an index of {{ C }} and an initial compression of {{ delta_0 }}. The permissible shear stress is
    {{ tau }} and the modulus of rigidity is {{ G }}. Design the spring.
  marks: 8
  outcome: CO5
  level: L4
  use: spring.design
  given: {d_valve: 50 mm, pressure: 1 MPa, delta: 10 mm, delta_0: 30 mm, C: 6, tau: 500 MPa, G: 80 GPa}
  expect: {W_min: 1963.5 N, W: 2618 N, d: 10.01 mm say 10.16 mm, n: 7.1867 say 8, L_f: 152.81 mm}
  vary: {d_valve: [40 mm, 45 mm, 50 mm], pressure: 0.8 to 1.2 MPa step 0.1, delta_0: 30 to 40 mm step 5, C: [5, 6]}

- id: wagon-buffer-springs
  title: Buffer springs for a wagon
  question: >
    A wagon of mass {{ mass }}, moving at {{ v }}, is brought to rest by {{ springs }} buffer springs, which deflect by
    {{ delta }}. The spring index is {{ C }}. The permissible shear stress is {{ tau }} and the modulus of rigidity is
    {{ G }}. Design the springs, with the wire in {{ wire }}.
  marks: 8
  outcome: CO5
  level: L4
  use: spring.design
  given: {mass: 1500 kg, v: 1.5 m/s, springs: 2, delta: 150 mm, C: 6, tau: 650 MPa, G: 80 GPa, wire: whole-mm}
  expect: {W: 11250 N, d: 18.199 mm say 19 mm, n: 11.728 say 12, L_f: 438.5 mm}
  vary: {mass: 1000 to 2500 kg step 250, v: [1.2 m/s, 1.5 m/s, 2 m/s], delta: 150 to 200 mm step 25, C: [6, 7]}

- id: spring-absorbing-energy
  title: Spring that absorbs a blow
  question: >
    A helical spring of {{ d }} wire has an index of {{ C }} and {{ n }} active coils. It absorbs {{ U }} of energy. The
    modulus of rigidity is {{ G }}. Find the maximum load, the maximum shear stress and the deflection.
  marks: 5
  outcome: CO5
  level: L3
  use: spring.analysis
  given: {d: 8 mm, C: 7, n: 12, U: 20 J, G: 80 GPa}
  find: [W, tau, delta]
  expect: {W: 881.73 N, tau: 297.86 MPa, delta: 45.365 mm}
  vary: {C: [6, 7, 8], n: 10 to 16 step 1, U: 15 to 30 J step 5}

- id: coils-for-a-valve-lift
  title: Active coils for a given lift
  question: >
    A valve spring of {{ d }} wire and index {{ C }} has an initial load of {{ W_min }}. After a further compression of
    {{ delta }}, the shear stress is to reach its permissible value of {{ tau }}. The modulus of rigidity is {{ G }}.
    Find the maximum load and the number of active coils.
  marks: 5
  outcome: CO5
  level: L3
  use: spring.analysis
  given: {d: 6 mm, C: 6, W_min: 600 N, delta: 14 mm, tau: 480 MPa, G: 80 GPa}
  expect: {W: 902.97 N, n: 12.836 say 13}
  vary: {W_min: 450 to 650 N step 50, delta: 10 to 16 mm step 2, tau: 460 to 520 MPa step 20}
