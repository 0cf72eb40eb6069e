"""The trough with its screw, rising from the tail toward +x; then the torque arm and the feet."""

import math

from machinewright.machines.screw_conveyor.layout import handbook
from machinewright.machines.screw_conveyor.layout.feet import add_feet
from machinewright.machines.screw_conveyor.layout.torque_arm import add_torque_arm
from machinewright.machines.screw_conveyor.sizing import Conveyor
from machinewright.modelling import Assembly, Placement, add_trough
from machinewright.sizing import Calc


def assemble(calc: Calc, conveyor: Conveyor) -> Assembly:
    model = Assembly("SC-000", "Screw conveyor")
    uphill = math.cos(conveyor.line.incline), 0, math.sin(conveyor.line.incline)
    trough = add_trough(model, conveyor.trough, Placement.at((0, 0, conveyor.tail_height), uphill))
    add_torque_arm(model, conveyor, trough)
    add_feet(model, conveyor, trough)
    model.flow = trough.flow
    model.notes += [
        "Bolt the trough to its feet, shim it straight within 2 mm, then anchor every foot.",
        "Seal the flanges and the cover with silicone.",
    ]
    model.order += handbook.ORDER
    model.advice += handbook.ADVICE
    model.troubles += handbook.TROUBLES
    return model
