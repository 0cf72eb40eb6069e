"""Room for a spanner on each head and nut.

A socket comes straight on. An open spanner comes from the side, and is turned over between
strokes, so it must swing 30 degrees. The other end of a bolt need only be held.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from machinewright.fitting import kernels, traits
from machinewright.fitting.space import Space
from machinewright.model.placement import Array, Placement

_SOCKET_DEPTH = 45.0  # with its ratchet
_SOCKET, _JAWS = 0.7, 0.95  # radii, as shares of the width across flats
_JAW_RAYS = 13  # the jaws lie within 60 degrees of the handle, and the nut's own flats beyond
_TURNING_RAYS, _HOLDING_RAYS = 4, 2
_KEY_RADIUS, _KEY_DEPTH = 3.0, 25.0


class Room(IntEnum):
    NONE = 0
    TO_HOLD = 1
    TO_TURN = 2


def _handle(diameter: float) -> float:
    """The length of a short spanner."""
    return 8 * diameter + 40


@dataclass(frozen=True)
class _Hexagon:
    """By obstacle: how near it comes along each ray beside the hexagon, and if it bars a socket."""

    beside: dict[int, Array]
    over: set[int]
    flats: float
    handle: float

    def room(self, present: Collection[int]) -> Room:
        if not any(n in present for n in self.over):
            return Room.TO_TURN
        near = [radii for n, radii in self.beside.items() if n in present]
        radii = np.min(near, axis=0) if near else np.full(kernels.RAYS, np.inf)
        jaws = _runs(radii >= _JAWS * self.flats, _JAW_RAYS)
        for room, rays in ((Room.TO_TURN, _TURNING_RAYS), (Room.TO_HOLD, _HOLDING_RAYS)):
            if self.flats and (jaws & _runs(radii >= self.handle, rays)).any():
                return room
        return Room.NONE


def _runs(is_free: NDArray[np.bool_], length: int) -> NDArray[np.bool_]:
    """The rays that are the middle of so many free ones."""
    window = np.arange(len(is_free))[:, None] + np.arange(length) - length // 2
    return is_free[window % len(is_free)].all(axis=1)


class Spanners:
    def __init__(self, space: Space) -> None:
        self._space = space
        self._hexagons: dict[int, _Hexagon] = {}

    def _seat(self, n: int) -> tuple[Placement, float]:
        """Where its hexagon starts, with z outward, and that one's height."""
        instance = self._space.instances[n]
        part, thread = instance.part, traits.thread_of(instance.part)
        if traits.is_bolt(part):
            return instance.place.flipped(), thread.head_mm * traits.is_hexagon_bolt(part)
        under_nut = part.mesh.extents[2] - thread.nut_mm - 2 * thread.pitch_mm
        return instance.place.shifted(z=under_nut * traits.is_anchor(part)), thread.nut_mm

    def _hexagon(self, n: int, own: Collection[int]) -> _Hexagon:
        if n not in self._hexagons:
            space, (seat, height) = self._space, self._seat(n)
            thread = traits.thread_of(space.instances[n].part)
            flats, reach = thread.across_flats_mm, _handle(thread.diameter_mm)
            socket, depth = (
                (_SOCKET * flats, _SOCKET_DEPTH) if height else (_KEY_RADIUS, _KEY_DEPTH)
            )
            low, stud = max(0.4 * height, 0.5), 0.55 * thread.diameter_mm
            box = np.array([(-reach, -reach, low), (reach, reach, height + 0.5)])
            column = np.array([(-socket, -socket, low), (socket, socket, height + depth)])
            beside, over = {}, set()
            for j in space.meeting(seat, column):
                faces = space.faces(space.singly[j : j + 1], seat, column)
                if j not in own and kernels.radii(faces, low, height + depth, stud).min() < socket:
                    over.add(j)
            for j in space.meeting(seat, box) if over and height else ():
                if j not in own and len(faces := space.faces(space.singly[j : j + 1], seat, box)):
                    beside[j] = kernels.radii(faces, low, height, stud)
            self._hexagons[n] = _Hexagon(beside, over, flats * bool(height), reach)
        return self._hexagons[n]

    def _hexagons_of(self, parts: Collection[int]) -> Iterator[_Hexagon]:
        for n in parts:
            part = self._space.instances[n].part
            takes_tool = (
                traits.is_bolt(part) or traits.is_hexagon_nut(part) or traits.is_anchor(part)
            )
            if takes_tool and not traits.is_turned_by_hand(part):
                yield self._hexagon(n, parts)

    def crowding(self, parts: Collection[int], present: Collection[int]) -> set[int]:
        """What keeps a spanner off a bolt and its nut, or off a lone nut. Empty if nothing does."""
        hexagons = list(self._hexagons_of(parts))
        rooms = [hexagon.room(present) for hexagon in hexagons]
        if not rooms or (Room.TO_TURN in rooms and Room.NONE not in rooms):
            return set()
        tight = (h for h, room in zip(hexagons, rooms, strict=True) if room == min(rooms))
        return {n for hexagon in tight for n in hexagon.over if n in present}
