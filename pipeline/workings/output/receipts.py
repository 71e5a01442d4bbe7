"""What the last build read and wrote: enough to see that nothing has changed, and to delete only its own files."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path

from workings.errors import Place, SpecError
from workings.output import fingerprints
from workings.output.cache import Cache
from workings.output.files import sweep
from workings.output.own_files import Hashes, hashes_of, replace_own_files

_KEY = "receipt"


@dataclass
class Built:
    files: list[Path] = field(default_factory=list)
    warnings: list[SpecError] = field(default_factory=list)
    # What was read, for the command line to tell.
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Receipt:
    """`sources` stands for the course and the product. `also_read` and `written` map files to their hashes."""

    sources: str = ""
    also_read: dict[str, str] = field(default_factory=dict)
    written: Hashes = field(default_factory=dict)
    shown: list[str] = field(default_factory=list)
    warnings: list[tuple[str, str, int]] = field(default_factory=list)

    def built(self, folder: Path) -> Built:
        warnings = [SpecError(message, Place(file, line) if file else None) for message, file, line in self.warnings]
        return Built([folder / name for name in self.shown], warnings)


def last_receipt(cache: Cache) -> Receipt:
    try:
        return Receipt(**json.loads(cache.get(_KEY) or "{}"))
    except (TypeError, ValueError):
        return Receipt()


def still_holds(receipt: Receipt, sources: str, folder: Path) -> bool:
    files = {**receipt.also_read, **{str(folder / name): known for name, known in receipt.written.items()}}
    return receipt.sources == sources and all(fingerprints.of_file(Path(f)) == known for f, known in files.items())


def publish(
    cache: Cache,
    folder: Path,
    outputs: Mapping[str, bytes],
    warnings: Iterable[SpecError],
    also_read: Iterable[Path],
    sources: str = "",
) -> Built:
    """Put finished files in place, all or none, so that no paper ever stands beside another run's key."""
    inputs = {path.resolve(): fingerprints.of_file(path) for path in also_read}
    for name in outputs:
        if inputs and (folder / name).resolve() in inputs:
            raise SpecError(f"{folder / name} is one of the inputs, and would be overwritten. Choose another -o.")
    sweep(folder / name for name in outputs)
    replace_own_files(folder, outputs, last_receipt(cache).written)
    receipt = Receipt(
        sources,
        {str(path): known for path, known in inputs.items()},
        hashes_of(outputs),
        [name for name in outputs if not name.startswith("tex/")],
        [(one.message, one.place.file if one.place else "", one.place.line if one.place else 0) for one in warnings],
    )
    cache.put(_KEY, json.dumps(asdict(receipt)).encode())
    cache.drop_unused()
    return receipt.built(folder)
