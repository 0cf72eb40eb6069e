"""One view at one scale, with its dimensions set out round it so that none collide."""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum

import numpy as np
import shapely

from machinewright.outputs.drawings.canvas import (
    ARROW,
    TEXT,
    TEXT_GAP,
    Box,
    Canvas,
    Dimension,
    Label,
    Layer,
    number,
    scaled,
    text_width,
)
from machinewright.outputs.formats.curves import Arc, Curve, Points, points_of

_FIRST_TIER, _TIER = 9.0, 6.5
_ABOVE_LINE = TEXT_GAP + TEXT / 2
_SHARES_ALONG = 0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8
VIEW_GAP = 12.0
_Wanted = tuple[complex, complex, str, float, str]  # two points, text, scale, form


class Side(Enum):
    """The value points away from the view."""

    TOP = 1j
    BOTTOM = -1j
    LEFT = -1 + 0j
    RIGHT = 1 + 0j


@dataclass
class View:
    """A projection, in model millimetres."""

    visible: list[Curve]
    hidden: list[Curve] = field(default_factory=list)
    cut: list[list[Points]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.box = Box.around(np.concatenate([points_of(curve) for curve in self.visible]))


class Figure:
    """Methods take model coordinates; `canvas` is in paper millimetres."""

    def __init__(
        self, view: View, scale: float, decimals: int = 1, layer: Layer = Layer.VISIBLE
    ) -> None:
        self.view, self.scale, self.decimals = view, scale, decimals
        self.canvas = Canvas(hatches=[[loop * scale for loop in loops] for loops in view.cut])
        self.draw(Layer.HIDDEN, view.hidden)
        self.draw(layer, view.visible)
        self.box = Box(view.box.low * scale, view.box.high * scale)
        self.true_x: Callable[[float], float] = float  # a broken view hides some length
        self._wanted: dict[Side, list[_Wanted]] = {side: [] for side in Side}
        self._tags: list[tuple[complex, float, str]] = []

    def draw(self, layer: Layer, curves: Iterable[Curve]) -> None:
        self.canvas.curves += [(layer, scaled(curve, self.scale)) for curve in curves]

    def centre_line(self, start: complex, end: complex) -> None:
        beyond = 2.5 * (end - start) / abs(end - start)
        self.canvas.line(Layer.CENTRE, start * self.scale - beyond, end * self.scale + beyond)

    def centre_mark(self, centre: complex, radius: float) -> None:
        for arm in (radius, radius * 1j):
            self.centre_line(centre - arm, centre + arm)

    def _text(self, length: float, form: str, features: Sequence[str]) -> str:
        text = form.format(number(length, self.decimals))
        self.canvas.stated |= dict.fromkeys(features, text)
        return text

    def dimension(
        self, side: Side, a: complex, b: complex, *features: str, form: str = "{}"
    ) -> None:
        """The text is always the distance that the two points measure."""
        hidden = self.true_x(b.real) - self.true_x(a.real) - (b - a).real
        drawn, length = (abs(((b - a + more) / side.value).imag) for more in (0, hidden))
        if length > 1e-6:
            text = self._text(length, form, features)
            scale = self.scale * drawn / length if drawn != length else self.scale
            self._wanted[side].append((a * self.scale, b * self.scale, text, scale, form))

    def overall(
        self, below: Side | None, beside: Side | None, features: Sequence[str] = ()
    ) -> None:
        """Width and height, from the points that reach furthest."""
        points = np.concatenate([points_of(curve) for curve in self.view.visible])
        for i, side in enumerate((below, beside)):
            if side is None:
                continue
            turned = points / side.value
            ends = []
            for reach in (turned.imag.min(), turned.imag.max()):
                ends.append(complex(turned.real[abs(turned.imag - reach) < 1e-3].max(), reach))
            self.dimension(side, ends[0] * side.value, ends[1] * side.value, *features[i : i + 1])

    def diameter(self, station: float, size: float, *features: str, form: str = "Ø{}") -> None:
        """Straight across a shaft that lies along x, with the text above it."""
        text, x = self._text(size, form, features), station * self.scale
        at = complex(x - _ABOVE_LINE, self.box.high.imag + ARROW + 2 + text_width(text) / 2)
        half, label = 0.5j * size * self.scale, Label(text, at, align="centre", angle=90)
        self.canvas.dimensions.append(
            Dimension(x - half, x + half, x + 0j, label, self.scale, form, self.decimals)
        )

    def aligned(self, a: complex, b: complex) -> None:
        """Along the line between two points, its text as near the middle as lines allow."""
        a, b = sorted((a * self.scale, b * self.scale), key=lambda p: (round(p.real, 6), p.imag))
        along, text = (b - a) / abs(b - a), self._text(abs(b - a) / self.scale, "{}", ())
        spots = [a + share * (b - a) + 1j * along * _ABOVE_LINE for share in _SHARES_ALONG]
        lines, half = self._lines(), along * (text_width(text) / 2)

        def is_clear(spot: complex) -> bool:
            room = _line_string(np.array([spot - half, spot + half])).buffer(TEXT * 0.6)
            return not len(lines.query(room, "intersects"))

        at = next(filter(is_clear, spots), spots[0])
        label = Label(text, at, align="centre", angle=math.degrees(cmath.phase(along)))
        self.canvas.dimensions.append(Dimension(a, b, a, label, self.scale, "{}", self.decimals))

    def tag(self, point: complex, text: str, clear: float = 0.0) -> None:
        """A label as near the point as there is room for, outside the radius `clear`."""
        self._tags.append((point * self.scale, clear * self.scale, text))

    def finish(self, caption: str = "") -> Canvas:
        for side, wanted in self._wanted.items():
            self._set_out(side, wanted)
        if self._tags:
            self._place_tags()
        add_caption(self.canvas, caption, self.box.centre.real)
        return self.canvas

    def _set_out(self, side: Side, wanted: list[_Wanted]) -> None:
        """Shortest first, each on the nearest tier where it and its text have room."""
        along = 1 if side in (Side.TOP, Side.BOTTOM) else 1j
        edge = (self.box.outline / side.value).real.max()
        middle = (self.box.centre / along).real
        # The texts of diameters stand on the first tiers above.
        standing = [each.label.box for each in self.canvas.dimensions if side is Side.TOP]
        tiers = [[(box.low.real, box.high.real + 1) for box in standing] for _ in range(3)]
        seen = set()
        in_order = sorted(wanted, key=lambda w: abs(((w[1] - w[0]) / along).real))
        for a, b, text, scale, form in in_order:
            start, end = sorted(((a / along).real, (b / along).real))
            if (key := (round(start, 3), round(end, 3), text)) in seen:
                continue
            seen.add(key)
            width, centre = text_width(text), (start + end) / 2
            if end - start < width + 2:
                outside = ARROW + 1.5 + width / 2
                # So that texts do not meet in a corner, vertical ones always go up, and
                # horizontal ones toward the middle, or left if that is a tie.
                after = along == 1j or centre < middle - 1e-6
                centre = end + outside if after else start - outside
            spare = ARROW + 1 if end - start < 2 * ARROW + 1 else -1e-3
            low, high = (
                min(start - spare, centre - width / 2 - 1),
                max(end + spare, centre + width / 2 + 1),
            )
            free = (
                i for i, used in enumerate(tiers) if all(high <= s or e <= low for s, e in used)
            )
            tier = next(free, len(tiers))
            tiers += [[]] * (tier == len(tiers))
            tiers[tier].append((low, high))
            line = centre * along + (edge + _FIRST_TIER + tier * _TIER) * side.value
            label = Label(
                text, line + 1j * along * _ABOVE_LINE, align="centre", angle=90 * (along == 1j)
            )
            self.canvas.dimensions.append(Dimension(a, b, line, label, scale, form, self.decimals))

    def _lines(self) -> shapely.STRtree:
        drawn = [self.canvas, *(dimension.drawn() for dimension in self.canvas.dimensions)]
        strokes = [points_of(curve) for canvas in drawn for _, curve in canvas.curves]
        return shapely.STRtree([_line_string(stroke) for stroke in strokes])

    def _place_tags(self) -> None:
        lines = self._lines()
        taken = [label.box.grown(0.4) for label in self.canvas.texts]
        for point, clear, text in self._tags:
            reach = complex(text_width(text) / 2 + 0.6, TEXT * 0.75)
            for step, turn in (
                (step, turn) for step in range(60) for turn in (1, 3, 7, 5, 2, 6, 0, 4)
            ):
                out = cmath.rect(1, turn * math.pi / 4)
                near = point + out * (clear + 1 + 2.5 * step)
                at = near + complex(round(out.real) * reach.real, round(out.imag) * reach.imag)
                label = Label(text, at, align="centre")
                box = label.box
                shape = shapely.box(box.low.real, box.low.imag, box.high.real, box.high.imag)
                if any(map(box.overlaps, taken)) or len(lines.query(shape, "intersects")):
                    continue
                leader = np.linspace(point + out * clear, near, 2 * step + 2)[1:]
                if not step or not any(each.holds_any(leader) for each in taken):
                    break
            taken.append(box.grown(0.4))
            self.canvas.labels.append(label)
            if step:
                self.canvas.line(Layer.DIMENSION, point + out * clear, near)


def add_caption(canvas: Canvas, caption: str, middle: float) -> None:
    """Under all that the canvas holds."""
    if caption:
        at = complex(middle, canvas.box.low.imag - 5)
        canvas.labels.append(Label(caption, at, align="centre"))


def _line_string(points: Points) -> shapely.LineString:
    return shapely.LineString(np.column_stack([points.real, points.imag]))


def first_angle(
    front: Canvas, from_left: Canvas | None = None, from_above: Canvas | None = None
) -> Canvas:
    """Views that share their axes with `front`: one to its right, one below it."""
    group, box = Canvas(), front.box
    group.put(front)
    if from_above is not None:
        group.put(from_above, 1j * (box.low.imag - VIEW_GAP - from_above.box.high.imag))
    if from_left is not None:
        group.put(from_left, group.box.high.real + VIEW_GAP - from_left.box.low.real)
    return group


def in_a_row(canvases: Sequence[Canvas]) -> list[Canvas]:
    """Side by side, as one block; no block if there are none."""
    row, right = Canvas(), 0.0
    for canvas in canvases:
        row.put(canvas, right - canvas.box.low.real)
        right += canvas.box.size.real + VIEW_GAP / 2
    return [row] if canvases else []


def circle(centre: complex, diameter: float) -> Arc:
    return Arc(centre, diameter / 2)
