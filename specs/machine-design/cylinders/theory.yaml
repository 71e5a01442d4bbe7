- id: thin-cylinder-stresses
  title: Stresses in a thin cylinder
  question: >
    When is a cylinder called thin? Derive its hoop and longitudinal stresses under internal pressure, and write the
    thickness of a cylindrical and of a spherical shell with joints.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    A cylinder is **thin** if its wall thickness $t$ is less than about a tenth of its inside diameter $D$. The stresses
    are then taken as uniform across the wall, and the radial stress is neglected. In a **thick** cylinder they vary
    across the wall.

    **Hoop (circumferential) stress.** Cut a length $l$ longitudinally. The pressure $p_i$ on the projected area $D\,l$
    is resisted by two walls, each of area $t\,l$:

    $$p_i\,D\,l = 2\,\sigma_h\,t\,l, \qquad \text{so} \qquad \sigma_h = \frac{p_i\,D}{2t}$$

    **Longitudinal stress.** Cut perpendicular to the axis. The pressure on the end is resisted by a ring of area $\pi D\,t$:

    $$p_i\,\frac{\pi D^2}{4} = \sigma_l\,\pi D\,t, \qquad \text{so} \qquad \sigma_l = \frac{p_i\,D}{4t} = \frac{\sigma_h}{2}$$

    The hoop stress governs a cylinder. In a **sphere** the stress is $p_i D/(4t)$ on every diametral section. With a
    permissible tensile stress $\sigma_t$ and a joint efficiency $\eta$ (longitudinal joint, for a cylinder),

    $$t = \frac{p_i\,D}{2\,\sigma_t\,\eta} \quad \text{(cylinder)}, \qquad t = \frac{p_i\,D}{4\,\sigma_t\,\eta} \quad \text{(sphere)}$$
  figure: thin-shell
  scheme: {Thin and thick: 1, Hoop stress: 1.5, Longitudinal stress: 1.5, "Thickness of cylinder and sphere, with efficiency": 1}

- id: lame-equations
  title: Lamé's equations
  question: >
    Stating the assumptions, derive Lamé's equations for the stresses in a thick cylinder. Hence find the wall thickness
    for an internal pressure, and sketch the distribution of the stresses.
  marks: 7
  outcome: CO1
  level: L3
  answer: |
    **Assumptions.** The material is homogeneous and isotropic, and obeys Hooke's law. Plane transverse sections remain
    plane, so the longitudinal strain is uniform. The longitudinal stress $\sigma_l$ is uniform too. Tension is positive.

    **Equilibrium.** For half of a thin ring of radius $r$, thickness $dr$ and unit length,

    $$2(\sigma_r + d\sigma_r)(r + dr) - 2\,\sigma_r\,r = 2\,\sigma_h\,dr, \qquad \text{so} \qquad \sigma_h = \sigma_r + r\,\frac{d\sigma_r}{dr}$$

    **Strain.** The longitudinal strain $[\sigma_l - \nu(\sigma_h + \sigma_r)]/E$ is uniform, so $\sigma_h + \sigma_r$ is a
    constant, $2A$. Eliminating $\sigma_h$, and multiplying by $r$,

    $$2r\,\sigma_r + r^2\,\frac{d\sigma_r}{dr} = \frac{d}{dr}(r^2 \sigma_r) = 2A\,r$$

    Integrating, with the constant $-B$, gives **Lamé's equations**:

    $$\sigma_r = A - \frac{B}{r^2}, \qquad \sigma_h = A + \frac{B}{r^2}$$

    **Internal pressure.** Here $\sigma_r = -p_i$ at $r = r_i$, and $\sigma_r = 0$ at $r = r_o$. The maximum hoop stress,
    $\sigma_i$, is at $r_i$:

    $$A = \frac{p_i\,r_i^2}{r_o^2 - r_i^2}, \qquad B = \frac{p_i\,r_i^2\,r_o^2}{r_o^2 - r_i^2}, \qquad \sigma_i = p_i\,\frac{r_o^2 + r_i^2}{r_o^2 - r_i^2}$$

    **Thickness.** Equating $\sigma_i$ to the permissible tensile stress $\sigma_t$,

    $$\frac{r_o^2}{r_i^2} = \frac{\sigma_t + p_i}{\sigma_t - p_i}, \qquad \text{so} \qquad t = r_o - r_i = r_i \left( \sqrt{\frac{\sigma_t + p_i}{\sigma_t - p_i}} - 1 \right)$$
  figure: thick-cylinder-element
  scheme: {Assumptions: 1, Equilibrium of the ring: 1.5, Radial and hoop stresses: 1.5, Constants and thickness: 2,
           Sketch of the distribution: 1}

- id: choice-of-cylinder-equation
  title: Lamé, Clavarino and Birnie
  question: When are Lamé's, Clavarino's and Birnie's equations used for the thickness of a cylinder?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    | Equation | Material | Ends | Theory of failure |
    |---|---|---|---|
    | Lamé's | Brittle (cast iron) | Open or closed | Maximum principal stress |
    | Clavarino's | Ductile (steel) | Closed | Maximum principal strain |
    | Birnie's | Ductile (steel) | Open | Maximum principal strain |
  scheme: {Lamé's equation: 1, Clavarino's equation: 0.5, Birnie's equation: 0.5}

- id: prestressed-cylinders
  title: Prestressing of thick cylinders
  question: Why are thick cylinders prestressed? Describe three methods, and sketch the hoop stress in a compound cylinder.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    Under internal pressure the hoop stress is maximum at the bore, where it exceeds the pressure however thick
    the wall is. The outer metal is lightly stressed. **Prestressing** leaves a residual compressive stress at the bore.
    This reduces the resultant tensile stress there, so the same wall withstands a higher pressure.

    1. **Compound cylinder.** A jacket, whose bore is slightly smaller than the outside diameter of the cylinder, is heated
       and shrunk on. The shrinkage pressure puts the cylinder in compression and the jacket in tension. With the working
       pressure added, the hoop stress is more uniform than in a plain cylinder.
    2. **Autofrettage.** The cylinder is overloaded once, so that its inner layers yield while the outer ones stay elastic.
       On release, the outer layers contract and compress the inner ones. It is used for gun barrels.
    3. **Wire winding.** Wire under tension is wound closely round the cylinder, and compresses its wall. The wire adds
       no longitudinal strength.
  figure: compound-cylinder
  scheme: {Purpose: 1, Compound cylinder: 1, Autofrettage: 1, Wire winding: 1, Sketch of the hoop stress: 1}
