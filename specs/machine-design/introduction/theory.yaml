- id: machine-design-and-its-kinds
  question: What is machine design? Name its three kinds.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    **Machine design** is deciding the form, material and size of a machine's parts, so that it does its job safely
    and at low cost.

    - **Adaptive design** makes small changes to an existing design, to suit a new use.
    - **Development design** starts from an existing design, and improves it with a new idea, material or process.
    - **New design** creates a machine that did not exist before. It needs research and invention.
  scheme: {Definition: 0.5, "Three kinds (½ each)": 1.5}

- id: adaptive-design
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
  question: Discuss the factors that govern the design of a machine element.
  marks: 5
  asked: [2006 1(b), 2019 summer 1(c)]
  outcome: CO1
  level: L2
  answer: |
    1. **Load and stress.** Whether the load is steady, varying or a shock decides how the part may fail.
    2. **Motion.** The path, speed and acceleration of the part fix its layout and its inertia forces.
    3. **Material.** It must be strong, stiff and durable enough, and easy to obtain.
    4. **Form and size.** The part should be as small and light as its stress and deflection allow, with no sudden
       change of section.
    5. **Friction and wear.** Rubbing surfaces need suitable materials and a way to be lubricated.
    6. **Standard parts.** Stock bolts, bearings and sections cost less and are easy to replace.
    7. **Safety.** Moving parts need guards, and a failure must not put anyone in danger.
    8. **Manufacture.** The design must suit the workshop's machines and the number to be made.
    9. **Assembly and upkeep.** Parts should be easy to fit, operate, inspect and renew.
    10. **Cost.** The cost of making and running the machine should be the least that meets all these needs.
  scheme: {"Ten factors, each explained (½ each)": 5}

- id: design-procedure
  question: Describe, step by step, the general procedure for designing a machine element.
  marks: 5
  asked: [2012 1(b), 2019 summer 1(b), 2022 internal 2(a)]
  outcome: CO1
  level: L2
  answer: |
    1. **State the need.** Write down what the machine must do, and any limits on its size, cost and life.
    2. **Choose the mechanism.** Pick the linkage or drive that gives the motion wanted.
    3. **Find the forces.** Work out the load on each member and the power that it passes on.
    4. **Choose the material.** Match its strength and other properties to the duty, the cost and the way it is made.
    5. **Size each element.** Find sizes at which the stress and the deflection stay within safe limits.
    6. **Check and modify.** Round to standard sizes, ease the manufacture, and check the stresses again.
       If the part is unsafe or too costly, go back and change the material or the size.
    7. **Make the detail drawings.** Draw each part and the assembly, with tolerances and finishes.
    8. **Produce.** Make the parts to the drawings, assemble them and test the machine.
  figure: design-procedure
  scheme: {"Eight steps in order, each explained (½ each)": 4, Flow chart: 1}

- id: engineering-materials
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
  question: What decides the choice of a material for a machine part?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    - **Service:** it must have the strength, stiffness and resistance to wear, heat and corrosion that the duty needs.
    - **Manufacture:** it must suit the way the part is made, whether cast, forged, welded or machined.
    - **Availability:** it must be easy to get, in the form and quantity wanted.
    - **Cost:** the material and its processing together should cost as little as possible.
  scheme: {"Four factors (½ each)": 2}

- id: alloying-elements
  question: State the effects of adding chromium, nickel and molybdenum to steel.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    - **Chromium** raises hardness, wear resistance and the depth of hardening. A large share of it makes steel stainless.
    - **Nickel** raises strength and toughness with little loss of ductility, and keeps steel tough in the cold.
    - **Molybdenum** keeps steel strong and resistant to creep when hot, deepens hardening, and guards against temper
      brittleness.
  scheme: {Chromium: 1, Nickel: 0.5, Molybdenum: 0.5}

- id: mechanical-properties
  question: Explain the mechanical properties of metals that matter in design, and say where each is important.
  marks: 7
  asked: [2012 2(b)]
  outcome: CO1
  level: L2
  answer: |
    Mechanical properties describe how a material behaves under load. They are measured by standard tests.

    1. **Strength** is the ability to carry load without yielding or breaking. Every loaded part needs it.
    2. **Stiffness** is resistance to elastic deformation, measured by the modulus $E$. Machine-tool spindles need it.
    3. **Elasticity** is the ability to regain shape when the load is removed, as a spring does.
    4. **Plasticity** is the ability to keep a new shape after the load is removed, as in forging and pressing.
    5. **Ductility** is the ability to stretch a long way in tension before breaking, as when copper is drawn into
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
  question: Define strain energy, resilience, proof resilience and modulus of resilience.
  marks: 2
  asked: [2007 1(a), 2008 1(c)]
  outcome: CO1
  level: L1
  answer: |
    - **Strain energy** is the work stored in a body as it is strained elastically. For a volume $V$ under a uniform
      stress $\sigma$, it is $U = \sigma^2 V/(2E)$.
    - **Resilience** is the ability to store this energy, and to give it back when the load is removed.
    - **Proof resilience** is the most strain energy that the body can store, which is at the elastic limit $\sigma_e$.
    - **Modulus of resilience** is the proof resilience of unit volume, $\sigma_e^2/(2E)$.
  scheme: {"Four definitions (½ each)": 2}

