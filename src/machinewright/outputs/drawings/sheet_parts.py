"""Drawings of sheet parts: the flat pattern with its bends, and the formed part."""

import cmath
import math

import numpy as np

from machinewright.model.instance import Instance
from machinewright.model.placement import ORIGIN, Placement, X, Z
from machinewright.outputs.drawings.bend_order import order_remarks, order_table
from machinewright.outputs.drawings.canvas import Canvas, Layer, number, scale_text
from machinewright.outputs.drawings.figure import Figure, Side, View, circle
from machinewright.outputs.drawings.hidden_lines import outline_of
from machinewright.outputs.drawings.holes import hole_table, tag_hole
from machinewright.outputs.drawings.page import SCALES, Content
from machinewright.outputs.drawings.projection import FROM_MINUS_X, project
from machinewright.outputs.drawings.tables import Cell, notes, stated, table
from machinewright.outputs.formats.curves import Arc
from machinewright.outputs.laser.blanks import Blank, blank_curves
from machinewright.outputs.pictures.picture import camera
from machinewright.parts.conveying.flight import Flight
from machinewright.parts.structure.sheet import Bend, Sheet
from machinewright.parts.structure.sheet_patterns import Pattern, patterns_of
from machinewright.text import Text, Translator
from machinewright.verify.bending import bending_order
from machinewright.verify.bending.tools import is_gentle

_SMALL_VIEW = 75.0


def _remarks(part: Blank, laser_file: str, tr: Translator) -> list[Cell]:
    thickness = tr(Text("Thickness {size}.", size=number(part.thickness)))
    remarks: list[Cell] = [
        stated(thickness, "thickness"),
        tr(Text("Cut the outline from {file}", file=laser_file)),
    ]
    return remarks + [f"{tr(part.note)}."] * bool(part.note)


def _small_scale(view: View, at_most: float) -> float:
    size = max(view.box.size.real, view.box.size.imag)
    return next(s for s in SCALES if s <= at_most and s * size <= _SMALL_VIEW)


def _pictorial(part: Blank, eye: Placement) -> View:
    return outline_of(Instance(part, Placement()), eye, 700)


def sheet_content(sheet: Sheet, laser_file: str, tr: Translator) -> Content:
    box = sheet.blank.BoundingBox()
    origin = complex(box.xmin, box.ymin)
    drilled = [circle(complex(hole.x, hole.y) - origin, hole.diameter) for hole in sheet.drilled]
    flat = View([*blank_curves(sheet), *drilled])
    order, patterns = bending_order(sheet), patterns_of(sheet.window_bounds)
    bumped = {step.bend for step in order or () if step.strokes > 1}
    ways = [tr(_way(sheet, bend, i in bumped)) for i, bend in enumerate(sheet.bends)]
    formed = []
    if sheet.bends:
        longest = max(sheet.bends, key=lambda bend: bend.length)
        axis = longest.formed.direction(X)
        level = [f for f in sheet.facets if abs(f.formed.direction(Z) @ axis) < 1e-6]
        widest = max(level, key=lambda facet: facet.outline.polygon.area, default=longest)
        along = Placement.at(ORIGIN, axis, widest.formed.direction(Z))
        formed = [project(sheet.solid, along), _pictorial(sheet, camera(-55, 30))]

    def views(scale: float) -> list[Canvas]:
        figure = Figure(flat, scale)
        figure.overall(Side.BOTTOM, Side.LEFT, ("width", "height"))
        for i, hole in enumerate(sheet.holes, 1):
            tag_hole(figure, i, hole, origin)
        for i, pattern in enumerate(patterns, 1):
            x0, y0, x1, y1 = pattern.bounds
            figure.tag(complex(x0 + x1, y0 + y1) / 2 - origin, f"C{i}")
        for i, bend in enumerate(sheet.bends, 1):
            _draw_bend(
                figure, i, bend, origin, is_gentle(bend.radius, sheet.thickness), ways[i - 1]
            )
        canvases = [figure.finish(tr("Flat pattern") if formed else "")]
        if formed:
            size = _small_scale(formed[0], 2 * scale if scale in (0.5, 0.1, 1) else scale)
            end = Figure(formed[0], size, layer=Layer.ASSEMBLY)
            end.overall(Side.BOTTOM, Side.LEFT)
            picture = Figure(formed[1], _small_scale(formed[1], scale), layer=Layer.ASSEMBLY)
            canvases += [end.finish(f"{tr('Formed')} ({scale_text(size)})"), picture.finish()]
        return canvases

    marks = [tr("drill") if hole in sheet.drilled else "" for hole in sheet.holes]
    blocks = hole_table(tr("Holes, from the left and bottom edges"), sheet.holes, origin, marks, tr)
    blocks += _window_table(patterns, origin, tr)
    remarks = _remarks(sheet, laser_file, tr)
    remarks += order_remarks(sheet, order, tr)
    if sheet.drilled:
        remarks.append(
            tr("Holes marked drill are too small for the laser, and are not in its file.")
        )
    if sheet.bends:
        remarks.append(tr("Up is toward the reader. Radii are inside. Allowance by DIN 6935."))
        blocks += _bend_table(sheet, ways, origin, tr) + order_table(order or (), tr)
    simple = not sheet.bends and len(sheet.holes) <= 8
    return Content(
        views, flat.box.size, blocks + notes(tr("Notes"), remarks), 1 / 5 if simple else 1 / 2
    )


