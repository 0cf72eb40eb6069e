"""The chapters after assembly: setting up, working, upkeep, spares and faults."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from machinewright.catalog.motors import Motor
from machinewright.fitting import traits
from machinewright.machine import Design
from machinewright.model.advice import SettingUp, Upkeep, Working
from machinewright.model.assembly import Assembly
from machinewright.model.motion import Axis
from machinewright.model.part import Part
from machinewright.outputs.manual import usual
from machinewright.parts.conveying.flight import Flight
from machinewright.parts.power.motor import ElectricMotor
from machinewright.record import TextTable
from machinewright.text import Text, Translator

_ENDS = "the front", "the left", "above"
_POWER_FACTOR_TIMES_EFFICIENCY = 0.6  # low, so that the cable errs large
_CABLES = (12, 1.5), (18, 2.5), (25, 4), (32, 6), (45, 10), (60, 16), (80, 25), (120, 50)  # A, mm2


def advice(model: Assembly, kind: type[Text]) -> list[str]:
    notes = (note for group in model.assemblies() for note in (*group.advice, *group.notes))
    return list(dict.fromkeys(note for note in notes if isinstance(note, kind)))


def _turning(axis: Axis) -> Text:
    """From the left, the front or above: whichever lies most nearly along it."""
    along = int(np.abs(axis.direction).argmax())
    toward_eye = axis.direction[along] * (1 if along == 2 else -1) * axis.rpm
    sense = Text("anticlockwise" if toward_eye > 0 else "clockwise")
    return Text("{sense}, seen from {end}", sense=sense, end=Text(_ENDS[along]))


def _wiring(motor: Motor) -> dict[str, Any]:
    mains = motor.mains
    amps = (
        1000 * motor.power_kw / (mains.voltage * mains.phases**0.5 * _POWER_FACTOR_TIMES_EFFICIENCY)
    )
    cable = next((size for most, size in _CABLES if amps <= most), _CABLES[-1][1])
    supply = Text(
        "Supply: {mains}, through fuses or a breaker for motors, and a 30 mA earth-leakage "
        "breaker. The motor draws about {amps:.1f} A. Use {cable:g} mm2 copper, with an earth, "
        "for up to 30 m.",
        mains=str(mains),
        amps=amps,
        cable=cable,
    )
    is_three = mains.phases == 3
    return {
        "lines": ["L1", "L2", "L3"] if is_three else ["L", "N"],
        "notes": [supply, *(usual.THREE_PHASE if is_three else usual.ONE_PHASE)],
    }


def _spares(model: Assembly, steps: Mapping[str, int], tr: Translator) -> Iterator[list[object]]:
    def is_spare(part: Part) -> bool:
        return traits.is_wearing(part) and not isinstance(part, Flight)

    for part, fitted in model.quantities().items():
        if is_spare(part):
            is_set = part.name in usual.CHANGED_AS_A_SET or part.name.endswith("nife")
            keep = 10 * fitted if part.name == "Shear bolt" else fitted if is_set else 1
            yield [
                part.number,
                tr(part.name),
                tr.designation(part.size),
                fitted,
                keep,
                steps[part.number],
            ]


def running_chapters(
    design: Design, model: Assembly, steps: Mapping[str, int], tr: Translator
) -> dict[str, Any]:
    """`steps` gives the step in which each part goes in."""
    parts = list(model.quantities())
    names = {part.name for part in parts}

    def said(texts: list[str]) -> list[str]:
        return [tr(text) for text in texts]

    def fitting(table: Mapping[str, list[Any]]) -> list[Any]:
        return list(
            dict.fromkeys(x for name, own in table.items() if name in {"", *names} for x in own)
        )

    motor = next((part.motor for part in parts if isinstance(part, ElectricMotor)), None)
    wiring = _wiring(motor) if motor else None
    if wiring:
        stops = [tr(name) for name in usual.IN_THE_COIL_CIRCUIT if name in names]
        wiring |= {"notes": said(wiring["notes"]), "stops": stops}
    hazards = (row for key, x in design.calc.walk(TextTable) if "hazards" in key for row in x.rows)
    troubles = [(each.sign, each.cure) for each in model.troubles] + fitting(usual.TROUBLES)
    return {
        "settings": said(advice(model, SettingUp)),
        "links": [
            [f"{tr(link.driver.name)} → {tr(link.driven.name)}", link.designation, tr(link.setting)]
            for link in model.links
        ],
        "link_notes": said(fitting(usual.TENSIONING)),
        "lubricants": [
            [tr(each.place), tr(each.lubricant), tr(each.amount), tr(each.interval)]
            for each in model.lubrication
        ],
        "shafts": [
            [tr(axis.name), f"{abs(axis.rpm):.0f}", tr(_turning(axis))]
            for axis in model.axes
            if axis.rpm and not axis.idles
        ],
        "wiring": wiring,
        "first_run": said(fitting(usual.FIRST_RUN)),
        "hazards": [said(list(row)) for row in hazards],
        "rules": said(fitting(usual.RULES)),
        "working": said(advice(model, Working)),
        "chart": [
            [tr(when), [tr(task) for at, task in fitting(usual.CHART) if at == when]]
            for when in usual.INTERVALS
        ],
        "upkeep": said(advice(model, Upkeep)),
        "spares": list(_spares(model, steps, tr)),
        "troubles": [said(list(row)) for row in troubles],
    }
