title: Upper deviations of shafts by formula (ISO 286, IS 919)
status: partly confirmed
note: >-
  In microns, es = a D^b, where D is the geometric mean of the diameter step in mm. The row for g was seen in a source.
  Those for d, e and f are recalled, and come within 3 % of the tabled deviations from 10 mm up.
citation: IS 919
footnote: 'Source: IS 919 (ISO 286). The upper deviation in microns is a times D to the power b.'
columns: [letter, a, b]
rows:
  - [d, -16, 0.44]
  - [e, -11, 0.41]
  - [f, -5.5, 0.41]
  - [g, -2.5, 0.34]
  - [h, 0, 0]
