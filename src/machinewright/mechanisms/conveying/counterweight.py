"""A take-up's weight, its rope and its tower, over the ground behind the tail."""

import math

from machinewright.catalog.at_hand import Gauge
from machinewright.elements.conveying.counterweight import TO_ANCHOR, Tower
from machinewright.elements.conveying.stringers import Stringers
from machinewright.elements.conveying.take_up import FITTING_SLACK, TakeUp
from machinewright.elements.structure.trestle import TO_BOLT
from machinewright.mechanisms.conveying.take_up import EYE_REACH
from machinewright.mechanisms.structure.anchors import add_anchors
from machinewright.mechanisms.structure.frames import add_members, both_sides
from machinewright.mechanisms.structure.joints import bolt_through
from machinewright.mechanisms.structure.plates import steel_plate
from machinewright.mechanisms.structure.trestles import bolt_points, end_plate
from machinewright.model.advice import SettingUp
from machinewright.model.assembly import STEEL_BOLTS, Assembly
from machinewright.model.outline import Outline
from machinewright.model.part import Part
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.model.side_view import at, facing_left
from machinewright.parts.conveying.take_up import (
    SHEAVE_PIN,
    SHEAVE_WIDTH,
    counterweight,
    fence,
    sheave,
    wire_rope,
)
from machinewright.point import Point

_CHEEK, _BATTEN = Gauge(10.0), Gauge(10.0)


def add_tower(into: Assembly, tower: Tower, take_up: TakeUp, stringers: Stringers) -> None:
    """It is laid out round its own posts, with the rope rising at x = 0."""
    whole = Assembly("CW-100", "Counterweight", bolt_grade=STEEL_BOLTS)
    into.children.append((whole, Placement.at(tower.x * X)))
    whole.notes.append(SettingUp("Shorten the rope before the weight lands."))
    radius, incline = tower.sheave, stringers.incline
    eye = stringers.over_ground(10 - take_up.carriage_half - EYE_REACH, 0).shifted(x=-tower.x)
    way = -Point.polar(1, incline)
    beside_eye = eye - radius * way.normal
    run = (radius - beside_eye.x) / way.x
    low = beside_eye + run * way
    hang = radius + FITTING_SLACK + 200
    path = [
        (run, -90 - incline),
        (tower.top - low.y, 90),
        (tower.reach - 2 * radius, 90),
        (hang, 0),
    ]
    rope = wire_rope("CW-101", take_up.rope, radius, 180 + incline, path, 2000)
    whole.add(rope, facing_left(eye, 0))
    weight = counterweight("CW-102", tower.block_side, take_up.weight)
    whole.add(weight, Placement.at((-tower.reach, 0, tower.top - hang)))
    _add_mast(whole, tower, low, sheave("CW-103", radius, take_up.rope))


def _add_mast(whole: Assembly, tower: Tower, low: Point, wheel: Part) -> None:
    """Two battened posts, with one sheave at `low` and two on an arm at the top."""
    frame = whole.group("CW-110", "Tower", welded=True)
    post, gap, top = tower.post, SHEAVE_WIDTH / 2, tower.top
    y, half = gap + _CHEEK.mm + post.width_mm / 2, post.height_mm / 2
    under_pins = top - 45
    ends = tower.plate * Z, under_pins * Z
    add_members(frame, "CW-111", "Tower post", post, *ends, up=X, shifts=both_sides(y))
    corner = Point(half + TO_ANCHOR - TO_BOLT, y + post.width_mm / 2)
    base = frame.add(end_plate("CW-112", "Base plate", tower.plate, corner), Placement())
    add_anchors(whole, tower.anchors, base, bolt_points(Point(), corner))
    clear = tower.block_side / 2 + 120
    round_weight = fence("CW-104", -tower.reach - clear, max(clear, corner.y + 120), corner.y)
    whole.add(round_weight, Placement())
    strap = steel_plate("CW-113", "Batten", _BATTEN.mm, Outline.box(-y, 0, y, 120))
    first, last = low.y + tower.sheave + 150, under_pins - 400
    count = math.ceil((last - first) / 1200)
    for i in range(count + 1):
        frame.add(strap, Placement.at((half, 0, first + i * (last - first) / count), X))

    highs = [Point(-tower.sheave, top), Point(tower.sheave - tower.reach, top)]
    tip = highs[1].x - 40
    arm = [
        (half, top - 330),
        (half, top + 40),
        (tip, top + 40),
        (tip, top - 40),
        (-half, top - 330),
    ]
    bracket = Outline.box(-half, low.y - 70, max(low.x, half + 32) + 45, low.y + 70)
    for number, shape, centres in (("CW-114", Outline.of(arm), highs), ("CW-115", bracket, [low])):
        plate = steel_plate(number, "Sheave cheek", _CHEEK.mm, shape)
        cheeks = [frame.add(plate, facing_left(0, side)) for side in (-gap, gap + _CHEEK.mm)]
        for centre in centres:
            turning = whole.add(wheel, facing_left(centre, gap))
            bolt_through(whole, SHEAVE_PIN, at(centre), Y, [*cheeks, turning])
