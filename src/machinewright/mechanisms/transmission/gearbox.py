"""A right-angle gearbox, with its apex at `apex`, its input to the left and its spindle down.

The case is a four-sided tube, open fore and aft, so that the mesh can be seen while it is set.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import cadquery as cq
import numpy as np

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.stock import THREADS
from machinewright.elements.transmission import cartridge as c
from machinewright.elements.transmission.bevel_gear import GEAR_STEEL, HARDNESS
from machinewright.elements.transmission.cartridge import Cartridge
from machinewright.elements.transmission.gearbox import CASE_WALL, SHIMS, Gearbox
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import add_shaft, bolt_through, screw_into
from machinewright.mechanisms.travel.running_gear import retain
from machinewright.model.advice import SettingUp
from machinewright.model.assembly import Assembly
from machinewright.model.faces import crossing
from machinewright.model.instance import Instance
from machinewright.model.outline import Outline
from machinewright.model.part import Colour
from machinewright.model.placeholder import Placeholder
from machinewright.model.placement import Array, Placement, X, Y, Z
from machinewright.parts.shafts.ball_bearing import ball_bearing, oil_seal
from machinewright.parts.shafts.flanged import Flanged, HoleCircle, Land
from machinewright.parts.shafts.spacer import Spacer
from machinewright.parts.shafts.turned import Shaft
from machinewright.parts.structure.milled import Drilling, Milled
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.transmission.bevel_gear import BevelGear, in_mesh
from machinewright.text import Text

END_WASHER = Gauge(4.0)
LID = Gauge(4.0)
_FLANGE = 10.0
_TAPPED = 15.0
_FLANGE_BOLT, _COVER_BOLT = THREADS["M8"], THREADS["M6"]
_SEAL_LIP = 2.0
_FOOT_INSET = 14.0


@dataclass(frozen=True)
class PlacedGearbox:
    """`pulley` and `tool` are where the two hubs start, turned to their keys."""

    case: Instance
    pulley: Placement
    tool: Placement


def washer_diameter(bore: float) -> float:
    return bore + 8


def _flange_holes(unit: Cartridge) -> HoleCircle:
    start = CASE_WALL + SHIMS.mm
    return HoleCircle(6, unit.barrel + c.FLANGE_RIM, _FLANGE_BOLT, (start, start + _FLANGE))


def _housing(number: str, name: str, unit: Cartridge) -> Flanged:
    bearing, length, bolts = unit.bearing, unit.end - unit.nose, _flange_holes(unit)
    seat = bearing.outside_mm
    outside = (
        Land(bolts.span[0], unit.barrel, "h6"),
        Land(bolts.span[1], unit.flange),
        Land(length, unit.barrel),
    )
    inside = (
        Land(bearing.width_mm + 1, seat, "H7"),
        Land(unit.bearing_starts[1] - unit.nose, seat - 5),
        Land(length, seat, "H7"),
    )
    tapped = HoleCircle(4, seat + c.HOUSING_WALL, _COVER_BOLT, (length - _TAPPED, length), True)
    note = "The flange may be welded on before turning"
    return Flanged(
        number, name, MILD_STEEL, outside, inside, (bolts, tapped), colour=Colour.GEARBOX, note=note
    )


def _cover(number: str, unit: Cartridge) -> Flanged:
    seat, seal, length = unit.bearing.outside_mm, unit.seal, c.COVER_SPIGOT + c.COVER
    outside = Land(c.COVER_SPIGOT, seat, "f7"), Land(length, unit.barrel)
    inside = Land(length - _SEAL_LIP, seal.outside_mm, "H8"), Land(length, seal.shaft_mm + 6)
    holes = HoleCircle(4, seat + c.HOUSING_WALL, _COVER_BOLT, (c.COVER_SPIGOT, length))
    note = "Leave the spigot 0.5 long, and face it at assembly to nip the bearing by 0.05 to 0.1"
    return Flanged(number, "Bearing cover", MILD_STEEL, outside, inside, (holes,), note=note)


def _shim_pack(number: str, unit: Cartridge) -> Placeholder:
    """Modelled at its nominal thickness. Its leaves make up any tenth from 0.1 to twice that."""
    bolts, bore = _flange_holes(unit), unit.barrel + 1

    def shape() -> cq.Shape:
        holes = (Outline.circle(bolts.diameter, *centre) for centre in bolts.centres)
        return Outline.circle(unit.flange).prism(0, thickness, Outline.circle(bore), *holes)

    thickness = SHIMS.mm
    order = Text(
        "Steel shims Ø{outside:g} / Ø{bore:g}, {count} holes {size} on Ø{circle:g}: "
        "{halves} of 0.5, 2 of 0.2 and 1 of 0.1",
        outside=unit.flange,
        bore=bore,
        count=bolts.count,
        size=bolts.size,
        circle=bolts.circle,
        halves=math.ceil(4 * thickness) - 1,
    )
    mass = math.pi / 4 * (unit.flange**2 - bore**2) * thickness * MILD_STEEL.density_kg_m3 * 1e-9
    holes = [((x, y, 0), (x, y, thickness)) for x, y in bolts.centres]
    note = Text("Or cut them from shim stock. Start with {size:g} in all", size=thickness)
    return Placeholder(number, "Shim pack", order, mass, shape, holes, note=note)


def _add_housing(into: Assembly, series: str, name: str, unit: Cartridge, axis: Placement) -> None:
    """What stands still: housing, shims, bearings, cover and seal."""
    housing = into.add(_housing(f"{series}1", name, unit), axis.shifted(z=unit.nose))
    pack = _shim_pack(f"{series}2", unit)
    wall = axis.shifted(z=unit.nose + CASE_WALL)
    layers, inward = [housing, into.add(pack, wall)], axis.direction(-Z)
    for x, y in _flange_holes(unit).centres:
        screw_into(into, _FLANGE_BOLT.name, wall.point((x, y, 0)), inward, layers, CASE_WALL + 1)
    for station in unit.bearing_starts:
        into.add(ball_bearing(unit.bearing), axis.shifted(z=station))
    part = _cover(f"{series}3", unit)
    cover = into.add(part, axis.shifted(z=unit.end - c.COVER_SPIGOT))
    for x, y in part.circles[0].centres:
        screw_into(into, _COVER_BOLT.name, axis.point((x, y, unit.end)), inward, [cover], _TAPPED)
    lip = unit.end + c.COVER - _SEAL_LIP
    into.add(oil_seal(unit.seal), axis.shifted(z=lip - unit.seal.width_mm))


def _add_rotor(
    into: Assembly, series: str, names: tuple[str, str], mate: str, unit: Cartridge, axis: Placement
) -> None:
    """What turns: shaft, gear, sleeves and end washers."""
    shaft = Shaft(f"{series}4", names[0], GEAR_STEEL, unit.shape)
    add_shaft(into, shaft, axis.shifted(z=unit.start))
    note = Text("At least {hardness} HB", hardness=HARDNESS)
    into.add(BevelGear(f"{series}5", names[1], GEAR_STEEL, unit.gear, mate, note=note), axis)
    sizes, start = (unit.seal.shaft_mm, unit.bearing.bore_mm), unit.end - c.COVER_SPIGOT
    spacer = Spacer(f"{series}6", "Gear spacer", GEAR_STEEL, *sizes, c.SPACER, "H8")
    into.add(spacer, axis.shifted(z=unit.gear.back))
    sleeve = Spacer(
        f"{series}7", "Seal sleeve", GEAR_STEEL, *sizes, unit.hub_station - start, "H8", sealed=True
    )
    sleeve.note = "Polish the outside for the seal, without a spiral lay"
    into.add(sleeve, axis.shifted(z=start))
    ends = (
        (unit.gear.hub, axis.shifted(z=unit.gear.front).flipped(), unit.start - unit.gear.front),
        (unit.hub, axis.shifted(z=unit.hub_station + unit.hub.length), c.NIP),
    )
    for digit, (hub, face, gap) in enumerate(ends, 8):
        disc = Panel(Outline.circle(washer_diameter(hub.bore)))
        washer = Sheet(f"{series}{digit}", "End washer", MILD_STEEL, END_WASHER.mm, disc)
        retain(into, washer, shaft, face, gap)


def _seat(unit: Cartridge, axis: Placement) -> list[Drilling]:
    wall, inward = axis.shifted(z=unit.nose + CASE_WALL), axis.direction(-Z)
    bolt = _FLANGE_BOLT.diameter_mm, CASE_WALL, _FLANGE_BOLT.name
    return [
        Drilling(wall.origin, inward, unit.barrel, CASE_WALL, f"Ø{unit.barrel:g}", "H7"),
        *(Drilling(wall.point((x, y, 0)), inward, *bolt) for x, y in _flange_holes(unit).centres),
    ]


def _add_case(
    into: Assembly,
    series: str,
    box: Gearbox,
    apex: Array,
    feet: tuple[float, float],
    seats: list[Drilling],
) -> Instance:
    t, half = CASE_WALL, box.half_length
    left, right, floor, roof = -box.input.nose, box.far_wall, -box.spindle.nose, box.roof
    length = -half, half
    plates = (
        (length, feet, (floor - t, floor)),
        (length, (left - t, left), (floor, roof)),
        (length, (right, right + t), (floor, roof)),
        (length, (left - t, right + t), (roof, roof + t)),
    )
    remarks = (
        "The origin is where the axes of the two large bores meet.",
        "Ra 1.6 in those bores. The face round each is square to it within 0.03, Ra 3.2.",
    )
    part = Milled(f"{series}1", "Gear case", MILD_STEEL, plates, seats, remarks)
    part.colour = Colour.GEARBOX
    case = into.add(part, Placement.at(apex))

    # Centred, so that one lid serves both ends.
    middle = np.array([0, left + right, floor + roof]) / 2
    wide, high = (right - left + t) / 2, (roof - floor + t) / 2
    rim = max(8.0, _COVER_BOLT.clearance_mm / 2 + LID.mm)
    outline = Outline.box(-wide - rim, 3 - high - rim, wide + rim, high - 3 + rim)
    lid = Sheet(f"{series}2", "Case lid", MILD_STEEL, LID.mm, Panel(outline), colour=Colour.GEARBOX)
    for out in (-X, X):
        end = Placement.at(middle + half * out, out)
        placed = into.add(lid, case.place @ end)
        for corner in ((a * wide, b * (high - 3), 0) for a in (-1, 1) for b in (-1, 1)):
            point, size = end.point(corner), _COVER_BOLT.name
            part.holes.append(Drilling(point, -out, _COVER_BOLT.diameter_mm, _TAPPED, size))
            screw_into(into, size, apex + point, -out, [placed], _TAPPED)
    return case


def add_gearbox(
    into: Assembly, prefix: str, box: Gearbox, apex: Array, rails: Sequence[Instance]
) -> PlacedGearbox:
    """Its floor is bolted across two `rails`, the left one first."""
    feet = rails[0].left.y - apex[1], rails[1].right.y - apex[1]
    group = into.group(f"{prefix}00", "Gearbox")
    level, upright = Placement.at((0, 0, 0), -Y, -Z), Placement.at((0, 0, 0), -Z, -Y)
    seats = [*_seat(box.input, level), *_seat(box.spindle, upright)]
    case = _add_case(group, f"{prefix}0", box, apex, feet, seats)
    for rail in rails:
        for end in (case.front, case.rear):
            foot = crossing(end.beyond(-_FOOT_INSET), rail.middle(Y), rail.top)
            bolt_through(into, "M10", foot, -Z, [case, rail])
    level, upright = case.place @ level, case.place @ upright
    pinion, wheel = in_mesh(box.input.gear.cone, level, upright)

    first, second = f"{prefix}2", f"{prefix}4"
    fast = group.group(f"{prefix}10", "Input cartridge")
    _add_housing(fast, first, "Input housing", box.input, level)
    _add_rotor(fast, first, ("Input shaft", "Bevel pinion"), f"{second}5", box.input, pinion)
    slow = group.group(f"{prefix}30", "Spindle cartridge")
    _add_housing(slow, second, "Spindle housing", box.spindle, upright)
    _add_rotor(slow, second, ("Spindle", "Bevel wheel"), f"{first}5", box.spindle, wheel)
    for cartridge in (fast, slow):
        cartridge.notes.append("The seal's lip faces inward. Threadlock both end bolts.")
    backlash = box.input.gear.cone.backlash
    group.notes += [
        "Hold the wheel inside the case, push the spindle up into it, and tighten its end bolt.",
        "Slide in the input cartridge with its pinion on. Fit pulley and hub before shimming.",
        SettingUp(
            "Shim both flanges until the teeth's outer ends are flush and the backlash is "
            "{least:.2f} to {most:.2f}. More shims give more backlash.",
            least=backlash - 0.03,
            most=backlash + 0.05,
        ),
        SettingUp(
            "Blue the teeth: the mark must lie at mid-height, a little toward the small end."
        ),
        SettingUp(
            "Fill with NLGI 00 gear grease to the pinion's axis. Seal lids, shims and bolts with "
            "liquid gasket."
        ),
    ]
    return PlacedGearbox(
        case, pinion.shifted(z=box.input.hub_station), wheel.shifted(z=box.spindle.hub_station)
    )
