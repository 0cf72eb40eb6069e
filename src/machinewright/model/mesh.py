"""Triangle meshes of solids."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias
from weakref import WeakKeyDictionary

import cadquery as cq
import numpy as np
import trimesh
from manifold3d import Manifold, Mesh64
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.IMeshTools import IMeshTools_MeshAlgoType, IMeshTools_Parameters
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopLoc import TopLoc_Location

from machinewright.model.placement import Array

Integers: TypeAlias = NDArray[np.intp]

CHORD_MM = 0.05
ANGLE_RAD = 0.4


@dataclass(frozen=True, eq=False)
class Mesh:
    """Plain arrays, which are quick to read and to send to another process.

    `patches` tells which face of the solid each triangle lies on. For each of `edges`, `sides`
    holds its two triangles.
    """

    vertices: Array
    faces: Integers
    patches: Integers
    normals: Array
    edges: Integers
    sides: Integers
    is_closed: bool

    @classmethod
    def of(cls, points: Array, triangles: Integers, patches: Integers) -> "Mesh":
        mesh = trimesh.Trimesh(points, triangles, face_attributes={"patch": patches}, process=False)
        mesh.merge_vertices(digits_vertex=4)
        mesh.update_faces((mesh.faces != np.roll(mesh.faces, 1, axis=1)).all(axis=1))
        arrays = mesh.vertices, mesh.faces, mesh.face_attributes["patch"], mesh.face_normals
        vertices, faces, patches, normals = map(np.array, arrays)
        edges, sides = np.array(mesh.face_adjacency_edges), np.array(mesh.face_adjacency)
        is_closed = mesh.is_watertight and mesh.is_winding_consistent
        is_outward = np.linalg.det(vertices[faces]).sum() > 0
        return cls(vertices, faces, patches, normals, edges, sides, bool(is_closed and is_outward))

    @property
    def triangles(self) -> Array:
        return self.vertices[self.faces]

    @cached_property
    def bounds(self) -> Array:
        return np.array([self.vertices.min(axis=0), self.vertices.max(axis=0)])

    @property
    def extents(self) -> Array:
        return self.bounds[1] - self.bounds[0]

    def body(self) -> Manifold:
        """Empty if the mesh leaks."""
        if self not in _BODIES:
            raw = Mesh64(self.vertices.copy(), self.faces.astype(np.uint64))
            _BODIES[self] = Manifold(raw) if self.is_closed else Manifold()
        return _BODIES[self]


_BODIES = WeakKeyDictionary[Mesh, Manifold]()  # apart from the meshes, which are pickled


def mesh_of(solid: cq.Shape) -> Mesh:
    """Delabella is several times quicker than Watson, OCC's usual method, but less tried."""
    mesh = _meshed(solid, IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Delabella)
    if mesh.is_closed:
        return mesh
    return _meshed(solid, IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Watson)


def _meshed(solid: cq.Shape, method: IMeshTools_MeshAlgoType) -> Mesh:
    # On a copy, since a stored mesh would blur the original's bounding box.
    shape, settings = solid.copy(), IMeshTools_Parameters()
    settings.Deflection, settings.Angle, settings.MeshAlgo = CHORD_MM, ANGLE_RAD, method
    BRepMesh_IncrementalMesh(shape.wrapped, settings)
    points, triangles, count = [], [], 0
    for face in shape.Faces():
        where = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(face.wrapped, where)
        if patch is None:
            continue
        nodes = list(map(patch.Node, range(1, patch.NbNodes() + 1)))
        if not where.IsIdentity():
            move = where.Transformation()
            nodes = [node.Transformed(move) for node in nodes]
        points += [node.Coord() for node in nodes]
        corners = np.array([patch.Triangle(i + 1).Get() for i in range(patch.NbTriangles())])
        backward = face.wrapped.Orientation() == TopAbs_Orientation.TopAbs_REVERSED
        triangles.append((corners[:, ::-1] if backward else corners) + count - 1)
        count = len(points)
    return _of_patches(np.array(points), triangles)


def _of_patches(points: Array, triangles: Sequence[Integers]) -> Mesh:
    patches = np.repeat(np.arange(len(triangles)), list(map(len, triangles)))
    return Mesh.of(points, np.concatenate(triangles), patches)


def chord_angle(radius: float) -> float:
    """The longest arc, in radians, that a chord may stand for."""
    return min(ANGLE_RAD / 2, math.sqrt(8 * CHORD_MM / radius))


def swept_mesh(runs: Sequence[Array], turns: float = 1, pitch: float = 0) -> Mesh:
    """A profile turned about z. OCC is slow on doubly curved faces, and meshes them too finely.

    The runs of (radius, station) join end to end, anticlockwise, and each makes one face.
    Negative turns wind to the left. With a pitch, the ends are closed: the profile must then be a
    strip, whose first and third runs face each other point for point.
    """
    profile = np.concatenate([run[:-1] for run in runs])
    count, sweep = len(profile), 2 * math.pi * turns
    steps = math.ceil(abs(sweep) / chord_angle(profile[:, 0].max()) / 4) * 4
    shares = np.linspace(0, 1, steps + 1)[:, None]
    flat = profile[:, 0] * np.exp(1j * sweep * shares)
    points = np.stack([flat.real, flat.imag, profile[:, 1] + pitch * abs(turns) * shares], axis=-1)

    def quads(a: Integers, b: Integers, c: Integers, d: Integers) -> Integers:
        halves = np.stack([a, b, c, a, c, d], axis=-1).reshape(-1, 3)
        return halves if turns > 0 else halves[:, ::-1]

    rings = np.arange((steps + 1) * count).reshape(-1, count)
    onward, patches, first = np.roll(rings, -1, axis=1), [], 0
    for run in runs:
        own = slice(first, first := first + len(run) - 1)
        corners = rings[:-1, own], rings[1:, own], onward[1:, own], onward[:-1, own]
        # Opposite faces split their twisted quads alike, so that the thickness stays true.
        is_inward = int(run[-1, 0] < run[0, 0])
        patches.append(quads(*corners[is_inward:], *corners[:is_inward]))
    if pitch:
        near, far = np.arange(count // 2), count - 1 - np.arange(count // 2)
        strip = quads(near[:-1], near[1:], far[1:], far[:-1])
        patches += [strip, strip[:, ::-1] + steps * count]
    return _of_patches(points.reshape(-1, 3), patches)
