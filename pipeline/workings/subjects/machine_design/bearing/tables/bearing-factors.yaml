title: Factors e and Y of deep-groove ball bearings
status: confirmed
note: The form that the Indian texts print. The end rows hold beyond the table.
citation: the table of load factors
footnote: 'Usual values, from secondary sources. X = 0.56 where the ratio of axial to radial load exceeds e; otherwise X = 1 and Y = 0.'
columns: [F_a_over_C_0, e, Y]
rows:
  - [0.025, 0.22, 2.0]
  - [0.04, 0.24, 1.8]
  - [0.07, 0.27, 1.6]
  - [0.13, 0.31, 1.4]
  - [0.25, 0.37, 1.2]
  - [0.5, 0.44, 1.0]
