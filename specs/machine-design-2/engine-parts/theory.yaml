- id: piston-functions-and-materials
  title: Parts and materials of a piston
  question: >
    Sketch a trunk piston and state the duty of each part. What is required of a piston? Compare cast iron and aluminium
    alloy as its material.
  marks: 5
  outcome: CO5
  level: L2
  answer: |
    - The **head** takes the gas pressure, and conducts heat to the rings.
    - The **compression rings** seal the cylinder and pass heat to its wall. The **oil ring** scrapes off surplus oil.
    - The **barrel** carries the ring grooves.
    - The **skirt** guides the piston, and bears the side thrust of the connecting rod.
    - The **piston pin**, held in two bosses, passes the load to the connecting rod.

    A piston must be strong and rigid when hot, and light, to keep the inertia forces low. It must disperse heat quickly,
    seal against gas and oil, resist wear and run quietly.

    | Property | Cast iron | Aluminium alloy |
    |---|---|---|
    | Density | About 7200 kg/m³ | About 2700 kg/m³ |
    | Thermal conductivity | Low | Three to four times as high |
    | Strength when hot, and wear resistance | Good | Poorer |
    | Thermal expansion | Low | About twice; needs more clearance |
    | Use | Slow engines | High-speed engines |
  figure: trunk-piston
  scheme: {Sketch: 1.5, Duties of the parts: 1.5, Requirements: 1, Materials: 1}

- id: piston-design-procedure
  title: Design of a piston
  question: With a dimensioned sketch, explain the design procedure for a trunk piston.
  marks: 7
  outcome: CO5
  level: L3
  answer: |
    The bore $D$ and the maximum gas pressure $p$ give the gas load, $P = \frac{\pi}{4}D^2 p$.

    1. **Head, for strength.** It is a circular plate fixed at its edge. By Grashof's formula,
       $t_H = D\sqrt{3p/(16\sigma_t)}$.
    2. **Head, for heat flow.** The heat $H$, about 5 % of that in the fuel, flows from centre to edge with a temperature
       drop $\Delta T$. For a conductivity $k$, $t_H = H/(12.56\,k\,\Delta T)$. Adopt the larger thickness.
    3. **Rings.** Two to four compression rings are fitted above one or two oil rings. For a wall pressure $p_w$, the radial
       thickness is $t_1 = D\sqrt{3p_w/\sigma_{ring}}$. The axial thickness $t_2$ is $0.7t_1$ to $t_1$, and at least
       $D/(10n)$ for $n$ rings.
    4. **Lands.** The top land $b_1$ is $t_H$ to $1.2t_H$ wide. The others, $b_2$, are $0.75t_2$ to $t_2$.
    5. **Barrel.** At the top, $t_3 = 0.03D + t_1 + 4.9$ mm. At the open end, $t_4$ is $0.25t_3$ to $0.35t_3$.
    6. **Skirt.** The side thrust is taken as a tenth of the gas load, so $0.1P = p_b D l$ gives its length $l$. Adding
       the rings and lands gives the length $L$ of the piston.
    7. **Pin.** It bears in the small end over $0.45D$, so $P = p_{pin}\,d_o \times 0.45D$ gives $d_o$. It is hollow, with
       $d_i = 0.6d_o$. Check its bending stress for $M = PD/8$, and enlarge it if need be.
  figure: piston
  scheme: {Sketch: 1.5, Head: 2, Rings and lands: 1.5, Barrel and skirt: 1, Pin: 1}

- id: connecting-rod-section
  title: Section of a connecting rod
  question: With sketches, explain how a connecting rod may buckle. Why is an I-section used, and in what proportions?
  marks: 5
  outcome: CO5
  level: L2
  answer: |
    The gas load puts the rod in compression, so it is designed as a strut.

    - **In the plane of motion** it bends about XX. The ends turn freely on the pins, so they are hinged: $L_e = l$.
    - **Perpendicular to that plane** it bends about YY. The pins hold the ends, so they are fixed: $L_e = l/2$.

    For equal strength in both planes, the slenderness ratios must be equal:
    $$\frac{l}{k_{xx}} = \frac{l}{2k_{yy}}, \quad\text{so}\quad I_{xx} = 4I_{yy}$$

    An **I-section** comes near this ratio with little material, so the inertia forces are low. It is easily forged, and
    its depth resists whipping. A round rod would be needlessly strong about YY.

    The usual section is $4t$ wide and $5t$ deep, with web and flanges of thickness $t$:
    $$A = 11t^2, \qquad I_{xx} = \frac{419}{12}t^4, \qquad I_{yy} = \frac{131}{12}t^4$$
    The ratio $I_{xx}/I_{yy}$ is 3.2. As this is less than 4, buckling about XX governs, with $k_{xx} = 1.78t$.
  figure: rod-buckling
  scheme: {Sketches: 1, End conditions in both planes: 1, Ratio of moments of inertia: 1.5, Reasons and proportions: 1.5}

