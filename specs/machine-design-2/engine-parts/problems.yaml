- id: piston-for-a-diesel-engine
  title: Cast iron piston, in full
  question: >
    Design a cast iron piston for a single-cylinder four-stroke engine of {{ D }} bore and {{ stroke }} stroke, running at
    {{ speed }}. The maximum gas pressure is {{ pressure }}, and the indicated mean effective pressure is {{ p_m }}. The
    brake specific fuel consumption is {{ fuel }}, and the higher calorific value is {{ HCV }}. Assume any other data.
    Round the sizes up to whole millimetres.
  marks: 14
  outcome: CO5
  level: L3
  use: engine.piston
  given: {D: 110 mm, stroke: 135 mm, speed: 1800 rpm, pressure: 5.5 MPa, p_m: 0.7 MPa, fuel: 0.22 kg/(kW*h),
          HCV: 42000 kJ/kg, round_to: 1 mm}
  expect: {power: 10.78 kW, H: 1383 W, t_heat: 10.74 mm, t_H: 18.12 mm say 19 mm, t_1: 3.757 mm say 4 mm, t_3: 12.2 mm say 13 mm,
           l: 105.6 mm say 106 mm, L: 146 mm, d_o: 42.24 mm say 43 mm, sigma_pin: 105.8 MPa}
  vary: {D: 100 to 125 mm step 5, pressure: 4 to 5.5 MPa step 0.5, speed: 1500 to 2000 rpm step 100}

- id: piston-head-thickness
  title: Head of a piston
  question: >
    A cylinder of {{ D }} bore develops a brake power of {{ power }}, with a maximum gas pressure of {{ pressure }}. It burns
    {{ fuel }} of a fuel whose higher calorific value is {{ HCV }}, and 5 % of the heat passes through the piston. Find the
    thickness of the cast iron head, for a permissible stress of {{ sigma_t }}. The thermal conductivity is {{ k }}, and
    the centre of the head is {{ dT }} hotter than its edge. Round the thickness up to a whole millimetre.
  marks: 5
  outcome: CO5
  level: L3
  use: engine.piston
  given: {part: head, D: 120 mm, power: 14 kW, pressure: 2.5 MPa, fuel: 0.28 kg/(kW*h), HCV: 44000 kJ/kg, heat_share: 0.05,
          sigma_t: 38 MPa, k: 46.6 W/(m*K), dT: 220 K, round_to: 1 mm}
  expect: {t_strength: 13.33 mm, H: 2396 W, t_H: 18.60 mm say 19 mm}
  vary: {D: 110 to 130 mm step 5, power: 10 to 15 kW step 1, pressure: [2.5 MPa, 3 MPa, 3.5 MPa]}

- id: piston-rings-and-wall
  title: Rings and barrel of a piston
  question: >
    A piston for a bore of {{ D }} has {{ rings }} cast iron rings, which press on the cylinder wall at {{ p_w }}. Their
    permissible stress is {{ sigma_ring }}. Find the section of the rings, the width of the lands between them, and the
    thickness of the barrel at both ends. Round the sizes up to whole millimetres.
  marks: 5
  outcome: CO5
  level: L3
  use: engine.piston
  given: {D: 125 mm, rings: 4, p_w: 0.04 MPa, sigma_ring: 100 MPa, round_to: 1 mm}
  expect: {t_1: 4.330 mm say 5 mm, t_2: 3.5 mm say 4 mm, b_2: 3 mm, t_3: 13.65 mm say 14 mm, t_4: 3.5 mm say 4 mm}
  vary: {D: 90 to 150 mm step 5, rings: [3, 4, 5], sigma_ring: [85 MPa, 90 MPa, 100 MPa]}

- id: piston-pin-in-bending
  title: Piston pin
  question: >
    Design the hollow pin of a piston of {{ D }} diameter, for a maximum gas pressure of {{ pressure }}. The permissible
    bearing pressure in the small end is {{ p_pin }}, and the permissible bending stress is {{ sigma_b }}. The inside
    diameter of the pin is {{ bore_ratio }} times the outside. Round the outside diameter up to a whole millimetre.
  marks: 5
  outcome: CO5
  level: L3
  use: engine.piston
  given: {part: pin, D: 90 mm, pressure: 3.5 MPa, p_pin: 25 MPa, sigma_b: 140 MPa, bore_ratio: 0.6, round_to: 1 mm}
  expect: {d_o: 27.56 mm say 28 mm, d_i: 16.8 mm, sigma_pin: 133.5 MPa}
  vary: {D: 80 to 120 mm step 5, pressure: 3 to 4 MPa step 0.25, sigma_b: [120 MPa, 130 MPa, 140 MPa]}

