"""The head section: drive pulley, drive, backstop and chute."""

from machinewright.catalog.at_hand import Gauge
from machinewright.elements.conveying.conveyor_belt import LAGGING_MM
from machinewright.elements.power.geared_motor import WEB
from machinewright.machines.bagasse_conveyor.layout.chute import (
    BESIDE_RAIL,
    PAST_PULLEY,
    WALL,
    add_chute,
    add_head_guards,
)
from machinewright.machines.bagasse_conveyor.layout.sections import Kit, Section
from machinewright.machines.bagasse_conveyor.sizing import PAD
from machinewright.machines.bagasse_conveyor.sizing.drive import BACKSTOP_ARM, BACKSTOP_BOLT
from machinewright.machines.bagasse_conveyor.sizing.skeleton import OUTBOARD
from machinewright.mechanisms.conveying.conveyor_pulley import add_drum
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import bolt_down, bolt_through
from machinewright.mechanisms.train.hung_drive import add_hung_drive
from machinewright.model.advice import SettingUp
from machinewright.model.assembly import Assembly
from machinewright.model.motion import Axis
from machinewright.model.side_view import facing_left
from machinewright.modelling import (
    Colour,
    Hole,
    Outline,
    Panel,
    Placement,
    Shaft,
    Sheet,
    Sleeve,
    X,
    Y,
    Z,
)
from machinewright.parts.conveying.backstop import backstop
from machinewright.parts.shafts.bearing_units import pillow_bearing
from machinewright.parts.structure.sheet_shapes import tube
from machinewright.point import Point

_LINK = Gauge(10.0)


def add_head_section(kit: Kit, model: Assembly, tail: Placement) -> Axis:
    """`tail` is where the section lies in the `model`. Returns the head pulley's axis."""
    at, head = kit.conveyor.stations, kit.conveyor.head
    ends = at.head_start, at.length + kit.belting.radius + kit.belting.thickness + PAST_PULLEY
    names, trestle = ("Head section", "Head frame"), at.head_trestle
    ties = at.head_start + 60, trestle
    section = kit.section("HD", names, *ends, ties=ties, trestle=trestle, spliced=(True, False))
    carrying = [at.head_start + 240] * (at.last_idler - at.head_start > 600)
    # The last module leaves the return strand without an idler for nearly two spacings.
    kit.add_idlers(section, carrying, [at.head_start + 80], guarded=[at.last_idler])

    whole, axis = section.whole, facing_left(at.length, 0)
    shaft = add_drum(whole, "HD-12", "Head pulley", head.drum, axis, LAGGING_MM)
    x, y = head.block.length_mm / 2 + 12, head.block.width_mm / 2
    pad = Sheet("HD-101", "Bearing pad", MILD_STEEL, PAD.mm, Panel(Outline.box(-x, -y, x, y)))
    for rail, side in zip(section.rails, (axis, axis.flipped()), strict=True):
        block = whole.add(pillow_bearing(head.block), side.shifted(z=kit.stringers.side))
        seat = Placement.at((at.length, rail.middle(Y).y, rail.top.z))
        pads = [whole.add(pad, seat.shifted(z=i * PAD.mm)) for i in range(kit.conveyor.pads)]
        bolt_down(whole, head.block.bolt, block, [*pads, rail])
    _add_backstop(kit, section)
    add_head_guards(kit, section, add_chute(kit, section))
    model.children.append((whole, tail))
    return _add_drive(kit, section, shaft, model, tail)


def _add_drive(kit: Kit, section: Section, shaft: Shaft, model: Assembly, tail: Placement) -> Axis:
    """It hangs from the head shaft and one link, so only its own coupling needs lining up."""
    drive, at, rail = kit.conveyor.drive, kit.conveyor.stations, section.rails[0]
    group, level = section.whole.group("DR-100", "Drive"), kit.stringers.middle
    face = -kit.stringers.side - OUTBOARD
    output = Placement.at((at.length, face - drive.base_width / 2, 0))
    seat, x = (shaft, kit.conveyor.head.drum.end_keys["drive"], output), at.torque_link
    hung = add_hung_drive(model, group, drive.stage, seat, at.length - x, level - 30, tail)
    strap = Panel(Hole(x, hung.link_height, 56, (0, level - hung.link_height)).outline)
    plate = Sheet("DR-105", "Torque link", MILD_STEEL, _LINK.mm, strap)
    link = group.add(plate, facing_left(0, face + _LINK.mm))
    spacer = Sleeve("HD-112", "Link post", MILD_STEEL, 45, 17, rail.left.y - link.right.y)
    post = section.frame.add(spacer, Placement.at((x, link.right.y, level), Y))
    bolt_through(group, "M16", (x, face, level), Y, [link, post, rail])
    bolt_through(group, "M16", (x, face, hung.link_height), -Y, [link, hung.deck])
    _guard_shaft(kit, group, output)
    return hung.axis


def _guard_shaft(kit: Kit, drive: Assembly, output: Placement) -> None:
    """A tube from the reducer's plate, round its screws, to within 3 mm of the head guard."""
    unit = kit.conveyor.drive.reduction.unit
    plate = output.origin[1] + unit.body_width_mm / 2 + WEB.mm
    length, bore = -kit.stringers.side - BESIDE_RAIL - WALL.mm - 3 - plate, unit.bolt_circle_mm + 34
    sleeve = Sheet(
        "DR-107", "Shaft guard", MILD_STEEL, WALL.mm, tube(length, bore), colour=Colour.GUARD
    )
    sleeve.note = "Tack it to the reducer plate"
    seam = output.origin[0], plate, -bore / 2 - WALL.mm
    drive.add(sleeve, Placement.at(seam, Z, -X))


def _add_backstop(kit: Kit, section: Section) -> None:
    head, rail, centre = kit.conveyor.head, section.rails[1], kit.conveyor.stations.length
    if (seat := head.backstop) is None:
        return
    pin = Point(
        BACKSTOP_ARM, kit.stringers.middle
    )  # seen from the right, so x runs toward the tail
    part = backstop("HD-102", seat, head.drum.end_keys["backstop"], pin)
    held = section.whole.add(part, facing_left(centre, seat.start).flipped())
    spacer = Sleeve("HD-103", "Backstop post", MILD_STEEL, 50, 22, seat.start - rail.right.y)
    post = section.frame.add(spacer, facing_left(Point(centre - pin.x, pin.y), seat.start))
    bolt_through(section.whole, BACKSTOP_BOLT, post.place.origin, Y, [held, post, rail])
    section.whole.notes.append(
        SettingUp("Check that the backstop runs free forward before the motor is first started.")
    )
