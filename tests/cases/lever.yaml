# Answers from a separate, model-written calculation.

- id: lever-foot-with-key
  use: lever.hand
  given: {P: 800 N, L: 1000 mm, sigma_t: 73 MPa, tau: 70 MPa, w: 12 mm, offset: 60 mm}
  adopt: {d: 40 mm, t: 20 mm}
  expect: {d: 38.754 mm say 40 mm, d_2: 64 mm, l_2: 50 mm, l_key: 47.619 mm say 48 mm, t: 19.008 mm say 20 mm,
           h: 60 mm}

- id: lever-hand-offset
  use: lever.hand
  given: {P: 700 N, L: 450 mm, tau: 50 MPa, sigma_b: 65 MPa, offset: 26 mm}
  expect: {d: 32 mm, d_2: 52 mm, l_2: 40 mm, t: 15 mm, h: 45 mm}

- id: lever-crank-short-load-arm
  use: lever.bell-crank
  given: {W: 5 kN, l_w: 100 mm, l_p: 450 mm, S_yt: 400 MPa, fos: 5, p_b: 10 MPa}
  expect: {P: 1111.1 N, d: 20.242 mm, t: 16.091 mm, R: 5122 N}

- id: lever-crank-long-load-arm
  use: lever.bell-crank
  given: {W: 4500 N, l_w: 500 mm, l_p: 150 mm, sigma_t: 75 MPa, tau: 60 MPa, p_b: 10 MPa, offset: 50 mm}
  adopt: {d_w: 20 mm}
  expect: {P: 15000 N, d: 36 mm, l: 45 mm, D: 72 mm, d_w: 18.974 mm say 20 mm, d_p: 34.641 mm say 35 mm,
           t: 26.207 mm say 27 mm, tau_pin: 7.6927 N/mm^2}

- id: lever-crank-obtuse
  use: lever.bell-crank
  given: {P: 1200 N, l_w: 120 mm, l_p: 300 mm, angle: 135 deg, sigma_t: 70 MPa, p_b: 9 MPa}
  expect: {W: 3000 N, R: 3941 N, d: 18.717 mm say 19 mm, t: 15.079 mm say 16 mm}

- id: lever-valve-weight
  use: lever.safety-valve
  given: {pressure: 1.5 MPa, d_valve: 50 mm, a: 100 mm, L: 1000 mm, S_yt: 400 MPa, fos: 5, p_b: 25 MPa, l_over_d: 1}
  adopt: {t: 15 mm}
  expect: {W: 294.52 N, d: 11 mm, t: 13.023 mm say 15 mm, h: 45 mm, R: 2650.7 N}

- id: lever-valve-pressure
  use: lever.safety-valve
  given: {W: 420 N, d_valve: 65 mm, a: 80 mm, L: 880 mm, sigma_t: 70 MPa, tau: 50 MPa, p_b: 25 MPa, h_over_t: 4}
  expect: {F: 4620 N, pressure: 1.3923 N/mm^2, d: 12.159 mm say 13 mm, t: 12.164 mm say 13 mm}

- id: lever-crank-forces-alone
  use: lever.bell-crank
  given: {W: 5 kN, l_w: 100 mm, l_p: 300 mm}
  expect: {P: 1666.7 N, R: 5270.5 N}

- id: lever-valve-pressure-alone
  use: lever.safety-valve
  given: {W: 0.035 tonf, d_valve: 60 mm, a: 80 mm, L: 720 mm}
  expect: {pressure: 1.0925 MPa}

- id: lever-valve-arm-without-pins
  use: lever.safety-valve
  given: {pressure: 10 bar, d_valve: 60 mm, a: 80 mm, L: 800 mm, sigma_t: 70 MPa}
  expect: {W: 282.74 N, t: 12.47 mm say 13 mm}