def _way(sheet: Sheet, bend: Bend, bumped: bool) -> str:
    how = "bump " if bumped else "roll " * is_gentle(bend.radius, sheet.thickness)
    return how + ("up" if bend.angle > 0 else "down")


def _window_table(patterns: list[Pattern], origin: complex, tr: Translator) -> list[Canvas]:
    repeated = [axis for axis in "xy" if any(axis in pattern.repeats for pattern in patterns)]
    rows: list[list[Cell]] = []
    for i, pattern in enumerate(patterns, 1):
        rows.append([f"C{i}"])
        for k, (axis, zero) in enumerate((("x", origin.real), ("y", origin.imag))):
            span = " .. ".join(number(edge - zero) for edge in pattern.bounds[k::2])
            rows[-1].append(stated(span, f"cut-out {i} {axis} from", f"cut-out {i} {axis} to"))
        cells: dict[str, Cell] = {
            axis: stated(
                tr(Text("{count} at {pitch}", count=count, pitch=number(pitch, 2))),
                f"cut-out {i} {axis} count",
                f"cut-out {i} {axis} pitch",
            )
            for axis, (count, pitch) in pattern.repeats.items()
        }
        rows[-1] += [cells.get(axis, "") for axis in repeated]
    header = ["", "X", "Y", *(tr(f"Along {axis.upper()}") for axis in repeated)]
    return table(tr("Cut-outs reach"), header, rows)


def _bend_line(bend: Bend, origin: complex, fraction: float = 0.5) -> tuple[complex, complex]:
    start, end = (complex(*point) - origin for point in bend.line(fraction))
    return start, end


def _draw_bend(
    figure: Figure, index: int, bend: Bend, origin: complex, gentle: bool, way: str
) -> None:
    for fraction in (0, 1) if gentle else (0.5,):
        start, end = _bend_line(bend, origin, fraction)
        figure.draw(Layer.BEND, [np.array([start, end])])
        size = figure.view.box.size
        if abs((end - start).imag) < 1e-6 and 1e-3 < start.imag < size.imag - 1e-3:
            point = max(start, end, key=lambda p: p.real)
            figure.dimension(Side.RIGHT, complex(point.real, 0), point)
        elif abs((end - start).real) < 1e-6 and 1e-3 < start.real < size.real - 1e-3:
            point = max(start, end, key=lambda p: p.imag)
            figure.dimension(Side.TOP, complex(0, point.imag), point)
    start, end = _bend_line(bend, origin)
    figure.tag(start + 0.3 * (end - start), f"B{index} {way}")
    if gentle:
        middle, across = (start + end) / 2, 6j * (end - start) / abs(end - start) / figure.scale
        figure.draw(Layer.DIMENSION, [np.array([middle - across, middle + across])])
        for sense in (across, -across):
            figure.canvas.arrow((middle + sense) * figure.scale, sense)


