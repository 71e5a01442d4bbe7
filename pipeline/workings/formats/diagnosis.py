"""Slips and options, as plain text and as public records."""

from __future__ import annotations

import textwrap
from dataclasses import dataclass

from workings.course.diagnosis import Diagnosis
from workings.course.marks import marks_in_words
from workings.notation.values import in_words
from workings.page.options import option_words, slip_words
from workings.prose.blocks import plain_text
from workings.slips.slip import Slip
from workings.slips.written import Written
from workings.solving.solved import SolvedQuestion

_WIDTH = 100


@dataclass(frozen=True)
class SlipRecord:
    kind: str
    name: str
    text: str
    marks: float | None = None


@dataclass(frozen=True)
class OptionRecord:
    letter: str
    text: str
    correct: bool
    slip: str | None = None


def slip_records(diagnosis: Diagnosis) -> tuple[SlipRecord, ...]:
    return tuple(SlipRecord(one.slip.kind, one.slip.name, _text(one.slip), one.marks) for one in diagnosis.slips)


def option_records(solved: SolvedQuestion) -> tuple[OptionRecord, ...]:
    return tuple(
        OptionRecord(
            option.letter,
            plain_text(option_words(option, solved)),
            option.is_correct,
            plain_text(slip_words(option.slip, solved)) if option.slip else None,
        )
        for option in solved.options
    )


def _text(slip: Slip) -> str:
    part = "".join(f"({letter})" for letter in slip.line.prefix.split(".") if letter)
    words = plain_text(slip_words(slip.text, slip.line.leaf))
    return f"{words}, in part {part}" if part else words


def diagnosis_text(diagnosis: Diagnosis) -> str:
    lines = ["The student's answer", *(f"  {_verdict(answer, diagnosis)}" for answer in diagnosis.answers)]
    if diagnosis.is_right:
        return "\n".join(lines)
    if not diagnosis.slips:
        advice = "Give the value with all its figures, or an earlier one; or follow the script with --assume."
        return "\n".join([*lines, "  No single slip explains it.", f"  {advice}"])
    for index, one in enumerate(slip_records(diagnosis)):
        lines += {0: ["", "Likeliest slip"], 1: ["", "These give the same answer"]}.get(index, [])
        words = f"{one.text} ({one.kind})."
        if one.marks is not None and diagnosis.total:
            words += f" The script earns {marks_in_words(one.marks)} of {marks_in_words(diagnosis.total)}."
        lines += textwrap.wrap(words, _WIDTH, initial_indent="  ", subsequent_indent="    ")
    return "\n".join(lines)


def _verdict(answer: Written, diagnosis: Diagnosis) -> str:
    name = answer.name if answer.element is None else f"{answer.name}_{answer.element + 1}"
    written = f"{name} = " + ", say ".join(str(figure.value) for figure in answer.figures)
    if answer not in diagnosis.wrong:
        return f"{written} is right."
    right = answer.of(diagnosis.solved.solution.results[answer.name])
    return f"{written} is wrong. The working gives {', say '.join(in_words('', one, {}) for one in right.as_said)}."
