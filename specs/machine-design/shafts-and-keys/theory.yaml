- id: shaft-and-axle
  title: Shaft and axle
  question: What is the difference between a shaft and an axle?
  marks: 2
  asked: [2022 internal 1(f)]
  outcome: CO3
  level: L2
  answer: |
    - A **shaft** rotates and transmits power, so it carries torque and usually bending too (a line shaft).
    - An **axle** only supports a rotating part such as a wheel. It carries bending but no torque, and may be fixed
      or may turn with the wheel (the axle of a railway wagon).
  scheme: {"Shaft, which transmits torque": 1, "Axle, which carries no torque": 1}

- id: shaft-materials
  title: Materials for shafts
  question: What properties should a shaft's material have? Name the usual materials, and say how shafts are made.
  marks: 2
  outcome: CO3
  level: L1
  answer: |
    - **Properties:** high strength, low notch sensitivity, good machinability, good response to heat treatment and
      resistance to wear.
    - **Materials:** plain carbon steels (40C8, 45C8, 50C4) for ordinary shafts; nickel, nickel-chromium or
      chromium-vanadium steels where more strength is needed.
    - **Manufacture:** hot rolling, followed by cold drawing or by turning and grinding. Large shafts are forged.
  scheme: {Properties: 1, Materials: 0.5, Manufacture: 0.5}

- id: types-of-shaft
  title: Types of shaft
  question: Name the two types of shaft. What is a spindle? What stresses are induced in a shaft?
  marks: 2
  outcome: CO3
  level: L1
  answer: |
    - A **transmission shaft** carries power from its source to the machines that use it, through pulleys and gears
      (line shafts and countershafts).
    - A **machine shaft** is a part of the machine itself (a crankshaft). A **spindle** is a short one that drives a
      cutting tool or the work, as in a drill or a lathe.

    A shaft carries **shear stress** from the torque, and **bending stress** from gear forces, belt tensions and weights.
    Usually both act together, and a thrust adds an **axial stress**.
  scheme: {The two types: 1, Spindle: 0.5, The stresses: 0.5}

- id: standard-shaft-sizes
  title: Standard sizes of shafts
  question: Give the standard diameters and lengths of transmission shafts.
  marks: 2
  outcome: CO3
  level: L1
  answer: |
    | Diameter (mm) | In steps of (mm) |
    |---|---|
    | 25 to 60 | 5 |
    | 60 to 110 | 10 |
    | 110 to 140 | 15 |
    | 140 to 500 | 20 |

    The standard lengths are 5 m, 6 m and 7 m. A calculated diameter is raised to the next standard size, so that
    stock bars, bearings and couplings will fit.
  scheme: {Diameters: 1.5, Lengths: 0.5}

- id: basis-of-shaft-design
  title: Basis of shaft design
  question: On what basis is a shaft designed? How is its torque found from the power?
  marks: 2
  outcome: CO3
  level: L2
  answer: |
    - **Strength:** the induced stresses must not exceed the permissible stresses.
    - **Rigidity:** the angle of twist and the lateral deflection must not exceed their permissible values.
    - **Critical speed:** the shaft must run well away from the speed at which it whirls.

    A shaft that transmits $P$ watts at $N$ rpm has $P = 2\pi N T/60$, so $T = 60P/(2\pi N)$ in N·m.
  scheme: {"Strength, rigidity and critical speed": 1.5, Torque: 0.5}

