method: gear.bevel
title: Straight bevel gears
source: Khurmi and Gupta, chapter 30; Bhandari, chapter 19
summary: >
  As `gear.spur`, for shafts at right angles. The module and the load are those at the large end, the form factor is
  taken on the formative teeth, and the beam strength is reduced by the bevel factor.
  The method is that of Lewis and Buckingham, so sizes differ from those of a data book that uses another.
question:
  - {when: given(power), say: 'A pair of bevel gears transmits {{ power }}, with the pinion at {{ speed }}.'}
  - {when: not given(power) and given(speed), say: 'The pinion of a pair of bevel gears runs at {{ speed }}.'}
  - {when: not given(speed), say: A pinion drives a gear in a pair of bevel gears.}
  - The torque on the pinion is {{ T }}.
  - The speed ratio is {{ ratio }}.
  - The gear runs at {{ speed_2 }}.
  - The pinion has {{ z_p }} teeth.
  - The gear has {{ z_g }} teeth.
  - The shafts are at right angles.
  - The module at the large end is {{ m }}.
  - The face width is {{ b }}.
  - The surface hardness is {{ BHN }} BHN.
  - {when: method = bhandari, say: Follow Bhandari's method.}
  - {when: not given(m), say: Design the gears.}
steps:
  - include: torque
  - {include: gear-module, of: [bevel]}
  - {when: not given(m), box: [z_p]}
  - {include: gear-beam-strength, of: [bevel]}
  - {include: gear-wear, of: [bevel]}
  - figure: bevel-pair
weights:
  {T: 1, z_p: 0.5, z_g: 0.5, Y: 1, Y_p: 0.5, Y_g: 0.5, P_trial: 1, m: 3, "figure:form-factor-chart": 0,
   b: 0.5, d_p: 0.5, C_v: 0.5, S_b: 1.5, P_t: 0.5, P_eff: 0.5, power: 1,
   fos_bending: 0.5, C: 0.5, P_d: 1.5, Q: 0.5, K: 0.5, S_w: 1.5, fos_wear: 0.5, K_needed: 0.5, BHN_needed: 1, S_en: 1,
   gamma: 0.5, z_e_p: 0.5, L: 0.5}
also_accept:
  m: Another standard module that is shown to be safe, with the sizes that follow
  C: {when: not given(e), say: "The deformation factor from a data book's table, with the load that follows"}
formulas:
  - {name: Pitch angle and cone distance, text: tan(gamma) = z_p/z_g; L = sqrt(d_p^2 + d_g^2)/2, where: for shafts at 90°}
  - {name: Formative teeth of bevel gears, text: z_e_p = z_p/cos(gamma); z_e_g = z_g/sin(gamma)}
  - name: Forces on a bevel pinion
    text: P_r = P_t*tan(phi)*cos(gamma); P_a = P_t*tan(phi)*sin(gamma)
    where: with `P_t` at the mean radius
    symbols: {P_r: Radial force, P_a: Axial thrust}
  - {name: Beam strength of a bevel gear, text: S_b = sigma*b*m*Y*(1 - b/L), symbols: {sigma: Static stress}}
  - name: Wear strength of a bevel gear
    text: S_w = d_p*b*Q*K/cos(gamma); Q = 2*z_e_g/(z_e_g + z_e_p)
    where: of which Bhandari takes 0.75
example: {power: 7.36 kW, speed: 1440 rpm, ratio: 3, z_p: 20}
expect: {m: 2.912 mm say 3 mm, b: 31.62 mm say 32 mm, BHN_needed: 424.8}
