"""What `machinewright` itself offers. CAD is imported only to write files."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from machinewright.errors import InputError
from machinewright.machine import Design, require_passing
from machinewright.machines import MACHINES
from machinewright.record import Calc
from machinewright.spec.loading import Spec, key_among, load_spec, nearest, validate
from machinewright.text import Translator
from machinewright.units import Quantity

if TYPE_CHECKING:
    from machinewright.model.assembly import Assembly
    from machinewright.model.part import Part


class Result:
    """A sized machine, from `design` or `design_file`."""

    def __init__(self, sized: Design) -> None:
        self._design = sized

    @property
    def values(self) -> dict[str, Quantity]:
        """Every figure of the calculation, by dotted key."""
        return self._design.calc.values

    @property
    def failures(self) -> dict[str, str]:
        """Each failing check, with its remedy."""
        return {key: f"{c}; {c.remedy}" for key, c in self._design.calc.failures.items()}

    def build(self, folder: str | Path) -> None:
        """Model the machine, check the model and write every file."""
        from machinewright.build import build

        spec, machine = self._design.spec, self._design.machine
        if machine.layout is None:
            raise InputError(f"{machine.name} has no model: read its values and failures")
        # A build adds to the calculation, so each gets its own.
        build(machine.design(spec), Path(folder))


def machine_names() -> list[str]:
    return list(MACHINES)


def design(machine: str, settings: Mapping[str, str | float] | None = None) -> Result:
    """Size a machine. `settings` holds values as a spec does, by dotted key."""
    name = key_among(machine, MACHINES)
    if name is None:
        raise InputError(f"machine: {machine!r} is not known: {nearest(machine, machine_names())}")
    kind, remarks = MACHINES[name], list[str]()
    inputs = validate(kind.inputs, settings or {}, remarks)
    return Result(kind.design(Spec(name, name, inputs, tuple(remarks))))


def design_file(path: str | Path) -> Result:
    """Size the machine that a spec file describes."""
    spec = load_spec(Path(path), MACHINES)
    return Result(MACHINES[spec.machine].design(spec))


def export(calc: Calc, item: Part | Assembly, folder: str | Path) -> None:
    """Write NUMBER.step, drawings.pdf and a DXF of each sheet, unless a check in `calc` fails."""
    from machinewright.model.assembly import Assembly
    from machinewright.model.part import Made
    from machinewright.outputs import drawings
    from machinewright.outputs.cad.step import step_of
    from machinewright.outputs.drawings.printing import printed, write_sheets

    require_passing(calc)
    if isinstance(item, Assembly):
        pages = list(drawings.pages(item, item.name, Translator()))
    elif isinstance(item, Made):
        pages = [drawings.part_page(item, 1, item.name, Translator())]
    else:
        raise InputError(f"{item.number} is bought, and has no drawing: export its assembly")
    folder = Path(folder)
    (folder / "drawings").mkdir(parents=True, exist_ok=True)
    (folder / f"{item.number}.step").write_bytes(step_of(item))
    write_sheets(folder, [printed(page) for page in pages], item.name)
