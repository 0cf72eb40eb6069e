"""What a moving part meets, and what touches what. An instance is known by its index."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
import shapely

from machinewright.fitting import kernels
from machinewright.fitting.traits import is_bolt
from machinewright.model.instance import Instance
from machinewright.model.mesh import Integers, Mesh
from machinewright.model.part import corners
from machinewright.model.placement import ORIGIN, Array, Placement
from machinewright.parts.conveying.flight import Flight

FAR = 1e6
_PLAY = -0.15  # each part is shrunk so much, so that a fit may slide
_TOUCH = 0.26  # and grown so much, to meet what is half a millimetre off
_ROUND_SHANK = 1.2  # more than the clearance of any bolt's hole
_EVERYWHERE = np.array([[-np.inf] * 3, [np.inf] * 3])
_AS_PLACED = np.eye(4)
_MOST_SEGMENTS = 4000


def indices(instances: Iterable[int]) -> Integers:
    return np.fromiter(instances, np.intp)


def _outward(mesh: Mesh) -> Array:
    """By least squares over the faces at each vertex, weighted by their angles there."""
    edges = np.roll(mesh.triangles, -1, axis=1) - mesh.triangles
    edges /= np.maximum(np.linalg.norm(edges, axis=2, keepdims=True), 1e-12)
    angles = np.arccos(np.clip(-(edges * np.roll(edges, 1, axis=1)).sum(axis=2), -1, 1))
    n, count = mesh.normals, len(mesh.vertices)
    terms = np.column_stack([(n[:, :, None] * n[:, None]).reshape(-1, 9), n])
    weighted = (angles[:, :, None] * terms[:, None]).reshape(-1, 12)
    sums = np.column_stack([np.bincount(mesh.faces.ravel(), w, count) for w in weighted.T])
    damped = sums[:, :9].reshape(-1, 3, 3) + 0.03 * np.eye(3)
    return np.linalg.solve(damped, sums[:, 9:, None])[..., 0].astype(float)


class Space:
    def __init__(self, instances: Sequence[Instance]) -> None:
        self.instances, self.runs = instances, 0
        numbers = {part: n for n, part in enumerate(dict.fromkeys(i.part for i in instances))}
        meshes = [part.mesh for part in numbers]
        self.meshes = kernels.Meshes(
            np.concatenate([mesh.vertices for mesh in meshes]),
            np.concatenate([_outward(mesh) for mesh in meshes]),
            np.concatenate([mesh.faces for mesh in meshes]).astype(np.intp),
            np.concatenate([mesh.normals for mesh in meshes]),
            np.cumsum([0, *(len(mesh.vertices) for mesh in meshes)], dtype=np.intp),
            np.cumsum([0, *(len(mesh.faces) for mesh in meshes)], dtype=np.intp),
            np.array([mesh.bounds for mesh in meshes]),
            indices(numbers[i.part] for i in instances),
            np.array([i.place.matrix for i in instances]),
        )
        spans = (i.place.matrix[:3, :3] @ i.part.mesh.vertices.T for i in instances)
        boxes = np.array([(each.min(axis=1), each.max(axis=1)) for each in spans])
        self.boxes = boxes + self.meshes.places[:, None, :3, 3]
        self.singly = np.arange(len(instances), dtype=np.intp)

    def box(self, instances: Iterable[int]) -> Array:
        boxes = self.boxes[indices(instances)]
        return np.array([boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)])

    def near(self, box: Array, reach: float) -> Integers:
        meets = (self.boxes[:, 0] <= box[1] + reach) & (self.boxes[:, 1] >= box[0] - reach)
        return np.flatnonzero(meets.all(axis=1))

    def meeting(self, place: Placement, box: Array) -> list[int]:
        """The instances that may meet a box, which is in that placement's coordinates."""
        points = place.point(corners(*box.T))
        return self.near(np.array([points.min(axis=0), points.max(axis=0)]), 0).tolist()

    def span(self, instances: Iterable[int], direction: Array) -> tuple[float, float]:
        """From where to where they reach, that way."""
        placed = (self.instances[i] for i in instances)
        along = np.concatenate([i.place.point(i.part.mesh.vertices) @ direction for i in placed])
        return along.min(), along.max()

    def faces(self, instances: Integers, seen_from: Placement, box: Array) -> Array:
        """Those that meet a box, in that placement's coordinates."""
        return kernels.triangles(self.meshes, instances, seen_from.inverse.matrix, _PLAY, 0.0, box)

    def _sweep(
        self,
        moving: Integers,
        obstacles: Integers,
        direction: Array,
        reach: float,
        pose: Placement,
        bodies: Integers | None,
    ) -> Array:
        view = np.ascontiguousarray(Placement.at(ORIGIN, direction).matrix.T)
        posed = view @ pose.matrix
        leading = kernels.triangles(self.meshes, moving, posed, _PLAY, 1.0, _EVERYWHERE)
        nearest, bodies = bodies is None, self.singly if bodies is None else bodies
        return kernels.sweep(
            self.meshes, leading, obstacles, bodies, view, _PLAY, float(reach), nearest
        )

    def blockers(
        self,
        moving: Integers,
        obstacles: Integers,
        direction: Array,
        reach: float,
        bodies: Integers,
        pose: Placement | None = None,
    ) -> set[int]:
        """One instance from each of the `bodies` that lies in the way."""
        gaps = self._sweep(moving, obstacles, direction, reach, pose or Placement(), bodies)
        return set(obstacles[np.isfinite(gaps)].tolist())

    def free_run(
        self, moving: Integers, obstacles: Integers, direction: Array, pose: Placement
    ) -> float:
        """How far they go, once `pose` has moved them from where they lie."""
        self.runs += 1
        return self._sweep(moving, obstacles, direction, FAR, pose, None).min(initial=np.inf)

    def clashes(self, moving: Integers, obstacles: Integers, pose: Placement) -> bool:
        own = kernels.triangles(self.meshes, moving, pose.matrix, _PLAY, 0.0, _EVERYWHERE)
        points = pose.point(corners(*self.box(moving).T))
        box = np.array([points.min(axis=0), points.max(axis=0)])
        others = kernels.triangles(self.meshes, obstacles, _AS_PLACED, _PLAY, 0.0, box)
        return len(kernels.crossing(own, others, 1)) > 0

    def seam(self, a: int, b: int, most: int = _MOST_SEGMENTS) -> Array:
        """Points round the patch where two parts meet, each with the length that it stands for."""
        boxes = self.boxes[[a, b]]
        common = np.array([boxes[:, 0].max(axis=0) - 2, boxes[:, 1].min(axis=0) + 2])
        surfaces = []
        for i in (a, b):
            grown, one = _ROUND_SHANK if i in self._shanks else _TOUCH, self.singly[i : i + 1]
            surfaces.append(kernels.triangles(self.meshes, one, _AS_PLACED, grown, 0.0, common))
        return kernels.crossing(surfaces[0], surfaces[1], most)

    @cached_property
    def flights(self) -> set[int]:
        """A screw is turned until they are out of a bolt's way."""
        return {n for n, i in enumerate(self.instances) if isinstance(i.part, Flight)}

    @cached_property
    def _shanks(self) -> set[int]:
        return {n for n, i in enumerate(self.instances) if is_bolt(i.part)}

    @cached_property
    def touching(self) -> list[set[int]]:
        low, high = self.boxes[:, 0] - 0.8, self.boxes[:, 1] + 0.8
        sides = shapely.box(low[:, 0], low[:, 2], high[:, 0], high[:, 2])
        a, b = shapely.STRtree(sides).query(sides)
        near = (a < b) & (low[a, 1] <= high[b, 1]) & (low[b, 1] <= high[a, 1])
        a, b, places = a[near], b[near], self.meshes.places
        # Repeated modules and bolts lie alike, and are looked at once.
        between = (np.linalg.inv(places[a]) @ places[b])[:, :3].reshape(-1, 12).round(3) + 0.0
        likeness = np.column_stack([self.meshes.parts[a], self.meshes.parts[b], between])
        _, firsts, alike = np.unique(likeness, return_index=True, return_inverse=True, axis=0)
        meets = np.array([len(self.seam(a[n], b[n], 1)) > 0 for n in firsts], bool)[alike]
        found: list[set[int]] = [set() for _ in self.instances]
        for one, other in zip(a[meets].tolist(), b[meets].tolist(), strict=True):
            found[one].add(other)
            found[other].add(one)
        return found
