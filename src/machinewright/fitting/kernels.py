"""The compiled loops over triangles. A set of triangles is an array of shape (n, 3, 3)."""

import math
from typing import NamedTuple

import numpy as np
from numba import njit

from machinewright.model.mesh import Integers
from machinewright.model.placement import Array

RAYS = 36
_CHUNK = 16
_EDGE_ON = 0.01
_SLIVER_MM2 = 1e-3
_SUNK_MM = 0.5  # a face that is so little past another still meets it


class Meshes(NamedTuple):
    """Every part's mesh, end to end, and each instance's part and place.

    `outward` moves a vertex so that its faces all move out by 1 mm.
    """

    vertices: Array
    outward: Array
    faces: Integers
    normals: Array
    vertex_starts: Integers
    face_starts: Integers
    bounds: Array
    parts: Integers
    places: Array


@njit(cache=True, error_model="numpy")
def seen(view: Array, place: Array) -> Array:
    move = np.zeros((3, 4))
    for i in range(3):
        for j in range(4):
            for k in range(4):
                move[i, j] += view[i, k] * place[k, j]
    return move


@njit(cache=True, error_model="numpy")
def bounds_of(meshes: Meshes, instance: int, view: Array, box: Array) -> None:
    own, place = meshes.bounds[meshes.parts[instance]], meshes.places[instance]
    for i in range(3):
        middle, half = view[i, 3], 0.0
        for j in range(3):
            turn = view[i, 0] * place[0, j] + view[i, 1] * place[1, j] + view[i, 2] * place[2, j]
            middle += view[i, j] * place[j, 3] + turn * (own[0, j] + own[1, j]) / 2
            half += abs(turn) * (own[1, j] - own[0, j]) / 2
        box[0, i], box[1, i] = middle - half - 2, middle + half + 2


@njit(cache=True, error_model="numpy", inline="always")
def _apart(one: Array, i: int, other: Array, j: int) -> bool:
    """Two boxes, each given by its array and its index: a slice would cost more than the test."""
    return bool(
        one[i, 0, 0] > other[j, 1, 0]
        or one[i, 1, 0] < other[j, 0, 0]
        or one[i, 0, 1] > other[j, 1, 1]
        or one[i, 1, 1] < other[j, 0, 1]
        or one[i, 0, 2] > other[j, 1, 2]
        or one[i, 1, 2] < other[j, 0, 2]
    )


@njit(cache=True, error_model="numpy")
def triangles(
    meshes: Meshes, instances: Integers, view: Array, grown: float, facing: float, box: Array
) -> Array:
    """In the view's coordinates: those that meet the box, and face along `facing` z if not 0."""
    own, total, near = np.empty((2, 2, 3)), 0, np.zeros(len(instances), np.bool_)
    own[1] = box
    for n, instance in enumerate(instances):
        bounds_of(meshes, instance, view, own[0])
        if not _apart(own, 0, own, 1):
            part, near[n] = meshes.parts[instance], True
            total += meshes.face_starts[part + 1] - meshes.face_starts[part]
    found, count = np.empty((total, 3, 3)), 0
    for instance in instances[near]:
        part, move = meshes.parts[instance], seen(view, meshes.places[instance])
        first = meshes.vertex_starts[part]
        points = np.empty((meshes.vertex_starts[part + 1] - first, 3))
        for v in range(len(points)):
            for i in range(3):
                points[v, i] = move[i, 3]
                for j in range(3):
                    moved = meshes.vertices[first + v, j] + grown * meshes.outward[first + v, j]
                    points[v, i] += move[i, j] * moved
        for f in range(meshes.face_starts[part], meshes.face_starts[part + 1]):
            lean = 0.0
            for j in range(3):
                lean += move[2, j] * meshes.normals[f, j]
            is_kept = facing == 0 or facing * lean > _EDGE_ON
            for i in range(3):
                if is_kept:
                    for corner in range(3):
                        found[count, corner, i] = points[meshes.faces[f, corner], i]
                    a, b, c = found[count, 0, i], found[count, 1, i], found[count, 2, i]
                    is_kept = min(a, b, c) <= box[1, i] and max(a, b, c) >= box[0, i]
            count += is_kept
    return found[:count]


