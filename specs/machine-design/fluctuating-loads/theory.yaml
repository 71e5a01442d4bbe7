- id: cyclic-stresses
  title: Kinds of cyclic stress
  question: >
    With sketches and examples, explain fluctuating, repeated, alternating and completely reversed stresses. Define
    the mean stress and the variable stress.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    A cyclic stress varies between a maximum $\sigma_{\max}$ and a minimum $\sigma_{\min}$. It is the sum of a steady
    **mean stress** $\sigma_m$ and a completely reversed **variable stress** (or stress amplitude) $\sigma_v$:

    $$\sigma_m = \frac{\sigma_{\max} + \sigma_{\min}}{2}, \qquad \sigma_v = \frac{\sigma_{\max} - \sigma_{\min}}{2}$$

    - A **fluctuating** stress varies between two values of the same sign, as in an engine's valve spring.
    - A **repeated** stress varies from zero to a maximum, so $\sigma_m = \sigma_v$, as in a gear tooth.
    - An **alternating** stress varies between unequal tensile and compressive values, as in the connecting rod of
      a four-stroke engine.
    - A **completely reversed** stress varies between equal tensile and compressive values, so $\sigma_m = 0$, as in a
      rotating axle under a steady bending load.
  figure: cycle-types
  scheme: {Mean and variable stress: 1, "The four kinds, with examples": 2.5, Sketches: 1.5}

- id: endurance-limit
  title: Fatigue and the endurance limit
  question: What is a fatigue failure? Define the endurance limit.
  marks: 2
  asked: [2003 1(c)]
  outcome: CO1
  level: L1
  answer: |
    **Fatigue failure** is fracture under repeated stresses, which may be well below the yield strength. A crack starts
    at a notch or flaw and grows, until the part breaks suddenly.

    The **endurance limit** $S_e$ is the maximum completely reversed stress that a polished standard specimen can
    withstand for an infinite number of cycles (in tests, $10^6$ or more). For steel, $S_e \approx 0.5\,S_{ut}$.
  figure: s-n-curve
  scheme: {Fatigue failure: 1, Endurance limit: 1}

- id: stress-concentration
  title: Stress concentration
  question: What is stress concentration, and what causes it?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    **Stress concentration** is the local rise of stress above its nominal value at an irregularity in a part. Its
    causes are:

    - abrupt changes of section, such as shoulders;
    - holes, grooves, keyways and threads;
    - tool marks, blowholes and inclusions;
    - concentrated loads, as between gear teeth.
  figure: flow-lines
  scheme: {Meaning: 1, Causes: 1}

- id: concentration-factors
  title: Concentration factors and notch sensitivity
  question: >
    Define the theoretical stress concentration factor, the fatigue stress concentration factor and notch sensitivity.
    Obtain the relation between them.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    The **theoretical stress concentration factor** is the ratio of the maximum stress at a notch to the nominal stress
    on the net section, $K_t = \sigma_{\max}/\sigma_0$. It depends only on the shape and the kind of load. For a small
    circular hole in a wide plate it is 3.

    The **fatigue stress concentration factor** is found from fatigue tests.
    It depends on the material too, and is usually less than $K_t$.

    $$K_f = \frac{\text{endurance limit without the notch}}{\text{endurance limit with the notch}}$$

    **Notch sensitivity** $q$ is the ratio of the actual increase of stress over the nominal stress to the theoretical
    increase:

    $$q = \frac{K_f\sigma_0 - \sigma_0}{K_t\sigma_0 - \sigma_0} = \frac{K_f - 1}{K_t - 1},
    \qquad\text{which gives}\qquad K_f = 1 + q\,(K_t - 1)$$

    With $q = 0$ the notch has no effect, and $K_f = 1$; grey cast iron is close to this. With $q = 1$ the material is
    fully sensitive, and $K_f = K_t$; hard steels are close to this.
  figure: plate-with-hole
  scheme: {Theoretical factor: 1.5, Fatigue factor: 1, Notch sensitivity: 1, The relation and its limits: 1.5}

