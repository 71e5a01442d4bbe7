# Refuses a column whose data are missing or at odds.
method: column-guards
steps:
  - {when: not given(l) and not given(L_e), refuse: "the length is missing. Give `l`, or the equivalent length `L_e`."}
  - {when: method != rankine and not given(E), refuse: "this formula needs the modulus of elasticity. Give `E`."}
  - when: method = rankine and not given(inverse_a)
    about: method
    refuse: "Rankine's formula needs its constant. Give `inverse_a`: 7500 for mild steel, or 1600 for cast iron."
  - when: given(inverse_a) and inverse_a <= 1
    about: inverse_a
    refuse: "`inverse_a` is the reciprocal of Rankine's constant. For a constant of 1/7500, write `inverse_a: 7500`."
  - when: given(inverse_a) and not given(method)
    about: inverse_a
    refuse: "`inverse_a` is for Rankine's formula. Add `method: rankine`, or take it out."
  - {when: given(e) and method != rankine, about: e, refuse: "an eccentric load needs `method: rankine`."}
  - {when: given(d_i) and given(bore_ratio), about: d_i, refuse: "give either `d_i` or `bore_ratio`, but not both."}
  - {when: given(d_i) and given(d) and d_i >= d, about: d_i, refuse: "`d_i` must be less than `d`."}
  - when: given(b) or given(h) or given(t) or given(b_over_t) or given(h_over_t) or given(A) or given(I)
    then:
      - when: given(d) or given(d_i) or given(bore_ratio) or given(section) and section = round
        refuse: the section is given twice. Give `d`; or `b` and `h`; or an I-section; or `A` and `I`.
      - {when: given(e), about: e, refuse: an eccentric load is worked only for a round column.}
    else:
      - {when: given(section) and section = rectangle, about: section, refuse: a rectangle needs `b` and `h`.}
  - when: given(A) or given(I)
    then:
      - when: given(b) or given(h) or given(t) or given(b_over_t) or given(h_over_t)
        refuse: the section is given twice. Give its sizes, or `A` and `I`.
      - {when: not given(A) or not given(I), refuse: "`A` and `I` go together. Give both."}
    else:
      - when: given(t) or given(b_over_t) or given(h_over_t) or given(section) and section = I
        then:
          - when: given(section) and section = rectangle
            about: section
            refuse: "`t` and its ratios are for `section: I`. A rectangle has `b` and `h`."
          - when: given(b) and given(b_over_t) or given(h) and given(h_over_t)
            refuse: the section is given twice. Give `b` and `h`, or their ratios to `t`.
          - when: not given(b) and not given(b_over_t) or not given(h) and not given(h_over_t)
            refuse: an I-section needs `b_over_t` and `h_over_t`, or `b` and `h`.
          - when: not given(t) and given(b) or not given(t) and given(h)
            refuse: the thickness is missing. Give `t`; or to find it, `b_over_t` and `h_over_t` in place of `b` and `h`.
        else:
          - {when: given(b) and not given(h) or given(h) and not given(b), refuse: a rectangle needs `b` and `h`.}
