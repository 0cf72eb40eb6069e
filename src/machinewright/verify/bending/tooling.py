"""The tools with which one bend can be made, given those that are made already."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

import shapely

from machinewright.verify.bending.tools import (
    BEAM,
    CLAMP,
    CLAMP_LENGTH,
    PUNCHES,
    SECTION_STEP,
    die_and_bed,
    die_opening,
)
from machinewright.verify.bending.workpiece import Edges, Workpiece

_END_PLAY = 0.5  # mm, between a short tool and each end of its bend
_LEAST_COVERED = 0.9  # of a bend's length, by a short tool


@dataclass(frozen=True)
class Setup:
    """A length is given where a longer tool would strike the part. That tool is centred."""

    punch: str
    punch_length: float | None = None
    die_length: float | None = None


def _lengths(bend: float) -> list[float | None]:
    """An endless tool, then ever shorter ones."""
    longest = math.floor((bend - 2 * _END_PLAY) / SECTION_STEP)
    shortest = min(longest, math.ceil(_LEAST_COVERED * bend / SECTION_STEP))
    return [None, *(n * SECTION_STEP for n in range(longest, max(shortest, 1) - 1, -1))]


def _in_turn(hinges: range) -> Sequence[int]:
    """A curve is bumped from each end to its middle, so that it closes round the punch last."""
    middle = len(hinges) // 2
    return [*hinges[:middle], *reversed(hinges[middle:])]


def find_setup(piece: Workpiece, index: int, earlier: frozenset[int]) -> Setup | None:
    """The commonest tools that clear the part before and after every stroke of this bend."""
    made = {hinge for bend in earlier for hinge in piece.strokes[bend]}
    bend = piece.hinges[piece.strokes[index][0]].bend
    if len(piece.strokes[index]) > 1 and bend.allowance < die_opening(piece.thickness) / 2:
        return None  # the last bump would lie inside the die
    below = [die_and_bed(angle, bend.radius, piece.thickness) for angle in (0, abs(bend.angle))]
    moments: list[tuple[Edges, shapely.Polygon]] = []
    for hinge in _in_turn(piece.strokes[index]):
        for (die, bed), bent in zip(below, (made, made | {hinge}), strict=True):
            edges = piece.edges(hinge, bent)
            if edges.strike(BEAM) or edges.strike(bed):
                return None
            moments.append((edges, die))
        made.add(hinge)

    def span(length: float | None) -> tuple[float, float] | None:
        return None if length is None else ((bend.length - length) / 2, (bend.length + length) / 2)

    def clamp_clears(length: float | None) -> bool:
        """One that is longer than its punch may overhang both ends, or either."""
        places = [punch := span(length)]
        if punch and (spare := CLAMP_LENGTH - punch[1] + punch[0]) > 0:
            places = [(punch[0] - s * spare, punch[1] + (1 - s) * spare) for s in (0.5, 0, 1)]
        return any(not any(edges.strike(CLAMP, at) for edges, _ in moments) for at in places)

    def die_clears(length: float | None) -> bool:
        return not any(edges.strike(die, span(length)) for edges, die in moments)

    def punch_clears(section: shapely.Polygon, length: float | None) -> bool:
        return not any(edges.strike(section, span(length)) for edges, _ in moments)

    lengths = _lengths(bend.length)
    setups = (
        Setup(punch.name, length, die_length)
        for die_length in islice(filter(die_clears, lengths), 1)
        for punch in PUNCHES
        for section in punch.sections
        if punch_clears(section, lengths[-1])
        for length in lengths
        if punch_clears(section, length) and clamp_clears(length)
    )
    return next(setups, None)
