method: stress.impact
title: Impact on a bar or beam
summary: >
  The work done by a falling weight, or the kinetic energy of a horizontal blow, is stored as strain energy. The
  static stress and deflection times the impact factor give the maximum ones. With `sigma_t` it finds a missing size,
  or else `W`, or else `h`. With no `h` or `v`, the load is applied suddenly.
source: Khurmi and Gupta, chapter 4; Bhandari, chapter 5
question:
  - {when: member = bar and given(v), say: "A bar {{ l }} long is loaded along its axis by a moving weight."}
  - {when: member = bar and not given(v), say: "A vertical bar {{ l }} long has a collar at its lower end."}
  - {when: member = beam, say: "A simply supported beam has a span of {{ l }}, and is loaded at mid-span."}
  - {when: member = cantilever, say: "A cantilever {{ l }} long is loaded at its free end."}
  - {when: known(d) and not given(d), say: Its section is round.}
  - Its diameter is {{ d }}. Its section is {{ b }} wide and {{ t }} deep.
  - Its section is rectangular, with a depth of {{ t_over_b }} times the width.
  - {when: given(v), say: "The weight strikes it at {{ v }}."}
  - {when: h > 0 mm and given(W), say: "A weight of {{ W }} falls on it."}
  - {when: h > 0 mm and not given(W), say: A weight falls on it.}
  - {when: h > 0 mm, say: "The height of fall is {{ h }}."}
  - {when: h <= 0 mm and not given(v), say: The load is applied suddenly.}
inputs:
  member:
    meaning: Member
    choices: {bar: bar, beam: simply supported beam, cantilever: cantilever}
    default: bar
    quiet: true
    help: A beam is struck at mid-span, and a cantilever at its free end.
  W: {meaning: Weight, unit: N, optional: true}
  h: {meaning: Height of fall, unit: mm, default: 0 mm, quiet: true, range: at least 0, inherited: false}
  v: {meaning: Velocity of impact, unit: m/s, optional: true, help: "Of a horizontal blow, in place of `h`."}
  l: {meaning: Length, unit: mm}
  E: {meaning: Modulus of elasticity, unit: MPa}
  d: {meaning: Diameter, unit: mm, optional: true}
  A: {meaning: Area of the section, unit: mm^2, optional: true, help: Of a bar of any section., inherited: false}
  b: {meaning: Width, unit: mm, optional: true}
  t: {meaning: Depth, unit: mm, optional: true}
  t_over_b: {meaning: Ratio of depth to width, optional: true, fixed: true}
  g: {meaning: Acceleration due to gravity, unit: m/s^2, default: 9.81 m/s^2}
