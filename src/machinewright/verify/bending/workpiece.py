"""A sheet part with only some of its bends made, as it lies in the brake."""

import math
from collections.abc import Set
from dataclasses import dataclass, replace

import numpy as np
import shapely
from numpy.typing import NDArray

from machinewright.model.placement import Array
from machinewright.parts.structure.sheet import Bend, Panel, Sheet
from machinewright.verify.bending.tools import is_gentle

_OFF_ROUND = 0.5  # mm: how far the flats of a bumped curve lie from its arc
_BLANK = -1  # stands for a hinge, where no hinge moves a piece


def _bump_count(bend: Bend) -> int:
    """The fewest strokes that follow the arc."""
    return math.ceil(bend.allowance / math.sqrt(8 * bend.radius * _OFF_ROUND))


@dataclass(frozen=True)
class Hinge:
    """What one stroke bends. It hangs from the hinge `parent`, and `bend` lies in the blank."""

    bend: Bend
    parent: int


class Edges:
    """Closed loops round both faces of every flat and bend. x runs along the stroke's line."""

    def __init__(self, points: Array, loops: NDArray[np.int_]) -> None:
        self._points, self._loops = points, loops
        self._seen = shapely.linestrings(points[:, 1:], indices=loops)

    def strike(self, tool: shapely.Polygon, span: tuple[float, float] | None = None) -> bool:
        """Whether any meets a tool of this section, which is endless unless it has a `span`."""
        shapely.prepare(tool)
        hit = np.flatnonzero(shapely.intersects(tool, self._seen))
        if span is None:
            return len(hit) > 0
        for loop in hit:
            within = _beyond(_beyond(self._points[self._loops == loop], span[0], 1), span[1], -1)
            if len(within) and tool.intersects(shapely.linestrings(within[:, 1:])):
                return True
        return False


def _beyond(loop: Array, x: float, sense: int) -> Array:
    """The part of a closed loop on one side of a plane, closed again along that plane."""
    past = sense * (loop[:, 0] - x)
    if (past >= 0).all() or (past < 0).all():
        return loop[past >= 0]
    kept = []
    for a, b, first, second in zip(loop, loop[1:], past, past[1:], strict=False):
        if first >= 0:
            kept.append(a)
        if (first >= 0) != (second >= 0):
            kept.append(a + (b - a) * first / (first - second))
    return np.array([*kept, kept[0]])


class Workpiece:
    """`strokes` lists the hinges of each of the sheet's bends: one, or many if it is gentle.
    Holes and windows count as metal."""

    def __init__(self, sheet: Sheet) -> None:
        self.thickness = sheet.thickness
        self.hinges: list[Hinge] = []
        self.strokes: list[range] = []
        self._bends, self._facets = iter(sheet.bends), iter(sheet.facets)
        self._turns: list[Array] = []
        self._middles: list[tuple[Array, Array]] = []
        self._loops: list[tuple[Array, Array, int, int]] = []
        self._add_panel(sheet.panel, _BLANK)
        flat, curled, carriers, own = zip(*self._loops, strict=True)
        sizes = [len(loop) for loop in flat]
        self._flat, self._curled = np.concatenate(flat), np.concatenate(curled)
        self._carrier, self._own = np.repeat(carriers, sizes), np.repeat(own, sizes)
        self._loop = np.repeat(np.arange(len(sizes)), sizes)

    def _add_panel(self, panel: Panel, carrier: int) -> None:
        if panel.outline is not None:
            facet = next(self._facets)
            rim = np.array(facet.outline.polygon.exterior.coords)
            for z in (0, self.thickness):
                loop = facet.flat.point(np.c_[rim, np.full(len(rim), z)])
                self._loops.append((loop, loop, carrier, _BLANK))
        for flange in panel.flanges:
            bend, first, last = next(self._bends), len(self.hinges), carrier
            gentle = is_gentle(bend.radius, self.thickness)
            count = _bump_count(bend) if gentle else 1
            step = replace(bend, angle=bend.angle / count, allowance=bend.allowance / count)
            for i in range(count):
                place = bend.flat.shifted(y=i * step.allowance)
                last = self._add_hinge(Hinge(replace(step, flat=place, formed=place), last))
            self.strokes.append(range(first, first + count))
            self._add_panel(flange.panel, last)

    def _add_hinge(self, hinge: Hinge) -> int:
        bend, t, index = hinge.bend, self.thickness, len(self.hinges)
        flat = [bend.flat.shifted(y=share * bend.allowance) for share in (0, 0.5, 1)]
        curled = [bend.flat, bend.curled(0.5, t), bend.curled(1, t)]
        self.hinges.append(hinge)
        self._turns.append((curled[2] @ flat[2].inverse).matrix)
        self._middles.append((flat[1].matrix, curled[1].matrix))
        ends = np.array([(x, 0, z) for z in (0, t) for x in (0, bend.length)])
        lying, bent = (np.array([at.point(ends) for at in places]) for places in (flat, curled))
        for face in (0, 2):
            around = [0, 1, 2, 2, 1, 0, 0], face + np.array([0, 0, 0, 1, 1, 1, 0])
            self._loops.append((lying[around], bent[around], hinge.parent, index))
        return index

    def edges(self, index: int, made: Set[int]) -> Edges:
        """With the hinges in `made` bent, and the inside of this one at the punch's tip."""
        poses = np.tile(np.eye(4), (len(self.hinges) + 1, 1, 1))  # the last is the blank's
        bent = np.zeros(len(poses), bool)
        bent[list(made)] = True
        for i, hinge in enumerate(self.hinges):
            poses[i] = poses[hinge.parent] @ self._turns[i] if i in made else poses[hinge.parent]
        hinge = self.hinges[index]
        seen = np.linalg.inv(poses[hinge.parent] @ self._middles[index][index in made]) @ poses
        local = np.where(bent[self._own, None], self._curled, self._flat)
        moves = seen[self._carrier]
        points = np.einsum("nij,nj->ni", moves[:, :3, :3], local) + moves[:, :3, 3]
        points[:, 2] = points[:, 2] - self.thickness if hinge.bend.angle > 0 else -points[:, 2]
        return Edges(points, self._loop)
