"""A folded chute: the least that a machine must provide."""

from machinewright.sizing import (
    Calc,
    Inputs,
    Machine,
    Q,
    Quantity,
    first_passing,
    formula,
    measured,
)

DEPTH = 100.0


class ChuteInputs(Inputs):
    capacity: Quantity = measured("20 t/h", "t/h", 1, 100, "Flow down the chute")
    bulk_density: Quantity = measured("750 kg/m3", "kg/m^3", 100, 2500, "Of the loose material")


@formula("Q", "t/h", "Continuity")
def flow(rho: Quantity, b: Quantity, h: Quantity, v: Quantity) -> Quantity:
    """Mass flow of a stream b wide and h deep."""
    return rho * b * h * v


def size(calc: Calc, inputs: ChuteInputs) -> float:
    speed = calc.assume("speed", Q(1, "m/s"), "Just after the inlet")

    def trial(attempt: Calc, width: float) -> float:
        b = attempt.given("width", Q(width, "mm"))
        most = attempt.step("capacity", flow, inputs.bulk_density, b, Q(DEPTH / 2, "mm"), speed)
        attempt.at_least("capacity", most, inputs.capacity, "lower capacity")
        return width

    return first_passing(calc, range(150, 650, 50), trial)  # no brake folds a narrower one


MACHINE = Machine(
    name="gravity_chute",
    title="Gravity chute",
    summary="Folded channel down which a bulk material slides.",
    inputs=ChuteInputs,
    size=size,
    layout="gravity_chute.layout",
    headline=("capacity", "width"),
    not_checked=("Its slope, its supports and wear.",),
)
