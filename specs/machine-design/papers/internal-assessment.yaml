title: Internal assessment, 2022
duration: 1 h
instructions:
  - Figures in the right-hand margin are marks.
  - A design data book may be used. Assume any missing data, and state what you assume.
sections:
  - any: 5
    marks: 2
    questions:
      - creep-and-fatigue
      - engineering-materials
      - fastenings
      - pitch-and-back-pitch
      - chain-and-zigzag
      - shaft-and-axle
      - key-function-and-types
  - any: 2
    marks: 5
    questions: [design-procedure, butt-20mm-efficiency, shaft-45c8]
