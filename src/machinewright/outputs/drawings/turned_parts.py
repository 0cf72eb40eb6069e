"""Drawings of shafts and sleeves."""

import math
from itertools import pairwise

from machinewright.elements.shafts.shaft_shape import Keyway, ShaftShape, Step
from machinewright.elements.transmission.cartridge import JOURNAL_FIT
from machinewright.outputs.drawings.canvas import Box, Canvas, Layer, number, scale_text
from machinewright.outputs.drawings.figure import Figure, Side, View, in_a_row
from machinewright.outputs.drawings.fits import fit_table
from machinewright.outputs.drawings.page import Content
from machinewright.outputs.drawings.projection import (
    FROM_MINUS_X,
    FROM_START,
    FROM_Y,
    project,
    section,
)
from machinewright.outputs.drawings.tables import Cell, notes, stated
from machinewright.outputs.drawings.tolerances import (
    DATUM_ROOM,
    Kind,
    Surface,
    Tolerance,
    add_datum,
    add_tolerances,
    run_out,
)
from machinewright.parts.shafts.flanged_shaft import FlangedShaft
from machinewright.parts.shafts.spacer import Spacer
from machinewright.parts.shafts.turned import CHAMFER, Shaft, Sleeve
from machinewright.text import Text, Translator

KEYWAY_FIT = "N9"
_SECTION_LETTERS = "CDEFGHJKLMNPRSTUVW"  # A and B are datums
_SEAL_FIT = "h9"
_BOW = 0.2e-3  # of a plain bar's length


def shaft_content(shaft: Shaft, tr: Translator) -> Content:
    shape = shaft.shape
    view = project(shaft.solid, FROM_Y, hidden=shape.end_thread is not None)
    sections = in_a_row([_keyway_section(shaft, i, way) for i, way in enumerate(shape.keyways, 1)])
    remarks: list[Cell] = [
        stated(tr(Text("Chamfer both ends {size} x 45°.", size=number(CHAMFER))), "chamfer"),
        *[tr("Shoulder fillets R0.6 to R1.")] * (len(shape.steps) > 1),
        tr("Ra 6.3 where no finish is given."),
    ]
    if len(_datums(shape)) > 1:
        remarks.append(tr("Finish between centres. Check run-out with A and B on vee blocks."))
    if shape.keyways:
        remarks.append(tr("Keyways central within 0.05, Ra 3.2 on their sides."))
    if len(shape.keyways) > 1:
        remarks.append(tr("All keyways in line."))
    if shape.cross_holes:
        remarks.append(tr("Drill the cross hole through, together with its sleeve."))
    if isinstance(shaft, FlangedShaft):
        holes = shaft.holes
        form = "Drill {count} holes {size} through the flange, evenly spaced on Ø{circle:g}."
        text = tr(Text(form, count=holes.count, size=holes.size, circle=holes.circle))
        remarks.append(stated(text, "holes count", "holes size", "holes circle"))
    if shape.end_thread:
        size, depth = shape.end_thread.name, number(shaft.thread_depth)
        ends = "both ends" if shape.both_ends_tapped else "the right-hand end"
        text = tr(Text(f"Tap {ends} {{size}}, {{depth}} deep.", size=size, depth=depth))
        remarks.append(stated(text, "thread", "thread depth"))
    fits = [(step.diameter, step.fit) for step in shape.steps if step.fit]
    fits += [(way.key.width, KEYWAY_FIT) for way in shape.keyways]
    blocks = notes(tr("Notes"), remarks + [tr(shaft.note)] * bool(shaft.note)) + fit_table(fits, tr)
    return Content(
        lambda scale: [_shaft_view(shaft, view, scale), *sections], view.box.size, blocks
    )


def _datums(shape: ShaftShape) -> list[Step]:
    """What it runs on: its journals, or else the longest of several fitted steps."""
    fitted = [step for step in shape.steps if step.fit]
    journals = [step for step in fitted if step.role.endswith("journal")]
    if len(fitted) < 2:
        return []
    return [*journals[:1], *journals[1:][-1:]] or [max(fitted, key=lambda step: step.length)]


def _is_clamped(shape: ShaftShape) -> bool:
    """Whether ball bearings are pressed on and clamped, which forgive less than housed units."""
    return any(step.fit == JOURNAL_FIT for step in shape.steps)


