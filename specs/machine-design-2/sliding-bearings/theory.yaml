- id: modes-of-lubrication
  title: Modes of lubrication
  question: Explain hydrodynamic, hydrostatic, elastohydrodynamic and boundary lubrication, and give a use of each.
  marks: 5
  outcome: CO2
  level: L2
  answer: |
    1. **Hydrodynamic.** The moving surface drags oil into a wedge-shaped gap, and so builds up the pressure that carries
       the load. A thick film separates the surfaces, and no high-pressure pump is needed; but the metals touch on starting
       and stopping. *Uses:* crankshaft bearings, turbines and centrifugal pumps.
    2. **Hydrostatic.** An external pump supplies oil at a pressure high enough to lift the load. The film does not depend
       on motion, so there is no starting friction or rubbing, though the system is costly. *Uses:* ball mills, the thrust
       bearings of vertical turbo-generators, and machine-tool slides.
    3. **Elastohydrodynamic.** At a point or line contact the pressure is so high that the surfaces flatten elastically and
       the viscosity of the oil rises greatly. Together these maintain a very thin film. *Uses:* gear teeth, cams and
       rolling-contact bearings.
    4. **Boundary.** At low speed, under heavy load or with too little oil, no full film forms. Layers a few molecules
       thick cling to the metal, and the high spots touch. Friction depends on the oiliness of the lubricant, rather than
       on its viscosity. *Uses:* door hinges, linkage pins and slow slideways.
  scheme: {Hydrodynamic: 1.5, Hydrostatic: 1.5, Elastohydrodynamic: 1, Boundary: 1}

- id: hydrodynamic-film
  title: Formation of the oil film
  question: >
    With sketches, explain how the oil film forms in a journal bearing. Define eccentricity, attitude angle and minimum
    film thickness, and state the assumptions of Reynolds' theory.
  marks: 5
  outcome: CO2
  level: L2
  figure: film-formation
  answer: |
    1. **At rest,** the load squeezes out the oil, and the journal lies on the bottom of the bush.
    2. **On starting,** friction makes the journal climb the wall of the bush, against the direction of rotation.
    3. **At speed,** the journal drags oil into the converging gap. The pressure so built up lifts it, and pushes it to
       the other side. The pressure is a maximum a little before the thinnest part of the film.

    The **eccentricity** $e$ is the distance between the centres of the bush and the journal. With a diametral clearance
    $c$, the eccentricity ratio is $\varepsilon = 2e/c$. The **attitude angle** $\phi$ lies between the line of the load
    and the line of centres. The **minimum film thickness**, on the line of centres, is $h_0 = c/2 - e = (1 - \varepsilon)c/2$.

    **Reynolds' theory** assumes that:

    - the oil obeys Newton's law of viscosity, is incompressible, and has a constant viscosity;
    - the flow is laminar, with no slip at the surfaces, and the inertia of the oil is negligible;
    - the film is so thin that its curvature can be neglected, and the pressure is constant across its thickness;
    - the journal and the bush are rigid, and the supply of oil is continuous.
  scheme: {Sketches: 1.5, Three stages: 1, Three definitions: 1.5, Assumptions: 1}

