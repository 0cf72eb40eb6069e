"""The casters that raise the head, on their rock shaft, with its lever and pawl."""

from machinewright.machines.salt_harvester.layout.frame import Frame
from machinewright.machines.salt_harvester.layout.pegs import add_peg, add_plate, facing_aft
from machinewright.machines.salt_harvester.layout.roller import shaft_reach
from machinewright.machines.salt_harvester.sizing import Harvester
from machinewright.machines.salt_harvester.sizing.proportions import (
    BRACKET,
    CASTER,
    HALF_POST,
    PAWL_STOP,
    PIPE,
    POST,
)
from machinewright.machines.salt_harvester.sizing.skeleton import Skeleton
from machinewright.mechanisms.structure.frames import MILD_STEEL, member_between
from machinewright.mechanisms.structure.joints import (
    bolt_down,
    bolt_through,
    pierce,
)
from machinewright.model.advice import OnFitting, Working
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.motion import Swing
from machinewright.model.outline import Hole, Outline
from machinewright.model.part import VERIFY, Colour
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.model.side_view import LEFT, at, facing_left
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.transmission.controls import SwivelCaster
from machinewright.point import Point

_PEG = 14.0


def add_lift(machine: Harvester, model: Assembly, group: Assembly, frame: Frame) -> Instance:
    """It is laid out with the casters down, where they must swivel upright, and then swung up to
    where it rests. Returns the rock shaft."""
    skeleton, half, unit = machine.at, HALF_POST, CASTER
    shaft, rock = skeleton.rock_shaft, group.group("RG-110", "Lifting frame", welded=True)
    hinge, angle = facing_left(shaft, 0), skeleton.lift_angle
    resting = hinge.turned(-angle) @ hinge.inverse
    rock.datum = resting

    def member(
        number: str, name: str, start: Point, end: Point, *ys: float, cut: bool = False
    ) -> list[Instance]:
        made = member_between(
            number,
            name,
            POST,
            at(start),
            at(end),
            up=X if start.x == end.x else Z,
            cuts=(X if cut else None, None),
        )
        return [rock.add(made.part, resting @ Placement.at(y * Y) @ made.place) for y in ys]

    reach = shaft_reach(skeleton)
    made = member_between("RG-111", "Rock shaft", PIPE, at(shaft, -reach), at(shaft, reach))
    pipe = rock.add(made.part, made.place)
    root, raised = skeleton.lever(raised=True)
    arm, seat = root.y, root.y - half - BRACKET.mm
    for riser in member(
        "RG-112",
        "Caster riser",
        shaft.shifted(y=-28),
        Point(shaft.x, arm - half),
        *skeleton.casters,
    ):
        pierce(riser, at(shaft, riser.place.origin[1]), Y, PIPE.width_mm + 0.2)
    member(
        "RG-113",
        "Caster arm",
        Point(skeleton.caster - unit.plate_length_mm / 2, arm),
        root,
        *skeleton.casters,
    )
    member("RG-114", "Lifting lever", root, raised, skeleton.casters[1], cut=True)

    caster = SwivelCaster("RG-102", "Swivel caster", unit, colour=Colour.RUBBER, note=VERIFY)
    x, y = unit.plate_length_mm / 2, unit.plate_width_mm / 2
    pad = Sheet(
        "RG-115",
        "Caster plate",
        MILD_STEEL,
        BRACKET.mm,
        Panel(Outline.box(-x, -y, x, y, 8)),
        colour=Colour.FRAME,
    )
    casters = []
    for side in skeleton.casters:
        place = resting @ Placement.at((skeleton.caster, side, seat))
        casters.append(group.add(caster, place))
        bolt_down(group, unit.bolt, casters[-1], [rock.add(pad, place)])

    _add_hangers(machine, group, rock, frame)
    rock.captives.append("RG-103")
    rock.notes.append("Slip both hangers on the shaft before welding the rings and risers.")
    pawl = _add_latch(skeleton, group, frame.handle[0])
    model.swings.append(
        Swing("Lifting lever", [*rock.instances, *casters], at(shaft), LEFT, 0, angle, [pawl.part])
    )
    group.notes.append(
        Working("Lift the long lever onto its pawl to raise the head, for turning and travelling.")
    )
    return pipe


def _add_hangers(machine: Harvester, group: Assembly, rock: Assembly, frame: Frame) -> None:
    skeleton, level = machine.at, machine.at.chassis.middle
    bolts = [Point(x, level - skeleton.rock_shaft.y) for x in (-25, 25)]
    shape, bore = Outline.round([Point(0, -8), *bolts], 26), Hole(0, 0, PIPE.width_mm + 0.6)
    sheet = Sheet(
        "RG-103", "Shaft hanger", MILD_STEEL, BRACKET.mm, Panel(shape), [bore], colour=Colour.FRAME
    )
    washer, fit = Panel(Outline.circle(PIPE.width_mm + 16)), Hole(0, 0, PIPE.width_mm + 0.2)
    ring = Sheet(
        "RG-116", "Locating ring", MILD_STEEL, BRACKET.mm, washer, [fit], colour=Colour.FRAME
    )
    for side, rail, y in zip((-1, 1), frame.rails, skeleton.rails, strict=True):
        face = y + side * HALF_POST
        hanger = group.add(
            sheet, facing_left(skeleton.rock_shaft, face + max(side, 0) * BRACKET.mm)
        )
        rock.add(ring, hanger.place.shifted(z=-side * (BRACKET.mm + 1)))
        for bolt in bolts:
            bolt_through(
                group, "M8", at(skeleton.rock_shaft + bolt, face), side * Y, [rail, hanger]
            )


def _add_latch(skeleton: Skeleton, group: Assembly, post: Instance) -> Instance:
    """On the handle's post: a peg for the lever to rest on, and a pawl that holds it up. The rising
    lever tips the pawl aside, and it falls back against its stop."""
    low = skeleton.under_lever(skeleton.rear, _PEG / 2 + 0.2, raised=False)
    rest, reach = (skeleton.rear, post.right.y, low), skeleton.casters[1] - skeleton.handle + 4
    add_peg(group, "RG-104", "Lever rest", Placement.at(rest, Y), _PEG, reach, post)
    bolt, tip = skeleton.pawl
    place, top = facing_aft(post.front.x - BRACKET.mm, skeleton.handle).shifted(y=bolt), tip - bolt
    blade = [(16, 0), (72, top - 12), (72, top), (25, top), (-14, 10)]
    heel = [(-14, -12), (-1.7, -20), (-1.7, -PAWL_STOP - 10), (16, -PAWL_STOP - 10)]
    pawl = add_plate(group, "RG-105", "Pawl", Outline.of([*blade, *heel]), place)
    pawl.part.note = OnFitting("Leave its bolt loose enough for it to fall")
    bolt_through(group, "M8", place.origin, X, [pawl, post])
    stop = place.shifted(-9, -PAWL_STOP, BRACKET.mm).flipped()
    add_peg(group, "RG-106", "Pawl stop", stop, _PEG, 8, post)
    return pawl
