# The power that goes with a braking torque `T`, where the speed is known.
method: power-absorbed
steps:
  - when: given(speed) and not given(power)
    title: Power absorbed
    then:
      - {when: not given(service_factor), let: power = 2*pi*speed*T/60, unit: kW}
      - {when: given(service_factor), let: power = 2*pi*speed*T/(60*service_factor), unit: kW}
  - box: [power]
