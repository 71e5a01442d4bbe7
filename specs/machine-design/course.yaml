title: Design of Machine Elements
branch: Mechanical Engineering
preface: >
  The questions and theory answers in this course are model-written, and the numerical solutions are worked by
  Workings. Each substituted line gives its printed result on a calculator. Results are carried forward as printed,
  to four significant figures. Check any data-book figure against your own data book before relying on it in practice.
chapters:
  introduction: Introduction to design
  riveted-joints: Riveted joints
  shafts-and-keys: Shafts and keys
