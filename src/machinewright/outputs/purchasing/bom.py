"""The bill of materials."""

from dataclasses import asdict, dataclass
from pathlib import Path

from machinewright.model.assembly import Assembly
from machinewright.model.part import Kind, Made, Part
from machinewright.outputs.formats.spreadsheet import OwnWords, csv_bytes
from machinewright.outputs.imprint import ANONYMOUS, Imprint
from machinewright.outputs.laser.blanks import Blank, laser_name
from machinewright.outputs.purchasing.costing import Estimate
from machinewright.outputs.purchasing.ordering import part_notes
from machinewright.text import Translator


@dataclass(frozen=True)
class BomRow:
    item: int
    part: str
    name: str
    kind: str
    qty: int
    material: str
    size: str
    unit_mass_kg: float
    total_mass_kg: float
    thickness_mm: str
    laser_file: str
    drawing: str
    note: str


def drawing_name(number: str) -> str:
    return f"drawings/{number}.dxf"


def listing_order(part: Part) -> tuple[int, str]:
    """Made parts first, then bought ones, then fasteners."""
    return {Kind.BOUGHT: 1, Kind.FASTENER: 2}.get(part.kind, 0), part.number


def bom_rows(model: Assembly, tr: Translator) -> list[BomRow]:
    counted = sorted(model.quantities().items(), key=lambda item: listing_order(item[0]))
    notes = part_notes(model, tr)
    return [
        BomRow(
            item=item,
            part=part.number,
            name=tr(part.name),
            kind=part.kind.value,
            qty=quantity,
            material=part.material_name,
            size=tr.designation(part.size),
            unit_mass_kg=round(part.mass, 4),
            total_mass_kg=round(part.mass * quantity, 3),
            thickness_mm=f"{part.thickness:g}" if isinstance(part, Blank) else "",
            laser_file=laser_name(part, quantity) if isinstance(part, Blank) else "",
            drawing=drawing_name(part.number) if isinstance(part, Made) else "",
            note=notes[part],
        )
        for item, (part, quantity) in enumerate(counted, 1)
    ]


def write_bom(
    path: Path, rows: list[BomRow], imprint: Imprint = ANONYMOUS, estimate: Estimate | None = None
) -> None:
    """The names that the spec gives are columns, so that each row is still one part."""
    names = {caption.lower(): OwnWords(name) for caption, name in imprint.names.items() if name}
    table = [asdict(row) | (estimate.columns(row.part) if estimate else {}) | names for row in rows]
    path.write_bytes(csv_bytes([table[0].keys(), *(row.values() for row in table)]))
