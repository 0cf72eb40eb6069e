"""What the writers of one build share. Each result is worked out once, on first use."""

from dataclasses import dataclass, field
from functools import cached_property

from machinewright.fitting.steps import Step
from machinewright.machine import Design
from machinewright.model.assembly import Assembly
from machinewright.model.part import Part
from machinewright.outputs.cad.step import step_of
from machinewright.outputs.imprint import Imprint
from machinewright.outputs.laser.blanks import Cut, cuts_of
from machinewright.outputs.laser.nesting import Nesting, nest
from machinewright.outputs.purchasing.bom import BomRow, bom_rows
from machinewright.outputs.purchasing.costing import NOT_COSTED, Estimate, estimate
from machinewright.outputs.purchasing.cutlist import Bar, cutting_plan
from machinewright.outputs.stepping.building import Illustrated, illustrated
from machinewright.spec.fields import Shop
from machinewright.spec.prices import PriceList
from machinewright.text import Text, Translator
from machinewright.units import mm
from machinewright.work import Task, Work

_NAMED = 6


@dataclass(frozen=True, eq=False)
class Job:
    design: Design
    model: Assembly
    tr: Translator
    prices: PriceList | None = None
    work: Work = field(default_factory=Work)

    @property
    def name(self) -> str:
        return self.design.spec.name

    @property
    def shop(self) -> Shop:
        return self.design.spec.inputs.shop

    @cached_property
    def imprint(self) -> Imprint:
        return Imprint.of(self.design)

    @cached_property
    def bom(self) -> list[BomRow]:
        return bom_rows(self.model, self.tr)

    @cached_property
    def cuts(self) -> list[Cut]:
        return cuts_of(self.model)

    @cached_property
    def nesting(self) -> Nesting:
        return nest(self.cuts, self.shop)

    @cached_property
    def bars(self) -> list[Bar]:
        return cutting_plan(self.model, self.shop)

    @cached_property
    def estimate(self) -> Estimate:
        return estimate(self.model, self.cuts, self.shop, self.prices or PriceList())

    @property
    def title(self) -> str:
        return f"{self.name}, {self.design.spec.inputs.rating}"

    def start_step(self, item: Part | Assembly) -> Task[bytes]:
        return self.work.start(step_of, item, self.imprint)

    def start_steps(self) -> Task[list[Illustrated]]:
        return self.work.start(illustrated, self.model)

    @cached_property
    def illustrated(self) -> list[Illustrated]:
        return self.work.result(self.start_steps())

    @property
    def steps(self) -> list[Step]:
        return [each.step for each in self.illustrated]

    def summary(self) -> list[str]:
        """The stock to buy, what is odd about it, and the cost."""
        sheets, margin = self.nesting.sheets, self.shop.margin.m_as(mm)
        stock = "Sheets: {sheets}, of which the blanks use {share:.0f} %. Bars: {bars}."
        share = 100 * self.nesting.utilisation
        lines: list[str] = [Text(stock, sheets=len(sheets), share=share, bars=len(self.bars))]
        odd = {
            "Larger than the sheet, and not nested: {names}.": [
                cut.part.number for cut in self.nesting.oversize
            ],
            "Too large to leave the full margin: {names}.": [
                s.blanks[0].cut.part.number for s in sheets if s.margin < margin - 0.01
            ],
            "Longer than a stock bar: {names}.": [
                bar.pieces[0].number for bar in self.bars if bar.is_special
            ],
        }
        lines += [Text(form, names=_some(names)) for form, names in odd.items() if names]
        return [self.tr(line) for line in lines + (self.cost_summary() if self.prices else [])]

    def cost_summary(self) -> list[str]:
        cost, missing = self.estimate, self.estimate.unpriced
        total = f"{cost.total:,.2f} {cost.currency}".replace(",", " ").strip()
        if not missing:
            return [Text("Cost: {total}.", total=total), NOT_COSTED]
        return [
            Text("Cost of the priced lines only: {total}.", total=total),
            Text("Unpriced ({count}): {names}.", count=len(missing), names=_some(missing)),
            NOT_COSTED,
        ]


def _some(names: list[str]) -> str:
    distinct = list(dict.fromkeys(names))
    return "; ".join(distinct[:_NAMED]) + f" (+{len(distinct) - _NAMED})" * (len(distinct) > _NAMED)
