# Answers from a separate, model-written calculation.

- id: torque-to-key
  given: {P: 20 kW, N: 200 rpm, tau: 42 MPa}
  steps:
    - {let: T = 60*P/(2*pi*N), unit: N*m}
    - {solve: T = pi/16*tau*d^3}
    - {adopt: d, from: shaft-sizes}
    - {check: 16*T/(pi*d^3) <= tau}
    - {let: D = 2*d + 13, empirical: {d: mm}, unit: mm}
    - {use: key.design, given: {sigma_c: 70 MPa}}
  expect: {T: 954.9 N*m, d: 48.74 mm say 50 mm, D: 113 mm, w: 12.5 mm say 13 mm, l: 121.3 mm say 122 mm}

- id: belt-speed
  given: {D: 300 mm, N: 900 rpm}
  steps:
    - {let: v = pi*D*N/60, unit: m/s}
  expect: {v: 14.14 m/s}

- id: signs-and-brackets
  given: {sigma_1: 60 MPa, sigma_2: -40 MPa}
  steps:
    - {let: sigma_e = sqrt(sigma_1^2 - sigma_1*sigma_2 + sigma_2^2)}
    - {let: x = sigma_1 - (sigma_2 - sigma_e)}
    - {let: r = sigma_1/sigma_2/2}
    - {let: y = -sigma_2^2/sigma_1}
  expect: {sigma_e: 87.18 MPa, x: 187.2 MPa, r: -0.75, y: -26.67 MPa}

- id: small-and-large
  given: {P: 12 N, A: 4 m^2, E: 2.1e5 MPa}
  steps:
    - {let: sigma = P/A}
    - {let: epsilon = sigma/E}
  expect: {sigma: 3 Pa, epsilon: 1.429e-11}

- id: float-noise-tips-no-rounding
  given: {d: 100 mm}
  steps:
    - {let: t = 1.1*d}
    - {adopt: t, round: up, to: 5 mm}
  expect: {t: 110 mm say 110 mm}

- id: names-that-are-also-units
  given: {m: 2 kg, g: 9.81 m/s^2, e: 50 mm, psi: 30 deg, lambda: 2}
  steps:
    - {let: M = lambda*m*g*e*sin(psi)}
  expect: {M: 981 N*mm}

- id: quadratic
  given: {P: 50 kN, t: 10 mm, sigma_t: 66.67 MPa}
  steps:
    - {solve: P = (pi/4*d^2 - d*t)*sigma_t}
    - {let: A = pi/4*d^2}
  expect: {d: 37.92 mm, A: 1129 mm^2}

- id: no-closed-form
  given: {P: 25 kN, a: 10 mm, sigma: 100 MPa}
  steps:
    - {solve: sigma = P/(2*t^2) + 6*P*(a + t)/(4*t^3)}
    - {let: h = 2*t}
  expect: {t: 25.44 mm, h: 50.89 mm}

- id: inch-pound
  given: {F: 500 lbf, d: 0.5 in}
  steps:
    - {let: sigma = 4*F/(pi*d^2), unit: psi}
  expect: {sigma: 2546 psi}
