title: Fatigue stress concentration in welds
status: confirmed
note: 'Source: public study material.'
citation: the data book
footnote: 'Usual values, from secondary sources.'
columns: [weld, K_f]
rows:
  - [reinforced butt, 1.2]
  - ['transverse fillet, toe', 1.5]
  - ['parallel fillet, end', 2.7]
  - ['T-butt, sharp corner', 2.0]
