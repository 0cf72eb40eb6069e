"""A gearbox cut through the axes of its two bevel gears, for whoever assembles it."""

import numpy as np

from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.part import Made, Part
from machinewright.model.placement import Placement, Z
from machinewright.outputs.drawings.balloons import add_balloons
from machinewright.outputs.drawings.bevel_gears import tooth_outline
from machinewright.outputs.drawings.canvas import Canvas, Layer
from machinewright.outputs.drawings.figure import Figure, Side, View
from machinewright.outputs.drawings.page import FINE_SCALES, Content
from machinewright.outputs.drawings.projection import section
from machinewright.outputs.drawings.tables import notes, table
from machinewright.parts.shafts.turned import Shaft
from machinewright.parts.transmission.bevel_gear import BevelGear
from machinewright.text import Translator


def _gears(assembly: Assembly) -> list[tuple[BevelGear, Placement]]:
    return [(i.part, i.place) for i in assembly.placed() if isinstance(i.part, BevelGear)]


def is_gearbox(assembly: Assembly) -> bool:
    """Whether it is the smallest assembly that holds a pair of bevel gears."""
    inner = (len(_gears(child)) for child, _ in assembly.children)
    return len(_gears(assembly)) == 2 and max(inner, default=0) < 2


def _cut(instance: Instance, camera: Placement) -> View | None:
    part, seen = instance.part, camera.inverse @ instance.place
    depths = seen.point(part.mesh.vertices)[:, 2]
    if depths.min() > -0.5 or depths.max() < 0.5:
        return None
    solid = part.without_teeth() if isinstance(part, BevelGear) else part.solid
    view = section(solid, seen.inverse, beyond=False)
    if isinstance(part, BevelGear):
        along = complex(*seen.direction(Z)[:2])
        view.visible += [along * tooth for tooth in tooth_outline(part)]
    return view


def gear_section_content(assembly: Assembly, tr: Translator) -> Content:
    gears = _gears(assembly)
    first, second = (place.direction(Z) for _, place in gears)
    camera = Placement.at(gears[0][1].origin, np.cross(second, first), -second)
    cuts = [(i.part, view) for i in assembly.placed() if (view := _cut(i, camera))]
    hatched = (view for part, view in cuts if isinstance(part, Made) and type(part) is not Shaft)
    whole = View(
        [curve for _, view in cuts for curve in view.visible],
        cut=[face for view in hatched for face in view.cut],
    )
    anchors: dict[Part, complex] = {}
    for part, view in sorted(cuts, key=lambda cut: cut[0].number):
        loop = view.cut[0][0]
        anchors.setdefault(part, complex(loop[np.abs(loop - loop.mean()).argmin()]))

    def views(scale: float) -> list[Canvas]:
        figure = Figure(whole, scale, layer=Layer.ASSEMBLY)
        for (gear, place), side in zip(gears, (Side.TOP, Side.LEFT), strict=True):
            along = complex(*camera.inverse.direction(place.direction(Z))[:2])
            figure.centre_line(0, along * (whole.box.outline / along).real.max())
            figure.dimension(side, 0, along * gear.blank.back)
        canvas = figure.finish()
        points = [(str(i), at * scale) for i, at in enumerate(anchors.values(), 1)]
        add_balloons(canvas, points, both_rows=True)
        return [canvas]

    rows = [[str(i), part.number, tr(part.name)] for i, part in enumerate(anchors, 1)]
    blocks = table(tr("Parts list"), [tr("Item"), tr("Part number"), tr("Name")], rows)
    remarks = [tr("The dimensions are the gears' mounting distances, which the shims set.")]
    blocks += notes(tr("Notes"), remarks)
    return Content(views, whole.box.size, blocks, 1, "A2", "A1", scales=FINE_SCALES)
