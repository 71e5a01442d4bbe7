# Heat, fluids, circuits and surveying, in the units typed. The answers are from a separate calculation.

- id: composite-wall
  units: typed
  given: {L_1: 220 mm, L_2: 150 mm, k_1: 1.4 W/mK, k_2: 0.2 W/mK, h_o: 20 W/m2K, t_i: 900 °C, t_o: 30 °C}
  steps:
    - let: R = L_1/k_1 + L_2/k_2 + 1/h_o
    - let: q = (t_i - t_o)/R
    - let: t_2 = t_i - q*L_1/k_1
  expect: {q: 908.96 W/m^2, t_2: 757.2 °C}
- id: lmtd
  units: typed
  given: {m: 2 kg/s, c: 2.1 kJ/kgK, T_h1: 150 °C, T_h2: 90 °C, T_c1: 30 °C, T_c2: 70 °C, U: 350 W/m2K}
  steps:
    - let: Q = m*c*(T_h1 - T_h2)
    - let: theta_1 = T_h1 - T_c2
    - let: theta_2 = T_h2 - T_c1
    - let: theta_m = (theta_1 - theta_2)/ln(theta_1/theta_2)
    - solve: Q = U*A*theta_m
  expect: {Q: 252 kW, A: 10.357 m^2}
- id: radiation
  units: typed
  given: {t_1: 527 °C, t_2: 27 °C, epsilon: 0.8, A: 1.5 m^2, sigma: 5.67e-8 W/m2K4}
  steps:
    - let: Q = epsilon*sigma*A*(t_1^4 - t_2^4)
  expect: {Q: 27318 W}
- id: venturi
  units: typed
  given: {d_1: 30 cm, d_2: 15 cm, x: 20 cm, S: 13.6, C_d: 0.98, g: 9.81 m/s2}
  steps:
    - let: h = x*(S - 1)
    - let: a_1 = pi/4*d_1^2
    - let: a_2 = pi/4*d_2^2
    - let: Q = C_d*a_1*a_2*sqrt(2*g*h)/sqrt(a_1^2 - a_2^2)
      unit: L/s
  expect: {Q: 125.77 L/s}
- id: channel
  units: typed
  given: {Q: 10 m3/s, b: 4 m, n: 0.015, S: 1 in 1000}
  steps:
    - solve: Q = (1/n)*b*y*(b*y/(b + 2*y))^(2/3)*S^(1/2)
      empirical: {Q: m^3/s, b: m, y: m}
  expect: {y: 1.364 m}
- id: pump
  units: typed
  given: {Q: 40 litres/s, H: 25 m, eta: 75 %, rho: 1000 kg/m3, g: 9.81 m/s^2}
  steps: [{let: P = rho*g*Q*H/eta}]
  expect: {P: 13.08 kW}
- id: rlc
  units: typed
  given: {V: 230 V, f: 50 Hz, R: 20 ohm, L: 0.2 H, C: 100 uF}
  steps:
    - let: X_L = 2*pi*f*L
    - let: X_C = 1/(2*pi*f*C)
    - let: Z = sqrt(R^2 + (X_L - X_C)^2)
    - let: I = V/Z
    - let: phi = atan((X_L - X_C)/R)
    - check: X_L > X_C
      verdict: [lagging, leading]
    - let: P = V*I*cos(phi)
  expect: {I: 6.234 A, P: 777.3 W}
- id: rc
  units: typed
  given: {V: 12 V, R: 47 kohm, C: 22 uF, v_c: 9 V}
  steps:
    - let: tau = R*C
    - solve: v_c = V*(1 - exp(-t/tau))
    - plot: v = V*(1 - exp(-x/tau))
      over: x from 0 to 5*tau
  expect: {t: 1.4334 s}
- id: traverse
  units: typed
  given: {l: [120.5 m, 85.2 m, 140.0 m], theta: ["45°30'", 130°, "250°15'"]}
  steps:
    - let: Lat = l*cos(theta)
    - let: Dep = l*sin(theta)
    - let: L = sum(Lat)
    - let: D = sum(Dep)
    - let: e = sqrt(L^2 + D^2)
  expect: {L: -17.614 m, D: 19.449 m}
- id: curve
  units: typed
  given: {R: 300 m, Delta: "42°30'", ch_I: 1250.65 m}
  steps:
    - let: T = R*tan(Delta/2)
    - let: l = pi*R*Delta/180
    - let: ch_1 = ch_I - T
    - let: ch_2 = ch_1 + l
  expect: {ch_2: 1356.52 m}
- id: stress-on-a-section-in-millimetres
  units: typed
  given: {P: 60 kN, d: 30 mm, T: 2 kN*m}
  steps:
    - let: sigma = 4*P/(pi*d^2)
    - let: tau = 16*T/(pi*d^3)
  expect: {sigma: 84.88 MPa, tau: 377.3 MPa}
