"""What each sheet of the workbook says."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from machinewright.model.assembly import Assembly
from machinewright.model.part import Kind, Made
from machinewright.outputs.job import Job
from machinewright.outputs.laser.nesting import nest_rows
from machinewright.outputs.laser.order import order_rows
from machinewright.outputs.purchasing.bom import listing_order
from machinewright.outputs.purchasing.costing import NOT_COSTED, UNPRICED, machining_stock
from machinewright.outputs.purchasing.cutlist import cutlist_rows
from machinewright.parts.cutting.disc_knife import DiscKnife
from machinewright.parts.structure.milled import Milled
from machinewright.parts.transmission.pulley import Pulley
from machinewright.parts.transmission.sprocket import Sprocket
from machinewright.text import Text

Row = Sequence[str | float]
_BARELY_USED = 0.6
_CAST = ("FC250", "ADC12")


@dataclass(frozen=True)
class Column:
    """The total row holds its sum if `total`, or the sum of its products with column `times`.

    A number in a column with `product` is written as the product of those two columns.
    """

    title: str
    unit: str = ""
    decimals: int | None = None
    total: bool = False
    times: int | None = None
    product: tuple[int, int] | None = None


@dataclass(frozen=True)
class Table:
    """With `indented`, the first column is each row's level in a tree."""

    name: str
    columns: list[Column]
    rows: list[Row]
    notes: list[str] = field(default_factory=list)
    total: str = "Total"
    indented: bool = False


_PART, _NAME, _MATERIAL, _SIZE, _NOTE = map(Column, ("Part", "Name", "Material", "Size", "Note"))
_QUANTITY, _THICKNESS = Column("Quantity", total=True), Column("Thickness", "mm")
_EACH = Column("Mass each", "kg", 3)


def _notes(job: Job) -> dict[str, str]:
    return {row.part: row.note for row in job.bom}


def _tree(assembly: Assembly, level: int, uses: int, job: Job) -> Iterator[Row]:
    """Only parts have a total mass, so that the column adds up to the machine."""
    tr, notes = job.tr, _notes(job)
    for child, n in Counter(child for child, _ in assembly.children).items():
        yield level, child.number, tr(child.name), "", "", n, n * uses, child.mass, "", ""
        yield from _tree(child, level + 1, n * uses, job)
    counts = Counter(instance.part for instance in assembly.instances)
    for part in sorted(counts, key=listing_order):
        n, named = counts[part], (part.number, tr(part.name), part.material_name)
        figures = n, n * uses, part.mass, n * uses * part.mass
        yield level, *named, tr.designation(part.size), *figures, notes[part.number]


def _indented_bom(job: Job) -> Table:
    columns = [Column("Level"), _PART, _NAME, _MATERIAL, _SIZE, Column("In its assembly")]
    columns += [Column("In the machine"), _EACH, Column("Mass", "kg", 2, True, product=(6, 7))]
    return Table("BOM", [*columns, _NOTE], list(_tree(job.model, 1, 1, job)), indented=True)


def _purchases(job: Job) -> Iterator[Row]:
    """Name, material, size, quantity, mass of each, the parts that it is for, and a note."""
    tr, sheets, bars = job.tr, dict[Row, list[set[str]]](), dict[Row, list[set[str]]]()
    offcuts: dict[Row, Text] = {}
    for nest in job.nesting.sheets:
        size, density = nest.size, nest.blanks[0].cut.part.material.density_kg_m3
        mass = size.real * size.imag * nest.thickness * density * 1e-9
        stock = f"{nest.thickness:g} x {size.imag:g} x {size.real:g}"
        numbers = {blank.cut.part.number for blank in nest.blanks}
        line = tr("Stock sheet"), nest.material, stock, mass
        sheets.setdefault(line, []).append(numbers)
        length, width = nest.offcut
        if length * width < _BARELY_USED * size.real * size.imag:
            ask = "For one of these, ask for an offcut of {length} x {width}"
            offcuts[line] = Text(ask, length=length, width=width)
    for bar in job.bars:
        mass = bar.length / 1000 * bar.pieces[0].section.mass_kg_m
        line = tr("Stock bar"), bar.material, f"{bar.section} x {bar.length:g}", mass
        bars.setdefault(line, []).append({member.number for member in bar.pieces})
    for key, uses in (sheets | bars).items():
        parts = ", ".join(sorted(set().union(*uses)))
        yield *key[:3], len(uses), key[3], parts, tr(offcuts.get(key, ""))
    notes = _notes(job)
    oversize = {cut.part for cut in job.nesting.oversize}
    for part, n in sorted(job.model.quantities().items(), key=lambda i: listing_order(i[0])):
        ordered = part.material_name, tr.designation(part.size), n
        if not isinstance(part, Made):
            yield tr(part.name), *ordered, part.mass, part.number, notes[part.number]
        elif isinstance(part, Milled) and len(part.plates) > 1:
            for blank, count in Counter(part.blanks).items():
                mass = math.prod(blank) * part.material.density_kg_m3 * 1e-9
                cut = " x ".join(f"{side:g}" for side in blank)
                yield tr("Plate"), part.material_name, cut, n * count, mass, part.number, ""
        elif part.kind is Kind.MACHINED:
            stock, mass = machining_stock(part)
            if isinstance(part, DiscKnife):
                stock = "Round blank, cut from plate"
            elif isinstance(part, Pulley) and part.material.name in _CAST:
                stock = "Cast blank"
            # A wheel's note offers a bought one in place of its stock.
            note = notes[part.number] * isinstance(part, Pulley | Sprocket)
            yield tr(stock), *ordered, mass, part.number, note
        elif part in oversize:
            yield tr("Stock sheet"), *ordered, part.mass, part.number, ""


