title: End-semester examination
duration: 3 h
columns: [level, outcome]
instructions:
  - Answer all four sections.
  - A design data book and a non-programmable calculator may be used.
  - Assume any missing data, and state what you assume. Draw neat sketches where they help.
sections:
  - title: Short answers
    any: 10
    marks: 2
    questions:
      - factor-of-safety
      - working-stress
      - endurance-limit
      - stress-concentration
      - caulking-and-fullering
      - fillet-weld-terms
      - bolt-of-uniform-strength
      - hollow-against-solid
      - effect-of-keyway
      - coupling-types
      - wahl-factor
      - solid-and-free-length
  - title: Long answers
    marks: 5
    questions:
      - either: [tresca-theory, cyclic-stresses]
      - either: [riveted-joint-failures, strength-of-fillet-welds]
      - either: [stress-in-helical-spring, nipping]
  - title: Short problems
    marks: 5
    questions:
      - either: [offset-link-stresses, stepped-shaft-in-bending]
      - either: [hanging-bracket-bolts, weld-shaft-in-torsion]
      - either: [open-belt-power, crossed-belt-tensions]
  - title: Design problems
    marks: 10
    questions:
      - either: [boiler-1500mm-longitudinal, knuckle-50kn]
      - either: [countershaft-with-two-pulleys, flange-coupling]
      - either: [concentric-springs-4kn, valve-spring]
