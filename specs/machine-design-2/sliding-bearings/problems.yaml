- id: journal-friction-loss
  title: Friction in a journal bearing
  question: >
    A journal of {{ d }} diameter runs at {{ speed }} in a bearing {{ l }} long, under a load of {{ W }}. The diametral
    clearance is {{ c }}, and the viscosity of the oil is {{ Z }}. Find the coefficient of friction by McKee's equation,
    and the heat generated.
  marks: 5
  outcome: CO2
  level: L3
  use: bearing.journal
  given: {W: 18 kN, speed: 600 rpm, d: 100 mm, l: 150 mm, c: 0.1 mm, Z: 25 cP}
  expect: {p: 1.2 MPa, ZN_p: 12.5, mu: 0.006125, H_g: 346.4 W}
  vary: {W: 12 to 22 kN step 1, speed: 500 to 1000 rpm step 50, Z: [20 cP, 25 cP, 30 cP]}

- id: journal-for-a-pump
  title: Journal bearing for a pump
  question: >
    Design a journal bearing for a centrifugal pump, to carry {{ W }} at {{ speed }}. The permissible bearing pressure is
    {{ p_b }}. Take the length as {{ l_over_d }} times the diameter, and the diametral clearance as {{ c_over_d }} times the
    diameter. The oil has a viscosity of {{ Z }} at its working temperature of {{ t_oil }}. The air is at {{ t_air }}, and the
    heat dissipation coefficient is {{ C_h }}. Find the mass of cooling oil required, if its temperature rise is limited
    to {{ rise }}.
  marks: 10
  outcome: CO2
  level: L3
  use: bearing.journal
  given: {W: 9 kN, speed: 1440 rpm, p_b: 1.2 MPa, l_over_d: 1.5, c_over_d: 0.0013, Z: 20 cP, t_oil: 70 degC, t_air: 30 degC,
          C_h: 1200 W/(m^2*K), rise: 12 K}
  expect: {d: 70.71 mm say 75 mm, l: 112.5 mm say 115 mm, mu: 0.009006, H_g: 458.4 W, H_d: 207 W, m_oil: 0.01102 kg/s}
  vary: {W: 6 to 15 kN step 0.5, speed: [1200 rpm, 1440 rpm, 1500 rpm], Z: [18 cP, 20 cP, 25 cP]}

- id: journal-speed-without-cooling
  title: Maximum speed without cooling
  question: >
    A bearing of {{ d }} diameter and {{ l }} length carries {{ W }}. The oil temperature is limited to {{ t_oil }}, at
    which the viscosity is {{ Z }}. The air is at {{ t_air }}, and the heat dissipation coefficient is {{ C_h }}. The
    diametral clearance is {{ c }}. Find the maximum speed at which the bearing can run with no artificial cooling.
  marks: 7
  outcome: CO2
  level: L4
  use: bearing.journal
  given: {W: 7 kN, d: 80 mm, l: 120 mm, c: 0.08 mm, Z: 16 cP, t_oil: 80 degC, t_air: 30 degC, C_h: 700 W/(m^2*K)}
  expect: {H_d: 168 W, speed: 762.1 rpm}
  vary: {W: 5 to 10 kN step 0.5, Z: [14 cP, 16 cP, 18 cP, 20 cP], t_air: [25 degC, 30 degC, 35 degC]}

- id: journal-oil-for-heat-balance
  title: Viscosity for a heat balance
  question: >
    A bearing of {{ d }} diameter and {{ l }} length carries {{ W }} at {{ speed }}, with a diametral clearance of {{ c }}.
    It can dissipate {{ H_d }}. Using McKee's equation, find the maximum viscosity of the oil at its working temperature.
  marks: 5
  outcome: CO2
  level: L3
  use: bearing.journal
  given: {W: 30 kN, speed: 900 rpm, d: 120 mm, l: 160 mm, c: 0.15 mm, H_d: 900 W}
  expect: {mu: 0.005305, Z: 0.02174 Pa*s}
  vary: {W: 24 to 34 kN step 2, speed: [750 rpm, 900 rpm, 960 rpm], H_d: 800 to 1100 W step 50}

- id: journal-film-and-flow
  title: Film, friction and oil flow
  question: >
    A full journal bearing, of {{ d }} diameter and {{ l }} length, carries {{ W }} at {{ speed }}. The diametral clearance
    is {{ c }}, and the viscosity of the oil is {{ Z }}. Using Raimondi and Boyd's table, find the minimum film thickness,
    the coefficient of friction, the heat generated, the oil flow and the temperature rise.
  marks: 10
  outcome: CO2
  level: L3
  use: bearing.journal
  given: {method: raimondi, W: 5 kN, speed: 1200 rpm, d: 70 mm, l: 70 mm, c: 0.1 mm, Z: 25 cP}
  expect: {S: 0.2401, epsilon: 0.4334, h_0: 0.02833 mm, mu: 0.007658, H_g: 168.4 W, Q: 9915 mm^3/s, rise: 11.22 K}
  vary: {W: 4 to 8 kN step 0.5, speed: [900 rpm, 1200 rpm, 1440 rpm], Z: [20 cP, 25 cP, 30 cP]}

- id: journal-oil-for-film
  title: Size and oil for a given film
  question: >
    A full journal bearing, as long as its diameter, is to carry {{ W }} at {{ speed }}, with a minimum film thickness of
    {{ h_0 }}. The permissible bearing pressure is {{ p_b }}, and the diametral clearance is {{ c_over_d }} times the
    diameter. Find its size and, from Raimondi and Boyd's table, the viscosity required, the oil flow and the temperature rise.
  marks: 10
  outcome: CO2
  level: L3
  use: bearing.journal
  given: {method: raimondi, W: 8 kN, speed: 1440 rpm, p_b: 1.5 MPa, l_over_d: 1, c_over_d: 0.001, h_0: 0.015 mm}
  find: [d, l, Z, Q, rise]
  expect: {d: 73.03 mm say 75 mm, epsilon: 0.6, Z: 0.00717 Pa*s, Q: 10960 mm^3/s, rise: 8.778 K}
  vary: {W: 6 to 12 kN step 0.5, speed: [720 rpm, 960 rpm, 1440 rpm], h_0: [0.015 mm, 0.018 mm, 0.02 mm]}

- id: journal-load-of-short-bearing
  title: Load capacity of a short bearing
  question: >
    A full journal bearing is {{ d }} in diameter and {{ l }} long, with a diametral clearance of {{ c }}. It runs at
    {{ speed }} in oil of viscosity {{ Z }}. From Raimondi and Boyd's table, find the load that it can carry with a minimum
    film thickness of {{ h_0 }}, and the heat generated.
  marks: 7
  outcome: CO2
  level: L3
  use: bearing.journal
  given: {method: raimondi, d: 80 mm, l: 40 mm, c: 0.1 mm, speed: 1500 rpm, Z: 30 cP, h_0: 0.015 mm}
  find: [W, H_g]
  expect: {epsilon: 0.7, S: 0.2054, W: 7480 N, H_g: 333.1 W}
  vary: {speed: 900 to 1800 rpm step 100, Z: [20 cP, 25 cP, 30 cP], h_0: [0.012 mm, 0.015 mm, 0.02 mm]}
