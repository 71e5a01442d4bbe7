"""The work that a worker does: draw a figure, or set a document."""

from __future__ import annotations

import io
import tempfile
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from workings.engine.steps import Figure
from workings.output.tex import Remark, Run, run_tex

_MOST_PASSES = 4
_REFERENCE_FILES = (".aux", ".toc")
# What a document reads back from its last pass. One with none of these is right first time.
_READS_BACK = ("\\Contents", "\\PageOf{", "\\Listed{", "\\pageref{", "\\ref{", "\\tableofcontents")
# matplotlib's fonts must not be used from two threads at once.
_DRAWING = threading.Lock()

References = Mapping[str, str]


@dataclass(frozen=True)
class Typeset:
    """`scripts` are the papers or keys of a document that holds several, each as a PDF of its own."""

    pdf: bytes = b""
    references: References | None = None
    overfull: tuple[Remark, ...] = ()
    error: Remark | None = None
    scripts: tuple[bytes, ...] = ()


def drawn(figure: Figure) -> bytes:
    with _DRAWING:
        from workings.library.pictures import figure_bytes

        return figure_bytes(figure, "pdf")


def typeset(engine: Path, source: str, figures: Mapping[str, bytes], references: References | None) -> Typeset:
    with tempfile.TemporaryDirectory(prefix="workings-") as name:
        file = Path(name, "document.tex")
        file.write_bytes(source.encode())
        Path(name, "figures").mkdir()
        for figure, data in figures.items():
            Path(name, "figures", figure).write_bytes(data)
        reads_back = any(command in source.partition("\\begin{document}")[2] for command in _READS_BACK)
        run = _settled(engine, file, references) if reads_back else run_tex(engine, file)
        if run.error:
            # The old references may be the cause, as after a change of template.
            return typeset(engine, source, figures, None) if references else Typeset(error=run.error)
        pdf = file.with_suffix(".pdf").read_bytes()
        scripts = _split(pdf, run.script_pages) if len(run.script_pages) > 1 else ()
        return Typeset(pdf, _references(file) if reads_back else None, run.overfull, None, scripts)


def _references(file: Path) -> References:
    written = [file.with_suffix(suffix) for suffix in _REFERENCE_FILES]
    return {path.suffix: path.read_bytes().decode("latin-1") for path in written if path.exists()}


def _settled(engine: Path, file: Path, before: References | None) -> Run:
    """Run TeX until its references stop moving. Those of the last build usually make one pass enough."""
    for suffix, text in (before or {}).items():
        file.with_suffix(suffix).write_bytes(text.encode("latin-1"))
    for _ in range(_MOST_PASSES):
        run = run_tex(engine, file, draft=before is None)
        if run.error or before == (after := _references(file)):
            break
        before = after
    return run


def _split(pdf: bytes, page_counts: tuple[int, ...]) -> tuple[bytes, ...]:
    """Each script without the blank page that fills out its last sheet."""
    from pypdf import PdfReader, PdfWriter

    reader, start, scripts = PdfReader(io.BytesIO(pdf)), 0, []
    for count in page_counts:
        writer, file = PdfWriter(), io.BytesIO()
        for index in range(start, start + count):
            writer.add_page(reader.pages[index], excluded_keys=["/Annots"])
        writer.write(file)
        scripts.append(file.getvalue())
        start += count + count % 2
    return tuple(scripts)
