"""The stresses that a shaft may carry: from its material or by the ASME code, less the allowance for a keyway."""

from __future__ import annotations

from workings.authoring.plugin import Choice, Formula, Input, Number, Range, Sheet, SpecError

from ..shared import materials, phrases

INPUTS: tuple[Input, ...] = (
    *materials.inputs("tau", "sigma_b"),
    Choice("code", "Design code", {"asme": "ASME code"}, help="Finds `tau` with no `fos`.", inherited=False),
    # A key's result of this name is Moore's factor, which must not pass to a shaft unasked.
    Number(
        "keyway_factor",
        "Keyway factor",
        default=1,
        valid=Range(0.1, 1),
        quiet=True,
        symbol="e",
        help="Multiplies the permissible stresses. The ASME code takes 0.75.",
        inherited=False,
    ),
)
RESULTS = {
    "tau_yield": "Limit from the yield strength",
    "tau_ultimate": "Limit from the ultimate strength",
    "tau_design": "Design shear stress",
    "sigma_b_design": "Design bending stress",
}
SYMBOLS = {"tau_yield": "tau_y", "tau_ultimate": "tau_u", "tau_design": "tau_d", "sigma_b_design": "sigma_d"}
CODE_FORMULA = Formula("ASME code", "tau = min(0.3*S_yt, 0.18*S_ut)", "less 25 % with a keyway")
_CODE = {
    "S_yt": ("tau_yield", "0.3*S_yt", "yield strength"),
    "S_ut": ("tau_ultimate", "0.18*S_ut", "ultimate strength"),
}


def find(sheet: Sheet, *, is_bent: bool) -> None:
    stresses = ["tau", "sigma_b"] if is_bent and "code" not in sheet else ["tau"]
    if "code" not in sheet:
        materials.permissible_stresses(sheet, wanted=stresses)
    elif sheet.choice("code") == "asme" and "tau" not in sheet:
        _by_the_code(sheet)
    known = [name for name in stresses if name in sheet]
    if known and sheet.differs("keyway_factor", 1):
        sheet.heading("Allowance for the keyway")
        for name in known:
            sheet.let(f"{name}_design = keyway_factor*{name}")


def _by_the_code(sheet: Sheet) -> None:
    sheet.heading("Permissible shear stress by the ASME code")
    materials.look_up_material(sheet)
    limits = [limit for strength, limit in _CODE.items() if strength in sheet]
    if not limits:
        raise SpecError(
            "the ASME code needs the steel's strengths. Give `S_yt` and `S_ut`, or `material`.", about="code"
        )
    if len(limits) == 1:
        ((_, formula, strength),) = limits
        sheet.note(f"Only the {strength} is known.")
        sheet.let(f"tau = {formula}")
        return
    for name, formula, _ in limits:
        sheet.let(f"{name} = {formula}")
    sheet.govern("tau", "min", {name: strength for name, _, strength in limits})


def described(sheet: Sheet) -> str:
    """What a self-worded question says of the material, the factors and the code."""
    more = {"code": "the {{ code }}", "keyway_factor": "a keyway factor of {{ keyway_factor }}"}
    return phrases.design_data(sheet) + phrases.sentence(sheet, "Use", more)
