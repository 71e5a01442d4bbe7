import http.client
import queue
import re
import threading
from types import SimpleNamespace

import pytest

from browser import CHROMIUM, Browser, needs_chromium
from small_course import edit
from workings.preview import live_course
from workings.preview.pages import Preview
from workings.preview.running import run_preview

PROBLEMS = """\
- id: rod
  marks: 2
  given: {P: 10 kN, A: 50 mm^2}
  vary: {P: 20 to 90 kN step 10}
  steps:
    - let: sigma = P/A
- id: key
  marks: 6
  use: key.design
  given: {d: 40 mm, T: 300 N*m, tau: 50 MPa, sigma_c: 100 MPa}
- id: twice
  use: doubling
  given: {a: 3 mm}
"""
METHOD = "method: doubling\ninputs: {a: {unit: mm}}\nsteps: [{let: b = 2*a}]\n"
SHOWS = """new Promise((resolve) => {
  const look = () => (document.querySelector(%r).textContent.includes(%r) ? resolve(true) : setTimeout(look, 20));
  setTimeout(resolve, 60000, false);
  look();
})"""


@pytest.fixture
def course(tmp_path):
    files = {"course.yaml": "title: Trial\n", "bars/problems.yaml": PROBLEMS, "methods/doubling.yaml": METHOD}
    for name, text in files.items():
        (tmp_path / "course" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "course" / name).write_text(text)
    return tmp_path / "course"


@pytest.fixture
def served(course):
    addresses, stop = queue.Queue(), threading.Event()
    thread = threading.Thread(target=run_preview, args=(course, 0, addresses.put, stop))
    thread.start()
    url = addresses.get(timeout=120)

    def get(path, **headers):
        connection = http.client.HTTPConnection(url.split("/")[2])
        connection.request("GET", path, headers=headers)
        response = connection.getresponse()
        return SimpleNamespace(status=response.status, text=response.read().decode(errors="replace"))

    yield SimpleNamespace(url=url, get=get)
    stop.set()
    thread.join()


def test_only_what_changed_is_solved_again(course, monkeypatch):
    preview, solved, checked = Preview(course), [], live_course.checked
    preview.refresh()
    monkeypatch.setattr(live_course, "checked", lambda one, context: solved.append(one.id) or checked(one, context))
    edit(course / "bars/problems.yaml", "P: 10 kN", "P: 12 kN")
    preview.refresh()
    assert (solved, preview.latest) == (["rod"], ("course", "rod"))
    edit(course / "methods/doubling.yaml", "2*a", "7*a")
    preview.refresh()
    assert solved == ["rod", "twice"] and "<mn>21</mn>" in preview.page(preview.latest)


@pytest.mark.parametrize(
    ("old", "new", "words"), [("50 mm^2", "50 mmm^2", "problems.yaml:3"), ("- id: rod", "\t- id: rod", "tab")]
)
def test_a_fault_leaves_the_last_good_working(course, old, new, words):
    preview = Preview(course)
    preview.refresh()
    edit(course / "bars/problems.yaml", old, new)
    preview.refresh()
    page = preview.page(("course", "rod"))
    assert words in page and "last good working" in page and "<mn>200</mn>" in page
    edit(course / "bars/problems.yaml", new, old)
    preview.refresh()
    assert "faults" not in preview.page(("course", "rod"))


def test_it_serves_only_the_courses_pages_and_only_to_this_machine(served):
    assert served.url.startswith("http://127.0.0.1:")
    assert served.get("/q/key").status == served.get("/", Host="localhost").status == 200
    for host in ("example.test", "localhost.example.test", "127.0.0.1.example.test:80"):
        assert served.get("/q/key", Host=host).status == 403
    for path in ("/course.yaml", "/../course.yaml", "/figures/../../course.yaml", "/q/..%2Fcourse.yaml", "/q/none"):
        answer = served.get(path)
        assert answer.status == 404 and "title: Trial" not in answer.text


@needs_chromium
def test_in_a_browser(served, course, tmp_path):
    browser, problems = Browser(CHROMIUM, tmp_path / "profile"), course / "bars/problems.yaml"
    try:
        browser.open(served.url)
        edit(problems, "300 N*m", "320 N*m")
        assert browser.value(SHOWS % ("#shown", "320"))
        assert browser.value("document.querySelector('#shown img').decode().then(() => true)")
        assert browser.visible("#shown .worth") == ["6 marks"]

        browser.value("scrollTo({top: 300, behavior: 'instant'})")
        edit(problems, "320 N*m", "340 N*m")
        assert browser.value(SHOWS % ("#shown", "340")) and browser.value("scrollY") == 300

        edit(problems, "340 N*m", "350 N")
        assert browser.value(SHOWS % ("#messages", "problems.yaml:10"))
        assert "340" in browser.visible("#shown")[0] and browser.value("scrollY") == 300

        browser.open(served.url + "q/rod")
        browser.click("#another")
        assert browser.value(SHOWS % ("#tools", "Seed 1"))
        assert re.search(r"[2-9]0\W*kN", browser.visible("#shown .statement")[0])
        asked = {request["request"]["url"] for request in browser.seen("Network.requestWillBeSent")}
        assert all(url.startswith((served.url, "data:")) for url in asked)
    finally:
        browser.close()
