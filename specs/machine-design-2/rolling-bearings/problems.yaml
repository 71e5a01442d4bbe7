- id: ball-bearing-life
  title: Life under radial load and thrust
  question: >
    A deep-groove ball bearing, number {{ bearing }}, carries a radial load of {{ F_r }} and a thrust of {{ F_a }} at
    {{ speed }}. The inner ring rotates. Find the equivalent dynamic load, and the rating life in revolutions and in hours.
  marks: 5
  outcome: CO2
  level: L3
  use: bearing.rolling
  given: {bearing: '6208', F_r: 3 kN, F_a: 1.5 kN, speed: 900 rpm}
  expect: {Y: 1.532, P: 3978 N, L: 459.6, L_h: 8511 h}
  vary: {F_r: 2 to 4 kN step 0.25, F_a: 1.2 to 2 kN step 0.1, speed: [720 rpm, 900 rpm, 1440 rpm]}

- id: roller-bearing-rating
  title: Rating of a roller bearing
  question: >
    A cylindrical roller bearing is to carry a radial load of {{ F_r }} at {{ speed }}, for a rating life of {{ L_h }}. The
    service factor is {{ service_factor }}. Find the dynamic load rating required.
  marks: 4
  outcome: CO2
  level: L3
  use: bearing.rolling
  given: {kind: roller, F_r: 9 kN, speed: 600 rpm, L_h: 12000 h, service_factor: 1.4}
  find: [C]
  expect: {L_10: 432, P: 12600 N, C: 77806 N}
  vary: {F_r: 6 to 14 kN step 0.5, speed: 400 to 900 rpm step 50, L_h: [10000 h, 12000 h, 15000 h]}

- id: ball-bearing-permissible-load
  title: Permissible radial load
  question: >
    A ball bearing with a dynamic load rating of {{ C }} supports an idler pulley at {{ speed }}. Its outer ring rotates, so
    the rotation factor is {{ V }}. Find the radial load that it can carry for a rating life of {{ L_h }}.
  marks: 4
  outcome: CO2
  level: L3
  use: bearing.rolling
  given: {C: 33.2 kN, speed: 720 rpm, L_h: 8000 h, V: 1.2}
  expect: {L_10: 345.6, F_r: 3942 N}
  vary: {C: [25.5 kN, 30.7 kN, 33.2 kN, 35.1 kN], speed: 500 to 1000 rpm step 20, L_h: [6000 h, 8000 h, 10000 h]}

- id: ball-bearing-for-a-gearbox
  title: Selecting a ball bearing
  question: >
    A gearbox shaft runs at {{ speed }}, and must be at least {{ d }} in diameter. Its bearing carries a radial load of
    {{ F_r }} and a thrust of {{ F_a }}, with a service factor of {{ service_factor }}. Select a deep-groove ball bearing of
    the 63 series for a rating life of {{ L_h }}, and find the life of the bearing selected.
  marks: 10
  outcome: CO2
  level: L4
  use: bearing.rolling
  given: {series: 63, d: 40 mm, F_r: 5 kN, F_a: 2 kN, speed: 960 rpm, L_h: 10000 h, service_factor: 1.2}
  expect: {bearing: '6311', P: 7606 N, C: 63282 N say 71500 N, L_h_actual: 14424 h}
  vary: {F_r: 4 to 6 kN step 0.5, F_a: 1.8 to 2.6 kN step 0.2, L_h: [8000 h, 10000 h, 12000 h]}

