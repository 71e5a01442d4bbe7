- id: fastenings
  title: Permanent and temporary fastenings
  question: How does a permanent fastening differ from a temporary one? Give examples.
  marks: 2
  asked: [2022 internal 1(c)]
  outcome: CO2
  level: L1
  answer: |
    - A **permanent fastening** cannot be taken apart without destroying the fastener or harming the parts.
      Riveted, welded, brazed and soldered joints are permanent.
    - A **temporary fastening** can be taken apart and put together again with no damage. Bolts, screws, keys,
      cotters and pins make temporary joints.
  scheme: {"Permanent fastening, with examples": 1, "Temporary fastening, with examples": 1}

- id: rivet-and-riveting
  title: Rivets and riveting
  question: With a neat sketch, name the parts of a rivet and describe riveting. State the materials and uses of rivets.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    **Parts.** A rivet is a short round bar with a *head* at one end. Its body is the *shank*, and the slightly
    tapered free end is the *tail*. Its size is the diameter of the shank.

    **Riveting.** The holes are drilled, or punched and reamed, 1 to 2 mm larger than the shank. A backing bar holds
    the head while a die forms the tail into a second head, the *point*. The shank expands and fills the hole, so the
    hole diameter $d$ is used in calculations.

    - **Cold riveting** is used for soft metals, and for steel rivets up to about 10 mm.
    - In **hot riveting** the rivet is first made red hot. It contracts on cooling and clamps the plates, so this is
      used for large rivets and leak-proof joints.

    **Materials.** Tough, ductile metals: low-carbon steel, aluminium alloy, copper and brass.

    **Uses.** Bridges, roof trusses and cranes; boilers and tanks; aircraft skins, vehicle frames and brake linings.
  figure: rivet-closing
  scheme: {"Parts, with a sketch": 1.5, "Riveting and hole clearance": 1, "Hot and cold riveting": 1.5, Materials: 0.5, Uses: 0.5}

- id: rivet-heads
  title: Rivet heads
  question: Sketch any two types of rivet head, and state their uses.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    **Snap** heads are used in structures and boilers, **pan** heads in heavy work, and **flat** heads in sheet metal.
    **Countersunk** and **half countersunk** heads give a flush or nearly flush surface, as in ships. The standards
    are IS 2155 (below 12 mm), IS 1929 (12 to 48 mm) and IS 1928 (boilers).
  figure: rivet-heads
  scheme: {Any two sketches: 1, Their uses: 1}

- id: types-of-riveted-joint
  title: Types of riveted joint
  question: Classify riveted joints, and sketch the main types.
  marks: 5
  asked: [2007 1(d)]
  outcome: CO2
  level: L2
  answer: |
    **By the position of the plates**

    - In a **lap joint** one plate overlaps the other, and the rivets pass through both. They are in single shear.
      The two forces are not in line, so the joint tends to bend.
    - In a **butt joint** the plates lie edge to edge, and each is riveted to a cover plate, or *strap*. With a
      **single strap** the rivets are in single shear. With a **double strap**, one on each face, they are in double
      shear and the joint does not bend.

    **By the number of rows.** A joint with one, two or three rows is **single**, **double** or **triple riveted**.
    In a butt joint the rows are counted on one side of the butt only.

    **By the pattern.** The rivets of adjacent rows are opposite in **chain** riveting, and staggered in
    **zigzag** riveting.

    The **lozenge**, or diamond, joint connects flat ties by rows of 1, 2, 3… rivets. Only one hole weakens the tie
    where it carries the whole load, so the efficiency is high.
  figure: riveted-joint-types
  scheme: {Lap joint: 1, Butt joints: 1, Rows and pattern: 1, Lozenge joint: 0.5, Sketches: 1.5}

- id: sketch-double-riveted-butt
  title: Double riveted butt joint
  question: Sketch two views of a double riveted butt joint with two straps.
  marks: 2
  asked: [2009 1(a)]
  outcome: CO2
  level: L1
  answer: |
    The plates butt between two straps. Each plate is held by two rows of rivets, which are in double shear. The usual
    proportions, in mm, are $d = 6\sqrt{t}$, $m = 1.5d$, $t_1 = 0.625t$ and $p_b = 0.33p + 0.67d$.
  figure: riveted-joint
  scheme: {Section: 1, Plan: 1}

