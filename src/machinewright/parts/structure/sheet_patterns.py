"""Equal cut-outs in rows and columns, which a drawing states once."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

Bounds = tuple[float, float, float, float]
_FEWEST, _SAME_MM = 4, 0.01


@dataclass(frozen=True)
class Pattern:
    """`bounds` are those of its lower left member. Each pair is along x, then y."""

    bounds: Bounds
    counts: tuple[int, int] = (1, 1)
    pitches: tuple[float, float] = (0, 0)

    @property
    def repeats(self) -> dict[str, tuple[int, float]]:
        """The count and pitch along each axis on which there are several."""
        along = zip("xy", self.counts, self.pitches, strict=True)
        return {axis: (count, pitch) for axis, count, pitch in along if count > 1}


def _grid(members: list[Bounds]) -> Pattern | None:
    corners = np.array(members)[:, :2]
    first = corners.min(axis=0)
    counts = 1 + (np.diff(np.sort(corners, axis=0), axis=0) > _SAME_MM).sum(axis=0)
    pitches = np.ptp(corners, axis=0) / np.maximum(counts - 1, 1)
    places = ((corners - first) / np.maximum(pitches, 2 * _SAME_MM)).round()
    even = np.abs(first + places * pitches - corners).max() < _SAME_MM
    if len(members) < _FEWEST or len(members) != counts.prod() or not even:
        return None
    bounds = members[int(places.sum(axis=1).argmin())]
    return Pattern(bounds, (int(counts[0]), int(counts[1])), (float(pitches[0]), float(pitches[1])))


def patterns_of(cut_outs: Sequence[Bounds]) -> list[Pattern]:
    """Those of one size make one pattern if they fill an even grid. The rest stand alone."""
    by_size = defaultdict[tuple[float, float], list[Bounds]](list)
    for x0, y0, x1, y1 in cut_outs:
        by_size[round(x1 - x0, 2), round(y1 - y0, 2)].append((x0, y0, x1, y1))
    found: list[Pattern] = []
    for members in by_size.values():
        grid = _grid(members)
        found += [grid] if grid else map(Pattern, members)
    return found
