title: Leaf thicknesses
status: one source
note: 'Source: class notes.'
citation: the standard leaf thicknesses
footnote: 'Customary sizes, from a secondary source.'
columns: [t (mm)]
rows:
  - [3.2]
  - [4.5]
  - [5]
  - [6]
  - [6.5]
  - [7]
  - [7.5]
  - [8]
  - [9]
  - [10]
  - [11]
  - [12]
  - [14]
  - [16]
