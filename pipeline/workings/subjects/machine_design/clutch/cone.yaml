method: clutch.cone
title: Cone clutch
summary: >
  One of the torque, the pressure and the face width `b` is found; or else the mean radius, with `R_over_b`. The pressure
  is the mean one, `p`, or under uniform wear the maximum, `p_max`. An axial force `P` may be given to find the torque,
  and `D` and `d` in place of `R_m` and `b`.
source: Khurmi and Gupta, chapter 24; Bhandari, chapter 11
question:
  - A cone clutch couples two shafts.
  - {when: given(power), say: 'It transmits {{ power }} at {{ speed }}.'}
  - {when: not given(power), say: 'It runs at {{ speed }}.'}
  - It transmits a torque of {{ T }}.
  - The semi-cone angle is {{ alpha }}. The mean radius is {{ R_m }}. The face is {{ b }} wide.
  - The diameters of the face are {{ D }} and {{ d }}.
  - The mean radius is {{ R_over_b }} times the face width.
  - The axial force is {{ P }}. The mean normal pressure is {{ p }}. The maximum normal pressure is {{ p_max }}.
  - The coefficient of friction is {{ mu }}.
inputs:
  alpha: {meaning: Semi-cone angle, unit: deg, default: 12.5, range: 'above 0, below 90'}
  R_m: {meaning: Mean radius, unit: mm, optional: true}
  b: {meaning: Face width, unit: mm, optional: true, help: Measured along the slope of the cone.}
  R_over_b: {meaning: Ratio of mean radius to face width, symbol: k, default: 2, range: at least 1}
  D: {meaning: Outer diameter, unit: mm, optional: true}
  d: {meaning: Inner diameter, unit: mm, optional: true}
  mu: {meaning: Coefficient of friction, range: 'above 0, at most 1'}
  p: {meaning: Mean normal pressure, unit: MPa, optional: true}
  p_max: {meaning: Maximum normal pressure, unit: MPa, optional: true, help: 'At the smaller end, under uniform wear.'}
  P: {meaning: Axial force, symbol: W, unit: N, optional: true, help: That which holds the clutch in engagement.}
range: positive
results:
  P_n: Normal force
  P_engage: Axial force to engage
  p_actual: Induced pressure
