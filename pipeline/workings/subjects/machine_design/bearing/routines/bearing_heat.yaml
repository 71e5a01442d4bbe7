# The heat that a journal bearing gives to the air, where the data for it are given.
method: bearing-heat
inputs:
  t_oil: {meaning: Oil temperature, symbol: t_o, unit: degC, range: above -273, optional: true}
  t_air: {meaning: Air temperature, symbol: t_a, unit: degC, range: above -273, optional: true}
  C_h: {meaning: Heat dissipation coefficient, unit: W/(m^2*K), optional: true, help: On the projected area.}
  H_d: {meaning: Heat dissipated, unit: W, optional: true, help: "Or give `C_h`, `t_oil` and `t_air`."}
range: positive
steps:
  - when: given(C_h) and not known(H_d)
    then:
      - when: not given(t_oil) or not given(t_air)
        refuse: the heat dissipated needs both `t_oil` and `t_air`. Add them, or give `H_d`.
        about: C_h
      - when: t_oil <= t_air
        refuse: the oil must be hotter than the air, or no heat is dissipated. Check `t_oil` and `t_air`.
        about: t_oil
      - title: Heat dissipated
        note: The surface of the bearing is taken to be midway between the temperatures of the oil and the air.
        let: H_d = C_h*l*d*(t_oil - t_air)/2
        unit: W
  - box: [H_d]
