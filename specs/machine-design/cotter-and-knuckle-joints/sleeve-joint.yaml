- id: sleeve-and-cotter-design
  title: Design of a sleeve and cotter joint
  question: Sketch a sleeve and cotter joint, and write the design equation for each mode of failure.
  marks: 5
  outcome: CO2
  level: L3
  answer: |
    The enlarged ends of two round rods enter a **sleeve**, and a cotter is driven through each. The clearances are so
    placed that the cotters draw the rods together. Take $t = d_2/4$, and equate each resistance, at the permissible
    stress, to the load $P$.

    | Failure | Resistance | Gives |
    |---|---|---|
    | Rod in tension | $\frac{\pi}{4} d^2 \sigma_t$ | $d$ |
    | Rod end in tension across the slot | $\left(\frac{\pi}{4} d_2^2 - d_2 t\right)\sigma_t$ | $d_2$ |
    | Rod end in crushing | $d_2\, t\, \sigma_c$ | $d_2$, if larger |
    | Sleeve in tension across the slot | $\left[\frac{\pi}{4}(d_1^2 - d_2^2) - (d_1 - d_2)\, t\right]\sigma_t$ | $d_1$ |
    | Sleeve in crushing | $(d_1 - d_2)\, t\, \sigma_c$ | $d_1$, if larger |
    | Cotter in double shear | $2 b t \tau$ | $b$ |
    | Rod end in double shear | $2 a d_2 \tau$ | $a$ |
    | Sleeve end in double shear | $2(d_1 - d_2)\, c\, \tau$ | $c$ |
  figure: sleeve-joint
  scheme: {Sketch: 1.5, Rods and their ends: 1.5, Sleeve: 1.5, Cotter: 0.5}

- id: sleeve-and-cotter-48kn
  title: Sleeve and cotter joint
  question: >
    Design a sleeve and cotter joint for two tie rods that carry a tensile load of {{ P }}. All parts are of the same
    steel, with permissible stresses of {{ sigma_t }} in tension, {{ tau }} in shear and {{ sigma_c }} in crushing.
    Check the sleeve for crushing.
  marks: 7
  outcome: CO2
  level: L3
  use: cotter.sleeve
  given: {P: 48 kN, sigma_t: 65 MPa, tau: 50 MPa, sigma_c: 130 MPa}
  expect: {d: 30.66 mm say 32 mm, d_2: 38.43 mm say 40 mm, t: 10 mm, d_1: 76.92 mm say 80 mm, b: 48 mm, a: 12 mm,
           c: 12 mm, sigma_c_sleeve: 120 MPa}
  vary: {P: 24 to 90 kN step 2, sigma_t: [60 MPa, 65 MPa, 70 MPa], tau: [45 MPa, 50 MPa], sigma_c: [120 MPa, 130 MPa]}
