method: gear.forces
title: Geometry and tooth forces of gears
source: Bhandari, chapters 17 to 20
summary: >
  The pitch diameters and the centres, from `m` and the teeth or from `d_p`. With a torque, it finds the tangential,
  radial and axial forces on the driver. Bevel gears have their shafts at right angles. It finds no size for strength;
  the procedures that do follow Lewis and Buckingham, so their sizes differ from those of a data book that uses another method.
question:
  - {when: kind = spur, say: A spur pinion drives a gear.}
  - {when: kind = helical, say: A helical pinion drives a gear on a parallel shaft.}
  - {when: kind = bevel, say: A bevel pinion drives a gear on a shaft at right angles to its own.}
  - {when: kind = worm, say: A worm drives a wheel.}
  - It transmits {{ power }} at {{ speed }}.
  - It carries a torque of {{ T }}.
  - {when: kind = worm, say: 'The number of starts is {{ z_p }}. The wheel has {{ z_g }} teeth.'}
  - {when: kind != worm, say: 'The pinion has {{ z_p }} teeth. The gear has {{ z_g }} teeth.'}
  - {when: kind = worm, say: 'The pitch diameter of the worm is {{ d_p }}. The pitch diameter of the wheel is {{ d_g }}.'}
  - The speed ratio is {{ ratio }}.
  - {when: kind = helical, say: 'The normal module is {{ m }}. The helix angle is {{ psi }}.'}
