"""Views of a whole assembly, with hidden lines removed against a depth buffer.

Exact removal takes minutes on hundreds of parts, and does not tell where each part shows.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np
import shapely
from scipy import ndimage

from machinewright.model.instance import Instance
from machinewright.model.placement import ORIGIN, Array, Placement, X, Y, Z
from machinewright.outputs.drawings.figure import View
from machinewright.outputs.formats.curves import Curve, Points
from machinewright.outputs.pictures.picture import ISOMETRIC
from machinewright.outputs.pictures.raster import FACING, DepthBuffer, Seen, spread

CAMERAS = {
    "isometric": ISOMETRIC,
    "front": Placement.at(ORIGIN, -Y, Z),
    "left": Placement.at(ORIGIN, -X, Z),
    "above": Placement.at(ORIGIN, Z, Y),
}
_CREASE = np.cos(np.radians(28))
_TOLERANCE_MM = 0.25
_LEAST_PIXELS = 600
_SAMPLE_PIXELS = 1.5
_ANCHOR_PIXELS = 250


def rendered(
    views: Mapping[str, tuple[Sequence[Instance | None], Placement]], pixels: int
) -> dict[str, "Rendering"]:
    """Views that share a scale on paper share one here too, with `pixels` along the longest."""
    seen = {name: Seen(*view) for name, view in views.items()}
    scale = pixels / max(each.longest for each in seen.values())
    return {
        name: Rendering(*views[name], each, max(scale, _LEAST_PIXELS / each.longest))
        for name, each in seen.items()
    }


def outline_of(instance: Instance, camera: Placement, pixels: int) -> View:
    return rendered({"": ([instance], camera)}, pixels)[""].view


class Rendering:
    """`showing` counts the pixels of each instance. One that is None is left out of the view."""

    def __init__(
        self, instances: Sequence[Instance | None], camera: Placement, seen: Seen, scale: float
    ) -> None:
        self._camera, self._instances = camera, instances
        self._buffer = buffer = DepthBuffer(seen, scale)
        edges = _edges(seen, is_oblique=np.abs(camera.direction(Z)).max() < 0.999)
        self.view = View(_joined(self._visible(edges), 0.25 / scale))
        self._covered = np.flatnonzero(buffer.face >= 0)
        self._owners = buffer.owners.astype(np.int32)[buffer.face.ravel()[self._covered]]
        self.showing = np.bincount(self._owners, minlength=len(instances))

    def _visible(self, edges: Array) -> Array:
        """The stretches of the edges that no surface hides, as (n, 2, 2)."""
        buffer, ends = self._buffer, self._buffer.in_pixels(edges)
        run = ends[:, 1] - ends[:, 0]
        counts = np.ceil(np.hypot(run[:, 0], run[:, 1]) / _SAMPLE_PIXELS - 1e-3).astype(np.int64)
        of, nth = spread(counts)
        samples = ends[of, 0] + run[of] * ((nth + 0.5) / counts[of])[:, None]
        column, row = np.floor(samples[:, :2] - 0.5).astype(np.int64).T
        seen = np.zeros(len(samples), bool)
        levels = np.einsum("ij,ij->i", buffer.points, buffer.normals)
        levels -= _TOLERANCE_MM * buffer.scale * buffer.normals[:, 2] + 1e-3
        # Against the plane of the triangle at each neighbouring pixel, so thin sheet still hides.
        for right, up in ((0, 0), (0, 1), (1, 0), (1, 1)):
            face = buffer.face[row + up, column + right]
            seen |= np.einsum("ij,ij->i", samples, buffer.normals.take(face, axis=0)) > levels[face]
        starts = seen & ((nth == 0) | ~np.roll(seen, 1))
        stops = seen & ((nth == counts[of] - 1) | ~np.roll(seen, -1))
        edge = of[starts]
        shares = np.column_stack([nth[starts], nth[stops] + 1]) / counts[edge, None]
        keep = (nth[stops] - nth[starts] >= 2) | (counts[edge] == nth[stops] - nth[starts] + 1)
        first, along = edges[edge, None, 0, :2], (edges[edge, 1] - edges[edge, 0])[:, None, :2]
        return (first + shares[..., None] * along)[keep]

    def outlines(self, indices: Sequence[int]) -> list[Curve]:
        """Of these instances, as if nothing hid them."""
        instances = [self._instances[i] for i in indices]
        if not any(instances):
            return []
        seen = Seen(instances, self._camera)
        return _joined(_edges(seen, is_oblique=False)[..., :2], 0.25 / self._buffer.scale)

    def shows(self, point: Array) -> bool:
        column, row, depth = self._buffer.in_pixels(self._camera.inverse.point(point))
        pixel = np.array([int(row) * self._buffer.width + int(column)])
        return bool(self._buffer.depth(pixel)[0] < depth + 3)

    def anchor(self, indices: Sequence[int]) -> complex | None:
        """A point well inside what shows of these instances, or their middle if nothing does."""
        best = max(indices, key=lambda i: self.showing[i])
        if not self.showing[best]:
            instance = self._instances[best]
            if instance is None:
                return None
            x, y, _ = self._camera.inverse.point(instance.place.point(instance.part.centre))
            return complex(x, y)
        rows, columns = np.divmod(self._covered[self._owners == best], self._buffer.width)
        low, left = rows.min(), columns.min()
        mask = np.zeros((rows.max() - low + 1, columns.max() - left + 1), bool)
        mask[rows - low, columns - left] = True
        every = max(mask.shape) // _ANCHOR_PIXELS + 1
        every = every if mask[::every, ::every].any() else 1
        depth = ndimage.distance_transform_cdt(np.pad(mask[::every, ::every], 1))
        deep = np.argwhere(depth >= 0.7 * depth.max())
        row, column = every * (deep[np.abs(deep - deep.mean(axis=0)).sum(axis=1).argmin()] - 1)
        pixel = complex(left + column + 0.5, low + row + 0.5)
        return pixel / self._buffer.scale + complex(*self._buffer.corner[:2])


def _edges(seen: Seen, *, is_oblique: bool) -> Array:
    """Creases and silhouettes; in an oblique view, rounded edges too."""
    found = []
    for mesh, _, points, normals in seen:
        one, other = mesh.sides.T
        pair = mesh.normals.take(one, axis=0), mesh.normals.take(other, axis=0)
        sharp = np.einsum("ij,ij->i", *pair) < _CREASE
        if is_oblique:
            sharp |= mesh.patches[one] != mesh.patches[other]
        facing = normals[..., 2] > FACING
        first, second = facing.take(one, axis=1), facing.take(other, axis=1)
        which, edge = np.nonzero((first != second) | (first & sharp))
        ends = mesh.edges.take(edge, axis=0) + len(mesh.vertices) * which[:, None]
        found.append(points.reshape(-1, 3).take(ends, axis=0))
    return np.concatenate(found)


def _joined(segments: Array, tolerance: float) -> list[Curve]:
    ends = np.sort((segments[..., 0] + 1j * segments[..., 1]).round(3), axis=1)
    ends = ends[np.lexsort(ends.view(float).T[::-1])]
    is_new = np.append(True, (ends[1:] != ends[:-1]).any(axis=1))[: len(ends)]
    ends = ends[is_new & (ends[:, 0] != ends[:, 1])]
    lines = shapely.multilinestrings(np.stack([ends.real, ends.imag], axis=-1))
    merged = shapely.simplify(shapely.get_parts(shapely.line_merge(lines)), tolerance)
    points, owner = shapely.get_coordinates(merged, return_index=True)
    starts = [0, *(np.flatnonzero(np.diff(owner)) + 1).tolist(), len(owner)]
    flat = points[:, 0] + 1j * points[:, 1]
    return _chained([flat[start:end] for start, end in pairwise(starts)])


def _chained(lines: list[Points]) -> list[Curve]:
    """Joined through their junctions too: writing a DXF costs by the entity."""
    ends = [(complex(line[0]), complex(line[-1])) for line in lines]
    meeting: dict[complex, list[int]] = {}
    for i, pair in enumerate(ends):
        for end in pair:
            meeting.setdefault(end, []).append(i)
    free = [True] * len(lines)

    def onward(point: complex) -> Iterator[Points]:
        while (i := next((i for i in meeting[point] if free[i]), None)) is not None:
            free[i], is_forward = False, ends[i][0] == point
            yield lines[i][1:] if is_forward else lines[i][-2::-1]
            point = ends[i][is_forward]

    chains: list[Curve] = []
    for i, (first, _) in enumerate(ends):
        while free[i]:
            ahead = list(onward(first))
            behind = [run[::-1] for run in onward(first)]
            chains.append(np.concatenate([*behind[::-1], [first], *ahead]))
    return chains
