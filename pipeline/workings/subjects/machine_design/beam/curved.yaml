method: beam.curved
title: Curved beam
summary: >
  The Winkler-Bach formula gives the bending stresses at the inner and outer fibres, and the direct stress is added.
  With `sigma_t` it finds the load `P`, or the diameter of a circular section, that brings the inner fibre to that stress.
source: Bhandari, chapter 4; Khurmi and Gupta, chapter 5
question:
  - {when: section = rectangle, say: "A curved beam has a rectangular section, {{ b }} wide and {{ h }} deep."}
  - {when: section = circle, say: "A curved beam has a circular section. Its diameter is {{ d }}."}
  - when: section = trapezium
    say: A curved beam has a trapezoidal section {{ h }} deep, {{ b_i }} wide at the inside and {{ b_o }} at the outside.
  - {when: section = strips, say: A curved beam has a section made up of rectangles.}
  - Its inner radius is {{ R_i }}. The radius of its centroidal axis is {{ R_over_d }} times the diameter.
  - It carries a load of {{ P }}.
  - {when: not given(M) and not given(x), say: The line of the load passes through the centre of curvature.}
  - The line of the load is {{ x }} from the inner fibre. The bending moment is {{ M }}.
  - when: given(P) and P < 0 N or given(M) and M < 0 N*mm
    say: A minus sign means that it tends to close the bend.
  - {when: not given(M) and P > 0 N, say: The load tends to open the bend.}
  - {when: given(M) and M > 0 N*mm, say: The moment tends to open the bend.}
inputs:
  section:
    meaning: Section
    choices: {rectangle: rectangular, circle: circular, trapezium: trapezoidal, strips: made up of rectangles}
  b: {meaning: Width, unit: mm, optional: true}
  h: {meaning: Depth, unit: mm, optional: true, help: Along the radius.}
  d: {meaning: Diameter, unit: mm, optional: true}
  b_i: {meaning: Inner width, unit: mm, optional: true}
  b_o: {meaning: Outer width, unit: mm, optional: true, range: at least 0, help: 0 for a triangle.}
  R_i: {meaning: Inner radius, unit: mm, optional: true}
  R_over_d: {meaning: Ratio of centroidal radius to diameter, optional: true, fixed: true, range: above 0.5}
  P: {meaning: Load, unit: N, optional: true, range: any, help: Positive if it opens the bend.}
  x: {meaning: Distance of load from inner fibre, unit: mm, optional: true, range: at least 0, inherited: false,
      help: "`R_i`, unless given."}
  M: {meaning: Bending moment, unit: N*mm, optional: true, range: any, inherited: false,
      help: "About the centroid, in place of `x`. Positive if it opens the bend."}
  sigma_c: {meaning: Permissible compressive stress, unit: MPa, optional: true}
