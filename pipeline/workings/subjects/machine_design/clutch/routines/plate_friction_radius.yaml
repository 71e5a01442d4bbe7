# The radius at which the friction of a ring, of diameters `D` and `d`, may be taken to act.
method: plate-friction-radius
steps:
  - title: Friction radius
  - {when: theory = wear, note: 'For uniform wear,', let: R_f = (D + d)/4}
  - {when: theory = pressure, note: 'For uniform pressure,', let: R_f = (D^3 - d^3)/(3*(D^2 - d^2))}
