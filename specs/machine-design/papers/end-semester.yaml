title: End-semester examination
duration: 3 h
full_marks: 100
fresh: true
boxes: {Register No.: 10}
numbering: [Q.1, a., (i)]
columns: {level: BL, outcome: CO}
instructions:
  - Answer five full questions, choosing one from each module.
  - A design data book and a non-programmable calculator may be used.
  - Assume any missing data, and state what you assume. Draw neat sketches where they help.
  - BL is the level in Bloom's taxonomy, and CO the course outcome.
body:
  - heading: "Module 1: Static and fluctuating loads"
    either:
      - parts: [design-factors, offset-link-stresses, shaft-under-varying-loads]
      - parts: [cyclic-stresses, axle-by-goodman, safety-by-five-theories]
  - heading: "Module 2: Riveted and welded joints"
    either:
      - parts: [riveted-joint-failures, weld-shaft-in-torsion, boiler-1500mm-longitudinal]
      - parts: [strength-of-fillet-welds, lap-10mm-chain, weld-eccentric-bracket]
  - heading: "Module 3: Bolted, cotter and knuckle joints"
    either:
      - parts: [thread-terms, hanging-bracket-bolts, knuckle-50kn]
      - parts: [threaded-joints-pros-and-cons, bolts-in-tension-and-shear, cotter-50kn]
  - heading: "Module 4: Shafts, keys, couplings and belts"
    either:
      - parts: [sunk-keys, open-belt-power, countershaft-with-two-pulleys]
      - parts: [shaft-rigidity, key-for-a-gear, flange-coupling]
  - heading: "Module 5: Springs"
    either:
      - parts: [stress-in-helical-spring, leaf-spring-stress, concentric-springs-4kn]
      - parts: [nipping, spring-fatigue-safety, valve-spring]
outcomes:
  CO1: Size a member for static and fluctuating loads.
  CO2: Design riveted, welded, bolted, cotter and knuckle joints.
  CO3: Design shafts and keys for strength and rigidity.
  CO4: Design couplings and flat belt drives.
  CO5: Design helical and leaf springs.