- id: pitch-and-back-pitch
  title: Pitch and back pitch
  question: Define the pitch and the back pitch of a riveted joint.
  marks: 2
  asked: [2022 internal 1(d)]
  outcome: CO2
  level: L1
  answer: |
    - The **pitch** $p$ is the distance between the centres of two consecutive rivets in the same row.
    - The **back pitch** $p_b$ is the perpendicular distance between the centre lines of two successive rows.
  figure: rivet-terms
  scheme: {Pitch: 1, Back pitch: 1}

- id: diagonal-pitch-and-margin
  title: Diagonal pitch and margin
  question: What are the diagonal pitch and the margin of a riveted joint? Give their usual proportions.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    - The **diagonal pitch** $p_d$ is the distance from the centre of a rivet to that of the nearest rivet in the next
      row of a zigzag joint: $p_d = \sqrt{p_b^2 + (p/2)^2}$. It follows from the pitch $p$ and the usual back
      pitch, $p_b = 0.33p + 0.67d$.
    - The **margin** $m$ is the distance from the centre of a hole to the nearest edge of the plate. It is usually
      $1.5d$, where $d$ is the diameter of the hole.
  figure: rivet-terms
  scheme: {Diagonal pitch: 1, Margin: 1}

- id: chain-and-zigzag
  title: Chain and zigzag riveting
  question: Distinguish between chain riveting and zigzag riveting, with sketches.
  marks: 2
  asked: [2022 internal 1(e)]
  outcome: CO2
  level: L2
  answer: |
    - In **chain riveting** the rivets of each row lie directly opposite those of the next row.
    - In **zigzag riveting** the rows are staggered by half a pitch, so each rivet faces the gap between two rivets
      of the next row.
  figure: riveting-patterns
  scheme: {"Chain riveting, with its sketch": 1, "Zigzag riveting, with its sketch": 1}

- id: caulking-and-fullering
  title: Caulking and fullering
  question: Compare caulking with fullering.
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    Both make a riveted joint leak-proof, by hammering the bevelled edge of one plate against the other.

    - **Caulking** uses a narrow, blunt chisel, about 5 mm thick, which burrs down the edge. It may damage the plate.
    - **Fullering** uses a tool as thick as the plate, which presses the whole edge at once. It gives a cleaner
      finish, with less risk of damage.
  figure: caulking-and-fullering
  scheme: {Caulking: 1, Fullering: 1}

- id: riveted-joint-failures
  title: Failures of a riveted joint
  question: Explain, with sketches, the ways in which a riveted joint can fail, and give its resistance to each.
  marks: 5
  asked: [2003 3(a)]
  outcome: CO2
  level: L2
  answer: |
    Consider one pitch length $p$, with $n$ rivets in holes of diameter $d$, and plates of thickness $t$. The
    permissible stresses are $\sigma_t$ in tension, $\tau$ in shear and $\sigma_c$ in crushing.

    1. **Tearing at the edge.** The plate tears from a hole to its edge if the hole is too near it. A margin $m = 1.5d$ prevents it.
    2. **Tearing across a row.** The plate tears between the holes, where its area is $(p - d)\,t$. Its resistance is
       $P_t = (p - d)\,t\,\sigma_t$.
    3. **Shearing of the rivets.** In single shear their resistance is
       $P_s = n\,\frac{\pi}{4}d^2\,\tau$. In double shear this is doubled in theory; the Indian Boiler Regulations
       allow 1.875 times.
    4. **Crushing.** The rivet or the plate is crushed, so that the hole becomes oval and the joint loosens.
       Each rivet bears on its projected area $d\,t$, so $P_c = n\,d\,t\,\sigma_c$.
    5. **Shearing of the margin.** The rivet pushes out the strip of plate in front of it, along two planes. The
       resistance is about $2\,m\,t\,\tau$. The usual margin prevents this too.

    The joint is safe if every resistance is **greater** than the load per pitch length.
  figure: riveted-joint-failures
  scheme: {Tearing at the edge: 0.5, Tearing across a row: 1, Shearing of the rivets: 1, Crushing: 1, Shearing of the margin: 0.5, Sketches: 1}

