"""The pusher, whose springs feed the loaves, and the fence that closes the lanes away from home."""

from functools import partial

from machinewright.elements.shafts.shaft_shape import CrossHole, ShaftShape, Step
from machinewright.machines.tempeh_slicer.layout.carriage import CAP_LAP, Carriage
from machinewright.machines.tempeh_slicer.layout.frame import Frame
from machinewright.machines.tempeh_slicer.sizing import proportions
from machinewright.machines.tempeh_slicer.sizing.proportions import (
    FOOD_STEEL,
    MIDDLE_SHEET,
    RAM_COLLAR,
    RAM_LENGTH,
)
from machinewright.machines.tempeh_slicer.sizing.skeleton import Skeleton
from machinewright.mechanisms.structure.joints import pierce
from machinewright.model.advice import Working
from machinewright.model.placeholder import Placeholder
from machinewright.model.solids import cylinder
from machinewright.modelling import (
    Assembly,
    Colour,
    Instance,
    Outline,
    Panel,
    Placement,
    Shaft,
    Sheet,
    Sleeve,
    X,
    Y,
    Z,
    bolt_through,
)
from machinewright.parts.structure.sheet_shapes import channel
from machinewright.parts.transmission.coil_spring import compression_spring
from machinewright.sizing import MATERIALS
from machinewright.text import verbatim

_ROD, _SOCKET, _RAM_PLAY, _ROD_PLAY, _COLLAR_LENGTH = 8.0, 15.0, 2.0, 0.5, 20.0
_RAM_PIN, _RAM_PIN_LENGTH = CrossHole("pin", 8.0, 3.0), 30.0
_PIN, _PIN_FROM_WALL, _PIN_TAIL = 5.0, 9.5, 6.0
_FENCE_LAP, _BOLT_INSET = 30.0, 12.0


def _levels(at: Skeleton) -> list[float]:
    """The height of each lane's middle."""
    lowest = at.axis - (at.lanes.height - at.lanes.side) / 2
    return [lowest + i * at.lanes.pitch for i in range(at.lanes.count)]


def add_pusher(at: Skeleton, into: Assembly, carriage: Carriage) -> Assembly:
    """Shown with the lanes empty, where the rods' collars keep the rams off the knife."""
    group, lid = into.group("PU-100", "Pusher"), carriage.lid
    body = group.group("PU-110", "Pusher body", welded=True)
    height = lid.top.z - carriage.lanes[0].underside.z + 4 * MIDDLE_SHEET.mm
    panel = channel(lid.rear.x - lid.front.x, height, CAP_LAP + MIDDLE_SHEET.mm, MIDDLE_SHEET.mm)
    place = Placement.at((lid.rear.x, lid.left.beyond(MIDDLE_SHEET.mm).y, at.axis), Y)
    cap = body.add(Sheet("PU-112", "Pusher cap", FOOD_STEEL, MIDDLE_SHEET.mm, panel), place)

    bore = _ROD + _ROD_PLAY
    guide = Sleeve("PU-113", "Rod guide", FOOD_STEEL, RAM_COLLAR, bore, proportions.RAM_GUIDE)
    spring, ram = compression_spring("PU-101", at.lanes.spring), _ram(at, group)
    for level in _levels(at):
        seat = Placement.at((lid.middle(X).x, lid.left.y, level), Y)
        pierce(cap, seat.origin, Y, bore)
        body.add(guide, seat)
        group.add(spring, seat)
        group.include(ram, seat)
    _add_pin(at, group, carriage, cap)
    body.notes.append("Weld each guide square to the cap, on a rod.")
    group.notes += [
        "Pass each rod through the cap and its spring, then pin its ram on.",
        Working(
            "To load: pull the carriage home, hold the cap, lift the pin and draw the pusher out. "
            "The next loaf pushes the last one's heel on."
        ),
    ]
    return group


