# Figures with no source named are calculated separately. Published ones are as study notes report them.

# Khurmi and Gupta, chapter 26, for ZN_p.
- id: sliding-pump-cooling
  use: bearing.journal
  given: {W: 20 kN, speed: 900 rpm, d: 100 mm, l_over_d: 1.6, Z: 0.017 Pa*s, c_over_d: 0.0013, t_oil: 55 degC,
          t_air: 15.5 degC, C_h: 1232 W/(m^2*K)}
  expect: {l: 160 mm, p: 1.25 N/mm^2, ZN_p: 12.24, mu: 0.0051071, H_g: 481.33 W, H_d: 389.31 W, H_cooling: 92.019 W,
           m_oil: 0.0048431 kg/s}

# Khurmi and Gupta, chapter 26, for l before rounding.
- id: sliding-length-from-pressure
  use: bearing.journal
  given: {W: 150 kN, d: 300 mm, speed: 1800 rpm, p_b: 1.6 MPa, Z: 0.02 Pa*s, c: 0.25 mm}
  expect: {l: 312.5 mm, mu: 0.010924, H_g: 46331 W}

- id: sliding-highest-speed-from-temperatures
  use: bearing.journal
  given: {W: 6 kN, d: 75 mm, l: 100 mm, Z: 18 cP, t_oil: 80 degC, t_air: 25 degC, C_h: 490 W/(m^2*K)}
  expect: {H_d: 101.06 W, speed: 637.21 rpm, mu: 0.0067313}

- id: sliding-friction-and-heat
  use: bearing.journal
  given: {W: 28 kN, d: 100 mm, l: 175 mm, speed: 250 rpm, Z: 0.06 Pa*s}
  expect: {p: 1.6 N/mm^2, ZN_p: 9.375, mu: 0.0050938, H_g: 186.7 W}

- id: sliding-viscosity-from-loss
  use: bearing.journal
  given: {W: 108 kN, d: 250 mm, l: 250 mm, speed: 1500 rpm, c_over_d: 0.0015, H_d: 14.36 kW}
  expect: {Z: 0.024987 Pa*s, mu: 0.0067717}

- id: sliding-open-design
  use: bearing.journal
  given: {W: 6 kN, speed: 1200 rpm, p_b: 1.2 MPa, l_over_d: 1.5, Z: 25 cP, t_oil: 70 degC, t_air: 30 degC,
          C_h: 1232 W/(m^2*K), rise: 15 K}
  expect: {d: 57.735 mm say 58 mm, l: 87 mm, p: 1.1891 N/mm^2, mu: 0.010326, H_g: 225.78 W, H_d: 124.33 W,
           m_oil: 0.0035596 kg/s}

# Jindal, example 17.3, for Z and Q.
- id: sliding-viscosity-for-film
  use: bearing.journal
  given: {method: raimondi, W: 10500 N, d: 60 mm, c_over_d: 0.0008, speed: 1440 rpm, epsilon: 0.8}
  expect: {Z: 0.003469 Pa*s, Q: 4790 mm^3/s, h_0: 0.0048 mm}

# Jindal, example 17.4, with its radial clearance doubled, for all but S.
- id: sliding-performance
  use: bearing.journal
  given: {method: raimondi, W: 3000 N, d: 60 mm, c: 0.12 mm, Z: 30 cP, speed: 1440 rpm}
  expect: {S: 0.216, mu: 0.00985, h_0: 0.032 mm, Q: 10633 mm^3/s, rise: 8.3 K, H_g: 133.7 W}

- id: sliding-clearance-short
  use: bearing.journal
  given: {method: raimondi, W: 4 kN, d: 80 mm, l: 40 mm, speed: 1500 rpm, Z: 22 cP, epsilon: 0.6}
  expect: {S: 0.319, c: 0.093955 mm, h_0: 0.018791 mm, mu: 0.009513}

