"""Checks on the built model."""

from collections.abc import Callable

from machinewright.model.assembly import Assembly
from machinewright.parts.structure.member import Member
from machinewright.record import Calc
from machinewright.verify.alignment import check_alignment
from machinewright.verify.clearance import check_clearance
from machinewright.verify.fit import Fit, check_fit, fit_of
from machinewright.verify.frame import size_frame
from machinewright.verify.hazards import record_hazards
from machinewright.verify.rotors import find_rotors
from machinewright.verify.scene import Scene
from machinewright.verify.sheet_rules import check_sheet_rules
from machinewright.verify.solids import check_solids
from machinewright.verify.stability import check_stability
from machinewright.verify.swings import check_swings
from machinewright.verify.travel import check_travel


def size_frames(calc: Calc, model: Assembly) -> tuple[Scene, list[Member]]:
    """Comes before `check_model`, which must see the members whose walls are made heavier."""
    scene, thickened = Scene(model), []
    for structure in model.structures:
        if changed := size_frame(calc.section(structure.key, structure.remedy), structure, scene):
            scene = Scene(model)
            thickened += changed
    if not model.structures:
        calc.note("frame", "No frame is analysed on this model.")
    return scene, thickened


def check_model(calc: Calc, scene: Scene, fit: Callable[[], Fit] | None = None) -> None:
    """`fit` fetches the result of `fit_of`, if that is being worked out elsewhere."""
    model = scene.model
    for check in model.own_checks:
        check()
    check_solids(calc, model)
    check_sheet_rules(calc, model)
    place = len(calc.entries)
    rotors = find_rotors(scene)
    check_clearance(calc, scene, rotors)
    check_alignment(calc, scene)
    check_travel(calc, scene, rotors)
    check_swings(calc, scene)
    check_stability(calc, scene)
    record_hazards(calc, scene, rotors)
    # It is waited for last, but reported in its place.
    check_fit(fitted := Calc(remedy=calc.remedy), fit() if fit else fit_of(model))
    calc.entries[place:place] = fitted.entries
