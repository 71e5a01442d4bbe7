- id: classes-of-lever
  title: Classes of lever
  question: Sketch the three classes of lever, with an example of each. Define leverage and mechanical advantage.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    - **First class:** the fulcrum is between the load and the effort, as in a rocker arm.
    - **Second class:** the load is between the fulcrum and the effort, as in a lever safety valve.
    - **Third class:** the effort is between the fulcrum and the load, as in a pair of tongs.

    **Mechanical advantage** is the ratio of load to effort, and **leverage** that of the effort arm to the load arm.
    Neglecting friction, they are equal: $W/P = l_p/l_w$.
  figure: lever-classes
  scheme: {Sketches: 0.5, Classes and examples: 1, Definitions: 0.5}

- id: rocker-arm-pin
  title: Fulcrum pin of a rocker arm
  question: For which modes of failure is the fulcrum pin of a rocker arm designed?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    The pin, of diameter $d$ and bearing length $l$, carries the resultant $R$ of the forces at the valve and at the push
    rod.

    - **Bearing.** The arm rocks on the pin, so the pressure must be low enough to keep an oil film and limit wear:
      $R = p_b\,d\,l$, with $l$ about $1.25\,d$. This usually fixes the size.
    - **Shear.** The pin is then checked in double shear: $R = 2\,(\pi d^2/4)\,\tau$.
    - **Bending.** It is also checked as a short beam between its supports: $\sigma_b = 32M/(\pi d^3)$.
  scheme: {Bearing: 1, Shear: 0.5, Bending: 0.5}

- id: hand-and-foot-lever-design
  title: Design of a hand or foot lever
  question: With a sketch, explain the design of a hand or foot lever. Why is its arm tapered?
  marks: 5
  outcome: CO1
  level: L3
  answer: |
    The effort $P$ is taken as about 400 N for a hand lever, and 800 N for a foot lever, which has a foot plate in
    place of the handle.

    1. **Shaft.** At the boss it is in torsion: $T = PL = \frac{\pi}{16}\tau d^3$ gives $d$.
    2. **Boss.** By proportion, $d_2 = 1.6d$ and $l_2 = 1.25d$.
    3. **Shaft at the bearing.** The overhang $x$ adds a bending moment $Px$. The equivalent twisting moment
       $T_e = P\sqrt{L^2 + x^2} = \frac{\pi}{16}\tau d_1^3$ gives $d_1$.
    4. **Key.** Its width $w$ is chosen to suit the shaft, and $T = l_{key}\, w\, \tau\, d/2$ gives its length.
    5. **Arm.** It is a cantilever. Near the boss, at a distance $e$ from the axis,
       $M = P(L - e) = \sigma_b\, t h^2/6$. With $h = 3t$, this gives $t$ and $h$.

    The bending moment falls to zero at the handle. The arm is therefore **tapered**, to about half its depth, which
    saves material and weight.
  figure: hand-lever
  scheme: {Sketch: 1, Shaft: 1.5, Boss and key: 1, Arm: 1, Reason for the taper: 0.5}

- id: bell-crank-lever-design
  title: Design of a bell crank lever
  question: With a sketch, explain the design procedure for a bell crank lever. Why are its bosses bushed?
  marks: 7
  outcome: CO1
  level: L3
  answer: |
    A **bell crank lever** has two arms at an angle $\theta$, usually a right angle, and changes the direction of a
    force. It is used in the Hartnell governor and in railway signalling.

    1. **Effort.** Moments about the fulcrum give $P = W l_w/l_p$.
    2. **Reaction.** The fulcrum balances the resultant of the two forces, each perpendicular to its arm:
       $R = \sqrt{W^2 + P^2 - 2WP\cos\theta}$. For a right angle, $R = \sqrt{W^2 + P^2}$.
    3. **Fulcrum pin in bearing.** The lever turns on the pin, so the bearing pressure $p_b$ is kept low to retain the
       lubricant. With a length $l = 1.25d$, $R = p_b\, d\, l$ gives $d$.
    4. **Fulcrum pin in double shear.** Check that the induced stress $2R/(\pi d^2)$ is within the permissible $\tau$.
    5. **Boss.** Its outside diameter is $D = 2d$, and its length is $l$.
    6. **Pins at the ends.** Find $d_w$ and $d_p$ in the same way, for the forces $W$ and $P$.
    7. **Arm.** The bending moment is maximum near the boss. At a distance $e$ from the fulcrum on the longer arm, here
       the effort arm, $M = P(l_p - e) = \sigma_b\, t h^2/6$. With $h = 3t$, this gives $t$ and $h$. The arms taper
       towards their ends.

    Each boss has a **bush** of phosphor bronze or brass, about 3 mm thick. It reduces friction and takes the wear, and
    is cheaper to replace than the lever or the pin.
  figure: bell-crank-lever
  scheme: {Sketch: 1.5, Effort and reaction: 1.5, Pins and boss: 2, Arm: 1.5, Reason for the bush: 0.5}

- id: lever-safety-valve
  title: Lever safety valve
  question: With a sketch, explain the working of a lever safety valve, and the design of its lever.
  marks: 5
  outcome: CO1
  level: L3
  answer: |
    A dead weight $W$ at the end of the lever holds the valve on its seat. When the boiler pressure exceeds the
    blow-off pressure $p$, the valve lifts and steam escapes until the pressure falls again.

    1. **Steam load** on the valve, with $p$ as a gauge pressure: $F = \frac{\pi}{4} d_v^2\, p$.
    2. **Dead weight.** Neglecting the weights of the lever and valve, moments about the fulcrum give $W = Fa/L$. The
       reaction at the fulcrum is $R = F - W$, downwards.
    3. **Pins.** The maximum force is $F$, so $F = p_b\, d\, l$, with $l = 1.25d$, gives the diameter $d$. Check the
       stress in double shear, $2F/(\pi d^2)$. The fulcrum pin has the same size, as $R \approx F$.
    4. **Arm.** The bending moment is maximum at the valve: $M = W(L - a) = \sigma_b\, t h^2/6$. With $h = 3t$, this
       gives $t$ and $h$. A boss compensates for the pin hole.
  figure: safety-valve-lever
  scheme: {Sketch: 1, Working: 1, Dead weight and reaction: 1, Pins: 1, Arm: 1}
