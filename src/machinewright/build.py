"""From a design to its folder of files."""

from collections.abc import Callable
from pathlib import Path

from machinewright.catalog.at_hand import at_hand
from machinewright.machine import Design
from machinewright.mechanisms.structure.crush_sleeves import add_crush_sleeves
from machinewright.model.assembly import Assembly
from machinewright.model.part import Part
from machinewright.outputs.folder.selection import EVERYTHING, Selection
from machinewright.outputs.folder.staging import Progress, manifest_of, staged
from machinewright.outputs.job import Job
from machinewright.spec.prices import PriceList
from machinewright.text import Translator
from machinewright.verify import check_model, size_frames
from machinewright.verify.fit import fit_of
from machinewright.verify.sheet_rules import check_stock_sheet
from machinewright.verify.stock import check_stock, take_from_stock
from machinewright.work import Work


def model_of(
    design: Design,
    progress: Progress = lambda _: None,
    work: Work | None = None,
    when_built: Callable[[Assembly], object] = lambda _: None,
    when_final: Callable[[Assembly], object] = lambda _: None,
) -> Assembly:
    """Model the machine and check the model. The checks join the design's calculation.

    The two callbacks can set the helper to work during the checks. Between them, some of the
    frame's members may get a heavier wall.
    """
    progress("Modelling the parts")
    model, work = design.assemble(), work or Work()
    with design.in_its_workshop():
        add_crush_sleeves(model)
        take_from_stock(model)
        _build_parts(list(model.quantities()), work)
        work.start(fit_of, model)
        when_built(model)
        progress("Checking the frame")
        remedy = "change capacity or a size a little, and report the spec"
        if at_hand().sheets:
            remedy = f"add a thinner sheet to stock.sheet, or {remedy}"
        calc = design.calc.section("model", remedy)
        scene, thickened = size_frames(calc, model)
        _build_parts(list(thickened), work)
        fit = work.start(fit_of, model)
        when_final(model)
        progress("Checking the model for clashes and loose parts")
        check_model(calc, scene, lambda: work.result(fit))
        check_stock(design.calc, model)
    check_stock_sheet(design.calc, model, design.spec.inputs.shop)
    return model


def _build_parts(parts: list[Part], work: Work) -> None:
    for part in parts:
        work.unshare(part)
    tasks = [work.start(Part.slow_results, part) for part in parts]
    for part, results in zip(parts, work.results(tasks), strict=True):
        vars(part).update(results)
        work.share(part, results)


def build(
    design: Design,
    folder: Path,
    progress: Progress = lambda _: None,
    *,
    selection: Selection = EVERYTHING,
    work: Work | None = None,
    force: bool = False,
    prices: PriceList | None = None,
) -> tuple[Job, bytes]:
    """Write the outputs, and return their manifest too. If a check or anything else fails, the
    folder is left as it was. With `force`, failing checks do not stop it, and mark the files."""
    shared = work or Work()

    def job_of(model: Assembly) -> Job:
        return Job(design, model, Translator(design.spec.inputs.language), prices, shared)

    if not force:
        design.require_passing()
    model = model_of(
        design,
        progress,
        shared,
        lambda built: selection.start_parts(job_of(built)),
        lambda final: selection.start_whole(job_of(final)),
    )
    if not force:
        design.require_passing()
    job = job_of(model)
    if prices:
        _ = job.estimate  # a fault in a row that it needs stops the build before any drawing
    with staged(folder, progress) as stage:
        selection.write(stage, job, progress)
        manifest = manifest_of(stage)
    return job, manifest
