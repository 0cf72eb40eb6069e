"""Item balloons, in rows above and below a view."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.optimize import linear_sum_assignment

from machinewright.outputs.drawings.canvas import Canvas, Dimension, Label, Layer, spaced
from machinewright.outputs.formats.curves import Arc

RADIUS = 3.6
_PITCH = 2 * RADIUS + 1.4


def add_balloons(
    canvas: Canvas, anchors: Sequence[tuple[str, complex]], *, both_rows: bool
) -> None:
    """Anchors are on the paper. The balloons go outside all that the canvas holds."""
    box = canvas.box
    rows: dict[float, list[tuple[str, complex]]] = {}
    for text, point in anchors:
        above = not both_rows or point.imag >= box.centre.imag
        level = box.high.imag + RADIUS + 4 if above else box.low.imag - RADIUS - 4
        rows.setdefault(level, []).append((text, point))
    leaders = []
    for level, row in rows.items():
        points = np.array([point for _, point in row])
        # As near above their anchors as their spacing allows; the shortest leaders never cross.
        centres = np.array(spaced(sorted(points.real), _PITCH)) + 1j * level
        for index, slot in zip(*linear_sum_assignment(abs(points[:, None] - centres)), strict=True):
            (text, point), centre = row[index], complex(centres[slot])
            canvas.curves.append((Layer.DIMENSION, Arc(centre, RADIUS)))
            canvas.labels.append(Label(text, centre, align="centre"))
            leaders.append((centre + RADIUS * 1j * np.sign(point.imag - level), point))
            canvas.line(Layer.DIMENSION, *leaders[-1])
            canvas.dot(point)
    canvas.dimensions = [_clear_of(leaders, dimension) for dimension in canvas.dimensions]


def _clear_of(leaders: list[tuple[complex, complex]], dimension: Dimension) -> Dimension:
    """With its text slid along its line, if a leader would cross that."""
    label, (first, second) = dimension.label, dimension.feet
    points = np.concatenate(
        [np.linspace(*ends, int(abs(ends[1] - ends[0])) + 2) for ends in leaders]
    )
    for step in sorted(range(-30, 31, 3), key=abs):
        moved = replace(label, at=label.at + step * (second - first) / abs(second - first))
        if not moved.box.grown(0.8).holds_any(points):
            return replace(dimension, label=moved)
    return dimension
