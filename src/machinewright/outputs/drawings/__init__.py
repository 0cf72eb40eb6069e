"""Dimensioned sheets, made from the parts' own definitions."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from machinewright.model.assembly import Assembly
from machinewright.model.part import Made
from machinewright.outputs.drawings.assemblies import assembly_content
from machinewright.outputs.drawings.by_kind import part_content
from machinewright.outputs.drawings.drive_sheet import drive_content
from machinewright.outputs.drawings.foundations import footings_of, foundation_content
from machinewright.outputs.drawings.gear_section import gear_section_content, is_gearbox
from machinewright.outputs.drawings.index import index_pages
from machinewright.outputs.drawings.page import Page, imprinted, lay_out
from machinewright.outputs.drawings.printing import Printed, printed, write_sheets
from machinewright.outputs.drawings.title_block import Title
from machinewright.outputs.imprint import Imprint
from machinewright.outputs.job import Job
from machinewright.outputs.purchasing.bom import drawing_name
from machinewright.outputs.revisions.fingerprints import shape_digest
from machinewright.parts.structure.milled import Milled
from machinewright.text import Translator
from machinewright.work import Task

_REVISION_DIGITS = 6


def part_page(part: Made, quantity: int, machine: str, tr: Translator) -> Page:
    """It bears the part's revision and not the capacity, so it lasts as long as the part does."""
    is_built_up = isinstance(part, Milled) and len(part.plates) > 1  # a table gives its stock
    material = part.material.name + f", {part.size}" * (not is_built_up)
    revision = shape_digest(part)[:_REVISION_DIGITS]
    named = part.number, tr(part.name), machine, material
    title = Title(*named, quantity, part.mass, "Part drawing", revision)
    return lay_out(drawing_name(part.number), title, part_content(part, quantity, tr), tr)


def _assembly_pages(
    assembly: Assembly, quantity: int, is_whole: bool, machine: str, tr: Translator
) -> Iterator[Page]:
    number, listed, mass = assembly.number, tr("See the parts list"), assembly.mass
    document = "Welding drawing" if assembly.welded else "Assembly drawing"
    title = Title(number, tr(assembly.name), machine, listed, quantity, mass, document)
    name = drawing_name("assembly" if is_whole else number)
    content, front = assembly_content(assembly, tr)
    yield lay_out(name, title, content, tr)
    if is_whole and footings_of(assembly):
        title = Title(
            number, tr("Foundations, inlet and outlet"), machine, "", 1, mass, "Site drawing"
        )
        yield lay_out(
            drawing_name("foundations"), title, foundation_content(assembly, front, tr), tr
        )
    if is_gearbox(assembly):
        title = Title(number, tr("Section"), machine, listed, quantity, mass)
        name = drawing_name(f"{number}-section")
        yield lay_out(name, title, gear_section_content(assembly, tr), tr)
    if is_whole and assembly.links:
        title = Title(number, tr("Drive diagram"), machine, "", 1, mass, "Diagram")
        yield lay_out(drawing_name("drive"), title, drive_content(assembly, tr), tr)


def _uses(assembly: Assembly) -> Counter[Assembly]:
    return sum((_uses(child) for child, _ in assembly.children), Counter([assembly]))


def pages(model: Assembly, machine: str, tr: Translator) -> Iterator[Page]:
    """The whole machine, its site and its drive, each sub-assembly, then each made part."""
    for assembly, quantity in _uses(model).items():
        yield from _assembly_pages(assembly, quantity, assembly is model, machine, tr)
    yield from (part_page(*made, machine, tr) for made in model.made().items())


def _part_sheets(
    part: Made, quantity: int, machine: str, imprint: Imprint, language: str
) -> list[Printed]:
    tr = Translator(language)
    return [printed(imprinted(part_page(part, quantity, machine, tr), imprint, tr))]


def _assembly_sheets(
    assembly: Assembly, quantity: int, is_whole: bool, machine: str, imprint: Imprint, language: str
) -> list[Printed]:
    tr = Translator(language)
    found = _assembly_pages(assembly, quantity, is_whole, machine, tr)
    return [printed(imprinted(page, imprint, tr)) for page in found]


def _index_sheets(titles: list[Title], imprint: Imprint, language: str) -> list[Printed]:
    tr = Translator(language)
    return [printed(imprinted(page, imprint, tr)) for page in index_pages(titles[0], titles, tr)]


def start_part_sheets(job: Job) -> list[Task[list[Printed]]]:
    shared = job.name, job.imprint, job.tr.language
    return [job.work.start(_part_sheets, *made, *shared) for made in job.model.made().items()]


def start_assembly_sheets(job: Job) -> list[Task[list[Printed]]]:
    shared = job.title, job.imprint, job.tr.language
    return [
        job.work.start(_assembly_sheets, assembly, quantity, assembly is job.model, *shared)
        for assembly, quantity in _uses(job.model).items()
    ]


def write_all_drawings(folder: Path, job: Job) -> list[str]:
    """An index and all of `pages`, with the work shared out. Returns their names, in order."""
    parts, assemblies = start_part_sheets(job), start_assembly_sheets(job)
    done = job.work.results(parts + assemblies)
    sheets = [sheet for each in done[len(parts) :] + done[: len(parts)] for sheet in each]
    titles = [sheet.title for sheet in sheets]
    sheets[:0] = job.work.result(
        job.work.start(_index_sheets, titles, job.imprint, job.tr.language)
    )
    write_sheets(folder, sheets, job.title)
    return [sheet.name for sheet in sheets]