- id: size-and-surface-factors
  title: Size, surface and load factors
  question: How do the size of a part, its surface finish and the kind of load affect its endurance limit?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    Each lowers the endurance limit $S_e$ of the standard specimen: $S_e' = K_{\mathrm{load}}\,K_{\mathrm{sur}}\,K_{sz}\,S_e$.

    - **Size.** A larger part has more flaws. $K_{sz}$ is 1 for diameters up to 7.5 mm, 0.85 up to 50 mm, and 0.75 beyond.
    - **Surface.** Scratches act as notches. $K_{\mathrm{sur}}$ is 1 if polished, and falls as the surface gets rougher.
    - **Load.** For steel, $K_{\mathrm{load}}$ is 1 in bending, 0.8 under axial load ($K_a$) and 0.55 in torsion ($K_s$).
  scheme: {Corrected limit: 0.5, Size: 0.5, Surface: 0.5, Kind of load: 0.5}

- id: reducing-stress-concentration
  title: Reducing stress concentration
  question: With sketches, describe how stress concentration is reduced in tension members, shoulders, keyed shafts and threads.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    The aim is to make the lines of force change direction gradually. This is often done by *removing* metal.

    1. **Tension members.** Round the root of a notch. Add smaller relief notches, or drill small holes, on each side.
    2. **Shoulders.** Use the largest fillet that the mating part allows, or a taper. Where a bearing needs a square
       face, undercut the fillet into the shoulder, or cut a relief groove just behind it.
    3. **Keyed shafts.** Round the bottom corners of the keyway, and drill a hole on each side of it. A sled-runner
       keyway is better than an end-milled one.
    4. **Threads.** Turn the shank down to the core diameter, or cut a rounded undercut where the thread ends. Put a
       fillet under the head, and roll the threads with rounded roots.
  figure: notch-remedies
  scheme: {Principle: 0.5, Tension members: 1, Shoulders: 1, Keyed shafts: 0.5, Threads: 0.5, Sketches: 1.5}

