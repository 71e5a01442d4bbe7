"""The XML of a question bank."""

from __future__ import annotations

import base64
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from markupsafe import Markup

from workings.course.marks import labelled_leaves
from workings.formats.gallery import Gallery
from workings.formats.moodle.fields import MoodleHtml
from workings.formats.moodle.gaps import Gap, gaps, weights, written
from workings.formats.moodle.rounding import rounding_rules
from workings.formats.templates import Templates
from workings.page.options import feedback, is_options, option_words
from workings.page.parts import PrintedQuestion
from workings.page.questions import entry as laid_out
from workings.prose.blocks import Paragraph, Styled, Words, plain_text
from workings.solving.solved import SolvedQuestion

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FILE = re.compile(r'src="@@PLUGINFILE@@/([^"]+)"')
# Moodle puts a question's one answer box in place of five or more of these.
_ANSWER_BOX = "_" * 12
_OPENING, _CLOSING = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n', b"</quiz>\n"
_LONGEST_TITLE, _LONGEST_TAG = 120, 50


@dataclass(frozen=True)
class Version:
    """A question with its written numbers, or with those of a seed."""

    solved: SolvedQuestion
    entry: PrintedQuestion
    seed: int | None = None


@dataclass(frozen=True)
class Category:
    path: tuple[str, ...]
    versions: tuple[Version, ...]
    templates: Templates


def quiz_files(categories: Sequence[Category], most_bytes: float = math.inf) -> list[bytes]:
    """Files that each import alone. Only one with a single question can pass `most_bytes`."""
    files: list[list[bytes]] = [[]]
    size = len(_OPENING + _CLOSING)
    for category in categories:
        heading, writer = _xml(_heading(category)), _Writer(category)
        unsaid = heading
        for question in (_xml(one) for version in category.versions for one in writer.questions(version)):
            if files[-1] and size + len(unsaid + question) > most_bytes:
                files.append([])
                size, unsaid = len(_OPENING + _CLOSING), heading
            files[-1].append(unsaid + question)
            size, unsaid = size + len(unsaid + question), b""
    return [b"".join([_OPENING, *questions, _CLOSING]) for questions in files]


def _heading(category: Category) -> Element:
    # A slash at either end of a name would run into the one that parts the names.
    names = (re.sub("^/|/$", r" \g<0> ", _name(name)).replace("/", "//") for name in category.path)
    heading = Element("question", type="category")
    # Moodle would take a first name between dollar signs for the bank to import into.
    _text(heading, "category", re.sub(r"^\$", " $", "/".join(names)))
    return heading


def _xml(question: Element) -> bytes:
    indent(question, level=1)
    return f"  {tostring(question, 'unicode')}\n".encode()


def _name(text: str) -> str:
    """Moodle strips what looks like a tag from a name."""
    return " ".join(text.split()).replace("<", "&lt;").replace(">", "&gt;")


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = _NOT_XML.sub(" ", text)
    return element


def _values(parent: Element, **values: object) -> None:
    for tag, value in values.items():
        SubElement(parent, tag).text = str(value)


def _cloze(gap: Gap, weight: float) -> Markup:
    answers = "~".join("=" + ":".join(filter(None, [one.text, one.tolerance])) for one in gap.accepted)
    return Markup(f"{{{weight:.0f}:{'NUMERICAL' if gap.is_number else 'SHORTANSWER'}:{answers}}}")


def _parts(version: Version) -> Iterator[Version]:
    """Each part is a question of the bank. It states the whole question, since it may build on an earlier part."""
    whole = version.entry
    for leaf, letters, marks in labelled_leaves(version.solved, "", whole.marks):
        own = laid_out(leaf, whole.label + letters, marks)
        asked = Paragraph((Styled("strong", (Words(f"Answer part {letters} here."),)),))
        stated = replace(
            own, title=whole.title, statement=(*whole.statement, asked), question_drawings=whole.question_drawings
        )
        yield Version(leaf, stated, version.seed)