@njit(cache=True, error_model="numpy")
def _boxes(faces: Array, size: int, ahead: float) -> Array:
    """Round each run of so many triangles, drawn out along z by `ahead`."""
    boxes = np.empty(((len(faces) + size - 1) // size, 2, 3))
    boxes[:, 0], boxes[:, 1] = np.inf, -np.inf
    for f in range(len(faces)):
        for i in range(3):
            a, b, c, run = faces[f, 0, i], faces[f, 1, i], faces[f, 2, i], f // size
            boxes[run, 0, i] = min(boxes[run, 0, i], a, b, c)
            boxes[run, 1, i] = max(boxes[run, 1, i], max(a, b, c) + (ahead if i == 2 else 0))
    return boxes


@njit(cache=True, error_model="numpy")
def _clipped(
    polygon: Array, count: int, into: Array, a: float, b: float, c: float, d: float
) -> int:
    """Keeps where a x + b y + c z + d is positive. Returns the number of corners."""
    kept = 0
    for i in range(count):
        j = (i + 1) % count
        here = a * polygon[i, 0] + b * polygon[i, 1] + c * polygon[i, 2] + d
        there = a * polygon[j, 0] + b * polygon[j, 1] + c * polygon[j, 2] + d
        if here >= 0:
            for k in range(3):
                into[kept, k] = polygon[i, k]
            kept += 1
        if here * there < 0:
            for k in range(3):
                into[kept, k] = polygon[i, k] + (polygon[j, k] - polygon[i, k]) * here / (
                    here - there
                )
            kept += 1
    return kept


@njit(cache=True, error_model="numpy")
def _gap(moving: Array, still: Array, one: Array, other: Array) -> float:
    """How far along z one triangle goes before it meets the other."""
    ux, uy, uz = still[1, 0] - still[0, 0], still[1, 1] - still[0, 1], still[1, 2] - still[0, 2]
    vx, vy, vz = still[2, 0] - still[0, 0], still[2, 1] - still[0, 1], still[2, 2] - still[0, 2]
    nx, ny, nz = uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx
    if nz > -_SLIVER_MM2:
        return np.inf
    count, polygon = 3, moving
    for i in range(3):
        a, b = still[(i + 1) % 3, 1] - still[i, 1], still[i, 0] - still[(i + 1) % 3, 0]
        into = other if i == 1 else one
        count = _clipped(polygon, count, into, a, b, 0.0, -a * still[i, 0] - b * still[i, 1])
        if count < 3:
            return np.inf
        polygon = into
    area, least, total = 0.0, np.inf, 0.0
    for i in range(count):
        j, x, y = (i + 1) % count, one[i, 0] - still[0, 0], one[i, 1] - still[0, 1]
        area += x * (one[j, 1] - still[0, 1]) - y * (one[j, 0] - still[0, 0])
        gap = still[0, 2] - (nx * x + ny * y) / nz - one[i, 2]
        least, total = min(least, gap), total + gap
    return max(least, 0.0) if area > _SLIVER_MM2 and total > -count * _SUNK_MM else np.inf


@njit(cache=True, error_model="numpy")
def sweep(
    meshes: Meshes,
    leading: Array,
    obstacles: Integers,
    bodies: Integers,
    view: Array,
    grown: float,
    reach: float,
    nearest: bool,
) -> Array:
    """How far the `leading` triangles go along z before they meet each obstacle, within `reach`.

    Only one meeting is found for each of the `bodies`; or, with `nearest`, only nearer ones.
    """
    gaps, met = np.full(len(obstacles), np.inf), np.zeros(len(bodies), np.bool_)
    least = reach
    if len(leading) == 0:
        return gaps
    singles, chunks = _boxes(leading, 1, reach), _boxes(leading, _CHUNK, reach)
    whole, own = _boxes(leading, len(leading), reach), np.empty((2, 2, 3))
    one, other, near = np.empty((8, 3)), np.empty((8, 3)), np.empty(len(chunks), np.intp)
    around, front = np.empty((len(obstacles), 2, 3)), leading[:, :, 2].max()
    for n, obstacle in enumerate(obstacles):
        bounds_of(meshes, obstacle, view, around[n])
    for n in np.argsort(around[:, 0, 2], kind="mergesort"):
        obstacle = obstacles[n]
        if met[bodies[obstacle]] or _apart(around, n, whole, 0) or around[n, 0, 2] > front + least:
            continue
        own[0] = around[n]
        count, own[1, 0], own[1, 1] = 0, np.inf, -np.inf
        for chunk in range(len(chunks)):
            if not _apart(chunks, chunk, own, 0):
                near[count] = chunk
                count += 1
                for i in range(3):
                    own[1, 0, i] = min(own[1, 0, i], chunks[chunk, 0, i] - _SUNK_MM)
                    own[1, 1, i] = max(own[1, 1, i], chunks[chunk, 1, i])
        own[1, 1, 2] = front + least
        if count == 0:
            continue
        backs = triangles(meshes, obstacles[n : n + 1], view, grown, -1.0, own[1])
        boxes, runs = _boxes(backs, 1, _SUNK_MM), _boxes(backs, _CHUNK, _SUNK_MM)
        for pair in range(len(runs) * count):
            run, chunk = pair // count, near[pair % count]
            if _apart(chunks, chunk, runs, run):
                continue
            for b in range(run * _CHUNK, min((run + 1) * _CHUNK, len(backs))):
                if _apart(chunks, chunk, boxes, b):
                    continue
                for a in range(chunk * _CHUNK, min((chunk + 1) * _CHUNK, len(leading))):
                    if not _apart(singles, a, boxes, b) and (
                        boxes[b, 0, 2] - singles[a, 1, 2] + reach < least
                    ):
                        gap = _gap(leading[a], backs[b], one, other)
                        if gap < least:
                            gaps[n] = gap
                            least = gap if nearest else least
            if gaps[n] < (_SUNK_MM if nearest else np.inf):
                break
        if nearest and gaps[n] < _SUNK_MM:
            break
        met[bodies[obstacle]] = gaps[n] < np.inf and not nearest
    return gaps


@njit(cache=True, error_model="numpy")
def _pierces(start: Array, end: Array, face: Array) -> float:
    """The share of the way at which a segment passes through a triangle, or -1."""
    dx, dy, dz = end[0] - start[0], end[1] - start[1], end[2] - start[2]
    ux, uy, uz = face[1, 0] - face[0, 0], face[1, 1] - face[0, 1], face[1, 2] - face[0, 2]
    vx, vy, vz = face[2, 0] - face[0, 0], face[2, 1] - face[0, 1], face[2, 2] - face[0, 2]
    px, py, pz = dy * vz - dz * vy, dz * vx - dx * vz, dx * vy - dy * vx
    size = ux * px + uy * py + uz * pz
    if abs(size) < 1e-9:
        return -1.0
    sx, sy, sz = start[0] - face[0, 0], start[1] - face[0, 1], start[2] - face[0, 2]
    qx, qy, qz = sy * uz - sz * uy, sz * ux - sx * uz, sx * uy - sy * ux
    u, v = (sx * px + sy * py + sz * pz) / size, (dx * qx + dy * qy + dz * qz) / size
    share = (vx * qx + vy * qy + vz * qz) / size
    return share if min(u, v, share) >= 0 and u + v <= 1 and share <= 1 else -1.0


@njit(cache=True, error_model="numpy")
def crossing(first: Array, second: Array, most: int) -> Array:
    """The middles of the segments in which two surfaces cross, each with its length."""
    found, count, ends = np.empty((most, 4)), 0, np.empty((6, 3))
    singles, chunks, boxes = (
        _boxes(first, 1, 0.0),
        _boxes(first, _CHUNK, 0.0),
        _boxes(second, 1, 0.0),
    )
    for b in range(len(second)):
        for chunk in range(len(chunks)):
            if _apart(chunks, chunk, boxes, b):
                continue
            for a in range(chunk * _CHUNK, min((chunk + 1) * _CHUNK, len(first))):
                if _apart(singles, a, boxes, b):
                    continue
                hits = 0
                for edge in range(6):
                    edged, face = (first[a], second[b]) if edge < 3 else (second[b], first[a])
                    start, end = edged[edge % 3], edged[(edge + 1) % 3]
                    share = _pierces(start, end, face)
                    if share >= 0:
                        for k in range(3):
                            ends[hits, k] = start[k] + share * (end[k] - start[k])
                        hits += 1
                if hits:
                    length = 0.0
                    for k in range(3):
                        found[count, k] = (ends[0, k] + ends[hits - 1, k]) / 2
                        length += (ends[0, k] - ends[hits - 1, k]) ** 2
                    found[count, 3] = math.sqrt(length)
                    count += 1
                    if count == most:
                        return found
    return found[:count]


@njit(cache=True, error_model="numpy")
def radii(faces: Array, low: float, high: float, inner: float) -> Array:
    """Along each of the rays from the z axis, how near the faces come between two heights.

    What lies wholly within `inner` of the axis is left out.
    """
    found, one, other = np.full(RAYS, np.inf), np.empty((8, 3)), np.empty((8, 3))
    angles = np.arange(RAYS) * 2 * math.pi / RAYS
    cos, sin = np.cos(angles), np.sin(angles)
    for face in faces:
        count = _clipped(face, 3, one, 0.0, 0.0, 1.0, -low)
        count = _clipped(one, count, other, 0.0, 0.0, -1.0, high)
        furthest, turns = 0.0, 0
        for i in range(count):
            j = (i + 1) % count
            furthest = max(furthest, math.hypot(other[i, 0], other[i, 1]))
            turn = other[i, 0] * other[j, 1] - other[i, 1] * other[j, 0]
            turns += 1 if turn > 1e-9 else -1 if turn < -1e-9 else 0
        if furthest <= inner:
            continue
        if abs(turns) == count:
            return np.zeros(RAYS)
        for i in range(count):
            x, y = other[i, 0], other[i, 1]
            dx, dy = other[(i + 1) % count, 0] - x, other[(i + 1) % count, 1] - y
            for ray in range(RAYS):
                across = cos[ray] * dy - sin[ray] * dx
                if abs(across) > 1e-9 and 0 <= (x * sin[ray] - y * cos[ray]) / across <= 1:
                    radius = (x * dy - y * dx) / across
                    if radius > inner:
                        found[ray] = min(found[ray], radius)
    return found


@njit(cache=True, error_model="numpy")
def any_clear(faces: Array, bundles: Array) -> bool:
    """Whether some bundle of segments, of shape (segments, 2, 3), meets none of the faces."""
    last = 0  # what stopped one bundle is likely to stop the next
    for bundle in bundles:
        is_clear = True
        for n in range(len(faces)):
            f = (n + last) % len(faces)
            for segment in bundle:
                if _pierces(segment[0], segment[1], faces[f]) >= 0:
                    is_clear = False
                    break
            if not is_clear:
                last = f
                break
        if is_clear:
            return True
    return False
