"""What follows from a train for the drive sheet, the checks and the trials."""

from collections.abc import Iterator
from dataclasses import replace

from machinewright.catalog.oil_fills import OIL_FILLS
from machinewright.elements import train
from machinewright.elements.power.reducer import is_worm
from machinewright.elements.train.loops import Loop
from machinewright.elements.transmission.gearbox import PINION_TEETH, WHEEL_TEETH
from machinewright.mechanisms.train.loops import face_of
from machinewright.mechanisms.transmission import drives
from machinewright.model.assembly import Assembly
from machinewright.model.motion import Axis, Link, Lubrication
from machinewright.model.placement import Array, Placement
from machinewright.text import Text

_GREASE = "Lithium grease, NLGI 2"
_SEASON, _TO_ITS_MARK = "Each season", "Up to its level mark"


def record_motion(
    model: Assembly, mover: train.PrimeMover, place: Placement | None = None
) -> dict[train.Spindle, Axis]:
    """Adds the axes, the belts and chains between them, and the lubrication chart.

    `place` is where the train's own coordinates lie in the machine.
    """
    there = place or Placement()

    def axis_of(spindle: train.Spindle, point: Array, gears: tuple[Axis, str] | None) -> Axis:
        line = there.point(point), there.direction(spindle.direction)
        return Axis(spindle.name, *line, spindle.rpm, gears)

    axes: dict[train.Spindle, Axis] = {mover: axis_of(mover, mover.point, None)}
    for stage in mover.walk():
        driver, spindle = axes[stage.driver], stage.driven
        if isinstance(stage, train.Coupling):
            axes[spindle] = driver
            continue
        gears = (driver, name) if (name := _gears(stage)) else None
        axes[spindle] = axis = axis_of(spindle, _middle(spindle), gears)
        if isinstance(stage, train.Chain):
            model.links.append(_with_idler(drives.chain_link(stage.drive, driver, axis), stage))
        elif isinstance(stage, train.VBelts):
            model.links.append(_with_idler(drives.belt_link(stage.drive, driver, axis), stage))
    model.axes[:0] = {id(axis): axis for axis in axes.values()}.values()
    model.lubrication += dict.fromkeys(_lubrication(mover))
    return axes


def _middle(spindle: train.Spindle) -> Array:
    """In the plane of its first wheel, where the drive sheet draws it."""
    for wheel in spindle.wheels[:1]:
        outward = wheel.outward
        return spindle.point + (wheel.start + wheel.width / 2 - spindle.point @ outward) * outward
    return spindle.point


def _with_idler(link: Link, stage: Loop) -> Link:
    if stage.idler is None:
        return link
    arm, is_clutch = stage.idler.arm, isinstance(stage, train.VBelts) and stage.is_clutch
    centre = arm.centre(stage.idler.fitted)
    setting = "By its lever; slack when let go" if is_clutch else "By its sprung idler"
    return replace(
        link,
        setting=setting,
        idler=(face_of(stage.bay).point((centre.real, centre.imag, 0)), 2 * arm.roller),
    )


def _gears(stage: train.Stage) -> str:
    if isinstance(stage, train.Worm):
        return stage.reduction.designation
    if isinstance(stage, train.HungDrive):
        return stage.drive.reduction.designation
    if isinstance(stage, train.Gearbox):
        return f"m {stage.unit.input.gear.cone.module:g}, z {PINION_TEETH}/{WHEEL_TEETH}"
    return stage.unit.name if isinstance(stage, train.Bevel | train.Hydrostatic) else ""


def _fill(unit: str) -> str:
    if unit not in OIL_FILLS.names:
        return _TO_ITS_MARK
    return Text("About {litres:g} L", litres=OIL_FILLS[unit].litres)


def _lubrication(mover: train.PrimeMover) -> Iterator[Lubrication]:
    """Usual practice. A unit's own manual comes first."""
    if not mover.unit.is_reversible:
        oil = "Diesel engine oil, SAE 40" if mover.unit.flywheel else "Engine oil, SAE 10W-30"
        yield Lubrication("Engine", oil, "Check daily; change after 100 h", _fill(mover.unit.name))
    for stage in mover.walk():
        is_housed = isinstance(stage, train.Gearbox | train.Hydrostatic)
        if isinstance(stage.driven, train.Countershaft | train.Tool) and not is_housed:
            yield Lubrication("Bearing units", _GREASE, "Weekly")
        if isinstance(stage, train.Worm | train.HungDrive):
            if is_worm(stage.unit):
                yield Lubrication(
                    "Worm reducer",
                    "Synthetic gear oil, ISO VG 320",
                    _SEASON,
                    _fill(stage.unit.name),
                )
            else:
                yield Lubrication("Reducer", "Gear oil, ISO VG 220", _SEASON, _TO_ITS_MARK)
        elif isinstance(stage, train.Gearbox):
            yield Lubrication("Gearbox", "Gear grease, NLGI 00", _SEASON, "Up to the pinion's axis")
        elif isinstance(stage, train.Bevel):
            yield Lubrication("Bevel box", "Gear oil, ISO VG 150", _SEASON, _fill(stage.unit.name))
        elif isinstance(stage, train.Hydrostatic):
            yield Lubrication("Transaxle", "Its maker's drive oil", _SEASON, _fill(stage.unit.name))
        elif isinstance(stage, train.Chain):
            yield Lubrication(
                "Roller chain", "Engine oil, by brush", "Daily", "Enough to wet each link"
            )
        if isinstance(stage, Loop) and stage.idler:
            yield Lubrication("Idlers' pivots", _GREASE, "Weekly", "A smear")
