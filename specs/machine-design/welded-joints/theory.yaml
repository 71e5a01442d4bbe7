- id: welding-processes
  title: Welding processes
  question: What is welding, and where is it used? Describe the common welding processes.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    **Welding** makes a permanent joint by uniting the edges of two metal parts with heat, with or without pressure and
    filler metal. It replaces riveting in tanks, ships and steelwork, and casting in machine frames. It is
    also used to repair cracked or worn parts.

    In **fusion welding** the edges melt, and no pressure is needed.

    1. **Thermit welding.** Iron oxide and aluminium powder react to give molten iron, which runs into a mould round
       the joint. It joins heavy sections, such as rails, on site.
    2. **Gas welding.** An oxy-acetylene flame melts the edges and a filler rod. It heats slowly, and suits thin sheet.
    3. **Electric arc welding.** An arc between an electrode and the work melts both. The electrode's coating, or a
       gas, shields the pool from the air. It is the usual process for structures and machines.

    In **pressure welding** the hot parts are forced together.

    4. **Forge welding.** The parts are heated in a furnace until they are plastic, and are then hammered together.
    5. **Resistance welding.** A heavy current heats the place where the parts touch, and electrodes press them
       together. Spot and seam welds in car bodies are made in this way.
  scheme: {Definition and uses: 1, Thermit and gas welding: 1.5, Arc welding: 1, Forge and resistance welding: 1.5}

- id: types-of-welded-joint
  title: Types of welded joint
  question: Describe, with sketches, the types of welded joint.
  marks: 5
  asked: [2010 1(g), 2019 summer 6(a)]
  outcome: CO2
  level: L1
  answer: |
    1. **Lap (fillet) joint.** The plates overlap, and a weld of triangular section fills the corner at a plate's
       edge. The joint may have one transverse fillet, two transverse fillets, or parallel fillets.
    2. **Butt joint.** The plates lie edge to edge in one plane. Thicker plates are bevelled, so that the weld
       penetrates fully.
       - *Square butt:* no bevel; for plate up to about 5 mm.
       - *Single-V* and *single-U:* a groove on one side; for medium plate.
       - *Double-V* and *double-U:* a groove on each side; for thick plate.
    3. **Tee joint.** One plate is perpendicular to the face of another, with a fillet on one or both sides.
    4. **Corner joint.** Two plates meet at their edges at a right angle, as in a box.
    5. **Edge joint.** Two plates lie face to face and are welded along their edges. It suits thin sheet and light loads.
  figure: welded-joint-types
  scheme: {"Lap joint, with sketch": 1, "Five butt joints, with sketches": 2.5, "Tee, corner and edge joints, with sketches": 1.5}

- id: fillet-weld-terms
  title: Terms of a fillet weld
  question: Define the leg and the throat of a fillet weld. What are normal, convex, transverse and parallel fillets?
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    - The **leg** $s$, or size, is the length of each equal side of the weld's triangular section.
    - The **throat** is the minimum distance from the root to the face: $t_w = s \sin 45^\circ = 0.707s$.
    - A **normal** fillet has a flat face. A **convex** one bulges, but its extra metal is not counted in its strength.
    - A **transverse** fillet is perpendicular to the load, and a **parallel** fillet is parallel to it.
  figure: fillet-section
  scheme: {Leg and throat: 1, Normal and convex: 0.5, Transverse and parallel: 0.5}

- id: welding-against-riveting
  title: Welding compared with riveting
  question: What are the advantages and disadvantages of welded joints over riveted joints?
  marks: 5
  asked: [2006 1(d), 2007 1(x), 2018 winter 2(b)]
  outcome: CO2
  level: L2
  answer: |
    **Advantages**

    1. The structure is lighter, since it needs no straps, connecting angles or rivet heads.
    2. No holes weaken the plate, so the joint's efficiency can reach 100 %.
    3. The joint is leak-tight without caulking.
    4. It is quicker and cheaper to make, with no marking out or drilling.
    5. Awkward shapes, such as tubes, are easily joined, and parts can be added or altered later.
    6. The surface is smooth, so it looks better and is easier to paint.

    **Disadvantages**

    1. Uneven heating and cooling distort the parts and leave residual stresses.
    2. The quality depends on the welder's skill.
    3. Flaws lie hidden inside the weld, so inspection needs X-rays or ultrasound.
    4. The joint is rigid and continuous. It damps vibration poorly, and a fatigue crack can run from plate to plate.
  scheme: {"Six advantages (½ each)": 3, "Four disadvantages (½ each)": 2}

