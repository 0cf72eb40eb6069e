import math
import re

import numpy as np
import pytest
import shapely
from pytest import approx

from machinewright.catalog.stock import MATERIALS, Section
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Hole, Outline
from machinewright.model.placement import Placement, X, Y
from machinewright.outputs import drawings
from machinewright.outputs.drawings.canvas import Box, Layer
from machinewright.outputs.drawings.figure import Figure, Side, View
from machinewright.outputs.drawings.marks import marks_of
from machinewright.outputs.drawings.ordinates import Ordinate, add_ordinates
from machinewright.outputs.drawings.projection import project
from machinewright.outputs.drawings.stock_parts import face_of
from machinewright.outputs.drawings.welds import find_welds
from machinewright.outputs.formats.curves import points_of
from machinewright.parts.structure.member import FACES, Member
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.structure.sheet_shapes import strip, tube
from machinewright.text import Translator

STEEL = MATERIALS["SS400"]
TUBE = Section("SHS 40x40x2", "hollow", 40, 40, 2, 2.3)
ANGLE = Section("L 40x40x4", "angle", 40, 40, 4, 2.4)


def plate(number="P-1"):
    return Sheet(number, "Plate", STEEL, 4, Panel(Outline.box(0, 0, 300, 100)))


def ordinates(weldment):
    """By name and axis, as the sheet prints them."""
    found = {}
    for label in next(drawings.pages(weldment, "Test", Translator())).canvas.labels:
        if match := re.fullmatch(r"([XYZ]) (\S+) \((.*)\)", label.text):
            for name in match[3].split():
                found.setdefault(name, {}).setdefault(match[1], set()).add(float(match[2]))
    return found


def test_a_sheet_sets_out_every_piece_from_the_frames_corner():
    frame = Assembly("W-1", "Frame", welded=True)
    frame.add(Member("M-1", "Rail", STEEL, TUBE, 1000), Placement.at((0, 20, 20), X))
    post = Member("M-2", "Post", STEEL, TUBE, 300)
    for x in (120, 720):
        frame.add(post, Placement.at((x, 20, 40)))
    frame.add(plate(), Placement.at((300, 0, 40)).turned(-30, axis=1))
    found = ordinates(frame)
    assert found["1"] == {"X": {0}, "Y": {0}, "Z": {0}}
    assert found["2"] == {"X": {100, 700}, "Y": {0}, "Z": {40}}
    (x0, z0), (x1, z1) = ([*found[name]["X"], *found[name]["Z"]] for name in ("3a", "3b"))
    assert (x0, z0) == approx((300, 40), abs=4)
    assert math.degrees(math.atan2(z1 - z0, x1 - x0)) == approx(30, abs=1)


def test_copies_that_are_not_on_a_grid_are_told_apart():
    frame = Assembly("W-1", "Frame", welded=True)
    frame.add(Sheet("P-0", "Base", STEEL, 5, Panel(Outline.box(0, 0, 900, 900))), Placement())
    pad = plate()
    for x, y in ((100, 600), (500, 200)):
        frame.add(pad, Placement.at((x, y, 5)))
    found = ordinates(frame)
    assert (found["2.1"], found["2.2"]) == ({"X": {100}, "Y": {600}}, {"X": {500}, "Y": {200}})
    assert found["2"] == {"Z": {5}}


@pytest.mark.parametrize(
    ("turns", "count"), [((0, 0), 1), ((90, 0), 1), ((0, 25), 2), ((20, 25), 3)]
)
def test_a_plate_has_as_many_marks_as_fix_it(turns, count):
    place = Placement().turned(turns[0], axis=0).turned(turns[1], axis=1)
    marks = place.inverse.point(marks_of(Instance(plate(), place)))
    assert (
        len(
            {tuple(mark) for mark in marks[:, :2].round(6)}
            & {(0, 0), (300, 0), (0, 100), (300, 100)}
        )
        == count
        == len(marks)
    )


def test_a_sloping_tube_is_marked_on_its_axis():
    pipe = Sheet("T-1", "Tube", STEEL, 2, tube(500, 200))
    place = Placement().turned(-20, axis=1)
    assert marks_of(Instance(pipe, place)) == approx(place.point([(0, 0, 102), (500, 0, 102)]))


def test_a_drilled_member_is_marked_at_its_first_end():
    rail = Member("M-1", "Rail", STEEL, TUBE, 1000, holes=[("x", Hole(50, 0, 9))])
    assert marks_of(Instance(rail, Placement.at(1000 * Y, -Y)))[:, 1] == approx([1000])


def test_only_a_closed_roll_has_a_seam():
    rolls = tube(500, 200), strip(25, (0, 0), [(120, 100)])
    seams = [find_welds([Instance(Sheet("T", "", STEEL, 2, p), Placement())]) for p in rolls]
    assert list(map(len, seams)) == [1, 0]


def test_crowded_ordinates_step_apart_and_still_lead_to_their_points():
    figure = Figure(View([Box(0j, 100 + 50j).outline]), 0.5)
    add_ordinates(figure, Side.BOTTOM, "X", [Ordinate(x + 20j, str(x)) for x in (11, 10, 12)])
    lines = [line for layer, line in figure.canvas.curves if layer is Layer.DIMENSION]
    for line, label in zip(lines, figure.canvas.labels, strict=True):
        assert line[0] == approx(0.5 * (float(label.text[2:]) + 20j))
        assert line[-1].real == approx(label.at.real)
    assert np.diff([label.at.real for label in figure.canvas.labels]).min() > 3.3


@pytest.mark.parametrize("section", [TUBE, ANGLE])
@pytest.mark.parametrize("mitres", [(30, -20), (0, 45)])
def test_a_members_views_are_those_of_its_solid(section, mitres):
    holes = [("x", Hole(60, 2, 9)), ("y", Hole(90, 3, 9, (20, 0)))]
    member = Member("M-1", "Rail", STEEL, section, 200, mitres, holes)
    for name, camera in FACES.items():
        ours, exact = (
            shapely.multilinestrings(
                [shapely.LineString(points_of(c)[:, None].view(float)) for c in view.visible]
            )
            for view in (face_of(member, name), project(member.solid, camera))
        )
        assert ours.hausdorff_distance(exact) < 0.5
