# Friction by McKee's equation, and the heat balance, of a journal bearing whose size is known.
method: mckee-friction
inputs:
  k: {meaning: End leakage factor, default: 0.002, range: at least 0, fixed: true, help: The last term of McKee's equation.}
  c_p: {meaning: Specific heat of oil, unit: J/(kg*K), default: 1900}
  rise: {meaning: Temperature rise of oil, symbol: $\Delta t$, unit: K, default: 10, help: Of the cooling oil. Raimondi and Boyd's method finds it.}
range: positive
results:
  ZN_p: Bearing characteristic number
  H_cooling: Artificial cooling required
  m_oil: Mass flow of cooling oil
symbols: {ZN_p: $(ZN/p)$, H_cooling: H_c, m_oil: m}
steps:
  - when: given(epsilon) or given(h_0)
    refuse: "McKee's equation says nothing of the film. Add `method: raimondi`, or leave out `epsilon` and `h_0`."
  - when: not given(W)
    then:
      - {when: not given(p_b), refuse: "the load is missing. Give `W`, or `p_b` to find it from."}
      - {title: Load, let: W = p_b*l*d}
      - let: p = p_b
      - box: [W]
  - when: not given(speed) or not given(Z) and not given(mu)
    include: bearing-heat

  - when: known(H_d) and not given(speed)
    then:
      - when: not given(Z) and not given(mu)
        refuse: the heat balance finds only one of `Z` and `speed`. Give the other.
      - when: given(mu)
        then:
          - title: Maximum speed
            note: With no artificial cooling, the heat generated equals the heat dissipated.
            solve: H_d = mu*W*pi*d*speed/60
            unit: rpm
        else:
          - {title: Clearance, when: not given(c), let: c = c_over_d*d}
          - title: Maximum speed
            note: With no artificial cooling, the heat generated `mu*W*v` equals the heat dissipated. Substitute McKee's equation for `mu`.
            solve: H_d = (33/10^8*(Z*speed/p)*(d/c) + k)*W*(pi*d*speed/60000)
            empirical: {H_d: W, Z: Pa*s, p: N/mm^2, d: mm, c: mm, W: N}
            unit: rpm
      - box: [speed]

  - when: known(speed) and known(H_d) and not given(Z) and not given(mu)
    then:
      - {title: Permissible coefficient of friction, let: v = pi*d*speed/60, unit: m/s}
      - {note: "With no artificial cooling, the heat generated equals the heat dissipated.", let: H_g = H_d, unit: W}
      - solve: H_g = mu*W*v
      - when: mu <= k
        refuse: the bearing makes more heat than it dissipates with any oil, however thin. Lower the load or the speed, or cool it.
      - {title: Clearance, when: not given(c), let: c = c_over_d*d}
      - title: Viscosity, by McKee's equation
        solve: mu = 33/10^8*ZN_p*(d/c) + k
      - solve: ZN_p = Z*speed/p
        empirical: {speed: rpm, p: N/mm^2}
        unit: Pa*s
      - box: [mu, Z]

  - when: known(speed) and given(Z) and not given(mu)
    unless_asked: true
    then:
      - title: Coefficient of friction, by McKee's equation
        let: ZN_p = Z*speed/p
        empirical: {Z: Pa*s, speed: rpm, p: N/mm^2}
        unit: ""
      - {when: not known(c), let: c = c_over_d*d}
      - let: mu = 33/10^8*ZN_p*(d/c) + k
  - when: known(speed) and known(mu) and not known(H_g)
    unless_asked: true
    then:
      - {title: Heat generated, let: v = pi*d*speed/60, unit: m/s}
      - {let: H_g = mu*W*v, unit: W}

  - when: given(speed) and given(Z) or given(speed) and given(mu)
    then:
      - box: [mu, H_g]
      - include: bearing-heat
      - when: known(H_d)
        title: Heat balance
        if: H_g > H_d
        verdict: [artificial cooling is required, no artificial cooling is required]
        then:
          - {let: H_cooling = H_g - H_d, unit: W}
          - {title: Flow of cooling oil, let: m_oil = H_cooling/(c_p*rise), unit: kg/s}
        else:
          - {let: H_cooling = 0, unit: W, empirical: {}}
  - box: [H_cooling, m_oil]
