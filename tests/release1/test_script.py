"""What was written for release 1 gives what it gave then. Nothing in this folder changes to suit the product.

Only a result that release 1 got wrong may be corrected in expected.json.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
EXPECTED = json.loads((HERE / "expected.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    done = subprocess.run(
        [sys.executable, HERE / "script.py"],
        cwd=tmp_path_factory.mktemp("release1"),
        env=os.environ | {"PYTHONPATH": str(HERE / "plug_in")},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def differences(old, new, path):
    """A mapping may gain keys. All else must be as it was."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old:
            yield from differences(old[key], new.get(key, "(missing)"), f"{path} > {key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, f"{path} > {index}")
    elif old != new:
        yield f"{path}: was {old!r}, is {new!r}"


def test_the_script_prints_what_it_did(printed):
    found = list(differences(EXPECTED, printed, "script"))
    assert not found, "\n".join(found)
