- id: spring-functions
  title: Functions of a spring
  question: What is a spring? State its functions, with a use of each.
  marks: 2
  outcome: CO5
  level: L1
  answer: |
    A **spring** is an elastic body that deflects under load, and regains its shape when the load is removed. It is used:

    - to **absorb shock and vibration** (vehicle suspensions, railway buffers);
    - to **apply a force** or control a motion (clutches, brakes, engine valves, cam followers);
    - to **measure a force** (spring balances);
    - to **store energy** (clocks, toys).
  scheme: {Definition: 1, Functions with uses: 1}

- id: types-of-spring
  title: Types of spring
  question: Describe the main types of spring, with sketches. How does a compression spring differ from an extension spring?
  marks: 5
  outcome: CO5
  level: L1
  answer: |
    - **Helical compression** and **extension** springs carry an axial load, which twists the wire.
    - **Torsion** (helical) and **spiral** (flat) springs carry a torque, which bends the wire or strip.
    - **Conical** springs, of wire, and **volute** springs, of strip, stiffen as their larger coils close.
    - **Disc** springs are stacks of conical discs, for large loads in a small space.
    - **Leaf** springs are stacks of plates that bend as a beam.

    A compression spring has gaps between its coils, and usually flat ends. An extension spring has its coils touching,
    and a hook at each end.
  figure: spring-types
  scheme: {Types: 2.5, Sketches: 1.5, Compression and extension compared: 1}

- id: spring-materials
  title: Spring materials
  question: Name the materials used for springs, and the properties that they must have.
  marks: 2
  asked: [2008 1(i)]
  outcome: CO5
  level: L1
  answer: |
    A spring material needs a high elastic limit, resilience and fatigue strength, and resistance to creep.

    - **Hard-drawn** and **oil-tempered carbon steel**, and **music wire**, for general use.
    - **Chrome-vanadium** and **chrome-silicon** steels, for shock, fatigue and high temperature.
    - **Stainless steel**, **phosphor bronze**, **brass** and **Monel**, to resist corrosion.
  scheme: {Properties: 1, Materials: 1}

- id: spring-design-factors
  title: Factors in spring design
  question: What must be considered in designing a helical spring?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    - The **load**, steady or fluctuating, and the **deflection** or stiffness required.
    - The **space** available: the diameter, and the free and solid lengths.
    - The **material**, to suit the service (light, average or severe), temperature, corrosion and cost.
    - The **spring index**, the type of ends, and a wire size from the **Standard Wire Gauge** (SWG).
    - Freedom from **buckling**, **surge** and clashing of the coils.
  scheme: {"Load, deflection and space": 1, "Material, proportions and stability": 1}

- id: solid-and-free-length
  title: Solid length and free length
  question: Define the solid length and the free length of a compression spring.
  marks: 2
  asked: ['2005', 2008 1(g), 2019 summer 7(a)]
  outcome: CO5
  level: L1
  answer: |
    The **solid length** is the length when all the coils touch. For $n_t$ coils of wire of diameter $d$, with ground
    ends, $L_s = n_t d$.

    The **free length** is the length with no load. It is the solid length, plus the maximum deflection $\delta$, plus
    a **clash allowance**, which keeps the coils apart at the compressed length: $L_f = L_s + \delta + 0.15\,\delta$.
  figure: spring-lengths
  scheme: {Solid length: 1, Free length: 1}

- id: spring-index-rate-and-pitch
  title: Index, stiffness and pitch
  question: Define spring index, stiffness and pitch. How can the stiffness of a spring be increased?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    - **Spring index** is the ratio of mean coil diameter to wire diameter: $C = D/d$, usually 4 to 12.
    - **Stiffness**, or spring rate, is the load per unit deflection: $k = W/\delta = Gd^4/(8D^3 n)$. It is increased
      by a thicker wire, a smaller coil or fewer active coils.
    - **Pitch** is the axial distance between adjacent coils of the free spring: $p = L_f/(n_t - 1)$. It must keep the
      coils apart at full load.
  scheme: {Index: 0.5, Stiffness: 0.5, Ways to increase it: 0.5, Pitch: 0.5}

