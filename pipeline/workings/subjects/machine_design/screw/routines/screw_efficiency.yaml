# The efficiency of a screw that is turned by the torque `T`, and whether its thread holds the load.
method: screw-efficiency
results:
  eta: Efficiency
  locking: Thread
steps:
  - {title: Efficiency, let: eta = W*lead/(2*pi*T), unit: "%"}
  - unless_asked: true
    title: Self-locking
    if: phi > alpha
    then: [{state: locking = self-locking}]
    else: [{state: locking = overhauling}]
