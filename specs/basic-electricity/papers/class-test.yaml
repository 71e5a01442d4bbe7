title: Class test
duration: 45 min
instructions:
  - Figures in the right-hand margin are marks.
  - Give the unit of every answer.
sections:
  - marks: 2
    questions: [ohms-law, time-constant]
  - any: 1
    marks: 4
    questions: [lamp-resistor, motor-torque]
  - marks: 6
    questions: [series-parallel-network, charging-capacitor]
