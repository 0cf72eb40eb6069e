"""index.html in headless Chromium, worked with the mouse and judged by its pixels."""

import numpy as np
import pytest
from support.browser import chromium
from support.workshop import STEEL, bench, job_of, plate

from machinewright.model.assembly import Assembly
from machinewright.model.motion import Axis
from machinewright.model.placement import Placement, Z
from machinewright.outputs.viewer import write_page
from machinewright.parts.conveying.flight import Flight

pytestmark = pytest.mark.xdist_group("page")

NAME = "</script><img src=x onerror=alert(1)> $page <!--"
HUES = {
    "yellow": lambda r, g, b: (r > b + 90) & (g > b + 70),
    "red": lambda r, g, b: (r > g + 70) & (r > b + 70),
    "blue": lambda r, g, b: b > r + 50,
    "pink": lambda r, g, b: (r > g + 70) & (b > g + 50),
}
SHIFT = 8


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("profile")) as started:
        yield started


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    folder = tmp_path_factory.mktemp("page #1 é")
    pages = ["drawings/assembly.dxf", "drawings/G-1.dxf", "drawings/P-1.dxf"]
    write_page(folder, job_of(bench(), {"project": NAME}), pages)
    return folder / "index.html"


@pytest.fixture
def page(browser, index):
    browser.open(index)
    yield browser
    assert browser.heard("Runtime.exceptionThrown") == []
    assert [e for e in browser.heard("Log.entryAdded") if e["entry"]["level"] == "error"] == []


def seen(page):
    """For each hue, the (x, y) of its pixels in the 3D view."""
    box = page.box("#stage")
    pixels = page.screenshot()[: int(box["bottom"]), : int(box["right"])]
    found = {hue: np.argwhere(test(*pixels.T)) for hue, test in HUES.items()}
    return {hue: at[at[:, 1] > box["top"]] for hue, at in found.items()}


def click_on(page, pixels):
    point = np.median(pixels, axis=0).tolist()
    page.drag(point, point)


def test_it_asks_for_nothing_but_itself_and_names_stay_text(page, index):
    asked = {event["request"]["url"] for event in page.heard("Network.requestWillBeSent")}
    assert asked - {"data:,"} == {index.as_uri()}
    assert NAME in page.text("#subtitle")
    assert page.run("document.querySelectorAll('img[src]').length") == 0


def test_a_click_finds_the_guard_and_with_guards_hidden_the_motor_under_it(page, index):
    before = seen(page)
    click_on(page, before["yellow"])
    assert page.text("#bom .chosen").split()[:3] == ["G-1", "Plate", "1"]
    links = page.run("[...document.querySelectorAll('#detail a')].map((a) => a.href)")
    files = "drawings.pdf#page=2", "drawings/G-1.dxf", "laser/G-1_SS400_4mm_x1.dxf"
    assert {f"{index.parent.as_uri()}/{name}" for name in files} <= set(links)
    page.click("#guards")
    after = seen(page)
    assert len(after["yellow"]) == len(after["pink"]) == 0
    assert len(after["red"]) > len(before["red"]) + 1000
    click_on(page, after["red"])
    assert "Y80" in page.text("#detail")


def test_a_row_lights_its_part_and_shows_its_blank(page):
    before = seen(page)
    page.run("rows.get('P-1').id = 'deck'")
    page.click("#deck")
    after = seen(page)
    assert len(before["pink"]) == len(after["blue"]) == 0
    assert len(after["pink"]) >= 0.95 * len(before["blue"]) > 1000
    # In the blank's picture y runs down: a hole, the slot's round end, and metal beside that.
    inside = "[[50, 250], [183, 250], [187, 250]].map(([x, y]) => path.isPointInFill({x, y}))"
    assert page.run(f"var path = find('#detail path'); {inside}") == [False, False, True]


def test_an_address_names_a_part_and_the_search_finds_one(browser, index):
    browser.open(index, "#L-2")
    assert browser.text("#detail h2") == "L-2 Bush"
    browser.click("#search")
    browser.send("Input.insertText", text="motor")
    assert browser.text("#bom tbody").split() == ["M-1", "Motor", "1", "Y80"]


def test_the_mouse_turns_moves_and_zooms(page):
    start = seen(page)["yellow"]
    page.drag((100, 150), (140, 170), modifiers=SHIFT)
    moved = seen(page)["yellow"]
    assert moved.mean(axis=0) - start.mean(axis=0) == pytest.approx([40, 20], abs=1)
    notches = np.log(0.5) / np.log(0.95) / page.run("viewer.controls.zoomSpeed")
    page.mouse("Wheel", 400, 400, deltaX=0, deltaY=100 * notches)
    assert len(seen(page)["yellow"]) == pytest.approx(len(start) / 4, rel=0.05)
    page.drag((100, 150), (100, 600))  # to straight above, where the plate is its true shape
    width, height = np.ptp(seen(page)["yellow"], axis=0)
    assert page.run("viewer.controls.getPolarAngle()") == pytest.approx(0, abs=1e-3)
    assert width == pytest.approx(height, rel=0.05)
    assert page.run("chosen") is None


