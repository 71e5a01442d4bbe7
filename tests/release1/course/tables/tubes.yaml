title: Steel tubes in stock
columns: [size, D (mm), t (mm)]
rows:
  - [light, 33.7, 2.6]
  - [heavy, 48.3, 4]
