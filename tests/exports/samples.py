"""A small course for the exports to set."""

import textwrap

from support import run
from workings.prose import maths

FOREIGN = r"50% of P_t & #3, <b>x</b>, \input{x}, {1:NUMERICAL:=3}, {#1}, ![a](/etc/hostname), σ² ≤ ₹5 – “é”"

SHAFT = """
- id: shaft
  title: A shaft in torsion
  question: A shaft carries {{ P }} at {{ N }}. Find the torque, and the diameter for {{ tau }}.
  marks: 5
  outcome: CO3
  given: {P: 20 kW, N: 200 rpm, tau: 42 MPa}
  steps:
    - {title: Torque, marks: 2, let: T = 60*P/(2*pi*N), unit: N*m}
    - {title: Diameter, marks: 3, solve: T = pi/16*tau*d^3}
    - {adopt: d, round: up, to: 5 mm}
  find: [T, d]
  vary: {P: 10 to 40 kW step 1, N: 150 to 400 rpm step 10}
"""

THEORY = f"""
- id: keys
  question: What does a key do?
  marks: 2
  answer: |
    It carries **torque** from a shaft to a hub.

    | Kind | Holds by |
    |---|---|
    | Saddle | friction |
  figure: key-types
  scheme: {{Purpose: 1.5, Sketch: 0.5}}
- id: foreign
  question: '{FOREIGN}'
  marks: 3
  answer: |
    - The first point has $a < b$ and $\\text{{<i> & 5% é}}$.
    - The second point is about creep.
"""

PAPER = """
title: Class test
duration: 1 h
columns: [outcome]
instructions: [Answer neatly.]
sections:
  - {marks: 3, questions: [{either: [keys, foreign]}]}
  - {marks: 8, questions: [shaft]}
"""


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text), encoding="utf-8")
    return path


def course(folder, title="Machines"):
    write(folder / "course.yaml", f"title: {title}\nchapters: {{basics: Keys/pins, shafts: Shafts}}\n")
    write(folder / "basics" / "theory.yaml", THEORY)
    write(folder / "shafts" / "problems.yaml", SHAFT)
    write(folder / "papers" / "test.yaml", PAPER)
    return folder


def export(kind, path, out, *options):
    result = run("export", kind, path, "-o", out, *options)
    assert result.exit_code == 0, result.output
    return out


def refusal(kind, path, out, *options):
    result = run("export", kind, path, "-o", out, *options)
    assert result.exit_code == 1, result.output
    return result.stderr


def files_in(folder):
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def every_command():
    """A line of maths for each command and environment that a teacher may use."""
    special = {"left": r"\left( a \middle| b \right)", "limits": r"\sum\limits_a^b x", "not": r"a \not\in b"}
    special |= dict.fromkeys(("right", "middle", "begin", "end"), "a")
    lines = [
        special.get(name) or (rf"\{name}( a \{name})" if name.lower().startswith("big") else rf"x \{name}{{a}}{{b}}")
        for name in sorted(maths._COMMANDS)
    ]
    rows = {name: r"a \\ b" if name == "gathered" else r"a &= b \\ c &= d" for name in maths._ENVIRONMENTS}
    return lines + [rf"\begin{{{name}}} {body} \end{{{name}}}" for name, body in rows.items()]
