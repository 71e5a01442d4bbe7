- id: clutch-types-and-linings
  title: Types of clutch, and linings
  question: >
    How does a clutch differ from a coupling? Classify clutches, compare dry and wet clutches, and state the properties
    required of a friction lining.
  marks: 5
  outcome: CO3
  level: L2
  answer: |
    A **clutch** connects or disconnects the driving and driven shafts at the operator's will, while the driver runs. A
    **coupling** joins them permanently, and is parted only by dismantling.

    - **Positive clutches** drive through square or spiral jaws. They do not slip and generate no heat, but can be
      engaged only at rest or at a low speed. They are used in presses and machine tools.
    - **Friction clutches** (plate, cone and centrifugal) drive by friction. They slip while engaging, so they take up
      the load smoothly at any speed, and they slip under an overload. They are used in vehicles.

    | | Dry clutch | Wet clutch (in oil) |
    |---|---|---|
    | Coefficient of friction | About 0.3 | About 0.1 or less |
    | Plates for a given torque | One or two | Several |
    | Cooling | By air, and poor | By the oil, and good |
    | Engagement and wear | Sharper; faster wear | Smoother; slower wear |

    A **lining** should have:

    1. a high coefficient of friction, little affected by temperature, moisture or oil;
    2. high resistance to wear and scoring;
    3. the ability to withstand high temperatures, and good thermal conductivity;
    4. enough strength for the pressure and the speed.

    Woven or moulded fibre, cork and sintered metal are used. Asbestos has been given up as a hazard to health.
  scheme: {Clutch and coupling: 1, Positive and friction clutches: 1.5, Dry and wet clutches: 1, Properties of a lining: 1.5}

- id: plate-clutch-torque
  title: Torque of a plate clutch
  question: >
    With a sketch, derive the torque capacity of a plate clutch for uniform pressure and for uniform wear. Which theory
    is used in design, and why?
  marks: 7
  outcome: CO3
  level: L3
  answer: |
    Take an elementary ring of radius $r$ and width $dr$, under the pressure $p$. It carries the axial force
    $2\pi p r\,dr$, and its friction torque is $2\pi\mu p r^2\,dr$. For one pair of surfaces,

    $$W = 2\pi\int_{d/2}^{D/2} p r\,dr \qquad T = 2\pi\mu\int_{d/2}^{D/2} p r^2\,dr$$

    **Uniform pressure.** With $p$ constant,

    $$W = \frac{\pi}{4}\,p\,(D^2 - d^2) \qquad T = \frac{\pi}{12}\,\mu p\,(D^3 - d^3) = \mu W\,\frac{D^3 - d^3}{3(D^2 - d^2)}$$

    **Uniform wear.** Wear is proportional to the product of pressure and rubbing velocity, and so to $pr$. Hence $pr$
    is constant, and the pressure is maximum at the inner radius: $pr = p_{\max}\,d/2$. Then

    $$W = \frac{\pi}{2}\,p_{\max}\,d\,(D - d) \qquad T = \frac{\pi}{8}\,\mu p_{\max}\,d\,(D^2 - d^2) = \mu W\,\frac{D + d}{4}$$

    In both cases, $n$ pairs of surfaces give $T = n\mu W R_f$, where the **friction radius** $R_f$ is the factor that
    multiplies $\mu W$ above.

    **Choice of theory.** The pressure is uniform only on a new lining. The outer part rubs faster and wears more, until
    the wear becomes uniform, and it stays so for most of the lining's life. Uniform wear also gives the smaller friction
    radius, and so the smaller torque for a given axial force. It is therefore conservative, and is used in design.
  figure: friction-ring
  scheme: {Sketch: 1, Force and torque on the ring: 1, Uniform pressure: 2, Uniform wear: 2, Choice of theory: 1}

- id: multi-plate-clutch
  title: Multi-plate clutch
  question: Sketch a multi-plate clutch. Where is it used, and how are its pairs of friction surfaces counted?
  marks: 2
  outcome: CO3
  level: L2
  answer: |
    It is used where a large torque must be carried within a small diameter, as in motor cycles and machine tools.

    Plates splined to the driving housing alternate with plates splined to the driven shaft, and the same axial force
    $W$ acts through them all. With $z_1$ driving and $z_2$ driven plates, the number of pairs of friction surfaces is
    $n = z_1 + z_2 - 1$. In the sketch the housing and the pressure plate count as driving plates, so $n = 4 + 3 - 1 = 6$.
  figure: multi-plate-clutch
  scheme: {Sketch: 1, Uses: 0.5, Pairs of surfaces: 0.5}

- id: cone-clutch-torque
  title: Torque of a cone clutch
  question: >
    With a sketch of the forces, derive the torque capacity of a cone clutch and the axial force needed to engage it. How
    is the cone angle chosen?
  marks: 5
  outcome: CO3
  level: L3
  answer: |
    Let $\alpha$ be the semi-cone angle, $R_m$ the mean radius, $b$ the face width and $p$ the mean normal pressure. The
    total normal force on the face is $W_n = 2\pi R_m b p$.

    **Torque.** Under uniform wear the friction force $\mu W_n$ acts round the cone at the mean radius. In running, the
    axial force balances only the axial component of $W_n$, so $W = W_n\sin\alpha$, and

    $$T = \mu W_n R_m = 2\pi\mu p b R_m^2 = \frac{\mu W R_m}{\sin\alpha}$$

    This is $1/\sin\alpha$ times the torque of one flat surface with the same force and mean radius.

    **Engaging force.** While the cone is pushed in, friction $\mu W_n$ acts along its face against the motion. Resolving
    along the axis,

    $$W_e = W_n(\sin\alpha + \mu\cos\alpha)$$

    **Cone angle.** A small angle gives more torque for a given force. On release, however, friction reverses, and if
    $\tan\alpha < \mu$ the cone sticks and must be pulled out. So $\alpha$ is kept above the angle of friction. For
    $\mu = 0.2$ that is 11.3°, and 12.5° is usual.
  figure: cone-forces
  scheme: {Sketch: 1, Torque: 2, Engaging force: 1, Cone angle: 1}

- id: centrifugal-clutch
  title: Centrifugal clutch
  question: With a sketch, explain the working of a centrifugal clutch, and derive its torque capacity. State its uses.
  marks: 5
  outcome: CO3
  level: L3
  answer: |
    **Working.** Lined shoes slide in the radial guides of a spider on the driving shaft, and springs hold them clear of
    the driven drum. As the speed rises, centrifugal force overcomes the springs, and the shoes grip the drum. The clutch
    engages and disengages with no control by the operator.

    **Torque.** Let each of the $n$ shoes have the mass $m$, with its centre of gravity at the radius $r$. At the running
    speed $\omega$, its centrifugal force is $P_c = m\omega^2 r$.

    At the speed of engagement $\omega_1$, the shoe just touches the drum, so the spring force is $P_s = m\omega_1^2 r$.
    The shoe moves no further, so this force stays constant.

    Each shoe presses on the drum with $P_c - P_s$, and its friction acts at the drum radius $R$:

    $$T = n\mu R\,(P_c - P_s) = n\mu R\,m r\,(\omega^2 - \omega_1^2)$$

    **Uses.** It lets an engine or a motor gather speed before it takes the load, as in mopeds, chain saws, lawn mowers
    and centrifuges.
  figure: centrifugal-clutch
  scheme: {Sketch: 1, Working: 1, Centrifugal and spring forces: 1.5, Torque: 1, Uses: 0.5}
