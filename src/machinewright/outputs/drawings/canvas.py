"""What is on a sheet, in paper millimetres. A point is a complex number."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import isotonic_regression

from machinewright.outputs.formats.curves import Arc, Curve, Points, points_of

TEXT = 2.5
CHARACTER = 0.83  # advance of the fixed-width font, in capital heights
ARROW = 2.5
TEXT_GAP = 0.9


class Layer(StrEnum):
    VISIBLE = "VISIBLE"
    HIDDEN = "HIDDEN"
    CENTRE = "CENTRE"
    BEND = "BEND"
    DIMENSION = "DIMENSION"
    HATCH = "HATCH"
    TEXT = "TEXT"
    FRAME = "FRAME"
    THIN = "THIN"
    ASSEMBLY = "VISIBLE_FINE"


@dataclass(frozen=True)
class Box:
    low: complex
    high: complex

    @classmethod
    def around(cls, points: Points) -> Box:
        x, y = points.real, points.imag
        return cls(complex(x.min(), y.min()), complex(x.max(), y.max()))

    @classmethod
    def over(cls, boxes: Iterable[Box]) -> Box:
        return cls.around(np.array([(box.low, box.high) for box in boxes]))

    @property
    def size(self) -> complex:
        return self.high - self.low

    @property
    def area(self) -> float:
        return self.size.real * self.size.imag

    @property
    def centre(self) -> complex:
        return (self.low + self.high) / 2

    @property
    def outline(self) -> Points:
        a, b = self.low, self.high
        return np.array([a, complex(b.real, a.imag), b, complex(a.real, b.imag), a])

    def moved(self, by: complex) -> Box:
        return Box(self.low + by, self.high + by)

    def grown(self, by: float) -> Box:
        return Box(self.low - by * (1 + 1j), self.high + by * (1 + 1j))

    def overlaps(self, other: Box) -> bool:
        first, second = other.high - self.low, self.high - other.low
        return min(first.real, first.imag, second.real, second.imag) > 1e-6

    def holds(self, other: Box) -> bool:
        first, second = other.low - self.low, self.high - other.high
        return min(first.real, first.imag, second.real, second.imag) > -1e-6

    def holds_any(self, points: NDArray[np.complexfloating]) -> bool:
        first, second = points - self.low, self.high - points
        return bool((np.min([first.real, first.imag, second.real, second.imag], axis=0) > 0).any())


def text_width(text: str, height: float = TEXT) -> float:
    return len(text) * CHARACTER * height


@dataclass(frozen=True)
class Label:
    """`at` is at half the height of the capitals."""

    text: str
    at: complex
    height: float = TEXT
    align: Literal["left", "centre"] = "left"
    angle: float = 0.0

    @property
    def box(self) -> Box:
        width = text_width(self.text, self.height)
        start = -width / 2 if self.align == "centre" else 0
        turn = cmath.rect(1, math.radians(self.angle))
        corners = [
            self.at + turn * complex(x, y * self.height)
            for x in (start, start + width)
            for y in (-0.7, 0.6)
        ]
        xs, ys = [each.real for each in corners], [each.imag for each in corners]
        return Box(complex(min(xs), min(ys)), complex(max(xs), max(ys)))


@dataclass(frozen=True)
class Dimension:
    """From `first` to `second` along the label's angle, on a line through `line`.

    The label's text is `form`, with the length to so many `decimals` in place of `{}`.
    """

    first: complex
    second: complex
    line: complex
    label: Label
    scale: float
    form: str
    decimals: int

    @property
    def _along(self) -> complex:
        return cmath.rect(1, math.radians(self.label.angle))

    def _foot(self, point: complex) -> complex:
        return self.line + self._along * ((point - self.line) / self._along).real

    @property
    def feet(self) -> tuple[complex, complex]:
        return self._foot(self.first), self._foot(self.second)

    def drawn(self) -> Canvas:
        """Extension lines, the dimension line run on under the text, arrows and text."""
        canvas, (a, b) = Canvas(labels=[self.label]), self.feet
        for point, foot in ((self.first, a), (self.second, b)):
            if abs(foot - point) > 1:
                out = (foot - point) / abs(foot - point)
                canvas.line(Layer.DIMENSION, point + 0.8 * out, foot + 1.5 * out)
        across, cramped = (b - a) / abs(b - a), abs(b - a) < 2 * ARROW + 1
        canvas.arrow(a, across if cramped else -across)
        canvas.arrow(b, -across if cramped else across)
        tail, half = cramped * (ARROW + 1) * across, text_width(self.label.text) / 2 * across
        reach = [a - tail, b + tail, *(self._foot(self.label.at) + side for side in (half, -half))]
        ordered = sorted(reach, key=lambda point: (point / across).real)
        canvas.line(Layer.DIMENSION, ordered[0], ordered[-1])
        return canvas


@dataclass
class Canvas:
    """`stated` holds the text that states each of the part's features."""

    curves: list[tuple[Layer, Curve]] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    hatches: list[list[Points]] = field(default_factory=list)
    arrows: list[Points] = field(default_factory=list)
    stated: dict[str, str] = field(default_factory=dict)

    def line(self, layer: Layer, *points: complex) -> None:
        self.curves.append((layer, np.array(points, complex)))

    def rule(self, lines: Sequence[tuple[complex, complex]]) -> None:
        """Across a box, as one line that turns along its edges: a DXF costs by the entity."""
        if lines:
            self.line(
                Layer.THIN, *(end for i, line in enumerate(lines) for end in line[:: (-1) ** i])
            )

    def arrow(self, tip: complex, direction: complex, length: float = ARROW) -> None:
        back = -length * direction / abs(direction)
        self.arrows.append(np.array([tip, tip + back * (1 + 0.2j), tip + back * (1 - 0.2j)]))

    def dot(self, point: complex) -> None:
        self.curves.append((Layer.FRAME, Arc(point, 0.2)))

    @property
    def texts(self) -> list[Label]:
        return self.labels + [dimension.label for dimension in self.dimensions]

    @property
    def box(self) -> Box:
        points = [points_of(curve) for _, curve in self.curves] + self.arrows
        points += [np.array([box.low, box.high]) for box in (label.box for label in self.texts)]
        points += [np.array([dimension.line]) for dimension in self.dimensions]
        return Box.around(np.concatenate(points))

    def put(self, other: Canvas, by: complex = 0) -> None:
        """Add another canvas, moved."""
        for layer, curve in other.curves:
            moved = (
                replace(curve, centre=curve.centre + by) if isinstance(curve, Arc) else curve + by
            )
            self.curves.append((layer, moved))
        self.labels += [replace(label, at=label.at + by) for label in other.labels]
        for d in other.dimensions:
            label = replace(d.label, at=d.label.at + by)
            self.dimensions.append(
                replace(d, first=d.first + by, second=d.second + by, line=d.line + by, label=label)
            )
        self.hatches += [[loop + by for loop in loops] for loops in other.hatches]
        self.arrows += [arrow + by for arrow in other.arrows]
        self.stated |= other.stated


def number(value: float, decimals: int = 1) -> str:
    text = f"{round(value, decimals) + 0:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def spaced(wanted: Sequence[float], pitch: float) -> list[float]:
    """As near these rising places as can be, but at least `pitch` apart."""
    steps = pitch * np.arange(len(wanted))
    return list(isotonic_regression(np.array(wanted) - steps).x + steps)


def scaled(curve: Curve, scale: float) -> Curve:
    if isinstance(curve, Arc):
        return replace(curve, centre=curve.centre * scale, radius=curve.radius * scale)
    return curve * scale


def scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"