- id: shaft-design-for-strength
  title: Design of shafts for strength
  question: >
    Derive the equations for the diameter of a solid and of a hollow shaft under (a) torque alone, (b) bending alone,
    (c) both together and (d) both with an axial load. How is shock taken into account?
  marks: 7
  outcome: CO3
  level: L3
  answer: |
    Let $d$ be the outside diameter and $d_i = kd$ the inside diameter; $k = 0$ for a solid shaft. Let $\tau$ and
    $\sigma_b$ be the permissible stresses. The polar moment of inertia is $J = \pi d^4(1 - k^4)/32$, and the moment of
    inertia is $I = J/2$.

    **(a) Torque alone.** From the torsion equation, $T/J = \tau/r$, with $r = d/2$,
    $$T = \frac{\pi}{16}\,\tau d^3(1 - k^4)$$

    **(b) Bending alone.** From the bending equation, $M/I = \sigma_b/y$, with $y = d/2$,
    $$M = \frac{\pi}{32}\,\sigma_b d^3(1 - k^4)$$

    **(c) Both together.** The stresses induced at the surface are
    $$\sigma_x = \frac{32M}{\pi d^3(1 - k^4)}, \qquad \tau_{xy} = \frac{16T}{\pi d^3(1 - k^4)}$$
    By the maximum shear stress theory (ductile materials),
    $$\tau_{\max} = \frac{1}{2}\sqrt{\sigma_x^2 + 4\tau_{xy}^2} = \frac{16}{\pi d^3(1 - k^4)}\sqrt{M^2 + T^2}$$
    Putting $\tau_{\max} = \tau$ gives the **equivalent twisting moment**:
    $$T_e = \sqrt{M^2 + T^2} = \frac{\pi}{16}\,\tau d^3(1 - k^4)$$
    By the maximum normal stress theory (brittle materials), $\sigma_{\max} = \sigma_x/2 + \tau_{\max}$. Putting
    $\sigma_{\max} = \sigma_b$ gives the **equivalent bending moment**:
    $$M_e = \frac{1}{2}\left(M + \sqrt{M^2 + T^2}\right) = \frac{\pi}{32}\,\sigma_b d^3(1 - k^4)$$
    The larger of the two diameters is adopted.

    **(d) With an axial load** $F$. The axial stress adds to the bending stress:
    $$\sigma_x = \frac{32M}{\pi d^3(1 - k^4)} + \frac{4\alpha F}{\pi d^2(1 - k^2)} = \frac{32}{\pi d^3(1 - k^4)}\left[M + \frac{\alpha F d(1 + k^2)}{8}\right]$$
    The column factor $\alpha$ is 1 in tension, and more in compression. The term in brackets replaces $M$ in (c), and
    $d$ is found by trial.

    **Shock and fatigue.** Replace $M$ by $K_m M$ and $T$ by $K_t T$. For a rotating shaft, $K_m = 1.5$ and $K_t = 1$
    under a steady load, and each rises to 3 under heavy shock.
  figure: shaft
  scheme:
    Torque alone: 1
    Bending alone: 1
    Equivalent twisting moment: 1.5
    Equivalent bending moment: 1.5
    Axial load: 1
    Shock factors: 1

- id: shaft-rigidity
  title: Design of shafts for rigidity
  question: Explain how a shaft is designed for torsional rigidity and for lateral rigidity.
  marks: 5
  outcome: CO3
  level: L2
  answer: |
    A shaft that is strong enough may still twist or bend too much. Its diameter is then set by rigidity.

    **Torsional rigidity.** Twist upsets the timing of a camshaft and the accuracy of a machine tool. For a length $l$
    and a modulus of rigidity $G$, the torsion equation gives the twist $\theta$ in radians:
    $$\frac{T}{J} = \frac{G\theta}{l}, \qquad \theta = \frac{Tl}{GJ}$$
    The **torsional stiffness** is the torque for unit twist, $T/\theta = GJ/l$. For a solid shaft the polar
    moment of inertia is $J = \pi d^4/32$, so
    $$d = \sqrt[4]{\frac{32\,Tl}{\pi G\theta}}$$
    The twist is limited to about **0.25° per metre** in camshafts and machine tools. Line shafts may have 2.5° to 3° per metre.

    **Lateral rigidity.** Lateral deflection spoils the meshing of gears and the alignment of bearings, and lowers the
    critical speed. The shaft is treated as a beam, with $EI\,\mathrm{d}^2y/\mathrm{d}x^2 = M$. For a load $W$ midway
    between bearings $l$ apart,
    $$\delta = \frac{Wl^3}{48EI}, \qquad I = \frac{\pi}{64}d^4$$
    The permissible $\delta$ gives the moment of inertia $I$, and so $d$.

    The largest of the diameters for twist, deflection and strength is adopted. A stronger steel does not help rigidity,
    since all steels have nearly the same $E$ and $G$.
  figure: [shaft-twist, shaft-deflection]
  scheme:
    Why rigidity matters: 1
    "Twist, stiffness and diameter": 2
    The limit on twist: 0.5
    Lateral rigidity: 1.5

