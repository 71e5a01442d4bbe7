- id: shaft-and-axle
  question: How do a shaft, an axle and a spindle differ?
  marks: 2
  asked: [2022 internal 1(f)]
  outcome: CO3
  level: L2
  answer: |
    - A **shaft** rotates and transmits power, so it carries torque and usually bending too (a line shaft).
    - An **axle** only supports a rotating part such as a wheel. It carries bending but no torque, and may be fixed
      or may turn with the wheel (the axle of a railway wagon).
    - A **spindle** is a short shaft that drives a cutting tool or the work (the spindle of a drill or a lathe).
  scheme: {Shaft: 0.5, "Axle, which carries no torque": 1, Spindle: 0.5}

- id: key-function-and-types
  question: What does a key do? Name the types of key.
  marks: 2
  asked: [2022 internal 1(g)]
  outcome: CO3
  level: L1
  answer: |
    A **key** is a piece of steel, usually mild steel, fitted between a shaft and the hub of a pulley, gear or
    coupling. It stops one turning on the other, and so transmits the torque. The slot that holds it is the
    **keyway**.

    The types are **sunk** keys, **saddle** keys (flat and hollow), **tangent** keys, **round** keys and **splines**.
  figure: key-types
  scheme: {Function: 1, "Types, any four": 1}
