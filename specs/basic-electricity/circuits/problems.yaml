- id: lamp-resistor
  title: A resistor for an indicator lamp
  question: >
    A light-emitting diode drops {{ V_d }}, and may carry at most {{ I_max }}. It is fed from a {{ V_s }} supply through
    a resistor. Find the resistance needed, rounded up to a multiple of 10 Ω, and the current that
    then flows.
  marks: 4
  outcome: CO1
  level: L3
  given: {V_s: 9 V, V_d: 2.1 V, I_max: 20 mA}
  meanings:
    V_s: Supply voltage
    V_d: Drop across the diode
    I_max: Greatest safe current
    V_R: Voltage across the resistor
    R: Series resistance
    I: Current
  steps:
    - title: Voltage across the resistor
      note: The resistor drops what the diode does not.
      let: V_R = V_s - V_d
    - title: Resistance
      note: Apply Ohm's law at the greatest safe current. Round up, since more resistance lets less current flow.
      solve: V_R = I_max*R
    - {adopt: R, round: up, to: 10 ohm}
    - {title: Current, let: I = V_R/R, unit: mA}
    - check: I <= I_max
  find: [R, I]
  expect: {R: 345 ohm say 350 ohm, I: 19.71 mA}
  vary: {V_s: [5 V, 6 V, 9 V, 12 V, 15 V, 24 V], V_d: 1.8 to 3.2 V step 0.1, I_max: 10 to 25 mA step 5}

- id: copper-cable
  title: Voltage drop in a cable
  question: >
    A two-core copper cable {{ l }} long carries {{ I }} to a load. Each core has a section of {{ A }}, and the
    resistivity of copper is {{ rho }}. Find the resistance of the circuit, and the voltage lost in it.
  marks: 4
  outcome: CO1
  level: L3
  given: {l: 40 m, A: 2.5 mm^2, I: 16 A, rho: 17.2e-6 ohm*mm}
  meanings:
    l: Length of the cable
    A: Section of one core
    I: Current
    rho: Resistivity of copper
    R: Resistance of both cores
    V_drop: Voltage lost
  steps:
    - title: Resistance
      note: >
        The current goes out along one core and back along the other, so the conductor is twice the cable's length.
        The length goes in millimetres, to match the section and the resistivity.
      let: R = 2*rho*l/A
    - {title: Voltage drop, let: V_drop = I*R}
  find: [R, V_drop]
  expect: {R: 0.5504 ohm, V_drop: 8.806 V}
  vary: {l: 15 to 60 m step 5, A: [2.5 mm^2, 4 mm^2, 6 mm^2], I: 6 to 20 A step 2}

- id: series-parallel-network
  title: Currents in a series-parallel circuit
  question: >
    In the circuit shown, $R_2$ = {{ R_2 }} and $R_3$ = {{ R_3 }} are in parallel. The pair is in series with
    $R_1$ = {{ R_1 }}, across a {{ V }} battery. Find the current drawn from the battery, and the current in each resistor of the pair.
  marks: 6
  outcome: CO1
  level: L3
  given: {V: 24 V, R_1: 4 ohm, R_2: 10 ohm, R_3: 15 ohm}
  meanings:
    V: Battery voltage
    R_1: Series resistor
    R_2: Upper resistor of the pair
    R_3: Lower resistor of the pair
    R_p: Resistance of the pair
    R: Resistance of the circuit
    I: Battery current
    V_p: Voltage across the pair
    I_2: Upper branch current
    I_3: Lower branch current
  steps:
    - title: Resistance of the circuit
      note: Replace the pair by one resistor, which is then in series with the third.
      let: R_p = R_2*R_3/(R_2 + R_3)
    - let: R = R_1 + R_p
    - {title: Battery current, let: I = V/R}
    - title: Currents in the pair
      note: Resistors in parallel have the same voltage across them.
      let: V_p = I*R_p
    - let: I_2 = V_p/R_2
    - let: I_3 = V_p/R_3
  figure: series-parallel-circuit
  find: [I, I_2, I_3]
  step_marks: {R_p: 1, R: 1, I: 1, V_p: 1, I_2: 1, I_3: 1}
  expect: {R: 10 ohm, I: 2.4 A, I_2: 1.44 A, I_3: 0.96 A}
  vary: {V: [12 V, 24 V, 36 V, 48 V], R_1: 2 to 8 ohm step 1, R_2: 6 to 12 ohm step 2, R_3: 15 to 30 ohm step 5}
