"""What a supplier would still ask about a bought part, once told its size."""

import math

from machinewright.elements.power.reducer import is_worm
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.part import Part
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.parts.power.motor import ElectricMotor
from machinewright.parts.power.reducer import TyreCoupling, WormGearbox
from machinewright.parts.shafts.bearing_units import FlangeBearing, PillowBearing
from machinewright.parts.travel.wheel import RoadWheel
from machinewright.text import Text, Translator


def part_notes(model: Assembly, tr: Translator) -> dict[Part, str]:
    """For the lists: how to order each part, then its own note."""
    first: dict[Part, Instance] = {}
    for instance in model.placed():
        first.setdefault(instance.part, instance)
    return {
        part: ". ".join(tr(text) for text in (*_particulars(instance), part.note) if text)
        for part, instance in first.items()
    }


def _particulars(instance: Instance) -> list[str]:
    match part := instance.part:
        case WormGearbox() if not part.reduction.unit.origin:
            return [_shafts(part), mounting_position(instance.place)]
        case ElectricMotor() if not part.motor.origin:
            return ["Foot-mounted, fan-cooled, IP55, for continuous duty"]
        case TyreCoupling():
            first, second = (key.width for _, key in part.bores)
            form = "Finish-bored H7, with set screws and keyways {first:g} and {second:g} wide"
            return [Text(form, first=first, second=second)]
        case RoadWheel():
            is_driven = part.wheel.name.endswith("lug")
            kind = Text("keyed" if is_driven else "on ball bearings")
            form = "With its tyre, and a hub {length:g} long, {kind}, for a Ø{bore:g} axle"
            return [Text(form, kind=kind, bore=part.wheel.bore_mm, length=part.wheel.hub_length_mm)]
        case PillowBearing() | FlangeBearing():
            return [Text("Bore {bore:g}, with set screws", bore=part.unit.bore_mm)]
    return []


def _shafts(gearbox: WormGearbox) -> Text:
    unit = gearbox.reduction.unit
    return Text(
        "{kind}, hollow output Ø{bore:g} with a keyway {key:g} wide; solid input Ø{shaft:g} x "
        "{length:g} at {rpm:.0f} rpm, no motor flange; {count} holes {thread} on Ø{circle:g} in "
        "each side",
        kind=Text("Worm gear" if is_worm(unit) else "Helical-bevel gear"),
        bore=unit.bore_mm,
        key=gearbox.output_key.width,
        shaft=unit.input_mm,
        length=unit.input_length_mm,
        rpm=gearbox.reduction.input_speed.m_as("rpm"),
        count=unit.bolts,
        thread=unit.bolt,
        circle=unit.bolt_circle_mm,
    )


def mounting_position(place: Placement) -> Text:
    """In words, since makers' codes differ. The oil level and the breather follow from it."""
    output, pointing, beside = (
        round(math.degrees(math.asin(max(-1, min(1, place.direction(axis)[2])))))
        for axis in (Z, X, Y)
    )
    if not pointing:
        way = Text("level")
    else:
        form = "pointing {angle}° up" if pointing > 0 else "pointing {angle}° down"
        way = Text(form, angle=abs(pointing))
    return Text(
        "Mounting position: output {output}, input {way} and {side}; fill and vent it to suit",
        output=Text("{angle}° off level", angle=abs(output)) if output else Text("level"),
        way=way,
        side=Text("above it" if beside > 0 else "below it" if beside < 0 else "beside it"),
    )
