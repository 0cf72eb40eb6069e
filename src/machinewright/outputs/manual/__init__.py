"""manual.pdf: how to weld, assemble, set up, work and keep this very machine."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from machinewright._version import __version__
from machinewright.model.advice import Beforehand
from machinewright.outputs.formats.typeset import typeset
from machinewright.outputs.imprint import FAILING
from machinewright.outputs.job import Job
from machinewright.outputs.manual.running import advice, running_chapters
from machinewright.outputs.manual.words import BEFORE, WORDS
from machinewright.outputs.stepping.building import Illustrated, plain_notes, step_entries
from machinewright.text import Text

NAME = "manual.pdf"
_COUPLING = (
    "A tyre coupling comes apart. Slide each hub on before its shaft goes in, and wrap the tyre "
    "round both at the coupling's own step."
)


def manual_data(job: Job, steps: Sequence[Illustrated]) -> dict[str, Any]:
    tr, model, machine = job.tr, job.model, job.design.machine
    fitted_in = {
        row.number: n for n, each in enumerate(steps, 1) for row in each.rows if not row.stage
    }
    has_coupling = any(part.name == "Tyre coupling" for part in model.quantities())
    facts = Text(
        "{rating}. About {mass:.0f} kg.", rating=job.design.spec.inputs.rating, mass=model.mass
    )
    return running_chapters(job.design, model, fitted_in, tr) | {
        "language": tr.language,
        "words": {key: tr(words) for key, words in WORDS.items()},
        "title": tr(machine.title),
        "about": f"{tr(machine.summary)} {tr(facts)}",
        "names": [(tr(what), name) for what, name in job.imprint.names.items() if name],
        "stamp": tr(FAILING) * job.imprint.failing,
        "footer": f"{job.name} · machinewright {__version__}",
        "before": {key: [tr(text) for text in texts] for key, texts in BEFORE.items()},
        "beforehand": [tr(note) for note in advice(model, Beforehand)],
        "notes": [tr(note) for note in (*[_COUPLING] * has_coupling, *plain_notes(model))],
        "steps": list(step_entries(steps, model, tr)),
    }


def write_manual(path: Path, job: Job, portrait: bytes) -> None:
    steps = job.illustrated
    files = {"data.json": json.dumps(manual_data(job, steps)).encode(), "machine.png": portrait}
    files |= {f"{number}.jpg": each.picture.jpeg for number, each in enumerate(steps, 1)}
    typeset(path, Path(__file__).with_name("manual.typ"), files)
