"""What surrounds the knife: the back wall with its chute, the thickness plate and the guard.

The guard slides down guides on the wall, and the wall is held to the frame by hand nuts.
"""

import math

from machinewright.catalog.stock import THREADS
from machinewright.elements.cutting.knife_spindle import hub_diameter
from machinewright.machines.tempeh_slicer.layout.frame import Frame
from machinewright.machines.tempeh_slicer.sizing import Slicer, proportions
from machinewright.machines.tempeh_slicer.sizing.proportions import (
    FOOD_STEEL,
    RUNNING_CLEARANCE,
    THICK_SHEET,
    THIN_SHEET,
    wall_face,
)
from machinewright.machines.tempeh_slicer.sizing.skeleton import Skeleton
from machinewright.mechanisms.power.interlocks import add_guard_lock
from machinewright.mechanisms.structure.handle import Handle
from machinewright.mechanisms.structure.joints import pierce
from machinewright.mechanisms.structure.studs import add_hand_stud, add_setting_stud
from machinewright.model.advice import OnFitting, SettingUp, Upkeep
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
    bulge,
)
from machinewright.parts.power.interlocks import LOCK_DEPTH
from machinewright.parts.structure.casings import Box, hood_with_feet, wall_with_chute

_CHUTE_SLOPE, _PLAY = 65.0, 1.0
_FOOT, _FOOT_LAP, _STUD_END = 14.0, 8.0, 22.0  # of the guard, in its guides; from a guide's end
_AROUND_LANES, _BELOW_THROAT = 4.5, 5.0
_PLATE_MARGIN, _STUD_INSET, _STUD = 8.0, 13.0, THREADS["M8"]


def add_housing(machine: Slicer, into: Assembly, frame: Frame, handle: Handle) -> Assembly:
    """Returns the guard."""
    group, at, beam = into.group("HS-100", "Knife housing"), machine.at, frame.beams[0]
    body = group.group("HS-120", "Back wall", welded=True)
    reach = wall_face() - proportions.SHIELD_FACE - at.guarding.throat
    knee = at.throat + reach * math.tan(math.radians(_CHUTE_SLOPE))
    outline = beam.front.x, knee, beam.rear.x, at.roof
    chute = at.walls[0] + _PLAY, at.walls[1] - _PLAY
    panel = wall_with_chute(outline, chute, reach, _CHUTE_SLOPE, THICK_SHEET.mm)
    sheet = Sheet("HS-101", "Back wall and chute", FOOD_STEEL, THICK_SHEET.mm, panel)
    wall = body.add(sheet, Placement.at(beam.left.y * Y, -Y))
    pierce(wall, at.axis * Z, Y, hub_diameter(at.block) + 2 * RUNNING_CLEARANCE + 1)
    _add_guides(at, body, group, wall, frame, math.floor(at.roof - knee - THICK_SHEET.mm))
    _add_thickness_plate(machine, group, wall)
    return _add_guard(machine, into, frame.guard_posts[1], handle)


def _add_guides(
    at: Skeleton, body: Assembly, group: Assembly, wall: Instance, frame: Frame, length: float
) -> None:
    """Down each edge of the wall: a spacer beside the guard's foot, and a strip that laps it."""

    def bar(number: str, name: str, width: float) -> Sheet:
        panel = Panel(Outline.box(0, -length / 2, width, length / 2))
        return Sheet(number, name, FOOD_STEEL, proportions.MIDDLE_SHEET.mm, panel)

    to_foot = wall.rear.x - at.walls[1] - _FOOT
    spacer = bar("HS-121", "Guide spacer", to_foot - _PLAY)
    strip = bar("HS-122", "Guide strip", to_foot + _FOOT_LAP)
    middle, levels = at.roof - length / 2, (at.roof - length + _STUD_END, at.roof - _STUD_END)
    for side, (edge, turn) in enumerate(((wall.front, 0), (wall.rear, 180))):
        seat = Placement.at((edge.x, wall_face(), middle), -Y).turned(turn)
        guide = body.add(spacer, seat), body.add(strip, seat.shifted(z=spacer.thickness))
        for z, posts in zip(levels, (frame.knife_posts, frame.guard_posts), strict=True):
            layers = [posts[side], wall, *guide]
            add_hand_stud(frame.group, group, (at.posts[side], wall_face(), z), -Y, layers)
    body.notes.append("Weld the guides along their outer edges only.")
    group.notes.append(
        Upkeep("With the knife off, draw the wall off its studs and tip it over the hub.")
    )


