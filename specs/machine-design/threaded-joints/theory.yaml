- id: threaded-joints-pros-and-cons
  title: Advantages and disadvantages of threaded joints
  question: What is a threaded joint? State its advantages and disadvantages.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    A **threaded joint** holds two or more parts together with a screw thread, usually a bolt and nut. It is a
    separable joint: it can be taken apart and put together again without harm to the parts or the fastener.

    **Advantages**

    1. It is easily assembled and dismantled, for inspection, repair or transport.
    2. The thread acts as a wedge, so a small force on the spanner gives a large clamping force.
    3. It is self-locking and reliable, and works in any position.
    4. It needs no heat, and can join unlike materials.
    5. Fasteners are standard and mass-produced, so they are cheap, interchangeable and made in many sizes.

    **Disadvantages**

    1. The roots of the thread concentrate stress, and fatigue cracks start there under a varying load.
    2. The bolt holes weaken the parts that are joined.
    3. Vibration can loosen the nut, unless it is locked.
    4. Drilling and tightening take labour, and flanges and heads add weight.
  scheme: {Definition: 1, "Advantages, any four": 2, Disadvantages: 2}

- id: thread-terms
  title: Terms of a screw thread
  question: >
    Explain the terms of a screw thread with a sketch. How do single-start and multiple-start threads differ, and
    how is a thread made?
  marks: 5
  outcome: CO2
  level: L1
  answer: |
    A screw thread is a ridge of uniform section that winds round a cylinder in a helix. Its top is the **crest**, its
    bottom the **root**, and the surface between them the **flank**.

    - **Major diameter** $d$: the largest diameter of the thread. It is the nominal size of the bolt.
    - **Minor** or **core diameter** $d_c$: the smallest diameter, on which the bolt's strength depends.
    - **Pitch diameter** $d_p$: that of the imaginary cylinder on which the ridge and the groove are equally wide.
    - **Pitch** $p$: the axial distance from a point on one ridge to the same point on the next.
    - **Depth**: the radial distance from crest to root, $(d - d_c)/2$.
    - **Lead**: the axial distance that the nut moves in one turn.
    - **Thread angle**: the angle between two flanks in an axial section, 60° for a metric thread.

    A **single-start** thread has one helix, so its lead equals its pitch. A **multiple-start** thread has two or more
    side by side, and its lead is the pitch times the number of starts. It moves the nut faster, but may not be
    self-locking, so fasteners have a single start.

    A thread is **cut** on a lathe by a tool of the groove's shape, which advances by one lead for each turn of the work;
    or with a die (external) or a tap (internal). Mass-produced bolts are **rolled** between dies.
  figure: thread-terms
  scheme: {Sketch: 1, Three diameters: 1.5, "Pitch, depth, lead and angle": 1.5, Starts: 0.5, How it is made: 0.5}

- id: thread-forms
  title: Forms of screw thread
  question: Name the common forms of screw thread. Sketch one used for fastening and one for transmitting power.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    - **V threads**, for fastening, have high friction and a strong root: ISO metric, unified and American national
      (60°), Whitworth (55°) and British Association (47.5°).
    - **Power threads** have less friction: square, trapezoidal (30°), Acme (29°) and buttress (45°).
  figure: v-and-square-threads
  scheme: {"Forms, any four": 1, Two sketches: 1}

- id: thread-designation
  title: Designation of threads
  question: >
    What is meant by M10, M10 × 1.25, SQ 40 × 10, ACME 40 × 8 and WORM 40 × 10? How does a fine thread differ from a
    coarse one?
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    The letters give the form, the first number the nominal diameter in mm, and the second the pitch in mm.

    - **M10**: metric coarse thread of 10 mm diameter. Its standard pitch, 1.5 mm, is not written.
    - **M10 × 1.25**: metric fine thread of 10 mm diameter and 1.25 mm pitch.
    - **SQ 40 × 10**, **ACME 40 × 8** and **WORM 40 × 10**: square, Acme and worm threads of 40 mm diameter, with
      pitches of 10, 8 and 10 mm.

    A **fine** thread is shallower, so its minor diameter is larger (8.466 mm against 8.160 mm for M10) and the bolt is
    stronger. It also resists loosening better. A **coarse** thread is quicker to assemble and less easily damaged.
  scheme: {Designations: 1, Fine and coarse: 1}

