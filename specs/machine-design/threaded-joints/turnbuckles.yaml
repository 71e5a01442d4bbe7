- id: turnbuckle-design
  title: Design of a turnbuckle
  question: What is a turnbuckle, and where is it used? Explain its design with a sketch.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    A **turnbuckle** joins two tie rods so that their length or tension can be adjusted, as in roof trusses, guy wires
    and the stays of electric poles. One rod has a right-hand thread and the other a left-hand thread. So turning the
    coupler draws both rods in, or lets both out, without turning either.

    1. **Rods.** To allow for the torsion of tightening, the design load is $P_d = 1.3P$. Then
       $P_d = \frac{\pi}{4} d_c^2 \sigma_t$ gives the core diameter, and the table of threads gives $d$ and the pitch $p$.
    2. **Length of the coupler nut.** For shearing of the threads, $P_d = \pi d_c l \tau$, with $l$ at least $d$. Check
       their crushing stress from $P_d = \frac{\pi}{4}(d^2 - d_c^2)\frac{l}{p}\sigma_c$.
    3. **Outside diameter of the nut.** For tearing, $P = \frac{\pi}{4}(D^2 - d^2)\sigma_t$, with $D$ at least $1.25d$.
    4. **Coupler.** Its inside diameter is $D_1 = d + 6$ mm. For tearing, $P = \frac{\pi}{4}(D_2^2 - D_1^2)\sigma_t$, with
       $D_2$ at least $1.5d$. Its length between the nuts is $L = 6d$.
  figure: turnbuckle
  scheme: {Purpose and uses: 1, Sketch: 1, Rods: 1, Coupler nut: 1, Coupler: 1}

- id: tie-rod-turnbuckle
  title: Turnbuckle for a tie rod
  question: >
    The tie rod of a roof truss carries a tensile load of {{ P }}. Design a turnbuckle for it. The permissible stresses
    are {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing.
  marks: 7
  outcome: CO2
  level: L4
  use: bolt.turnbuckle
  given: {P: 30 kN, sigma_t: 80 MPa, tau: 40 MPa, sigma_c: 100 MPa}
  expect:
    {d_c: 24.91 mm say 25.706 mm, size: M30, l: 12.07 mm say 30 mm, sigma_c_thread: 24.22 MPa, D: 37.11 mm say 38 mm,
     D_1: 36 mm, D_2: 42.11 mm say 45 mm, L: 180 mm}
  vary: {P: 16 to 60 kN step 2, sigma_t: [70 MPa, 75 MPa, 80 MPa, 90 MPa], tau: [35 MPa, 40 MPa, 45 MPa]}

- id: turnbuckle-with-torsion
  title: Turnbuckle with the torque of tightening
  question: >
    A turnbuckle tightens a stay to a tensile load of {{ P }}. The torque of tightening is $0.098\,Pd$, where $d$ is the
    nominal diameter of the rods. All parts are of steel with a yield strength of {{ S_yt }}. Design the turnbuckle by the
    maximum shear stress theory, with a factor of safety of {{ fos }}.
  marks: 10
  outcome: CO2
  level: L4
  use: bolt.turnbuckle
  given: {P: 24 kN, S_yt: 400 MPa, fos: 5, method: torsion}
  expect: {size: M27, tau_max: 37.95 MPa, l: 8.19 mm say 28 mm, D: 33.33 mm say 34 mm, D_2: 39.22 mm say 42 mm}
  vary: {P: 12 to 48 kN step 2, S_yt: [360 MPa, 380 MPa, 400 MPa], fos: [4, 5]}
