# The friction radius `R_f` and area `A` of an annular pad, and its angle if that is left out.
method: annular-pad
steps:
  - when: not given(R_o) or not given(R_i)
    refuse: 'an annular pad needs both its radii, `R_o` and `R_i`. For a round one, give `pad: round`.'
  - when: R_o <= R_i
    refuse: the outer radius `R_o` must be more than the inner radius `R_i`.
    about: R_o
  - when: known(T) and given(p) and given(theta)
    refuse: the torque, `p` and `theta` are all given. Leave out the one that is to be found.
    about: theta
  - title: Friction radius
    note: The pressure on the pad is taken as uniform.
    let: R_f = 2*(R_o^3 - R_i^3)/(3*(R_o^2 - R_i^2))
  - when: not given(theta)
    then:
      - when: not known(T) or not given(p)
        refuse: the pad's angle `theta` is missing. Give it, or else both the torque and `p`, which find it.
      - {title: Axial force on each pad, solve: T = pads*mu*P*R_f}
      - when: P > p*pi*(R_o^2 - R_i^2)
        refuse: even a full ring could not carry the torque. Increase `R_o`, `p` or `pads`.
        about: p
      - title: Angle of the pad
        solve: P = p*theta*(R_o^2 - R_i^2)/2
      - {adopt: theta, to: 1 deg}
  - when: ceil(pads/2)*theta > 360 deg
    refuse: pads of {{ theta }} would overlap, since half of them lie on each face of the disc. Use smaller pads, with a larger `R_o` or `p`.
    about: pads
  - title: Area of each pad
    unless_asked: true
    let: A = theta*(R_o^2 - R_i^2)/2
    unit: mm^2
