"""What a published answer leads to, if a student adopts it."""

from __future__ import annotations

from workings.engine.steps import Adopt, Check, Solution
from workings.errors import SpecError
from workings.solving.question import solve_question
from workings.solving.solved import Context, SolvedQuestion


def failures_with_published_size(solved: SolvedQuestion, context: Context) -> tuple[Solution, list[Check | Adopt]]:
    """The working again with the first wrong size adopted, and the checks that then fail."""
    sizes = {step.name for step in solved.solution.steps if isinstance(step, Adopt)}
    erratum = next((one for one in solved.errata if one.name in sizes), None)
    if erratum is None or not solved.solution.is_safe:
        return solved.solution, []
    adopt = solved.question.adopt | {erratum.name: erratum.published.rpartition("say")[2].strip()}
    changed = solved.question.model_copy(update={"adopt": adopt, "expect": {}, "published": {}})
    try:
        again = solve_question(changed, context).solution
    except SpecError:
        return solved.solution, []
    checks: list[Check | Adopt] = [step for step in again.steps if isinstance(step, Check) and step.is_failure]
    return again, checks or [step for step in again.steps if isinstance(step, Adopt) and step.unsafe]
