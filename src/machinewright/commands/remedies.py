"""A search for small changes to a failing spec that make its calculation pass."""

import re
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from machinewright.errors import MachinewrightError
from machinewright.machine import Design
from machinewright.spec.fields import about
from machinewright.spec.loading import validate
from machinewright.spec.quantities import Measure
from machinewright.units import Q, magnitude

SECONDS = 4.0
_OFFERED, _HALVINGS = 2, 5
_WAYS = dict.fromkeys(("lower", "smaller", "shorter", "fewer"), -1)
_WAYS |= dict.fromkeys(("raise", "larger", "longer", "wider", "more"), 1) | {"change": 0}


@dataclass(frozen=True)
class Change:
    """`value` is as it would be typed, or None to take the key out of the spec."""

    key: str
    value: str | None

    def __str__(self) -> str:
        return f"without {self.key}" if self.value is None else f"with {self.key} = {self.value}"


class _Search:
    def __init__(self, design: Design, seconds: float) -> None:
        self._design, self._deadline = design, time.monotonic() + seconds
        kind = design.machine.inputs
        self._fields = kind.particular()
        self._given, self._usual = design.spec.inputs.flat(), validate(kind, {}, []).flat()
        self._typed = {k: v for k, v in self._given.items() if not self._follows_the_rest(k)}

    def _follows_the_rest(self, key: str) -> bool:
        """A default that gave way to other inputs, and would move again with them."""
        if key not in self._fields or self._given[key] == self._usual.get(key):
            return False
        rest = {k: v for k, v in self._given.items() if k != key}
        try:
            return validate(self._design.machine.inputs, rest, []).flat() == self._given
        except MachinewrightError:
            return False

    @property
    def has_time(self) -> bool:
        return time.monotonic() < self._deadline

    def shortfall(self, *changes: Change) -> float:
        """By how much the checks then fail, together; 0 if they pass."""
        typed: dict[str, Any] = self._typed | {change.key: change.value for change in changes}
        kept, design = {k: v for k, v in typed.items() if v is not None}, self._design
        try:
            spec = replace(design.spec, inputs=validate(design.machine.inputs, kept, []))
            failures = design.machine.design(spec).calc.failures
        except MachinewrightError:
            return float("inf")
        return sum(min(-check.margin, 10) for check in failures.values())

    def _named(self) -> Iterator[tuple[str, int]]:
        """The inputs that the failing checks name, the worst check's first, and which way to go."""
        for check in sorted(self._design.calc.failures.values(), key=lambda check: check.margin):
            way = 0
            for word in re.findall(r"[a-z_]+(?:\.[a-z_]+)*", check.remedy):
                way = _WAYS.get(word, way)
                yield from ((key, way) for key in (word, f"pin.{word}") if key in self._given)

    def _undone(self, key: str) -> Change:
        default = self._fields[key].default
        return Change(key, None if default is None else str(default))

    def departures(self) -> list[Change]:
        """What takes each input that is not at its default back there."""
        keys = (key for key in self._fields if self._given.get(key) != self._usual.get(key))
        return [self._undone(key) for key in keys]

    def leads(self) -> list[Change]:
        """Each goes as far as may be needed: back to a default, or else to the end of a range."""
        departed, named = self.departures(), [x for x in self._named() if x[0] in self._fields]
        back = [self._undone(key) for key, _ in named if self._undone(key) in departed]
        ends = [
            Change(key, as_typed(measure, measure.high if way > 0 else measure.low))
            for key, way in named
            if way and (measure := about(self._fields[key]).measure)
        ]
        return list(dict.fromkeys(back + departed + ends))

    def least(self, change: Change) -> Change:
        """The nearest round figure to the spec's own that still passes."""
        measure = about(self._fields[change.key]).measure
        if measure is None or change.value is None:
            return change
        ends = self._given[change.key], measure.read(change.value)[0]
        fails, passes = (magnitude(x.to(measure.unit) if isinstance(x, Q) else x) for x in ends)
        for _ in range(_HALVINGS):
            middle = float(f"{(fails + passes) / 2:.2g}")
            if not (self.has_time and min(fails, passes) < middle < max(fails, passes)):
                break
            nearer = Change(change.key, as_typed(measure, middle))
            if self.shortfall(nearer):
                fails = middle
            else:
                passes, change = middle, nearer
        return change


def as_typed(measure: Measure, number: float) -> str:
    return f"{number:g} {measure.unit.replace('^', '')}".strip()


def tried_remedies(design: Design, seconds: float = SECONDS) -> list[list[Change]]:
    """Alternatives, each of which was sized and passed. Single changes are preferred. No design
    is begun after so many `seconds`."""
    search, found, misses = _Search(design, seconds), list[list[Change]](), dict[Change, float]()
    for lead in search.leads():
        if not search.has_time or len(found) == _OFFERED:
            break
        if all(lead.key != change.key for (change,) in found):
            misses[lead] = search.shortfall(lead)
            found += [] if misses[lead] else [[search.least(lead)]]
    if found:
        return found
    departed = sorted(search.departures(), key=lambda change: misses.get(change, float("inf")))
    for count in range(2, len(departed) + 1):
        if search.has_time and not search.shortfall(*departed[:count]):
            return [departed[:count]]
    return []


def advice(design: Design) -> str:
    ways = [" and ".join(map(str, changes)) for changes in tried_remedies(design)]
    return f"the calculation passes {', or '.join(ways)}" if ways else ""
