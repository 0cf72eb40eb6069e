"""Takes one unit apart, a piece at a time. Backward, that is an order in which it goes together.

Taking a piece off never hinders another, so the first that comes free is always a safe choice.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum, StrEnum

import numpy as np

from machinewright.fitting import traits
from machinewright.fitting.fastenings import Fastening
from machinewright.fitting.maze import Leg, Way
from machinewright.fitting.pieces import Kit, Make, Piece
from machinewright.fitting.space import FAR
from machinewright.fitting.spanners import Spanners
from machinewright.fitting.ways import Ways
from machinewright.model.part import Kind
from machinewright.model.placement import unit

_LARGEST_SET = 10
_HELD_BY_HAND_KG = 4.0
_LAST = (np.inf,)
_DIAGONALS = [Leg(unit((x, y, 0)), FAR) for x in (-1, 1) for y in (-1, 1)]


class Effort(IntEnum):
    """A light piece may take two slides; then one may wait in the hand; then anything goes."""

    PLAIN = 0
    WINDING = 1
    HOLDING = 2
    UTMOST = 3


class Hindrance(StrEnum):
    WAY = "way"
    SPANNER = "spanner"
    TORCH = "torch"
    TRAPPED = "trapped"


@dataclass(frozen=True)
class Fault:
    """The instance `at`, of the thing with that `number`, is hindered `by` those numbers."""

    hindrance: Hindrance
    number: str
    at: int
    by: tuple[str, ...]


@dataclass(frozen=True)
class Removal:
    """With no `piece`, the bolts come out alone."""

    piece: Piece | None
    way: Way
    bolts: tuple[Fastening, ...]
    faults: tuple[Fault, ...] = ()


class Stripping:
    """The pieces come off by `rank`, the highest first, as far as they can. The `kept` ones stay.

    All that is left must hang together, unless it may be `propped`.
    """

    def __init__(
        self,
        kit: Kit,
        spanners: Spanners,
        unit: Piece,
        kept: Collection[Piece],
        rank: Callable[[Piece], tuple[float, ...]],
        *,
        propped: bool = False,
    ) -> None:
        self._kit, self._spanners, self._unit, self._rank = kit, spanners, unit, rank
        self._kept, self._propped = set(kept), propped
        self._present, self._bolts = set(unit.parts), set(unit.fastenings)
        self._ways = Ways(kit, self._present, unit is kit.whole and kit.is_anchored and not propped)
        self._fixed = {n for piece in kept for n in piece.parts}
        self._owner: dict[int, Piece] = {}
        self._bolt_of = {n: bolt for bolt in unit.fastenings for n in bolt.parts}
        self._through: dict[Piece, list[Fastening]] = {}
        self._links: dict[Piece, set[Piece]] = {}
        self._loosened: list[Piece] = []
        self._wound: set[tuple[Piece, int]] = set()
        self._lasting: dict[Fastening, set[int]] = {}
        self._detours: dict[Piece, Way | None] = {}
        self._waiting: dict[Piece, set[int]] = {}
        self._carriers: set[Piece] = set()
        self.left: list[Piece] = []
        self._admit(unit.children)
        for bolt in () if propped else unit.fastenings:
            self._prefit(bolt)

    def _admit(self, pieces: Collection[Piece]) -> None:
        for piece in pieces:
            self._owner |= dict.fromkeys(piece.parts, piece)
            self._through[piece] = self._kit.fastenings_through(piece.parts)
            self.left.append(piece)
        self.left.sort(key=self._rank, reverse=True)
        for piece in pieces:
            self._links[piece] = self._linked(piece)
        for piece in pieces:
            for other in self._links[piece]:
                self._links[other].add(piece)

    def _linked(self, piece: Piece) -> set[Piece]:
        near = {j for n in piece.parts for j in self._kit.space.touching[n]}
        near.update(self._kit.cradles.get(piece.parts[0], ()))
        near.update(
            n for n, under in self._kit.cradles.items() if not under.isdisjoint(piece.parts)
        )
        near.update(j for bolt in self._bolts_of([piece]) for j in bolt.clamps)
        return {self._owner[j] for j in near & self._present if j in self._owner} - {piece}

    def _bolts_of(self, pieces: Iterable[Piece]) -> list[Fastening]:
        return list(dict.fromkeys(b for p in pieces for b in self._through[p] if b in self._bolts))

    def _hindering(self, bolt: Fastening) -> tuple[Hindrance, set[int]]:
        if found := self._ways.bolt_blockers(bolt):
            return Hindrance.WAY, found
        return Hindrance.SPANNER, self._spanners.crowding(bolt.parts, self._present)

    def _is_hopeless(self, bolt: Fastening) -> bool:
        """Nothing that could come off first would help."""
        bodies = self._kit.bodies
        if bolt not in self._lasting:
            own = np.flatnonzero(np.isin(bodies, bodies[list(bolt.clamps)])).tolist()
            self._lasting[bolt] = {*own, *(self._fixed if bolt.clamps & self._fixed else ())}
        lasting = self._lasting[bolt]
        return bool(
            self._ways.bolt_blockers(bolt) & lasting or self._spanners.crowding(bolt.parts, lasting)
        )

    def _stuck_by(self, bolts: Collection[Fastening]) -> set[int]:
        """One of them that is in another's way goes first."""
        own = {n for bolt in bolts for n in bolt.parts}
        found = ((bolt, self._hindering(bolt)[1] - own) for bolt in bolts)
        return {n for bolt, by in found if by and not self._is_hopeless(bolt) for n in by}

    def _faults_of(self, bolts: Collection[Fastening]) -> tuple[Fault, ...]:
        own = {n for bolt in bolts for n in bolt.parts}
        found = ((bolt.leader, *self._hindering(bolt)) for bolt in bolts)
        return tuple(
            Fault(hindrance, self._numbers([n])[0], n, self._numbers(by - own))
            for n, hindrance, by in found
            if by - own
        )

    def _joined(self, members: Collection[Piece], outer: Collection[Fastening] = ()) -> Piece:
        """They are put together on the bench."""
        every = [each for m in members for each in (m.children if self._is_set(m) else [m])]
        every.sort(key=self._kit.mass, reverse=True)
        inner = [bolt for bolt in self._bolts_of(members) if bolt not in outer]
        inner += [bolt for member in members if self._is_set(member) for bolt in member.fastenings]
        return self._kit.together(every[0].number, every[0].name, every, every[0].group, inner)

    def _is_set(self, piece: Piece) -> bool:
        return piece.make is Make.BENCH and piece.source is None

    def _swap(self, members: Iterable[Piece], together: Piece) -> None:
        for member in members:
            self._forget(member)
        self._bolts -= {*together.fastenings}
        self._admit([together])

    def _prefit(self, bolt: Fastening) -> None:
        """A small part goes on its carrier first, if what is there by then would bar its bolt."""
        members = {self._owner[n] for n in bolt.clamps}
        if bolt not in self._bolts or len(members) < 2 or members & self._kept:
            return
        turn, masses = max(map(self._rank, members)), sorted(map(self._kit.mass, members))
        by = {self._owner[n] for n in self._hindering(bolt)[1] if n in self._owner} - members
        is_barred = any(piece in self._kept or self._rank(piece) < turn for piece in by)
        is_whole = len(members) == len(self.left)
        if is_barred and masses[-2] < _HELD_BY_HAND_KG and not is_whole:
            ordered = sorted(members, key=self._rank)
            self._swap(ordered, self._joined(ordered))

    def _crowding(self, piece: Piece) -> set[int]:
        is_nut = self._kit.space.instances[piece.parts[0]].part.kind is Kind.FASTENER
        if piece.make is Make.PART and is_nut and self._unit.make is Make.BENCH:
            return self._spanners.crowding(piece.parts, self._present)
        return set()

    def _hanging_on(self, pieces: Collection[Piece]) -> set[Piece]:
        """What would be left in the air. Nothing hangs by a belt or a spring."""
        needed = {other for piece in pieces for other in self._links[piece]} - {*pieces}
        if self._propped or not needed:
            return set()
        reached = set(self._kept - {*pieces})
        edge, limp = list(reached), traits.PLIANT | traits.THREADED
        needed -= reached
        while edge and needed:
            for other in self._links[edge.pop()] - reached:
                if other not in pieces:
                    reached.add(other)
                    needed.discard(other)
                    edge += [other] * (other.name not in limp)
        return needed

    def _burden(self, pieces: Collection[Piece]) -> set[Piece]:
        """What would be left in the air, or heavy and unbolted."""
        bolts, least = self._bolts_of(pieces), max(_HELD_BY_HAND_KG, *map(self._kit.mass, pieces))
        held = {self._owner[n] for bolt in bolts for n in bolt.clamps & self._present}
        unbolted = (p for p in held - self._kept - {*pieces} if {*self._bolts_of([p])} <= {*bolts})
        return self._hanging_on(pieces) | {p for p in unbolted if self._kit.mass(p) > least}

    def _carries_others(self, pieces: Collection[Piece], *, is_stuck: bool = True) -> bool:
        """In a deadlock, a light part may wait in the hand, and a heavy one lie unbolted."""
        if is_stuck:
            return sum(map(self._kit.mass, self._hanging_on(pieces))) > _HELD_BY_HAND_KG
        return bool(self._burden(pieces))

    def _straight(self, piece: Piece, gone: set[int]) -> Way | None:
        waiting: set[int] = set()
        for leg in self._ways.straight(piece):
            if not (blockers := self._ways.blockers(piece, leg) - gone):
                return (leg,)
            waiting |= blockers
        self._waiting[piece] = waiting
        return None

    def _detour(self, piece: Piece, gone: set[int]) -> Way | None:
        """If one piece that it lies on bars every straight way: a way round, once that is open.

        It is remembered as None if there can be none, and as empty if a plain way may yet open.
        """
        if piece not in self._detours:
            barring = [self._ways.blockers(piece, leg) for leg in self._ways.straight(piece)]
            mass, under = (
                self._kit.mass(piece),
                sorted(
                    (p for p in self._links[piece] if self._rank(p) < self._rank(piece)),
                    key=self._rank,
                ),
            )
            carriers = (
                {*p.parts} for p in under if p.make is not Make.BENCH and self._kit.mass(p) > mass
            )
            lasting = next(
                (x for x in (self._fixed, *carriers) if all(x & b for b in barring)), None
            )
            if lasting is None:
                if not self._is_overdue(piece):
                    return None
                tier = self._rank(piece)[0]
                earlier = (n for p in self.left if self._rank(p)[0] < tier for n in p.parts)
                self._detours[piece] = self._ways.winding(piece, earlier, is_thorough=False) or ()
                return self._detour(piece, gone)
            lasting = lasting | self._fixed
            alike = (way for p, way in self._detours.items() if way and p.number == piece.number)
            known = next((way for way in alike if self._ways.is_open(piece, way, lasting)), None)
            self._detours[piece] = known or self._ways.winding(piece, lasting, is_thorough=True)
        way = self._detours[piece]
        if not way or self._ways.blockers_along(piece, way) - gone:
            return None
        return way if self._ways.is_open(piece, way, self._present - gone) else None

    def _winding(self, piece: Piece, gone: set[int], is_thorough: bool) -> Way | None:
        """It is searched for again only when a straight way has changed; thoroughly, only once."""
        nearest = min(len(self._ways.blockers(piece, leg)) for leg in self._ways.straight(piece))
        if (search := (piece, -1 if is_thorough else nearest)) in self._wound:
            return None
        self._wound.add(search)
        return self._ways.winding(piece, self._present - gone, is_thorough=is_thorough)

    def _is_overdue(self, piece: Piece) -> bool:
        """Every straight way is barred by something that the machine's `order` puts in earlier."""
        tier, legs = self._rank(piece)[0], self._ways.straight(piece)
        every = ({self._owner.get(n, piece) for n in self._ways.blockers(piece, x)} for x in legs)
        return all(any(self._rank(other)[0] < tier for other in by) for by in every)

    def _free(self, piece: Piece, effort: Effort) -> Removal | None:
        waiting = self._waiting.get(piece)
        is_waiting = waiting and waiting <= self._present and not self._detours.get(piece)
        if effort is Effort.PLAIN and (piece in self._carriers or is_waiting):
            return None
        bolts = self._bolts_of([piece])
        if hindering := self._stuck_by(bolts) or self._crowding(piece):
            self._waiting[piece] = hindering
            return None
        if self._carries_others([piece], is_stuck=effort >= Effort.HOLDING):
            self._carriers.add(piece)
            return None
        gone = {n for bolt in bolts for n in bolt.parts}
        way, faults = self._straight(piece, gone), self._faults_of(bolts)
        if not way and piece.name not in traits.PLIANT:
            way, is_light = self._detour(piece, gone), self._kit.mass(piece) < _HELD_BY_HAND_KG
            is_light |= piece.source is not None and piece.make is Make.BENCH
            if not way and ((is_light and effort is Effort.WINDING) or effort is Effort.UTMOST):
                way = self._winding(piece, gone, effort is Effort.UTMOST)
        if not way and self._detours.get(piece, ()) is None and piece.make is not Make.BENCH:
            return self._wedged(piece)
        return Removal(piece, way, tuple(bolts), faults) if way else None

    def _candidates(self) -> list[Piece]:
        """What the last bolts alone held comes next."""
        loosened = [piece for piece in reversed(self._loosened) if piece in self._links]
        return [piece for piece in dict.fromkeys(loosened + self.left) if piece not in self._kept]

    def _needs(self, piece: Piece) -> set[Piece]:
        """What must come off before it, if it takes the way that disturbs the order least."""
        bolts = self._bolts_of([piece])
        gone = {n for bolt in bolts for n in bolt.parts}

        def owners(instances: set[int]) -> set[Piece]:
            foreign = [self._bolt_of[n] for n in instances if n in self._bolt_of]
            held = (bolt.clamps & self._present for bolt in foreign)
            holders = ({self._owner[n] for n in clamps} - self._kept for clamps in held)
            found = {max(each, key=self._rank) for each in holders if each}
            return found | {self._owner[n] for n in instances if n in self._owner}

        ways = [owners(self._ways.blockers(piece, x) - gone) for x in self._ways.straight(piece)]
        if detour := self._detours.get(piece):
            ways = [owners(self._ways.blockers_along(piece, detour) - gone)]
        open_ = (way for way in ways if not way & self._kept)
        best = max(
            open_,
            key=lambda way: (min(map(self._rank, way), default=_LAST), -len(way)),
            default=set(),
        )
        stuck = owners(self._stuck_by(bolts) | self._crowding(piece))
        return (best | stuck | self._burden([piece])) - self._kept - {piece}

    def _errand(self) -> list[Piece]:
        """The piece whose turn it is, and all that it waits for."""
        found = [next(piece for piece in self.left if piece not in self._kept)]
        for piece in found:
            found += sorted(self._needs(piece) - {*found}, key=self._rank, reverse=True)
        return sorted(found, key=self._rank, reverse=True)

    def _open(self, bench: Piece) -> None:
        """It cannot go in whole, so it is built in place."""
        self._forget(bench)
        self._bolts.update(bench.fastenings)
        self._bolt_of |= {n: bolt for bolt in bench.fastenings for n in bolt.parts}
        for n in bench.parts:
            del self._owner[n]
        self._waiting.clear()
        self._admit(bench.children)

    def _forget(self, piece: Piece) -> None:
        self.left.remove(piece)
        for other in self._links.pop(piece):
            self._links[other].discard(piece)
        self._carriers.clear()

    def _bolts_alone(self, among: list[Piece]) -> Removal | None:
        """Those that lie in the way of a piece which they do not hold."""
        for piece in among:
            own = self._bolts_of([piece])
            gone, stuck = {n for bolt in own for n in bolt.parts}, self._stuck_by(own)
            for leg in self._ways.straight(piece):
                blockers = (self._ways.blockers(piece, leg) | stuck | self._crowding(piece)) - gone
                if blockers and blockers <= self._bolt_of.keys():
                    bolts = tuple(dict.fromkeys(self._bolt_of[n] for n in sorted(blockers)))
                    if not self._stuck_by(bolts) and not self._carries_others([piece]):
                        return Removal(None, (), bolts, self._faults_of(bolts))
        return None

    def _set_round(
        self, piece: Piece, leg: Leg, heaviest: float
    ) -> tuple[list[Piece], list[Fastening]] | None:
        """It and all in its way, with the bolts that hold them to the rest."""
        members, blockers = [piece], set[int]()
        for member in members:
            if self._kit.mass(member) > heaviest:
                return None
            blockers |= self._ways.blockers(member, leg)
            found = {self._owner[n] for n in blockers if n in self._owner}
            members += sorted(found - {*members}, key=self._rank)
            if len(members) > _LARGEST_SET or self._kept & found:
                return None
        parts, bolts = {n for member in members for n in member.parts}, self._bolts_of(members)
        outer = [bolt for bolt in bolts if not bolt.clamps & self._present <= parts]
        if blockers - parts - {n for bolt in bolts for n in bolt.parts} or self._stuck_by(outer):
            return None
        is_whole = len(members) == len(self.left)
        is_set = len(members) > 1 and not is_whole and not self._carries_others(members)
        return (members, outer) if is_set else None

    def _as_set(
        self, among: list[Piece], heaviest: float, more: Collection[Leg] = ()
    ) -> Removal | None:
        """The fewest pieces that come off only together."""
        every = (
            (*found, leg)
            for piece in among
            for leg in (*self._ways.straight(piece), *more)
            if (found := self._set_round(piece, leg, heaviest))
        )
        for members, outer, leg in sorted(every, key=lambda found: len(found[0])):
            together = self._joined(members, outer)
            if self._ways.blockers(together, leg) <= {n for bolt in outer for n in bolt.parts}:
                self._swap(members, together)
                return Removal(together, (leg,), tuple(outer), self._faults_of(outer))
        return None

    def _numbers(self, instances: Iterable[int]) -> tuple[str, ...]:
        return tuple(sorted({self._kit.space.instances[n].part.number for n in instances}))

    def _wedged(self, piece: Piece) -> Removal:
        """By its least hindered way, with what hinders it."""
        bolts = self._bolts_of([piece])
        gone, faults = {n for bolt in bolts for n in bolt.parts}, [*self._faults_of(bolts)]
        leg = min(
            self._ways.straight(piece), key=lambda x: len(self._ways.blockers(piece, x) - gone)
        )
        for hindrance, by in (
            (Hindrance.SPANNER, self._crowding(piece)),
            (Hindrance.WAY, self._ways.blockers(piece, leg) - gone),
        ):
            faults += [Fault(hindrance, piece.number, piece.parts[0], self._numbers(by))] * bool(by)
        return Removal(piece, (leg,), tuple(bolts), tuple(faults))

    def _forced(self) -> Removal:
        def badness(removal: Removal) -> tuple[bool, int]:
            assert removal.piece
            is_wedged = any(fault.at == removal.piece.parts[0] for fault in removal.faults)
            return is_wedged, len({n for fault in removal.faults for n in fault.by})

        candidates = self._candidates()
        unburdened = [piece for piece in candidates if not self._carries_others([piece])]
        return min(map(self._wedged, unburdened or candidates), key=badness)

    def _first_free(self, among: list[Piece], effort: Effort) -> Removal | None:
        return next(filter(None, (self._free(piece, effort) for piece in among)), None)

    def _jammed_benches(self, among: list[Piece]) -> list[Piece]:
        """Those that are stuck themselves, and then those that others are stuck on."""
        stuck = [piece for piece in among if not self._carries_others([piece])]
        waiting = (self._waiting.get(piece, set()) & self._present for piece in stuck)
        barring = {self._owner[n] for each in waiting for n in each if n in self._owner}
        every = [*stuck, *sorted(barring & {*among}, key=self._rank, reverse=True)]
        return [piece for piece in every if piece.make is Make.BENCH]

    def _awkwardly(self, among: list[Piece]) -> Removal | None:
        """Each way out of a deadlock is more awkward than the one before."""
        return (
            self._as_set(among, _HELD_BY_HAND_KG)
            or self._first_free(among, Effort.WINDING)
            or self._bolts_alone(among)
            or self._as_set(among, _HELD_BY_HAND_KG, _DIAGONALS)
            or self._as_set(among, np.inf)
        )

    def _next(self) -> Removal | None:
        """The order is kept to if it can be, even by an awkward way. Failing that, any will do."""
        every = self._candidates()
        first = every[: every.index(next(p for p in self.left if p not in self._kept)) + 1]
        if found := self._first_free(first, Effort.PLAIN):
            return found
        for gather in (self._errand, self._candidates):
            among = gather()
            if found := self._first_free(among, Effort.PLAIN):
                return found
            benches = (piece for piece in among if piece.make is Make.BENCH)
            jammed = [piece for piece in benches if self._detours.get(piece, ()) is None]
            if not jammed and (found := self._awkwardly(among)):
                return found
            if jammed := jammed or self._jammed_benches(among):
                self._open(jammed[0])
                return self._next()
            if found := self._first_free(among, Effort.HOLDING):
                return found
        return self._first_free(every, Effort.UTMOST)

    def _take(self, removal: Removal) -> None:
        self._bolts -= {*removal.bolts}
        self._present -= {n for bolt in removal.bolts for n in bolt.parts}
        if removal.piece:
            self._present -= {*removal.piece.parts}
            self._forget(removal.piece)
        held = {self._owner[n] for bolt in removal.bolts for n in bolt.clamps & self._present}
        near = (
            (j for n in removal.piece.parts for j in self._kit.space.touching[n])
            if removal.piece
            else ()
        )
        keys = {
            j
            for j in near
            if j in self._present and traits.is_key(self._kit.space.instances[j].part)
        }
        self._loosened += [self._owner[n] for n in sorted(keys) if self._owner[n].make is Make.PART]
        self._loosened += sorted((p for p in held if not self._bolts_of([p])), key=self._rank)

    def strip_of(self, is_wanted: Callable[[Piece], bool]) -> None:
        """Takes off what it can, until nothing that is wanted is left."""
        while any(map(is_wanted, self._candidates())) and (removal := self._next()):
            if removal.faults and removal.piece:
                self._kept.add(removal.piece)
            else:
                self._take(removal)

    def in_way_of(self, piece: Piece) -> tuple[str, ...]:
        legs = self._ways.straight(piece)
        nearest = min((self._ways.blockers(piece, leg) for leg in legs), key=len)
        return self._numbers(self._stuck_by(self._bolts_of([piece])) or nearest)

    def removals(self) -> Iterator[Removal]:
        while self._candidates():
            self._take(removal := self._next() or self._forced())
            yield removal

    def last_bolts(self) -> Removal:
        """Those that hold only what is kept."""
        bolts = tuple(sorted(self._bolts, key=lambda bolt: bolt.leader))
        return Removal(None, (), bolts, self._faults_of(bolts))