class _Writer:
    def __init__(self, category: Category) -> None:
        self.gallery = Gallery("png", (version.solved for version in category.versions), is_compact=True)
        self.html = MoodleHtml(category.templates, self.gallery)

    def questions(self, version: Version) -> Iterator[Element]:
        """One cloze where the gaps can have whole marks; otherwise a question for each."""
        if version.solved.parts:
            for lettered in _parts(version):
                yield from self.questions(lettered)
            return
        if version.solved.options:
            yield self.multichoice(version)
            return
        found = gaps(version.solved)
        if not found:
            yield self.essay(version)
            return
        pairs = list(zip(found, weights(version.solved, found, version.entry.marks), strict=True))
        if len(pairs) > 1 and all(weight >= 1 and weight.is_integer() for _, weight in pairs):
            boxes = [(gap, _cloze(gap, weight)) for gap, weight in pairs]
            yield self.question("cloze", version, sum(weight for _, weight in pairs), boxes)
            return
        for number, (gap, weight) in enumerate(pairs, 1):
            kind, part = "numerical" if gap.is_number else "shortanswer", number if len(pairs) > 1 else None
            question = self.question(kind, version, weight, [(gap, Markup(_ANSWER_BOX))], part)
            for accepted in gap.accepted:
                answer = _text(question, "answer", accepted.text, fraction="100")
                _values(answer, **{"tolerance": accepted.tolerance} if gap.is_number else {})
            # The unit is printed beside the box, so Moodle is to ask for none.
            _values(question, **{"unitgradingtype": 0, "showunits": 3} if gap.is_number else {"usecase": 0})
            yield question

    def multichoice(self, version: Version) -> Element:
        """Moodle sets the options itself. They keep their order, since the worked answer names their letters."""
        entry, solved = version.entry, version.solved
        stem = entry.statement[:-1] if is_options(entry.statement[-1]) else entry.statement
        asked = replace(version, entry=replace(entry, statement=stem))
        question = self.question("multichoice", asked, 1 if entry.marks is None else entry.marks, [])
        _values(question, single="true", shuffleanswers="false", answernumbering="ABCD")
        for option in solved.options:
            words, why = (self.html.inlines(one(option, solved)) for one in (option_words, feedback))
            answer = _text(question, "answer", words, fraction="100" if option.is_correct else "0", format="html")
            _text(answer, "feedback", why, format="html")
        return question

    def essay(self, version: Version) -> Element:
        entry = version.entry
        question = self.question("essay", version, 1 if entry.marks is None else entry.marks, [])
        lines = min(max(5 * round(entry.marks or 0), 10), 40)
        _values(question, responseformat="editor", responserequired=1, responsefieldlines=lines)
        _values(question, attachments=int(bool(entry.answer_drawings)), attachmentsrequired=0)
        self.field(question, "graderinfo", "moodle-answer.html.j2", entry=entry, key=True)
        _text(question, "responsetemplate", "", format="html")
        return question

    def question(
        self, kind: str, version: Version, marks: float, boxes: list[tuple[Gap, Markup]], part: int | None = None
    ) -> Element:
        entry, solved, question = version.entry, version.solved, Element("question", type=kind)
        asked = f": {plain_text(boxes[0][0].label)[:60]}" if part else ""
        seed = "" if version.seed is None else f" (seed {version.seed})"
        _text(question, "name", _name(f"{entry.label} {entry.title[:_LONGEST_TITLE]}{asked}{seed}"))
        rules = rounding_rules(solved.solution, solved.answers) if boxes else []
        self.field(question, "questiontext", "moodle-question.html.j2", entry=entry, boxes=boxes, rules=rules)
        self.field(question, "generalfeedback", "moodle-answer.html.j2", entry=entry, key=False)
        _values(question, defaultgrade=written(marks), penalty="0" if kind == "essay" else "0.3333333", hidden=0)
        # Variants share a tag, by which a quiz can pick one of them at random.
        ending = f"-{part}" if part else ""
        tags = SubElement(question, "tags")
        for tag in (entry.id[: _LONGEST_TAG - len(ending)] + ending, entry.outcome, entry.level):
            if tag:
                _text(tags, "tag", re.sub("[<>`,]", " ", tag))
        return question

    def field(self, question: Element, tag: str, template: str, **values: object) -> None:
        """Each field carries its own copy of the images that it shows."""
        html = self.html.filled(template, **values).strip()
        field = _text(question, tag, re.sub(r"\n\s*", "\n", html), format="html")
        for name in dict.fromkeys(_FILE.findall(html)):
            file = SubElement(field, "file", name=name, path="/", encoding="base64")
            file.text = base64.b64encode(self.gallery.images[name].data).decode()
