- id: cotter-joint-uses
  question: What is a cotter joint? Why is the cotter tapered, and where is the joint used?
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    A **cotter joint** rigidly connects two rods in line that carry an axial pull or push but do not rotate. The spigot
    on one rod enters the socket on the other, and a flat steel wedge, the **cotter**, is driven through slots in both.

    The **taper**, usually 1 in 32, draws the rods tight by wedge action and lets the cotter be knocked out again. It
    is slight enough for friction to hold the cotter in place.

    It joins a piston rod to its crosshead, a piston rod to a pump rod, and a foundation bolt to its anchor plate.
  figure: cotter-assembly
  scheme: {The joint: 1, Taper: 0.5, Uses: 0.5}

- id: cotter-joint-design
  question: Describe the design of a socket and spigot cotter joint, with the equation for each way in which it may fail.
  marks: 7
  outcome: CO2
  level: L3
  answer: |
    The joint carries an axial load $P$. The safe stresses are $\sigma_t$ in tension, $\tau$ in shear, $\sigma_c$ in
    crushing and $\sigma_b$ in bending. Stress concentration and the force of driving the cotter are ignored.

    1. **Tension in the rods** gives $d$: $P = \frac{\pi}{4} d^2 \sigma_t$. Take the cotter's thickness as $t = 0.31d$.
    2. **Tension in the spigot** across the slot gives $d_2$: $P = \left(\frac{\pi}{4} d_2^2 - d_2 t\right)\sigma_t$.
    3. **Crushing of the spigot** against the cotter checks $d_2$: $P = d_2\, t\, \sigma_c$.
    4. **Tension in the socket** across the slot gives $d_1$:
       $P = \left[\frac{\pi}{4}\left(d_1^2 - d_2^2\right) - (d_1 - d_2)\, t\right]\sigma_t$.
    5. Take the collars and ends in proportion to the rod, and check each as in the table. Enlarge any that fails.

    | Size | Usual value | Failure | Resistance |
    |---|---|---|---|
    | Spigot collar, $d_3$ | $1.5d$ | Crushing | $\frac{\pi}{4}(d_3^2 - d_2^2)\,\sigma_c$ |
    | Its thickness, $t_1$ | $0.45d$ | Shear | $\pi d_2 t_1 \tau$ |
    | Spigot end, $a$ | $0.75d$ | Double shear | $2 a d_2 \tau$ |
    | Socket collar, $d_4$ | $2.4d$ | Crushing | $(d_4 - d_2)\, t\, \sigma_c$ |
    | Socket end, $c$ | $0.75d$ | Double shear | $2(d_4 - d_2)\, c\, \tau$ |

    6. **Double shear of the cotter** gives one value of its width $b$: $P = 2 b t \tau$.
    7. **Bending of the cotter** gives another. The load is uniform along the spigot, and triangular in the socket
       collar. Each half of the load acts $d_2/4$ from the centre, and each reaction $(d_4 - d_2)/6$ beyond the spigot:

    $$M = \frac{P}{2}\left(\frac{d_2}{2} + \frac{d_4 - d_2}{6}\right) - \frac{P}{2} \cdot \frac{d_2}{4}
    = \frac{P}{2}\left(\frac{d_2}{4} + \frac{d_4 - d_2}{6}\right)$$

    8. The section modulus is $t b^2/6$, so $b = \sqrt{6M/(t\,\sigma_b)}$.
    9. Take the larger width. Make the cotter $l = 4d$ long, with a taper of 1 in 32.
  figure: [cotter-joint, cotter-bending]
  scheme: {Sketch: 1.5, "Rods, spigot and socket": 2, Collars and ends: 2, Cotter in shear and bending: 1.5}

- id: gib-and-cotter
  question: With a sketch, say what a gib is, and why it is used with a cotter.
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    A **gib** is a steel piece with a hook at each end, as thick as the cotter, that lies beside it in the slot. It is
    used where a strap encloses a rod, as at the end of a connecting rod.

    - Without it, friction from the cotter would spread the arms of the strap. The hooks hold them together.
    - It gives the cotter a long bearing surface, which holds it better.
    - Its taper matches the cotter's, so the slots can be cut with parallel ends.
  figure: gib-joint
  scheme: {What it is: 0.5, Why it is used: 1, Sketch: 0.5}

- id: knuckle-joint-uses
  question: With a sketch, say what a knuckle joint is, and where it is used.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    A **knuckle joint** connects two rods in tension whose axes are in line or meet at an angle. The **eye** on one rod
    fits in the **fork** on the other, and a **pin** passes through both, kept in by a collar and taper pin. The rods can
    swing about the pin in one plane. The joint takes a push only if the rods are guided.

    It is used in the tie rods of roof trusses and jib cranes, the links of chains, valve rods, and levers.
  figure: knuckle-assembly
  scheme: {The joint: 1, Uses: 0.5, Sketch: 0.5}

- id: knuckle-joint-design
  question: Describe the design of a knuckle joint, with the equation for each way in which it may fail.
  marks: 7
  outcome: CO2
  level: L3
  answer: |
    The joint carries an axial pull $P$. The safe stresses are $\sigma_t$ in tension, $\tau$ in shear, $\sigma_c$ in
    crushing and $\sigma_b$ in bending. Stress concentration is ignored.

    1. **Tension in the rods** gives $D$: $P = \frac{\pi}{4} D^2 \sigma_t$.
    2. By proportion, the enlarged ends are $D_1 = 1.1D$, each eye of the fork is $a = 0.75D$ thick, and the single eye
       $b = 1.25D$.
    3. **Double shear of the pin** gives one value of its diameter $d$: $P = 2 \cdot \frac{\pi}{4} d^2 \tau$.
    4. **Bending of the pin** gives another, since a loose pin is a beam. The load is uniform along the eye, and
       triangular in the fork. Each half of the load acts $b/4$ from the centre, and each reaction $a/3$ beyond the eye:

    $$M = \frac{P}{2}\left(\frac{b}{2} + \frac{a}{3}\right) - \frac{P}{2} \cdot \frac{b}{4}
    = \frac{P}{2}\left(\frac{b}{4} + \frac{a}{3}\right)$$

    5. The section modulus is $\pi d^3/32$, so $d^3 = 32M/(\pi\sigma_b)$.
    6. Take the larger $d$. Make the outside diameter of the eyes $d_0 = 2d$, and the pin's head $d_1 = 1.5d$.
    7. Check that each resistance in the table is at least $P$. If one is not, enlarge the size named beside it.

    | Failure | Single eye | Fork | Enlarge |
    |---|---|---|---|
    | Crushing against the pin | $b\, d\, \sigma_c$ | $2a\, d\, \sigma_c$ | $d$ |
    | Tension across the hole | $b(d_0 - d)\,\sigma_t$ | $2a(d_0 - d)\,\sigma_t$ | $d_0$ |
    | Shear beyond the hole | $b(d_0 - d)\,\tau$ | $2a(d_0 - d)\,\tau$ | $d_0$ |
  figure: [knuckle-joint, knuckle-pin-bending]
  scheme: {Sketch: 1.5, Rods and proportions: 1, Pin in shear: 0.5, Pin in bending: 2, Eye and fork: 2}
