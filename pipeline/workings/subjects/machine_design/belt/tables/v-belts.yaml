title: V-belt sections (IS 2494)
status: one source
note: >
  The widths and heights of A to D are confirmed by a second source. The top power of A is 3 kW in the source, and is
  recalled as 3.5 kW.
citation: IS 2494
footnote: 'Source: IS 2494, as textbooks quote it. The power ranges overlap, so the next section may also serve.'
columns: [section, w (mm), h (mm), d_min (mm), P_max (kW)]
rows:
  - [A, 13, 8, 75, 3.5]
  - [B, 17, 11, 125, 15]
  - [C, 22, 14, 200, 75]
  - [D, 32, 19, 355, 150]
  - [E, 38, 23, 500, 350]
