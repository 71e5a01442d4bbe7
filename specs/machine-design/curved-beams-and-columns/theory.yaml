- id: curved-against-straight-beams
  title: Curved and straight beams
  question: How does the bending stress in a curved beam differ from that in a straight beam? Name two curved beams.
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    - In a **straight beam**, the neutral axis passes through the centroid, and the stress varies linearly.
    - In a **curved beam**, the neutral axis is shifted towards the centre of curvature, and the stress varies
      hyperbolically. In a symmetrical section it is maximum at the inner fibre.

    Crane hooks, chain links, and the frames of presses and C-clamps are curved beams.
  figure: straight-and-curved-beams
  scheme: {Neutral axis: 0.5, Distribution of stress: 1, Examples: 0.5}

- id: curved-beam-stress-derivation
  title: Winkler-Bach formula
  question: >
    Stating the assumptions, and with a sketch, derive the bending stress in a curved beam and the radius of its
    neutral axis.
  marks: 7
  outcome: CO1
  level: L3
  answer: |
    **Assumptions.**

    - Plane sections remain plane after bending.
    - The material is homogeneous and isotropic, and obeys Hooke's law, with equal moduli in tension and compression.
    - The moment acts in the plane of curvature, which is a plane of symmetry.
    - Each fibre is free to extend or contract, so radial stress is neglected.

    **Strain.** An element subtends an angle $\theta$ at O. A moment $M$, straightening the beam, turns one end through
    $d\theta$ about the neutral axis. A fibre of radius $r$ lies at $y = R_n - r$ from that axis. Its length $r\theta$
    increases by $y\,d\theta$, so
    $$\sigma = E\,\frac{d\theta}{\theta}\,\frac{R_n - r}{r} \qquad (1)$$

    **Neutral axis.** There is no resultant force on the section: $\int \sigma\,dA = 0$. From (1),
    $$R_n \int \frac{dA}{r} - A = 0, \quad\text{or}\quad R_n = \frac{A}{\int dA/r}$$

    **Moment.** The moment of the stresses about the neutral axis equals $M$:
    $$M = E\,\frac{d\theta}{\theta} \int \frac{(R_n - r)^2}{r}\,dA
    = E\,\frac{d\theta}{\theta}\left(R_n^2 \int \frac{dA}{r} - 2R_n A + \int r\,dA\right)$$
    Now $\int dA/r = A/R_n$ and $\int r\,dA = AR$, where $R$ is the radius of the centroidal axis. With $e = R - R_n$,
    $$M = E\,\frac{d\theta}{\theta}\,Ae \qquad (2)$$

    **Stress.** Dividing (1) by (2) gives the Winkler-Bach formula:
    $$\sigma = \frac{M(R_n - r)}{Aer}$$
    The stress is tensile at the inner fibre, $r = R_i$, and compressive at the outer fibre, $r = R_o$.
  figure: curved-beam-element
  scheme: {Assumptions: 1, Sketch: 1, Strain and stress in a fibre: 1.5, Neutral axis: 1.5, Moment and final formula: 2}

- id: crane-hook-section
  title: Section of a crane hook
  question: Why is the section of a crane hook a trapezium, with its wide side inward?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    The inner fibre is the most highly stressed. The curvature raises the tensile bending stress there, and the direct
    tensile stress adds to it.

    A trapezium with its wide side inward puts more material at that fibre, and brings the centroid nearer to the line of
    the load, which reduces the bending moment. The stresses at the two fibres become more nearly equal, so the hook is
    lighter for the same load.
  figure: crane-hook
  scheme: {Maximum stress at the inner fibre: 1, Effect of the trapezium: 1}

- id: slenderness-and-end-conditions
  title: Slenderness and end conditions
  question: Define column, strut, buckling load, slenderness ratio and equivalent length.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    - A **strut** is a slender member in axial compression. A vertical strut is a **column**.
    - The **buckling** or **crippling load** is the minimum axial load at which it bends sideways.
    - The **equivalent length** $L_e$ is the length of a column with hinged ends that has the same section, material
      and buckling load.
    - The **slenderness ratio** is $\lambda = L_e/k$, where $k = \sqrt{I/A}$ is the minimum radius of gyration.
  figure: column-ends
  scheme: {Column and strut: 0.5, Buckling load: 0.5, Equivalent length: 0.5, Slenderness ratio: 0.5}

- id: euler-load-derivation
  title: Euler's crippling load
  question: >
    Stating the assumptions, derive Euler's crippling load for a column with hinged ends. Why does it fail for short
    columns?
  marks: 5
  outcome: CO1
  level: L3
  answer: |
    **Assumptions.** The column is initially straight and of uniform section, and the load is axial. The material is
    homogeneous and obeys Hooke's law. The column fails by buckling alone; its weight and its direct shortening are
    neglected.

    **Derivation.** At a distance $x$ from one end, the deflection is $y$ and the bending moment is $-Py$:
    $$EI\,\frac{d^2y}{dx^2} + Py = 0$$
    With $m = \sqrt{P/(EI)}$, the solution is $y = C_1 \cos mx + C_2 \sin mx$.

    - At $x = 0$, $y = 0$, so $C_1 = 0$.
    - At $x = l$, $y = 0$, so $C_2 \sin ml = 0$. In a bent column $C_2 \ne 0$, so $ml = \pi, 2\pi, \ldots$

    The lowest value, $ml = \pi$, gives the crippling load:
    $$P_{cr} = \frac{\pi^2 EI}{l^2}$$

    **Limitation.** With $I = Ak^2$, the critical stress is $\pi^2 E/(l/k)^2$, which rises without limit as the column
    is shortened. A short column yields or crushes before it reaches that stress. For mild steel the formula does not
    hold below a slenderness ratio of about 80.
  figure: euler-column
  scheme: {Assumptions: 1, Differential equation: 1, End conditions and load: 2, Limitation: 1}

- id: rankine-and-johnson-formulas
  title: Rankine's and Johnson's formulas
  question: Derive Rankine's formula for a column. With a sketch, explain Johnson's formula and where it applies.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Rankine's formula** combines the crushing load $P_c = S_{yc}A$ with Euler's load $P_E = \pi^2 EA/\lambda^2$, where
    $\lambda = L_e/k$:
    $$\frac{1}{P_{cr}} = \frac{1}{P_c} + \frac{1}{P_E}$$
    In a short column $P_E$ is very large, so $P_{cr}$ approaches $P_c$. In a long one it approaches $P_E$. Rearranging,
    $$P_{cr} = \frac{P_c}{1 + P_c/P_E} = \frac{S_{yc}A}{1 + a\lambda^2}, \quad\text{where } a = \frac{S_{yc}}{\pi^2 E}$$
    Rankine's constant $a$ is found by tests: 1/7500 for mild steel and 1/1600 for cast iron.

    **Johnson's formula** is a parabola that starts from the yield strength at $\lambda = 0$:
    $$P_{cr} = S_{yc}A\left(1 - \frac{S_{yc}\lambda^2}{4\pi^2 E}\right)$$
    It is tangent to Euler's curve where the critical stress is $S_{yc}/2$, at $\lambda_c = \sqrt{2\pi^2 E/S_{yc}}$.
    Johnson's formula is used below this slenderness ratio, and Euler's above it.
  figure: column-curves
  scheme: {Rankine's formula: 2, Johnson's formula: 1, Point of tangency: 1, Sketch: 1}
