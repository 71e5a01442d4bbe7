- id: boiler-1400mm-rivets-per-row
  title: Pitch from the number of rivets in a row
  question: >
    A boiler shell of {{ D }} inside diameter is made of plates {{ t }} thick. Its circumferential lap joint has
    {{ n_row }} rivets in a row, in holes of {{ d }} diameter. Find the pitch of the rivets and the efficiency of the
    joint.
  marks: 3
  outcome: CO2
  level: L3
  use: rivet.boiler-circumferential
  given: {D: 1.4 m, t: 20 mm, d: 28.5 mm, n_row: 56}
  expect: {p: 79.66 mm, eta: 64.22 %}
  vary: {D: 1.3 to 1.5 m step 0.05, n_row: 52 to 64 step 2, t: [20 mm, 22 mm]}
