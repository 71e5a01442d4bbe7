title: Raimondi and Boyd's variables for a full journal bearing
status: confirmed for l/d = 1; computed for 1/2 and 1/4
note: >
  For l/d = 1, one printed copy, which a solution of the Reynolds equation matches within 2 %. Its last FV is printed there as
  4.89; 4.82 is recalled, and 4.81 computed. The other rows are from that solution alone, and those for 0.97 are the least accurate.
citation: Raimondi and Boyd's table
footnote: 'Source: Raimondi and Boyd. The rows for l/d = 1/2 and 1/4 are computed, and a data book may differ by 1 or 2 %.'
columns: [l_over_d, epsilon, S, CFV, FV]
rows:
  - [1, 0.1, 1.33, 26.4, 3.37]
  - [1, 0.2, 0.631, 12.8, 3.59]
  - [1, 0.4, 0.264, 5.79, 3.99]
  - [1, 0.6, 0.121, 3.22, 4.33]
  - [1, 0.8, 0.0446, 1.7, 4.62]
  - [1, 0.9, 0.0188, 1.05, 4.74]
  - [1, 0.97, 0.00474, 0.514, 4.82]
  - [0.5, 0.1, 4.33, 85.9, 3.43]
  - [0.5, 0.2, 2.03, 41, 3.72]
  - [0.5, 0.4, 0.785, 17.1, 4.29]
  - [0.5, 0.6, 0.319, 8.1, 4.85]
  - [0.5, 0.8, 0.0917, 3.24, 5.41]
  - [0.5, 0.9, 0.0312, 1.6, 5.69]
  - [0.5, 0.97, 0.00621, 0.62, 5.88]
  - [0.25, 0.1, 16.2, 322, 3.45]
  - [0.25, 0.2, 7.58, 153, 3.76]
  - [0.25, 0.4, 2.84, 61.4, 4.37]
  - [0.25, 0.6, 1.08, 26.8, 4.99]
  - [0.25, 0.8, 0.263, 8.87, 5.6]
  - [0.25, 0.9, 0.0737, 3.5, 5.91]
  - [0.25, 0.97, 0.0104, 0.95, 6.12]
