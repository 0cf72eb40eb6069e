import pytest

from machinewright.catalog.stock import MATERIALS
from machinewright.elements.conveying.hopper import Taper
from machinewright.model.assembly import Assembly
from machinewright.parts.conveying.hopper import hopper_walls
from machinewright.record import Calc
from machinewright.verify.fit import check_fit, fit_of

CENTRED = Taper((200, 300), (600, 500), 400)
LEANING = Taper((200, 300), (600, 500), 400, (200, 0))


@pytest.mark.parametrize("lip", [0, 20])
@pytest.mark.parametrize(("taper", "different"), [(CENTRED, 2), (LEANING, 4)])
def test_walls_meet_without_overlap_at_the_finished_height(taper, different, lip):
    calc, model = Calc(), Assembly("T-0", "Hopper")
    for wall, place in hopper_walls("T-1", "Wall", MATERIALS["SS400"], 2, taper, lip):
        model.add(wall, place)
    check_fit(calc, fit_of(model))
    assert not calc.failures
    assert len(model.quantities()) == different
    top = max(i.place.point(i.part.mesh.vertices)[:, 2].max() for i in model.placed())
    assert top == pytest.approx(taper.height, abs=0.01)
