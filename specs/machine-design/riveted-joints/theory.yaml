- id: fastenings
  question: How does a permanent fastening differ from a temporary one? Give examples.
  marks: 2
  asked: [2022 internal 1(c)]
  outcome: CO2
  level: L1
  answer: |
    - A **permanent fastening** cannot be taken apart without destroying the fastener or harming the parts.
      Riveted, welded, brazed and soldered joints are permanent.
    - A **temporary fastening** can be taken apart and put together again with no damage. Bolts, screws, keys,
      cotters and pins make temporary joints.
  scheme: {"Permanent fastening, with examples": 1, "Temporary fastening, with examples": 1}

- id: pitch-and-back-pitch
  question: Define the pitch and the back pitch of a riveted joint.
  marks: 2
  asked: [2022 internal 1(d)]
  outcome: CO2
  level: L1
  answer: |
    - The **pitch** $p$ is the distance between the centres of two neighbouring rivets in the same row, measured
      along the seam.
    - The **back pitch** $p_b$ is the distance between the centre lines of two neighbouring rows, measured at right
      angles to the seam.
  figure: rivet-terms
  scheme: {Pitch: 1, Back pitch: 1}

- id: chain-and-zigzag
  question: Distinguish between chain riveting and zigzag riveting, with sketches.
  marks: 2
  asked: [2022 internal 1(e)]
  outcome: CO2
  level: L2
  answer: |
    - In **chain riveting** the rivets of each row lie directly opposite those of the next row.
    - In **zigzag riveting** the rows are staggered by half a pitch, so each rivet faces the gap between two rivets
      of the next row.
  figure: riveting-patterns
  scheme: {"Chain riveting, with its sketch": 1, "Zigzag riveting, with its sketch": 1}
