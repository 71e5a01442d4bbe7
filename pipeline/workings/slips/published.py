"""The slip behind a published answer that differs from ours."""

from __future__ import annotations

from workings.slips.search import Search
from workings.slips.slip import Slip
from workings.slips.written import read_written
from workings.solving.solved import SolvedQuestion


def published_slip(solved: SolvedQuestion) -> Slip | None:
    """This goes into print, so the slip must also leave alone each published figure that agrees with ours."""
    if not solved.errata:
        return None
    decimal_comma = bool(solved.context and solved.context.settings.decimal_comma)
    figures = [read_written(*pair, solved.solution, decimal_comma) for pair in solved.question.published.items()]
    first = solved.errata[0].name
    differing = {erratum.name for erratum in solved.errata}
    answers = [one for one in figures if one.name == first or one.name not in differing]
    search = Search(solved, [one.name for one in answers])
    figure, outcomes = next(one for one in answers if one.name == first), dict(search.outcomes)
    # Too many slips lead to any one size.
    slips = [
        slip
        for slip in search.explaining(answers, is_thorough=False)
        if figure.fits_as_calculated(outcomes[slip][first], search.carried)
    ]
    # Where slips of several kinds fit, the figure does not say which was made.
    return slips[0] if len({slip.kind for slip in slips if slip.weight * 2 > slips[0].weight}) == 1 else None
