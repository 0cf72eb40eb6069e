"""A railed walkway along a line of trestles, and its stair. Points are in the side view."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.stock import Section
from machinewright.elements.structure.anchor import Anchors
from machinewright.elements.structure.steelwork import BRACE, LONGEST_BAR
from machinewright.elements.structure.walkway import CLEATED_OVER, GRATING, STEPPED_OVER, Walkway
from machinewright.mechanisms.structure.anchors import add_anchors
from machinewright.mechanisms.structure.frames import add_members
from machinewright.mechanisms.structure.joints import bolt_through
from machinewright.mechanisms.structure.plates import steel_plate
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Outline
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.model.side_view import at
from machinewright.parts.structure.grating import grating
from machinewright.point import Point

_HANDRAIL, _KNEE_RAIL = 1130.0, 595.0  # over the stringers' centre line
_POST_PITCH, _END_TO_POST, _END_TO_RAIL = 1380.0, 220.0, 45.0
_STRIDE, _HIGHEST_RISE, _NOSING = 630.0, 210.0, 25.0  # a stride is one going and two rises
_GAP, _SOLE, _POST_TO_BOLT = 2.0, Gauge(10.0), 45.0
_BOLT_LENGTH = 240.0


@dataclass(frozen=True)
class Route:
    """The stringers' centre line runs at y = `middle`, through a point over each of its `caps`.

    Those are the pair on each trestle, and `to_bolt` is from their middle. Past the last it runs on
    to `end`. The rail on the +y side stops at x = `rail_end`, to give access to what lies there.
    """

    middle: float
    points: Sequence[Point]
    caps: Sequence[Sequence[Instance]]
    to_bolt: float
    end: Point
    rail_end: float


class _Flight:
    """A weldment, from the origin to `end`, with a stringer at each of `ys`."""

    def __init__(self, number: str, name: str, walkway: Walkway, middle: float, end: Point) -> None:
        self.whole, self.number = Assembly(number, name, welded=True), number
        self.walkway, self.middle, self.end, self.way = walkway, middle, end, end.unit
        half = (walkway.width + walkway.stringer.width_mm) / 2
        self.ys = middle - half, middle + half
        self.bolts: list[float] = []  # how far along it each lies

    def _off_bolts(self, along: float) -> float:
        lean = self.walkway.stringer.height_mm / 2 * self.way.y / self.way.x
        swept = _POST_TO_BOLT + _BOLT_LENGTH * self.way.y / self.way.x  # as the bolt goes in
        near = (x for x in self.bolts if -swept < along + lean - x < _POST_TO_BOLT)
        return next((bolt + _POST_TO_BOLT - lean for bolt in near), along)

    def add_bars(
        self,
        letter: str,
        name: str,
        section: Section,
        ends: tuple[Point, Point],
        ys: Sequence[float],
    ) -> list[list[Instance]]:
        """At each y. One that is longer than a bar is in two pieces."""
        start, end = ends
        stops = [start, end]
        if (over := (end - start).length - LONGEST_BAR) > 0:
            stops.insert(1, start + max(over + 10, 600) * self.way)
            note = "Join two bars that meet end to end with a full-strength butt weld."
            self.whole.notes += [note] * (note not in self.whole.notes)
        shifts = [y * Y for y in ys]
        return [
            add_members(
                self.whole, f"{self.number}{letter}{i}", name, section, at(a), at(b), shifts=shifts
            )
            for i, (a, b) in enumerate(pairwise(stops), 1)
        ]

    def add_posts(self, stations: Sequence[tuple[float, float]]) -> None:
        """Upright on a stringer: each so far along it, at a y."""
        normal, deep = at(self.way.normal), self.walkway.stringer.height_mm
        low, high = deep / 2 / self.way.x, _HANDRAIL - BRACE.height_mm / 2 / self.way.x
        shifts = [at(self._off_bolts(along) * self.way, y) for along, y in stations]
        add_members(
            self.whole,
            f"{self.number}P",
            "Rail post",
            BRACE,
            low * Z,
            high * Z,
            up=X,
            cuts=(normal, normal),
            shifts=shifts,
        )

    def add_rails(
        self, letters: str, length: float, sides: Sequence[int]
    ) -> list[tuple[float, float]]:
        """On each of these `sides`, 0 or 1. Returns where their posts must stand."""
        ends = _END_TO_RAIL * self.way, (length - _END_TO_RAIL) * self.way
        ys = [self.ys[side] for side in sides]
        behind = [self.ys[side] + (2 * side - 1) * BRACE.width_mm for side in sides]
        rails = ("Handrail", _HANDRAIL, ys), ("Knee rail", _KNEE_RAIL, behind)
        for letter, (name, height, where) in zip(letters, rails, strict=True):
            self.add_bars(
                letter, name, BRACE, (ends[0].shifted(y=height), ends[1].shifted(y=height)), where
            )
        run = length - 2 * _END_TO_POST
        gaps = math.ceil(run / _POST_PITCH)
        return [(_END_TO_POST + i * run / gaps, y) for y in ys for i in range(gaps + 1)]

    def add_treads(self, noses: Sequence[Point], going: float) -> None:
        tread = grating(f"{self.number}T", "Tread", round(going + _NOSING), self.walkway.width)
        for nose in noses:
            self.whole.add(tread, Placement.at(at(nose, self.middle)))

    def add_floor(self) -> None:
        """Steps, where it is too steep for a ramp."""
        if self.way.angle > STEPPED_OVER + 1e-6:
            steps = round((self.end.x + 2 * self.end.y) / _STRIDE)
            step = self.end / steps
            underside = self.walkway.stringer.height_mm / 2 / self.way.x
            heel = (step.x + _NOSING) * step.y / step.x + GRATING  # under its nose, from the line
            first = Point(0, heel + _GAP - underside)
            self.add_treads([first + i * step for i in range(steps)], step.x)
            return
        length, cleated = self.end.length - 2 * _GAP, self.way.angle > CLEATED_OVER + 1e-6
        floor = grating(f"{self.number}G", "Grating", length, self.walkway.width, cleated)
        start = _GAP * self.way + (GRATING - self.walkway.stringer.height_mm / 2) * self.way.normal
        self.whole.add(floor, Placement.at(at(start, self.middle)).turned(-self.way.angle, axis=1))


def add_walkway(into: Assembly, walkway: Walkway, route: Route, anchors: Anchors) -> None:
    """Bays of one length are one weldment. Its floors are declared, for the reach trial."""
    way = (route.end - route.points[0]).unit
    foot = route.points[0] - (route.to_bolt + 40) * way
    joints = [foot, *route.points[1:-1], route.end]
    made: dict[float, tuple[Assembly, list[list[Instance]]]] = {}
    for i, (start, end) in enumerate(pairwise(joints)):
        is_last = end is route.end
        if (key := 0 if is_last else round((end - start).length, 3)) not in made:
            flight = _Flight(f"WK-{len(made) + 101}", "Walkway", walkway, route.middle, end - start)
            centres = [(point - start).along(way) for point in route.points[i : i + 2]]
            flight.bolts = [x + side * route.to_bolt for x in centres for side in (-1, 1)]
            open_from = (route.rail_end - start.x) / way.x if is_last else None
            made[key] = flight.whole, _bay(flight, open_from)
        bay, pieces = made[key]
        place = Placement.at(at(start))
        placed = into.include(bay, place)
        into.safeguards.floors += [
            each for each in placed if each.part.name in ("Tread", "Grating")
        ]
        for index, piece in ((i, pieces[0]), (i + 1, pieces[-1])):
            for along in (-route.to_bolt, route.to_bolt):
                point = route.points[index] + along * way
                if start.x < point.x < end.x:
                    for stringer, cap in zip(piece, route.caps[index], strict=True):
                        layers = [Instance(stringer.part, place @ stringer.place), cap]
                        bolt_through(
                            into, "M12", at(point, cap.place.origin[1]), -at(way.normal), layers
                        )
    _add_stair(into, walkway, route.middle, foot + _GAP * way, way, anchors)


def _bay(flight: _Flight, open_from: float | None) -> list[list[Instance]]:
    """The last one is open on one side from so far along, and closed at its end.

    Returns each length of its stringers.
    """
    length, ends = flight.end.length, (_GAP * flight.way, flight.end - _GAP * flight.way)
    pieces = flight.add_bars("S", "Walkway stringer", flight.walkway.stringer, ends, flight.ys)
    flight.add_floor()
    if open_from is None:
        flight.add_posts(flight.add_rails("HK", length, (0, 1)))
        return pieces
    last = length - _END_TO_POST
    posts = flight.add_rails("HK", length, [0]) + flight.add_rails("JL", open_from, [1])
    flight.add_posts([*posts, (last, flight.ys[1])])
    across = (flight.ys[0] + BRACE.width_mm / 2) * Y, (flight.ys[1] - BRACE.width_mm / 2) * Y
    levels = [at((last * flight.way).shifted(y=z)) for z in (150, _KNEE_RAIL, _HANDRAIL - 55)]
    add_members(flight.whole, f"{flight.number}E", "End rail", BRACE, *across, shifts=levels)
    return pieces


def _add_stair(
    into: Assembly, walkway: Walkway, middle: float, top: Point, way: Point, anchors: Anchors
) -> None:
    """Its stringers butt on the walkway's, which start at `top` and run `way`."""
    is_stepped = way.angle > STEPPED_OVER + 1e-6
    floor = top.y + (105 if is_stepped else GRATING - walkway.stringer.height_mm / 2)
    steps = math.ceil(floor / _HIGHEST_RISE)
    rise = floor / steps
    step = Point(_STRIDE - 2 * rise, rise)
    joint = top if is_stepped else top - walkway.stringer.height_mm / 2 * way.normal
    foot = joint - step * (joint.y - _SOLE.mm) / rise
    flight = _Flight("WK-001", "Stair", walkway, middle, joint - foot)
    ends, shifts = (at(Point()), at(flight.end)), [y * Y for y in flight.ys]
    add_members(
        flight.whole,
        "WK-001S",
        "Stair stringer",
        walkway.stringer,
        *ends,
        cuts=(Z, at(way)),
        shifts=shifts,
    )
    landing = Point(top.x - _NOSING, floor) - foot
    flight.add_treads([landing - i * step for i in range(1, steps)], step.x)
    flight.add_posts(flight.add_rails("HK", max(flight.end.length, 600), (0, 1)))
    heel, half = (
        math.ceil(walkway.stringer.height_mm / 2 / step.unit.y),
        walkway.stringer.width_mm / 2,
    )
    shape = Outline.box(-heel - 70, -half - 10, heel + 10, half + 10)
    sole, anchored = steel_plate("WK-001B", "Base plate", _SOLE.mm, shape), Assembly("", "")
    for y in flight.ys:
        plate = flight.whole.add(sole, Placement.at((0, y, -_SOLE.mm)))
        placed = Instance(sole, Placement.at(at(foot)) @ plate.place)
        add_anchors(anchored, anchors, placed, [(foot.x - heel - 35, y)])
    into.instances += anchored.instances
    flight.whole.welded_on_site = True
    flight.whole.notes += [*anchored.notes, "On site, weld the stair to the walkway's stringers."]
    into.include(flight.whole, Placement.at(at(foot)))
