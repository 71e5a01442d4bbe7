method: column.buckling
title: Buckling of a column
summary: >
  The crippling load follows from the slenderness ratio, by Euler's, Rankine's or Johnson's formula. It is the factor of
  safety times the load, which gives one of `P`, `fos` and the size (`d`, or `t` of an I-section).
source: Khurmi and Gupta, chapter 16; Bhandari, chapter 23
question:
  - A column is {{ l }} long.
  - {when: not given(L_e) and ends = hinged, say: Both its ends are hinged.}
  - {when: not given(L_e) and ends = fixed, say: Both its ends are fixed.}
  - {when: not given(L_e) and ends = fixed-hinged, say: It is fixed at one end and hinged at the other.}
  - {when: not given(L_e) and ends = fixed-free, say: It is fixed at one end and free at the other.}
  - The equivalent length of a column is {{ L_e }}.
  - {when: known(d) and known(d_i), say: "Its section is a hollow circle. The outside diameter is {{ d }}."}
  - {when: known(d) and not known(d_i), say: "Its section is a solid circle. The diameter is {{ d }}."}
  - The inside diameter is {{ d_i }}.
  - {when: bore_ratio > 0, say: "The inside diameter is {{ bore_ratio }} times the outside."}
  - {when: known(t) and given(section), say: "It has an {{ section }}."}
  - {when: known(t) and not given(section), say: It has an I-section.}
  - {when: known(t), say: "The web and flanges are equally thick. Their thickness is {{ t }}."}
  - The section is {{ b }} wide and {{ h }} deep.
  - The width is {{ b_over_t }} times the thickness, and the depth {{ h_over_t }} times.
  - {when: axis = strong, say: It can buckle only about its stronger axis.}
  - It carries a compressive load of {{ P }}. The load is {{ e }} off its axis.
  - {when: method = euler, say: Use Euler's formula.}
  - {when: method = rankine, say: "Use Rankine's formula, with a constant of 1/{{ inverse_a }}."}
  - {when: method = johnson, say: "Use Johnson's or Euler's formula, whichever applies."}
inputs:
  method:
    meaning: Formula
    choices: {euler: Euler's, rankine: Rankine's, johnson: Johnson's}
    default: euler
    quiet: true
    inherited: false
  section:
    meaning: Section
    choices: {round: circular, rectangle: rectangular, I: I-section}
    optional: true
    help: It follows from the sizes given, and is round if there are none.
  d: {meaning: Diameter, unit: mm, optional: true}
  d_i: {meaning: Inside diameter, unit: mm, optional: true}
  bore_ratio: {meaning: Ratio of inside to outside diameter, default: 0, quiet: true, fixed: true, range: "at least 0, below 1"}
  b: {meaning: Width, unit: mm, optional: true}
  h: {meaning: Depth, unit: mm, optional: true}
  t: {meaning: Thickness of web and flanges, unit: mm, optional: true}
  b_over_t: {meaning: Ratio of width to thickness, optional: true, fixed: true, range: above 1}
  h_over_t: {meaning: Ratio of depth to thickness, optional: true, fixed: true, range: above 2}
  A: {meaning: Area of the section, unit: mm^2, optional: true, inherited: false}
  I: {meaning: Moment of inertia, unit: mm^4, optional: true, inherited: false, help: About the axis of buckling.}
  axis: {meaning: Axis of buckling, choices: {weak: weaker axis, strong: stronger axis}, default: weak, quiet: true}
  l: {meaning: Length, unit: mm, optional: true}
  ends:
    meaning: Ends
    choices: {hinged: hinged, fixed: fixed, fixed-hinged: one fixed and one hinged, fixed-free: one fixed and one free}
    default: hinged
  L_e: {meaning: Equivalent length, unit: mm, optional: true, inherited: false, help: "In place of `l` and `ends`."}
  E: {meaning: Modulus of elasticity, unit: MPa, optional: true}
  S_yc: {meaning: Crushing strength, unit: MPa, optional: true, help: "The yield strength in compression; `S_yt`, unless given."}
  inverse_a: {meaning: Reciprocal of Rankine's constant, symbol: $1/a$, optional: true, fixed: true,
              help: "7500 for mild steel, 1600 for cast iron."}
  P: {meaning: Load, unit: N, optional: true}
  e: {meaning: Eccentricity, unit: mm, optional: true, inherited: false, help: "For a round column, by Rankine's formula."}
  fos: {meaning: Factor of safety, symbol: FoS, optional: true, range: at least 1}
range: positive
steps:
  - {include: column-guards}
  - {include: round-to}
  - {include: column-strength}
  - {when: method != euler and not known(S_yc), refuse: "this formula needs the strength. Give `S_yc` or `S_yt`."}
  - when: not given(L_e)
    then:
      - title: Equivalent length
      - choose: ends
        cases:
          hinged: [{note: "With both ends hinged,", let: L_e = l}]
          fixed: [{note: "With both ends fixed,", let: L_e = l/2}]
          fixed-hinged: [{note: "With one end fixed and the other hinged,", let: L_e = 0.707*l}]
          fixed-free: [{note: "With one end fixed and the other free,", let: L_e = 2*l}]
  - when: method != rankine and known(S_yc)
    title: Limit of Euler's formula
    let: slenderness_limit = sqrt(2*pi^2*E/S_yc)
  - when: not given(d) and not given(t) and not given(b) and not given(A)
    then: [{include: column-size}, {box: [d, d_i, t, b, h]}]

  - unless_asked: true
    then:
      - title: Properties of the section
      - when: known(d)
        then:
          - {when: bore_ratio > 0 and not known(d_i), let: d_i = bore_ratio*d}
          - when: known(d_i)
            then: [{let: A = (pi/4)*(d^2 - d_i^2)}, {let: I = (pi/64)*(d^4 - d_i^4)}]
            else: [{let: A = (pi/4)*d^2}, {let: I = pi*d^4/64}]
      - when: known(t)
        then:
          - {when: not known(b), let: b = b_over_t*t}
          - {when: not known(h), let: h = h_over_t*t}
          - {when: b <= t or h <= 2*t, about: t, refuse: "`t` leaves no I-section. It must be less than `b`, and than half of `h`."}
          - {let: A = 2*b*t + (h - 2*t)*t}
          - {let: I_xx = (b*h^3 - (b - t)*(h - 2*t)^3)/12}
          - {let: I_yy = (2*t*b^3 + (h - 2*t)*t^3)/12}
      - when: given(b) and not known(t)
        then: [{let: A = b*h}, {let: I_xx = b*h^3/12}, {let: I_yy = h*b^3/12}]
      - {when: known(I_xx) and axis = weak, note: The column buckles about its weaker axis., let: "I = min(I_xx, I_yy)"}
      - {when: known(I_xx) and axis = strong, note: The column can buckle only about its stronger axis., let: "I = max(I_xx, I_yy)"}
      - {title: Slenderness ratio, let: k = sqrt(I/A)}
      - {let: slenderness = L_e/k}
      - title: Crippling load
      - choose: method
        cases:
          euler:
            - when: known(slenderness_limit)
              check: slenderness >= slenderness_limit
              verdict: [a long column, a short column]
              caution: true
              if_not: Euler's formula overestimates the load of so short a column. Use Johnson's or Rankine's.
            - {note: "By Euler's formula,", let: P_cr = pi^2*E*A/slenderness^2}
          rankine:
            - when: given(e)
              then:
                - note: By Rankine's formula, with its factor for an eccentric load,
                  let: P_cr = S_yc*A/((1 + slenderness^2/inverse_a)*(1 + e*d/(2*k^2)))
              else:
                - {note: "By Rankine's formula,", let: P_cr = S_yc*A/(1 + slenderness^2/inverse_a)}
          johnson:
            - if: slenderness > slenderness_limit
              verdict: [a long column, a short column]
              then: [{note: "By Euler's formula,", let: P_cr = pi^2*E*A/slenderness^2}]
              else: [{note: "By Johnson's formula,", let: P_cr = S_yc*A*(1 - S_yc*slenderness^2/(4*pi^2*E))}]
      - {when: known(P_d), check: P_cr >= P_d}

  - when: not known(P_d)
    then:
      - box: [P_cr]
      - {when: given(fos) and not given(P), then: [{title: Safe load, let: P = P_cr/fos, meaning: Safe load}, {box: [P]}]}
      - when: given(P) and not given(fos)
        then:
          - {title: Factor of safety, let: fos = P_cr/P}
          - {when: fos < 1, check: fos >= 1, if_not: The column buckles under this load.}
          - box: [fos]
      - when: given(P) and given(fos)
        then: [{title: Design load, let: P_d = fos*P}, {check: P_cr >= P_d}]
  - figure: buckled-column
results:
  slenderness_limit: Limiting slenderness ratio
  P_d: Design load
  I_xx: Moment of inertia about XX
  I_yy: Moment of inertia about YY
  k: Radius of gyration
  slenderness: Slenderness ratio
  P_cr: Crippling load
symbols: {slenderness: $\lambda$, slenderness_limit: $\lambda_c$, slenderness_trial: $\lambda'$}
weights: {L_e: 1, slenderness_limit: 1, P_d: 1, I_min: 2, C_A: 0.5, C_I: 1, d: 3, t: 3, d_i: 0.5, A: 0.5, I_xx: 0.5, I_yy: 0.5,
          I: 0.5, k: 0.5, slenderness: 1, slenderness_trial: 1, P_cr: 2.5, P: 1, fos: 1}
also_accept:
  P_cr: {when: method = rankine and not given(inverse_a), say: "The load from another data book's Rankine constants for this material"}
formulas:
  - {name: Slenderness ratio, text: slenderness = L_e/k; k = sqrt(I/A)}
  - name: Equivalent length
    text: $L_e = l,\ l/2,\ 0.707\,l,\ 2l$
    where: for ends hinged, fixed, fixed and hinged, fixed and free
  - {name: Euler's formula, text: P_cr = pi^2*E*I/L_e^2, where: for long columns}
  - name: Rankine's formula
    text: P_cr = S_yc*A/(1 + a*slenderness^2)
    symbols: {a: "Rankine's constant: 1/7500 for mild steel, 1/1600 for cast iron"}
  - {name: Johnson's formula, text: P_cr = S_yc*A*(1 - S_yc*slenderness^2/(4*pi^2*E)), where: for short columns}
  - {name: Limit between short and long columns, text: slenderness_limit = sqrt(2*pi^2*E/S_yc)}
example: {b: 25 mm, h: 50 mm, l: 1.4 m, ends: fixed-hinged, E: 200 GPa, P: 40 kN}
expect: {slenderness: 137.15, P_cr: 131173 N, fos: 3.2793}
