- id: helical-gear-terms
  title: Terms of a helical gear
  question: >
    With a sketch, explain the helix angle, the normal and transverse module and pressure angle, and the minimum face
    width of a helical gear. Compare it with a spur gear. Why are herringbone gears used?
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    - The **helix angle** $\psi$ lies between a tooth and the axis, on the pitch cylinder. It is usually 15° to 30°.
      Mating gears on parallel shafts have the same angle, and opposite hands.
    - The **transverse** pitch $p_t$ is measured in the plane of rotation, and the **normal** pitch $p_n$ perpendicular
      to the tooth. From the figure $p_n = p_t\cos\psi$, so the modules are related by $m_n = m_t\cos\psi$. The pitch
      diameter is $d = m_t z$, and the cutter has the normal module.
    - The **pressure angles** in the two planes are related by $\tan\phi_n = \tan\phi_t\cos\psi$. A plain $m$ or $\phi$
      is the normal value in some books, and the transverse one in others.
    - For the teeth to overlap, the **face width** must be at least the axial pitch, $p_a = p_t/\tan\psi$. So
      $b_{\min} = \pi m_n/\sin\psi$.

    Spur teeth engage suddenly, across their whole width. Helical teeth engage gradually, and more of them share the
    load, so they are **quieter**, and suit **higher speeds and loads**. But they put an **axial thrust** on the bearings.

    A **herringbone** gear has a right-hand and a left-hand half, whose thrusts cancel. It can therefore have a helix
    angle of up to 45°, and is used for heavy drives.
  figure: helical-pitch-surface
  scheme: {Sketch: 1, "Helix angle, modules and pressure angles": 2, Minimum face width: 0.5, Comparison with spur gears: 1, Herringbone gears: 0.5}

- id: formative-teeth-helical
  title: Formative teeth of a helical gear
  question: What is the formative number of teeth of a helical gear? Derive an expression for it, with a sketch.
  marks: 5
  outcome: CO1
  level: L3
  answer: |
    The **formative** (virtual, or equivalent) spur gear is the imaginary spur gear whose teeth have the shape of the
    helical teeth in their normal section. The number of its teeth is the formative number, $z'$.

    Cut the pitch cylinder, of diameter $d$, by the plane $XX$ normal to the tooth at $P$. The plane makes the helix angle
    $\psi$ with the plane of rotation, so the section is an ellipse, with the semi-axes

    $$a = \frac{d}{2\cos\psi}, \qquad c = \frac{d}{2}$$

    $P$ is at the end of the minor axis, where the radius of curvature is

    $$r' = \frac{a^2}{c} = \frac{d}{2\cos^2\psi}$$

    The formative gear has this pitch radius, and the normal module $m_n$. Since $d = z\,m_n/\cos\psi$,

    $$z' = \frac{2r'}{m_n} = \frac{d}{m_n\cos^2\psi} = \frac{z}{\cos^3\psi}$$

    The Lewis form factor is taken for $z'$ teeth, not for $z$. For example, 20 teeth at $\psi = 25^\circ$ give
    $z' = 26.9$.
  figure: formative-helical-gear
  scheme: {Definition: 1, Sketch: 1, Ellipse and its radius of curvature: 1.5, Formative number of teeth: 1.5}

- id: helical-tooth-forces
  title: Forces on a helical tooth
  question: With a sketch, derive the tangential, radial and axial components of the force on the tooth of a helical gear.
  marks: 5
  outcome: CO1
  level: L3
  answer: |
    Neglect friction, and let the resultant force $P_n$ act on the pitch cylinder, at the middle of the face. It is
    normal to the tooth's surface, so it lies in the normal plane (shaded), at the normal pressure angle $\phi_n$ to the
    tangent plane.

    In the **normal plane** it resolves into the radial force, and a force $P_n\cos\phi_n$ in the tangent plane. In the
    **tangent plane** that force is perpendicular to the tooth, and so makes the helix angle $\psi$ with the direction of
    motion. Hence

    $$P_r = P_n\sin\phi_n, \qquad P_t = P_n\cos\phi_n\cos\psi, \qquad P_a = P_n\cos\phi_n\sin\psi$$

    Only $P_t$ transmits the torque $T$ of the pinion. Dividing each of the others by it,

    $$P_t = \frac{2T}{d_p}, \qquad P_r = P_t\,\frac{\tan\phi_n}{\cos\psi} = P_t\tan\phi_t, \qquad P_a = P_t\tan\psi$$

    **Directions.** $P_t$ opposes the rotation of the driver, and acts with the rotation of the driven gear. $P_r$ acts
    towards the centre of each gear. $P_a$ is reversed by a change either of the hand of the helix or of the rotation.
    The forces on the two gears are equal and opposite.
  figure: helical-force-components
  scheme: {Sketch: 1.5, Resolving the normal force: 1.5, The three components: 1.5, Directions: 0.5}

