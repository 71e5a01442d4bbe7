- id: stress-strain-and-hooke
  title: Stress, strain and Hooke's law
  question: What is a static load? Define direct stress and strain, and state Hooke's law.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    A **static load** is applied gradually, and then stays the same in magnitude, direction and point of application.

    - **Stress** is the internal resisting force per unit area, $\sigma = P/A$. It is *tensile* when the load tends
      to lengthen the body, and *compressive* when it tends to shorten it.
    - **Strain** is the change of length per unit of original length, $\varepsilon = \delta/l$. It has no unit.
    - **Hooke's law:** up to the limit of proportionality, stress is proportional to strain. So $\sigma = E\varepsilon$
      and $\delta = Pl/(AE)$, where $E$ is the modulus of elasticity.
  figure: axial-bar
  scheme: {Static load: 0.5, Tensile and compressive stress: 0.5, Strain: 0.5, Hooke's law: 0.5}

- id: shear-stress-and-strain
  title: Shear stress and shear strain
  question: Define shear stress, shear strain and the modulus of rigidity.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    - **Shear stress** is the resisting force per unit area that acts tangentially to a section: $\tau = P/A$.
    - **Shear strain** is the angle, in radians, by which a right angle in the material changes. It is small, so
      $\gamma = \delta/l$.
    - The **modulus of rigidity** is their ratio in the elastic range, $G = \tau/\gamma$. For steel it is about 80 GPa.
  figure: sheared-element
  scheme: {Shear stress: 0.5, Shear strain: 0.5, Modulus of rigidity: 1}

- id: bending-and-torsion-equations
  title: The bending and torsion equations
  question: Write the bending equation and the torsion equation. Explain their terms, and sketch how each stress varies over the section.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    Both equations hold for a straight, uniform, elastic member whose plane sections stay plane. The torsion equation
    needs a circular section too.

    $$\text{Bending:}\quad \frac{M}{I} = \frac{\sigma_b}{y} = \frac{E}{R} \qquad\qquad
    \text{Torsion:}\quad \frac{T}{J} = \frac{\tau}{r} = \frac{G\theta}{l}$$

    | Bending | Torsion |
    |---|---|
    | $M$, bending moment | $T$, torque |
    | $I$, moment of inertia about the neutral axis | $J$, polar moment of inertia |
    | $\sigma_b$, stress at $y$ from the neutral axis | $\tau$, shear stress at the radius $r$ |
    | $E$, modulus of elasticity | $G$, modulus of rigidity |
    | $R$, radius of curvature of the neutral layer | $\theta$, twist in radians over the length $l$ |

    **Bending stress** is zero at the neutral axis, which passes through the centroid. It is proportional to $y$: tensile
    on the convex side and compressive on the concave side. Its maximum value is $M/Z$, where the section
    modulus $Z = I/y_{\max}$ is $\pi d^3/32$ for a round bar and $bh^2/6$ for a rectangle.

    **Shear stress** in torsion is zero at the centre, and is proportional to $r$. For a solid shaft
    $J = \pi d^4/32$, so at the surface $\tau = 16T/(\pi d^3)$.
  figure: bending-and-torsion
  scheme: {Bending equation and its terms: 2, Torsion equation and its terms: 2, Stress distributions: 1}

- id: eccentric-loading
  title: Eccentric loading
  question: What is an eccentric load, and what stresses does it cause?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    An **eccentric load** acts parallel to a member's axis, but does not pass through the centroid of its section.
    Its distance from the centroid is the **eccentricity** $e$.

    It is equivalent to an axial load $P$ together with a bending moment $M = Pe$. The direct stress $\sigma_0$ and the bending
    stress $\sigma_b$ add on the side nearer the load, and oppose each other on the far side. For a tensile load on
    a symmetrical section of modulus $Z$,

    $$\sigma_{\max} = \frac{P}{A} + \frac{M}{Z}, \qquad \sigma_{\min} = \frac{P}{A} - \frac{M}{Z}$$
  figure: stress-distribution
  scheme: {Eccentric load and eccentricity: 1, Resultant stresses: 1}

- id: principal-stresses
  title: Principal stresses and maximum shear stress
  question: >
    An element carries the stresses $\sigma_x$, $\sigma_y$ and $\tau_{xy}$. Derive the stresses on an inclined plane,
    the principal stresses and the maximum shear stress. Sketch Mohr's circle.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Inclined plane.** Consider the wedge ABC, cut from the element by a plane AC whose normal is at $\theta$
    anticlockwise from $x$. If AC has unit area, AB has the area $\cos\theta$ and BC has $\sin\theta$.

    Resolving the forces perpendicular to AC,

    $$\sigma_n = \sigma_x\cos^2\theta + \sigma_y\sin^2\theta + 2\tau_{xy}\sin\theta\cos\theta$$

    Resolving them along AC,

    $$\tau_n = (\sigma_y - \sigma_x)\sin\theta\cos\theta + \tau_{xy}(\cos^2\theta - \sin^2\theta)$$

    In terms of $2\theta$,

    $$\sigma_n = \frac{\sigma_x + \sigma_y}{2} + \frac{\sigma_x - \sigma_y}{2}\cos 2\theta + \tau_{xy}\sin 2\theta,
    \qquad \tau_n = -\frac{\sigma_x - \sigma_y}{2}\sin 2\theta + \tau_{xy}\cos 2\theta$$

    **Principal stresses.** A *principal plane* carries no shear stress. Putting $\tau_n = 0$ gives two perpendicular
    planes, with $\tan 2\theta_p = 2\tau_{xy}/(\sigma_x - \sigma_y)$. Substituting in $\sigma_n$,

    $$\sigma_{1,2} = \frac{\sigma_x + \sigma_y}{2} \pm \sqrt{\left(\frac{\sigma_x - \sigma_y}{2}\right)^2 + \tau_{xy}^2}$$

    **Maximum shear stress.** Putting $d\tau_n/d\theta = 0$ gives planes at 45° to the principal planes, on which
    $\tau_{\max} = (\sigma_1 - \sigma_2)/2$.

    **Mohr's circle.** With $\tau$ positive downwards, plot X$(\sigma_x, \tau_{xy})$ and Y$(\sigma_y, -\tau_{xy})$. Draw the
    circle on diameter XY. Turning $2\theta$ anticlockwise from X gives N$(\sigma_n, \tau_n)$.
  figure: [inclined-plane, mohr-circle]
  scheme: {Stresses on the inclined plane: 2, Principal planes and stresses: 1.5, Maximum shear stress: 0.5, Mohr's circle: 1}

- id: why-failure-theories
  title: The need for theories of failure
  question: Why are theories of failure needed? Name them.
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    A material's strength is measured in simple tension, but most parts carry several stresses at once, and not every
    combination can be tested. A **theory of failure** predicts failure under combined stresses from the results of the
    simple tension test. The five usual theories are:

    1. maximum principal stress (Rankine);
    2. maximum shear stress (Tresca, or Guest);
    3. maximum principal strain (St Venant);
    4. total strain energy (Haigh);
    5. distortion energy (von Mises and Hencky).
  scheme: {The need: 1, The five names: 1}

- id: rankine-theory
  title: Maximum principal stress theory
  question: State and explain the maximum principal stress theory. Sketch its region of safety, and say where it is used.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Statement (Rankine).** A part fails when its maximum principal stress reaches the strength of the material in
    a simple tension or compression test.

    **Equation.** Let $\sigma_1$ and $\sigma_2$ be the principal stresses, and FoS the factor of safety. For a ductile
    material, with the yield strength $S_{yt}$ in both tension and compression, the design condition is

    $$\max(|\sigma_1|,\ |\sigma_2|) = \frac{S_{yt}}{\mathrm{FoS}}$$

    A brittle material has no yield point, and is much stronger in compression. Its two ultimate strengths are used:
    a tensile principal stress is limited to $S_{ut}/\mathrm{FoS}$, and a compressive one to $S_{uc}/\mathrm{FoS}$.

    **Region of safety.** Each principal stress is limited without regard to the other, so the boundary is the square
    $\sigma_1 = \pm S_{yt}$, $\sigma_2 = \pm S_{yt}$. A point outside it means failure.

    **Use.** The theory suits brittle materials such as cast iron, which break across the plane of maximum tension.
    It is unsafe for ductile ones under shear. In pure shear $\sigma_1 = -\sigma_2 = \tau$, so it predicts yielding at
    $\tau = S_{yt}$, whereas tests on steel give about $0.57\,S_{yt}$.
  figure: rankine-region
  scheme: {Statement: 1, Equation: 1.5, Region of safety: 1.5, Use and limits: 1}

- id: tresca-theory
  title: Maximum shear stress theory
  question: State and explain the maximum shear stress theory. Sketch its region of safety, and say where it is used.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Statement (Tresca, or Guest).** A part yields when its maximum shear stress reaches the maximum shear stress
    in a tension specimen at its yield point. That is half the yield strength $S_{yt}$.

    **Equation.** The maximum shear stress is half the maximum difference between the *three* principal stresses.
    In plane stress the third is zero, but it still counts. So the design condition is

    $$\max(|\sigma_1 - \sigma_2|,\ |\sigma_1|,\ |\sigma_2|) = \frac{S_{yt}}{\mathrm{FoS}}$$

    - If $\sigma_1$ and $\sigma_2$ have **opposite signs**, $|\sigma_1 - \sigma_2|$ governs.
    - If they have the **same sign**, the numerically larger one governs. To use $\sigma_1 - \sigma_2$ here is unsafe:
      for two equal tensions it is zero, however large they are.

    For one normal stress $\sigma$ with a shear stress $\tau$, as in a shaft, the condition becomes
    $\sqrt{\sigma^2 + 4\tau^2} = S_{yt}/\mathrm{FoS}$.

    **Region of safety.** It is a hexagon: Rankine's square, with the corners cut off where the signs are opposite.

    **Use.** The theory suits ductile materials, and is the usual one for shafts. It is simple and conservative:
    it gives the yield strength in shear as $0.5\,S_{yt}$, a little below test results.
  figure: tresca-region
  scheme: {Statement: 1, "Equation, with both cases of sign": 2, Region of safety: 1, Use: 1}

- id: von-mises-theory
  title: Distortion energy theory
  question: State and explain the distortion energy theory. Sketch its region of safety, and say where it is used.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Statement (von Mises and Hencky).** A part yields when the distortion energy per unit volume reaches its value
    in a tension specimen at the yield point.

    **Equation.** Part of the strain energy changes only the volume, and causes no yielding. The rest distorts the
    shape. With Poisson's ratio $\nu$, that part is

    $$U_d = \frac{1 + \nu}{6E}\left[(\sigma_1 - \sigma_2)^2 + (\sigma_2 - \sigma_3)^2 + (\sigma_3 - \sigma_1)^2\right]$$

    In plane stress $\sigma_3 = 0$. In the tension test $\sigma_1 = S_{yt}$ and the others are zero. Equating the two,

    $$\frac{1 + \nu}{3E}\left(\sigma_1^2 + \sigma_2^2 - \sigma_1\sigma_2\right) = \frac{1 + \nu}{3E}\,S_{yt}^2$$

    So, with a factor of safety,

    $$\sqrt{\sigma_1^2 + \sigma_2^2 - \sigma_1\sigma_2} = \frac{S_{yt}}{\mathrm{FoS}}$$

    **Region of safety.** It is an ellipse at 45° to the axes, through the six corners of Tresca's hexagon.

    **Use.** Of the five theories it agrees best with tests on ductile materials, so it is used where weight and
    accuracy matter. It gives the yield strength in shear as $S_{yt}/\sqrt{3} = 0.577\,S_{yt}$.
  figure: von-mises-region
  scheme: {Statement: 1, Equation: 2, Region of safety: 1, Use: 1}

- id: st-venant-theory
  title: Maximum principal strain theory
  question: State the maximum principal strain theory, obtain its equation, and sketch its region of safety.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Statement (St Venant).** A part fails when its maximum principal strain reaches the strain in a tension
    specimen at the yield point.

    **Equation.** Each stress causes a strain in its own direction, and an opposite lateral strain. With Poisson's
    ratio $\nu$, the principal strains in the plane, and the strain at yield in the test, are

    $$\varepsilon_1 = \frac{\sigma_1 - \nu\sigma_2}{E}, \qquad \varepsilon_2 = \frac{\sigma_2 - \nu\sigma_1}{E},
    \qquad \varepsilon_y = \frac{S_{yt}}{E}$$

    Equating the numerically larger strain to $\varepsilon_y$, and introducing a factor of safety,

    $$\max(|\sigma_1 - \nu\sigma_2|,\ |\sigma_2 - \nu\sigma_1|) = \frac{S_{yt}}{\mathrm{FoS}}$$

    **Region of safety.** The four straight lines form a rhombus, long in the direction of equal stresses.

    **Limitation.** The theory says that two equal tensions may each reach $S_{yt}/(1 - \nu)$, well above the yield
    strength. Tests do not support this, so it is seldom used.
  figure: st-venant-region
  scheme: {Statement: 1, Principal strains: 1, Equation: 1.5, Region of safety: 1.5}

- id: haigh-theory
  title: Total strain energy theory
  question: State the total strain energy theory, obtain its equation, and sketch its region of safety.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Statement (Haigh).** A part fails when the strain energy per unit volume reaches its value in a tension specimen
    at the yield point.

    **Equation.** In plane stress, with Poisson's ratio $\nu$, the energy per unit volume is

    $$\begin{aligned}
    U &= \tfrac{1}{2}\sigma_1\varepsilon_1 + \tfrac{1}{2}\sigma_2\varepsilon_2
    = \frac{\sigma_1(\sigma_1 - \nu\sigma_2) + \sigma_2(\sigma_2 - \nu\sigma_1)}{2E} \\
    &= \frac{\sigma_1^2 + \sigma_2^2 - 2\nu\sigma_1\sigma_2}{2E}
    \end{aligned}$$

    In the tension test at yield, $U = S_{yt}^2/(2E)$. Equating the two, and introducing a factor of safety,

    $$\sqrt{\sigma_1^2 + \sigma_2^2 - 2\nu\sigma_1\sigma_2} = \frac{S_{yt}}{\mathrm{FoS}}$$

    **Region of safety.** It is an ellipse at 45° to the axes, rounder than that of von Mises.

    **Limitation.** The theory may be used for ductile materials. But it predicts failure under hydrostatic pressure,
    which metals in fact withstand without yielding.
  figure: haigh-region
  scheme: {Statement: 1, Strain energy: 1.5, Equation: 1, Region of safety: 1.5}

- id: failure-theories-compared
  title: The five theories compared
  question: Compare the five theories of failure for plane stress, and draw their regions of safety on one diagram.
  marks: 7
  outcome: CO1
  level: L4
  answer: |
    Each theory reduces the principal stresses to an equivalent tensile stress $\sigma_e$, and the factor of safety is
    $S_{yt}/\sigma_e$. The last column is the yield strength in shear that it predicts, with $\nu = 0.3$.

    | Theory | It limits | Equivalent stress $\sigma_e$ | Region | Shear yield |
    |---|---|---|---|---|
    | Rankine | Principal stress | $\max(\lvert\sigma_1\rvert, \lvert\sigma_2\rvert)$ | Square | $S_{yt}$ |
    | Tresca | Shear stress | $\max(\lvert\sigma_1 - \sigma_2\rvert, \lvert\sigma_1\rvert, \lvert\sigma_2\rvert)$ | Hexagon | $0.5\,S_{yt}$ |
    | St Venant | Principal strain | $\max(\lvert\sigma_1 - \nu\sigma_2\rvert, \lvert\sigma_2 - \nu\sigma_1\rvert)$ | Rhombus | $0.77\,S_{yt}$ |
    | Haigh | Strain energy | $\sqrt{\sigma_1^2 + \sigma_2^2 - 2\nu\sigma_1\sigma_2}$ | Ellipse | $0.62\,S_{yt}$ |
    | Von Mises | Distortion energy | $\sqrt{\sigma_1^2 + \sigma_2^2 - \sigma_1\sigma_2}$ | Ellipse | $0.577\,S_{yt}$ |

    - All five agree in simple tension or compression, so every boundary cuts the axes at $\pm S_{yt}$.
    - They differ most in pure shear, where $\sigma_1 = -\sigma_2$. Tests on steel give about $0.57\,S_{yt}$ there.
    - For **ductile** materials, von Mises is the most accurate. Tresca is simpler, and up to 15% more conservative.
    - For **brittle** materials, Rankine is used, with the ultimate strengths.
    - St Venant and Haigh depend on Poisson's ratio, fit the tests less well, and are seldom used.
  figure: safety-regions
  scheme: {"Criterion and equation of each theory": 2.5, Shapes of the regions: 1, Diagram: 2, Choice of a theory: 1.5}
