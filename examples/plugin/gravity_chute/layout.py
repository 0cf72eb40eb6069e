"""The chute's model. It is imported only for a build."""

from gravity_chute import DEPTH
from machinewright.modelling import Assembly, Placement, Sheet, Y, strip
from machinewright.sizing import MATERIALS, Calc

LENGTH, SHEET = 1000.0, 2.0


def assemble(calc: Calc, width: float) -> Assembly:
    model = Assembly("CH-000", "Gravity chute")
    side = DEPTH - 2 * SHEET
    panel = strip(LENGTH, (side, width - 2 * SHEET, side), [(90, SHEET)] * 2)
    channel = Sheet("CH-001", "Channel", MATERIALS["304"], SHEET, panel)
    model.add(channel, Placement.at((0, 0, DEPTH), Y, (0, 0, -1)))
    return model
