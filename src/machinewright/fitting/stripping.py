"""Takes one unit apart, a piece at a time. Backward, that is an order in which it goes together.

Taking a piece off never hinders another, so the first that comes free is always a safe choice.
"""

from collections.abc import Callable, Collection, Iterator

import numpy as np

from machinewright.fitting import traits
from machinewright.fitting.exits import Effort, Exits
from machinewright.fitting.fastenings import Fastening
from machinewright.fitting.maze import Leg
from machinewright.fitting.pieces import Make, Piece
from machinewright.fitting.remains import HELD_BY_HAND_KG
from machinewright.fitting.removal import Removal
from machinewright.fitting.space import FAR
from machinewright.model.placement import unit

_LARGEST_SET = 10
_CARRIED_KG, _SHORT_SLIDES, _OFF_A_SHAFT = 25.0, (60.0, 20.0, 5.0), 250.0
_LAST = (np.inf,)
_DIAGONALS = [Leg(unit((x, y, 0)), FAR) for x in (-1, 1) for y in (-1, 1)]


class Stripping(Exits):
    """The pieces come off by their rank, the highest first, as far as they can."""

    def _prefit(self, bolt: Fastening) -> None:
        """A small part goes on its carrier first, if what is there by then would bar its bolt."""
        members = {self._owner[n] for n in bolt.clamps}
        if bolt not in self._bolts or len(members) < 2 or members & self._kept:
            return
        turn, masses = max(map(self._rank, members)), sorted(map(self._kit.mass, members))
        by = {self._owner[n] for n in self._hindering(bolt)[1] if n in self._owner} - members
        is_barred = any(piece in self._kept or self._rank(piece) < turn for piece in by)
        is_whole = len(members) == len(self.left)
        if is_barred and masses[-2] < HELD_BY_HAND_KG and not is_whole:
            ordered = sorted(members, key=self._rank)
            self._swap(ordered, self._joined(ordered))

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
        barred = {*traits.PLIANT, *[traits.COVER] * (heaviest <= HELD_BY_HAND_KG)}
        for member in members:
            if self._kit.mass(member) > heaviest or member.name in barred:
                return None
            blockers |= self._ways.blockers(member, leg)
            found = {self._owner[n] for n in blockers if n in self._owner}
            members += sorted(found - {*members}, key=self._rank)
            if member is members[-1] and len(members) > 1:  # what only hangs on them goes too
                light = (
                    p for p in self._hanging_on(members) if self._kit.mass(p) < HELD_BY_HAND_KG
                )
                members += sorted((p for p in light if p.name not in barred), key=self._rank)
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
            if leg.length == FAR and (found := self._set_round(piece, leg, heaviest))
        )
        for members, outer, leg in sorted(every, key=lambda found: len(found[0])):
            together = self._joined(members, outer)
            if self._ways.blockers(together, leg) <= {n for bolt in outer for n in bolt.parts}:
                self._swap(members, together)
                return Removal(together, (leg,), tuple(outer), self._faults_of(outer))
        return None

    def _as_winding_set(
        self, among: list[Piece], slides: Collection[float], heaviest: float
    ) -> Removal | None:
        """A few pieces that slide a short way together, and then turn aside."""
        for piece in among:
            for leg in (
                Leg(x.direction, far) for far in slides for x in self._ways.straight(piece)
            ):
                if found := self._set_round(piece, leg, heaviest):
                    (members, outer), together = found, self._joined(*found)
                    others = self._present - {n for bolt in outer for n in bolt.parts}
                    if way := self._ways.winding(together, others, is_thorough=False):
                        self._swap(members, together)
                        return Removal(together, way, tuple(outer), self._faults_of(outer))
        return None

    def _forced(self) -> Removal:
        def badness(removal: Removal) -> tuple[bool, int]:
            assert removal.piece
            is_wedged = any(fault.at == removal.piece.parts[0] for fault in removal.faults)
            return is_wedged, len({n for fault in removal.faults for n in fault.by})

        candidates = self._candidates()
        unburdened = [piece for piece in candidates if not self._carries_others([piece])]
        return min(map(self._wedged, unburdened or candidates), key=badness)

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
            self._first_free(among, Effort.WINDING)
            or self._as_set(among, HELD_BY_HAND_KG)
            or self._bolts_alone(among)
            or self._as_set(among, HELD_BY_HAND_KG, _DIAGONALS)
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
            if self._unit.make is Make.WELDED and (
                found := self._first_free(among, Effort.HOLDING)
            ):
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
        return (
            self._as_winding_set(every, _SHORT_SLIDES, _CARRIED_KG)
            or self._first_free(every, Effort.UTMOST)
            or self._as_winding_set(every, [_OFF_A_SHAFT], np.inf)
        )

    def strip_of(self, is_wanted: Callable[[Piece], bool]) -> None:
        """Takes off what it can, until nothing that is wanted is left."""
        while any(map(is_wanted, self._candidates())) and (removal := self._next()):
            if removal.faults and removal.piece:
                self._kept.add(removal.piece)
            else:
                self._take(removal)

    def removals(self) -> Iterator[Removal]:
        for bolt in self._unit.fastenings:
            self._prefit(bolt)
        while self._candidates():
            self._take(removal := self._next() or self._forced())
            yield removal

    def last_bolts(self) -> Removal:
        """Those that hold only what is kept."""
        bolts = tuple(sorted(self._bolts, key=lambda bolt: bolt.leader))
        return Removal(None, (), bolts, self._faults_of(bolts))