def _surfaces(shaft: Shaft, datums: list[Step]) -> list[Surface]:
    shape, datum = shaft.shape, "-".join("AB"[: len(datums)])
    grade, surfaces = 7 if _is_clamped(shape) else 8, []
    for i, (step, (start, stop)) in enumerate(
        zip(shape.steps, pairwise(shape.stations), strict=True)
    ):
        if not step.fit:
            continue
        is_clamped, top = step.fit == JOURNAL_FIT, 0.5j * step.diameter
        tolerance = run_out(step.diameter, grade, datum, 0.8 if is_clamped else 1.6)
        if datums in ([], [step]):
            bow = max(0.05, math.ceil(_BOW * step.length * 20) / 20)
            tolerance = Tolerance(Kind.STRAIGHT, bow, finish=1.6)
        surfaces.append(Surface(start + top, stop + top, tolerance))
        for station, beside, faces in ((start, i - 1, 1), (stop, i + 1, -1)):
            if is_clamped and (size := shape.steps[beside].diameter) > step.diameter:
                face = run_out(size, 6, datum, None)
                surfaces.append(Surface(station + top, station + 0.5j * size, face, faces))
    if isinstance(shaft, FlangedShaft):
        size = shape.steps[0].diameter
        surfaces.append(Surface(0, 0.5j * size, run_out(size, 7, "A"), -1))
    return surfaces


def _shaft_view(shaft: Shaft, view: View, scale: float) -> Canvas:
    shape = shaft.shape
    figure, end = Figure(view, scale, decimals=2), shape.length
    datums = [shape.steps[1]] if isinstance(shaft, FlangedShaft) else _datums(shape)
    # The general tolerance could use up the gaps that let the end bolts clamp and a bearing float.
    along, feet = "{} ±0.1" if _is_clamped(shape) else "{}", []
    figure.centre_line(0, end)

    def under(station: float) -> complex:
        sizes = (shape.step_at(station + side).diameter for side in (-1e-3, 1e-3))
        return complex(station, -max(sizes) / 2 + CHAMFER * (station in (0, end)))

    figure.dimension(Side.BOTTOM, under(0), under(end), "length", form=along)
    for i, (step, (start, stop)) in enumerate(
        zip(shape.steps, pairwise(shape.stations), strict=True), 1
    ):
        features, half = (
            [f"step {i} diameter", *[f"step {i} fit"] * bool(step.fit)],
            0.5j * step.diameter,
        )
        form = f"Ø{{}} {step.fit}".strip()
        if i < len(shape.steps):
            figure.dimension(Side.BOTTOM, under(0), under(stop), f"step {i} end", form=along)
            if shape.steps[i].diameter == step.diameter:
                figure.canvas.line(Layer.THIN, (stop - half) * scale, (stop + half) * scale)
        if i in (1, len(shape.steps)):
            side, at = (Side.LEFT, start + CHAMFER) if i == 1 else (Side.RIGHT, stop - CHAMFER)
            figure.dimension(side, at - half, at + half, *features, form=form)
        else:
            keyed = [way for way in shape.keyways if start <= way.start < stop]
            # Clear of the keyway's cutting plane.
            at = (start + stop) / 2 if not keyed else start + 0.15 * (stop - start)
            figure.diameter(at, step.diameter, *features, form=form)
        feet += [at - half] * (step in datums)
    for i, way in enumerate(shape.keyways, 1):
        figure.dimension(Side.BOTTOM, under(0), way.start, f"keyway {i} start")
        figure.dimension(Side.BOTTOM, way.start, way.end, f"keyway {i} length")
        _cutting_plane(figure, (way.start + way.end) / 2, _SECTION_LETTERS[i - 1])
    for i, hole in enumerate(shape.cross_holes, 1):
        radius = hole.diameter / 2
        figure.centre_line(hole.station - 1j * radius, hole.station + 1j * radius)
        figure.dimension(Side.BOTTOM, under(0), hole.station, f"hole {i} station")
        ends = hole.station - radius, hole.station + radius
        figure.dimension(Side.TOP, *ends, f"hole {i} diameter", form="Ø{}")
    figure.box = Box(figure.box.low - 1j * DATUM_ROOM * bool(feet), figure.box.high)
    figure.finish()
    for letter, foot in zip("AB", feet, strict=False):
        add_datum(figure, letter, foot)
    add_tolerances(figure, _surfaces(shaft, datums))
    return figure.canvas


