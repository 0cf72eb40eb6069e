"""A countershaft or a rotor's shaft, keyed and in its two bearing units."""

from collections.abc import Sequence

from machinewright.catalog.bearings import FlangeUnit
from machinewright.elements import train
from machinewright.elements.shafts.countershaft import SHAFT_STEEL
from machinewright.elements.train.loops import travel_of
from machinewright.mechanisms.shafts.bearing_units import add_bearing_unit
from machinewright.mechanisms.structure.joints import Layer, Slotted, add_shaft, fit_key
from machinewright.mechanisms.train.loops import keyways_of
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.placement import Array, Placement
from machinewright.model.side_view import lengthwise
from machinewright.parts.shafts.turned import Shaft

Held = train.Countershaft | train.Rotor


def at_station(spindle: train.Spindle, station: float, up: Array | None = None) -> Placement:
    """On its axis, with z along it."""
    point = spindle.point + (station - spindle.point @ spindle.direction) * spindle.direction
    return Placement.at(point, spindle.direction, up)


def _start_of(spindle: Held) -> Placement:
    """Of its shaft, with y toward the keyways."""
    assert isinstance(spindle.root, train.PrimeMover)
    station = (sum(spindle.bearings) - sum(spindle.shaft.bearings)) / 2
    return at_station(spindle, station, keyways_of(spindle.root)[spindle])


def _bearing_places(spindle: Held) -> tuple[Placement, Placement]:
    first, last = (at_station(spindle, station) for station in spindle.bearings)
    return first.flipped(), last


def add_countershaft(
    into: Assembly, number: str, spindle: train.Countershaft, rails: Sequence[Instance]
) -> None:
    """The rails are slotted, if it slides to tension a belt."""
    add_shaft(
        into, Shaft(number, "Countershaft", SHAFT_STEEL, spindle.shaft.shape), _start_of(spindle)
    )
    travel, way = travel_of(spindle), spindle.slides
    for place, rail in zip(_bearing_places(spindle), rails, strict=True):
        seat: Layer = Slotted(rail, way, *travel) if way is not None and any(travel) else rail
        add_bearing_unit(into, spindle.block, place, seat)


def add_rotor(
    into: Assembly,
    weldment: Assembly,
    number: str,
    name: str,
    rotor: train.Rotor,
    seats: Sequence[Instance],
) -> Placement:
    """Its shaft joins the `weldment`, and its bearings are bolted to `seats`, in the order of its
    stations. Returns the middle of its body, with z along it."""
    shape, start = rotor.shaft.shape, _start_of(rotor)
    weldment.add(Shaft(number, name, SHAFT_STEEL, shape), start)
    for way in shape.keyways:
        fit_key(into, start, shape.step_at(way.start).diameter, way)
    for place, seat in zip(_bearing_places(rotor), seats, strict=True):
        # A guard's post may stand close in front of a flange unit.
        add_bearing_unit(
            into, rotor.housing, place, seat, from_behind=isinstance(rotor.housing, FlangeUnit)
        )
    middle = at_station(rotor, sum(rotor.bearings) / 2)
    weldment.datum = lengthwise(middle)
    return middle
