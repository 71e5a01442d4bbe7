- id: fastenings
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
  question: Name the parts of a rivet and describe how it is closed. Of what are rivets made, and where are they used?
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    **Parts.** A rivet is a short round bar with a *head* at one end. Its body is the *shank*, and the slightly
    tapered free end is the *tail*. Its size is the diameter of the shank.

    **Closing.** The plates are drilled together, or punched and then reamed. The hole is 1 to 2 mm larger than the
    shank, so that the rivet enters easily. A backing bar holds the head while a die, driven by hammer or press,
    forms the tail into a second head, the *point*. The shank swells and fills the hole, which is why the hole's
    diameter $d$ is used in calculations.

    - In **cold riveting** the rivet is closed as it is. This suits soft metals, and steel rivets up to about 10 mm.
    - In **hot riveting** it is first made red hot. It shrinks as it cools and clamps the plates together, so this
      suits large rivets and joints that must not leak.

    **Materials.** The metal must be tough and ductile. Low-carbon steel is usual; aluminium alloy, copper and brass
    are used for lightness or against corrosion.

    **Uses.** Bridges, roof trusses and cranes; boilers and tanks; aircraft skins, vehicle frames and brake linings.
  figure: rivet-closing
  scheme: {"Parts, with a sketch": 1.5, "Closing and hole clearance": 1, "Hot and cold riveting": 1.5, Materials: 0.5, Uses: 0.5}

- id: rivet-heads
  question: Sketch the common rivet heads, and say where each is used.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    - **Snap:** the usual head for structures and boilers.
    - **Pan:** very strong, but harder to form; used in heavy work.
    - **Flat:** for thin sheet and light work.
    - **Countersunk:** where the surface must be flush, as on a hull or an aircraft's skin.
    - **Half countersunk:** nearly flush, and stronger than the countersunk head.

    IS 2155 covers general-purpose rivets below 12 mm, IS 1929 those from 12 to 48 mm, and IS 1928 boiler rivets.
  figure: rivet-heads
  scheme: {Sketches: 1, Uses: 1}

- id: types-of-riveted-joint
  question: Classify riveted joints, and sketch the main kinds.
  marks: 5
  asked: [2007 1(d)]
  outcome: CO2
  level: L2
  answer: |
    **By the way the plates meet**

    - In a **lap joint** one plate overlaps the other, and the rivets pass through both. They are in single shear.
      The two pulls are out of line, so the joint tends to bend.
    - In a **butt joint** the plates lie edge to edge, and each is riveted to a cover plate, or *strap*. With a
      **single strap** the rivets are in single shear. With a **double strap**, one on each face, they are in double
      shear and the joint does not bend.

    **By the number of rows.** A joint is **single**, **double** or **triple riveted** as it has one, two or three rows.
    In a butt joint the rows are counted on one side of the butt only.

    **By the pattern.** The rivets of neighbouring rows are opposite in **chain** riveting, and staggered in
    **zigzag** riveting.

    The **lozenge**, or diamond, joint splices a flat tie with rows of 1, 2, 3… rivets. The bar loses only one hole
    where it carries the whole load, so the efficiency is high.
  figure: riveted-joint-types
  scheme: {Lap joint: 1, Butt joints: 1, Rows and pattern: 1, Lozenge joint: 0.5, Sketches: 1.5}

- id: sketch-double-riveted-butt
  question: Sketch two views of a double riveted butt joint with two straps.
  marks: 2
  asked: [2009 1(a)]
  outcome: CO2
  level: L1
  answer: |
    The plates meet edge to edge between two straps. Each plate is held by two rows of rivets, so there are four rows
    in all, and every rivet is in double shear. For plates of thickness $t$, in mm, the usual sizes are: hole
    $d = 6\sqrt{t}$, margin $m = 1.5d$ and straps $t_1 = 0.625t$. With zigzag rows at a pitch $p$, the back pitch is
    $p_b = 0.33p + 0.67d$.
  figure: riveted-joint
  scheme: {Section: 1, Plan: 1}

