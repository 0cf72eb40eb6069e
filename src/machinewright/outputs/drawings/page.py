"""Choosing the paper and the scale, and setting the blocks out on it."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import product

from machinewright.outputs.drawings.canvas import Box, Canvas, Label, Layer, text_width
from machinewright.outputs.drawings.title_block import (
    TITLE_SIZE,
    Title,
    names_in_title_block,
    title_block,
)
from machinewright.outputs.imprint import FAILING, Imprint
from machinewright.text import Translator

PAPERS = {"A4": 297 + 210j, "A3": 420 + 297j, "A2": 594 + 420j, "A1": 841 + 594j, "A0": 1189 + 841j}
SCALES = (
    5,
    2,
    1,
    1 / 2,
    1 / 2.5,
    1 / 5,
    1 / 10,
    1 / 20,
    1 / 50,
    1 / 100,
    1 / 200,
    1 / 500,
    1 / 1000,
)
# ISO 5455 allows scales between its own, and an assembly needs them to fill its sheet.
_BETWEEN = 1.5, 3, 4, 6, 7.5, 12.5, 15, 25, 30, 40, 60, 75, 125, 150, 250, 300, 400, 750
FINE_SCALES = tuple(sorted([*SCALES, *(1 / each for each in _BETWEEN)], reverse=True))
_SMALLEST_SHARE = 0.12  # of the scale at which the bare geometry would fill the frame
_GAP = 6.0


@dataclass(frozen=True)
class Content:
    """`views` draws the main block, and any others, at a scale; `extent` is the least room that the
    main block's geometry takes, in model millimetres. The sheet is the smallest that allows
    `least_scale`, up to `largest_paper`. `compact_views` is tried where `views` do not fit."""

    views: Callable[[float], list[Canvas]]
    extent: complex
    blocks: Sequence[Canvas]
    least_scale: float = 1 / 2
    smallest_paper: str = "A4"
    largest_paper: str = "A3"
    compact_views: Callable[[float], list[Canvas]] | None = None
    scales: Sequence[float] = SCALES


@dataclass(frozen=True)
class Page:
    name: str
    title: Title
    paper: str
    scale: float
    canvas: Canvas
    stamp: Label | None = None


def frame_of(paper: str) -> Box:
    """ISO 5457: 20 mm for filing on the left, 10 mm elsewhere."""
    return Box(20 + 10j, PAPERS[paper] - (10 + 10j))


def lay_out(name: str, title: Title, content: Content, tr: Translator) -> Page:
    papers = list(PAPERS)
    fixed = [(block, block.box) for block in content.blocks]
    ways = [content.views, *filter(None, [content.compact_views])]

    @cache
    def drawn(way: int, scale: float) -> list[tuple[Canvas, Box]]:
        return [(view, view.box) for view in ways[way](scale)]

    for paper in papers[papers.index(content.smallest_paper) :]:
        frame = frame_of(paper)
        last = papers.index(paper) >= papers.index(content.largest_paper)
        room = min(frame.size.real / content.extent.real, frame.size.imag / content.extent.imag)
        fitting = [scale for scale in content.scales if scale <= room]
        fitting = [scale for scale in fitting if scale >= _SMALLEST_SHARE * fitting[0]]
        allowed = [scale for scale in fitting if last or scale >= content.least_scale]
        for scale, way in product(allowed, range(len(ways))):
            blocks = drawn(way, scale) + fixed
            places = _pack([box.size for _, box in blocks], frame, len(blocks) - len(fixed))
            if places is not None:
                page = blank_page(name, title, paper, scale, tr)
                for (block, box), place in zip(blocks, places, strict=True):
                    page.canvas.put(block, place.low - box.low)
                return page
    raise ValueError(f"the drawing of {title.number} fits no sheet")


def blank_page(name: str, title: Title, paper: str, scale: float | None, tr: Translator) -> Page:
    frame, edge = frame_of(paper), Box(0j, PAPERS[paper])
    canvas = Canvas(curves=[(Layer.FRAME, frame.outline), (Layer.THIN, edge.outline)])
    canvas.put(title_block(title, paper, scale, tr), _title_box(frame).low)
    return Page(name, title, paper, scale or 1, canvas)


def room_over_title(paper: str) -> Box:
    frame = frame_of(paper)
    return Box(frame.low + 1j * TITLE_SIZE.imag, frame.high).grown(-_GAP)


def imprinted(page: Page, imprint: Imprint, tr: Translator) -> Page:
    """With the names in its title block, and stamped from corner to corner if a check fails."""
    frame, canvas = frame_of(page.paper), Canvas()
    canvas.put(page.canvas)
    canvas.put(names_in_title_block(imprint), _title_box(frame).low)
    if not imprint.failing:
        return replace(page, canvas=canvas)
    words, (diagonal, slope) = tr(FAILING), cmath.polar(frame.size)
    height = 0.8 * diagonal / text_width(words, 1)
    stamp = Label(words, frame.centre, height, "centre", math.degrees(slope))
    return replace(page, canvas=canvas, stamp=stamp)


def _title_box(frame: Box) -> Box:
    corner = complex(frame.high.real - TITLE_SIZE.real, frame.low.imag)
    return Box(corner, corner + TITLE_SIZE)


def _pack(sizes: list[complex], frame: Box, views: int) -> list[Box] | None:
    """The main block goes top left and the rest gather by the title block; then the views are
    centred in the room that is left."""
    inside, title = frame.grown(-_GAP + 1), _title_box(frame)
    corner = complex(inside.low.real, inside.high.imag - sizes[0].imag)
    placed = {0: Box(corner, corner + sizes[0])}
    if not inside.holds(placed[0]) or placed[0].grown(2).overlaps(title):
        return None
    for index in sorted(range(1, len(sizes)), key=lambda i: -sizes[i].real * sizes[i].imag):
        size, others = sizes[index], [title, *placed.values()]
        xs = {inside.high.real - size.real, *(box.low.real - _GAP - size.real for box in others)}
        ys = {inside.low.imag, *(box.high.imag + _GAP for box in others)}
        boxes = (Box(complex(x, y), complex(x, y) + size) for x in xs for y in ys)
        free = [
            b for b in boxes if inside.holds(b) and not any(map(b.grown(_GAP).overlaps, others))
        ]
        if not free:
            return None
        placed[index] = min(free, key=lambda b: (b.low.imag - 0.5 * b.high.real, b.low.real))
    for _ in range(3):
        for index in range(views):
            for axis in (1, 1j):
                others = [title, *(box for i, box in placed.items() if i != index)]
                placed[index] = _centred(placed[index], axis, inside, others)
    return [placed[i] for i in range(len(sizes))]


def _centred(box: Box, axis: complex, inside: Box, others: list[Box]) -> Box:
    def along(point: complex) -> float:
        return (point / axis).real

    lane = Box(box.low - 1e4 * axis, box.high + 1e4 * axis).grown(1.9)
    blocking = [other for other in others if lane.overlaps(other)]
    before = [along(o.high) for o in blocking if along(o.centre) < along(box.centre)]
    after = [along(o.low) for o in blocking if along(o.centre) >= along(box.centre)]
    middle = (max([along(inside.low), *before]) + min([along(inside.high), *after])) / 2
    moved = box.moved((middle - along(box.centre)) * axis)
    return moved if inside.holds(moved) and not any(map(moved.grown(1.9).overlaps, others)) else box
