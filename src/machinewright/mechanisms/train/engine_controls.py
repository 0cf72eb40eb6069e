"""The clutch lever and the stop control of an engine that its operator stands beside."""

import math
from functools import partial

import cadquery as cq

from machinewright.elements import train
from machinewright.mechanisms.structure.joints import bolt_down
from machinewright.mechanisms.train.idlers import cable_of
from machinewright.mechanisms.train.levers import cable_length
from machinewright.model.advice import SettingUp, Working
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.part import VERIFY, Colour
from machinewright.model.placeholder import Placeholder
from machinewright.model.placement import Placement
from machinewright.model.safeguards import Precaution
from machinewright.model.solids import block, combined, cylinder
from machinewright.text import Text
from machinewright.units import mm, rpm

_BASE, _BOLTS = 3.0, 40.0  # its thickness, and half their spacing
_STOP_BELOW = 140.0


def _on_base(*pieces: cq.Shape) -> cq.Shape:
    base = block((-12, 12), (-_BOLTS - 10, _BOLTS + 10), (0, _BASE))
    return combined([base, *pieces], [cylinder(6.6, (0, y, 0), _BASE) for y in (-_BOLTS, _BOLTS)])


def _lever(travel: float) -> cq.Shape:
    length = travel / (math.pi / 2) + 50  # the middle of its grip swings a quarter turn
    arm = block((-4, 4), (0, length), (40, 60))
    grip = cylinder(28, (0, length - 100, 50), 100, (0, 1, 0))
    return _on_base(block((-12, 12), (-25, 25), (0, 60)), arm, grip)


def _button() -> cq.Shape:
    return _on_base(block((-22, 22), (-25, 25), (0, 45)), cylinder(40, (0, 0, 45), 18))


def add_engine_controls(
    model: Assembly, series: str, clutch: train.IdlerBelt, place: Placement, seat: Instance
) -> None:
    """`place` is the lever's, on the `seat`, with y up and z outward. The stop is below it."""
    engine, group = clutch.driver, model.group(f"{series}0", "Controls")
    assert isinstance(engine, train.PrimeMover)

    metres = partial(cable_length, place.origin)
    (pull, force, end), travel = cable_of(clutch), clutch.lever.travel.m_as(mm)
    lever = Text(
        "Over-centre: {travel:.0f} mm at its grip pulls {pull:.0f} mm. With {cable:g} m of cable, "
        "an adjuster, and an end spring that stretches 10 mm at {force:.0f} N",
        travel=travel,
        pull=pull,
        cable=metres(end),
        force=force,
    )
    stop = Text(
        "Latching red mushroom switch that earths the ignition, with {cable:g} m of lead",
        cable=metres(engine.point),
    )
    if engine.unit.flywheel:
        stop = Text(
            "Latching red knob, with {cable:g} m of cable to the fuel stop",
            cable=metres(engine.point),
        )
    holes = [((0, y, 0), (0, y, _BASE)) for y in (-_BOLTS, _BOLTS)]
    parts = (
        (
            Placeholder(f"{series}1", "Clutch lever", lever, 1.5, partial(_lever, travel), holes),
            0.0,
        ),
        (Placeholder(f"{series}2", "Stop control", stop, 0.3, _button, holes), _STOP_BELOW),
    )
    for part, below in parts:
        part.colour, part.note = Colour.ENGINE, VERIFY
        bolt_down(group, "M6", group.add(part, place.shifted(y=-below)), [seat], from_behind=True)
    group.notes.append(
        Working("The lever latches upright. A downward pull frees the belt and brakes the rotor.")
    )
    speed = engine.unit.speed.m_as(rpm)
    model.notes.append(
        SettingUp("Set the throttle's stop to {speed:.0f} rpm, and lock it.", speed=speed)
    )
    model.safeguards.precautions += [
        Precaution(
            "The tool turns while the engine is started", "A clutch: start with its lever down"
        ),
        Precaution(
            "The tool must be stopped",
            "The clutch's brake and the engine's stop, at the operator's place",
        ),
        Precaution(
            "A hot exhaust, fumes and fuel",
            "Work in the open, brush chaff off the engine, and refuel it cold",
        ),
    ]
