import base64
import io

import pytest

from browser import CHROMIUM, Browser, needs_chromium
from exports.samples import course, export, write
from support import pdf_text

pytestmark = needs_chromium

TERMS = " + ".join(["a*b"] * 12)
WIDE = f"""
- id: wide-working
  given: {{a: 1234.5 mm, b: 23456 mm}}
  steps: [{{title: Wide, let: x = sqrt({TERMS}) + ({TERMS})/a}}]
- id: wide-prose
  question: Why is {"x" * 80} so long, as is $\\sqrt{{{TERMS}}}$?
  answer: |
    $$\\frac{{{TERMS}}}{{2}}$$

    {"| Heading " * 12}|
    {"|---" * 12}|
    {"| unbreakable " * 12}|
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    write(course(folder / "c") / "wide" / "q.yaml", WIDE)
    return export("html", folder / "c", folder / "site")


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    opened = Browser(CHROMIUM, tmp_path_factory.mktemp("profile"))
    yield opened
    opened.close()


@pytest.mark.parametrize("page", ["index", "basics", "shafts", "wide"])
def test_a_page_fits_a_phone_and_needs_nothing_from_outside(browser, site, page):
    browser.open(site / f"{page}.html", width=360)
    browser.value("document.getElementById('open-all')?.click(); document.body.offsetWidth; document.fonts.ready")
    assert browser.value("document.documentElement.scrollWidth") <= 360
    assert browser.value("[...document.images].every(image => image.naturalWidth > 0)")
    addresses = [event["request"]["url"] for event in browser.seen("Network.requestWillBeSent")]
    assert addresses and all(address.startswith((site.as_uri(), "data:")) for address in addresses)
    assert not browser.seen("Network.loadingFailed") and not browser.seen("Runtime.exceptionThrown")


def test_a_solution_opens_a_step_at_a_time(browser, site):
    browser.open(site / "shafts.html")
    seen = [browser.visible(".step h4")]
    for control in ("summary", ".next", ".next", ".next"):
        browser.click(f".solution {control}")
        seen.append(browser.visible(".step h4"))
    titles = ["Given", "Step 1 Torque", "Step 2 Diameter", "Answer"]
    assert seen == [titles[:count] for count in range(5)]
    assert browser.visible(".solution button") == []


def test_a_fraction_is_drawn_as_one(browser, site):
    browser.open(site / "shafts.html")
    browser.click("#open-all")
    above, below = browser.value(
        "[...document.querySelector('mfrac').children].map(e => e.getBoundingClientRect().toJSON())"
    )
    assert above["height"] > 0 and above["bottom"] <= below["top"]


def test_all_can_be_read_with_no_script(browser, site):
    browser.open(site / "shafts.html", scripts=False)
    assert len(browser.visible(".step")) == 4
    assert browser.visible("button, input") == []


def test_folded_steps_are_printed(browser, site):
    browser.open(site / "shafts.html")
    printed = pdf_text(io.BytesIO(base64.b64decode(browser.call("Page.printToPDF")["data"])))
    assert "Diameter" in printed and "Answer" in printed and "Next step" not in printed


@pytest.mark.parametrize(
    ("query", "addresses"),
    [
        ("TORSION", ["shafts.html#q-shaft"]),
        ("creep", ["basics.html#q-foreign"]),
        ("torque", ["shafts.html#q-shaft", "basics.html#q-keys"]),
        ("saddles frict", ["basics.html#q-keys"]),
        ("tau 42MPa", ["shafts.html#q-shaft"]),
        ("<b>x</b> input", ["basics.html#q-foreign"]),
        ("flywheel", []),
    ],
)
def test_search_covers_the_whole_course(browser, site, query, addresses):
    browser.open(site / "index.html")
    browser.value("document.getElementById('search').focus()")
    browser.call("Input.insertText", text=query)
    assert browser.value("[...document.querySelectorAll('#found a')].map(a => a.getAttribute('href'))") == addresses
    assert browser.visible("#found p")[0].startswith(str(len(addresses) or "No"))
    assert browser.visible("#found b") == []
