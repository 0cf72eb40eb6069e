"""A drive guard: a back tray on the frame, and a cover over it."""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.polygon import orient

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.stock import MATERIALS, Material
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import (
    Layer,
    Slotted,
    bolt_through,
    pierce,
    screw_to_rivet_nut,
)
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Hole, Outline, Pair
from machinewright.model.part import Colour
from machinewright.model.placement import Array, Placement, Vector, Z
from machinewright.model.side_view import facing_left
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.structure.sheet_shapes import offset_edges, tray

BACK_SHEET, COVER_SHEET = Gauge(1.5), Gauge(1.2)
_LAP, _BESIDE_SLOT = 3.0, 10.0  # of a shutter: past its slot, and to each screw
_SCREW_SPACING = 550.0
_SHORTEST_EDGE = 30.0
_DEEPEST_COVER = 115.0  # a deeper one strikes the press brake as its walls rise
_SCREW_ROOM = 23.0  # from a wall to a pitch line: a screw, a running gap and a pulley's rim


@dataclass(frozen=True)
class Sheeting:
    """What guards are folded from, and how a cover's corners are closed."""

    material: Material
    back: Gauge
    cover: Gauge
    note: str
    weldable: bool

    @property
    def lip(self) -> float:
        """Of the back: deep enough to keep the screws' holes off its bend."""
        return max(26.0, 8 * self.back.mm + 6)

    def screw(
        self, into: Assembly, point: Vector, inward: Vector, cover: Instance, base: Instance
    ) -> None:
        """No spanner reaches inside a guard, so the nut stays with the base."""
        if self.weldable:
            bolt_through(into, "M6", point, inward, [cover, base], nut_welded_in=into)
        else:
            screw_to_rivet_nut(into, "M6", point, inward, cover, base)


STEEL = Sheeting(MILD_STEEL, BACK_SHEET, COVER_SHEET, "Weld the corners", True)
ALUMINIUM = Sheeting(
    MATERIALS["5052"],
    BACK_SHEET,
    BACK_SHEET,
    "Seal the corners, but leave the lowest open to drain",
    False,
)


@dataclass(frozen=True)
class Opening:
    """A hole in the back or the cover. `travel` draws it out either way along `direction`."""

    centre: complex
    diameter: float
    travel: tuple[float, float] = (0, 0)
    direction: complex = 1
    in_cover: bool = False

    def distance(self, point: complex) -> float:
        """From its edge."""
        seen = (point - self.centre) / self.direction
        return abs(seen - min(max(seen.real, -self.travel[0]), self.travel[1])) - self.diameter / 2


def octagon(centre: complex, radius: float) -> list[complex]:
    """The corners of an octagon round a circle, with a flat underneath."""
    corner = radius / math.cos(math.pi / 8)
    return [centre + cmath.rect(corner, math.pi * (2 * i + 1) / 8) for i in range(8)]


def _hull(points: Iterable[complex]) -> list[complex]:
    hull = shapely.MultiPoint([(p.real, p.imag) for p in points]).convex_hull.simplify(0.5)
    return [complex(x, z) for x, z in orient(hull).exterior.coords[:-1]]


def enclosing(circles: Iterable[tuple[complex, float]]) -> list[complex]:
    """A convex polygon round these circles, with no edge too short to fold."""
    corners = _hull(point for circle in circles for point in octagon(*circle))
    while True:
        count = len(corners)
        edges = [corners[(i + 1) % count] - corners[i] for i in range(count)]
        # An edge gives way to its neighbours, if they meet soon enough beyond it.
        spare = [
            i for i in range(count) if abs(cmath.phase(edges[(i + 1) % count] / edges[i - 1])) < 1.7
        ]
        i = min(spare, key=lambda i: abs(edges[i]), default=None)
        if i is None or abs(edges[i]) >= 1.5 * _SHORTEST_EDGE:
            return corners
        before, after = edges[i - 1], edges[(i + 1) % count]
        corners[i] += before * (edges[i] / after).imag / (before / after).imag
        del corners[(i + 1) % count]


