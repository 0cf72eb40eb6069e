"""A slotted half cylinder that hangs by a lip on either side: a thresher's concave, or a sieve."""

import math

from machinewright.model.outline import Outline
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.structure.sheet_shapes import strip
from machinewright.text import Text

_SLOT_LENGTH, _SLOT_BRIDGE, _SLOTTED_ARC = 4.0, 6.0, 150.0  # slot widths, mm, degrees


def hung_trough(width: float, radius: float, reach: float, thickness: float) -> Panel:
    """Of inside `radius`. Its lips end `reach` from its axis, with their tops level with that."""
    # Each lip needs a flat beside it, to lie on the die. That and the lip's bend drop the arc's
    # ends below the axis; a shorter arc keeps it concentric.
    flat, to_bend = 2 * thickness, radius + 2 * thickness
    slant = math.hypot(flat, to_bend)
    short = math.asin(2 * thickness / slant) + math.atan2(flat, to_bend)
    lip = reach - math.sqrt(slant**2 - (2 * thickness) ** 2)
    turn = 90 - math.degrees(short)
    bends = [(-turn, thickness), (2 * turn, radius), (-turn, thickness)]
    return strip(width, (lip, flat, flat, lip), bends)


def cut_slots(trough: Sheet, slot: float) -> None:
    """Rows of short slots that run round it, so that nothing long can lie in one."""
    arc, length = trough.bends[1], _SLOT_LENGTH * slot
    along, across = length + _SLOT_BRIDGE, slot + _SLOT_BRIDGE
    rows = int(arc.allowance * _SLOTTED_ARC / arc.angle // along)
    columns, middle = int(arc.length // across - 0.5), arc.line()[0][1]
    for i in range(columns):
        for j in range(rows):
            x = arc.length / 2 + (i - (columns - 1) / 2) * across
            y = middle + (j - (rows - 1) / 2) * along
            trough.windows.append(
                Outline.box(x - slot / 2, y - length / 2, x + slot / 2, y + length / 2)
            )
    trough.note = Text(
        "{count} slots {width:g} x {length:g}. Curve it with the laser's burr outside",
        count=rows * columns,
        width=slot,
        length=length,
    )
