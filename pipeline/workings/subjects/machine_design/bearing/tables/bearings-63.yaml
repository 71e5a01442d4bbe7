title: Deep-groove ball bearings, 63 series
status: one source
note: The sizes, and C within 2 %, agree in two sources. C_0 is from one; the other is up to 26 % lower. The higher
  figure is kept, as it gives the larger Y.
citation: the catalogue of the 63 series
footnote: 'Typical catalogue ratings. Static ratings differ between makers.'
designation: '{bearing}'
columns: [bearing, d (mm), D (mm), B (mm), C (kN), C_0 (kN)]
rows:
  - ['6300', 10, 35, 11, 8.06, 3.45]
  - ['6301', 12, 37, 12, 9.75, 4.2]
  - ['6302', 15, 42, 13, 11.4, 5.45]
  - ['6303', 17, 47, 14, 13.5, 6.65]
  - ['6304', 20, 52, 15, 15.9, 7.85]
  - ['6305', 25, 62, 17, 22.5, 11.5]
  - ['6306', 30, 72, 19, 28.1, 15.8]
  - ['6307', 35, 80, 21, 33.2, 19.3]
  - ['6308', 40, 90, 23, 41.0, 24]
  - ['6309', 45, 100, 25, 52.7, 31.8]
  - ['6310', 50, 110, 27, 61.8, 37.9]
  - ['6311', 55, 120, 29, 71.5, 44.8]
  - ['6312', 60, 130, 31, 81.9, 51.8]
  - ['6313', 65, 140, 33, 92.3, 60.5]
  - ['6314', 70, 150, 35, 104, 68]
  - ['6315', 75, 160, 37, 112, 77.2]
  - ['6316', 80, 170, 39, 124, 86.7]
  - ['6317', 85, 180, 41, 133, 96.8]
  - ['6318', 90, 190, 43, 143, 107]
  - ['6319', 95, 200, 45, 153, 119]
  - ['6320', 100, 215, 47, 174, 141]
