# The diameter of a round column, or the thickness of an I-section, whose crippling load is `fos` times `P`.
method: column-size
results:
  I_min: Moment of inertia required
  C_A: Coefficient of area
  C_I: Coefficient of moment of inertia
  C_xx: Coefficient about XX
  C_yy: Coefficient about YY
  slenderness_trial: Slenderness ratio of the trial size
steps:
  - when: not given(P) or not given(fos)
    refuse: the size is missing. Give the section; or to find it, `P` and `fos`.
  - {title: Design load, note: The crippling load must be at least this., let: P_d = fos*P}
  - when: given(b_over_t)
    then:
      - title: Section in terms of the thickness
        note: With `b = b_over_t*t` and `h = h_over_t*t`, let `A = C_A*t^2` and `I = C_I*t^4`.
      - {let: C_A = 2*b_over_t + (h_over_t - 2)}
      - {let: C_xx = (b_over_t*h_over_t^3 - (b_over_t - 1)*(h_over_t - 2)^3)/12}
      - {let: C_yy = (2*b_over_t^3 + (h_over_t - 2))/12}
      - {when: axis = weak, note: The column buckles about its weaker axis., let: "C_I = min(C_xx, C_yy)"}
      - {when: axis = strong, note: The column can buckle only about its stronger axis., let: "C_I = max(C_xx, C_yy)"}

  - when: method = rankine
    then:
      - title: Size by Rankine's formula
        note: The crippling load is `S_yc*A/(1 + L_e^2/(inverse_a*k^2))`, where `k^2 = I/A`.
      - {when: given(e), note: "The eccentricity divides it by `1 + e*d/(2*k^2)`."}
      - {when: given(b_over_t), solve: P_d = S_yc*C_A*t^2/(1 + C_A*L_e^2/(inverse_a*C_I*t^2))}
      - when: given(d_i)
        then:
          - note: For a hollow circle, `k^2 = (d^2 + d_i^2)/16`.
          - when: given(e)
            then:
              - solve: P_d = S_yc*(pi/4)*(d^2 - d_i^2)/((1 + 16*L_e^2/(inverse_a*(d^2 + d_i^2)))*(1 + 8*e*d/(d^2 + d_i^2)))
            else:
              - solve: P_d = S_yc*(pi/4)*(d^2 - d_i^2)/(1 + 16*L_e^2/(inverse_a*(d^2 + d_i^2)))
      - when: bore_ratio > 0
        then:
          - {note: "With `d_i = bore_ratio*d`, let `A = C_A*d^2` and `I = C_I*d^4`.", let: C_A = (pi/4)*(1 - bore_ratio^2)}
          - {let: C_I = (pi/64)*(1 - bore_ratio^4)}
          - when: given(e)
            then: [{solve: P_d = S_yc*C_A*d^2/((1 + C_A*L_e^2/(inverse_a*C_I*d^2))*(1 + C_A*e/(2*C_I*d)))}]
            else: [{solve: P_d = S_yc*C_A*d^2/(1 + C_A*L_e^2/(inverse_a*C_I*d^2))}]
      - when: not known(t) and not known(d)
        then:
          - note: For a solid circle, `k = d/4`.
          - when: given(e)
            then: [{solve: P_d = S_yc*(pi/4)*d^2/((1 + 16*L_e^2/(inverse_a*d^2))*(1 + 8*e/d))}]
            else: [{solve: P_d = S_yc*(pi/4)*d^2/(1 + 16*L_e^2/(inverse_a*d^2))}]
    else:
      - title: Size by Euler's formula
      - {when: method = johnson, note: The column is first taken to be long.}
      - {solve: P_d = pi^2*E*I_min/L_e^2, unit: mm^4}
      - {when: given(b_over_t), solve: I_min = C_I*t^4}
      - {when: given(d_i), solve: I_min = (pi/64)*(d^4 - d_i^4)}
      - {when: bore_ratio > 0, solve: I_min = (pi/64)*(1 - bore_ratio^4)*d^4}
      - {when: not known(t) and not known(d), solve: I_min = pi*d^4/64}

  - when: method = johnson
    then:
      - {when: known(t), let: slenderness_trial = L_e/(t*sqrt(C_I/C_A))}
      - {when: given(d_i), let: slenderness_trial = 4*L_e/sqrt(d^2 + d_i^2)}
      - {when: bore_ratio > 0, let: slenderness_trial = 4*L_e/(d*sqrt(1 + bore_ratio^2))}
      - {when: not known(slenderness_trial), let: slenderness_trial = 4*L_e/d}
      - if: slenderness_trial < slenderness_limit
        verdict: [a short column, a long column]
        then:
          - title: Size by Johnson's formula
            note: Euler's formula does not hold. The crippling load is `S_yc*A*(1 - S_yc*L_e^2/(4*pi^2*E*k^2))`.
          - when: known(t)
            solve: P_d = S_yc*C_A*(t^2 - S_yc*C_A*L_e^2/(4*pi^2*E*C_I))
            for: t
            again: true
          - when: given(d_i)
            solve: P_d = S_yc*(pi/4)*(d^2 - d_i^2)*(1 - 4*S_yc*L_e^2/(pi^2*E*(d^2 + d_i^2)))
            between: [d, 1000*d]
            for: d
            again: true
          - when: bore_ratio > 0
            solve: P_d = S_yc*(pi/4)*(1 - bore_ratio^2)*(d^2 - 4*S_yc*L_e^2/(pi^2*E*(1 + bore_ratio^2)))
            for: d
            again: true
          - when: known(d) and not given(d_i) and bore_ratio <= 0
            solve: P_d = S_yc*(pi/4)*(d^2 - 4*S_yc*L_e^2/(pi^2*E))
            for: d
            again: true

  - when: known(t)
    then: [{adopt: t}, {let: b = b_over_t*t}, {let: h = h_over_t*t}]
    else:
      - when: given(d_i) or bore_ratio > 0
        then: [{adopt: d}]
        else: [{adopt: d, standard: bars}]
  - {when: bore_ratio > 0, let: d_i = bore_ratio*d}
