method: spring.torsion
title: Helical torsion or flat spiral spring
source: Khurmi and Gupta, chapter 23
summary: >
  The wire or strip is in bending. A helical spring finds one of `M`, `sigma_b` and `d`, and then with `E`, one of `n`
  and `theta` (or `rate`). A spiral spring finds one of `M`, `sigma_b`, `b` and `t`, and then one of `theta` and `l`.
  With every size given, `theta` gives the moment and the stress.
question:
  - {when: kind = helical, say: A helical torsion spring is wound from round wire.}
  - {when: kind = spiral, say: "A flat spiral spring is wound from a strip, and its outer end is pinned."}
  - The wire diameter is {{ d }}, and the mean coil diameter is {{ D }}.
  - It has {{ n }} active coils.
  - The strip is {{ b }} wide and {{ t }} thick.
  - It carries a moment of {{ M }}.
  - Its angular deflection is {{ theta }}.
  - The permissible bending stress is {{ sigma_b }}.
range: positive
inputs:
  kind: {meaning: Spring, choices: {helical: helical torsion, spiral: flat spiral}, default: helical, quiet: true}
  M: {meaning: Moment, unit: N*mm, optional: true}
  sigma_b: {meaning: Bending stress, unit: MPa, optional: true, help: The permissible stress if it is given.}
  d: {meaning: Wire diameter, unit: mm, optional: true}
  D: {meaning: Mean coil diameter, unit: mm, optional: true}
  C: {meaning: Spring index, range: above 1, optional: true, help: In place of `D`.}
  n: {meaning: Active coils, optional: true}
  b: {meaning: Width of strip, unit: mm, optional: true}
  t: {meaning: Thickness of strip, unit: mm, optional: true}
  l: {meaning: Length of strip, unit: mm, optional: true}
  theta: {meaning: Angular deflection, unit: deg, optional: true}
  rate: {meaning: Stiffness, symbol: k, unit: N*mm/rad, optional: true, help: "`M/theta`, in place of either."}
  E: {meaning: Young's modulus, unit: MPa, optional: true, help: Needed for the angular deflection.}
results:
  K: Stress factor
  sigma_b_actual: Induced bending stress
  fos: Factor of safety
symbols: {sigma_b_actual: sigma_induced}
steps:
  - include: permissible-stresses
    of: [sigma_b]
  - when: given(rate) and given(theta)
    then:
      - {when: given(M), refuse: "`M`, `theta` and `rate` are all given, but two settle the third. Leave one out.", about: rate}
      - {title: Moment, let: M = rate*theta}
  - when: given(theta) or given(rate)
    then:
      - {when: not given(E), refuse: "`E` (Young's modulus) is missing. The angular deflection needs it."}
  - when: given(theta) and not known(M)
    then:
      - when: kind = helical and given(n) and given(d)
        then:
          - {when: given(C), title: Size of the coil, let: D = C*d}
          - {when: known(D), title: Moment, solve: theta = 64*M*D*n/(E*d^4), unit: N*mm}
      - {when: kind = spiral and given(l) and given(b) and given(t), title: Moment, solve: theta = 12*M*l/(E*b*t^3), unit: N*mm}
  - choose: kind
    cases:
      helical:
        - {when: given(C) and given(D), refuse: "`C` and `D` each settle the size of the coil. Give only one.", about: C}
        - {when: not given(C) and not given(D), refuse: "the size of the coil is missing. Give `D` or `C`."}
        - when: not given(d)
          then:
            - when: not known(M) or not known(sigma_b)
              refuse: "only one of `M`, `sigma_b` and `d` can be found. Give the other two."
        - when: given(D) and not given(d)
          then:
            # At an index of 1.5, K is 2.167.
            - when: sigma_b < 2.167*32*M/(pi*(D/1.5)^3)
              refuse: no wire that can be wound to this diameter will carry the moment. Use a larger `D`.
              about: D
            - title: Diameter of the wire
              note: The wire is in bending. The stress factor is written in terms of `d`, by putting `C = D/d`.
              solve: sigma_b = ((4*D^2 - D*d - d^2)/(4*D*(D - d)))*(32*M/(pi*d^3))
              unit: mm
              between: [0 mm, D/1.5]
            - include: spring-wire
        - when: given(D)
          then:
            - {when: D <= d, refuse: "the coil would have no bore. `D` is usually 4 to 12 times `d`.", about: D}
        - unless_asked: true
          when: given(D)
          title: Spring index
          let: C = D/d
        - unless_asked: true
          title: Stress factor
          let: K = (4*C^2 - C - 1)/(4*C*(C - 1))
        - when: not known(d)
          then:
            - title: Diameter of the wire
              note: The wire is in bending.
              solve: sigma_b = K*(32*M/(pi*d^3))
            - include: spring-wire
        - {when: not known(D), let: D = C*d, unless_asked: true}
        - when: known(M) and known(sigma_b)
          then:
            - {title: Induced bending stress, let: sigma_b_actual = K*(32*M/(pi*d^3)), unless_asked: true}
            - {when: not given(d), check: sigma_b_actual <= sigma_b, unless_asked: true}
            - {when: given(d), check: sigma_b_actual <= sigma_b}
            - {when: given(d), box: [sigma_b_actual]}
          else:
            - when: not known(M) and not known(sigma_b)
              refuse: "only one of `M`, `sigma_b` and `d` can be found. Give the other two."
            - title: Bending of the wire
              solve: sigma_b = K*(32*M/(pi*d^3))
      spiral:
        - when: known(M) and known(sigma_b) and given(b) and given(t)
          then:
            - {title: Induced bending stress, let: sigma_b_actual = 12*M/(b*t^2)}
            - check: sigma_b_actual <= sigma_b
            - box: [sigma_b_actual]
          else:
            - when: not known(M) and not known(sigma_b)
              refuse: &too-few "only one of `M`, `sigma_b`, `b` and `t` can be found. Give the other three."
            - {when: not given(b) and not given(t), refuse: *too-few}
            - when: not given(b) or not given(t)
              then: [{when: not known(M) or not known(sigma_b), refuse: *too-few}]
            - title: Bending of the strip
              note: The maximum bending moment in the strip is `2*M`.
              solve: sigma_b = 12*M/(b*t^2)
            - adopt: b
            - adopt: t
  - include: factor-of-safety
    of: [sigma_b]
  - choose: kind
    cases:
      helical:
        - when: given(rate) or given(theta) and given(M) or given(theta) and not given(n)
          then:
            - when: given(n)
              refuse: "`n` settles the angular deflection. Leave out `n`, or else `theta` and `rate`."
              about: n
            - {when: given(theta), title: Number of coils, solve: theta = 64*M*D*n/(E*d^4)}
            - {when: not given(theta), title: Number of coils, solve: rate = E*d^4/(64*D*n)}
            - adopt: n
        - {when: given(n) and given(E), title: Angular deflection, let: theta = 64*M*D*n/(E*d^4), unit: deg}
      spiral:
        - when: given(rate) or given(theta) and given(M) or given(theta) and not given(l)
          then:
            - when: given(l)
              refuse: "`l` settles the angular deflection. Leave out `l`, or else `theta` and `rate`."
              about: l
            - {when: given(theta), title: Length of the strip, solve: theta = 12*M*l/(E*b*t^3)}
            - {when: not given(theta), title: Length of the strip, solve: rate = E*b*t^3/(12*l)}
        - {when: given(l) and given(E), title: Angular deflection, let: theta = 12*M*l/(E*b*t^3), unit: deg}
  - {when: given(rate) and not given(theta), title: Angular deflection, let: theta = M/rate, unit: deg, unless_asked: true}
  - {when: known(theta), title: Stiffness, let: rate = M/theta, unit: N*mm/rad, unless_asked: true}
  - box: [M, sigma_b, fos, d, b, t, n, l, theta]
  - figure: torsion-spring
weights: {M: 2, C: 0.5, K: 1, sigma_b: 2, sigma_b_actual: 2, fos: 1, d: 2, b: 2, t: 2, n: 2, l: 2, theta: 2, rate: 1}
formulas:
  - name: Helical torsion spring
    text: sigma_b = K*(32*M/(pi*d^3)); theta = 64*M*D*n/(E*d^4)
  - {name: Stress factor in bending, text: K = (4*C^2 - C - 1)/(4*C*(C - 1)), where: for a torsion spring}
  - {name: Flat spiral spring, text: sigma_b = 12*M/(b*t^2); theta = 12*M*l/(E*b*t^3)}
example: {M: 6 N*m, D: 60 mm, d: 6 mm, n: 5.5, E: 200 GPa}
expect: {sigma_b: 305.7 MPa, theta: 28.01 deg}
