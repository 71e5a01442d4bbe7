- id: pin
  marks: 8
  use: stored.pin
  given: {P: 30 kN, tau: 60 MPa, metal: brass, shares: [0.25, 0.75], holes: [[0, 0], [40, 9]], loads: [{F: 2 kN}]}
- id: edits
  marks: 3
  use: stored.edits
  given: {F: 8 kN, spare: 1 kN}
