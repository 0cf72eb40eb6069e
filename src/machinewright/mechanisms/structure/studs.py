"""Bolts that are welded by their heads, and what is undone by hand."""

from collections.abc import Sequence

from machinewright.catalog.series import BOLT_LENGTHS, next_size
from machinewright.catalog.stock import THREADS, Thread
from machinewright.mechanisms.structure.joints import pierce
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.placement import Placement, Vector, Z
from machinewright.parts.structure import fasteners
from machinewright.parts.structure.hand_fasteners import hand_nut, hand_screw


def add_setting_stud(
    welded_to: Assembly,
    into: Assembly,
    thread: Thread,
    seat: Placement,
    wall: Instance,
    spare: float,
) -> None:
    """A bolt, welded by its head on `seat`, with a nut each side of the wall and `spare` beyond."""
    near, far = pierce(wall, seat.origin, seat.direction(Z), thread.clearance_mm)
    grade, washer = into.bolt_grade, thread.washer_thickness_mm
    length = next_size(BOLT_LENGTHS, far + washer + thread.nut_mm + spare - thread.head_mm)
    welded_to.add(fasteners.bolt(thread, length, grade, False), seat.shifted(z=thread.head_mm))
    for face in (seat.shifted(z=near).flipped(), seat.shifted(z=far)):
        into.add(fasteners.washer(thread, grade), face)
        into.add(fasteners.nut(thread, grade), face.shifted(z=washer))


def _seat_and_grip(
    point: Vector, axis: Vector, layers: Sequence[Instance], hole: float
) -> tuple[Placement, float]:
    """Pierces the layers. Returns where a head lies on the first, and how thick they are in all."""
    spans = sorted(pierce(layer, point, axis, hole) for layer in layers)
    return Placement.at(point, axis).shifted(z=spans[0][0]), spans[-1][1] - spans[0][0]


def add_hand_stud(
    welded_to: Assembly, into: Assembly, point: Vector, axis: Vector, layers: Sequence[Instance]
) -> None:
    """An M6 bolt, welded by its head to the first layer, with a hand nut beyond the last."""
    thread, grade = THREADS["M6"], into.bolt_grade
    head, grip = _seat_and_grip(point, axis, layers, thread.clearance_mm)
    length = next_size(BOLT_LENGTHS, grip + 2 * thread.diameter_mm)
    welded_to.add(fasteners.bolt(thread, length, grade, False), head)
    into.add(hand_nut(thread, grade), head.shifted(z=grip))


def add_hand_screw(
    welded_to: Assembly, into: Assembly, point: Vector, axis: Vector, layers: Sequence[Instance]
) -> None:
    """An M6 hand screw, into a nut that is welded beyond the last layer. It leaves no stud."""
    thread, grade = THREADS["M6"], into.bolt_grade
    head, grip = _seat_and_grip(point, axis, layers, thread.clearance_mm)
    into.add(hand_screw(thread, next_size(BOLT_LENGTHS, grip + thread.nut_mm), 20, grade), head)
    welded_to.add(fasteners.nut(thread, grade), head.shifted(z=grip))
