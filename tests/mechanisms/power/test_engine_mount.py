import pytest

from machinewright.catalog.stock import SECTIONS
from machinewright.elements import train
from machinewright.elements.train import AFT, LEFT, power_units, smallest_for
from machinewright.mechanisms.power.engine_mount import add_prime_mover
from machinewright.mechanisms.structure.frames import add_members
from machinewright.model.assembly import Assembly
from machinewright.record import Calc
from machinewright.units import hour, kW, rpm
from machinewright.verify.fit import check_fit, fit_of


@pytest.mark.parametrize(("power", "name"), [(3.9, "R175A"), (4.1, "R180"), (4.7, "R185")])
def test_the_smallest_diesel_that_carries_the_load_is_chosen(power, name):
    """Nine tenths of 6 and 7 metric hp are 3.97 and 4.63 kW."""
    assert smallest_for(power_units("diesel"), power * kW).name == name


def test_a_diesel_is_not_run_over_its_rated_speed():
    calc = Calc()
    power_units("diesel", "R185", speed=2600 * rpm)[0].check(calc, 1 * kW)
    assert list(calc.failures) == ["speed"]


@pytest.mark.parametrize(
    ("kind", "name"), [("diesel", "R185"), ("petrol", "GX270"), ("electric", "112M-4")]
)
def test_each_kind_drives_the_same_tool_and_fits_its_base(kind, name):
    calc, model = Calc(), Assembly("T-0", "Test")
    mover = train.PrimeMover("m", "M", (600, 0, 100), LEFT, power_units(kind, name), slides=AFT)
    tool = train.Tool("tool", "Tool", (0, 0, 300), LEFT, 1200 * rpm, 2 * kW, turns=1)
    train.Belt("belt", mover, tool, train.Bay(LEFT, 0, 20))
    train.size_train(calc, mover, train.Duty(1.3, 8000 * hour))
    assert not calc.failures
    assert 1200 <= tool.rpm <= 1320

    rows = [(0, -station + out, 0) for station, out in zip(mover.feet, (-10, 10), strict=True)]
    ends = (300, 0, 20), (1000, 0, 20)
    rails = add_members(model, "T-1", "Rail", SECTIONS["SHS 40x40x2.5"], *ends, shifts=rows)
    add_prime_mover(model, "T-2", mover, rails)
    check_fit(calc, fit_of(model))
    assert set(calc.failures) <= {"height_off_ground"}  # the rails are on no wheels
