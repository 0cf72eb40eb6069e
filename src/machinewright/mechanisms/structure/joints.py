"""Joints: one call makes the holes and adds the fasteners."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from machinewright.catalog.series import BOLT_LENGTHS, next_size
from machinewright.catalog.stock import THREADS, Thread
from machinewright.elements.shafts.shaft_shape import Keyway
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.part import Bore, Bought
from machinewright.model.placement import ORIGIN, Array, Placement, Vector, Y, unit
from machinewright.parts.shafts.hubbed import Hubbed
from machinewright.parts.shafts.turned import Shaft
from machinewright.parts.structure import fasteners
from machinewright.parts.structure.member import FACES, Member

_SET_SCREW_LENGTHS = (6, 8, 10, 12, 16, 20)


@dataclass(frozen=True)
class Slotted:
    """A part whose hole is a slot, from `back` to `forth` of the bolt, along `direction`."""

    instance: Instance
    direction: Vector
    back: float
    forth: float


@dataclass(frozen=True)
class Further:
    """A folded part that the bolt meets a second time, about `distance` further on."""

    instance: Instance
    distance: float


Layer = Instance | Slotted | Further


def pierce(layer: Layer, point: Vector, axis: Vector, diameter: float) -> tuple[float, float]:
    """Make a hole in a placed part; return where it enters and leaves, measured from `point`."""
    start: Array = np.asarray(point, float)
    if isinstance(layer, Further):
        near, far = pierce(layer.instance, start + layer.distance * unit(axis), axis, diameter)
        return near + layer.distance, far + layer.distance
    reach = ORIGIN
    if isinstance(layer, Slotted):
        along = unit(layer.direction)
        start, reach = start - layer.back * along, (layer.back + layer.forth) * along
        layer = layer.instance
    inward = layer.place.inverse
    bore = Bore(
        inward.point(start), inward.direction(unit(axis)), diameter, inward.direction(reach)
    )
    return layer.part.drill(bore)


def _stack(
    thread: Thread, point: Vector, axis: Vector, layers: Sequence[Layer]
) -> tuple[Placement, float]:
    """Pierce the layers; return the face that the head bears on, and the grip."""
    spans = sorted(pierce(layer, point, axis, thread.clearance_mm) for layer in layers)
    if any(abs(after[0] - before[1]) > 0.01 for before, after in pairwise(spans)):
        raise ValueError(f"the parts bolted at {np.round(point)} do not lie together: {spans}")
    return Placement.at(point, axis).shifted(z=spans[0][0]), spans[-1][1] - spans[0][0]


def _squeeze(layer: Instance, point: Vector, axis: Vector, thread: Thread) -> None:
    if isinstance(member := layer.part, Member):
        for face, hole in member.holes:
            centre = (layer.place @ FACES[face]).point((*hole.centre, 0))
            if np.abs(np.cross(centre - point, unit(axis))).max() < 0.01:
                member.bolted[face, hole] = thread


def bolt_through(
    into: Assembly,
    size: str,
    point: Vector,
    axis: Vector,
    layers: Sequence[Layer],
    *,
    nut_welded_in: Assembly | None = None,
    shear: bool = False,
) -> None:
    """A bolt and nut through `point`, entering along `axis`, with a washer at each end."""
    thread = THREADS[size]
    face, grip = _stack(thread, point, axis, layers)
    for layer in (layer for layer in layers if isinstance(layer, Instance) and not shear):
        _squeeze(layer, point, axis, thread)
    washer, t = fasteners.washer(thread, into.bolt_grade), thread.washer_thickness_mm
    into.add(washer, face.shifted(z=-t))
    if nut_welded_in is None:
        into.add(washer, face.shifted(z=grip))
        grip += t
    (nut_welded_in or into).add(fasteners.nut(thread, into.bolt_grade), face.shifted(z=grip))
    length = next_size(BOLT_LENGTHS, t + grip + thread.nut_mm + 1.5 * thread.pitch_mm)
    into.add(fasteners.bolt(thread, length, into.bolt_grade, shear), face.shifted(z=-t))


def screw_into(
    into: Assembly, size: str, point: Vector, axis: Vector, layers: Sequence[Layer], depth: float
) -> None:
    """A bolt through the layers into a hole that is tapped `depth` deep behind them."""
    thread = THREADS[size]
    face, grip = _stack(thread, point, axis, layers)
    head = face.shifted(z=-thread.washer_thickness_mm)
    room = thread.washer_thickness_mm + grip + depth - 0.5
    into.add(fasteners.washer(thread, into.bolt_grade), head)
    into.add(
        fasteners.bolt(thread, max(x for x in BOLT_LENGTHS if x <= room), into.bolt_grade, False),
        head,
    )


def screw_to_rivet_nut(
    into: Assembly, size: str, point: Vector, axis: Vector, cover: Layer, base: Layer
) -> None:
    """For a closed box of a metal that no nut can be welded to."""
    thread = THREADS[size]
    near, _ = pierce(base, point, axis, fasteners.RIVET_NUT_BODY * thread.diameter_mm)
    into.add(fasteners.rivet_nut(thread), Placement.at(point, axis).shifted(z=near))
    screw_into(into, size, point, axis, [cover], 2.3 * thread.diameter_mm)


def bolt_down(
    into: Assembly, size: str, unit_: Instance, onto: Sequence[Layer], *, from_behind: bool = False
) -> None:
    """A bolt through each mounting hole of a bought part, with its head on that part."""
    assert isinstance(unit_.part, Bought)
    for sole, top in unit_.part.mounts():
        axis = unit_.place.direction(np.subtract(sole, top)) * (-1 if from_behind else 1)
        bolt_through(into, size, unit_.place.point(sole), axis, [unit_, *onto])


def fit_key(into: Assembly, shaft: Placement, diameter: float, way: Keyway) -> None:
    floor = diameter / 2 - way.key.shaft_depth
    into.add(fasteners.parallel_key(way.key), shaft.shifted(y=floor, z=way.start))


def add_shaft(into: Assembly, shaft: Shaft, place: Placement) -> Instance:
    """The shaft, with a key in each keyway."""
    for way in shaft.shape.keyways:
        fit_key(into, place, shaft.shape.step_at(way.start).diameter, way)
    return into.add(shaft, place)


def add_wheel(into: Assembly, wheel: Hubbed, place: Placement) -> Instance:
    """A pulley or sprocket, with a set screw down on its key."""
    hub = wheel.hub
    key_top = hub.bore / 2 - hub.key.shaft_depth + hub.key.height
    screw = fasteners.set_screw(hub.set_screw, next_size(_SET_SCREW_LENGTHS, hub.wall_over_key))
    into.add(screw, place @ Placement.at((0, key_top, hub.set_screw_station), Y))
    return into.add(wheel, place)