- id: hollow-against-solid
  title: Hollow and solid shafts
  question: What are the advantages and disadvantages of a hollow shaft, compared with a solid one?
  marks: 2
  outcome: CO3
  level: L2
  answer: |
    The material near the axis carries little stress, so a hollow shaft uses its material better.

    - **Advantages:** for the same weight it is stronger and stiffer, and has a higher critical speed. For the same
      strength it is lighter. Oil, a rod or another shaft can pass through the bore.
    - **Disadvantages:** it costs more to make, and its larger outside diameter needs more room and larger bearings.
  scheme: {Advantages: 1, Disadvantages: 1}

- id: key-function-and-types
  title: Function and types of key
  question: What does a key do? Name the types of key.
  marks: 2
  asked: [2022 internal 1(g)]
  outcome: CO3
  level: L1
  answer: |
    A **key** is a piece of steel, usually mild steel, fitted between a shaft and the hub of a pulley, gear or
    coupling. It prevents relative rotation between them, and so transmits the torque. The slot that holds it is the
    **keyway**.

    The types are **sunk** keys (half in the shaft and half in the hub), flat and hollow **saddle** keys (in the hub
    only), **tangent** keys (a pair, one for each direction), **round** keys (pins) and **splines** (cut on the shaft).
  figure: key-types
  scheme: {Function: 1, "Types, any four": 1}

- id: sunk-keys
  title: Types of sunk key
  question: Describe the types of sunk key, with sketches and their usual proportions. How is a key specified?
  marks: 5
  outcome: CO3
  level: L2
  answer: |
    A **sunk key** lies half in a keyway in the shaft and half in a keyway in the hub, so the drive cannot slip. Let $d$
    be the shaft's diameter, and $w$ and $t$ the key's width and thickness.

    1. **Rectangular key.** $w = d/4$ and $t = 2w/3 = d/6$. A taper key has a taper of 1 in 100 on its top face only.
    2. **Square key.** The same, but with $w = t = d/4$.
    3. **Parallel key.** It is rectangular or square, with no taper. It fits at its sides, and does not hold the hub
       axially.
    4. **Gib-head key.** A rectangular taper key with a head at its thick end, by which it is driven in and drawn out. At that end
       $w = d/4$ and $t = d/6$.
    5. **Feather key.** A parallel key fixed to the shaft or to the hub. It carries the torque but lets the hub slide
       along the shaft, as in a clutch or a gearbox.

    A key is **specified** by its type and its width × thickness × length in mm, such as "parallel key 14 × 9 × 70". The
    section is read from a standard table for the shaft's diameter, and the length is calculated.
  figure: sunk-key-types
  scheme: {The five types: 2.5, Proportions: 0.5, Sketches: 1.5, Specification: 0.5}

- id: woodruff-key
  title: Woodruff key
  question: Sketch a Woodruff key, and give its advantages and disadvantages.
  marks: 2
  outcome: CO3
  level: L2
  answer: |
    A **Woodruff key** is a segment of a disc. It sits in a recess of the same curve, milled in the shaft, and is much
    used in machine tools and cars.

    - **Advantages:** it tilts to suit any taper in the hub, so it is useful on tapered shaft ends. Its depth prevents
      it from turning over.
    - **Disadvantages:** the deep recess weakens the shaft, and the key cannot serve as a feather.
  figure: woodruff-key
  scheme: {Shape and sketch: 1, Advantages: 0.5, Disadvantages: 0.5}

