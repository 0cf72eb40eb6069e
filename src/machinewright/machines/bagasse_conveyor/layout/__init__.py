"""Bolts the sections together on their trestles, and lays the belt on."""

from machinewright.machines.bagasse_conveyor.layout import handbook
from machinewright.machines.bagasse_conveyor.layout.access import add_gallery, add_stops
from machinewright.machines.bagasse_conveyor.layout.feed import Skirts, feed_section
from machinewright.machines.bagasse_conveyor.layout.hazards import declare_hazards, record_tail
from machinewright.machines.bagasse_conveyor.layout.head import add_head_section
from machinewright.machines.bagasse_conveyor.layout.module import add_modules
from machinewright.machines.bagasse_conveyor.layout.sections import Kit
from machinewright.machines.bagasse_conveyor.layout.tail import tail_section
from machinewright.machines.bagasse_conveyor.layout.tail_guard import TailGuard
from machinewright.machines.bagasse_conveyor.sizing import Conveyor
from machinewright.mechanisms.conveying.counterweight import add_tower
from machinewright.mechanisms.structure.rakers import add_rakers
from machinewright.mechanisms.structure.trestles import add_trestles
from machinewright.model.assembly import STEEL_BOLTS
from machinewright.modelling import Assembly, Instance, Placement, Z
from machinewright.parts.conveying.belt import conveyor_belt
from machinewright.sizing import Calc
from machinewright.units import kg


def assemble(calc: Calc, conveyor: Conveyor) -> Assembly:
    model, kit = Assembly("BC-000", "Bagasse conveyor", bolt_grade=STEEL_BOLTS), Kit(conveyor)
    at, stringers, supports = conveyor.stations, conveyor.stringers, conveyor.supports
    tilt = Placement().turned(-stringers.incline, axis=1)
    tail, skirts = Placement.at(stringers.tail_height * Z) @ tilt, Skirts.of(kit)
    take_up, feed = tail_section(kit), feed_section(kit, skirts)
    guard = TailGuard(kit, take_up, feed, skirts)
    model.children += [(take_up.whole, tail), (feed.whole, tail), (guard.whole, tail)]
    if at.modules:
        add_modules(kit, model, tail)
    head = add_head_section(kit, model, tail)

    add_trestles(model, supports.trestles, supports.post, Instance(kit.cap, tilt))
    stations = [top.x for top, _ in supports.trestles]
    add_rakers(model, supports.rakers, stations, supports.post, stringers.side)
    if supports.gallery:
        add_gallery(kit, supports.gallery, model)
    if conveyor.tower:
        add_tower(model, conveyor.tower, conveyor.take_up, stringers)
    belt = conveyor.drive.belt
    model.add(
        conveyor_belt("BC-101", belt, at.length, at.troughed, kit.trough, conveyor.splice), tail
    )
    model.notes.append(
        "Erect from the rakers outward, guying each trestle until its stringers are bolted."
    )
    model.notes.append(
        "Draw the belt through both bulkheads with a rope, from a roll behind the tail."
    )
    model.notes.append("Splice the belt with the tail pulley fully forward.")
    add_stops(kit, model, tail)
    record_tail(kit, take_up, model, head, tail)
    declare_hazards(kit, model, tail)
    erection = calc.section("erection")
    model.own_checks.append(lambda: erection.given("mass", model.mass * kg))
    model.order += handbook.ORDER
    model.advice += handbook.ADVICE
    model.troubles += handbook.TROUBLES
    return model
