# The stresses in a screw's core, under the load `W` and the thread's torque `T_1`.
method: screw-core
results:
  sigma_0: Direct compressive stress
  tau_0: Torsional shear stress
  tau_max: Maximum shear stress
  sigma_max: Maximum principal stress
steps:
  - title: Stresses in the screw
    note: The core is in compression and torsion together.
    let: sigma_0 = 4*W/(pi*d_c^2)
  - let: tau_0 = 16*T_1/(pi*d_c^3)
  - let: tau_max = sqrt(sigma_0^2 + 4*tau_0^2)/2
  - let: sigma_max = sigma_0/2 + tau_max
  - {when: known(sigma_c), check: sigma_max <= sigma_c}
  - {when: known(tau), check: tau_max <= tau}
