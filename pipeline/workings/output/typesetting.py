"""The work that a worker does: draw a figure, or set a document."""

from __future__ import annotations

import io
import re
import tempfile
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from workings.engine.steps import Figure
from workings.errors import quoted
from workings.output.tex import XETEX_PACKAGES, Remark, Run, run_driver, run_tex
from workings.output.xdv import refused_special

_MOST_PASSES = 4
_REFERENCE_FILES = (".aux", ".toc")
# What a document reads back from its last pass. One with none of these is right first time.
_READS_BACK = ("\\Contents", "\\PageOf{", "\\Listed{", "\\pageref{", "\\ref{", "\\tableofcontents")
# LaTeX notes the count of pages, which grows when the contents are filled in. Few documents ever read it.
_PAGE_COUNT = re.compile(r"^\\gdef \\@abspage@last\{\d+\}\r?\n", re.MULTILINE)
_READS_PAGE_COUNT = re.compile(rb"TotalPages|last-?page|abspage|AtEndDvi", re.IGNORECASE)
# A TeX that fails on this as it did on a document is itself at fault.
_SOUND_SOURCE = r"""\documentclass[11pt]{article}\usepackage[T1]{fontenc}\usepackage{lmodern}%s
\usepackage{geometry, amsmath, bm, graphicx, xcolor, array, colortbl, longtable, multicol, fancyhdr, etoolbox, tabularx}
\usepackage[expansion=false]{microtype}\usepackage{hyperref, bookmark}
\begin{document}a \textbf{b} \textit{c} \textsf{d \textbf{e}} \textdegree $\sqrt{\sigma_1^2} \le \sum x$\end{document}
"""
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


def typeset(
    engine: Path, source: str, figures: Mapping[str, bytes], references: References | None, is_xetex: bool = False
) -> Typeset:
    done = _attempt(engine, source, figures, references, is_xetex)
    if done.error and references and not done.error.is_its_own:
        # The old references may be the cause, as after a change of template.
        done = _attempt(engine, source, figures, None, is_xetex)
    if done.error and not done.error.is_its_own:
        trial = _attempt(engine, _SOUND_SOURCE % (XETEX_PACKAGES if is_xetex else ""), {}, None, is_xetex).error
        if trial and trial.message == done.error.message:
            return Typeset(error=replace(trial, is_its_own=True))
    return done


def _attempt(
    engine: Path, source: str, figures: Mapping[str, bytes], references: References | None, is_xetex: bool
) -> Typeset:
    try:
        with _folder("document.tex", source.encode(), figures) as file:
            reads_back = any(command in source.partition("\\begin{document}")[2] for command in _READS_BACK)
            one_pass = partial(run_tex, engine, file, is_xetex=is_xetex)
            run = _settled(one_pass, file, references) if reads_back else one_pass()
            if run.error:
                return Typeset(error=run.error)
            made = file.with_suffix(".xdv" if is_xetex else ".pdf").read_bytes()
            references = _references(file) if reads_back else None
        pdf = _driven(engine, made, figures) if is_xetex else made
    except OSError as error:
        return Typeset(error=Remark(0, f"it cannot use its temporary folder ({error.strerror})", is_its_own=True))
    if isinstance(pdf, Remark):
        return Typeset(error=pdf)
    scripts = _split(pdf, run.script_pages) if len(run.script_pages) > 1 else ()
    return Typeset(pdf, references, run.overfull, None, scripts)


@contextmanager
def _folder(name: str, data: bytes, figures: Mapping[str, bytes]) -> Iterator[Path]:
    """Yield the file `name`, in a temporary folder with its figures."""
    with tempfile.TemporaryDirectory(prefix="workings-") as folder:
        Path(folder, name).write_bytes(data)
        Path(folder, "figures").mkdir()
        for figure, picture in figures.items():
            Path(folder, "figures", figure).write_bytes(picture)
        yield Path(folder, name)


def _driven(xetex: Path, xdv: bytes, figures: Mapping[str, bytes]) -> bytes | Remark:
    """In a fresh folder, since the driver would obey settings that the document had written into its own."""
    if special := refused_special(xdv, figures):
        return Remark(0, f"the special {quoted(special)} is not allowed")
    with _folder("document.xdv", xdv, figures) as file:
        return run_driver(xetex, file) or file.with_suffix(".pdf").read_bytes()


def _references(file: Path) -> References:
    written = [file.with_suffix(suffix) for suffix in _REFERENCE_FILES]
    found = {path.suffix: path.read_bytes().decode("latin-1") for path in written if path.exists()}
    if _READS_PAGE_COUNT.search(file.read_bytes()):
        return found
    return {suffix: _PAGE_COUNT.sub("", text) for suffix, text in found.items()}


def _settled(one_pass: Callable[..., Run], file: Path, before: References | None) -> Run:
    """Run TeX until its references stop moving. Those of the last build usually make one pass enough."""
    for _ in range(_MOST_PASSES):
        for suffix, text in (before or {}).items():
            file.with_suffix(suffix).write_bytes(text.encode("latin-1"))
        run = one_pass(draft=before is None)
        if run.error or before == (after := _references(file)):
            break
        before = after
    return run


def _split(pdf: bytes, page_counts: tuple[int, ...]) -> tuple[bytes, ...]:
    """Each script without the blank page that fills out its last sheet."""
    from pypdf import PdfReader, PdfWriter

    reader, start, scripts = PdfReader(io.BytesIO(pdf)), 0, []
    is_filled_out = len(reader.pages) > sum(page_counts)
    for count in page_counts:
        writer, file = PdfWriter(), io.BytesIO()
        for index in range(start, start + count):
            writer.add_page(reader.pages[index], excluded_keys=["/Annots"])
        writer.write(file)
        scripts.append(file.getvalue())
        start += count + count % 2 if is_filled_out else count
    return tuple(scripts)