- id: spring-ends
  title: Ends of helical springs
  question: What are active and inactive coils? Describe, with sketches, the ends used on helical springs.
  marks: 5
  outcome: CO5
  level: L1
  answer: |
    The $n$ **active** coils deflect under load. The end coils that lie on the seats do not, and are **inactive**.

    Squared and ground ends sit flat, and so keep the load on the axis. An extension spring ends in **hooks**, which
    need a large bend radius to limit stress concentration.

    | Ends | Total coils, $n_t$ | Solid length, $L_s$ |
    |---|---|---|
    | Plain | $n$ | $(n_t + 1)\,d$ |
    | Plain, ground | $n + 0.5$ | $n_t d$ |
    | Squared | $n + 2$ | $(n_t + 1)\,d$ |
    | Squared, ground | $n + 2$ | $n_t d$ |
  figure: spring-ends
  scheme: {Active and inactive coils: 1, The four ends: 2, Sketches: 1.5, Hooks: 0.5}

- id: wahl-factor
  title: Wahl's factor
  question: What is Wahl's factor, and why is it needed?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    The torsion formula treats the wire as a straight bar. In a real spring the wire also carries **direct shear**, and
    its **curvature** strains the short inner fibres more than the outer ones. Both raise the stress at the inside of
    the coil. Wahl's factor $K$ allows for the two together:

    $$\tau = K\,\frac{8WC}{\pi d^2}, \qquad K = \frac{4C - 1}{4C - 4} + \frac{0.615}{C}$$

    It rises quickly as the index $C$ falls: it is 1.14 at $C = 10$, and 1.40 at $C = 4$.
  scheme: {Why it is needed: 1, Formula: 1}

