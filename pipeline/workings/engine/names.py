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
    """A symbol as printed: sigma_c_eye is the base sigma with the subscripts c and eye."""

    base: str
    subscripts: tuple[str, ...] = ()
    primes: int = 0


def lettering(symbol: str) -> Lettering:
    primes = symbol.count("'") + symbol.count("′")
    base, *subscripts = spelt(re.sub("['′]", "", symbol)).split("_")
    numbered = re.fullmatch(r"([A-Za-z]+)(\d+)", base)
    if numbered and (len(numbered[1]) == 1 or numbered[1] in GREEK):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    return Lettering(base, tuple(subscripts), primes)
