title: Minimum fillet weld (IS 800)
status: confirmed
note: 'Source: IS 800. Sources differ between 8 mm and 10 mm for the thickest
  plates.'
citation: IS 800
footnote: 'Source: IS 800. For the thickest plates, books give 8 mm or 10 mm.'
columns: [plate_over (mm), plate_up_to (mm), s (mm)]
rows:
  - [0, 10, 3]
  - [10, 20, 5]
  - [20, 32, 6]
  - [32, 50, 8]
