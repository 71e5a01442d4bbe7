"""Write the expected text of the named procedures' examples: python tests/pin.py key.design …

Read the difference before you commit it. tests/pinned/test_pinned.py holds each procedure to its file.
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from support import picture, run, solve_text
from workings.library.finder import procedure

FOLDER = Path(__file__).parent / "pinned"


def pinned_file(name):
    return FOLDER / f"{name}.txt"


def example_text(name):
    """The question and the working as the terminal prints them, and then the labels of each figure."""
    spec = f"use: {name}\ngiven: {procedure(name).example}\n"
    with TemporaryDirectory() as folder:
        file = Path(folder) / "example.yaml"
        file.write_text(spec, encoding="utf-8")
        printed = run("solve", file)
    assert printed.exit_code == 0, printed.output
    lines = printed.stdout.rstrip().splitlines()
    for figure in solve_text(spec).figures:
        lines += ["", f"Labels of {figure.name}"]
        lines += ["  " + words.text.replace("\n", " / ") for words in picture(figure).words]
    return "".join(line.rstrip() + "\n" for line in lines)


if __name__ == "__main__":
    if not sys.argv[1:]:
        sys.exit(__doc__)
    for name in sys.argv[1:]:
        pinned_file(name).write_text(example_text(name), encoding="utf-8")