def notch(at: Skeleton) -> Box:
    """In the guard's front. The lanes sweep its top; it is open below, to lift off them."""
    start, end = at.home[0] - _AROUND_LANES, at.home[1] + at.stroke + _AROUND_LANES
    return start, at.throat - _BELOW_THROAT, end, at.axis + at.lanes.height / 2 + _AROUND_LANES


def _add_guard(machine: Slicer, into: Assembly, post: Instance, handle: Handle) -> Assembly:
    group, at = into.group("KG-100", "Knife guard", guard=True), machine.at
    body, (start, bottom, end, top) = group.group("KG-110", "Guard body", welded=True), notch(at)
    inside = at.walls[0], bottom, at.walls[1], at.roof
    depth = wall_face() - proportions.GUARD_INSIDE
    panel = hood_with_feet(inside, depth, _FOOT, THICK_SHEET.mm, THIN_SHEET.mm)
    sheet = Sheet(
        "KG-101",
        "Knife guard",
        FOOD_STEEL,
        THIN_SHEET.mm,
        panel,
        note=OnFitting("Weld the corners"),
    )
    sheet.windows.append(Outline.box(start, bottom - _BELOW_THROAT, end, top, 3))
    hood = body.add(sheet, Placement.at(proportions.GUARD_INSIDE * Y, -Y))
    handle.add(body, group, Placement.at((hood.middle(X).x, hood.middle(Y).y, hood.top.z)))

    plan = Outline.box(at.walls[1] - 40, 0, post.rear.x + LOCK_DEPTH + 3, post.right.y + 6, 5)
    sheet = Sheet("KG-111", "Lock arm", FOOD_STEEL, THICK_SHEET.mm, Panel(plan))
    arm = body.add(sheet, Placement.at(hood.top.z * Z))
    add_guard_lock(into, group, "SW-11", post, arm, machine.lock_delay)
    return group


def _add_thickness_plate(machine: Slicer, into: Assembly, wall: Instance) -> None:
    """It lies one slice behind the knife's face. Its lower studs pass under the beam."""
    at, slice_ = machine.at, machine.inputs.slice_thickness.m_as("mm")
    reach, arc = at.lanes.height / 2 + _PLATE_MARGIN, at.radius + RUNNING_CLEARANCE + 0.5
    studs = math.ceil(max(at.lanes.height / 2, at.axis - at.beam_underside + _STUD.washer_mm))
    left, horn, half = (
        at.home[0] - _PLATE_MARGIN,
        -math.sqrt(arc**2 - reach**2),
        studs + _STUD_INSET,
    )
    hollow = bulge(-2 * math.degrees(math.asin(reach / arc)))
    corners = [(left, -half), (horn, -half), (horn, -reach, hollow), (horn, reach), (horn, half)]
    panel = Panel(Outline.of([*corners, (left, half)]))
    group = into.group("HS-110", "Thickness plate", welded=True)
    back = Placement.at((0, slice_ + THICK_SHEET.mm, at.axis), -Y)
    group.add(Sheet("HS-111", "Thickness plate", FOOD_STEEL, THICK_SHEET.mm, panel), back)
    for x in (left + _STUD_INSET, -arc - _STUD_INSET):
        for z in (-studs, studs):
            add_setting_stud(group, into, _STUD, back.shifted(x, z).flipped(), wall, 5 + slice_)
    group.notes.append(
        "Stand the studs in the back wall while welding their heads. Keep the face flat."
    )
    setting = (
        "Lay a straight edge on the knife. Set the plate {slice:g} mm behind it at all four "
        "studs; one flat of a nut is {step:.1f} mm."
    )
    into.notes.append(SettingUp(setting, slice=slice_, step=_STUD.pitch_mm / 6))
