"""Flat parts in mild steel."""

from collections.abc import Iterable

import shapely

from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.model.outline import Hole, Outline
from machinewright.model.part import Colour
from machinewright.parts.structure.sheet import Panel, Sheet

_RIM = 14.0


def steel_plate(
    number: str,
    name: str,
    thickness: float,
    shape: Outline | Panel,
    *holes: Hole,
    colour: Colour = Colour.FRAME,
) -> Sheet:
    panel = shape if isinstance(shape, Panel) else Panel(shape)
    return Sheet(number, name, MILD_STEEL, thickness, panel, list(holes), colour=colour)


def lightening_holes(shape: shapely.Polygon, taken: Iterable[complex]) -> list[Hole]:
    """The largest that leaves a rim all round, and round each of the points that are `taken`."""
    points = shapely.MultiPoint([(point.real, point.imag) for point in taken])
    free = shape.buffer(-_RIM) - points.buffer(2 * _RIM)
    if free.is_empty:
        return []
    radius = shapely.maximum_inscribed_circle(max(shapely.get_parts(free), key=shapely.area), 0.5)
    (x, y), size = radius.coords[0], 2 * int(radius.length)
    return [Hole(round(x), round(y), size)] * (size >= 2 * _RIM)
