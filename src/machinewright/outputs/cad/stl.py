"""Binary STL."""

from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from machinewright.model.instance import Instance
from machinewright.model.mesh import Mesh
from machinewright.model.part import Part

_TOLERANCES_MM = 0.25, 0.5, 1.0, 2.0
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def _simplified(mesh: Mesh, tolerance: float) -> Mesh:
    """As it was, if it leaks or would shrink to nothing."""
    raw = mesh.body().simplify(tolerance).to_mesh64()
    faces = raw.tri_verts.astype(int)
    return (
        Mesh.of(raw.vert_properties[:, :3], faces, np.zeros(len(faces), int))
        if len(faces)
        else mesh
    )


def _meshes(instances: Sequence[Instance], most_bytes: float) -> dict[Part, Mesh]:
    """The finest that keep the file within its size, or else the coarsest."""
    counts = Counter(instance.part for instance in instances)
    meshes = {part: part.mesh for part in counts}
    for tolerance in _TOLERANCES_MM:
        if (
            sum(n * len(meshes[part].faces) for part, n in counts.items()) * _FACET.itemsize
            > most_bytes
        ):
            meshes = {part: _simplified(part.mesh, tolerance) for part in counts}
    return meshes


def write_stl(path: Path, instances: Iterable[Instance], most_bytes: float = 50e6) -> None:
    """Streamed part by part, so that a long machine's mesh is never in memory at once."""
    count, every = 0, list(instances)
    meshes = _meshes(every, most_bytes)
    with path.open("wb") as file:
        file.write(b"machinewright, mm".ljust(84))
        for instance in every:
            mesh, place = meshes[instance.part], instance.place
            facets = np.zeros(len(mesh.faces), _FACET)
            facets["normal"] = place.direction(mesh.normals)
            facets["corners"] = place.point(mesh.vertices)[mesh.faces]
            file.write(facets.tobytes())
            count += len(facets)
        file.seek(80)
        file.write(count.to_bytes(4, "little"))
