import ezdxf
import numpy as np
import pypdf
import pytest
from pytest import approx
from support import sheets
from support.designs import design_of, placed
from support.workshop import bench, job_of

from machinewright.catalog.stock import THREADS
from machinewright.elements.structure.anchor import Anchors, ground_pressure
from machinewright.elements.transmission.cartridge import NIP
from machinewright.outputs import drawings
from machinewright.outputs.drawings.balloons import add_balloons
from machinewright.outputs.drawings.canvas import Box, Label
from machinewright.outputs.drawings.figure import Figure, Side, View
from machinewright.outputs.drawings.foundations import footings_of, mouths_of
from machinewright.outputs.drawings.index import index_pages
from machinewright.outputs.drawings.page import blank_page
from machinewright.outputs.drawings.title_block import Title
from machinewright.outputs.drawings.to_dxf import page_dxf
from machinewright.outputs.drawings.tolerances import run_out
from machinewright.text import Translator, phrases

ENGLISH, TITLE = Translator(), Title("A-1", "Machine", "Test", "", 1, 1.0)


def words(part):
    return [label.text for label in drawings.part_page(part, 1, "Test", ENGLISH).canvas.texts]


def test_each_sheet_bears_the_number_that_the_index_gives_it(tmp_path):
    (tmp_path / "drawings").mkdir()
    names = drawings.write_all_drawings(tmp_path, job_of(bench(), {"company": "#n# #N#"}))
    pdf = pypdf.PdfReader(tmp_path / "drawings.pdf")
    texts = [[t.dxf.text for t in sheets.texts(ezdxf.readfile(tmp_path / n))] for n in names]
    assert len(names) > 3
    for n, (own, page, mark) in enumerate(zip(texts, pdf.pages, pdf.outline, strict=True), 1):
        assert {f"{n} of {len(names)}", "#n# #N#"} < set(own)
        assert f"{n} of {len(names)}" in page.extract_text()
        if n > 1:
            assert (str(n), mark.title.split()[0]) in zip(texts[0], texts[0][1:], strict=False)


def test_a_long_index_runs_on_without_overlaps_and_is_translated():
    tr = Translator("id")
    listed = [Title(f"SL-M10x{i}S", "n" * 40, "", "", 1, 1, revision="abcdef") for i in range(200)]
    pages = list(index_pages(TITLE, listed, tr))
    assert [fault for page in pages for fault in sheets.text_faults(page, page_dxf(page))] == []
    rows = [label.text for page in pages for label in page.canvas.labels]
    assert [rows[rows.index(listed[i].number) - 1] for i in (0, -1)] == ["3", "202"]
    assert tr.asked <= set(phrases("id"))


def test_a_dimensions_text_leaves_a_balloons_leader_and_the_check_would_notice():
    figure = Figure(View([Box(50 + 80j, 150 + 120j).outline]), 1)
    figure.overall(Side.TOP, None)
    middle = figure.finish().dimensions[0].label.at
    add_balloons(figure.canvas, [("1", 100 + 100j)], both_rows=False)
    page = blank_page("page", TITLE, "A4", 1, ENGLISH)
    page.canvas.put(figure.canvas)
    assert sheets.text_faults(page, page_dxf(page)) == []
    page.canvas.labels.append(Label("Caption", middle - 5j, align="centre"))
    assert sheets.text_faults(page, page_dxf(page)) == [
        "page: a balloon's leader crosses 'Caption'"
    ]


@pytest.mark.parametrize(("size", "grade", "limit"), [(20, 7, 0.03), (55, 8, 0.05), (25, 6, 0.02)])
def test_run_out_follows_iso_286(size, grade, limit):
    assert run_out(size, grade, "A").size == limit  # 21, 46 and 13 micrometres


def test_the_gearboxs_stack_still_clamps_at_its_limits():
    model = design_of("sugarcane_cutter").assemble()
    shaft, housing, sleeve = (words(placed(model, f"GB-12{i}")[0].part) for i in (4, 1, 7))
    assert {"A", "B", "A-B", "Ra 0.8"} < set(shaft) and {"A", "B", "A-B"} < set(housing)
    stations = placed(model, "GB-124")[0].part.shape.stations[1:]

    def play(sheet, size):
        (text,) = (text for text in sheet if text.startswith(f"{size:g} ±"))
        return float(text.split("±")[1])

    # From the outer shoulder to the end, against the sleeve, a bearing 0.12 narrow and a hub of
    # general tolerance.
    length = placed(model, "GB-127")[0].part.length
    assert play(shaft, stations[2]) + play(shaft, stations[4]) + play(sleeve, length) + 0.42 < NIP


@pytest.mark.parametrize("machine", ["screw_conveyor", "bagasse_conveyor"])
def test_the_foundations_hold_every_anchor_and_the_whole_weight(machine):
    model = design_of(machine).assemble()
    footings = footings_of(model)
    drawn = np.array([footing.middle + rod for footing in footings for rod in footing.rods])
    rods = [complex(*i.place.origin[:2]) for i in model.placed() if i.part.name == "Anchor"]
    assert len(drawn) == len(rods) > 8
    assert np.abs(drawn[:, None] - rods).min(axis=0).max() < 0.1
    members = sum(
        i.part.section.mass_kg_m * i.part.length for i in model.placed() if i.part.kind == "stock"
    )
    assert sum(footing.anchors.thrust for footing in footings) > 9.81 * members / 1000
    inlet, outlet = sorted(mouths_of(model), key=lambda mouth: mouth.name)
    assert (inlet.name, outlet.name) == ("Inlet", "Outlet")
    if model.flow:
        x0, x1, y0, y1, *_ = model.flow.outlet
        x, y, _ = outlet.corners.mean(axis=0)
        assert x0 < x < x1 and y0 < y < y1


def test_the_ground_bears_the_foot_and_its_footing():
    anchors = Anchors(THREADS["M12"], 96, 1000, 500, thrust=20_000)
    assert ground_pressure(anchors) == approx(20 + 2.3 * 9.81 * 0.5, rel=1e-3)