- id: connecting-rod-forces
  title: Forces on a connecting rod
  question: >
    Explain the forces on a connecting rod, with a sketch of the load that causes whipping. Which force acts on
    the cap and its bolts?
  marks: 5
  outcome: CO5
  level: L2
  answer: |
    1. **Gas load.** $P = \frac{\pi}{4}D^2 p$ is maximum near top dead centre in the power stroke. It compresses the
       rod, and decides the sizes of the shank and both pins.
    2. **Inertia of the reciprocating parts**, of mass $m_R$. At a crank angle $\theta$ from top dead centre,
       $$F_I = m_R\,\omega^2 r\left(\cos\theta + \frac{r}{l}\cos 2\theta\right)$$
       Near top dead centre it opposes the gas load.
    3. **Inertia of the rod itself**, of mass $m_1$. The transverse load rises linearly from the small end to the big
       end, and is taken as maximum when the rod is perpendicular to the crank. The maximum bending moment is
       $M = m_1\omega^2 r l/(9\sqrt{3})$, at $l/\sqrt{3}$ from the small end. The stress $M/Z$ is the **whipping stress**.
    4. **Friction** of the rings and bearings is small, and is usually neglected.

    The gas load passes straight from the rod to the crank pin, and does not load the **cap and bolts**. At the end of the
    exhaust stroke there is almost no gas load, and the inertia force $m_R\,\omega^2 r(1 + r/l)$ puts the rod
    and the bolts in tension, and bends the cap.
  figure: rod-inertia-load
  scheme: {Gas load: 0.5, Inertia force: 1, Whipping: 1.5, Sketch: 1, Cap and bolts: 1}

- id: crankshafts
  title: Crankshafts
  question: >
    Sketch a centre crankshaft and an overhung one, and name their materials. For which positions of the crank is a
    crankshaft designed?
  marks: 5
  outcome: CO5
  level: L2
  answer: |
    - A **centre crankshaft** has the crank pin between two webs, with a main bearing on each side. It is the stiffer,
      and is used in automobile and other multi-cylinder engines.
    - An **overhung** or **side crankshaft** has one web, and its crank pin is a cantilever beyond the bearings. It is
      used in horizontal single-cylinder engines and pumps, and its connecting rod needs no split big end.

    **Materials.** The shaft must resist fatigue and wear. It is forged from medium carbon steel, such as 40C8, or from
    nickel-chromium or chromium-molybdenum steel. Many are cast in spheroidal graphite iron.

    **Positions of the crank.**

    1. **At top dead centre**, the gas load is maximum and passes through the axis of the shaft. The bending moment is
       maximum, and there is no torque.
    2. **At the angle of maximum torque**, about 25° to 40° after top dead centre, the thrust of the rod has tangential
       and radial components. The shaft is in combined bending and torsion.

    The crank pin, webs and journals are checked in both positions, and the larger sizes are adopted.
  figure: crankshafts
  scheme: {Sketches: 1.5, The two kinds: 1, Materials: 0.5, The two positions: 2}

- id: cylinder-and-liners
  title: Cylinder liners
  question: Distinguish between dry and wet liners. What stresses act in the cylinder wall?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    A **liner** is a replaceable sleeve that takes the wear caused by the piston and rings. A **dry liner** is thin, is supported by the
    block, and does not touch the cooling water. A **wet liner** is in direct contact with the water, so it cools better,
    but must be thicker and needs seals.

    In a wall of thickness $t$, the gas pressure induces a **hoop stress** $pD/(2t)$, and a **longitudinal stress** of
    about half of that if the wall carries the load on the cover. The temperature difference across the wall adds thermal
    stress, and the side thrust a little bending.
  scheme: {Dry and wet liners: 1, Stresses: 1}
