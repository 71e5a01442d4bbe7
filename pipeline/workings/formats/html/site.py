"""The files of a site, by their paths in its folder."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence

from workings.errors import located
from workings.formats.gallery import Gallery
from workings.formats.html.prose import Html
from workings.formats.html.search import search_index
from workings.formats.templates import Templates
from workings.page.edition import Edition
from workings.shipped_files import shipped

HOME = "index.html"
_LONGEST_NAME = 60


def site_files(editions: Sequence[Edition], key: bool) -> dict[str, bytes]:
    """Several courses each get a folder, and a page that lists them."""
    if len(editions) == 1:
        return _course_files(editions[0], key, is_one_of_several=False)
    folders = _addresses((edition.course.name for edition in editions), taken={"fonts"})
    html = Html(Templates(), Gallery("svg", ()))
    listed = [(edition, f"{folders[edition.course.name]}/{HOME}") for edition in editions]
    files = styling(html) | {HOME: html.filled("courses.html.j2", courses=listed).encode()}
    for edition in editions:
        own = _course_files(edition, key, is_one_of_several=True)
        files |= {f"{folders[edition.course.name]}/{name}": data for name, data in own.items()}
    return files


def _course_files(edition: Edition, key: bool, is_one_of_several: bool) -> dict[str, bytes]:
    book, gallery = edition.book, Gallery("svg", edition.solved.values())
    html = Html(Templates(edition.course.folder), gallery)
    names = _addresses((chapter.id for chapter in book.chapters), taken={"index"})
    pages = {chapter: f"{name}.html" if edition.is_whole_course else HOME for chapter, name in names.items()}
    anchors = {one: f"q-{name}" for one, name in _addresses(entry.id for entry in book.entries).items()}
    shown = {"edition": edition, "book": book, "pages": pages, "anchors": anchors, "has_shelf": is_one_of_several}
    texts = {HOME: html.filled("home.html.j2", **shown)} if edition.is_whole_course else {}
    for chapter in book.chapters:
        articles = {}
        for entry in chapter.entries:
            with located(edition.solved[entry.id].question.where.at()):
                articles[entry.id] = html.filled("entry.html.j2", entry=entry, anchor=anchors[entry.id], key=key)
        texts[pages[chapter.id]] = html.filled("chapter.html.j2", chapter=chapter, articles=articles, **shown)
    texts["search-index.js"] = search_index(
        (entry, chapter.title, f"{pages[chapter.id]}#{anchors[entry.id]}")
        for chapter in book.chapters
        for entry in chapter.entries
    )
    texts["site.js"] = html.filled("site.js")
    figures = {f"figures/{name}": image.data for name, image in gallery.images.items()}
    return figures | styling(html) | {name: text.encode() for name, text in texts.items()}


def styling(html: Html) -> dict[str, bytes]:
    fonts = sorted((shipped("templates") / "html" / "fonts").iterdir())
    return {f"fonts/{font.name}": font.read_bytes() for font in fonts} | {"site.css": html.filled("site.css").encode()}


def _addresses(names: Iterable[str], taken: Iterable[str] = ()) -> dict[str, str]:
    """A different word for each name, fit for a link and for a file on any system."""
    used, found = {*taken, "con", "prn", "aux", "nul"}, {}
    for name in names:
        letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
        word = stem = "-".join(re.findall("[a-z0-9]+", letters))[:_LONGEST_NAME] or "part"
        count = 1
        while word in used:
            count += 1
            word = f"{stem}-{count}"
        used.add(word)
        found[name] = word
    return found
