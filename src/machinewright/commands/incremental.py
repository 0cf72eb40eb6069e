"""The `build` command: it does only the work that is needed, and says what came of it."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from rich.console import Console, RenderableType

from machinewright import work
from machinewright.errors import DesignError, InputError, MachinewrightError
from machinewright.machine import Design
from machinewright.outputs.calculation import terminal
from machinewright.outputs.calculation.design_json import design_json
from machinewright.outputs.folder.staging import Progress, holds
from machinewright.outputs.revisions import changes as revisions
from machinewright.spec.prices import PriceList
from machinewright.text import Translator
from machinewright.work.cache import Cache
from machinewright.work.helper import Helper, load
from machinewright.work.pickling import is_versioned

_CAD = "machinewright.build"


@dataclass(frozen=True)
class _Outcome:
    """What a build wrote, and what there is to say of it without the model."""

    manifest: bytes
    tables: tuple[RenderableType, ...]
    verdict: str
    summary: list[str]


class Builder:
    """The cache and the helper last from one build to the next."""

    def __init__(
        self, say: Callable[[str], None], console: Console, *, force: bool, step_only: bool
    ) -> None:
        self._say, self._console, self._force, self._step_only = say, console, force, step_only
        self._cache = Cache.usual()
        self._helper: Helper | None = None

    def close(self) -> None:
        if self._helper:
            self._helper.close()

    def load_cad(self) -> None:
        if self._helper is None and work.cores() > 1:
            with suppress(OSError):
                self._helper = Helper(_CAD)
        try:
            load(_CAD)
        except ImportError as error:
            raise MachinewrightError(missing_library(error)) from error

    def build(self, design: Design, folder: Path, prices: PriceList | None, started: float) -> None:
        def progress(step: str) -> None:
            self._say(f"[{time.monotonic() - started:3.0f} s] {step}")

        try:
            earlier = revisions.read_parts(folder)
        except InputError:
            earlier = None
        outcome = self._up_to_date(design, folder, prices, progress)
        outcome = outcome or self._built(design, folder, prices, progress)
        if outcome is None:
            self._report_failure(design, folder, progress)
        else:
            self._report(design, folder, outcome)
            if earlier is None:
                self._say("There is no earlier build here to compare with: every part is new.")
            else:
                changes = revisions.compare(earlier, revisions.read_parts(folder))
                self._say(f"Since the last build: {revisions.described(changes)}")
        design.require_passing()

    def _up_to_date(
        self, design: Design, folder: Path, prices: PriceList | None, progress: Progress
    ) -> _Outcome | None:
        """A whole output serves for the STEP alone too."""
        for step_only in {False, self._step_only}:
            key = _key(design, prices, step_only)
            outcome = self._cache.get(key) if self._cache and key else None
            if outcome and holds(folder, outcome.manifest, progress):
                progress("Nothing has changed: the files are up to date")
                return outcome
        return None

    def _built(
        self, design: Design, folder: Path, prices: PriceList | None, progress: Progress
    ) -> _Outcome | None:
        """None if the design's failing prevented it."""
        if design.calc.failures and not self._force:
            return None
        key = _key(design, prices, self._step_only)  # before the model adds to the calculation
        progress("Loading CadQuery")
        self.load_cad()
        try:
            outcome = self._write(design, folder, prices, progress)
            if self._cache and key and not design.calc.failures:
                self._cache.put(key, outcome)
            return outcome
        except Exception as error:
            is_elsewhere = isinstance(error, OSError | MachinewrightError)
            if not design.calc.failures or (is_elsewhere and not isinstance(error, DesignError)):
                raise
            if not isinstance(error, DesignError):  # sizes that fail may not fit together
                self._say(f"With these sizes the machine cannot be modelled or drawn: {error}")
            return None
        finally:
            if self._cache:
                self._cache.save()

    def _write(
        self, design: Design, folder: Path, prices: PriceList | None, progress: Progress
    ) -> _Outcome:
        from machinewright.build import build
        from machinewright.outputs.folder.selection import EVERYTHING, STEP_ONLY

        selection = STEP_ONLY if self._step_only else EVERYTHING
        shared = work.Work(self._cache, self._helper)
        job, manifest = build(
            design,
            folder,
            progress,
            selection=selection,
            work=shared,
            force=self._force,
            prices=prices,
        )
        checks, parts = len(design.calc.checks), len(job.model.quantities())
        return _Outcome(
            manifest,
            (terminal.sizes(design), terminal.tightest(design)),
            f"All {checks} checks pass. {parts} different parts, {job.model.mass:.0f} kg.",
            [] if self._step_only else replace(job, tr=Translator()).summary(),
        )

    def _report(self, design: Design, folder: Path, outcome: _Outcome) -> None:
        self._console.print(*outcome.tables)
        if design.calc.failures:
            self._say(f"This design fails. Its files are in {folder}, stamped as failing.")
        elif self._step_only:
            self._say(f"{outcome.verdict}\nThe model is {folder / design.spec.name}.step.")
        else:
            self._say(outcome.verdict)
            self._say(f"The files are in {folder}. Start with index.html and manual.pdf.")
        for line in outcome.summary:
            self._say(line)

    def _report_failure(self, design: Design, folder: Path, progress: Progress) -> None:
        from machinewright.outputs.folder.failing import write_failing_report

        self._console.print(terminal.sizes(design), terminal.tightest(design))
        report = write_failing_report(folder, design, progress)
        self._say(f"This design fails. Its report is {report}.")
        self._say("No shop files were written, and those of any earlier build are as they were.")


def _key(design: Design, prices: PriceList | None, step_only: bool) -> str | None:
    """None for a machine from another package, whose code may have changed unnoticed."""
    machine = design.machine
    modules = machine.layout, machine.inputs.__module__, getattr(machine.size, "__module__", "")
    if not all(is_versioned(module or "") for module in modules):
        return None
    # In full, since design.json rounds them.
    inputs = {k: (repr(getattr(v, "m", v)), str(v)) for k, v in design.spec.inputs.flat().items()}
    return repr((design_json(design), inputs, prices, step_only))


def missing_library(error: ImportError) -> str:
    if "libGL" in str(error):
        return (
            "CadQuery needs libGL, which this system lacks. Install the package libgl1 "
            "(Debian, Ubuntu: sudo apt-get install libgl1) or mesa-libGL (Fedora)."
        )
    return f"CadQuery could not be loaded: {error}"
