# Answers are from a separate, model-written calculation, but for those of a book that is named.

- id: series-six-powers
  use: series.preferred
  given: {first: 7.5 kW, last: 75 kW, n: 6}
  expect: {ratio: 1.5849, term_2: 11.887 kW, term_3: 18.839 kW, term_4: 29.858 kW, term_5: 47.322 kW}

# Sadhu Singh 1.1, as study notes report it.
- id: series-nine-speeds
  use: series.preferred
  given: {first: 30 rpm, last: 1000 rpm, n: 9}
  expect: {term_2: 46.5 rpm, term_3: 72.1 rpm, term_5: 173.2 rpm, term_8: 645.1 rpm}

- id: series-basic
  use: series.preferred
  given: {series: R10, first: 10 mm, last: 100 mm}
  expect: {ratio: 1.2589, term_2: 12.5 mm, term_6: 31.5 mm, term_11: 100 mm}

- id: series-derived
  use: series.preferred
  given: {series: R20, step: 3, first: 100, n: 6}
  expect: {ratio: 1.4125, term_2: 140, term_4: 280, term_6: 560}
