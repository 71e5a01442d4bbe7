- id: bushed-pin-coupling-design
  title: The bushed-pin coupling
  question: >
    Why is a flexible coupling used in place of a rigid one? With a sketch, give the design procedure for a bushed-pin
    flexible coupling.
  marks: 7
  outcome: CO4
  level: L2
  answer: |
    A rigid coupling needs perfect alignment; otherwise it bends the shafts and overloads the bearings. A **flexible**
    coupling absorbs shock and allows slight misalignment, which may be **lateral** (the axes are parallel but
    offset), **angular** (the axes are inclined) or **axial** (the shafts move endwise).

    In the bushed-pin type, $n$ pins are fixed in one flange and drive the other through brass-lined rubber bushes. A
    gap $c$ of about 5 mm is left between the flanges.

    1. Design the shaft, hub, key and flange as for a rigid flange coupling.
    2. Take the pin diameter as $d_p = 0.5d/\sqrt{n}$, and enlarge it to allow for bending.
    3. Add twice the brass and rubber thicknesses for the bush diameter $d_o$. On the pitch circle $D_1$, the bushes must clear
       the hub.
    4. **Bush in bearing.** The load on a pin is $W = p_b\,d_o\,l$, with $p_b$ from 0.5 to 1 N/mm². Find the length
       $l$ from $T = nWD_1/2$.
    5. **Pin in shear and bending.** The pin is a cantilever, with $W$ at the middle of the bush:
       $$\tau = \frac{4W}{\pi d_p^2}, \qquad \sigma = \frac{32\,W(l/2 + c)}{\pi d_p^3}$$
    6. Check that the maximum shear stress and the maximum principal stress are within the permissible values:
       $$\tau_{max} = \sqrt{(\sigma/2)^2 + \tau^2}, \qquad \sigma_{max} = \sigma/2 + \tau_{max}$$
  figure: bushed-pin-coupling
  scheme: {Need and types of misalignment: 1.5, Sketch: 2, Proportions: 1, Bush in bearing: 1, Stresses in the pin: 1.5}

- id: bushed-pin-coupling
  title: Bushed-pin coupling for a pump
  question: >
    Design a bushed-pin flexible coupling with {{ n }} pins to connect a motor to a pump that takes {{ power }} at
    {{ speed }}. Allow a service factor of {{ service_factor }}. The permissible stresses for the shafts, keys and pins
    are {{ tau }} in shear and {{ sigma_c }} in crushing, and for the cast iron {{ tau_iron }} in shear. The
    permissible bending stress for the pins is {{ sigma_b }}, and the bearing pressure on the rubber is {{ p_b }}.
  marks: 14
  outcome: CO4
  level: L3
  use: coupling.bushed-pin
  given: {power: 30 kW, speed: 960 rpm, service_factor: 1.25, n: 6, tau: 40 MPa, sigma_c: 80 MPa, tau_iron: 15 MPa,
          sigma_b: 70 MPa, p_b: 0.8 MPa}
  expect: {T: 373.02 N*m, d: 36.214 mm say 40 mm, L: 60 mm say 63 mm, tau_hub: 3.9579 MPa, sigma_c_key: 74.012 MPa,
           d_1: 16 mm, d_2: 36 mm, D_1: 128 mm say 130 mm, l: 33.21 mm say 34 mm, W: 979.2 N, tau_max: 27.225 MPa,
           sigma_max: 54.011 MPa}
  vary: {power: [18.5 kW, 22 kW, 30 kW, 37 kW, 45 kW], speed: [720 rpm, 960 rpm, 1440 rpm],
         service_factor: [1.2, 1.25, 1.5], p_b: [0.6 MPa, 0.8 MPa, 1 MPa]}
