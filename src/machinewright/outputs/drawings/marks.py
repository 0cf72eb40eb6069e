"""The points by which a piece of a weldment is set out: ones that a rule can find on the piece."""

import numpy as np
import shapely

from machinewright.model.instance import Instance
from machinewright.model.mesh import Mesh
from machinewright.model.part import Kind, Part, Turned
from machinewright.model.placement import Array, Placement, X, Z, unit
from machinewright.outputs.drawings.welds import is_tube
from machinewright.parts.conveying.flight import Flight
from machinewright.parts.structure.member import Member
from machinewright.parts.structure.sheet import Sheet

_SQUARE = 1 - 1e-6
_SHARP = np.cos(np.radians(28))
_THICKEST = 8.0  # of sheet whose two faces are taken for one


def marks_of(instance: Instance) -> Array:
    """One point if the piece lies square to the axes; else two, or three if it leans both ways."""
    part, place = instance.part, instance.place
    if isinstance(part, Member) and part.section.shape != "round":
        return _on_an_edge(part, place)
    if isinstance(part, Flight):
        corners = _corners(part.mesh)
        return place.point(corners[[(corners[:, 2] - np.hypot(*corners.T[:2])).argmin()]])
    if part.kind is Kind.FASTENER:  # it lies square to what it is welded on
        return _lowest(place.point(part.mesh.bounds[:, 2:] * Z))
    if (ends := _axis(part)) is not None:
        return _of_a_line(place.point(ends), handed=is_handed(part))
    return _on_a_plate(instance)


def _is_square(direction: Array) -> bool:
    return bool(np.abs(direction).max() > _SQUARE * np.linalg.norm(direction))


def _lowest(points: Array) -> Array:
    """The first of those nearest the low corner; as a row of its own."""
    return points[[points.sum(axis=1).round(3).argmin()]]


def is_handed(part: Part) -> bool:
    """Whether its two ends may differ, so that it matters which is which."""
    if isinstance(part, Member):
        return bool(part.holes or any(part.mitres))
    return isinstance(part, Turned)


def _of_a_line(ends: Array, *, handed: bool) -> Array:
    if not _is_square(ends[1] - ends[0]):
        return ends
    return ends[:1] if handed else _lowest(ends)


def _on_an_edge(member: Member, place: Placement) -> Array:
    """An angle's heel, or else the lowest of the four long edges."""
    edges = place.point(member.envelope()).reshape(4, 2, 3)
    if member.section.shape == "angle":
        edge = edges[0]
    else:
        edge = edges[edges.sum(axis=(1, 2)).round(3).argmin()]
    marks = _of_a_line(edge, handed=is_handed(member))
    if any(_is_square(place.direction(axis)) for axis in np.eye(3)[:2]):
        return marks
    return np.vstack([marks, edges[np.linalg.norm(edges[:, 0] - edge[0], axis=1).argmax(), 0]])


def _axis(part: Part) -> Array | None:
    """The centres of a round part's ends."""
    low, high = part.mesh.bounds
    if isinstance(part, Member):
        return np.array([0 * Z, part.length * Z])
    if isinstance(part, Turned):
        return np.array([low[2] * Z, high[2] * Z])
    if isinstance(part, Sheet) and is_tube(part):
        bend = part.bends[0]
        centre = bend.formed.point(
            (part.thickness + bend.radius if bend.angle > 0 else -bend.radius) * Z
        )
        return np.array([centre, centre + bend.length * bend.formed.direction(X)])
    return None


def _corners(mesh: Mesh) -> Array:
    """Where three sharp edges meet."""
    one, other = mesh.normals[mesh.sides.T]
    sharp = mesh.edges[np.einsum("ij,ij->i", one, other) < _SHARP]
    return mesh.vertices[np.bincount(sharp.ravel(), minlength=len(mesh.vertices)) > 2]


def _hole_centres(part: Part) -> Array:
    """On both faces. The middle of a disc counts as one."""
    if not isinstance(part, Sheet):
        return np.empty((0, 3))
    found = []
    for facet in part.facets:
        shape = facet.outline.polygon
        spots = [facet.flat.inverse.point((*hole.centre, 0))[:2] for hole in part.holes]
        spots = [spot for spot in spots if shapely.contains_xy(shape, *spot)]
        if _is_disc(part):
            spots.insert(0, np.array(shape.centroid.coords[0]))
        found += [facet.formed.point((*spot, z)) for spot in spots for z in (0, part.thickness)]
    return np.array(found).reshape(-1, 3)


def _is_disc(part: Part) -> bool:
    return isinstance(part, Sheet) and len(part.blank.outerWire().Edges()) == 1


def _free_axes(instance: Instance) -> list[int]:
    """Those about which no square would set it: no flat face spans a third of it that way."""
    mesh, turn = instance.part.mesh, instance.place.direction
    normals, points, held = turn(mesh.normals), turn(mesh.vertices), set()
    for axis in range(3):
        facing = np.abs(normals[:, axis]) > _SQUARE
        flat = points[mesh.faces[facing & ~np.isin(mesh.patches, mesh.patches[~facing])].ravel()]
        if len(flat):
            spans = np.flatnonzero(np.ptp(flat, axis=0) > np.ptp(points, axis=0) / 3)
            held |= {3 - axis - along for along in spans if along != axis}
    return [axis for axis in range(3) if axis not in held]


def _on_a_plate(instance: Instance) -> Array:
    part, place = instance.part, instance.place
    holes, corners = place.point(_hole_centres(part)), place.point(_corners(part.mesh))
    if _is_disc(part) and _is_square(place.direction(Z)):
        centre = _lowest(holes[:2])
        bolts = holes[np.linalg.norm(np.cross(holes - centre, place.direction(Z)), axis=1) > 1]
        return np.vstack([centre, _lowest(bolts)]) if len(bolts) else centre
    points, free = np.vstack([corners, holes]), _free_axes(instance)
    if not free and len(points):
        return _lowest(corners if len(corners) else holes)
    square, outline = free * (len(free) == 1), place.point(part.mesh.vertices)
    # What bolts to its holes matters more than its outline.
    choices = (holes, points) if square else (points,)
    least = _reach(outline, square) / 3
    wide = (each for each in choices if len(each) > 2 and _reach(each, square) > least)
    return _far_apart(next(wide, outline), square)


def _reach(points: Array, square: list[int]) -> float:
    """As seen along the one axis that the piece is turned about, if there is only one."""
    return float(np.linalg.norm(np.delete(np.ptp(points, axis=0), square)))


def _far_apart(points: Array, square: list[int]) -> Array:
    """Two as seen along the one axis that the piece is turned about, on its low side; or three."""
    seen = np.delete(points, square, axis=1)
    low_side = -0.01 * points[:, square].sum(axis=1)

    near = min(_THICKEST, _reach(points, square) / 4)

    def furthest(distances: Array) -> int:
        """Of two that face each other through the sheet, the lower."""
        found = points[(distances + low_side).round(3).argmax()]
        twins = np.flatnonzero(np.linalg.norm(points - found, axis=1) < near)
        return int(twins[points[twins].sum(axis=1).round(3).argmin()])

    first = furthest(np.linalg.norm(seen - seen.mean(axis=0), axis=1))
    second = furthest(np.linalg.norm(seen - seen[first], axis=1))
    chosen = sorted([first, second], key=lambda i: points[i].round(3).tolist())
    if not square:
        off_line = np.cross(points - points[first], unit(points[second] - points[first]))
        chosen.append(furthest(np.linalg.norm(off_line, axis=1)))
    return points[chosen]
