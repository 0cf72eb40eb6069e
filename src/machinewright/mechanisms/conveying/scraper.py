"""A plastic blade on a folded carrier, that cleans a belt just where it leaves the head pulley."""

from collections.abc import Sequence

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.stock import MATERIALS
from machinewright.elements.conveying.conveyor_belt import SCRAPER_MM, Belting
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import Slotted, bolt_through
from machinewright.model.advice import Upkeep
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Outline
from machinewright.model.part import Colour
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.structure.sheet_shapes import tray

_CARRIER = Gauge(6.0)


def add_scraper(into: Assembly, belting: Belting, pulley: float, walls: Sequence[Instance]) -> None:
    """Between a chute's two `walls`, left first, whose back it closes. `pulley` is the axis's x."""
    x, belt = pulley - 30, -belting.radius - belting.thickness
    inside, bottom = walls[1].left.y, walls[1].underside.z
    half = inside - 1
    corners = [(-inside, bottom), (inside, bottom), (inside, belt - 45), (-inside, belt - 45)]
    panel = tray(corners, 52, _CARRIER.mm, open_edges=(0, 2))
    sheet = Sheet("HD-105", "Scraper carrier", MILD_STEEL, _CARRIER.mm, panel)
    carrier = into.add(sheet, Placement.at((x - SCRAPER_MM.mm, 0, 0), -X))
    edge = Panel(Outline.box(-half, belt - 130, half, belt))
    plastic = Sheet(
        "HD-106", "Scraper blade", MATERIALS["UHMWPE"], SCRAPER_MM.mm, edge, colour=Colour.PLASTIC
    )
    blade = into.add(plastic, Placement.at(x * X, -X))
    for share in (-0.85, -0.3, 0.3, 0.85):
        bolt_through(into, "M10", (x, share * half, belt - 90), -X, [blade, carrier])
    for side, wall in zip((-1, 1), walls, strict=True):
        for z in (belt - 170, belt - 300):
            point = carrier.rear.beyond(-32).x, side * inside, z
            bolt_through(into, "M8", point, side * Y, [carrier, Slotted(wall, Z, 3, 20)])
    into.notes.append(Upkeep("Raise the scraper in its slots as the blade wears."))
