"""Runs the trials that a machine has, on one build of it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from rich.table import Table

from machinewright.errors import DesignError, InputError
from machinewright.machine import Design
from machinewright.model.assembly import Assembly
from machinewright.outputs.folder.staging import Progress
from machinewright.trials.assembly import run_assembly_trial
from machinewright.trials.flow import run_flow_trial
from machinewright.trials.flow.solver import find_solver
from machinewright.trials.reach import run_reach_trial
from machinewright.trials.subject import prepare


def run_trials(
    design: Design,
    folder: Path,
    progress: Progress,
    show: Callable[[Table | str], None],
    *,
    only: str | None = None,
    sticky: bool = False,
    seconds: float | None = None,
) -> None:
    """One that fails does not stop the next. Their failures are raised together."""
    name, sets_flow = design.machine.name, sticky or seconds is not None
    if only not in (None, "flow") and sets_flow:
        raise InputError("--sticky and --seconds are for the flow trial: leave them out")
    if not design.machine.layout:
        raise InputError(f"machine: {name} has no model, and so no trial: `calc` makes its checks")

    def admit(model: Assembly) -> None:
        if model.flow and only in (None, "flow"):
            find_solver()
        elif only == "flow" or sets_flow:
            raise InputError(
                f"machine: {name} has no flow trial, which is for machines that move bulk "
                "material with screws: use `--only reach` or `--only assembly`"
            )

    subject, failures = prepare(design, folder, progress, admit), []
    quick = {"assembly": run_assembly_trial, "reach": run_reach_trial}
    trials = [partial(trial) for kind, trial in quick.items() if only in (None, kind)]
    if subject.job.model.flow and only in (None, "flow"):
        trials.append(partial(run_flow_trial, sticky=sticky, seconds=seconds))
    for trial in trials:
        try:
            trial(subject, progress, show)
        except DesignError as failure:
            failures.append(str(failure))
    if failures:
        raise DesignError("\n".join(failures))
