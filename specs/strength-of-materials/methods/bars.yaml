- method: bar.compound
  title: Compound bar under an axial load
  summary: A rod within a tube. Both change in length alike, so their stresses are in the ratio of their moduli.
  source: Bansal, Strength of Materials, chapter 1
  range: positive
  inputs:
    P: {meaning: Axial load, unit: kN}
    d: {meaning: Diameter of the rod, unit: mm}
    D_o: {meaning: Outer diameter of the tube, unit: mm}
    D_i: {meaning: Inner diameter of the tube, unit: mm}
    E_r: {meaning: Modulus of the rod, unit: GPa}
    E_t: {meaning: Modulus of the tube, unit: GPa}
    L: {meaning: Length, unit: mm, optional: true}
  results:
    sigma_r: Stress in the rod
    sigma_t: Stress in the tube
    delta: Change in length
  find: [sigma_r, sigma_t, delta]
  formulas:
    - {name: Compound bar, text: P = sigma_r*A_r + sigma_t*A_t; sigma_r/E_r = sigma_t/E_t}
    - {name: Change in length, text: delta = sigma*L/E, symbols: {sigma: Stress, E: Modulus of elasticity}}
  steps:
    - include: bar.rod-and-tube
    - title: Stresses
      note: The rod and the tube share the load, and their strains are equal.
      solve: [sigma_r*A_r + sigma_t*A_t = P, sigma_r/E_r = sigma_t/E_t]
      unit: MPa
    - title: Change in length
      when: given(L)
      let: delta = sigma_r*L/E_r
      unit: mm

- method: bar.heated
  title: Temperature stresses in a compound bar
  summary: The metal that would expand more is compressed, and the other is stretched, by equal forces.
  source: Bansal, Strength of Materials, chapter 1
  range: positive
  inputs:
    E_r: {meaning: Modulus of the rod, unit: GPa}
    E_t: {meaning: Modulus of the tube, unit: GPa}
    alpha_r: {meaning: Expansion coefficient of the rod, unit: /°C}
    alpha_t: {meaning: Expansion coefficient of the tube, unit: /°C}
    dT: {meaning: Rise in temperature, unit: °C, symbol: $\Delta T$}
  results:
    sigma_r: Tensile stress in the rod
    sigma_t: Compressive stress in the tube
  find: [sigma_r, sigma_t]
  formulas:
    - name: Heated compound bar
      text: sigma_r*A_r = sigma_t*A_t; sigma_r/E_r + sigma_t/E_t = (alpha_t - alpha_r)*dT
  steps:
    - refuse: This method is for a tube that expands more than its rod. Check the two coefficients.
      when: alpha_t <= alpha_r
      about: alpha_t
    - include: bar.rod-and-tube
    - title: Difference of the free thermal strains
      let: epsilon = (alpha_t - alpha_r)*dT
    - title: Stresses
      note: >
        The tube tries to expand more than the rod, so it is compressed and the rod is stretched. The two forces are
        equal, and the two strains make up the difference.
      solve: [sigma_r*A_r = sigma_t*A_t, sigma_r/E_r + sigma_t/E_t = epsilon]
      unit: MPa

- method: bar.rod-and-tube
  title: Areas of a rod and the tube round it
  range: positive
  inputs:
    d: {meaning: Diameter of the rod, unit: mm}
    D_o: {meaning: Outer diameter of the tube, unit: mm}
    D_i: {meaning: Inner diameter of the tube, unit: mm}
  results: {A_r: Area of the rod, A_t: Area of the tube}
  steps:
    - refuse: The bore of the tube must lie between the rod's diameter and the tube's own. Check the three.
      when: D_i < d or D_i >= D_o
      about: D_i
    - sketch:
        - {circle: [0, 0], diameter: D_o, hatch: 45}
        - {circle: [0, 0], diameter: D_i}
        - {circle: [0, 0], diameter: d, hatch: 135}
        - {dimension: [[-d/2, 0], [d/2, 0]], label: d, side: above}
        - {dimension: [[-D_i/2, 0], [D_i/2, 0]], label: D_i, side: below}
        - {dimension: [[-D_o/2, 0], [D_o/2, 0]], label: D_o, side: below}
      caption: Section of the rod and the tube.
    - title: Areas
      let: A_r = (pi/4)*d^2
    - let: A_t = (pi/4)*(D_o^2 - D_i^2)