- id: saddle-keys-and-splines
  title: Saddle keys and splines
  question: What are flat and hollow saddle keys? How do splines differ from keys?
  marks: 2
  outcome: CO3
  level: L2
  answer: |
    A **saddle key** is a taper key with a keyway in the hub only. A **flat** one rests on a flat cut on the shaft. A
    **hollow** one is curved to fit the shaft, and holds by friction alone. Both may slip, so they suit only light loads.

    **Splines** are several keys (often 4, 6, 10 or 16) made in one piece with the shaft. They share the load evenly,
    carry more torque than a single key, keep the hub centred and let it slide, as in a gearbox. They cost more to cut.
  scheme: {Flat saddle key: 0.5, Hollow saddle key: 0.5, Splines against keys: 1}

- id: strength-of-sunk-key
  title: Strength of a sunk key
  question: >
    What forces act on a sunk key? Derive its length for shear and for crushing. Show when the key is equally strong in
    both, and that a key of width $d/4$, as strong as a shaft of the same material, is $1.571d$ long.
  marks: 5
  outcome: CO3
  level: L3
  answer: |
    **Forces.** Take a key of width $w$, thickness $t$ and length $l$, in a shaft of diameter $d$.

    - The torque $T$ puts a tangential force $F = 2T/d$ on the key's sides, taken as uniform along its length. It
      induces shear and crushing stresses, whose permissible values are $\tau$ and $\sigma_c$.
    - A taper key is also wedged between shaft and hub, which compresses it. This force depends on the fit, and is
      neglected.

    **Shear.** The key shears at the shaft's surface, over the area $lw$:
    $$T = F\,\frac{d}{2} = l\,w\,\tau\,\frac{d}{2}, \qquad l = \frac{2T}{w\,\tau\,d}$$

    **Crushing.** Half of the thickness bears on each keyway, over the area $lt/2$:
    $$T = l\,\frac{t}{2}\,\sigma_c\,\frac{d}{2}, \qquad l = \frac{4T}{t\,\sigma_c\,d}$$
    The larger length is used.

    **Equal strength.** Equate the two torques:
    $$l\,w\,\tau\,\frac{d}{2} = l\,\frac{t}{2}\,\sigma_c\,\frac{d}{2}, \qquad \frac{w}{t} = \frac{\sigma_c}{2\tau}$$
    For the usual key steels $\sigma_c = 2\tau$, so $w = t$: a square key is equally strong in shear and crushing.

    **As strong as the shaft.** Equate the key's torque in shear to the shaft's, and put $w = d/4$:
    $$l\,\frac{d}{4}\,\tau\,\frac{d}{2} = \frac{\pi}{16}\,\tau_{\text{shaft}}\,d^3, \qquad l = \frac{\pi d}{2} \times \frac{\tau_{\text{shaft}}}{\tau}$$
    With the same material for both, $\tau_{\text{shaft}} = \tau$, and $l = \pi d/2 = 1.571d$.
  figure: key-forces
  scheme: {Forces: 1, Length for shear: 1, Length for crushing: 1, Equal strength: 1, As strong as the shaft: 1}

- id: effect-of-keyway
  title: Effect of a keyway
  question: How does a keyway affect the strength of a shaft?
  marks: 2
  outcome: CO3
  level: L2
  answer: |
    A keyway reduces the section and causes stress concentration at its corners, so it weakens the shaft, especially in
    fatigue. By Moore's tests, the ratio of the torsional strength with a keyway to that without is
    $$e = 1 - 0.2\,\frac{w}{d} - 1.1\,\frac{h}{d}$$
    where $d$ is the shaft's diameter, $w$ the keyway's width and $h$ its depth, which is half the key's thickness. It is
    usual to take $e = 0.75$.
  scheme: {Why it weakens the shaft: 1, Strength factor: 1}