range: positive
steps:
  - {when: given(v) and h > 0 mm, about: v, refuse: "give either the fall `h` or the velocity `v`, but not both."}
  - when: given(d) and given(A) or given(d) and given(b) or given(d) and given(t) or given(d) and given(t_over_b)
    about: d
    refuse: the section is given twice. Give `d`; or `A`; or `b` and `t`.
  - when: given(A) and given(b) or given(A) and given(t) or given(A) and given(t_over_b)
    about: A
    refuse: the section is given twice. Give `d`; or `A`; or `b` and `t`.
  - when: given(b) and given(t) and given(t_over_b)
    about: t_over_b
    refuse: "`t_over_b` follows from `b` and `t`. Leave one of the three out."
  - when: given(b) and not given(t) and not given(t_over_b)
    about: b
    refuse: the depth is missing. Give `t` or `t_over_b`.
  - {when: given(A) and member != bar, about: A, refuse: "a beam needs the shape of its section. Give `d`, or `b` and `t`."}
  - {include: permissible-stresses, of: [sigma_t]}
  - {include: round-to}
  - {when: given(t) and given(t_over_b), title: Width, let: b = t/t_over_b}

  # The size, from the energy that the member must store at the permissible stress.
  - when: not known(d) and not known(A) and not known(b)
    then:
      - when: not given(W) or not known(sigma_t)
        refuse: the section is missing. Give `d`, `A`, or `b` and `t`; or to find it, `W` and `sigma_t`.
      - when: member = bar or given(v)
        then:
          - title: Area required
          - {when: given(v), note: The kinetic energy is equated to the strain energy at the permissible stress.}
          - {when: h > 0 mm, note: The work done by the weight is equated to the strain energy at the permissible stress.}
          - when: member = bar
            then:
              - {when: given(v), solve: W*v^2/(2*g) = sigma_t^2*A_min*l/(2*E), unit: mm^2}
              - {when: h > 0 mm, solve: W*(h + sigma_t*l/E) = sigma_t^2*A_min*l/(2*E), unit: mm^2}
              - when: not given(v) and h <= 0 mm
                note: A suddenly applied load induces twice the static stress.
                solve: sigma_t = 2*W/A_min
            else:
              - when: given(t) or given(t_over_b)
                then: [{solve: W*v^2/(2*g) = sigma_t^2*A_min*l/(18*E), unit: mm^2}]
                else: [{solve: W*v^2/(2*g) = sigma_t^2*A_min*l/(24*E), unit: mm^2}]
          - title: Size of the section
          - {when: given(t), solve: A_min = b*t}
          - {when: given(t_over_b), solve: A_min = t_over_b*b^2}
          - {when: not known(b), solve: A_min = (pi/4)*d^2}
      - when: member != bar and not given(v) and h <= 0 mm
        then:
          - {title: Section modulus required, note: A suddenly applied load induces twice the static stress.}
          - {when: member = beam, solve: sigma_t = 2*W*l/(4*Z_min), unit: mm^3}
          - {when: member = cantilever, solve: sigma_t = 2*W*l/Z_min, unit: mm^3}
          - title: Size of the section
          - {when: given(t), solve: Z_min = b*t^2/6}
          - {when: given(t_over_b), solve: Z_min = t_over_b^2*b^3/6}
          - {when: not known(b), solve: Z_min = pi*d^3/32}
      - when: member != bar and h > 0 mm
        then:
          - title: Size of the section
          - when: member = beam
            note: >
              The static load that induces the permissible stress is `P = 4*sigma_t*Z/l`, and its deflection is
              `delta = P*l^3/(48*E*I)`.
          - when: member = cantilever
            note: >
              The static load that induces the permissible stress is `P = sigma_t*Z/l`, and its deflection is
              `delta = P*l^3/(3*E*I)`.
          - {when: given(t) or given(t_over_b), note: "Here `Z = b*t^2/6` and `I = b*t^3/12`."}
          - {when: not given(t) and not given(t_over_b), note: "Here `Z = pi*d^3/32` and `I = pi*d^4/64`."}
          - note: Equating the work done, `W*(h + delta)`, to the strain energy, `P*delta/2`,
          - choose: member
            cases:
              beam:
                - {when: given(t), solve: W*(h + sigma_t*l^2/(6*E*t)) = sigma_t^2*b*t*l/(18*E)}
                - when: given(t_over_b)
                  solve: W*(h + sigma_t*l^2/(6*E*t_over_b*b)) = sigma_t^2*t_over_b*b^2*l/(18*E)
                - {when: not known(b), solve: W*(h + sigma_t*l^2/(6*E*d)) = sigma_t^2*pi*d^2*l/(96*E)}
              cantilever:
                - {when: given(t), solve: W*(h + 2*sigma_t*l^2/(3*E*t)) = sigma_t^2*b*t*l/(18*E)}
                - when: given(t_over_b)
                  solve: W*(h + 2*sigma_t*l^2/(3*E*t_over_b*b)) = sigma_t^2*t_over_b*b^2*l/(18*E)
                - {when: not known(b), solve: W*(h + 2*sigma_t*l^2/(3*E*d)) = sigma_t^2*pi*d^2*l/(96*E)}
      - when: known(d)
        then: [{adopt: d, standard: bars}]
        else: [{adopt: b}]
      - {when: given(t_over_b), let: t = t_over_b*b}
      - box: [d, b, t]
  - {when: given(b) and given(t_over_b), title: Depth, let: t = t_over_b*b}

  - when: not given(A)
    unless_asked: true
    then:
      - title: Properties of the section
      - when: member = bar
        then:
          - {when: known(d), let: A = (pi/4)*d^2}
          - {when: known(b), let: A = b*t}
        else:
          - {when: known(d), then: [{let: I = pi*d^4/64}, {let: Z = pi*d^3/32, precision: 5}]}
          - {when: known(b), then: [{let: I = b*t^3/12}, {let: Z = b*t^2/6, precision: 5}]}

  # The weight or the fall, from the static load that would induce the permissible stress.
  - when: not given(W) and not known(sigma_t)
    refuse: the weight is missing. Give `W`; or to find it, `sigma_t`.
  - when: not given(W) or known(sigma_t) and not given(h) and not given(v) and not known(A_min) and not known(Z_min)
    then:
      - title: Equivalent static load and deflection
        note: This load, applied gradually, would induce the permissible stress.
      - choose: member
        cases:
          bar: [{let: P = sigma_t*A}, {let: delta = P*l/(A*E)}]
          beam: [{let: P = 4*sigma_t*Z/l, precision: 5}, {let: delta = P*l^3/(48*E*I), precision: 5}]
          cantilever: [{let: P = sigma_t*Z/l, precision: 5}, {let: delta = P*l^3/(3*E*I), precision: 5}]
      - when: given(W)
        then:
          - when: 2*W > P
            about: W
            refuse: "`W` passes the permissible stress even with no fall. It can be at most half of {{ P }}."
          - title: Height of fall
            note: The work done by the weight is equated to the strain energy.
            solve: W*(h + delta) = P*delta/2
            for: h
          - box: [h]
        else:
          - title: Safe weight
          - {when: given(v), note: The kinetic energy is equated to the strain energy., solve: W*v^2/(2*g) = P*delta/2}
          - when: h > 0 mm
            note: The work done by the weight is equated to the strain energy.
            solve: W*(h + delta) = P*delta/2
          - when: not given(v) and h <= 0 mm
            note: A suddenly applied load induces twice the static stress.
            let: W = P/2
          - box: [W]

  - unless_asked: true
    then:
      - title: Static stress and deflection
      - choose: member
        cases:
          bar: [{let: sigma_st = W/A}, {let: delta_st = W*l/(A*E)}]
          beam: [{let: sigma_st = W*l/(4*Z)}, {let: delta_st = W*l^3/(48*E*I)}]
          cantilever: [{let: sigma_st = W*l/Z}, {let: delta_st = W*l^3/(3*E*I)}]
      - title: Impact factor
      - {when: given(v), note: Only the kinetic energy is counted., let: K = sqrt(v^2/(g*delta_st))}
      - {when: h > 0 mm, let: K = 1 + sqrt(1 + 2*h/delta_st)}
      - {when: not given(v) and h <= 0 mm, note: The load is applied suddenly., let: K = 2}
      - {title: Maximum stress and deflection, let: sigma_max = K*sigma_st}
      - {when: not known(delta), let: delta = K*delta_st}
      - {when: known(sigma_t) and not known(P), check: sigma_max <= sigma_t}
  - when: not known(sigma_t)
    then: [{include: factor-of-safety, of: [sigma_max]}]
  - when: not known(P)
    then:
      - when: given(d) or given(A) or given(b) or given(t) and given(t_over_b)
        box: [sigma_max, delta, fos]
  - figure: impact
results:
  A_min: Area required
  Z_min: Section modulus required
  I: Moment of inertia
  Z: Section modulus
  P: Equivalent static load
  sigma_st: Static stress
  delta_st: Static deflection
  K: Impact factor
  sigma_max: Maximum stress
  delta: Maximum deflection
weights: {sigma_t: 1, A_min: 3, Z_min: 3, d: 2, b: 2, t: 0.5, A: 0.5, I: 0.5, Z: 0.5, P: 1, W: 2, h: 2, sigma_st: 1,
          delta_st: 1, K: 2, sigma_max: 1, delta: 1, fos: 1}
formulas:
  - {name: Impact factor, text: K = 1 + sqrt(1 + 2*h/delta_st), where: 2 for a suddenly applied load}
  - {name: Impact stress and deflection, text: sigma_max = K*sigma_st; delta = K*delta_st}
  - {name: Static deflection of a beam, text: delta_st = W*l^3/(48*E*I), where: "at mid-span; 3 in place of 48 for a cantilever"}
example: {W: 500 N, h: 20 mm, d: 25 mm, l: 2 m, E: 200 GPa}
expect: {K: 63.674, sigma_max: 64.858 MPa, delta: 0.64858 mm}
