title: Quiz
duration: 45 min
fresh: true
instructions:
  - Each question has one correct option. Write its letter.
  - A design data book may be used.
body:
  - marks: 2
    options: 4
    questions:
      - tie-rod-in-tension
      - clevis-pin-in-shear
      - largest-punched-hole
      - gas-tank
      - weld-double-parallel
      - hanger-bolt
      - line-shaft-in-torsion
      - hollow-shaft-power
      - shaft-for-deflection
      - spring-stress-600n
