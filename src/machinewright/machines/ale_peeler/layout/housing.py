"""The housing: one welded box, open at the top, from the hopper's mouth to the three outlets."""

import math
from dataclasses import dataclass
from functools import partial

from machinewright.catalog.safe_distances import Aperture
from machinewright.elements.structure.openings import widest_opening
from machinewright.machines.ale_peeler.layout.frame import Frame
from machinewright.machines.ale_peeler.sizing import Peeler
from machinewright.machines.ale_peeler.sizing.proportions import (
    CONCAVE_SHEET,
    HOUSING_SHEET,
    JET_HEADROOM,
    LEDGE,
    LINTEL,
    SILL,
    SMALL_POST,
    STEEL,
    THROAT,
)
from machinewright.mechanisms.conveying.chutes import (
    SHEET,
    SPOUT_WIDTH,
    add_feed_bin,
    add_grid,
    add_spout,
)
from machinewright.mechanisms.conveying.ducts import add_ends, add_folded, cut_window
from machinewright.mechanisms.structure.frames import add_opposite, fit_member
from machinewright.model.faces import Face, at_x, at_z, crossing
from machinewright.modelling import (
    Assembly,
    Instance,
    Outline,
    Panel,
    Placement,
    Sheet,
    X,
    Y,
    Z,
    bolt_through,
)
from machinewright.point import Point
from machinewright.units import mm

NOZZLE = -THROAT / 2 - 4
FLANGE = 30.0  # turned in, under the cover
_SHAFT_GAP = 3.5
_OVER_SILL, _BESIDE_WINDOW = 8.0, 10.0
_CHUTE_DROP, _HUSK_DROP, _HUSK_BEYOND_WALL = 70.0, 58.0, 70.0
_LARGEST_HOLE, _SPARE_SPOUT = 36.0, 10.0


@dataclass(frozen=True)
class Housing:
    """`cheeks` and `struts` are left, then right; `walls` and `ledges` front, then rear. `spout` is
    the y of the tailings' outlet, and `notch` the radius at which the cheeks clear the shaft."""

    group: Assembly
    cheeks: list[Instance]
    walls: list[Instance]
    ledges: list[Instance]
    struts: list[Instance]
    spout: float
    notch: float


def add_housing(machine: Peeler, into: Assembly, frame: Frame) -> Housing:
    group, rotor, axis = (
        into.group("HS-100", "Housing", welded=True),
        machine.rotor,
        machine.drive.rotor.centre,
    )
    notch = machine.drive.rotor.shaft.shape.thickest / 2 + _SHAFT_GAP
    cheek = Sheet("HS-101", "Cheek", STEEL, HOUSING_SHEET.mm, Panel(_cheek(machine, frame, notch)))
    cheeks, walls = add_ends(group, cheek, rotor.length), _add_walls(machine, group)
    inside, seat = (
        (cheeks[0].right, cheeks[1].left),
        at_z(axis.y - CONCAVE_SHEET.mm - LEDGE.height_mm / 2),
    )
    wall = Face(X, -rotor.wall)
    front = fit_member(
        group, "HS-107", "Concave ledge", LEDGE, between=inside, against=(wall, seat), up=-Z
    )
    ledges = [front, group.add(front.part, Placement().turned(180) @ front.place)]
    _add_outlets(machine, group)

    hopper, half = machine.hopper, rotor.length / 2 - _BESIDE_WINDOW
    add_feed_bin(
        group.group("HP-100", "Hopper", welded=True), "HP-10", hopper, axis, 2 * cheeks[1].right.y
    )
    sill, lintel = axis + hopper.sill, axis.y + rotor.wall - LINTEL
    cut_window(walls[0], (sill.shifted(y=_OVER_SILL), Point(sill.x, lintel)), (-half, half))

    spout = cheeks[1].right.y - SHEET.mm - SPOUT_WIDTH / 2
    sill, head = Point(-sill.x, axis.y + SILL), Point(-sill.x, lintel)
    add_spout(
        group.group("TL-100", "Tailings spout", welded=True),
        "TL-10",
        (sill, head),
        axis,
        rotor.concave + CONCAVE_SHEET.mm + _SPARE_SPOUT,
        spout,
    )
    half = SPOUT_WIDTH / 2 - _BESIDE_WINDOW
    cut_window(walls[1], (sill.shifted(y=_OVER_SILL), head), (spout - half, spout + half))

    _bolt_to_frame(machine, into, group, cheeks, frame)
    group.notes.append("Weld from outside where you can, and leave no ledge inside the funnel.")
    group.notes.append(
        "Leave a slit of 3 mm for each gate, between its wall and the roof outside it."
    )
    return Housing(
        group, cheeks, walls, ledges, _add_struts(machine, group, cheeks[0], frame), spout, notch
    )


def _throat(machine: Peeler) -> Point:
    """Its rear edge."""
    return Point(THROAT / 2, machine.blower.floor + machine.blower.jet_height + JET_HEADROOM)


