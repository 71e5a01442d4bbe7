title: Maximum permissible tooth error
status: one source
note: The first and last rows serve for speeds beyond them.
citation: the table of permissible tooth errors
footnote: 'Typical values, from a secondary source. Check the errors against your data book.'
columns: [v (m/s), e (mm)]
rows:
  - [1, 0.096]
  - [2, 0.088]
  - [2.5, 0.084]
  - [3, 0.0785]
  - [4, 0.071]
  - [5, 0.064]
  - [6, 0.059]
  - [8, 0.05]
  - [10, 0.0386]
  - [12, 0.033]
  - [15, 0.023]
  - [20, 0.0155]
  - [25, 0.013]
  - [26, 0.0127]
