"""The bin's floor, which a lever by the handle lets fall against a damper.

In the view from behind, a `Point` lies right of the bin's middle, and above the ground.
"""

from machinewright.machines.salt_harvester.layout.frame import Frame
from machinewright.machines.salt_harvester.layout.pegs import add_peg, add_plate, facing_aft
from machinewright.machines.salt_harvester.sizing import Harvester
from machinewright.machines.salt_harvester.sizing.proportions import (
    BRACKET,
    DOOR_CATCH,
    DOOR_CRANK,
    DOOR_GAP,
    DOOR_LENGTH,
    DOOR_LEVER,
    DOOR_SLOPE,
    DOOR_SWING,
    HALF_POST,
    HANDLE_HEIGHT,
    PIPE,
    PLATE,
    POST,
    SHEET,
    door_depth,
)
from machinewright.machines.salt_harvester.sizing.skeleton import Skeleton
from machinewright.machines.salt_harvester.sizing.stance import moment_on_door
from machinewright.mechanisms.structure.frames import MILD_STEEL, add_members
from machinewright.mechanisms.structure.joints import bolt_through, pierce
from machinewright.mechanisms.structure.plates import lightening_holes
from machinewright.model.advice import OnFitting, Working
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.motion import Swing
from machinewright.model.outline import Hole, Outline
from machinewright.model.placement import Placement, X
from machinewright.model.side_view import outline
from machinewright.parts.shafts.turned import Sleeve
from machinewright.parts.structure.member import Member
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.structure.sheet_shapes import tray
from machinewright.parts.transmission.controls import DAMPER_EYE, bought_bush, damper
from machinewright.point import Point
from machinewright.record import Calc

_LEAN = 5.0  # degrees, of the lever to the right when shut
_PEG, _BUFFER, _FINGER = 14.0, 26.0, 90.0
_DAMPER_PIN, _DAMPER_FOOT = 12.0, -400.0  # from the hinge, along the rear cross member
_OPENING_TIME = 1.5  # seconds, under a full bin: the lever's tip then moves at a hand's pace


def add_door(
    machine: Harvester, model: Assembly, whole: Assembly, frame: Frame, walls: Assembly
) -> None:
    skeleton, steel, depth = machine.at, machine.at.tube.screw.material, door_depth()
    door = whole.group("BN-120", "Bin door", welded=True)
    door.welded_in_place = True
    door.notes.append("Pass the pipe through the bin's walls, the door and its lug; then weld.")
    hinge = facing_aft(0, skeleton.centre).shifted(*skeleton.bin.hinge)
    start, lever_x = skeleton.bin.front - 12, skeleton.door_lever
    pipe = Member("BN-121", "Door pipe", steel, PIPE, lever_x + HALF_POST + 5 - start)
    door.add(pipe, hinge.shifted(z=start))

    length, down = skeleton.bin.length - 2 * DOOR_GAP, Point.polar(1, 180 + DOOR_SLOPE)
    corners = [(0, -depth / 2), (length, -depth / 2), (length, DOOR_LENGTH), (0, DOOR_LENGTH)]
    sheet = Sheet("BN-122", "Door tray", steel, SHEET.mm, tray(corners, depth, SHEET.mm))
    axes = (hinge.direction((*way, 0)) for way in (down.normal, down))
    place = Placement.at(hinge.point((0, 0, skeleton.bin.front + DOOR_GAP)), *axes).shifted(
        z=-depth / 2
    )
    flap = door.add(sheet, place)
    for x in (skeleton.bin.front, skeleton.bin.rear):
        pierce(flap, hinge.point((0, 0, x)), X, PIPE.width_mm + 0.2)
    ring = Panel(Outline.circle(PIPE.width_mm + 30))
    doubler = Sheet(
        "BN-115", "Hinge doubler", steel, PLATE.mm, ring, [Hole(0, 0, PIPE.width_mm + 0.8)]
    )
    for x in (skeleton.bin.front - SHEET.mm - PLATE.mm, skeleton.bin.rear + SHEET.mm):
        walls.add(doubler, hinge.shifted(z=x))

    up = Point.polar(1, 90 - _LEAN)
    ends = (hinge.point((*(along * up), lever_x)) for along in (-28, DOOR_LEVER))
    (lever,) = add_members(door, "BN-123", "Door lever", POST, *ends, up=X)
    pierce(lever, hinge.point((0, 0, lever_x)), X, PIPE.width_mm + 0.2)
    peg = DOOR_CATCH * up
    behind = hinge.shifted(*peg.pair, lever_x - HALF_POST).flipped()
    held = add_peg(whole, "BN-101", "Catch peg", behind, _PEG, 22, lever)
    catch = _add_catch(skeleton, whole, frame, skeleton.bin.hinge + peg)
    pin, strut = _add_damper(machine, whole, frame, _add_lug(skeleton, whole, door, frame))
    moving, yielding = [*door.instances, held, pin], [catch.part, strut.part]
    model.swings.append(Swing("Bin door", moving, hinge.origin, X, 0, DOOR_SWING, yielding))
    whole.notes.append(
        Working(
            "To empty the bin, lift the catch by its pivot end: the lever sinks away from you. "
            "Leave the door open to lay a row."
        )
    )


