"""Each export, from a path to its files. Nothing is written until all of it is made."""

from __future__ import annotations

from pathlib import Path

from workings.errors import SpecError
from workings.formats.html.site import HOME, site_files
from workings.formats.moodle.quiz import quiz_xml
from workings.formats.word.documents import document
from workings.output.export_contents import Numbers, categories, editions
from workings.output.files import write_atomically
from workings.output.pandoc import find_pandoc, word_file
from workings.output.receipts import Built
from workings.output.site_folder import write_folder


def export_html(path: Path, out: Path, numbers: Numbers, key: bool) -> Built:
    if out.is_file():
        raise SpecError(f"{out} is a file, but a site is a folder. Give -o the name of a folder.")
    built = Built([out / HOME])
    write_folder(out, site_files(editions(path, numbers, built.warnings), key))
    return built


def export_moodle(path: Path, out: Path, variants: int | None, seed: int | None) -> Built:
    built = _one_file(out, ".xml")
    found = editions(path, Numbers(), built.warnings)
    bank = [category for edition in found for category in categories(edition, variants, seed, built.warnings)]
    write_atomically(out, quiz_xml(bank))
    return built


def export_docx(path: Path, out: Path, numbers: Numbers, key: bool) -> Built:
    built, pandoc = _one_file(out, ".docx"), find_pandoc()
    write_atomically(out, word_file(pandoc, document(editions(path, numbers, built.warnings), key)))
    return built


def _one_file(out: Path, suffix: str) -> Built:
    """No spec or image has this suffix, so none can be overwritten."""
    if out.suffix.lower() != suffix or out.is_dir():
        raise SpecError(f"{out} is not the name of a {suffix} file. Give -o one, such as `course{suffix}`.")
    return Built([out])
