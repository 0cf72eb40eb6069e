"""A quick rasteriser, since a manual has a hundred pictures."""

import math

import numpy as np
from numba import njit
from numpy.typing import NDArray

from machinewright.fitting.kernels import Meshes, bounds_of, seen
from machinewright.model.mesh import Integers
from machinewright.model.placement import Array

Layer = tuple[NDArray[np.float32], NDArray[np.int32], NDArray[np.float32]]
_THROUGH = 0.4  # how strongly a new part shows through what hides it


@njit(cache=True, error_model="numpy")
def _fill(layer: Layer, points: Array, face: Integers, owner: int, light: float) -> None:
    depths, owners, lights = layer
    a, b, c = points[face[0]], points[face[1]], points[face[2]]
    first = max(math.ceil(min(a[1], b[1], c[1]) - 0.5), 0)
    last = min(math.ceil(max(a[1], b[1], c[1]) - 0.5), depths.shape[0])
    area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])
    if first >= last or abs(area) < 1e-9:
        return
    along = ((b[2] - a[2]) * (c[1] - a[1]) - (c[2] - a[2]) * (b[1] - a[1])) / area
    down = ((c[2] - a[2]) * (b[0] - a[0]) - (b[2] - a[2]) * (c[0] - a[0])) / area
    for row in range(first, last):
        y, left, right = row + 0.5, np.inf, -np.inf
        for i in range(3):
            p, q = face[i], face[(i + 1) % 3]
            if (points[p, 1] <= y) != (points[q, 1] <= y):
                share = (y - points[p, 1]) / (points[q, 1] - points[p, 1])
                x = points[p, 0] + share * (points[q, 0] - points[p, 0])
                left, right = min(left, x), max(right, x)
        if left > right:
            continue
        for column in range(
            max(math.ceil(left - 0.5), 0), min(math.ceil(right - 0.5), depths.shape[1])
        ):
            depth = a[2] + along * (column + 0.5 - a[0]) + down * (y - a[1])
            if depth > depths[row, column]:
                depths[row, column], owners[row, column], lights[row, column] = depth, owner, light


@njit(cache=True, error_model="numpy")
def draw(layer: Layer, meshes: Meshes, instances: Integers, view: Array, scale: float) -> None:
    """`view` gives pixels, with y down and z toward the eye, at `scale` to the millimetre."""
    height, width = layer[0].shape
    box = np.empty((2, 3))
    for instance in instances:
        bounds_of(meshes, instance, view, box)
        if box[1, 0] < 0 or box[1, 1] < 0 or box[0, 0] > width or box[0, 1] > height:
            continue
        part, move = meshes.parts[instance], seen(view, meshes.places[instance])
        own = meshes.vertices[meshes.vertex_starts[part] : meshes.vertex_starts[part + 1]]
        points = np.empty(own.shape)
        for v in range(len(own)):
            for i in range(3):
                points[v, i] = (
                    move[i, 0] * own[v, 0] + move[i, 1] * own[v, 1] + move[i, 2] * own[v, 2]
                ) + move[i, 3]
        for f in range(meshes.face_starts[part], meshes.face_starts[part + 1]):
            nx, ny, nz = meshes.normals[f, 0], meshes.normals[f, 1], meshes.normals[f, 2]
            z = (move[2, 0] * nx + move[2, 1] * ny + move[2, 2] * nz) / scale
            if z > 1e-4:
                x = (move[0, 0] * nx + move[0, 1] * ny + move[0, 2] * nz) / scale
                y = (move[1, 0] * nx + move[1, 1] * ny + move[1, 2] * nz) / scale
                _fill(layer, points, meshes.faces[f], instance, -0.35 * x - 0.7 * y + 0.62 * z)


@njit(cache=True, error_model="numpy", inline="always")
def _is_edge(layer: Layer, row: int, column: int) -> bool:
    depths, owners, lights = layer
    for y, x in ((max(row - 1, 0), column), (row, max(column - 1, 0))):
        if owners[y, x] != owners[row, column] or abs(lights[y, x] - lights[row, column]) > 0.3:
            return True
        if abs(depths[y, x] - depths[row, column]) > 12:
            return True
    return False


@njit(cache=True, error_model="numpy")
def shaded(old: Layer, new: Layer, paints: Array) -> NDArray[np.uint8]:
    """What is old is pale grey. `paints` gives each new instance's colour."""
    height, width = old[0].shape
    pixels = np.full((height, width, 3), 255, np.uint8)
    for row in range(height):
        for column in range(width):
            grey, owner = 1.0, new[1][row, column]
            if _is_edge(old, row, column):
                grey = 0.42
            elif old[1][row, column] >= 0:
                grey = 0.76 + 0.2 * max(old[2][row, column], 0)
            is_edge = _is_edge(new, row, column)
            if owner < 0 and not is_edge:
                if grey < 1:
                    pixels[row, column] = 255 * grey
                continue
            depth = max(new[0][row, column], new[0][max(row - 1, 0), max(column - 1, 0)])
            share = 1.0 if depth >= old[0][row, column] - 2 else _THROUGH
            light = 0.12 if is_edge else 0.62 + 0.42 * max(new[2][row, column], 0)
            for i in range(3):
                tone = min(paints[max(owner, 0), i] * light, 1.0)
                pixels[row, column, i] = 255 * (share * tone + (1 - share) * grey)
    return pixels


def blank_layer(width: int, height: int) -> Layer:
    shape = height, width
    return (
        np.full(shape, -1e9, np.float32),
        np.full(shape, -1, np.int32),
        np.zeros(shape, np.float32),
    )
