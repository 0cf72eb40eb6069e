"""How people reach the conveyor and stop it: walkway, pull cords and starter."""

import math

from machinewright.catalog.at_hand import Gauge
from machinewright.elements.structure.steelwork import BRACE
from machinewright.elements.structure.trestle import CAP
from machinewright.machines.bagasse_conveyor.layout.sections import Kit
from machinewright.machines.bagasse_conveyor.sizing.skeleton import OUTBOARD
from machinewright.machines.bagasse_conveyor.sizing.supports import Gallery
from machinewright.mechanisms.conveying.bulkhead import BULKHEAD
from machinewright.mechanisms.conveying.pull_cord import CORD_FOR_SWITCH
from machinewright.mechanisms.power.starter import add_starter
from machinewright.mechanisms.structure.plates import steel_plate
from machinewright.mechanisms.structure.walkway import Route, add_walkway
from machinewright.model.side_view import at
from machinewright.modelling import Assembly, Instance, Outline, Placement, X, add_members
from machinewright.point import Point

_PAST_HEAD = 650.0
_STARTER_HEIGHT, _PLATE = 1300.0, Gauge(6.0)


def add_gallery(kit: Kit, gallery: Gallery, model: Assembly) -> None:
    """The rail beside the conveyor stops short of the drive, which overhangs the walkway."""
    stringers, stations = kit.stringers, kit.conveyor.stations
    trestles, way = (
        kit.conveyor.supports.trestles[gallery.first :],
        Point.polar(1, stringers.incline),
    )
    seats, deep = trestles[0][1].burden.seats[2:], gallery.walkway.stringer.height_mm
    tops = [top.shifted(y=-seats[0].drop) for top, _ in trestles]
    tilt = Placement().turned(-stringers.incline, axis=1)
    caps = [
        [Instance(kit.cap, Placement.at(at(top, seat.y)) @ tilt) for seat in seats] for top in tops
    ]
    level = stringers.underside - gallery.below + deep / 2
    points = [top + (CAP.mm + deep / 2) * way.normal for top in tops]
    end = stringers.over_ground(stations.length + _PAST_HEAD, level)
    rail_end = stringers.over_ground(stations.torque_link - 150, 350).x
    route = Route(gallery.middle, points, caps, kit.to_cap_bolt, end, rail_end)
    add_walkway(model, gallery.walkway, route, gallery.anchors)


def add_stops(kit: Kit, model: Assembly, tail: Placement) -> None:
    """A cord runs on each side, from one guard to the other."""
    stations, cord = kit.conveyor.stations, kit.cord
    start, end = stations.skirt_end + BULKHEAD.mm, stations.head_bulkhead - BULKHEAD.mm
    cord.add_cords(model, tail.shifted(x=start), end - start)
    count, seats = math.ceil((end - start) / CORD_FOR_SWITCH), stations.module_starts
    chosen = [seats[int((i + 0.5) * len(seats) / count)] + 200 for i in range(count) if seats]
    cord.add(model, cord.switch, (tail.shifted(x=x) for x in chosen or [stations.head_start + 300]))
    _add_starter(kit, model)


def _add_starter(kit: Kit, model: Assembly) -> None:
    """On a stand, off the tail trestle's right leg, where one can see up the belt."""
    supports, side = kit.conveyor.supports, kit.stringers.side
    x, y, half = supports.trestles[0][0].x, side + OUTBOARD + 500, BRACE.width_mm / 2
    stand = model.group("PC-110", "Starter stand", welded=True)
    stand.welded_on_site = True
    stand.notes.append("On site, weld its arm to the leg of the tail trestle.")
    arm = (x, side + supports.post.width_mm / 2, 150), (x, y - half, 150)
    add_members(stand, "PC-111", "Stand arm", BRACE, *arm)
    ends = (x, y, 0), (x, y, _STARTER_HEIGHT - 190)
    [post] = add_members(stand, "PC-112", "Stand post", BRACE, *ends)
    plate = steel_plate("PC-113", "Starter plate", _PLATE.mm, Outline.box(-110, -300, 110, 200))
    seat = stand.add(plate, Placement.at((post.front.x, y, _STARTER_HEIGHT), -X))
    add_starter(
        model, "PC-104", kit.conveyor.drive.stage.mover, seat.place.shifted(z=_PLATE.mm), seat
    )
