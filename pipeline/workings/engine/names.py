"""Names of quantities: how they may be typed, and their parts when printed."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

_SMALL = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi "
    "rho sigma tau upsilon phi chi psi omega"
)
_CAPITAL = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
GREEK = dict(zip(f"{_SMALL} {_CAPITAL}".split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True))
_SPELT = {letter: name for name, letter in GREEK.items()}
_LETTERS = "".join(_SPELT)
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*")
# ΔT is a change in T, ΣF a sum of forces, and δL a change in length. But Δmax and δB are deflections.
_PREFIXED = re.compile(
    rf"(?<![^\W\d])(?<!_)(?:[Δ∆Σ](?=[A-Z{_LETTERS}]|[a-z](?![a-z]))|δ(?=[lLV](?![A-Za-z])))\w+(?!\w)",
)


def spelt(name: str) -> str:
    """The ASCII form of a name: σ_t and σt are sigma_t, d₁ is d_1."""
    if name.isascii():
        return name
    name = re.sub("_?([₀-₉ₐ-ₜᵢ-ᵪ]+)", r"_\1", name)
    name = unicodedata.normalize("NFKC", name).replace("∆", "Δ")
    name = re.sub(f"([{_LETTERS}])(?=[^\\W_])", r"\1_", name)
    return "".join(_SPELT.get(letter, letter) for letter in name)


def is_name(text: str) -> bool:
    return _NAME.fullmatch(text) is not None


@dataclass(frozen=True)
class Lettering:
    """A symbol as printed: sigma_c_eye is the base sigma with the subscripts c and eye. ΔT has the prefix Delta."""

    base: str
    subscripts: tuple[str, ...] = ()
    primes: int = 0
    prefix: str = ""


def prefixed_symbols(text: str) -> dict[str, str]:
    """The symbols such as ΔT in a text, by their names. The name, Delta_T, does not say that T is no subscript."""
    return {} if text.isascii() else {spelt(symbol): symbol for symbol in _PREFIXED.findall(text)}


def lettering(symbol: str) -> Lettering:
    primes = symbol.count("'") + symbol.count("′")
    bare, prefix = re.sub("['′]", "", symbol), ""
    if re.fullmatch(r"Delta[A-Z]\w*", bare):
        bare = bare.replace("Delta", "Δ", 1)
    if _PREFIXED.fullmatch(bare):
        # In ΔTm and ΣFx, the small letters are a subscript.
        prefix, bare = spelt(bare[0]), re.sub(r"^([A-Z])(?=[a-z])", r"\1_", bare[1:])
    base, *subscripts = spelt(bare).split("_")
    numbered = re.fullmatch(r"([A-Za-z]+)(\d+)", base)
    if numbered and (len(numbered[1]) == 1 or numbered[1] in GREEK):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    return Lettering(base, tuple(subscripts), primes, prefix)


def is_a_name(meaning: str) -> bool:
    """As Young's modulus does."""
    return meaning.partition(" ")[0].endswith(("'s", "’s"))


def lowered(meaning: str) -> str:
    """A meaning as it stands inside a sentence. A person's name and an abbreviation keep their capitals."""
    if is_a_name(meaning) or meaning[1:2].isupper():
        return meaning
    return meaning[:1].lower() + meaning[1:]


def with_subscript(symbol: str, suffix: str) -> str:
    """`suffix` starts with its `_`. A symbol that is not printed stays so."""
    if suffix and symbol.startswith("$"):
        return rf"${{{symbol.strip('$')}}}_{{\mathrm{{{suffix[1:].replace('_', ',')}}}}}$"
    return symbol and symbol + suffix
