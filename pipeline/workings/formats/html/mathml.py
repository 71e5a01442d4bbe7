"""Maths as the MathML that browsers draw. latex2mathml converts it, and what it gets wrong for them is mended here."""

from __future__ import annotations

import html
import re
import unicodedata
from functools import lru_cache
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element
from latex2mathml.symbols_parser import convert_symbol

from workings.errors import SpecError
from workings.formats.portable_maths import DEGREES, with_words

# What latex2mathml does not know, in terms that it does.
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"\\(begin|end)\s*\{aligned\}", r"\\\1{split}"),
        (r"\\(begin|end)\s*\{gathered\}", r"\\\1{matrix}"),
        (r"\\\\\s*\[[^\]]*\]", r"\\\\ "),
        (DEGREES, "°"),
        (r"\{\}''", "″"),
        (r"\{\}'", "′"),
        (r"\\mathbin\{(\\wedge)\}", r"\1 "),
        (r"\\mathrm\{(?=.\})", r"\\mathrm{ "),
        (r"\\(therefore|because)(?![a-z])", r"\\\1\\;"),
        (r"\\arg(?![a-z])", r"\\operatorname{arg}"),
        (r"\\not\s*=", r"\\ne "),
    ]
]
_RELATIONS = frozenset("=≠<>≤≥≈≃≅≡∝⇒⟹⇔⟺→⟶")
_SIGNS = frozenset("+−±∓")
_CLOSERS = frozenset(")]}|‖⟩⌋⌉!")
_OPERATORS = _RELATIONS | _SIGNS | frozenset("×÷:;∑∏∫∬∭∮")
_FUNCTIONS = frozenset("sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan exp ln log lg min max".split())
_SCRIPTS = ("msub", "msup", "msubsup")
_THIN_SPACE = ("mspace", "0.167em")
_ALPHABETS = {"bold": "BOLD", "bold-italic": "BOLD ITALIC", "sans-serif": "SANS-SERIF", "script": "SCRIPT"}
# In characters: maths no longer than this is never broken, and no piece is shorter than that.
_WHOLE, _SHORTEST_PIECE = 16, 5


@lru_cache(maxsize=8192)
def mathml(latex: str, *, display: bool = False) -> str:
    """One `<math>`, or several between which a line may break, since browsers break none."""
    words: list[tuple[str, str]] = []

    def set_aside(command: str, text: str) -> str:
        words.append((command, text))
        return rf"\text{{{len(words) - 1}}}"

    source = with_words(latex, set_aside)
    for pattern, replacement in _REWRITES:
        source = pattern.sub(replacement, source)
    if not source.strip():
        return ""
    try:
        row = convert_to_element(source, display="block" if display else "inline")[0]
    except Exception:  # Its errors share no base class.
        raise SpecError(f"a web page cannot show the maths `${latex[:80]}$`. Write it more simply.") from None
    _mend(row, words)
    return "<wbr>".join(_math(piece, display) for piece in _pieces(list(row)))


def _math(row: list[Element], display: bool) -> str:
    math = Element("math", {"displaystyle": "true"} if display else {})
    math.extend(row)
    return tostring(math, "unicode", short_empty_elements=False)


def _mend(element: Element, words: list[tuple[str, str]]) -> None:
    for child in element:
        _mend(child, words)
    if element.text:
        _mend_token(element, words)
    if element.tag == "menclose":
        element.tag, element.attrib = "mrow", {"class": "boxed"}
    elif element.tag == "mtable":
        element.attrib = {"displaystyle": "true"} if element.find("*/*[@class='right']") is not None else {}
    elif element.tag == "mtd" and "columnalign" in element.attrib:
        element.set("class", element.attrib.pop("columnalign"))
    elif element.tag in ("mover", "munder") and element[-1].text == "―":
        element.tag, element.attrib = "mrow", {"class": "overlined" if element.tag == "mover" else "underlined"}
        element.remove(element[-1])
    elif element.tag in ("msup", "msubsup") and set(element[-1].text or "x") <= set("′″"):
        # The font's prime is raised already.
        primed = Element("mrow")
        primed.extend([element[0], element[-1]])
        element.tag, element[:] = "msub" if element.tag == "msubsup" else "mrow", [primed, *element[1:-1]]
    elif element.tag == "mover" and element[-1].tag == "mo":
        element.set("accent", "true")
    if element.tag in ("mrow", "mtd", "mstyle", "msqrt"):
        element[:] = _spaced(_joined(list(element)))


