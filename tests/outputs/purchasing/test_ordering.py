import pytest
from support.designs import design_of, placed
from support.workshop import job_of

from machinewright.catalog.series import ROUND_BARS
from machinewright.model.assembly import Assembly
from machinewright.model.placement import ORIGIN, Placement, Y, Z
from machinewright.outputs.purchasing.ordering import mounting_position, part_notes
from machinewright.outputs.workbook.tables import tables
from machinewright.text import Translator
from machinewright.verify.stock import take_from_stock


def test_the_gearbox_is_bought_as_it_is_drawn():
    cutter, some = design_of("sugarcane_cutter").assemble(), Assembly("A-1", "Parts")
    for number in ("GB-101", "GB-122", "GB-125"):
        some.instances += placed(cutter, number)
    take_from_stock(some)
    rows = next(table for table in tables(job_of(some)) if table.name == "Purchase list").rows
    case, _, pinion = (instance.part for instance in some.instances)
    plates = [row for row in rows if row[5] == "GB-101"]
    assert {row[0] for row in plates} == {"Plate"}
    assert sum(row[3] for row in plates) == len(case.plates) == 4
    assert case.mass < sum(row[3] * row[4] for row in plates) < 1.7 * case.mass
    assert [row[0] for row in rows if row[5] == "GB-122"] == ["Shim pack"]
    assert pinion.bar in ROUND_BARS and pinion.bar >= pinion.mesh.extents[0] + 3


def test_a_reducers_line_gives_its_bores_and_how_it_lies():
    model = design_of("screw_conveyor").assemble()
    [reducer], [stub] = placed(model, "DR-101"), placed(model, "SC-202")
    note = part_notes(model, Translator())[reducer.part]
    assert f"hollow output Ø{stub.part.shape.steps[-1].diameter:g} " in note
    assert "output 10° off level, input level and above it" in note


@pytest.mark.parametrize(
    ("place", "words"),
    [
        (Placement.at(ORIGIN, Y, -Z), "output level, input level and below it"),
        (Placement.at(ORIGIN, Y).turned(23), "output level, input pointing 23° up and above it"),
        (Placement(), "output 90° off level, input level and beside it"),
    ],
)
def test_mounting_positions(place, words):
    assert words in mounting_position(place)
