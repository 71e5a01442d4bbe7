method: bolt.turnbuckle
title: Turnbuckle
summary: >
  The rods are bolts in tension. The torsion of tightening is met by a design load of 1.3 times the load, or is worked
  out with `method: torsion`. The coupler nut is sized by the shear of its threads, and the nut and coupler by tearing.
  With `size` and a strength but no `fos`, it finds the rods' factor of safety and gives the coupler the same.
source: Khurmi and Gupta, chapter 12; for `torsion`, Bhandari, chapter 7
question:
  - Two tie rods, joined by a turnbuckle, carry a tensile load of {{ P }}. The rods have {{ size }} threads.
  - {when: method = torsion and not given(torque_factor), say: The torque of tightening is `0.098*P*d`.}
  - {when: method = torsion, say: "The torque of tightening is {{ torque_factor }} times `P*d`."}
  - {when: not given(size), say: Design the turnbuckle.}
  - when: given(size) and known(fos) and not given(fos)
    say: Find the factor of safety of the rods, and design the coupler for the same factor.
  - {when: given(size) and given(fos), say: Check the rods and design the coupler.}
  - {when: given(size) and not known(fos), say: Check the rods and design the coupler.}
inputs:
  P: {meaning: Tensile load, unit: N}
  method:
    meaning: Torsion of tightening
    choices: {allowance: allowed for in the design load, torsion: found from the torque}
    default: allowance
    quiet: true
    inherited: false
  allowance: {meaning: Ratio of design load to load, default: 1.3, fixed: true, range: at least 1}
  torque_factor: {meaning: Torque coefficient, default: 0.098, fixed: true, help: "T/(Pd), with `method: torsion`."}
range: positive
results:
  P_d: Design load
  T: Torque of tightening
  sigma_0: Tensile stress in the rod
  tau_0: Torsional shear stress in the rod
  tau_max: Maximum shear stress in the rod
  l: Length of the nut
  sigma_c_thread: Crushing stress in the threads
  D: Outside diameter of the nut
  D_1: Inside diameter of the coupler
  D_2: Outside diameter of the coupler
  L: Length of the coupler
symbols: {sigma_c_thread: '$\sigma_{c,\mathrm{ind}}$'}
steps:
  - include: round-to
  - include: permissible-stresses
    of: [sigma_t, tau, sigma_c]
  - when: not given(size)
    then:
      - when: not known(sigma_t) or not known(tau)
        refuse: the design needs both `sigma_t` and `tau`. Give them, or `fos` with `S_yt`.

  - choose: method
    cases:
      allowance:
        - title: Threaded rods
          note: The load is increased to allow for the torsion of tightening.
          let: P_d = allowance*P
        - when: not given(size)
          solve: P_d = pi/4*d_c^2*sigma_t
        - {include: bolt-size, of: [d, pitch]}
        - when: given(size)
          then:
            - let: sigma_0 = 4*P_d/(pi*d_c^2)
            - {when: known(sigma_t), check: sigma_0 <= sigma_t}
            - {when: not known(sigma_t), include: factor-of-safety, of: [sigma_0]}
      torsion:
        - title: Threaded rods
          note: The torsion of tightening is calculated, so the design load needs no allowance for it.
          let: P_d = P
        - when: given(size)
          then:
            - {include: bolt-size, of: [d, pitch]}
          else:
            - note: The torque depends on `d`, so the size is found by trial, with the formulas that follow.
            - include: rod-by-trial
        - {let: T = torque_factor*P*d, unit: N*mm}
        - let: sigma_0 = 4*P/(pi*d_c^2)
        - let: tau_0 = 16*T/(pi*d_c^3)
        - let: tau_max = sqrt(sigma_0^2 + 4*tau_0^2)/2
        - {when: known(tau), check: tau_max <= tau}
        - {when: not known(tau), include: factor-of-safety, of: [tau_max]}
  - include: permissible-stresses
    of: [sigma_t, tau, sigma_c]
  - when: not known(sigma_t) or not known(tau)
    refuse: the coupler needs both `sigma_t` and `tau`. Give them, or the yield strength `S_yt`.

  - title: Length of the coupler nut
    note: Consider shearing of the threads. In practice `l` is not less than `d`.
    let: l = P_d/(pi*d_c*tau)
  - {adopt: l, at_least: d}
  - when: known(sigma_c)
    then:
      - title: Crushing of the threads
        note: There are `l/pitch` threads in the nut.
        let: &crushing sigma_c_thread = 4*P_d*pitch/(pi*(d^2 - d_c^2)*l)
      - when: setting(revise) and not fixed(l) and sigma_c_thread > sigma_c
        then:
          - {check: sigma_c_thread <= sigma_c, trial: true}
          - note: So the nut is made longer.
            let: l = 4*P_d*pitch/(pi*(d^2 - d_c^2)*sigma_c)
            again: true
          - adopt: l
          - {let: *crushing, again: true}
      - check: sigma_c_thread <= sigma_c
    else:
      - {let: *crushing, unless_asked: true}

  - title: Outside diameter of the nut
    note: Consider tearing. In practice `D` is not less than `1.25*d`.
    let: D = sqrt(4*P/(pi*sigma_t) + d^2)
  - {adopt: D, at_least: 1.25*d}

  - title: Coupler
    note: The bore `D_1` must clear the rods. `D_2` is found from tearing, and is at least `1.5*d`.
    let: D_1 = d + 6 mm
  - adopt: D_1
  - let: D_2 = sqrt(4*P/(pi*sigma_t) + D_1^2)
  - {adopt: D_2, at_least: 1.5*d}
  - let: L = 6*d
  - adopt: L
  - figure: turnbuckle
find: [size, fos, l, D, D_1, D_2, L]
weights:
  {sigma_t: 0.5, tau: 0.5, P_d: 0.5, d_c: 2, "table:d": 1.5, T: 0.5, sigma_0: 0.5, tau_0: 0.5, tau_max: 1, fos: 1, l: 1.5,
   sigma_c_thread: 1, D: 1.5, D_1: 0.5, D_2: 1.5, L: 0.5}
formulas:
  - {name: Rod of a turnbuckle, text: P_d = 1.3*P; P_d = pi/4*d_c^2*sigma_t}
  - {name: Shearing of the threads, text: P_d = pi*d_c*l*tau, where: "`l` at least `d`"}
  - {name: Crushing of the threads, text: P_d = pi/4*(d^2 - d_c^2)*(l/pitch)*sigma_c}
  - {name: Tearing of the nut and coupler, text: P = pi/4*(D^2 - d^2)*sigma_t; P = pi/4*(D_2^2 - D_1^2)*sigma_t}
  - {name: Proportions of the coupler, text: D_1 = d + 6 mm; L = 6*d}
example: {P: 40 kN, sigma_t: 80 MPa, tau: 40 MPa, sigma_c: 100 MPa}
expect: {d_c: 28.77 mm, size: M36, D: 43.96 mm say 45 mm, D_2: 49.01 mm say 54 mm}
