"""The chapters on welding and assembly: each step's picture, parts, torques and remarks."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle
from string import ascii_uppercase

from machinewright.fitting import traits
from machinewright.fitting.pieces import Kit
from machinewright.fitting.plan import Move, Stage, plan_of
from machinewright.fitting.steps import Step, steps_of
from machinewright.fitting.torques import Tightness, tightness_of, torque
from machinewright.model.advice import Beforehand, OnFitting, SettingUp, Upkeep, Working
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.part import Kind, Part
from machinewright.outputs.stepping.pictures import BOLT_COLOUR, COLOURS, Picture, picture_of
from machinewright.text import Text, Translator

_ON_FITTING = {
    "V-belt": "Slacken the drive and lay the belt in by hand. Never lever it over a rim.",
    "Roller chain": "Join the chain with its link. The clip's closed end leads.",
    "Knife": "Wear gloves, and tape each edge until its guard is on.",
    "Ball bearing": "Press a bearing only by the ring that is tight.",
    "Pillow block": "Lock a bearing's set screws last, once its shaft turns freely.",
    "Flange bearing": "Lock a bearing's set screws last, once its shaft turns freely.",
    "Liner": "Curl the liner, and push it down from the top end until it springs out at its stops.",
    "Extension spring": "Hook the spring on by hand, with its arm swung toward it.",
    "Speed lever": "Open the lever's clamp to pass it round its tube.",
    "Transaxle": "Keep its keys, washers and circlips: they hold the wheels on.",
    "Anchor": "Set the anchors by the foundation sheet. Level on shims, then grout.",
}
_BY_RIDER = {
    "Set screw": "Line the wheel up with its mate by a straight edge, then lock its set screw.",
    "Rivet nut": "Set the rivet nuts before this part goes in.",
    "Hexagon nut": "Weld these nuts on before this part goes in, each held by its bolt.",
}


@dataclass(frozen=True)
class Row:
    """`part` is None for a unit from an earlier `stage`. One with no `letter` is not pointed at."""

    letter: str
    colour: str
    number: str
    name: str
    count: int
    instances: tuple[int, ...]
    stage: str | None = None
    tightening: str = ""


@dataclass(frozen=True)
class Illustrated:
    step: Step
    rows: tuple[Row, ...]
    picture: Picture


def _tightening(part: Part, tightness: Tightness) -> Text:
    if tightness is Tightness.BY_HAND:
        return Text("By hand")
    grade = "8.8" if traits.is_anchor(part) else part.material_name
    return Text("{torque:.0f} N m", torque=max(torque(traits.thread_of(part), grade, tightness), 1))


def _rows(step: Step, instances: Sequence[Instance]) -> Iterator[Row]:
    letters, colours = iter(ascii_uppercase), cycle(COLOURS)
    pieces, small = defaultdict[tuple[str, str | None], list[Move]](list), list[int]()
    for move in (move for move in step.moves if move.parts):
        pieces[move.number, move.stage].append(move)
        small += move.parts[1:] * (move.stage is None)
    for (number, stage), moves in pieces.items():
        parts = tuple(n for move in moves for n in move.parts[: None if stage else 1])
        yield Row(next(letters), next(colours), number, moves[0].name, len(moves), parts, stage)
    bolts = defaultdict[tuple[Part, Tightness], list[int]](list)
    for bolt in (bolt for move in step.moves for bolt in move.bolts):
        bolts[instances[bolt.head[0]].part, tightness_of(bolt, instances)].append(bolt.head[0])
        small += [*bolt.head[1:], *bolt.tail]
    for (part, tightness), own in bolts.items():
        names, tight = (part.number, part.name), _tightening(part, tightness)
        yield Row(next(letters), BOLT_COLOUR, *names, len(own), tuple(own), tightening=tight)
    for part, count in sorted(Counter(instances[n].part for n in small).items(), key=_by_number):
        own = [n for n in small if instances[n].part is part]
        yield Row("", BOLT_COLOUR, part.number, part.name, count, tuple(own))


def _by_number(item: tuple[Part, int]) -> str:
    return item[0].number


def illustrated(model: Assembly) -> list[Illustrated]:
    """The same in every language."""
    kit, found = Kit(model), []
    for step in steps_of(plan_of(model, kit), kit.space):
        rows = tuple(_rows(step, kit.space.instances))
        kinds = [(row.instances, row.colour) for row in rows if row.letter]
        found.append(Illustrated(step, rows, picture_of(kit.space, step, kinds)))
    return found


class Remarks:
    """Each is said once: a group's at the first step that has a piece of it."""

    def __init__(self, model: Assembly) -> None:
        self._instances, self._said = list(model.placed()), set[str]()
        self._groups = {group.number: group for group in model.assemblies() if group is not model}

    def _of_move(self, move: Move, stage: Stage) -> Iterator[str]:
        is_aside = stage.is_set and not stage.is_welded
        group = None if is_aside else self._groups.pop(move.group, None)
        if group and group.welded_in_place:
            text = "The pieces of {number} are welded in place, by its sheet. Shield the paint."
            yield Text(text, number=group.number)
        yield from plain_notes(group) if group else ()
        for bolt in move.bolts:
            yield _ON_FITTING.get(self._instances[bolt.head[0]].part.name, "")
        if move.parts and move.stage is None:
            part, *riders = (self._instances[n].part for n in move.parts)
            yield _ON_FITTING.get(part.name, "")
            yield from (_BY_RIDER.get(rider.name, "") for rider in riders)
            if isinstance(part.note, OnFitting):
                yield Text("{name}: {note}.", name=Text(part.name), note=part.note)
        if any(leg.turn for leg in move.way):
            yield Text(
                "Tilt {number} to get it in, and set it straight inside.", number=move.number
            )
        elif len(move.way) > 1:
            yield Text("{number} goes in by turns: follow its dashed line.", number=move.number)
        for fault in move.faults:
            text = "No clear way was found for {number}, past {by}. Try it before going on."
            yield Text(text, number=fault.number, by=", ".join(fault.by))

    def of(self, step: Step) -> list[str]:
        found = [
            remark for move in step.moves for remark in self._of_move(move, step.stage) if remark
        ]
        new = [remark for remark in dict.fromkeys(found) if remark not in self._said]
        self._said.update(remark for remark in new if remark not in _BY_RIDER.values())
        return new