- id: strength-of-fillet-welds
  title: Strength of fillet welds
  question: Derive expressions for the strength of transverse, parallel and combined fillet-welded joints.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    The section of a fillet is taken as a right-angled triangle with two equal legs $s$. The weld fails across its
    minimum section, the throat, which lies at 45° to the legs. For a weld of length $l$,

    $$t_w = s \sin 45^\circ = 0.707s, \qquad \text{throat area} = t_w\,l = 0.707\,s\,l$$

    **Transverse fillets** are perpendicular to the load, and are designed for the permissible tensile stress $\sigma_t$. The strength is
    the throat area times the stress:

    $$P = 0.707\,s\,l\,\sigma_t \quad \text{(one weld)}, \qquad P = 1.414\,s\,l\,\sigma_t \quad \text{(two welds)}$$

    **Parallel fillets** are parallel to the load, and are designed for the permissible shear stress $\tau$:

    $$P = 0.707\,s\,l\,\tau \quad \text{(one weld)}, \qquad P = 1.414\,s\,l\,\tau \quad \text{(two welds)}$$

    In a **combined joint**, one transverse weld of length $l_1$ and two parallel welds of length $l$ share the load,
    so their strengths add:

    $$P = P_1 + P_2 = 0.707\,s\,l_1\,\sigma_t + 1.414\,s\,l\,\tau$$

    These lengths are effective ones. Each run is laid about 12.5 mm longer, to allow for starting and stopping.
  figure: fillet-joints
  scheme: {Throat and its area: 1.5, Transverse weld: 1, Parallel weld: 1, Combined joint: 1.5}

- id: strength-of-butt-weld
  title: Strength of a butt weld
  question: Sketch a butt weld, and write the equation for its strength in tension.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    The throat of a butt weld is the plate's thickness $t$; the reinforcement is not counted. For a weld of length $l$
    and a permissible tensile stress $\sigma_t$,

    $$P = \sigma_t\,t\,l\,\eta$$

    The joint efficiency $\eta$ allows for flaws in the weld. It is 100 % only for a sound weld that is fully inspected.
  figure: butt-weld
  scheme: {Sketch and throat: 1, "Equation, with the efficiency": 1}