- id: bolt-stud-and-tap-bolt
  title: Through bolt, tap bolt and stud
  question: With sketches, distinguish between a through bolt, a tap bolt and a stud.
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    - A **through bolt** passes through plain holes in both parts, and takes a nut. Both sides must be accessible.
    - A **tap bolt** passes through one part and screws into a tapped hole in the other, with no nut. Frequent removal
      wears that hole.
    - A **stud** has no head, and is threaded at both ends. One end stays in the tapped hole and the other takes a
      nut, so it suits a part that is often removed, such as a cylinder cover.
  figure: screw-fastenings
  scheme: {Through bolt: 0.5, Tap bolt: 0.5, Stud: 0.5, Sketches: 0.5}

- id: locking-devices
  title: Locking devices
  question: Why must a nut sometimes be locked? Describe any two locking nuts, with sketches.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    Vibration can overcome the friction in the thread and work a nut loose.

    - **Lock nut**: a second, thinner nut is tightened against the main one, so that both wedge on the thread.
    - **Castle nut**: a split pin passes through a slot in the nut's crown and a hole in the bolt.
    - **Sawn nut**: the nut is sawn half through, and a small screw closes the cut so that it grips the thread.
    - **Grooved (ring) nut**: its round lower end sits in a recess, where a set screw enters a groove in it.
  figure: locking-nuts
  scheme: {Reason: 0.5, "Any two, described": 0.5, Their sketches: 1}

- id: bolt-materials
  title: Materials for bolts
  question: Of what materials are bolts made?
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    A bolt must be strong, tough and easy to form, so most are of steel.

    - **Light duty**: low-carbon steel, such as 10C4 or 20C8, or free-cutting steel.
    - **General use**: medium-carbon steel, such as 30C8, 40C8 or 45C8.
    - **Heavy or varying loads**: hardened and tempered alloy steel, such as 40Cr4 or 40Ni14.
    - **Against corrosion**: stainless steel or brass.
  scheme: {Carbon steels: 1, Alloy and stainless steels: 1}

- id: bolt-of-uniform-strength
  title: Bolts of uniform strength
  question: What is a bolt of uniform strength? Show with sketches how one is made.
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    The energy absorbed per unit volume varies as the square of the stress. In an ordinary bolt the stress is highest in
    the short threaded part, which may therefore break under a shock load. In a **bolt of uniform strength** the shank
    has only the area of the core, so the whole length is equally stressed and absorbs more energy.

    1. Turn the shank down to the core diameter $d_c$; or
    2. drill an axial hole from the head as far as the thread, of diameter $d_{\text{hole}} = \sqrt{d^2 - d_c^2}$.
  figure: uniform-strength-bolts
  scheme: {Meaning and purpose: 1, "Both ways, with sketches": 1}

- id: stresses-in-bolts
  title: Stresses in a bolt under static load
  question: Explain the stresses induced in a bolt under a static load.
  marks: 7
  outcome: CO2
  level: L2
  answer: |
    Let $d$ be the nominal diameter, $d_c$ the core diameter and $A_c = \frac{\pi}{4} d_c^2$ the core area.

    **1. Initial stresses due to tightening**

    - *Tension.* Tightening stretches the bolt. By experiment the initial tension is about $P_1 = 2840\,d$ newtons for
      a fluid-tight joint and $1420\,d$ for an ordinary one, with $d$ in mm. Then $\sigma_t = P_1/A_c$. This stress
      rises as the bolt gets smaller, so small bolts are easily broken in tightening.
    - *Torsion.* The torque $T$ that overcomes friction in the thread gives $\tau = 16T/(\pi d_c^3)$.
    - *Shear across the threads.* With $i$ threads engaged, each $b$ wide at its root, $\tau = P_1/(\pi d_c b i)$ in the
      bolt and $P_1/(\pi d b i)$ in the nut.
    - *Crushing of the threads.* $\sigma_c = 4P_1/[\pi (d^2 - d_c^2)\, i]$.
    - *Bending*, if the faces under the head and nut are not parallel.

    **2. Tensile stress due to an external load**

    If $n$ bolts share a tensile load $P$, each takes $F_t = P/n$ on its core:

    $$\sigma_t = \frac{F_t}{\frac{\pi}{4} d_c^2}$$

    This gives $d_c$, and the next standard size is taken from the table of threads.

    **3. Initial tension and external load together**

    An external load $P_2$ on one bolt stretches it further, but also relieves the clamped parts. So only a share $K$ of
    it is added:

    $$P_{\text{bolt}} = P_1 + K P_2, \qquad K = \frac{k_b}{k_b + k_c}$$

    Here $k_b$ and $k_c$ are the stiffnesses of the bolt and of the clamped parts. $K$ is 0 to 0.1 for metal on metal,
    and 0.75 to 1 with a soft packing.

    **4. Transverse shear**

    A load $V$ perpendicular to the bolts should act on the shank, not on the thread. Each bolt takes $F_s = V/n$:

    $$\tau = \frac{F_s}{\frac{\pi}{4} d^2}$$

    Where tension and shear act together, both are taken on the core, which is conservative. The maximum stresses are

    $$\tau_{\max} = \frac{1}{2}\sqrt{\sigma_t^2 + 4\tau^2}, \qquad \sigma_{\max} = \frac{\sigma_t}{2} + \tau_{\max}$$
  scheme: {Tightening: 2.5, External load: 1, Both together: 2, "Shear, alone and with tension": 1.5}

