title: Boiler rivets and holes (IS 1928)
status: partly confirmed
note: 'Source: IS 1928. No source was found for the 24 mm and 39 mm rivets.'
citation: IS 1928
footnote: 'Source: IS 1928. Check the 24 mm and 39 mm rivets against your data book.'
sizes: hole
columns: [rivet (mm), hole (mm)]
rows:
  - [12, 13]
  - [14, 15]
  - [16, 17]
  - [18, 19]
  - [20, 21]
  - [22, 23]
  - [24, 25]
  - [27, 28.5]
  - [30, 31.5]
  - [33, 34.5]
  - [36, 37.5]
  - [39, 41]
  - [42, 44]
  - [48, 50]
