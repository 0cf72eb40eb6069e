"""Room for a torch at each weld, at the moment when its piece goes in.

The torch is a cone that opens from the root of the weld to the nozzle's 20 mm, 150 mm long.
"""

import math
from collections.abc import Iterator
from functools import cache

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from machinewright.fitting import kernels
from machinewright.fitting.pieces import Kit
from machinewright.fitting.plan import Plan, Stage
from machinewright.fitting.removal import Fault, Hindrance
from machinewright.fitting.space import Space, indices
from machinewright.model.part import Part
from machinewright.model.placement import ORIGIN, Array, Placement
from machinewright.parts.structure.member import Member

_PROFILE = ((1.0, 3.0), (10.0, 25.0), (10.0, 150.0))  # radius, at a distance from the root
_AIMS, _SAMPLES = 120, 12
LEAST_SHARE, LEAST_FRAME_SHARE = 0.2, 0.5  # of the way round a joint


@cache
def _torches() -> Array:
    """For each way of aiming it, the segments of its outline."""
    ring = [(0.0, 0.0), *((math.cos(a), math.sin(a)) for a in np.arange(6) * math.pi / 3)]
    lines = np.array([[(r * x, r * y, z) for r, z in _PROFILE] for x, y in ring])
    segments = np.stack([lines[:, :-1], lines[:, 1:]], axis=2).reshape(-1, 2, 3)
    heights, turns = np.linspace(-1, 1, _AIMS), np.arange(_AIMS) * math.pi * (3 - 5**0.5)
    flat = np.sqrt(1 - heights**2)
    aims = np.column_stack([flat * np.cos(turns), flat * np.sin(turns), heights])
    return np.array([Placement.at(ORIGIN, aim).direction(segments) for aim in aims])


def reachable_share(space: Space, seam: Array, present: set[int]) -> float:
    lengths, reach = np.cumsum(seam[:, 3] + 1e-9), _PROFILE[-1][1] + 10
    picked = np.searchsorted(lengths, (np.arange(_SAMPLES) + 0.5) / _SAMPLES * lengths[-1])
    box, clear = np.array([[-reach] * 3, [reach] * 3]), 0
    for point in seam[picked, :3]:
        near = indices(present.intersection(space.meeting(place := Placement.at(point), box)))
        clear += kernels.any_clear(space.faces(near, place, box), _torches())
    return clear / _SAMPLES


def _is_framing(part: Part) -> bool:
    return isinstance(part, Member) and part.section.shape != "round"


def _is_hollow(part: Part) -> bool:
    return isinstance(part, Member) and part.section.shape != "angle"


def _faults_in(kit: Kit, stage: Stage, group: str) -> Iterator[Fault]:
    """A joint that no torch reaches is only a fit. That will not do between two members of a
    frame, nor may a piece be left with no weld."""
    space, parts = kit.space, [instance.part for instance in kit.space.instances]
    assembly, first = next(start for start in kit.starts.items() if start[0].number == group)
    moves = [move for move in stage.moves if move.group == group or first in move.parts]
    owner = {n: i for i, move in enumerate(moves) for n in move.parts}
    held, present = DisjointSet(range(len(moves))), set[int]()
    barred: dict[int, set[str]] = {}
    for move in stage.moves:
        earlier = set(present)
        present.update(move.parts)
        for a in (n for n in move.parts if n in owner):
            for b in sorted(space.touching[a] & earlier & owner.keys()):
                is_frame = _is_framing(parts[a]) and _is_framing(parts[b])
                if held.connected(owner[a], owner[b]) and not is_frame:
                    continue
                share = reachable_share(space, space.seam(a, b), present)
                # Half of a tube's seam lies inside it.
                share *= 2 if is_frame and any(_is_hollow(parts[n]) for n in (a, b)) else 1
                if share >= (LEAST_FRAME_SHARE if is_frame else LEAST_SHARE):
                    held.merge(owner[a], owner[b])
                elif is_frame:
                    yield Fault(Hindrance.TORCH, parts[a].number, a, (parts[b].number,))
                else:
                    barred.setdefault(owner[a], set()).add(parts[b].number)
                    barred.setdefault(owner[b], set()).add(parts[a].number)
    for loose in sorted(held.subsets(), key=len)[: 0 if stage.is_set else -1]:
        move, by = moves[min(loose)], {n for i in loose for n in barred.get(i, ())}
        if by or not assembly.welded_on_site:
            yield Fault(Hindrance.TORCH, move.number, move.parts[0], tuple(sorted(by)))


def weld_faults(kit: Kit, plan: Plan) -> list[Fault]:
    welded = {group.number for group in kit.model.assemblies() if group.welded}
    return [
        fault
        for stage in plan.stages
        for group in sorted(welded & {move.group for move in stage.moves})
        for fault in _faults_in(kit, stage, group)
    ]
