"""Sheet parts. Each is defined flat, as panels joined by bends, and folded from that."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress
from typing import ClassVar

import cadquery as cq
import numpy as np
import shapely

from machinewright.model.outline import Hole, Outline, Pair
from machinewright.model.part import Bore, Features, Kind, Made
from machinewright.model.placement import Array, Placement, Z
from machinewright.model.solids import combined, restored, stored
from machinewright.parts.structure.sheet_patterns import patterns_of

_CLEAR_MM = 1.0  # more than a polygon strays from its arcs


def bend_allowance(degrees: float, radius: float, thickness: float) -> float:
    """Length of the neutral fibre through a bend of inner `radius`, by DIN 6935."""
    k = min(1.0, 0.65 + 0.5 * math.log10(radius / thickness))
    return math.radians(abs(degrees)) * (radius + k * thickness / 2)


@dataclass(frozen=True)
class Panel:
    """A flat region, with its metal from z = 0 up. It has no outline between two touching bends."""

    outline: Outline | None
    flanges: tuple[Flange, ...] = ()


@dataclass(frozen=True)
class Flange:
    """A panel hinged on the edge from `start` to `end`, which has its parent on the left.

    The panel's origin is at `end`, its x runs back to `start` and its y leads away from the bend.
    A positive angle folds it up.
    """

    start: Pair
    end: Pair
    angle: float
    radius: float
    panel: Panel


@dataclass(frozen=True)
class Facet:
    """A panel with its place in the blank and in the formed part."""

    outline: Outline
    flat: Placement
    formed: Placement


@dataclass(frozen=True)
class Bend:
    """A bend zone, `length` along x by `allowance` along y, with its two places."""

    angle: float
    radius: float
    length: float
    allowance: float
    flat: Placement
    formed: Placement

    @property
    def zone(self) -> Outline:
        return Outline.box(0, 0, self.length, self.allowance)

    def line(self, fraction: float = 0.5) -> tuple[Pair, Pair]:
        """A line along the bend in the blank; by default its middle."""
        a, b = (self.flat.point((x, fraction * self.allowance, 0)) for x in (0, self.length))
        return (a[0], a[1]), (b[0], b[1])

    def curled(self, fraction: float, thickness: float) -> Placement:
        """The formed place, so far round the bend."""
        pivot = thickness + self.radius if self.angle > 0 else -self.radius
        return self.formed.shifted(z=pivot).turned(fraction * self.angle, axis=0).shifted(z=-pivot)


@dataclass(eq=False)
class Sheet(Made):
    """`holes` and `windows` are in the blank's coordinates, which are those of `panel`."""

    thickness: float
    panel: Panel
    holes: list[Hole] = field(default_factory=list)
    windows: list[Outline] = field(default_factory=list)
    kind: ClassVar[Kind] = Kind.SHEET
    slow: ClassVar[tuple[str, ...]] = (*Made.slow, "_stored_blank")

    def _unfold(self, panel: Panel, flat: Placement, formed: Placement) -> Iterator[Facet | Bend]:
        if panel.outline is not None:
            yield Facet(panel.outline, flat, formed)
        for flange in panel.flanges:
            dx, dy = np.subtract(flange.end, flange.start)
            hinge = Placement.at((*flange.end, 0), Z, (dy, -dx, 0))
            allowance = bend_allowance(flange.angle, flange.radius, self.thickness)
            length = math.hypot(dx, dy)
            bend = Bend(
                flange.angle, flange.radius, length, allowance, flat @ hinge, formed @ hinge
            )
            yield bend
            beyond = bend.flat.shifted(y=allowance)
            yield from self._unfold(flange.panel, beyond, bend.curled(1, self.thickness))

    @cached_property
    def _pieces(self) -> list[Facet | Bend]:
        return list(self._unfold(self.panel, Placement(), Placement()))

    @property
    def facets(self) -> list[Facet]:
        return [piece for piece in self._pieces if isinstance(piece, Facet)]

    @property
    def bends(self) -> list[Bend]:
        return [piece for piece in self._pieces if isinstance(piece, Bend)]

    @property
    def drilled(self) -> list[Hole]:
        """Holes too small for the laser."""
        return [hole for hole in self.holes if hole.diameter < self.thickness]

    @property
    def cuts(self) -> list[Outline]:
        return [hole.outline for hole in self.holes] + self.windows

    def envelope(self) -> Array:
        faces, found = (0, self.thickness), []
        for facet in self.facets:
            edge = facet.outline.polygon.exterior.coords
            found.append(facet.formed.point(np.array([(*p, z) for p in edge for z in faces])))
        for bend in self.bends:
            edge = np.array([(x, 0, z) for x in (0, bend.length) for z in faces])
            shares = np.linspace(0, 1, math.ceil(abs(bend.angle) / 5) + 1)
            found += [bend.curled(share, self.thickness).point(edge) for share in shares]
        return np.concatenate(found)

    def _regions(self) -> list[Outline]:
        flats = [facet.outline.placed(facet.flat) for facet in self.facets]
        return flats + [bend.zone.placed(bend.flat) for bend in self.bends]

    def drill(self, bore: Bore) -> tuple[float, float]:
        found = []
        for facet in self.facets:
            inward = facet.formed.inverse
            point, axis = inward.point(bore.point), inward.direction(bore.axis)
            if abs(axis[2]) > 1 - 1e-6 and facet.outline.polygon.contains(shapely.Point(point[:2])):
                near, far = sorted((z - point[2]) * axis[2] for z in (0, self.thickness))
                x, y, _ = facet.flat.point(point)
                dx, dy, _ = facet.flat.direction(inward.direction(bore.reach)).round(9)
                found.append((near, far, Hole(x, y, bore.diameter, (dx, dy))))
        if not found:
            return super().drill(bore)
        near, far, hole = min(found, key=lambda hit: abs(hit[0] + hit[1]))
        if not any(hole.same_as(other) for other in self.holes):
            self.holes.append(hole)
            self.holes.sort(key=lambda each: np.round(each.centre, 3).tolist())
        return near, far

    @cached_property
    def _stored_blank(self) -> bytes:
        cuts = [h.outline for h in self.holes if h not in self.drilled] + self.windows
        pieces, crossing = [], set(cuts)
        for region in self._regions():
            inside = _islands(region, cuts)
            pieces.append(region.face(*inside))
            crossing -= set(inside)
        shape = pieces[0].fuse(*pieces[1:], tol=1e-5).clean() if pieces[1:] else pieces[0]
        tools = [cut.face() for cut in cuts if cut in crossing]
        faces = (shape.cut(*tools) if tools else shape).Faces()
        if len(faces) != 1:
            raise ValueError(f"{self.number}: the blank falls into {len(faces)} pieces")
        return stored(faces[0])

    @cached_property
    def blank(self) -> cq.Face:
        """What the laser cuts."""
        return restored(self._stored_blank)

    def build(self) -> cq.Shape:
        pieces = [self._flat_piece(facet) for facet in self.facets]
        return combined(pieces + [self._bent_piece(bend) for bend in self.bends])

    def _cuts_in(self, region: Outline, flat: Placement) -> list[Outline]:
        """Those that take metal from a region, in its own coordinates."""
        cuts, inward = self.cuts, flat.inverse
        taken = shapely.intersection(region.placed(flat).polygon, [cut.polygon for cut in cuts])
        return [cut.placed(inward) for cut, a in zip(cuts, taken, strict=True) if a.area > 1e-6]

    def _flat_piece(self, facet: Facet) -> cq.Shape:
        cuts, t = self._cuts_in(facet.outline, facet.flat), self.thickness
        inside = _islands(facet.outline, cuts)
        tools: list[cq.Shape] = [cut.prism(-1, t + 1) for cut in cuts if cut not in inside]
        return combined([facet.outline.prism(0, t, *inside)], tools).moved(facet.formed.location)

    def _bent_piece(self, bend: Bend) -> cq.Shape:
        tools: list[cq.Shape] = []
        for cut in self._cuts_in(bend.zone, bend.flat):
            overlap = bend.zone.polygon.intersection(cut.polygon)
            if overlap.envelope.area - overlap.area > 1e-3:
                raise ValueError(f"{self.number}: only a square window may cross a bend")
            tools.append(self._curl(bend, *overlap.bounds))
        return combined([self._curl(bend, 0, 0, bend.length, bend.allowance)], tools)

    def _curl(self, bend: Bend, x0: float, y0: float, x1: float, y1: float) -> cq.Shape:
        t = self.thickness
        edge = Outline.box(x0, 0, x1, t).face().rotate((0, 0, 0), (1, 0, 0), 90)
        pivot, hand = (t + bend.radius, 1) if bend.angle > 0 else (-bend.radius, -1)
        sweep = abs(bend.angle) * (y1 - y0) / bend.allowance
        solid = cq.Solid.revolve(edge, sweep, (0, 0, pivot), (hand, 0, pivot))
        return solid.moved(bend.curled(y0 / bend.allowance, t).location)

    @property
    def size(self) -> str:
        box = self.blank.BoundingBox()
        width, height = (math.ceil(side - 1e-6) for side in (box.xlen, box.ylen))
        round_ = len(self.blank.outerWire().Edges()) == 1
        return f"{self.thickness:g} x " + (f"Ø{width}" if round_ else f"{width} x {height}")

    @property
    def window_bounds(self) -> list[tuple[float, float, float, float]]:
        """Least and greatest x and y of what each window takes out of the blank."""
        metal = shapely.union_all([region.polygon for region in self._regions()])
        return [metal.intersection(window.polygon).bounds for window in self.windows]

    def features(self) -> Features:
        """Positions are measured from the blank's left and bottom edges."""
        box = self.blank.BoundingBox()
        found: Features = {"thickness": self.thickness, "width": box.xlen, "height": box.ylen}
        for i, hole in enumerate(self.holes, 1):
            x, y = hole.centre
            found |= {f"hole {i} x": x - box.xmin, f"hole {i} y": y - box.ymin}
            found[f"hole {i} diameter"] = hole.diameter
            if hole.travel:
                found[f"hole {i} length"] = hole.travel + hole.diameter
        for i, pattern in enumerate(patterns_of(self.window_bounds), 1):
            for axis, (count, pitch) in pattern.repeats.items():
                found |= {f"cut-out {i} {axis} count": count, f"cut-out {i} {axis} pitch": pitch}
            x0, y0, x1, y1 = pattern.bounds
            found |= {f"cut-out {i} x from": x0 - box.xmin, f"cut-out {i} x to": x1 - box.xmin}
            found |= {f"cut-out {i} y from": y0 - box.ymin, f"cut-out {i} y to": y1 - box.ymin}
        for i, bend in enumerate(self.bends, 1):
            found |= {f"bend {i} angle": abs(bend.angle), f"bend {i} radius": bend.radius}
        return found


def _islands(region: Outline, cuts: list[Outline]) -> list[Outline]:
    """The cuts that lie well inside the region and clear of the others: they need no boolean."""
    shapes = np.array([cut.polygon for cut in cuts], object)
    near = shapely.STRtree(shapes).query(shapes, "dwithin", _CLEAR_MM)[0]
    alone = np.bincount(near, minlength=len(cuts)) == 1
    inside = shapely.contains(region.polygon.buffer(-_CLEAR_MM), shapes)
    return list(compress(cuts, alone & inside))
