"""Covers for what turns outside the bays: a coupling, a long plain shaft, a flywheel."""

import math
from collections.abc import Sequence
from functools import partial

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.bearings import FlangeUnit
from machinewright.elements import train
from machinewright.elements.power.diesel import FLYWHEEL_ROOM, HOOD_FOOT, DieselUnit
from machinewright.elements.train.loops import Loop, travel_of
from machinewright.mechanisms.shafts.countershaft import add_shaft_cover, cover_half_width
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.guard import Sheeting
from machinewright.mechanisms.structure.joints import bolt_through
from machinewright.mechanisms.train.shafts import at_station
from machinewright.mechanisms.train.units import countershaft_of, side_view
from machinewright.model.advice import OnFitting
from machinewright.model.assembly import Assembly
from machinewright.model.faces import at_x, crossing
from machinewright.model.instance import Instance
from machinewright.model.outline import Hole, Outline
from machinewright.model.part import Colour
from machinewright.model.placeholder import Placeholder
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.model.side_view import facing_left
from machinewright.parts.power.diesel import NECK
from machinewright.parts.shafts.bearing_units import ring_diameter
from machinewright.parts.shafts.turned import Sleeve
from machinewright.parts.structure.member import Member
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.structure.sheet_shapes import half_hat, tray
from machinewright.point import Point
from machinewright.text import Text

_HOOD_SHEET, _BEHIND_FLYWHEEL, _ROUND_NECK = Gauge(2.0), 8.0, 6.5
_UNDER_COUPLING, _PAN_SCREWS, _OVER_SCREWS = 10.0, 15.0, 11.0
_PVC_KG_MM3, _SLEEVE_WALL, _OFF_BEARING = 1.4e-6, 2.5, 22.0


def add_coupling_cover(
    into: Assembly,
    series: str,
    shaft: train.Countershaft,
    end: float,
    rails: Sequence[Instance],
    sheeting: Sheeting,
) -> None:
    """A hat over the shaft and its blocks, as far as y = `end`. A pan closes it under the coupling,
    and is bored for the boss of the unit beyond."""
    (inner, outer), coupling = rails, next(s for s in shaft.stages if isinstance(s, train.Coupling))
    assert isinstance(inner.part, Member) and isinstance(coupling.driven, train.Stub)
    rail, sized, t = inner.part.section.width_mm / 2, countershaft_of(shaft), sheeting.back.mm
    radius, (x, _, z) = coupling.unit.diameter_mm / 2, shaft.point
    span = outer.place.origin[1] - rail + 1, end
    hat = add_shaft_cover(
        into,
        f"{series}1",
        sized,
        side_view(shaft.point),
        span,
        rails,
        radius=radius,
        sheeting=sheeting,
    )

    half, floor = cover_half_width(sized) - t, z - radius - _UNDER_COUPLING
    length, depth = end - inner.place.origin[1] - rail - 1, hat.place.origin[2] - 3 * t - floor
    corners = [(-half, -length), (half, -length), (half, 0), (-half, 0)]
    # Its sides end just over their screws, inside the hat: taller ones would strike the brake.
    screws = z + _PAN_SCREWS
    low, tall = (tray(corners, each, t, [0]) for each in (screws + _OVER_SCREWS - floor, depth))
    panel = Panel(low.outline, (low.flanges[0], tall.flanges[1], low.flanges[2]))
    sheet = Sheet(f"{series}2", "Coupling pan", sheeting.material, t, panel, colour=Colour.GUARD)
    pan = into.add(sheet, Placement.at((x, end, floor)))
    wall = next(f for f in sheet.facets if abs(f.formed.direction(Z)[1]) > 0.9)
    centre = (wall.flat @ wall.formed.inverse @ pan.place.inverse).point((x, end, z))
    sheet.holes.append(Hole(centre[0], centre[1], 2.6 * coupling.driven.diameter + 8))
    sheet.note = OnFitting("Hang it on the reducer before the coupling's hub goes on")
    for side in (-1, 1):
        for share in (0.3, 0.7):
            point = x + side * half, end - share * length, screws
            sheeting.screw(into, point, -side * X, hat, pan)


def add_shaft_sleeve(into: Assembly, number: str, shaft: train.Countershaft) -> None:
    """A loose pipe between the bearings: it stops when anything touches it."""
    first, last = shaft.bearings
    bore = max(step.diameter for step in shaft.shaft.shape.steps) + 0.6
    length = last - first - 2 * _OFF_BEARING
    shape = partial(Outline.circle(bore + 2 * _SLEEVE_WALL).prism, 0, length, Outline.circle(bore))
    order = Text(
        "PVC pipe, {length:.0f} long, the smallest with a bore over Ø{shaft:g}",
        length=length,
        shaft=round(bore - 0.6),
    )
    mass = _PVC_KG_MM3 * 3.2 * (bore + _SLEEVE_WALL) * _SLEEVE_WALL * length
    sleeve = Placeholder(number, "Shaft guard", order, mass, shape, colour=Colour.GUARD)
    start = shaft.point + (first + _OFF_BEARING - shaft.point @ shaft.direction) * shaft.direction
    into.add(sleeve, Placement.at(start, shaft.direction))


