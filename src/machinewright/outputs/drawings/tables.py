"""Tables and notes."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from machinewright.outputs.drawings.canvas import Box, Canvas, Label, Layer, text_width
from machinewright.outputs.drawings.figure import in_a_row

_ROW, _PAD, _LINE = 5.0, 1.5, 4.4
_ROWS_IN_A_BLOCK = 26


@dataclass(frozen=True)
class Stated:
    """A cell that states features of the part."""

    text: str
    features: tuple[str, ...]


Cell = str | Stated


def stated(text: str, *features: str) -> Stated:
    return Stated(text, features)


def table(
    title: str,
    header: Sequence[str],
    rows: Sequence[Sequence[Cell]],
    longest: int = _ROWS_IN_A_BLOCK,
) -> list[Canvas]:
    """One block, in several columns if it is long; none if there are no rows."""
    if not rows:
        return []
    each = math.ceil(len(rows) / math.ceil(len(rows) / longest))
    # A row without a first cell runs on from the one above, and stays with it.
    heads = [i for i, row in enumerate(rows) if row[0]]
    breaks = {max((i for i in heads if i <= at), default=at) for at in range(0, len(rows), each)}
    runs = (rows[start:end] for start, end in pairwise([*sorted(breaks), len(rows)]))
    return in_a_row([_block(title, [*[header] * bool(header), *run]) for run in runs])


def _block(title: str, rows: list[Sequence[Cell]]) -> Canvas:
    canvas = Canvas(labels=[Label(title, 3.5j)] * bool(title))
    texts = [[cell if isinstance(cell, str) else cell.text for cell in row] for row in rows]
    widths = (max(map(text_width, column)) + 2 * _PAD for column in zip(*texts, strict=True))
    edges, bottom = [0.0, *accumulate(widths)], -_ROW * len(rows)
    canvas.curves.append((Layer.ASSEMBLY, Box(1j * bottom, complex(edges[-1])).outline))
    canvas.rule([(complex(x), complex(x, bottom)) for x in edges[1:-1]])
    canvas.rule([(-1j * i * _ROW, complex(edges[-1], -i * _ROW)) for i in range(1, len(rows))])
    for i, row in enumerate(rows):
        for x, cell, text in zip(edges, row, texts[i], strict=False):
            if text:
                canvas.labels.append(Label(text, complex(x + _PAD, -(i + 0.5) * _ROW)))
            if isinstance(cell, Stated):
                canvas.stated |= dict.fromkeys(cell.features, text)
    return canvas


def notes(title: str, items: Sequence[Cell], columns: int = 42) -> list[Canvas]:
    canvas, lines = Canvas(), [title]
    for i, item in enumerate(items, 1):
        text = item if isinstance(item, str) else item.text
        lines += textwrap.wrap(text, columns, initial_indent=f"{i}. ", subsequent_indent="   ")
        if isinstance(item, Stated):
            canvas.stated |= dict.fromkeys(item.features, text)
    for i, line in enumerate(lines):
        indent = text_width(line) - text_width(line.lstrip())
        canvas.labels.append(Label(line.lstrip(), complex(indent, -i * _LINE)))
    return [canvas] if items else []
