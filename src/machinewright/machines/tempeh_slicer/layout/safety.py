"""The starter and the switch that senses the lanes, and the record of what moves or comes off."""

from machinewright.machines.tempeh_slicer.layout.carriage import Carriage
from machinewright.machines.tempeh_slicer.layout.frame import Frame
from machinewright.machines.tempeh_slicer.sizing import Slicer, proportions
from machinewright.machines.tempeh_slicer.sizing.skeleton import Skeleton
from machinewright.mechanisms.structure.joints import bolt_down
from machinewright.model.advice import SettingUp
from machinewright.model.motion import Removable, Slide
from machinewright.model.safeguards import Interlock, Precaution
from machinewright.modelling import Assembly, Instance, Placement, X, Z, add_starter, crossing
from machinewright.parts.power.interlocks import SENSOR_GAP, SENSOR_HALF_WIDTH, presence_sensor


def add_controls(machine: Slicer, model: Assembly, frame: Frame, table: Instance) -> None:
    leg, bearer = frame.starter_leg, frame.bearers[1]
    place = Placement.at(crossing(leg.left, leg.middle(X), leg.middle(Z)), leg.left.normal)
    add_starter(model, "SW-101", machine.drive.motor, place, leg)

    # Under the table, where the shield faces it all along the stroke.
    shield = proportions.SHIELD_FACE - proportions.MIDDLE_SHEET.mm
    middle = machine.at.home[1], shield - SENSOR_GAP - SENSOR_HALF_WIDTH, bearer.underside.z
    sensor = model.add(presence_sensor("SW-121"), Placement.at(middle, -Z, X))
    bolt_down(model, "M5", sensor, [bearer, table], from_behind=True)
    wiring = (
        "Wire the guard lock and the presence switch in series with the starter's coil. Time the "
        "empty knife's run-down: if it is over {delay:g} s, lengthen the lock's delay."
    )
    model.notes.append(SettingUp(wiring, delay=machine.lock_delay))


def declare_safeguards(
    at: Skeleton, model: Assembly, guard: Assembly, carriage: Carriage, pusher: Assembly
) -> None:
    sliding, back = [*carriage.group.placed(), *pusher.placed()], at.guarding.to_close
    model.slides.append(Slide("Carriage", sliding, X, back, at.stroke - back))
    hood, lanes, rams = (
        Removable(each.name, list(each.placed())) for each in (guard, carriage.box, pusher)
    )
    model.removables += [hood, lanes, rams]
    model.safeguards.interlocks += [
        Interlock(
            "The knife, with its guard off",
            "The motor runs only with the guard locked on. It unlocks once the knife has stopped",
            hood,
        ),
        Interlock(
            "The knife, with the lanes off",
            "The locked guard traps the lanes, and a switch stops the motor if they are left off",
            lanes,
        ),
    ]
    model.safeguards.precautions += [
        Precaution(
            "The knife, down an empty lane",
            "The lanes are open only at home, facing the plate. Elsewhere the fence closes them",
        ),
        Precaution(
            "The knife, from below", "A narrow throat, beyond a finger's reach from the edge"
        ),
        Precaution("The edge, in washing", "The knife comes off on a carrier that covers its edge"),
    ]
