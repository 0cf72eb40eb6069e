"""What a disc knife is handled and washed on: a spoked plate that stands out beyond its edge."""

import math

from machinewright.catalog.at_hand import Gauge
from machinewright.elements.cutting.knife_spindle import SPINDLE_STEEL
from machinewright.elements.shafts.shaft_shape import ShaftShape, Step
from machinewright.mechanisms.cutting.knife_spindle import clamp_diameter
from machinewright.mechanisms.structure.handle import Handle
from machinewright.model.advice import Upkeep
from machinewright.model.assembly import Assembly
from machinewright.model.outline import Hole, Outline, polar
from machinewright.model.placement import Placement
from machinewright.parts.cutting.disc_knife import CARRIER_THREAD, DiscKnife
from machinewright.parts.shafts.turned import Shaft
from machinewright.parts.structure import fasteners
from machinewright.parts.structure.hand_fasteners import hand_screw
from machinewright.parts.structure.sheet import Panel, Sheet

BEYOND_EDGE = 8.0
_SHEET, _RIM, _BOSS = Gauge(2.0), 25.0, 45.0
_PEG, _PEG_LENGTH, _OFF_POST = 12.0, 40.0, 10.0
_RINSING_HOLES = (-30, -90, -150, 30, 150)  # degrees; the handle stands in place of a sixth


def add_knife_carrier(
    into: Assembly, frame: Assembly, series: str, knife: DiscKnife, handle: Handle, peg: Placement
) -> None:
    """Shown put away, on a peg that is welded to the `frame` at `peg`, with z outward."""
    radius, bore = knife.diameter / 2 + BEYOND_EDGE, clamp_diameter(knife.bore) + 4
    shape = ShaftShape((Step("peg", _PEG_LENGTH, _PEG),))
    frame.add(Shaft(f"{series}02", "Carrier peg", SPINDLE_STEEL, shape), peg)
    face = peg.shifted(y=(_PEG - bore) / 2, z=_OFF_POST)

    ring, band = (radius - _RIM + _BOSS) / 2, radius - _RIM - _BOSS
    size = math.floor(min(band, 0.85 * ring))
    holes = [
        Hole(0, 0, bore),
        *(Hole(x, y, CARRIER_THREAD.clearance_mm) for x, y in knife.carried_at),
    ]
    centres = (polar(ring, angle) for angle in _RINSING_HOLES)
    holes += [Hole(round(x), round(y), size) for x, y in centres]
    disc = Panel(Outline.circle(2 * radius))
    group = into.group(f"{series}00", "Knife carrier")
    body = group.group(f"{series}10", "Carrier body", welded=True)
    body.add(Sheet(f"{series}11", "Carrier plate", SPINDLE_STEEL, _SHEET.mm, disc, holes), face)
    handle.add(body, group, face.shifted(y=ring, z=_SHEET.mm))
    screw = hand_screw(CARRIER_THREAD, 6, 16, into.bolt_grade)
    washer = fasteners.washer(CARRIER_THREAD, into.bolt_grade)
    for x, y in knife.carried_at:
        group.add(screw, face.shifted(x, y, _SHEET.mm).flipped())
        body.add(washer, face.shifted(x, y).flipped())
    group.notes.append(
        Upkeep(
            "Screw the carrier to the knife before undoing the knife's own screw, and leave it "
            "on for washing. Its washers keep it off the edge."
        )
    )
