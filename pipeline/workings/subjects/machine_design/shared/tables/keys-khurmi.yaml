title: Parallel keys as Khurmi and Gupta print them
status: one source
note: 'Source: Khurmi and Gupta''s table, as public study notes give it. Each shaft takes the key one size above the
  ISO key.'
citation: Khurmi and Gupta's table of keys
footnote: 'Source: Khurmi and Gupta. Each key is one size above the ISO key.'
columns: [shaft_up_to (mm), w (mm), t (mm)]
rows:
  - [6, 2, 2]
  - [8, 3, 3]
  - [10, 4, 4]
  - [12, 5, 5]
  - [17, 6, 6]
  - [22, 8, 7]
  - [30, 10, 8]
  - [38, 12, 8]
  - [44, 14, 9]
  - [50, 16, 10]
  - [58, 18, 11]
  - [65, 20, 12]
  - [75, 22, 14]
  - [85, 25, 14]
  - [95, 28, 16]
  - [110, 32, 18]
  - [130, 36, 20]
  - [150, 40, 22]
  - [170, 45, 25]
  - [200, 50, 28]
  - [230, 56, 32]
  - [260, 63, 32]
  - [290, 70, 36]
  - [330, 80, 40]
  - [380, 90, 45]
  - [440, 100, 50]