range: positive
inputs:
  kind: {meaning: Gears, choices: {spur: spur, helical: helical, bevel: bevel, worm: worm and wheel}}
  m: {meaning: Module, unit: mm, optional: true, help: "Normal for helical gears, and at the large end for bevel gears."}
  z_p: {meaning: Teeth on pinion, range: 'whole, 1 to 500', optional: true, help: A worm's starts.}
  z_g: {meaning: Teeth on gear, range: 'whole, 5 to 2000', optional: true}
  ratio: {meaning: Speed ratio, symbol: i, optional: true}
  d_p: {meaning: Pinion pitch diameter, unit: mm, optional: true, help: In place of `m` or `z_p`.}
  d_g: {meaning: Gear pitch diameter, unit: mm, optional: true, help: "With `d_p`, in place of `ratio`."}
  phi: {meaning: Pressure angle, unit: deg, default: 20, range: 10 to 35, help: Normal.}
  psi: {meaning: Helix angle, unit: deg, range: 'above 0, at most 60', optional: true}
  b: {meaning: Face width, unit: mm, optional: true, drawn: true, help: Needed for the forces on bevel gears.}
  r_m: {meaning: Mean radius, unit: mm, optional: true, help: "Of a bevel pinion, in place of `b`."}
  q: {meaning: Diametral quotient, range: 4 to 40, optional: true, help: A worm's `d_p/m`.}
  mu: {meaning: Coefficient of friction, range: 0 to 0.5, optional: true, help: Needed for a worm's radial and axial forces.}
results:
  m_t: Transverse module
  phi_t: Transverse pressure angle
  x: Centre distance
  d_tip: Tip diameter
  d_root: Root diameter
  gamma: Pitch angle
  L: Cone distance
  lambda: Lead angle
  eta: Efficiency
  P_t: Tangential force
  P_r: Radial force
  P_a: Axial force
  P_n: Normal force
steps:
  - include: torque
  - include: gear-ratio
  - {when: kind = helical and not given(psi), refuse: "`psi` (the helix angle) is missing. Add it under `given`."}
  - when: known(z_g) and known(z_p) and given(d_g) or known(ratio) and given(d_g) and given(d_p)
    refuse: the speed ratio settles `d_g`. Leave one of them out.
    about: d_g
  - title: Dimensions
  - when: kind = worm
    then:
      - {when: not known(z_p), refuse: "the starts of the worm are missing. Give `z_p`."}
      - when: given(m) and given(q) and given(d_p)
        refuse: "`m` and `q` settle `d_p`. Leave one of the three out."
        about: d_p
      - when: not given(m) and not given(q) or not given(d_p) and not given(m) or not given(d_p) and not given(q)
        refuse: the size of the worm is missing. Give two of `m`, `q` and `d_p`.
      - let: d_p = q*m
      - let: q = d_p/m
      - let: m = d_p/q
      - {when: known(z_g), let: d_g = m*z_g}
      - {let: lambda = atan(z_p/q), unit: deg}
    else:
      - when: given(m) and known(z_p) and given(d_p)
        refuse: "`m` and the teeth settle `d_p`. Leave one of the three out."
        about: d_p
      - when: not given(d_p) and not given(m) or not given(d_p) and not known(z_p)
        refuse: the size of the driver is missing. Give `m` and `z_p`, or else `d_p`.
      - {when: known(z_p) and z_p < 5, refuse: "a gear needs at least 5 teeth. For a worm, write `kind: worm`.", about: z_p}
      - when: kind = helical
        then:
          - {when: known(z_p) and not given(m), let: m = d_p*cos(psi)/z_p}
          - {when: known(m), let: m_t = m/cos(psi)}
          - let: d_p = m_t*z_p
          - {when: known(m) and known(z_g), let: d_g = m_t*z_g}
          - {let: phi_t = atan(tan(phi)/cos(psi)), unit: deg}
        else:
          - {when: known(z_p), let: m = d_p/z_p}
          - let: d_p = m*z_p
          - {when: known(m) and known(z_g), let: d_g = m*z_g}
      - {when: known(ratio) and not known(d_g), let: d_g = ratio*d_p}
  - {when: known(d_g) and kind != bevel, let: x = (d_p + d_g)/2}
  - when: known(m) and kind = spur or known(m) and kind = helical
    then:
      - {when: d_p <= 2.5*m, refuse: the teeth would be deeper than the radius. Check `m` and `d_p`., about: m}
      - {unless_asked: true, let: d_tip = d_p + 2*m}
      - {unless_asked: true, let: d_root = d_p - 2.5*m}
  - when: kind = bevel
    then:
      - {when: not known(d_g), refuse: "the cones need the speed ratio. Give `ratio`, `speed_2` or `z_g`."}
      - {let: gamma = atan(d_p/d_g), unit: deg}
      - let: L = d_p/(2*sin(gamma))
      - when: given(b) and b >= L
        refuse: the face would reach the apex, since the cone distance is {{ L }}. Make it narrower.
        about: b
      - {when: given(r_m) and r_m > d_p/2, refuse: the mean radius must be less than half of `d_p`., about: r_m}
      - {when: given(b), let: r_m = (d_p - b*sin(gamma))/2}
  - when: known(T)
    then:
      - title: Tangential force
      - when: kind = bevel
        then:
          - {when: not known(r_m), refuse: "the forces act at the middle of the face. Give the face width `b`."}
          - {note: The force acts at the mean radius., let: P_t = T/r_m}
        else:
          - let: P_t = 2*T/d_p
      - choose: kind
        cases:
          spur:
            - {title: Radial force, let: P_r = P_t*tan(phi)}
            - {unless_asked: true, title: Normal force, let: P_n = P_t/cos(phi)}
            - {unless_asked: true, let: P_a = 0 N}
          helical:
            - {title: Radial force, let: P_r = P_t*tan(phi_t)}
            - {title: Axial force, let: P_a = P_t*tan(psi)}
          bevel:
            - {title: Radial force, let: P_r = P_t*tan(phi)*cos(gamma)}
            - title: Axial force
              let: P_a = P_t*tan(phi)*sin(gamma)
              conclusion: The radial force on the pinion is the axial force on the gear, and its axial force is the gear's radial force.
          worm:
            - when: given(mu)
              then:
                - {title: Normal force, let: P_n = P_t/(cos(phi)*sin(lambda) + mu*cos(lambda))}
                - {title: Radial force, let: P_r = P_n*sin(phi)}
                - title: Axial force
                  let: P_a = P_n*(cos(phi)*cos(lambda) - mu*sin(lambda))
                  conclusion: The axial force on the worm is the tangential force on the wheel.
      - box: [P_t, P_r]
      - {when: kind != spur, box: [P_a]}
    else:
      - box: [m_t, phi_t, d_p, d_g, x, d_tip, d_root, gamma, L, lambda]
  - when: kind = worm and given(mu)
    then:
      - when: mu*tan(lambda) >= cos(phi)
        refuse: the lead angle is so steep that the worm cannot drive the wheel. Use fewer starts, or a larger `q`.
        about: z_p
      - {title: Efficiency, let: eta = (cos(phi) - mu*tan(lambda))/(cos(phi) + mu/tan(lambda)), unit: '%'}
      - box: [eta]
  - choose: kind
    cases:
      spur: [{figure: spur-pair}]
      helical: [{figure: helical-pair}]
      bevel: [{figure: bevel-pair}]
      worm: [{figure: worm-pair}]
weights:
  {T: 1, d_p: 1, d_g: 0.5, x: 0.5, m_t: 1, phi_t: 1, d_tip: 0.5, d_root: 0.5, gamma: 1, L: 1, r_m: 1, lambda: 1, P_t: 1.5,
   P_n: 1, P_r: 1.5, P_a: 1.5, eta: 1.5}
formulas:
  - {name: Pitch diameter and centres, text: d_p = m*z_p; x = (d_p + d_g)/2, where: for spur gears}
  - {name: Tangential and radial forces, text: P_t = 2*T/d_p; P_r = P_t*tan(phi), where: for spur gears}
example: {kind: helical, power: 5 kW, speed: 1200 rpm, z_p: 25, z_g: 60, m: 4 mm, psi: 20 deg}
expect: {P_t: 747.8 N, P_r: 289.6 N, P_a: 272.2 N}
