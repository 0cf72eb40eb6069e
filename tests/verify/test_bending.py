"""At the end of a square bend both legs stand at 45°, so each limit has a closed form."""

import math

import pytest

from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.model.assembly import Assembly
from machinewright.model.placement import Placement
from machinewright.outputs.drawings.sheet_parts import sheet_content
from machinewright.parts.conveying.screen import hung_trough
from machinewright.parts.structure.sheet import Sheet
from machinewright.parts.structure.sheet_shapes import channel, half_hat, hat, strip, tray, tube
from machinewright.record import Calc
from machinewright.text import Translator
from machinewright.verify.bending import Operation, bending_order
from machinewright.verify.bending.tooling import Setup, find_setup
from machinewright.verify.bending.workpiece import Workpiece
from machinewright.verify.sheet_rules import check_sheet_rules

T, ROOT_2 = 2, math.sqrt(2)
UP, DOWN = (90, T), (-90, T)
TROUGH = strip(1000, (40, 180, 180, 40), [DOWN, (180, 160), DOWN])
SCOOP = strip(1000, (20, 200, 30), [(90, 130), UP])


def sheet(panel):
    return Sheet("P-1", "Plate", MILD_STEEL, T, panel)


def punches(panel):
    order = bending_order(sheet(panel))
    return order and [step.setup.punch for step in order]


def inside_channel(web, flange):
    return channel(500, web + 2 * T, flange + T, T)


def box(inside_depth):
    return tray([(0, 0), (600, 0), (600, 400), (0, 400)], inside_depth + T, T)


@pytest.mark.parametrize(
    ("web", "half_tool", "beyond"),
    [(60, 13, ["straight", "gooseneck"]), (130, 35, None), (400, 40, None)],
    ids=["punch", "clamp", "beam"],
)
def test_a_channels_first_flange_must_stay_beside_the_tool(web, half_tool, beyond):
    """Its tip ends (web - flange) / √2 from the plane of the stroke."""
    deepest = web - half_tool * ROOT_2
    assert punches(inside_channel(web, deepest - 0.3)) == ["straight", "straight"]
    assert punches(inside_channel(web, deepest + 0.3)) == beyond


def test_a_return_flange_needs_the_gooseneck():
    assert punches(inside_channel(40, 50)) == ["straight", "gooseneck"]


def test_a_deep_narrow_channel_fails_the_build_by_name():
    model, calc = Assembly("A-1", "Sheet"), Calc()
    model.add(sheet(inside_channel(40, 150)), Placement())
    model.add(Sheet("P-2", "Plate", MILD_STEEL, T, inside_channel(150, 40)), Placement())
    check_sheet_rules(calc, model)
    assert set(calc.failures) == {"unbendable_parts"}
    assert calc.failures["unbendable_parts"].remedy.endswith("(P-1)")


def test_a_sharp_bend_needs_the_acute_punch():
    assert punches(strip(500, (50, 50), [(120, T)])) == ["acute"]
    assert punches(strip(500, (50, 50), [(160, T)])) is None


def test_a_box_takes_a_short_punch_and_is_no_deeper_than_the_beam_allows():
    """A side wall's rim passes the beam's corner at a height of √2 depth + half the beam."""
    deepest = (220 - 40 + (ROOT_2 - 1) * T) / ROOT_2
    order = bending_order(sheet(box(deepest - 0.3)))
    assert [step.bend % 2 for step in order] == [1, 1, 0, 0]
    assert [step.setup.punch_length for step in order] == [None, None, 590, 590]
    assert bending_order(sheet(box(deepest + 0.3))) is None


@pytest.mark.parametrize(("flat", "possible"), [(9.3, True), (5.5, False)])
def test_a_step_must_reach_past_the_die(flat, possible):
    """The die's side is 9 from its middle, and the stroke is 1.9 beyond the flat."""
    assert bool(bending_order(sheet(strip(500, (40, flat, 40), [UP, DOWN])))) == possible


def test_a_hats_feet_come_first_although_they_are_its_longest_bends():
    """Last of all, a foot would leave the other wall in the bed."""
    part = sheet(hat(300, 200, 100, 30, T, footless=-50))
    assert find_setup(Workpiece(part), 1, frozenset({0, 2, 3})) is None
    order = [step.bend for step in bending_order(part)]
    assert order[-1] in (0, 2)
    assert sorted(order) == [0, 1, 2, 3]


def test_a_hat_too_deep_to_fold_is_made_in_halves():
    assert punches(hat(100, 140, 240, 24, T)) is None
    assert punches(half_hat(100, 140, 240, 24, T)) == ["straight", "straight"]


def test_a_tube_is_rolled_unless_it_is_smaller_than_the_top_roll():
    assert bending_order(sheet(tube(1000, 200))) == [Operation(0)]
    assert bending_order(sheet(tube(1000, 80))) is None


def test_a_curve_is_rolled_first_if_it_can_then_be_folded():
    assert bending_order(sheet(SCOOP)) == [Operation(0), Operation(1, Setup("straight"))]


def test_a_lipped_trough_is_bumped_after_its_lips_are_folded():
    """Once rolled, its far wall would lie in the bed."""
    *lips, curve = bending_order(sheet(TROUGH))
    assert {lip.bend for lip in lips} == {0, 2}
    off_round = [160 * (1 - math.cos(math.pi / 2 / n)) for n in (curve.strokes, curve.strokes - 2)]
    assert off_round[0] <= 0.5 < off_round[1]


@pytest.mark.parametrize("t", [2, 3, 4, 6])
def test_a_concave_can_be_bumped_and_keeps_its_lips_level_with_its_axis(t):
    part = Sheet("P-1", "Concave", MILD_STEEL, t, hung_trough(200, 190, 240, t))
    assert bending_order(part)[-1].strokes > 1
    axis = part.bends[1].formed.point((0, 0, t + 190))
    assert axis[1:] == pytest.approx((240, t))


@pytest.mark.parametrize(
    ("panel", "words"),
    [
        (box(50), "1 B2 straight punch - - 2 B4 straight punch - - 3 B1 straight punch 590 -"),
        (inside_channel(40, 50), "gooseneck punch"),
        (SCOOP, "1 B1 rolls 2 B2 straight punch"),
        (TROUGH, "Do not roll B2. Bump it in 20 strokes of 9°, 25.3 apart"),
        (inside_channel(40, 150), "No order of bends"),
    ],
)
def test_the_sheet_gives_the_order(panel, words):
    content = sheet_content(sheet(panel), "P-1.dxf", Translator("en"))
    assert words in " ".join(label.text for block in content.blocks for label in block.labels)
