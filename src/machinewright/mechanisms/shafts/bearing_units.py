"""Housed bearings, bolted to what carries them."""

from machinewright.catalog.bearings import FlangeUnit, PillowBlock
from machinewright.mechanisms.structure.joints import Layer, bolt_down
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.placement import Placement
from machinewright.parts.shafts.bearing_units import flange_bearing, pillow_bearing


def add_bearing_unit(
    into: Assembly,
    unit: PillowBlock | FlangeUnit,
    place: Placement,
    seat: Layer,
    *,
    from_behind: bool = False,
) -> Instance:
    """`place` is on the shaft's axis, with z toward the set screws: in the middle of a pillow
    block, whose foot is toward -y, or on the face of the wall that a flange unit is bolted to."""
    part = pillow_bearing(unit) if isinstance(unit, PillowBlock) else flange_bearing(unit)
    bearing = into.add(part, place)
    bolt_down(into, unit.bolt, bearing, [seat], from_behind=from_behind)
    return bearing
