- id: power-thread-forms
  title: Threads for power screws
  question: >
    Sketch the threads used for power screws, and give the merits and uses of each. Why are V threads not used? What is gained
    by multiple starts?
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    A **power screw** converts rotary motion into slow linear motion against a large axial load.

    1. **Square.** The flanks are perpendicular to the axis. It has the highest efficiency and puts no bursting force on the
       nut, but is costly to cut, and its wear cannot be taken up. It is used in jacks, presses and clamps.
    2. **Trapezoidal.** The thread angle is 30°. It is thicker at the root and easier to machine, and a split nut takes up
       wear. Its efficiency is a little lower. It is used for the lead screws of machine tools.
    3. **Acme.** This is a trapezoidal thread with an angle of 29°. It has the same merits and uses.
    4. **Buttress.** The loaded flank is perpendicular to the axis; the other slopes at 45°. It has a strong root and nearly the
       efficiency of a square thread, but carries load in one direction only. It is used in vices and presses.

    **V threads** wedge in the nut, raising the coefficient of friction from $\mu$ to $\mu/\cos\beta$, where $\beta$ is half the thread
    angle. That suits a fastening, but wastes power in a drive.

    **Multiple starts.** With $i$ starts the lead is $L = ip$. The nut advances further per turn and the efficiency rises, with no
    loss of core diameter. But more torque is needed, and the screw may not be self-locking.
  figure: power-thread-forms
  scheme: {Sketches: 1.5, Merits and uses: 2, V threads: 0.5, Multiple starts: 1}

- id: screw-torque-derivation
  title: Torque to raise and lower a load
  question: >
    With a sketch, derive the torques to raise and to lower a load by a square-threaded screw. How are the thread angle and
    collar friction taken into account?
  marks: 7
  outcome: CO2
  level: L3
  answer: |
    One turn of the thread, developed at the mean diameter $d_m$, is an inclined plane that rises by the lead $L$. Its inclination
    is the helix angle: $\tan\alpha = L/(\pi d_m)$. A horizontal effort $P$ moves the load $W$ against the friction $\mu R_N$.
    The friction angle is $\phi = \tan^{-1}\mu$.

    **Raising.** Friction acts down the plane. Resolving horizontally and vertically,
    $$P = R_N(\mu\cos\alpha + \sin\alpha), \qquad W = R_N(\cos\alpha - \mu\sin\alpha)$$
    Dividing,
    $$P = W\,\frac{\tan\phi + \tan\alpha}{1 - \tan\phi\tan\alpha} = W\tan(\phi + \alpha)$$
    The effort acts at the mean radius, so the torque is $T_1 = W\tan(\phi + \alpha)\,d_m/2$.

    **Lowering.** The effort and the friction are both reversed, so
    $$P = R_N(\mu\cos\alpha - \sin\alpha), \qquad W = R_N(\cos\alpha + \mu\sin\alpha)$$
    Then $P = W\tan(\phi - \alpha)$, and the torque is $W\tan(\phi - \alpha)\,d_m/2$.

    **Thread angle.** A flank that slopes at $\beta$, half the thread angle, has its normal reaction increased in the ratio
    $1/\cos\beta$. The same equations hold with $\tan\phi = \mu/\cos\beta$.

    **Collar friction.** A collar of diameters $D_o$ and $D_i$ adds a torque $T_2 = \mu_c W R$, in raising and in lowering, where
    $$R = \frac{D_o + D_i}{4} \text{ for uniform wear}, \qquad R = \frac{D_o^3 - D_i^3}{3(D_o^2 - D_i^2)} \text{ for uniform pressure}$$
  figure: thread-forces
  scheme: {Sketch of the forces: 1.5, Torque to raise: 2, Torque to lower: 1.5, Thread angle: 1, Collar friction: 1}

