"""The plates behind a guard's back that carry its idlers' pivots and posts."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass

import shapely
from shapely.geometry.polygon import orient

from machinewright.catalog.at_hand import Gauge
from machinewright.elements.train.linkage import Linkage, keepers_of
from machinewright.elements.train.loops import Loop
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.guard import octagon
from machinewright.mechanisms.structure.plates import lightening_holes
from machinewright.mechanisms.train.loops import face_of
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Hole, Outline
from machinewright.model.part import Colour
from machinewright.model.placement import Placement, Z
from machinewright.parts.structure.member import Member
from machinewright.parts.structure.sheet import Panel, Sheet

PLATE = Gauge(4.0)
_ROOT = 30.0  # half the length of a lug's weld
_ROUND_POST, _ROUND_HOLE, _ROUND_KEEPER = 20.0, 13.0, 14.0
_BETWEEN_LUGS = 10.0  # any nearer, and two are cut as one


@dataclass(frozen=True)
class Seat:
    """Where a post stands. If it `is_on_beam`, it lies over the beam's own face or too near to it
    for a hole in the lug."""

    frame: Assembly
    lug: Instance
    is_on_beam: bool


@dataclass(frozen=True)
class _Edge:
    """Of a beam, on the guard's back. A lug's x runs `along` it, and its y away from the beam."""

    beam: Instance
    origin: complex
    along: complex

    def local(self, point: complex) -> complex:
        return (point - self.origin) / self.along


@dataclass
class _Blank:
    number: str
    stage: Loop
    edge: _Edge
    shape: shapely.Polygon
    points: list[complex]


def spot(stage: Loop, point: complex, height: float) -> Placement:
    return face_of(stage.bay).shifted(point.real, point.imag, height)


def _edge_toward(stage: Loop, beam: Instance, point: complex) -> _Edge:
    assert isinstance(beam.part, Member)
    start, along = stage.bay.flat(beam.place.origin), stage.bay.flat(beam.place.direction(Z))
    along *= math.copysign(1, ((point - start) / along).imag)
    return _Edge(beam, start + 1j * along * beam.part.section.height_mm / 2, along)


def _blank(number: str, stage: Loop, edge: _Edge, points: list[complex]) -> _Blank:
    """Its weld lies abreast of the first point. One that is level with the beam still has a lug,
    which widens the face that its post is welded to."""
    centres = [complex(seen.real, max(seen.imag, 0)) for seen in map(edge.local, points)]
    corners = [complex(centres[0].real + x, 0) for x in (-_ROOT, _ROOT)]
    corners += [corner for centre in centres for corner in octagon(centre, _ROUND_POST)]
    hull = shapely.MultiPoint([(corner.real, corner.imag) for corner in corners]).convex_hull
    return _Blank(number, stage, edge, hull & shapely.box(-1e5, 0, 1e5, 1e5), points)


def _blanks(idlers: Mapping[str, tuple[Loop, Instance]]) -> list[_Blank]:
    blanks: list[_Blank] = []
    for number, (stage, beam) in idlers.items():
        assert stage.idler
        sides: dict[_Edge, list[complex]] = {}
        for point in (stage.idler.arm.pivot, Linkage(stage, stage.idler).post):
            sides.setdefault(_edge_toward(stage, beam, point), []).append(point)
        for suffix, (edge, points) in zip(("", "0"), sides.items(), strict=False):
            new = _blank(number + suffix, stage, edge, points)
            for old in [old for old in blanks if old.edge == edge and old.stage.bay is stage.bay]:
                if old.shape.distance(new.shape) < _BETWEEN_LUGS:
                    blanks.remove(old)
                    new.shape, new.points = (
                        (new.shape | old.shape).convex_hull,
                        [*new.points, *old.points],
                    )
            blanks.append(new)
    return blanks


def _clear_of_keepers(blank: _Blank) -> tuple[shapely.Polygon, list[complex]]:
    """Their bolts' heads lie behind the back too. Each gets a hole, or near an edge a notch."""
    shape, holes = blank.shape, []
    clutches = (s for s in blank.stage.bay.stages if s.idler and Linkage(s, s.idler).is_clutch)
    for centre in (blank.edge.local(each) for stage in clutches for each in keepers_of(stage)):
        point, corners = shapely.Point(centre.real, centre.imag), octagon(centre, _ROUND_KEEPER)
        if shape.buffer(-_ROUND_KEEPER - 2 * PLATE.mm).contains(point):
            holes.append(centre)
        elif shape.distance(point) < _ROUND_KEEPER:
            if shape.contains(point):
                rim = complex(*shapely.shortest_line(shape.exterior, point).coords[0])
                corners += octagon(rim, _ROUND_KEEPER)
            notch = shapely.MultiPoint([(c.real, c.imag) for c in corners]).convex_hull
            shape = max(shapely.get_parts(shape - notch), key=lambda piece: piece.area)
    return shape, holes


def add_lugs(
    frame: Assembly, idlers: Mapping[str, tuple[Loop, Instance]]
) -> dict[Loop, list[Seat]]:
    """`idlers` gives each stage and its beam, by its lug's number. One lug serves a pivot and its
    post, unless the beam runs between them. Returns each stage's two seats, in that order."""
    seats: dict[tuple[Instance, complex], Seat] = {}
    for blank in _blanks(idlers):
        edge, start = blank.edge, blank.edge.local(blank.points[0]).real
        shape, keepers = _clear_of_keepers(blank)
        corners = orient(shape.simplify(0.5)).exterior.coords[:-1]
        panel = Panel(Outline.of((x - start, y) for x, y in corners))
        sheet = Sheet(blank.number, "Idler lug", MILD_STEEL, PLATE.mm, panel, colour=Colour.FRAME)
        sheet.holes += [Hole(at.real - start, at.imag, 2 * _ROUND_KEEPER) for at in keepers]
        taken = [*keepers, *map(edge.local, blank.points)]
        assert panel.outline
        sheet.holes += lightening_holes(panel.outline.polygon, (at - start for at in taken))
        place = spot(blank.stage, edge.origin, -PLATE.mm).turned(
            math.degrees(cmath.phase(edge.along))
        )
        lug = frame.add(sheet, place.shifted(x=start))
        for point in blank.points:
            seats[edge.beam, point] = Seat(frame, lug, edge.local(point).imag < _ROUND_HOLE)
    return {
        stage: [seats[beam, stage.idler.arm.pivot], seats[beam, Linkage(stage, stage.idler).post]]
        for stage, beam in idlers.values()
        if stage.idler
    }