symbols: {P_n: W_n, P_engage: W_e, p_actual: p_i}
steps:
  - when: given(p) and given(p_max)
    refuse: '`p` and `p_max` are both given. Keep the one that limits the design.'
    about: p_max
  - include: torque
  - include: round-to
  - when: known(T) and given(P)
    refuse: the torque and the axial force `P` are both given. Leave out the one that is to be found.
    about: P
  - when: given(D) or given(d)
    title: Mean radius and face width
    then:
      - when: not given(D) or not given(d) or given(R_m) or given(b)
        refuse: give the face by both `D` and `d`, or else by `R_m` and `b`.
      - when: D <= d
        refuse: the outer diameter `D` must be more than the inner diameter `d`.
        about: D
      - let: R_m = (D + d)/4
      - let: b = (D - d)/(2*sin(alpha))
  # The ratio gives the face only where no load and pressure will.
  - when: given(R_m) and given(R_over_b) and not given(b)
    then:
      - when: not known(T) and not given(P) or not given(p) and not given(p_max)
        title: Face width
        then: [{let: b = R_m/R_over_b}, {adopt: b}]
  - when: known(R_m) and known(b)
    then:
      - when: b*sin(alpha) >= 2*R_m
        refuse: the face would reach the apex of the cone. Reduce `b`, or increase `R_m`.
        about: b
      - when: known(T) and given(p) or known(T) and given(p_max) or given(P) and given(p) or given(P) and given(p_max)
        refuse: the load, the pressure and both sizes are all given. Leave out the one that is to be found.

  - when: not known(R_m)
    title: Size of the cone
    then:
      - when: not known(T) or not given(p) and not given(p_max)
        refuse: the mean radius `R_m` is missing. Give it, or else the torque and a pressure, which find it.
      - {when: given(b) and given(p), solve: T = 2*pi*mu*p*b*R_m^2}
      - {when: given(b) and given(p_max), solve: T = pi*mu*p_max*b*R_m*(2*R_m - b*sin(alpha))}
      - when: not given(b) and given(p)
        note: Put `b = R_m/R_over_b` in `T = 2*pi*mu*p*b*R_m^2`.
        solve: T = 2*pi*mu*p*R_m^3/R_over_b
      - when: not given(b) and given(p_max)
        note: Put `b = R_m/R_over_b` and `d = 2*R_m - b*sin(alpha)` in `T = pi*mu*p_max*d*b*R_m`.
        let: R_m = cbrt(T*R_over_b^2/(pi*mu*p_max*(2*R_over_b - sin(alpha))))
      - adopt: R_m
      - let: b = R_m/R_over_b
      - adopt: b

  - title: Normal force on the face
  - when: known(T) or given(P)
    then:
      - {when: known(T), solve: T = mu*P_n*R_m}
      - {when: given(P), solve: P = P_n*sin(alpha)}
      - when: not known(b) and given(p)
        title: Face width
        then: [{solve: P_n = 2*pi*R_m*b*p}, {adopt: b}]
      - when: not known(b) and given(p_max)
        title: Face width
        then:
          - when: P_n*sin(alpha) > pi*p_max*R_m^2
            refuse: no face of this mean radius can carry the load. Increase `R_m` or `p_max`.
            about: R_m
          - note: The inner diameter is `2*R_m - b*sin(alpha)`, so `P_n = pi*p_max*b*(2*R_m - b*sin(alpha))`. Take the smaller root.
            let: b = (R_m - sqrt(R_m^2 - P_n*sin(alpha)/(pi*p_max)))/sin(alpha)
          - adopt: b
    else:
      - when: not known(b) or not given(p) and not given(p_max)
        refuse: nothing fixes the load. Give the torque (`T`, or `power` and `speed`), or `P`, or `b` with a pressure.
      - {when: given(p), let: P_n = 2*pi*R_m*b*p}
      - {when: given(p_max), then: [{let: d = 2*R_m - b*sin(alpha)}, {let: P_n = pi*d*b*p_max}]}
  - when: not known(T)
    title: Torque capacity
    then:
      - let: T = mu*P_n*R_m
      - include: power
      - box: [T, power]

  - when: known(b)
    then:
      - when: b*sin(alpha) >= 2*R_m
        refuse: the face that this load needs would reach the apex of the cone. Increase `R_m` or the pressure.
        about: R_m
      - when: not given(D)
        title: Diameters of the face
        unless_asked: true
        then:
          - let: D = 2*R_m + b*sin(alpha)
          - {when: not known(d), let: d = 2*R_m - b*sin(alpha)}
      - when: given(p) or given(p_max)
        title: Induced pressure
        unless_asked: true
        then:
          - {when: given(p), then: [{let: p_actual = P_n/(2*pi*R_m*b)}, {check: p_actual <= p}]}
          - {when: given(p_max), then: [{let: p_actual = P_n/(pi*d*b)}, {check: p_actual <= p_max}]}
      - {when: not given(p), title: Mean normal pressure, unless_asked: true, let: p = P_n/(2*pi*R_m*b)}
      - {when: not given(p_max), title: Maximum normal pressure, unless_asked: true, let: p_max = P_n/(pi*d*b)}
      - {when: not given(p_max), box: [p]}
  - {when: not given(P), title: Axial force in running, let: P = P_n*sin(alpha)}
  - title: Axial force to engage
    unless_asked: true
    note: While the cone slides in, friction along its face must also be overcome.
    let: P_engage = P_n*(sin(alpha) + mu*cos(alpha))
  - box: [P, P_engage]
  - figure: cone-clutch
weights: {T: 1.5, R_m: 2, b: 1.5, P_n: 1.5, p: 1, P: 1, P_engage: 1, power: 1}
also_accept:
  R_m: {when: not given(b) and not given(R_over_b) and not given(D), say: 'The radius for another stated proportion of radius to face width'}
formulas:
  - {name: Torque capacity, text: T = mu*P_n*R_m}
  - {name: Normal force on the cone, text: P_n = 2*pi*R_m*b*p; P_n = pi*d*b*p_max}
  - {name: Diameters of the cone, text: D = 2*R_m + b*sin(alpha); d = 2*R_m - b*sin(alpha)}
  - {name: Axial force on the cone, text: P = P_n*sin(alpha); P_engage = P_n*(sin(alpha) + mu*cos(alpha))}
example: {power: 10 kW, speed: 1000 rpm, mu: 0.2, p: 0.08 MPa}
expect: {R_m: 123.9 mm say 124 mm, b: 62 mm, P_engage: 1585 N}
