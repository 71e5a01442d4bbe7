"""The public records that `workings.solve` returns and `solve --json` prints."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any

from workings.course.marks import part_marks, step_marks
from workings.course.selection import ChosenQuestion
from workings.engine import numbers, steps, tree
from workings.engine.long_steps import Interpolated, Shown, StagedLet, StagedSolve
from workings.engine.steps import Text
from workings.engine.text import formula_text
from workings.engine.tree import Relation
from workings.engine.units import Quantity, Value
from workings.formats.diagnosis import OptionRecord, SlipRecord, option_records, slip_records
from workings.papers.numbering import part_label
from workings.prose.blocks import plain_text
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion
from workings.spec.course import Broken

JSON_FORMAT = 1
_KINDS: dict[type, str] = {steps.LookUp: "look-up", steps.State: "result", steps.Override: "override"}
_KINDS |= {steps.Tabulated: "list", StagedLet: "let", Interpolated: "let", StagedSolve: "solve"}


@dataclass(frozen=True)
class ValueRecord:
    value: Any
    calculated: float | None = None
    unit: str | None = None


@dataclass(frozen=True)
class StepRecord:
    kind: str
    name: str | None = None
    formula: str | None = None
    substituted: str | None = None
    value: Any = None
    unit: str | None = None
    marks: float = 0
    calculated: float | None = None
    equation: str | None = None
    governs: str | None = None
    passed: bool | None = None
    verdict: str | None = None
    table: str | None = None
    text: str | None = None
    values: Mapping[str, ValueRecord] | None = None
    # False for a step that the page leaves out, as nobody asked for it.
    printed: bool | None = None
    lines: tuple[str, ...] | None = None


@dataclass(frozen=True)
class QuestionRecord:
    """A question that failed has only its `id` and `error`."""

    id: str
    use: str | None = None
    marks: float | None = None
    question: str | None = None
    values: Mapping[str, ValueRecord] = field(default_factory=dict)
    answers: tuple[str, ...] = ()
    steps: tuple[StepRecord, ...] = ()
    warnings: tuple[str, ...] = ()
    error: str | None = None
    label: str | None = None
    right_values: Mapping[str, ValueRecord] | None = None
    parts: tuple[QuestionRecord, ...] | None = None
    # With a student's `answer`.
    is_right: bool | None = None
    slips: tuple[SlipRecord, ...] | None = None
    # Of a multiple-choice question. `correct` is a letter.
    options: tuple[OptionRecord, ...] | None = None
    correct: str | None = None


@dataclass(frozen=True)
class Report:
    questions: tuple[QuestionRecord, ...]
    format: int = JSON_FORMAT

    def __iter__(self) -> Iterator[QuestionRecord]:
        return iter(self.questions)

    def __len__(self) -> int:
        return len(self.questions)

    def __getitem__(self, key: int | str) -> QuestionRecord:
        """A question by its place or its id."""
        return self.questions[key] if isinstance(key, int) else {one.id: one for one in self.questions}[key]

    def to_json(self) -> dict[str, Any]:
        return {"format": self.format, "questions": _json(self.questions)}


def _json(part: Any) -> Any:
    if isinstance(part, QuestionRecord) and part.error:
        return {"id": part.id, "error": part.error}
    if is_dataclass(part):
        kept = {"use", "marks"} | ({"formula", "substituted"} if getattr(part, "kind", "") == "solve" else set())
        named = ((one.name, getattr(part, one.name)) for one in fields(part))
        return {name: _json(value) for name, value in named if value is not None or name in kept}
    if isinstance(part, Mapping):
        return {name: _json(value) for name, value in part.items()}
    if isinstance(part, float) and part.is_integer() and abs(part) < 1e15:
        return int(part)
    return [_json(item) for item in part] if isinstance(part, tuple | list) else part


def report(outcomes: Iterable[ChosenQuestion | Broken]) -> Report:
    return Report(
        tuple(
            QuestionRecord(one.id, error=str(one.error)) if isinstance(one, Broken) else _question(one)
            for one in outcomes
        )
    )


def _values(solved: SolvedQuestion) -> dict[str, ValueRecord]:
    return {name: _value(result.value, result.calculated) for name, result in solved.solution.results.items()}


def _question(worked: ChosenQuestion) -> QuestionRecord:
    solved = worked.solved
    question = solved.question
    marks = question.marks if worked.marks is None else worked.marks
    if solved.parts:
        return _in_parts(worked, marks)
    shares = step_marks(solved, marks) if question.is_problem else []
    return QuestionRecord(
        id=question.id,
        use=question.use and question.use.strip().lower().replace("_", "-"),
        marks=marks,
        question=_words(solved.statement, solved),
        values=_values(solved),
        right_values=_values(worked.right) if worked.right else None,
        label=worked.label or None,
        answers=solved.answers,
        is_right=worked.diagnosis.is_right if worked.diagnosis else None,
        slips=slip_records(worked.diagnosis) if worked.diagnosis else None,
        options=option_records(solved) or None,
        correct=next((option.letter for option in solved.options if option.is_correct), None),
        steps=tuple(_step(index, share, solved) for index, share in enumerate(shares)),
        warnings=tuple(map(str, solved.warnings)),
    )


def _in_parts(worked: ChosenQuestion, marks: float | None) -> QuestionRecord:
    """The question's own record has its words and givens."""
    solved = worked.solved
    rights = worked.right.parts if worked.right else [None] * len(solved.parts)
    parts = (
        ChosenQuestion(part, part_label(worked.label, part.letter), own, right)
        for part, own, right in zip(solved.parts, part_marks(solved, marks), rights, strict=True)
    )
    own_values = {name: value for name, value in _values(solved).items() if "." not in name}
    return QuestionRecord(
        id=solved.id,
        marks=marks,
        question=_words(solved.statement, solved),
        values=own_values,
        label=worked.label or None,
        steps=tuple(_step(index, 0, solved) for index in range(len(own_values))),
        warnings=tuple(map(str, solved.warnings)),
        parts=tuple(map(_question, parts)),
        is_right=worked.diagnosis.is_right if worked.diagnosis else None,
        slips=slip_records(worked.diagnosis) if worked.diagnosis else None,
    )


