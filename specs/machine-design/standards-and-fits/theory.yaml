- id: preferred-numbers
  title: Preferred numbers
  question: Why are sizes standardised? Explain the basic and derived series of preferred numbers.
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    **Standardisation** limits a product to a few agreed sizes. Parts are then interchangeable and easy to replace, they
    can be made cheaply in large numbers, and fewer tools, gauges and spares are stocked.

    **Preferred numbers** give those sizes in geometric progression. Each size exceeds the one before it by the same
    percentage, so the steps are small among small sizes and large among large ones.

    **Basic series.** The series R5, R10, R20, R40 and R80, named after Renard, have 5, 10, 20, 40 and 80 steps
    from 1 to 10. The terms are rounded, and multiplied by powers of 10 for other ranges.

    | Series | Common ratio | Terms |
    |---|---|---|
    | R5 | $10^{1/5} = 1.58$ | 1, 1.6, 2.5, 4, 6.3, 10 |
    | R10 | $10^{1/10} = 1.26$ | 1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10 |
    | R20 | $10^{1/20} = 1.12$ | 1, 1.12, 1.25, 1.4, 1.6, and so on |
    | R40 | $10^{1/40} = 1.06$ | 1, 1.06, 1.12, 1.18, 1.25, and so on |
    | R80 | $10^{1/80} = 1.03$ | 1, 1.03, 1.06, 1.09, 1.12, and so on |

    **Derived series.** These take every second, third or $p$th term of a basic series. R10/3, starting at 1, takes
    every third term of R10: 1, 2, 4, 8, 16. Its ratio is $10^{3/10}$, or about 2.
  scheme: {Reasons for standardising: 1, Geometric progression: 1, Basic series and their ratios: 2, Derived series: 1}

- id: limits-and-tolerances
  title: Limits and tolerances
  question: With a sketch, define basic size, limits, deviation, tolerance and allowance.
  marks: 2
  outcome: CO1
  level: L1
  answer: |
    - **Basic size:** the size from which the limits are fixed, shown by the zero line.
    - **Limits:** the maximum and minimum permissible sizes.
    - **Deviation:** a limit minus the basic size. The upper and lower deviations are $ES$ and $EI$ for a hole, and $es$ and
      $ei$ for a shaft.
    - **Tolerance:** the difference between the limits. It is *unilateral* if it lies on one side of the basic size, as in
      $25^{+0.04}_{+0.00}$, and *bilateral* if on both, as in $25 \pm 0.02$.
    - **Allowance:** the intentional difference between mating parts: minimum hole size minus maximum shaft size.
  figure: limit-terms
  scheme: {Sketch: 0.5, "Basic size, limits and deviation": 0.5, Tolerance: 0.5, Allowance: 0.5}

- id: types-of-fit
  title: Types of fit
  question: Explain the three types of fit with sketches, and give a use of each. What does 50 H8/g6 mean?
  marks: 5
  outcome: CO1
  level: L2
  answer: |
    A **fit** is the looseness or tightness of two mating parts, which results from their sizes before assembly.

    1. **Clearance fit.** The hole's tolerance zone lies wholly above the shaft's, so the shaft is always free to turn or
       slide. A journal runs in its bearing with H8/f7.
    2. **Transition fit.** The zones overlap, so a pair may have a small clearance or a small interference. A keyed gear or
       coupling is located on its shaft with H7/k6.
    3. **Interference fit.** The hole's zone lies wholly below the shaft's, so the parts must be pressed or shrunk
       together. A bush or a valve seat is held in its housing with H7/s6.

    **50 H8/g6.** The basic size of both parts is 50 mm. The capital letter is for the hole, and the small one for the shaft.
    A letter fixes the *fundamental deviation*, or position of the zone. A number fixes the *grade* of tolerance, or its
    width. The hole H8 is 50.000 to 50.039 mm, and the shaft g6 is 49.975 to 49.991 mm. This is a clearance fit on the hole
    basis.
  figure: fit-types
  scheme: {Sketches: 1, Clearance fit: 1, Transition fit: 1, Interference fit: 1, Meaning of 50 H8/g6: 1}

- id: hole-basis-and-shaft-basis
  title: Hole basis and shaft basis
  question: Distinguish, with a sketch, between the hole basis and shaft basis systems. Which is preferred, and why?
  marks: 2
  outcome: CO1
  level: L2
  answer: |
    - **Hole basis:** the hole is H, with a lower deviation of zero, and the shaft is varied to give each fit.
    - **Shaft basis:** the shaft is h, with an upper deviation of zero, and the hole is varied.

    The hole basis is preferred. Holes are finished by drills and reamers of fixed size, while a shaft is easily turned or
    ground to any size, so fewer tools and gauges are needed.
  figure: fit-systems
  scheme: {Sketch: 0.5, The two systems: 1, Why the hole basis is preferred: 0.5}
