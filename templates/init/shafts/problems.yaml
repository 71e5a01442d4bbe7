# A problem with its own steps. Any calculation can be written in this way.
- id: motor-shaft
  question: >
    A solid shaft transmits {{ P }} at {{ N }}. The permissible shear stress is {{ tau }}. Find its
    diameter, and choose a bar from the stock list.
  marks: 5
  given:
    P: 15 kW
    N: 300 rpm
    tau: 40 MPa
  steps:
    - title: Torque
      let: T = 60*P/(2*pi*N)
    - title: Diameter
      solve: T = pi/16*tau*d^3
    - adopt: d
      from: bar-stock  # tables/bar-stock.csv
    - title: Stress in the chosen bar
      check: 16*T/(pi*d^3) <= tau
  vary:
    P: 10 to 25 kW step 2.5
    N: [240 rpm, 300 rpm, 360 rpm]