range: positive
steps:
  - {when: given(R_i) and given(R_over_d), about: R_over_d, refuse: "give either `R_i` or `R_over_d`, but not both."}
  - {when: not given(R_i) and not given(R_over_d), refuse: "the radius is missing. Give `R_i`, or for a circle `R_over_d`."}
  - {when: given(M) and given(x), about: x, refuse: "`M` follows from `P` and `x`. Give either `M` or `x`."}
  - when: section != circle
    then:
      - {when: given(d), about: d, refuse: "`d` is for `section: circle`. Take it out."}
      - {when: given(R_over_d), about: R_over_d, refuse: "`R_over_d` is for `section: circle`. Give `R_i`."}
  - {when: given(b) and section != rectangle, about: b, refuse: "`b` is for `section: rectangle`. Take it out."}
  - when: given(h) and section != rectangle and section != trapezium
    about: h
    refuse: "`h` is for a rectangle or a trapezium. Take it out."
  - when: given(b_i) and section != trapezium or given(b_o) and section != trapezium
    about: section
    refuse: "`b_i` and `b_o` are for `section: trapezium`. Take them out."
  - {when: given(strips) and section != strips, about: strips, refuse: "`strips` is for `section: strips`. Take it out."}
  - {include: permissible-stresses, of: [sigma_t]}
  - {unless_asked: true, include: permissible-stresses, of: [sigma_c]}
  - {include: round-to}
  - when: not given(P) and not given(M) and not known(sigma_t)
    refuse: the load is missing. Give `P` or `M`; or to find the safe load, `sigma_t`.

  - when: section = circle and not given(d)
    then:
      - when: not known(sigma_t) or not given(P) and not given(M)
        refuse: the diameter is missing. Give `d`; or to find it, the load and `sigma_t`.
      - when: given(P) and P <= 0 N or given(M) and M <= 0 N*mm
        refuse: "`d` is found only for a load that opens the bend. Give a positive load, or give `d`."
      - when: given(R_over_d)
        then:
          - title: Radii in terms of the diameter
            note: Let `R_i = k_i*d`, `R_o = k_o*d`, `R_n = k_n*d` and `e = k_e*d`.
            let: k_i = R_over_d - 0.5
            precision: 7
          - {let: k_o = R_over_d + 0.5, precision: 7}
          - {let: k_n = (sqrt(k_i) + sqrt(k_o))^2/4, precision: 7}
          - {let: k_e = R_over_d - k_n, precision: 5}
          - title: Diameter
            note: The stress at the inner fibre, `P/A + M*(R_n - R_i)/(A*e*R_i)`, is equated to the permissible stress.
          - {when: given(M) and given(P), solve: sigma_t = 4*P/(pi*d^2) + 4*M*(k_n - k_i)/(pi*k_e*k_i*d^3)}
          - {when: given(M) and not given(P), solve: sigma_t = 4*M*(k_n - k_i)/(pi*k_e*k_i*d^3)}
          - {when: given(x), solve: sigma_t = 4*P/(pi*d^2) + 4*P*(x + d/2)*(k_n - k_i)/(pi*k_e*k_i*d^3)}
          - when: not given(M) and not given(x)
            note: Here `M = P*R_over_d*d`.
            solve: sigma_t = 4*P/(pi*d^2)*(1 + R_over_d*(k_n - k_i)/(k_e*k_i))
        else:
          - title: Diameter
            note: >
              The stress at the inner fibre, `P/A + M*(d/2 - e)/(A*e*R_i)`, is equated to the permissible stress.
              For a circle, `e = (sqrt(R_i + d) - sqrt(R_i))^2/4`.
          - when: given(M) and given(P)
            solve: sigma_t = 4/(pi*d^2)*(P + M/R_i*(2*d/(sqrt(R_i + d) - sqrt(R_i))^2 - 1))
          - when: given(M) and not given(P)
            solve: sigma_t = 4*M/(pi*d^2*R_i)*(2*d/(sqrt(R_i + d) - sqrt(R_i))^2 - 1)
          - when: given(x)
            solve: sigma_t = 4*P/(pi*d^2)*(1 + (x + d/2)/R_i*(2*d/(sqrt(R_i + d) - sqrt(R_i))^2 - 1))
          - when: not given(M) and not given(x)
            solve: sigma_t = 4*P/(pi*d^2)*(1 + (R_i + d/2)/R_i*(2*d/(sqrt(R_i + d) - sqrt(R_i))^2 - 1))
      - {adopt: d, standard: bars}
      - box: [d]

  # e is a small difference of large values, so all that leads to it carries seven figures.
  - unless_asked: true
    then:
      - title: Area and centroidal axis
      - choose: section
        cases:
          rectangle:
            - {let: A = b*h, precision: 7}
            - {let: R_o = R_i + h, precision: 7}
            - {let: R = R_i + h/2, precision: 7}
            - {title: Neutral axis, let: R_n = h/ln(R_o/R_i), precision: 7}
          circle:
            - {let: A = (pi/4)*d^2}
            - {let: R_i = R_over_d*d - d/2, precision: 7}
            - {let: R_o = R_i + d, precision: 7}
            - {let: R = R_i + d/2, precision: 7}
            - {title: Neutral axis, let: R_n = (sqrt(R_i) + sqrt(R_o))^2/4, precision: 7}
          trapezium:
            - {let: A = (b_i + b_o)*h/2, precision: 7}
            - {let: R_o = R_i + h, precision: 7}
            - {let: R = R_i + h*(b_i + 2*b_o)/(3*(b_i + b_o)), precision: 7}
            - {title: Neutral axis, let: R_n = A/((b_i*R_o - b_o*R_i)/h*ln(R_o/R_i) - (b_i - b_o)), precision: 7}
          strips:
            - {include: curved-strips}
      - {let: e = R - R_n, precision: 5}
      - when: e < R/100000
        about: section
        refuse: the beam is so slightly curved that its neutral axis hardly shifts. Use `stress.eccentric`.

  - when: not given(M)
    unless_asked: true
    then:
      - when: given(P)
        then: [{title: Bending moment}]
        else: [{title: Safe load}]
      - {when: given(x), let: L = x + R - R_i, precision: 5}
      - {when: not given(x), note: "The load passes through the centre of curvature, so its moment arm is `R`."}
      - when: not given(P)
        then:
          - note: The sum of the direct and bending stresses at the inner fibre is equated to the permissible stress.
          - {when: given(x), solve: sigma_t = P/A + P*L*(R_n - R_i)/(A*e*R_i), meaning: Safe load}
          - {when: not given(x), solve: sigma_t = P/A + P*R*(R_n - R_i)/(A*e*R_i), meaning: Safe load}
          - when: setting(revise) and known(sigma_c)
            then:
              - when: given(x) and P*L*(R_o - R_n)/(A*e*R_o) - P/A > sigma_c
                note: This load would overstress the outer fibre in compression, so that fibre governs.
                solve: sigma_c = P*L*(R_o - R_n)/(A*e*R_o) - P/A
                for: P
                again: true
              - when: not given(x) and P*R*(R_o - R_n)/(A*e*R_o) - P/A > sigma_c
                note: This load would overstress the outer fibre in compression, so that fibre governs.
                solve: sigma_c = P*R*(R_o - R_n)/(A*e*R_o) - P/A
                for: P
                again: true
          - box: [P]
      - {when: given(P) and given(x), let: M = P*L, unit: N*mm}
      - {when: given(P) and not given(x), let: M = P*R, unit: N*mm}

  - unless_asked: true
    then:
      - title: Stresses at the inner and outer fibres
      - {when: not known(M) and given(x), let: M = P*L, unit: N*mm}
      - {when: not known(M), let: M = P*R, unit: N*mm}
      - when: known(P)
        then:
          - {let: sigma_0 = P/A, sense: [tensile, compressive]}
          - {let: sigma_i = sigma_0 + M*(R_n - R_i)/(A*e*R_i), sense: [tensile, compressive]}
          - {let: sigma_o = sigma_0 - M*(R_o - R_n)/(A*e*R_o), sense: [tensile, compressive]}
        else:
          - {let: sigma_i = M*(R_n - R_i)/(A*e*R_i), sense: [tensile, compressive]}
          - {let: sigma_o = M*(R_n - R_o)/(A*e*R_o), sense: [tensile, compressive]}
      - {when: known(sigma_t) and sigma_i > 0 MPa, check: sigma_i <= sigma_t}
      - {when: known(sigma_t) and sigma_o > 0 MPa, check: sigma_o <= sigma_t}
      - {when: known(sigma_c) and sigma_i < 0 MPa, check: abs(sigma_i) <= sigma_c}
      - {when: known(sigma_c) and sigma_o < 0 MPa, check: abs(sigma_o) <= sigma_c}
  - when: given(P) or given(M)
    then:
      - when: section != circle or given(d)
        then:
          - when: not known(sigma_t)
            then:
              - when: sigma_i + sigma_o < 0 MPa
                unless_asked: true
                let: sigma_c_max = abs(min(sigma_i, sigma_o))
              - {include: factor-of-safety, of: [sigma_i, sigma_o, sigma_c_max]}
          - box: [sigma_i, sigma_o]
          - {when: not given(fos), box: [fos]}
  - figure: curved-beam