- id: greatest-shear-in-fillets
  title: Maximum shear stress in fillets
  question: >
    Find the plane of maximum shear stress, and the strength, of (a) a parallel fillet weld and
    (b) a transverse fillet weld, each with equal legs.
  marks: 7
  outcome: CO2
  level: L4
  answer: |
    One weld of leg $s$ and length $l$ carries a load $P$. Cut it by a plane through the root, at $\theta$ to the vertical
    leg, and let the cut be $t_\theta$ wide. The face slopes at 45°, so the leg is made up of two parts:

    $$s = t_\theta \cos\theta + t_\theta \sin\theta, \qquad \text{so} \qquad t_\theta = \frac{s}{\sin\theta + \cos\theta}$$

    **(a) Parallel weld.** The load acts along the weld, so all of it shears the plane:

    $$\tau = \frac{P}{t_\theta\,l} = \frac{P(\sin\theta + \cos\theta)}{s\,l}$$

    For the maximum, differentiate and equate to zero:

    $$\begin{aligned}
    \frac{d\tau}{d\theta} &= \frac{P(\cos\theta - \sin\theta)}{s\,l} = 0, \qquad \text{so} \quad \tan\theta = 1, \quad \theta = 45^\circ \\
    \tau_{\max} &= \frac{P(\sin 45^\circ + \cos 45^\circ)}{s\,l} = \frac{1.414P}{s\,l} \\
    P &= 0.707\,s\,l\,\tau_{\max}
    \end{aligned}$$

    **(b) Transverse weld.** The load is perpendicular to the vertical leg. Its component $P\cos\theta$ is normal to the plane, and
    only $P\sin\theta$ shears it. Bending is neglected.

    $$\begin{aligned}
    \tau &= \frac{P\sin\theta}{t_\theta\,l} = \frac{P(\sin^2\theta + \sin\theta\cos\theta)}{s\,l} \\
    \frac{d\tau}{d\theta} &= \frac{P(2\sin\theta\cos\theta + \cos^2\theta - \sin^2\theta)}{s\,l} = \frac{P(\sin 2\theta + \cos 2\theta)}{s\,l} = 0
    \end{aligned}$$

    So $\tan 2\theta = -1$, which gives $2\theta = 135^\circ$ and $\theta = 67.5^\circ$. Then

    $$\begin{aligned}
    \tau_{\max} &= \frac{P\sin 67.5^\circ(\sin 67.5^\circ + \cos 67.5^\circ)}{s\,l} = \frac{1.207P}{s\,l} \\
    P &= 0.828\,s\,l\,\tau_{\max}
    \end{aligned}$$

    A transverse weld is thus $0.828/0.707 = 1.17$ times as strong as a parallel one. Using 0.707 for both is conservative.
  figure: fillet-inclined-plane
  scheme:
    Width of the inclined plane: 1.5
    "Parallel weld: stress, 45° and 0.707": 2.5
    "Transverse weld: stress, 67.5° and 0.828": 3

- id: unsymmetrical-welds
  title: Axially loaded unsymmetrical welds
  question: An angle under an axial load is welded to a plate along its heel and its toe. Derive the lengths of the two welds.
  marks: 5
  outcome: CO2
  level: L3
  answer: |
    The **heel** is the corner of the angle, and the **toe** is the free edge of the welded leg, which is $b$ wide. The
    load $P$ acts through the centroid G of the angle, at a distance $y$ from the heel and $b - y$ from the toe. The
    resultant of the forces in the welds must also pass through G.

    Both welds have the leg $s$ and work at the shear stress $\tau$, so the resistance per unit length is $f = 0.707\,s\,\tau$.
    The welds together carry the load, which gives their total length $L$:

    $$P = f\,l_{\text{heel}} + f\,l_{\text{toe}}, \qquad \text{so} \qquad L = l_{\text{heel}} + l_{\text{toe}} = \frac{P}{0.707\,s\,\tau}$$

    Their moments about the line of the load must balance:

    $$f\,l_{\text{heel}}\,y = f\,l_{\text{toe}}\,(b - y), \qquad \text{so} \qquad (l_{\text{heel}} + l_{\text{toe}})\,y = l_{\text{toe}}\,b$$

    $$l_{\text{toe}} = \frac{L\,y}{b}, \qquad l_{\text{heel}} = L - l_{\text{toe}} = \frac{L\,(b - y)}{b}$$

    The centroid is nearer to the heel, so the heel has the longer weld.
  figure: welded-angle
  scheme: {Total length: 1.5, Balance of moments: 2, The two lengths: 1.5}

