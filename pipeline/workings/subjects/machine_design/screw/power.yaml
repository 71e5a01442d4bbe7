method: screw.power
title: Power screw
source: Khurmi and Gupta, chapter 17; Bhandari, chapter 6
summary: >
  One turn of the thread is an inclined plane. It finds the torque or effort from the load `W`, or the load from either,
  with the friction of any collar. A missing size is the smallest of the series whose core is safe in compression and
  torsion, by these same steps. The nut's height comes from the bearing pressure, or the reverse. With no load or torque,
  it finds the safe load from the permissible stresses; with none of those, just the efficiency and self-locking.
question:
  - {when: starts = 1, say: "A power screw has a single-start {{ thread }} thread."}
  - {when: starts = 1 and not given(thread), say: A power screw has a single-start square thread.}
  - {when: starts > 1, say: "A power screw has a {{ starts }}-start {{ thread }} thread."}
  - {when: starts > 1 and not given(thread), say: "A power screw has a {{ starts }}-start square thread."}
  - {when: given(p), say: "Its nominal diameter is {{ d }}, and its pitch is {{ p }}."}
  - {when: not given(p), say: "Its nominal diameter is {{ d }}."}
  - Its mean diameter is {{ d_m }}, and its pitch is {{ p }}.
  - It raises a load of {{ W }}.
  - The coefficient of friction at the thread is {{ mu }}.
  - The thrust collar has a mean diameter of {{ D_c }}.
  - The thrust collar has diameters of {{ D_o }} and {{ D_i }}.
  - The coefficient of friction at the collar is {{ mu_c }}.
  - It is turned by a torque of {{ T }}. The effort acts at a radius of {{ arm }}.
  - The nut is {{ h }} high. The bearing pressure is not to exceed {{ p_b }}.
  - {when: not given(d) and not given(d_m), say: Select the size of the screw.}
  - {when: given(W), say: "Find the torques to raise and to lower the load, and the efficiency."}
  - when: given(T) or given(power) or given(F) and given(arm)
    say: Find the load that it raises, and the efficiency.
  - when: known(W) and not (given(W) or given(T) or given(power) or given(F) and given(arm))
    say: Find the safe load, the torque to raise it, and the efficiency.
  - {when: not known(W), say: Find the efficiency.}
  - {when: given(arm) and not given(F), say: Find the effort.}
  - {when: given(F) and not given(arm), say: Find the length of the lever.}
  - {when: known(power) and not given(power), say: Find the power.}
  - Is the thread self-locking?
  - {when: (known(sigma_c) or known(tau)) and not known(k), say: Check the stresses in the core.}
  - {when: known(fos) and not given(fos), say: Find the factor of safety.}
  - {when: given(p_b) and not given(h) and not given(n), say: Find the height of the nut.}
  - {when: given(p_b) and (given(h) or given(n)) and not known(W_b), say: Check the bearing pressure.}
  - {when: known(p_b) and not given(p_b), say: Find the bearing pressure.}
range: positive
inputs:
  W: {meaning: Axial load, unit: N, optional: true, help: 'Found from the torque or effort, or else the permissible stresses.'}
  mu: {meaning: Thread friction coefficient, range: 0 to 1}
  D_c: {meaning: Mean collar diameter, unit: mm, optional: true, help: In place of `D_o` and `D_i`.}
  D_o: {meaning: Outer collar diameter, unit: mm, optional: true}
  D_i: {meaning: Inner collar diameter, unit: mm, optional: true, range: at least 0}
  mu_c: {meaning: Collar friction coefficient, optional: true, range: 0 to 1, help: "`mu`, unless given."}
  F: {meaning: Effort, unit: N, optional: true, help: That of each hand.}
  arm: {meaning: Lever length, symbol: l, unit: mm, optional: true}
  hands: {meaning: Number of hands, default: 1, fixed: true, range: "whole, at least 1"}
  v: {meaning: Speed of travel, unit: mm/min, optional: true, help: In place of `speed`.}
  sigma_c: {meaning: Permissible compressive stress, unit: MPa, optional: true}
results:
  T_1: Torque at the thread
  T_2: Torque at the collar
  T_lower: Torque to lower the load
  F_lower: Effort to lower the load