- id: screw-efficiency
  title: Efficiency and self-locking
  question: >
    Derive the efficiency of a square thread and its maximum value, and sketch it against the helix angle. Explain overhauling,
    and show that a self-locking thread is less than 50 % efficient.
  marks: 5
  outcome: CO2
  level: L3
  answer: |
    **Efficiency.** In one turn the load rises by the lead $L = \pi d_m\tan\alpha$, while the effort $P = W\tan(\phi + \alpha)$
    moves through $\pi d_m$. So
    $$\eta = \frac{WL}{P\pi d_m} = \frac{\tan\alpha}{\tan(\phi + \alpha)} = \frac{\sin(2\alpha + \phi) - \sin\phi}{\sin(2\alpha + \phi) + \sin\phi}$$
    **Maximum.** $\eta$ is maximum when $\sin(2\alpha + \phi) = 1$, that is, at $\alpha = 45^\circ - \phi/2$. Then
    $$\eta_{max} = \frac{1 - \sin\phi}{1 + \sin\phi}$$
    **Overhauling.** The torque to lower the load is $W\tan(\phi - \alpha)\,d_m/2$. If $\phi < \alpha$ it is negative: the load
    runs down by itself, and the screw *overhauls*. If $\phi > \alpha$ the load stays where it is, and the screw is *self-locking*.

    **Limit for self-locking.** With $\phi > \alpha$, $\tan(\phi + \alpha)$ is more than $\tan 2\alpha$, so
    $$\eta < \frac{\tan\alpha}{\tan 2\alpha} = \frac{1 - \tan^2\alpha}{2} < \frac{1}{2}$$
    This limit is for the thread alone. With collar friction, even an overhauling screw may have an overall efficiency
    below 50 %.
  figure: screw-efficiency
  scheme: {Efficiency: 1, Maximum efficiency: 1, Sketch: 1, Overhauling and self-locking: 1, The limit of 50 %: 1}

- id: screw-jack-design
  title: Design of a screw jack
  question: Draw a screw jack in section, name its parts and their materials, and give the procedure for its design.
  marks: 7
  outcome: CO2
  level: L2
  answer: |
    **Materials.** The screw and handle are of plain carbon steel, and the body and cup of cast iron. The nut is of phosphor
    bronze, which has low friction on steel, and confines wear to an easily replaced part.

    1. **Screw.** Find the core diameter from $W = \frac{\pi}{4}d_c^2\sigma_c$. Take a larger standard square thread, to allow for
       torsion. It must be self-locking: $\phi > \alpha$.
    2. **Stresses.** The torque $T_1 = W\tan(\phi + \alpha)\,d_m/2$ gives $\tau_0 = 16T_1/(\pi d_c^3)$, and the load gives
       $\sigma_0 = 4W/(\pi d_c^2)$. Check $\tau_{max} = \frac{1}{2}\sqrt{\sigma_0^2 + 4\tau_0^2}$ and
       $\sigma_{max} = \sigma_0/2 + \tau_{max}$.
    3. **Height of the nut.** The bearing pressure gives the number of threads, from $W = {n\,p_b\frac{\pi}{4}(d^2 - d_c^2)}$.
       Then $h = np$. Check the threads of the screw and the nut in shear.
    4. **Nut and its collar.** With the permissible stresses of the bronze, tearing gives $W = {\frac{\pi}{4}(D_1^2 - d^2)\sigma_t}$,
       crushing of the collar $W = {\frac{\pi}{4}(D_2^2 - D_1^2)\sigma_c}$, and its shearing $W = \pi D_1 t_1\tau$.
    5. **Head and cup.** Take $D_3 = 1.75d$ for the head, and $D_4 = D_3/4$ for the pin that locates the cup. Friction under the
       cup, at mean radius $R$, adds $T_2 = \mu_c W R$.
    6. **Handle.** For an effort $F$ of about 300 N, its length is $l = (T_1 + T_2)/F$. Bending gives its diameter, from
       $Fl = \frac{\pi}{32}d_h^3\sigma_b$.
    7. **Buckling.** At the full lift $H$, the screw is a column of length $H + h/2$, with one end fixed and the other free. Its
       buckling load, by Johnson's formula or for a slender screw by Euler's, must be well above $W$.
    8. **Body.** Take $D_5 = 1.5D_2$ at the top, and $D_6 = 2.25D_2$ and $D_7 = 1.75D_6$ at the base. It must be high enough to
       house the screw.
  figure: jack-section
  scheme: {Sketch: 1.5, Materials: 0.5, Screw and its stresses: 1.5, Nut: 1.5, Cup and handle: 1, Buckling and body: 1}

- id: differential-and-ball-screws
  title: Differential and ball screws
  question: What are differential, compound and recirculating ball screws? Give a use of each.
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    - A **differential screw** has two threads of the same hand and different leads. One turn gives a travel of $L_1 - L_2$, for
      fine adjustment, as in a boring bar.
    - A **compound screw** has two threads of opposite hands. One turn gives $L_1 + L_2$, for quick movement, as in a turnbuckle.
    - A **recirculating ball screw** has balls that roll between the screw and the nut, and return through a tube. It is about
      90 % efficient, and is not self-locking. It drives the slides of CNC machines.
  scheme: {Differential screw: 0.5, Compound screw: 0.5, Ball screw: 1}
