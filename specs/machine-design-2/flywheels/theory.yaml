- id: flywheel-and-governor
  title: Flywheel and governor
  question: How does a flywheel differ from a governor? What does it do in an engine, and in a press?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    A **flywheel** limits the fluctuation of speed within each cycle, by storing energy when the supply exceeds the demand
    and giving it back afterwards. A **governor** holds the mean speed when the load changes, by regulating the fuel.

    In an engine the flywheel stores the excess energy of the power stroke for the idle strokes. In a press it stores the
    motor's energy while idling, and delivers it in the short working stroke, so that a smaller motor is enough.
  scheme: {Flywheel and governor: 1, In an engine and in a press: 1}

- id: fluctuation-of-energy-and-speed
  title: Fluctuation of energy and speed
  question: >
    With a turning-moment diagram, define the coefficients of fluctuation of energy and of speed. Derive an expression
    for the energy stored in a flywheel.
  marks: 5
  outcome: CO5
  level: L2
  answer: |
    The **turning-moment diagram** shows the torque against the crank angle. Its area is the work done. Where the torque
    is above the mean, the flywheel gains energy and speeds up; where it is below, the flywheel slows down.

    Adding the areas in turn gives the energy at A, B, C and so on. The difference between the maximum and the minimum,
    here at B and E, is the **maximum fluctuation of energy**, $\Delta E$.

    The **coefficient of fluctuation of energy** is the ratio of $\Delta E$ to the work done per cycle: $C_E = \Delta E/E$.

    The **coefficient of fluctuation of speed** is the ratio of the range of speed to the mean speed:
    $$C_s = \frac{\omega_1 - \omega_2}{\omega} \qquad\text{where}\qquad \omega = \frac{\omega_1 + \omega_2}{2}$$

    **Energy stored.** As a flywheel of moment of inertia $I$ speeds up from $\omega_2$ to $\omega_1$, it gains
    $$\Delta E = \tfrac{1}{2}I(\omega_1^2 - \omega_2^2) = I\,\frac{\omega_1 + \omega_2}{2}\,(\omega_1 - \omega_2) = I\omega^2 C_s$$
    For a thin rim of mass $m$ and mean radius $R$, $I = mR^2$. With the rim speed $v = \omega R$, this gives
    $\Delta E = mv^2 C_s$.
  figure: turning-moment-diagram
  scheme: {Diagram: 1, Fluctuation of energy: 1, The two coefficients: 1, Derivation: 2}

- id: flywheel-stresses
  title: Stresses in a flywheel
  question: >
    With a sketch, derive the hoop stress in the rim of a flywheel. How do the arms bend the rim, and why is their section
    elliptical?
  marks: 5
  outcome: CO5
  level: L2
  answer: |
    **Hoop stress.** Treat the rim as a thin free ring, of mean radius $R$, section $A$ and density $\rho$, turning at
    $\omega$. An element that subtends $\delta\theta$ has a mass $\rho A R\,\delta\theta$. Its centrifugal force is
    $$\delta F = \rho A R^2\omega^2\,\delta\theta$$
    The components perpendicular to a diameter tend to burst the rim across it. The two cut sections resist them:
    $$2\sigma_h A = \int_0^\pi \rho A R^2\omega^2\sin\theta\,d\theta = 2\rho A R^2\omega^2
    \qquad\text{so}\qquad \sigma_h = \rho v^2$$
    Here $v = \omega R$. The stress does not depend on the section, so a thicker rim is no safer. The permissible
    stress limits the rim speed, and hence the diameter.

    **Bending of the rim.** The arms restrain the rim from expanding. Between two of its $n$ arms, it acts as a beam of
    span $l = 2\pi R/n$, fixed at both ends, under a centrifugal load $w = \rho A\omega^2 R$ per unit length. With rigid
    arms, $\sigma_b = wl^2/(12Z)$. Since the arms stretch too, the resultant stress is taken as
    $\tfrac{3}{4}\sigma_h + \tfrac{1}{4}\sigma_b$.

    **The arms** are bent as cantilevers by the torque. The major axis of the ellipse, usually twice the minor, lies in
    the plane of rotation, to give the larger section modulus against this bending. An ellipse also has little air
    resistance, and no sharp corners to crack in casting.
  figure: half-rim
  scheme: {Sketch: 1, Hoop stress: 2, Bending of the rim: 1, Elliptical arms: 1}
