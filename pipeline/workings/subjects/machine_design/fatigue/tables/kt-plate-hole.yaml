title: $K_t$ of a plate with a central hole (Peterson)
status: confirmed
note: 'Source: Peterson''s curve fit. $K_t = c_0 + c_1 x + c_2 x^2 + c_3 x^3$,
  where $x = d/b$.'
citation: Peterson's curve fit
footnote: 'Source: Peterson. $K_t = c_0 + c_1 x + c_2 x^2 + c_3 x^3$, where $x = d/b$.'
columns: [c0, c1, c2, c3]
rows:
  - [3.0, -3.14, 3.667, -1.527]