def test_exploding_lifts_the_guard_off_the_deck(page):
    def share_of_deck(view):
        return len(view["blue"]) / len(view["yellow"])

    before = share_of_deck(seen(page))
    page.click("#explode", across=0.97)
    assert share_of_deck(seen(page)) > 1.2 * before


def test_a_part_shows_its_own_sheet_and_calculation(browser, index):
    browser.open(index, "#P-1")
    sheet = browser.until("find('.sheet img').naturalWidth && find('.sheet img').src")
    assert "P-1" in sheet and "G-1" not in sheet
    assert "Strength\t5 mm\t≥ 4 mm" in browser.text(".working")
    browser.click(".sheet")
    assert browser.box("#enlarged img")["width"] > 1000
    browser.press("Escape", 27)
    browser.run("choose('M-1')")
    assert browser.run("findAll('.sheet, .working').length") == 0


@pytest.fixture(scope="module")
def mill(tmp_path_factory):
    """Two flights on a plate. Seen from above, the second turns back at a third of the speed."""
    model = Assembly("A-0", "Mill")
    model.add(plate("P-1", 400, 200), Placement.at((0, 0, -4)))
    for number, x, way, rpm in (("F-1", 100, Z, 60), ("F-2", 300, -Z, 20)):
        model.add(Flight(number, "Flight", STEEL, 2, 100, 30, 80, 1), Placement.at((x, 100, 1)))
        model.axes.append(Axis(number, np.array([x, 100, 0]), way, rpm))
    folder, job = tmp_path_factory.mktemp("mill"), job_of(model)
    write_page(folder, job, [])
    return folder / "index.html", job


def poses(page):
    """The matrix that each piece is drawn with, by its part's number."""
    drawn = "viewer.parts.filter((p) => p.mesh.count)"
    rows = page.run(f"{drawn}.map((p) => [p.number, [...p.mesh.instanceMatrix.array]])")
    return {number: np.reshape(row, (4, 4)).T for number, row in rows}


def test_run_turns_each_rotor_about_its_axis_at_its_ratio_and_direction(browser, mill):
    browser.open(mill[0])
    home, still = poses(browser), browser.screenshot()
    browser.click("#run")
    seconds = browser.until("viewer.seconds > 0.1 && (viewer.pace = 0, viewer.seconds)")
    now = poses(browser)
    for number, rpm in (("F-1", 60), ("F-2", -20), ("P-1", 0)):
        turn = now[number] @ np.linalg.inv(home[number])
        expected = np.exp(2j * np.pi * rpm / 60 * seconds)
        assert complex(*turn[:2, 0]) == pytest.approx(expected, abs=1e-4)
        assert now[number][:, 3] == pytest.approx(home[number][:, 3], abs=1e-3)
    assert (browser.screenshot() != still)[100:700, :800].any(axis=2).sum() > 1000
    browser.click("#run")
    assert poses(browser)["F-1"] == pytest.approx(home["F-1"])


def test_assemble_shows_each_step_of_the_manual_and_brings_its_parts_home(browser, index):
    steps, placed = job_of(bench()).steps, list(bench().placed())
    browser.open(index)
    browser.click("#assemble")
    for number, step in enumerate(steps, 1):
        assert browser.text("#step-title").startswith(f"{number} / {len(steps)}: {step.title}")
        there = [*step.before, *(i for pieces, _ in step.entering for i in pieces)]
        drawn = browser.run("viewer.parts.flatMap((p) => Array(p.mesh.count).fill(p.number))")
        assert drawn == sorted(placed[i].part.number for i in set(there))
        (first, *_), offset = step.entering[-1]
        copy = f"viewer.parts.flatMap((p) => p.copies).find((c) => c.index === {first})"
        way = browser.run(f"[1, 0].map((left) => viewer.pose({copy}, left).elements.slice(12, 15))")
        home = placed[first].place.origin
        assert np.array(way) == pytest.approx(np.array([home + offset, home]), abs=0.1)
        browser.click("#next")
    assert len(steps) > 1
    browser.until("viewer.stillToGo === 0")


def test_a_failing_check_is_shown_first_and_the_page_stamped(browser, tmp_path):
    settings = {"pin.plate.thickness": "2 mm", "language": "id"}
    write_page(tmp_path, job_of(bench(), settings), [])
    browser.open(tmp_path / "index.html")
    browser.click("[data-tab=checks]")
    assert browser.box("#checks tr.fails")["height"] > 0
    assert "2 mm\t≥ 4 mm" in browser.text("#checks tr.fails")
    assert "JANGAN DIBUAT" in browser.text("#stamp")


def test_without_webgl_the_picture_and_the_lists_remain(browser, index):
    source = "HTMLCanvasElement.prototype.getContext = () => null"
    script = browser.send("Page.addScriptToEvaluateOnNewDocument", source=source)
    browser.open(index, "#P-1")
    browser.send("Page.removeScriptToEvaluateOnNewDocument", **script)
    assert browser.run("find('#flat img').src").endswith("/bench.png")
    assert browser.text("#detail h2") == "P-1 Plate"
