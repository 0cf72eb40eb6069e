"""The model as the page draws it: one mesh for each part, and a placement for each piece."""

import base64
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.mesh import Integers, Mesh
from machinewright.model.part import Part
from machinewright.model.placement import ORIGIN, Array, Placement
from machinewright.outputs.web import Data

# How far an exploded view moves things from their assembly's centre, as a share of that distance.
_ASSEMBLY_SPREAD = 1.0
_PART_SPREAD = 0.6


@dataclass(frozen=True, eq=False)
class Surface:
    """Each face of the solid has its own vertices, so it is smooth within and sharp at its rim."""

    vertices: Array
    triangles: Integers

    @classmethod
    def of(cls, mesh: Mesh) -> "Surface":
        keys = mesh.patches[:, None] * len(mesh.vertices) + mesh.faces
        distinct, triangles = np.unique(keys.ravel(), return_inverse=True)
        return cls(mesh.vertices[distinct % len(mesh.vertices)], triangles.reshape(-1, 3))

    @cached_property
    def middle(self) -> Array:
        return (self.vertices.min(axis=0) + self.vertices.max(axis=0)) / 2


def deflated(data: bytes) -> str:
    return base64.b64encode(zlib.compress(data, 2)).decode()


def _pieces(
    model: Assembly, surfaces: Mapping[Part, Surface]
) -> Iterator[tuple[Part, list[float]]]:
    """In the order of `placed`: three rows of a matrix, the exploded shift, and 1 for a guard."""

    def middle(instance: Instance) -> Array:
        return instance.place.point(surfaces[instance.part].middle)

    def centre_of(assembly: Assembly) -> Array:
        middles = np.array([*map(middle, assembly.placed())] or [ORIGIN])
        return (middles.min(axis=0) + middles.max(axis=0)) / 2

    def within(
        assembly: Assembly, place: Placement, shift: Array, guard: bool
    ) -> Iterator[tuple[Part, list[float]]]:
        centre = centres[assembly]
        for instance in assembly.instances:
            away = shift + _PART_SPREAD * place.direction(middle(instance) - centre)
            yield instance.part, [*(place @ instance.place).matrix[:3].ravel(), *away, guard]
        for child, inner in assembly.children:
            away = shift + _ASSEMBLY_SPREAD * place.direction(inner.point(centres[child]) - centre)
            yield from within(child, place @ inner, away, guard or child.guard)

    centres = {assembly: centre_of(assembly) for assembly in model.assemblies()}
    return within(model, Placement(), ORIGIN, False)


def scene_data(model: Assembly, drafts: Mapping[Part, Surface] | None = None) -> Data:
    """Each part's counts of vertices, triangles and pieces; and those arrays, deflated, in turn."""
    surfaces = drafts or {part: Surface.of(part.mesh) for part in model.quantities()}
    pieces: dict[Part, list[list[float]]] = {}
    for index, (part, row) in enumerate(_pieces(model, surfaces)):
        pieces.setdefault(part, []).append([*row, index])
    counts, chunks = [], []
    for part in model.quantities():
        vertices, triangles = surfaces[part].vertices, surfaces[part].triangles
        sizes = len(vertices), len(triangles), len(pieces[part])
        counts.append((part.number, sizes, part.colour.value))
        chunks += [(vertices.round(2) + 0).astype("<f4"), triangles.astype("<u4")]
        chunks.append((np.round(pieces[part], 6) + 0).astype("<f4"))
    return {"counts": counts, "meshes": deflated(b"".join(chunk.tobytes() for chunk in chunks))}
