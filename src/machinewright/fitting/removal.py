"""One piece's coming off, and what may hinder it."""

from dataclasses import dataclass
from enum import StrEnum

from machinewright.fitting.fastenings import Fastening
from machinewright.fitting.maze import Way
from machinewright.fitting.pieces import Piece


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
