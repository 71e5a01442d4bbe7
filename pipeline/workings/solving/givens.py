"""Read what a question gives against what its procedure declares."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, field

from workings.engine import lines, names, parser, tree
from workings.engine.sheet import Sheet
from workings.engine.steps import Let
from workings.engine.text import formula_text
from workings.engine.tree import Node, Symbol
from workings.engine.units import Quantity, Value
from workings.errors import MOST_FAULTS, SpecError, gathered, listed, quoted, raise_all
from workings.library.declaration import AnyValue, Input, Number, Procedure
from workings.solving import calling
from workings.solving.problem_sheet import Job
from workings.spec.document import Raw, Source
from workings.spec.inputs import checked_number, match_name, read_input, unknown_input, valid_name
from workings.spec.quantities import Reading, looks_like_number, read_quantity


@dataclass
class Givens:
    """Each as typed, under its standard name. `worked` has the line of each that is a formula of others."""

    values: dict[str, Value] = field(default_factory=dict)
    worked: dict[str, Let] = field(default_factory=dict)
    # Those that an earlier part found.
    from_earlier: tuple[str, ...] = ()


def read_givens(
    chosen: Procedure, raw: Mapping[str, Raw], source: Source, job: Job, above: Mapping[str, Value] | None = None
) -> Givens:
    """A formula may also name the values `above`. Every fault among the givens is reported at once."""
    above, faults = above or {}, list[SpecError]()
    keys = _names(chosen, raw, source, faults)
    spellings = {**{name: name for name in (*above, *keys)}, **{names.spelt(typed): n for n, typed in keys.items()}}
    givens, formulas = Givens(), dict[str, Node]()
    for name, typed in keys.items():
        if name in chosen.by_name and name not in chosen.offered:
            job.warnings.append(SpecError(calling.not_used(name, chosen.name), source.at(typed)))
        reading, declared = Reading(job.context.settings.decimal_comma, names=raw), _declared(chosen, name)
        with gathered(faults, source.at(typed)):
            if formula := _as_formula(declared, raw[typed], spellings, chosen.meanings):
                formulas[name] = tree.renamed(formula, spellings)
            else:
                givens.values[name] = read_input(declared, raw[typed], reading)
        job.warnings += [SpecError(warning, source.at(typed)) for warning in reading.warnings]
        if len(faults) >= MOST_FAULTS:
            break
    raise_all(sorted(faults, key=lambda fault: fault.place.line if fault.place else 0))
    if formulas:
        _work_out(formulas, givens, chosen, above, source, job)
        givens.values = {name: givens.values[name] for name in keys}
    return givens


def _declared(chosen: Procedure, name: str) -> Input:
    return chosen.by_name.get(name) or AnyValue(name, "")


def _names(chosen: Procedure, raw: Mapping[str, Raw], source: Source, faults: list[SpecError]) -> dict[str, str]:
    """Each given's key, by its standard name."""
    keys: dict[str, str] = {}
    has_listed = False
    for typed in raw:
        with gathered(faults, source.at(typed)):
            name = valid_name(typed) if chosen.is_open else match_name(typed, chosen.by_name)
            if name is None:
                fault = unknown_input(typed, chosen.offered, f"`{chosen.name}`", lists_them=not has_listed)
                has_listed = has_listed or "Its inputs are" in fault.message
                raise fault
            if name in keys:
                raise SpecError(f"`{name}` is given twice. Keep the one you mean.")
            if name != typed:
                source.alias(typed, name)
            keys[name] = typed
        if len(faults) >= MOST_FAULTS:
            break
    return keys


def _as_formula(declared: Input, raw: Raw, givens: Container[str], other_names: Container[str]) -> Node | None:
    """`0.3*d` is a formula where `d` is a given. `5 N/m` never is, even beside a given called `m`."""
    if not (isinstance(declared, Number | AnyValue) and isinstance(raw, str) and re.search(r"[^\W\d]", raw)):
        return None
    if looks_like_number(raw) and not re.match(r"\s*[-+]?[\d.]+(e[-+]?\d+)?\s*([-+*×·^]|/\s*[^\d\s])", raw):
        return None
    try:
        formula = lines.bound(parser.parse_expression(raw), givens)
    except SpecError:
        return None
    used = tree.names_in(formula)
    if not used or _is_per_unit(raw) or (isinstance(formula, Symbol) and not _may_be_a_copy(declared, raw)):
        return None
    absent = [name for name in used if name not in givens]
    if not absent:
        return formula
    is_arithmetic = any(sign in raw for sign in "*×") or isinstance(declared, Number)
    if is_arithmetic and any(name in givens or name in other_names for name in used):
        raise SpecError(
            f"{quoted(raw)} is a formula of {listed(absent)}, which {'is' if len(absent) == 1 else 'are'} not given. "
            "A given may be a formula of other givens only: give a number, or use `steps`."
        )
    return None


def _is_per_unit(raw: str) -> bool:
    """12e-6/K and 50/s are quantities."""
    if not re.fullmatch(r"\s*[-+]?[\d.]+(e[-+]?\d+)?\s*/\s*(K|s|min|h|m|mm)(\^\d)?\s*", raw):
        return False
    return read_quantity(raw).number != 1


def _may_be_a_copy(declared: Input, raw: str) -> bool:
    """`section: A` is a word, even beside a given called `A`."""
    if isinstance(declared, Number):
        return raw not in declared.words
    return isinstance(declared, AnyValue) and declared.is_in_a_formula


def _work_out(
    formulas: dict[str, Node], givens: Givens, chosen: Procedure, above: Mapping[str, Value], source: Source, job: Job
) -> None:
    sheet = job.sheet(chosen, {}, {})
    for known, value in {**above, **givens.values}.items():
        if known not in formulas:
            calling.give(sheet, chosen.by_name.get(known) if known in givens.values else None, known, value)
    while formulas:
        name = next((n for n, one in formulas.items() if not formulas.keys() & tree.names_in(one)), None)
        if name is None:
            message = f"{listed(formulas)} cannot be worked out, as a formula leads back to itself. Give a number."
            raise SpecError(message, source.at(next(iter(formulas))))
        faults: list[SpecError] = []
        with gathered(faults, source.at(name)):
            givens.worked[name] = _line(sheet, _declared(chosen, name), formulas.pop(name))
            givens.values[name] = givens.worked[name].value
        job.warnings += [SpecError(warning, source.at(name)) for warning in sheet.take_warnings()]
        raise_all(faults)


def _line(sheet: Sheet, declared: Input, formula: Node) -> Let:
    text = formula_text(formula)
    value = sheet.compute(text)
    unit: str | None = None
    if isinstance(declared, Number) and value.unit.dimension == declared.unit.dimension:
        unit = calling.unit_of_result(sheet, declared)
    sheet.let(f"{declared.name} = {text}", unit)
    line = sheet.steps[-1]
    if not isinstance(line, Let) or not isinstance(line.value, Quantity):
        raise SpecError(f"{quoted(text)} does not give one number. Work it out in a `let` step.")
    if isinstance(declared, Number):
        checked_number(declared, line.value, text)
    return line