def _purchase_list(job: Job) -> Table:
    columns = [_NAME, _MATERIAL, _SIZE, _QUANTITY, Column("Mass each", "kg", 3, times=3)]
    notes = ["Sizes are in mm.", "Each total counts every piece."]
    return Table("Purchase list", [*columns, Column("For parts"), _NOTE], [*_purchases(job)], notes)


def _sheet_parts(job: Job) -> Table:
    columns = [_PART, _NAME, _MATERIAL, _THICKNESS, _QUANTITY]
    columns += [Column("Width", "mm", 1), Column("Height", "mm", 1)]
    columns += [Column("Cut length", "mm", 0, times=4), Column("Pierces", times=4)]
    columns += [Column("Bends", times=4), Column("Forming"), Column("Drilled holes", times=4)]
    columns += [Column("Mass each", "kg", 3, times=4), Column("Laser file"), _NOTE]
    rows: list[Row] = [(*row[:-2], row[-1]) for row in order_rows(job.cuts, job.tr)]
    return Table("Sheet parts", columns, rows, ["Each total counts every piece."])


def _cut_list(job: Job) -> Table:
    columns = [Column("Bar"), _MATERIAL, Column("Stock section"), _PART, _NAME, _QUANTITY]
    columns += [Column("Length", "mm", 0, times=5), Column("End 1", "°"), Column("End 2", "°")]
    columns += [Column(title, "mm", 0, True) for title in ("Bar length", "Saw kerf", "Offcut")]
    notes = ["Lengths are between the long points. Angles are off square."]
    notes += ["Each total counts every piece."]
    return Table("Cut list", [*columns, _NOTE], list(cutlist_rows(job.bars, job.tr)), notes)


def _nests(job: Job) -> Table:
    columns = [Column("File"), _MATERIAL, _THICKNESS, Column("Width", "mm"), Column("Length", "mm")]
    columns += [
        Column("Blanks", total=True),
        Column("Length used", "mm"),
        Column("Uncut edge", "mm"),
    ]
    columns += [Column("Sheet used", "%", 1), Column("For parts")]
    return Table("Nests", columns, list(nest_rows(job.nesting)))


def _cost(job: Job) -> Table:
    estimate, tr = job.estimate, job.tr
    names = {row.part: row.name for row in job.bom}
    columns = [_PART, _NAME, Column("Item in the price list"), Column("Amount", decimals=3)]
    columns += [Column("Sold by"), Column("Price", estimate.currency, 2)]
    columns += [Column("Cost", estimate.currency, 2, True, product=(3, 5))]
    rows: list[Row] = [
        (
            *(charge.part, names[charge.part], charge.items[0], charge.amount, charge.unit),
            *(tr(UNPRICED) if x is None else x for x in (charge.price, charge.cost)),
        )
        for charge in sorted(estimate.charges, key=lambda charge: charge.price is not None)
    ]
    total = "Priced lines only" if estimate.unpriced else "Total"
    return Table("Cost", columns, rows, [NOT_COSTED], total)


def tables(job: Job) -> list[Table]:
    makers = [_indented_bom, _purchase_list, _sheet_parts, _cut_list, _nests]
    return [make(job) for make in makers + [_cost] * bool(job.prices)]
