title: Basic Electricity
branch: First year, all branches
preface: >
  This short course shows that Workings is tied to no one subject: every problem is written as its own steps, with no
  built-in procedure. Its questions, steps and theory answers are model-written, and the arithmetic is worked by
  Workings. Each substituted line gives its printed result on a calculator.


  **Outcomes.** CO1: solve direct-current circuits of resistors. CO2: work with power, energy and capacitors.
  **Levels.** L1: remember. L2: understand. L3: apply.
chapters:
  circuits: Resistors in direct-current circuits
  power-and-storage: Power, energy and capacitors