- id: impact-strength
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
  question: What are creep and fatigue? Give an example of each.
  marks: 2
  asked: [2014 winter, 2022 internal 1(a)]
  outcome: CO1
  level: L1
  answer: |
    - **Creep** is the slow, permanent strain that grows with time under a *steady* stress, mostly at high
      temperature. Turbine blades and boiler tubes creep.
    - **Fatigue** is failure under a stress that is *repeated* many times, even though it is below the yield stress.
      A small crack grows until the part snaps. Rotating shafts and valve springs fail in this way.
  scheme: {"Creep, with an example": 1, "Fatigue, with an example": 1}

- id: types-of-load
  question: Name the types of load on a machine part. How does a sudden load differ from an impact load?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    - A **steady** (dead) load does not change in size or direction, like a machine's own weight.
    - A **variable** (live) load keeps changing, like that on a connecting rod.
    - A **sudden** (shock) load comes on all at once, but with *no velocity*. It causes twice the stress of the same
      load applied gradually.
    - An **impact** load strikes *with a velocity*, like a hammer. The part must absorb its kinetic energy too, so the
      stress is more than twice that of the gradual load.
  scheme: {Steady and variable loads: 1, Sudden against impact: 1}

- id: stress-strain-curve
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
      stretches with no rise in load. The lower value is taken as the yield strength $S_{yt}$.
    - **Ultimate stress, E.** The steel hardens as it is strained, and the stress rises to its greatest value, $S_{ut}$.
    - **Fracture, F.** After E a neck forms, so the load falls until the specimen breaks.

    A **brittle** material, such as cast iron, has no yield point and forms no neck. It breaks at its ultimate stress,
    after very little strain and with no warning. So brittle parts are designed on $S_{ut}$, and ductile parts on $S_{yt}$.
  figure: stress-strain-curve
  scheme: {"Ductile curve, with its points marked": 1.5, "Five stages explained (½ each)": 2.5, Brittle curve and how it differs: 1}

- id: working-stress
  question: What is meant by working stress?
  marks: 2
  asked: [2008 1(b), 2018 winter 1(a)]
  outcome: CO1
  level: L1
  answer: |
    The **working stress** (design, safe or allowable stress) is the greatest stress that a part is allowed to carry in
    service. It is the stress at which the material fails, divided by a factor of safety. A ductile part fails at
    its yield strength $S_{yt}$, and a brittle part at its ultimate strength $S_{ut}$:

    $$\sigma_t = \frac{S_{yt}}{\mathrm{FoS}} \quad \text{(ductile)} \qquad\qquad \sigma_t = \frac{S_{ut}}{\mathrm{FoS}} \quad \text{(brittle)}$$
  scheme: {Definition: 1, Ductile and brittle formulas: 1}

- id: yield-stress
  question: Define yield point stress.
  marks: 2
  asked: [2006 1(a)]
  outcome: CO1
  level: L1
  answer: |
    The **yield point stress** $S_{yt}$ is the stress at which a ductile material begins to stretch permanently with no
    rise in load. It is the load at yield divided by the original area of the section.

    Mild steel has an upper and a lower yield point, and design uses the lower. Where there is no clear yield point,
    the **proof stress**, which leaves a permanent strain of 0.2 %, is used instead.
  scheme: {Definition: 1.5, Lower yield point or proof stress: 0.5}

- id: ultimate-stress
  question: Define ultimate stress.
  marks: 2
  asked: [2006 1(b)]
  outcome: CO1
  level: L1
  answer: |
    The **ultimate stress** $S_{ut}$ is the greatest stress that a material reaches in a tensile test, reckoned on its
    original section. It is the highest point of the stress-strain curve, and the basis of design for brittle parts.

    $$S_{ut} = \frac{\text{greatest load}}{\text{original area of the section}}$$
  scheme: {Definition: 1, Formula: 1}

- id: factor-of-safety
  question: Define the factor of safety for ductile materials, for brittle materials and for fatigue loading.
  marks: 2
  asked: [2008 1(a)]
  outcome: CO1
  level: L1
  answer: |
    The **factor of safety** is the stress at which a part would fail, divided by its working stress $\sigma$. It covers
    doubt about the load, the material and the analysis.

    - A **ductile** part under a steady load fails at the yield strength: $\mathrm{FoS} = S_{yt}/\sigma$.
    - A **brittle** part fails at the ultimate strength: $\mathrm{FoS} = S_{ut}/\sigma$.
    - Under a reversed **fatigue** load, a part fails at its endurance limit: $\mathrm{FoS} = S_e/\sigma$.
  scheme: {Definition: 0.5, "Three cases (½ each)": 1.5}
