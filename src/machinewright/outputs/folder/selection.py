"""The files of a build, and the order in which they are written."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.placement import Placement
from machinewright.outputs import drawings, manual
from machinewright.outputs.cad import trial_json
from machinewright.outputs.cad.gltf import glb_of
from machinewright.outputs.cad.stl import write_stl
from machinewright.outputs.calculation.design_json import design_json
from machinewright.outputs.folder.failing import write_warning
from machinewright.outputs.folder.laser_pack import write_laser_pack
from machinewright.outputs.folder.staging import Progress
from machinewright.outputs.imprint import FAILING
from machinewright.outputs.job import Job
from machinewright.outputs.laser.nesting import write_nests
from machinewright.outputs.pictures.picture import camera, picture
from machinewright.outputs.pictures.trimming import abridged
from machinewright.outputs.purchasing.bom import write_bom
from machinewright.outputs.purchasing.cutlist import cutlist_csv
from machinewright.outputs.purchasing.price_form import write_price_forms
from machinewright.outputs.report import write_report
from machinewright.outputs.revisions.changes import RECORD, parts_json
from machinewright.outputs.revisions.fingerprints import fingerprints
from machinewright.outputs.viewer import write_page
from machinewright.outputs.workbook import write_workbook
from machinewright.work import Task

_PORTRAIT = camera(-142, 24)


@dataclass(frozen=True)
class Selection:
    """No step reads what another writes, so they may run in any order.

    The other two start, ahead of time, the slow calls that the steps will make.
    """

    steps: tuple[tuple[str, Callable[[Path, Job], None]], ...]
    start_parts: Callable[[Job], object]
    start_whole: Callable[[Job], object]

    def write(self, folder: Path, job: Job, progress: Progress = lambda _: None) -> None:
        for doing, step in self.steps:
            progress(doing)
            step(folder, job)


def _png(model: Assembly) -> bytes:
    stream = io.BytesIO()
    picture(abridged(model), _PORTRAIT).save(stream, "png")
    return stream.getvalue()


def _start_picture(job: Job) -> Task[bytes]:
    return job.work.start(_png, job.model)


def _start_step(job: Job) -> Task[bytes]:
    return job.start_step(job.model)


def _start_whole(job: Job) -> None:
    job.start_steps()
    drawings.start_assembly_sheets(job)
    _start_picture(job)
    _start_step(job)
    for part in job.model.made():
        job.start_step(part)


def _write_step(folder: Path, job: Job) -> None:
    (folder / f"{job.name}.step").write_bytes(job.work.result(_start_step(job)))


def _write_machine(folder: Path, job: Job) -> None:
    write_stl(folder / f"{job.name}.stl", job.model.placed())
    (folder / f"{job.name}.glb").write_bytes(glb_of(job.model))
    _write_step(folder, job)


def _write_parts(folder: Path, job: Job) -> None:
    (folder / "parts").mkdir()
    parts = job.model.made()
    for part, step in zip(parts, job.work.results([*map(job.start_step, parts)]), strict=True):
        (folder / "parts" / f"{part.number}.step").write_bytes(step)
        write_stl(folder / "parts" / f"{part.number}.stl", [Instance(part, Placement())])


def _write_nests(folder: Path, job: Job) -> None:
    write_nests(folder, job.nesting, job.shop, job.tr(FAILING) * job.imprint.failing)


def _write_lists(folder: Path, job: Job) -> None:
    write_bom(folder / "bom.csv", job.bom, job.imprint, job.estimate if job.prices else None)
    (folder / "cutlist.csv").write_bytes(cutlist_csv(job.bars, job.tr))
    write_price_forms(folder, job.estimate)


def _write_records(folder: Path, job: Job) -> None:
    (folder / "design.json").write_bytes(design_json(job.design).encode())
    (folder / RECORD).write_bytes(parts_json(fingerprints(job.model, job.cuts)))
    if job.model.flow:
        (folder / trial_json.NAME).write_bytes(trial_json.trial_json(job.model))
    if job.imprint.failing:
        write_warning(folder, job.design, job.tr)


def _write_report(folder: Path, job: Job) -> None:
    portrait = folder / f"{job.name}.png"
    portrait.write_bytes(job.work.result(_start_picture(job)))
    write_report(folder / "report.pdf", job.design, portrait, job.tr)


def _write_manual(folder: Path, job: Job) -> None:
    manual.write_manual(folder / manual.NAME, job, job.work.result(_start_picture(job)))


def _write_drawings(folder: Path, job: Job) -> None:
    """The 3D page goes with them, since it links to each part's page of the PDF."""
    (folder / "drawings").mkdir()
    write_page(folder, job, drawings.write_all_drawings(folder, job))


_RECORDS = "Recording the design and its parts", _write_records
EVERYTHING = Selection(
    (
        ("Drawing the sheets, and writing the 3D page", _write_drawings),
        _RECORDS,
        ("Nesting the blanks", _write_nests),
        ("Writing the BOM and the cut list", _write_lists),
        ("Writing the workbook", write_workbook),
        ("Writing the laser files and their pack", write_laser_pack),
        ("Writing the picture and the report", _write_report),
        ("Writing the manual", _write_manual),
        ("Writing the machine's STEP, STL and glTF", _write_machine),
        ("Writing each part's STEP and STL", _write_parts),
    ),
    drawings.start_part_sheets,
    _start_whole,
)
STEP_ONLY = Selection(
    (_RECORDS, ("Writing the machine's STEP", _write_step)), lambda _: None, _start_step
)
