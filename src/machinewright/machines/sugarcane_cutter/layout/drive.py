"""Bolts the power train to the frame, and closes in the flywheel."""

from machinewright.elements.power.diesel import FLYWHEEL_ROOM
from machinewright.machines.sugarcane_cutter.layout.frame import Frame
from machinewright.machines.sugarcane_cutter.layout.mounts import Seats
from machinewright.machines.sugarcane_cutter.sizing import SugarcaneCutter
from machinewright.machines.sugarcane_cutter.sizing.proportions import BEVEL_BOX, LEFT_RAIL, PLATE
from machinewright.mechanisms.cutting.knife_disc import add_knife_disc
from machinewright.mechanisms.structure.guard import ALUMINIUM
from machinewright.mechanisms.structure.joints import bolt_down
from machinewright.mechanisms.structure.plates import steel_plate
from machinewright.mechanisms.train import Fitted, add_train
from machinewright.mechanisms.transmission.gearbox import add_gearbox
from machinewright.model.advice import Upkeep
from machinewright.modelling import (
    Assembly,
    Colour,
    Hole,
    Instance,
    Outline,
    Placement,
    Sheet,
    Y,
    bolt_through,
    bulge,
)
from machinewright.parts.power.diesel import NECK
from machinewright.parts.structure.sheet_shapes import tray

_ENGINE_PLAY, _HOOD_LAP = 6.0, 12.0
_HOOD_SKIRT, _HOOD_BOLTS = 30.0, 90.0  # down the rail's side, and each way from the crankshaft


def add_drive(
    machine: SugarcaneCutter, model: Assembly, frame: Frame, seats: Seats
) -> tuple[Fitted, Instance]:
    """Returns the train, and the gear case."""
    drive, stage = machine.drive, machine.drive.gearbox
    gearbox = add_gearbox(model, "GB-1", stage.unit, stage.driver.point, frame.rails)
    fitted = add_train(
        model, drive.engine, seats.mounts, {stage.driver: gearbox.pulley.direction(Y)}
    )
    bolt_down(fitted.group, BEVEL_BOX.bolt, fitted.units[drive.bevel_box], [seats.box_plate])
    add_knife_disc(model, "CT-1", machine.cutter, stage.unit.spindle.hub, gearbox.tool)
    _add_flywheel_hood(machine, fitted.guard_group, frame, seats.under_flywheel)
    fitted.guard_group.notes += [
        Upkeep("Take off the left wheel to remove the cover."),
        "The transaxle's belt goes on over the top of its pulley, and under the bevel box's.",
    ]
    return fitted, gearbox.case


def _add_flywheel_hood(
    machine: SugarcaneCutter, into: Assembly, frame: Frame, seat: Instance
) -> None:
    """It reaches to the belt guard's back, and drops over the flywheel's neck and a floor. A shield
    on that floor closes its slot."""
    engine, rail, t = machine.drive.engine, frame.rails[0], ALUMINIUM.cover.mm
    crank, radius = engine.centre, engine.unit.flywheel / 2 + FLYWHEEL_ROOM + _ENGINE_PLAY
    low, flat = rail.top.z - _HOOD_SKIRT - crank.y, 0.42 * radius
    half = [(radius, low), (radius, flat), (flat, radius)]
    panel = tray([*half, *((-x, y) for x, y in half[::-1])], LEFT_RAIL, t, [5])
    sheet = Sheet("GD-231", "Flywheel hood", ALUMINIUM.material, t, panel, colour=Colour.GUARD)
    notch = NECK / 2 + _ENGINE_PLAY + 4
    sheet.windows.append(Hole(0, 0, 2 * notch, (0, low)).outline)
    hood = into.add(sheet, Placement.at((crank.x, rail.left.y, crank.y), -Y))
    for x in (crank.x - _HOOD_BOLTS, crank.x + _HOOD_BOLTS):
        bolt_through(into, "M6", (x, rail.left.y, rail.top.z - 18), Y, [hood, rail])

    plan = Outline.box(2 * t - radius, 0, radius - 2 * t, LEFT_RAIL - 2 * t)
    floor = frame.group.add(
        steel_plate("FR-127", "Flywheel floor", PLATE.mm, plan),
        Placement.at((crank.x, seat.left.y, seat.top.z)),
    )
    wide, foot = notch + _HOOD_LAP, floor.top.z - crank.y
    below = Outline.of(
        [(-wide, foot), (wide, foot), (wide, 0), (notch, 0, bulge(-180)), (-notch, 0), (-wide, 0)]
    )
    frame.group.add(
        steel_plate("FR-128", "Flywheel shield", PLATE.mm, below),
        Placement.at((crank.x, rail.left.y - t - 0.5, crank.y), -Y),
    )
