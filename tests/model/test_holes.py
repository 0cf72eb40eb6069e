import pytest

from machinewright.model.outline import Hole

SLOT = Hole(10, 0, 9, (50, 0))


@pytest.mark.parametrize("other", [Hole(66, 0, 9, (50, 0)), Hole(116, 0, 9, (-50, 0))])
def test_two_slots_in_line_that_cut_into_each_other_are_one(other):
    assert SLOT.run_into(other) == Hole(10, 0, 9, (106, 0))


@pytest.mark.parametrize(
    "other",
    [Hole(70, 0, 9, (50, 0)), Hole(20, 5, 9, (50, 0)), Hole(20, 0, 11, (50, 0)), Hole(20, 0, 9)],
)
def test_slots_with_metal_between_them_or_of_another_line_or_width_stay_apart(other):
    assert SLOT.run_into(other) is None