- id: welds-in-torsion
  title: Fillet welds in torsion
  question: >
    Derive the maximum shear stress due to a torque in (a) a circular fillet weld round a shaft and
    (b) two long fillet welds beside a plate.
  marks: 5
  outcome: CO2
  level: L3
  answer: |
    In each case the torsion formula $\tau = T\,r/J$ is applied to the throat, whose thickness is $t_w = 0.707s$. $J$ is
    its polar moment of inertia.

    **(a) Circular fillet.** The throat is a thin ring of area $\pi\,d\,t_w$, all of it at the radius $r = d/2$:

    $$\begin{aligned}
    J &= \pi\,d\,t_w \left(\frac{d}{2}\right)^2 = \frac{\pi\,t_w\,d^3}{4} \\
    \tau_{\max} &= \frac{T\,(d/2)}{\pi\,t_w\,d^3/4} = \frac{2T}{\pi\,t_w\,d^2} = \frac{2.83\,T}{\pi\,s\,d^2}
    \end{aligned}$$

    **(b) Long fillets.** The plate is thin, and tends to rotate about the centre of the welds, whose length is $l$.
    An element $dx$ of one weld, at $x$ from the centre, has the area $t_w\,dx$. The stress is maximum at the ends, where
    $r = l/2$. For the two welds,

    $$\begin{aligned}
    J &= 2\int_{-l/2}^{l/2} x^2\,t_w\,dx = \frac{t_w\,l^3}{6} \\
    \tau_{\max} &= \frac{T\,(l/2)}{t_w\,l^3/6} = \frac{3T}{t_w\,l^2} = \frac{4.24\,T}{s\,l^2}
    \end{aligned}$$
  figure: welds-in-torsion
  scheme: {"Circular fillet: polar moment of inertia": 1.5, "Circular fillet: stress": 1,
           "Long fillets: polar moment of inertia": 1.5, "Long fillets: stress": 1}

- id: eccentric-welds
  title: Eccentrically loaded welds
  question: >
    Explain how to find the maximum stress in an eccentrically loaded welded joint when the load
    (a) bends a tee joint and (b) acts in the plane of the welds.
  marks: 7
  outcome: CO2
  level: L4
  answer: |
    Replace the load $P$, at the distance $e$, by an equal load at the welds' centroid and a moment $P\,e$. Take the welds
    as lines of total length $L$, with the throat $t_w = 0.707s$.

    **(a) Tee joint in bending.** Two vertical welds, each $h$ long, have $L = 2h$ and, as lines, the section modulus
    $Z_w = 2 \times h^2/6 = h^2/3$. The load gives a direct shear stress, and the moment a bending stress:

    $$\tau_1 = \frac{P}{t_w\,L} = \frac{P}{1.414\,s\,h}, \qquad \sigma_b = \frac{P\,e}{t_w\,Z_w} = \frac{4.243\,P\,e}{s\,h^2}$$

    At the top of the welds, the maximum shear and normal stresses are

    $$\tau_{\max} = \sqrt{\left(\frac{\sigma_b}{2}\right)^2 + \tau_1^2}, \qquad \sigma_{\max} = \frac{\sigma_b}{2} + \tau_{\max}$$

    **(b) Load in the plane of the welds.** Work with $f$, the force per unit length of weld.

    1. Find the centroid G of the lines, and the distance $e$ from G to the line of action of the load.
    2. The *primary shear* is the same everywhere, and is parallel to the load: $f_1 = P/L$.
    3. The *secondary shear* is perpendicular to the radius $r$ from G, and proportional to it: $f_2 = k\,r$. Its moment
       balances that of the load, so $P\,e = \int f_2\,r\,dl = k \int r^2\,dl = k\,J_w$, and $f_2 = P\,e\,r/J_w$.
    4. $J_w$ is the polar moment of inertia per unit throat. For straight welds, each of length $l$ with its mid-point at a distance $c$ from G, $J_w = \sum (l^3/12 + l\,c^2)$.
    5. The two shears add as vectors. If $\theta$ is the angle between them,

    $$f = \sqrt{f_1^2 + f_2^2 + 2f_1 f_2\cos\theta}, \qquad \tau_{\max} = \frac{f_{\max}}{t_w}$$

    The maximum value $f_{\max}$ is at an end of a weld, where $r$ is large and $\theta$ is small. In both cases the leg is
    chosen so that $\tau_{\max}$ does not exceed the permissible shear stress.
  figure: [bent-weld, weld-group]
  scheme:
    "Tee joint: direct and bending stresses": 2
    "Tee joint: maximum stresses": 1
    "In plane: primary and secondary shear": 2
    "In plane: polar moment of inertia and resultant": 2
