- id: machine-design-and-its-kinds
  title: Machine design and its types
  question: What is machine design? Name its three types.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    **Machine design** is deciding the form, material and size of a machine's parts, so that it performs its function
    safely and economically.

    - **Adaptive design** makes small changes to an existing design, to suit a new use.
    - **Development design** starts from an existing design, and improves it with a new idea, material or process.
    - **New design** creates a machine that did not exist before. It needs research and invention.
  scheme: {Definition: 0.5, "Three types (½ each)": 1.5}

- id: adaptive-design
  title: Adaptive design
  question: What is adaptive design? Give an example.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    In **adaptive design** a proven design is altered slightly, in size, material or detail, to suit a new duty. Its
    working principle stays the same, so it needs little research and carries little risk.

    For example, a standard gearbox is given a longer output shaft and different feet so that it can drive a conveyor.
  scheme: {Meaning: 1.5, Example: 0.5}

- id: design-factors
  title: General considerations in design
  question: Discuss the factors that govern the design of a machine element.
  marks: 5
  asked: [2006 1(b), 2019 summer 1(c)]
  outcome: CO1
  level: L2
  answer: |
    1. **Type of load and stresses.** Whether the load is steady, variable or a shock decides how the part may fail.
    2. **Motion of the parts.** Their path, speed and acceleration fix the layout and the inertia forces.
    3. **Selection of material.** It must have the required strength, stiffness and durability, and be available.
    4. **Form and size.** The part should be as small and light as the permissible stress and deflection allow, with
       no sudden change of section.
    5. **Friction and lubrication.** Rubbing surfaces need suitable materials and lubrication.
    6. **Use of standard parts.** Standard bolts, bearings and sections cost less and are easy to replace.
    7. **Safety of operation.** Moving parts need guards, and a failure must not endanger the operator.
    8. **Workshop facilities.** The design must suit the machines available and the number to be manufactured.
    9. **Assembly and maintenance.** Parts should be easy to assemble, inspect and replace.
    10. **Cost.** The cost of manufacture and operation should be the minimum that meets these requirements.
  scheme: {"Ten factors, each explained (½ each)": 5}

- id: design-procedure
  title: General design procedure
  question: Describe, step by step, the general procedure for designing a machine element.
  marks: 5
  asked: [2012 1(b), 2019 summer 1(b), 2022 internal 2(a)]
  outcome: CO1
  level: L2
  answer: |
    1. **Recognition of need.** State the problem completely: the purpose of the machine, and any limits on its size,
       cost and life.
    2. **Synthesis (mechanism).** Select the mechanism that gives the desired motion.
    3. **Analysis of forces.** Find the forces on each member, and the power that it transmits.
    4. **Material selection.** Select the material best suited to each member.
    5. **Design of elements.** Find the size of each member, so that the induced stress and the deflection are within
       the permissible limits.
    6. **Modification.** Modify the sizes to suit standards, experience and ease of manufacture, and check the
       stresses again.
    7. **Detailed drawing.** Draw each component and the assembly, with tolerances and manufacturing processes.
    8. **Production.** Manufacture the components as per the drawings, then assemble and test the machine.
  figure: design-procedure
  scheme: {"Eight steps named, in order": 2, The steps explained: 3}

- id: engineering-materials
  title: Engineering materials
  question: Name the ferrous and non-ferrous materials that are commonly used for machine parts.
  marks: 2
  asked: [2022 internal 1(b)]
  outcome: CO1
  level: L1
  answer: |
    - **Ferrous** materials are mainly iron: cast iron (beds, pulleys), wrought iron (chains, hooks), plain carbon
      steel (shafts, keys, bolts) and alloy steel (gears, springs).
    - **Non-ferrous** materials have some other metal as their base: aluminium alloys (pistons), copper and its
      alloys brass and bronze (bushes, valves), and tin, lead and zinc alloys (bearing linings, die castings).
  scheme: {"Ferrous materials, any three": 1, "Non-ferrous materials, any three": 1}

- id: material-selection
  title: Selection of materials
  question: What decides the choice of a material for a machine part?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    - **Service:** it must have the strength, stiffness and resistance to wear, heat and corrosion that the service conditions require.
    - **Manufacture:** it must suit the way the part is made, whether cast, forged, welded or machined.
    - **Availability:** it must be readily available, in the form and quantity required.
    - **Cost:** the material and its processing together should cost as little as possible.
  scheme: {"Four factors (½ each)": 2}

