# The maximum load `W` on a screw that keeps the core, and the threads of a given nut, within their permissible stresses.
method: screw-safe-load
results:
  k: Ratio of torsional to direct stress
  W_c: Safe load in compression
  W_s: Safe load in shear
  W_b: Safe load in bearing
  W_t: Safe load on the screw's threads
  W_n: Safe load on the nut's threads
steps:
  - when: known(sigma_c) or known(tau)
    title: Strength of the core
    note: The core is in compression and torsion. Both stresses are proportional to the load, so let `tau_0 = k*sigma_0`.
    let: k = 2*d_m*tan(phi + alpha)/d_c
  - when: known(sigma_c)
    note: For a maximum principal stress of `sigma_c`,
    let: W_c = pi*d_c^2*sigma_c/(2*(1 + sqrt(1 + 4*k^2)))
  - when: known(tau)
    note: For a maximum shear stress of `tau`,
    let: W_s = pi*d_c^2*tau/(2*sqrt(1 + 4*k^2))
  - when: (given(h) or given(n)) and (given(p_b) or known(tau) or known(tau_nut))
    title: Strength of the threads
    then:
      - when: given(h)
        then:
          - {when: given(p_b), note: "In bearing,", let: W_b = (h/p)*p_b*(pi/4)*(d^2 - d_c^2)}
          - {when: known(tau), note: "In shear of the screw's threads,", let: W_t = pi*d_c*h*tau/2}
          - {when: known(tau_nut), note: "In shear of the nut's threads,", let: W_n = pi*d*h*tau_nut/2}
        else:
          - {when: given(p_b), note: "In bearing,", let: W_b = n*p_b*(pi/4)*(d^2 - d_c^2)}
          - {when: known(tau), note: "In shear of the screw's threads,", let: W_t = pi*d_c*n*p*tau/2}
          - {when: known(tau_nut), note: "In shear of the nut's threads,", let: W_n = pi*d*n*p*tau_nut/2}
  - title: Safe load
    let: W = min(W_c, W_s, W_b, W_t, W_n)
    governs: [compression, shear, bearing, shear of the screw's threads, shear of the nut's threads]
  - box: [W]