- id: sliding-load-for-film
  use: bearing.journal
  given: {method: raimondi, d: 50 mm, speed: 1500 rpm, c: 0.1 mm, h_0: 0.02 mm, Z: 20 cP}
  expect: {epsilon: 0.6, S: 0.121, W: 2582.6 N, H_g: 65.315 W, rise: 6.3763 K}

- id: sliding-film-thickness
  use: bearing.journal
  given: {method: raimondi, W: 2000 kgf, d: 100 mm, speed: 1440 rpm, Z: 17 cP}
  expect: {p: 1.9613 N/mm^2, S: 0.20802, epsilon: 0.47829, h_0: 0.026085 mm, mu: 0.004784, Q: 24739 mm^3/s,
           rise: 18.888 K}

- id: sliding-viscosity-short
  use: bearing.journal
  given: {method: raimondi, W: 5 kN, d: 100 mm, l_over_d: 0.5, speed: 1200 rpm, h_0: 0.015 mm}
  expect: {epsilon: 0.7, Z: 0.010268 Pa*s, rise: 9.1737 K}

# Jindal, example 18.2, for L.
- id: antifriction-life-inner-ring
  use: bearing.rolling
  given: {C: 5590 N, F_r: 1250 N, F_a: 625 N, Y: 1.2}
  expect: {P: 1450 N, L: 57.3}

# Jindal, example 18.2, for L.
- id: antifriction-life-outer-ring
  use: bearing.rolling
  given: {C: 5590 N, F_r: 1250 N, F_a: 625 N, Y: 1.2, V: 1.2}
  expect: {P: 1590 N, L: 43.46}

# Jindal, example 18.8. The reliability is the cube root of 83 %, for three bearings.
- id: antifriction-rating-one-of-three
  use: bearing.rolling
  given: {F_r: 3000 N, L: 6, reliability: 93.978 %}
  expect: {C: 6337 N}

# Jindal, example 18.9, for C.
- id: antifriction-duty-rating
  use: bearing.rolling
  given:
    L_h: 10000 h
    duty:
      - {F_r: 3 kN, speed: 1440 rpm, share: 0.25}
      - {F_r: 4 kN, speed: 1080 rpm, share: 0.5}
      - {F_r: 5 kN, speed: 720 rpm, share: 0.25}
  expect: {P: 3954.3 N, speed: 1080 rpm, C: 34219 N}

# Khurmi and Gupta, chapter 27, for Y.
- id: antifriction-rating-tabled-y
  use: bearing.rolling
  given: {F_r: 4 kN, F_a: 5 kN, speed: 1600 rpm, L_h: 15000 h, C_0: 72 kN}
  expect: {Y: 1.6, P: 10259 N, C: 115844 N}

- id: antifriction-duty-with-shock
  use: bearing.rolling
  given:
    X: 1
    Y: 1.5
    L_h: 15000 h
    duty:
      - {F_r: 2000 N, F_a: 1200 N, speed: 400 rpm, share: 0.1, service_factor: 3}
      - {F_r: 1500 N, F_a: 1000 N, speed: 500 rpm, share: 0.1, service_factor: 1.5}
      - {F_r: 1000 N, F_a: 1500 N, speed: 600 rpm, share: 0.2, service_factor: 2}
      - {F_r: 1200 N, F_a: 2000 N, speed: 800 rpm, share: 0.6}
  expect: {P: 5766.9 N, C: 49201 N}

- id: antifriction-select-light-series
  use: bearing.rolling
  given: {series: 62, F_r: 4 kN, F_a: 2 kN, speed: 1000 rpm, L_h: 10000 h}
  expect: {bearing: '6212', Y: 1.5952, P: 5430.5 N, C: 45802 N say 47500 N, L_h_actual: 11154 h}

- id: antifriction-select-medium-series
  use: bearing.rolling
  given: {series: 63, service_factor: 1.2, F_r: 8 kN, F_a: 3 kN, speed: 1200 rpm, L_h: 20000 h}
  expect: {bearing: '6318', Y: 1.9595, P: 12430 N, C: 140367 N say 143000 N, L_h_actual: 21147 h}