- id: alloying-elements
  title: Alloying elements
  question: State the effects of adding chromium, nickel and molybdenum to steel.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    - **Chromium** raises hardness, wear resistance and hardenability. A high percentage makes steel stainless.
    - **Nickel** raises strength and toughness with little loss of ductility, and keeps steel tough at low temperatures.
    - **Molybdenum** raises strength and creep resistance at high temperatures, improves hardenability, and prevents temper
      brittleness.
  scheme: {Chromium: 1, Nickel: 0.5, Molybdenum: 0.5}

- id: mechanical-properties
  title: Mechanical properties
  question: Explain the mechanical properties of metals.
  marks: 7
  asked: [2012 2(b)]
  outcome: CO1
  level: L2
  answer: |
    Mechanical properties describe how a material behaves under load. They are measured by standard tests.

    1. **Strength** is the ability to resist external loads without yielding or breaking.
    2. **Stiffness** is resistance to elastic deformation, measured by the modulus $E$. Machine-tool spindles need it.
    3. **Elasticity** is the ability to regain shape when the load is removed, as a spring does.
    4. **Plasticity** is the ability to retain permanent deformation after the load is removed, as in forging and pressing.
    5. **Ductility** is the ability to undergo large plastic deformation in tension, as when copper is drawn into
       wire. It is measured by the percentage elongation.
    6. **Brittleness** is the tendency to break with little permanent strain, as cast iron does.
    7. **Malleability** is the ability to be rolled or hammered into sheet without cracking, as aluminium can be.
    8. **Toughness** is the energy that a material absorbs up to fracture: the whole area under its stress-strain
       curve. Parts under shock, such as crane hooks, need it.
    9. **Machinability** is the ease with which a material is cut to a good finish. Brass machines more easily than steel.
    10. **Resilience** is the energy that a material stores within its elastic limit, and gives back. Springs need it.
    11. **Hardness** is resistance to indentation, scratching and wear. Gear teeth and cams need it.
    12. **Creep** is slow, permanent strain under a steady stress, mostly at high temperature, as in turbine blades.
    13. **Fatigue** is failure by a growing crack under a repeated stress, which may be well below the yield stress.
        It governs the design of rotating shafts.
  scheme: {What mechanical properties are: 0.5, "Thirteen properties (½ each)": 6.5}

- id: hardness-brittleness-toughness-creep
  title: Hardness, brittleness, toughness and creep
  question: Define hardness, brittleness, toughness and creep.
  marks: 2
  asked: [2006 2(g), 2018 winter 1(b)]
  outcome: CO1
  level: L1
  answer: |
    - **Hardness** is resistance to indentation, scratching and wear.
    - **Brittleness** is the tendency to break with little or no permanent strain.
    - **Toughness** is the ability to absorb energy before fracture, and so to withstand shock.
    - **Creep** is permanent strain that grows with time under a steady stress, mostly at high temperature.
  scheme: {"Four definitions (½ each)": 2}

- id: strain-energy-and-resilience
  title: Strain energy and resilience
  question: Define strain energy, resilience, proof resilience and modulus of resilience.
  marks: 2
  asked: [2007 1(a), 2008 1(c)]
  outcome: CO1
  level: L1
  answer: |
    - **Strain energy** is the work stored in a body as it is strained elastically. For a volume $V$ under a uniform
      stress $\sigma$, it is $U = \sigma^2 V/(2E)$.
    - **Resilience** is the ability to store this energy, and to give it back when the load is removed.
    - **Proof resilience** is the maximum strain energy that the body can store, at the elastic limit $\sigma_e$.
    - **Modulus of resilience** is the proof resilience per unit volume, $\sigma_e^2/(2E)$.
  scheme: {"Four definitions (½ each)": 2}

- id: impact-strength
  title: Impact strength
  question: What is impact strength, and how is it measured?
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    **Impact strength** is the energy that a material absorbs when it is broken by a sudden blow. It is a measure of
    toughness under shock.

    In the Izod and Charpy tests a swinging pendulum breaks a standard notched bar. The energy that the pendulum
    loses, in joules, is the impact strength.
  scheme: {Definition: 1, Test: 1}

- id: creep-and-fatigue
  title: Creep and fatigue
  question: What are creep and fatigue? Give an example of each.
  marks: 2
  asked: [2014 winter, 2022 internal 1(a)]
  outcome: CO1
  level: L1
  answer: |
    - **Creep** is the slow, permanent strain that grows with time under a *steady* stress, mostly at high
      temperature. Turbine blades and boiler tubes creep.
    - **Fatigue** is failure under a stress that is *repeated* many times, even though it is below the yield stress.
      A small crack grows until the part fractures suddenly. Rotating shafts and valve springs fail in this way.
  scheme: {"Creep, with an example": 1, "Fatigue, with an example": 1}