results:
  k_i: Ratio of inner radius to diameter
  k_o: Ratio of outer radius to diameter
  k_n: Ratio of neutral radius to diameter
  k_e: Ratio of shift to diameter
  A: Area of the section
  R_o: Outer radius
  R: Radius of the centroidal axis
  R_n: Radius of the neutral axis
  e: Shift of the neutral axis
  L: Arm of the load
  sigma_0: Direct stress
  sigma_i: Stress at the inner fibre
  sigma_o: Stress at the outer fibre
  sigma_c_max: Maximum compressive stress
symbols: {sigma_0: sigma_d}  # Subscripts 0 and o look alike.
weights: {sigma_t: 0.5, k_i: 0.5, k_n: 1.5, k_e: 0.5, d: 3, A: 0.5, R: 1, R_n: 2, e: 0.5, L: 0.5, M: 1, P: 3, sigma_0: 0.5,
          sigma_i: 1.5, sigma_o: 1.5, fos: 1}
formulas:
  - name: Winkler-Bach stress, with the direct stress
    text: sigma = P/A + M*(R_n - r)/(A*e*r); e = R - R_n
    symbols: {sigma: Stress in a fibre, r: Radius of the fibre}
  - {name: Neutral axis of a rectangle, text: R_n = h/ln(R_o/R_i)}
  - {name: Neutral axis of a circle, text: R_n = (sqrt(R_i) + sqrt(R_o))^2/4}
  - {name: Neutral axis of a trapezium, text: R_n = A/((b_i*R_o - b_o*R_i)/h*ln(R_o/R_i) - (b_i - b_o))}
  - {name: Centroid of a trapezium, text: R = R_i + h*(b_i + 2*b_o)/(3*(b_i + b_o))}
  - {name: "Neutral axis of a T, I or box", text: '$R_n = A / \sum b \ln(r_o/r_i)$', where: each rectangle between its own radii}
example: {section: trapezium, P: 50 kN, R_i: 60 mm, h: 120 mm, b_i: 80 mm, b_o: 40 mm, x: 80 mm}
expect: {sigma_i: 71.64 MPa, sigma_o: -31.59 MPa}