- id: petroff-equation
  title: Petroff's equation
  question: Stating the assumptions, derive Petroff's equation for the coefficient of friction of a journal bearing.
  marks: 5
  outcome: CO2
  level: L2
  figure: petroff-bearing
  answer: |
    **Assumptions.** The load is so light that the journal is concentric with the bush. The clearance is full of oil of
    constant viscosity $Z$, in laminar flow, and none leaks from the ends.

    A journal of radius $r$ and length $l$ turns at $n_s$ rev/s, in a radial clearance $c_r$. Its surface moves at
    $U = 2\pi r n_s$. By Newton's law of viscosity, the shear stress in the film is
    $$\tau = Z\frac{U}{c_r} = \frac{2\pi r n_s Z}{c_r}$$
    This acts on the area $2\pi r l$, at the radius $r$. So the friction torque is
    $$T = \tau\,(2\pi r l)\,r = \frac{4\pi^2 r^3 l Z n_s}{c_r}$$
    A load $W$ gives a bearing pressure $p = W/(2rl)$. In terms of the coefficient of friction,
    $$T = \mu W r = 2\mu p r^2 l$$
    Equating the two torques gives **Petroff's equation**:
    $$\mu = 2\pi^2\left(\frac{Z n_s}{p}\right)\left(\frac{r}{c_r}\right)$$
    Friction thus depends on two dimensionless groups, $Z n_s/p$ and $r/c_r$.
  scheme: {Assumptions: 1, Shear stress: 1, Viscous torque: 1, Torque from the load: 1, Petroff's equation: 1}

- id: bearing-characteristic-number
  title: Bearing characteristic number
  question: >
    What are the bearing characteristic number and the bearing modulus? With a graph, explain stable and unstable
    lubrication. Define the Sommerfeld number.
  marks: 5
  outcome: CO2
  level: L2
  figure: friction-curve
  answer: |
    The **bearing characteristic number** is $ZN/p$, where $Z$ is the absolute viscosity, $N$ the speed and $p$ the bearing
    pressure. For a given bearing, it decides the coefficient of friction $\mu$. Its value at the minimum of the friction
    curve is the **bearing modulus** $K$.

    **Stable lubrication,** above $K$. The film is thick. If the oil warms, its viscosity falls, and so do $ZN/p$ and $\mu$.
    Less heat is generated, and the bearing cools again.

    **Unstable lubrication,** below $K$. The film is thin, and the metals begin to touch. A fall in viscosity raises
    $\mu$, which makes more heat and thins the oil further, until the bearing may seize.

    A bearing is therefore designed so that $ZN/p$ is at least $3K$, or $15K$ under heavy shock.

    The **Sommerfeld number** is the dimensionless group
    $$S = \left(\frac{d}{c}\right)^2\frac{Z n_s}{p}$$
    where $d$ is the diameter, $c$ the diametral clearance and $n_s$ the speed in rev/s. For a given $l/d$, it fixes the
    film thickness, the friction variable and the flow variable.
  scheme: {Characteristic number and modulus: 1, Graph: 1.5, Stable and unstable lubrication: 1.5, Sommerfeld number: 1}

- id: lubricants-and-bearing-materials
  title: Lubricants and bearing materials
  question: >
    Define the main properties of a lubricating oil. What properties should a bearing material have? Compare babbitt
    with bronze.
  marks: 5
  outcome: CO2
  level: L1
  answer: |
    **Properties of an oil**

    - *Viscosity* is its resistance to shear: the shear stress for unit velocity gradient. Its unit is the pascal
      second, which is 1000 centipoise (cP).
    - *Viscosity index* shows how little the viscosity changes with temperature. The higher it is, the less the change.
    - *Oiliness* is its ability to cling to the metal, and so to reduce friction in boundary lubrication.
    - *Flash point* is the lowest temperature at which its vapour flashes when a flame is applied.
    - *Pour point* is the lowest temperature at which it will flow.

    **A bearing material** needs compressive and fatigue strength; conformability, to take up misalignment; embeddability,
    to absorb grit; low friction and resistance to seizure; resistance to corrosion; and a high thermal conductivity.

    **Babbitt** (white metal) is an alloy of tin or lead with antimony and copper. It is soft, conforms and embeds very
    well, and does not score the journal. It is weak, especially when hot, and so is used as a thin lining on a steel or
    bronze shell. **Bronze**, an alloy of copper and tin, often with lead or phosphorus, is stronger and stands higher
    pressures and temperatures. It is made into solid bushes, but conforms less, and needs a harder, well-aligned journal.
  scheme: {Properties of an oil: 2, Properties of a bearing material: 1.5, Babbitt and bronze: 1.5}

- id: journal-bearing-procedure
  title: Designing a journal bearing
  question: >
    Give the procedure for designing a journal bearing for a known load and speed. Explain how its length and clearance
    are chosen, and how its heat balance is checked.
  marks: 7
  outcome: CO2
  level: L2
  answer: |
    1. **Length.** Choose $l/d$ for the kind of machine, usually from 1 to 2. A long bearing leaks less at its ends and
       carries more load, but runs hotter, and touches at its edges if the shaft deflects. A short one passes more oil.
    2. **Bearing pressure.** Find $p = W/(ld)$, and keep it within the permissible value. This fixes $d$, unless the
       strength of the shaft has already done so.
    3. **Clearance.** Take a diametral clearance $c$ of about $0.001d$. Too little restricts the oil and overheats the
       bearing; too much lowers the load capacity, and lets the shaft vibrate.
    4. **Oil.** Assume a working temperature $t_o$, commonly about 60 °C, and choose an oil. With its viscosity $Z$ at that
       temperature, check that $ZN/p$ is at least three times the bearing modulus.
    5. **Friction.** With $Z$ in Pa·s, $N$ in rpm and $p$ in N/mm², McKee's equation is
       $$\mu = \frac{33}{10^8}\left(\frac{ZN}{p}\right)\left(\frac{d}{c}\right) + 0.002$$
    6. **Heat generated.** $H_g = \mu W v$, where $v = \pi d N/60$ is the rubbing velocity.
    7. **Heat dissipated.** $H_d = C_h\,l\,d\,(t_b - t_a)$, where $C_h$ is the heat dissipation coefficient and $t_a$ the
       temperature of the air. The bearing's surface, at $t_b$, is taken as midway between the oil and the air:
       $t_b - t_a = (t_o - t_a)/2$.
    8. **Heat balance.** If $H_g$ exceeds $H_d$, redesign the bearing or cool it. Oil of specific heat $c_p$, warming by
       $\Delta t$, must then flow at the rate $m = (H_g - H_d)/(c_p\,\Delta t)$.

    McKee's equation takes the *diametral* clearance, but data books write Raimondi and Boyd's table with the *radial* one,
    $c_r = c/2$. The clearance ratio is the same in both: $d/c = r/c_r$.
  scheme: {Length and bearing pressure: 2, Clearance: 1, Oil and friction: 1.5, Heat generated and dissipated: 1.5, Heat balance: 1}