- id: riveted-joint-efficiency
  title: Strength and efficiency
  question: Explain the strength and the efficiency of a riveted joint.
  marks: 5
  asked: ["2007", "2009", 2012 6(b), 2019 summer 6(b)]
  outcome: CO2
  level: L2
  answer: |
    The **strength** of a joint is the maximum load that it can transmit without failure. For a continuous joint it is
    found per pitch length $p$. With $n$ rivets in that length, holes of diameter $d$ and plates
    of thickness $t$, the resistances are

    $$\begin{aligned}
    P_t &= (p - d)\,t\,\sigma_t && \text{to tearing of the plate} \\
    P_s &= n\,\frac{\pi}{4}d^2\,\tau && \text{to shearing of the rivets} \\
    P_c &= n\,d\,t\,\sigma_c && \text{to crushing}
    \end{aligned}$$

    In double shear, $P_s$ is multiplied by 1.875 (in theory 2). The strength $P_j$ is the minimum of the three.

    The **efficiency** is the ratio of the strength of the joint to that of the solid plate, which is $p\,t\,\sigma_t$:

    $$\eta = \frac{\min(P_t, P_s, P_c)}{p\,t\,\sigma_t}$$

    It cannot exceed the tearing efficiency, $(p - d)/p$. It is about 55 % for a single riveted lap joint, and about
    85 % for a triple riveted double strap butt joint.
  scheme: {Meaning of strength: 1, The three resistances: 1.5, Strength of the solid plate: 0.5, Efficiency and its formula: 2}

- id: riveting-pros-and-cons
  title: Riveting compared with welding
  question: What are the advantages and the disadvantages of riveted joints, compared with welded ones?
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    **Advantages**

    1. The plates are not melted, so they hardly warp, and keep their heat treatment.
    2. Rivets can join metals that weld badly, two different metals, or a metal and a non-metal.
    3. The joint withstands vibration and shock well, and a crack in one plate does not spread to the next.
    4. It can be inspected by eye and by tapping, while a weld may need X-rays or ultrasound.
    5. The rivets can be drilled out with little harm to the parts.

    **Disadvantages**

    1. The holes weaken the plate, so the efficiency is low. That of a good butt weld is near 100 %.
    2. The holes also concentrate stress, and fatigue cracks can start at them.
    3. Overlaps, straps and heads add weight, and leave an uneven surface.
    4. Marking out, drilling and closing are slow, noisy and costly.
    5. The joint leaks unless it is caulked or fullered.
  scheme: {"Five advantages, half a mark each": 2.5, "Five disadvantages, half a mark each": 2.5}

- id: boiler-joint-assumptions
  title: Assumptions for boiler joints
  question: State the assumptions made in designing the riveted joints of a pressure vessel.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    1. The rivets share the load equally, and do not bend.
    2. The tensile, shear and crushing stresses are uniformly distributed.
    3. Each driven rivet fills its hole.
    4. Friction between the plates is neglected.
  scheme: {"Any four, half a mark each": 2}

- id: boiler-longitudinal-procedure
  title: Design of a longitudinal joint
  question: Why is the longitudinal joint of a boiler a butt joint? Give its design procedure.
  marks: 7
  outcome: CO2
  level: L2
  answer: |
    The longitudinal joint carries the hoop stress, which is twice the longitudinal stress, so it must be the stronger
    joint. A double strap butt joint puts the rivets in double shear. It also keeps the shell circular, whereas a lap
    joint would bend.

    For a shell of inside diameter $D$ under a pressure $p_i$, with lengths in mm:

    1. **Plate.** Assume an efficiency $\eta_l$. With 1 mm added for corrosion,
       $t = \dfrac{p_i D}{2\sigma_t\eta_l} + 1$, but not less than 7 mm.
    2. **Rivets.** By Unwin's formula $d = 6\sqrt{t}$. If $t$ is under 8 mm, equate shearing to crushing instead, and
       keep $d \ge t$. Take the next standard hole.
    3. **Pitch.** With $n$ rivets in a pitch, equate tearing to shearing:
       $(p - d)\,t\,\sigma_t = 1.875\,n\,\frac{\pi}{4}d^2\,\tau$. Keep $p$ at least $2d$, to form the heads,
       and at most $p_{\max} = C\,t + 41.28$, to prevent leaks. $C$ is from the Indian Boiler Regulations.
    4. **Back pitch.** $p_b = 0.33p + 0.67d$ for zigzag riveting, and $2d$ for chain riveting. If alternate rivets
       of a zigzag outer row are omitted, that row is $0.2p + 1.15d$ from the next, and the inner rows are
       $0.165p + 0.67d$ apart.
    5. **Straps.** Equal straps are $t_1 = 0.625t$ thick, multiplied by $(p - d)/(p - 2d)$ if alternate outer rivets are
       omitted. Unequal ones are $0.75t$ (wide, inside) and $0.625t$ (narrow, outside). None is under 10 mm.
    6. **Margin.** $m = 1.5d$.
    7. **Efficiency.** Divide the minimum resistance per pitch length by $p\,t\,\sigma_t$. The result must be at least
       $\eta_l$; if it is not, add a row or thicken the shell.
  figure: boiler-seams
  scheme: {Why a butt joint: 1, Plate: 1, Rivets: 1, Pitch and its limits: 1.5, "Back pitch, straps and margin": 1.5, Efficiency: 1}

