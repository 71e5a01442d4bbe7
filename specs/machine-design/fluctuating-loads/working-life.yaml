# Each `expect` is from a separate, model-written calculation.

- id: endurance-limit-of-a-part
  title: Endurance limit of a part
  question: How is the endurance limit of a machine part obtained from that of the standard specimen?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    The specimen's limit $S_e$ is multiplied by factors for the kind of load, the surface finish, the size and the
    reliability ($K_{\mathrm{rel}}$ is 1 for 50 % and 0.897 for 90 %). At a notch under completely reversed stress, it is also
    divided by the fatigue stress concentration factor $K_f$. (Some books put the prime on the specimen's limit instead.)

    $$S_e' = K_{\mathrm{load}}\,K_{\mathrm{sur}}\,K_{sz}\,K_{\mathrm{rel}}\,S_e, \qquad S_{en}' = S_e'/K_f$$
  scheme: {The four factors: 1, The notch: 0.5, Equation: 0.5}

- id: low-and-high-cycle-fatigue
  title: Low cycle and high cycle fatigue
  question: >
    Distinguish between low cycle and high cycle fatigue. With a sketch, explain how the S–N line of a steel part is
    drawn, and how a finite life is found from it.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Low cycle fatigue** is failure within $10^3$ cycles. The stress is high, and there is plastic strain in each cycle.
    Parts with this short life, like truck wheel studs, are usually designed for static strength.

    **High cycle fatigue** is failure after more than $10^3$ cycles, under elastic stresses. Shafts, springs and gears
    are designed for it, on the fatigue strength or the endurance limit.

    **The S–N line** is drawn with log scales on both axes.

    1. Mark A at $10^3$ cycles and $0.9\,S_{ut}$, and B at $10^6$ cycles and the corrected endurance limit $S_e'$.
    2. Join AB. Beyond B the line is horizontal: a stress below $S_e'$ gives infinite life.
    3. For a completely reversed stress $S_f$, go across to AB and down to the life $N$. By similar triangles,

    $$\frac{\log_{10} N - 3}{6 - 3} = \frac{\log_{10}(0.9\,S_{ut}/S_f)}{\log_{10}(0.9\,S_{ut}/S_e')},
    \quad\text{so}\quad N = 1000\left(\frac{0.9\,S_{ut}}{S_f}\right)^m, \quad m = \frac{3}{\log_{10}(0.9\,S_{ut}/S_e')}$$
  figure: fatigue-ranges
  scheme: {Low cycle fatigue: 1, High cycle fatigue: 1, Sketch: 1, Drawing the line: 1, Finding the life: 1}

- id: cumulative-damage
  title: Cumulative damage
  question: What is cumulative damage in fatigue? Derive Miner's equation, and state its assumptions and limitations.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    When a part works at several stress levels, each uses up some of its fatigue life. The total is the **cumulative
    damage**.

    Let the completely reversed stresses $\sigma_1, \sigma_2, \ldots$ act for $n_1, n_2, \ldots$ cycles, and let
    $N_1, N_2, \ldots$ be the lives at these stresses, from the S–N line. One cycle at $\sigma_1$ uses $1/N_1$ of the life, so
    $n_1$ cycles use $n_1/N_1$. The part fails when the whole life is used, which gives **Miner's equation**:

    $$\frac{n_1}{N_1} + \frac{n_2}{N_2} + \cdots = 1$$

    If $\alpha_1, \alpha_2, \ldots$ are the proportions of the total life $N$ spent at each stress, then $n_1 = \alpha_1 N$,
    and so on. Hence

    $$\frac{\alpha_1}{N_1} + \frac{\alpha_2}{N_2} + \cdots = \frac{1}{N}, \qquad\text{where}\quad \alpha_1 + \alpha_2 + \cdots = 1$$

    **Assumptions.** Every cycle at one stress does the same damage. The order of the stresses does not matter. A stress
    below the endurance limit does no damage.

    **Limitations.** In tests the order does matter, and earlier overstress lowers the endurance limit. The sum at
    failure is not exactly 1, but usually lies between 0.7 and 2.2.
  scheme: {Meaning: 0.5, Miner's equation: 2, Form for the total life: 1, Assumptions: 1, Limitations: 0.5}

- id: life-under-fluctuating-stress
  title: Life under a fluctuating stress
  question: >
    The bending stress in a steel bar fluctuates between {{ sigma_min }} and {{ sigma_max }}. The ultimate strength is
    {{ S_ut }}, and the endurance limit is half of it. Take the surface finish factor as {{ K_sur }} and the size factor
    as {{ K_sz }}. Find the life of the bar.
  marks: 7
  outcome: CO1
  level: L3
  use: fatigue.life
  given: {sigma_max: 380 MPa, sigma_min: -120 MPa, S_ut: 700 MPa, K_sur: 0.78, K_sz: 0.85}
  expect: {S_e_corrected: 232.05 MPa, S_f: 307.02 MPa, N: 144247}
  vary: {sigma_max: 360 to 420 MPa step 10, sigma_min: -160 to -100 MPa step 10, S_ut: [660 MPa, 700 MPa, 740 MPa]}

- id: shaft-for-a-finite-life
  title: Diameter for a finite life
  question: >
    A rotating shaft carries a completely reversed bending moment of {{ M }} at a shoulder, where the fatigue stress
    concentration factor is {{ K_f }}. The ultimate strength is {{ S_ut }} and the endurance limit {{ S_e }}. Take the
    surface finish factor as {{ K_sur }} and the size factor as {{ K_sz }}. Find the diameter for a life of {{ N }}
    cycles, with a factor of safety of {{ fos }}.
  marks: 7
  outcome: CO1
  level: L3
  use: fatigue.life
  given: {M: 400 N*m, K_f: 1.5, S_ut: 600 MPa, S_e: 300 MPa, K_sur: 0.8, K_sz: 0.85, N: 50000, fos: 1.5}
  expect: {S_f: 247.31 MPa, d: 29.127 mm say 30 mm}
  vary: {M: 300 to 600 N*m step 50, K_f: [1.3, 1.5, 1.7], N: [20000, 50000, 80000]}

- id: life-by-miners-equation
  title: Life by Miner's equation
  question: >
    A steel part is subjected to completely reversed stresses of {{ blocks[1].sigma_v }} for {{ blocks[1].share }} of the
    cycles, {{ blocks[2].sigma_v }} for {{ blocks[2].share }} and {{ blocks[3].sigma_v }} for {{ blocks[3].share }}.
    The ultimate strength is {{ S_ut }}, and the endurance limit of the part is {{ S_e }}. Find its life.
  marks: 7
  outcome: CO1
  level: L3
  use: fatigue.life
  given:
    S_ut: 640 MPa
    S_e: 260 MPa
    blocks: [{sigma_v: 340 MPa, share: 70 %}, {sigma_v: 400 MPa, share: 25 %}, {sigma_v: 460 MPa, share: 5 %}]
  expect: {N_1: 97325, N_2: 23729, N_3: 7049, N: 40289}
  vary:
    S_ut: 600 to 700 MPa step 20
    S_e: 240 to 290 MPa step 10
    blocks[1].sigma_v: 320 to 360 MPa step 10
    blocks[2].sigma_v: 380 to 420 MPa step 10
