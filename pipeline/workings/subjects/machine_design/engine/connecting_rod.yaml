method: engine.connecting-rod
title: Connecting rod
summary: >
  The shank is an I-section, 4t by 5t, sized as a strut by Rankine's formula and checked for whipping. The pins are sized
  for bearing under the gas load, and the bolts and cap for the inertia of the reciprocating parts. A step whose data are
  absent is left out, and a size that is given is used as it is.
source: Khurmi and Gupta, chapter 32; Bhandari, chapter 25
question:
  - The connecting rod of an engine is {{ l }} long between centres.
  - The bore is {{ D }}. The stroke is {{ stroke }}. The engine runs at {{ speed }}.
  - The maximum gas pressure is {{ pressure }}. The maximum gas load is {{ P }}.
  - The reciprocating parts have a mass of {{ m_R }}.
  - The shank is an I-section, `4*t` wide and `5*t` deep, with a thickness `t` of {{ t }}.
  - {when: not given(t) and known(t) and part = all, say: "Design the rod, assuming any other data."}
  - {when: not given(t) and part = shank, say: "Design its shank, assuming any other data."}
inputs:
  part: {meaning: Part to design, choices: {all: whole rod, shank: shank}, default: all, quiet: true, inherited: false}
  l: {meaning: Length of the rod, unit: mm, optional: true}
  stroke: {meaning: Stroke, symbol: s, unit: mm, optional: true}
  speed: {meaning: Speed, symbol: N, unit: rpm, optional: true}
  m_R: {meaning: Reciprocating mass, unit: kg, optional: true}
  S_yc: {meaning: Yield strength in compression, unit: MPa, default: 320 MPa}
  inverse_a: {meaning: Reciprocal of Rankine's constant, default: 7500, fixed: true}
  fos: {meaning: Factor of safety, symbol: FoS, default: 6, range: at least 1, help: Against buckling.}
  p_crank: {meaning: Bearing pressure at the crank pin, unit: MPa, default: 10 MPa}
  crank_ratio: {meaning: Length to diameter of the crank pin, default: 1.3, fixed: true}
  p_pin: {meaning: Bearing pressure at the piston pin, unit: MPa, default: 15 MPa}
  pin_ratio: {meaning: Length to diameter of the piston pin, default: 2, fixed: true}
  sigma_t: {meaning: Permissible stress in the bolts, unit: MPa, default: 60 MPa}
  sigma_b: {meaning: Permissible bending stress, unit: MPa, default: 80 MPa, help: In the cap and the shank.}
  density: {meaning: Density, symbol: $\rho$, unit: kg/m^3, default: 7800 kg/m^3}
  t: {meaning: Thickness of web and flanges, unit: mm, optional: true, inherited: false}
  d_crank: {meaning: Crank pin diameter, unit: mm, optional: true}
  l_crank: {meaning: Crank pin length, unit: mm, optional: true}
  d_pin: {meaning: Piston pin diameter, unit: mm, optional: true, inherited: false}
  l_pin: {meaning: Piston pin length, unit: mm, optional: true, inherited: false}
  x: {meaning: Distance between the bolts, unit: mm, optional: true, inherited: false}
  t_cap: {meaning: Thickness of the cap, unit: mm, optional: true}
range: positive
steps:
  - {when: given(l) and given(stroke) and l <= stroke/2, about: l, refuse: "`l` must be more than the crank radius, which is half of `stroke`."}
  - when: given(m_R)
    then:
      - when: not given(l) or not given(stroke) or not given(speed)
        about: m_R
        refuse: the inertia force needs `l`, `stroke` and `speed` too. Give them, or take `m_R` out.
  - {when: given(t) and not given(l) or part = shank and not given(l), refuse: "the shank needs its length. Give `l`."}
  - {include: round-to}
  - {include: gas-load}
  - when: not known(P) and not given(t) and not given(m_R) or not known(P) and not given(t) and part = shank
    refuse: the load is missing. Give `D` and `pressure`, or `P`; or for the bolts and cap alone, `m_R`.

  - when: given(l) and known(P) and not given(t)
    unless_asked: true
    then:
      - title: Section of the shank
        note: >
          Take an I-section `4*t` wide and `5*t` deep, for which `A = 11*t^2` and `k_xx = 1.78*t`. In the plane of motion
          the rod is a strut with hinged ends.
        let: W_cr = fos*P
      - {note: "By Rankine's formula,", solve: W_cr = S_yc*11*t^2/(1 + l^2/(inverse_a*(1.78*t)^2))}
      - {adopt: t}
      - {let: B = 4*t}
      - {let: H = 5*t}
  - when: given(t)
    then:
      - {unless_asked: true, then: [{title: Section of the shank, let: B = 4*t}, {let: H = 5*t}]}
      - title: Buckling load
        note: In the plane of motion the rod is a strut with hinged ends. For this section,
        let: A = 11*t^2
      - {let: k_xx = 1.78*t}
      - {note: "By Rankine's formula,", let: W_cr = S_yc*A/(1 + l^2/(inverse_a*k_xx^2))}
      - when: known(P)
        then:
          - {let: fos_actual = W_cr/P}
          - {when: given(fos), check: fos_actual >= fos}
          - {when: not given(fos) and fos_actual < 1, check: fos_actual >= 1, if_not: The rod buckles under this load.}

  - when: part = all and known(P)
    unless_asked: true
    then:
      - title: Big end
      - when: not given(d_crank)
        then:
          - note: The crank pin carries the gas load on its projected area.
          - when: given(l_crank)
            then: [{solve: P = p_crank*d_crank*l_crank}]
            else: [{note: "Take `l_crank = crank_ratio*d_crank`.", solve: P = p_crank*crank_ratio*d_crank^2}]
          - {adopt: d_crank}
      - {let: l_crank = crank_ratio*d_crank}
      - {adopt: l_crank}
      - {when: fixed(d_crank) or fixed(l_crank), let: p_big = P/(d_crank*l_crank)}
      - {when: known(p_big), check: p_big <= p_crank}
  - when: part = all and known(P)
    unless_asked: true
    then:
      - title: Small end
      - when: not given(d_pin)
        then:
          - when: given(l_pin)
            then: [{solve: P = p_pin*d_pin*l_pin}]
            else: [{note: "Take `l_pin = pin_ratio*d_pin`.", solve: P = p_pin*pin_ratio*d_pin^2}]
          - {adopt: d_pin}
      - {let: l_pin = pin_ratio*d_pin}
      - {adopt: l_pin}
      - {when: fixed(d_pin) or fixed(l_pin), let: p_small = P/(d_pin*l_pin)}
      - {when: known(p_small), check: p_small <= p_pin}

  - when: given(l) and given(stroke) and given(speed)
    unless_asked: true
    then:
      - {title: Crank radius and angular velocity, let: r = stroke/2}
      - {let: omega = 2*pi*speed/60, unit: rad/s}
  - when: part = all and given(m_R)
    unless_asked: true
    then:
      - title: Bolts of the big end
        note: At the end of the exhaust stroke, two bolts carry the inertia force of the reciprocating parts.
        let: F_I = m_R*omega^2*r*(1 + r/l)
        unit: N
      - {let: F_b = F_I/2}
      - {include: bolt-for-load, of: [F_b, sigma_t, d_bolt]}
      - {when: given(size) and not given(sigma_t), check: sigma_t_core <= sigma_t}
  - when: known(F_I) and known(d_crank)
    unless_asked: true
    then:
      - title: Cap of the big end
      - {when: not known(l_crank), then: [{let: l_crank = crank_ratio*d_crank}, {adopt: l_crank}]}
      - when: not given(x)
        note: Allow 3 mm for the bearing liner on each side, and a clearance of 3 mm.
        let: x = d_crank + d_bolt + 9 mm
      - {adopt: x}
      - {when: x <= d_crank + d_bolt, about: x, refuse: "the bolts would cut the crank pin. `x` must exceed {{ d_crank }} + {{ d_bolt }}."}
      - note: The cap is a beam between the bolts, `l_crank` wide, with a bending moment of `F_I*x/6`.
      - {when: not given(t_cap), solve: F_I*x/6 = sigma_b*l_crank*t_cap^2/6}
      - {adopt: t_cap}
      - {when: fixed(t_cap), then: [{let: sigma_cap = F_I*x/(l_crank*t_cap^2)}, {check: sigma_cap <= sigma_b}]}

  - when: known(t) and known(omega)
    unless_asked: true
    then:
      - title: Whipping stress
        note: The rod's own inertia bends it most when it is perpendicular to the crank.
      - {when: not known(A), let: A = 11*t^2}
      - {let: Z = 13.97*t^3}
      - {let: m_1 = density*A*l, unit: kg}
      - {let: M = m_1*omega^2*r*l/(9*sqrt(3)), unit: N*mm}
      - {let: sigma_whip = M/Z}
      - when: setting(revise) and not fixed(t) and sigma_whip > sigma_b
        then:
          - {check: sigma_whip <= sigma_b, trial: true}
          - title: Shank enlarged for whipping
            note: Increase `t`, so that `sigma_whip = sigma_b`.
            let: t = 11*density*omega^2*r*l^2/(9*sqrt(3)*13.97*sigma_b)
            unit: mm
            again: true
          - {adopt: t}
          - {let: B = 4*t, again: true}
          - {let: H = 5*t, again: true}
          - {let: A = 11*t^2, again: true}
          - {let: Z = 13.97*t^3, again: true}
          - {let: m_1 = density*A*l, unit: kg, again: true}
          - {let: M = m_1*omega^2*r*l/(9*sqrt(3)), unit: N*mm, again: true}
          - {let: sigma_whip = M/Z, again: true}
      - {check: sigma_whip <= sigma_b}
  - figure: connecting-rod
find: [fos_actual, t, B, H, d_crank, l_crank, d_pin, l_pin, size, t_cap, sigma_whip]
results:
  W_cr: Buckling load
  B: Width of the section
  H: Depth of the section
  A: Area of the section
  k_xx: Radius of gyration
  fos_actual: Factor of safety against buckling
  p_big: Induced pressure at the crank pin
  p_small: Induced pressure at the piston pin
  r: Crank radius
  omega: Angular velocity
  F_I: Inertia force
  F_b: Load on each bolt
  sigma_cap: Bending stress in the cap
  Z: Section modulus
  m_1: Mass of the shank
  M: Maximum bending moment
  sigma_whip: Whipping stress
symbols: {fos_actual: '$\mathrm{FoS}_{\mathrm{actual}}$'}
weights: {P: 1, W_cr: 1.5, t: 3, B: 0.25, H: 0.25, A: 0.25, k_xx: 0.5, fos_actual: 1, d_crank: 1.5, l_crank: 0.5, d_pin: 1.5,
          l_pin: 0.5, omega: 0.5, F_I: 1.5, d_c: 1.5, x: 0.5, t_cap: 1.5, Z: 0.5, m_1: 0.5, M: 1, sigma_whip: 1}
also_accept:
  d_crank: {when: not given(crank_ratio), say: 'The pin for a length of 1.25 to 1.5 diameters'}
  d_pin: {when: not given(pin_ratio), say: 'The pin for a length of 1.5 to 2 diameters'}
formulas:
  - {name: Gas load, text: P = (pi/4)*D^2*pressure}
  - {name: I-section of the shank, text: A = 11*t^2; k_xx = 1.78*t; Z = 13.97*t^3, where: 4t wide and 5t deep}
  - {name: Rankine's formula, text: W_cr = S_yc*A/(1 + l^2/(7500*k_xx^2))}
  - {name: Pins in bearing, text: P = p_crank*d_crank*l_crank; P = p_pin*d_pin*l_pin}
  - {name: Inertia force, text: F_I = m_R*omega^2*r*(1 + r/l), where: at top dead centre}
  - {name: Cap of the big end, text: t_cap = sqrt(F_I*x/(l_crank*sigma_b))}
  - {name: Whipping stress, text: sigma_whip = m_1*omega^2*r*l/(9*sqrt(3)*Z)}
example: {D: 104 mm, pressure: 2.28 MPa, l: 310 mm, stroke: 140 mm, speed: 1500 rpm, m_R: 1.8 kg}
expect: {t: 6.0545 mm say 7 mm, d_crank: 38.599 mm say 39 mm, size: M8, t_cap: 7.2324 mm say 8 mm, sigma_whip: 9.3422 MPa}
