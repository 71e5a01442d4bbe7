title: Strength of Materials
branch: Mechanical and Civil Engineering
preface: >
  This short course is written in YAML alone: its methods, sketches and diagrams use no built-in procedure. Its
  questions, methods and answers are model-written, and the arithmetic is worked by Workings. Each substituted line gives
  its printed result on a calculator.


  **Outcomes.** CO1: find stresses and strains in bars. CO2: draw shear force and bending moment diagrams.
  CO3: find stresses in bending and torsion. CO4: find the forces in a truss.
  **Levels.** L2: understand. L3: apply. L4: analyse.
units: typed
sizes: standard
chapters:
  bars: Bars under axial load
  beams: Shear force and bending moment
  bending-and-torsion: Sections, bending and torsion
  trusses: Plane trusses
