"""The record of what moves: what turns and how fast, what drives it, and what opens how far."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from machinewright.model.instance import Instance
from machinewright.model.part import Part
from machinewright.model.placement import Array, Placement, Vector, unit


@dataclass(frozen=True)
class Axis:
    """A shaft's centre line, for the drawings. Its speed is right-handed about `direction`.

    `geared` gives the shaft that drives it through gears, and their designation. One that `idles`
    drives nothing, and is left off the drive sheet.
    """

    name: str
    point: Array
    direction: Array
    rpm: float = 0.0
    geared: tuple[Axis, str] | None = None
    idles: bool = False


@dataclass(frozen=True)
class Link:
    """A belt or chain between two axes, with what the fitter must know of it.

    `idler` gives the centre and the pitch diameter of one that runs on its back.
    """

    driver: Axis
    driven: Axis
    diameters: tuple[float, float]
    designation: str
    setting: str
    idler: tuple[Array, float] | None = None


@dataclass(frozen=True)
class Swing:
    """A lever, door or arm. From where it is modelled, it turns `back` and `forth` degrees,
    right-handed about `direction`. On its way it brushes the `catches` aside.

    It is `working` if it may stand anywhere in that travel while the machine runs.
    """

    name: str
    parts: Sequence[Instance]
    point: Array
    direction: Array
    back: float
    forth: float
    catches: Sequence[Part] = ()
    working: bool = False

    def at(self, degrees: float) -> Placement:
        """What moves its parts to that angle."""
        hinge = Placement.at(self.point, self.direction)
        return hinge.turned(degrees) @ hinge.inverse


@dataclass(frozen=True)
class Slide:
    """A gate or pusher. From where it is modelled, it goes `back` and `forth` mm along `direction`.

    It is `working` if it may stand anywhere in that travel while the machine runs.
    """

    name: str
    parts: Sequence[Instance]
    direction: Vector
    back: float
    forth: float
    working: bool = True

    def at(self, distance: float) -> Placement:
        return Placement().shifted(*distance * unit(self.direction))


@dataclass(frozen=True)
class Removable:
    """A pusher, tray or lid that comes away without tools, and so may be out in work."""

    name: str
    parts: Sequence[Instance]


Movable: TypeAlias = Swing | Slide | Removable


@dataclass(frozen=True)
class Lubrication:
    place: str
    lubricant: str
    interval: str
    amount: str = "Two strokes of the gun"
