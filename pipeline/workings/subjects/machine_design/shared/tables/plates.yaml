title: Plate thicknesses (IS 1730)
status: recalled
note: Recalled by a model, and not checked against the standard.
citation: IS 1730
footnote: 'Source: IS 1730. Check the sizes against your data book.'
columns: [t (mm)]
rows:
  - [3]
  - [4]
  - [5]
  - [6]
  - [7]
  - [8]
  - [10]
  - [12]
  - [14]
  - [16]
  - [18]
  - [20]
  - [22]
  - [25]
  - [28]
  - [32]
  - [36]
  - [40]
  - [45]
  - [50]
  - [56]
  - [63]
