- id: asme-shaft-code
  title: ASME code for shafts
  question: Explain the ASME code for the design of transmission shafts.
  marks: 5
  outcome: CO3
  level: L2
  answer: |
    The code is based on the **maximum shear stress theory**, since shafts are made of ductile steel.

    **Permissible shear stress.** It is 30 % of the yield strength or 18 % of the ultimate tensile strength, whichever
    is less. No further factor of safety is applied.
    $$\tau = \min(0.3\,S_{yt},\ 0.18\,S_{ut})$$

    **Keyway.** If the shaft has a keyway, this stress is reduced by 25 %, to $0.75\,\tau$.

    **Shock and fatigue.** The bending moment is multiplied by a combined shock and fatigue factor $K_m$, and the torque
    by $K_t$. In a rotating shaft the bending stress is reversed in every revolution, so $K_m$ is at least 1.5.

    | Load on a rotating shaft | $K_m$ | $K_t$ |
    |---|---|---|
    | Gradually applied | 1.5 | 1.0 |
    | Suddenly applied, minor shock | 1.5 to 2.0 | 1.0 to 1.5 |
    | Suddenly applied, heavy shock | 2.0 to 3.0 | 1.5 to 3.0 |

    Some data books give $K_t$ as 1.5 to 2.0 for minor shock. The **diameter** of a solid shaft follows from
    $$T_e = \sqrt{(K_m M)^2 + (K_t T)^2} = \frac{\pi}{16}\,\tau d^3$$
  scheme: {Permissible shear stress: 1.5, Keyway allowance: 1, Shock and fatigue factors: 1.5, Design equation: 1}

- id: shaft-by-asme-code
  title: Keyed shaft by the ASME code
  question: >
    A solid shaft transmits {{ power }} at {{ speed }} and carries a bending moment of {{ M }}. The steel has a yield
    strength of {{ S_yt }} and an ultimate tensile strength of {{ S_ut }}. The load is steady, so the shock and
    fatigue factors are {{ K_m }} in bending and {{ K_t }} in torsion. Find the diameter by the ASME code, with a
    keyway factor of {{ keyway_factor }}.
  marks: 5
  outcome: CO3
  level: L3
  use: shaft.strength
  given: {power: 22 kW, speed: 360 rpm, M: 700 N*m, S_yt: 380 MPa, S_ut: 650 MPa, K_m: 1.5, K_t: 1, code: asme,
          keyway_factor: 0.75}
  expect: {tau: 114 MPa, tau_design: 85.5 MPa, T_e: 1201.3 N*m, d: 41.516 mm say 45 mm}
  vary: {power: 15 to 40 kW step 1, speed: 240 to 480 rpm step 60, M: 500 to 1200 N*m step 50}

- id: shaft-factor-of-safety
  title: Factor of safety of a shaft
  question: >
    A solid shaft of {{ d }} diameter carries a bending moment of {{ M }} and a torque of {{ T }}. The yield strength
    of its steel is {{ S_yt }}. Find the maximum shear and normal stresses induced, and the factor of safety.
  marks: 5
  outcome: CO3
  level: L3
  use: shaft.strength
  given: {d: 55 mm, M: 900 N*m, T: 1400 N*m, S_yt: 400 MPa}
  expect: {tau: 50.947 MPa, sigma_b: 78.498 MPa, fos: 3.9256}
  vary: {d: [50 mm, 55 mm, 60 mm], M: 600 to 1200 N*m step 100, T: 1000 to 1800 N*m step 100}
