"""Ways out that are not straight: a few slides, or a slide, a tilt and a slide."""

import math
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from machinewright.fitting.space import FAR, Space, indices
from machinewright.model.placement import ORIGIN, Array, Placement

_MOST_TRIES, _MOST_FACES_TRIED, _LARGEST_TILTED = 200, 400_000, 700.0
_STOPS = (6.0, 35.0, 130.0, 500.0, 2000.0)
_MOST_RUNS, _RUNS_A_PART = 5000, 2  # in all searches together
_SHORT_OF, _LEAST_RUN = 0.6, 2.0
_TILTS, _TILT_STEP = (15, 30, 45, 60, 90), 3.0


class Leg(NamedTuple):
    """A slide, which ends in the open if it is `FAR` long; or else a `turn`, in degrees, about
    that direction through a `pivot`, which is given where the piece lies on its seat."""

    direction: Array
    length: float
    turn: float = 0.0
    pivot: Array = ORIGIN

    def sinks(self, low: float, high: float) -> bool:
        """Into the floor, from between these heights. What can go down by its own height is then
        clear, and is carried off sideways."""
        return bool(self.direction[2] < -0.7 and low < min(self.length, high - low))

    def after(self, pose: Placement, share: float = 1.0) -> Placement:
        """What moves a piece from its seat to so far along this leg, which starts at `pose`."""
        if not self.turn:
            return Placement.at(share * self.length * self.direction) @ pose
        hinge = Placement.at(pose.point(self.pivot), self.direction)
        return hinge.turned(share * self.turn) @ hinge.inverse @ pose


Way = tuple[Leg, ...]


class Maze:
    def __init__(
        self, space: Space, parts: Sequence[int], among: Iterable[int], has_floor: bool
    ) -> None:
        self._space, self._moving, self._has_floor = space, indices(parts), has_floor
        self._obstacles = indices(sorted({*among} - {*parts}))
        self._box = space.box(parts)
        self._middle = self._box.mean(axis=0)
        # A try costs as the triangles do, and a build must not wait long for a search that fails.
        faces = sum(len(space.instances[n].part.mesh.faces) for n in parts)
        self._tries = min(_MOST_TRIES, _MOST_FACES_TRIED // faces + 40)

    def _run(self, direction: Array, pose: Placement) -> float:
        run = self._space.free_run(self._moving, self._obstacles, direction, pose)
        low, high = self._box[:, 2] + pose.point(self._middle)[2] - self._middle[2]
        return min(run, low) if self._has_floor and Leg(direction, run).sinks(low, high) else run

    def _tilts(self, leg: Leg, pose: Placement) -> bool:
        count = math.ceil(abs(leg.turn) / _TILT_STEP)
        poses = (leg.after(pose, (i + 1) / count) for i in range(count))
        return not any(self._space.clashes(self._moving, self._obstacles, each) for each in poses)

    def lets_through(self, way: Way) -> bool:
        pose = Placement()
        for leg in way:
            if not (
                self._tilts(leg, pose) if leg.turn else self._run(leg.direction, pose) > leg.length
            ):
                return False
            pose = leg.after(pose)
        return True

    def _tilted(self, way: Way, pose: Placement, directions: Sequence[Array]) -> Iterator[Way]:
        lifted = way[-1].direction
        front = self._middle + lifted * (np.ptp(self._box, axis=0) @ np.abs(lifted)) / 2
        for pivot, axis in product((self._middle, front), directions[:6]):
            tilted, done = pose, 0
            for angle in _TILTS:
                if not self._tilts(further := Leg(axis, 0, angle - done, pivot), tilted):
                    break
                tilted, done = further.after(tilted), angle
                for direction in (lifted, *directions[:6]):
                    if self._run(direction, tilted) > FAR:
                        yield *way, Leg(axis, 0, angle, pivot), Leg(direction, FAR)

    def search(self, directions: Sequence[Array], *, is_thorough: bool) -> Way | None:
        """Only a thorough search tries a third slide, or a tilt."""
        if self._space.runs > _MOST_RUNS + _RUNS_A_PART * len(self._space.instances):
            return None
        queue, seen, tries = deque[tuple[Way, Placement]]([((), Placement())]), set(), 0
        roomy: list[tuple[tuple[int, float], Way, Placement]] = []
        while queue and tries < self._tries:
            way, pose = queue.popleft()
            for direction in directions:
                if way and abs(direction @ way[-1].direction) > 0.9:
                    continue
                run, tries = self._run(direction, pose), tries + 1
                if run > FAR:
                    return *way, Leg(direction, FAR)
                if len(way) == 1 + is_thorough or run < _LEAST_RUN + _SHORT_OF:
                    continue
                for stop in (*(x for x in _STOPS if x < 0.7 * run), run - _SHORT_OF):
                    end = (leg := Leg(direction, stop)).after(pose)
                    if (key := np.round(end.origin).tobytes()) not in seen:
                        seen.add(key)
                        queue.append(((*way, leg), end))
                if is_thorough and not way and np.ptp(self._box, axis=0).max() < _LARGEST_TILTED:
                    halts = enumerate(Leg(direction, share * run) for share in (0.5, 0.75))
                    roomy += [((rank, -run), (leg,), leg.after(pose)) for rank, leg in halts]
        roomy.sort(key=lambda start: start[0])
        tilted = (way for start in roomy[:4] for way in self._tilted(*start[1:], directions))
        return next(tilted, None)