def _ram(at: Skeleton, within: Assembly) -> Assembly:
    """Along z, from the inside of the cap. It is round, so it enters however it is turned."""
    group = Assembly("PU-120", "Ram and rod", bolt_grade=within.bolt_grade)
    back, tail = proportions.RAM_STOP - RAM_LENGTH - at.lanes.end, MIDDLE_SHEET.mm + _COLLAR_LENGTH
    hole = CrossHole("pin", tail + back + _RAM_PIN.station, _RAM_PIN.diameter)
    shape = ShaftShape((Step("rod", tail + back + _SOCKET, _ROD),), cross_holes=(hole,))
    rod = group.group("PU-130", "Collared rod", welded=True)
    start = Placement().shifted(z=-tail)
    rod.add(Shaft("PU-131", "Ram rod", FOOD_STEEL, shape), start)
    rod.add(Sleeve("PU-132", "Rod collar", FOOD_STEEL, RAM_COLLAR, _ROD, _COLLAR_LENGTH), start)
    sizes = at.lanes.side - _RAM_PLAY, _ROD, RAM_LENGTH
    ram = Sleeve("PU-111", "Ram", MATERIALS["UHMWPE"], *sizes, depth=_SOCKET, cross_hole=_RAM_PIN)
    ram.colour = Colour.PLASTIC
    group.add(ram, Placement().shifted(z=back))
    bar = partial(cylinder, _RAM_PIN.diameter, (0, -_RAM_PIN_LENGTH / 2, 0), _RAM_PIN_LENGTH, Y)
    order = verbatim(f"ISO 8752 {_RAM_PIN.diameter:g}x{_RAM_PIN_LENGTH:g} A2")
    pin = Placeholder("PU-121", "Spring pin", order, 0.002, bar)
    group.add(pin, Placement().shifted(z=back + _RAM_PIN.station))
    return group


def _add_pin(at: Skeleton, into: Assembly, carriage: Carriage, cap: Instance) -> None:
    """It drops through the cap's flanges and every floor, beside the springs."""
    x, y = cap.middle(X).x - at.lanes.side / 2 + _PIN_FROM_WALL, at.lanes.end + CAP_LAP / 2
    for sheet in (*carriage.lanes, carriage.lid):
        pierce(sheet, (x, y, sheet.underside.z), Z, _PIN + 1)
    for flange in (cap.top, cap.underside):
        pierce(cap, (x, y, flange.z), Z, _PIN + 0.5)
    length = cap.top.z - cap.underside.z + _COLLAR_LENGTH + _PIN_TAIL
    group, head = into.group("PU-140", "Cap pin", welded=True), cap.top.beyond(_COLLAR_LENGTH)
    place = Placement.at((x, y, head.z), -Z)
    group.add(Shaft("PU-141", "Pin", FOOD_STEEL, ShaftShape((Step("pin", length, _PIN),))), place)
    group.add(Sleeve("PU-142", "Pin head", FOOD_STEEL, 16, _PIN, _COLLAR_LENGTH), place)


def add_fence(at: Skeleton, into: Assembly, frame: Frame) -> None:
    """A comb behind the lanes. It leaves them open at home only, and the rods pass in its slots."""
    group, post = into.group("FE-100", "Fence", guard=True), frame.fence_post
    port, half = at.home[1] + proportions.port_margin(), proportions.FENCE_SLOT / 2
    root, spine = sum(at.home) / 2 + at.stroke + half + 2, at.home[1] + at.stroke + _FENCE_LAP
    bottom, top, end = at.lanes_underside - _FENCE_LAP, post.top.z, max(spine, post.rear.x)
    corners = [(port, bottom), (end, bottom), (end, top), (port, top)]
    for z in reversed(_levels(at)):
        corners += [(port, z + half), (root, z + half), (root, z - half), (port, z - half)]
    sheet = Sheet(
        "FE-101", "Fence", FOOD_STEEL, proportions.THICK_SHEET.mm, Panel(Outline.of(corners))
    )
    sheet.note = "Round off the teeth"
    fence = group.add(sheet, Placement.at(post.right.beyond(sheet.thickness).y * Y, -Y))
    # The heads lie above and below the cap, which passes close behind the fence.
    for z in (bottom + _BOLT_INSET, top - _BOLT_INSET):
        bolt_through(group, "M6", (post.middle(X).x, post.right.y, z), -Y, [fence, post])
