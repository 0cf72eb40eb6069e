"""Geometrical tolerances by ISO 1101, with their datums (ISO 5459) and finishes (ISO 1302)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np

from machinewright.catalog.fits import deviations
from machinewright.outputs.drawings.canvas import Box, Canvas, Label, Layer, spaced, text_width
from machinewright.outputs.drawings.figure import Figure
from machinewright.outputs.formats.curves import Arc

_CELL, _PAD = 5.0, 1.2
_SHARES = 0.8, 0.65, 0.5, 0.35, 0.2, 0.9, 0.1
DATUM_ROOM = 8.0


class Kind(Enum):
    """Each with the strokes of its symbol, about the middle of its cell."""

    RUN_OUT = ((-1.2 - 1.6j, 1.2 + 1.6j),)
    STRAIGHT = ((-1.7 + 0j, 1.7 + 0j),)
    SQUARE = ((-1.7 - 1.5j, 1.7 - 1.5j), (-1.5j, 1.6j))
    POSITION = ((-1.9 + 0j, 1.9 + 0j), (-1.9j, 1.9j))


@dataclass(frozen=True)
class Tolerance:
    """`finish` is the surface's Ra, if that is to be finer than the rest."""

    kind: Kind
    size: float
    datum: str = ""
    finish: float | None = None


@dataclass(frozen=True)
class Surface:
    """An edge of a view, which lies along x or square to it. One that is square `faces` -1 or 1."""

    start: complex
    end: complex
    tolerance: Tolerance
    faces: int = 0


def run_out(diameter: float, grade: int, datum: str, finish: float | None = 1.6) -> Tolerance:
    """As wide as that grade of ISO 286, to the next hundredth that a dial gauge reads."""
    width = deviations(diameter, f"H{grade}")[1]
    return Tolerance(Kind.RUN_OUT, math.ceil(width / 10) / 100, datum, finish)


def frame(tolerance: Tolerance) -> Canvas:
    """From the origin, rightward and up."""
    canvas, middle, left = Canvas(), _CELL * (1 + 1j) / 2, _CELL
    for stroke in tolerance.kind.value:
        canvas.line(Layer.TEXT, *(middle + point for point in stroke))
    if tolerance.kind is Kind.RUN_OUT:
        canvas.arrow(middle + 1.2 + 1.6j, 1.2 + 1.6j, 2)
    elif tolerance.kind is Kind.POSITION:
        canvas.curves.append((Layer.TEXT, Arc(middle, 1.2)))
    for text in filter(None, (f"{tolerance.size:g}", tolerance.datum)):
        canvas.line(Layer.TEXT, left, left + 1j * _CELL)
        canvas.labels.append(Label(text, complex(left + _PAD, _CELL / 2)))
        left += text_width(text) + 2 * _PAD
    canvas.curves.append((Layer.TEXT, Box(0j, complex(left, _CELL)).outline))
    if tolerance.finish:
        text, tip = f"Ra {tolerance.finish:g}", complex(2.5, _CELL)
        left_arm, top = tip - 1.7 + 3j, tip + 3.7 + 6.5j
        canvas.line(Layer.TEXT, tip + 1.7 + 3j, left_arm, tip, top, top + text_width(text) + 1)
        canvas.labels.append(Label(text, top + 0.5 - 2.3j))
    return canvas


def add_datum(figure: Figure, letter: str, end: complex) -> None:
    """On a finished figure: the axis of the diameter that is dimensioned from `end`."""
    canvas = figure.canvas
    diameters = (each for each in canvas.dimensions if each.form.startswith("Ø"))
    dimension = min(diameters, key=lambda each: abs(each.first - end * figure.scale))
    # At the end that is further from the text.
    foot, other = dimension.feet
    if abs(foot - dimension.label.at) < abs(other - dimension.label.at) - 1e-6:
        foot, other = other, foot
    out, stem = (foot - other) / abs(foot - other), 3.5
    if abs(foot - dimension.first) < 1e-6:  # across the view
        stem += foot.imag - figure.view.box.low.imag * figure.scale
    canvas.arrows.append(foot + out * np.array([1.3j, -1.3j, 2.2]))
    canvas.line(Layer.DIMENSION, foot, foot + stem * out)
    centre = foot + (stem + 2.2) * out
    box = Box(centre, centre).grown(2.2)
    canvas.curves.append((Layer.TEXT, box.outline))
    canvas.labels.append(Label(letter, box.centre, align="centre"))


def add_tolerances(figure: Figure, surfaces: Sequence[Surface]) -> None:
    """On a finished figure: in a row above it, each with a leader that misses the texts."""
    if not surfaces:
        return
    canvas = figure.canvas
    top, taken = canvas.box.high.imag + 1, [label.box.grown(0.5) for label in canvas.texts]
    routes = []
    for surface in surfaces:
        route = _route(figure, surface, top, taken)
        taken.append(Box(route[0], complex(route[0].real, top)).grown(1))
        routes.append((route, frame(surface.tolerance)))
    routes.sort(key=lambda each: each[0][0].real)
    pitch = max(each.box.size.real for _, each in routes) + 3
    stations = [route[0].real for route, _ in routes]
    slots = spaced(stations, pitch)
    level = top + 2 + 0.25 * np.abs(np.subtract(slots, stations)).max()
    for (route, framed), slot in zip(routes, slots, strict=True):
        knee = complex(slot, level)
        path = [knee + 2j, knee, complex(route[0].real, top), *route]
        canvas.line(Layer.DIMENSION, *path)
        canvas.arrow(path[-1], path[-1] - path[-2])
        canvas.put(framed, knee + 2j - pitch / 2 + 1.5)


def _route(figure: Figure, surface: Surface, top: float, taken: list[Box]) -> list[complex]:
    """Down to a surface; or down beside a face, and across to the line that extends it."""
    start, end = surface.start * figure.scale, surface.end * figure.scale
    if surface.faces:
        tip = end + 2.5j
        figure.canvas.line(Layer.DIMENSION, end + 0.8j, tip + 1.5j)
        routes = [[tip + surface.faces * aside, tip] for aside in (4, 6.5, 9, 11.5, 14)]
    else:
        routes = [[start + share * (end - start)] for share in _SHARES]

    def is_clear(route: list[complex]) -> bool:
        lane = Box(route[0], complex(route[0].real, top)).grown(0.1)
        return not any(map(lane.overlaps, taken))

    return next(filter(is_clear, routes), routes[0])
