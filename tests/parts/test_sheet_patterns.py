import pytest

from machinewright.parts.structure.sheet_patterns import Pattern, patterns_of


def slots(xs, ys):
    return [(x, y, x + 10, y + 40) for x in xs for y in ys]


def test_an_even_grid_is_one_pattern_from_its_lower_left():
    other = (200, 0, 230, 30)
    assert patterns_of([*slots((37, 21, 5), (53, 7)), other]) == [
        Pattern((5, 7, 15, 47), (3, 2), (16, 46)),
        Pattern(other),
    ]


def test_a_single_row_repeats_along_one_axis():
    (row,) = patterns_of(slots((0, 20, 40, 60), (5,)))
    assert row.repeats == {"x": (4, 20)}


@pytest.mark.parametrize(
    "cut_outs",
    [slots((0, 20, 41), (0, 50)), slots((0, 20, 40), (0, 50))[1:], slots((0, 20, 40), (0,))],
    ids=["uneven", "one missing", "too few"],
)
def test_other_cut_outs_are_listed_singly(cut_outs):
    assert patterns_of(cut_outs) == [Pattern(bounds) for bounds in cut_outs]
