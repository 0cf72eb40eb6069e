"""What is left of a unit as it is taken apart, and what holds what."""

from collections.abc import Callable, Collection, Iterable

from machinewright.fitting import traits
from machinewright.fitting.fastenings import Fastening
from machinewright.fitting.maze import Way
from machinewright.fitting.pieces import Kit, Make, Piece
from machinewright.fitting.removal import Removal
from machinewright.fitting.spanners import Spanners
from machinewright.fitting.ways import Ways

HELD_BY_HAND_KG = 4.0


class Remains:
    """The pieces have a `rank`, and the `kept` ones stay. All must hang together, unless it may be
    `propped`."""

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
        has_floor = unit is kit.whole and kit.is_anchored and not propped
        self._ways = Ways(kit, unit, self._present, has_floor)
        self._fixed = {n for piece in kept for n in piece.parts}
        self._owner: dict[int, Piece] = {}
        self._bolt_of = {n: bolt for bolt in unit.fastenings for n in bolt.parts}
        self._through: dict[Piece, list[Fastening]] = {}
        self._links: dict[Piece, set[Piece]] = {}
        self._loosened: list[Piece] = []
        self._wound: set[tuple[Piece, bool, frozenset[int]]] = set()
        self._lasting: dict[Fastening, set[int]] = {}
        self._detours: dict[Piece, Way | None] = {}
        self._waiting: dict[Piece, set[int]] = {}
        self._carriers: set[Piece] = set()
        self.left: list[Piece] = []
        self._admit(unit.children)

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

    def _candidates(self) -> list[Piece]:
        """What the last bolts alone held comes next."""
        loosened = [piece for piece in reversed(self._loosened) if piece in self._links]
        return [piece for piece in dict.fromkeys(loosened + self.left) if piece not in self._kept]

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

    def _welded_on_later(self, pieces: Collection[Piece]) -> set[Piece]:
        """What belongs to a weldment among them, and joins it only in its place."""
        linked = {other for piece in pieces for other in self._links[piece]} - {*pieces}
        return {
            other
            for other in linked
            if other.name in traits.FITTED_IN_PLACE
            and other.group.welded
            and any(each.source is other.group for piece in pieces for each in piece.walk())
        }

    def _burden(self, pieces: Collection[Piece]) -> set[Piece]:
        """What would be left in the air, or heavy and unbolted."""
        bolts, least = self._bolts_of(pieces), max(HELD_BY_HAND_KG, *map(self._kit.mass, pieces))
        held = {self._owner[n] for bolt in bolts for n in bolt.clamps & self._present}
        unbolted = (p for p in held - self._kept - {*pieces} if {*self._bolts_of([p])} <= {*bolts})
        heavy = {p for p in unbolted if self._kit.mass(p) > least}
        return self._hanging_on(pieces) | self._welded_on_later(pieces) | heavy

    def _carries_others(self, pieces: Collection[Piece], *, is_stuck: bool = True) -> bool:
        """In a deadlock, a light part may wait in the hand, and a heavy one lie unbolted."""
        if is_stuck:
            if self._unit.make is Make.WELDED:  # its pieces lie in a jig
                return False
            hanging = sum(map(self._kit.mass, self._hanging_on(pieces)))
            return hanging > HELD_BY_HAND_KG or bool(self._welded_on_later(pieces))
        return bool(self._burden(pieces))

    def _is_set(self, piece: Piece) -> bool:
        return piece.make is Make.BENCH and piece.source is None

    def _joined(self, members: Collection[Piece], outer: Collection[Fastening] = ()) -> Piece:
        """They are put together on the bench."""
        every = [each for m in members for each in (m.children if self._is_set(m) else [m])]
        every.sort(key=self._kit.mass, reverse=True)
        inner = [bolt for bolt in self._bolts_of(members) if bolt not in outer]
        inner += [bolt for member in members if self._is_set(member) for bolt in member.fastenings]
        return self._kit.together(every[0].number, every[0].name, every, every[0].group, inner)

    def _swap(self, members: Iterable[Piece], together: Piece) -> None:
        for member in members:
            self._forget(member)
        self._bolts -= {*together.fastenings}
        self._admit([together])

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

    def _numbers(self, instances: Iterable[int]) -> tuple[str, ...]:
        return tuple(sorted({self._kit.space.instances[n].part.number for n in instances}))
