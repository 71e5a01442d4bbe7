- id: safety
  question: What is the factor of safety?
  marks: 2
  answer: The stress at **failure** over the design stress, $\sigma_y/\sigma_d$.
  scheme: {Definition: 1.5, Formula: 0.5}
- id: keys
  question: Sketch the kinds of key.
  marks: 4
  figure: key-types
  answer: |
    - A sunk key lies half in the shaft.
    - A saddle key holds by friction.
- question: What is creep?
  marks: 2
  answer: Slow strain under a steady load.
