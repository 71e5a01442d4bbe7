import html
import json
import math
import re
from xml.etree.ElementTree import fromstring

import PIL.Image

from exports.samples import FOREIGN, SHAFT, course, export, files_in, refusal, write
from support import run


def words(page):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", page.read_text(encoding="utf-8"))).split())


def assert_links_hold(site):
    """Every address is of a file, or a place in one, that the site holds."""
    count = 0
    for file in (*site.rglob("*.html"), *site.rglob("*.css")):
        for found in re.findall(r'(?:href|src)="([^"]*)"|url\(([^)]*)\)', file.read_text(encoding="utf-8")):
            name, _, anchor = "".join(found).partition("#")
            target = file.parent / name if name else file
            assert name == "data:," or target.is_file(), name
            assert not anchor or f'id="{anchor}"' in target.read_text(encoding="utf-8")
            count += 1
    assert count > 5


def test_a_course_has_a_page_for_each_chapter(tmp_path):
    site = export("html", course(tmp_path / "c"), tmp_path / "site")
    assert sorted(page.name for page in site.glob("*.html")) == ["basics.html", "index.html", "shafts.html"]
    assert "Keys/pins" in words(site / "index.html")
    assert f"{60 * 20_000 / (2 * math.pi * 200):.1f} N⋅m" in words(site / "shafts.html")
    assert "say 50 mm" in words(site / "shafts.html")
    assert FOREIGN in words(site / "basics.html")
    source = (site / "basics.html").read_text(encoding="utf-8")
    assert "<b>" not in source and "<i>" not in source and 'class="marks"' not in source
    figure, description = re.search(r'<img [^>]*src="([^"]+)" alt="([^"]+)"', source).groups()
    assert fromstring((site / figure).read_bytes()).tag.endswith("svg") and "key" in description
    assert_links_hold(site)


def test_a_papers_key_has_its_sets_numbers_and_its_marks(tmp_path):
    paper = course(tmp_path / "c") / "papers" / "test.yaml"
    page = export("html", paper, tmp_path / "site", "--set", "b", "--key") / "index.html"
    values = json.loads(run("solve", paper, "--set", "B", "--id", "shaft", "--json").stdout)["questions"][0]["values"]
    assert f"at {values['N']['value']:g} rpm" in words(page) and values["N"]["value"] != 200
    assert "Class test, set B" in words(page) and "Full marks: 11" in words(page)
    totals = [
        sum(float(marks.replace("½", ".5")) for marks in re.findall(r'class="marks">([^<]+)', article))
        for article in page.read_text(encoding="utf-8").split("<article")[1:]
    ]
    assert totals == [3, 3, 8]


def test_several_courses_each_get_a_folder(tmp_path):
    course(tmp_path / "all" / "one", "First")
    course(tmp_path / "all" / "two", "Second")
    site = export("html", tmp_path / "all", tmp_path / "site")
    assert words(site / "index.html").endswith("First Second")
    assert "Second" in words(site / "two" / "shafts.html")
    assert_links_hold(site)


def test_awkward_names_make_different_safe_addresses(tmp_path):
    write(tmp_path / "c" / "course.yaml", "title: T")
    for folder, name in (("index", "a b"), ("Index!", '"><a#b'), ("é#", "a-b")):
        write(tmp_path / "c" / folder / "q.yaml", f"id: '{name}'\nquestion: Why?\nanswer: Because.")
    site = export("html", tmp_path / "c", tmp_path / "site")
    assert len(list(site.glob("*.html"))) == 4
    assert len(set(re.findall(r'"address": "[\w.-]+#([\w-]+)"', (site / "search-index.js").read_text()))) == 3
    assert_links_hold(site)


def test_a_teachers_image_is_copied_and_a_pdf_is_refused(tmp_path):
    PIL.Image.new("RGB", (60, 30)).save(tmp_path / "gear-box.png")
    PIL.Image.new("RGB", (60, 30)).save(tmp_path / "gear-box.pdf")
    spec = write(tmp_path / "q.yaml", "question: Why?\nanswer: Because.\nfigure: gear-box.png")
    site = export("html", spec, tmp_path / "site")
    assert [file.read_bytes() for file in (site / "figures").iterdir()] == [(tmp_path / "gear-box.png").read_bytes()]
    write(spec, "question: Why?\nanswer: Because.\nfigure: gear-box.pdf")
    assert re.search(r"q.yaml:1: `gear-box.pdf` is a PDF.*PNG", refusal("html", spec, site))


def test_a_courses_own_style_sheet_is_used(tmp_path):
    write(course(tmp_path / "c") / "templates" / "html" / "site.css", "body { color: red }")
    assert (export("html", tmp_path / "c", tmp_path / "site") / "site.css").read_text() == "body { color: red }"


def test_an_export_deletes_only_what_it_wrote(tmp_path):
    site = export("html", course(tmp_path / "c"), tmp_path / "site")
    write(site / "notes.html", "mine")
    write(site / "shafts.html", "edited")
    export("html", write(tmp_path / "q.yaml", SHAFT), site)
    assert {page.name for page in site.glob("*.html")} == {"index.html", "notes.html", "shafts.html"}
    assert not (site / "figures").exists()


def test_a_page_that_is_not_ours_is_not_replaced(tmp_path):
    write(tmp_path / "site" / "index.html", "mine")
    assert "index.html was not written by an export" in refusal(
        "html", write(tmp_path / "q.yaml", SHAFT), tmp_path / "site"
    )
    assert files_in(tmp_path / "site") == {"index.html": b"mine"}
