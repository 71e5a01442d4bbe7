title: $K_t$ of a shaft shoulder (Peterson, Pilkey)
status: confirmed
note: 'Source: Peterson''s and Pilkey''s curve fits. With $h = (D - d)/2$ and
  $y = 2h/D$, $K_t = C_1 + C_2 y + C_3 y^2 + C_4 y^3$. A cell lists $a$, $b$ and $c$ in $C = a + b\sqrt{h/r} + c\,h/r$.'
citation: Peterson's curve fit
footnote: 'Source: Peterson and Pilkey. With $h = (D - d)/2$ and $y = 2h/D$, $K_t = C_1 + C_2 y + C_3 y^2 +
  C_4 y^3$. A cell lists $a$, $b$ and $c$ in $C = a + b\sqrt{h/r} + c\,h/r$.'
columns: [load, h_over_r_min, h_over_r_max, C1, C2, C3, C4]
rows:
  - [tension, 0.1, 2, [0.926, 1.157, -0.099], [0.012, -3.036, 0.961], [-0.302, 3.977, -1.744], [0.365, -2.098, 0.878]]
  - [tension, 2, 20, [1.2, 0.86, -0.022], [-1.805, -0.346, -0.038], [2.198, -0.486, 0.165], [-0.593, -0.028, -0.106]]
  - [bending, 0.1, 2, [0.947, 1.206, -0.131], [0.022, -3.405, 0.915], [0.869, 1.777, -0.555], [-0.81, 0.422, -0.26]]
  - [bending, 2, 20, [1.232, 0.832, -0.008], [-3.813, 0.968, -0.26], [7.423, -4.868, 0.869], [-3.839, 3.07, -0.6]]
  - [torsion, 0.25, 4, [0.905, 0.783, -0.075], [-0.437, -1.969, 0.553], [1.557, 1.073, -0.578], [-1.061, 0.171, 0.086]]
