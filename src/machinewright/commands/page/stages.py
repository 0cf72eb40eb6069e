"""What the worker does with a spec, and what it tells the page on the way."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from machinewright.build import build
from machinewright.commands.page.drafts import Drafts
from machinewright.commands.remedies import Change, tried_remedies
from machinewright.errors import DesignError
from machinewright.machine import Design
from machinewright.machines import MACHINES
from machinewright.outputs.folder.selection import EVERYTHING
from machinewright.outputs.job import Job
from machinewright.outputs.viewer import model_data
from machinewright.outputs.viewer.scene import scene_data
from machinewright.outputs.web import Data, data_in
from machinewright.outputs.web.sizes import sizes_data
from machinewright.spec.loading import load_spec
from machinewright.text import Text, Translator
from machinewright.work import Work
from machinewright.work.cache import Cache
from machinewright.work.helper import Helper

Tell = Callable[[str, Data], None]


def _caption(change: Change) -> Text:
    if change.value is None:
        return Text("Leave out {key}", key=change.key)
    return Text("Use {key} = {value}", key=change.key, value=change.value)


def _remedies(design: Design, tr: Translator) -> list[Data]:
    return [
        {
            "caption": "; ".join(tr(_caption(change)) for change in changes),
            "values": {change.key: change.value or "" for change in changes},
        }
        for changes in tried_remedies(design)
    ]


class Stages:
    def __init__(self) -> None:
        self._cache, self._drafts = Cache.usual(), Drafts()
        self._helper: Helper | None = None

    def run(self, path: Path, folder: Path, helper: Helper | None, tell: Tell) -> None:
        self._helper = helper
        spec = load_spec(path, MACHINES)
        design, tr = MACHINES[spec.machine].design(spec), Translator(spec.inputs.language)
        if design.calc.failures:
            tell("remedied", {"remedies": _remedies(design, tr)})
        elif design.machine.layout:
            tell("drafted", self._drafted(design, tr))
            # Modelling adds to the calculation, so the build gets its own.
            self._build(design.machine.design(spec), folder, tr, tell)

    def _drafted(self, design: Design, tr: Translator) -> Data:
        model = design.assemble()
        drafts = self._drafts.of(model, Work(None, self._helper))
        counted = model.quantities().items()
        parts = [{"part": part.number, "name": tr(part.name), "qty": n} for part, n in counted]
        return scene_data(model, drafts) | {"parts": parts, "axes": None, "steps": None}

    def _build(self, design: Design, folder: Path, tr: Translator, tell: Tell) -> None:
        def when_built(job: Job) -> None:
            EVERYTHING.start_parts(job)
            tell("built", model_data(job))

        checked = "Telling the page", lambda *_: tell("checked", sizes_data(design, tr))
        selection = replace(EVERYTHING, steps=(checked, *EVERYTHING.steps), start_parts=when_built)
        try:
            build(design, folder, selection=selection, work=Work(self._cache, self._helper))
        except DesignError:
            if not design.calc.failures:
                raise
            tell("rejected", sizes_data(design, tr))
        else:
            tell("written", data_in((folder / "index.html").read_text(encoding="utf-8")))
        finally:
            if self._cache:
                self._cache.save()
