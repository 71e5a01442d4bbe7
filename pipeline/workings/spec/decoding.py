"""Bytes to text, however an editor or spreadsheet saved them, and whatever was pasted into them."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from workings.errors import Place, SpecError

MOST_BYTES = 2 * 1024 * 1024
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_SAVE = "Save the file as UTF-8 (in Notepad: Save As, then Encoding)."

# Word keeps text in the Symbol font as private characters, at U+F000 plus the font's own code.
_SYMBOL_FONT = {
    0xF000 + code: sign
    for codes, signs in [
        (range(0x20, 0x40), " !∀#∃%&∋()*+,-./0123456789:;<=>?"),
        (range(0x41, 0x5B), "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ"),
        (range(0x61, 0x7B), "αβχδεφγηιφκλμνοπθρστυϖωξψζ"),
        (b"\x5b\x5c\x5d\x5e\xa2\xa3\xa5\xa7\xae\xb0\xb1\xb2\xb3\xb4\xb5\xb6\xb7", "[∴]⊥′≤∞•→°±″≥×∝∂•"),
        (b"\xb8\xb9\xba\xbb\xc6\xd0\xd6\xd7\xde\xe5\xf2", "÷≠≡≈∅∠√⋅⇒∑∫"),
    ]
    for code, sign in zip(codes, signs, strict=True)
}
# YAML would take some of these for line ends, where an editor shows none.
_BREAKS = dict.fromkeys(map(ord, "\x0b\x0c\x85\u2028\u2029"), " ")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u202a\u202b\u202c\u2060\u2061\ufeff"), "")
# These choose the form of a conjunct in Indian scripts, and of a letter in Urdu. Anywhere else they are dirt.
JOINERS = "\u200c\u200d"
_JOINING = "\u0600-\u06ff\u0900-\u0dff"
STRAY_JOINER = re.compile(f"(?<![{_JOINING}])[{JOINERS}]+")
_PASTED = _SYMBOL_FONT | _BREAKS | _INVISIBLE
# Copied from a web page with its code fence.
_FENCED = re.compile(r"```\w*(\n.*\n)```", re.DOTALL)
_STYLED = re.compile("[\U0001d400-\U0001d7ff\uff01-\uff5e\u210e\ufb00-\ufb04]+")
_ODD_SPACE = "\u00a0\u2000-\u200a\u202f\u205f\u3000"
_SPACES_OF_LAYOUT = re.compile(f"^[ {_ODD_SPACE}-]+|(?<=[:,|>])[{_ODD_SPACE}]+", re.MULTILINE)


def read_bytes(path: Path) -> bytes:
    place = Place(str(path))
    try:
        if path.exists() and not path.is_file():
            raise SpecError("this is not an ordinary file. Rename it, or take it away.", place)
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise SpecError(f"cannot read this file: {error.strerror}. Check its name.", place) from None
    if len(data) > MOST_BYTES:
        raise SpecError("the file passes the size limit of 2 MB. Split it into smaller files.", place)
    return data


def read_text(path: Path, doubts: list[SpecError] | None = None) -> str:
    """A file's text, with `\\n` for every kind of line end. A guess at its encoding is noted in `doubts`."""
    data, place = read_bytes(path), Place(str(path))
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"%PDF")):
        raise SpecError("this is a Word, Excel or PDF document, not plain text. Save it as plain text.", place)
    text = _decoded(data, str(path), [] if doubts is None else doubts)
    text = re.sub(r"\r\r?\n|\r", "\n", text.rstrip("\x1a\0"))
    return fenced[1] if (fenced := _FENCED.fullmatch(text.strip())) else text


def plain_characters(text: str) -> str:
    """Letters and digits without the dress that Word or a PDF gave them: 𝜎, １２ and Symbol-font signs."""
    text = STRAY_JOINER.sub("", text.translate(_PASTED))
    return _STYLED.sub(lambda run: unicodedata.normalize("NFKC", run[0]), text)


def plain_layout(text: str) -> str:
    """Ordinary spaces wherever YAML needs one."""
    return _SPACES_OF_LAYOUT.sub(lambda run: re.sub(r"\s", " ", run[0]), text)


def _decoded(data: bytes, file: str, doubts: list[SpecError]) -> str:
    encoding = _encoding(data)
    try:
        return _unscrambled(data.decode(encoding))
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, errors="ignore")
    place = Place(file, before.count("\n") + 1)
    if encoding != "utf-8" or not data.decode(errors="ignore").isascii():
        raise SpecError(f"this line is not in the same encoding as the rest of the file. Type it again. {_SAVE}", place)
    try:
        text = data.decode("cp1252")
    except UnicodeDecodeError:
        raise SpecError(f"the file's encoding is an old code page that cannot be told apart. {_SAVE}", place) from None
    # No Latin word has four accented letters in a row, but Cyrillic or Greek read as Windows-1252 does.
    if re.search("[À-ÖØ-öø-ÿ]{4}", text):
        raise SpecError(f"the file's encoding is an old code page for another alphabet. {_SAVE}", place)
    # Old code pages differ in their letters: Greek σ and DOS ² both read as accented Latin ones.
    if guess := re.search("[^\x00-\x7f\xa0°±²³µ·×¼½¾–—‘’“”•…]", text):
        message = f"the file's encoding is an old code page, so `{guess[0]}` here is a guess (Windows-1252). {_SAVE}"
        doubts.append(SpecError(message, Place(file, text.count("\n", 0, guess.start()) + 1)))
    return text


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data.count(0) > len(data) / 4:
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    return "utf-8"


def _unscrambled(text: str) -> str:
    """UTF-8 that was opened as Windows-1252 and saved again shows ² as Â²."""
    try:
        return text.encode("cp1252").decode() if re.search("[ÂÃÎÏâï][^\x00-\x7f]", text) else text
    except UnicodeError:
        return text
