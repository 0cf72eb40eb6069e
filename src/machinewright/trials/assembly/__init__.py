"""The assembly trial: every piece has a way in, every bolt and weld room for its tool, and all that
wears a way out."""

import json
from collections.abc import Callable

from rich.table import Table

from machinewright.errors import DesignError
from machinewright.fitting.pieces import Kit
from machinewright.fitting.plan import Plan, plan_of
from machinewright.fitting.removal import Fault, Hindrance
from machinewright.model.assembly import Assembly
from machinewright.outputs.folder.staging import TRIALS, Progress
from machinewright.trials.assembly.service import service_faults
from machinewright.trials.assembly.welds import weld_faults
from machinewright.trials.subject import Subject

_SAYS = {
    Hindrance.WAY: "{number} has no way in: {by} blocks it",
    Hindrance.SPANNER: "{number} has no room for a spanner, beside {by}",
    Hindrance.TORCH: "{number} has no room for a torch, where it meets {by}",
    Hindrance.TRAPPED: "{number} wears, and cannot come out past {by} without cutting",
}


def try_assembly(model: Assembly, progress: Progress = lambda _: None) -> tuple[Plan, list[Fault]]:
    progress("Moving each piece along its way in")
    kit = Kit(model)
    plan = plan_of(model, kit)
    progress("Trying a torch at each weld")
    faults = plan.faults + weld_faults(kit, plan)
    progress("Taking out what wears")
    return plan, faults + service_faults(kit)


def described(fault: Fault) -> str:
    return _SAYS[fault.hindrance].format(number=fault.number, by=", ".join(fault.by) or "nothing")


def run_assembly_trial(
    subject: Subject, progress: Progress, show: Callable[[Table | str], None]
) -> None:
    """A failing result is shown and kept like any other, and then raised."""
    subject.require_room(["assembly.json"])
    model = subject.job.model
    (plan, faults), places = try_assembly(model, progress), [i.place for i in model.placed()]
    moves = [move for stage in plan.stages for move in stage.moves]
    pieces, bolts = sum(bool(move.way) for move in moves), sum(len(move.bolts) for move in moves)
    lines = list(dict.fromkeys(map(described, faults)))
    for line in lines or [
        f"All {pieces} pieces and {bolts} bolts go in, and what wears comes out."
    ]:
        show(line)
    document = {
        "passed": not faults,
        "faults": [
            {
                "kind": fault.hindrance,
                "part": fault.number,
                "by": fault.by,
                "at": places[fault.at].origin.round().tolist(),
            }
            for fault in faults
        ],
        "order": {
            stage.key: [move.number for move in stage.moves if move.parts] for stage in plan.stages
        },
        "sha256": subject.identity,
    }
    subject.keep("assembly", {".json": (json.dumps(document, indent=1) + "\n").encode()}, progress)
    progress(f"Wrote {subject.folder / TRIALS}/assembly.json")
    if faults:
        raise DesignError(f"the assembly trial fails: {'; '.join(lines[:5])}. Make room for each.")
