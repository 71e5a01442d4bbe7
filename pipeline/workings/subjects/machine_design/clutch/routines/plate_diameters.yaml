# Those diameters of a plate clutch that are left out, for the torque `T` at the pressure `p_max`.
method: plate-diameters
steps:
  - when: not known(D) and not known(d)
    title: Diameters of the lining
    then:
      - when: theory = wear
        note: Put `D = D_over_d*d` in `T = (pi/8)*pairs*mu*p_max*d*(D^2 - d^2)`.
        solve: T = pi/8*pairs*mu*p_max*d^3*(D_over_d^2 - 1)
      - when: theory = pressure
        note: Put `D = D_over_d*d` in `T = (pi/12)*pairs*mu*p_max*(D^3 - d^3)`.
        solve: T = pi/12*pairs*mu*p_max*d^3*(D_over_d^3 - 1)
      - adopt: d
      - let: D = D_over_d*d
      - adopt: D
  - when: not known(D)
    title: Outer diameter
    then:
      - {when: theory = wear, solve: T = pi/8*pairs*mu*p_max*d*(D^2 - d^2)}
      - {when: theory = pressure, solve: T = pi/12*pairs*mu*p_max*(D^3 - d^3)}
      - adopt: D
  - when: not known(d)
    title: Inner diameter
    then:
      - when: theory = wear and T >= pi/(12*sqrt(3))*pairs*mu*p_max*D^3 or theory = pressure and T >= pi/12*pairs*mu*p_max*D^3
        refuse: no lining of this outer diameter can carry the torque. Increase `D`, `pairs` or `p_max`.
        about: D
      - when: theory = wear
        then:
          - note: Two inner diameters give this torque. Take the larger, which needs less axial force.
            solve: T = pi/8*pairs*mu*p_max*d*(D^2 - d^2)
            between: [0.57735*D, 1*D]
          - {adopt: d, round: down}
        else:
          - solve: T = pi/12*pairs*mu*p_max*(D^3 - d^3)
          - {adopt: d, round: down}
  - when: D <= d
    refuse: the outer diameter `D` must be more than the inner diameter `d`. Adopt other sizes.
    about: D
