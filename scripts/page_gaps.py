"""Count a PDF's pages and measure the gap at the foot of each. Needs pdftoppm, from Poppler.

python scripts/page_gaps.py output/machine-design/booklet.pdf
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageOps
from pypdf import PdfReader

# The text block of an A4 page, as shares of its height.
TOP, BOTTOM = 25 / 297, 275 / 297
LARGE_GAP = 0.25


def foot_gap(file: Path) -> float:
    """The share of the text block that is empty below the last ink."""
    with Image.open(file) as page:
        block = page.crop((0, round(TOP * page.height), page.width, round(BOTTOM * page.height)))
    ink = ImageOps.invert(block).getbbox()
    return 1 - ink[3] / block.height if ink else 1.0


def chapter_ends(pdf: Path) -> set[int]:
    """The pages, from 1, that come before a chapter or the end."""
    reader = PdfReader(pdf)
    starts = (reader.get_destination_page_number(one) for one in reader.outline if not isinstance(one, list))
    return {start for start in starts if start} | {len(reader.pages)}


def main(pdf: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["pdftoppm", "-r", "20", "-gray", pdf, f"{folder}/page"], check=True)
        gaps = dict(enumerate(map(foot_gap, sorted(Path(folder).iterdir())), start=1))
    ends = chapter_ends(pdf)
    within = {page: gap for page, gap in gaps.items() if page not in ends}
    large = [f"{page} ({gap:.0%})" for page, gap in within.items() if gap > LARGE_GAP]
    print(f"{len(gaps)} pages. Gaps add up to {sum(within.values()):.1f} pages, besides those at chapter ends.")
    print(f"Over a quarter empty, by place in the file: {', '.join(large) or 'none'}.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
