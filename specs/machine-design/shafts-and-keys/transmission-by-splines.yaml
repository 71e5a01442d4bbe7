- id: spline-capacity
  title: Torque capacity of splines
  question: >
    How are splines specified? With a sketch, derive the torque capacity of a splined shaft, and the force needed to
    slide its hub under load.
  marks: 5
  outcome: CO3
  level: L3
  answer: |
    **Splines** are keys made integral with the shaft. They are used where the hub must slide, as in a gearbox.
    Straight-sided splines are **specified** as $n \times d \times D$: their number, the minor diameter and the major
    diameter, such as 8 × 52 × 60.

    **Torque capacity.** Assume that all the splines share the load equally, with a uniform bearing pressure $p_b$ on
    their sides. For a hub of length $l$, the bearing area and the mean radius are
    $$A = n\,l\,\frac{D - d}{2}, \qquad R_m = \frac{D + d}{4}$$
    The tangential force $p_b A$ acts at the mean radius, so
    $$T = p_b A R_m = \frac{p_b\,n\,l\,(D^2 - d^2)}{8}$$
    To limit wear, $p_b$ is kept to about 6.5 N/mm² for a sliding hub.

    **Force to slide the hub.** The tangential force $T/R_m$ is normal to the sides of the splines. With a coefficient of
    friction $\mu$, the axial force needed is
    $$F = \mu\,\frac{T}{R_m} = \frac{4\mu T}{D + d}$$
  figure: splined-shaft
  scheme: {Specification: 1, Sketch: 1, Torque capacity: 2, Force to slide the hub: 1}

- id: sliding-gear-on-splines
  title: Hub of a sliding gear
  question: >
    A gear slides on a shaft with {{ n }} straight-sided splines, whose minor and major diameters are {{ d }} and
    {{ D }}. It transmits {{ power }} at {{ speed }}. The permissible pressure on the splines is {{ p_b }}, and the
    coefficient of friction is {{ mu }}. Find the length of the hub, and the force needed to shift the gear under
    load.
  marks: 5
  outcome: CO3
  level: L3
  use: spline.strength
  given: {n: 8, d: 46 mm, D: 54 mm, power: 10 kW, speed: 500 rpm, p_b: 6.5 MPa, mu: 0.06}
  expect: {T: 190.99 N*m, l: 36.728 mm say 38 mm, F: 458.37 N}
  vary: {power: 10 to 15 kW step 1, speed: 400 to 560 rpm step 40, mu: [0.05, 0.06, 0.08]}
