- id: lathe-spindle-speeds
  title: Spindle speeds of a lathe
  question: >
    A lathe is to have {{ n }} spindle speeds in geometric progression, from {{ first }} to {{ last }}. Find the common ratio
    and the speeds.
  marks: 5
  outcome: CO1
  level: L3
  use: series.preferred
  given: {first: 45 rpm, last: 1200 rpm, n: 8}
  expect: {ratio: 1.5985, term_2: 71.93 rpm, term_4: 183.8 rpm, term_7: 750.7 rpm}
  vary: {first: [30 rpm, 40 rpm, 45 rpm, 56 rpm], last: 900 to 1600 rpm step 100, n: [6, 8, 9]}

- id: hoists-of-a-derived-series
  title: Hoists in a derived series
  question: >
    A firm will make {{ n }} sizes of hoist, the smallest for a load of {{ first }}. Their capacities follow the derived series
    {{ series }}/{{ step }}. Find the common ratio and the capacities.
  marks: 3
  outcome: CO1
  level: L3
  use: series.preferred
  given: {series: R10, step: 2, first: 5 kN, n: 6}
  expect: {ratio: 1.585, term_2: 8 kN, term_3: 12.5 kN, term_5: 31.5 kN, term_6: 50 kN}
  vary: {first: [2 kN, 2.5 kN, 4 kN, 5 kN, 8 kN], step: [2, 3], n: [5, 6, 7]}

- id: journal-running-fit
  title: Running fit of a journal
  question: >
    A journal of {{ D }} diameter runs in its bearing with the fit {{ fit }}. From the tables, find the limits of the hole and
    the shaft, and the maximum and minimum clearances. Sketch the tolerance zones.
  marks: 5
  outcome: CO1
  level: L3
  use: fit.limits
  given: {D: 60 mm, fit: H8/f7}
  expect: {hole_max: 60.046 mm, shaft_max: 59.97 mm, shaft_min: 59.94 mm, clearance_max: 0.106 mm, clearance_min: 0.03 mm}
  vary: {D: 25 to 125 mm step 5}

- id: bush-press-fit
  title: Press fit of a bush
  question: >
    A bush of {{ D }} outside diameter is pressed into its housing with the fit {{ fit }}. From the tables, find the limits of
    both parts, and the maximum and minimum interferences.
  marks: 5
  outcome: CO1
  level: L3
  use: fit.limits
  given: {D: 45 mm, fit: H7/s6}
  expect: {es: 0.059 mm, ei: 0.043 mm, interference_max: 0.059 mm, interference_min: 0.018 mm, kind: interference}
  vary: {D: 25 to 125 mm step 5}

- id: pulley-on-shaft-basis
  title: A fit on the shaft basis
  question: >
    A loose pulley turns on a bright steel shaft of {{ D }} diameter, with the fit {{ fit }}. From the tables, find the limits
    of both parts, and the maximum and minimum clearances.
  marks: 5
  outcome: CO1
  level: L3
  use: fit.limits
  given: {D: 35 mm, fit: E9/h8}
  expect: {EI: 0.05 mm, ES: 0.112 mm, ei: -0.039 mm, clearance_max: 0.151 mm, clearance_min: 0.05 mm}
  vary: {D: 20 to 90 mm step 5}

- id: gear-locating-fit
  title: Locating fit of a gear
  question: >
    A gear is located on a shaft of {{ D }} diameter with the fit {{ fit }}. From the tables, find the limits of both parts.
    Name the type of fit, and find the maximum clearance and interference.
  marks: 5
  outcome: CO1
  level: L3
  use: fit.limits
  given: {D: 55 mm, fit: H7/m6}
  expect: {es: 0.03 mm, ei: 0.011 mm, clearance_max: 0.019 mm, interference_max: 0.03 mm, kind: transition}
  vary: {D: 25 to 125 mm step 5}

- id: fit-from-the-tolerance-unit
  title: A fit from the tolerance unit
  question: >
    Calculate the tolerances, fundamental deviations and limits for a basic size of {{ D }} with the fit {{ fit }}, and find
    the extreme clearances. In microns, $i = 0.45\sqrt[3]{D_m} + 0.001 D_m$, grade 8 is $25i$, grade 9 is $40i$, and the upper
    deviation of shaft d is $-16 D_m^{0.44}$. The diameter step is 18 to 30 mm.
  marks: 7
  outcome: CO1
  level: L3
  use: fit.limits
  given: {D: 25 mm, fit: H8/d9, method: formula}
  expect: {IT_hole: 0.033 mm, IT_shaft: 0.052 mm, es: -0.064 mm, clearance_max: 0.149 mm, clearance_min: 0.064 mm}
  vary: {D: 19 to 30 mm step 1}
