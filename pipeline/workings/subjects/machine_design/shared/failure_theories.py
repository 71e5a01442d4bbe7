"""The five theories of failure, each as the simple tension that it counts as equal to a combined stress."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from workings.authoring.plugin import Choice, Formula, Input, ListOf, Number, Range, Sheet, joined

from . import bar_stresses, plane_stress


@dataclass(frozen=True)
class Theory:
    """`reason` leads from the theory to `combined`, in a bar whose permissible tensile stress is `sigma_t`.

    The formulas give the equivalent stress: of a normal stress {s} with a shear {t}, of that shear alone,
    and of a round bar under a bending moment {s} with a torque {t}.
    """

    author: str
    initials: str
    quantity: str
    reason: str
    combined: str
    pure_shear: str
    bent_and_twisted: str

    @property
    def title(self) -> str:
        return f"{self.quantity.capitalize()} theory ({self.author})"


THEORIES = {
    "rankine": Theory(
        "Rankine",
        "R",
        "maximum principal stress",
        "The maximum principal stress is equated to `sigma_t`",
        "({s} + sqrt({s}^2 + 4*{t}^2))/2",
        "{t}",
        "16/(pi*d^3)*({s} + sqrt({s}^2 + {t}^2))",
    ),
    "tresca": Theory(
        "Tresca",
        "T",
        "maximum shear stress",
        "The maximum shear stress is equated to `sigma_t/2`",
        "sqrt({s}^2 + 4*{t}^2)",
        "2*{t}",
        "32/(pi*d^3)*sqrt({s}^2 + {t}^2)",
    ),
    "st_venant": Theory(
        "St Venant",
        "SV",
        "maximum principal strain",
        "The maximum strain, `(sigma_1 - nu*sigma_2)/E`, is equated to `sigma_t/E`",
        "((1 - nu)*{s} + (1 + nu)*sqrt({s}^2 + 4*{t}^2))/2",
        "(1 + nu)*{t}",
        "16/(pi*d^3)*((1 - nu)*{s} + (1 + nu)*sqrt({s}^2 + {t}^2))",
    ),
    "haigh": Theory(
        "Haigh",
        "H",
        "total strain energy",
        "The strain energy is equated to that in simple tension",
        "sqrt({s}^2 + 2*(1 + nu)*{t}^2)",
        "sqrt(2*(1 + nu))*{t}",
        "32/(pi*d^3)*sqrt({s}^2 + (1 + nu)/2*{t}^2)",
    ),
    "von_mises": Theory(
        "von Mises",
        "VM",
        "distortion energy",
        "The distortion energy is equated to that in simple tension",
        "sqrt({s}^2 + 3*{t}^2)",
        "sqrt(3)*{t}",
        "32/(pi*d^3)*sqrt({s}^2 + 0.75*{t}^2)",
    ),
}
# Options are hyphenated, like every other choice; either spelling is read.
_OPTIONS = {name.replace("_", "-"): name for name in THEORIES}
INPUTS: tuple[Input, ...] = (
    Number("nu", "Poisson's ratio", default=0.3, valid=Range(0, 0.5)),
    ListOf(
        "theories",
        "Theories of failure",
        Choice("theories", "Theory", {option: THEORIES[name].author for option, name in _OPTIONS.items()}),
        default=tuple(_OPTIONS),
        quiet=True,
    ),
)
FORMULAS = (
    Formula(
        "Maximum principal stress theory",
        "sigma_1 = S_yt/fos",
        "`sigma_1` being the numerically larger",
        plane_stress.RESULTS,
    ),
    Formula(
        "Maximum shear stress theory",
        "sigma_1 - sigma_2 = S_yt/fos",
        "if their signs are opposite; otherwise the larger alone",
    ),
    Formula("Maximum principal strain theory", "sigma_1 - nu*sigma_2 = S_yt/fos"),
    Formula("Total strain energy theory", "sqrt(sigma_1^2 + sigma_2^2 - 2*nu*sigma_1*sigma_2) = S_yt/fos"),
    Formula("Distortion energy theory", "sqrt(sigma_1^2 + sigma_2^2 - sigma_1*sigma_2) = S_yt/fos"),
)


def chosen(sheet: Sheet) -> list[str]:
    return list(dict.fromkeys(_OPTIONS[str(option)] for option in sheet.items("theories")))


def meanings(stem: str, meaning: str) -> dict[str, str]:
    return {f"{stem}_{name}": f"{meaning}, {theory.author}" for name, theory in THEORIES.items()}


def symbols(stem: str, symbol: str) -> dict[str, str]:
    return {f"{stem}_{name}": f"{symbol}_{theory.initials}" for name, theory in THEORIES.items()}


def in_words(names: list[str]) -> str:
    if len(names) == len(THEORIES):
        return "each of the five theories of failure"
    return f"the {joined(THEORIES[name].quantity for name in names)} {'theories' if len(names) > 1 else 'theory'}"


def equivalent(name: str, normal: str, shear: str) -> str:
    """The equivalent of a normal and a shear stress, either of which may be absent."""
    if not shear:
        return normal
    theory = THEORIES[name]
    return (theory.combined if normal else theory.pure_shear).format(s=f"({normal})", t=f"({shear})")


def in_round_bar(name: str, loads: Mapping[str, str]) -> str:
    """The equivalent stress in a bar of diameter `d`. Where `d` can be taken out as a factor, it is."""
    if set(loads) == {"M", "T"}:
        return THEORIES[name].bent_and_twisted.format(s=loads["M"], t=loads["T"])
    if set(loads) == {"P", "V"}:
        return f"4/(pi*d^2)*({equivalent(name, loads['P'], loads['V'])})"
    return equivalent(name, bar_stresses.round_bar_stress(loads, "PM"), bar_stresses.round_bar_stress(loads, "VT"))
