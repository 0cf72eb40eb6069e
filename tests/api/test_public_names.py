"""The public API may grow. A line of public_api.txt may never change or go."""

import inspect
import re
import subprocess
import sys
from dataclasses import is_dataclass
from importlib import import_module
from pathlib import Path

import pytest
from support.designs import ROOT

MODULES = "machinewright", "machinewright.sizing", "machinewright.modelling"
# The public members of each class. Those with a `()` may be constructed.
MEMBERS = {
    "Assembly": "() add group include notes datum flow structures loads advice troubles order"
    " captives welded_in_place welded_on_site",
    "SettingUp": "",
    "Working": "",
    "Upkeep": "",
    "Trouble": "()",
    "BeltDuty": "()",
    "Calc": "() section given assume step note at_most at_least values failures",
    "Colour": "STEEL STAINLESS FRAME GUARD TOOL PLASTIC",
    "Flow": "()",
    "Hole": "() outline",
    "Instance": "part place side middle top underside left right front rear",
    "Machine": "()",
    "MountedScrew": "bushes bush_diameter bush_length deck link_height axis",
    "Outline": "of box circle",
    "Panel": "()",
    "Placement": "at shifted turned inverse origin point direction __matmul__",
    "Result": "values failures build",
    "ScrewDuty": "()",
    "ScrewLine": "duty sections span length diameter density peak_torque drive_mass torque_reach"
    " motor incline",
    "Trough": "line radius top bottom half_width mouth_level choked_mass",
    "MountedTrough": "axis joints head deck link_height flow",
    "Anchors": "depth footing_side footing_depth",
    "Section": "name width_mm height_mm wall_mm mass_kg_m",
    "Shaft": "()",
    "Sheet": "() holes windows bends",
    "Sleeve": "()",
    "Bay": "() face flat",
    "Belt": "() travel",
    "Body": "()",
    "Chain": "()",
    "Countershaft": "() point rpm bearings",
    "Duty": "()",
    "Face": "through beyond flush centred mirrored x y z",
    "Guard": "() open_for fix_to",
    "IdlerBelt": "()",
    "Load": "()",
    "Mounts": "()",
    "Opening": "()",
    "Point": "() polar x y length angle unit normal shifted turned along",
    "PrimeMover": "() point rpm feet",
    "Rotor": "() point rpm bearings body shaft_diameter",
    "ShaftLoad": "()",
    "Structure": "()",
    "Support": "()",
    "BulkInputs": "named",
    "Gauge": "() mm",
    "OwnEngine": "",
    "OwnMotor": "",
    "OwnReducer": "",
    "Supply": "",
    "Group": "",
    "Inputs": "",
    "Q": "",
    "Quantity": "",
    "DesignError": "exit_status",
    "InputError": "exit_status",
    "MachinewrightError": "exit_status",
}
# Only so many of these constructors' parameters are public.
LEADING = {
    "Assembly": 4,
    "Calc": 2,
    "Panel": 1,
    "Guard": 5,
    "Opening": 4,
    "Mounts": 4,
    "Structure": 8,
    "Support": 4,
}


class Shown(str):
    __repr__ = str.__str__


def parameters(function, count=None):
    """Names, kinds and defaults: what a caller depends on."""
    signature = inspect.signature(function)
    bare = [
        p.replace(annotation=p.empty, default=p.empty if p.default is p.empty else shown(p.default))
        for p in signature.parameters.values()
    ]
    return str(signature.replace(parameters=bare[:count], return_annotation=signature.empty))


def shown(default):
    if is_dataclass(default) and not hasattr(default, "name"):
        return Shown(type(default).__name__)
    return Shown(getattr(default, "name", None) or str(default) or "''")


def described(path, item):
    if (name := path.rpartition(".")[2]) not in MEMBERS:
        assert not inspect.isclass(item), f"list the public members of {name}"
        yield path + (parameters(item) if inspect.isfunction(item) else "")
        return
    members = MEMBERS[name].split()
    yield path + (parameters(item, LEADING.get(name)) if "()" in members else "")
    for member in (member for member in members if member != "()"):
        found = (
            None if member in getattr(item, "__dataclass_fields__", ()) else getattr(item, member)
        )
        yield f"{path}.{member}" + (parameters(found) if inspect.isroutine(found) else "")


def public_api():
    for module in map(import_module, MODULES):
        for name in sorted(module.__all__):
            yield from described(f"{module.__name__}.{name}", getattr(module, name))


def test_names_and_signatures_are_as_pinned():
    pinned = Path(__file__).with_name("public_api.txt").read_text(encoding="utf-8")
    assert list(public_api()) == pinned.splitlines()


@pytest.mark.parametrize("module", MODULES)
def test_the_manual_names_everything_public(module):
    words = set(re.findall(r"\w+", (ROOT / "docs" / "api.md").read_text(encoding="utf-8")))
    assert set(import_module(module).__all__) <= words


@pytest.mark.parametrize(
    ("code", "unloaded"),
    [
        ("import machinewright", "pint"),
        ("import machinewright.sizing, machinewright as m; m.design('screw_conveyor')", "OCP"),
    ],
)
def test_slow_libraries_load_only_when_needed(code, unloaded):
    check = f"{code}; import sys; sys.exit({unloaded!r} in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0
