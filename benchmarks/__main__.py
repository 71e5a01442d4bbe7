"""Measure the ratios of docs/speed.md: python -m benchmarks [builds] [class] [peers] [scale]"""

import compileall
import os
import platform
import sys
import tempfile
from pathlib import Path

from benchmarks import builds, classroom, peers, scale
from benchmarks.timing import HEADINGS, ROOT

GROUPS = {"builds": builds.measure, "class": classroom.measure, "peers": peers.measure, "scale": scale.measure}


def main(names: list[str]) -> bool:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    # As an installed package is, even where Python is told to write no bytecode.
    compileall.compile_dir(ROOT / "pipeline", quiet=1)
    print(f"{platform.machine()}, two cores, Python {platform.python_version()}\n")
    print(HEADINGS)
    all_met = True
    for name in names or GROUPS:
        with tempfile.TemporaryDirectory() as folder:
            for row in GROUPS[name](Path(folder)):
                print(row, flush=True)
                all_met &= row.is_met
    return all_met


if __name__ == "__main__":
    sys.exit(not main(sys.argv[1:]))
