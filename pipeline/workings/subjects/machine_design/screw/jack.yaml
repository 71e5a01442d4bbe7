method: screw.jack
title: Screw jack
source: Khurmi and Gupta, chapter 17
summary: >
  The screw and the nut's height are found as for `screw.power`. The nut's diameter, collar and collar thickness come from
  tearing, crushing and shear. The cup rubs on the head, and the handle overcomes both frictions. With `E`, the screw at full
  lift is checked as a column with one end free. The body is in proportion to the nut. A handle of over 2.5 m
  is a caution.
question:
  - A screw jack is to raise a load of {{ W }} through {{ lift }}.
  - The screw is of steel with a yield strength of {{ S_yt }}, and the factor of safety is {{ fos }}.
  - The permissible stresses in the nut are {{ sigma_t_nut }} in tension, {{ sigma_c_nut }} in crushing and {{ tau_nut }} in shear.
  - The bearing pressure is not to exceed {{ p_b }}.
  - The coefficient of friction at the thread is {{ mu }}.
  - Design the jack.
range: positive
inputs:
  W: {meaning: Load, unit: N}
  lift: {meaning: Lift, symbol: H, unit: mm}
  mu: {meaning: Thread friction coefficient, range: 0 to 1}
  mu_c: {meaning: Collar friction coefficient, optional: true, range: 0 to 1, help: "Under the cup. `mu`, unless given."}
  sigma_c: {meaning: Permissible compressive stress, unit: MPa, optional: true}
  sigma_t_nut: {meaning: Permissible tensile stress of the nut, unit: MPa}
  sigma_c_nut: {meaning: Permissible crushing stress of the nut, unit: MPa}
  tau_nut: {meaning: Permissible shear stress of the nut, unit: MPa}
  F: {meaning: Effort, unit: N, default: 300 N}
  E: {meaning: Young's modulus, unit: MPa, optional: true, help: Needed for the check of buckling.}
  S_yc: {meaning: Yield strength in compression, unit: MPa, optional: true, help: "For buckling. `S_yt`, unless given."}
results:
  T_1: Torque at the thread
  D_1: Outside diameter of the nut
  D_2: Diameter of the nut's collar
  t_1: Thickness of the nut's collar
  D_3: Diameter of the head
  D_4: Diameter of the cup's pin
  T_2: Torque at the collar
  T: Torque
  l: Length of the handle
  d_handle: Diameter of the handle
  L_e: Equivalent length
  k: Radius of gyration
  A_c: Area of the core
  slenderness: Slenderness ratio
  slenderness_limit: Limiting slenderness ratio
  P_cr: Buckling load
  D_5: Diameter of the body at the top
  D_6: Inside diameter of the base
  D_7: Outside diameter of the base
symbols: {slenderness: lambda, slenderness_limit: lambda_c, d_handle: d_h}
steps:
  - when: not given(p_b) and not given(h) and not given(n)
    refuse: "`p_b` (the permissible bearing pressure) is missing. Give it, or the nut's height `h`."
  - include: round-to
  - include: permissible-stresses
    of: [sigma_c, tau, sigma_b]
  - {when: given(E) and known(S_yt), assume: S_yc = S_yt}
  - include: screw-thread
  - {title: Torque at the thread, let: T_1 = W*tan(phi + alpha)*d_m/2}
  - include: screw-core
  - when: not known(sigma_c) and not known(tau)
    then:
      - include: screw-safety
      - {include: permissible-stresses, of: [sigma_b]}
  - when: not known(sigma_b)
    refuse: the handle needs a permissible bending stress. Give `sigma_b` or `sigma_t`, or `fos` with `S_yt`.
  - include: screw-nut

  - title: Nut and its collar
    note: Tearing gives `D_1`, crushing `D_2` and shearing `t_1`.
    solve: W = pi/4*(D_1^2 - d^2)*sigma_t_nut
  - adopt: D_1
  - solve: W = pi/4*(D_2^2 - D_1^2)*sigma_c_nut
  - adopt: D_2
  - solve: W = pi*D_1*t_1*tau_nut
  - adopt: t_1

  - title: Head and cup
    let: D_3 = 1.75*d
  - adopt: D_3
  - let: D_4 = D_3/4
  - adopt: D_4
  - title: Total torque
    note: The cup does not rotate, so it rubs on the head between `D_3` and `D_4`.
    include: screw-collar
    of: [D_3, D_4]
  - assume: mu_c = mu
  - let: T_2 = mu_c*W*R
  - let: T = T_1 + T_2
  - {title: Handle, solve: T = F*l}
  - adopt: l
  - when: l > 2500 mm
    check: l <= 2500 mm
    caution: true
    if_not: So long a handle is impractical. Allow a greater effort, fit a thrust bearing under the cup, or use gearing.
  - {note: The handle is in bending., solve: F*l = pi/32*d_handle^3*sigma_b}
  - {adopt: d_handle, standard: bars}

  - when: given(E)
    then:
      - {when: not known(S_yc) and known(S_yt), assume: S_yc = S_yt}
      - when: not known(S_yc)
        refuse: the check of buckling needs the screw's yield strength. Give `S_yt` or `S_yc`, or leave out `E`.
        about: E
      - title: Buckling of the screw
        note: At full lift it is a column, fixed at the middle of the nut and free at the top.
        let: L_e = 2*(lift + h/2)
      - let: k = d_c/4
      - let: A_c = pi/4*d_c^2
      - let: slenderness = L_e/k
      - let: slenderness_limit = sqrt(2*pi^2*E/S_yc)
      - if: slenderness <= slenderness_limit
        verdict: [Johnson's formula applies, Euler's formula applies]
        then: [{let: P_cr = A_c*S_yc*(1 - S_yc*slenderness^2/(4*pi^2*E))}]
        else: [{let: P_cr = pi^2*E*A_c/slenderness^2}]
      - {check: P_cr >= W, if_not: The screw would buckle at full lift. Use a larger screw.}

  - {title: Body, let: D_5 = 1.5*D_2}
  - adopt: D_5
  - let: D_6 = 2.25*D_2
  - adopt: D_6
  - let: D_7 = 1.75*D_6
  - adopt: D_7
  - include: screw-efficiency
  - when: locking = overhauling
    check: phi > alpha
    caution: true
    if_not: The thread will not hold the load. Use a single start or a finer pitch.
  - figure: jack-section
find: [d, p, fos, h, p_b, D_1, D_2, t_1, D_3, l, d_handle, D_5, D_6, D_7, eta, locking]
weights:
  {d_min: 1, "table:d": 1, alpha: 0.5, T_1: 1.5, tau_max: 1, sigma_max: 0.5, fos: 1, n: 1.5, p_b: 1, tau_s: 0.5, D_1: 1, D_2: 0.5,
   t_1: 0.5, D_3: 0.5, T_2: 1, l: 0.5, d_handle: 1, P_cr: 1.5, D_7: 0.5, eta: 0.5}
also_accept:
  l: {when: not given(F), say: 'The length for another stated effort, of 300 to 400 N for one person'}
  D_3: The head and cup by a data book's proportions
  D_7: The body by a data book's proportions
formulas:
  - {name: Tearing of a jack's nut, text: W = pi/4*(D_1^2 - d^2)*sigma_t_nut}
  - {name: Collar of the nut, text: W = pi/4*(D_2^2 - D_1^2)*sigma_c_nut; W = pi*D_1*t_1*tau_nut}
  - {name: Handle, text: T = F*l; F*l = pi/32*d_handle^3*sigma_b}
  - name: Johnson's formula
    text: P_cr = A_c*S_yc*(1 - S_yc*slenderness^2/(4*pi^2*E))
    where: "`slenderness = 2*(lift + h/2)/(d_c/4)`, up to `sqrt(2*pi^2*E/S_yc)`"
  - {name: Head and pin, text: D_3 = 1.75*d; D_4 = D_3/4}
  - {name: Body, text: D_5 = 1.5*D_2; D_6 = 2.25*D_2; D_7 = 1.75*D_6}
example:
  {W: 50 kN, lift: 250 mm, S_yt: 300 MPa, fos: 3, sigma_t_nut: 48 MPa, sigma_c_nut: 48 MPa, tau_nut: 28 MPa, p_b: 15 MPa,
   mu: 0.13, E: 207 GPa}
expect: {d: 36 mm, n: 10.72 say 11, D_1: 51.21 mm say 52 mm, l: 949 mm, P_cr: 167.7 kN, eta: 16.78 %}
