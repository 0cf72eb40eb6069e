"""A model as the things that a fitter picks up: parts, weldments, and units built on the bench."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from itertools import count

import numpy as np
import shapely
from scipy.cluster.hierarchy import DisjointSet

from machinewright.fitting import traits
from machinewright.fitting.fastenings import Fasteners, Fastening
from machinewright.fitting.space import Space
from machinewright.model.assembly import Assembly
from machinewright.model.placement import Array, Placement
from machinewright.parts.conveying.flight import Flight
from machinewright.parts.structure.sheet import Sheet

_SHALLOWEST_GUARD = 60.0


class Make(StrEnum):
    PART = "part"
    WELDED = "welded"
    BENCH = "bench"


@dataclass(frozen=True, eq=False)
class Piece:
    """`own` is a part with its riders. `fastenings` join the `children` to each other.

    `group` is the assembly that it is a piece of, and `source` the one that it is, if any.
    """

    number: str
    name: str
    make: Make
    group: Assembly
    place: Placement
    own: tuple[int, ...] = ()
    children: tuple["Piece", ...] = ()
    fastenings: tuple[Fastening, ...] = ()
    source: Assembly | None = None

    @cached_property
    def parts(self) -> tuple[int, ...]:
        inner = (n for each in (*self.children, *self.fastenings) for n in each.parts)  # type: ignore[attr-defined]
        return *self.own, *inner

    def walk(self) -> Iterator["Piece"]:
        yield self
        for child in self.children:
            yield from child.walk()


def _welded_instances(assembly: Assembly, numbers: Iterator[int]) -> Iterator[int]:
    own = [next(numbers) for _ in assembly.instances]
    yield from own * assembly.welded
    for child, _ in assembly.children:
        yield from _welded_instances(child, numbers)


class Kit:
    """`whole` is the machine. `bodies` numbers each instance by the rigid body that it is of,
    and `starts` gives each assembly's first instance."""

    def __init__(self, model: Assembly) -> None:
        self.model, self.space = model, Space(list(model.placed()))
        self._welded = set(_welded_instances(model, count()))
        fasteners = Fasteners(self.space, self._welded)
        self._riders = defaultdict[int, list[int]](list)
        for rider, carrier in fasteners.riders.items():
            self._riders[carrier].append(rider)
        self._taken = {n for each in fasteners.fastenings for n in each.parts} | {*fasteners.riders}
        self._through = defaultdict[int, list[Fastening]](list)
        for fastening in fasteners.fastenings:
            for n in fastening.clamps:
                self._through[n].append(fastening)
        self._named = {*model.order, *(n for each in model.assemblies() for n in each.captives)}
        self.starts: dict[Assembly, int] = {}
        self._count, self._masses = 0, [instance.part.mass for instance in self.space.instances]
        pieces = self._pieces_of(model, Placement())
        self.whole = self.together(model.number, model.name, pieces, model, fasteners.fastenings)
        self.bodies = self.space.singly.copy()
        for piece in reversed(list(self.whole.walk())):
            if piece.make is not Make.BENCH:
                self.bodies[list(piece.parts)] = piece.parts[0]

    def fastenings_through(self, parts: Iterable[int]) -> list[Fastening]:
        return list(dict.fromkeys(each for n in parts for each in self._through.get(n, ())))

    def together(
        self,
        number: str,
        name: str,
        pieces: Sequence[Piece],
        group: Assembly,
        fastenings: Iterable[Fastening],
        source: Assembly | None = None,
    ) -> Piece:
        """With those of the `fastenings` that hold nothing else, and are not yet in a piece."""
        parts = {n for piece in pieces for n in piece.parts}
        inner = tuple(f for f in fastenings if f.clamps <= parts and f.leader not in parts)
        place = pieces[0].place
        return Piece(number, name, Make.BENCH, group, place, (), tuple(pieces), inner, source)

    def _pieces_of(self, assembly: Assembly, place: Placement) -> list[Piece]:
        self.starts.setdefault(assembly, self._count)
        self._count += len(assembly.instances)
        own = [
            n
            for n in range(self._count - len(assembly.instances), self._count)
            if n not in self._taken
        ]
        pieces = [self._part(n, assembly) for n in own]
        for child, there in assembly.children:
            inner = self._pieces_of(child, place @ there)
            pieces += self._grouped(child, assembly, place @ there, inner)
        return self._with_captives(pieces)

    def _part(self, n: int, group: Assembly) -> Piece:
        instance = self.space.instances[n]
        part, own = instance.part, (n, *self._riders.get(n, ()))
        return Piece(part.number, part.name, Make.PART, group, instance.place, own)

    def _grouped(
        self, assembly: Assembly, parent: Assembly, place: Placement, pieces: list[Piece]
    ) -> list[Piece]:
        names = assembly.number, assembly.name
        if assembly.welded_in_place:
            return pieces
        later = [piece for piece in pieces if piece.name in traits.FITTED_IN_PLACE]
        if assembly.welded and pieces:
            there, own = place @ assembly.datum, tuple(p for p in pieces if p not in later)
            return [Piece(*names, Make.WELDED, parent, there, (), own, (), assembly), *later]
        if len(pieces) < 2:
            return pieces
        inside = {n for piece in pieces if piece not in later for n in piece.parts}
        later += [piece for piece in pieces if self._retains_another(piece, inside)]
        pieces = [piece for piece in pieces if piece not in later]
        if not pieces:
            return later
        through = self.fastenings_through(n for piece in pieces for n in piece.parts)
        through = [each for each in through if not self._is_anchor(each)]
        bench = self.together(*names, pieces, parent, through, assembly)
        is_worth_it = len(pieces) > 1 and len(pieces) + len(bench.fastenings) > 2
        return (
            [bench] if is_worth_it and self._holds_together(bench, assembly) else pieces
        ) + later

    def _retains_another(self, piece: Piece, inside: set[int]) -> bool:
        """It waits for that part, which is not of its group."""
        held = {j for each in self.fastenings_through(piece.parts) for j in each.clamps}
        return (
            piece.name == "End washer"
            and not (held | self.space.touching[piece.parts[0]]) - self._taken <= inside
        )

    def _is_anchor(self, fastening: Fastening) -> bool:
        return traits.is_anchor(self.space.instances[fastening.leader].part)

    def _holds_together(self, bench: Piece, assembly: Assembly) -> bool:
        """Guards that merely meet do not, nor does what a belt joins or the ground carries."""
        if any(piece.group.welded_in_place for piece in bench.children):
            return False
        owner = {n: piece for piece in bench.children for n in piece.parts}
        limp = traits.PLIANT | traits.THREADED
        joined = DisjointSet(bench.children)
        for n, piece in owner.items():
            if any(map(self._is_anchor, self._through.get(n, ()))):
                return False
            for other in (owner[j] for j in self.space.touching[n] if j in owner):
                if not assembly.guard and not {piece.name, other.name} & limp:
                    joined.merge(piece, other)
        for fastening in bench.fastenings:
            first, *others = (owner[n] for n in fastening.clamps)
            for other in others:
                joined.merge(first, other)
        rigid = {joined[piece] for piece in bench.children if piece.name not in limp}
        return len(rigid) == 1 and not self._named & {piece.number for piece in bench.children}

    def _with_captives(self, pieces: list[Piece]) -> list[Piece]:
        """A weldment takes in what it is welded shut round."""
        for piece in list(pieces):
            wanted = piece.source.captives if piece.source and piece.make is Make.WELDED else []
            if caught := [other for other in pieces if other.number in wanted]:
                shut = replace(piece, children=(*piece.children, *caught))
                pieces = [shut if p is piece else p for p in pieces if p not in caught]
        return pieces

    def mass(self, piece: Piece) -> float:
        return sum(map(self._masses.__getitem__, piece.parts))

    def covers_over(self, point: Array) -> set[int]:
        """No hand works inside a closed guard, however much room it has."""
        seen = ((n, inward.point(point), plan) for n, (inward, plan) in self.covers.items())
        return {
            n
            for n, (x, y, z), plan in seen
            if z < 0 and self._is_under(n, z) and shapely.contains_xy(plan, x, y)
        }

    def _is_under(self, cover: int, z: float) -> bool:
        return bool(z > min(self.space.instances[cover].part.mesh.bounds[0, 2], -_SHALLOWEST_GUARD))

    @cached_property
    def covers(self) -> dict[int, tuple[Placement, shapely.Geometry]]:
        """Each with what takes a point into its own coordinates, and its outline there."""
        return {
            n: (
                i.place.inverse,
                shapely.MultiPoint(i.part.mesh.vertices[:, :2]).convex_hull.buffer(-3),
            )
            for n, i in enumerate(self.space.instances)
            if i.part.name == traits.COVER
        }

    @cached_property
    def cradles(self) -> dict[int, set[int]]:
        """By a piece's first part: what it may lie loose on. A screw lies in its trough."""
        space, found = self.space, {}
        for n, instance in enumerate(space.instances):
            if carrier := traits.HUNG_ON.get(instance.part.name):
                near = space.near(space.box([n]), 0).tolist()
                found[n] = {j for j in near if space.instances[j].part.name == carrier}
        for piece in self.whole.walk():
            flights = [n for n in piece.parts if isinstance(space.instances[n].part, Flight)]
            if piece.make is Make.WELDED and flights:
                under = set(space.near(space.box(flights), 0).tolist()) - {*piece.parts}
                sheets = (n for n in under if isinstance(space.instances[n].part, Sheet))
                found[piece.parts[0]] = {n for n in sheets if n in self._welded}
        return found

    def stands_anchored(self, piece: Piece) -> bool:
        return any(map(self._is_anchor, self.fastenings_through(piece.parts)))

    @cached_property
    def is_anchored(self) -> bool:
        return bool(np.any([self._is_anchor(each) for each in self.whole.fastenings]))
