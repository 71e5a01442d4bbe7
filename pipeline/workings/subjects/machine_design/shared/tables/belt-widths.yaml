title: Widths of flat belts (IS 1370)
status: recalled
note: Recalled by a model, and not checked against the standard.
citation: IS 1370
footnote: 'Source: IS 1370. Check the sizes against your data book.'
columns: [b (mm)]
rows:
  - [25]
  - [32]
  - [40]
  - [50]
  - [63]
  - [71]
  - [80]
  - [90]
  - [100]
  - [112]
  - [125]
  - [140]
  - [160]
  - [180]
  - [200]
  - [224]
  - [250]
  - [280]
  - [315]
  - [355]
  - [400]
  - [450]
  - [500]
  - [560]
  - [600]
