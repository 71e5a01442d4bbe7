"""Look at pages and figures while working on them. Pages need pdftoppm, from Poppler.

python scripts/look.py OUT pages SPEC_OR_PDF [FIRST LAST]   the pages, two to a PNG
python scripts/look.py OUT figures NAME_OR_SPEC...          the figures, six to a PNG, and any faults in their labels
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

import workings
from workings.course.solved_course import sound_courses
from workings.drawing import arranged
from workings.drawing.rendering import rendered
from workings.engine.steps import Figure
from workings.library.pictures import picture
from workings.spec.course import load


def pages(out: Path, path: str, first: str = "1", last: str = "9999") -> None:
    pdf = Path(path) if path.endswith(".pdf") else workings.build(path, out, jobs=1)[0]
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["pdftoppm", "-r", "88", "-gray", "-f", first, "-l", last, pdf, f"{folder}/page"], check=True)
        images = [Image.open(file) for file in sorted(Path(folder).iterdir())]
        for index in range(0, len(images), 2):
            width, height = images[0].size
            spread = Image.new("L", (2 * width + 4, height), 128)
            for side, image in enumerate(images[index : index + 2]):
                spread.paste(image, (side * (width + 4), 0))
            name = out / f"{pdf.stem}-{int(first) + index:03}.png"
            spread.save(name)
            print(name)


def figures(out: Path, *names: str) -> None:
    found = [(name, Figure(name)) for name in names if not Path(name).exists()]
    for review in sound_courses(course for name in names if Path(name).exists() for course in load(Path(name))):
        found += [(one.id, figure) for one in review.solved.values() for figure in one.figures if not figure.is_image]
    panels = [(picture(figure), name) for name, figure in found]
    for drawn, name in panels:
        for fault in drawn.faults:
            print(f"{name}: {fault}")
    for index in range(0, len(panels), 6):
        file = out / f"figures-{index // 6 + 1:02}.png"
        file.write_bytes(rendered(arranged(panels[index : index + 6], 2, 12, letters=False), "png", 125))
        print(file)


if __name__ == "__main__":
    if len(sys.argv) < 4 or sys.argv[2] not in ("pages", "figures"):
        sys.exit(__doc__)
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    try:
        (pages if sys.argv[2] == "pages" else figures)(Path(sys.argv[1]), *sys.argv[3:])
    except workings.SpecError as error:
        sys.exit(str(error))
