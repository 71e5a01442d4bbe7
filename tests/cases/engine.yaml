# Answers from a separate, model-written calculation, or from the book that a comment names.

# Khurmi 32.3.
- id: engine-rod-whole
  use: engine.connecting-rod
  given: {D: 100 mm, pressure: 3.15 MPa, l: 380 mm, stroke: 190 mm, speed: 1800 rpm, m_R: 2.25 kg,
          density: 8000 kg/m^3, core_ratio: 0.84}
  expect: {P: 24740 N, t: 6.8963 mm say 7 mm, B: 28 mm, H: 35 mm, d_crank: 43.6 mm say 44 mm,
           l_crank: 57.2 mm say 58 mm, d_pin: 28.7 mm say 29 mm, l_pin: 58 mm, F_I: 9490 N, size: M12, x: 65 mm,
           t_cap: 11.5 mm say 12 mm, sigma_whip: 28.137 N/mm^2}

- id: engine-rod-big-end
  use: engine.connecting-rod
  given: {l: 320 mm, stroke: 140 mm, speed: 1500 rpm, m_R: 1.75 kg, d_crank: 38 mm, l_crank: 54 mm, sigma_t: 120 MPa,
          sigma_b: 120 MPa}
  expect: {F_I: 3683.8 N, size: M6, x: 53 mm, t_cap: 5.489 mm say 6 mm}

- id: engine-rod-on-defaults
  use: engine.connecting-rod
  given: {D: 104 mm, pressure: 2.28 MPa, l: 310 mm, stroke: 140 mm, speed: 1500 rpm, m_R: 1.8 kg}
  expect: {P: 19368 N, t: 6.0545 mm say 7 mm, d_crank: 38.599 mm say 39 mm, d_pin: 25.409 mm say 26 mm, size: M8,
           t_cap: 7.2324 mm say 8 mm, sigma_whip: 9.3422 N/mm^2}

- id: engine-rod-slow
  use: engine.connecting-rod
  given: {D: 125 mm, pressure: 2.2 MPa, l: 300 mm, stroke: 150 mm, speed: 1200 rpm, m_R: 2 kg, fos: 5, S_yc: 330 MPa,
          p_crank: 7.5 MPa, crank_ratio: 1.25}
  expect: {t: 6.3759 mm say 7 mm, d_crank: 53.664 mm say 54 mm, l_crank: 67.5 mm say 68 mm, F_I: 2960.9 N,
           sigma_whip: 5.9995 N/mm^2}

- id: engine-rod-given-section
  use: engine.connecting-rod
  given: {P: 30 kN, t: 8 mm, l: 350 mm, stroke: 160 mm, speed: 2200 rpm}
  expect: {W_cr: 208487 N, fos_actual: 6.9496, sigma_whip: 25.617 N/mm^2}

# Khurmi 32.2.
- id: engine-piston-whole
  use: engine.piston
  given: {D: 100 mm, pressure: 5 MPa, p_m: 0.75 MPa, stroke: 125 mm, speed: 2000 rpm, fuel: 0.15 kg/(kW*h),
          HCV: 42000 kJ/kg}
  adopt: {b_1: 18 mm, b_2: 3 mm, l: 90 mm}
  expect: {power: 9.8 kW, H: 860 W, t_heat: 6.6713 mm, t_H: 15.707 mm say 16 mm, t_1: 3.4157 mm say 4 mm,
           t_2: 2.8 mm say 3 mm, l: 87.3 mm say 90 mm, L: 129 mm, d_o: 34.9 mm say 35 mm, d_i: 21 mm,
           sigma_pin: 133.98 N/mm^2}

- id: engine-piston-rings-only
  use: engine.piston
  given: {D: 100 mm, rings: 4}
  expect: {t_1: 3.4157 mm say 4 mm, t_2: 2.8 mm say 3 mm, b_2: 2.25 mm say 3 mm, t_3: 11.9 mm say 12 mm, t_4: 3 mm}

- id: engine-piston-head-by-heat
  use: engine.piston
  given: {D: 100 mm, pressure: 2.2 MPa, power: 9 kW, fuel: 0.3 kg/(kW*h), HCV: 44000 kJ/kg, p_b: 0.26 MPa}
  expect: {t_strength: 10.419 mm, t_heat: 12.814 mm, t_H: 12.814 mm say 13 mm, b_1: 13 mm, l: 66.457 mm say 67 mm,
           d_o: 26.234 mm say 27 mm}

- id: engine-piston-light-alloy
  use: engine.piston
  given: {D: 90 mm, pressure: 5.6 MPa, sigma_t: 55 MPa, k: 174.75 W/(m*K), dT: 75 K, p_m: 0.7 MPa, stroke: 99 mm,
          speed: 1500 rpm, fuel: 0.26 kg/(kW*h), HCV: 42000 kJ/kg}
  expect: {power: 4.4087 kW, H: 668.65 W, t_heat: 4.0619 mm, t_H: 12.435 mm say 13 mm}

- id: engine-piston-pin-enlarged
  use: engine.piston
  given: {D: 120 mm, pressure: 3 MPa}
  expect: {t_H: 14.6 mm say 15 mm, d_o: 34.909 mm say 35 mm, sigma_pin: 138.91 N/mm^2}
