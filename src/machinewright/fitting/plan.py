"""The whole order of work: each weldment, each unit on the bench, and then the machine."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain

from machinewright.fitting import traits
from machinewright.fitting.maze import Way
from machinewright.fitting.pieces import Kit, Make, Piece
from machinewright.fitting.removal import Fault, Removal
from machinewright.fitting.spanners import Spanners
from machinewright.fitting.stripping import Stripping
from machinewright.model.assembly import Assembly
from machinewright.model.placement import Array

_BASE_SHARE = 0.3  # of the heaviest piece: a weldment so heavy is what a unit is built on
_LEAST_CORE_KG = 1.0  # the rest of its group is built on so heavy a unit


@dataclass(frozen=True)
class Bolt:
    """The `head` is the bolt and its washer, which come out along `way`; the `tail` is the rest."""

    head: tuple[int, ...]
    tail: tuple[int, ...]
    way: Array
    reach: float
    clamps: frozenset[int]


@dataclass(frozen=True)
class Move:
    """These `parts` go in together, backward along `way`, and then the `bolts`.

    A part is its index in the model's `placed()`. `group` is the number of the assembly that they
    belong to. If they are a unit that an earlier stage built, `stage` is that one's key.
    """

    number: str
    name: str
    group: str
    parts: tuple[int, ...]
    way: Way
    bolts: tuple[Bolt, ...]
    faults: tuple[Fault, ...]
    stage: str | None
    mass: float = 0.0

    @property
    def every_part(self) -> tuple[int, ...]:
        return *self.parts, *(n for bolt in self.bolts for n in (*bolt.head, *bolt.tail))


@dataclass(frozen=True)
class Stage:
    """One unit, of which so many `copies` are built. Its `key` is its number, if it has one."""

    key: str
    name: str
    is_welded: bool
    moves: tuple[Move, ...]
    copies: int = 1

    @property
    def is_set(self) -> bool:
        """It is no assembly of the model's: its pieces only have to go in together."""
        return "+" in self.key


@dataclass(frozen=True)
class Plan:
    stages: tuple[Stage, ...]

    @property
    def faults(self) -> list[Fault]:
        return [fault for stage in self.stages for move in stage.moves for fault in move.faults]


def ranking(kit: Kit, unit: Piece) -> Callable[[Piece], tuple[float, ...]]:
    """As the machine's `order` says, and otherwise as the pieces were modelled."""
    order = kit.model.order if unit is kit.whole else []
    rest = order.index("...") if "..." in order else len(order)

    @cache
    def rank(piece: Piece) -> tuple[float, ...]:
        if traits.is_key(kit.space.instances[piece.parts[0]].part):
            return -1, piece.parts[0]  # it follows its hub off
        named = (i for i, start in enumerate(order) if piece.number.startswith(start))
        grouped = (i for i, start in enumerate(order) if piece.group.number[:2] == start)
        listed = chain(named, grouped)
        firsts = [piece.parts[0], *(each.parts[0] for each in piece.children)]
        is_own = unit.make is Make.BENCH and piece.group is (unit.source or kit.model)
        is_core = bool(piece.children) and kit.mass(piece) > _LEAST_CORE_KG
        if is_own:
            return next(listed, rest), not piece.children, min(firsts), 0, 0
        return next(listed, rest), False, kit.starts[piece.group], not is_core, min(firsts)

    return rank


class _Planner:
    def __init__(self, kit: Kit) -> None:
        self._kit, self._spanners = kit, Spanners(kit.space)
        self._stages: dict[str, Stage] = {}
        self._keys: dict[object, str] = {}

    def _bases(self, unit: Piece) -> list[Piece]:
        """What the rest is built on."""
        kit, rank = self._kit, ranking(self._kit, unit)
        if unit is kit.whole and (
            standing := [
                p
                for p in unit.children
                if kit.stands_anchored(p) and not (p.source and p.source.welded_on_site)
            ]
        ):
            return sorted(standing, key=rank)
        solid = [piece for piece in unit.children if piece.make is not Make.BENCH] or unit.children
        if unit is kit.whole:
            return [min(solid, key=lambda piece: (not piece.children, rank(piece)))]
        least = _BASE_SHARE * max(map(kit.mass, solid))
        large = [piece for piece in solid if piece.children and kit.mass(piece) >= least]
        return [
            min(large, key=rank) if large and unit.make is Make.BENCH else max(solid, key=kit.mass)
        ]

    def _move(self, removal: Removal, unit: Piece) -> Move:
        piece = removal.piece
        bolts = tuple(
            Bolt((bolt.leader, *bolt.under), bolt.tail, bolt.way, bolt.reach, bolt.clamps)
            for bolt in removal.bolts
        )
        if piece is None:
            return Move("", "", "", (), (), bolts, removal.faults, None)
        stage = self.stage_of(piece) if piece.children else None
        names = piece.number, piece.name, piece.group.number
        return Move(
            *names, piece.parts, removal.way, bolts, removal.faults, stage, self._kit.mass(piece)
        )

    def stage_of(self, unit: Piece) -> str:
        """Plans it, after all that it is built from, and returns its key."""
        alike = unit.source or tuple(sorted(child.number for child in unit.children))
        if alike not in self._keys:
            is_named = unit.source or unit is self._kit.whole
            sets = sum("+" in key for key in self._keys.values())
            self._keys[alike] = key = unit.number if is_named else f"{unit.number}+{sets + 1}"
            bases = self._bases(unit)
            work = Stripping(self._kit, self._spanners, unit, bases, ranking(self._kit, unit))
            removals = list(work.removals())
            last = work.last_bolts()
            first = [*(Removal(base, (), ()) for base in bases), *[last] * bool(last.bolts)]
            moves = tuple(self._move(removal, unit) for removal in (*first, *reversed(removals)))
            is_welded = all(x.group.welded and not x.group.welded_in_place for x in unit.children)
            is_welded |= unit.make is Make.WELDED
            self._stages[key] = Stage(key, unit.name, is_welded, moves)
        return self._keys[alike]

    def stages(self) -> Iterator[Stage]:
        copies = Counter([self.stage_of(self._kit.whole)])
        for stage in reversed(self._stages.values()):
            for move in stage.moves:
                copies[move.stage or ""] += copies[stage.key]
        counted = (replace(stage, copies=copies[key]) for key, stage in self._stages.items())
        yield from sorted(counted, key=lambda stage: not stage.is_welded)


def plan_of(model: Assembly, kit: Kit | None = None) -> Plan:
    return Plan(tuple(_Planner(kit or Kit(model)).stages()))
