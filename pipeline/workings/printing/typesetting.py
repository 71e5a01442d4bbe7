"""The work that a worker does: draw a figure, or set a document."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from workings.engine.steps import Figure
from workings.printing.tex import Remark, run_tex

_MOST_PASSES = 4
_REFERENCE_FILES = (".aux", ".toc")
# What a document reads back from its last pass. One with none of these is right first time.
_READS_BACK = ("\\Contents", "\\PageOf{", "\\LongGrid{")

References = Mapping[str, str]


@dataclass(frozen=True)
class Typeset:
    pdf: bytes = b""
    references: References | None = None
    overfull: tuple[Remark, ...] = ()
    error: Remark | None = None


def drawn(figure: Figure) -> bytes:
    from workings.figures.drawing import figure_bytes

    return figure_bytes(figure, "pdf")


def typeset(engine: Path, source: str, figures: Mapping[str, bytes], references: References | None) -> Typeset:
    """Run TeX until its references stop moving. Those of the last build usually make one pass enough."""
    reads_back = any(command in source.partition("\\begin{document}")[2] for command in _READS_BACK)
    with tempfile.TemporaryDirectory(prefix="workings-") as name:
        file = Path(name, "document.tex")
        file.write_bytes(source.encode())
        Path(name, "figures").mkdir()
        for figure, data in figures.items():
            Path(name, "figures", figure).write_bytes(data)
        for suffix, text in (references or {}).items():
            file.with_suffix(suffix).write_bytes(text.encode("latin-1"))
        before = references
        for count in range(1, _MOST_PASSES + 1):
            is_draft = reads_back and before is None
            run = run_tex(engine, file, draft=is_draft)
            if run.error:
                # The old references may be the cause, as after a change of engine.
                return typeset(engine, source, figures, None) if references and count == 1 else Typeset(error=run.error)
            after = {
                s: file.with_suffix(s).read_bytes().decode("latin-1")
                for s in _REFERENCE_FILES
                if file.with_suffix(s).exists()
            }
            if not reads_back or after == before:
                break
            before = after
        return Typeset(file.with_suffix(".pdf").read_bytes(), after if reads_back else None, run.overfull)