steps:
  - {when: given(v) and given(speed), refuse: "`v` and `speed` each settle the other. Give only one.", about: v}
  - when: given(T) or given(power) or given(F) and given(arm)
    then:
      - when: given(W)
        refuse: the load and the torque each settle the other. Leave out `W`, or else `T`, `power`, or one of `F` and `arm`.
        about: W
      - when: given(F) and given(arm) and (given(T) or given(power))
        refuse: "`F` and `arm` settle the torque, which is also given. Leave one out."
        about: F
  - when: given(D_c) and (given(D_o) or given(D_i))
    refuse: give the collar's mean diameter `D_c`, or else `D_o` and `D_i`, but not both.
    about: D_c
  - include: permissible-stresses
    of: [sigma_c, tau]
  - include: screw-thread
  - when: given(D_c) or given(D_o) or given(D_i)
    title: Friction radius of the collar
    then:
      - {when: given(D_c), let: R = D_c/2}
      - {when: not given(D_c), include: screw-collar, of: [D_o, D_i]}
      - {assume: mu_c = mu}
  - {when: given(v), title: Speed of the screw, let: speed = v/lead, unit: rpm}

  - when: not (given(W) or given(T) or given(power) or given(F) and given(arm))
    then:
      - when: known(sigma_c) or known(tau) or (given(p_b) or given(tau_nut)) and (given(h) or given(n))
        then: [{include: screw-safe-load}]
        else:
          - when: given(F) or given(arm) or given(speed) or given(p_b) or given(h) or given(n) or given(S_yt)
            refuse: >-
              the load is missing. Give `W`; or, to find it, `T`, or `F` with `arm`, or the permissible stresses
              `sigma_c` and `tau`.
  - when: given(T) or given(power) or given(F) and given(arm)
    then:
      - {when: given(F) and given(arm), title: Torque applied, let: T = hands*F*arm}
      - {when: given(T) or given(power), include: torque}
      - {when: known(R), title: Axial load, solve: T = W*(tan(phi + alpha)*d_m/2 + mu_c*R)}
      - {when: not known(R), title: Axial load, solve: T = W*tan(phi + alpha)*d_m/2}
      - {unless_asked: true, title: Torque at the thread, let: &thread T_1 = W*tan(phi + alpha)*d_m/2}
      - {unless_asked: true, when: known(R), let: &collar T_2 = mu_c*W*R}
    else:
      - when: known(W) and known(R)
        then:
          - {title: Torque to raise the load, note: "`T_1` is for the thread, and `T_2` for the collar.", let: *thread}
          - let: *collar
          - let: T = T_1 + T_2
      - when: known(W) and not known(R)
        then:
          - {title: Torque to raise the load, let: *thread}
          - {note: There is no collar friction., let: T = T_1}
  - {when: given(arm) and not given(F), title: Effort, solve: &lever T = hands*F*arm}
  - {when: given(F) and not given(arm), title: Length of the lever, solve: *lever}
  - unless_asked: true
    title: Torque to lower the load
    when: known(W)
    then:
      - {when: known(R), let: T_lower = W*tan(phi - alpha)*d_m/2 + T_2}
      - {when: not known(R), let: T_lower = W*tan(phi - alpha)*d_m/2}
      - {when: T_lower < 0, note: "It is negative, so the load runs down unless the screw is held."}
  - {unless_asked: true, when: known(arm), let: F_lower = T_lower/(hands*arm)}
  - {when: known(speed) and not given(power), include: power}
  - {include: screw-efficiency, unless_asked: true}

  - when: (known(sigma_c) or known(tau)) and not known(k)
    then:
      - include: screw-core
      - box: [sigma_max, tau_max]
    else:
      - {when: known(W), include: screw-core, unless_asked: true}
  - {when: known(W), include: screw-safety}
  - {when: given(p_b) or given(h) or given(n), include: screw-nut}
  - {when: not given(d) and not given(d_m), box: [d, p]}
  - box: [W, T]
  - {when: given(W), box: [T_lower]}
  - box: [F, arm, power, eta, locking, fos]
  - figure: power-screw
weights:
  {sigma_c: 0.5, tau: 0.5, phi: 1, d_min: 1, "table:d": 1.5, d_m: 0.5, alpha: 1, R: 1, speed: 1, W: 3, T_1: 2, T_2: 1, T: 1,
   F: 1, arm: 1, T_lower: 1.5, F_lower: 0.5, power: 1.5, eta: 1.5, "check:phi": 1, sigma_0: 0.5, tau_0: 0.5, tau_max: 1,
   sigma_max: 1, fos: 1, n: 1.5, h: 0.5, p_b: 1.5, p_b_actual: 1.5, tau_s: 1, tau_n: 1,
   k: 1, W_c: 1.5, W_s: 1.5, W_b: 1.5}
formulas:
  - {name: Mean and core diameters, text: d_m = d - p/2; d_c = d - p}
  - {name: Lead and helix angle, text: lead = starts*p; tan(alpha) = lead/(pi*d_m)}
  - name: Friction angle
    text: tan(phi) = mu/cos(beta)
    where: "`beta` is 0 for square, 15° for trapezoidal and 14.5° for Acme threads"
    symbols: {beta: Half the thread angle}
  - {name: Torque at the thread, text: T_1 = W*tan(phi + alpha)*d_m/2, where: "to raise; `phi - alpha` to lower"}
  - {name: Torque with a collar, text: T_2 = mu_c*W*R; T = T_1 + T_2}
  - {name: Collar in uniform wear, text: R = (D_o + D_i)/4}
  - {name: Collar in uniform pressure, text: R = (D_o^3 - D_i^3)/(3*(D_o^2 - D_i^2))}
  - {name: Efficiency, text: eta = W*lead/(2*pi*T), where: the thread is self-locking if `phi > alpha`}
  - {name: Stresses in the core, text: sigma_0 = 4*W/(pi*d_c^2); tau_0 = 16*T_1/(pi*d_c^3)}
  - {name: Maximum stresses, text: tau_max = sqrt(sigma_0^2 + 4*tau_0^2)/2; sigma_max = sigma_0/2 + tau_max}
  - {name: Bearing of the threads, text: W = n*p_b*(pi/4)*(d^2 - d_c^2); h = n*p}
  - {name: Shear of the threads, text: tau_s = 2*W/(pi*d_c*h); tau_n = 2*W/(pi*d*h)}
example: {W: 15 kN, d: 50 mm, p: 8 mm, starts: 3, mu: 0.15, D_o: 100 mm, D_i: 65 mm, arm: 500 mm}
expect: {T: 204.6 N*m, T_lower: 87.4 N*m, F: 409.3 N, locking: overhauling}
