# The forces on one block and its lever. A long block has `mu_eq` in place of `mu`.
method: single-block
steps:
  - when: known(T)
    then:
      - title: Forces on the block
        let: F_t = T/R
        precision: 5
      - {when: not known(mu_eq), let: R_N = F_t/mu, precision: 5}
      - {when: known(mu_eq), let: R_N = F_t/mu_eq, precision: 5}
      - when: given(l)
        then:
          - title: Effort
            note: Take moments about the fulcrum O.
          - {when: c = 0, solve: P*l = R_N*a}
          - {when: c != 0, solve: P*l = R_N*a - F_t*c}
          - box: [P]
        else:
          - box: [F_t, R_N]
    else:
      - when: not known(mu_eq) and a <= mu*c or known(mu_eq) and a <= mu_eq*c
        refuse: the brake is self-locking, so no effort fixes its torque. Increase `a`, reduce `c`, or give the torque in place of `P`.
        about: c
      - title: Forces on the block
        note: Take moments about the fulcrum O, with the friction force in terms of the normal reaction.
      - {when: not known(mu_eq), then: [{solve: P*l = R_N*(a - mu*c)}, {let: F_t = mu*R_N}]}
      - {when: known(mu_eq), then: [{solve: P*l = R_N*(a - mu_eq*c)}, {let: F_t = mu_eq*R_N}]}
      - title: Braking torque
        let: T = F_t*R
      - box: [T]
  - when: given(l)
    then:
      - title: Effort with the drum reversed
        unless_asked: true
        note: For the same torque, the friction force is reversed, and so is its moment.
        let: P_reversed = (R_N*a + F_t*c)/l
      - {when: not given(P) and c != 0, box: [P_reversed]}
      - title: Reaction at the fulcrum
        unless_asked: true
        let: R_pin = sqrt(F_t^2 + (R_N - P)^2)
      - {when: c != 0, include: self-locking}
