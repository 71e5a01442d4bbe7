"""Fit a document that holds an Indian script for XeLaTeX. Its templates are those of any other document."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from workings.course.solved_course import SolvedCourse
from workings.errors import MOST_FAULTS, Place, SpecError, gathered, raise_all
from workings.formats.latex.documents import Document
from workings.output import noto, tex
from workings.output.course_documents import Editions
from workings.output.noto import Script
from workings.prose.characters import OTHER_SCRIPTS, described, lack
from workings.spec.decoding import JOINERS, plain_characters, read_text
from workings.spec.layout import SPEC_SUFFIXES, files_under

_LETTER = re.compile(f"[{OTHER_SCRIPTS}]")
_WORD = re.compile(f"[{OTHER_SCRIPTS}][{OTHER_SCRIPTS}{JOINERS}]*")
# The dandas are in Devanagari's block, but end a sentence in other scripts too.
_DANDAS = "\u0964\u0965"
_COMMENT_OR_WORDS = re.compile(rf"\\[\\%]|%.*|(?P<words>{_WORD.pattern}(?: +{_WORD.pattern})*)")
_LARGE_BESIDE_LATIN = ("Tamil", "Malayalam", "Sinhala", "Ol Chiki", "Meetei Mayek", "Cyrillic")
_INSTALL = "on Debian or Ubuntu: apt-get install texlive-xetex fonts-noto-core"
_SET_UP = (
    rf"{tex.XETEX_PACKAGES}\XeTeXgenerateactualtext=1 "
    # A preamble is written for pdfTeX. What it says to keep the bytes stable needs no saying here.
    r"\newcount\pdfinfoomitdate\newcount\pdfsuppressptexinfo\newcount\pdfsuppresswarningpagegroup"
    r"\newcount\pdfminorversion\newcount\pdfgentounicode\def\pdftrailerid#1{}"
    r"\AtBeginDocument{\def\pdfliteral#1{\special{pdf:literal #1}}}"
    # Vowel signs reach above and below Latin letters.
    r"\linespread{1.1}\def\Itself#1{#1}"
    r"\protected\def\InScript#1#2#3{\ifmmode\mbox{#1#3}\else\leavevmode{\edef\family{\csname f@family\endcsname}"
    r"\edef\sans{\sfdefault}\ifx\family\sans#2\else#1\fi#3}\fi}"
) + "".join(
    # Latin Modern has no cedilla that joins a letter, so these few are built as pdfTeX builds them.
    rf'\DeclareTextCompositeCommand{{\c}}{{TU}}{{{letter}}}{{{{\ooalign{{{letter}\crcr\hidewidth\char"B8\hidewidth}}}}}}'
    for letter in "DEHdeh"
)


@dataclass(frozen=True)
class Fitted:
    """`fonts` are files that the source expects beside its figures. With none, it is for pdfTeX."""

    document: Document
    fonts: dict[str, Path] = field(default_factory=dict)


def fitted(document: Document) -> Fitted:
    """Every line keeps its number, so that TeX's remarks still lead to their questions."""
    words = list(_words(document.source))
    if not words:
        return Fitted(document)
    raise_all(_faults(document, words))
    used: dict[Script, None] = {}
    source = _COMMENT_OR_WORDS.sub(
        lambda found: _marked(found[0], used) if found["words"] else found[0], document.source
    )
    fonts: dict[str, Path] = {}
    set_up = _SET_UP + "".join(_declared(script, fonts) for script in used)
    # After the encoding and fonts that every document starts with, and before the preamble's own packages.
    source = re.sub(r"\\usepackage\{lmodern\}", lambda found: found[0] + set_up, source, count=1)
    return Fitted(replace(document, source=source), fonts)


def why_unprintable(text: str) -> str | None:
    """Why no PDF can hold this text on this machine, and what to do about it."""
    if fault := lack(text):
        return fault.message
    return next(filter(None, map(_why_not, dict.fromkeys(_LETTER.findall(text)))), None)


def faults_of_scripts(review: SolvedCourse) -> list[SpecError]:
    """What a build would say, found without TeX. The documents are written only if some line gives cause."""
    course, faults = review.course, list[SpecError]()
    files = {Path(one.where.file) for one in course.questions} if course.is_lone_file else _spec_files(course.folder)
    if any(_why_not(one) for one in {one for _, line in _spec_lines(files) for one in _LETTER.findall(line)}):
        with gathered(faults):
            for document in Editions(review).all():
                with gathered(faults):
                    fitted(document)
    return faults