- id: connecting-rod-in-full
  title: Connecting rod, in full
  question: >
    Design a connecting rod {{ l }} long for an engine of {{ D }} bore and {{ stroke }} stroke, running at {{ speed }}. The
    maximum gas pressure is {{ pressure }}, and the reciprocating parts have a mass of {{ m_R }}. Check the shank for
    whipping. Assume any other data, and round the sizes up to whole millimetres.
  marks: 14
  outcome: CO5
  level: L3
  use: engine.connecting-rod
  given: {l: 360 mm, D: 110 mm, stroke: 160 mm, speed: 1600 rpm, pressure: 3 MPa, m_R: 2.2 kg, round_to: 1 mm}
  expect: {t: 7.318 mm say 8 mm, d_crank: 46.83 mm say 47 mm, l_crank: 62 mm, d_pin: 30.83 mm say 31 mm, F_I: 6039 N,
           size: M10, x: 66 mm, t_cap: 8.964 mm say 9 mm, sigma_whip: 14.33 MPa}
  vary: {D: 95 to 120 mm step 5, pressure: 2.5 to 3.5 MPa step 0.25, speed: 1400 to 2000 rpm step 100}

- id: connecting-rod-shank
  title: Shank of a connecting rod
  question: >
    Design the I-section shank of a connecting rod {{ l }} long, for an engine of {{ D }} bore with a maximum gas pressure
    of {{ pressure }}. The yield strength in compression is {{ S_yc }}, Rankine's constant is 1/7500, and the factor of
    safety is {{ fos }}. Round the thickness up to a whole millimetre.
  marks: 5
  outcome: CO5
  level: L3
  use: engine.connecting-rod
  given: {part: shank, l: 320 mm, D: 90 mm, pressure: 4 MPa, S_yc: 330 MPa, fos: 5, round_to: 1 mm}
  find: [t, B, H]
  expect: {t: 6.239 mm say 7 mm, B: 28 mm, H: 35 mm}
  vary: {l: 280 to 380 mm step 20, D: 80 to 120 mm step 5, pressure: 3 to 4.5 MPa step 0.5}

- id: big-end-bolts-and-cap
  title: Bolts and cap of a big end
  question: >
    An engine of {{ stroke }} stroke runs at {{ speed }}. Its connecting rod is {{ l }} long, and the reciprocating parts
    have a mass of {{ m_R }}. The crank pin is {{ d_crank }} in diameter and {{ l_crank }} long. Design the two bolts and the
    cap of the big end, for permissible stresses of {{ sigma_t }} and {{ sigma_b }} respectively. Round the thickness
    of the cap up to a whole millimetre.
  marks: 7
  outcome: CO5
  level: L3
  use: engine.connecting-rod
  given: {stroke: 130 mm, speed: 2000 rpm, l: 300 mm, m_R: 1.9 kg, d_crank: 48 mm, l_crank: 60 mm, sigma_t: 80 MPa,
          sigma_b: 100 MPa, round_to: 1 mm}
  expect: {F_I: 6591 N, size: M10, x: 67 mm, t_cap: 8.579 mm say 9 mm}
  vary: {speed: 1600 to 2400 rpm step 100, m_R: 1.5 to 2.5 kg step 0.1, sigma_t: [70 MPa, 80 MPa, 90 MPa]}

- id: connecting-rod-whipping
  title: Buckling and whipping of a rod
  question: >
    The shank of a connecting rod {{ l }} long is an I-section $4t$ wide and $5t$ deep, where $t$ is {{ t }}. It carries a
    maximum gas load of {{ P }}. The stroke is {{ stroke }} and the speed is {{ speed }}. The steel has a density of
    {{ density }} and a yield strength of {{ S_yc }} in compression. Find the factor of safety against buckling, and the
    whipping stress.
  marks: 7
  outcome: CO5
  level: L4
  use: engine.connecting-rod
  given: {part: shank, l: 400 mm, t: 9 mm, P: 40 kN, stroke: 180 mm, speed: 2400 rpm, density: 7800 kg/m^3, S_yc: 320 MPa}
  find: [fos_actual, sigma_whip]
  expect: {W_cr: 263238 N, fos_actual: 6.581, sigma_whip: 39.82 MPa}
  vary: {t: [8 mm, 9 mm, 10 mm], P: 30 to 45 kN step 5, speed: 1800 to 2600 rpm step 200}
