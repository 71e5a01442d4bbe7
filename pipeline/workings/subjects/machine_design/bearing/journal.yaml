method: bearing.journal
title: Journal bearing
summary: >
  The journal is sized for the bearing pressure. By McKee's equation it finds the friction, the heat generated and any
  artificial cooling; a missing `Z` or `speed` is that at which the bearing just dissipates its heat. By Raimondi and Boyd's
  table, for l/d of 1, 1/2 or 1/4, it finds the film, the friction, the flow and the temperature rise. With `epsilon` or `h_0`
  it finds a missing `W`, `Z` or `speed`, or else, from `epsilon`, the clearance. A step whose data are absent is left out.
source: Khurmi and Gupta, chapter 26; Bhandari, chapter 16
question:
  - {when: given(W) and given(speed), say: "A full journal bearing carries a load of {{ W }} at {{ speed }}."}
  - {when: given(W) and not given(speed), say: "A full journal bearing carries a load of {{ W }}."}
  - {when: not given(W), say: "A full journal bearing runs at {{ speed }}."}
  - The journal is {{ d }} in diameter. The bearing is {{ l }} long. Its length is {{ l_over_d }} times its diameter.
  - The permissible bearing pressure is {{ p_b }}.
  - The diametral clearance is {{ c }}. The diametral clearance is {{ c_over_d }} of the diameter.
  - The viscosity of the oil at its working temperature is {{ Z }}.
  - The oil is at {{ t_oil }} and the air at {{ t_air }}. The heat dissipation coefficient is {{ C_h }}.
  - The bearing can dissipate {{ H_d }}.
  - The eccentricity ratio is to be {{ epsilon }}. The minimum film thickness is to be {{ h_0 }}.
  - {when: method = raimondi, say: Use Raimondi and Boyd's table.}
  - {when: method = mckee and given(Z) and not given(mu), say: Use McKee's equation.}
inputs:
  method: {meaning: Method, symbol: "", choices: {mckee: McKee's equation, raimondi: Raimondi and Boyd's table}, default: mckee, quiet: true}
  W: {meaning: Load, unit: N, optional: true}
  speed: {meaning: Speed, symbol: N, unit: rpm, optional: true}
  Z: {meaning: Viscosity, unit: Pa*s, optional: true, help: "Absolute, at the working temperature."}
  d: {meaning: Journal diameter, unit: mm, optional: true, help: "Found from `p_b`, unless given."}
  l: {meaning: Bearing length, unit: mm, optional: true, inherited: false, help: "From `l_over_d`; or, with `d` and no ratio, from `p_b`."}
  l_over_d: {meaning: Length to diameter ratio, symbol: $(l/d)$, default: 1}
  p_b: {meaning: Permissible bearing pressure, unit: MPa, optional: true}
  c: {meaning: Diametral clearance, unit: mm, optional: true, inherited: false, help: Twice the radial clearance.}
  c_over_d: {meaning: Clearance ratio, symbol: $(c/d)$, default: 0.001, range: "above 0, below 0.1"}
  mu: {meaning: Coefficient of friction, range: "above 0, below 1", optional: true, inherited: false, help: "Found, unless given."}
range: positive
results:
  p: Bearing pressure
  v: Rubbing velocity
  H_g: Heat generated
steps:
  - when: given(c) and given(c_over_d)
    refuse: the clearance is given twice. Keep `c` or `c_over_d`.
    about: c_over_d
  - when: given(l) and given(d) and given(l_over_d)
    refuse: "`l`, `d` and `l_over_d` are all given. Leave one out."
    about: l_over_d
  - include: round-to

  - when: not given(d)
    then:
      - when: given(l) and given(l_over_d)
        then:
          - {title: Diameter of the journal, let: d = l/l_over_d}
        else:
          - when: not given(W) or not given(p_b)
            refuse: the journal's diameter is missing. Give `d`, or `W` and `p_b` to find it from.
          - {title: Diameter of the journal, when: given(l), solve: W = p_b*l*d}
          - title: Size of the bearing
            when: not given(l)
            note: The load is carried on the projected area, so `W = p_b*l*d`.
            let: d = sqrt(W/(p_b*l_over_d))
      - {adopt: d, standard: bars}
  - when: not given(l)
    then:
      - when: given(d) and given(W) and given(p_b) and not given(l_over_d)
        then:
          - {title: Length of the bearing, solve: W = p_b*l*d}
        else:
          - {when: given(d), title: Length of the bearing, let: l = l_over_d*d}
          - {when: not given(d), let: l = l_over_d*d}
      - adopt: l
  - when: given(c) and c >= d/10
    refuse: the clearance is far too large for this journal. It is usually about a thousandth of the diameter.
    about: c

  - when: given(W)
    then:
      - {title: Bearing pressure, let: p = W/(l*d)}
      - {when: given(p_b), check: p <= p_b}
  - choose: method
    cases:
      mckee: [include: mckee-friction]
      raimondi: [include: raimondi-film]
  - box: [W]
  - {when: not known(H_g), box: [p]}
  - figure: journal-bearing
weights: {d: 1.5, l: 0.5, p: 1, W: 1, ZN_p: 1, mu: 1.5, v: 0.5, H_g: 1, H_d: 1, H_cooling: 0.5, m_oil: 1, Z: 1.5, speed: 2,
          S: 1, epsilon: 0.5, CFV: 0.5, FV: 0.5, c: 0.5, h_0: 1, Q: 1, rise: 1, "check:*": 0.5, "figure:sommerfeld-chart": 0}
also_accept:
  l: {when: not given(l_over_d), say: "The length for another ratio `l/d` within a data book's range for this machine"}
formulas:
  - {name: Bearing pressure, text: p = W/(l*d)}
  - {name: McKee's equation, text: mu = 33/10^8*(Z*speed/p)*(d/c) + 0.002, where: "Z in Pa·s, N in rpm and p in N/mm²"}
  - {name: Heat generated, text: H_g = mu*W*v; v = pi*d*speed/60}
  - {name: Heat dissipated, text: H_d = C_h*l*d*(t_oil - t_air)/2}
  - {name: Artificial cooling, text: H_g - H_d = m_oil*c_p*rise}
  - {name: Sommerfeld number, text: S = (d/c)^2*(Z*n_s/p), where: in consistent units}
  - {name: Minimum film thickness, text: h_0 = (1 - epsilon)*c/2}
  - {name: Friction and flow from Raimondi and Boyd's table, text: mu = CFV*(c/d); Q = FV*d*c*n_s*l/4}
  - {name: Temperature rise of the oil, text: rise = 8.3*p*CFV/FV, where: "p in N/mm², and the rise in K"}
example: {W: 12 kN, speed: 900 rpm, d: 80 mm, l: 120 mm, Z: 20 cP, t_oil: 65 degC, t_air: 30 degC, C_h: 1200 W/(m^2*K)}
expect: {mu: 0.006752, H_g: 305.5 W, H_d: 201.6 W}
