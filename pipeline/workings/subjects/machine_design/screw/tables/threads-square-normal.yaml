title: Square threads, normal series (IS 4694)
status: recalled
note: >-
  About half of the pitches were checked against worked examples or lists of trapezoidal threads, which use this table
  too. Sizes of second choice are included.
citation: IS 4694 (normal series)
footnote: 'Source: IS 4694, with its second choices. Check the pitch against your data book.'
columns: [d (mm), pitch (mm), core (mm)]
rows:
  - [22, 5, 17]
  - [24, 5, 19]
  - [26, 5, 21]
  - [28, 5, 23]
  - [30, 6, 24]
  - [32, 6, 26]
  - [34, 6, 28]
  - [36, 6, 30]
  - [38, 7, 31]
  - [40, 7, 33]
  - [42, 7, 35]
  - [44, 7, 37]
  - [46, 8, 38]
  - [48, 8, 40]
  - [50, 8, 42]
  - [52, 8, 44]
  - [55, 9, 46]
  - [58, 9, 49]
  - [60, 9, 51]
  - [62, 9, 53]
  - [65, 10, 55]
  - [68, 10, 58]
  - [70, 10, 60]
  - [72, 10, 62]
  - [75, 10, 65]
  - [78, 10, 68]
  - [80, 10, 70]
  - [82, 10, 72]
  - [85, 12, 73]
  - [88, 12, 76]
  - [90, 12, 78]
  - [92, 12, 80]
  - [95, 12, 83]
  - [98, 12, 86]
  - [100, 12, 88]