- id: pitch-and-back-pitch
  question: Define the pitch and the back pitch of a riveted joint.
  marks: 2
  asked: [2022 internal 1(d)]
  outcome: CO2
  level: L1
  answer: |
    - The **pitch** $p$ is the distance between the centres of two neighbouring rivets in the same row, measured
      along the seam.
    - The **back pitch** $p_b$ is the distance between the centre lines of two neighbouring rows, measured at right
      angles to the seam.
  figure: rivet-terms
  scheme: {Pitch: 1, Back pitch: 1}

- id: diagonal-pitch-and-margin
  question: What are the diagonal pitch and the margin of a riveted joint? Give their usual proportions.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    - The **diagonal pitch** $p_d$ is the distance from the centre of a rivet to that of the nearest rivet in the next
      row of a zigzag joint: $p_d = \sqrt{p_b^2 + (p/2)^2}$. It is usually at least $(2p + d)/3$, so that the plate
      does not tear along the zigzag.
    - The **margin** $m$ is the distance from the centre of a hole to the nearest edge of the plate. It is usually
      $1.5d$, where $d$ is the diameter of the hole.
  figure: rivet-terms
  scheme: {Diagonal pitch: 1, Margin: 1}

- id: chain-and-zigzag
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
  question: Compare caulking with fullering.
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    Both make a riveted seam leak-proof, by hammering the bevelled edge of one plate tight against the other.

    - **Caulking** uses a narrow, blunt chisel, about 5 mm thick, which burrs down only the foot of the edge. Rivet
      heads are sealed in the same way. Careless caulking can groove the plate below, or spring the seam open.
    - **Fullering** uses a tool as thick as the plate, which presses the whole edge at once. It leaves a cleaner
      finish, with less risk of damage.
  figure: caulking-and-fullering
  scheme: {Caulking: 1, Fullering: 1}

- id: riveted-joint-failures
  question: Explain, with sketches, the ways in which a riveted joint can fail, and give its resistance to each.
  marks: 5
  asked: [2003 3(a)]
  outcome: CO2
  level: L2
  answer: |
    Take one pitch length $p$, with $n$ rivets in holes of diameter $d$, and plates of thickness $t$. The safe
    stresses are $\sigma_t$ in tension, $\tau$ in shear and $\sigma_c$ in crushing.

    1. **Tearing at the edge.** The plate splits from a hole to its edge if the hole is too near it. This is not
       calculated: a margin $m = 1.5d$ prevents it.
    2. **Tearing along a row.** The plate parts between the holes, where its area is $(p - d)\,t$. It resists with
       $P_t = (p - d)\,t\,\sigma_t$.
    3. **Shearing of the rivets.** The plates cut through the shanks. In single shear they resist with
       $P_s = n\,\frac{\pi}{4}d^2\,\tau$. In double shear this is doubled in theory; the Indian Boiler Regulations
       allow 1.875 times.
    4. **Crushing.** The rivet or the plate yields where they bear, so the hole turns oval and the joint loosens.
       Each rivet bears on its projected area $d\,t$, so $P_c = n\,d\,t\,\sigma_c$.
    5. **Shearing of the margin.** The rivet pushes out the strip of plate in front of it, along two planes. Each
       strip resists with about $2\,m\,t\,\tau$. The usual margin prevents this too.

    A joint is safe against a mode while its resistance to that mode is **greater** than the load on one pitch
    length. As the load rises, it fails by the mode with the least resistance.
  figure: riveted-joint-failures
  scheme: {Tearing at the edge: 0.5, Tearing along a row: 1, Shearing of the rivets: 1, Crushing: 1, Shearing of the margin: 0.5, Sketches: 1}

