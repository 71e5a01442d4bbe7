title: Roller chains, B series (ISO 606)
status: one source
note: The sizes are confirmed by a second source. The breaking loads are from one source. Power ratings are an input.
citation: ISO 606
footnote: 'Source: ISO 606. The breaking load is for one strand, and a maker may quote a higher one.'
columns: [chain, p (mm), roller (mm), width (mm), W_B (kN)]
rows:
  - [06B, 9.525, 6.35, 5.72, 9.0]
  - [08B, 12.7, 8.51, 7.75, 18.0]
  - [10B, 15.875, 10.16, 9.65, 22.4]
  - [12B, 19.05, 12.07, 11.68, 29.0]
  - [16B, 25.4, 15.88, 17.02, 60.0]
