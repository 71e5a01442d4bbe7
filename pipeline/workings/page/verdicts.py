"""The result of the checks, for the Answer box of a question that asks for one."""

from __future__ import annotations

import re
from collections.abc import Sequence

from workings.course.asked import asked_in
from workings.engine.steps import Check, Step
from workings.engine.tree import Symbol
from workings.page.equations import Equations, in_series
from workings.page.parts import Datum
from workings.prose.blocks import Inlines, Words, plain_text
from workings.solving.solved import SolvedQuestion

# "It does not buckle" and "self-locking" stand alone. "Satisfactory" must say what is.
_NEEDS_A_SUBJECT = re.compile(
    r"(?:not |un|in)?(?:satisfactory|sufficient|adequate|acceptable|within|beyond|too|\w+ enough|\w+ than)\b"
)


def verdicts(solved: SolvedQuestion, printed: Sequence[Step], boxed: Sequence[Datum]) -> list[Datum]:
    """One item for all the checks, less any verdict that is `boxed` already. The box has its own "Not safe"."""
    if solved.options or not asked_in(solved.statement.source).check:
        return []
    equations, checks = Equations(solved.solution), _final_checks(printed)
    in_box = {plain_text(datum.value).lower() for datum in boxed}
    said = [
        _with_subject(check, equations)
        for check in checks
        if check.own_verdict and check.verdict and check.verdict.lower() not in in_box
    ]
    # Beside a caution or a limit that is not met, a bare "safe" would mislead.
    is_sound = solved.solution.is_safe and all(one.passed or not (one.caution or one.is_limit) for one in checks)
    if is_sound and "safe" not in in_box and any(check.own_verdict is None for check in checks):
        said.insert(0, (Words("safe"),))
    elif not checks and any(isinstance(step, Check) and step.trial for step in printed):
        said.append((Words("the first size fails, and is revised"),))
    return [Datum("check", (Words("Check"),), in_series(list(dict.fromkeys(said)), "; ", "; "))] if said else []


def _final_checks(printed: Sequence[Step]) -> list[Check]:
    """A branch's condition checks nothing, and a trial stands only if it passes and is not made again."""
    checks = [step for step in printed if isinstance(step, Check) and not step.decides]
    last = {(check.left.formula, check.right.formula): check for check in checks}
    return [one for one in checks if not one.trial or (one.passed and last[one.left.formula, one.right.formula] is one)]


def _with_subject(check: Check, equations: Equations) -> Inlines:
    verdict, left = equations.words(check.own_verdict), check.left.formula
    if not (_NEEDS_A_SUBJECT.match(check.verdict.lower()) and isinstance(left, Symbol)):
        return verdict
    subject = equations.meaning(left.name)
    return (*subject, Words(": "), *verdict) if subject else verdict
