title: Tooth systems
status: one source
note: >
  The form factor is y = y0 - y1/z, as Khurmi and Gupta give it; other books have y1 = 0.95 for stub teeth. k is the
  constant of the deformation factor. z_p, the minimum number of teeth without interference, is recalled.
citation: the table of tooth systems
footnote: >
  Source: Khurmi and Gupta. The form factor is $y = y_0 - y_1/z$, $k$ is the constant in the deformation factor $C$, and
  $z_p$ is the minimum number of teeth to avoid interference. Check the constants against your data book.
words: {20-full: 20° full-depth, 20-stub: 20° stub, 14.5-full: 14½° full-depth}
columns: [system, phi (deg), y0, y1, k, z_p]
rows:
  - [20-full, 20, 0.154, 0.912, 0.111, 18]
  - [20-stub, 20, 0.175, 0.841, 0.115, 14]
  - [14.5-full, 14.5, 0.124, 0.684, 0.107, 32]
