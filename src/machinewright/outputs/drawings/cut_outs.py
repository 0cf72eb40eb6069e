"""A blank's cut-outs, tagged and tabled. An even pattern of them is given once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from machinewright.outputs.drawings.canvas import Canvas, number
from machinewright.outputs.drawings.figure import Figure
from machinewright.outputs.drawings.tables import Cell, stated, table
from machinewright.parts.structure.sheet import Sheet
from machinewright.text import Translator

_SAME = 0.005
_FEWEST = 3  # in a pattern


@dataclass(frozen=True)
class Pattern:
    """Of the cut-outs with these `numbers`, the first reaches from `low` to `high`."""

    numbers: tuple[int, ...]
    low: tuple[float, float]
    high: tuple[float, float]
    counts: tuple[int, int] = (1, 1)
    pitches: tuple[float, float] = (0.0, 0.0)


def patterns_of(sheet: Sheet, origin: complex) -> list[Pattern]:
    """Equal cut-outs join into rows, and equal rows into grids."""
    bounds = np.array(sheet.window_bounds).reshape(-1, 2, 2) - (origin.real, origin.imag)
    singles = [Pattern((i,), tuple(low), tuple(high)) for i, (low, high) in enumerate(bounds, 1)]
    found = _joined(_joined(singles, 0), 1)
    apart = [singles[i - 1] for each in found if len(each.numbers) < _FEWEST for i in each.numbers]
    found = [each for each in found if len(each.numbers) >= _FEWEST] + apart
    return sorted(found, key=lambda each: each.numbers)


def _joined(patterns: list[Pattern], axis: int) -> list[Pattern]:
    alike: dict[tuple[float, ...], list[Pattern]] = {}
    for each in sorted(patterns, key=lambda each: each.low[axis]):
        size = np.subtract(each.high, each.low)
        key = np.array([each.low[1 - axis], *size, *each.counts, *each.pitches]) + _SAME / 7
        alike.setdefault(tuple(key.round(2)), []).append(each)
    return [joined for row in alike.values() for joined in _even_runs(row, axis)]


def _even_runs(row: list[Pattern], axis: int) -> Iterator[Pattern]:
    while row:
        steps = np.diff([each.low[axis] for each in row])
        count = 1 + int(np.cumprod(np.abs(steps - steps[:1]) < _SAME).sum())
        first, pitch = row[0], float(steps[0]) if count > 1 else 0.0
        numbers = tuple(number for each in row[:count] for number in each.numbers)
        counts = (first.counts[0], count) if axis else (count, 1)
        pitches = (first.pitches[0], pitch) if axis else (pitch, 0.0)
        yield Pattern(numbers, first.low, first.high, counts, pitches)
        row = row[count:]


def tag_cut_outs(figure: Figure, patterns: Sequence[Pattern]) -> None:
    for i, pattern in enumerate(patterns, 1):
        figure.tag((complex(*pattern.low) + complex(*pattern.high)) / 2, f"C{i}")


def cut_out_table(patterns: Sequence[Pattern], tr: Translator) -> list[Canvas]:
    rows: list[list[Cell]] = []
    for i, each in enumerate(patterns, 1):
        rows.append([f"C{i}"])
        spans = zip("xy", each.low, each.high, each.counts, each.pitches, strict=True)
        for axis, low, high, count, pitch in spans:
            text = f"{number(low, 2 if count > 1 else 1)} .. {number(high, 2 if count > 1 else 1)}"
            text += f"; {count} @ {number(pitch, 3)}" * (count > 1)
            features = (f"cut-out {n} {axis} {end}" for n in each.numbers for end in ("from", "to"))
            rows[-1].append(stated(text, *features))
    is_repeated = any(len(each.numbers) > 1 for each in patterns)
    title = "Cut-outs reach; how many @ pitch" if is_repeated else "Cut-outs reach"
    return table(tr(title), ["", "X", "Y"], rows)
