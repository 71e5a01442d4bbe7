- id: cotter-joint-uses
  title: Cotter joint and its uses
  question: What is a cotter joint? Why is the cotter tapered, and where is the joint used?
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    A **cotter joint** rigidly connects two coaxial rods under an axial tensile or compressive load, by a flat wedge,
    the **cotter**, driven through slots in both.

    The **taper**, usually 1 in 32, tightens the joint by wedge action and makes the cotter easy to remove. It is small
    enough to be self-locking.

    **Uses:** piston rod to crosshead, piston rod to pump rod, and foundation bolts.
  figure: cotter-assembly
  scheme: {The joint: 1, Taper: 0.5, Uses: 0.5}

- id: cotter-joint-design
  title: Design of a cotter joint
  question: With sketches, explain the modes of failure of a socket and spigot cotter joint, and its design procedure.
  marks: 7
  outcome: CO2
  level: L3
  answer: |
    Let $P$ be the axial load, and $\sigma_t$, $\tau$, $\sigma_c$ and $\sigma_b$ the permissible tensile, shear, crushing
    and bending stresses. Find the rod diameter from $P = \frac{\pi}{4} d^2 \sigma_t$, and take $t = 0.31d$. Then equate
    each resistance to $P$ to find its dimension, or take the usual proportion and check the induced stress.

    | Failure | Resistance | Dimension |
    |---|---|---|
    | (a) Spigot in tension across the slot | $\left(\frac{\pi}{4} d_2^2 - d_2 t\right)\sigma_t$ | $d_2$ |
    | (b) Spigot in crushing | $d_2\, t\, \sigma_c$ | Check $d_2$ |
    | (c) Socket in tension across the slot | $\left[\frac{\pi}{4}(d_1^2 - d_2^2) - (d_1 - d_2)\, t\right]\sigma_t$ | $d_1$ |
    | (d) Spigot collar in crushing | $\frac{\pi}{4}(d_3^2 - d_2^2)\,\sigma_c$ | $d_3 = 1.5d$ |
    | (e) Spigot collar in shear | $\pi d_2 t_1 \tau$ | $t_1 = 0.45d$ |
    | (f) Spigot end in double shear | $2 a d_2 \tau$ | $a = 0.75d$ |
    | (g) Socket collar in crushing | $(d_4 - d_2)\, t\, \sigma_c$ | $d_4 = 2.4d$ |
    | (h) Socket end in double shear | $2(d_4 - d_2)\, c\, \tau$ | $c = 0.75d$ |
    | (i) Cotter in double shear | $2 b t \tau$ | $b$ |

    **Bending of the cotter.** The load is uniformly distributed in the spigot, and varies linearly in the socket
    collar. The maximum bending moment is at the centre, and the section modulus is $t b^2/6$:

    $$M = \frac{P}{2}\left(\frac{d_2}{2} + \frac{d_4 - d_2}{6}\right) - \frac{P}{2} \cdot \frac{d_2}{4}
    = \frac{P}{2}\left(\frac{d_2}{4} + \frac{d_4 - d_2}{6}\right), \qquad b = \sqrt{\frac{6M}{t\,\sigma_b}}$$

    Adopt the larger of the two values of $b$. The cotter is $l = 4d$ long, with a taper of 1 in 32.
  figure: [cotter-joint, cotter-failures, cotter-bending]
  scheme: {Sketches: 2, "Rods, spigot and socket": 2, Collars and ends: 1.5, Cotter in shear and bending: 1.5}

- id: gib-and-cotter
  title: Purpose of a gib
  question: What is a gib, and why is it used with a cotter? Give a sketch.
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    A **gib** is a steel piece with a hook at each end, fitted beside the cotter in a strap joint, as at the end of a
    connecting rod. Its hooks prevent the friction of the cotter from spreading the strap. It also gives the cotter a
    larger bearing surface, and allows the slots to be parallel.
  figure: gib-joint
  scheme: {What it is: 0.5, Why it is used: 1, Sketch: 0.5}

- id: knuckle-joint-uses
  title: Knuckle joint and its uses
  question: What is a knuckle joint, and where is it used? Give a sketch.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    A **knuckle joint** connects two rods under a tensile load, and allows angular movement between them in one plane.
    The **eye** on one rod fits in the **fork** on the other, and a **pin** passes through both.

    **Uses:** tie rods of roof trusses and jib cranes, chain links, valve rods and levers.
  figure: knuckle-assembly
  scheme: {The joint: 1, Uses: 0.5, Sketch: 0.5}

- id: knuckle-joint-design
  title: Design of a knuckle joint
  question: With sketches, explain the modes of failure of a knuckle joint, and its design procedure.
  marks: 7
  outcome: CO2
  level: L3
  answer: |
    Let $P$ be the tensile load, and $\sigma_t$, $\tau$, $\sigma_c$ and $\sigma_b$ the permissible tensile, shear,
    crushing and bending stresses.

    1. **Tension in the rods** gives $D$: $P = \frac{\pi}{4} D^2 \sigma_t$. Take $D_1 = 1.1D$, $a = 0.75D$ and $b = 1.25D$.
    2. **Double shear of the pin**, sketch (a), gives $d$: $P = 2 \cdot \frac{\pi}{4} d^2 \tau$.
    3. **Bending of a loose pin** gives another value of $d$. The load is uniformly distributed in the eye, and varies
       linearly in the fork. The maximum bending moment is at the centre:

    $$M = \frac{P}{2}\left(\frac{b}{2} + \frac{a}{3}\right) - \frac{P}{2} \cdot \frac{b}{4}
    = \frac{P}{2}\left(\frac{b}{4} + \frac{a}{3}\right) = \frac{\pi}{32} d^3 \sigma_b$$

    4. Adopt the larger $d$. Take the outside diameter of the eye as $d_0 = 2d$, and the pin head as $d_1 = 1.5d$.
    5. Check that each resistance of the **eye and fork** is at least $P$.

    | Failure | Single eye | Fork | If it fails, increase |
    |---|---|---|---|
    | (b) Crushing against the pin | $b\, d\, \sigma_c$ | $2a\, d\, \sigma_c$ | $d$ |
    | (c) Tension across the hole | $b(d_0 - d)\,\sigma_t$ | $2a(d_0 - d)\,\sigma_t$ | $d_0$ |
    | (d) Shear beyond the hole | $b(d_0 - d)\,\tau$ | $2a(d_0 - d)\,\tau$ | $d_0$ |
  figure: [knuckle-joint, knuckle-failures, knuckle-pin-bending]
  scheme: {Sketches: 2, Rods and proportions: 1, Pin in shear: 0.5, Pin in bending: 1.5, Eye and fork: 2}
