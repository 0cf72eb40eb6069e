"""What a shop needs to know of each blank, to quote for cutting and bending it."""

from collections.abc import Iterator

from machinewright.outputs.laser.blanks import Blank, Cut
from machinewright.parts.conveying.flight import Flight
from machinewright.parts.structure.sheet import Sheet
from machinewright.text import Translator
from machinewright.verify.bending import bending_order

ORDER_COLUMNS = (
    "part", "name", "material", "thickness_mm", "qty", "width_mm", "height_mm", "cut_length_mm",
    "pierces", "bends", "forming", "drilled_holes", "unit_mass_kg", "dxf", "step", "note",
)  # fmt: skip


def _forming(part: Blank, tr: Translator) -> tuple[int, str]:
    """How many strokes are made on a press brake, and every kind of forming in words."""
    if isinstance(part, Flight):
        return 0, tr("Pulled to a helix")
    order = bending_order(part) or []
    pressed = sum(step.strokes for step in order if step.setup)
    ways = [tr("Bent")] * bool(pressed) + [tr("Rolled")] * any(not step.setup for step in order)
    return pressed, ", ".join(ways) or tr("Flat")


def step_name(part: Blank) -> str:
    return f"formed/{part.number}.step" if isinstance(part, Flight) or part.bends else ""


def order_rows(cuts: list[Cut], tr: Translator) -> Iterator[tuple[str | float, ...]]:
    """By material and thickness, as a shop cuts them. Figures are for one piece."""
    for cut in sorted(cuts, key=lambda cut: (cut.part.material.name, cut.part.thickness)):
        part = cut.part
        yield (
            *(part.number, tr(part.name), part.material.name, part.thickness, cut.quantity),
            *(round(cut.width, 1), round(cut.height, 1), round(cut.length), cut.pierces),
            *_forming(part, tr),
            len(part.drilled) if isinstance(part, Sheet) else 0,
            *(round(part.mass, 4), cut.file, step_name(part), tr(part.note)),
        )
