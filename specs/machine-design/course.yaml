title: Design of Machine Elements
branch: Mechanical Engineering
preface: >
  The questions and theory answers in this course are model-written, and the numerical solutions are worked by
  Workings. Each substituted line gives its printed result on a calculator. Results are carried forward as printed,
  to four significant figures. Check any data-book figure against your own data book before relying on it in practice.


  **Outcomes.** CO1: design for static and fluctuating loads. CO2: design power screws, and riveted, welded, threaded,
  cotter and knuckle joints. CO3: design shafts and keys. CO4: design couplings and belt drives. CO5: design springs.
  **Levels.** L1: remember. L2: understand. L3: apply. L4: analyse.
sizes: standard
revise: true
chapters:
  introduction: Introduction to design
  standards-and-fits: Standards, limits and fits
  static-loads: Design for static loads
  fluctuating-loads: Design for fluctuating loads
  curved-beams-and-columns: Curved beams and columns
  riveted-joints: Riveted joints
  welded-joints: Welded joints
  cylinders: Thin and thick cylinders
  threaded-joints: Threaded joints
  power-screws: Power screws
  cotter-and-knuckle-joints: Cotter and knuckle joints
  levers: Levers
  shafts-and-keys: Shafts and keys
  couplings-and-belts: Couplings and belts
  springs: Springs
