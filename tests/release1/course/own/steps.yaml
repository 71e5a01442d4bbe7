- id: every-verb
  title: A shaft and its key
  question: A shaft carries {{ P }} at {{ N }}, and may be stressed to {{ tau }}. Design it and its key.
  marks: 12
  given: {P: 20 kW, N: 200 rpm, tau: 42 MPa}
  symbols: {D: "D'"}
  meanings: {T: Torque, d: Shaft diameter}
  steps:
    - {title: Torque, marks: 2, let: T = 60*P/(2*pi*N), unit: N*m}
    - {title: Diameter, marks: 3, solve: T = pi/16*tau*d^3, note: The shaft is solid.}
    - {adopt: d, from: shaft-sizes}
    - check: 16*T/(pi*d^3) <= tau
    - {let: D = 2*d + 13, empirical: {d: mm}, unit: mm}
    - assume: d_c = 9 mm
    - note: The hub is {{ D }} across.
    - {look-up: threads-coarse, where: core >= d_c, take: {d_bolt: d}}
    - {plot: tau_r = tau*r/(d/2), over: r from 0 to d/2}
    - {use: key.design, given: {sigma_c: 70 MPa}, as: key}
    - {figure: sunk-key, given: {w: w_key, t: t_key, l: l_key}}
  find: [T, d, D, d_bolt, l_key]
  expect: {T: 954.9 N*m, d: 48.74 mm say 50 mm}
  vary: {P: 10 to 30 kW step 1}
- id: own-tables
  question: A tie carries {{ F }} at {{ sigma }}. Choose a bar, and a tube to sleeve it.
  marks: 5
  given: {F: "1,00,000 N", sigma: 1200 kgf/cm²}
  steps:
    - {solve: F = pi/4*d^2*sigma, between: [1 mm, 200 mm]}
    - {adopt: d, from: bars, column: d}
    - {look-up: tubes, where: D >= d + 5 mm, take: {D_tube: D, t_tube: t}}
    - {look-up: tubes, where: {size: light}, take: {D_light: D}}
    - let: L = max(3.3*d, 100 mm)
    - {adopt: L, to: 5 mm, round: nearest}
  vary: {F: 40 to 100 kN step 5}
- id: beam
  question: A beam of span {{ L }} carries {{ w }}, and may take {{ M_safe }}. Find its moment and its rise at {{ alpha }}.
  marks: 5
  given: {w: 30 kN/m, L: 6 m, M_safe: 100 kN*m, alpha: 12°}
  steps:
    - let: M = w*L^2/8
    - check: M <= M_safe
    - let: h = L*sin(alpha)
    - solve: x^2 + x*h = L^2
    - solve: y + L*exp(-y/L) = 2*L
      between: [0 m, 20 m]
