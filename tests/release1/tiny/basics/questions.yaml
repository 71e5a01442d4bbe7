- id: creep
  question: What is creep?
  marks: 2
  asked: [2019 summer 1(a)]
  outcome: CO1
  level: L1
  answer: |
    ### In short

    - Creep is **slow** strain, $\epsilon(t)$.
    - It needs a *steady* load.

    1. First it slows.

    $$\epsilon = \sigma/E$$

    | Stage | Rate |
    |---|---|
    | Second | constant |
  scheme: {Definition: 1.5, Stages: 0.5}
- id: key
  title: A sunk key
  marks: 5
  outcome: CO2
  level: L3
  use: key.design
  given: {d: 45 mm, T: 400 N*m, tau: 50 MPa, sigma_c: 100 MPa}
  published: {l: 30 mm}
  vary: {T: 300 to 500 N*m step 10}
- id: shaft
  question: A shaft carries {{ T }} at {{ tau }}. Find its diameter.
  marks: 5
  question_figure: key-forces
  given: {T: 950 N*m, tau: 42 MPa}
  steps:
    - {title: Diameter, solve: T = pi/16*tau*d^3, note: The shaft is solid.}
    - {adopt: d, from: shaft-sizes}
    - assume: k = 1.5
    - check: 16*k*T/(pi*d^3) <= tau
