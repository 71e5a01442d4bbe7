method: gear.helical
title: Helical gears
source: Khurmi and Gupta, chapter 29; Bhandari, chapter 18
summary: >
  As `gear.spur`, on the formative teeth, with the axial thrust and the minimum face width. Under `khurmi`, `m` and the
  pressure angle are transverse; under `bhandari`, they are normal.
  The method is that of Lewis and Buckingham, so sizes differ from those of a data book that uses another.
question:
  - {when: given(power), say: 'A pair of helical gears transmits {{ power }}, with the pinion at {{ speed }}.'}
  - {when: not given(power) and given(speed), say: 'The pinion of a pair of helical gears runs at {{ speed }}.'}
  - {when: not given(speed), say: A pinion drives a gear in a pair of helical gears.}
  - The torque on the pinion is {{ T }}.
  - The speed ratio is {{ ratio }}.
  - The gear runs at {{ speed_2 }}.
  - The pinion has {{ z_p }} teeth.
  - The gear has {{ z_g }} teeth.
  - {when: method = khurmi, say: 'The transverse module is {{ m }}.'}
  - {when: method = bhandari, say: 'The normal module is {{ m }}.'}
  - The helix angle is {{ psi }}.
  - The centre distance is about {{ x }}.
  - The face width is {{ b }}.
  - The surface hardness is {{ BHN }} BHN.
  - {when: method = bhandari, say: Follow Bhandari's method.}
  - {when: not given(m), say: Design the gears.}
inputs:
  psi: {meaning: Helix angle, unit: deg, default: 25, range: 'above 0, at most 50'}
results:
  P_a: Axial thrust
  P_r: Radial force
steps:
  - include: torque
  - {include: gear-module, of: [helical]}
  - {when: not given(m), box: [z_p]}
  - {include: gear-beam-strength, of: [helical]}
  - {include: gear-wear, of: [helical]}
  - when: known(P_t)
    then:
      - {title: Axial thrust, let: P_a = P_t*tan(psi), unless_asked: true}
      - {when: method = khurmi, unless_asked: true, let: P_r = P_t*tan(phi)}
      - {when: method = bhandari, unless_asked: true, let: P_r = P_t*tan(phi)/cos(psi)}
      - {when: not given(m), box: [P_a]}
  - figure: helical-pair
weights:
  {T: 1, z_p: 0.5, z_g: 0.5, Y: 1, Y_p: 0.5, Y_g: 0.5, d_trial: 0.5, P_trial: 1, m: 3, "figure:form-factor-chart": 0,
   b: 0.5, d_p: 0.5, C_v: 0.5, S_b: 1.5, P_t: 0.5, P_eff: 0.5, power: 1,
   fos_bending: 0.5, C: 0.5, P_d: 1.5, Q: 0.5, K: 0.5, S_w: 1.5, fos_wear: 0.5, K_needed: 0.5, BHN_needed: 1, S_en: 1,
   z_e_p: 0.5, b_min: 0.5, P_a: 0.5}
also_accept:
  m: Another standard module that is shown to be safe, with the sizes that follow
  C: {when: not given(e), say: "The deformation factor from a data book's table, with the load that follows"}
formulas:
  - {name: Formative teeth of a helical gear, text: z_e_p = z_p/cos(psi)^3}
  - name: Forces on a helical gear
    text: P_r = P_t*tan(phi_n)/cos(psi); P_a = P_t*tan(psi)
  - {name: Minimum face width, text: b_min = pi*m_n/sin(psi)}
  - {name: Beam strength of a helical gear, text: S_b = sigma*b*m*Y, symbols: {sigma: Static stress}}
  - name: Dynamic load on a helical gear
    text: P_d = P_t + 21*v*(b*C*cos(psi)^2 + P_t)*cos(psi)/(21*v + sqrt(b*C*cos(psi)^2 + P_t))
    where: in N, mm and m/s
  - {name: Wear strength of a helical gear, text: S_w = d_p*b*Q*K/cos(psi)^2; Q = 2*z_g/(z_g + z_p)}
example: {power: 10 kW, speed: 1000 rpm, ratio: 5}
expect: {m: 3.141 mm say 4 mm, P_a: 1237 N, BHN_needed: 353}
