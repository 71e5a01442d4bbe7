- id: ohms-law
  question: State Ohm's law. When does it not apply?
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    At a steady temperature, the current $I$ in a conductor is in proportion to the voltage $V$ across it. The ratio
    $V/I$ is its resistance $R$, in ohms:

    $$V = I\,R$$

    It does not apply where the resistance changes with the current, as in a diode or a filament lamp.
  scheme: {Statement and formula: 1.5, A case where it fails: 0.5}

- id: series-and-parallel
  question: Derive the equivalent resistance of two resistors (a) in series and (b) in parallel.
  marks: 4
  outcome: CO1
  level: L2
  answer: |
    The equivalent resistance $R$ draws the same current $I$ from the same voltage $V$ as the pair does.

    **(a) In series**, the same current passes through both resistors, and their voltages add:

    $$I\,R = I\,R_1 + I\,R_2, \qquad \text{so} \qquad R = R_1 + R_2$$

    **(b) In parallel**, both resistors have the same voltage, and their currents add:

    $$\frac{V}{R} = \frac{V}{R_1} + \frac{V}{R_2}, \qquad \text{so} \qquad \frac{1}{R} = \frac{1}{R_1} + \frac{1}{R_2} \qquad \text{and} \qquad R = \frac{R_1 R_2}{R_1 + R_2}$$
  scheme: {Series: 2, Parallel: 2}
