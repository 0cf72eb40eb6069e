"""Pages as files: each a DXF, and all of them one PDF."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from machinewright.outputs.drawings.page import PAPERS, Page
from machinewright.outputs.drawings.title_block import SHEET, SHEETS, Title
from machinewright.outputs.drawings.to_dxf import page_dxf
from machinewright.outputs.drawings.to_svg import page_svg
from machinewright.outputs.formats.dxf import dxf_bytes
from machinewright.outputs.formats.typeset import typeset


@dataclass(frozen=True)
class Printed:
    name: str
    paper: str
    title: Title
    dxf: bytes
    svg: bytes


def printed(page: Page) -> Printed:
    document = page_dxf(page)
    dxf, svg = dxf_bytes(document), page_svg(page, document).encode()
    return Printed(page.name, page.paper, page.title, dxf, svg)


def _numbered(content: bytes, sheet: int, sheets: int) -> bytes:
    for stand_in, figure in ((SHEET, sheet), (SHEETS, sheets)):
        content = content.replace(stand_in.encode(), str(figure).encode(), 1)
    return content


def write_sheets(folder: Path, sheets: Sequence[Printed], title: str) -> None:
    files: dict[str, bytes] = {}
    index: list[dict[str, object]] = []
    for n, sheet in enumerate(sheets, 1):
        (folder / sheet.name).write_bytes(_numbered(sheet.dxf, n, len(sheets)))
        image, paper = f"{len(index)}.svg", PAPERS[sheet.paper]
        files[image] = _numbered(sheet.svg, n, len(sheets))
        bookmark = f"{sheet.title.number} {sheet.title.name}"
        index.append(
            {"image": image, "width": paper.real, "height": paper.imag, "bookmark": bookmark}
        )
    files["data.json"] = json.dumps({"title": title, "pages": index}).encode()
    typeset(folder / "drawings.pdf", Path(__file__).with_name("drawings.typ"), files)
