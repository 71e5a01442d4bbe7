- method: section.tee
  title: Centroid and moment of inertia of a T-section
  source: Bansal, Strength of Materials, chapter 5
  range: positive
  inputs:
    b: {meaning: Width of the flange, unit: mm}
    t_f: {meaning: Thickness of the flange, unit: mm}
    h: {meaning: Depth of the web, unit: mm}
    t_w: {meaning: Thickness of the web, unit: mm}
  results:
    y_bar: Height of the centroid
    I: Moment of inertia
  symbols: {y_bar: '$\bar{y}$'}
  find: [y_bar, I]
  formulas:
    - {name: Centroid, text: '$\bar{y} = \frac{\Sigma A y}{\Sigma A}$'}
    - {name: Rectangle about its centroid, text: I_G = b*d^3/12, symbols: {b: Width, d: Depth}}
    - {name: Parallel axis theorem, text: I = I_G + A*h^2, symbols: {A: Area, h: Distance between the axes}}
  steps:
    - sketch:
        - polygon:
            [[-t_w/2, 0], [t_w/2, 0], [t_w/2, h], [b/2, h], [b/2, h + t_f], [-b/2, h + t_f], [-b/2, h], [-t_w/2, h]]
          hatch: true
        - {centre line: [[-0.6*b, y_bar], [0.6*b, y_bar]]}
        - {dimension: [[-b/2, h + t_f], [b/2, h + t_f]], label: b, side: above}
        - {dimension: [[-t_w/2, 0], [t_w/2, 0]], label: t_w, side: below}
        - {dimension: [[b/2, h], [b/2, h + t_f]], label: t_f, side: right}
        - {dimension: [[t_w/2, 0], [b/2, h]], label: h, direction: vertical, side: right}
        - {dimension: [[-t_w/2, 0], [-b/2, y_bar]], label: y_bar, direction: vertical, side: left}
      caption: The T-section and its centroidal axis.
    - title: Centroid
      note: Take the flange as area 1 and the web as area 2, and measure from the foot of the web.
      let: A_1 = b*t_f
    - let: A_2 = t_w*h
    - let: y_1 = h + t_f/2
    - let: y_2 = h/2
    - let: y_bar = (A_1*y_1 + A_2*y_2)/(A_1 + A_2)
    - title: Moment of inertia about the centroidal axis
      note: Use the parallel axis theorem for each rectangle.
      let: I_1 = b*t_f^3/12 + A_1*(y_1 - y_bar)^2
    - let: I_2 = t_w*h^3/12 + A_2*(y_bar - y_2)^2
    - let: I = I_1 + I_2

- method: torsion.circular
  title: Torsion of a circular shaft
  source: Bansal, Strength of Materials, chapter 16
  range: positive
  inputs:
    P: {meaning: Power, unit: kW}
    N: {meaning: Speed, unit: rpm}
    tau: {meaning: Maximum shear stress, unit: MPa}
    D: {meaning: Diameter, unit: mm}
    k: {meaning: Ratio of inner to outer diameter, optional: true, range: "above 0, below 1"}
    L: {meaning: Length, unit: m, optional: true}
    G: {meaning: Modulus of rigidity, unit: GPa, optional: true}
  one_of: [tau, D]
  results:
    T: Torque
    d: Inner diameter
    J: Polar moment of inertia
    theta: Angle of twist
  find: [tau, D, d, theta]
  formulas:
    - {name: Power transmitted, text: P = 2*pi*N*T/60}
    - {name: Torsion equation, text: '$\frac{T}{J} = \frac{\tau}{R} = \frac{G\theta}{L}$'}
    - {name: Hollow shaft, text: T = (pi/16)*tau*D^3*(1 - k^4); J = (pi/32)*(D^4 - d^4)}
  steps:
    - title: Torque
      solve: P = 2*pi*N*T/60
      unit: N*m
    - title: Strength of the shaft
      when: given(k)
      then:
        - solve: T = (pi/16)*tau*D^3*(1 - k^4)
        - adopt: D
        - let: d = k*D
        - let: J = (pi/32)*(D^4 - d^4)
          unless_asked: true
      else:
        - solve: T = (pi/16)*tau*D^3
        - adopt: D
        - let: J = (pi/32)*D^4
          unless_asked: true
    - title: Angle of twist
      when: given(L)
      let: theta = T*L/(G*J)
      unit: deg