- id: bevel-gear-terms
  title: Terms and kinds of bevel gear
  question: >
    With a sketch, explain the pitch cone, cone distance and back cone of a bevel gear. What are mitre, crown, spiral
    bevel and hypoid gears?
  marks: 5
  outcome: CO1
  level: L1
  answer: |
    - The **pitch cone** is the imaginary cone which, by pure rolling, would give the same motion as the gear. The
      cones of a pair have a common apex. Half the cone's angle is the **pitch angle**. For shafts at 90°, the pinion's
      is given by $\tan\gamma = d_p/d_g = z_p/z_g$, and the gear's is $90^\circ - \gamma$.
    - The **cone distance** is the length of the pitch cone's generator, from the apex to the large end:
      $L = d_p/(2\sin\gamma)$. The pitch diameter and the module are specified at the large end.
    - The **back cone** has its generators perpendicular to those of the pitch cone, at the large end.
    - **Mitre gears** are two equal bevel gears on shafts at 90°. Each has a pitch angle of 45°.
    - A **crown gear** has a pitch angle of 90°, so its pitch surface is a plane. It corresponds to a rack.
    - **Spiral bevel gears** have curved, oblique teeth, which engage gradually. They are quieter and stronger than
      straight ones, and suit high speeds.
    - **Hypoid gears** resemble spiral bevel gears, but their axes are offset and do not intersect. Their teeth slide
      more, and need an extreme-pressure oil. They are used in the rear axles of vehicles.
  figure: bevel-gear-terms
  scheme: {Sketch: 1.5, "Pitch cone, cone distance and back cone": 1.5, The four kinds: 2}

