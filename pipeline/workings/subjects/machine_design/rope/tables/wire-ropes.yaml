title: Wire rope, 6 × 19
status: one source
note: From two examples in Khurmi and Gupta. Jindal's figures are within 10 %. There is no list of standard diameters.
citation: the table of wire ropes
footnote: >
  Source: Khurmi and Gupta. With d in mm, the wire diameter (mm) is its figure times d. The metal area (mm²), breaking
  load (N) and weight (N/m) are their figures times d².
columns: [rope, wire, area, breaking, weight]
rows:
  - [6 × 19, 0.063, 0.38, 595, 0.0363]
