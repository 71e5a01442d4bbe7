# The forces on two blocks, whose levers carry the same effort. A long block has `mu_eq` in place of `mu`.
method: double-block
steps:
  - when: not known(mu_eq) and a <= mu*abs(c) or known(mu_eq) and a <= mu_eq*abs(c)
    refuse: one block is self-locking, so the two do not share the torque. Increase `a`, or reduce `c`.
    about: c
  - title: Moments about the fulcrums
    note: Friction helps the effort on one lever and opposes it on the other, so `P*l = R_N1*a - F_t1*c` and `P*l = R_N2*a + F_t2*c`. Write these as `F_t1 = k_1*P` and `F_t2 = k_2*P`.
  - {when: not known(mu_eq), then: [{let: k_1 = mu*l/(a - mu*c)}, {let: k_2 = mu*l/(a + mu*c)}]}
  - {when: known(mu_eq), then: [{let: k_1 = mu_eq*l/(a - mu_eq*c)}, {let: k_2 = mu_eq*l/(a + mu_eq*c)}]}
  - when: known(T)
    title: Effort on each lever
    then:
      - solve: T = (k_1 + k_2)*P*R
      - box: [P]
  - title: Friction forces
    let: F_t1 = k_1*P
  - let: F_t2 = k_2*P
  - when: not known(T)
    title: Braking torque
    then:
      - let: T = (F_t1 + F_t2)*R
      - box: [T]
  - title: Normal reaction on the more heavily loaded block
    when: known(T)
    unless_asked: true
    then:
      - {when: c >= 0 and not known(mu_eq), let: R_N = F_t1/mu}
      - {when: c >= 0 and known(mu_eq), let: R_N = F_t1/mu_eq}
      - {when: c < 0 and not known(mu_eq), let: R_N = F_t2/mu}
      - {when: c < 0 and known(mu_eq), let: R_N = F_t2/mu_eq}
