- id: time-constant
  question: What is the time constant of a circuit in which a capacitor charges through a resistor?
  marks: 2
  outcome: CO2
  level: L1
  answer: |
    The **time constant** is $\tau = R\,C$. It is in seconds when $R$ is in ohms and $C$ in farads.

    In one time constant, an uncharged capacitor reaches $1 - e^{-1}$, or 63.2 %, of the supply voltage. After five it is
    within 1 % of the supply, and is taken to be fully charged.
  scheme: {Formula and unit: 1, Meaning: 1}
