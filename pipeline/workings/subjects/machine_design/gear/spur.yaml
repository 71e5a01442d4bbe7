method: gear.spur
title: Spur gears
source: Khurmi and Gupta, chapter 28; Bhandari, chapter 17
summary: >
  Finds the module for a torque, or the torque for a module, from the beam strength of the weaker member; given both, it
  checks them. With `x` or `d_trial` in place of `z_p`, the teeth follow from the module. It then finds the dynamic load,
  and checks wear or finds the hardness needed. Under `revise`, a module that fails a check gives way to a larger one.
  The method is that of Lewis and Buckingham, so sizes differ from those of a data book that uses another.
question:
  - {when: given(power), say: 'A pair of spur gears transmits {{ power }}, with the pinion at {{ speed }}.'}
  - {when: not given(power) and given(speed), say: 'The pinion of a pair of spur gears runs at {{ speed }}.'}
  - {when: not given(speed), say: A pinion drives a gear in a pair of spur gears.}
  - The torque on the pinion is {{ T }}.
  - The speed ratio is {{ ratio }}.
  - The gear runs at {{ speed_2 }}.
  - The pinion has {{ z_p }} teeth.
  - The gear has {{ z_g }} teeth.
  - The module is {{ m }}.
  - The centre distance is about {{ x }}.
  - The face width is {{ b }}.
  - The surface hardness is {{ BHN }} BHN.
  - {when: method = bhandari, say: Follow Bhandari's method.}
  - {when: not given(m), say: Design the gears.}
results:
  P_r: Radial force
steps:
  - include: torque
  - {include: gear-module, of: [spur]}
  - {when: not given(m), box: [z_p]}
  - {include: gear-beam-strength, of: [spur]}
  - {include: gear-wear, of: [spur]}
  - {when: known(P_t), unless_asked: true, title: Radial force, let: P_r = P_t*tan(phi)}
  - figure: spur-pair
weights:
  {T: 1, z_p: 0.5, z_g: 0.5, Y: 1, Y_p: 0.5, Y_g: 0.5, d_trial: 0.5, P_trial: 1, m: 3, "figure:form-factor-chart": 0,
   b: 0.5, d_p: 0.5, C_v: 0.5, S_b: 1.5, P_t: 0.5, P_eff: 0.5, power: 1,
   fos_bending: 0.5, C: 0.5, P_d: 1.5, Q: 0.5, K: 0.5, S_w: 1.5, fos_wear: 0.5, K_needed: 0.5, BHN_needed: 1, S_en: 1}
also_accept:
  m: Another standard module that is shown to be safe, with the sizes that follow
  C: {when: not given(e), say: "The deformation factor from a data book's table, with the load that follows"}
  b: {when: not given(b_over_m), say: 'A face width of 9.5 to 12.5 modules, if the teeth are shown to be safe'}
formulas:
  - {name: Lewis equation, text: S_b = sigma*b*m*Y; Y = pi*y, symbols: {sigma: Static stress, y: Form factor on the circular pitch}}
  - {name: Form factor, text: y = 0.154 - 0.912/z, where: for 20° full-depth teeth, symbols: {z: Number of teeth, y: Form factor on the circular pitch}}
  - {name: Pitch-line velocity, text: v = pi*d_p*speed/60}
  - {name: Velocity factor, text: C_v = 3/(3 + v); P_eff = P_t/C_v, where: 'for ordinary cut teeth, with `v` in m/s'}
  - name: Buckingham's dynamic load
    text: P_d = P_t + 21*v*(b*C + P_t)/(21*v + sqrt(b*C + P_t))
    where: in N, mm and m/s
  - {name: Deformation factor, text: C = 0.111*e/(1/E_p + 1/E_g), where: for 20° full-depth teeth}
  - {name: Wear strength, text: S_w = d_p*b*Q*K; Q = 2*z_g/(z_g + z_p)}
  - {name: Load-stress factor, text: K = sigma_es^2*sin(phi)*(1/E_p + 1/E_g)/1.4}
  - {name: Surface endurance limit, text: sigma_es = 2.8*BHN - 70, where: 'for steel, in N/mm²'}
  - {name: Load-stress factor from hardness, text: K = 0.16*(BHN/100)^2, where: 'for steel and 20° teeth, in N/mm²'}
  - {name: Endurance strength, text: S_en = sigma_e*b*m*Y}
example: {power: 20 kW, speed: 1200 rpm, ratio: 3}
expect: {m: 4.777 mm say 5 mm, b: 50 mm, BHN_needed: 395.3}