def add_cap(
    into: Assembly, number: str, seat: Placement, diameter: float, height: float, fits: str
) -> None:
    """Over a shaft's end. It stands on `seat`, the face of the unit that it `fits`."""
    inner, outer = diameter / 2, diameter / 2 + 2
    cup = Outline.of(
        [(inner, 0), (outer, 0), (outer, height + 2), (0, height + 2), (0, height), (inner, height)]
    )
    order = Text("The maker's end cap for {unit}", unit=fits)
    into.add(
        Placeholder(number, "Shaft end cap", order, 0.05, cup.revolved, colour=Colour.GUARD), seat
    )


def hood_outline(engine: train.PrimeMover, rail: Instance) -> list[Point]:
    """Of the hood over a flywheel, wherever the engine is slid to: front and rear, foot and top."""
    (x, _, z), (forward, aft) = engine.point, travel_of(engine)
    radius = engine.unit.flywheel / 2 + FLYWHEEL_ROOM
    ends, heights = (x - radius - forward, x + radius + aft), (rail.top.z, z + radius)
    return [Point(end, height) for end in ends for height in heights]


def add_flywheel_hood(
    into: Assembly, series: str, engine: train.PrimeMover, bay: train.Bay, rail: Instance
) -> None:
    """Round a flywheel that lies behind the back of its bay's guard: a hood, on a pan on the
    `rail`. Each closes half of the side toward the engine."""
    assert isinstance(engine.unit, DieselUnit)
    (foot, *_, top), axis = hood_outline(engine, rail), engine.centre
    inner = engine.point[1] + engine.unit.row.flywheel_width_mm + _BEHIND_FLYWHEEL
    length, middle, notch = inner + bay.face, (foot.x + top.x) / 2, NECK / 2 + _ROUND_NECK

    def plate(number: str, name: str, panel: Panel) -> Sheet:
        return Sheet(series + number, name, MILD_STEEL, _HOOD_SHEET.mm, panel, colour=Colour.GUARD)

    def close(weldment: Assembly, number: str, level: float) -> None:
        seam = [(foot.x, axis.y), (axis.x - notch, axis.y, math.copysign(1, axis.y - level))]
        corners = [(axis.x + notch, axis.y), (top.x, axis.y), (top.x, level), (foot.x, level)]
        end = plate(number, "Flywheel shield", Panel(Outline.of([*seam, *corners])))
        weldment.add(end, facing_left(0, inner + _HOOD_SHEET.mm))

    lower = into.group(f"{series}1", "Flywheel pan", welded=True)
    plan = Outline.box(foot.x - HOOD_FOOT, -bay.face, top.x + HOOD_FOOT, inner)
    pan = lower.add(plate("2", "Pan floor", Panel(plan)), Placement.at(foot.y * Z))
    close(lower, "3", foot.y)
    upper = into.group(f"{series}4", "Flywheel hood", welded=True)
    panel = half_hat(length, top.x - foot.x, top.y - pan.top.z, HOOD_FOOT, _HOOD_SHEET.mm)
    close(upper, "6", top.y)
    halves = ("5", 1, top.x, -bay.face), ("7", -1, foot.x, inner)
    for number, side, wall, y in halves:
        shell = plate(number, "Hood shell", panel)
        hood, x = (
            upper.add(shell, Placement.at((middle, y, top.y), -Z, side * X)),
            wall + side * HOOD_FOOT / 2,
        )
        point = crossing(at_x(x), rail.middle(Y), rail.top)
        bolt_through(into, "M8", point, -Z, [hood, pan, rail])


def add_bearing_covers(into: Assembly, series: str, rotor: train.Rotor) -> None:
    """Over each bearing's set screws: a collar out to the guard's back, or else an end cap."""
    unit, ring = rotor.housing, ring_diameter(rotor.housing)
    face = unit.housing_mm if isinstance(unit, FlangeUnit) else 0.3 * unit.width_mm
    bays = [stage.bay for stage in (rotor.feed, *rotor.stages) if isinstance(stage, Loop)]
    collars: dict[float, Sleeve] = {}
    for station, sense in zip(rotor.bearings, (-1, 1), strict=True):
        seat = at_station(rotor, station + sense * face)
        seat = seat if sense > 0 else seat.flipped()
        bay = next((bay for bay in bays if bay.outward @ rotor.direction * sense > 0), None)
        if bay is None:
            proud = rotor.shaft.bearings[0] + (
                unit.centre_mm if isinstance(unit, FlangeUnit) else 0
            )
            add_cap(into, f"{series}1", seat, ring + 8, proud - face + 5, unit.name)
            continue
        length = round(bay.face - sense * station - face - 2, 2)
        collar = Sleeve(
            f"{series}{2 + len(collars)}",
            "Collar guard",
            MILD_STEEL,
            ring + 10,
            ring + 6,
            length,
            colour=Colour.GUARD,
        )
        collar.note = "Weld it to the guard's back"
        into.add(collars.setdefault(length, collar), seat.shifted(z=2))
