"""Whether a piece can come off as things stand, with its bolts, and by which way."""

from collections.abc import Collection
from enum import IntEnum

import numpy as np

from machinewright.fitting import traits
from machinewright.fitting.fastenings import Fastening
from machinewright.fitting.maze import Way
from machinewright.fitting.pieces import Make, Piece
from machinewright.fitting.remains import HELD_BY_HAND_KG, Remains
from machinewright.fitting.removal import Fault, Hindrance, Removal
from machinewright.model.part import Kind

_SMALL_KG = 0.3  # so small a piece is worth a thorough search at once


class Effort(IntEnum):
    """A light piece may take two slides; then one may wait in the hand; then anything goes."""

    PLAIN = 0
    WINDING = 1
    HOLDING = 2
    UTMOST = 3


class Exits(Remains):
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

    def _crowding(self, piece: Piece) -> set[int]:
        is_nut = self._kit.space.instances[piece.parts[0]].part.kind is Kind.FASTENER
        if piece.make is Make.PART and is_nut and self._unit.make is Make.BENCH:
            found = self._spanners.crowding(piece.parts, self._present)
            is_in_pocket = (
                len(piece.parts) == 1 and found <= self._kit.space.touching[piece.parts[0]]
            )
            return set() if is_in_pocket else found
        return set()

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

    def _is_overdue(self, piece: Piece) -> bool:
        """Every straight way is barred by something that the machine's `order` puts in earlier."""
        tier, legs = self._rank(piece)[0], self._ways.straight(piece)
        every = ({self._owner.get(n, piece) for n in self._ways.blockers(piece, x)} for x in legs)
        return all(any(self._rank(other)[0] < tier for other in by) for by in every)

    def _fewest_blockers(self, piece: Piece) -> set[int]:
        return min((self._ways.blockers(piece, x) for x in self._ways.straight(piece)), key=len)

    def _winding(self, piece: Piece, gone: set[int], is_thorough: bool) -> Way | None:
        """It is searched for again only when its best straight way has changed."""
        if (search := (piece, is_thorough, frozenset(self._fewest_blockers(piece)))) in self._wound:
            return None
        self._wound.add(search)
        return self._ways.winding(piece, self._present - gone, is_thorough=is_thorough)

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
            way, is_light = self._detour(piece, gone), self._kit.mass(piece) < HELD_BY_HAND_KG
            is_light |= piece.source is not None and piece.make is Make.BENCH
            if not way and ((is_light and effort is Effort.WINDING) or effort is Effort.UTMOST):
                is_small = self._kit.mass(piece) < _SMALL_KG and not bolts
                way = self._winding(piece, gone, effort is Effort.UTMOST or is_small)
        if not way and self._detours.get(piece, ()) is None and piece.make is not Make.BENCH:
            return self._wedged(piece)
        return Removal(piece, way, tuple(bolts), faults) if way else None

    def _first_free(self, among: list[Piece], effort: Effort) -> Removal | None:
        return next(filter(None, (self._free(piece, effort) for piece in among)), None)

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

    def in_way_of(self, piece: Piece) -> tuple[str, ...]:
        nearest = self._fewest_blockers(piece)
        return self._numbers(self._stuck_by(self._bolts_of([piece])) or nearest)
