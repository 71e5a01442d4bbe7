title: Grey cast irons (IS 210)
status: one source
note: 'Source: IS 210. The row for FG 220 is not confirmed.'
citation: IS 210
footnote: 'Source: IS 210. Check FG 220 against your data book.'
columns: [grade, S_ut (MPa)]
rows:
  - [FG 150, 150]
  - [FG 200, 200]
  - [FG 220, 220]
  - [FG 260, 260]
  - [FG 300, 300]
  - [FG 350, 350]
  - [FG 400, 400]
