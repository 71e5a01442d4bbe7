# The height of a screw's nut from the bearing pressure, or the reverse, and the shear of the threads.
method: screw-nut
inputs:
  p_b: {meaning: Bearing pressure, unit: MPa, optional: true, help: The permissible pressure if it is given.}
  h: {meaning: Height of the nut, unit: mm, optional: true, inherited: false}
  n: {meaning: Number of threads in the nut, optional: true, inherited: false, help: In place of `h`.}
  tau_nut: {meaning: Permissible shear stress of the nut, unit: MPa, optional: true}
range: positive
results:
  p_b_actual: Induced bearing pressure
  tau_s: Shear stress in the screw's threads
  tau_n: Shear stress in the nut's threads
symbols: {p_b_actual: '$p_{b,\mathrm{ind}}$'}
steps:
  - {when: given(h) and given(n), refuse: "`h` and `n` each settle the height of the nut. Give only one.", about: n}
  - when: given(h) or given(n)
    then:
      - {title: Bearing pressure on the threads, let: n = h/p}
      - let: h = n*p
      - when: given(p_b)
        then:
          - let: p_b_actual = 4*W/(pi*(d^2 - d_c^2)*n)
          - check: p_b_actual <= p_b
          - box: [p_b_actual]
        else:
          - solve: &bearing W = n*p_b*(pi/4)*(d^2 - d_c^2)
          - box: [p_b]
    else:
      - title: Height of the nut
        note: The threads in the nut share the load in bearing.
        solve: *bearing
      - adopt: n
      - when: setting(revise) and not fixed(n)
        then:
          - when: known(tau) and 2*W/(pi*d_c*n*p) > tau
            then:
              - {note: So few threads would shear off the screw., let: n = 2*W/(pi*d_c*p*tau), again: true}
              - adopt: n
          - when: known(tau_nut) and 2*W/(pi*d*n*p) > tau_nut
            then:
              - {note: So few threads would shear out of the nut., let: n = 2*W/(pi*d*p*tau_nut), again: true}
              - adopt: n
      - let: h = n*p
      - box: [h]
  - title: Shear of the threads
    note: Each thread is half a pitch thick at its root.
    let: tau_s = 2*W/(pi*d_c*h)
  - {when: known(tau), check: tau_s <= tau}
  - let: tau_n = 2*W/(pi*d*h)
  - {when: known(tau_nut), check: tau_n <= tau_nut}
