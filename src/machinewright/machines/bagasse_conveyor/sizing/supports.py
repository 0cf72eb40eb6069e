"""What the conveyor stands on, and the walkway beside it. Plain numbers are in mm."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from machinewright.elements.conveying.stringers import Stringers
from machinewright.elements.structure.anchor import Anchors, size_anchors
from machinewright.elements.structure.rakers import (
    UNDER_CAP,
    Rakers,
    raker_reach,
    size_rakers,
    wind_along,
)
from machinewright.elements.structure.steelwork import DRAG
from machinewright.elements.structure.trestle import (
    CAP,
    UNDER_BELT,
    Burden,
    Seat,
    Trestles,
    size_trestles,
)
from machinewright.elements.structure.walkway import LEAST_WIDTH, Walkway, size_walkway
from machinewright.machines.bagasse_conveyor.inputs import ConveyorInputs
from machinewright.machines.bagasse_conveyor.sizing.drive import Drive
from machinewright.machines.bagasse_conveyor.sizing.skeleton import OUTBOARD, Stations
from machinewright.point import Point
from machinewright.sizing import Calc, Quantity, Section
from machinewright.units import N, g, kg, m, mm

SIDE_DEPTH, _WALKWAY_DEPTH = 0.6 * m, 0.35 * m
_SERVED_FROM_GROUND = 2000.0  # the tallest trestle that needs no walkway
_PAST_GUARDS, _OVER_TREADS = 90.0, 60.0
_REMEDY = "lower length, incline, site.ground_clearance or site.wind_pressure"


@dataclass(frozen=True)
class Gallery:
    """The walkway, on the drive's side from the trestle of index `first` to the head.

    Its `middle` line is at that y, and its underside `below` the stringers'.
    The `anchors` are the stair's.
    """

    walkway: Walkway
    first: int
    middle: float
    below: float
    anchors: Anchors


@dataclass(frozen=True)
class Supports:
    """`trestles` gives each one's top, in the side view, and its kind."""

    trestles: list[tuple[Point, Trestles]]
    rakers: Rakers
    gallery: Gallery | None

    @property
    def post(self) -> Section:
        """Under every cap."""
        return self.trestles[0][1].leg


def lengthwise_wind(calc: Calc, inputs: ConveyorInputs, stations: Stations) -> Quantity:
    """It is wanted before the stringers are chosen, so the trestles' heights are taken as even."""
    lift = inputs.length * math.sin(inputs.incline.m_as("rad"))
    is_high = inputs.site.ground_clearance + lift > _SERVED_FROM_GROUND * mm
    heights = len(stations.trestles) * (inputs.site.ground_clearance + lift / 2)
    width = stations.belting.width * mm + is_high * 1.0 * m
    deck = SIDE_DEPTH + is_high * 1.0 * _WALKWAY_DEPTH, width, inputs.length
    return wind_along(calc, inputs.site.wind_pressure, heights.to(m), deck, inputs.incline)


def size_supports(
    calc: Calc,
    inputs: ConveyorInputs,
    drive: Drive,
    stations: Stations,
    stringers: Stringers,
    lengthwise: Quantity,
    tail_room: float | None,
) -> Supports:
    """`tail_room` is the depth of the guard's floor, if a raker may stand behind the tail."""
    tops = [stringers.over_ground(x, stringers.underside - CAP.mm) for x in stations.trestles]
    span, side = stations.longest_span * mm, stringers.side
    steel = 2 * (stringers.rail.mass_kg_m + 2) * kg / m
    line = ((drive.belt.line_mass + steel) * span).m_as(kg)
    # At the head a trestle carries half a span, the drive and the pulley, for which 300 kg stands.
    mass = max(line, line / 2 + 2 * drive.mass + 300) / 2
    seats = [Seat(-side, 0, mass), Seat(side, 0, mass)]
    plain = wide = Burden(seats, inputs.site.wind_pressure, span, SIDE_DEPTH)
    gallery = _size_gallery(calc, drive, stringers, tops, span)
    if gallery:
        walkway, drop = gallery.walkway, gallery.below / math.cos(math.radians(stringers.incline))
        half, each = (walkway.width + walkway.stringer.width_mm) / 2, walkway.line_mass * span
        beside = [Seat(gallery.middle + y, drop, each.m_as(kg)) for y in (-half, half)]
        wide = replace(plain, seats=seats + beside, depth=SIDE_DEPTH + _WALKWAY_DEPTH)

    lever = max(wide.crosshead_drop, UNDER_BELT) * mm
    sway = DRAG * plain.wind * plain.depth * span / 2 * lever / 2
    places = _raker_places(tops, stringers, tail_room)
    rakers = size_rakers(calc.section("rakers", _REMEDY), lengthwise, places, sway)
    groups: dict[str, tuple[Burden, Sequence[int]]] = {"trestles": (plain, range(len(tops)))}
    if gallery:
        upper = range(gallery.first, len(tops))
        groups = {
            "low_trestles": (plain, range(gallery.first)),
            "short_trestles": (wide, [i for i in upper if tops[i].y <= tops[-1].y / 2]),
            "trestles": (wide, [i for i in upper if tops[i].y > tops[-1].y / 2]),
        }
    trestles = []
    for key, (burden, members) in groups.items():
        if members:
            heave = rakers.heave if rakers.reaches.keys() & set(members) else 0 * N
            here, tallest = calc.section(key, _REMEDY), tops[members[-1]].y
            kind = size_trestles(here, tallest, burden, rakers.post, heave)
            trestles += [(tops[i], kind) for i in members]
    return Supports(trestles, rakers, gallery)


def _raker_places(
    tops: list[Point], stringers: Stringers, tail_room: float | None
) -> dict[int, tuple[Point, float]]:
    """Toward the head from a module's trestle; or else back from the tail's, under the guard."""
    wanted = [(i, UNDER_CAP, tops[i + 1].x - tops[i].x) for i in range(2, len(tops) - 1)]
    if tail_room is not None:
        floor = (tail_room + stringers.underside) / math.cos(math.radians(stringers.incline))
        wanted.append((0, floor + UNDER_CAP, -math.inf))
    found = ((i, raker_reach(tops[i].y - under, room), under) for i, under, room in wanted)
    return {i: (reach, under) for i, reach, under in found if reach}


def _size_gallery(
    calc: Calc, drive: Drive, stringers: Stringers, tops: list[Point], span: Quantity
) -> Gallery | None:
    """It passes under the drive, and is wide enough to walk beside that."""
    first = next((i for i in range(1, len(tops) - 1) if tops[i + 1].y > _SERVED_FROM_GROUND), None)
    if first is None:
        return None
    width = 50.0 * math.ceil((drive.base_width + LEAST_WIDTH - _PAST_GUARDS - 50) / 50)
    here = calc.section("walkway", "lower capacity")
    walkway = size_walkway(here, width, span)
    # The stair is taken to bear as much as a span of the walkway, on each of its two feet a half.
    thrust = walkway.line_mass * span * g / 2
    anchors = size_anchors(here.section("anchors"), 0 * N, 1500 * N, 1, 0, thrust)
    near = stringers.side + OUTBOARD + _PAST_GUARDS + walkway.stringer.width_mm
    underside = drive.depth(stringers.middle) + _OVER_TREADS + walkway.stringer.height_mm
    return Gallery(walkway, first, -near - width / 2, underside + stringers.underside, anchors)
