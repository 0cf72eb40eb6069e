"""Struts from the top of a trestle down to the ground, that hold a line of trestles lengthwise."""

import math
from collections.abc import Sequence

from machinewright.catalog.stock import Section
from machinewright.elements.structure.rakers import Rakers
from machinewright.mechanisms.structure.anchors import add_anchors
from machinewright.mechanisms.structure.frames import add_members, both_sides
from machinewright.mechanisms.structure.trestles import bolt_points, end_plate, stand
from machinewright.model.assembly import Assembly
from machinewright.model.placement import Placement, X, Z
from machinewright.model.side_view import at
from machinewright.point import Point


def add_rakers(
    into: Assembly, rakers: Rakers, stations: Sequence[float], post: Section, side: float
) -> None:
    """`stations` gives every trestle's x. Its `post`s stand `side` from the centre line."""
    made: dict[Point, Assembly] = {}
    for index, reach in rakers.reaches.items():
        if reach not in made:
            made[reach] = _pair(f"RK-{len(made) + 101}", rakers, reach, post, side)
        stand(into, made[reach], stations[index])


def _pair(number: str, rakers: Rakers, reach: Point, post: Section, side: float) -> Assembly:
    whole = Assembly(f"{number}A", "Rakers")
    frame = whole.group(number, "Rakers", welded=True)
    top, foot = Point(0, reach.y), Point(reach.x, rakers.plate)
    line, section = foot - top, rakers.section
    on_post = top + line * post.height_mm / 2 / abs(line.x)
    ends, pair = (at(on_post), at(foot)), both_sides(side)
    add_members(frame, f"{number}L", "Raker", section, *ends, cuts=(X, Z), shifts=pair)
    corner = Point(math.ceil(section.height_mm / 2 / abs(line.unit.y)), section.width_mm / 2)
    plate = end_plate(f"{number}B", "Base plate", rakers.plate, corner)
    for y in (-side, side):
        sole = frame.add(plate, Placement.at((foot.x, y, 0)))
        add_anchors(whole, rakers.anchors, sole, bolt_points(Point(foot.x, y), corner))
    frame.notes += whole.notes
    frame.welded_on_site = True
    frame.notes.append("On site, weld each raker to its post, and that post's cap to its stringer.")
    return whole