- id: soderberg-goodman-gerber
  title: The Soderberg, Goodman and Gerber criteria
  question: >
    Explain the Soderberg, Goodman and Gerber criteria with a diagram. Give the forms used for bending, axial and
    shear loads, and for brittle parts.
  marks: 7
  outcome: CO1
  level: L2
  answer: |
    A tensile mean stress $\sigma_m$ lowers the variable stress $\sigma_v$ that a part can endure. With no mean stress,
    the part fails at its corrected endurance limit $S_e'$. With no variable stress, it fails at its static strength. Each
    criterion joins these two ends by a line, below which the part is safe.

    **Soderberg's line** runs straight from $S_e'$ to the yield strength. The safe stress line is parallel to it, with
    the intercepts $S_{yt}/\mathrm{FoS}$ and $S_e'/\mathrm{FoS}$. The design point $(\sigma_m,\ K_f\sigma_v)$ lies on it, so

    $$\frac{\sigma_m}{S_{yt}/\mathrm{FoS}} + \frac{K_f\sigma_v}{S_e'/\mathrm{FoS}} = 1,
    \qquad\text{or}\qquad \frac{1}{\mathrm{FoS}} = \frac{\sigma_m}{S_{yt}} + \frac{K_f\sigma_v}{S_e'}$$

    It is the most conservative of the three. The fatigue stress concentration factor $K_f$ acts on the variable stress alone,
    because in a ductile material local yielding relieves the concentration of a steady stress.

    **Goodman's line** runs straight to the ultimate strength. Yielding must then be checked separately.

    $$\frac{1}{\mathrm{FoS}} = \frac{\sigma_m}{S_{ut}} + \frac{K_f\sigma_v}{S_e'}$$

    **Gerber's parabola** has the same ends as Goodman's line. It passes through the middle of the test results for
    ductile metals, so it is the least conservative.

    $$\left(\frac{\mathrm{FoS}\cdot\sigma_m}{S_{ut}}\right)^2 + \frac{\mathrm{FoS}\cdot K_f\sigma_v}{S_e'} = 1$$

    **Kinds of load.** The equations keep their form, with these values in them:

    | Load | Stresses | Endurance limit | Static strengths |
    |---|---|---|---|
    | Bending | $\sigma_m$, $K_f\sigma_v$ | $S_e' = K_{\mathrm{sur}}K_{sz}S_e$ | $S_{yt}$, $S_{ut}$ |
    | Axial | $\sigma_m$, $K_f\sigma_v$ | $S_{ea}' = 0.8\,K_{\mathrm{sur}}K_{sz}S_e$ | $S_{yt}$, $S_{ut}$ |
    | Shear (torsion) | $\tau_m$, $K_{fs}\tau_v$ | $S_{es}' = 0.55\,K_{\mathrm{sur}}K_{sz}S_e$ | $S_{sy} = 0.5\,S_{yt}$, $S_{su} = 0.8\,S_{ut}$ |

    **Brittle parts** cannot yield at a notch. Goodman's line is used, with $K_t$ on the mean stress:

    $$\frac{1}{\mathrm{FoS}} = \frac{K_t\sigma_m}{S_{ut}} + \frac{K_f\sigma_v}{S_e'}$$
  figure: fatigue-lines
  scheme: {Diagram: 1.5, Soderberg: 1.5, Goodman: 1, Gerber: 1, "Bending, axial and shear forms": 1.5, Brittle parts: 0.5}

- id: combined-variable-stresses
  title: Combined variable stresses
  question: >
    A part carries a variable normal stress and a variable shear stress together. Derive the equivalent normal and
    shear stresses, and show how they are used in design.
  marks: 7
  outcome: CO1
  level: L3
  answer: |
    Each fluctuating stress is replaced by the static stress that has the same factor of safety. The static stresses
    are then combined by a theory of failure. A prime marks an endurance limit corrected for load, surface and size.
    The subscripts $m$ and $v$ mark a mean and a variable stress, and $K_f$ and $K_{fs}$ are the fatigue stress
    concentration factors.

    **Bending.** Soderberg's equation is

    $$\frac{1}{\mathrm{FoS}} = \frac{\sigma_m}{S_{yt}} + \frac{K_f\sigma_v}{S_e'},
    \qquad\text{or, multiplying by } S_{yt}, \qquad \frac{S_{yt}}{\mathrm{FoS}} = \sigma_m + \frac{K_f\sigma_v S_{yt}}{S_e'}$$

    The left side is the permissible stress for a static load, so the right side is the equivalent static stress.

    **Axial load.** The same steps hold, with the axial endurance limit $S_{ea}'$. Bending and axial stresses act along
    the same line, so they add to give the **equivalent normal stress**:

    $$\sigma_{ne} = \left(\sigma_m + \frac{K_f\sigma_v S_{yt}}{S_e'}\right)_{\text{bending}}
    + \left(\sigma_m + \frac{K_f\sigma_v S_{yt}}{S_{ea}'}\right)_{\text{axial}}$$

    **Torsion.** With the yield strength in shear $S_{sy} = 0.5\,S_{yt}$, Soderberg's equation is

    $$\frac{1}{\mathrm{FoS}} = \frac{\tau_m}{S_{sy}} + \frac{K_{fs}\tau_v}{S_{es}'}$$

    Multiplying by $S_{sy}$ gives the **equivalent shear stress**:

    $$\tau_{es} = \tau_m + \frac{K_{fs}\tau_v S_{sy}}{S_{es}'}$$

    **Design.** For a ductile material, the maximum shear stress theory gives the first equation below. The maximum principal stress
    theory gives the second.

    $$\frac{1}{2}\sqrt{\sigma_{ne}^2 + 4\tau_{es}^2} = \frac{0.5\,S_{yt}}{\mathrm{FoS}}, \qquad\qquad
    \frac{1}{2}\left(\sigma_{ne} + \sqrt{\sigma_{ne}^2 + 4\tau_{es}^2}\right) = \frac{S_{yt}}{\mathrm{FoS}}$$

    The stresses are written in terms of the loads and the diameter, and the equation is solved for the diameter.
  scheme: {The idea of an equivalent static stress: 1, Bending: 1.5, Axial load and the sum: 1, Equivalent shear stress: 1.5, Design equations: 2}

- id: avoiding-fatigue
  title: Design against fatigue
  question: What can a designer do to prevent fatigue failure?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    - Change sections gradually, with large fillets, to reduce stress concentration.
    - Give the surface a fine finish, and protect it from corrosion.
    - Leave the surface in compression, by shot peening, cold rolling, nitriding or carburising.
    - Keep the variable stress below the endurance limit of the part, and choose a steel free from flaws.
  scheme: {Shape: 0.5, Finish: 0.5, Surface treatment: 0.5, Stress and material: 0.5}