- id: riveted-joint-efficiency
  question: What are the strength and the efficiency of a riveted joint? Show how each is found.
  marks: 5
  asked: ["2007", "2009", 2012 6(b), 2019 summer 6(b)]
  outcome: CO2
  level: L2
  answer: |
    The **strength** of a joint is the greatest load that it can carry without failing in any way. A long seam repeats
    itself, so it is worked for one pitch length $p$. With $n$ rivets in that length, holes of diameter $d$ and plates
    of thickness $t$, the resistances are

    $$\begin{aligned}
    P_t &= (p - d)\,t\,\sigma_t && \text{to tearing of the plate} \\
    P_s &= n\,k_d\,\frac{\pi}{4}d^2\,\tau && \text{to shearing of the rivets} \\
    P_c &= n\,d\,t\,\sigma_c && \text{to crushing}
    \end{aligned}$$

    where $k_d$ is 1 in single shear, and 1.875 (in theory 2) in double shear. The weakest mode comes first, so the
    strength $P_j$ is the least of the three.

    The **efficiency** is the strength of the joint as a share of the strength of the same length of solid plate,
    which is $p\,t\,\sigma_t$:

    $$\eta = \frac{\min(P_t, P_s, P_c)}{p\,t\,\sigma_t}$$

    It can never exceed $(p - d)/p$, its value when tearing governs, so it is always below 100 %. More rows and a
    second strap strengthen the rivets, which allows a wider pitch and so a higher efficiency. It rises from about
    55 % for a single riveted lap joint to about 85 % for a triple riveted butt joint with two straps.
  scheme: {Meaning of strength: 1, The three resistances: 1.5, Strength of the solid plate: 0.5, Efficiency and its formula: 2}

- id: riveting-pros-and-cons
  question: What are the advantages and the disadvantages of riveted joints, compared with welded ones?
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    **Advantages**

    1. The plates are not melted, so they hardly warp, and keep their heat treatment.
    2. Rivets can join metals that weld badly, two different metals, or a metal and a non-metal.
    3. The joint stands vibration and shock well, and a crack in one plate does not run on into the next.
    4. It can be inspected by eye and by tapping, while a weld may need X-rays or ultrasound.
    5. The rivets can be drilled out with little harm to the parts.

    **Disadvantages**

    1. The holes weaken the plate, so the efficiency is lower than a good butt weld's, which is near 100 %.
    2. The holes also concentrate stress, and fatigue cracks can start at them.
    3. Overlaps, straps and heads add weight, and leave an uneven surface.
    4. Marking out, drilling and closing are slow, noisy and costly.
    5. The seam leaks unless it is caulked or fullered.
  scheme: {"Five advantages, half a mark each": 2.5, "Five disadvantages, half a mark each": 2.5}

- id: boiler-joint-assumptions
  question: State the assumptions made in designing the riveted joints of a pressure vessel.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    1. The rivets share the load equally.
    2. The tensile stress in the plate between the holes is uniform: stress concentration is ignored.
    3. The shear stress in each rivet, and the crushing stress on its projected area, are uniform.
    4. The rivets do not bend.
    5. Each driven rivet fills its hole, and making the hole does not harm the plate round it.
    6. Friction between the plates carries no load.
  scheme: {"Any four, half a mark each": 2}

- id: boiler-longitudinal-procedure
  question: Why is the longitudinal seam of a boiler a butt joint? Set out the steps of its design.
  marks: 7
  outcome: CO2
  level: L2
  answer: |
    The longitudinal seam closes a plate into a ring, and carries the hoop stress, which is twice the stress along the
    shell. It must therefore be the stronger seam. A butt joint with two straps puts the rivets in double shear. It
    also keeps the shell truly round, whereas a lap would bend under the pull.

    For a shell of inside diameter $D$ under a pressure $p_i$, with lengths in mm:

    1. **Plate.** Assume an efficiency $\eta_l$. With an allowance $c$ of 1 mm for corrosion,
       $t = \dfrac{p_i D}{2\sigma_t\eta_l} + c$, but not less than 7 mm.
    2. **Rivets.** By Unwin's formula $d = 6\sqrt{t}$. If $t$ is under 8 mm, equate shearing to crushing instead, and
       keep $d \ge t$. Take the next standard hole.
    3. **Pitch.** With $n$ rivets in a pitch, equate tearing to shearing:
       $(p - d)\,t\,\sigma_t = 1.875\,n\,\frac{\pi}{4}d^2\,\tau$. Keep $p$ at least $2d$, to leave room for the heads,
       and at most $p_{\max} = C\,t + 41.28$, to prevent leaks. $C$ is from the Indian Boiler Regulations.
    4. **Back pitch.** $p_b = 0.33p + 0.67d$ for zigzag riveting, and $2d$ for chain riveting. If every other rivet
       of a zigzag outer row is left out, that row is $0.2p + 1.15d$ from the next, and the full rows are
       $0.165p + 0.67d$ apart.
    5. **Straps.** Equal straps are $t_1 = 0.625t$ thick, multiplied by $(p - d)/(p - 2d)$ if every other outer rivet is
       left out. Unequal ones are $0.75t$ (wide, inside) and $0.625t$ (narrow, outside). None is under 10 mm.
    6. **Margin.** $m = 1.5d$.
    7. **Efficiency.** Divide the least resistance of one pitch length by $p\,t\,\sigma_t$. The result must be at least
       $\eta_l$; if it is not, add a row or assume less, and design again.
  figure: boiler-seams
  scheme: {"Why a butt joint, with a sketch": 1.5, Plate: 1, Rivets: 1, Pitch and its limits: 1.5, "Back pitch, straps and margin": 1.5, Efficiency: 0.5}

