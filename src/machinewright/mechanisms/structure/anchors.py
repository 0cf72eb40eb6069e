"""Anchors through a base plate."""

import math
from collections.abc import Iterable

from machinewright.elements.structure.anchor import Anchors
from machinewright.mechanisms.structure.joints import pierce
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.placement import Array, Placement, Z
from machinewright.parts.structure.anchor import AnchorHole, anchor
from machinewright.parts.structure.sheet import Sheet
from machinewright.text import Text

_PLAY = 4.0  # of a rod in its hole


def _mark_hole(plate: Sheet, point: Array, anchors: Anchors) -> None:
    """The one that was drilled at this point, for the foundation sheet to find."""
    spots = [facet.flat.point(facet.formed.inverse.point(point))[:2] for facet in plate.facets]
    for i, hole in enumerate(plate.holes):
        if any(math.dist(spot, hole.centre) < 1e-3 for spot in spots):
            at = tuple(point.round(3).tolist())
            plate.holes[i] = AnchorHole(hole.x, hole.y, hole.diameter, anchors=anchors, point=at)


def add_anchors(
    into: Assembly, anchors: Anchors, plate: Instance, points: Iterable[tuple[float, float]]
) -> None:
    """At each (x, y), through a `plate` that lies on the ground. A note gives the footing."""
    for x, y in points:
        _, grip = pierce(plate, (x, y, 0), Z, anchors.thread.diameter_mm + _PLAY)
        into.add(anchor(anchors.thread, anchors.depth, round(grip, 3)), Placement.at((x, y, 0)))
        if isinstance(plate.part, Sheet):
            _mark_hole(plate.part, plate.place.inverse.point((x, y, 0)), anchors)
    note = Text(
        "Under each foot, C20/25 concrete at least {side:.0f} square and {depth:.0f} deep.",
        side=anchors.footing_side,
        depth=anchors.footing_depth,
    )
    if note not in into.notes:
        into.notes.append(note)
