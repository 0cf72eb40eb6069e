"""An order in which a sheet part's bends can be made."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from machinewright.model.placement import X
from machinewright.parts.structure.sheet import Sheet
from machinewright.verify.bending.tooling import Setup, find_setup
from machinewright.verify.bending.tools import PUNCHES, is_gentle, least_rolled_radius
from machinewright.verify.bending.workpiece import Workpiece

_MOST_DEAD_ENDS = 128  # enough to try every order of seven bends


@dataclass(frozen=True)
class Operation:
    """On one of `Sheet.bends`. It is rolled if it has no `setup`, and bumped if in many strokes."""

    bend: int
    setup: Setup | None = None
    strokes: int = 1


def bending_order(sheet: Sheet) -> list[Operation] | None:
    """Rolls take only a flat blank, so curves are rolled first, or else bumped on the brake."""
    bends = range(len(sheet.bends))
    curves = [i for i in bends if is_gentle(sheet.bends[i].radius, sheet.thickness)]
    rolled = [Operation(i) for i in curves] if _can_roll(sheet, curves) else []
    if len(rolled) == len(bends):
        return rolled
    piece = Workpiece(sheet)
    if rolled and (folds := _Search(sheet, piece, frozenset(curves)).order(frozenset(bends))):
        return rolled + folds
    return _Search(sheet, piece, frozenset()).order(frozenset(bends))


def _can_roll(sheet: Sheet, curves: list[int]) -> bool:
    bends = [sheet.bends[i] for i in curves]
    return all(
        bend.radius >= least_rolled_radius(sheet.thickness, bend.length)
        and abs(bend.flat.direction(X) @ bends[0].flat.direction(X)) > 1 - 1e-6
        for bend in bends
    )


class _Search:
    """It unbends the finished part, since the last bend is the hardest to make."""

    def __init__(self, sheet: Sheet, piece: Workpiece, rolled: frozenset[int]) -> None:
        self._piece, self._rolled = piece, rolled
        self._dead_ends: set[frozenset[int]] = set()
        middles = np.array([np.mean(bend.line(), axis=0) for bend in sheet.bends])
        outward = np.linalg.norm(middles - middles.mean(axis=0), axis=1)
        # By habit, short bends come before long ones, and outer ones before inner.
        self._last_first = sorted(
            (i for i in range(len(middles)) if i not in rolled),
            key=lambda i: (-round(sheet.bends[i].length), round(outward[i]), -i),
        )

    def _last_operations(self, made: frozenset[int]) -> Iterator[Operation]:
        """Those that need a special punch come last."""
        special = []
        for i in (i for i in self._last_first if i in made):
            if setup := find_setup(self._piece, i, made - {i}):
                operation = Operation(i, setup, len(self._piece.strokes[i]))
                if setup.punch == PUNCHES[0].name:
                    yield operation
                else:
                    special.append(operation)
        yield from special

    def order(self, made: frozenset[int]) -> list[Operation] | None:
        if made == self._rolled:
            return []
        if made in self._dead_ends or len(self._dead_ends) >= _MOST_DEAD_ENDS:
            return None
        for last in self._last_operations(made):
            if (before := self.order(made - {last.bend})) is not None:
                return [*before, last]
        self._dead_ends.add(made)
        return None
