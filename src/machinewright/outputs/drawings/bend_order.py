"""How a sheet part is formed: the order of its bends, and the tools for each."""

from collections.abc import Sequence

from machinewright.outputs.drawings.canvas import Canvas, number
from machinewright.outputs.drawings.tables import Cell, table
from machinewright.parts.structure.sheet import Sheet
from machinewright.text import Text, Translator
from machinewright.verify.bending import Operation
from machinewright.verify.bending.tools import TOOL_HEIGHT, die_opening


def order_table(order: Sequence[Operation], tr: Translator) -> list[Canvas]:
    """None for a part that is only rolled."""
    setups = [step.setup for step in order if step.setup]
    short = any(setup.punch_length or setup.die_length for setup in setups)
    rows: list[list[Cell]] = []
    for i, step in enumerate(order, 1):
        setup = step.setup
        lengths = (setup.punch_length, setup.die_length) if setup else (None, None)
        rows.append([str(i), f"B{step.bend + 1}", tr(f"{setup.punch} punch" if setup else "rolls")])
        rows[-1] += [number(length) if length else "-" for length in lengths] * short
    header = ["", "", tr("Tool"), *[tr("Punch length"), tr("Die length")] * short]
    return table(tr("Order of bending"), header, rows if setups else [])


def order_remarks(sheet: Sheet, order: Sequence[Operation] | None, tr: Translator) -> list[Cell]:
    if order is None:
        return [tr("No order of bends clears a standard press brake.")]
    setups, remarks = [step.setup for step in order if step.setup], list[Text | str]()
    if not setups:
        return []
    if len(setups) < len(order):
        remarks.append("Roll the flat blank between the marked lines first, then fold it.")
    remarks += [
        Text(
            "Do not roll B{bend}. Bump it in {count} strokes of {angle}°, {pitch} apart, from each "
            "end to its middle. Start {first} inside its lines, and check it with a template.",
            bend=step.bend + 1,
            count=step.strokes,
            angle=number(abs(sheet.bends[step.bend].angle) / step.strokes),
            pitch=number(sheet.bends[step.bend].allowance / step.strokes),
            first=number(sheet.bends[step.bend].allowance / step.strokes / 2),
        )
        for step in order
        if step.strokes > 1
    ]
    remarks.append(
        Text(
            "The order is for a V{opening} die, and a punch's tip {height} below the beam.",
            opening=number(die_opening(sheet.thickness)),
            height=number(TOOL_HEIGHT),
        )
    )
    if any(setup.punch_length or setup.die_length for setup in setups):
        remarks.append("Centre a short tool on its bend. Slide the clamps clear of folded walls.")
    return [tr(remark) for remark in remarks]
