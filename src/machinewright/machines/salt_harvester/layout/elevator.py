"""The elevator: its tube and liner, and the screw that comes out of its top with the reducer."""

import math
from functools import partial

from machinewright.catalog.stock import MATERIALS
from machinewright.elements.conveying.riding_screw import (
    CLAMP_GAP,
    CORE_GAP,
    LANTERN,
    MOUTH,
    SLEEVE_IN,
)
from machinewright.elements.conveying.screw_rotor import SEAL, SLEEVE_OUT
from machinewright.machines.salt_harvester.layout.frame import Frame
from machinewright.machines.salt_harvester.layout.hood import Head, section
from machinewright.machines.salt_harvester.sizing import Harvester
from machinewright.machines.salt_harvester.sizing.bodies import Tube
from machinewright.machines.salt_harvester.sizing.proportions import (
    BRACKET,
    FLANGE_WIDTH,
    FLIGHT_CLEARANCE,
    HALF_POST,
    LINER,
    OUTLET_HALF_ANGLE,
    PLATE,
    SHEET,
)
from machinewright.mechanisms.conveying.screw_rotor import (
    add_flights,
    centre_sleeves,
    conveying_hand,
    stub_sleeve,
)
from machinewright.mechanisms.power.reducer_mount import screw_to_reducer
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.guard import ALUMINIUM
from machinewright.mechanisms.structure.joints import add_shaft, bolt_through
from machinewright.mechanisms.travel.running_gear import end_washer, retain
from machinewright.model.advice import OnFitting, Upkeep
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Hole, Outline, polar
from machinewright.model.part import Colour, Part
from machinewright.model.placeholder import Placeholder
from machinewright.model.placement import ORIGIN, Placement, X, Y, Z
from machinewright.model.service import CloseGap
from machinewright.model.side_view import at, lengthwise
from machinewright.parts.conveying.flight import Flight
from machinewright.parts.power.reducer import WormGearbox
from machinewright.parts.shafts.turned import Shaft
from machinewright.parts.structure import sheet_shapes
from machinewright.parts.structure.member import Member, pipe_section
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.text import Text

_LONGEST_SECTION = 1200.0
_HEAD_BOLTS = 6
_LINER_ARC, _STOP_WIDTH = 240.0, 25.0
_LANTERN_HALF = 70.0
_COLLAR = 16.0
_PLASTIC = MATERIALS["UHMWPE"]


def _rolled(tube: Tube, station: float, radius: float, start: float = 0.0) -> Placement:
    """For a sheet that curls at this outer radius, from `start` degrees off the top."""
    return section(tube, station).turned(start).shifted(y=radius) @ Placement.at(ORIGIN, -Y, -X)


def add_elevator(
    machine: Harvester, model: Assembly, frame: Frame, head: Head, reducer: Instance
) -> None:
    skeleton, tube = machine.at, machine.at.tube
    steel, whole = tube.screw.material, model.group("EL-100", "Elevator")
    _add_tube(machine, head.body)
    liner = _add_liner(machine, head.body, whole)
    rim = Panel(Outline.circle(2 * tube.flange_radius))
    ring = Sheet("EL-114", "Head flange", steel, PLATE.mm, rim, [Hole(0, 0, 2 * tube.radius + 0.6)])
    ring.note = OnFitting("Weld it on in place, once the tube lies through the bin")
    flange = head.body.add(ring, section(tube, skeleton.head - PLATE.mm))
    lid = whole.group("EL-130", "Head cover", welded=True)
    whole.datum = lid.datum = lengthwise(section(tube, 0))
    sleeve = _add_screw(machine, model, whole, liner, reducer)
    bore = Hole(0, 0, sleeve + 7)
    plate = lid.add(
        Sheet("EL-131", "Head plate", steel, PLATE.mm, rim, [bore]), section(tube, skeleton.head)
    )
    _add_lantern(machine, whole, lid, reducer)

    circle, stay = tube.radius + FLANGE_WIDTH / 2 + 1, _add_stay(machine, frame)
    for i in range(_HEAD_BOLTS):
        point = plate.place.point((*polar(circle, 360 * i / _HEAD_BOLTS), 0))
        layers = [plate, flange, *([stay] if 2 * i == _HEAD_BOLTS else [])]
        bolt_through(whole, "M8", point, -at(tube.slope), layers)
    whole.notes.append(
        Upkeep(
            "To take the screw out, take off the handlebar and the coupling's tyre, and slide the "
            "first countershaft to the left. Undo the head plate, and draw it all up the tube."
        )
    )


