title: Standard tolerances by formula (ISO 286, IS 919)
status: confirmed
note: >-
  The tolerance of a grade is its multiple of the tolerance unit i.
citation: IS 919
footnote: 'Source: IS 919 (ISO 286).'
columns: [grade, multiple]
rows:
  - [5, 7]
  - [6, 10]
  - [7, 16]
  - [8, 25]
  - [9, 40]
  - [10, 64]
  - [11, 100]
  - [12, 160]
  - [13, 250]
  - [14, 400]
  - [15, 640]
  - [16, 1000]
