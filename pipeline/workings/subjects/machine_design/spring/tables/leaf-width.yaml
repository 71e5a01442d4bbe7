title: Leaf widths
status: one source
note: 'Source: class notes.'
citation: the standard leaf widths
footnote: 'Customary sizes, from a secondary source.'
columns: [b (mm)]
rows:
  - [32]
  - [40]
  - [45]
  - [50]
  - [55]
  - [60]
  - [65]
  - [70]
  - [75]
  - [80]
  - [90]
  - [100]
  - [125]
