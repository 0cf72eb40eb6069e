"""The section that is repeated between the feed and the head."""

import math
from itertools import pairwise

from machinewright.catalog.at_hand import Gauge
from machinewright.elements.structure.steelwork import BRACE, DRAG, SHOCK, SPAN_OVER_SAG
from machinewright.machines.bagasse_conveyor.layout.sections import Kit, Section
from machinewright.machines.bagasse_conveyor.sizing.skeleton import TO_IDLER, TO_TRESTLE
from machinewright.machines.bagasse_conveyor.sizing.supports import SIDE_DEPTH
from machinewright.mechanisms.structure.frames import member_between
from machinewright.mechanisms.structure.plates import steel_plate
from machinewright.model.advice import SettingUp
from machinewright.model.assembly import Structure
from machinewright.model.service import Load, Support
from machinewright.modelling import Assembly, Outline, Placement, X, Y
from machinewright.units import N, kg, mm


def add_modules(kit: Kit, model: Assembly, tail: Placement) -> None:
    at = kit.conveyor.stations
    length = at.module_length
    section = kit.section("MD", ("Module", "Module frame"), 0, length)
    _add_wind_braces(kit, section, length)
    count = max(2, math.ceil(length / kit.belting.idler_spacing))
    carrying = [TO_IDLER + i * length / count for i in range(count)]
    between = [x + length / count / 2 for x in carrying[:-1]]
    kit.add_idlers(section, carrying, between if count == 3 else between[::2])
    kit.cord.add(
        section.whole, kit.cord.eye, (Placement.at(share * length * X) for share in (0.25, 0.75))
    )
    section.whole.notes.append(
        SettingUp("Set the idlers square to the belt; slew them in their slots to track it.")
    )
    model.structures.append(_structure(kit, section, carrying))
    model.children += [(section.whole, tail.shifted(x=start)) for start in at.module_starts]
    if kit.conveyor.splice:
        _add_splicing_table(kit, model, tail.shifted(x=at.module_starts[0]), carrying[:3])


def _add_splicing_table(kit: Kit, model: Assembly, module: Placement, idlers: list[float]) -> None:
    """A deck on the first module's braces, between its first idlers."""
    half, inside = min(idlers[1] - idlers[0] - 80, 1200) / 2, kit.stringers.inside - 2
    deck = steel_plate(
        "BC-102", "Splicing deck", Gauge(3.0).mm, Outline.box(-half, -inside, half, inside)
    )
    deck.note = "Weld it to the first module. Unbolt the idlers there to lay the press on it"
    for before, after in pairwise(idlers):
        model.add(deck, module.shifted(x=(before + after) / 2, z=kit.stringers.top))


def _add_wind_braces(kit: Kit, section: Section, length: float) -> None:
    inside = kit.stringers.inside
    bays = math.ceil((length - 200) / (2.6 * inside))
    bay = (length - 200) / bays
    ends = (45 - bay / 2, -inside, 0), (bay / 2 - 45, inside, 0)
    brace = member_between("MD-112", "Wind brace", BRACE, *ends, up=Y, cuts=(Y, Y))
    for i in range(bays):
        zigzag = Placement.at((100 + (i + 0.5) * bay, 0, kit.brace_level)).turned(180 * i, axis=0)
        section.frame.add(brace.part, zigzag @ brace.place)


def _structure(kit: Kit, section: Section, idlers: list[float]) -> Structure:
    """On its trestle, and on its splice to the next module."""
    wind, length = kit.conveyor.inputs.site.wind_pressure, kit.conveyor.stations.module_length
    each = length * mm / (2 * len(idlers))
    mass = (kit.conveyor.drive.belt.line_mass * each).m_as(kg)
    gust = 0, (DRAG * wind * SIDE_DEPTH * each).m_as(N), 0
    rails = [(rail.middle(Y).y, kit.stringers.middle) for rail in section.rails]
    loads = [Load((x, *rail), mass, gust) for x in idlers for rail in rails]
    supports = [Support((x, *rail)) for x in (TO_TRESTLE, length - 10) for rail in rails]
    remedy, sag = "lower capacity or site.wind_pressure", length / SPAN_OVER_SAG
    return Structure(section.frame, "module", remedy, SHOCK, loads, supports, deflection=sag)