def _words(text: Text, solved: SolvedQuestion) -> str:
    return plain_text(read_line(text, solved.solution.symbols, solved.solution.meanings))


def _plain(value: Value) -> Any:
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {name: _plain(item) for name, item in value.items()}
    return numbers.denoised(value.number) if isinstance(value, Quantity) else value


def _value(value: Value, calculated: Quantity | None = None) -> ValueRecord:
    first = value
    while isinstance(first, tuple) and first:
        first = first[0]
    if not isinstance(first, Quantity):
        return ValueRecord(_plain(value))
    return ValueRecord(_plain(value), calculated.to(first.unit).number if calculated else None, first.unit.text)


def _kind(step: steps.Step) -> str:
    """The `substituted` of a `let` or `solve` has only functions that a calculator has, which `floor` is not."""
    if isinstance(step, steps.Let | steps.Solve) and step.substituted and tree.calls(step.substituted, *tree.WHOLE):
        return "round"
    return _KINDS.get(type(step)) or type(step).__name__.lower()


def _long_working(step: steps.Let | steps.Solve) -> dict[str, Any]:
    if isinstance(step, Interpolated):
        return {"table": step.table.name, "lines": tuple(formula_text(one.line) for one in step.first) or None}
    if not isinstance(step, StagedSolve):
        return {}
    shown = tuple(formula_text(line.relation) for line in step.working if isinstance(line, Shown))
    return {"equation": "; ".join(map(formula_text, step.system or [step.equation])), "lines": shown or None}


def _step(index: int, marks: float, solved: SolvedQuestion) -> StepRecord:
    step = solved.solution.steps[index]
    found: dict[str, Any] = {"kind": _kind(step), "marks": marks}
    if isinstance(
        step, steps.Given | steps.Assume | steps.Let | steps.Solve | steps.Adopt | steps.State | steps.Override
    ):
        found |= {"name": step.name, **vars(_value(step.value, getattr(step, "calculated", None)))}
    match step:
        case steps.Let() | steps.Solve():
            lines = {key: getattr(step, key, None) for key in ("formula", "substituted", "equation", "governs")}
            found |= {key: formula_text(line) for key, line in lines.items() if line is not None}
            found |= _long_working(step)
        case steps.Tabulated(name, formula):
            found |= {"name": name, **vars(_value(step.value)), "formula": formula_text(formula)}
            found["lines"] = tuple(formula_text(row.substituted) for row in step.rows)
        case steps.Given(worked=line) if line:
            found |= {"formula": formula_text(line.formula), "substituted": formula_text(line.substituted)}
        case steps.Adopt(table=table) if table:
            found["table"] = table.name
        case steps.LookUp(table, values):
            found |= {"name": values[0][0], **vars(_value(values[0][1])), "table": table.name}
            found["values"] = {name: _value(value) for name, value in values}
        case steps.Check(left, operator, right):
            found |= {
                "formula": formula_text(Relation(left.formula, operator, right.formula)),
                **vars(_value(left.value)),
            }
            found |= {"substituted": left.substituted and formula_text(left.substituted)}
            verdict = _words(step.own_verdict, solved) if step.own_verdict else step.verdict
            found |= {"passed": step.passed, "verdict": verdict}
        case steps.Heading(text) | steps.Note(text):
            found["text"] = _words(text, solved)
        case steps.Figure(name):
            found["text"] = name
    return StepRecord(**found, printed=False if index in solved.unprinted else None)
