title: Steels (IS 1570)
status: one source
note: 'Source: IS 1570. The tensile strength of 45C8 and the yield strength of
  55C8 are not confirmed. A dash marks a figure that no source gave.'
citation: IS 1570
footnote: 'Source: IS 1570. Check 45C8 and 55C8 against your data book.'
# Grades such as 30C8, 40Cr4Mo2 and 6061-T6 are words, though they begin like numbers.
numbered_names: '\d+ ?(?:(?:C|Cr|Ni|Mn|Mo|Si) ?\d+ ?)+|\d{4}-[THO]\d*'
columns: [grade, S_ut (MPa), S_yt (MPa)]
rows:
  - [7C4, 320, null]
  - [10C4, 340, null]
  - [20C8, 440, null]
  - [30C8, 500, 400]
  - [40C8, 580, 380]
  - [45C8, 630, 380]
  - [50C4, 660, 460]
  - [55C8, 720, 460]
  - [Fe 290, 290, 170]
  - [Fe E 220, 290, 220]
  - [Fe 310, 310, 180]
  - [Fe E 230, 310, 230]
  - [Fe 330, 330, 200]
  - [Fe E 250, 330, 250]
  - [Fe 360, 360, 220]
  - [Fe E 270, 360, 270]
  - [Fe 410, 410, 250]
  - [Fe E 310, 410, 310]
  - [Fe 490, 490, 290]
  - [Fe E 370, 490, 370]
  - [Fe 540, 540, 320]
  - [Fe E 400, 540, 400]
  - [Fe 620, 620, 380]
  - [Fe E 460, 620, 460]
  - [Fe 690, 690, 410]
  - [Fe E 520, 690, 520]
  - [Fe 770, 770, 460]
  - [Fe E 580, 770, 580]
  - [Fe 870, 870, 520]
  - [Fe E 650, 870, 650]