- id: types-of-load
  title: Types of load
  question: Name the types of load on a machine part. How does a sudden load differ from an impact load?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    - A **steady** (dead) load does not change in magnitude or direction, like a machine's own weight.
    - A **variable** (live) load keeps changing, like that on a connecting rod.
    - A **suddenly applied** (shock) load is applied all at once, but with *no initial velocity*. It induces twice the stress of the same
      load applied gradually.
    - An **impact** load strikes *with a velocity*, like a hammer. The part must absorb its kinetic energy too, so the
      stress is more than twice that of the gradual load.
  scheme: {Steady and variable loads: 1, Sudden against impact: 1}

- id: stress-strain-curve
  title: Stress-strain curve
  question: >
    Draw the stress-strain curve of a ductile steel in tension, and explain its main points.
    How does the curve of a brittle material differ?
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    The stress is the load divided by the specimen's *original* area. The strain is the extension divided by its
    original length.

    - **Proportional limit, A.** From O to A the curve is straight and Hooke's law holds. Its slope is Young's modulus.
    - **Elastic limit, B.** Up to B the specimen regains its length when unloaded. Beyond B some strain is permanent.
    - **Yield points, C and D.** At the upper yield point C the stress drops to the lower yield point D, and the steel
      extends with no increase in load. The lower value is taken as the yield strength $S_{yt}$.
    - **Ultimate stress, E.** The steel strain-hardens, and the stress rises to its maximum value, $S_{ut}$.
    - **Fracture, F.** After E a neck forms, so the load falls until the specimen breaks.

    A **brittle** material, such as cast iron, has no yield point and forms no neck. It breaks at its ultimate stress,
    after very little strain and with no warning. So design is based on $S_{ut}$ for brittle parts, and $S_{yt}$ for ductile parts.
  figure: stress-strain-curve
  scheme: {"Ductile curve, with its points marked": 1.5, "Five stages explained (½ each)": 2.5, Brittle curve and how it differs: 1}

- id: working-stress
  title: Working stress
  question: What is meant by working stress?
  marks: 2
  asked: [2008 1(b), 2018 winter 1(a)]
  outcome: CO1
  level: L1
  answer: |
    The **working stress** (permissible, design or allowable stress) is the maximum stress that a part is
    allowed to carry in service. It is the stress at which the material fails, divided by a factor of safety. A ductile part fails at
    its yield strength $S_{yt}$, and a brittle part at its ultimate strength $S_{ut}$:

    $$\sigma_t = \frac{S_{yt}}{\mathrm{FoS}} \quad \text{(ductile)} \qquad\qquad \sigma_t = \frac{S_{ut}}{\mathrm{FoS}} \quad \text{(brittle)}$$
  scheme: {Definition: 1, Ductile and brittle formulas: 1}

- id: yield-stress
  title: Yield point stress
  question: Define yield point stress.
  marks: 2
  asked: [2006 1(a)]
  outcome: CO1
  level: L1
  answer: |
    The **yield point stress** $S_{yt}$ is the stress at which a ductile material begins to deform plastically with no
    increase in load. It is the load at yield divided by the original area of the section.

    Mild steel has an upper and a lower yield point, and design uses the lower. Where there is no clear yield point,
    the **proof stress**, which leaves a permanent strain of 0.2 %, is used instead.
  scheme: {Definition: 1.5, Lower yield point or proof stress: 0.5}

- id: ultimate-stress
  title: Ultimate stress
  question: Define ultimate stress.
  marks: 2
  asked: [2006 1(b)]
  outcome: CO1
  level: L1
  answer: |
    The **ultimate stress** $S_{ut}$ is the maximum stress that a material reaches in a tensile test, calculated on its
    original section. It is the highest point of the stress-strain curve, and the basis of design for brittle parts.

    $$S_{ut} = \frac{\text{maximum load}}{\text{original area of the section}}$$
  scheme: {Definition: 1, Formula: 1}

- id: factor-of-safety
  title: Factor of safety
  question: Define the factor of safety for ductile materials, for brittle materials and for fatigue loading.
  marks: 2
  asked: [2008 1(a)]
  outcome: CO1
  level: L1
  answer: |
    The **factor of safety** is the stress at which a part would fail, divided by its working stress $\sigma$. It allows for
    uncertainty in the load, the material and the analysis.

    - A **ductile** part under a steady load fails at the yield strength: $\mathrm{FoS} = S_{yt}/\sigma$.
    - A **brittle** part fails at the ultimate strength: $\mathrm{FoS} = S_{ut}/\sigma$.
    - Under a reversed **fatigue** load, a part fails at its endurance limit: $\mathrm{FoS} = S_e/\sigma$.
  scheme: {Definition: 0.5, "Three cases (½ each)": 1.5}
