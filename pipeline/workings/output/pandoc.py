"""Run pandoc on a syntax tree, with the styles in `templates/word`."""

from __future__ import annotations

import io
import json
import os
import re
import subprocess
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from workings.errors import SpecError
from workings.formats.word.nodes import Node, node
from workings.shipped_files import shipped

_TREE_VERSION = [1, 23]
# 1 January 1980, the earliest date that a zip file can hold. A fixed date gives the same bytes every time.
_FIXED_DATE = "315532800"
_FOOTER = (
    b'<Relationship Id="footer" Target="footer1.xml" '
    b'Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/footer"/>'
)
# Without this, Word opens the file in Compatibility Mode and lays it out as Word 2007 did.
_COMPATIBILITY = (
    b'<w:compat><w:compatSetting w:name="compatibilityMode" '
    b'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
)
# In the order of the schema, the settings that may follow `w:compat`.
_AFTER_COMPATIBILITY = rb"<w:docVars|<w:rsids|<m:mathPr|<w:themeFontLang|<w:clrSchemeMapping|</w:settings>"
_WORD_STYLES = {b"b": b"<w:b/>", b"i": b"<w:i/>", b"bi": b"<w:b/><w:i/>"}


def find_pandoc() -> str:
    try:
        import pypandoc

        return str(pypandoc.get_pandoc_path())
    except (ImportError, OSError):
        raise SpecError(
            "export to Word needs pandoc, the optional extra `docx`. Add it with `pip install pypandoc-binary`."
        ) from None


def word_file(pandoc: str, blocks: list[Node]) -> bytes:
    meta = {"lang": node("MetaString", "en-GB")}
    tree = {"pandoc-api-version": _TREE_VERSION, "meta": meta, "blocks": blocks}
    with tempfile.TemporaryDirectory() as folder:
        default = _run(pandoc, folder, "--print-default-data-file=reference.docx")
        Path(folder, "reference.docx").write_bytes(_edited(default, _restyle))
        options = ("--sandbox", "--from=json", "--to=docx", "--reference-doc=reference.docx", "--output=-")
        made = _run(pandoc, folder, *options, given=json.dumps(tree).encode())
    return _edited(made, _align, _conform)


def _run(pandoc: str, folder: str, *options: str, given: bytes = b"") -> bytes:
    """`folder` is empty, and stands in for the user's own pandoc settings too."""
    environment = {**os.environ, "SOURCE_DATE_EPOCH": _FIXED_DATE}
    command = [pandoc, "--data-dir=.", *options]
    done = subprocess.run(command, input=given, capture_output=True, cwd=folder, env=environment, check=False)
    said = done.stderr.decode(errors="replace").strip()
    if failed := re.search(r"Could not convert TeX math (.*?), rendering as TeX", said, re.DOTALL):
        raise SpecError(f"Word cannot show the maths `{failed[1]}`. Check its braces, or write it more simply.")
    if done.returncode:
        raise SpecError(f"pandoc could not write the document: {said}")
    return done.stdout


def _edited(archive: bytes, *edits: Callable[[dict[str, bytes]], None]) -> bytes:
    with zipfile.ZipFile(io.BytesIO(archive)) as old:
        files = {name: old.read(name) for name in old.namelist()}
    for edit in edits:
        edit(files)
    written = io.BytesIO()
    with zipfile.ZipFile(written, "w") as new:
        for name, data in files.items():
            new.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return written.getvalue()


def _restyle(files: dict[str, bytes]) -> None:
    files |= {f"word/{file.name}": file.read_bytes() for file in sorted((shipped("templates") / "word").glob("*.xml"))}
    links = "word/_rels/document.xml.rels"
    files[links] = files[links].replace(b"</Relationships>", _FOOTER + b"</Relationships>")


def _align(files: dict[str, bytes]) -> None:
    """pandoc centres every displayed equation, but a line of working starts at its equals sign."""

    def to_the_left(table: re.Match[bytes]) -> bytes:
        return re.sub(rb'<m:jc m:val="center"', b'<m:jc m:val="left"', table[0])

    working = rb'<w:tblStyle w:val="Working".*?</w:tbl>'
    body = re.sub(working, to_the_left, files["word/document.xml"], flags=re.DOTALL)
    # LibreOffice takes no notice of the centring in a table's style.
    ruled = rb'<w:tblStyle w:val="Ruled" ?/>\s*<w:tblW [^>]*>'
    files["word/document.xml"] = re.sub(ruled, rb'\g<0><w:jc w:val="center"/>', body)


def _conform(files: dict[str, bytes]) -> None:
    """Mend the places where pandoc strays from the schema of Office Open XML."""

    def as_normal_text(run: re.Match[bytes]) -> bytes:
        """Words in an equation may have no maths style, so one that matters becomes a style of the text."""
        style = _WORD_STYLES.get(run[1] or b"")
        return b"<m:nor/></m:rPr>" + (b"<w:rPr>" + style + b"</w:rPr>" if style else b"")

    body = files["word/document.xml"]
    body = re.sub(rb'<m:nor ?/>(?:<m:scr [^>]*>|<m:sty m:val="(\w+)" ?/>)+</m:rPr>', as_normal_text, body)
    body = re.sub(rb"(<m:mcJc [^>]*>)(<m:count [^>]*>)", rb"\2\1", body)
    files["word/document.xml"] = body.replace(b"<m:t>", b'<m:t xml:space="preserve">')
    settings = re.sub(rb"<w:compat>.*?</w:compat>|<w:compat ?/>", b"", files["word/settings.xml"], flags=re.DOTALL)
    files["word/settings.xml"] = re.sub(_AFTER_COMPATIBILITY, _COMPATIBILITY + rb"\g<0>", settings, count=1)
