title: Friction radius factor $\delta$ of a round brake pad
status: one source
note: 'Source: Bhandari, as public study notes report it. The friction radius is $\delta e$.'
citation: the table for round pads
footnote: 'Source: Bhandari. The friction radius is $\delta e$. Check these factors against your data book.'
columns: [R_over_e, delta]
rows:
  - [0, 1]
  - [0.1, 0.9833]
  - [0.2, 0.9693]
  - [0.3, 0.9572]
  - [0.4, 0.9467]
  - [0.5, 0.9375]
