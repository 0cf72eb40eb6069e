"""What Run and Assemble move. A piece is its index in the model's `placed`."""

from collections.abc import Iterable

import numpy as np

from machinewright.model.placement import Vector, unit
from machinewright.outputs.web import Data
from machinewright.verify.rotors import Rotor


def _rounded(vector: Vector, digits: int) -> list[float]:
    return (np.round(vector, digits) + 0.0).tolist()


def axes_data(rotors: Iterable[Rotor]) -> list[Data]:
    return [
        {
            "point": _rounded(rotor.axis.point, 3),
            "direction": _rounded(unit(rotor.axis.direction), 8),
            "rpm": round(float(rotor.axis.rpm), 4),
            "pieces": sorted(map(int, rotor.parts)),
        }
        for rotor in rotors
        if rotor.axis.rpm and rotor.parts
    ]
