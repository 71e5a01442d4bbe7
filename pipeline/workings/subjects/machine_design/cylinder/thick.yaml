method: cylinder.thick
title: Thick cylinder
summary: >
  With `sigma_t` and no external pressure, the chosen `equation` gives `t` or `pressure`. Lamé's equations give the hoop
  and radial stresses at both surfaces and at any `radii`; tension is positive. Where `t` and `pressure` are both given,
  the stress at the bore is checked against `sigma_t`, or a strength gives `fos`.
source: Khurmi and Gupta, chapter 7; Bhandari, chapter 22
question:
  - A thick cylinder has an inside diameter of {{ D }}. Its wall is {{ t }} thick.
  - The internal pressure is {{ pressure }}. The external pressure is {{ pressure_o }}.
  - The permissible tensile stress is {{ sigma_t }}. Use {{ equation }} equation.
inputs:
  D: {meaning: Inside diameter, unit: mm}
  t: {meaning: Wall thickness, unit: mm, optional: true}
  pressure: {meaning: Internal pressure, symbol: p_i, unit: MPa, optional: true, range: at least 0}
  pressure_o: {meaning: External pressure, symbol: p_o, unit: MPa, default: 0 MPa, quiet: true, range: at least 0}
  equation:
    meaning: Equation
    choices: {lame: Lamé's, clavarino: Clavarino's, birnie: Birnie's}
    default: lame
    quiet: true
    help: Lamé's for a brittle material; for a ductile one, Clavarino's with closed ends and Birnie's with open ends.
  nu: {meaning: Poisson's ratio, default: 0.3, range: 0 to 0.5}
range: positive
results:
  r_i: Inner radius
  r_o: Outer radius
  A: Lamé's first constant
  B: Lamé's second constant
  sigma_i: Hoop stress at the inner surface
  sigma_o: Hoop stress at the outer surface
  sigma_e: Equivalent stress at the inner surface
  tau_max: Maximum shear stress
  fos: Factor of safety
steps:
  - when: not given(t) and pressure_o > 0 MPa
    about: pressure_o
    refuse: the thickness can be found for internal pressure alone. Give `t`, or leave out `pressure_o`.
  - when: not given(t) and not given(pressure)
    refuse: "`t` and `pressure` are both missing. Give one of them to find the other, or both to find the stresses."
  - when: given(pressure) and pressure <= 0 MPa and pressure_o <= 0 MPa
    about: pressure
    refuse: the cylinder carries no pressure. Make `pressure` or `pressure_o` more than 0.
  - {include: permissible-stresses, of: [sigma_t]}
  - {include: round-to}
  - when: not given(pressure) and pressure_o > 0 MPa
    then:
      - when: known(sigma_t)
        about: pressure_o
        refuse: the safe pressure can be found for internal pressure alone. Give `pressure`, or leave out `pressure_o`.
      - assume: pressure = 0 MPa
  - when: not known(sigma_t) and not known(t) or not known(sigma_t) and not known(pressure)
    refuse: the permissible stress is missing. Give `sigma_t`; or `fos`, with `S_yt` or `S_ut`; or both `t` and `pressure`.

  - when: given(t)
    then:
      - {title: Radii, let: r_i = D/2}
      - let: r_o = r_i + t
        precision: 6
    else:
      - when: pressure >= sigma_t or equation != lame and (1 + nu)*pressure >= sigma_t
        about: pressure
        refuse: >
          no wall is thick enough to hold {{ pressure }} at a permissible stress of {{ sigma_t }}. Use a stronger
          material, or a compound cylinder.
      - choose: equation
        cases:
          lame:
            - title: Thickness, by Lamé's equation
              note: The hoop stress at the bore is limited to `sigma_t`.
              let: t = (D/2)*(sqrt((sigma_t + pressure)/(sigma_t - pressure)) - 1)
          clavarino:
            - title: Thickness, by Clavarino's equation
              note: The maximum principal strain is limited to `sigma_t/E`, with the ends closed.
              let: t = (D/2)*(sqrt((sigma_t + (1 - 2*nu)*pressure)/(sigma_t - (1 + nu)*pressure)) - 1)
          birnie:
            - title: Thickness, by Birnie's equation
              note: The maximum principal strain is limited to `sigma_t/E`, with the ends open.
              let: t = (D/2)*(sqrt((sigma_t + (1 - nu)*pressure)/(sigma_t - (1 + nu)*pressure)) - 1)
      - adopt: t
      - unless_asked: true
        then: [{title: Radii, let: r_i = D/2}, {let: r_o = r_i + t, precision: 6}]
      - box: [t]
  - when: not known(pressure)
    then:
      - choose: equation
        cases:
          lame:
            - title: Safe pressure, by Lamé's equation
              solve: sigma_t = pressure*(r_o^2 + r_i^2)/(r_o^2 - r_i^2)
              meaning: Safe pressure
          clavarino:
            - title: Safe pressure, by Clavarino's equation
              solve: sigma_t = pressure*((1 + nu)*r_o^2 + (1 - 2*nu)*r_i^2)/(r_o^2 - r_i^2)
              meaning: Safe pressure
          birnie:
            - title: Safe pressure, by Birnie's equation
              solve: sigma_t = pressure*((1 + nu)*r_o^2 + (1 - nu)*r_i^2)/(r_o^2 - r_i^2)
              meaning: Safe pressure
      - box: [pressure]

  - unless_asked: true
    then:
      - title: Lamé's constants
        note: At a radius `r`, the hoop stress is `A + B/r^2` and the radial stress is `A - B/r^2`.
      - when: pressure_o > 0 MPa
        then:
          - {let: A = (pressure*r_i^2 - pressure_o*r_o^2)/(r_o^2 - r_i^2), precision: 5}
          - {let: B = (pressure - pressure_o)*r_i^2*r_o^2/(r_o^2 - r_i^2), unit: N, precision: 5}
        else:
          - {let: A = pressure*r_i^2/(r_o^2 - r_i^2), precision: 5}
          - {let: B = pressure*r_i^2*r_o^2/(r_o^2 - r_i^2), unit: N, precision: 5}
  - title: Hoop stress at the inner surface
    let: sigma_i = A + B/r_i^2
    sense: [tensile, compressive]
    unless_asked: true
  - title: Hoop stress at the outer surface
    let: sigma_o = A + B/r_o^2
    sense: [tensile, compressive]
    unless_asked: true
  - when: B >= 0 N
    unless_asked: true
    then: [{title: "Maximum shear stress, at the inner surface", let: tau_max = B/r_i^2}]
    else: [{title: "Maximum shear stress, at the inner surface", let: tau_max = abs(B)/r_i^2}]
  - include: stresses-at-radii

  - when: given(t) and given(pressure) or pressure_o > 0 MPa
    then:
      - {when: not given(radii), box: [sigma_i, sigma_o, tau_max]}
      - when: equation = lame
        then:
          - when: known(sigma_t) and sigma_i > 0 MPa
            title: Check on the hoop stress
            check: sigma_i <= sigma_t
          - {include: factor-of-safety, of: [sigma_i]}
        else:
          - title: Equivalent stress, by the maximum principal strain theory
          - {when: equation = clavarino, let: sigma_e = sigma_i + nu*(pressure - A)}
          - {when: equation = birnie, let: sigma_e = sigma_i + nu*pressure}
          - {when: known(sigma_t) and sigma_e > 0 MPa, check: sigma_e <= sigma_t}
          - {include: factor-of-safety, of: [sigma_e]}
      - when: known(sigma_t) and sigma_i <= 0 MPa
        note: The wall is in compression, to which the permissible tensile stress does not apply.
      - box: [sigma_e, fos]
  - figure: thick-cylinder
weights: {sigma_t: 1, t: 4, pressure: 4, A: 1, B: 1, sigma_i: 1, sigma_o: 1, tau_max: 1, sigma_e: 1, fos: 1, sigma_h_*: 4,
          sigma_r_*: 2}
also_accept:
  t: {when: not given(equation), say: 'The thickness by another equation, if it is named and suits the material and the ends'}
formulas:
  - name: Lamé's equations
    text: sigma_h = A + B/r^2; sigma_r = A - B/r^2
    symbols: {sigma_h: Hoop stress, sigma_r: Radial stress, r: Radius}
  - name: Lamé's constants
    text: A = (pressure*r_i^2 - pressure_o*r_o^2)/(r_o^2 - r_i^2); B = (pressure - pressure_o)*r_i^2*r_o^2/(r_o^2 - r_i^2)
  - {name: Maximum shear stress, text: tau_max = B/r_i^2}
  - {name: Lamé's thickness, text: t = (D/2)*(sqrt((sigma_t + pressure)/(sigma_t - pressure)) - 1), where: brittle}
  - name: Clavarino's thickness
    text: t = (D/2)*(sqrt((sigma_t + (1 - 2*nu)*pressure)/(sigma_t - (1 + nu)*pressure)) - 1)
    where: ductile, with closed ends
  - name: Birnie's thickness
    text: t = (D/2)*(sqrt((sigma_t + (1 - nu)*pressure)/(sigma_t - (1 + nu)*pressure)) - 1)
    where: ductile, with open ends
example: {D: 150 mm, pressure: 20 MPa, sigma_t: 60 MPa}
expect: {t: 31.07 mm say 32 mm}
