"""A course small enough to build in a test."""

FILES = {
    "course.yaml": "title: Small course\ninstitution: A polytechnic\nsemester: 5\nchapters: {basics: The basics}\n",
    "basics/a-creep.yaml": """\
question: What is creep?
marks: 2
asked: [2019 summer 1(a), 2022 internal 1(b)]
outcome: CO1
level: L1
answer: |
  - Creep is slow strain.
  - It needs a steady load.
""",
    "basics/b-joint.yaml": """\
question: Plates {{ t }} thick have holes of {{ d }} at {{ p }}. Allow {{ sigma_t }} and {{ tau }}. Find the efficiency.
marks: 5
outcome: CO2
level: L3
use: rivet.strength
given: {joint: lap, rows: 2, t: 10 mm, d: 20 mm, p: 60 mm, sigma_t: 80 MPa, tau: 60 MPa}
find: [eta]
published: {P_t: 48000 N, P_s: 37700 N}
vary: {t: 8 to 16 mm step 1, p: 50 to 90 mm step 1}
require: [p >= 3*d]
""",
    "basics/c-shaft.yaml": """\
question: A shaft carries {{ T }} at {{ tau }}. Find its diameter.
marks: 5
outcome: CO2
level: L3
use: shaft.strength
given: {T: 950 N*m, tau: 42 MPa}
published: {d: 45 mm}
vary: {T: 200 to 4000 N*m step 10}
""",
    "papers/test.yaml": """\
title: Class test
duration: 1 h
instructions: [Use a data book.]
columns: [level, outcome]
sections:
  - {marks: 1.5, questions: [a-creep]}
  - {marks: 4, questions: [{either: [b-joint, c-shaft]}]}
""",
}


def write_course(folder, changes=None):
    for name, text in (FILES | (changes or {})).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def edit(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text
    file.write_text(text.replace(old, new), encoding="utf-8")
