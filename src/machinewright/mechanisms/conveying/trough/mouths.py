"""The inlet's duct and the outlet's spout. Each holds a screen at its distance from the flights."""

from functools import partial

from machinewright.catalog.at_hand import Gauge
from machinewright.elements.conveying.screens import MESH, Screen
from machinewright.elements.conveying.trough import SHEET, Trough
from machinewright.mechanisms.conveying.trough.body import Body, add_duct
from machinewright.mechanisms.structure.joints import bolt_through
from machinewright.model.advice import OnFitting
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Outline
from machinewright.model.placeholder import Placeholder
from machinewright.model.placement import Placement, X, Y
from machinewright.model.side_view import facing_left
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.point import Point
from machinewright.text import Text

_GRATING, _GRATING_RIM = Gauge(6.0), 15.0
_OVER_MESH = 40.0  # of wall, against spills
_LAP = 50.0


def _grating(number: str, trough: Trough, screen: Screen, length: float, width: float) -> Sheet:
    x, y = length / 2 + _GRATING_RIM, width / 2 + _GRATING_RIM
    windows = [Outline.box(*window) for window in screen.windows(length, width)]
    return Sheet(
        number,
        "Grating",
        trough.steel,
        _GRATING.mm,
        Panel(Outline.box(-x, -y, x, y)),
        windows=windows,
    )


def _mesh(trough: Trough, side: float) -> Placeholder:
    """Its edge wires lie against the duct."""
    clear, half = side - 2 * MESH.bar, side / 2
    holes = [Outline.box(*window) for window in MESH.windows(clear, clear)]
    order = Text(
        "{steel}, {wire:g} mm wire at {pitch:g} centres, {side:.0f} square",
        steel=trough.steel.name,
        wire=MESH.bar,
        pitch=MESH.opening + MESH.bar,
        side=side,
    )
    shape = partial(Outline.box(-half, -half, half, half).prism, 0, MESH.bar, *holes)
    return Placeholder(
        "CV-114",
        MESH.name,
        order,
        round(5e-6 * side**2, 2),
        shape,
        note=OnFitting("Weld every wire to the inlet"),
    )


def add_inlet(into: Assembly, trough: Trough) -> None:
    """On the cover, in the trough's own coordinates."""
    (first, last), screen = trough.inlet, trough.inlet_screen
    side, level = last - first, trough.line.diameter / 2 + screen.distance
    half, low, top = side / 2, trough.top + SHEET.mm, level + _OVER_MESH * (screen is MESH)
    add_duct(
        into,
        "CV-11",
        "Inlet",
        trough,
        Outline.box(-half, low, half, top),
        (half, low, top),
        (first, last),
    )
    part = _mesh(trough, side) if screen is MESH else _grating("CV-114", trough, screen, side, side)
    into.add(part, Placement.at((0, level, first + half), Y, X))


def add_spout(model: Assembly, body: Body) -> list[Instance]:
    """It hangs plumb, and its sides lap over the outlet's."""
    trough, axis, (length, width) = body.trough, body.axis, body.trough.spout
    first, last = trough.outlet[0] - SHEET.mm, trough.outlet[1] + SHEET.mm
    spout, level = model.group("CV-200", "Spout", welded=True), axis.origin[2] + trough.mouth_level

    def seen(height: float, station: float) -> Point:
        """From the side, with the mouth at y = 0."""
        x, _, z = axis.point((0, trough.bottom + height, station))
        return Point(x, z - level)

    near, far = seen(0, first).shifted(x=-SHEET.mm), seen(0, last).shifted(x=SHEET.mm)
    edge = [Point(near.x, 0), Point(far.x, 0), far, seen(_LAP, last), seen(_LAP, first), near]
    side = Sheet("CV-201", "Spout side", trough.steel, SHEET.mm, Panel(Outline.of(edge)))
    sides = [
        spout.add(side, facing_left(Point(0, level), y)) for y in (-width / 2, width / 2 + SHEET.mm)
    ]
    for number, x, top in (("CV-202", near.x, near.y), ("CV-203", far.x - SHEET.mm, far.y)):
        wall = Panel(Outline.box(-width / 2, 0, width / 2, top))
        spout.add(
            Sheet(number, "Spout end", trough.steel, SHEET.mm, wall), Placement.at((x, 0, level), X)
        )
    grating = _grating("CV-204", trough, trough.outlet_screen, length, width)
    spout.add(grating, Placement.at(((near.x + far.x) / 2, 0, level - _GRATING.mm)))
    for wall_out, wall_in, inward in zip(sides, body.outlet_sides, (Y, -Y), strict=True):
        for station in (first + _LAP / 2, last - _LAP / 2):
            point = axis.point((0, trough.bottom + _LAP / 2, station))
            bolt_through(model, "M8", point, inward, [wall_out, wall_in])
    return spout.instances