def _add_tube(machine: Harvester, body: Assembly) -> None:
    """In lengths that sheet rolls take. The last one holds the whole outlet."""
    skeleton, tube, steel = machine.at, machine.at.tube, machine.at.tube.screw.material
    start, (first, last) = tube.mouth + PLATE.mm, skeleton.bin.outlet
    joint = min(first - 100, max((start + skeleton.head) // 2, skeleton.head - _LONGEST_SECTION))
    count = math.ceil((joint - start) / _LONGEST_SECTION)
    length = (joint - start) / count
    lower = Sheet(
        "EL-111", "Lower tube", steel, SHEET.mm, sheet_shapes.tube(length, 2 * tube.bore_radius)
    )
    for i in range(count):
        body.add(lower, _rolled(tube, start + i * length, tube.radius))
    upper = Sheet(
        "EL-112",
        "Upper tube",
        steel,
        SHEET.mm,
        sheet_shapes.tube(skeleton.head - joint, 2 * tube.bore_radius),
    )
    roll = upper.bends[0]
    low, high = (roll.allowance * (180 + side * OUTLET_HALF_ANGLE) / roll.angle for side in (-1, 1))
    upper.windows.append(Outline.box(first - joint, low, last - joint, high))
    upper.note = (
        "Tack the cut-out's waste back in for rolling, and take it out after welding the seam"
    )
    body.add(upper, _rolled(tube, joint, tube.radius))


def _add_liner(machine: Harvester, body: Assembly, whole: Assembly) -> Part:
    """It springs into the tube's foot, between two stops above it and one beyond it."""
    tube, length = machine.at.tube, machine.elevator.liner + 10
    start, bore, edge = tube.mouth + PLATE.mm, tube.bore_radius, 180 - _LINER_ARC / 2
    panel = sheet_shapes.strip(length, (0, 0), [(_LINER_ARC, bore - LINER.mm)])
    liner = Sheet("EL-101", "Liner", _PLASTIC, LINER.mm, panel, colour=Colour.PLASTIC)
    liner.note = "Cut by knife or water jet, and warm it to curl it. Replace it when worn to half"
    whole.add(liner, _rolled(tube, start, bore, edge))
    panel = sheet_shapes.strip(_STOP_WIDTH, (0, 0), [(2 * edge - 1, bore - PLATE.mm)])
    stop = Sheet("EL-113", "Liner stop", tube.screw.material, PLATE.mm, panel)
    places = (start + 10, 0), (start + length - _STOP_WIDTH - 10, 0), (start + length + 0.3, 180)
    for station, middle in places:
        body.add(stop, _rolled(tube, station, bore, middle - edge + 0.5))
    return liner


def _add_screw(
    machine: Harvester, model: Assembly, whole: Assembly, liner: Part, reducer: Instance
) -> float:
    """Returns the diameter of the sleeve that passes out through the head plate."""
    skeleton, rotor, screw = machine.at, machine.elevator, machine.at.tube.screw
    tube, steel, foot = skeleton.tube, screw.material, section(skeleton.tube, skeleton.tube.foot)
    worm = whole.group("ES-100", "Elevator screw", welded=True)
    worm.datum = lengthwise(foot)
    worm.add(
        Member("ES-101", "Screw core", steel, pipe_section(screw.core), rotor.head - CORE_GAP), foot
    )
    cap = Panel(Outline.circle(round(screw.core.inside_mm - 0.2, 1)))
    worm.add(Sheet("ES-106", "Core cap", steel, PLATE.mm, cap), foot)
    hand = conveying_hand(machine.drive.reducer.driven.rpm, 1)
    add_flights(
        worm, ("ES-104", "ES-105"), screw, foot, skeleton.bin.outlet[1] - tube.foot - 10, hand
    )

    proud = CORE_GAP + MOUTH
    sleeve = stub_sleeve(
        "ES-102", screw, rotor.socket, rotor.socket_depth, proud + SLEEVE_IN, rotor.bolt, PLATE.mm
    )
    keyed = Placement.at(foot.origin, foot.direction(Z), reducer.place.direction(Y))
    held = worm.add(sleeve, keyed.shifted(z=rotor.head + MOUTH).flipped())
    centre_sleeves(worm, "ES-103", screw, sleeve, [held.place], proud, PLATE.mm)
    worm.notes.append("Seal-weld the cap, and the sleeve's outer disc, to the core.")
    worm.notes.append("Pull each flight to its pitch on the core before welding it.")
    worm.notes.append("Dress the rims of the turns that ride on the liner smooth.")

    shaft = Shaft("ES-201", "Drive stub", steel, rotor.shaft)
    add_shaft(whole, shaft, keyed.shifted(z=rotor.shaft_start))
    hollow_end = keyed.shifted(z=rotor.hollow_start + rotor.unit.bore_length_mm)
    retain(
        whole,
        end_washer("ES-202", MILD_STEEL, rotor.unit.bore_mm + 4),
        shaft,
        hollow_end,
        CLAMP_GAP,
    )
    point = held.place.point(SLEEVE_OUT / 2 * Z)
    bolt_through(whole, rotor.bolt.name, point, held.place.direction(Y), [held], shear=True)

    size, outside = sleeve.diameter, section(tube, skeleton.head + PLATE.mm)
    seal = Sheet(
        "ES-203",
        "Shaft seal",
        _PLASTIC,
        SEAL.mm,
        Panel(Outline.circle(size + 36)),
        [Hole(0, 0, size)],
    )
    seal.colour, seal.note = Colour.PLASTIC, "Cut by knife or water jet"
    ring = partial(Outline.circle(size + 20).prism, 0, _COLLAR, Outline.circle(size))
    order = Text(
        "Stainless, Ø{outside:g} x {width:g} with a set screw, bored to Ø{size:g}",
        outside=size + 20,
        width=_COLLAR,
        size=size,
    )
    collar = Placeholder("ES-204", "Set collar", order, 0.2, ring)
    collar.note = "It keeps the screw off the paddles when the shear bolt has broken"
    whole.add(seal, outside)
    whole.add(collar, outside.shifted(z=SEAL.mm + 1))
    flights = {i.part for i in worm.instances if isinstance(i.part, Flight)}
    model.close_gaps += [CloseGap(sleeve, seal, 0), CloseGap(sleeve, collar, 0)]
    model.close_gaps += [
        CloseGap(flight, liner, FLIGHT_CLEARANCE - LINER.mm - 0.5) for flight in flights
    ]
    return size


def _add_lantern(machine: Harvester, whole: Assembly, lid: Assembly, reducer: Instance) -> None:
    """A box between the head plate and the reducer. Its lid opens on the shear bolt."""
    skeleton, half, depth = machine.at, _LANTERN_HALF, LANTERN - PLATE.mm
    corners = [(-half, -half), (half, -half), (half, half), (-half, half)]
    panel = sheet_shapes.tray(corners, depth, PLATE.mm, [2])
    place = section(skeleton.tube, skeleton.head + LANTERN).flipped()
    box = lid.add(
        Sheet("EL-132", "Reducer box", skeleton.tube.screw.material, PLATE.mm, panel), place
    )
    assert isinstance(reducer.part, WormGearbox)
    screw_to_reducer(whole, reducer.part, box, at(skeleton.tube.slope))

    gauge, group = ALUMINIUM.cover.mm, whole.group("EL-140", "Shear bolt cover", guard=True)
    panel = sheet_shapes.channel(depth - 1, 2 * (half + gauge), 45, gauge)
    sheet = Sheet("EL-141", "Cover channel", ALUMINIUM.material, gauge, panel, colour=Colour.GUARD)
    top = section(skeleton.tube, skeleton.head + PLATE.mm + 0.5).shifted(
        y=half + 2 * gauge
    ) @ Placement.at(ORIGIN, -Y, -X)
    cover = group.add(sheet, top)
    for side in (-1, 1):
        point = place.point((side * half, half - 24, depth - 22))
        bolt_through(
            group, "M6", point, -side * place.direction(X), [cover, box], nut_welded_in=lid
        )


def _add_stay(machine: Harvester, frame: Frame) -> Instance:
    """Ties the head to the deck, so that the coupling stays in line."""
    skeleton, tube = machine.at, machine.at.tube
    station = skeleton.head - PLATE.mm - BRACKET.mm
    low, high = ((frame.deck - z - tube.point(station).y) / tube.slope.x for z in (35, 6))
    tab = Outline.box(
        skeleton.deck_rails[0] + HALF_POST, min(low, -16), -tube.radius - 2, max(high, 16)
    )
    sheet = Sheet("FR-131", "Head stay", MILD_STEEL, BRACKET.mm, Panel(tab), colour=Colour.FRAME)
    sheet.note = "Weld it last, bolted to the elevator with the coupling in line"
    return frame.group.add(sheet, section(tube, station))
