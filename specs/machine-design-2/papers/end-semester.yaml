title: End-semester examination
duration: 3 h
full_marks: 100
fresh: true
boxes: {Register No.: 12}
columns: {level: BL, outcome: CO}
instructions:
  - Answer all the questions in Part A, and one from each pair in Part B.
  - A design data book and a non-programmable calculator may be used.
  - Assume any missing data, and state what you assume. Draw neat sketches where they help.
body:
  - heading: Part A (8 × 2 = 16 marks)
    questions:
      - worm-thermal-rating
      - rolling-against-sliding
      - bearing-reliability
      - multi-plate-clutch
      - self-energising-and-self-locking
      - wire-rope-construction
      - flywheel-and-governor
      - cylinder-and-liners
  - heading: Part B (6 × 14 = 84 marks)
    either: [spur-open-design, spur-design-against-wear]
  - either: [helical-open-design, worm-open-design]
  - either:
      - parts: [journal-for-a-pump, roller-bearing-rating]
      - parts: [ball-bearing-for-a-gearbox, ball-bearing-permissible-load]
  - either:
      - parts: [plate-clutch-torque, simple-band-brake]
      - parts: [band-brakes, cone-clutch-design]
  - either:
      - parts: [v-belts-needed, flywheel-punching-press]
      - parts: [duplex-chain-rating, lift-ropes]
  - either: [piston-for-a-diesel-engine, connecting-rod-in-full]
outcomes:
  CO1: Design gears.
  CO2: Design and select bearings.
  CO3: Design clutches and brakes.
  CO4: Select belt, chain and rope drives.
  CO5: Design flywheels and engine parts.
