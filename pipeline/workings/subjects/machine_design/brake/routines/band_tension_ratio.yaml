# The ratio of the tensions in a slipping band, which is plain or lined with blocks.
method: band-tension-ratio
steps:
  - when: not given(tension_ratio)
    title: Ratio of tensions
    then:
      - when: not given(mu)
        refuse: the coefficient of friction `mu` is missing.
      - when: given(blocks) or given(arc)
        then:
          - when: not given(blocks) or not given(arc)
            refuse: a band lined with blocks needs both their number, `blocks`, and the angle of each, `arc`.
          - when: blocks*arc > 360 deg
            refuse: the blocks would overlap. Reduce `blocks` or `arc`, so that together they cover at most 360°.
            about: arc
          - note: The tension rises in the same ratio across each block. For the whole band, `tension_ratio = T_1/T_2`.
            let: tension_ratio = ((1 + mu*tan(arc/2))/(1 - mu*tan(arc/2)))^blocks
            precision: 5
        else:
          - when: not given(theta)
            refuse: the angle of lap is missing. Give `theta`, or `blocks` and `arc`.
          - note: The band slips on the drum, so `T_1/T_2 = exp(mu*theta)`.
            let: tension_ratio = exp(mu*theta)
            precision: 5