- id: boiler-circumferential-procedure
  title: Design of a circumferential joint
  question: Give the design procedure for the circumferential joint of a boiler.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    This joint connects one ring of the shell to the next. It carries the longitudinal stress, half the hoop stress, so a
    lap joint is enough. The shell has an inside diameter $D$, under a pressure $p_i$.

    1. **Plate and rivets.** The thickness $t$ and the hole $d$ are those found for the longitudinal joint.
    2. **Number of rivets.** All $n$ rivets, in single shear, resist the steam load on the end plate:
       $n\,\frac{\pi}{4}d^2\,\tau = \frac{\pi}{4}D^2 p_i$, so $n = \left(\dfrac{D}{d}\right)^2 \dfrac{p_i}{\tau}$.
    3. **Pitch.** Choose the efficiency $\eta_c$, which must be at least half that of the longitudinal joint.
       From $\eta_c = (p - d)/p$, the pitch is $p = d/(1 - \eta_c)$.
    4. **Rows.** One row holds $n_1 = \pi(D + t)/p$ rivets, so $i = n/n_1$ rows are needed, rounded up. If the number
       of rows is fixed beforehand, these two relations give $n_1$ and $p$ instead.
    5. **Limits.** Check that $p$ is at least $2d$, and at most $C\,t + 41.28$ mm, with $C$ from the Indian Boiler
       Regulations.
    6. **Back pitch and margin.** $p_b = 0.33p + 0.67d$ for zigzag riveting, or $2d$ for chain riveting; $m = 1.5d$.
    7. **Overlap.** The plates overlap by $l = (i - 1)\,p_b + 2m$.
  scheme: {Plate and rivets: 0.5, Number of rivets: 1.5, Pitch and its limits: 1, Rows: 1, "Back pitch, margin and overlap": 1}

- id: eccentric-rivet-group
  title: Eccentrically loaded rivets
  question: >
    A group of equal rivets carries an eccentric load in its own plane. With a sketch, derive the primary, secondary
    and resultant shear loads on a rivet.
  marks: 5
  outcome: CO2
  level: L3
  answer: |
    Let $n$ rivets have their centre of gravity at $G$, where $x_G = \Sigma x/n$ and $y_G = \Sigma y/n$, and let the load $P$
    pass at a distance $e$ from it. The load is equivalent to a force $P$ through $G$ together with a moment $Pe$.

    **Primary shear.** The rivets share the force through $G$ equally, each in the direction of the load:
    $F_1 = P/n$.

    **Secondary shear.** The moment tends to turn the plate, taken as rigid, about $G$. A rivet at a radius $r$ is
    loaded perpendicular to that radius and in proportion to it, so its force is $F_2 = c\,r$, with one constant
    $c$ for all. The moments of these forces add up to $Pe$:

    $$Pe = \Sigma (F_2\,r) = c\,\Sigma r^2, \qquad \text{so} \qquad F_2 = \frac{P\,e\,r}{\Sigma r^2}$$

    **Resultant.** If $\theta$ is the angle between $F_1$ and $F_2$, the parallelogram of forces gives

    $$F = \sqrt{F_1^2 + F_2^2 + 2F_1F_2\cos\theta}$$

    It is maximum where $r$ is large and $\theta$ is small. That rivet, in single shear, governs the diameter:
    $F_{\max} = \frac{\pi}{4}d^2\,\tau$.
  figure: fastener-group
  scheme: {Sketch and equivalent loading: 1, Primary shear: 1, Secondary shear: 2, Resultant: 1}
