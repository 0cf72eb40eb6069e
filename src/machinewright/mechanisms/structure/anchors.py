"""Anchors through a base plate."""

from collections.abc import Iterable

import numpy as np

from machinewright.elements.structure.anchor import Anchors
from machinewright.mechanisms.structure.joints import pierce
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.placement import Placement, Z
from machinewright.parts.structure.anchor import SetAnchor, anchor
from machinewright.text import Text

_PLAY = 4.0  # of a rod in its hole


def add_anchors(
    into: Assembly, anchors: Anchors, plate: Instance, points: Iterable[tuple[float, float]]
) -> None:
    """At each (x, y), through a `plate` that lies on the ground. A note gives the footing."""
    points = list(points)
    middle = tuple(np.mean(points, axis=0).tolist())
    for x, y in points:
        _, grip = pierce(plate, (x, y, 0), Z, anchors.thread.diameter_mm + _PLAY)
        rod = anchor(anchors.thread, anchors.depth, round(grip, 3))
        into.instances.append(SetAnchor(rod, Placement.at((x, y, 0)), anchors, middle))
    note = Text(
        "Under each foot, C20/25 concrete at least {side:.0f} square and {depth:.0f} deep.",
        side=anchors.footing_side,
        depth=anchors.footing_depth,
    )
    if note not in into.notes:
        into.notes.append(note)
