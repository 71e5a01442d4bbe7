title: Structural rivets and holes (IS 1929)
status: partly confirmed
note: 'Source: IS 1929. Worked examples bear out the rivets from 18 mm to 27
  mm; the other holes carry on the same clearances.'
citation: IS 1929
footnote: 'Source: IS 1929. Check rivets below 18 mm or above 27 mm against your data book.'
sizes: hole
columns: [rivet (mm), hole (mm)]
rows:
  - [12, 13.5]
  - [14, 15.5]
  - [16, 17.5]
  - [18, 19.5]
  - [20, 21.5]
  - [22, 23.5]
  - [24, 25.5]
  - [27, 29]
  - [30, 32]
  - [33, 35]
  - [36, 38]
  - [39, 41]
  - [42, 44]
  - [48, 50]
