"""Ordinate dimensions, by ISO 129-1: distances from one datum, in a row beside a view."""

from collections.abc import Sequence
from dataclasses import dataclass

from machinewright.outputs.drawings.canvas import (
    TEXT,
    Box,
    Label,
    Layer,
    spaced,
    text_width,
)
from machinewright.outputs.drawings.figure import Figure, Side

_PITCH = 1.5 * TEXT
_CLEAR, _JOG, _TAIL = 3.0, 4.0, 1.5
_MOST_NAMES = 4  # on one line


@dataclass(frozen=True)
class Ordinate:
    """`point` is in the view's model coordinates. `name` tells what lies there."""

    point: complex
    value: str
    name: str = ""


def add_ordinates(figure: Figure, side: Side, axis: str, ordinates: Sequence[Ordinate]) -> None:
    """Points of one value share a line. The figure's box grows to hold the row."""
    out, along = side.value, 1 if side in (Side.TOP, Side.BOTTOM) else 1j
    groups: dict[str, list[Ordinate]] = {}
    for ordinate in sorted(ordinates, key=lambda each: round((each.point / along).real, 3)):
        groups.setdefault(ordinate.value, []).append(ordinate)
    lines = []
    for value, group in groups.items():
        furthest = min((each.point * figure.scale for each in group), key=lambda p: (p / out).real)
        lines += [(furthest, text) for text in _texts(f"{axis} {value}", group)]
    stations = [(point / along).real for point, _ in lines]
    slots = spaced(stations, _PITCH)
    edge = (figure.box.outline / out).real.max() + _CLEAR
    jog = max([_JOG, *(0.4 * abs(slot - at) for slot, at in zip(slots, stations, strict=True))])
    boxes = [figure.box]
    for (point, text), station, slot in zip(lines, stations, slots, strict=True):
        knee = slot * along + (edge + jog) * out
        end = knee + _TAIL * out
        figure.canvas.line(Layer.DIMENSION, point, station * along + edge * out, knee, end)
        at = end + (1 + text_width(text) / 2) * out
        figure.canvas.labels.append(Label(text, at, align="centre", angle=90 * (along == 1)))
        boxes.append(figure.canvas.labels[-1].box)
    figure.box = Box.over(boxes)


def _texts(value: str, group: list[Ordinate]) -> list[str]:
    names = sorted({each.name for each in group} - {""}, key=lambda name: (len(name), name))
    runs = (names[i : i + _MOST_NAMES] for i in range(0, len(names), _MOST_NAMES))
    return [f"{value} ({' '.join(run)})" for run in runs] or [value]
