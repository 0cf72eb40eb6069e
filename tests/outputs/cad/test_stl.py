import math

import pytest
import trimesh

from machinewright.catalog.stock import MATERIALS
from machinewright.model.instance import Instance
from machinewright.model.placement import Placement, X
from machinewright.outputs.cad.stl import write_stl
from machinewright.parts.shafts.turned import Sleeve


def test_a_file_that_would_be_too_large_is_made_coarser_and_keeps_every_piece(tmp_path):
    roll = Sleeve("RL-1", "Roll", MATERIALS["SS400"], 200, 100, 300)
    rolls = [Instance(roll, Placement.at(250 * i * X)) for i in range(20)]
    write_stl(fine := tmp_path / "fine.stl", rolls)
    write_stl(coarse := tmp_path / "coarse.stl", rolls, fine.stat().st_size / 2)
    assert coarse.stat().st_size <= fine.stat().st_size / 2
    volume = 20 * math.pi / 4 * (200**2 - 100**2) * 300
    assert trimesh.load_mesh(coarse).volume == pytest.approx(volume, rel=0.02)
