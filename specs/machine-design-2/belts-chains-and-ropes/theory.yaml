- id: v-belts
  title: V-belts and their selection
  question: >
    Sketch a V-belt in its groove, and describe its construction and designation. Compare it with a flat belt, and list
    the steps in selecting a V-belt drive.
  marks: 5
  outcome: CO4
  level: L2
  answer: |
    A V-belt is an endless belt of trapezoidal section, with 40° between its sides. **Cords** near the pitch line carry
    the tension. They are moulded in **rubber**, inside a **fabric cover** that resists wear. The belt grips by wedging
    against the sides of the groove, and must clear the bottom.

    IS 2494 has five **sections**, from A (13 × 8 mm) to E (38 × 23 mm). A belt is **designated** by its section and
    nominal inside length: A 914 is of section A, and 914 mm long inside.

    **Merits over a flat belt.** Wedging gives more power for the same tension, with little slip. The drive is compact,
    allows a high speed ratio, and runs quietly since there is no joint.

    **Drawbacks.** It does not suit long centre distances. The pulleys cost more, and the belts of a set must be
    matched and replaced together.

    **Selection.**

    1. Multiply the power by the service factor, and choose the section for this design power.
    2. Choose the smaller pulley, at not less than the section's minimum. The speed ratio gives the larger.
    3. Find the pitch length, take a standard one, and correct the centre distance.
    4. Find the power per belt: from the tensions, or from the maker's rating corrected for arc of contact and length.
    5. Divide the design power by the power per belt, and round up to get the number of belts.
  figure: v-belt-construction
  scheme: {Sketch: 1, Construction and designation: 1.5, Comparison: 1, Steps of selection: 1.5}

- id: v-belt-tension-ratio
  title: Ratio of tensions in a V-belt
  question: With a sketch of the forces, derive the ratio of the driving tensions in a V-belt.
  marks: 5
  outcome: CO4
  level: L2
  answer: |
    Let $\beta$ be the included angle of the groove, $\theta$ the angle of wrap and $\mu$ the coefficient of friction.
    Consider an element of the belt that subtends $\delta\theta$, and is on the point of slipping. The tensions at its
    ends are $T$ and $T + \delta T$.

    **In the groove.** Each side presses on the element with a normal reaction $R_N$. Their resultant is radial:
    $$R = 2R_N \sin(\beta/2)$$
    Friction acts on both sides, so the frictional force is $2\mu R_N = \mu R/\sin(\beta/2)$.

    **Resolving radially,** with $\sin(\delta\theta/2) \approx \delta\theta/2$, and neglecting $\delta T\,\delta\theta$:
    $$R = (T + \delta T)\sin\frac{\delta\theta}{2} + T\sin\frac{\delta\theta}{2} = T\,\delta\theta$$

    **Resolving tangentially,** with $\cos(\delta\theta/2) \approx 1$:
    $$\delta T = 2\mu R_N = \frac{\mu T\,\delta\theta}{\sin(\beta/2)}$$

    **Integrating** from the slack side, $T_2$, to the tight side, $T_1$:
    $$\int_{T_2}^{T_1}\frac{dT}{T} = \frac{\mu}{\sin(\beta/2)}\int_0^\theta d\theta
    \qquad\text{so}\qquad \frac{T_1}{T_2} = e^{\mu\theta/\sin(\beta/2)}$$

    Here $\theta$ is in radians. The groove in effect raises $\mu$ to $\mu/\sin(\beta/2)$, which is about $3\mu$ for a
    groove of 38°. Where the groove angle is written $2\beta$, the ratio is $e^{\mu\theta/\sin\beta}$.
  figure: v-belt-forces
  scheme: {Sketch: 1, Reaction and friction in the groove: 1, Equilibrium of the element: 2, Integration and result: 1}

- id: greatest-belt-power
  title: Maximum power of a belt
  question: >
    Explain centrifugal tension and initial tension, and derive the belt speed for maximum power. Distinguish slip from
    creep.
  marks: 5
  outcome: CO4
  level: L2
  answer: |
    **Centrifugal tension.** A belt of mass $m$ per metre, running round a pulley at a speed $v$, needs a tension
    $T_c = mv^2$ to hold it in its curved path. This adds to both sides and transmits no power. The maximum tension is
    $T_{\max} = T_1 + T_c$.

    **Initial tension.** The belt is fitted with a tension $T_0$, so that it grips. In running, one side gains as much
    as the other loses, so $T_0 = (T_1 + T_2 + 2T_c)/2$.

    **Maximum power.** Let $k = T_1/T_2$, which is fixed by the friction and the wrap. Then
    $$P = (T_1 - T_2)\,v = T_1\left(1 - \frac{1}{k}\right)v = \left(1 - \frac{1}{k}\right)(T_{\max}\,v - mv^3)$$
    For a maximum $dP/dv = 0$, so $T_{\max} - 3mv^2 = 0$. Hence
    $$T_c = \frac{T_{\max}}{3} \qquad\text{and}\qquad v = \sqrt{\frac{T_{\max}}{3m}}$$

    **Slip** is the sliding of the whole belt over a pulley, when the grip is too small for the load. **Creep** is the
    slight relative motion that occurs as the belt stretches and contracts between its slack and tight sides. Both lower
    the driven speed. Enough tension prevents slip, but an elastic belt under load always creeps.
  scheme: {Centrifugal tension: 1, Initial tension: 0.5, Derivation: 2.5, Slip and creep: 1}

