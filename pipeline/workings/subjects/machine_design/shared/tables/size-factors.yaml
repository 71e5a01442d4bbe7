title: Size factor
status: one source
note: As Bhandari gives it. The middle row was seen in two books. The last row has no upper limit.
citation: the table of size factors
footnote: 'Source: Bhandari. Check the factors against your data book.'
columns: [diameter_over (mm), up_to (mm), K_sz]
rows:
  - [0, 7.5, 1.0]
  - [7.5, 50, 0.85]
  - [50, null, 0.75]
