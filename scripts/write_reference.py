"""Write docs/procedures/ from the procedures' declarations: python scripts/write_reference.py"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from workings.authoring import describing
from workings.library.declaration import Input, Procedure
from workings.library.finder import built_in_names, procedure, table_names
from workings.library.finder import table as data_table
from workings.solving.methods import method_file

FOLDER = Path(__file__).parent.parent / "docs" / "procedures"
NOTICE = "<!-- Written by scripts/write_reference.py from the procedures' declarations. Edit those, not this page. -->"
OPENING = f"""# Procedures

{NOTICE}

A problem names its procedure with `use`, and its inputs under `given`: see [the spec format](../specs.md).
`workings new NAME` prints a commented spec to start from. `workings new NAME --method` prints one that is written
in YAML, [to alter](../methods.md#fitting-another-data-book).

- An input takes any unit of the kind shown. A default that affects the answer is printed as an assumption.
- An input with no default is needed only by the problems that use it, unless it is marked as required.
- A problem finds only those results that its givens allow. Those in bold are boxed, unless `find` says otherwise.
"""


def table(headings: list[str], rows: Iterable[list[str]]) -> list[str]:
    lines = [headings, ["---"] * len(headings), *rows]
    return ["| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines] + [""]


def input_rows(inputs: Iterable[Input], within: str = "") -> Iterator[list[str]]:
    for one in inputs:
        unit, default = (text and f"`{text}`" for text in (describing.unit(one), describing.default(one)))
        name = f"`{one.name}`{within}"
        yield [name, describing.meaning(one), unit, "required" if one.required else default, describing.allowed(one)]
        yield from input_rows(describing.fields_of(one), f" in `{one.name}`")


def section(chosen: Procedure) -> list[str]:
    boxed = () if callable(chosen.main) else chosen.main
    results = ([f"**`{name}`**" if name in boxed else f"`{name}`", words] for name, words in chosen.results.items())
    givens = (f"  {name}: {describing.typed(raw)}" for name, raw in describing.example_givens(chosen).items())
    return [
        *(f"## {chosen.name}", "", f"**{chosen.title}.** {chosen.method} It follows {chosen.source}.", ""),
        *("```yaml", f"use: {chosen.name}", "given:", *givens, "```", ""),
        *table(["Input", "Meaning", "Unit", "Default", "Values"], input_rows(chosen.offered.values())),
        *table(["Result", "Meaning"], results),
    ]


def index_row(chosen: Procedure) -> list[str]:
    link = f"{chosen.name.partition('.')[0]}.md#{chosen.name.replace('.', '')}"
    return [f"[`{chosen.name}`]({link})", chosen.title, "YAML" if method_file(chosen.name) else "Python"]


def tables_page() -> str:
    tables = map(data_table, table_names())
    rows = ([f"`{one.name}`", one.title, ", ".join(one.columns), one.status, one.note] for one in tables)
    opening = "The figures come from public secondary sources or are recalled by a model, and not from the standards."
    return "\n".join(
        ["# Tables", "", NOTICE, "", opening, "", *table(["Table", "Of", "Columns", "Status", "Note"], rows)]
    )


def reference() -> dict[str, str]:
    """Each page by its file's name."""
    procedures = [procedure(name) for name in built_in_names()]
    index = table(["Procedure", "For", "Written in"], map(index_row, procedures))
    pages = {"README.md": "\n".join([OPENING, *index, "The [tables](tables.md) have a page of their own.", ""])}
    for family, members in groupby(procedures, lambda chosen: chosen.name.partition(".")[0]):
        sections = (line for chosen in members for line in section(chosen))
        pages[f"{family}.md"] = "\n".join([f"# Procedures: {family}", "", NOTICE, "", *sections])
    return pages | {"tables.md": tables_page()}


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name, text in reference().items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
