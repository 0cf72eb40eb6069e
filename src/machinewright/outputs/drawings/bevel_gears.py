"""The drawing of a bevel gear: a section with its teeth unhatched, its face, and its data."""

import numpy as np

from machinewright.model.instance import Instance
from machinewright.model.outline import Pair
from machinewright.model.placement import Placement
from machinewright.outputs.drawings.canvas import Canvas, Layer, number
from machinewright.outputs.drawings.figure import Figure, Side, View, circle, first_angle
from machinewright.outputs.drawings.fits import fit_table
from machinewright.outputs.drawings.hidden_lines import outline_of
from machinewright.outputs.drawings.hubbed_parts import KEYWAY_FIT, bore_detail
from machinewright.outputs.drawings.page import Content
from machinewright.outputs.drawings.projection import FROM_MINUS_X, FROM_START, section
from machinewright.outputs.drawings.tables import Cell, notes, stated, table
from machinewright.outputs.drawings.tolerances import Kind, Surface, Tolerance, add_tolerances
from machinewright.outputs.formats.curves import Points
from machinewright.parts.shafts.hubbed import BORE_FIT
from machinewright.parts.transmission.bevel_gear import BevelGear
from machinewright.text import Translator

_ANGLES = ("pressure angle", "pitch angle", "tip angle", "root angle")
_LENGTHS = ("cone distance", "face width", "addendum", "dedendum")
_GAUGED = ("chordal thickness", "chordal height", "backlash")


def _across(point: Pair) -> tuple[complex, complex]:
    """A radius and a station, below and above the axis."""
    return complex(point[1], -point[0]), complex(point[1], point[0])


def tooth_outline(gear: BevelGear) -> list[Points]:
    """A tooth on each side of the axis, which lies along x."""
    cone = gear.blank.cone
    tooth = cone.root(cone.face), cone.tip(cone.face), cone.tip(), cone.root()
    return list(np.array([_across(corner) for corner in tooth]).T)


def _section_view(gear: BevelGear) -> View:
    body = section(gear.without_teeth(), FROM_MINUS_X)
    return View([*body.visible, *tooth_outline(gear)], cut=body.cut)


def _dimensioned(gear: BevelGear, view: View, scale: float) -> Canvas:
    figure, blank = Figure(view, scale, decimals=2), gear.blank
    cone = blank.cone
    crown, pitch = _across(cone.tip()), _across(cone.point(0, 0))
    boss = _across((blank.hub.diameter / 2, blank.back))
    figure.centre_line(0, blank.back)
    for end in pitch:
        figure.centre_line(0, end)
    figure.dimension(Side.RIGHT, *crown, "outside diameter", form="Ø{} -0.1")
    figure.dimension(Side.RIGHT, *pitch, "pitch diameter", form="Ø{}")
    figure.dimension(Side.RIGHT, *boss, "hub diameter", form="Ø{}")
    figure.dimension(Side.TOP, crown[1], boss[1], "crown to back", form="{} -0.05")
    figure.dimension(Side.TOP, 0, boss[1], "mounting distance")
    figure.dimension(Side.BOTTOM, _across(gear.heel)[0], boss[0], "hub projection")
    figure.dimension(Side.BOTTOM, complex(blank.front, -blank.hub.bore / 2), boss[0], "hub length")
    figure.finish()
    true = Tolerance(Kind.RUN_OUT, 0.03, "A")
    add_tolerances(
        figure,
        [
            Surface(_across(cone.tip(cone.face))[1], crown[1], true),
            Surface(blank.back, boss[1], true, 1),
        ],
    )
    return figure.canvas


def _data(gear: BevelGear, tr: Translator) -> list[Canvas]:
    values = gear.features()
    rows: list[list[Cell]] = [[tr("Tooth form"), tr("Gleason, straight")]]
    for name in ("module", "teeth", *_ANGLES, *_LENGTHS, *_GAUGED):
        text = number(float(values[name]), 3) + "°" * (name in _ANGLES)
        rows.append([tr(name.capitalize()), stated(text, name)])
    rows.append([tr("Shaft angle"), "90°"])
    rows.append([tr("Mating gear"), f"{gear.mate_number}, z {gear.blank.cone.mate_teeth}"])
    return table(tr("Gear data, at the outer end"), [], rows)


def bevel_content(gear: BevelGear, tr: Translator) -> Content:
    cone, hub, cut = gear.blank.cone, gear.blank.hub, _section_view(gear)
    face = outline_of(Instance(gear, Placement()), FROM_START, 1400)

    def views(scale: float) -> list[Canvas]:
        figure = Figure(face, scale, layer=Layer.ASSEMBLY)
        figure.centre_mark(0, cone.tip()[0])
        figure.draw(Layer.CENTRE, [circle(0, cone.pitch_diameter)])
        return [first_angle(_dimensioned(gear, cut, scale), figure.finish())]

    remarks = [
        tr("Generate the teeth, and run the two gears in as a pair."),
        tr("Both ends of the teeth are square to the pitch cone."),
        tr("Teeth true to A within 0.03. Ra 1.6 on the flanks and in the bore."),
        *[f"{tr(gear.note)}."] * bool(gear.note),
    ]
    blocks = [*_data(gear, tr), bore_detail(hub, tr, "A"), *notes(tr("Notes"), remarks)]
    blocks += fit_table([(hub.bore, BORE_FIT), (hub.key.width, KEYWAY_FIT)], tr)
    extent = face.box.size + gear.blank.back
    return Content(views, extent, blocks, 1, "A3", "A2")
