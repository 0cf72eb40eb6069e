"""An anchor rod. The model ends at the ground, so it shows only the top."""

import math
from dataclasses import dataclass
from functools import cache

import cadquery as cq

from machinewright.catalog.stock import Thread
from machinewright.elements.structure.anchor import Anchors
from machinewright.model.outline import Hole, Outline, polar
from machinewright.model.placeholder import Placeholder
from machinewright.model.solids import combined, cylinder
from machinewright.text import Text


@dataclass(frozen=True, kw_only=True)
class AnchorHole(Hole):
    """In a base plate, which so tells what it stands on wherever it is placed.

    `point` is on the ground, in the formed plate's coordinates.
    """

    anchors: Anchors
    point: tuple[float, ...]


@cache
def anchor(thread: Thread, depth: float, grip: float) -> Placeholder:
    """With its washer and nut, on a plate that is `grip` thick."""
    under_nut = grip + thread.washer_thickness_mm
    tip = under_nut + thread.nut_mm + 2 * thread.pitch_mm

    def shape() -> cq.Shape:
        nut = Outline.of(polar(thread.across_flats_mm / 3**0.5, 60 * i) for i in range(6))
        washer = cylinder(thread.washer_mm, (0, 0, grip), thread.washer_thickness_mm)
        rod = cylinder(thread.diameter_mm, (0, 0, 0), tip)
        return combined([rod, washer, nut.prism(under_nut, under_nut + thread.nut_mm)])

    length = 10 * math.ceil((depth + tip) / 10)
    order = Text(
        "{size} x {length}, class 8.8, with nut and washer, set {depth:.0f} deep",
        size=thread.name,
        length=length,
        depth=depth,
    )
    note = "Cast in with a plate on its end, or bonded if its maker rates it for the uplift"
    mass = math.pi / 4 * thread.diameter_mm**2 * (length + 3 * thread.nut_mm) * 7.85e-6
    number = f"AN-{thread.name}x{depth:.0f}-{grip:g}"
    return Placeholder(number, "Anchor", order, mass, shape, note=note)
