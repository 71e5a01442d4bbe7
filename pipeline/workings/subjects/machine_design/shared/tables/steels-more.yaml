title: More steels, and the old names (IS 1570)
status: recalled
note: 'Most tensile strengths were seen in one source, and every yield strength is recalled from the PSG data book. An old
  name is no alias of a new one, since Bhandari gives 30C8, 40C8, 45C8 and 50C4 higher yield strengths.'
citation: IS 1570
footnote: 'Source: IS 1570. Check the yield strengths against your data book.'
columns: [grade, S_ut (MPa), S_yt (MPa)]
rows:
  - [15C8, 420, 250]
  - [25C8, 470, 280]
  - [35C8, 550, 320]
  - [C10, 340, 210]
  - [C15, 370, 240]
  - [C20, 440, 260]
  - [C25, 440, 280]
  - [C30, 500, 300]
  - [C35, 520, 310]
  - [C40, 580, 330]
  - [C45, 630, 360]
  - [C50, 660, 380]
