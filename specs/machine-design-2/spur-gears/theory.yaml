- id: gear-drives-and-their-kinds
  title: Kinds of gear drive
  question: >
    Classify gears by the position of their shafts, with sketches. Which factors decide the choice? Compare gear
    drives with belt and chain drives.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    - **Parallel shafts:** spur, helical and herringbone gears. A rack is a gear of infinite radius.
    - **Intersecting shafts:** straight and spiral bevel gears.
    - **Shafts that are neither parallel nor intersecting:** worm and wheel, hypoid gears, and crossed helical gears.

    **The choice** depends on the layout of the shafts, the speed ratio, the speed, the power and the cost. Spur gears
    are the cheapest, and suit moderate speeds and ratios up to about 6. Helical gears suit high speed and power, and
    are quieter. A worm gives a ratio of up to about 100 in one stage, at a lower efficiency.

    **Compared with belts and chains**, gears keep an exactly constant velocity ratio, are compact and efficient, and carry
    large power even at low speed. But they cost more, need accurate alignment and lubrication, do not absorb shock,
    and do not suit a long centre distance.
  figure: gear-kinds
  scheme: {Classification: 1.5, Sketches: 1.5, Choice: 1, Merits and drawbacks: 1}

- id: gear-terms
  title: Terms of a spur gear
  question: >
    With a sketch, define pitch circle, module, circular pitch, addendum, dedendum, clearance, backlash and pressure
    angle.
  marks: 5
  outcome: CO1
  level: L1
  answer: |
    - The **pitch circle** is the imaginary circle which, by pure rolling, would give the same motion as the gear. Its
      diameter $d$ specifies the gear. The pitch circles of a pair touch at the pitch point.
    - The **module** is the pitch diameter, in mm, divided by the number of teeth: $m = d/z$. Gears in mesh have the
      same module.
    - The **circular pitch** is the distance along the pitch circle from a point on one tooth to the corresponding
      point on the next: $p = \pi d/z = \pi m$.
    - The **addendum** is the radial height of the tooth above the pitch circle: $m$ for full-depth teeth.
    - The **dedendum** is its radial depth below the pitch circle: $1.25m$.
    - The **clearance** is the radial gap between the tip of a tooth and the root of the mating gear: $0.25m$.
    - **Backlash** is the amount by which the tooth space exceeds the thickness of the mating tooth, on the pitch
      circle. It prevents jamming from errors and thermal expansion.
    - The **pressure angle** $\phi$ lies between the common normal to the teeth in contact (the line of action) and the
      common tangent to the pitch circles. It is usually 20°.
  figure: [gear-tooth-terms, gear-teeth-in-mesh]
  scheme: {Sketch: 1, "Pitch circle, module and circular pitch": 1.5, "Addendum, dedendum and clearance": 1.5, Backlash and pressure angle: 1}

- id: law-of-gearing
  title: Law of gearing
  question: State the law of gearing, and prove it with a sketch. Compare involute and cycloidal teeth.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Law.** For a constant velocity ratio, the common normal to the teeth at their point of contact must always pass
    through a fixed point on the line of centres, the pitch point.

    **Proof.** Let the teeth touch at $K$, and let their common normal cut $O_1O_2$ at $P$. Draw $O_1M$ and $O_2N$
    perpendicular to the normal. As a point of gear 1, $K$ has the velocity $v_1 = \omega_1 \cdot O_1K$, perpendicular
    to $O_1K$. As a point of gear 2, it has $v_2 = \omega_2 \cdot O_2K$, perpendicular to $O_2K$. The teeth neither
    separate nor penetrate, so the components along the normal are equal:

    $$v_1\cos\alpha = v_2\cos\beta$$

    Now $\cos\alpha = O_1M/O_1K$ and $\cos\beta = O_2N/O_2K$, so $\omega_1 \cdot O_1M = \omega_2 \cdot O_2N$. The
    triangles $O_1MP$ and $O_2NP$ are similar, and therefore

    $$\frac{\omega_1}{\omega_2} = \frac{O_2N}{O_1M} = \frac{O_2P}{O_1P}$$

    The centres are fixed, so the ratio is constant only if $P$ is fixed. Two profiles that satisfy the law are compared
    below.

    | | Involute | Cycloidal |
    |---|---|---|
    | Pressure angle | Constant | Varies; zero at the pitch point |
    | Centre distance | May vary slightly | Must be exact |
    | Manufacture | Easy: one curve | Difficult: two curves |
    | Interference | Occurs with few teeth | Does not occur |
    | Wear | More: convex on convex | Less: convex on concave |
  figure: law-of-gearing
  scheme: {Statement: 1, Sketch: 1, Proof: 2, Involute and cycloidal teeth: 1}

