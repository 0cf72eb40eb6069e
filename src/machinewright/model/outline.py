"""Closed plane contours of lines and arcs, and the holes and slots cut along them."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

import cadquery as cq
import numpy as np
import shapely
from ezdxf.math import bulge_to_arc
from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeVertex,
)
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.gp import gp_Ax2, gp_Circ, gp_Dir, gp_Pln, gp_Pnt, gp_Vec
from OCP.TopoDS import TopoDS_Wire
from shapely.geometry.polygon import orient

from machinewright.model.placement import Placement

Pair = tuple[float, float]


def polar(radius: float, degrees: float) -> Pair:
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees))


def bulge(degrees: float) -> float:
    """The DXF bulge of an arc that turns anticlockwise by so much."""
    return math.tan(math.radians(degrees) / 4)


@dataclass(frozen=True)
class Outline:
    """Vertices (x, y, bulge), as in a DXF polyline: the bulge curves the edge that follows."""

    vertices: tuple[tuple[float, float, float], ...]

    @classmethod
    def of(cls, points: Iterable[Iterable[float]]) -> Outline:
        padded = ((*map(float, point), 0.0) for point in points)
        return cls(tuple((x, y, curve) for x, y, curve, *_ in padded))

    @classmethod
    def box(cls, x0: float, y0: float, x1: float, y1: float, corner: float = 0) -> Outline:
        if not corner:
            return cls.of([(x0, y0), (x1, y0), (x1, y1), (x0, y1)])
        r, b = corner, bulge(90)
        bottom = [(x0 + r, y0), (x1 - r, y0, b), (x1, y0 + r), (x1, y1 - r, b)]
        return cls.of([*bottom, (x1 - r, y1), (x0 + r, y1, b), (x0, y1 - r), (x0, y0 + r, b)])

    @classmethod
    def circle(cls, diameter: float, x: float = 0, y: float = 0) -> Outline:
        return cls.of([(x + diameter / 2, y, 1), (x - diameter / 2, y, 1)])

    @classmethod
    def round(cls, centres: Iterable[complex], radius: float) -> Outline:
        """A band stretched round equal circles."""
        hull = shapely.MultiPoint([(c.real, c.imag) for c in centres]).convex_hull
        ring = orient(hull).exterior.coords[:-1] if hull.area else hull.coords
        points, vertices = [complex(*point) for point in ring], []
        for i, point in enumerate(points):
            before, after = point - points[i - 1], points[(i + 1) % len(points)] - point
            start, end = (point - 1j * radius * way / abs(way) for way in (before, after))
            turn = math.degrees(cmath.phase(after / before)) % 360
            vertices += [(start.real, start.imag, bulge(turn)), (end.real, end.imag, 0)]
        return cls.of(vertices)

    def edges(self) -> Iterator[tuple[Pair, Pair, float]]:
        following = self.vertices[1:] + self.vertices[:1]
        for (x0, y0, curve), (x1, y1, _) in zip(self.vertices, following, strict=True):
            if math.hypot(x1 - x0, y1 - y0) > 1e-6:
                yield (x0, y0), (x1, y1), curve

    def placed(self, where: Placement) -> Outline:
        (a, b, _, dx), (c, d, _, dy) = where.matrix[:2].tolist()
        moved = ((a * x + b * y + dx, c * x + d * y + dy, curve) for x, y, curve in self.vertices)
        return Outline(tuple(moved))

    def _wire(self, z: float, *, anticlockwise: bool) -> TopoDS_Wire:
        """Straight from OCC: CadQuery's builders search and mend, which takes ten times longer."""
        wire, builder = TopoDS_Wire(), BRep_Builder()
        builder.MakeWire(wire)
        edges = list(self.edges())
        corners = [BRepBuilderAPI_MakeVertex(gp_Pnt(*start, z)).Vertex() for start, _, _ in edges]
        if [curve for *_, curve in edges] == [1, 1]:
            builder.Add(wire, BRepBuilderAPI_MakeEdge(_circle(*edges[0], z)).Edge())
        else:
            for edge, *ends in zip(edges, corners, corners[1:] + corners[:1], strict=True):
                path = [_circle(*edge, z)] if edge[2] else []
                builder.Add(wire, BRepBuilderAPI_MakeEdge(*path, *ends).Edge())
        wire.Closed(True)
        if self.polygon.exterior.is_ccw != anticlockwise:
            wire.Reverse()
        return wire

    def face(self, *holes: Outline, z: float = 0) -> cq.Face:
        """The holes must lie inside it, clear of its edge and of each other."""
        plane = gp_Pln(gp_Pnt(0, 0, z), gp_Dir(0, 0, 1))
        maker = BRepBuilderAPI_MakeFace(plane, self._wire(z, anticlockwise=True), False)
        for hole in holes:
            maker.Add(hole._wire(z, anticlockwise=False))
        return cq.Face(maker.Face())

    def prism(self, start: float, end: float, *holes: Outline) -> cq.Solid:
        """Extruded along z."""
        face = self.face(*holes, z=start).wrapped
        return cq.Solid(BRepPrimAPI_MakePrism(face, gp_Vec(0, 0, end - start), True).Shape())

    def revolved(self, degrees: float = 360) -> cq.Solid:
        """Turned about z, from the +x side, with x as the radius and y as the station."""
        face = self.face().rotate((0, 0, 0), (1, 0, 0), 90)
        return cq.Solid.revolve(face, degrees, (0, 0, 0), (0, 0, 1))

    def runs(self, step: float = 1 / 16) -> Iterator[list[Pair]]:
        """Points along each edge, at most `step` radians apart on an arc."""
        for start, end, curve in self.edges():
            between = []
            if curve:
                centre, _, _, radius = bulge_to_arc(start, end, curve)
                first = math.atan2(start[1] - centre.y, start[0] - centre.x)
                sweep = 4 * math.atan(curve)
                count = 2 * math.ceil(abs(sweep) / step / 2)
                turns = (first + sweep * i / count for i in range(1, count))
                x, y = centre
                between = [(x + radius * math.cos(a), y + radius * math.sin(a)) for a in turns]
            yield [start, *between, end]

    @property
    def polygon(self) -> shapely.Polygon:
        return _polygon(self)


