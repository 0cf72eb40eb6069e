"""No two parts share space, none floats, and the machine stands on the ground."""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np
from manifold3d import Manifold
from scipy.cluster.hierarchy import DisjointSet

from machinewright.model.assembly import Assembly
from machinewright.record import Calc
from machinewright.units import mm
from machinewright.verify.contacts import CONTACT_MM
from machinewright.verify.faults import expect_none
from machinewright.verify.scene import Scene

FACETING_MM = 0.2  # two meshes of touching surfaces overlap by less than this
_LEAST_VOLUME = 1.0


def is_clash(overlap: Manifold) -> bool:
    """Whether any piece is thicker than faceting explains."""
    sizes = ((piece.volume(), piece.surface_area()) for piece in overlap.decompose())
    return any(v > _LEAST_VOLUME and 2 * v / area > FACETING_MM for v, area in sizes)


@dataclass(frozen=True)
class Fit:
    clashes: list[str]
    floating: list[str]
    lowest: float


def fit_of(model: Assembly) -> Fit:
    """The slowest check. It needs nothing but the model, so a second process can make it."""
    space = Scene(model)
    names = [part.number for part in space.parts]
    clashes, apart, joined = [], [], DisjointSet(range(len(names)))
    met: dict[Hashable, bool] = {}
    for a, b in space.neighbours():
        pair = space.likeness(a, b)
        if pair not in met:
            overlap = space.overlap(a, b)
            met[pair] = not overlap.is_empty()
            if met[pair] and is_clash(overlap):
                x, y, z = np.reshape(overlap.bounding_box(), (2, 3)).mean(axis=0)
                clashes.append(f"{names[a]} and {names[b]} at {x:.0f}, {y:.0f}, {z:.0f}")
        if met[pair]:
            joined.merge(a, b)
        else:
            apart.append((space.parts[a].mesh.faces.size + space.parts[b].mesh.faces.size, a, b))
    # Measuring a gap is slow, so the simplest pairs go first and joined ones are skipped.
    for _, a, b in sorted(apart):
        if not joined.connected(a, b) and space.touch(a, b):
            joined.merge(a, b)

    loose = sorted(joined.subsets(), key=len)[:-1]
    return Fit(clashes, [names[i] for group in loose for i in sorted(group)], space.low[:, 2].min())


def check_fit(calc: Calc, fit: Fit) -> None:
    expect_none(calc, "clashes", fit.clashes)
    expect_none(calc, "floating_parts", fit.floating)
    calc.at_most("height_off_ground", round(abs(fit.lowest), 2) * mm, CONTACT_MM * mm)
