# The friction radius `R_f` and area `A` of a round pad, and its radius if that is left out.
method: round-pad
steps:
  - when: not given(e) and not given(R_over_e)
    refuse: a round pad needs its distance from the axis. Give `e`, or `R_over_e`.
  - when: given(R) and given(e) and given(R_over_e)
    refuse: '`R`, `e` and `R_over_e` are all given. Leave out one of them.'
    about: R_over_e
  - {when: given(e) and given(R_over_e), title: Radius of the pad, let: R = R_over_e*e}
  - when: known(R)
    then:
      - when: known(T) and given(p)
        refuse: the torque, `p` and the size of the pad are all given. Leave out the one that is to be found.
        about: p
    else:
      - when: not known(T) or not given(p)
        refuse: the pad's radius `R` is missing. Give it, or else both the torque and `p`, which find it.
      - title: Radius of the pad
      - when: given(R_over_e)
        then:
          - {look-up: round-pads, interpolate: {R_over_e: R_over_e}, take: {delta: delta}}
          - note: Put `P = p*pi*R^2` and `R_f = delta*R/R_over_e` in `T = pads*mu*P*R_f`.
            solve: T = pads*mu*p*pi*R^3*delta/R_over_e
        else:
          - note: The friction radius `delta*e` depends on the radius of the pad. For a trial, take it as `e`.
            solve: T = pads*mu*p*pi*R_1^2*e
          - when: R_1 > 0.5*e
            refuse: the pad would need a radius of over half of `e`, where the table ends. Increase `e`, `p` or `pads`.
            about: e
          - {look-up: round-pads, interpolate: {R_over_e: R_1/e}, take: {delta_1: delta}}
          - solve: T = pads*mu*p*pi*R^2*delta_1*e
      - adopt: R
  - title: Friction radius
  - let: e = R/R_over_e
  - when: not given(R_over_e)
    then:
      - when: R > 0.5*e
        refuse: the pad's radius `R` is over half of `e`, where the table ends. Increase `e`.
        about: e
      - let: R_over_e = R/e
  - when: ceil(pads/2)*asin(R_over_e) > 180 deg
    refuse: pads of radius {{ R }} would overlap, since half of them lie on each face of the disc. Use fewer pads, or set them further out.
    about: pads
  - {when: not known(delta), look-up: round-pads, interpolate: {R_over_e: R_over_e}, take: {delta: delta}}
  - let: R_f = delta*e
  - title: Area of each pad
    unless_asked: true
    let: A = pi*R^2
also_accept:
  delta: The value from the nearest row of the table, with the values that follow
