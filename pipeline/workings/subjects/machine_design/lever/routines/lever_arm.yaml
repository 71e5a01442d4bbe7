# The rectangular section of a lever's arm, for the bending moment `M` found above.
method: lever-arm
inputs:
  h_over_t: {meaning: Ratio of depth to thickness, default: 3, fixed: true}
  t: {meaning: Arm thickness, unit: mm, optional: true, inherited: false, help: "Found, unless given."}
  h: {meaning: Arm depth, unit: mm, optional: true, inherited: false, help: "Found, unless given."}
range: positive
results:
  sigma_b_arm: Bending stress in arm
steps:
  - when: not given(t)
    then:
      - when: not known(sigma_b)
        refuse: the arm needs a permissible bending stress. Give `sigma_b` or `sigma_t`, or `fos` with `S_yt`.
      - when: given(h)
        then:
          - solve: M = sigma_b*t*h^2/6
        else:
          - note: Put `h = h_over_t*t` in `M = sigma_b*t*h^2/6`.
            let: t = cbrt(6*M/(h_over_t^2*sigma_b))
      - adopt: t
  - let: h = h_over_t*t
  - adopt: h
  - when: given(t)
    then:
      - let: sigma_b_arm = 6*M/(t*h^2)
      - {when: known(sigma_b), check: sigma_b_arm <= sigma_b}
      - box: [sigma_b_arm]
also_accept:
  t: {when: not given(h) and not given(h_over_t), say: 'The section for a depth of 2 to 5 times the thickness'}
