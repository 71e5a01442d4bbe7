# Answers are from a separate, model-written calculation, but for those of a book that is named.

# Bhandari 3.1, as study notes report it, for ES, es, ei, clearance_max, clearance_min.
- id: fit-running
  use: fit.limits
  given: {D: 20 mm, fit: H6/e7}
  expect: {ES: 0.013 mm, es: -0.040 mm, ei: -0.061 mm, clearance_max: 0.074 mm, clearance_min: 0.040 mm, kind: clearance}

# Bhandari 3.2, as study notes report it, for ES, es, ei, clearance_max, clearance_min.
- id: fit-press
  use: fit.limits
  given: {D: 20 mm, fit: H7/s6}
  expect: {ES: 0.021 mm, es: 0.048 mm, ei: 0.035 mm, clearance_max: -0.014 mm, clearance_min: -0.048 mm, kind: interference}

# Jindal 4.3, as study notes report it.
- id: fit-easy-running
  use: fit.limits
  given: {D: 50 mm, fit: H8/g7}
  expect: {ES: 0.039 mm, es: -0.009 mm, ei: -0.034 mm, clearance_max: 0.073 mm, clearance_min: 0.009 mm}

- id: fit-by-formula
  use: fit.limits
  given: {D: 70 mm, fit: H8/g5, method: formula}
  expect: {IT_hole: 0.046 mm, IT_shaft: 0.013 mm, es: -0.01 mm, ei: -0.023 mm, clearance_max: 0.069 mm, hole_max: 70.046 mm, shaft_min: 69.977 mm}

- id: fit-transition
  use: fit.limits
  given: {D: 40 mm, fit: H7/k6}
  expect: {es: 0.018 mm, ei: 0.002 mm, clearance_max: 0.023 mm, clearance_min: -0.018 mm, kind: transition}

- id: fit-shaft-basis
  use: fit.limits
  given: {D: 90 mm, fit: F8/h7}
  expect: {EI: 0.036 mm, ES: 0.09 mm, ei: -0.035 mm, clearance_min: 0.036 mm, kind: clearance}
