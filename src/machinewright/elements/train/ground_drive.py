"""What takes a walked machine's power from a level shaft down to its transaxle."""

from machinewright.catalog.ground_drive import BevelBox
from machinewright.catalog.series import PULLEY_DIAMETERS
from machinewright.elements.train.belts import Belt
from machinewright.elements.train.core import DOWN, LEFT, Vector
from machinewright.elements.train.loops import Bay
from machinewright.elements.train.spindles import Stub

# Round a larger pulley, the belt's guard would meet the one beside the box's input.
_BOX_PULLEYS = tuple(size for size in PULLEY_DIAMETERS if size <= 140)


def bevel_stubs(box: BevelBox, corner: Vector, slides: Vector | None = None) -> tuple[Stub, Stub]:
    """Its input, to the left, and its output, downward. Their axes meet at `corner`."""
    nose, shaft = box.reach_mm - box.shaft_length_mm, (box.shaft_mm, box.shaft_length_mm)
    return (
        Stub("", "Bevel box, in", corner + nose * LEFT, LEFT, *shaft),
        Stub("", "Bevel box, out", corner + nose * DOWN, DOWN, *shaft, slides=slides),
    )


def pump_belt(box: Stub, pump: Stub, bay: Bay, ratio: float, service: float, remedy: str) -> Belt:
    """The pump's own pulley has one groove."""
    return Belt(
        "transaxle_belt",
        box,
        pump,
        bay,
        most=1,
        drivers=_BOX_PULLEYS,
        within=(1, 1.2),
        ratio_near=ratio,
        service=service,
        remedy=remedy,
    )
