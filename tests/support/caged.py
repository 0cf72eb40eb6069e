"""A block that lies in a closed case."""

from machinewright.model.assembly import Assembly
from machinewright.model.placeholder import Placeholder
from machinewright.model.placement import Placement
from machinewright.model.solids import block, combined


def block_in_case(hollow_top):
    def case():
        hollow = block((-30, 30), (-30, 30), (20, hollow_top))
        return combined([block((-50, 50), (-50, 50), (0, 100))], [hollow])

    model = Assembly("B-0", "Case and block")
    model.add(Placeholder("B-1", "Case", "", 5, case), Placement())
    cube = Placeholder("B-2", "Block", "", 1, lambda: block((-10, 10), (-10, 10), (20, 40)))
    model.add(cube, Placement())
    return model


def assemble(calc, sized):
    return block_in_case(80)