- id: interference-and-tooth-systems
  title: Interference and tooth systems
  question: >
    What are interference and undercutting, and how are they avoided? Give the minimum number of teeth on a pinion, and
    compare full-depth and stub teeth.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    An involute exists only outside its base circle. If the pinion has too few teeth, the tip of the gear's tooth meets
    the pinion's flank inside that circle, and digs into it. This is **interference**. A generating cutter removes the
    interfering metal from the flank. This **undercutting** weakens the root, and shortens the contact.

    **Remedies:** more teeth on the pinion; a larger pressure angle; stub teeth; a longer addendum on the pinion with a
    shorter one on the gear (profile shift); or a slightly larger centre distance.

    Interference is worst with a rack. For a rack of addendum $h_a$, the pinion's **minimum number of
    teeth** is

    $$z_{\min} = \frac{2h_a}{m\sin^2\phi}$$

    | System | Addendum | Dedendum | $z_{\min}$ |
    |---|---|---|---|
    | 14.5° full depth | $m$ | $1.25m$ | 32 |
    | 20° full depth | $m$ | $1.25m$ | 17.1, say 18 |
    | 20° stub | $0.8m$ | $m$ | 14 |

    **Stub teeth** are shorter, so they are stronger in bending, and interfere less. **Full-depth teeth** have a greater
    contact ratio, so they run more smoothly and quietly.
  scheme: {Interference and undercutting: 1.5, Remedies: 1, Minimum number of teeth: 1.5, Full-depth and stub teeth: 1}

- id: gear-failures-and-materials
  title: Tooth failures and gear materials
  question: Explain how gear teeth fail, with the remedy for each failure. Name the usual gear materials.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    - **Breakage.** Repeated bending, or an overload, cracks the tooth at its root. Choose the module and face width so
      that the endurance strength in bending exceeds the dynamic load, and use a generous fillet.
    - **Pitting.** Repeated contact stress above the surface endurance limit forms small pits near the pitch line.
      Harden the surface, so that the wear strength exceeds the dynamic load.
    - **Scoring.** High pressure and sliding speed overheat the oil film and break it, and the surfaces weld and tear.
      Use an extreme-pressure oil, cool it, and finish the teeth well.
    - **Abrasive wear.** Dust, rust or metal particles scratch the teeth. Enclose the gears, filter the oil, and use a
      harder surface.
    - **Corrosive wear.** Water, acids or active additives in the oil attack the surface. Seal the housing, choose
      suitable additives, and change the oil regularly.

    **Materials.** Grey cast iron is cheap, wears well and damps noise, but is weak. Plain carbon steels (40C8, 50C4)
    suit medium duty, and case-hardened alloy steels heavy duty. Phosphor bronze is used for worm wheels, and nylon or
    laminated phenolic for light, quiet drives. The pinion is made the harder, since each of its teeth meshes more often.
  scheme: {Breakage and pitting: 1.5, "Scoring, abrasive and corrosive wear": 2, Materials: 1.5}

- id: lewis-equation
  title: The Lewis equation
  question: >
    Stating the assumptions, derive the Lewis equation for the beam strength of a spur gear tooth, with a sketch. What
    is the form factor, and how is the weaker of the two gears found?
  marks: 7
  outcome: CO1
  level: L3
  answer: |
    **Assumptions.** The tooth is a cantilever. One pair of teeth carries the whole load, at the tip. The load is static,
    and uniform across the face width $b$. The radial component, friction and stress concentration are neglected.

    **Derivation.** Move the normal force $P_n$ along its line to $A$, on the centre line of the tooth, and resolve it.
    The tangential component $P_t$ bends the tooth. A parabola with its vertex at $A$ is a beam of uniform strength.
    Draw the one that touches the fillets, at $B$ and $C$. The tooth is thicker than this beam everywhere else, so $BC$,
    of thickness $t$ and at a depth $h$ below $A$, is the critical section. There,

    $$M = P_t h, \qquad Z = \frac{bt^2}{6}, \qquad \sigma_b = \frac{M}{Z} = \frac{6P_t h}{bt^2}$$

    The **beam strength** $S_b$ is the value of $P_t$ at which $\sigma_b$ reaches the permissible static stress $\sigma$.
    Multiplying and dividing by the module $m$,

    $$S_b = \frac{\sigma b t^2}{6h} = \sigma b m\left(\frac{t^2}{6hm}\right) = \sigma\, b\, m\, Y$$

    **Form factor.** $Y = t^2/(6hm)$ is the Lewis form factor. Both $t$ and $h$ are proportional to $m$, so $Y$ depends
    on the shape of the tooth and not on its size: that is, on the tooth system and the number of teeth $z$. Some books
    use the circular pitch, and write $S_b = \sigma\, b\, \pi m\, y$. So $Y = \pi y$, and the two must not be confused.
    For 20° full-depth teeth,

    $$y = 0.154 - \frac{0.912}{z}$$

    **The weaker member.** Both gears have the same $b$ and $m$, so the one with the smaller product $\sigma Y$ is the
    weaker, and the design is based on it. If they are of the same material it is the pinion, which has the smaller $Y$.
  figure: lewis-tooth
  scheme: {Assumptions: 1, Sketch: 1.5, Derivation: 2.5, Form factor: 1, The weaker member: 1}

