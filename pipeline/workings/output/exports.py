"""Each export, from a path to its files. Nothing is written until all of it is made."""

from __future__ import annotations

from pathlib import Path

from workings.errors import Place, SpecError
from workings.formats.html.site import HOME, site_files
from workings.formats.moodle.quiz import quiz_files
from workings.formats.word.documents import document, scheme_document
from workings.output.export_contents import Numbers, categories, editions
from workings.output.files import write_atomically
from workings.output.pandoc import find_pandoc, word_file
from workings.output.receipts import Built
from workings.output.site_folder import write_folder

# PHP accepts an upload of 2 MiB unless it is told otherwise.
_LARGEST_UPLOAD = 2_000_000
_BANK_LIST = ".workings-moodle.json"


def export_html(path: Path, out: Path, numbers: Numbers, key: bool) -> Built:
    if out.is_file():
        raise SpecError(f"{out} is a file, but a site is a folder. Give -o the name of a folder.")
    built = Built([out / HOME])
    write_folder(out, site_files(editions(path, numbers, built.warnings), key))
    return built


def export_moodle(path: Path, out: Path, variants: int | None, seed: int | None) -> Built:
    """Into one file, or into a folder of files that are each small enough to upload."""
    is_folder = out.is_dir() or not (out.suffix or out.exists())
    built = Built([]) if is_folder else _one_file(out, ".xml")
    found = editions(path, Numbers(), built.warnings)
    bank = [category for edition in found for category in categories(edition, variants, seed, built.warnings)]
    if is_folder:
        parts = quiz_files(bank, _LARGEST_UPLOAD)
        files = {out / f"moodle-{number:02}.xml": data for number, data in enumerate(parts, 1)}
        write_folder(out, {file.name: data for file, data in files.items()}, _BANK_LIST)
        built.files.extend(files)
        advice = "It holds a single question, so give that fewer or smaller images."
    else:
        files = {out: quiz_files(bank)[0]}
        write_atomically(out, files[out])
        advice = f"If Moodle refuses it, give -o a folder, such as `{out.with_suffix('')}`, for files under 2 MB each."
    for file, data in files.items():
        if len(data) > _LARGEST_UPLOAD:
            size = f"{len(data) / 10**6:.1f} MB"
            built.warnings.append(SpecError(f"{file} is {size}, and many servers accept only 2 MB. {advice}"))
    return built


def export_docx(path: Path, out: Path, numbers: Numbers, key: bool) -> Built:
    built, pandoc = _one_file(out, ".docx"), find_pandoc()
    write_atomically(out, word_file(pandoc, document(editions(path, numbers, built.warnings), key)))
    return built


def export_scheme(path: Path, out: Path, numbers: Numbers) -> Built:
    built, pandoc = _one_file(out, ".docx"), find_pandoc()
    edition = editions(path, numbers, built.warnings)[0]
    if edition.script is None:
        raise SpecError("--scheme is for a paper. Name a file in a course's `papers`.", Place(str(path)))
    write_atomically(out, word_file(pandoc, scheme_document(edition, edition.script)))
    return built


def _one_file(out: Path, suffix: str) -> Built:
    """No spec or image has this suffix, so none can be overwritten."""
    if out.suffix.lower() != suffix or out.is_dir():
        raise SpecError(f"{out} is not the name of a {suffix} file. Give -o one, such as `course{suffix}`.")
    return Built([out])
