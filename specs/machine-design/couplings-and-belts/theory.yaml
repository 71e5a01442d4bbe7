- id: coupling-types
  title: Purpose and types of coupling
  question: State the purpose of a coupling and the requirements of a good one. Name its types.
  marks: 2
  outcome: CO4
  level: L1
  answer: |
    A **coupling** joins two shafts end to end, as in a long line shaft or between a motor and a pump. It should transmit
    the full torque, keep the shafts aligned, be easy to connect and disconnect, and have no projecting parts.

    - **Rigid** couplings join shafts that are perfectly aligned: muff, clamp and flange couplings.
    - **Flexible** couplings allow some misalignment: bushed-pin, Oldham and universal couplings.
  scheme: {Purpose: 0.5, Requirements: 0.5, Rigid and flexible types: 1}

- id: coupling-design-procedure
  title: Design of rigid couplings
  question: With sketches, give the steps in designing a muff coupling, a clamp coupling and a flange coupling.
  marks: 7
  outcome: CO4
  level: L2
  answer: |
    **Steps common to all three**

    1. Find the torque, $T = 60P/(2\pi N)$, and the shaft diameter from $T = \frac{\pi}{16}\tau d^3$.
    2. Take the sleeve or hub in the usual proportions, and check it as a hollow shaft: $\tau = 16TD/[\pi(D^4 - d^4)]$.
    3. Take the key, $w \times t$, from the table. Check it in shear, $\tau = 2T/(lwd)$, and in crushing,
       $\sigma_c = 4T/(ltd)$. If it fails, use a square or a longer key.

    **Muff coupling.** A sleeve is keyed to both shafts. Take $D = 2d + 13$ mm, $L = 3.5d$ and $l = L/2$.

    **Clamp coupling.** The same sleeve is made in two halves, held by $n$ bolts. Friction transmits the torque, so the
    core diameter $d_c$ of the bolts follows from $T = \frac{\pi^2}{16}\,\mu\,d_c^2\,\sigma_t\,n\,d$.

    **Flange coupling.** Two flanged hubs are centred by a spigot and bolted together. A rim shields the bolts.

    1. Take $D = 2d$, $L = l = 1.5d$, $t_f = 0.5d$, $D_1 = 3d$, $D_2 = 4d$ and $t_p = 0.25d$.
    2. Check the flange in shear at the hub: $\tau = 2T/(\pi D^2 t_f)$.
    3. Use 3, 4 and 6 bolts for shafts up to 40, 100 and 180 mm respectively. Find their diameter $d_b$ from
       $T = n\,\frac{\pi}{4}\,d_b^2\,\tau_b\,\frac{D_1}{2}$, and check them in crushing: $\sigma_c = 2T/(n\,d_b\,t_f\,D_1)$.
  figure: rigid-couplings
  scheme: {"Shaft, sleeve and key": 1.5, Muff coupling: 0.5, Clamp coupling: 1, Flange coupling: 2, Sketches: 2}

- id: belt-drives
  title: Types of belt drive
  question: How are belt drives classified?
  marks: 2
  outcome: CO4
  level: L1
  answer: |
    - **By duty:** light drives run at belt speeds up to about 10 m/s, medium drives from 10 to 22 m/s, and heavy drives
      above 22 m/s.
    - **By layout:** an **open** belt turns two parallel shafts in the same direction. A **crossed** belt turns them in
      opposite directions; it has a larger angle of contact, but wears where it crosses.
    - **By section:** a **flat** belt suits moderate power between shafts that are far apart. A **V-belt** wedges in its
      groove, so it transmits more power between shafts that are close together.
  figure: belt-drives
  scheme: {By duty: 0.5, Open and crossed drives: 1, Flat belts and V-belts: 0.5}
