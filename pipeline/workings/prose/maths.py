"""A teacher's `$…$` maths: held to mathematical commands, so that a spec cannot run anything in TeX."""

from __future__ import annotations

import re

from workings.engine.names import GREEK
from workings.engine.parser import LONGEST_FORMULA
from workings.errors import SpecError, did_you_mean
from workings.prose.characters import MATHS_SIGNS, scripts_as_maths, text_latex, unprintable
from workings.prose.grammar import Slip, require_grammar

_WORD_COMMANDS = ("text", "textrm", "textbf", "textit")
_COMMANDS = frozenset(
    [*GREEK, *_WORD_COMMANDS, *(command[1:] for command in MATHS_SIGNS.values() if command[1:].isalpha())]
    + """
    Upsilon varphi varrho varpi frac dfrac tfrac binom sqrt left right middle big Big bigg Bigg bigl bigr Bigl Bigr
    biggl biggr Biggl Biggr sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan exp ln log lg lim min max
    sup inf det gcd deg arg bmod pmod operatorname mathrm mathit mathbf mathsf mathcal boldsymbol bm bar overline
    underline hat widehat tilde widetilde vec dot ddot overrightarrow overbrace underbrace overset underset stackrel
    leq geq neq ll gg to gets implies iff Leftarrow longrightarrow Longrightarrow mapsto ldots cdots dots vdots ddots
    quad qquad prime ast star bullet oplus otimes odot cap cup subset subseteq supset notin forall exists neg wedge vee
    iint iiint oint langle rangle lfloor rfloor lceil rceil lvert rvert lVert rVert vert Vert mid triangle hbar
    emptyset not displaystyle textstyle limits boxed colon begin end
    """.split()
)
_ENVIRONMENTS = ("aligned", "gathered", "cases", "matrix", "pmatrix", "bmatrix", "vmatrix")
# TeX needs braces round these in a script, though not round a Greek letter.
_BARE_SCRIPT = re.compile(r"(?<!\\)([_^]) *(\\(?:min|max|lim|sup|inf|exp|ln|log|sin|cos|tan|deg|det))(?![A-Za-z])")
_BREAK = re.compile(r"\s*\n\s*")
_TOKEN = re.compile(
    rf"\\(?P<words_in>{'|'.join(_WORD_COMMANDS)})\s*\{{(?P<words>(?:[^{{}}\\]|\\[%&#_$ ,;])*)\}}"
    r"|\\(?P<edge>begin|end)\s*\{(?P<environment>[^{}]{0,40})\}|\\(?P<command>[A-Za-z]+)|\\(?P<sign>.?)|\^\^|.",
    re.DOTALL,
)


def checked_maths(source: str) -> str:
    """The maths as LaTeX that is safe to compile."""
    if len(source) > LONGEST_FORMULA:
        raise _fault(source, f"it passes the limit of {LONGEST_FORMULA:,} characters in a formula. Split it.")
    matches = list(_TOKEN.finditer(scripts_as_maths(source.strip())))
    latex = "".join(_token(match, source) for match in matches)
    try:
        require_grammar("".join(match[0].split()) if match["edge"] else match[0] for match in matches)
    except Slip as slip:
        raise _fault(source, str(slip)) from None
    return _BARE_SCRIPT.sub(r"\1{\2}", latex)


def _fault(source: str, problem: str) -> SpecError:
    shown = " ".join(source.split())
    return SpecError(f"in the maths `${shown[:80]}$`, {problem}", about=source.strip().split("\n")[0][:30])


def _token(match: re.Match[str], source: str) -> str:
    token = match[0]
    if match["words_in"]:
        words = re.sub(r"\\(.)", lambda sign: " " if sign[1] in ",;" else sign[1], match["words"])
        return rf"\{match['words_in']}{{{text_latex(re.sub(_BREAK, ' ', words))}}}"
    if match["edge"] and match["environment"] not in _ENVIRONMENTS:
        raise _fault(source, f"`{match['environment']}` cannot be used. Use one of {', '.join(_ENVIRONMENTS)}.")
    if match["command"] in _WORD_COMMANDS:
        raise _fault(source, f"`{token}{{…}}` holds plain words only. Put commands and braces outside it.")
    if match["command"] in ("begin", "end") or (match["command"] and match["command"] not in _COMMANDS):
        hint = did_you_mean(token, (rf"\{name}" for name in _COMMANDS - {"begin", "end"}))
        raise _fault(source, f"`{token}` is not one of the mathematical commands allowed.{hint or ' Take it out.'}")
    if match["edge"]:
        return "".join(token.split())
    if token in ("^^", "$") or (match["sign"] is not None and match["sign"] not in [*",;:! {}%&#_|$\\\n"]):
        raise _fault(source, f"`{token}` has no meaning. Take it out.")
    if token in ("%", "#"):
        return "\\" + token
    if token.isspace():
        return " "
    if not (token.isascii() and token.replace("\n", "").isprintable()):
        if token not in MATHS_SIGNS and token != "–":
            raise unprintable(token) if not token.isprintable() else _not_maths(token, source)
        return MATHS_SIGNS.get(token, "-") + " "
    return token


def _not_maths(character: str, source: str) -> SpecError:
    text_latex(character)
    return _fault(source, rf"`{character}` is not a mathematical sign. Put it in `\text{{…}}`, or outside the `$`.")
