"""A draft against the true solid."""

import pytest
import trimesh
from support.workshop import STEEL, TUBE, bench, bracket, heap, plate

from machinewright.commands.page.drafts import Drafts, draft
from machinewright.parts.structure.member import Member
from machinewright.work import Work

PARTS = [*bench().quantities(), bracket(-60), Member("L-3", "Brace", STEEL, TUBE, 200, (30, -45))]


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.number)
def test_it_has_the_solids_bulk_and_place(part):
    surface = draft(part)
    mesh = trimesh.Trimesh(surface.vertices, surface.triangles, process=False)
    assert mesh.volume == pytest.approx(part.volume, rel=0.02)
    assert mesh.center_mass == pytest.approx(part.centre, abs=0.3)
    assert mesh.bounds == pytest.approx(part.mesh.bounds, abs=0.3)


def test_only_a_changed_part_is_drafted_again():
    drafts = Drafts()
    models = (heap((plate("P-1", 90, 50), 1), (plate("P-2", w, 50), 1)) for w in (60, 70))
    before, after = (list(drafts.of(model, Work()).values()) for model in models)
    assert after[0] is before[0]
    assert after[1].vertices[:, 0].max() == 70
