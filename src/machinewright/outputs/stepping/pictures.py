"""A step's picture: the new parts in colour, drawn out along their way from the rest in grey."""

import io
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from PIL import Image, ImageDraw

from machinewright.fitting.space import Space, indices
from machinewright.fitting.steps import Step
from machinewright.model.part import corners
from machinewright.model.placement import Array, Placement
from machinewright.outputs.pictures.picture import camera
from machinewright.outputs.stepping import painting

WIDTH, HEIGHT = 1050, 840
COLOURS = "#f28e2b", "#4e9be0", "#59b94f", "#e8575a", "#b57ad1", "#edc928", "#3cc7bd", "#ff9dc0"
BOLT_COLOUR = "#b8860b"
_MARGIN, _LEAST_SHARE_SEEN, _MOST_CONTEXT_MM = 0.86, 0.55, 900.0
_BEARINGS, _HEIGHTS = (-125, -55, 125, 55, -150, -30, 150, 30), (28, -24)
_DASH, _LABEL_APART = 8.0, 54.0


@dataclass(frozen=True)
class Label:
    """Shares of the picture's width and height: of the balloon, and of what it points to."""

    at: tuple[float, float]
    on: tuple[float, float]


@dataclass(frozen=True)
class Picture:
    """`labels` has one entry for each of the kinds that were asked for."""

    jpeg: bytes
    labels: tuple[Label, ...]
    is_from_below: bool


def _corners(space: Space, parts: Sequence[int]) -> Array:
    boxes = space.boxes[indices(parts)]
    return boxes[:, corners((0, 1), (0, 1), (0, 1)).astype(int), np.arange(3)].reshape(-1, 3)


def _camera(space: Space, step: Step) -> Placement:
    """On the side that the parts come from, and across their way."""
    new = space.box(n for entry in step.entries for n in entry.parts)
    whole = space.box((*step.before, *step.entries[0].parts))
    side = (new.mean(axis=0) - whole.mean(axis=0)) / np.maximum(np.ptp(whole, axis=0), 1)
    ways = np.array([move.way[0].direction for move in step.moves if move.way]).reshape(-1, 3)
    longest = np.eye(3)[np.ptp(new, axis=0).argmax()]

    def merit(view: Placement) -> float:
        eye = view.matrix[:3, 2]
        facing = ways @ eye if len(ways) else np.zeros(1)
        seen_along = np.minimum(facing, 0.6) - 2 * np.maximum(np.abs(facing) - 0.75, 0)
        return seen_along.mean() + side @ eye - 0.3 * abs(longest @ eye) + 0.45 * eye[2]

    return max((camera(bearing, height) for height in _HEIGHTS for bearing in _BEARINGS), key=merit)


def _framing(space: Space, step: Step) -> tuple[Array, float]:
    """The matrix that gives pixels, and its scale. Enough is seen to find the new parts by."""
    turn = _camera(space, step).matrix[:3, :3].T * np.array([[1], [-1], [1]])
    points = [_corners(space, e.parts) + end for e in step.entries for end in (0, e.path[-1])]
    seen = np.concatenate(points) @ turn.T
    low, high = seen.min(axis=0), seen.max(axis=0)
    if step.before:
        old = _corners(space, step.before) @ turn.T
        reach = min(_LEAST_SHARE_SEEN * np.ptp(old, axis=0)[:2].max(), _MOST_CONTEXT_MM)
        reach = max(reach, 450.0) / 2
        middle = (low + high) / 2
        low = np.minimum(low, np.maximum(old.min(axis=0), middle - reach))
        high = np.maximum(high, np.minimum(old.max(axis=0), middle + reach))
    scale = _MARGIN * min(np.array([WIDTH, HEIGHT]) / (high - low)[:2])
    view = np.eye(4)
    view[:3, :3], view[:3, 3] = scale * turn, (WIDTH / 2, HEIGHT / 2, 0) - scale * (low + high) / 2
    return view, scale