- id: eccentric-bolt-groups
  title: Bolted joints under eccentric load
  question: >
    With sketches, derive the maximum load on a bolt when an eccentric load acts (a) in the plane of the joint,
    (b) perpendicular to the bolt axes, (c) parallel to the bolt axes and (d) on a circular base.
  marks: 7
  outcome: CO2
  level: L3
  answer: |
    Take the bracket as rigid, and the $n$ bolts as identical and elastic. Neglect their initial tension.

    **(a) In the plane of the joint.** Replace $P$ by an equal force at the centroid G and a moment $Pe$. The force gives
    each bolt a primary shear $F_1 = P/n$. The moment gives a secondary shear $F_2 = Cr$, perpendicular to the bolt's
    radius $r$ from G. Taking moments about G,

    $$Pe = \sum F_2\, r = C \sum r^2, \qquad \text{so} \qquad F_2 = \frac{P e r}{\sum r^2}$$

    With $\theta$ the angle between $F_1$ and $F_2$, the bolt with the maximum resultant governs:

    $$F_{\max} = \sqrt{F_1^2 + F_2^2 + 2 F_1 F_2 \cos\theta}$$

    **(b) Perpendicular to the axes.** Each bolt takes a direct shear $F_s = P/n$. The bracket also tends to tilt about its edge,
    so a bolt at a distance $l$ from that edge is stretched by a force $wl$, where $w$ is a constant. Taking moments
    about the edge,

    $$Pe = \sum (wl)\, l = w \sum l^2, \qquad \text{so} \qquad F_t = w\, l_{\max} = \frac{P e\, l_{\max}}{\sum l^2}$$

    Tension and shear combine, by the maximum principal stress theory, into the equivalent tensile load

    $$F_{\text{eq}} = \frac{1}{2}\left(F_t + \sqrt{F_t^2 + 4F_s^2}\right)$$

    **(c) Parallel to the axes.** Tilting gives the same $F_t$ as in (b). The direct load $F_d$ is tensile too, so they add:

    $$F_{\text{eq}} = F_d + F_t = \frac{P}{n} + \frac{P e\, l_{\max}}{\sum l^2}$$

    **(d) On a circular base.** The base, of radius $a$, tilts about the tangent to its rim. With $e$ measured from
    the centre, the load's arm is $e - a$.
    A bolt at an angle $\phi$ from the farthest point of the bolt circle, of radius $b$, has
    $l = a + b\cos\phi$. For three or more equally spaced bolts, $\sum \cos\phi = 0$ and $\sum \cos^2\phi = n/2$. Hence

    $$\sum l^2 = n a^2 + 2ab \sum \cos\phi + b^2 \sum \cos^2\phi = \frac{n}{2}\left(2a^2 + b^2\right)$$

    In the worst position a bolt lies at $\phi = 0$, where $l_{\max} = a + b$. As in (b),

    $$F_{\max} = \frac{P(e - a)\, l_{\max}}{\sum l^2} = \frac{2P(e - a)(a + b)}{n\left(2a^2 + b^2\right)}$$

    The core area of the bolt is this load divided by the permissible stress: $\tau$ in (a), and $\sigma_t$ in the others.
  figure: eccentric-bolt-cases
  scheme: {Sketches: 1, In the plane: 1.5, Perpendicular to the axes: 2, Parallel to the axes: 0.5, Circular base: 2}

- id: self-locking-screw
  title: Self-locking screws
  question: What is a self-locking screw? State the condition for it.
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    A screw is **self-locking** if its load alone cannot turn it back. For a square thread of mean diameter $d_m$, helix
    angle $\alpha$ and friction angle $\phi = \tan^{-1}\mu$, the torque needed to lower a load $W$ is

    $$T = W \tan(\phi - \alpha)\, \frac{d_m}{2}$$

    This is positive, and the screw self-locking, when $\phi > \alpha$; that is, when $\mu > \tan\alpha$. Such a screw
    is less than 50 % efficient.
  scheme: {Meaning: 1, Condition: 1}
