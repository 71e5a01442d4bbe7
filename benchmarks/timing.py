"""What the benchmarks share."""

import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from workings.output.tex import find_engine, run_tex

ROOT = Path(__file__).parent.parent
COURSE = ROOT / "specs/machine-design"
WORKINGS = Path(sys.executable).with_name("workings")
HEADINGS = "| Work | Measured | Against | Ratio | At most |\n|---|---|---|---|---|"


@dataclass(frozen=True)
class Row:
    work: str
    measured: float
    against: float
    name_of_against: str
    at_most: float | None
    unit: str = "s"

    @property
    def is_met(self) -> bool:
        return self.at_most is None or self.measured / self.against <= self.at_most

    def __str__(self) -> str:
        limit = "" if self.at_most is None else f"{self.at_most:.3g}"
        cells = [
            self.work,
            f"{self.measured:.3g} {self.unit}",
            f"{self.name_of_against}, {self.against:.3g} {self.unit}",
            f"{self.measured / self.against:.3g}",
            limit if self.is_met else f"{limit}, missed",
        ]
        return f"| {' | '.join(cells)} |"


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def median_seconds(work: Callable[[], object], times: int) -> float:
    return statistics.median(seconds(work) for _ in range(times))


def copy_of_course(folder: Path) -> Path:
    return shutil.copytree(COURSE, folder / COURSE.name)


def make(specs: Path, out: Path) -> float:
    """Run the real `make`, and return the most memory that any of its processes held, in GB."""
    process = subprocess.Popen(["make", "-s", f"SPECS={specs}", f"OUT={out}"], cwd=ROOT, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        raise SystemExit("make failed")
    return usage.ru_maxrss / 2**20


def tex_pass(source: Path) -> None:
    if error := run_tex(find_engine(), source).error:
        raise SystemExit(error.message)
