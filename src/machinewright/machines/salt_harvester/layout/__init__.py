"""Dresses the sized skeleton with parts."""

from machinewright.machines.salt_harvester.inputs import COATED
from machinewright.machines.salt_harvester.layout import handbook
from machinewright.machines.salt_harvester.layout.bin import add_bin
from machinewright.machines.salt_harvester.layout.drive import add_drive
from machinewright.machines.salt_harvester.layout.elevator import add_elevator
from machinewright.machines.salt_harvester.layout.frame import add_frame
from machinewright.machines.salt_harvester.layout.hood import add_gathering_screw, add_hood
from machinewright.machines.salt_harvester.layout.running_gear import add_running_gear
from machinewright.machines.salt_harvester.layout.safeguards import declare_safeguards
from machinewright.machines.salt_harvester.layout.service import (
    check_true_stance,
    declare_loads,
    flow_of,
)
from machinewright.machines.salt_harvester.sizing import Harvester
from machinewright.model.advice import SettingUp
from machinewright.model.assembly import Assembly
from machinewright.model.motion import Lubrication
from machinewright.record import Calc

_NARROW = (
    "This crop is too hard for the hood's whole width. Take {width:g} mm at a pass, from its left "
    "side, and paint a mark there on the front cover."
)
_PICKLE = "Pickle and passivate every weld in stainless steel."
_COAT = (
    "After welding, blast all that touches salt and give it two coats of an epoxy that is approved "
    "for food. Touch it up each week: the flights and the lip will wear bare."
)


def assemble(calc: Calc, machine: Harvester) -> Assembly:
    model, drive = Assembly("SH-000", "Salt harvester"), machine.drive
    frame = add_frame(machine, model)
    head = add_hood(machine, model, frame)
    fitted = add_drive(machine, model, frame, head)
    screws = drive.chain.driven, drive.reducer.driven
    add_gathering_screw(machine, head, fitted.keyways[screws[0]])
    add_elevator(machine, model, frame, head, fitted.units[drive.reducer])
    bin_ = add_bin(machine, model, frame)
    add_running_gear(machine, model, frame, fitted.units[drive.transaxle])

    model.notes.append(_COAT if machine.inputs.stainless == COATED else _PICKLE)
    if machine.at.cut < 1:
        model.notes.append(SettingUp(_NARROW, width=machine.at.cut_width))
    model.lubrication += [
        Lubrication("Gathering screw's bearings", "Food-grade grease, NLGI 2", "After each wash"),
        Lubrication(
            "Casters, rock shaft and door pipe", "Lithium grease, NLGI 2", "After each wash"
        ),
    ]
    declare_loads(machine, model, frame, bin_, fitted.units[drive.transaxle].part)
    model.flow = flow_of(machine, model, [fitted.axes[screw] for screw in screws])
    declare_safeguards(machine, model, model.flow.screws)
    stance = calc.section("stance", "lower capacity or bin_volume")
    model.own_checks.append(lambda: check_true_stance(stance, machine, model))
    model.order += handbook.ORDER
    model.advice += handbook.ADVICE
    model.troubles += handbook.TROUBLES
    return model
