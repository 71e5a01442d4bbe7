"""The characters that prose may hold, and the LaTeX for each."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from workings.engine.names import GREEK
from workings.errors import SpecError

MATHS_SIGNS = {letter: rf"\{name}" for name, letter in GREEK.items()} | {
    sign: rf"\{command}"
    for sign, command in zip(
        "εϵϕφϑςµ∆Ω×÷±∓·⋅∙≤≥≦≧⩽⩾≠≈≃≅≡∝∞→←↔⇒⇔↑↓∑∏∫∂∇√⊥∥∠∈∘∼ℓ≪≫△∮ϖ",
        "varepsilon epsilon phi phi vartheta varsigma mu Delta Omega times div pm mp cdot cdot cdot le ge le ge le ge "
        "ne approx simeq cong equiv propto infty rightarrow leftarrow leftrightarrow Rightarrow Leftrightarrow "
        "uparrow downarrow sum prod int partial nabla surd perp parallel angle in circ sim ell ll gg triangle oint "
        "varpi".split(),
        strict=True,
    )
}
MATHS_SIGNS |= {"−": "-", "∗": "*", "′": "{}'", "″": "{}''", "°": r"{}^{\circ}", "∴": r"\therefore", "∵": r"\because"}
MATHS_SIGNS |= dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", (rf"\mathrm{{{c}}}" for c in "ABEZHIKMNOPTXo"), strict=True))

_TEXT_SIGNS = {sign: "\\" + sign for sign in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "`": r"\textasciigrave{}",
    "<": "{<}",
    ">": "{>}",
    "[": "{[}",
    "]": "{]}",
    "\u00a0": "~",
    "\u202f": r"\,",
    "\u2009": r"\,",
    "°": r"\textdegree{}",
    "º": r"\textdegree{}",
    "₹": r"\rupee{}",
    "⌀": r"\O{}",
    "∅": r"\O{}",
    "℃": r"\textdegree{}C",
    "‐": "-",
    "‑": "-",
    "‒": "--",
    "―": "---",
    "⁄": "/",
    "´": "’",
    "˚": r"\textdegree{}",
    "‰": r"\textperthousand{}",
    "●": r"\textbullet{}",
    "▪": r"\textbullet{}",
    "⅛": "$1/8$",
    "⅜": "$3/8$",
    "⅝": "$5/8$",
    "⅞": "$7/8$",
    "½": "$1/2$",
    "¼": "$1/4$",
    "¾": "$3/4$",
    "⅓": "$1/3$",
    "⅔": "$2/3$",
}
_TEXT_SIGNS |= {sign: rf"\({command}\)" for sign, command in MATHS_SIGNS.items() if sign not in _TEXT_SIGNS}
_TEXT_SIGNS |= {half: rf"\(\frac{{{text[1]}}}{{{text[3]}}}\)" for half, text in _TEXT_SIGNS.items() if text[0] == "$"}
_TEXT_SIGNS |= dict.fromkeys("\u00ad\u200b\u200c\u200d\u2060\ufeff", "")
_TEXT_SIGNS |= {ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄ"}
_AS_THEY_ARE = frozenset("–—‘’“”„…•†‡§¶©®™£€¥¡¿«»ßæÆœŒøØłŁđĐðÐþÞı")
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c", "`'^~=u.\"rHv", strict=True))
_ACCENTS |= {"\u0323": "d", "\u0327": "c", "\u0328": "k", "\u0331": "b", "\u0326": "c"}
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₕₖₗₘₙₚₛₜ"
_SCRIPT = re.compile(f"[{_RAISED}]+|[{_LOWERED}]+")
# From Cyrillic to the scripts of East Asia. These stay as they are: whether a PDF can have them depends on the machine.
OTHER_SCRIPTS = "\u0400-\u167f\u1681-\u1aaf\u1b00-\u1cff\u3001-\u31ff\u3400-\ua6ff\ua800-\ud7ff"
_OTHER_SCRIPT = re.compile(f"[{OTHER_SCRIPTS}][{OTHER_SCRIPTS}\u200c\u200d]*")
_SPECIAL = re.compile(
    rf"{_SCRIPT.pattern}|{_OTHER_SCRIPT.pattern}|[A-Za-z][\u0300-\u036f]{{1,2}}|--+|,,"
    r"|[^A-Za-z0-9 .,;:!?()'\"/=+*@|\n-]"
)


@lru_cache(maxsize=8192)
def text_latex(text: str) -> str:
    """Prose as LaTeX that prints it and does nothing else."""
    return _SPECIAL.sub(lambda match: _character(match[0]), unicodedata.normalize("NFC", text))


def lack(text: str) -> SpecError | None:
    """Why the text cannot be printed, if it cannot."""
    try:
        text_latex(text)
    except SpecError as error:
        return error
    return None


def is_printable(text: str) -> bool:
    """By pdfTeX, and so on any machine."""
    return lack(text) is None and not _OTHER_SCRIPT.search(text_latex(text))


def _character(text: str) -> str:
    if text in _TEXT_SIGNS:
        return _TEXT_SIGNS[text]
    if text in _AS_THEY_ARE or _OTHER_SCRIPT.match(text):
        return text
    if text[0] in "-,":
        return "{}".join(text)
    if _SCRIPT.fullmatch(text):
        return rf"\({script_maths(text)}\)"
    if text.isspace() and text not in "\x1c\x1d\x1e\x1f":
        return " "
    base, *accents = list(unicodedata.normalize("NFD", text))
    if accents and base.isascii() and base.isalpha() and all(accent in _ACCENTS for accent in accents):
        latex = r"\i" if base == "i" and _ACCENTS[accents[0]] not in "dckb" else base
        for accent in accents:
            latex = rf"\{_ACCENTS[accent]}{{{latex}}}"
        return latex
    raise unprintable(text[-1])


def script_maths(run: str) -> str:
    """², ⁻³ or ₁ as a superscript or subscript."""
    return f"{{}}{'^' if run[0] in _RAISED else '_'}{{{unicodedata.normalize('NFKC', run).replace('−', '-')}}}"


def scripts_as_maths(latex: str) -> str:
    return _SCRIPT.sub(lambda run: script_maths(run[0]), latex)


def described(character: str) -> str:
    name = unicodedata.name(character, "a control character").lower()
    shown = f"`{character}` " if character.isprintable() else ""
    return f"{shown}(U+{ord(character):04X}, {name})"


def unprintable(character: str) -> SpecError:
    message = f"the PDF fonts have no {described(character)}. Write it in Latin letters, or use an image."
    return SpecError(message, about=character)
