# The film, friction, flow and temperature rise of a journal bearing whose size is known, from Raimondi and Boyd's table.
method: raimondi-film
inputs:
  epsilon: {meaning: Eccentricity ratio, range: "above 0, below 1", optional: true, inherited: false}
  h_0: {meaning: Minimum film thickness, unit: mm, optional: true, inherited: false}
range: positive
results:
  n_s: Speed in revolutions per second
  S: Dimensionless Sommerfeld number
  CFV: Coefficient of friction variable
  FV: Flow variable
  Q: Oil flow
steps:
  - when: given(rise)
    refuse: "Raimondi and Boyd's method finds the temperature rise. Leave out `rise`, or use `method: mckee` to find the flow of cooling oil."
    about: rise
  - when: given(epsilon) and given(h_0)
    refuse: "`epsilon` and `h_0` each fix the film. Keep one of them."
    about: h_0
  - when: not given(W) and not given(Z) or not given(W) and not given(speed) or not given(Z) and not given(speed)
    refuse: only one of `W`, `Z` and `speed` can be found. Give the others.
  - when: given(W) and given(Z) and given(speed)
    then:
      - when: given(h_0)
        refuse: "`W`, `Z`, `speed` and the clearance fix the film. Leave out one of the first three, or `h_0`; or give `epsilon` in its place to find the clearance."
        about: h_0
      - when: given(epsilon) and given(c) or given(epsilon) and given(c_over_d)
        refuse: "`W`, `Z`, `speed`, the clearance and `epsilon` are all given, so nothing is left to find. Leave one out."
        about: epsilon
    else:
      - when: not given(epsilon) and not given(h_0)
        refuse: the Sommerfeld number needs `W`, `Z` and `speed`. Give all three, or give `epsilon` or `h_0` to find the third.

  - when: not given(epsilon) and not given(h_0)
    then:
      - {title: Sommerfeld number, let: n_s = speed/60, unit: r/s}
      - let: c = c_over_d*d
      - note: "`S = (d/c)^2*(Z*n_s/p)`, where `d/c` is the same as the radius over the radial clearance."
        let: S = d^2*Z*n_s/(c^2*p)
      - include: raimondi-reading
    else:
      - when: given(h_0)
        then:
          - {title: Eccentricity ratio, when: not given(c), let: c = c_over_d*d}
          - when: h_0 >= c/2
            refuse: the minimum film must be thinner than the radial clearance, which is half of `c` = {{ c }}.
            about: h_0
          - {title: Eccentricity ratio, when: given(c), solve: h_0 = (1 - epsilon)*c/2}
          - {when: not given(c), solve: h_0 = (1 - epsilon)*c/2}
      - include: raimondi-reading
      - when: given(W) and given(Z) and given(speed)
        then:
          - {title: Clearance, let: n_s = speed/60, unit: r/s}
          - {note: "From `S = (d/c)^2*(Z*n_s/p)`,", let: c = d*sqrt(Z*n_s/(S*p))}
          - box: [c]
      - {title: Clearance, when: not known(c), let: c = c_over_d*d}
      - when: not given(Z)
        then:
          - {title: Viscosity, let: n_s = speed/60, unit: r/s}
          - {note: "From `S = (d/c)^2*(Z*n_s/p)`,", let: Z = (c/d)^2*(S*p/n_s), unit: Pa*s}
      - when: not given(W)
        then:
          - {title: Load, let: n_s = speed/60, unit: r/s}
          - {note: "From `S = (d/c)^2*(Z*n_s/p)`,", let: p = d^2*Z*n_s/(c^2*S)}
          - {when: given(p_b), check: p <= p_b}
          - let: W = p*l*d
      - when: not given(speed)
        then:
          - {title: Speed, note: "From `S = (d/c)^2*(Z*n_s/p)`,", let: n_s = (c/d)^2*(S*p/Z), unit: r/s}
          - {let: speed = 60*n_s, unit: rpm}
      - box: [W, Z, speed]

  - {title: Minimum film thickness, when: not given(h_0), let: h_0 = (1 - epsilon)*c/2}
  - when: known(CFV)
    unless_asked: true
    then:
      - {title: Friction and heat generated, let: mu = CFV*(c/d)}
      - {let: v = pi*d*speed/60, unit: m/s}
      - {let: H_g = mu*W*v, unit: W}
  - {title: Oil flow, let: Q = FV*d*c*n_s*l/4, unit: mm^3/s, unless_asked: true}
  - title: Temperature rise
    note: The oil is taken to carry away all the heat.
    let: rise = 8.3*p*CFV/FV
    empirical: {p: N/mm^2}
    unit: K
    unless_asked: true
  - box: [h_0, mu, H_g, Q, rise]
also_accept:
  epsilon: &chart A close reading of Raimondi and Boyd's chart, with the values that follow
  S: {when: given(epsilon) or given(h_0), say: *chart}
  CFV: *chart
  FV: *chart
