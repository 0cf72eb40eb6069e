"""A second judge of a plan: each piece is stood at points along its way, and cut with the rest."""

import numpy as np

from machinewright.fitting import traits
from machinewright.model.placement import Placement
from machinewright.verify.contacts import Bodies

_SHARES = 0.02, 0.06, 0.15, 0.3, 0.5, 0.75, 1.0
_PLAY = 0.45  # mm: a fit that slides


def _is_deep(overlap):
    sizes = ((piece.volume(), piece.surface_area()) for piece in overlap.decompose())
    return any(volume > 5 and 2 * volume / area > _PLAY for volume, area in sizes)


def _poses(way, reach):
    pose = Placement()
    for leg in way:
        leg = leg._replace(length=min(leg.length, reach))
        yield from (leg.after(pose, share) for share in _SHARES)
        pose = leg.after(pose)


def clashes_along(model, plan):
    instances = list(model.placed())
    bodies, found = Bodies(instances), set()
    for stage in plan.stages:
        present = set()
        for move in stage.moves:
            is_rigid = move.way and move.name not in traits.PLIANT | traits.THREADED
            own = list(move.parts)
            reach = (
                2 * np.ptp([bodies.low[own].min(0), bodies.high[own].max(0)], axis=0).max()
                if own
                else 0
            )
            for pose in _poses(move.way, reach + 50) if is_rigid else ():
                for n in own:
                    moved = bodies.body(n).transform(pose.matrix[:3])
                    near = bodies.near(*np.reshape(moved.bounding_box(), (2, 3)), 0)
                    hit = (j for j in near if j in present and _is_deep(moved ^ bodies.body(j)))
                    found |= {(instances[n].part.number, instances[j].part.number) for j in hit}
            present.update(move.every_part)
    return sorted(found)
