- id: rolling-bearing-types
  title: Types of rolling bearing
  question: Sketch the main types of rolling-contact bearing. State the loads that each can carry, and give a use of each.
  marks: 5
  outcome: CO2
  level: L1
  figure: rolling-bearing-types
  answer: |
    | Type | Loads and features | Uses |
    |---|---|---|
    | Deep-groove ball | Radial load, with moderate thrust either way; high speeds | Electric motors, gearboxes |
    | Angular-contact | Radial load, with heavy thrust one way; mounted in pairs | Machine-tool spindles |
    | Self-aligning ball | Radial load, with light thrust; the spherical outer race allows misalignment | Line shafts, farm machinery |
    | Thrust ball | Axial load only; low speeds | Crane hooks, screw jacks |
    | Cylindrical roller | Heavy radial load, by line contact; little or no thrust | Large motors, rolling mills |
    | Taper roller | Heavy radial load and thrust together; mounted in pairs | Wheel hubs, bevel gear shafts |
    | Needle | Heavy radial load in a small radial space; suits oscillation | Universal joints, rocker arms |
  scheme: {Sketches: 2, Ball bearings with their uses: 1.5, Roller bearings with their uses: 1.5}

- id: rolling-against-sliding
  title: Rolling and sliding bearings
  question: Give the merits and drawbacks of rolling-contact bearings, compared with sliding-contact bearings.
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    **Rolling bearings** have a low starting friction, need little lubricant and little axial space, and come in
    interchangeable standard sizes. Many take both radial load and thrust. But fatigue limits their life, they are noisy at
    high speed, and shock and dirt damage them.

    **Sliding bearings** are quiet, stand shock and high speeds, need little radial space, and hardly wear while the film
    is maintained. But their starting friction is high, and they need a steady supply of oil.
  scheme: {Merits: 1, Drawbacks: 1}

- id: load-ratings-and-life
  title: Load ratings and life
  question: >
    Define the static load rating, the rating life, the dynamic load rating and the equivalent dynamic load of a rolling
    bearing. State the relation between load and life.
  marks: 5
  outcome: CO2
  level: L1
  answer: |
    1. The **static load rating** $C_0$ is the load on a stationary bearing that gives a total permanent deformation, of
       rolling element and race at the most heavily stressed contact, of 0.0001 of the element's diameter.
    2. The **rating life** $L_{10}$ is the number of revolutions that 90 % of a group of identical bearings complete or
       exceed before the first sign of fatigue. It is not the average life, which is about five times as long.
    3. The **dynamic load rating** $C$ is the constant load (radial, for a radial bearing) under which the rating life is
       one million revolutions, with the inner ring rotating.
    4. The **equivalent dynamic load** $P$ is the constant radial load that gives the same life as the actual radial load
       $F_r$ and thrust $F_a$ together: $P = XVF_r + YF_a$. The radial and thrust factors $X$ and $Y$ come from the
       catalogue. The rotation factor $V$ is 1 if the inner ring rotates, and 1.2 if the outer one does.
    5. The **load-life relation** gives the rating life in million revolutions:
       $$L_{10} = \left(\frac{C}{P}\right)^k$$
       where $k = 3$ for ball bearings and $10/3$ for roller bearings. So doubling the load on a ball bearing cuts its life
       to an eighth. At $N$ rpm, the life in hours is $10^6 L_{10}/(60N)$.
  scheme: {Static load rating: 1, Rating life: 1, Dynamic load rating: 1, Equivalent load: 1, Load-life relation: 1}

- id: cyclic-bearing-loads
  title: Cyclic loads and speeds
  question: Derive the equivalent load of a rolling bearing that works on a cycle of different loads and speeds.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    Divide the cycle into parts, in each of which the load and the speed are constant. A part that lasts for a time $t_1$
    at a speed $N_1$ makes $n_1 = t_1 N_1$ revolutions, under its load $P_1$.

    Under $P_1$ alone, a bearing of dynamic rating $C$ would last $10^6(C/P_1)^k$ revolutions. So this part uses up a
    fraction of the life equal to
    $$\frac{n_1}{10^6 (C/P_1)^k} = \frac{n_1 P_1^k}{10^6 C^k}$$
    By Miner's rule the fractions add, and one whole cycle uses up
    $$\frac{n_1 P_1^k + n_2 P_2^k + \dots}{10^6 C^k}$$
    The equivalent load $P$ is the constant load that uses up the same fraction in the same number of revolutions:
    $$\frac{(n_1 + n_2 + \dots)P^k}{10^6 C^k} = \frac{n_1 P_1^k + n_2 P_2^k + \dots}{10^6 C^k}$$
    Hence
    $$P = \left(\frac{n_1 P_1^k + n_2 P_2^k + \dots}{n_1 + n_2 + \dots}\right)^{1/k}$$
    with $k = 3$ for ball bearings and $10/3$ for roller bearings. A life in hours is converted to revolutions at the mean
    speed, $N = \sum n/\sum t$.
  scheme: {Revolutions of a part: 1, Life used by a part: 1.5, Sum for the cycle: 1, Equivalent load: 1.5}

- id: bearing-reliability
  title: Reliability of bearings
  question: How is a bearing's life found at a reliability other than 90 %? What is the reliability of several bearings together?
  marks: 2
  outcome: CO2
  level: L2
  answer: |
    Bearing lives follow a Weibull distribution, of slope about 1.17. So the life $L$ at a reliability $R$ is given by
    $$\frac{L}{L_{10}} = \left(\frac{\ln R}{\ln 0.9}\right)^{1/1.17}$$
    A machine stops if any one of its bearings fails, so their reliabilities multiply: $R_s = R_1 R_2 R_3 \dots$
    Four bearings of 90 % each give only $0.9^4$, or 65.6 %.
  scheme: {Life at another reliability: 1, Several bearings: 1}

- id: bearing-selection
  title: Selection from a catalogue
  question: >
    Give the steps in selecting a ball bearing from a maker's catalogue. What does the number 6205 mean? Name the causes
    of failure of rolling bearings.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    1. Find the radial load $F_r$, the thrust $F_a$ and the diameter of the shaft, and choose the type of bearing.
    2. Choose a life in hours for the machine, and convert it to million revolutions: $L_{10} = 60NL_h/10^6$.
    3. Try a bearing that fits the shaft, starting with the light series. Read the limit $e$ and the factor $Y$ for its $F_a/C_0$.
       If $F_a/(VF_r)$ exceeds $e$, then $X = 0.56$; otherwise $X = 1$ and $Y = 0$.
    4. Find the equivalent load, with a service factor for shock: $P = K_s(XVF_r + YF_a)$.
    5. Find the rating required, $C = P\,L_{10}^{1/3}$. If the bearing's rating is less, repeat from step 3 with a heavier
       series or a larger bore.

    In **6205**, the 6 is the type (single-row deep-groove ball) and the 2 is the series (light; 3 is medium and 4 heavy).
    From 04 upwards, the last two digits times 5 give the bore, which here is 25 mm.

    A well-maintained bearing finally **fails** by surface fatigue, which pits the races. Early failure comes from abrasive wear
    by dirt, corrosion by moisture, scoring and overheating from poor lubrication, dents from shock (brinelling), and
    misalignment or a wrong fit.
  scheme: {Steps of selection: 3, Meaning of 6205: 1, Causes of failure: 1}
