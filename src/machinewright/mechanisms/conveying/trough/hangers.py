"""Hangers, each with a bush in two halves that is changed without taking the screw out."""

import numpy as np

from machinewright.elements.conveying.screw_line import BUSH_LENGTH
from machinewright.elements.conveying.trough import BUSH_WALL, HANGER, Trough, over_bush
from machinewright.mechanisms.conveying.trough.body import Body, lid
from machinewright.mechanisms.structure.joints import bolt_through
from machinewright.model.advice import Upkeep
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.motion import Lubrication
from machinewright.model.outline import Outline
from machinewright.model.part import Colour
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.model.side_view import lengthwise
from machinewright.parts.structure.milled import Drilling, Milled
from machinewright.parts.structure.sheet import Panel, Sheet

BAR_HALF, BAR_BOLT = 42.0, 26.0
_BOLT_OUT, _PAST_BOLT, _OFF_WALL = 14.0, 13.0, 4.0
_CHANGING = Upkeep(
    "To change a bush, lift the covers beside it, wedge up the screw and undo the bush's two bolts."
)


def add_hangers(model: Assembly, body: Body) -> list[Instance]:
    trough, line = body.trough, body.trough.line
    if line.sections == 1:
        return []
    shaft, parts = line.rotor.frame.stub, []
    frame, half = _frame(trough, shaft), _half_bush(trough, shaft)
    for station in (i * line.span for i in range(1, line.sections)):
        place = body.axis.shifted(z=station)
        bar, stem, foot = model.include(frame, place)
        body.bolt_to_lips(model, bar, (station - BAR_BOLT, station + BAR_BOLT))
        halves = [model.add(half, place @ Placement.at((0, 0, 0), up, Z)) for up in (Y, -Y)]
        for side in (-1, 1):
            point = place.point(side * (shaft / 2 + _BOLT_OUT) * X)
            bolt_through(model, "M8", point, place.direction(Y), [*halves, foot])
        parts += [bar, stem, foot, *halves]
    model.notes.append(_CHANGING)
    model.lubrication.append(
        Lubrication("Hanger bushes", "None: they run dry", "Check monthly for play")
    )
    return parts


def _frame(trough: Trough, shaft: float) -> Assembly:
    """A bar across the lips, a T of plate under it, and a foot for the bush."""
    frame = Assembly("HG-100", "Hanger", welded=True, datum=lengthwise(Placement()))
    frame.add(*lid(trough, "HG-101", "Hanger bar", HANGER.mm, -BAR_HALF, BAR_HALF))
    seat, rib, wall = (
        shaft / 2 + BUSH_WALL,
        trough.top - trough.hanger_rib,
        trough.radius - _OFF_WALL,
    )
    waist = min(shaft / 2 + over_bush(), rib - 5)
    right = [
        (shaft / 2, seat + HANGER.mm),
        (shaft / 2, waist),
        (shaft, rib),
        (wall, rib),
        (wall, trough.top),
    ]
    tee = Panel(Outline.of([*right, *((-x, y) for x, y in right[::-1])]))
    frame.add(
        Sheet("HG-103", "Hanger web", trough.steel, HANGER.mm, tee),
        Placement.at(-HANGER.mm / 2 * Z),
    )
    across, along = shaft / 2 + _BOLT_OUT + _PAST_BOLT, BUSH_LENGTH / 2
    pad = Panel(Outline.box(-along, -across, along, across))
    frame.add(
        Sheet("HG-104", "Hanger foot", trough.steel, HANGER.mm, pad), Placement.at(seat * Y, Y, X)
    )
    return frame


def _half_bush(trough: Trough, shaft: float) -> Milled:
    """It stands on z = 0, with its bore along y."""
    across, along = shaft / 2 + _BOLT_OUT + _PAST_BOLT, BUSH_LENGTH / 2
    block = (-across, across), (-along, along), (0.0, shaft / 2 + BUSH_WALL)
    bore = Drilling(np.array(-along * Y), Y, shaft, BUSH_LENGTH, f"Ø{shaft:g}")
    remarks = ["Bolt two halves together, and bore them to 0.5 over the shaft."]
    remarks += ["Chilled or white iron lasts longer."] * trough.is_abraded
    colour = Colour.IRON if trough.is_abraded else Colour.PLASTIC
    return Milled(
        "HG-105", "Half bush", trough.bush, (block,), [bore], tuple(remarks), colour=colour
    )
