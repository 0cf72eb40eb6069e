"""A power train, described once: what turns what, and where.

A machine makes its spindles, joins them with stages and sizes them from the prime mover:

    IdlerBelt("engine_belt", engine, counter, left_bay, clutch=True)
    Chain("chain", counter, screw, right_bay, largest=200)
    size_train(calc, engine, Duty(service_factor, bearing_life))

From that come the ratios, speeds and directions, the running and jam torques, and every belt,
chain and shaft. `mechanisms.train` then makes the parts, idlers and guards.
"""

from machinewright.elements.power.prime_movers import power_units, smallest_for
from machinewright.elements.train.belts import Belt, VBelts
from machinewright.elements.train.chains import Chain
from machinewright.elements.train.core import (
    AFT,
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Duty,
    Spindle,
    Stage,
    Vector,
    Wheel,
)
from machinewright.elements.train.gearboxes import Gearbox, HungDrive
from machinewright.elements.train.gears import Bevel, Coupling, Hydrostatic, Worm
from machinewright.elements.train.ground_drive import bevel_stubs, pump_belt
from machinewright.elements.train.idler_belts import IdlerBelt
from machinewright.elements.train.loops import Bay
from machinewright.elements.train.prime_mover import PrimeMover
from machinewright.elements.train.rotor_belts import RotorBelt
from machinewright.elements.train.solving import size_train
from machinewright.elements.train.spindles import Countershaft, Stub
from machinewright.elements.train.tools import Body, Rotor, ShearPin, Tool

__all__ = [
    "AFT",
    "DOWN",
    "LEFT",
    "ORIGIN",
    "RIGHT",
    "UP",
    "Bay",
    "Belt",
    "Bevel",
    "Body",
    "Chain",
    "Countershaft",
    "Coupling",
    "Duty",
    "Gearbox",
    "HungDrive",
    "Hydrostatic",
    "IdlerBelt",
    "PrimeMover",
    "Rotor",
    "RotorBelt",
    "ShearPin",
    "Spindle",
    "Stage",
    "Stub",
    "Tool",
    "VBelts",
    "Vector",
    "Wheel",
    "Worm",
    "bevel_stubs",
    "power_units",
    "pump_belt",
    "size_train",
    "smallest_for",
]