def _mend_token(token: Element, words: list[tuple[str, str]]) -> None:
    text = token.text = html.unescape(token.text or "")
    if code := text.startswith("\\") and convert_symbol(text):
        text = token.text = chr(int(code, 16))
    variant = token.attrib.pop("mathvariant", None)
    if token.tag == "mtext" and text.isdigit():
        command, text = words[int(text)]
        token.text = text.replace(" ", "\u00a0")
        token.attrib |= {"class": command[-2:]} if command[-2:] in ("bf", "it") else {}
    elif text == "√":
        # The font hangs this sign below the line, to meet a bar.
        token.tag, token.text = "mpadded", None
        token.attrib = {"voffset": "0.78em", "height": "0.82em", "depth": "0.2em"}
        token.append(Element("mtext"))
        token[0].text = text
    elif text in ("min", "max"):
        token.tag, token.attrib = "mi", {}
    elif text in _OPERATORS:
        token.tag = "mo"
    elif variant in _ALPHABETS:
        token.text = "".join(_in_alphabet(letter, _ALPHABETS[variant]) for letter in text)
    elif token.tag == "mi" and (variant == "normal" or re.fullmatch("[Α-Ω∇]", text)):
        token.set("mathvariant", "normal")
    elif token.tag == "mo" and text in "/.|‖":
        is_sized = "fence" in token.attrib or "minsize" in token.attrib
        token.attrib |= {"lspace": "0", "rspace": "0", "stretchy": str(is_sized).lower()}
    if text == "·":
        token.text = "⋅"


def _in_alphabet(letter: str, alphabet: str) -> str:
    """Browsers take no notice of `mathvariant`, but Unicode has letters of each style."""
    name = re.sub("LATIN |GREEK |LETTER ", "", unicodedata.name(letter, ""))
    for styled in (f"MATHEMATICAL {alphabet} {name}", f"{alphabet} {name}", f"MATHEMATICAL BOLD {name}"):
        try:
            return unicodedata.lookup(styled)
        except KeyError:
            continue
    return letter


def _is_upright(element: Element) -> bool:
    return element.get("mathvariant") == "normal" and (element.text or "").isalpha()


def _joined(row: list[Element]) -> list[Element]:
    """The letters of a unit are one word, and the groups of a number one number, for screen readers too."""
    joined: list[Element] = []
    for child in row:
        if joined and _is_upright(joined[-1]) and _is_upright(child):
            joined[-1].text = f"{joined[-1].text}{child.text}"
        elif child.tag == "mn" and [(e.tag, e.get("width")) for e in joined[-2:]] == [("mn", None), _THIN_SPACE]:
            joined.pop()
            joined[-1].text = f"{joined[-1].text}\u202f{child.text}"
        else:
            joined.append(child)
    return joined


def _is_function(element: Element) -> bool:
    return (element[0] if element.tag in _SCRIPTS else element).text in _FUNCTIONS


def _is_operand(element: Element) -> bool:
    return element.tag != "mo" or element.text in _CLOSERS


def _spaced(row: list[Element]) -> list[Element]:
    """Space signs and functions as TeX does."""
    spaced: list[Element] = []
    for index, child in enumerate(row):
        if child.tag == "mo" and len(row) == 1 and child.text not in _RELATIONS:
            child.attrib |= {"lspace": "0", "rspace": "0"}
        elif child.tag == "mo" and child.text in _SIGNS:
            before = next((one for one in reversed(row[:index]) if not _is_space(one)), None)
            opens_bars = before is not None and before.text == "|" and sum(one.text == "|" for one in row[:index]) % 2
            child.set("form", "infix" if before is not None and _is_operand(before) and not opens_bars else "prefix")
        elif index and _need_parting(row[index - 1], child):
            spaced.append(Element(_THIN_SPACE[0], width=_THIN_SPACE[1]))
        spaced.append(child)
    return spaced


def _is_space(element: Element) -> bool:
    return element.tag == "mspace" or element.text == "\u00a0"


def _need_parting(first: Element, second: Element) -> bool:
    pair = (first, second)
    return any(map(_is_function, pair)) and not any(one.tag == "mo" or _is_space(one) for one in pair)


def _length(elements: list[Element]) -> int:
    return sum(len(text) for element in elements for text in element.itertext())


def _pieces(row: list[Element]) -> list[list[Element]]:
    """A line may break before a sign between terms, or after a comma or a wide space, but not inside 2 × 10⁶."""
    if _length(row) <= _WHOLE:
        return [row]
    pieces: list[list[Element]] = [[]]
    for index, child in enumerate(row):
        following = row[index + 1] if index + 1 < len(row) else child
        is_power_of_ten = following.tag == "msup" and following[0].text == "10"
        is_sign = child.tag == "mo" and (
            child.text in _RELATIONS or child.get("form") == "infix" or (child.text == "×" and not is_power_of_ten)
        )
        is_pause = index > 1 and (
            (row[index - 2].text == "," and row[index - 1].text == "\u00a0")
            or row[index - 1].get("width") in ("1em", "2em")
        )
        if (is_sign or is_pause) and _length(pieces[-1]) >= _SHORTEST_PIECE:
            pieces.append([])
        pieces[-1].append(child)
    return pieces
