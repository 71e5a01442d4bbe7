method: cylinder.thin
title: Thin cylinder or sphere
summary: >
  The hoop stress, over the efficiency of the joint, gives one of `pressure`, `t` and `sigma_t`. The hoop and longitudinal
  stresses reported are those in solid plate, less the corrosion allowance. With `E`, they give the change in diameter.
  Where `t` and `pressure` are both given, a strength gives `fos` or, with `fos`, a verdict. A wall over a tenth of the
  bore is a caution.
source: Khurmi and Gupta, chapter 7; Bhandari, chapter 22
question:
  - {when: shape = cylinder, say: "A thin cylindrical shell has an inside diameter of {{ D }}."}
  - {when: shape = sphere, say: "A thin spherical shell has an inside diameter of {{ D }}."}
  - Its wall is {{ t }} thick. The internal pressure is {{ pressure }}. The permissible tensile stress is {{ sigma_t }}.
  - The efficiency of the joint is {{ eta }}. Allow {{ corrosion }} for corrosion.
inputs:
  shape: {meaning: Shell, choices: {cylinder: cylindrical, sphere: spherical}, default: cylinder, quiet: true}
  D: {meaning: Inside diameter, unit: mm}
  t: {meaning: Wall thickness, unit: mm, optional: true}
  pressure: {meaning: Internal pressure, symbol: p_i, unit: MPa, optional: true}
  eta: {meaning: Joint efficiency, unit: "%", default: 100 %, range: "above 1, at most 100"}
  corrosion: {meaning: Corrosion allowance, symbol: c, unit: mm, default: 0 mm, quiet: true, range: at least 0}
  E: {meaning: Modulus of elasticity, unit: MPa, optional: true, help: To find the change in diameter.}
  nu: {meaning: Poisson's ratio, default: 0.3, range: 0 to 0.5}
range: positive
results:
  sigma_h: Hoop stress
  sigma_l: Longitudinal stress
  delta_D: Increase in diameter
  fos: Factor of safety
steps:
  - when: not given(t) and not given(pressure)
    refuse: "`t` and `pressure` are both missing. Give one of them to find the other, or both to find the stresses."
  - when: given(t) and given(pressure) and given(sigma_t)
    about: sigma_t
    refuse: "`t`, `pressure` and `sigma_t` are all given, so nothing is left to find. Leave one out."
  - when: given(t) and t <= corrosion
    about: corrosion
    refuse: the corrosion allowance leaves no wall. Make it less than `t`.
  - {include: permissible-stresses, of: [sigma_t]}
  - {include: round-to}

  - when: not given(t) or not given(pressure)
    then:
      - when: not known(sigma_t)
        refuse: the permissible stress is missing. Give `sigma_t`; or `fos`, with `S_yt` or `S_ut`.
      - {when: given(t), title: Safe pressure}
      - {when: not given(t), title: Thickness of the shell}
      - choose: shape
        cases:
          cylinder:
            - note: The hoop stress is twice the longitudinal stress, so it governs the design.
            - when: corrosion > 0 mm
              then: [{solve: t = pressure*D/(2*sigma_t*eta) + corrosion}]
              else: [{solve: t = pressure*D/(2*sigma_t*eta)}]
          sphere:
            - when: corrosion > 0 mm
              then: [{solve: t = pressure*D/(4*sigma_t*eta) + corrosion}]
              else: [{solve: t = pressure*D/(4*sigma_t*eta)}]
      - {adopt: t, standard: plates}
      - box: [t, pressure]
  - when: 2*t >= D
    about: D
    refuse: "a wall of {{ t }} is no thin shell at a diameter of {{ D }}. Check the units, or use `cylinder.thick`."

  - unless_asked: true
    then:
      - title: Stresses in the plate
      - choose: shape
        cases:
          cylinder:
            - when: corrosion > 0 mm
              then: [{let: sigma_h = pressure*D/(2*(t - corrosion))}, {let: sigma_l = pressure*D/(4*(t - corrosion))}]
              else: [{let: sigma_h = pressure*D/(2*t)}, {let: sigma_l = pressure*D/(4*t)}]
          sphere:
            - when: corrosion > 0 mm
              then: [{let: sigma_h = pressure*D/(4*(t - corrosion))}]
              else: [{let: sigma_h = pressure*D/(4*t)}]
  - {when: shape = sphere, unless_asked: true, let: sigma_l = sigma_h}

  - when: given(t) and given(pressure)
    then:
      - box: [sigma_h]
      - {when: shape = cylinder, box: [sigma_l]}
      - when: known(sigma_t)
        then: [{title: Check on the joint, check: sigma_h/eta <= sigma_t}]
        else:
          - when: given(eta)
            then:
              - {title: Stress in the joint, let: sigma_t = sigma_h/eta, meaning: Induced stress in the joint}
              - {include: factor-of-safety, of: [sigma_t]}
              - box: [sigma_t]
            else:
              - {let: sigma_t = sigma_h, meaning: Maximum tensile stress, unless_asked: true}
              - {include: factor-of-safety, of: [sigma_h]}
          - box: [fos]
  - when: given(E)
    then:
      - title: Change in diameter
      - when: shape = cylinder
        then: [{let: delta_D = D*(sigma_h - nu*sigma_l)/E}]
        else: [{let: delta_D = D*sigma_h*(1 - nu)/E}]
      - box: [delta_D]
  - when: t > D/10
    title: Check that the shell is thin
    check: t <= D/10
    verdict: [a thin shell, a thick shell]
    caution: true
    if_not: The thin-shell formula underestimates the stress here.
  - figure: thin-shell
weights: {sigma_t: 1, t: 3, pressure: 3, sigma_h: 1.5, sigma_l: 1.5, delta_D: 2, fos: 1}
formulas:
  - {name: Stresses in a thin cylinder, text: sigma_h = pressure*D/(2*t); sigma_l = pressure*D/(4*t)}
  - {name: Thickness of a thin cylinder, text: t = pressure*D/(2*sigma_t*eta) + corrosion}
  - {name: Thickness of a thin sphere, text: t = pressure*D/(4*sigma_t*eta) + corrosion}
  - {name: Change in diameter, text: delta_D = D*(sigma_h - nu*sigma_l)/E}
example: {D: 800 mm, pressure: 2 MPa, sigma_t: 85 MPa, eta: 80 %, corrosion: 1.5 mm}
expect: {t: 13.26 mm say 14 mm}
