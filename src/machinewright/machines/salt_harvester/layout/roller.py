"""The roller, which trails from the rock shaft."""

import math

from machinewright.catalog.stock import MATERIALS, THREADS
from machinewright.elements.shafts.shaft_shape import ShaftShape, Step
from machinewright.elements.travel.running_gear import rolling_speed
from machinewright.machines.salt_harvester.sizing import Harvester
from machinewright.machines.salt_harvester.sizing.field import pace_of
from machinewright.machines.salt_harvester.sizing.proportions import (
    HALF_POST,
    PIPE,
    PLATE,
    ROLLER_DIAMETER,
    ROLLER_FLOAT,
    SHEET,
)
from machinewright.machines.salt_harvester.sizing.skeleton import Skeleton
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import (
    bolt_through,
)
from machinewright.mechanisms.travel.running_gear import end_washer, retain
from machinewright.model.advice import SettingUp
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.motion import Axis, Swing
from machinewright.model.outline import Hole, Outline
from machinewright.model.part import Colour
from machinewright.model.placement import ORIGIN, Placement, X, Y, Z
from machinewright.model.side_view import LEFT, at, facing_left, lengthwise
from machinewright.parts.shafts.turned import Shaft, Sleeve
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.structure.sheet_shapes import tube
from machinewright.point import Point
from machinewright.units import mm, rpm

_ROLLER_STUB, _ROLLER_BUSH, _DISC_INSET, _ARM_GAP = 20.0, 30.0, 14.0, 5.0
_ARM_HUB, _STUB_INSIDE = 28.0, 5.0


def _arm_gap(skeleton: Skeleton) -> float:
    """From the roller's end to its arm, which must pass outside the casters' risers."""
    return max(
        _ARM_GAP, math.ceil(HALF_POST + _ARM_GAP - skeleton.casters[0] - skeleton.hood.width / 2)
    )


def shaft_reach(skeleton: Skeleton) -> float:
    """Half the rock shaft's length: past each arm's hub, and the bolt that keeps it on."""
    return skeleton.hood.width / 2 + _arm_gap(skeleton) + PLATE.mm + _ARM_HUB + 20


def add_roller(machine: Harvester, model: Assembly, group: Assembly, rock_shaft: Instance) -> None:
    """It floats on two arms. With their bolts and its screws out, the arms slide off."""
    skeleton, steel, gauge = machine.at, machine.at.hood.screw.material, SHEET.mm
    whole, gap = group.group("RG-200", "Roller"), _arm_gap(skeleton)
    drum, axis, half = (
        whole.group("RG-210", "Roller drum", welded=True),
        facing_left(skeleton.roller, 0),
        skeleton.hood.width / 2,
    )
    drum.datum, bore = lengthwise(axis), ROLLER_DIAMETER - 2 * gauge
    seam = axis.shifted(y=ROLLER_DIAMETER / 2, z=-half) @ Placement.at(ORIGIN, -Y, -X)
    model.trailing.append(
        drum.add(Sheet("RG-211", "Roller shell", steel, gauge, tube(2 * half, bore)), seam).part
    )
    disc = Sheet(
        "RG-212",
        "Roller disc",
        steel,
        PLATE.mm,
        Panel(Outline.circle(bore - 0.4)),
        [Hole(0, 0, _ROLLER_STUB + 0.2)],
    )
    step = Step("stub", _STUB_INSIDE + PLATE.mm + _DISC_INSET + gap + 10.5, _ROLLER_STUB)
    stub = Shaft("RG-213", "Roller stub", steel, ShaftShape((step,), end_thread=THREADS["M8"]))
    washer = end_washer("RG-203", MILD_STEEL, _ROLLER_STUB + 4)
    hub = Sleeve("RG-222", "Arm hub", steel, PIPE.width_mm + 9, PIPE.width_mm + 0.6, _ARM_HUB)
    bush = Sleeve(
        "RG-202",
        "Roller bush",
        MATERIALS["UHMWPE"],
        _ROLLER_BUSH,
        _ROLLER_STUB + 0.4,
        12,
        colour=Colour.PLASTIC,
    )
    pivot = skeleton.rock_shaft - skeleton.roller
    holes = [Hole(0, 0, _ROLLER_BUSH), Hole(pivot.x, pivot.y, PIPE.width_mm + 0.6)]
    arm = Sheet(
        "RG-221", "Roller arm", steel, PLATE.mm, Panel(Outline.round([Point(), pivot], 28)), holes
    )
    swinging = []
    for number, side, end in (("RG-220", 1, axis), ("RG-230", -1, axis.flipped())):
        arms = whole.group(number, "Roller arm", welded=True)
        plugged = drum.add(disc, end.shifted(z=half - _DISC_INSET - PLATE.mm))
        root = drum.add(stub, end.shifted(z=half - _DISC_INSET - PLATE.mm - _STUB_INSIDE))
        retain(whole, washer, stub, root.place.shifted(z=step.length))
        point = plugged.place.point((0, 48, 0))
        bolt_through(whole, "M12", point, -end.direction(Z), [plugged], nut_welded_in=drum)
        outer = -side * (half + gap + PLATE.mm)
        swinging.append(whole.add(bush, end.shifted(z=half + gap - 2)))
        swinging.append(arms.add(arm, axis.shifted(z=-outer - max(side, 0) * PLATE.mm)))
        swinging.append(arms.add(hub, Placement.at(at(skeleton.rock_shaft, outer), -side * Y)))
        pin = at(skeleton.rock_shaft, outer - side * (_ARM_HUB + 7))
        bolt_through(whole, "M6", pin, -Z, [rock_shaft])
    drum.notes.append(
        "Seal-weld the seam, the discs, the stubs and the nuts. Dress the seam flush."
    )
    whole.notes.append(
        SettingUp("Fill the roller with water through its end bolts, to compact the floor.")
    )
    speed = rolling_speed(pace_of(machine.inputs, skeleton), ROLLER_DIAMETER * mm).m_as(rpm)
    model.axes.append(Axis("Roller", at(skeleton.roller), LEFT, speed, idles=True))
    angle = math.degrees(math.asin(ROLLER_FLOAT / -pivot.x))
    swing = at(skeleton.rock_shaft), LEFT, angle, angle
    model.swings.append(
        Swing(
            "Roller",
            [*drum.instances, *swinging, *(i for i in whole.instances if i.part is washer)],
            *swing,
        )
    )
