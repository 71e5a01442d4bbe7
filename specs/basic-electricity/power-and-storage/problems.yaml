- id: water-heater
  title: Current and energy of a water heater
  question: >
    A water heater is rated {{ P }} at {{ V }}. Find its current and its resistance, and the energy that it uses
    when it is on for {{ t }}.
  marks: 4
  outcome: CO2
  level: L3
  given: {P: 2 kW, V: 230 V, t: 1.5 h}
  meanings: {P: Rated power, V: Supply voltage, t: Time in use, I: Current, R: Resistance, E: Energy used}
  steps:
    - {title: Current, note: Power is voltage times current., solve: P = V*I}
    - {title: Resistance, let: R = V^2/P}
    - {title: Energy, note: The power is steady. Electricity is sold by the kilowatt-hour., let: E = P*t, unit: kW*h}
  find: [I, R, E]
  expect: {I: 8.696 A, R: 26.45 ohm, E: 3 kW*h}
  vary: {P: 1 to 3 kW step 0.25, V: [220 V, 230 V, 240 V], t: 0.5 to 4 h step 0.5}

- id: motor-torque
  title: Torque of a direct-current motor
  question: >
    A direct-current motor takes {{ I }} from a {{ V }} supply, and runs at {{ N }} with an efficiency of {{ eta }}.
    Find its output power and the torque at its shaft.
  marks: 4
  outcome: CO2
  level: L3
  given: {V: 220 V, I: 25 A, N: 1450 rpm, eta: 86 %}
  meanings: {V: Supply voltage, I: Current, N: Speed, eta: Efficiency, P_in: Input power, P_out: Output power, T: Torque}
  symbols: {P_in: P_i, P_out: P_o}
  steps:
    - {title: Input power, let: P_in = V*I}
    - {title: Output power, note: The efficiency is output over input. The rest is lost as heat., let: P_out = eta*P_in}
    - title: Torque
      note: Power is torque times angular speed, which is $2\pi N/60$ radians a second.
      let: T = 60*P_out/(2*pi*N)
      unit: N*m
  find: [P_out, T]
  expect: {P_out: 4730 W, T: 31.15 N*m}
  vary: {I: 15 to 40 A step 5, N: 900 to 1500 rpm step 50, eta: 80 to 90 % step 2}

- id: charging-capacitor
  title: Charging a capacitor
  question: >
    An uncharged capacitor of {{ C }} is connected to a {{ V }} supply through a resistor of {{ R }}. Find the time
    constant, the capacitor's voltage after {{ t_1 }}, and the energy that it holds when fully charged.
    Sketch its voltage against time.
  marks: 6
  outcome: CO2
  level: L3
  given: {V: 12 V, R: 10 kohm, C: 220 uF, t_1: 3 s}
  meanings:
    V: Supply voltage
    R: Resistance
    C: Capacitance
    t_1: Time after switching on
    tau: Time constant
    v_1: Capacitor voltage
    E: Energy stored
  steps:
    - {title: Time constant, note: Kilohms times microfarads give milliseconds., let: tau = R*C}
    - title: Voltage on the capacitor
      note: The gap between the capacitor's voltage and the supply's dies away exponentially.
      let: v_1 = V*(1 - exp(-t_1/tau))
    - title: Stored energy
      note: Fully charged, the capacitor is at the supply's voltage.
      let: E = C*V^2/2
      unit: mJ
    - title: Charging curve
      note: After five time constants the capacitor is all but fully charged.
      plot: v = V*(1 - exp(-t/tau))
      over: t from 0 to 5*tau
  find: [tau, v_1, E]
  expect: {tau: 2.2 s, v_1: 8.931 V, E: 15.84 mJ}
  vary: {V: [6 V, 9 V, 12 V, 24 V], R: [10 kohm, 15 kohm, 22 kohm], C: [100 uF, 220 uF, 330 uF, 470 uF], t_1: 1 to 4 s step 0.5}
