- id: coupling-types
  question: What is a coupling for, and what makes a good one? Name the kinds.
  marks: 2
  outcome: CO4
  level: L1
  answer: |
    A **coupling** joins two shafts end to end, as in a long line shaft or between a motor and a pump. It should transmit
    the full torque, keep the shafts in line, be easy to fit and remove, and have no projecting parts.

    - **Rigid** couplings join shafts that are exactly in line: muff, clamp and flange couplings.
    - **Flexible** couplings allow some misalignment: bushed-pin, Oldham and universal couplings.
  scheme: {Purpose: 0.5, Requirements: 0.5, Rigid and flexible kinds: 1}

- id: coupling-design-procedure
  question: With sketches, give the steps in designing a muff coupling, a clamp coupling and a flange coupling.
  marks: 7
  outcome: CO4
  level: L2
  answer: |
    **Steps common to all three**

    1. Find the torque, $T = 60P/(2\pi N)$, and multiply it by any service factor.
    2. Find the shaft's diameter from $T = \frac{\pi}{16}\tau d^3$, and take the next standard size.
    3. Size the cast-iron sleeve or hub by proportion: outside diameter $D$, length $L$. Check it as a hollow shaft:
       $$\tau = \frac{16\,TD}{\pi(D^4 - d^4)}$$
    4. Take the key's width $w$ and thickness $t$ from a table, or by proportion. Check it over its length
       $l$ in each shaft:
       $$\tau = \frac{2T}{l\,w\,d}, \qquad \sigma_c = \frac{4T}{l\,t\,d}$$

    **Muff coupling.** A plain sleeve is keyed to both shafts. Take $D = 2d + 13$ mm, $L = 3.5d$ and $l = L/2$.

    **Clamp coupling.** The sleeve has the same proportions, but is made in two halves held by $n$ bolts, so it can be
    fitted without moving the shafts. The bolts have a core diameter $d_c$ and a safe stress $\sigma_t$, and half of
    them clamp each shaft with a force $F$. With a coefficient of friction $\mu$, the friction round the shaft is
    $\pi\mu F$, and it must carry the torque:
    $$F = \frac{n}{2} \times \frac{\pi}{4}\,d_c^2\,\sigma_t, \qquad T = \pi\mu F\,\frac{d}{2} = \frac{\pi^2}{16}\,\mu\,d_c^2\,\sigma_t\,n\,d$$

    **Flange coupling.** A flanged hub is keyed to each shaft, and the flanges are bolted together. A rim shields the
    bolt heads and nuts.

    1. For the hub take $D = 2d$ and $L = l = 1.5d$. Lengthen it if the key needs more.
    2. For the flange take a thickness $t_f = 0.5d$, a bolt circle $D_1 = 3d$, an outside diameter $D_2 = 4d$ and a rim
       $t_p = 0.25d$. Check it for shear round the hub:
       $$\tau = \frac{2T}{\pi D^2 t_f}$$
    3. Use $n = 3$ bolts for shafts up to 40 mm, 4 up to 100 mm and 6 above that. Find their diameter $d_b$ from their
       safe shear stress $\tau_b$, and check them for crushing:
       $$T = n\,\frac{\pi}{4}\,d_b^2\,\tau_b\,\frac{D_1}{2}, \qquad \sigma_c = \frac{2T}{n\,d_b\,t_f\,D_1}$$
  figure: [muff-coupling, clamp-coupling, flange-coupling]
  scheme: {"Shaft, sleeve and key": 2, Muff coupling: 0.5, Clamp coupling: 1, Flange coupling: 2, Sketches: 1.5}

- id: belt-drives
  question: How are belt drives classified?
  marks: 2
  outcome: CO4
  level: L1
  answer: |
    - **By duty:** light drives run at belt speeds up to about 10 m/s, medium drives from 10 to 22 m/s, and heavy drives
      above 22 m/s.
    - **By layout:** an **open** belt turns two parallel shafts the same way. A **crossed** belt turns them opposite
      ways; it has more wrap, but wears where it crosses.
    - **By section:** a **flat** belt suits moderate power between shafts that are far apart. A **V-belt** wedges in its
      groove, so it carries more power between shafts that are close together.
  figure: belt-drives
  scheme: {By duty: 0.5, Open and crossed drives: 1, Flat belts and V-belts: 0.5}
