title: Class test
duration: 30 min
sections:
  - marks: 2
    questions: [joint-efficiency]
  - any: 1
    marks: 5
    questions: [lap-joint, motor-shaft]
