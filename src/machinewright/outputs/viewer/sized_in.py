"""Which sections of the calculation size each part.

No part records that, so it is read from its place in the train or frame, its size and its name.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import is_dataclass
from itertools import chain

from machinewright.catalog.stock import MATERIALS
from machinewright.elements.train.core import Spindle, Stage
from machinewright.machine import Design
from machinewright.model.part import Bought, Kind, Part
from machinewright.outputs.web import Data
from machinewright.outputs.web.sizes import section_data
from machinewright.parts.structure.member import Member
from machinewright.record import Calc, Value
from machinewright.text import Translator
from machinewright.verify.rotors import Rotor
from machinewright.verify.scene import Scene

Clues = Iterator[tuple[Part, str]]

_DESIGNATION = re.compile(r"(?=.*\d)(?=.*[A-Z]).{3,}")


def _train(sized: object) -> tuple[list[Spindle], list[Stage]]:
    """Wherever the machine keeps it."""
    waiting, seen = [sized], set[int]()
    for thing in waiting:  # it grows
        if isinstance(thing, Spindle):
            stages = list(thing.root.walk())
            return [thing.root, *(stage.driven for stage in stages)], stages
        if is_dataclass(thing) and id(thing) not in seen:
            seen.add(id(thing))
            waiting += getattr(thing, "__dict__", {}).values()
        elif isinstance(thing, tuple | list):
            waiting += thing
    return [], []


def _in_the_train(sized: object, scene: Scene, rotors: Sequence[Rotor]) -> Clues:
    spindles, stages = _train(sized)
    for loop in scene.loops:
        wheels = [scene.parts[i] for i in map(scene.wheel_at, loop.ends) if i is not None]
        for stage in (stage for stage in stages if vars(stage).get("drive") is loop.part.drive):
            yield from ((part, stage.key) for part in (loop.part, *wheels))
    keys = {spindle.name: spindle.key for spindle in spindles}
    for rotor in (rotor for rotor in rotors if rotor.axis.name in keys):
        turning = (scene.parts[i] for i in sorted(rotor.parts))
        yield from ((part, keys[rotor.axis.name]) for part in turning)


def _by_designation(sections: dict[str, Calc], scene: Scene) -> Clues:
    bought = [part for part in dict.fromkeys(scene.parts) if isinstance(part, Bought)]
    for key, section in sections.items():
        texts = (e.value for e in section.entries if isinstance(e, Value))
        codes = (t for t in texts if isinstance(t, str) and _DESIGNATION.fullmatch(t))
        for text in (code for code in codes if code not in MATERIALS.names):
            named = re.compile(rf"{re.escape(text)}(?!\w)")
            yield from ((part, key) for part in bought if named.match(part.size))


def _in_a_frame(scene: Scene) -> Clues:
    for structure in scene.model.structures:
        members = (each.part for each in structure.group.placed() if isinstance(each.part, Member))
        yield from ((member, f"model.{structure.key}") for member in members)


def _words(name: str) -> str:
    return " ".join(word.removesuffix("s") for word in re.findall(r"[a-z]+", name.lower()))


def _begins(name: str, start: str) -> bool:
    return f"{name} ".startswith(f"{start} ")


def _by_axis(sections: dict[str, Calc], scene: Scene, rotors: Sequence[Rotor]) -> Clues:
    """What turns as the Head pulley is in `head`, and as the Rotor in `rotor_shaft`."""
    for rotor in rotors:
        name = _words(rotor.axis.name)
        for key in (key for key in sections if "." not in key):
            if _begins(name, _words(key)) or _words(key) == f"{name} shaft":
                yield from ((scene.parts[i], key) for i in sorted(rotor.parts))


def _by_name(sections: dict[str, Calc], scene: Scene) -> Clues:
    """A main section named as the part's name begins, or as its group is; or the only lesser one
    that is named as the part is."""
    topics = {k: _words(k.rpartition(".")[2]) for k in sections if not k.startswith("model")}
    uses = Counter(topics.values())
    for part, path in dict(zip(scene.parts, scene.paths, strict=True)).items():
        name, groups = _words(part.name), [_words(group.name) for group in path[1:]]
        kinds = {name, name.split(" ")[-1] if isinstance(part, Bought) else name}
        for key, topic in topics.items():
            is_main = "." not in key and (_begins(name, topic) or topic in groups)
            if is_main or (uses[topic] == 1 and topic in kinds):
                yield part, key


def calculation_data(design: Design, scene: Scene, rotors: Sequence[Rotor], tr: Translator) -> Data:
    sections = {key: section for key, section in design.calc.walk(Calc) if section.entries}
    found: dict[Part, list[str]] = {part: [] for part in scene.parts}
    for clues in (
        chain(_in_the_train(design.sized, scene, rotors), _by_axis(sections, scene, rotors)),
        _in_a_frame(scene),
        _by_designation(sections, scene),
        _by_name(sections, scene),  # the weakest, so it only fills gaps
    ):
        settled = {part for part, keys in found.items() if keys}
        for part, key in clues:
            if key in sections and part not in settled and part.kind is not Kind.FASTENER:
                found[part] += [key] * (key not in found[part])
    used = sorted({key for keys in found.values() for key in keys})
    return {
        "sized_in": {part.number: keys for part, keys in found.items()},
        "sections": {key: section_data(key, sections[key], tr) for key in used},
    }
