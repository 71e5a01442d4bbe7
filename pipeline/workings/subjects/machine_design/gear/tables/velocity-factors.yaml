title: Velocity factor $C_v$
status: one source
note: >
  C_v = k/(k + v^power), with v in m/s. The row for careful cutting, the names and the usual maximum speeds are
  recalled; the other constants are from worked examples.
citation: the table of velocity factors
footnote: >
  Typical values. $C_v = k/(k + v^n)$, where $n$ is the power and $v$ is in m/s. Each finish is usual up to
  $v_{\mathrm{top}}$. Check the factors against your data book.
columns: [cut, k, power, v_top (m/s)]
rows:
  - [ordinary, 3, 1, 12.5]
  - [careful, 4.5, 1, 12.5]
  - [accurate, 6, 1, 20]
  - [fine, 15, 1, 20]
  - [precision, 5.6, 0.5, null]
  - [high-speed, 0.75, 0.5, null]
