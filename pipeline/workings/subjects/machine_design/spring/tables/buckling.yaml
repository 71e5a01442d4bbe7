title: Spring buckling factor $K_B$
status: unconfirmed
note: 'Source: public study material. The closed-form buckling load matches 9 of these 16 figures to 0.04; the
  other 7 have not been checked.'
citation: the table of buckling factors
footnote: 'Approximate values, from a secondary source. Check these factors against your data book.'
columns: [L_f_over_D, hinged, built_in]
rows:
  - [1, 0.72, 0.72]
  - [2, 0.63, 0.71]
  - [3, 0.38, 0.68]
  - [4, 0.2, 0.63]
  - [5, 0.11, 0.53]
  - [6, 0.07, 0.38]
  - [7, 0.05, 0.26]
  - [8, 0.04, 0.19]
