- id: torsion-spring-equations
  title: Torsion and flat spiral springs
  question: Derive expressions for the stress and the angular deflection of a helical torsion spring and of a flat spiral spring.
  marks: 5
  outcome: CO5
  level: L3
  answer: |
    Both springs carry a moment $M$ about their axis. It changes the curvature of the coils, so the material is in
    **bending**, and not in torsion.

    **Helical torsion spring.** Every section of the wire carries the bending moment $M$. With $Z = \pi d^3/32$, and a
    factor $K$ for the curvature of the wire,

    $$\sigma_b = K\,\frac{32M}{\pi d^3}, \qquad K = \frac{4C^2 - C - 1}{4C\,(C - 1)}$$

    The wire has the length $l = \pi D n$, and $I = \pi d^4/64$. Equating the work done, $M\theta/2$, to the strain
    energy, $M^2 l/(2EI)$, gives the angle in radians:

    $$\theta = \frac{Ml}{EI} = \frac{64MDn}{Ed^4}$$

    **Flat spiral spring.** The strip has width $b$, thickness $t$ and length $l$. Its outer end is pinned at a radius
    $r$, where the force is $P = M/r$. At a distance $x$ from the line of $P$, the bending moment is $Px$. It is maximum
    on the far side, where $x$ is nearly $2r$:

    $$\sigma_b = \frac{2M}{bt^2/6} = \frac{12M}{bt^2}$$

    An element $ds$ turns through $Px\,ds/(EI)$. The centroid of the spiral is at the arbor, so $\int x\,ds = rl$, and

    $$\theta = \frac{Prl}{EI} = \frac{Ml}{EI} = \frac{12Ml}{Ebt^3}$$
  figure: torsion-spring
  scheme:
    The wire is in bending: 0.5
    Stress in the helical spring: 1
    Its angular deflection: 1.5
    Stress in the spiral spring: 1
    Angular deflection of the spiral: 1

- id: hinge-torsion-spring
  title: Helical torsion spring for a hinge
  question: >
    The helical torsion spring of a door hinge is to exert {{ M }} when it is wound through {{ theta }}. The spring
    index is {{ C }}, the permissible bending stress is {{ sigma_b }} and Young's modulus is {{ E }}. Find the standard
    wire diameter and the number of active coils.
  marks: 5
  outcome: CO5
  level: L3
  use: spring.torsion
  given: {M: 5 N*m, theta: 60 deg, C: 7, sigma_b: 650 MPa, E: 207 GPa}
  expect: {K: 1.119, d: 4.4426 mm say 4.47 mm, n: 8.6432 say 9}
  vary: {M: 3 to 8 N*m step 0.5, theta: [45 deg, 60 deg, 75 deg, 90 deg], C: [6, 7, 8]}

- id: clock-spiral-spring
  title: Flat spiral spring of a clock
  question: >
    A {{ kind }} spring is made of a strip {{ b }} wide, {{ t }} thick and {{ l }} long, with its outer end pinned. The
    permissible bending stress is {{ sigma_b }} and Young's modulus is {{ E }}. Find the maximum moment and the angular
    deflection of the arbor.
  marks: 4
  outcome: CO5
  level: L3
  use: spring.torsion
  given: {kind: spiral, b: 8 mm, t: 0.5 mm, l: 1500 mm, sigma_b: 800 MPa, E: 200 GPa}
  expect: {M: 133.33 N*mm, theta: 687.55 deg}
  vary: {b: [6 mm, 8 mm, 10 mm], t: [0.4 mm, 0.5 mm, 0.6 mm], l: 1200 to 2400 mm step 300}