def _draw_ways(image: Image.Image, space: Space, step: Step, view: Array) -> None:
    pen, moved = ImageDraw.Draw(image), sum(bool(move.parts) for move in step.moves)
    for n, entry in enumerate(step.entries):
        is_bolt = n >= moved
        middle = space.box(entry.parts[:1] if is_bolt else entry.parts).mean(axis=0)
        line = (np.array(entry.path) + middle) @ view[:2, :3].T + view[:2, 3]
        colour, width = ("#555555", 1) if is_bolt else ("#c00018", 3)
        for start, end in pairwise(line):
            length = float(np.linalg.norm(end - start))
            for along in np.arange(0, length, 1.7 * _DASH):
                ends = (start + (end - start) * min(x / length, 1) for x in (along, along + _DASH))
                pen.line([tuple(point) for point in ends], colour, width)
        if not is_bolt and len(line) > 1 and (length := math.dist(line[0], line[1])) > 1:
            x, y = 20 * (line[1] - line[0]) / length
            barbs = (line[0] + (x + side * y / 3, y - side * x / 3) for side in (-1, 1))
            pen.polygon([tuple(line[0]), *map(tuple, barbs)], colour)


def _labels(
    old: painting.Layer, new: painting.Layer, kinds: Sequence[Sequence[int]], count: int
) -> list[Label]:
    """Each points at the best seen of its kind, from the clearest place near it."""
    coarse = np.s_[::3, ::3]
    owners, is_open = new[1][coarse], new[0][coarse] >= old[0][coarse] - 2
    rows, columns = np.nonzero(owners >= 0)
    shown, spots = owners[rows, columns], 3.0 * np.column_stack([columns, rows])
    seen = np.bincount(shown, 0.05 + is_open[rows, columns], count)
    around = np.exp(2j * np.pi * np.arange(12) / 12) * np.array([[60], [100], [160]])
    around = np.column_stack([around.real.ravel(), around.imag.ravel()])
    taken: list[Array] = []
    labels, size = [], np.array([WIDTH, HEIGHT])
    for kind in kinds:
        own = spots[shown == max(kind, key=seen.__getitem__)]
        own = own if len(own) else size[None] / 2
        on = own[np.linalg.norm(own - own.mean(axis=0), axis=1).argmin()]
        places = np.clip(on + around, 30, size - 31)
        x, y = places.astype(int).T
        cost = (
            np.linalg.norm(around, axis=1) / 150
            + 2 * (new[1][y, x] >= 0)
            + 0.4 * (old[1][y, x] >= 0)
        )
        for other in taken:
            cost += 10 * (np.linalg.norm(places - other, axis=1) < _LABEL_APART)
        taken += [places[cost.argmin()], on]
        at, to = (tuple((point / size).round(4).tolist()) for point in taken[-2:])
        labels.append(Label(at, to))
    return labels


def _rgb(colour: str) -> list[float]:
    return [channel / 255 for channel in bytes.fromhex(colour[1:])]


def picture_of(space: Space, step: Step, kinds: Sequence[tuple[Sequence[int], str]]) -> Picture:
    """Each of the `kinds` is some instances, with their colour."""
    view, scale = _framing(space, step)
    old, new = painting.blank_layer(WIDTH, HEIGHT), painting.blank_layer(WIDTH, HEIGHT)
    painting.draw(old, space.meshes, indices(step.before), view, scale)
    paints = np.tile(_rgb(BOLT_COLOUR), (len(space.instances), 1))
    for parts, colour in kinds:
        paints[list(parts)] = _rgb(colour)
    for entry in step.entries:
        moved = view @ Placement.at(entry.path[-1]).matrix
        painting.draw(new, space.meshes, indices(entry.parts), moved, scale)
    image, stream = Image.fromarray(painting.shaded(old, new, paints)), io.BytesIO()
    _draw_ways(image, space, step, view)
    image.save(stream, "jpeg", quality=72)
    labels = _labels(old, new, [parts for parts, _ in kinds], len(space.instances))
    return Picture(stream.getvalue(), tuple(labels), bool(view[2, 2] < 0))
