# The friction angle, size and helix angle of a power screw.
method: screw-thread
inputs:
  mu: {meaning: Thread friction coefficient, range: 0 to 1}
  starts: {meaning: Number of starts, symbol: i, default: 1, range: "whole, at least 1", quiet: true}
  thread:
    meaning: Thread
    choices: {square: square, trapezoidal: trapezoidal, acme: Acme}
    default: square
results:
  phi: Friction angle
  lead: Lead
  alpha: Helix angle
symbols: {lead: L}
steps:
  - title: Friction angle
    choose: thread
    cases:
      square:
        - let: phi = atan(mu)
      trapezoidal:
        - {note: "The flank slopes at 15°, which is half the thread angle.", let: phi = atan(mu/cos(15 deg))}
      acme:
        - {note: "The flank slopes at 14.5°, which is half the thread angle.", let: phi = atan(mu/cos(14.5 deg))}
  - include: screw-size
  - title: Helix angle
    when: starts = 1
    then:
      - {note: The lead of a single-start thread is its pitch., let: lead = p}
    else:
      - let: lead = starts*p
  - let: alpha = atan(lead/(pi*d_m))
  - when: phi + alpha >= 90 deg
    refuse: no torque will turn so steep a thread against its load. Check `starts`, `p` and `mu`.
    about: starts
also_accept:
  d: {when: not given(d_m), say: 'A larger standard screw that is shown to be safe, with the values that follow'}
