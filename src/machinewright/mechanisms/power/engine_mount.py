"""An engine or a motor, in slots: on a base across two rails, or on a plate."""

from collections.abc import Sequence

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.stock import THREADS
from machinewright.elements.power.diesel import (
    STUB_FLANGE,
    STUB_STEEL,
    DieselUnit,
    stub_length,
)
from machinewright.elements.power.engine import PetrolUnit
from machinewright.elements.power.motor import ElectricUnit, motor_keyway
from machinewright.elements.shafts.hub import KEY_MARGIN, SET_SCREW_LAND, Hub
from machinewright.elements.shafts.shaft_shape import HUB_FIT, Keyway, ShaftShape, Step
from machinewright.elements.train import AFT, PrimeMover
from machinewright.elements.train.loops import Loop, travel_of
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import (
    Layer,
    Slotted,
    bolt_down,
    bolt_through,
    fit_key,
    screw_into,
)
from machinewright.model.advice import Beforehand
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.part import VERIFY, Bought, Colour
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.parts.power.diesel import FLYWHEEL_BOLT, FLYWHEEL_THREAD, DieselEngine
from machinewright.parts.power.engine import PetrolEngine
from machinewright.parts.power.motor import ElectricMotor
from machinewright.parts.shafts.flanged import HoleCircle
from machinewright.parts.shafts.flanged_shaft import FlangedShaft
from machinewright.parts.structure.sheet import Sheet
from machinewright.parts.structure.sheet_shapes import hat

_BASE_SHEET = Gauge(4.0)
_SIDE_PLAY = 6.0
_LEAST_TRAVEL = 6.0, 6.0  # for feet that differ from the catalogue's
_PAST_RAILS = 18.0  # from a rail's middle
_CLEAR_OF_LUGS = 15.5  # the same, where an idler's lug may stand on its edge


def _travel(mover: PrimeMover) -> tuple[float, float]:
    return max(travel_of(mover), _LEAST_TRAVEL, key=sum)


def base_foot() -> float:
    """Wide enough to keep its holes off its bend."""
    return max(34.0, 6 * _BASE_SHEET.mm + 8)


def base_extent(mover: PrimeMover) -> tuple[float, float]:
    """From and to x, without the feet."""
    half, (forward, aft) = (
        mover.unit.sizes.holes_across_mm / 2 + max(24, 4 * _BASE_SHEET.mm + 7),
        _travel(mover),
    )
    return mover.point[0] - half - forward, mover.point[0] + half + aft


def _add_base(
    into: Assembly, number: str, mover: PrimeMover, rails: Sequence[Instance]
) -> Instance:
    """The rails run fore and aft. A flywheel hangs below the feet, so they must lie behind it."""
    top, (front, rear) = mover.point[2] - mover.unit.sizes.shaft_height_mm, base_extent(mover)
    rail_top, lines = rails[0].top.z, [rail.middle(Y).y for rail in rails]
    has_lugs = any(isinstance(stage, Loop) and stage.has_idler for stage in mover.stages)
    past = max(_CLEAR_OF_LUGS if has_lugs else _PAST_RAILS, _SIDE_PLAY + 4.5 + _BASE_SHEET.mm)
    left, right = min(lines) - past, max(lines) + past
    panel = hat(right - left, rear - front, top - rail_top, base_foot(), _BASE_SHEET.mm)
    name = "Motor base" if mover.unit.is_reversible else "Engine base"
    sheet = Sheet(number, name, MILD_STEEL, _BASE_SHEET.mm, panel, colour=Colour.FRAME)
    base = into.add(sheet, Placement.at(((front + rear) / 2, left, top), -Z, X))
    for rail, y in zip(rails, lines, strict=True):
        for foot in (front - base_foot() / 2 - 1, rear + base_foot() / 2 + 1):
            # Head down: its thread would hang in the way of what passes under the rail.
            layers: list[Layer] = [rail, Slotted(base, Y, _SIDE_PLAY, _SIDE_PLAY)]
            bolt_through(into, "M8", (foot, y, rail_top), Z, layers)
    return base


def add_prime_mover(
    into: Assembly, series: str, mover: PrimeMover, seats: Sequence[Instance]
) -> None:
    """`seats` are two rails, or else one plate right under its feet."""
    seat = seats[0] if len(seats) == 1 else _add_base(into, f"{series}1", mover, seats)
    unit, (wheel,), number = mover.unit, mover.wheels, f"{series}2"
    place = Placement.at(mover.point, mover.direction, mover.up)
    assert wheel.hub
    part: Bought
    if isinstance(unit, DieselUnit):
        part = DieselEngine(number, "Diesel engine", unit.row, colour=Colour.ENGINE)
        _add_stub(into, series, part, wheel.hub, place, mover.to_pulley)
    elif isinstance(unit, PetrolUnit):
        way = Keyway("pulley", mover.to_pulley - SET_SCREW_LAND + KEY_MARGIN, wheel.hub.key)
        part = PetrolEngine(number, "Petrol engine", unit.row, way, colour=Colour.ENGINE)
        fit_key(into, place, wheel.hub.bore, way)
        into.notes.append(
            Beforehand("Measure the engine's feet and shaft before cutting its base and pulley.")
        )
    else:
        assert isinstance(unit, ElectricUnit)
        way = motor_keyway(unit.row)
        part = ElectricMotor(number, "Electric motor", unit.row, way, colour=Colour.GEARBOX)
        fit_key(into, place, wheel.hub.bore, way)
    part.note = unit.source(VERIFY)
    slots = Slotted(seat, AFT if mover.slides is None else mover.slides, *_travel(mover))
    bolt_down(
        into,
        unit.sizes.bolt,
        into.add(part, place),
        [slots],
        from_behind=not isinstance(unit, PetrolUnit),
    )


def _add_stub(
    into: Assembly, series: str, diesel: DieselEngine, hub: Hub, place: Placement, pulley: float
) -> None:
    """On the flywheel's face at `place`, for a pulley that starts so far from it."""
    circle, keyway = (
        diesel.engine.pulley_circle_mm,
        Keyway("pulley", pulley + hub.key_start, hub.key),
    )
    steps = (
        Step("flange", STUB_FLANGE, circle + 30),
        Step("seat", stub_length(hub, pulley) - STUB_FLANGE, hub.bore, HUB_FIT),
    )
    holes = HoleCircle(3, circle, THREADS[FLYWHEEL_BOLT], (0, STUB_FLANGE))
    stub = FlangedShaft(f"{series}5", "Stub shaft", STUB_STEEL, ShaftShape(steps, (keyway,)), holes)
    stub.note = "Turn it in one piece, with its face true within 0.05. Never weld it."
    flange = into.add(stub, place)
    fit_key(into, place, hub.bore, keyway)
    for x, y in diesel.pulley_holes:
        point, inward = place.point((x, y, 0)), place.direction(-Z)
        screw_into(into, FLYWHEEL_BOLT, point, inward, [flange], FLYWHEEL_THREAD)
    into.notes.append(
        Beforehand("Measure the engine's feet and flywheel before cutting its base and stub.")
    )
    into.notes.append("Clock the stub to 0.1 mm, then tighten its bolts with thread lock.")
