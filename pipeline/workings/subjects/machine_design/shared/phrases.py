"""The phrases that self-worded questions on shafts, keys, couplings and belts share."""

from __future__ import annotations

from collections.abc import Mapping

from workings.authoring.plugin import Sheet, joined

_PERMISSIBLE = {
    "sigma_t": "{{ sigma_t }} in tension",
    "sigma_b": "{{ sigma_b }} in bending",
    "tau": "{{ tau }} in shear",
    "sigma_c": "{{ sigma_c }} in crushing",
}
_STRENGTHS = {
    "S_yt": "a yield strength of {{ S_yt }}",
    "S_sy": "a yield strength in shear of {{ S_sy }}",
    "S_ut": "an ultimate tensile strength of {{ S_ut }}",
    "S_su": "an ultimate shear strength of {{ S_su }}",
    "S_uc": "an ultimate crushing strength of {{ S_uc }}",
}
_FACTORS = {
    "fos": "a factor of safety of {{ fos }}",
    "service_factor": "a service factor of {{ service_factor }}",
    "alpha": "a column factor of {{ alpha }}",
}
_SHOCK = {"K_m": "{{ K_m }} in bending", "K_t": "{{ K_t }} in torsion"}
_ROUNDING = {"shaft_sizes": "the shaft to {{ shaft_sizes }}", "round_to": "sizes to a multiple of {{ round_to }}"}


def stated(sheet: Sheet) -> set[str]:
    """What the question itself gives, which leaves out a course's defaults."""
    return {"T" if name == "T_rated" else name for name in sheet.stated()}


def phrases(sheet: Sheet, by_name: Mapping[str, str]) -> list[str]:
    given = stated(sheet)
    return [words for name, words in by_name.items() if name in given]


def sentence(sheet: Sheet, opening: str, by_name: Mapping[str, str]) -> str:
    """One sentence, after a space, of the phrases whose values are given; nothing if there are none."""
    found = phrases(sheet, by_name)
    return f" {opening} {joined(found)}." if found else ""


def duty(sheet: Sheet) -> str:
    """What is transmitted; nothing if no torque is given."""
    given = stated(sheet)
    if {"power", "speed"} <= given:
        return "{{ power }} at {{ speed }}"
    return "a torque of {{ T }}" if "T" in given else ""


def shaft(sheet: Sheet) -> str:
    given = stated(sheet)
    size = " of {{ d }} diameter" if "d" in given else ""
    if "k" in given and sheet["k"]:
        return f"hollow shaft{size}, whose inside diameter is {{{{ k }}}} of its outside diameter,"
    return f"solid shaft{size}"


def _counted(sheet: Sheet, one: str, several: str, by_name: Mapping[str, str]) -> str:
    return sentence(sheet, several if len(phrases(sheet, by_name)) > 1 else one, by_name)


def design_data(sheet: Sheet, part: str = "", **more: str) -> str:
    """The material, stresses, factors and rounding. `part` says whose the stresses are; `more` adds to them."""
    named, whose = "material" in stated(sheet), f" for {part}" if part else ""
    material = f"The material{whose}{', {{ material }},' if named else ''} has"
    return "".join(
        [
            sentence(sheet, material, _STRENGTHS) or (f" The material{whose} is {{{{ material }}}}." if named else ""),
            _counted(
                sheet, f"The permissible stress{whose} is", f"The permissible stresses{whose} are", _PERMISSIBLE | more
            ),
            sentence(sheet, "Take", _FACTORS),
            _counted(sheet, "The shock and fatigue factor is", "The shock and fatigue factors are", _SHOCK),
            sentence(sheet, "Round", _ROUNDING),
        ]
    )
