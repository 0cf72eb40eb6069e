"""A part welded up from square-cut plates, then faced, bored and drilled square to its axes."""

import math
from collections import Counter
from dataclasses import dataclass, field
from typing import ClassVar

import cadquery as cq
import numpy as np

from machinewright.model.part import Bore, Features, Kind, Made
from machinewright.model.placement import Array
from machinewright.model.solids import block, combined, cylinder

Span = tuple[float, float]
Plate = tuple[Span, Span, Span]
_ALLOWANCE = 3
_PLATES = (6, 8, 10, 12, 16, 20, 25, 30, 40, 50)


@dataclass(frozen=True)
class Drilling:
    """It enters at `point` and runs `depth` along `axis`. `size` is as the drawing calls it."""

    point: Array
    axis: Array
    diameter: float
    depth: float
    size: str
    fit: str = ""


@dataclass(eq=False)
class Milled(Made):
    """`remarks` go on its drawing."""

    plates: tuple[Plate, ...]
    holes: list[Drilling] = field(default_factory=list)
    remarks: tuple[str, ...] = ()
    kind: ClassVar[Kind] = Kind.MACHINED

    def build(self) -> cq.Shape:
        tools = [cylinder(h.diameter, h.point, h.depth, h.axis) for h in self.holes]
        return combined([combined([block(*plate) for plate in self.plates])], tools)

    def drill(self, bore: Bore) -> tuple[float, float]:
        """Through the plate that the bore's point lies on."""
        index = int(np.abs(bore.axis).argmax())
        for plate in self.plates:
            low, high = np.array(plate).T
            if ((low - 1e-6 <= bore.point) & (bore.point <= high + 1e-6)).all():
                near, far = sorted((z - bore.point[index]) * bore.axis[index] for z in plate[index])
                entry, size = bore.point + near * bore.axis, f"Ø{bore.diameter:g}"
                ends = entry, bore.point + far * bore.axis
                if not any(np.allclose(hole.point, end) for hole in self.holes for end in ends):
                    self.holes.append(Drilling(entry, bore.axis, bore.diameter, far - near, size))
                return near, far
        return super().drill(bore)

    @property
    def blanks(self) -> list[tuple[int, int, int]]:
        """What each plate is cut from, thickness first. Those to be welded are of rolled plate."""
        found = []
        for plate in self.plates:
            thick, wide, long = (math.ceil(x + _ALLOWANCE) for x in sorted(b - a for a, b in plate))
            rolled = (size for size in _PLATES if size >= thick and self.plates[1:])
            found.append((next(rolled, thick), wide, long))
        return found

    @property
    def size(self) -> str:
        sizes = Counter(" x ".join(f"{side:g}" for side in blank) for blank in self.blanks)
        return "; ".join(size + f" ({n})" * (n > 1) for size, n in sizes.items())

    def features(self) -> Features:
        found: Features = {}
        for i, plate in enumerate(self.plates, 1):
            for name, (low, high) in zip("xyz", plate, strict=True):
                found |= {f"plate {i} {name} from": low, f"plate {i} {name} to": high}
        for i, hole in enumerate(self.holes, 1):
            found |= {f"hole {i} {n}": float(v) for n, v in zip("xyz", hole.point, strict=True)}
            found |= {f"hole {i} size": hole.size, f"hole {i} depth": hole.depth}
        return found