def plain_notes(group: Assembly) -> list[str]:
    return [
        note
        for note in group.notes
        if not isinstance(note, Beforehand | SettingUp | Working | Upkeep)
    ]


def step_entries(
    steps: Sequence[Illustrated], model: Assembly, tr: Translator
) -> Iterator[dict[str, object]]:
    remarks, parts = Remarks(model), {part.number: part for part in model.quantities()}
    ends = {each.step.stage.key: number for number, each in enumerate(steps, 1)}

    def described(row: Row) -> str:
        if row.stage:
            return tr(Text("from step {number}", number=ends[row.stage]))
        part = parts[row.number]
        return (
            tr.designation(part.size) if part.kind is Kind.STOCK else tr.designation(row.tightening)
        )

    for number, each in enumerate(steps, 1):
        stage, labels = each.step.stage, each.picture.labels
        copies = tr(Text("Make {count} of these", count=stage.copies)) * (stage.copies > 1)
        yield {
            "number": number,
            "is_welding": stage.is_welded,
            "is_first": not each.step.before,
            "title": tr(each.step.title),
            "copies": copies,
            "view": tr("Seen from below") * each.picture.is_from_below,
            "labels": [{"at": label.at, "on": label.on} for label in labels],
            "rows": [
                [row.letter, row.colour, row.count, row.number, tr(row.name), described(row)]
                for row in each.rows
            ],
            "remarks": [tr(remark) for remark in remarks.of(each.step)],
        }
