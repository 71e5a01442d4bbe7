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
