"""The slips in maths that would stop TeX, found without it: a missing argument, an open brace, a double script."""

from __future__ import annotations

import re
from collections.abc import Iterable

from workings.engine.parser import MOST_NESTING

_ARGUMENTS = dict.fromkeys("frac dfrac tfrac binom overset underset stackrel".split(), 2) | dict.fromkeys(
    """sqrt pmod operatorname mathrm mathit mathbf mathsf mathcal boldsymbol bm bar overline underline hat widehat
    tilde widetilde vec dot ddot overrightarrow overbrace underbrace boxed""".split(),
    1,
)
_SIZES = re.compile(r"\\(left|right|middle|[Bb]igg?[lr]?)")
_DELIMITERS = re.compile(r"[()\[\]|./<>]|\\([{}|]|[lr](angle|floor|ceil|[vV]ert)|[vV]ert|(up|down)arrow)")
_OPERATORS = re.compile(r"\\(sum|prod|i+nt|oint|lim|min|max|sup|inf|det|gcd|operatorname|(over|under)brace)|[∑∏∫∮]")
_CLOSERS = {"{": "}", r"\left": r"\right"}


class Slip(Exception):
    pass


def require_grammar(tokens: Iterable[str]) -> None:
    _Grammar(tokens).row("", 0)


class _Grammar:
    def __init__(self, tokens: Iterable[str]) -> None:
        self.tokens = [token for token in tokens if not token.isspace()][::-1]

    def take(self) -> str:
        return self.tokens.pop() if self.tokens else ""

    def row(self, opener: str, depth: int) -> None:
        """Up to whatever closes `opener`."""
        closer = _CLOSERS.get(opener, opener.replace(r"\begin", r"\end"))
        scripts: set[str] = set()
        last, columns = "", 1
        while (token := self.take()) != closer:
            if not token:
                raise Slip(f"a `{opener}` is never closed.")
            if token in ("^", "_", "'"):
                self.script(token, last, scripts, depth)
            elif token in ("&", "\\\\"):
                columns, scripts = self.columns(token, opener, columns), set()
            elif (token == r"\limits" and not _OPERATORS.fullmatch(last)) or (
                token == r"\middle" and opener != r"\left"
            ):
                raise Slip(f"`{token}` is out of place. Take it out.")
            else:
                self.atom(token, depth)
                scripts = set()
            last = token
        if closer == r"\right":
            self.delimiter(closer)

    def columns(self, token: str, opener: str, columns: int) -> int:
        if not opener.startswith(r"\begin"):
            raise Slip(rf"`{token}` belongs directly inside `\begin{{aligned}} … \end{{aligned}}`.")
        most = 1 if "gathered" in opener else 2 if "cases" in opener else 10 if "matrix" in opener else 100
        if token == "&" and columns == most:
            raise Slip(f"a row of `{opener}` has too many `&`. Take one out.")
        return columns + 1 if token == "&" else 1

    def script(self, token: str, last: str, scripts: set[str], depth: int) -> None:
        kind = "subscript" if token == "_" else "superscript"
        if kind in scripts and (last != "'" or token == "_"):
            raise Slip(f"one symbol has a second {kind}. Group it with braces, as in `x_{{a,b}}` or `{{x^2}}^3`.")
        scripts.add(kind)
        if token != "'":
            self.argument(token, depth)

    def atom(self, token: str, depth: int) -> None:
        if depth >= MOST_NESTING:
            raise Slip(f"it passes the limit of {MOST_NESTING} levels of nesting. Split it.")
        if token in ("}", r"\right") or token.startswith(r"\end"):
            raise Slip(f"`{token}` has nothing before it to match. Check the brackets.")
        if _SIZES.fullmatch(token):
            self.delimiter(token)
        if token in _CLOSERS or token.startswith(r"\begin"):
            self.row(token, depth + 1)
        if token == r"\sqrt" and self.tokens[-1:] == ["["]:
            while (inside := self.take()) != "]":
                if not inside:
                    raise Slip("a `[` is never closed.")
        for _ in range(_ARGUMENTS.get(token[1:], 0)):
            self.argument(token, depth)

    def argument(self, owner: str, depth: int) -> None:
        token = self.take()
        is_script = owner in ("^", "_")
        needs_more = token[1:] in _ARGUMENTS and not (is_script and token.startswith((r"\math", r"\frac")))
        if (
            token in ("", "}", "^", "_", "'", "&", "\\\\")
            or needs_more
            or re.match(r"\\(left$|right$|begin|end)", token)
        ):
            raise Slip(f"`{owner}` lacks a part. Put each of its parts in braces, `{{…}}`.")
        self.atom(token, depth + (token != "{"))

    def delimiter(self, owner: str) -> None:
        if not _DELIMITERS.fullmatch(self.take()):
            raise Slip(f"`{owner}` needs a bracket after it, as in `{owner}(`, or `{owner}.` for none.")