def _why_not(character: str) -> str | None:
    script = noto.script_of(character)
    found = [noto.faces(script, style) for style in ("Serif", "Sans")] if script else []
    if script and not (all(found) and tex.find_xetex()):
        missing = [
            *([] if tex.find_xetex() else ["XeLaTeX"]),
            *([] if all(found) else [f"the font Noto Sans {script.font}".strip()]),
        ]
        return f"{script.name} in a PDF needs XeLaTeX and Noto fonts. Install {' and '.join(missing)} ({_INSTALL})."
    if found and all(noto.has_glyph(face, character) for one in found if one for face in (one.regular, one.bold)):
        return None
    return f"the PDF fonts have no {described(character)}. Write it in Latin letters, or use an image."


def _words(source: str) -> Iterator[re.Match[str]]:
    if _LETTER.search(source):
        yield from (found for found in _COMMENT_OR_WORDS.finditer(source) if found["words"])


def _marked(words: str, used: dict[Script, None]) -> str:
    """Each stretch of one script as the argument of that script's command."""
    stretches: list[tuple[Script, list[str]]] = []
    for character in words:
        script = noto.script_of(character)
        goes_on = bool(stretches) and character in _DANDAS and stretches[-1][0].codes.start in range(0x900, 0xB80)
        if script and not goes_on and not (stretches and stretches[-1][0] is script):
            stretches.append((script, []))
            used[script] = None
        stretches[-1][1].append(character)
    return "".join(f"{_command(script)}{{{''.join(characters)}}}" for script, characters in stretches)


def _command(script: Script) -> str:
    return rf"\In{script.name.replace(' ', '')}"


def _declared(script: Script, fonts: dict[str, Path]) -> str:
    """These scripts have no italic, so their letters are slanted."""
    command, families = _command(script), ""
    # fontspec has no name for the scripts that need no shaping.
    shaping = "" if " " in script.name else f"Script={script.name},"
    scale = 0.9 if script.name in _LARGE_BESIDE_LATIN else 1
    for style in ("Serif", "Sans"):
        if faces := noto.faces(script, style):
            regular, bold = faces.regular.name, faces.bold.name
            fonts |= {regular: faces.regular, bold: faces.bold}
            families += (
                rf"\newfontfamily{command}{style}{{{regular}}}[Path=figures/,{shaping}Scale={scale},BoldFont={bold},"
                rf"ItalicFont={regular},BoldItalicFont={bold},"
                r"ItalicFeatures={FakeSlant=0.2},BoldItalicFeatures={FakeSlant=0.2}]"
            )
    return (
        rf"{families}\protected\def{command}#1{{\InScript{command}Serif{command}Sans{{#1}}}}"
        # A bookmark holds the letters alone.
        rf"\AddToHook{{package/hyperref/after}}{{\pdfstringdefDisableCommands{{\let{command}\Itself}}}}"
    )


def _faults(document: Document, words: list[re.Match[str]]) -> Iterator[SpecError]:
    """One for each cause in each question."""
    reasons = {one: _why_not(one) for one in {one for found in words for one in _LETTER.findall(found[0])}}
    seen: set[tuple[Place | None, Script | None]] = set()
    for found in words if any(reasons.values()) else ():
        for character in dict.fromkeys(one for one in found[0] if reasons.get(one)):
            question = document.question_at(document.source.count("\n", 0, found.start()) + 1)
            near = document.places.get(question or "", document.places.get(""))
            if (cause := (near, noto.script_of(character))) not in seen:
                seen.add(cause)
                word = next(word for word in found[0].split() if character in word)
                yield SpecError(reasons[character] or "", _typed_at(word, near, document.places.get("")))
        if len(seen) >= MOST_FAULTS:
            return


def _typed_at(word: str, near: Place | None, home: Place | None) -> Place | None:
    """The line that holds the word: in its question if it is there, or else anywhere in the course."""
    if near is None or home is None:
        return near
    own = ((place, line) for place, line in _spec_lines([Path(near.file)]) if place.line >= near.line)
    for lines in (own, _spec_lines(_spec_files(Path(home.file).parent))):
        if place := next((place for place, line in lines if word in line), None):
            return place
    return near


def _spec_files(folder: Path) -> Iterator[Path]:
    yield from (file for file in files_under(folder) if file.suffix.lower() in (*SPEC_SUFFIXES, ".csv", ".j2"))


def _spec_lines(files: Iterable[Path]) -> Iterator[tuple[Place, str]]:
    for file in files:
        with suppress(SpecError):
            lines = unicodedata.normalize("NFC", plain_characters(read_text(file))).split("\n")
            yield from ((Place(str(file), at), line) for at, line in enumerate(lines, 1) if line.strip()[:1] != "#")
