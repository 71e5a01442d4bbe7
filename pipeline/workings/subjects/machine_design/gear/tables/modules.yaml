title: Standard modules, first choice
status: confirmed
note: The first-choice series of ISO 54, from public secondary sources. Set a second-choice module under `adopt`.
citation: the standard modules
footnote: 'The first-choice series of ISO 54, as quoted in secondary sources.'
columns: [m (mm)]
rows:
  - [1]
  - [1.25]
  - [1.5]
  - [2]
  - [2.5]
  - [3]
  - [4]
  - [5]
  - [6]
  - [8]
  - [10]
  - [12]
  - [16]
  - [20]
  - [25]
  - [32]
  - [40]
  - [50]
