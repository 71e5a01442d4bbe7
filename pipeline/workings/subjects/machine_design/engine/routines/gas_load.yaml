# The maximum gas load `P` on the piston, where it is not given and can be found.
method: gas-load
inputs:
  D: {meaning: Cylinder bore, unit: mm, optional: true}
  pressure: {meaning: Maximum gas pressure, symbol: p, unit: MPa, optional: true}
  P: {meaning: Maximum gas load, unit: N, optional: true, help: In place of `pressure`.}
range: positive
steps:
  - {when: given(P) and given(pressure), about: P, refuse: "`P` follows from `D` and `pressure`. Give `P` or `pressure`."}
  - {when: given(pressure) and not given(D), about: pressure, refuse: "the gas load needs the bore too. Give `D`."}
  - when: given(pressure)
    unless_asked: true
    then: [{title: Maximum gas load, let: P = (pi/4)*D^2*pressure}]