@lru_cache(maxsize=4096)
def _polygon(outline: Outline) -> shapely.Polygon:
    return shapely.polygons(np.array([point for run in outline.runs() for point in run[:-1]]))


def _circle(start: Pair, end: Pair, curve: float, z: float) -> gp_Circ:
    """Of an edge that is an arc, running its way."""
    centre, _, _, radius = bulge_to_arc(start, end, curve)
    axis = gp_Dir(0, 0, math.copysign(1, curve))
    return gp_Circ(gp_Ax2(gp_Pnt(centre.x, centre.y, z), axis, gp_Dir(1, 0, 0)), radius)


@dataclass(frozen=True)
class Hole:
    """A round hole, or a slot whose second end lies `reach` away."""

    x: float
    y: float
    diameter: float
    reach: Pair = (0.0, 0.0)

    @property
    def travel(self) -> float:
        return math.hypot(*self.reach)

    @property
    def centre(self) -> Pair:
        return self.x + self.reach[0] / 2, self.y + self.reach[1] / 2

    @property
    def outline(self) -> Outline:
        if not self.travel:
            return Outline.circle(self.diameter, self.x, self.y)
        dx, dy = self.reach
        nx, ny = (self.diameter / 2 / self.travel * k for k in (dy, -dx))
        x, y = self.x, self.y
        right = [(x + nx, y + ny), (x + dx + nx, y + dy + ny, 1)]
        return Outline.of([*right, (x + dx - nx, y + dy - ny), (x - nx, y - ny, 1)])

    def run_into(self, other: Hole) -> Hole | None:
        """The one slot that two make, if they lie in line and no metal is left between them."""
        if not (self.travel and other.travel) or self.diameter != other.diameter:
            return None
        start, way = complex(self.x, self.y), complex(*self.reach) / self.travel
        first = (complex(other.x, other.y) - start) / way
        ends = first, first + complex(*other.reach) / way
        low, high = sorted(end.real for end in ends)
        is_apart = low > self.travel + self.diameter or high < -self.diameter
        if is_apart or any(abs(end.imag) > 2e-3 for end in ends):
            return None
        low, high = min(low, 0), max(high, self.travel)
        start, reach = start + low * way, (high - low) * way
        return Hole(start.real, start.imag, self.diameter, (reach.real, reach.imag))

    def same_as(self, other: Hole) -> bool:
        mine, theirs = ((*h.centre, h.diameter, *map(abs, h.reach)) for h in (self, other))
        return math.dist(mine, theirs) < 2e-3
