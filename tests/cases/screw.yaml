# Answers are from a separate, model-written calculation, but for those of a book that is named.

# Bhandari 6.1, as study notes report it, for T, T_lower, F.
- id: screw-three-starts
  use: screw.power
  given: {W: 15 kN, d: 50 mm, p: 8 mm, starts: 3, mu: 0.15, D_o: 100 mm, D_i: 65 mm, arm: 500 mm}
  expect: {T: 204644 N*mm, T_lower: 87401.5 N*mm, F: 409.29 N, alpha: 9.4293 deg, locking: overhauling}

# Bhandari 6.2, as study notes report it, for T, T_lower, eta.
- id: screw-trapezoidal
  use: screw.power
  given: {W: 300 kN, d: 100 mm, p: 12 mm, starts: 2, mu: 0.15, thread: trapezoidal}
  expect: {T: 3378.16 N*m, T_lower: 1030.69 N*m, eta: 33.92 %, locking: self-locking}

# Bhandari 6.4, as study notes report it, for F, eta, h.
- id: screw-gate-raised
  use: screw.power
  given: {W: 7 kN, d: 40 mm, p: 7 mm, mu: 0.15, mu_c: 0.12, D_o: 80 mm, D_i: 40 mm, arm: 500 mm, hands: 2, p_b: 5 MPa}
  expect: {F: 52.41 N, eta: 14.88 %, h: 28 mm, n: 3.4883 say 4}

# Bhandari 6.4, as study notes report it.
- id: screw-gate-lowered
  use: screw.power
  given: {W: 3 kN, d: 40 mm, mu: 0.15, mu_c: 0.12, D_o: 80 mm, D_i: 40 mm, arm: 500 mm, hands: 2}
  expect: {F_lower: 15.626 N}

# Khurmi, chapter 17, exercise 2, as study notes report it.
- id: screw-mean-diameter
  use: screw.power
  given: {W: 10 kN, d_m: 24 mm, p: 5 mm, mu: 0.1, mu_c: 0.16, D_c: 50 mm, arm: 500 mm}
  expect: {F: 120 N}

# Khurmi, chapter 17, exercise 5, as study notes report it.
- id: screw-power-from-speed
  use: screw.power
  given: {W: 2.5 kN, d: 24 mm, p: 5 mm, mu: 0.12, speed: 30 rpm}
  expect: {eta: 37.76 %, power: 16.55 W}

# Khurmi, chapter 17, exercise 7, as study notes report it, for tau_n, p_b.
- id: screw-nut-pressure
  use: screw.power
  given: {W: 4.5 kN, d: 40 mm, p: 6 mm, h: 42 mm, mu: 0.14, mu_c: 0.1, D_c: 60 mm}
  expect: {tau_n: 1.7 MPa, p_b: 1.84 MPa, tau_s: 2.0062 N/mm^2}

- id: screw-power-from-travel
  use: screw.power
  given: {W: 250 kN, d: 50 mm, p: 8 mm, starts: 3, mu: 0.12, v: 6 m/min, p_b: 12 MPa}
  adopt: {n: 37}
  expect: {T: 1678378 N*mm, T_lower: -259753 N*mm, speed: 250 rpm, power: 43.94 kW, eta: 56.896 %, n: 36.041 say 37, locking: overhauling}

- id: screw-fine-series
  use: screw.power
  given: {W: 4 kN, mu: 0.15, series: fine, sigma_c: 80 MPa, tau: 40 MPa, p_b: 12 MPa, D_o: 16 mm, D_i: 6 mm, collar: pressure}
  expect: {d: 12 mm, T_2: 3527.3 N*mm, T: 8140.6 N*mm, tau_max: 34.648 N/mm^2, n: 9.6458 say 10}

# Khurmi 17.15, as study notes report it, for most results.
# The book has 16.15 MPa for tau_s, which its own figures do not give.
- id: screw-jack-adopted-sizes
  use: screw.jack
  given: {W: 80 kN, lift: 400 mm, S_yt: 200 MPa, S_sy: 120 MPa, fos: 2, sigma_t_nut: 50 MPa, sigma_c_nut: 45 MPa, tau_nut: 40 MPa, p_b: 18 MPa, mu: 0.14, collar: pressure, E: 210 GPa}
  adopt: {d: 46 mm, n: 10, D_2: 82 mm, D_3: 82 mm, D_4: 20 mm, l: 2250 mm, d_handle: 42 mm}
  expect: {T_1: 340000 N*mm, sigma_0: 70.53 MPa, tau_0: 31.55 MPa, sigma_max: 82.58 MPa, tau_max: 47.315 MPa, n: 8.4 say 10, tau_n: 13.84 MPa, tau_s: 16.753 N/mm^2, D_1: 65 mm, D_2: 80.6 mm say 82 mm, t_1: 9.8 mm say 10 mm, T_2: 321000 N*mm, l: 2203 mm, d_handle: 40.96 mm, P_cr: 179894 N, eta: 15.4 %, D_5: 123 mm, D_6: 185 mm}

- id: screw-jack-from-table
  use: screw.jack
  given: {W: 50 kN, lift: 250 mm, S_yt: 300 MPa, fos: 3, sigma_t_nut: 48 MPa, sigma_c_nut: 48 MPa, tau_nut: 28 MPa, p_b: 15 MPa, mu: 0.13, E: 207 GPa}
  expect: {d: 36 mm, p: 6 mm, n: 10.718 say 11, D_1: 51.208 mm say 52 mm, D_2: 63.485 mm say 64 mm, t_1: 10.931 mm say 11 mm, T: 284546 N*mm, l: 949 mm, d_handle: 30.723 mm say 31 mm, P_cr: 167722 N, eta: 16.78 %}

# By a separate calculation: 8 threads, each of area pi*36.5*3.5, at 10 MPa.
- id: screw-safe-load
  use: screw.power
  given: {d: 40 mm, p: 7 mm, mu: 0.14, sigma_c: 80 MPa, tau: 40 MPa, p_b: 10 MPa, h: 56 mm}
  expect: {W: 32107 N}
