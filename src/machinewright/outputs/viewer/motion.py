"""What Run and Assemble move. A piece is its index in the model's `placed`."""

from collections.abc import Iterable

import numpy as np

from machinewright.fitting.steps import Step
from machinewright.model.placement import Vector, unit
from machinewright.outputs.web import Data
from machinewright.text import Text, Translator
from machinewright.verify.rotors import Rotor


def _rounded(vector: Vector, digits: int) -> list[float]:
    return (np.round(vector, digits) + 0.0).tolist()


def _ranges(pieces: Iterable[int]) -> list[list[int]]:
    """The first and last of each run, since late steps hold nearly every piece."""
    runs: list[list[int]] = []
    for piece in sorted(map(int, pieces)):
        if runs and runs[-1][1] == piece - 1:
            runs[-1][1] = piece
        else:
            runs.append([piece, piece])
    return runs


def steps_data(steps: Iterable[Step], tr: Translator) -> list[Data]:
    return [
        {
            "title": tr(Text("{unit}, welded", unit=step.title) if step.is_welding else step.title),
            "before": _ranges(step.before),
            "entering": [(_ranges(pieces), _rounded(way, 1)) for pieces, way in step.entering],
        }
        for step in steps
    ]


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
