"""An electric motor's starter, with its overload relay and its switches."""

from functools import partial

import cadquery as cq

from machinewright.elements.power.motor import ElectricUnit
from machinewright.elements.train import PrimeMover
from machinewright.mechanisms.structure.joints import bolt_down
from machinewright.model.advice import SettingUp
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Outline
from machinewright.model.part import VERIFY, Colour
from machinewright.model.placeholder import Placeholder
from machinewright.model.placement import Placement
from machinewright.model.safeguards import Precaution
from machinewright.model.solids import block, combined, cylinder
from machinewright.text import Text

_EAR, _EAR_SHEET = 24.0, 3.0
_SMALL, _LARGE = (110.0, 200.0, 120.0, 1.5), (200.0, 300.0, 160.0, 5.0)  # wide, high, deep, kg
_LARGEST_SMALL_KW = 7.5


def _box(width: float, height: float, depth: float) -> cq.Shape:
    reach = height / 2 + _EAR
    pieces = [
        Outline.box(-width / 2, -height / 2, width / 2, height / 2, 8).prism(0, depth),
        block((-12, 12), (-reach, reach), (0, _EAR_SHEET)),
        cylinder(22, (0, 0.3 * height, depth), 8),
        cylinder(40, (0, 0.05 * height, depth), 24),
        block((-8, 8), (-0.38 * height, -0.16 * height), (depth, depth + 18)),
    ]
    holes = (cylinder(6.6, (0, y * (reach - _EAR / 2), 0), _EAR_SHEET) for y in (-1, 1))
    return combined(pieces, list(holes))


def add_starter(
    model: Assembly, number: str, motor: PrimeMover, place: Placement, seat: Instance
) -> Instance:
    """Put it where the operator stands. `place` is the middle of its back, on the `seat`, with z
    outward. It is bolted 112 mm each way along y; over 7.5 kW, 162 mm. `model` is the machine."""
    assert isinstance(motor.unit, ElectricUnit)
    power = motor.unit.row.power_kw
    width, height, depth, mass = _SMALL if power <= _LARGEST_SMALL_KW else _LARGE
    order = Text(
        "Direct-on-line, {power:.3g} kW, {mains}, IP55: overload relay, no-volt release, "
        "start button, latching emergency stop and lockable isolator",
        power=power,
        mains=str(motor.unit.row.mains),
    )
    holes = [((0, y, 0), (0, y, _EAR_SHEET)) for y in (-(height + _EAR) / 2, (height + _EAR) / 2)]
    shape = partial(_box, width, height, depth)
    part = Placeholder(number, "Motor starter", order, mass, shape, holes, note=VERIFY)
    part.colour = Colour.PLASTIC
    starter = model.add(part, place)
    bolt_down(model, "M6", starter, [seat])
    model.notes.append(
        SettingUp(
            "Have an electrician earth the frame, and set the overload relay to the motor's plate."
        )
    )
    model.safeguards.precautions += [
        Precaution("An unexpected start", "No-volt release, and an isolator that takes a padlock"),
        Precaution("A stalled or overloaded motor", "The starter's overload relay"),
    ]
    return starter
