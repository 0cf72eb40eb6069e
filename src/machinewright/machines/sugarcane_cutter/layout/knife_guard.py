"""The knife guard: a deck whose skirt clears the stubble, closed to the ground by two skids and a
flap. Its front is a fence, along which the butts pass out to the left."""

import math
from itertools import pairwise

from machinewright.catalog.at_hand import Gauge
from machinewright.machines.sugarcane_cutter.layout.frame import Frame
from machinewright.machines.sugarcane_cutter.sizing import SugarcaneCutter
from machinewright.machines.sugarcane_cutter.sizing.head import OVER_STUBBLE, UNDER_FLAP
from machinewright.machines.sugarcane_cutter.sizing.proportions import SKID, SKID_TRIM, WING_SLANT
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import bolt_down
from machinewright.mechanisms.travel.skids import add_skid
from machinewright.model.advice import OnFitting, SettingUp, Upkeep
from machinewright.model.faces import crossing
from machinewright.model.placeholder import Placeholder
from machinewright.model.solids import block, combined, cylinder
from machinewright.modelling import (
    Assembly,
    Colour,
    Hole,
    Instance,
    Outline,
    Placement,
    X,
    Y,
    Z,
    bolt_through,
)
from machinewright.parts.structure.sheet import Flange, Panel, Sheet
from machinewright.point import Point
from machinewright.text import Text
from machinewright.units import mm

SHEET = Gauge(3.0)
FENCE_TOP = 220.0
GUIDE = 200.0  # ahead of the fence
_OVER_KNIVES = 30.0  # the fence, over the nuts on the disc
_OVER_GROUND = 18.0
_BOLTS = 26.0  # over the skirt's edge
_FLAP, _RUBBER_KG_MM3 = 8.0, 1.2e-6


def _sheet(number: str, name: str, panel: Panel) -> Sheet:
    return Sheet(number, name, MILD_STEEL, SHEET.mm, panel, colour=Colour.GUARD)


def _deck(machine: SugarcaneCutter, fence: list[Point], drop: float) -> Sheet:
    """Folded down along both sides and the rear."""
    side, rear = machine.head.side - 2 * SHEET.mm, machine.head.rear - 2 * SHEET.mm
    nose, throat, corner = fence
    skirted = [(corner.x, -side), (rear, -side), (rear, side), (nose.x, side)]
    flanges = (
        Flange(
            start,
            end,
            -90,
            SHEET.mm,
            Panel(Outline.box(0, 0, math.dist(start, end), drop - 2 * SHEET.mm)),
        )
        for start, end in pairwise(skirted)
    )
    deck = _sheet("GD-101", "Guard deck", Panel(Outline.of([*skirted, throat]), tuple(flanges)))
    deck.holes.append(Hole(0, 0, machine.drive.gearbox.unit.spindle.barrel + 4))
    deck.note = OnFitting("Weld the corners")
    return deck


def _add_wall(into: Assembly, number: str, name: str, start: Point, end: Point, low: float) -> None:
    """Upright, on the crop's side of a line that runs from right to left in plan."""
    length = (end - start).length
    wall = _sheet(number, name, Panel(Outline.box(0, 0, length, FENCE_TOP - low)))
    into.add(wall, Placement.at((*start, low), (*-(end - start).normal, 0)))


def _add_fence(machine: SugarcaneCutter, into: Assembly, fence: list[Point], top: float) -> None:
    """The guide leads the row in. The knives sweep the butts along the fence, and the wing takes
    them on past the left wheel."""
    (nose, throat, corner), cut = fence, machine.inputs.cutting_height.m_as(mm)
    reach = corner.y - machine.windrow
    tip = corner.shifted(reach * math.tan(math.radians(WING_SLANT)), -reach)
    butting = throat + 1.1 * SHEET.mm * (nose - throat).unit
    _add_wall(into, "GD-103", "Stalk guide", nose, butting, cut + _OVER_KNIVES)
    _add_wall(into, "GD-104", "Fence", throat, corner, cut + _OVER_KNIVES)
    _add_wall(into, "GD-102", "Wing", corner, tip, _OVER_GROUND)
    out, back = corner + 0.6 * (tip - corner), corner.shifted(x=0.8 * reach, y=2 * SHEET.mm + 20)
    brace = _sheet(
        "GD-105", "Wing brace", Panel(Outline.of([corner, out, back, corner.shifted(y=26)]))
    )
    into.add(brace, Placement.at(top * Z))


def _add_flap(machine: SugarcaneCutter, into: Assembly, deck: Instance, level: float) -> None:
    """It bends back over the stubble, and stops what the knives throw at the operator's feet."""
    half, low, high = machine.head.side - 2, UNDER_FLAP - level, 14.0
    holes = [((0, y * (half - 40), 0), (_FLAP, y * (half - 40), 0)) for y in (-1, -1 / 3, 1 / 3, 1)]
    order = Text(
        "Conveyor belting, {width:g} x {height:g} x {thickness:g}",
        width=2 * half,
        height=high - low,
        thickness=_FLAP,
    )
    flap = Placeholder(
        "GD-108",
        "Rear flap",
        order,
        _RUBBER_KG_MM3 * 2 * half * (high - low) * _FLAP,
        lambda: combined(
            [block((0, _FLAP), (-half, half), (low, high))],
            [cylinder(9, start, _FLAP, X) for start, _ in holes],
        ),
        holes,
        colour=Colour.IRON,
    )
    bolt_down(into, "M8", into.add(flap, Placement.at((machine.head.rear, 0, level))), [deck])


def add_knife_guard(machine: SugarcaneCutter, model: Assembly, frame: Frame) -> None:
    group, head = model.group("GD-100", "Knife guard and skids", guard=True), machine.head
    shell, top = group.group("GD-110", "Knife guard", welded=True), frame.bearers[0].underside.z
    row, skirt = (
        machine.inputs.crop.row_width.m_as(mm) / 2,
        machine.inputs.cutting_height.m_as(mm) + OVER_STUBBLE,
    )
    front = SHEET.mm - head.throat
    fence = [
        Point(front - GUIDE, head.side - 2 * SHEET.mm),
        Point(front, row + SHEET.mm),
        Point(front, -head.side - 2 * SHEET.mm),
    ]
    deck = shell.add(_deck(machine, fence, top - skirt), Placement.at((top - SHEET.mm) * Z))
    _add_fence(machine, shell, fence, top)
    for bearer in frame.bearers:
        for end in (bearer.front, bearer.rear):
            point = crossing(end.beyond(-16), bearer.middle(Y), bearer.underside)
            bolt_through(group, "M8", point, Z, [deck, bearer])
    skids = (
        ("GD-106", "Left skid", -head.side, front),
        ("GD-107", "Right skid", head.side, front - GUIDE),
    )
    for number, name, y, start in skids:
        over = SKID * X + y * Y + (skirt + _BOLTS) * Z
        add_skid(group, number, name, deck, over, (start, head.rear + _FLAP + 12), SKID_TRIM)
    _add_flap(machine, group, deck, skirt + _BOLTS)
    group.notes.append(SettingUp("Slide the skids up to cut lower, and down to cut higher."))
    group.notes.append(
        Upkeep("Renew the rear flap once it is torn, or hangs 20 mm short of the ground.")
    )
