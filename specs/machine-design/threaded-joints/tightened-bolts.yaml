- id: preloaded-bolt-in-fatigue
  title: "Preloaded bolts: stiffness, separation and fatigue"
  question: >
    With a joint diagram, derive the resultant load on a preloaded bolt in terms of the stiffnesses. When does the
    joint separate? Why does preload improve the fatigue strength of the joint?
  marks: 5
  outcome: CO2
  level: L3
  answer: |
    Tightening stretches the bolt (stiffness $k_b$) and compresses the clamped parts (stiffness $k_c$) with the same
    initial tension, or preload, $P_1$.

    An external load $P_2$ stretches the bolt by a further $\delta$, and lets the parts expand by the same $\delta$. The
    tension in the bolt rises by $k_b \delta$, and the compression in the parts falls by $k_c \delta$. For equilibrium,
    $P_2 = (k_b + k_c)\,\delta$. Hence

    $$P_{\text{bolt}} = P_1 + k_b \delta = P_1 + K P_2, \qquad K = \frac{k_b}{k_b + k_c}$$

    **Separation.** The compression left in the parts is $P_1 - (1 - K) P_2$. The joint opens when this is zero, at
    $P_{\text{sep}} = P_1/(1 - K)$. Beyond that the bolt carries the whole external load.

    **Fatigue.** If the external load varies from 0 to $P_2$, the mean and variable loads on the bolt are

    $$P_m = P_1 + \frac{K P_2}{2}, \qquad P_v = \frac{K P_2}{2}$$

    With no preload, $P_v$ would be $P_2/2$. Preload raises the mean stress, but reduces the variable stress, which is the
    main cause of fatigue, to the fraction $K$. So a slender bolt, stiff parts and a high preload are best.
  figure: joint-diagram
  scheme: {Joint diagram: 1, Resultant load: 2, Separation: 1, Effect in fatigue: 1}

- id: joint-separation-load
  title: Load that opens a preloaded joint
  question: >
    Two flanges are clamped by a bolt with an initial tension of {{ preload }}. The stiffness of the flanges is
    {{ stiffness_ratio }} times that of the bolt. Find the resultant load on the bolt under an external tensile load of
    {{ P }}, and the external load at which the joint opens.
  marks: 4
  outcome: CO2
  level: L3
  use: bolt.preload
  given: {preload: 18 kN, stiffness_ratio: 3, P: 10 kN}
  expect: {K: 0.25, P_bolt: 20500 N, P_separation: 24000 N}
  vary: {preload: 14 to 30 kN step 2, stiffness_ratio: [2, 2.5, 3, 4], P: 6 to 14 kN step 1}

- id: compressor-cover-bolts-in-fatigue
  title: Cover bolts under a fluctuating pressure
  question: >
    The cover of a compressor cylinder of {{ D }} bore is held by {{ n }} bolts. The pressure varies from zero to
    {{ pressure }}. The initial tension in each bolt is {{ preload_ratio }} times its maximum external load, and the
    stiffness factor of the joint is {{ K }}. The bolts have a yield strength of {{ S_yt }}, an endurance limit of
    {{ S_e }} and a fatigue stress concentration factor of {{ K_f }}. Select their size by Soderberg's line, with a factor
    of safety of {{ fos }}.
  marks: 7
  outcome: CO2
  level: L4
  use: bolt.preload
  given:
    {D: 250 mm, n: 8, pressure: 2 MPa, preload_ratio: 1.5, K: 0.4, S_yt: 380 MPa, S_e: 240 MPa, K_f: 2.2, fos: 2,
     criterion: soderberg}
  expect: {P_2: 12272 N, P_1: 18408 N, P_m: 20862 N, P_v: 2454 N, d_c: 14.04 mm say 14.933 mm, size: M18}
  vary: {D: 200 to 320 mm step 20, pressure: 1.5 to 3 MPa step 0.5, n: [8, 10, 12], K: [0.4, 0.5, 0.6]}

- id: preloaded-bolt-factor-of-safety
  title: Factor of safety of a preloaded bolt in fatigue
  question: >
    An {{ size }} bolt is tightened to an initial tension of {{ preload }}. The external load on the joint varies from
    zero to {{ P_max }}, and the stiffness of the clamped parts is {{ stiffness_ratio }} times that of the bolt. The steel
    has an ultimate tensile strength of {{ S_ut }} and an endurance limit of {{ S_e }}. The fatigue stress concentration
    factor is {{ K_f }}. Find the factor of safety by Goodman's line.
  marks: 7
  outcome: CO2
  level: L3
  use: bolt.preload
  given:
    {size: M16, preload: 25 kN, P_max: 16 kN, stiffness_ratio: 3, S_ut: 600 MPa, S_e: 240 MPa, K_f: 3, criterion: goodman}
  expect: {P_m: 27000 N, P_v: 2000 N, sigma_m: 187.3 MPa, sigma_v: 13.88 MPa, fos: 2.059}
  vary: {preload: 20 to 30 kN step 1, P_max: 10 to 20 kN step 2, stiffness_ratio: [2, 3, 4]}
