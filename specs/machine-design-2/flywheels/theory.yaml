- id: flywheel-and-governor
  title: Flywheel and governor
  question: How does a flywheel differ from a governor? What does it do in an engine, and in a press?
  marks: 2
  outcome: CO5
  level: L2
  answer: |
    A **flywheel** limits the fluctuation of speed within each cycle, by storing energy when the supply exceeds the demand
    and giving it back afterwards. A **governor** holds the mean speed when the load changes, by regulating the fuel.

    In an engine the flywheel stores the excess energy of the power stroke for the idle strokes. In a press it stores the
    motor's energy while idling, and delivers it in the short working stroke, so that a smaller motor serves.
  scheme: {Flywheel and governor: 1, In an engine and in a press: 1}
