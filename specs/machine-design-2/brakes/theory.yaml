- id: brake-types-and-energy
  title: Types of brake; energy absorbed
  question: >
    How does a brake differ from a clutch? Classify brakes. Write expressions for the energy that a brake absorbs, and
    explain what becomes of it.
  marks: 5
  outcome: CO3
  level: L2
  answer: |
    A **brake** acts between a moving member and a fixed frame, to slow, stop or hold it by absorbing its energy. A
    **clutch** acts between two rotating members, to bring them to one speed and transmit power.

    - **Mechanical brakes** work by friction. In radial brakes (block, band and internal expanding shoe) the force is
      normal to a drum. In axial brakes (disc and cone) it is along the shaft.
    - **Hydrodynamic brakes** churn a fluid, and **electric brakes** use eddy currents or a generator. These absorb much
      power, but cannot hold a load at rest.

    **Energy absorbed.** A mass $m$ slows from $v_1$ to $v_2$ while it descends through $h$, and parts of moment of
    inertia $I$ slow from $\omega_1$ to $\omega_2$. The brake absorbs

    $$E = \tfrac{1}{2}m\,(v_1^2 - v_2^2) + \tfrac{1}{2}I\,(\omega_1^2 - \omega_2^2) + mgh$$

    If the drum turns through $\theta$ radians meanwhile, the braking torque is $T = E/\theta$.

    **Heat.** All this energy becomes heat. In a short stop it is stored in the drum, of mass $m_d$ and specific heat $c$,
    whose temperature rises by $\Delta t = E/(m_d\,c)$. In long braking it must be dissipated as fast as it is generated,
    at the rate $H = CA\,(t - t_a)$, where $C$ is the heat transfer coefficient, $A$ the cooling area and $t - t_a$ the
    drum's temperature above the air. An overheated lining loses friction and wears quickly, so the product of pressure and rubbing
    velocity is limited.
  scheme: {Brake and clutch: 1, Classification: 1, Energy absorbed: 2, Heat: 1}

- id: block-brake-effort
  title: Effort of a block brake
  question: >
    With sketches, derive the effort of a single block brake for each position of the fulcrum and each direction of
    rotation. How is a long block treated, and why are two blocks often used?
  marks: 5
  outcome: CO3
  level: L3
  answer: |
    The drum exerts on the block a normal reaction $R_N$, and a friction force $F_t = \mu R_N$ in the direction in which
    its surface moves. The braking torque is $T = F_t R$. Take moments about the fulcrum O.

    | Fulcrum | Clockwise, as drawn | Anticlockwise |
    |---|---|---|
    | (a) On the line of $F_t$ | $Pl = R_N\,a$ | $Pl = R_N\,a$ |
    | (b) Below it by $c$ | $Pl = R_N\,a - F_t\,c$ | $Pl = R_N\,a + F_t\,c$ |
    | (c) Above it by $c$ | $Pl = R_N\,a + F_t\,c$ | $Pl = R_N\,a - F_t\,c$ |

    With $R_N = T/(\mu R)$, the effort is $P = T\,(a \mp \mu c)/(\mu R l)$. The minus sign holds where friction helps the
    effort, and the brake is then self-energising.

    **Long block.** If the angle of contact $\theta$ exceeds 60°, the pressure is higher at the middle than at the ends.
    The block is then pivoted to its lever, and $\mu$ is replaced by

    $$\mu' = \frac{4\mu\sin(\theta/2)}{\theta + \sin\theta}$$

    **Two blocks.** The normal force of a single block bends the shaft and loads its bearings. Those of two opposite
    blocks largely balance, while their friction torques add.
  figure: block-brake-fulcrums
  scheme: {Sketches: 1, Moment equations and effort: 2.5, Long block: 1, Two blocks: 0.5}