- id: bevel-gear-strength
  title: Strength and forces of bevel gears
  question: >
    With a sketch, find the formative number of teeth of a straight bevel gear by Tredgold's approximation. Derive its
    beam strength, explain why the face width is limited, and find the forces on a tooth.
  marks: 7
  outcome: CO1
  level: L3
  answer: |
    **Formative teeth.** The true tooth profile lies on a sphere, which cannot be developed. Tredgold's approximation
    takes it on the back cone, which touches the sphere at the pitch circle. Developed, the back cone is part of a spur
    gear, with the module $m$ of the large end and a pitch radius $r'$ equal to the back cone distance:

    $$r' = \frac{d_p}{2\cos\gamma}, \qquad z'_p = \frac{2r'}{m} = \frac{z_p}{\cos\gamma}$$

    For shafts at 90°, the gear has $z'_g = z_g/\sin\gamma$. The form factor $Y$ is taken for these teeth.

    **Beam strength.** At a distance $s$ from the apex, the module is $ms/L$ and the pitch radius is $rs/L$, where
    $r = d_p/2$. By the Lewis equation, a strip of width $\mathrm{d}s$ carries the load $\sigma Y(ms/L)\,\mathrm{d}s$.
    The torque of the whole face is

    $$T = \frac{\sigma m Y r}{L^2}\int_{L-b}^{L} s^2\,\mathrm{d}s = \sigma b m Y r\left(1 - \frac{b}{L} + \frac{b^2}{3L^2}\right)$$

    For $b \le L/3$ the last term is at most 1/27, and is neglected. Referred to the large end,

    $$S_b = \frac{T}{r} = \sigma\, b\, m\, Y\left(1 - \frac{b}{L}\right)$$

    The term $(1 - b/L)$ is the **bevel factor**.

    **Face width.** The teeth shrink towards the apex, so a wider face adds little strength, and is hard to cut. Any
    deflection of the shafts may also throw the load on the weak small end. So $b$ is limited to about $L/3$, and
    often to $10m$ as well.

    **Forces.** The resultant is taken to act at the mean radius, $r_m = (d_p - b\sin\gamma)/2$. The separating force
    $P_t\tan\phi$ is perpendicular to the pitch cone. Resolving it, for the pinion,

    $$P_t = \frac{T}{r_m}, \qquad P_r = P_t\tan\phi\cos\gamma, \qquad P_a = P_t\tan\phi\sin\gamma$$

    $P_a$ acts away from the apex. For shafts at 90°, the pinion's radial force is the gear's axial force, and its axial
    force is the gear's radial force.
  figure: bevel-back-cone
  scheme: {Sketch: 1, Formative teeth: 1.5, Beam strength and bevel factor: 2, Limit on the face width: 1, Tooth forces: 1.5}

- id: worm-gear-terms
  title: Terms of a worm drive
  question: >
    With a sketch, explain the starts, lead, lead angle, diametral quotient and designation of a worm drive. State its
    merits and drawbacks. Why is the wheel made of bronze, and why does it govern the design?
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    - The **starts** $z_p$ are the separate threads of the worm. With $z_g$ teeth on the wheel, the speed ratio is
      $i = z_g/z_p$.
    - The **lead** is the axial advance of a thread in one turn: $l = z_p\, p_a$. The axial pitch $p_a$ equals the
      wheel's circular pitch, $\pi m$.
    - The **diametral quotient** is the worm's pitch diameter divided by the module: $q = d_p/m$. The centre
      distance is then $x = m(q + z_g)/2$.
    - The **lead angle** lies between the thread and the plane of rotation: $\tan\lambda = l/(\pi d_p) = z_p/q$.
    - The **designation** is $z_p/z_g/q/m$. So a 2/40/10/5 pair has 2 starts, 40 teeth, $q = 10$ and $m = 5$ mm.

    **Merits:** a large ratio in one compact stage, smooth and quiet running, and self-locking if required.
    **Drawbacks:** low efficiency, much heat, a large thrust on the worm, and the cost of bronze.

    The teeth slide rather than roll. A **phosphor bronze** wheel on a hardened steel worm has low friction, resists
    seizure, and wears in to fit the worm. Bronze is the weaker and softer metal, and the worm's continuous thread is
    stronger than a tooth, so the **wheel governs** in both bending and wear.
  figure: worm-gear-terms
  scheme: {Sketch: 1, Terms and designation: 2, Merits and drawbacks: 1, Why the wheel is bronze and governs: 1}

- id: worm-efficiency
  title: Forces and efficiency of a worm
  question: >
    With a sketch, derive the forces on the thread of a worm, allowing for friction, and the efficiency of the drive.
    When is the drive self-locking?
  marks: 7
  outcome: CO1
  level: L3
  answer: |
    **Forces.** The worm is the driver, with a lead angle $\lambda$ and a normal pressure angle $\phi$. The normal force
    $P_n$ on its thread has a radial component $P_n\sin\phi$, and a component $P_n\cos\phi$ in the tangent plane,
    perpendicular to the thread. The friction force $\mu P_n$ acts along the thread, and opposes its sliding. Resolving
    along the worm's tangent, axis and radius,

    $$P_t = P_n(\cos\phi\sin\lambda + \mu\cos\lambda)$$

    $$P_a = P_n(\cos\phi\cos\lambda - \mu\sin\lambda)$$

    $$P_r = P_n\sin\phi$$

    The worm's torque gives $P_t = 2T/d_p$, from which $P_n$, $P_a$ and $P_r$ follow. The shafts are at 90°, so $P_a$ is
    the tangential force on the wheel, and $P_t$ is the wheel's axial force.

    **Efficiency.** In one turn of the worm, the work input is $P_t\,\pi d_p$. The wheel's pitch circle advances by the
    lead, $l = \pi d_p\tan\lambda$, so the work output is $P_a l$. Hence

    $$\eta = \frac{P_a}{P_t}\tan\lambda = \frac{\cos\phi\cos\lambda - \mu\sin\lambda}{\cos\phi\sin\lambda + \mu\cos\lambda}\,\tan\lambda
    = \frac{\cos\phi - \mu\tan\lambda}{\cos\phi + \mu\cot\lambda}$$

    It rises with the lead angle, up to nearly 45°, so an efficient worm has several starts. With $\phi = 20^\circ$ and
    $\mu = 0.05$, it is 62 % at $\lambda = 5^\circ$ and 86 % at $\lambda = 20^\circ$.

    **Self-locking.** When the wheel tries to drive, the friction is reversed, and the force that turns the worm is
    $P_n(\cos\phi\sin\lambda - \mu\cos\lambda)$. The wheel cannot drive if this is zero or negative:

    $$\mu \ge \cos\phi\tan\lambda$$

    This needs a lead angle below about 5°, and the efficiency is then under 50 %. Vibration lowers the friction, so a
    hoist still needs a brake.
  figure: worm-thread-forces
  scheme: {Sketch: 1.5, The three forces: 2, Efficiency: 2, Self-locking: 1.5}

- id: worm-thermal-rating
  title: Thermal rating of a worm drive
  question: Why does heat limit the power of a worm drive, and how is its gear box cooled?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    Sliding turns the fraction $(1 - \eta)$ of the input power $P$ into heat. Above about 90 °C the oil film
    may fail, and the teeth score. A housing of area $A$ and heat transfer coefficient $C_h$ dissipates $C_h A\,\Delta t$,
    so the permissible temperature rise $\Delta t$ limits the power to

    $$P = \frac{C_h A\,\Delta t}{1 - \eta}$$

    The box is cooled by **fins** on the housing, a **fan** on the worm shaft, a **water coil** in the sump, or by
    pumping the oil through an external **cooler**.
  scheme: {Why heat limits the power: 1, Methods of cooling: 1}
