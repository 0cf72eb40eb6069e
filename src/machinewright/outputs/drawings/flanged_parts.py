"""Drawings of housings, covers and hubs: a section, the end, and the circles of holes."""

from machinewright.outputs.drawings.canvas import Canvas, Layer, number
from machinewright.outputs.drawings.figure import Figure, Side, View, circle, first_angle
from machinewright.outputs.drawings.fits import fit_table
from machinewright.outputs.drawings.hubbed_parts import KEYWAY_FIT, bore_detail
from machinewright.outputs.drawings.page import Content
from machinewright.outputs.drawings.projection import FROM_MINUS_X, FROM_START, project, section
from machinewright.outputs.drawings.tables import Cell, notes, stated, table
from machinewright.outputs.drawings.tolerances import Surface, add_datum, add_tolerances, run_out
from machinewright.parts.shafts.flanged import Flanged, Land, spans
from machinewright.text import Translator


def _datums(part: Flanged) -> list[Land]:
    """A housing's two bearing seats; else a spigot; else the bore."""
    outside, inside = (
        [land for land in lands if land.fit] for lands in (part.outside, part.inside)
    )
    return inside[:: len(inside) - 1] if len(inside) > 1 else (outside + inside)[:1]


def _surfaces(part: Flanged, datums: list[Land]) -> list[Surface]:
    """Each fitted diameter, and each face that one is pressed up to."""
    datum, surfaces = "-".join("AB"[: len(datums)]), []
    for lands, way in ((part.outside, 1), (part.inside, -1)):
        for i, (start, land) in enumerate(spans(lands)):
            if not land.fit:
                continue
            edge = 0.5j * way * land.diameter
            if datums != [land]:
                surfaces.append(
                    Surface(start + edge, land.end + edge, run_out(land.diameter, 7, datum))
                )
            for station, beside, faces in ((start, i - 1, 1), (land.end, i + 1, -1)):
                if (
                    way > 0
                    and 0 <= beside < len(lands)
                    and (size := lands[beside].diameter) > land.diameter
                ):
                    face = run_out(size, 7, datum, 3.2)
                    surfaces.append(Surface(station + edge, station + 0.5j * size, face, faces))
    if part.hub:
        start, flange = max(spans(part.outside), key=lambda each: each[1].diameter)
        for station, faces in ((start, -1), (flange.end, 1)):
            face = run_out(flange.diameter, 7, datum, 3.2)
            surfaces.append(Surface(station, station + 0.5j * flange.diameter, face, faces))
    return list({(each.end, each.faces): each for each in surfaces}.values())


def _dimensioned(part: Flanged, view: View, scale: float) -> Canvas:
    """Outside lengths go below and inside ones above; a diameter goes to the nearer end."""
    figure = Figure(view, scale, decimals=2)
    figure.centre_line(0, part.length)
    datums, feet = _datums(part), []
    along = "{}" if part.hub else "{} ±0.1"  # bearings are stacked against these faces
    for name, lands, side in (
        ("outside", part.outside, Side.BOTTOM),
        ("inside", part.inside, Side.TOP),
    ):
        zero = side.value * lands[0].diameter / 2
        for i, (start, land) in enumerate(spans(lands), 1):
            half, left = 0.5j * land.diameter, start + land.end < part.length
            at = start if left else land.end
            features = [f"{name} {i} diameter", *[f"{name} {i} fit"] * bool(land.fit)]
            form = f"Ø{{}} {land.fit}".strip()
            figure.dimension(
                Side.LEFT if left else Side.RIGHT, at - half, at + half, *features, form=form
            )
            feet += [at - half] * any(land is each for each in datums)
            if name == "outside" or i < len(lands):
                end = land.end + side.value * land.diameter / 2
                figure.dimension(side, zero, end, f"{name} {i} end", form=along)
    for holes in part.circles:
        for y in (0.5j * holes.circle, -0.5j * holes.circle)[: 2 - holes.count % 2]:
            figure.centre_line(holes.span[0] + y, holes.span[1] + y)
    figure.finish()
    for letter, foot in zip("AB", feet, strict=False):
        add_datum(figure, letter, foot)
    add_tolerances(figure, _surfaces(part, datums))
    return figure.canvas


def flanged_content(part: Flanged, tr: Translator) -> Content:
    cut, end = section(part.solid, FROM_MINUS_X), project(part.solid, FROM_START, hidden=True)

    def views(scale: float) -> list[Canvas]:
        figure = Figure(end, scale)
        figure.centre_mark(0, end.box.size.real / 2)
        for i, holes in enumerate(part.circles, 1):
            figure.draw(Layer.CENTRE, [circle(0, holes.circle)])
            figure.tag(complex(*holes.centres[1]).conjugate() * -1, f"H{i}", holes.diameter / 2)
        return [first_angle(_dimensioned(part, cut, scale), figure.finish())]

    rows: list[list[Cell]] = [
        [
            f"H{i}",
            stated(str(holes.count), f"holes {i} count"),
            stated(holes.size, f"holes {i} size"),
            stated(number(holes.span[1] - holes.span[0]), f"holes {i} depth"),
            stated(f"Ø{number(holes.circle)}", f"holes {i} circle"),
        ]
        for i, holes in enumerate(part.circles, 1)
    ]
    header = ["", tr("Qty"), tr("Size"), tr("Depth"), tr("Pitch circle")]
    remarks = [
        tr("Turn each shoulder in one setting with its diameter. Corners R0.5 at most."),
        tr("Ra 1.6 on fitted diameters, Ra 6.3 elsewhere."),
        *[f"{tr(part.note)}."] * bool(part.note),
    ]
    blocks = table(tr("Holes, evenly spaced"), header, rows) + notes(tr("Notes"), remarks)
    fits = [(land.diameter, land.fit) for land in (*part.outside, *part.inside) if land.fit]
    if part.hub:
        blocks.append(bore_detail(part.hub, tr))
        fits.append((part.hub.key.width, KEYWAY_FIT))
    extent = end.box.size + part.length
    return Content(views, extent, blocks + fit_table(fits, tr), 1 / 2, "A3", "A2")
