"""index.html: the machine, its parts and its checks, in one file that needs no network."""

import json
from dataclasses import asdict
from pathlib import Path

from machinewright.outputs.drawings import start_part_sheets
from machinewright.outputs.job import Job
from machinewright.outputs.laser.blanks import Cut
from machinewright.outputs.laser.contours import corners
from machinewright.outputs.purchasing.costing import UNPRICED
from machinewright.outputs.viewer.motion import axes_data, steps_data
from machinewright.outputs.viewer.scene import deflated, scene_data
from machinewright.outputs.viewer.sized_in import calculation_data
from machinewright.outputs.web import Data, document, source
from machinewright.outputs.web.sizes import sizes_data
from machinewright.outputs.web.words import viewer_words
from machinewright.verify.rotors import find_rotors
from machinewright.verify.scene import Scene


def _svg_path(cut: Cut) -> str:
    """With y downward, as SVG has it."""
    steps = []
    for loop in map(corners, cut.contours):
        steps.append(f"M{loop[0][0].real:.2f} {cut.height - loop[0][0].imag:.2f}")
        for (start, bulge), (end, _) in zip(loop, loop[1:] + loop[:1], strict=True):
            radius = abs(end - start) * (1 + bulge**2) / abs(4 * bulge) if bulge else 0
            way = f"A{radius:.2f} {radius:.2f} 0 0 {int(bulge < 0)} " if bulge else "L"
            steps.append(f"{way}{end.real:.2f} {cut.height - end.imag:.2f}")
    return "".join(steps)


def _parts(job: Job, pages: list[str]) -> list[Data]:
    cuts = {cut.part.number: cut for cut in job.cuts}
    found = []
    for row in job.bom:
        entry = asdict(row)
        if row.drawing in pages:
            entry["page"] = pages.index(row.drawing) + 1
        if cut := cuts.get(row.part):
            size = {"width": round(cut.width, 1), "height": round(cut.height, 1)}
            entry["blank"] = size | {"path": _svg_path(cut)}
            sheets = (s for s in job.nesting.sheets if any(b.cut is cut for b in s.blanks))
            entry["nests"] = [sheet.file for sheet in sheets]
        found.append(entry | (job.estimate.columns(row.part) if job.prices else {}))
    return found


def model_data(job: Job) -> Data:
    """What is known as soon as the parts are built."""
    scene = Scene(job.model)
    rotors = find_rotors(scene)
    return {
        **scene_data(job.model),
        **calculation_data(job.design, scene, rotors, job.tr),
        "axes": axes_data(rotors),
        "mass": f"{job.model.mass:.0f} kg",
        "parts": [asdict(row) for row in job.bom],
    }


def page_data(job: Job, pages: list[str]) -> Data:
    tr, name = job.tr, job.name
    documents = ["drawings.pdf", "manual.pdf", "report.pdf", "bom.xlsx", "bom.csv", "cutlist.csv"]
    models = [f"{name}.{form}" for form in ("step", "stl", "glb")]
    return {
        **sizes_data(job.design, tr),
        **model_data(job),
        "language": tr.language,
        "words": viewer_words(tr) | {"unpriced": tr(UNPRICED)},
        "picture": f"{name}.png",
        "files": [*documents, "laser.zip", "nests.csv", *models, "design.json"],
        "summary": job.summary(),
        "parts": _parts(job, pages),
    }


def _sheets(job: Job) -> str:
    printed = zip(job.model.made(), job.work.results(start_part_sheets(job)), strict=True)
    return deflated(
        json.dumps({part.number: each[0].svg.decode() for part, each in printed}).encode()
    )


def write_page(folder: Path, job: Job, pages: list[str]) -> None:
    """`pages` names the DXF of each page of drawings.pdf, in order."""
    data = page_data(job, pages) | {"sheets": _sheets(job), "steps": steps_data(job.steps, job.tr)}
    (folder / "index.html").write_bytes(document(data, [source(__name__, "offline.js")]))
