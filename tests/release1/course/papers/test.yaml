title: Class test
duration: 1 h
date: 3 March
instructions: [A design data book may be used.]
columns: [level, outcome]
seed: 7
sections:
  - {title: Part A, any: 2, marks: 2.5, questions: [safety, {id: keys, marks: 2.5}, theory-3]}
  - marks: 5
    questions:
      - {either: [lap, shaft]}
      - {draw: 1, from: joints}
      - {draw: 2, from: own}
