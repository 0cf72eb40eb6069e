"""Drawings of pulleys and sprockets: a hatched section, the face, and groove or tooth data."""

from machinewright.elements.shafts.hub import Hub
from machinewright.model.solids import block, combined, cylinder
from machinewright.outputs.drawings.canvas import Canvas, Layer, number, scale_text
from machinewright.outputs.drawings.figure import Figure, Side, View, circle, first_angle
from machinewright.outputs.drawings.fits import fit_table
from machinewright.outputs.drawings.page import Content
from machinewright.outputs.drawings.projection import FROM_MINUS_X, FROM_START, flat_faces, section
from machinewright.outputs.drawings.tables import Cell, notes, stated, table
from machinewright.outputs.drawings.tolerances import (
    Kind,
    Surface,
    Tolerance,
    add_datum,
    add_tolerances,
)
from machinewright.parts.shafts.hubbed import BORE_FIT, WEB_HOLES, Hubbed, keyed_bore
from machinewright.parts.transmission.pulley import Pulley
from machinewright.parts.transmission.sprocket import Sprocket
from machinewright.text import Text, Translator

KEYWAY_FIT = "JS9"


def pulley_content(pulley: Pulley, tr: Translator) -> Content:
    rows: list[list[Cell]] = [[tr("Belt section"), pulley.section.name]]
    rows += _data(pulley, tr, {"grooves": "{}", "groove angle": "{}° ±0.5°"})
    remarks = [tr("Ra 1.6 on the groove flanks and in the bore."), tr("Balance statically.")]
    blocks = [_groove_detail(pulley, tr), *table(tr("Groove data"), [], rows)]
    return _content(pulley, pulley.pitch_diameter, blocks, remarks, tr)


def sprocket_content(sprocket: Sprocket, tr: Translator) -> Content:
    forms = {"teeth": "{}", "pitch": "{}", "roller": "Ø{}", "root diameter": "Ø{}"}
    forms |= {"seat radius": "R{}", "seat angle": "{}°", "flank radius": "R{}"}
    rows: list[list[Cell]] = [
        [tr("Chain"), f"ANSI {sprocket.chain.name}"],
        *_data(sprocket, tr, forms),
    ]
    remarks = [tr("Ra 1.6 in the bore. Chamfer the tooth tips on both sides.")]
    blocks = table(tr("Tooth data, ISO 606"), [], rows)
    return _content(sprocket, sprocket.pitch_diameter, blocks, remarks, tr)


def _data(wheel: Hubbed, tr: Translator, forms: dict[str, str]) -> list[list[Cell]]:
    values = wheel.features()
    return [
        [
            tr(name.capitalize()),
            stated(form.format(number(float(values[name]), 3 if name == "pitch" else 2)), name),
        ]
        for name, form in forms.items()
    ]


def _content(
    wheel: Hubbed, pitch: float, blocks: list[Canvas], remarks: list[str], tr: Translator
) -> Content:
    hub = wheel.hub
    cut, face = section(wheel.solid, FROM_MINUS_X), flat_faces(wheel.solid, FROM_START)

    def views(scale: float) -> list[Canvas]:
        figure = Figure(face, scale, decimals=2)
        figure.centre_mark(0, wheel.outside / 2)
        figure.draw(Layer.CENTRE, [circle(0, pitch)])
        if wheel.web_holes:
            spread, size = wheel.web_holes
            figure.draw(Layer.CENTRE, [circle(0, spread)])
            figure.dimension(Side.BOTTOM, -spread / 2, spread / 2, "web hole circle", form="Ø{}")
            edges = (spread - size) / 2, (spread + size) / 2
            figure.dimension(Side.TOP, *edges, "web hole diameter", form=f"{WEB_HOLES}x Ø{{}}")
        return [first_angle(_section(wheel, cut, pitch, scale), figure.finish())]

    size = hub.set_screw.name
    screw = stated(tr(Text("Tap {size} through to the keyway.", size=size)), "set screw")
    blocks = [*blocks, bore_detail(hub, tr, "A"), *notes(tr("Notes"), [screw, *remarks])]
    blocks += fit_table([(hub.bore, BORE_FIT), (hub.key.width, KEYWAY_FIT)], tr)
    extent = complex(wheel.outside + hub.length, wheel.outside)
    return Content(views, extent, blocks, 1 / 2.5, "A3", "A2")


