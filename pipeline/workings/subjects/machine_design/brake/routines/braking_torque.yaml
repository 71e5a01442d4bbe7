# The torque `T` of a brake, if the problem gives it or the power absorbed.
method: braking-torque
results:
  T: Braking torque
symbols: {power: P_b}
steps:
  - when: given(power) and given(speed) and not given(T) and not given(service_factor)
    title: Braking torque
    let: T = 60*power/(2*pi*speed)
  - include: torque
