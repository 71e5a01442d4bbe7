title: Maximum-pitch constant $C$ (Indian Boiler Regulations)
status: one source
note: 'Source: the Indian Boiler Regulations. Only the row for four rivets rests on one source; two agree on the
  others.'
citation: the Indian Boiler Regulations
footnote: 'Source: the Indian Boiler Regulations. Check the row for four rivets against your data book.'
columns: [rivets_per_pitch, lap, single_strap, double_strap]
rows:
  - [1, 1.31, 1.53, 1.75]
  - [2, 2.62, 3.06, 3.5]
  - [3, 3.47, 4.05, 4.63]
  - [4, 4.17, null, 5.52]
  - [5, null, null, 6.0]