- id: ball-bearing-on-a-work-cycle
  title: Selection for a work cycle
  question: >
    A ball bearing carries purely radial loads: {{ duty[1].F_r }} at {{ duty[1].speed }} for {{ duty[1].share }} of the time,
    {{ duty[2].F_r }} at {{ duty[2].speed }} for {{ duty[2].share }}, and {{ duty[3].F_r }} at {{ duty[3].speed }} for
    {{ duty[3].share }}. Select a bearing of the 62 series for a rating life of {{ L_h }}.
  marks: 7
  outcome: CO2
  level: L3
  use: bearing.rolling
  given:
    series: 62
    L_h: 8000 h
    duty:
      - {F_r: 4 kN, speed: 900 rpm, share: 30 %}
      - {F_r: 2.5 kN, speed: 1440 rpm, share: 50 %}
      - {F_r: 6 kN, speed: 600 rpm, share: 20 %}
  find: [bearing, C]
  expect: {speed: 1110 rpm, P: 3661 N, C: 29677 N say 30700 N, bearing: '6208'}
  vary:
    L_h: 4000 to 25000 h step 500
    duty[1].F_r: 3.5 to 4.5 kN step 0.5
    duty[2].F_r: 2 to 3 kN step 0.5
    duty[3].F_r: 5 to 7 kN step 0.5
    duty[3].speed: [500 rpm, 600 rpm, 720 rpm]

- id: ball-bearing-cycle-with-shock
  title: Work cycle with thrust and shock
  question: |
    A ball bearing works on the cycle below. Taking $X$ = {{ X }} and $Y$ = {{ Y }} throughout, find the dynamic load rating
    required for a rating life of {{ L_h }}.

    | Share of the time | Radial load | Thrust | Speed | Service factor |
    |---|---|---|---|---|
    | {{ duty[1].share }} | {{ duty[1].F_r }} | {{ duty[1].F_a }} | {{ duty[1].speed }} | {{ duty[1].service_factor }} |
    | {{ duty[2].share }} | {{ duty[2].F_r }} | {{ duty[2].F_a }} | {{ duty[2].speed }} | {{ duty[2].service_factor }} |
    | {{ duty[3].share }} | {{ duty[3].F_r }} | {{ duty[3].F_a }} | {{ duty[3].speed }} | {{ duty[3].service_factor }} |
  marks: 7
  outcome: CO2
  level: L3
  use: bearing.rolling
  given:
    X: 0.56
    Y: 1.4
    L_h: 10000 h
    duty:
      - {F_r: 3000 N, F_a: 1500 N, speed: 500 rpm, share: 0.2, service_factor: 2}
      - {F_r: 2400 N, F_a: 1200 N, speed: 750 rpm, share: 0.5, service_factor: 1.5}
      - {F_r: 1500 N, F_a: 900 N, speed: 1000 rpm, share: 0.3, service_factor: 1}
  expect: {speed: 775 rpm, P: 4710 N, C: 36491 N}
  vary:
    L_h: 6000 to 20000 h step 1000
    Y: [1.2, 1.4, 1.6]
    duty[1].F_r: 2800 to 3400 N step 200
    duty[2].F_r: 2000 to 2600 N step 200
    duty[3].F_r: 1200 to 1800 N step 300

- id: ball-bearing-high-reliability
  title: Rating for a high reliability
  question: >
    A ball bearing carries a radial load of {{ F_r }} at {{ speed }}. It must last {{ L_h }} with a reliability of
    {{ reliability }}. Find the dynamic load rating to look for in a catalogue that is based on 90 % reliability.
  marks: 5
  outcome: CO2
  level: L3
  use: bearing.rolling
  given: {F_r: 2.5 kN, speed: 1000 rpm, L_h: 5000 h, reliability: 99 %}
  find: [C]
  expect: {L: 300, L_10: 2235, C: 32688 N}
  vary: {F_r: 2 to 5 kN step 0.5, L_h: 4000 to 9000 h step 1000, reliability: [95 %, 98 %, 99 %]}

- id: ball-bearing-chance-of-survival
  title: Reliability for a given life
  question: >
    A deep-groove ball bearing, number {{ bearing }}, carries a radial load of {{ F_r }} at {{ speed }}. Find its
    reliability for a life of {{ L_h }}.
  marks: 5
  outcome: CO2
  level: L3
  use: bearing.rolling
  given: {bearing: '6306', F_r: 3 kN, speed: 1200 rpm, L_h: 4000 h}
  find: [reliability]
  expect: {L_10: 821.8, L: 288, reliability: 96.96 %}
  vary: {F_r: 2.5 to 3.5 kN step 0.25, speed: [960 rpm, 1200 rpm, 1440 rpm], L_h: 3000 to 6000 h step 500}