- id: stress-in-helical-spring
  title: Stress in a helical spring
  question: Derive an expression for the maximum stress in a helical spring of round wire under an axial load.
  marks: 5
  asked: [2018 winter 5(a)]
  outcome: CO5
  level: L3
  answer: |
    Let $W$ be the load, $D$ the mean coil diameter, $d$ the wire diameter and $C = D/d$. The helix angle is small, so
    bending of the wire is neglected. For equilibrium, every section of the wire carries a shear force $W$ and a
    torque $T = WD/2$. Both cause **shear** stress.

    **Torsion** gives a stress that is maximum at the surface of the wire:

    $$\frac{WD}{2} = \frac{\pi}{16}\,\tau_1 d^3, \qquad \text{so} \qquad \tau_1 = \frac{8WD}{\pi d^3}$$

    **Direct shear** is taken as uniform over the section:

    $$\tau_2 = \frac{W}{\pi d^2/4} = \frac{4W}{\pi d^2}$$

    The two oppose each other at the outside of the coil, and **add at the inside**:

    $$\begin{aligned}
    \tau &= \frac{8WD}{\pi d^3} + \frac{4W}{\pi d^2} = \frac{8WD}{\pi d^3}\left(1 + \frac{d}{2D}\right) \\
    &= K_s\,\frac{8WD}{\pi d^3}, \qquad \text{where } K_s = 1 + \frac{0.5}{C}
    \end{aligned}$$

    The **curvature** of the wire further raises the stress at the inside. Wahl's factor $K$ covers both direct shear
    and curvature, and takes the place of $K_s$:

    $$\tau = K\,\frac{8WD}{\pi d^3} = K\,\frac{8WC}{\pi d^2}, \qquad K = \frac{4C - 1}{4C - 4} + \frac{0.615}{C}$$
  figure: spring-wire-stress
  scheme: {Loads on the wire: 1, Torsional shear stress: 1, Direct shear stress: 1, Resultant stress: 1, Wahl's factor: 1}

- id: spring-rate-derivation
  title: Deflection and stiffness
  question: Derive expressions for the deflection and the stiffness of a helical spring.
  marks: 5
  asked: [2018 winter 4(b)]
  outcome: CO5
  level: L3
  answer: |
    A spring has $n$ active coils of mean diameter $D$, in wire of diameter $d$ and modulus of rigidity $G$. Under an
    axial load $W$ the wire acts as a bar in torsion, whose torque, length and polar moment of inertia are

    $$T = \frac{WD}{2}, \qquad l = \pi D n, \qquad J = \frac{\pi d^4}{32}$$

    **Angle of twist.** From $T/J = G\theta/l$,

    $$\theta = \frac{Tl}{GJ} = \frac{(WD/2)(\pi D n)}{G\,\pi d^4/32} = \frac{16WD^2 n}{Gd^4}$$

    **Deflection.** The load acts at an arm of $D/2$ from the wire. With $C = D/d$, it moves by

    $$\delta = \theta\,\frac{D}{2} = \frac{8WD^3 n}{Gd^4} = \frac{8WC^3 n}{Gd}$$

    **Stiffness.** This is the load per unit deflection, and is the same at every load:

    $$k = \frac{W}{\delta} = \frac{Gd^4}{8D^3 n} = \frac{Gd}{8C^3 n}$$
  scheme: {Torque and length of wire: 1, Angle of twist: 1.5, Deflection: 1.5, Stiffness: 1}

- id: springs-in-series-and-parallel
  title: Springs in series and parallel
  question: Find the combined stiffness of two springs in series, and of two in parallel.
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    **In series** each spring carries the whole load $W$, and the deflections add: $W/k = W/k_1 + W/k_2$. So
    $1/k = 1/k_1 + 1/k_2$.

    **In parallel** both springs have the same deflection $\delta$, and the loads add: $k\delta = k_1\delta + k_2\delta$.
    So $k = k_1 + k_2$.
  figure: spring-combination
  scheme: {Series: 1, Parallel: 1}

- id: eccentric-spring-load
  title: Eccentric loading of a spring
  question: How does an eccentric load affect a helical spring?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    A load at a distance $e$ from the axis has a moment arm of $D/2 + e$ about the far side of the coil, in place
    of $D/2$. The stress there increases, the spring tilts, and its stiffness decreases. If $W$ is the safe axial load,
    the same stress is reached when $W_{\text{safe}}\,(D/2 + e) = WD/2$, so

    $$W_{\text{safe}} = W\,\frac{D}{2e + D}$$
  scheme: {Effect: 1, Safe load: 1}

- id: spring-buckling
  title: Buckling of springs
  question: When does a compression spring buckle, and how is this prevented?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    A spring whose free length $L_f$ is more than about four times its mean diameter $D$ acts like a slender column, and
    may buckle sideways. It does so at the critical load

    $$W_{cr} = k\,K_B\,L_f$$

    where $k$ is the stiffness. The buckling factor $K_B$ falls as $L_f/D$ rises, and is lower for hinged ends than for
    built-in ones.

    To prevent it, keep the spring short, use squared and ground ends between parallel plates, or **guide** it on a rod
    or in a tube.
  scheme: {When it happens: 0.5, Critical load: 0.5, Remedies: 1}

- id: spring-surge
  title: Surge in springs
  question: What is surge in springs? How can it be avoided?
  marks: 5
  asked: [2005 6(b), 2009 1(ix), 2012 7(a)]
  outcome: CO5
  level: L2
  answer: |
    **Cause.** When one end of a spring is struck, the end coils close first, because the rest have inertia. A wave of
    compression then runs along the spring, is reflected at the fixed end, and returns. If the load is repeated in time
    with this wave, each wave reinforces the last. This resonance is **surge**.

    **Effects.** The coils move far more than the load alone would move them, and may clash. The high stress breaks the
    wire by fatigue. The spring's force also fluctuates, so that an engine valve may bounce or its follower leave the cam.

    **Natural frequency.** For a spring of stiffness $k$ held between two plates, with active coils of mass $m$,

    $$f_n = \frac{1}{2}\sqrt{\frac{k}{m}} = \frac{d}{2\pi D^2 n}\sqrt{\frac{G}{2\rho}}$$

    where $\rho$ is the density of the wire. In metres, kilograms and newtons, $f_n$ is in hertz.

    **Remedies.**

    - Keep $f_n$ at 15 to 20 times the frequency of the load, to avoid resonance.
    - Fit a friction damper to the middle coils, to absorb the wave.
    - Vary the pitch, so that some coils close during the stroke and the frequency keeps changing.
    - Use two concentric springs with different natural frequencies.
  scheme: {Cause: 2, Effects: 0.5, Natural frequency: 0.5, Remedies: 2}

- id: springs-under-fluctuating-load
  title: Springs under fluctuating load
  question: Explain, with a diagram, how a helical spring is designed for a fluctuating load.
  marks: 5
  outcome: CO5
  level: L3
  answer: |
    **Loads.** A load that varies from $W_{\min}$ to $W_{\max}$ has a mean part, $W_m = (W_{\max} + W_{\min})/2$, and an
    alternating part, $W_a = (W_{\max} - W_{\min})/2$.

    **Stresses.** The curvature of the wire acts as a stress concentration, which matters only for the alternating part.
    So the mean stress takes the shear stress factor $K_s = 1 + 0.5/C$, and the alternating stress Wahl's factor $K$:

    $$\tau_m = K_s\,\frac{8W_m C}{\pi d^2}, \qquad \tau_a = K\,\frac{8W_a C}{\pi d^2}$$

    **Failure line.** A spring's load does not reverse, so its wire is tested with a stress that goes from zero to a peak.
    The endurance limit $S_{se}$ from that test gives the point A, where $\tau_m = \tau_a = S_{se}/2$. A steady stress
    fails at the yield strength in shear $S_{sy}$, the point B. AB is the modified Soderberg line of failure. For oil-tempered
    steel wire, $S_{se} \approx 0.22\,S_{ut}$ and $S_{sy} \approx 0.45\,S_{ut}$.

    **Design.** The working point X lies on the safe stress line, parallel to AB, which meets the axis at $S_{sy}/\mathrm{FoS}$. The two
    lines have the same slope, so

    $$\frac{\tau_a}{S_{sy}/\mathrm{FoS} - \tau_m} = \frac{S_{se}/2}{S_{sy} - S_{se}/2}, \qquad \text{or} \qquad
    \frac{1}{\mathrm{FoS}} = \frac{\tau_m - \tau_a}{S_{sy}} + \frac{2\tau_a}{S_{se}}$$

    This gives the factor of safety of a known spring, or the wire diameter $d$ for a chosen factor.
  figure: spring-fatigue-diagram
  scheme: {Loads: 1, Stresses: 1, Diagram and failure line: 1.5, Design equation: 1.5}

- id: concentric-springs
  title: Concentric springs
  question: >
    Why are concentric springs used? Stating your assumptions, derive the ratios of the loads and of the wire diameters
    for two such springs.
  marks: 5
  outcome: CO5
  level: L3
  answer: |
    **Advantages.** One spring inside another carries more load in the same space. If one breaks, the other keeps the
    machine working. Their natural frequencies can differ, which lessens surge. They are wound in opposite hands, so that
    the coils cannot lock together.

    **Assumptions.** The outer spring (1) and the inner (2) are of one material, and have the same free length, solid
    length, deflection and maximum stress. Their stress factors are taken as equal, and the end coils are neglected.

    **Load share.** Equal stresses, $8KWD/(\pi d^3)$, and equal deflections, $8WD^3 n/(Gd^4)$, give

    $$\frac{W_1 D_1}{d_1^3} = \frac{W_2 D_2}{d_2^3}, \qquad \frac{W_1 D_1^3 n_1}{d_1^4} = \frac{W_2 D_2^3 n_2}{d_2^4}$$

    Divide the second by the first, and use the equal solid lengths, $n_1 d_1 = n_2 d_2$:

    $$\frac{D_1^2 n_1}{d_1} = \frac{D_2^2 n_2}{d_2}, \qquad \text{so} \qquad \frac{D_1}{d_1} = \frac{D_2}{d_2} = C$$

    The springs have the same index. Putting $D = Cd$ in the first equation,

    $$\frac{W_1}{W_2} = \left(\frac{d_1}{d_2}\right)^2, \qquad \text{with} \qquad W_1 + W_2 = W$$

    **Wire diameters.** The radial clearance between the springs is usually made $(d_1 - d_2)/2$:

    $$\frac{D_1 - d_1}{2} - \frac{D_2 + d_2}{2} = \frac{d_1 - d_2}{2}, \qquad \text{so} \qquad D_1 - D_2 = 2d_1$$

    $$Cd_1 - Cd_2 = 2d_1, \qquad \text{so} \qquad \frac{d_1}{d_2} = \frac{C}{C - 2}$$
  figure: concentric-springs
  scheme: {Advantages: 1, Assumptions: 1, Load share: 2, Ratio of the wires: 1}

- id: shot-peening
  title: Shot peening
  question: What is shot peening, and why are springs shot peened?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    In **shot peening**, a blast of air or a spinning wheel throws small steel balls at the surface. They stretch
    the surface layer beyond its yield point. The metal beneath restrains it, and so leaves it work hardened, with a
    **residual compressive stress**.

    Fatigue cracks start at the surface, where a spring's stress is maximum, and grow under tension. The compression
    must be overcome before a crack can open, so the **fatigue strength** and the life of the spring are raised.
  scheme: {The process: 1, Why it helps: 1}

- id: tension-and-torsion-springs
  title: Extension and torsion springs
  question: What is the initial tension of an extension spring? What stress acts in a torsion spring? Give uses of each.
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    An **extension spring** is wound with its coils pressed together. The load $W_i$ that just parts them is its
    **initial tension**; beyond it, $W = W_i + k\delta$. Such springs are used in spring balances, to return brake shoes,
    and to hold down the lever of a Ramsbottom safety valve.

    A **torsion spring** carries a moment $M$ about its axis, which puts the wire in **bending**:

    $$\sigma_b = K\,\frac{32M}{\pi d^3}, \qquad K = \frac{4C^2 - C - 1}{4C\,(C - 1)}$$

    Here $K$ allows for curvature, at the inner fibre. Such springs are used in door hinges, clips and brush holders.
  scheme: {Initial tension and uses: 1, Torsion spring and uses: 1}

- id: non-circular-wire
  title: Non-circular wire
  question: Why are helical springs seldom made of square or rectangular wire?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    Such wire packs more metal into a given space, but:

    - the stress is spread unevenly over its section, so it stores less energy for its weight than round wire;
    - coiling distorts the section into a trapezium, which increases the solid length;
    - it is made in small quantities, so it costs more, comes in fewer sizes, and has a lower fatigue strength.
  scheme: {Uneven stress: 1, Distortion: 0.5, Cost and quality: 0.5}

- id: leaf-spring-construction
  title: Construction of a leaf spring
  question: Describe the construction of a semi-elliptic leaf spring, with a sketch. Give its materials and advantages.
  marks: 5
  outcome: CO5
  level: L2
  answer: |
    **Parts.** The spring is a stack of flat steel leaves. They are given an initial curvature, or **camber**, which the load tends to
    straighten.

    - The **master leaf** is the longest. Its ends are rolled into **eyes**: one is pinned to the frame, and the other to
      a swinging shackle, which lets the spring lengthen as it flattens.
    - One or two **extra full-length leaves** lie under it, to help carry the shear force at the ends and the side loads.
    - The **graduated leaves** below them get shorter step by step.
    - A **centre bolt** locates the leaves, and a **band** or **U-bolts** clamp them to the axle.
    - **Rebound clips** keep the leaves in line, and make the short leaves help the master leaf on the rebound.

    **Why it is laminated.** The bending moment falls from the centre to the eyes. A plate of uniform strength would be
    diamond shaped, and too wide at the middle. Cutting it into strips and stacking them gives the same stress and
    deflection in a narrow space.

    **Materials.** The leaves are of high-carbon, silico-manganese (55Si2Mn90) or chrome-vanadium (50Cr1V23) steel,
    hardened in oil and tempered.

    **Advantages.** The spring also locates the axle, and carries side loads and braking and driving torque. Friction
    between the leaves damps vibration. It is cheap, and is easily repaired or strengthened.
  figure: leaf-spring
  scheme: {Sketch: 1, Parts: 2, Why it is laminated: 1, Materials: 0.5, Advantages: 0.5}

- id: leaf-spring-equations
  title: Stresses in a leaf spring
  question: >
    Derive expressions for the stresses in the graduated and full-length leaves of a semi-elliptic spring, and for its
    deflection. State the usual sizes of leaf and factor of safety.
  marks: 7
  outcome: CO5
  level: L3
  answer: |
    Each half of the spring is a cantilever of length $L$, with a load $P = W/2$ at its end. There are $n_g$ graduated
    leaves, including the master leaf, and $n_f$ extra full-length leaves, all of width $b$ and thickness $t$. The two
    groups carry $P_g$ and $P_f$, and friction between the leaves is neglected.

    **Graduated leaves.** Laid side by side, they make a triangular plate, $n_g b$ wide at the root. Its section modulus
    there is $n_g b t^2/6$, and $I = n_g b t^3/12$. The width is proportional to the bending moment, so the stress and the
    curvature $1/R = P_g L/(EI)$ are the same all along it. It bends to a circular arc, whose end drops by $L^2/(2R)$:

    $$\sigma_g = \frac{6P_g L}{n_g b t^2}, \qquad \delta_g = \frac{P_g L^3}{2EI} = \frac{6P_g L^3}{E n_g b t^3}$$

    **Full-length leaves.** They make a rectangular plate, $n_f b$ wide, which is an ordinary cantilever:

    $$\sigma_f = \frac{6P_f L}{n_f b t^2}, \qquad \delta_f = \frac{P_f L^3}{3EI} = \frac{4P_f L^3}{E n_f b t^3}$$

    **Load share.** The groups deflect together, so $\delta_g = \delta_f$:

    $$\frac{6P_g}{n_g} = \frac{4P_f}{n_f}, \qquad \text{so} \qquad \frac{P_f}{P_g} = \frac{3n_f}{2n_g}$$

    Since $P_f + P_g = P$,

    $$P_f = \frac{3n_f P}{3n_f + 2n_g}, \qquad P_g = \frac{2n_g P}{3n_f + 2n_g}$$

    **Stresses and deflection.** Putting these loads into the first equations,

    $$\sigma_f = \frac{18PL}{bt^2\,(3n_f + 2n_g)}, \qquad \sigma_g = \frac{12PL}{bt^2\,(3n_f + 2n_g)}$$

    $$\delta = \frac{12PL^3}{Ebt^3\,(3n_f + 2n_g)}$$

    So the full-length leaves are stressed 50 % more than the graduated ones, unless the spring is nipped.

    **Usual values.** Standard leaves are 3.2 to 16 mm thick and 32 to 125 mm wide; widths of 40 to 70 mm are usual on
    road vehicles. For a vehicle's suspension the factor of safety is 2 to 2.5, on the yield strength.
  figure: leaf-plates
  scheme:
    The cantilever and its plates: 0.5
    Graduated leaves: 1.5
    Full-length leaves: 1
    Load share: 1.5
    Stresses and deflection: 2
    Usual values: 0.5

- id: nipping
  title: Nipping
  question: >
    What is nipping of a leaf spring, and why is it done? Derive expressions for the nip and the initial load that closes
    it. How else can the stresses in the leaves be equalised?
  marks: 5
  outcome: CO5
  level: L3
  answer: |
    **Nipping** is the pre-stressing of a leaf spring by giving its leaves different radii of curvature before assembly,
    so that all are equally stressed at full load.

    **Why.** If all the leaves have the same curvature, the full-length leaves are stressed 50 % more than the graduated
    ones, whose material is then not fully used.

    **How.** The full-length leaves are formed to a larger radius than the rest. Before assembly this leaves a gap, the
    **nip** $c$. Tightening the centre bolt closes it, and bends the full-length leaves the opposite way to the load. That
    prestress lowers their working stress, and raises the stress in the graduated leaves.

    **The nip.** Each half is a cantilever of length $L$ with a load $P$. It has $n_f$ full-length and $n_g$ graduated
    leaves, $n$ in all, of width $b$ and thickness $t$. For equal stress at full load, every leaf must carry $P/n$:

    $$P_f = \frac{n_f P}{n}, \qquad P_g = \frac{n_g P}{n}, \qquad \sigma_b = \frac{6PL}{nbt^2}$$

    The nip is the difference between the deflections of the two groups under these loads:

    $$c = \frac{6P_g L^3}{E n_g b t^3} - \frac{4P_f L^3}{E n_f b t^3} = \frac{2PL^3}{Enbt^3}$$

    **The initial load.** A bolt load $P_i$ puts $P_i/2$ on each end of both groups, and their deflections together close the gap:

    $$\frac{6\,(P_i/2)\,L^3}{E n_g b t^3} + \frac{4\,(P_i/2)\,L^3}{E n_f b t^3} = \frac{2PL^3}{Enbt^3}$$

    $$P_i\left(\frac{3}{n_g} + \frac{2}{n_f}\right) = \frac{2P}{n}, \qquad \text{so} \qquad
    P_i = \frac{2n_g n_f P}{n\,(3n_f + 2n_g)}$$

    **Another way** to equalise the stresses is to make the full-length leaves thinner than the rest: bent to the same
    curve, a thinner leaf has less stress.
  figure: leaf-nip
  scheme: {Definition: 1, Why and how it is done: 1, The nip: 1.5, The initial load: 1, Another way: 0.5}
