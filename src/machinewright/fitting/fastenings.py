"""Bolts, each with its washers and its nut, and what they hold."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from machinewright.fitting import traits
from machinewright.fitting.space import Space
from machinewright.model.placement import Array, Z


@dataclass(frozen=True, eq=False)
class Fastening:
    """The `leader` is a bolt or an anchor. It comes out `reach` mm along `way`, with the washers
    `under` it. The `tail` is a bolt's loose nut and washers."""

    leader: int
    under: tuple[int, ...]
    tail: tuple[int, ...]
    clamps: frozenset[int]
    way: Array
    reach: float

    @property
    def parts(self) -> tuple[int, ...]:
        return self.leader, *self.under, *self.tail


class Fasteners:
    """`riders` gives, for each set screw and fixed nut, the part that it goes in with."""

    def __init__(self, space: Space, welded: Collection[int]) -> None:
        self._space, self._parts = space, [instance.part for instance in space.instances]
        self.fastenings: list[Fastening] = []
        self.riders: dict[int, int] = {}
        self._loose = {
            n
            for n, part in enumerate(self._parts)
            if part.kind == "fastener" and n not in welded and not traits.is_key(part)
        }
        self._solid = set(range(len(self._parts))) - self._loose
        for n in sorted(self._loose):
            if traits.is_bolt(self._parts[n]):
                self._add_bolt(n)
        for n in sorted(self._loose, key=lambda n: (traits.is_washer(self._parts[n]), n)):
            if n in self._loose:
                self._add_other(n)
        for n, part in enumerate(self._parts):
            if traits.is_anchor(part):
                held = frozenset(j for j in space.touching[n] if j in self._solid)
                self.fastenings.append(Fastening(n, (), (), held, Z, part.mesh.extents[2]))

    def _height(self, n: int, on: int) -> float:
        """Of its middle, along the other's axis."""
        instance, axis = self._space.instances[n], self._space.instances[on].place
        middle = instance.place.point(instance.part.mesh.bounds.mean(axis=0))
        return float((middle - axis.origin) @ axis.direction(Z))

    def _on_axis(self, leader: int) -> Iterator[int]:
        axis = self._space.instances[leader].place
        for n in sorted(self._space.touching[leader] & self._loose):
            off = (self._space.instances[n].place.origin - axis.origin) @ axis.matrix[:3, :2]
            if np.abs(off).max() < 0.5 and not traits.is_bolt(self._parts[n]):
                yield n

    def _held(self, kit: Collection[int]) -> frozenset[int]:
        return frozenset(j for n in kit for j in self._space.touching[n] if j in self._solid)

    def _passed_through(self, bolt: int, tail: Collection[int]) -> set[int]:
        """What lies only beside its head, or beyond its nut, is not held by it."""
        inward = self._space.instances[bolt].place.inverse
        end = max((self._height(n, bolt) for n in tail), default=np.inf)
        seams = ((n, self._space.seam(bolt, n, 60)) for n in self._held([bolt]))
        heights = ((n, inward.point(seam[:, :3])[:, 2]) for n, seam in seams)
        return {n for n, along in heights if ((along > -0.5) & (along < end)).any()}

    def _add_bolt(self, bolt: int) -> None:
        kit, part = list(self._on_axis(bolt)), self._parts[bolt]
        washers = [n for n in kit if traits.is_washer(self._parts[n])]
        under = [n for n in washers if self._height(n, bolt) < 2]
        tail = [n for n in kit if n not in under]
        self._loose -= {bolt, *kit}
        clamps = frozenset(self._passed_through(bolt, tail) or self._held([bolt, *kit]))
        # Only a nut that is fixed to its part goes without the washer that its bolt has.
        if len(tail) == 1 and (under or traits.is_rivet_nut(self._parts[tail[0]])):
            nut = tail.pop()
            seats = self._held([nut]) & clamps
            if traits.is_rivet_nut(self._parts[nut]):
                seats = self._held([nut]) - clamps or seats
            self.riders[nut] = min(seats or clamps, key=lambda n: self._parts[n].mass)
            clamps |= {self.riders[nut]}
        way = -self._space.instances[bolt].place.direction(Z)
        self.fastenings.append(
            Fastening(bolt, tuple(under), tuple(tail), clamps, way, part.mesh.bounds[1, 2])
        )

    def _add_other(self, n: int) -> None:
        """A nut for a stud, with its washer, is a piece like any other."""
        part = self._parts[n]
        washers = [j for j in self._on_axis(n) if traits.is_washer(self._parts[j])]
        self._loose -= {n, *washers}
        self.riders |= dict.fromkeys(washers, n)
        if traits.is_set_screw(part) or traits.is_rivet_nut(part):
            self.riders[n] = max(self._held([n]), key=lambda j: self._parts[j].mass)
