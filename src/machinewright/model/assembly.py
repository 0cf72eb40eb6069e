"""A tree of placed parts. Equal parts are one object with many placements."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from machinewright.model.advice import Trouble
from machinewright.model.flow import Flow
from machinewright.model.instance import Instance
from machinewright.model.motion import Axis, Link, Lubrication, Removable, Slide, Swing
from machinewright.model.part import Made, Part
from machinewright.model.placement import ORIGIN, Array, Placement
from machinewright.model.safeguards import Safeguards
from machinewright.model.service import CloseGap, Load, Stance, Support
from machinewright.text import Text

STAINLESS_BOLTS, STEEL_BOLTS = "A4-70", "8.8"


@dataclass(eq=False)
class Assembly:
    """`welded` joins its own parts by welding wherever they touch; `guard` lets views hide it.

    `notes` tell the fitter how to put it together and adjust it. It is drawn square to `datum`.

    The fields after that are read from the whole machine only, by the checks on the model.
    `held_at` is where an operator holds it up, and `props` where a foot catches it if it tips.
    What is `trailing` lies on the ground without carrying the machine. `own_checks` run once the
    sections are chosen.

    `advice` and `troubles` are for the manual alone. The last four guide the fitter. `order` gives
    the starts of the numbers that should go in first, and after "..." those that should go in last.
    A weldment is welded shut round its `captives`, which are numbers too. One that is
    `welded_in_place` goes in piece by piece, and one that is `welded_on_site` whole.
    """

    number: str
    name: str
    welded: bool = False
    guard: bool = False
    bolt_grade: str = STAINLESS_BOLTS
    notes: list[str] = field(default_factory=list)
    instances: list[Instance] = field(default_factory=list)
    children: list[tuple[Assembly, Placement]] = field(default_factory=list)
    axes: list[Axis] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    swings: list[Swing] = field(default_factory=list)
    slides: list[Slide] = field(default_factory=list)
    removables: list[Removable] = field(default_factory=list)
    safeguards: Safeguards = field(default_factory=Safeguards)
    lubrication: list[Lubrication] = field(default_factory=list)
    flow: Flow | None = None
    datum: Placement = field(default_factory=Placement)
    structures: list[Structure] = field(default_factory=list)
    loads: list[Load] = field(default_factory=list)
    close_gaps: list[CloseGap] = field(default_factory=list)
    held_at: list[Array] = field(default_factory=list)
    props: list[Array] = field(default_factory=list)
    trailing: list[Part] = field(default_factory=list)
    own_checks: list[Callable[[], object]] = field(default_factory=list)
    advice: list[Text] = field(default_factory=list)
    troubles: list[Trouble] = field(default_factory=list)
    order: list[str] = field(default_factory=list)
    captives: list[str] = field(default_factory=list)
    welded_in_place: bool = False
    welded_on_site: bool = False

    def add(self, part: Part, place: Placement) -> Instance:
        self.instances.append(Instance(part, place))
        return self.instances[-1]

    def group(
        self, number: str, name: str, *, welded: bool = False, guard: bool = False
    ) -> Assembly:
        """A new sub-assembly in the same coordinates."""
        child = Assembly(number, name, welded, guard, self.bolt_grade)
        self.children.append((child, Placement()))
        return child

    def include(self, child: Assembly, place: Placement) -> list[Instance]:
        """One more copy of a finished sub-assembly. Returns its parts, as they lie here."""
        self.children.append((child, place))
        return [Instance(inner.part, place @ inner.place) for inner in child.placed()]

    def placed(self, *, guards: bool = True) -> Iterator[Instance]:
        """Every part at any depth, in this assembly's coordinates."""
        yield from self.instances
        for child, place in self.children:
            if guards or not child.guard:
                for inner in child.placed(guards=guards):
                    yield Instance(inner.part, place @ inner.place)

    def assemblies(self) -> list[Assembly]:
        """This one and every one below it, each once."""
        below = (a for child, _ in self.children for a in child.assemblies())
        return list(dict.fromkeys([self, *below]))

    def quantities(self) -> dict[Part, int]:
        """How many of each part, in order of part number."""
        counts = Counter(instance.part for instance in self.placed())
        numbers = Counter([part.number for part in counts] + [a.number for a in self.assemblies()])
        if twice := [number for number, uses in numbers.items() if uses > 1]:
            raise ValueError(f"different parts share a number: {', '.join(twice)}")
        return dict(sorted(counts.items(), key=lambda item: item[0].number))

    def made(self) -> dict[Made, int]:
        return {part: n for part, n in self.quantities().items() if isinstance(part, Made)}

    def __getstate__(self) -> dict[str, object]:
        """Without what only the checks read: no output depends on it, and it holds the sizing."""
        return vars(self) | {"structures": [], "loads": [], "close_gaps": [], "own_checks": []}

    @property
    def mass(self) -> float:
        return sum(instance.part.mass for instance in self.placed())

    @property
    def centre_of_mass(self) -> Array:
        moments = (i.part.mass * i.place.point(i.part.centre) for i in self.placed())
        return sum(moments, start=ORIGIN) / self.mass


@dataclass(frozen=True)
class Structure:
    """A group of members to analyse as a frame.

    Without `supports` it carries the whole machine and stands where that touches the ground.
    With them it is analysed alone, in its own coordinates, under its own weight and `loads`.
    `wall` pins the hollow sections' least wall, which is otherwise chosen. `deflection` is in mm.
    It does not hold for `handles`, which keep no shaft in line; their stress is still checked.
    Bought `axles` carry their wheels' overhang themselves, and hold the frame at their bolts.
    It is analysed again in each of its other `stances`.
    """

    group: Assembly
    key: str = "frame"
    remedy: str = "lower capacity"
    shock: float = 2.0
    loads: Sequence[Load] = ()
    supports: Sequence[Support] = ()
    wall: float | None = None
    deflection: float | None = None
    handles: Sequence[Part] = ()
    axles: Sequence[Part] = ()
    stances: Sequence[Stance] = ()
