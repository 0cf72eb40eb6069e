"""The tail: its pulley and take-up."""

from machinewright.machines.bagasse_conveyor.layout.sections import TIE_FROM_END, Kit, Section
from machinewright.mechanisms.conveying.conveyor_pulley import add_drum
from machinewright.mechanisms.conveying.take_up import add_take_up
from machinewright.model.side_view import facing_left


def tail_section(kit: Kit) -> Section:
    take_up, names = kit.conveyor.take_up, ("Take-up", "Take-up frame")
    rear, front = take_up.rear, take_up.front
    section = kit.section(
        "TU",
        names,
        rear,
        front,
        ties=[front - TIE_FROM_END - kit.conveyor.joint.plate],
        spliced=(False, True),
    )
    add_drum(section.whole, "TU-12", "Tail pulley", take_up.drum, facing_left(0, 0))
    add_take_up(section.whole, section.rails, take_up, kit.stringers, section.cap_bolts)
    return section