- id: antifriction-select-for-duty
  use: bearing.rolling
  given:
    series: 62
    L_h: 7300 h
    duty:
      - {F_r: 3 kN, F_a: 1 kN, speed: 600 rpm, share: 0.3}
      - {F_r: 2 kN, speed: 900 rpm, share: 0.5}
      - {F_r: 4 kN, F_a: 0.5 kN, speed: 300 rpm, share: 0.2}
  expect: {bearing: '6206', P: 2676.4 N, C: 17961 N say 19500 N}

- id: antifriction-select-bore-governs
  use: bearing.rolling
  given: {series: 62, d: 48 mm, F_r: 2 kN, F_a: 300 N, speed: 720 rpm, L_h: 8000 h, service_factor: 1.2}
  expect: {bearing: '6210', P: 2400 N, C: 16842 N say 35100 N, L_h_actual: 72411 h}

- id: antifriction-roller-safe-load
  use: bearing.rolling
  given: {kind: roller, C: 48 kN, L: 500, service_factor: 1.5}
  expect: {P: 7439.6 N, F_r: 4959.7 N}

- id: antifriction-reliability
  use: bearing.rolling
  given: {bearing: '6310', F_r: 5 kN, F_a: 2.5 kN, speed: 960 rpm, L_h: 6000 h}
  expect: {Y: 1.6269, P: 6867.3 N, L_10: 728.8, reliability: 95.694 %}

- id: sliding-given-ratio-wins-over-pressure
  use: bearing.journal
  given: {W: 20 kN, d: 100 mm, l_over_d: 1.6, p_b: 1.5 MPa}
  expect: {l: 160 mm, p: 1.25 MPa}

- id: sliding-diameter-for-length
  use: bearing.journal
  given: {W: 9 kN, l: 100 mm, p_b: 1.4 MPa, speed: 600 rpm, mu: 0.004, H_d: 200 W}
  expect: {d: 64.29 mm say 65 mm, H_g: 73.51 W, H_cooling: 0 W}

- id: sliding-load-and-speed-for-given-friction
  use: bearing.journal
  given: {d: 60 mm, l: 90 mm, p_b: 1.5 MPa, mu: 0.005, H_d: 100 W}
  expect: {W: 8100 N, speed: 785.95 rpm}

# 13 mm is 4 % more than half of the diameter, but only by rounding.
- id: sliding-rounded-short-bearing
  use: bearing.journal
  given: {method: raimondi, W: 650 N, d: 25 mm, l_over_d: 0.5, speed: 3000 rpm, epsilon: 0.6}
  expect: {l: 12.5 mm say 13 mm, S: 0.319, Z: 0.01276 Pa*s}

- id: antifriction-pure-thrust
  use: bearing.rolling
  given: {bearing: SKF 6206-2RS, F_r: 0 N, F_a: 1300 N}
  expect: {Y: 1.4, P: 1820 N, L: 1230}

- id: antifriction-thrust-within-given-limit
  use: bearing.rolling
  given: {kind: roller, C: 60 kN, F_r: 6 kN, F_a: 1.5 kN, X: 0.4, Y: 1.6, e: 0.37}
  expect: {P: 6000 N, L: 2154.4}

- id: antifriction-cycle-at-one-speed
  use: bearing.rolling
  given: {C: 30 kN, speed: 500 rpm, service_factor: 1.5, duty: [{F_r: 2 kN, share: 3}, {F_r: 4 kN, share: 1}]}
  expect: {P: 4203 N, L: 363.64, L_h: 12121 h}

- id: antifriction-equivalent-load-given
  use: bearing.rolling
  given: {series: 63, P: 5 kN, L: 100, reliability: 95 %}
  expect: {L_10: 185.0, C: 28490 N say 33200 N, bearing: '6307', L_actual: 158.24}
