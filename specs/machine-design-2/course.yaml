title: Design of Machine Elements II
branch: Mechanical Engineering
preface: >
  The questions and theory answers in this course are model-written, and the numerical solutions are worked by
  Workings. Each substituted line gives its printed result on a calculator. Gears follow Lewis and Buckingham, so their
  sizes differ from those of a data book that uses another method. Check any data-book figure against your own data book
  before relying on it in practice.


  **Outcomes.** CO1: design gears. CO2: design and select bearings. CO3: design clutches and brakes. CO4: select belt, chain
  and rope drives. CO5: design flywheels and engine parts.
  **Levels.** L1: remember. L2: understand. L3: apply. L4: analyse.
sizes: standard
revise: true
chapters:
  spur-gears: Spur gears
  helical-bevel-and-worm-gears: Helical, bevel and worm gears
  sliding-bearings: Sliding-contact bearings
  rolling-bearings: Rolling-contact bearings
  clutches: Clutches
  brakes: Brakes
  belts-chains-and-ropes: V-belts, chains and ropes
  flywheels: Flywheels
  engine-parts: Engine parts
