"""The welded frame: two runners, four posts under the bearing beams, and the table's stand."""

from dataclasses import dataclass

from machinewright.elements.travel.rod_slide import SADDLE_HEIGHT, TO_BOLTS, rod_span
from machinewright.machines.tempeh_slicer.sizing import Slicer, proportions
from machinewright.machines.tempeh_slicer.sizing.proportions import (
    BEAM,
    FOOD_STEEL,
    THICK_SHEET,
    THIN_SHEET,
    TUBE,
)
from machinewright.mechanisms.power.motor_plate import add_motor_plate
from machinewright.mechanisms.shafts.cover_floor import add_cover_floor
from machinewright.mechanisms.structure.frames import add_shifted, fit_member
from machinewright.mechanisms.structure.guard import Sheeting
from machinewright.mechanisms.structure.joints import pierce
from machinewright.model.advice import OnFitting
from machinewright.model.faces import GROUND, Face, at_x, at_y, at_z, crossing
from machinewright.modelling import Assembly, Instance, X, Y, Z

SHEETING = Sheeting(
    FOOD_STEEL, THIN_SHEET, THIN_SHEET, OnFitting("Weld the corners"), weldable=True
)
_BEYOND_SLOTS, _OVER_LANES = 30.0, 32.0  # the fence's post, and its top
_BENCH_HOLE, _BENCH_HOLE_INSET = 9.0, 62.5


@dataclass(frozen=True)
class Frame:
    """Pairs run toward +x, or toward +y where they lie across it."""

    group: Assembly
    knife_posts: list[Instance]
    guard_posts: list[Instance]
    beams: list[Instance]
    bearers: list[Instance]
    rails: list[Instance]
    plain_post: Instance
    motor_post: Instance
    fence_post: Instance
    starter_leg: Instance
    motor_plate: Instance


def add_frame(machine: Slicer, into: Assembly) -> Frame:
    group, at = into.group("FR-100", "Frame", welded=True), machine.at

    def tube(number: str, name: str, ends: tuple[Face, Face], *sides: Face) -> Instance:
        return fit_member(group, number, name, TUBE, between=ends, against=(sides[0], sides[1]))

    def pair(first: Instance, second: Face) -> list[Instance]:
        """With a copy that is centred on `second`."""
        shift = (second.offset - first.middle(second.normal).offset) * second.normal
        return [first, *add_shifted(group, first, [shift])]

    home, far = map(at_x, at.posts)
    wall, back = Face(Y, proportions.WALL_BACK), Face(Y, at.frame_back).flush
    near = Face(Y, at.lanes.end).beyond(-proportions.FENCE_GAP - THICK_SHEET.mm)
    first, second = runners = pair(tube("FR-101", "Runner", (near, back), home, GROUND), far)
    for runner in runners:
        for end in (runner.left, runner.right):
            hole = crossing(runner.middle(X), end.beyond(-_BENCH_HOLE_INSET), GROUND)
            pierce(runner, hole, Z, _BENCH_HOLE)

    height, outside = (first.top, at_z(at.beam_underside)), (first.front, second.rear)
    knife_posts = pair(tube("FR-103", "Knife post", height, home, wall), far)
    plain_post = tube("FR-105", "Plain post", height, home, back)
    motor_post = tube("FR-106", "Motor post", height, far, back)
    pair(
        tube("FR-102", "Cross tie", (first.rear, second.front), wall, GROUND), motor_post.middle(Y)
    )
    beams = [
        fit_member(group, number, name, BEAM, between=outside, against=(side, motor_post.top))
        for number, name, side in (("FR-107", "Knife beam", wall), ("FR-108", "Pulley beam", back))
    ]
    guard_posts = pair(tube("FR-104", "Guard post", (beams[0].top, at_z(at.roof)), home, wall), far)

    table = Face(-Z, -at.lanes_underside).beyond(THICK_SHEET.mm + SADDLE_HEIGHT + THIN_SHEET.mm)
    inner = at_y(proportions.TABLE_EDGE - TUBE.width_mm / 2)
    bearers = pair(tube("FR-110", "Table bearer", outside, near, table), inner)
    under = first.top, bearers[0].underside
    _, inner_leg = pair(tube("FR-109", "Table leg", under, home, near), inner)
    pair(inner_leg, far)
    starter_leg = tube("FR-114", "Starter leg", under, far, near)
    rail = tube("FR-111", "Table rail", (bearers[0].right, bearers[1].left), home, table)
    rails = pair(rail, home.beyond(rod_span(at.stroke) + 2 * TO_BOLTS))
    rise = bearers[0].underside, at_z(at.axis + at.lanes.height / 2 + _OVER_LANES)
    spine = at_x(sum(at.home) / 2 + at.stroke + _BEYOND_SLOTS)
    fence_post = tube("FR-115", "Fence post", rise, spine, bearers[0].left)

    add_cover_floor(group, "FR-113", at.block, beams, (SHEETING.material, SHEETING.back.mm))
    posts = knife_posts[1], motor_post
    plate = add_motor_plate(group, "FR-112", machine.drive.motor, posts, proportions.MOTOR_PLATE.mm)
    group.notes += [
        "Weld the beams level with each other, and flush with the posts' outer faces.",
        "Close the open tube ends, then paint.",
    ]
    single = plain_post, motor_post, fence_post, starter_leg, plate
    return Frame(group, knife_posts, guard_posts, beams, bearers, rails, *single)
