"""The conditions of `if` and `when`: comparisons, choices and what is given, joined by `and`, `or` and brackets."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from workings.engine import names
from workings.engine.sheet import Sheet
from workings.engine.units import Quantity
from workings.errors import SpecError, did_you_mean, listed, quoted

_ASKS = re.compile(r"(given|known|fixed|setting)\s*\(\s*(\w+)\s*\)")
_WORD = re.compile(r"""(\w+)\s*(==?|!=)\s*["']?(.+?)["']?""")


@dataclass
class Condition:
    """Tests go from left to right, and stop once the outcome is known. `compared` holds those made on numbers."""

    sheet: Sheet
    compared: list[str] = field(default_factory=list)

    def holds(self, text: str) -> bool:
        if text.count("(") != text.count(")"):
            raise SpecError(f"the brackets in `{text.strip()}` do not pair up. Add the missing one.")
        return any(all(map(self._test, _split(one, "and"))) for one in _split(text, "or"))

    def _test(self, text: str) -> bool:
        if negated := re.fullmatch(r"not(?:\s+|(?=\())(.+)", text, re.DOTALL):
            return not self._test(negated[1])
        return self.holds(text[1:-1]) if _is_bracketed(text) else self._plain_test(text)

    def _plain_test(self, text: str) -> bool:
        if asks := _ASKS.fullmatch(text):
            return self._answer(asks[1], names.spelt(asks[2]))
        if names.is_name(name := names.spelt(text)):
            if not isinstance(self.sheet.value(name), bool):
                raise SpecError(f"`{name}` is not true or false. Compare it, or write `given({name})`.")
            return self.sheet.switch(name)
        word = _WORD.fullmatch(text)
        if word and isinstance(self.sheet.peek(names.spelt(word[1])), str | bool):
            return is_choice(self.sheet, names.spelt(word[1]), word[3]) == (word[2] != "!=")
        self.compared.append(text)
        return self.sheet.holds_exactly(text)

    def _answer(self, question: str, name: str) -> bool:
        sheet = self.sheet
        if question == "setting":
            settings = {"revise": sheet.conventions.revise, "standard_sizes": sheet.conventions.standard_sizes}
            if name not in settings:
                raise SpecError(f"`{name}` is not a setting. Write {listed(settings, 'or')}.")
            return settings[name]
        if question == "given":
            return name in sheet.givens
        return sheet.is_fixed(name) if question == "fixed" else sheet.peek(name) is not None


def _depth(text: str, end: int) -> int:
    return text.count("(", 0, end) - text.count(")", 0, end)


def _split(text: str, word: str) -> list[str]:
    """The parts that `word` joins outside all brackets."""
    parts, start = [], 0
    for joint in re.finditer(rf"(?<=[\s)]){word}(?=[\s(])", text):
        if _depth(text, joint.start()) == 0:
            parts.append(text[start : joint.start()].strip())
            start = joint.end()
    return [*parts, text[start:].strip()]


def _is_bracketed(text: str) -> bool:
    """Whether one pair holds all of it, as it does not in `(a + b) > (c + d)`."""
    return text.startswith("(") and text.endswith(")") and all(_depth(text, end) > 0 for end in range(1, len(text)))


def is_choice(sheet: Sheet, name: str, word: str) -> bool:
    """A word that is not among an input's choices could never match, and so is a slip."""
    value = sheet.value(name)
    if isinstance(value, Quantity):
        return sheet.holds_exactly(f"{name} = {word}")
    if isinstance(value, bool):
        return value == (word.lower() in ("true", "yes"))
    options = [key.partition(":")[2].lower() for key in sheet.meanings if key.startswith(f"{name}:")]
    if options and word.lower() not in options:
        hint = did_you_mean(word, options) or f" It is {listed(options, 'or')}."
        raise SpecError(f"`{name}` can never be {quoted(word)}.{hint}")
    return str(value).lower() == word.lower()


def names_asked_about(text: str) -> list[str]:
    return [names.spelt(name) for question, name in _ASKS.findall(text) if question != "setting"]