def _section(wheel: Hubbed, view: View, pitch: float, scale: float) -> Canvas:
    figure, hub = Figure(view, scale, decimals=2), wheel.hub
    end, boss, rim = hub.length, 0.5j * hub.diameter, 0.5j * wheel.outside
    figure.centre_line(0, end)
    for side in (0.5j, -0.5j):
        figure.centre_line(side * pitch, wheel.width + side * pitch)
    figure.centre_line(hub.set_screw_station + 0.5j * hub.bore, hub.set_screw_station + boss)
    figure.dimension(Side.LEFT, -rim, rim, "outside diameter", form="Ø{}")
    figure.dimension(Side.LEFT, -0.5j * pitch, 0.5j * pitch, "pitch diameter", form="Ø{}")
    figure.dimension(Side.RIGHT, end - boss, end + boss, "hub diameter", form="Ø{}")
    figure.dimension(Side.BOTTOM, -rim, wheel.width - rim, "rim width")
    figure.dimension(Side.BOTTOM, -rim, end - boss, "hub length")
    figure.dimension(Side.TOP, rim, hub.set_screw_station + boss, "set screw station")
    if isinstance(wheel, Pulley) and wheel.has_web:
        inner, web = 0.5j * wheel.rim_bore, float(wheel.features()["web"])
        figure.dimension(Side.LEFT, -inner, inner, "rim bore", form="Ø{}")
        near, far = ((wheel.width + side * web) / 2 + inner for side in (-1, 1))
        figure.dimension(Side.TOP, near, far, "web")
    figure.finish()
    limit = Tolerance(Kind.RUN_OUT, _run_out(wheel), "A")
    land = wheel.groove_stations[-1] + wheel.groove_top / 2 if isinstance(wheel, Pulley) else 0
    add_tolerances(
        figure, [Surface(land + rim, wheel.width + rim, limit), Surface(0, rim, limit, -1)]
    )
    return figure.canvas


def _run_out(wheel: Hubbed) -> float:
    """Of the rim. A pulley's grows about as ISO 4183 lets it, and a sprocket's as ISO 606 does."""
    if isinstance(wheel, Sprocket):
        return round(min(0.76, max(0.15, 0.0008 * wheel.outside + 0.08)), 2)
    return round(max(0.2, 0.1 + 0.001 * wheel.outside), 1)


def bore_detail(hub: Hub, tr: Translator, datum: str = "") -> Canvas:
    radius, half, scale = hub.bore / 2, hub.key.width / 2, 1 if hub.diameter <= 70 else 0.5
    boss = combined([cylinder(hub.diameter, (0, 0, 0), 1)], keyed_bore(hub.bore, hub.key, 0, 1))
    figure = Figure(flat_faces(boss, FROM_START), scale, decimals=2)
    figure.centre_mark(0, hub.diameter / 2)
    top = complex(half, radius + hub.key.hub_depth)
    figure.dimension(Side.BOTTOM, -radius, radius, "bore", "bore fit", form=f"Ø{{}} {BORE_FIT}")
    figure.dimension(Side.TOP, -top.conjugate(), top, "keyway width", form=f"{{}} {KEYWAY_FIT}")
    figure.dimension(Side.RIGHT, -1j * radius, top, "over keyway", form="{} +0.2")
    figure.finish(f"{tr('Bore')} ({scale_text(scale)})")
    if datum:
        add_datum(figure, datum, -radius)
    return figure.canvas


def _groove_detail(pulley: Pulley, tr: Translator) -> Canvas:
    top, stations, scale = (
        pulley.outside / 2,
        pulley.groove_stations,
        2 if pulley.width <= 40 else 1,
    )
    rim = pulley.body()[0].intersect(
        block((-1, 1), (pulley.root / 2 - 4, top + 1), (0, pulley.width))
    )
    figure = Figure(section(rim, FROM_MINUS_X, beyond=False), scale, decimals=2)
    crest, root = 1j * top, 0.5j * pulley.root
    for station in stations:
        figure.centre_line(station + root, station + crest)
    near, far = (stations[0] + side * pulley.groove_top / 2 + crest for side in (-1, 1))
    figure.dimension(Side.TOP, near, far, "groove top")
    figure.dimension(Side.BOTTOM, root, stations[0] + root, "groove edge")
    if len(stations) > 1:
        figure.dimension(Side.BOTTOM, stations[0] + root, stations[1] + root, "groove spacing")
    figure.dimension(Side.RIGHT, stations[-1] + root, pulley.width + crest, "groove depth")
    return figure.finish(f"{tr('Groove')} ({scale_text(scale)})")