- id: dynamic-tooth-load
  title: Dynamic tooth load
  question: >
    What causes the dynamic load on gear teeth? Explain the service factor and the velocity factor, and give
    Buckingham's equation with the meaning of its terms.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Causes.** Errors of profile and spacing, run-out, misalignment and the deflection of the teeth make the gears
    accelerate and decelerate at each engagement. The inertia of the rotating masses then adds an impact load, which
    grows with the pitch-line velocity $v$.

    The **service factor** $K_s$ is the ratio of the maximum torque to the rated torque. It allows for shock from the
    prime mover and the driven machine, and lies between 1 and about 2. The tangential load is $P_t = 2T/d_p$, where $T$
    is $K_s$ times the rated torque.

    The **velocity factor** $C_v$ gives a first estimate of the effective load, $P_{\mathrm{eff}} = P_t/C_v$. With $v$ in
    m/s, it is $3/(3 + v)$ for ordinary cut teeth, $6/(6 + v)$ for accurately cut teeth, and $5.6/(5.6 + \sqrt{v})$ for
    precision teeth.

    **Buckingham's equation** checks the design once its sizes are known. In N, mm and m/s,

    $$P_d = P_t + \frac{21v\,(bC + P_t)}{21v + \sqrt{bC + P_t}}, \qquad C = \frac{ke}{1/E_p + 1/E_g}$$

    The second term of the dynamic load $P_d$ is the **incremental load**. Here $b$ is the face width, $C$ the deformation
    factor in N/mm, $e$ the error in action between the teeth, and $E_p$ and $E_g$ the moduli of elasticity of the
    pinion and the gear. The constant $k$ is 0.107 for 14.5° full-depth, 0.111 for 20° full-depth and 0.115 for 20° stub
    teeth.
  scheme: {Causes: 1, Service factor: 1, Velocity factor: 1, Buckingham's equation and its terms: 2}

- id: wear-strength-of-gears
  title: Wear strength of gear teeth
  question: >
    What is the wear strength of a gear tooth? Obtain Buckingham's equation for it, explain the ratio factor and the
    load-stress factor, and show how hardness affects it.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    The **wear strength** $S_w$ is the maximum tangential load that the teeth can carry without pitting. It must exceed
    the dynamic load. Buckingham treats the teeth at the pitch point as two cylinders of length $b$, with radii
    $r_1 = \frac{1}{2}d_p\sin\phi$ and $r_2 = \frac{1}{2}d_g\sin\phi$. By Hertz's equation, their contact stress under a
    normal load $P$ is given by

    $$\sigma_c^2 = \frac{0.35\,P\,(1/r_1 + 1/r_2)}{b\,(1/E_p + 1/E_g)}, \qquad
    \frac{1}{r_1} + \frac{1}{r_2} = \frac{4}{d_p Q\sin\phi}$$

    He takes $P$ as equal to the tangential load. When $\sigma_c$ reaches the surface endurance limit $\sigma_{es}$,

    $$S_w = d_p\, b\, Q\, K, \qquad Q = \frac{2z_g}{z_g + z_p}, \qquad
    K = \frac{\sigma_{es}^2\sin\phi}{1.4}\left(\frac{1}{E_p} + \frac{1}{E_g}\right)$$

    - The **ratio factor** $Q$ allows for the relative curvature of the teeth. For an internal gear its denominator is
      $z_g - z_p$.
    - The **load-stress factor** $K$, in N/mm², depends on the two materials and the pressure angle.
    - **Hardness** sets the surface endurance limit. For steel, $\sigma_{es} = 2.8\,\mathrm{BHN} - 70$ in N/mm², and for
      a steel pair with 20° teeth $K$ is about $0.16\,(\mathrm{BHN}/100)^2$. So doubling the hardness gives about four
      times the wear strength, with no change in size.
  scheme: {Definition: 0.5, Wear equation: 2, Ratio and load-stress factors: 1.5, Hardness: 1}