def _bend_table(sheet: Sheet, ways: list[str], origin: complex, tr: Translator) -> list[Canvas]:
    lines = [_bend_line(bend, origin) for bend in sheet.bends]
    slanted = any(min(abs((b - a).real), abs((b - a).imag)) > 1e-6 for a, b in lines)
    rows: list[list[Cell]] = []
    for i, (bend, ends) in enumerate(zip(sheet.bends, lines, strict=True), 1):
        angle = stated(f"{number(abs(bend.angle))}°", f"bend {i} angle")
        rows.append(
            [
                f"B{i}",
                ways[i - 1],
                angle,
                stated(f"R{number(bend.radius)}", f"bend {i} radius"),
            ]
        )
        rows[-1] += [f"{number(end.real)}; {number(end.imag)}" for end in ends] * slanted
    header = [
        "",
        tr("Direction"),
        tr("Angle"),
        tr("Radius"),
        *[tr("From X; Y"), tr("To X; Y")] * slanted,
    ]
    return table(tr("Bends"), header, rows)


def flight_content(flight: Flight, laser_file: str, tr: Translator) -> Content:
    bore, outside, arc = flight.ring
    ends = [np.array([bore, outside]) / 2 * cmath.rect(1, math.radians(a)) for a in (0, arc)]
    blank = View([*(Arc(0, size / 2, 0, arc) for size in (bore, outside)), *ends])
    formed = _pictorial(flight, FROM_MINUS_X)
    length, tip = flight.pitch * flight.turns, 0.5j * flight.diameter

    def views(scale: float) -> list[Canvas]:
        flat = Figure(blank, scale)
        flat.draw(Layer.THIN, [Arc(0, size / 2, arc, 360 - arc) for size in (bore, outside)])
        flat.box = flat.canvas.box
        flat.centre_mark(0, outside / 2)
        flat.dimension(Side.BOTTOM, -bore / 2, bore / 2, "blank bore", form="Ø{}")
        flat.dimension(Side.BOTTOM, -outside / 2, outside / 2, "blank diameter", form="Ø{}")
        turn = Figure(formed, scale)
        core = 0.5j * flight.core
        turn.draw(Layer.THIN, [np.array([y, length + y]) for y in (core, -core, tip, -tip)])
        turn.box = turn.canvas.box
        turn.centre_line(0, length)
        turn.dimension(Side.LEFT, -core, core, "core", form="Ø{}")
        turn.dimension(Side.LEFT, -tip, tip, "diameter", form="Ø{}")
        turn.dimension(Side.BOTTOM, -tip, length - tip)
        return [flat.finish(tr("Flat pattern")), turn.finish(tr("Formed"))]

    hand = "right" if flight.hand > 0 else "left"
    rows: list[list[Cell]] = [
        [tr("Hand"), stated(tr(hand), "hand")],
        [tr("Pitch"), stated(number(flight.pitch), "pitch")],
        [tr("Turns"), number(flight.turns, 2)],
        [tr("Arc of the blank"), stated(f"{number(arc)}°", "blank arc")],
    ]
    remarks = [
        *_remarks(flight, laser_file, tr),
        tr("A right hand winds as an ordinary bolt's thread does."),
    ]
    blocks = table(tr("Flight data"), [], rows) + notes(tr("Notes"), remarks)
    return Content(views, complex(outside, outside), blocks, 1 / 5)