- id: roller-chains
  title: Roller chains
  question: >
    Describe a roller chain with a sketch, and name the other power chains. State the merits of a chain over a belt, how
    it fails, and how it is lubricated.
  marks: 5
  outcome: CO4
  level: L2
  answer: |
    A **roller chain** has alternate inner and outer links. Two **bushes** are pressed into each pair of inner plates,
    and two **pins** into each pair of outer plates. A pin swivels in its bush. A **roller** turns freely on the bush,
    and rolls on to the sprocket's tooth, which lessens wear. The **pitch** is the distance between adjacent pins.

    A **bush chain** has no rollers; it is cheaper, but wears faster. A **silent chain** is built of toothed plates, and
    runs quietly at high speeds.

    **Merits.** There is no slip, so the mean speed ratio is constant. The drive is compact, and up to 98 % efficient.
    It needs no initial tension, so the shafts carry less load, and it withstands heat and oil. But it is noisier than a
    belt, and needs accurate alignment and lubrication.

    **Failures.**

    - Wear of the pins and bushes lengthens the pitch, until the chain rides up the teeth.
    - The link plates fail by fatigue, which limits the power at low speeds.
    - The rollers and bushes crack under repeated impact at high speeds.
    - The pins gall in their bushes if the oil film breaks down.

    **Lubrication.** The oil must reach the pins. As the speed rises, it is applied by brush, by drip, by an oil bath, and
    by a pumped jet.
  figure: roller-chain
  scheme: {Sketch: 1, Construction and kinds: 1.5, Merits: 1, Failures: 1, Lubrication: 0.5}

- id: polygonal-effect
  title: Polygonal effect in a chain
  question: >
    With a sketch, explain the polygonal effect, and derive the variation in the speed of a chain. Why should a sprocket have a
    large, odd number of teeth, and the chain an even number of links?
  marks: 5
  outcome: CO4
  level: L2
  answer: |
    The links are rigid, so a chain lies on its sprocket as a polygon. As the sprocket turns, the straight run rises
    and falls, and its speed varies although the sprocket's is constant. This is the **polygonal effect**, or chordal
    action.

    Let the sprocket have $z$ teeth and a pitch diameter $D$, and turn at $N$ rpm. One link subtends $\alpha = 360°/z$.

    With a roller at the top, the chain is at $D/2$ from the centre. After a turn of $\alpha/2$, it is at only
    $(D/2)\cos(\alpha/2)$. So
    $$v_{\max} = \frac{\pi D N}{60} \qquad v_{\min} = \frac{\pi D N}{60}\cos\frac{\alpha}{2}$$
    $$\frac{v_{\max} - v_{\min}}{v_{\max}} = 1 - \cos\frac{180°}{z}$$

    - **Many teeth.** The variation is 4.1 % with 11 teeth, 1.7 % with 17 and 0.8 % with 25. So the smaller sprocket
      has at least 17 teeth for smooth running.
    - **Even links.** Inner and outer links alternate, so an odd number needs a cranked link, which is weaker.
    - **Odd teeth.** With even links, a tooth then meets inner and outer links in turn, and the wear is spread evenly.
  figure: polygonal-effect
  scheme: {Sketch: 1, The effect: 0.5, Derivation: 2, Numbers of teeth and links: 1.5}

- id: wire-rope-construction
  title: Construction of a wire rope
  question: Sketch the section of a 6 × 19 wire rope. Explain its designation and lay, and give its uses.
  marks: 2
  outcome: CO4
  level: L1
  answer: |
    A **6 × 19** rope has 6 strands, each of 19 steel wires, laid round a **core**. A fibre core cushions the strands and
    holds lubricant; a steel core resists heat and crushing.

    In **regular lay** the wires and strands are twisted in opposite directions, so the rope resists untwisting. In
    **Lang's lay** they are twisted the same way; it is more flexible and wears better, but tends to spin.

    Wire ropes are used in cranes, lifts, mine hoists and ropeways.
  figure: wire-rope-section
  scheme: {Sketch: 0.5, Designation and core: 0.5, Lay: 0.5, Uses: 0.5}

- id: wire-rope-stresses
  title: Loads on a wire rope
  question: Explain the loads on a hoisting rope, and the steps in selecting one. What decides the size of the sheave?
  marks: 5
  outcome: CO4
  level: L2
  answer: |
    Let $A$ be the area of the wires, and $d$, $d_w$ and $D$ the diameters of the rope, a wire and the sheave. Each load below,
    divided by $A$, gives a stress.

    - **Direct load.** The load lifted, $W$, and the rope's own weight $w$ give $W_d = W + w$.
    - **Bending load.** On the sheave the wires have a bending stress $\sigma_b = E_r d_w/D$, which is equivalent to a load
      $W_b = \sigma_b A$. The rope's modulus $E_r$ is about 84 GPa, well below that of solid steel.
    - **Acceleration load.** An upward acceleration $a$ adds $W_a = W_d\,a/g$.
    - **Starting load.** With no slack, a sudden start applies $2W_d$. Any slack adds an impact, and the load is greater.

    **Selection.**

    1. Choose the construction for the duty: 6 × 7 for haulage, 6 × 19 for hoists, and 6 × 37 for small sheaves.
    2. Multiply $W$ by 2 to 2.5 times the required factor of safety, to get the design load. Choose the diameter whose
       breaking load $W_B$ is at least this.
    3. Choose the sheave, and find the loads above.
    4. Divide $W_B$ by the effective load: $W_d + W_b$ at uniform speed, $W_d + W_a + W_b$ during acceleration, and
       $2W_d + W_b$ at starting. If a factor of safety is too low, take a larger rope or sheave.

    **The sheave.** The bending stress varies as $1/D$, and is repeated at every pass, so a small sheave soon breaks the
    wires by fatigue. For a 6 × 19 rope, $D$ is usually about $45d$, and up to $100d$ in mine hoists.
  scheme: {The four loads: 2, Steps of selection: 2, Size of the sheave: 1}
