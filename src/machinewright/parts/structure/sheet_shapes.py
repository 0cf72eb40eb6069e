"""Common sheet forms, given by their finished size. Press-brake bends have a radius of one
thickness."""

import math
from collections.abc import Collection, Sequence

import numpy as np

from machinewright.model.outline import Outline, Pair
from machinewright.parts.structure.sheet import Flange, Panel

WELD_GAP = 1.0


def strip(width: float, flats: Sequence[float], bends: Sequence[tuple[float, float]]) -> Panel:
    """Flats, measured between the bends' tangents, joined by bends (angle, inner radius)."""
    outline = Outline.box(0, 0, width, flats[0]) if flats[0] else None
    if not bends:
        return Panel(outline)
    rest = strip(width, flats[1:], bends[1:])
    return Panel(outline, (Flange((width, flats[0]), (0, flats[0]), *bends[0], rest),))


def tube(length: float, bore: float) -> Panel:
    """Rolled up from the x axis, where its seam lies; its own axis is bore / 2 + t above that."""
    return strip(length, (0, 0), [(360 - math.degrees(2 * WELD_GAP / bore), bore / 2)])


def hat(
    length: float, width: float, height: float, foot: float, thickness: float, footless: float = 0
) -> Panel:
    """A channel with outward feet, `width` by `height` outside, along x from 0.

    It is centred on y = 0 with its outer face at z = 0, and its feet end at z = `height`.
    They stop `footless` short of the far end.
    """
    t = thickness
    half, wall = width / 2 - 2 * t, height - 4 * t

    def side(start: float, end: float) -> Panel:
        sole = Panel(Outline.box(0, 0, end - start, foot - t))
        return Panel(
            Outline.box(0, 0, length, wall), (Flange((end, wall), (start, wall), -90, t, sole),)
        )

    flanges = (
        Flange((length, half), (0, half), 90, t, side(0, length - footless)),
        Flange((0, -half), (length, -half), 90, t, side(footless, length)),
    )
    return Panel(Outline.box(0, -half, length, half), flanges)


def half_hat(length: float, width: float, height: float, foot: float, thickness: float) -> Panel:
    """The half of a `hat` where y > 0. Two, butt welded, make one too deep for a press brake."""
    side = hat(length, width, height, foot, thickness).flanges[0]
    return Panel(Outline.box(0, 0, length, side.start[1]), (side,))


def channel(length: float, width: float, height: float, thickness: float) -> Panel:
    """Laid out as a `hat` is, without the feet."""
    half = width / 2
    return tray([(0, -half), (length, -half), (length, half), (0, half)], height, thickness, (1, 3))


def offset_edges(corners: Sequence[Pair], outward: Sequence[float]) -> list[Pair]:
    """An anticlockwise convex polygon, each edge moved out by its own distance."""
    points = np.array(corners)
    along = np.roll(points, -1, axis=0) - points
    normals = along[:, ::-1] * (1, -1) / np.linalg.norm(along, axis=1)[:, None]
    levels = (normals * points).sum(axis=1) + outward
    moved = (np.linalg.solve(normals[[i - 1, i]], levels[[i - 1, i]]) for i in range(len(points)))
    return [(float(x), float(y)) for x, y in moved]


def tray(
    corners: Sequence[Pair],
    depth: float,
    thickness: float,
    open_edges: Collection[int] = (),
    fold: float = 90,
) -> Panel:
    """A convex polygon, given outside and anticlockwise, with its edges folded to `depth`."""
    t, edges = thickness, range(len(corners))
    floor = offset_edges(corners, [0 if i in open_edges else -2 * t for i in edges])
    flanges = []
    for i in (i for i in edges if i not in open_edges):
        start, end = floor[i], floor[(i + 1) % len(floor)]
        wall = Panel(Outline.box(0, 0, math.dist(start, end), depth - 2 * t))
        flanges.append(Flange(start, end, fold, t, wall))
    return Panel(Outline.of(floor), tuple(flanges))
