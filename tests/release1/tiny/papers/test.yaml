title: Class test
duration: 1 h
instructions: [Use a data book.]
columns: [level, outcome]
sections:
  - {title: Part A, marks: 2, questions: [creep]}
  - {any: 1, marks: 4, questions: [{either: [key, shaft]}]}
