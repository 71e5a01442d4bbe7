title: Quiz
sections:
  - questions: [{id: shaft, marks: 3}]