- id: self-energising-and-self-locking
  title: Self-energising and self-locking
  question: Distinguish between a self-energising and a self-locking brake, and give the condition for each.
  marks: 2
  outcome: CO3
  level: L2
  answer: |
    A brake is **self-energising** if the moment of the friction force helps the effort. A block brake then has
    $Pl = R_N\,(a - \mu c)$, where $l$, $a$ and $c$ are the arms of the effort $P$, the normal reaction $R_N$ and the
    friction force. While $a > \mu c$, some effort is still needed.

    It is **self-locking** if friction alone applies it, so that the effort is zero or negative: $a \le \mu c$. The brake
    then grabs. This is avoided, except in a back-stop that must prevent reverse rotation.
  scheme: {Self-energising: 1, Self-locking: 1}

- id: band-brakes
  title: Band brakes
  question: >
    With sketches, explain the simple and the differential band brake. Derive the ratio of tensions for a band lined with
    blocks.
  marks: 7
  outcome: CO3
  level: L3
  answer: |
    A lined steel band laps the drum through the angle $\theta$. As the drum slips in it, the tensions in the tight and
    slack sides are related by $T_1/T_2 = e^{\mu\theta}$, and the braking torque is $T = (T_1 - T_2)R$.

    **Simple band brake.** One end is fixed at the fulcrum O, and the other to the lever. With the slack side on the
    lever, $Pl = T_2\,a_2$. If the drum is reversed, that end becomes tight, and the same torque needs $e^{\mu\theta}$
    times the effort.

    **Differential band brake.** The ends are fixed on opposite sides of O, so the tight side helps the effort:
    $Pl = T_2\,a_2 - T_1\,a_1$. The brake is self-energising, and becomes self-locking if $a_2/a_1 \le e^{\mu\theta}$.

    **Band lined with blocks.** Each of the $n$ blocks subtends the angle $\phi$. The first is held by the tensions $T_1$
    and $T'$, each at $\phi/2$ to the tangent, the normal reaction $R_N$ and the friction $\mu R_N$. Resolving radially
    and tangentially,

    $$(T_1 + T')\sin\frac{\phi}{2} = R_N \qquad (T_1 - T')\cos\frac{\phi}{2} = \mu R_N$$

    Dividing the second by the first,

    $$\frac{T_1 - T'}{T_1 + T'} = \mu\tan\frac{\phi}{2}, \quad\text{so}\quad \frac{T_1}{T'} = \frac{1 + \mu\tan(\phi/2)}{1 - \mu\tan(\phi/2)}$$

    The ratio is the same across every block. Multiplying the $n$ ratios,

    $$\frac{T_1}{T_2} = \left[\frac{1 + \mu\tan(\phi/2)}{1 - \mu\tan(\phi/2)}\right]^n$$
  figure: band-brake-types
  scheme: {Sketches: 1.5, Simple band brake: 1.5, Differential band brake: 1.5, Equilibrium of a block: 1.5, Ratio of tensions: 1}

- id: disc-and-drum-brakes
  title: Drum and disc brakes
  question: With sketches, describe the internal expanding shoe brake and the calliper disc brake. Compare them. What is fade?
  marks: 5
  outcome: CO3
  level: L2
  answer: |
    **Internal expanding shoe brake.** Two lined shoes are pivoted on anchor pins inside a drum. A cam or a hydraulic
    cylinder forces their free ends apart, and a spring returns them. Friction drags the **leading** shoe harder against
    the drum, so it is self-energising, gives more torque and wears faster. Friction pushes the **trailing** shoe away. The two change
    roles when the drum is reversed.

    **Calliper disc brake.** A calliper straddles a disc that turns with the wheel, and its pistons press a pad on each
    face. With the force $P$ on each of $n$ pads, at the friction radius $R_f$, the torque is $T = n\mu P R_f$.

    **Fade** is the loss of braking torque in long or repeated braking, as the hot lining's coefficient of friction falls.

    | | Drum brake | Disc brake |
    |---|---|---|
    | Cooling | Enclosed, and poor | Open to the air, and good |
    | Fade | More; the hot drum also expands away from the shoes | Less |
    | Actuating force | Low, as it is self-energising | High, as it is not |
    | Torque | Very sensitive to $\mu$ | Proportional to $\mu$, and steadier |
    | Linings | Hidden by the drum | Easily inspected and changed |
  figure: drum-and-disc-brakes
  scheme: {Sketches: 1.5, Internal expanding shoes: 1, Calliper disc: 1, Fade: 0.5, Comparison: 1}
