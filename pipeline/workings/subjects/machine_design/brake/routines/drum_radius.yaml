# A brake drum is given by its radius or its diameter.
method: drum-radius
inputs:
  R: {meaning: Drum radius, unit: mm, optional: true}
  D: {meaning: Drum diameter, unit: mm, optional: true, help: In place of `R`.}
range: positive
steps:
  - when: given(R) and given(D)
    refuse: '`R` and `D` are both given. Keep one of them.'
    about: D
  - when: not given(R) and not given(D)
    refuse: the drum's size is missing. Give its radius `R` or its diameter `D`.
  - {when: given(D), title: Drum radius, let: R = D/2}