def _cheek(machine: Peeler, frame: Frame, notch: float) -> Outline:
    """It is the blower's side too. The rotor's shaft drops into a slot from above."""
    blower, fan, axis = machine.blower, machine.drive.fan.centre, machine.drive.rotor.centre
    wall, scroll, floor = machine.rotor.wall + HOUSING_SHEET.mm, blower.radii[0], blower.floor
    front, end, top = (
        fan.x - blower.reach,
        machine.rotor.wall + _HUSK_BEYOND_WALL + 10,
        axis.y + wall,
    )
    sole, shoulder, crown = floor - _CHUTE_DROP - 8, fan.y + 0.45 * scroll, fan.y + scroll + 8
    under = [
        (front, frame.rails[0].underside.z),
        (fan.x - 0.4 * scroll, floor - 8),
        (NOZZLE - 40, floor - 8),
    ]
    outlets = [
        (NOZZLE - 10, sole),
        (end, sole),
        (end, floor + blower.jet_height + 10),
        (wall, floor + blower.jet_height + 70),
    ]
    slot = [
        (wall, top),
        (notch, top),
        (notch, axis.y, -1),
        (-notch, axis.y),
        (-notch, top),
        (-wall, top),
    ]
    over = [
        (-wall, min(shoulder, axis.y - 40)),
        (fan.x + scroll + 8, shoulder),
        (fan.x + 0.45 * scroll, crown),
        (fan.x - 0.5 * scroll, crown),
        (front, shoulder + 20),
    ]
    return Outline.of([*under, *outlets, *slot, *over])


def _add_walls(machine: Peeler, group: Assembly) -> list[Instance]:
    rotor, throat = machine.rotor, _throat(machine)
    top = machine.drive.rotor.centre + Point(rotor.wall, rotor.wall)
    rear = [top.shifted(x=-FLANGE), top, Point(top.x, throat.y + top.x - throat.x), throat]
    across = partial(add_folded, group, width=rotor.length, sheet=HOUSING_SHEET.mm)
    front = [Point(-x, z) for x, z in rear[::-1]]
    return [across("HS-102", "Front wall", front), across("HS-106", "Rear wall", rear)]


def _add_outlets(machine: Peeler, group: Assembly) -> None:
    """A grid across each keeps hands from the concave's slots, and from the fan."""
    rotor, floor = machine.rotor, machine.blower.floor
    across = partial(add_folded, group, width=rotor.length, sheet=SHEET.mm)
    apex, lip = (
        Point(machine.divider, floor),
        Point(rotor.wall + _HUSK_BEYOND_WALL, floor - _HUSK_DROP),
    )
    mouth = Point(NOZZLE - SHEET.mm, floor - _CHUTE_DROP), apex.shifted(y=-_CHUTE_DROP)
    eave = Point(lip.x, floor + machine.blower.jet_height)
    across("HS-103", "Husk floor", [mouth[1], apex, lip.shifted(x=-SHEET.mm)])
    across("HS-104", "Seed chute", [Point(mouth[0].x, floor - SHEET.mm), mouth[0]])
    across("HS-105", "Husk roof", [Point(-NOZZLE, eave.y), eave])

    room = (eave - machine.drive.rotor.centre).length - rotor.diameter / 2
    hole = min(widest_opening(room * mm, Aperture.SQUARE).m_as(mm), _LARGEST_HOLE)
    add_grid(group, "HS-108", "Seed grid", (mouth[1], mouth[0]), rotor.length, hole)
    add_grid(
        group, "HS-109", "Husk grid", (eave.shifted(y=4), lip.shifted(y=-4)), rotor.length, hole
    )


def _add_struts(machine: Peeler, group: Assembly, cheek: Instance, frame: Frame) -> list[Instance]:
    """They stand on the rails, and hold up the hopper."""
    hopper, front = machine.hopper, cheek.front.flush
    slope = hopper.lip - hopper.sill
    floor = machine.drive.rotor.centre + hopper.sill + slope * ((front.x - hopper.sill.x) / slope.x)
    height = frame.rails[0].top, at_z(math.ceil(floor.y) + 50)
    left = fit_member(
        group, "HS-110", "Hopper strut", SMALL_POST, between=height, against=(front, cheek.left)
    )
    return add_opposite(group, left)


def _bolt_to_frame(
    machine: Peeler, into: Assembly, group: Assembly, cheeks: list[Instance], frame: Frame
) -> None:
    """At each post, just under the funnel, and at each rail, ahead of the scroll."""
    throat = _throat(machine)
    level = at_z(round(throat.y + machine.rotor.post - throat.x - 40))
    for side, (cheek, rail) in enumerate(zip(cheeks, frame.rails, strict=True)):
        seats = [
            (post, post.middle(X), level) for post in frame.body_posts[2 * side : 2 * side + 2]
        ]
        for member, x, z in (*seats, (rail, at_x(cheek.front.x + 14), rail.middle(Z))):
            point = crossing(x, member.middle(Y), z)
            bolt_through(into, "M8", point, -point * Y, [member, cheek], nut_welded_in=group)