def _add_catch(skeleton: Skeleton, whole: Assembly, frame: Frame, peg: Point) -> Instance:
    """On a tab under the handle's arm. Its tooth drops behind the peg."""
    pivot, notch = Point(skeleton.handle - skeleton.centre, peg.y + _PEG / 2 + 10), _PEG / 2 + 0.3
    reach = peg - pivot
    tooth = [(-notch - 12, -10), (-notch, -10), (-notch, notch), (notch, notch)]
    corners = [Point(14, -14), Point(14, 14), Point(reach.x - 60, 14), Point(reach.x - 60, 4)]
    corners += [*(reach.shifted(*corner) for corner in tooth), Point(-14, -14)]
    place = facing_aft(skeleton.door_lever - HALF_POST - 14, skeleton.centre).shifted(*pivot)
    catch = add_plate(whole, "BN-102", "Door catch", outline(corners), place)
    catch.part.note = OnFitting("Tighten its bolt until it just stays where it is put")
    shape = Outline.box(-16, -16, 16, HANDLE_HEIGHT - HALF_POST - pivot.y)
    tab = add_plate(frame.group, "FR-134", "Catch tab", shape, place.shifted(z=-BRACKET.mm))
    bolt_through(whole, "M8", place.origin, -X, [catch, tab])
    return catch


def _add_lug(skeleton: Skeleton, whole: Assembly, door: Assembly, frame: Frame) -> Instance:
    """It bears the pipe, and carries the buffer that a finger on the open door falls on. It is
    bolted, so that it lifts off with the bin. Returns the finger."""
    bore, hinge, level = (
        PIPE.width_mm,
        skeleton.bin.hinge,
        skeleton.chassis.middle - skeleton.bin.hinge.y,
    )
    stop = Point(_FINGER, 24 + _BUFFER / 2 + 0.3).turned(90 + DOOR_SWING)
    bolts = [Point(y, level) for y in (-75, -25)]
    place = facing_aft(skeleton.rear + HALF_POST, skeleton.centre).shifted(*hinge)
    shape = Outline.round(taken := [Point(), stop, *bolts], 26)
    lug = add_plate(whole, "BN-104", "Door lug", shape, place)
    for hole in lightening_holes(shape.polygon, taken):
        pierce(lug, place.point((*hole.centre, 0)), X, hole.diameter)
    finger = add_plate(
        door,
        "BN-124",
        "Door finger",
        Outline.round([Point(), Point(0, DOOR_CRANK)], 24),
        place.shifted(z=BRACKET.mm + 8),
    )
    pierce(lug, place.origin, X, bore + 0.8)
    pierce(finger, place.origin, X, bore + 0.2)
    for bolt in bolts:
        bolt_through(whole, "M8", place.point((*bolt, 0)), -X, [lug, frame.rear_cross])
    seat = place.shifted(*stop.pair, BRACKET.mm)
    buffer = whole.add(bought_bush("BN-103", "Door buffer", "Rubber", _BUFFER, 20), seat)
    bolt_through(whole, "M8", seat.origin, -X, [buffer, lug])
    return finger


def _add_damper(
    machine: Harvester, whole: Assembly, frame: Frame, finger: Instance
) -> tuple[Instance, Instance]:
    """From the finger's tip to the rear cross member, so that a full bin cannot fling the lever.
    Returns the pin on the finger, and the damper."""
    skeleton, plane = machine.at, finger.place.shifted(z=BRACKET.mm)
    foot = Point(_DAMPER_FOOT, skeleton.chassis.middle - skeleton.bin.hinge.y)
    tips = Point(0, DOOR_CRANK), Point(0, DOOR_CRANK).turned(DOOR_SWING)
    shut, opened = (tip - foot for tip in tips)
    arm = min(abs(tip.along((tip - foot).normal)) for tip in tips)
    force = moment_on_door(Calc(), machine.inputs, skeleton).m_as("N*mm") / arm
    stroke = shut.length - opened.length
    part = damper("BN-105", shut.length, stroke, force, stroke / _OPENING_TIME, _DAMPER_PIN + 0.2)
    strut = whole.add(part, plane.shifted(*foot).turned(shut.angle))

    length, root = DAMPER_EYE + 0.2, plane.shifted(*tips[0])
    pin = add_peg(whole, "BN-106", "Damper pin", root, _DAMPER_PIN, length, finger)
    root, behind = plane.shifted(*foot), finger.rear.x - frame.rear_cross.rear.x
    spacer = Sleeve("BN-107", "Damper spacer", MILD_STEEL, 24, 8.5, round(behind, 2))
    layers = whole.add(pin.part, root), whole.add(spacer, root.shifted(z=-behind)), frame.rear_cross
    bolt_through(whole, "M8", root.origin, -X, layers)
    return pin, strut