- id: boiler-circumferential-procedure
  question: Set out the steps in designing the circumferential seam of a boiler.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    This seam joins one ring of the shell to the next. It carries only half the stress of the longitudinal seam, so a
    lap joint is enough. The shell has an inside diameter $D$, under a pressure $p_i$.

    1. **Plate and rivets.** The thickness $t$ and the hole $d$ are those found for the longitudinal seam.
    2. **Number of rivets.** All $n$ rivets, in single shear, hold the steam's load on the end plate:
       $n\,\frac{\pi}{4}d^2\,\tau = \frac{\pi}{4}D^2 p_i$, so $n = \left(\dfrac{D}{d}\right)^2 \dfrac{p_i}{\tau}$.
    3. **Pitch.** Choose the seam's efficiency $\eta_c$, which must be at least half that of the longitudinal seam.
       From $\eta_c = (p - d)/p$, the pitch is $p = d/(1 - \eta_c)$.
    4. **Rows.** One row holds $n_1 = \pi(D + t)/p$ rivets, so $i = n/n_1$ rows are needed, rounded up. If the number
       of rows is fixed beforehand, these two relations give $n_1$ and $p$ instead.
    5. **Limits.** Check that $p$ is at least $2d$, and at most $C\,t + 41.28$ mm, with $C$ from the Indian Boiler
       Regulations.
    6. **Back pitch and margin.** $p_b = 0.33p + 0.67d$ for zigzag riveting, or $2d$ for chain riveting; $m = 1.5d$.
    7. **Overlap.** The plates overlap by $l = (i - 1)\,p_b + 2m$.
  scheme: {Plate and rivets: 0.5, Number of rivets: 1.5, Pitch and its limits: 1, Rows: 1, "Back pitch, margin and overlap": 1}

- id: eccentric-rivet-group
  question: >
    A group of equal rivets carries a load in its own plane, but off its centroid. Derive the primary, secondary and
    resultant forces on a rivet.
  marks: 5
  outcome: CO2
  level: L3
  answer: |
    Let $n$ rivets have their centroid at $G$, where $x_G = \Sigma x/n$ and $y_G = \Sigma y/n$, and let the load $P$
    pass at a distance $e$ from it. The load is the same as a force $P$ through $G$ together with a moment $Pe$.

    **Primary shear.** The rivets share the force through $G$ equally, each in the direction of the load:

    $$F_1 = \frac{P}{n}$$

    **Secondary shear.** The moment tends to turn the plate, taken as rigid, about $G$. A rivet at a radius $r$ is
    strained at right angles to that radius and in proportion to it, so its force is $F_2 = k\,r$, with one constant
    $k$ for all. The moments of these forces add up to $Pe$:

    $$\begin{aligned}
    Pe &= \Sigma (F_2\,r) = k\,\Sigma r^2 \\
    k &= \frac{Pe}{\Sigma r^2} \\
    F_2 &= \frac{P\,e\,r}{\Sigma r^2}
    \end{aligned}$$

    **Resultant.** If $\theta$ is the angle between $F_1$ and $F_2$, the parallelogram of forces gives

    $$F = \sqrt{F_1^2 + F_2^2 + 2F_1F_2\cos\theta}$$

    It is greatest where $r$ is large and $\theta$ is small. That rivet, in single shear, sets the size of all, by
    $F_{\max} = \frac{\pi}{4}d^2\,\tau$.
  figure: fastener-group
  scheme: {Sketch and equivalent loading: 1, Primary shear: 1, Secondary shear: 2, Resultant: 1}
