# The efficiency of a screw, from the torque `T` if there is a load, and whether its thread holds the load.
method: screw-efficiency
results:
  eta: Efficiency
  locking: Thread
steps:
  - title: Efficiency
    when: known(W)
    then:
      - {let: eta = W*lead/(2*pi*T), unit: "%"}
    else:
      - note: The load cancels from `W*lead/(2*pi*T)`.
      - {when: known(R), let: eta = tan(alpha)/(tan(phi + alpha) + 2*mu_c*R/d_m), unit: "%"}
      - {when: not known(R), let: eta = tan(alpha)/tan(phi + alpha), unit: "%"}
  - unless_asked: true
    title: Self-locking
    if: phi > alpha
    then: [{state: locking = self-locking}]
    else: [{state: locking = overhauling}]
