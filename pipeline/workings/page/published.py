"""The line under the Answer box, where a published answer differs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from workings.engine.steps import Adopt, Solution, Text
from workings.engine.units import Value
from workings.notation.values import in_words, is_numeric, value_latex
from workings.page.equations import Equations, in_series
from workings.page.parts import Stage
from workings.prose.blocks import Inlines, Maths, Words
from workings.slips.published import published_slip
from workings.solving.solved import Erratum, SolvedQuestion


def difference(solved: SolvedQuestion, stages: Sequence[Stage], equations: Equations) -> Inlines:
    """The first value that differs, and the teacher's reason, or else the slip or the step at which the two part."""
    if not solved.errata:
        return ()
    first = solved.errata[0]
    result = solved.solution.results[first.name]
    name = (equations.symbol(first.name), Words(" = ")) if is_numeric(result.value) else ()
    theirs, found = both_values(first, solved.solution)
    step = next((stage.number for stage in stages if first.name in stage.finds and stage.number), None)
    ours = (Words(f", where Step {step} has " if step else ", where this working has "), *found)
    if solved.question.erratum:
        why: Inlines = (Words(" "), *equations.words(Text(solved.question.erratum)))
    elif slip := likely_slip(solved):
        why = slip
    else:
        why = (Words(" The two solutions first differ there."),) if len(solved.errata) > 1 else ()
    return (Words("The published answer has "), *name, *theirs, *ours, Words("."), *why)


def likely_slip(solved: SolvedQuestion) -> Inlines:
    """A sentence to follow another, where one slip explains the first figure that differs."""
    slip = solved.once(published_slip)
    if slip is None:
        return ()
    words = replace(
        slip.text, source=re.sub(r"^(?:The|There|A|Each)\b", lambda first: first[0].lower(), slip.text.source)
    )
    return (Words(" The published figure follows if "), *Equations(solved.solution).words(words), Words("."))


def both_values(erratum: Erratum, solution: Solution) -> tuple[Inlines, Inlines]:
    """The published value and the right one. "Say" is for rounding, and not for a size that a table gives."""
    sizes = [step for step in solution.steps if isinstance(step, Adopt) and step.name == erratum.name]
    result = solution.results[erratum.name]
    size = sizes[-1] if sizes and sizes[-1].table and sizes[-1].value == result.value else None
    link = ", taken as " if size else ", say "
    called = (Words(f" ({size.called})"),) if size and size.called else ()
    return _said(erratum.published_values, link), (*_said(result.as_said, link), *called)


def _said(values: Sequence[Value], link: str) -> Inlines:
    words = [(Maths(value_latex(one)) if is_numeric(one) else Words(in_words("", one, {})),) for one in values]
    return in_series(words, link, link)
