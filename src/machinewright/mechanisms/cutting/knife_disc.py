"""The cutter disc on its hub, with the knives underneath. Nothing hangs below the cut."""

import math

from machinewright.catalog.series import BOLT_LENGTHS, next_size
from machinewright.catalog.stock import THREADS
from machinewright.elements.cutting.knife_disc import (
    BLADE_STEEL,
    HUB_FLANGE,
    HUB_LENGTH,
    HUB_RECESS,
    KNIFE_BOLT_INSET,
    KNIFE_BOLT_SPACING,
    KNIFE_THICKNESS,
    KNIFE_WIDTH,
    SCREW_GRADE,
    KnifeDisc,
    knife_length,
)
from machinewright.elements.shafts.hub import Hub
from machinewright.elements.transmission.bevel_gear import GEAR_STEEL
from machinewright.mechanisms.structure.joints import pierce
from machinewright.mechanisms.transmission.gearbox import washer_diameter
from machinewright.model.advice import Upkeep
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Hole, Outline
from machinewright.model.part import Colour
from machinewright.model.placement import Placement, Z
from machinewright.parts.cutting.knife import EDGE_LAND, EDGE_WIDTH, Knife
from machinewright.parts.shafts.flanged import Flanged, HoleCircle, Land
from machinewright.parts.structure import fasteners
from machinewright.parts.structure.fasteners import Countersunk, countersunk_screw
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.text import Text

_FLANGE = 12.0
_DISC_BOLT = THREADS["M8"]


def _hub(series: str, cutter: KnifeDisc, hub: Hub) -> Flanged:
    """Its z runs down from the seal sleeve. A spigot as long as the disc is thick centres it."""
    length = HUB_LENGTH + HUB_RECESS
    face, recess = length - cutter.thickness, washer_diameter(hub.bore) + 4
    boss = max(hub.diameter, recess + 16)
    outside = Land(face - _FLANGE, boss), Land(face, HUB_FLANGE), Land(length, recess + 12)
    inside = Land(HUB_LENGTH, hub.bore, "H7"), Land(length, recess)
    holes = HoleCircle(6, HUB_FLANGE - 22, _DISC_BOLT, (face - _FLANGE, face), tapped=True)
    return Flanged(f"{series}01", "Disc hub", GEAR_STEEL, outside, inside, (holes,), hub)


def _knife(series: str, cutter: KnifeDisc) -> Knife:
    """The spindle is at its origin, and its cutting edge ends on the tip circle."""
    half, length = KNIFE_WIDTH / 2, knife_length(cutter.reach)
    tip = cutter.tip_radius
    outline = Outline.box(tip - length, -half, math.floor(math.sqrt(tip**2 - half**2)) + 1, half)
    note = Text(
        "Countersink the holes to Ø{head} from behind. On this face, grind the top edge's last "
        "{edge} at the right to a bevel {width} wide, leaving {land}. Then harden and temper to "
        "42 to 46 HRC",
        head=f"{2 * cutter.screw.diameter_mm:g}",
        edge=f"{cutter.reach:g}",
        width=f"{EDGE_WIDTH * KNIFE_THICKNESS:g}",
        land=f"{EDGE_LAND:g}",
    )
    return Knife(
        f"{series}03",
        "Knife",
        BLADE_STEEL,
        KNIFE_THICKNESS,
        Panel(outline),
        edge=cutter.reach,
        screw=cutter.screw,
        colour=Colour.TOOL,
        note=note,
    )


def _screw_knife(into: Assembly, cutter: KnifeDisc, knife: Instance, disc: Instance) -> None:
    screw, outer = cutter.screw, cutter.diameter / 2 - KNIFE_BOLT_INSET
    grip = KNIFE_THICKNESS + cutter.thickness
    length = next_size(BOLT_LENGTHS, grip + screw.nut_mm + 1.5 * screw.pitch_mm)
    for radius in (outer - KNIFE_BOLT_SPACING, outer):
        head = knife.place.shifted(x=radius)
        for layer in (knife, disc):
            pierce(layer, head.origin, Z, screw.clearance_mm)
        into.add(countersunk_screw(Countersunk.SOCKET, screw, length, SCREW_GRADE), head)
        into.add(fasteners.nut(screw, into.bolt_grade), head.shifted(z=grip))


def add_knife_disc(
    into: Assembly, series: str, cutter: KnifeDisc, seat: Hub, spindle_end: Placement
) -> None:
    group, hub = into.group(f"{series}00", "Cutter"), _hub(series, cutter, seat)
    group.add(hub, spindle_end)
    underside = spindle_end.shifted(z=hub.length).flipped()
    plate = Sheet(
        f"{series}02",
        "Cutter disc",
        BLADE_STEEL,
        cutter.thickness,
        Panel(Outline.circle(cutter.diameter)),
        [Hole(0, 0, hub.outside[-1].diameter + 0.1)],
        note="After cutting, harden and temper to 32 to 36 HRC, clamped flat",
    )
    disc = group.add(plate, underside)
    bolt = fasteners.bolt(_DISC_BOLT, 16, SCREW_GRADE, False)
    for x, y in hub.circles[0].centres:
        head = underside.shifted(x, y)
        pierce(disc, head.origin, Z, _DISC_BOLT.clearance_mm)
        group.add(bolt, head)
    knife = _knife(series, cutter)
    for i in range(cutter.knives):
        place = underside.turned(360 * i / cutter.knives).shifted(z=-KNIFE_THICKNESS)
        _screw_knife(group, cutter, group.add(knife, place), disc)
    group.notes += [
        "Seen from above, the disc turns anticlockwise, with the ground edges leading.",
        Upkeep("Change the knives as a set, matched within 2 g. Use threadlocker on every bolt."),
    ]
