"""`machinewright trial --only assembly`, on a block in a case."""

import json
from dataclasses import replace

import pytest
from support.commands import run
from support.guarded import BARE

from machinewright.machines import MACHINES
from machinewright.trials import subject


@pytest.mark.parametrize(("layout", "status"), [("caged", 3), ("lidless", 0)])
def test_it_exits_3_only_for_a_trapped_part_and_keeps_its_findings(
    layout, status, tmp_path, monkeypatch, capsys
):
    machine = replace(BARE, name=layout, layout=f"support.{layout}")
    monkeypatch.setitem(MACHINES.known, layout, machine)
    monkeypatch.setattr(subject, "EVERYTHING", subject.STEP_ONLY)
    (spec := tmp_path / "case.toml").write_text(f'machine = "{layout}"\n')
    assert run("trial", spec, "--only", "assembly", "--out", tmp_path / "out") == status
    result = json.loads((tmp_path / "out/trials/assembly.json").read_text())
    assert result["passed"] == (status == 0)
    assert [(fault["part"], fault["by"]) for fault in result["faults"]] == (
        [("B-2", ["B-1"])] if status else []
    )
    assert ("B-2 has no way in: B-1 blocks it" in capsys.readouterr().err) == bool(status)