class Guard:
    """Encloses `points`. It is left open along the edge `mouth`, where it meets another guard.

    Its back lies on `face`: the y of the machine's left side, or any plane, with z outward.
    A cover too deep to fold, or whose blank would be wider than `widest`, is made shallower, and
    the back deeper.
    Its screws keep clear of what is `running` inside.
    """

    def __init__(
        self,
        into: Assembly,
        series: str,
        points: Iterable[complex],
        face: float | Placement,
        depth: float,
        mouth: Sequence[complex] = (),
        sheeting: Sheeting = STEEL,
        widest: float = math.inf,
        running: Sequence[shapely.Geometry] = (),
    ) -> None:
        self._into, self._sheeting, self._running = into, sheeting, running
        self._face = face if isinstance(face, Placement) else facing_left(0, face)
        self._outward = self._face.direction(Z)
        corners = _hull([*points, *mouth])
        self._edges = list(zip(corners, corners[1:] + corners[:1], strict=True))
        self._inside = shapely.Polygon([(p.real, p.imag) for p in corners]).buffer(-22)
        open_edges = [i for i, edge in enumerate(self._edges) if set(edge) == set(mouth)]
        # Laid along its longest edge, the blank wastes least sheet.
        start, end = max(self._edges, key=lambda edge: abs(edge[1] - edge[0]))
        self._place = Placement.at(self._at(start), self._outward, self._along(1j * (end - start)))
        flat = [self._local(corner) for corner in corners]

        deepest = min(_DEEPEST_COVER, (widest - np.ptp([y for _, y in flat])) / 2)
        self._seam = math.ceil(max(depth - deepest, 0))
        metal, t = sheeting.material, sheeting.cover.mm
        panel = tray(flat, self._seam + sheeting.lip, sheeting.back.mm, open_edges)
        self._sheet = Sheet(
            f"{series}1", "Guard back", metal, sheeting.back.mm, panel, colour=Colour.GUARD
        )
        self.back = into.add(self._sheet, self._place)
        over = offset_edges(flat, [0 if i in open_edges else t for i in range(len(flat))])
        panel = tray(over, depth - self._seam, t, open_edges, fold=-90)
        lid = Sheet(f"{series}2", "Guard cover", metal, t, panel, colour=Colour.GUARD)
        lid.note = sheeting.note
        self.cover = into.add(lid, self._place.shifted(z=depth - t))
        for i, edge in enumerate(self._edges):
            if i not in open_edges:
                self._screw_cover(*edge)

    def _at(self, point: complex, z: float = 0.0) -> Array:
        return self._face.point((point.real, point.imag, z))

    def _along(self, direction: complex) -> Array:
        return self._face.direction((direction.real, direction.imag, 0))

    def _local(self, point: complex) -> Pair:
        x, y, _ = self._place.inverse.point(self._at(point))
        return x, y

    def _clear_place(self, start: complex, end: complex, share: float, play: float) -> complex:
        """The nearest to that share of an edge with room for a screw, or else the roomiest."""

        def room(place: complex) -> float:
            gaps = shapely.distance(self._running, shapely.Point(place.real, place.imag))
            return min([_SCREW_ROOM, *gaps])

        middle, way = start + share * (end - start), (end - start) / abs(end - start)
        shifts = [0, *(s * x for x in range(10, int(play - _SHORTEST_EDGE), 10) for s in (-1, 1))]
        return max((middle + shift * way for shift in shifts), key=room)

    def _screw_cover(self, start: complex, end: complex) -> None:
        length = abs(end - start)
        near_ground = max(self._at(start)[2], self._at(end)[2]) < 100
        count = (
            0 if length < 5 * _SHORTEST_EDGE or near_ground else math.ceil(length / _SCREW_SPACING)
        )
        for i in range(count):
            place = self._clear_place(start, end, (i + 0.5) / count, length / count / 2)
            point = self._at(place, self._seam + 0.55 * self._sheeting.lip)
            inward = self._along(1j * (end - start))
            self._sheeting.screw(self._into, point, inward, self.cover, self.back)

    def open_for(self, opening: Opening) -> None:
        sheet = self.cover if opening.in_cover else self.back
        layer: Layer = Slotted(sheet, self._along(opening.direction), *opening.travel)
        pierce(layer, self._at(opening.centre), self._outward, opening.diameter)

    def add_shutter(self, number: str, opening: Opening) -> None:
        """Outside a slot: a plate that slides with what passes through it, on two screws."""
        (back, forth), way, centre = opening.travel, opening.direction, opening.centre
        under, t = self.cover if opening.in_cover else self.back, self._sheeting.back.mm
        outward = self._outward * (1 if opening.in_cover else -1)
        level = under.side(outward).offset - float(self._face.origin @ outward)
        level *= 1 if opening.in_cover else -1
        x, y = opening.diameter / 2 + back + forth + _LAP, opening.diameter / 2 + 2 * _BESIDE_SLOT
        plate = Sheet(
            number,
            "Slot shutter",
            self._sheeting.material,
            t,
            Panel(Outline.box(-x, -y, x, y, 10)),
            [Hole(0, 0, opening.diameter)],
            colour=Colour.GUARD,
        )
        plate.note = "Slacken its screws before tensioning the belt"
        place = Placement.at(self._at(centre, level), outward, self._along(1j * way))
        slots = Slotted(self._into.add(plate, place), self._along(way), forth, back)
        for side in (-1, 1):
            point = self._at(centre + side * 1j * way * (y - _BESIDE_SLOT), level)
            screw_to_rivet_nut(self._into, "M6", point, -outward, slots, under)

    def open_square(self, centre: complex, side: float) -> None:
        square = Outline.box(-side / 2, -side / 2, side / 2, side / 2, 12)
        there = self._place.inverse @ self._face.shifted(centre.real, centre.imag)
        self._sheet.windows.append(square.placed(there))

    def fix_to(self, places: Iterable[tuple[complex, Instance]], least: int = 3) -> None:
        """Bolt the back tray at each of these places that it covers."""
        covered = [
            (p, m) for p, m in places if self._inside.contains(shapely.Point(p.real, p.imag))
        ]
        if len(covered) < least:
            raise ValueError(f"{self._sheet.number} covers only {len(covered)} fixing places")
        for point, member in covered:
            bolt_through(self._into, "M6", self._at(point), -self._outward, [self.back, member])
