"""What each part costs in material, cutting and purchase, by the user's own prices."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from machinewright.model.assembly import Assembly
from machinewright.model.part import Made, Part
from machinewright.outputs.laser.blanks import Cut
from machinewright.outputs.purchasing.cutlist import bar_taken, saw_cuts
from machinewright.parts.structure.member import Member
from machinewright.parts.structure.milled import Milled
from machinewright.spec.fields import Shop
from machinewright.spec.prices import Key, PriceList
from machinewright.units import mm

UNPRICED = "unpriced"
HEADS = ("material", "cutting", "bought")
NOT_COSTED = "Offcuts, forming, machining, welding, paint, assembly and tax are not included."


@dataclass(frozen=True)
class Charge:
    """One thing to pay for, for all of one part.

    `items` are the names that a price list may give it, the most exact first. `amounts` hold how
    much it is in each unit by which it is sold, with `unit` the one in use.
    """

    part: str
    head: str
    items: tuple[str, ...]
    amounts: dict[str, float]
    unit: str = ""
    price: float | None = None

    @property
    def amount(self) -> float:
        return round(self.amounts[self.unit], 4)

    @property
    def cost(self) -> float | None:
        return None if self.price is None else self.amount * self.price


@dataclass(frozen=True)
class Estimate:
    charges: list[Charge]
    currency: str

    @property
    def total(self) -> float:
        """Of what has a price."""
        return sum(charge.cost for charge in self.charges if charge.cost is not None)

    @property
    def unpriced(self) -> list[str]:
        return _missing(self.charges)

    @cached_property
    def _by_part(self) -> dict[str, list[Charge]]:
        found: dict[str, list[Charge]] = {}
        for charge in self.charges:
            found.setdefault(charge.part, []).append(charge)
        return found

    def columns(self, part: str) -> dict[str, str | float]:
        """For the part's row of the BOM."""
        own = self._by_part[part]
        sums = {f"{head}_cost": _sum([c for c in own if c.head == head]) for head in HEADS}
        missing = " | ".join(_missing(own))
        return sums | {"total_cost": _sum(own), "currency": self.currency, UNPRICED: missing}


def _missing(charges: list[Charge]) -> list[str]:
    return list(dict.fromkeys(charge.items[0] for charge in charges if charge.price is None))


def _sum(charges: list[Charge]) -> str | float:
    costs = [charge.cost for charge in charges if charge.cost is not None]
    if len(costs) < len(charges):
        return UNPRICED
    return round(sum(costs), 2) if costs else ""


def machining_stock(part: Made) -> tuple[str, float]:
    """The kind and mass of the stock that the part's size names; else the part's own mass."""
    density = part.material.density_kg_m3 * 1e-9
    if bar := re.fullmatch(r"Ø([\d.]+) x ([\d.]+)", part.size):
        return "Round bar", math.pi / 4 * float(bar[1]) ** 2 * float(bar[2]) * density
    if isinstance(part, Milled):
        return "Block", sum(map(math.prod, part.blanks)) * density
    return "Block", part.mass


_Need = tuple[str, tuple[str, ...], dict[str, float]]


def _blank_needs(cut: Cut, shop: Shop) -> Iterator[_Need]:
    """Shops charge for the rectangle round a blank."""
    material, thickness = cut.part.material, cut.part.thickness
    grade, gauge = material.name, f"{thickness:g} mm"
    area, sheet = cut.width * cut.height, complex(*shop.sheet)
    mass = area * thickness * material.density_kg_m3 * 1e-9
    by_size = {"m2": area * 1e-6, "sheet": area / (sheet.real * sheet.imag)}
    yield "material", (f"{grade} sheet {gauge}", f"{grade} sheet", grade), {"kg": mass} | by_size
    for work, amounts in (
        ("Cutting", {"m": cut.length / 1000}),
        ("Piercing", {"each": 1.0 * cut.pierces}),
    ):
        yield "cutting", (f"{work} {grade} {gauge}", f"{work} {grade}", work), amounts


def _needs(part: Part, shop: Shop) -> Iterator[_Need]:
    grade = part.material_name
    if isinstance(part, Member):
        section, taken = part.section, bar_taken(part, shop.saw_kerf.m_as(mm))
        amounts = {"m": taken / 1000, "kg": taken / 1000 * section.mass_kg_m}
        amounts["bar"] = taken / shop.bar_length.m_as(mm)
        yield "material", (f"{grade} {section.name}", grade), amounts
        yield "cutting", (f"Sawing {section.name}", "Sawing"), {"each": len(saw_cuts(part))}
    elif isinstance(part, Made):
        stock, mass = machining_stock(part)
        yield "material", (f"{grade} {stock.lower()}", grade), {"kg": mass}
    else:
        names = (name for size in (part.size, *part.shorter_sizes) for name in _names(part, size))
        yield "bought", tuple(names), {"each": 1}


def _names(part: Part, size: str) -> tuple[str, ...]:
    graded = f"{size} {part.material_name}".strip()
    return graded if part.name.lower() in graded.lower() else f"{part.name} {graded}", graded, size


def _row_for(charge: Charge, prices: PriceList) -> Key | None:
    for item in charge.items:
        # Only a price by mass holds for every thickness and section of a material.
        is_general = charge.head == "material" and item != charge.items[0]
        if key := prices.find(item, ["kg"] if is_general else charge.amounts):
            return key
    return None


def estimate(model: Assembly, cuts: list[Cut], shop: Shop, prices: PriceList) -> Estimate:
    """It refuses the price list if a row that the machine needs has a fault."""
    blanks: dict[Part, Cut] = {cut.part: cut for cut in cuts}
    charges = [
        Charge(part.number, head, items, {unit: n * each for unit, each in amounts.items()})
        for part, n in model.quantities().items()
        for head, items, amounts in (
            _blank_needs(blanks[part], shop) if part in blanks else _needs(part, shop)
        )
    ]
    rows = [_row_for(charge, prices) for charge in charges]
    currency = prices.currency_of(list(filter(None, rows)))
    priced = [
        replace(charge, unit=row[1], price=prices.prices[row])
        if row
        else replace(charge, unit=next(iter(charge.amounts)))
        for charge, row in zip(charges, rows, strict=True)
    ]
    return Estimate(priced, currency)
