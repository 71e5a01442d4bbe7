title: Reliability factor
status: confirmed
note: For a standard deviation of 8 % of the endurance limit. A reliability that is not listed is refused.
citation: the table of reliability factors
footnote: 'Source: Bhandari; Shigley and Mischke.'
columns: [reliability (%), K_rel]
rows:
  - [50, 1.0]
  - [90, 0.897]
  - [95, 0.868]
  - [99, 0.814]
  - [99.9, 0.753]
  - [99.99, 0.702]
  - [99.999, 0.659]