def _cutting_plane(figure: Figure, station: float, letter: str) -> None:
    """Seen from the left."""
    x, canvas = station * figure.scale, figure.canvas
    for edge, out in ((figure.box.high.imag, 1j), (figure.box.low.imag, -1j)):
        foot = complex(x, edge) + out
        canvas.line(Layer.FRAME, foot, foot + 3.5 * out)
        canvas.line(Layer.DIMENSION, foot + 2.5 * out - 5, foot + 2.5 * out)
        canvas.arrow(foot + 2.5 * out, 1)
    figure.tag(complex(x, figure.box.high.imag + 4.5) / figure.scale, letter)


def _keyway_section(shaft: Shaft, index: int, way: Keyway) -> Canvas:
    radius, key = shaft.shape.step_at(way.start).diameter / 2, way.key
    scale = 1 if radius <= 25 else 0.5
    camera = FROM_START.shifted(z=-(way.start + way.end) / 2)
    figure = Figure(section(shaft.solid, camera, beyond=False), scale, decimals=2)
    figure.centre_mark(0, radius)
    lip = complex(key.width / 2, (radius**2 - key.width**2 / 4) ** 0.5)
    figure.dimension(
        Side.TOP, -lip.conjugate(), lip, f"keyway {index} width", form=f"{{}} {KEYWAY_FIT}"
    )
    floor = complex(key.width / 2, radius - key.shaft_depth)
    figure.dimension(Side.RIGHT, floor, 1j * radius, f"keyway {index} depth", form="{} +0.2")
    letter = _SECTION_LETTERS[index - 1]
    return figure.finish(f"{letter}-{letter} ({scale_text(scale)})")


def sleeve_content(sleeve: Sleeve, tr: Translator) -> Content:
    view = section(sleeve.solid, FROM_MINUS_X)
    outer, inner, end = 0.5j * sleeve.diameter, 0.5j * sleeve.bore, sleeve.length
    is_clamped = isinstance(sleeve, Spacer)
    outer_fit = _SEAL_FIT * (isinstance(sleeve, Spacer) and sleeve.sealed)

    def views(scale: float) -> list[Canvas]:
        figure = Figure(view, scale, decimals=2)
        figure.centre_line(0, end)
        figure.dimension(
            Side.BOTTOM, -outer, end - outer, "length", form="{}" + " ±0.05" * is_clamped
        )
        figure.dimension(
            Side.RIGHT, end - outer, end + outer, "diameter", form=f"Ø{{}} {outer_fit}".strip()
        )
        fit = ["bore fit"] * bool(sleeve.fit)
        figure.dimension(Side.LEFT, -inner, inner, "bore", *fit, form=f"Ø{{}} {sleeve.fit}".strip())
        if sleeve.depth:
            figure.dimension(Side.BOTTOM, -outer, sleeve.depth - inner, "bore depth")
        if hole := sleeve.cross_hole:
            figure.centre_line(hole.station - outer, hole.station + outer)
            figure.dimension(Side.BOTTOM, -outer, hole.station - outer, "hole station")
            near, far = (hole.station + side * hole.diameter / 2 + outer for side in (-1, 1))
            figure.dimension(Side.TOP, near, far, "hole diameter", form="Ø{}")
        figure.finish()
        if outer_fit:
            add_datum(figure, "A", -inner)
            seat = run_out(sleeve.diameter, 7, "A", 0.4)
            add_tolerances(figure, [Surface(outer, end + outer, seat)])
        return [figure.canvas]

    remarks = [tr("Break all edges. Ra 3.2 in the bore, Ra 6.3 elsewhere.")]
    if is_clamped:
        remarks.append(tr("Faces parallel within 0.02, Ra 1.6."))
    if sleeve.cross_hole:
        remarks.append(tr("Drill the cross hole through, together with its stub."))
    if sleeve.note:
        remarks.append(f"{tr(sleeve.note)}.")
    fits = (sleeve.bore, sleeve.fit), (sleeve.diameter, outer_fit)
    blocks = notes(tr("Notes"), remarks) + fit_table([each for each in fits if each[1]], tr)
    return Content(views, view.box.size, blocks)
