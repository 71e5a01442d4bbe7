"""From writing a file to holding the bytes of the preview's new page."""

import re
import statistics
import subprocess
import time
from collections.abc import Callable
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

from benchmarks.timing import WORKINGS

# No page holds these until they are saved.
_VALUES = (15.25, 16.25, 17.25, 18.25, 19.25)


def save_to_page(course: Path, question: str, save: Callable[[float], None]) -> float:
    command = [WORKINGS, "preview", course, "--port", "0", "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as preview:
        try:
            address = re.search(r"http://([\d.]+:\d+)/", preview.stdout.readline() if preview.stdout else "")
            if address is None:
                raise SystemExit("the preview did not start")
            return statistics.median(_one_save(address[1], question, save, value) for value in _VALUES)
        finally:
            preview.terminate()


def _one_save(address: str, question: str, save: Callable[[float], None], value: float) -> float:
    """As the page's own script does: wait to hear of a change, then fetch the page."""

    def get(path: str) -> str:
        with closing(HTTPConnection(address, timeout=60)) as connection:
            connection.request("GET", path)
            return connection.getresponse().read().decode()

    seen, start = get("/changes"), time.perf_counter()
    save(value)
    while (version := get(f"/changes?after={seen}")) != seen:
        if f">{value}<" in get(f"/q/{question}"):
            return time.perf_counter() - start
        seen = version
    raise SystemExit("the preview did not show the edit")
