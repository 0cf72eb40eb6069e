"""How much oil an engine or a gear unit holds."""

from dataclasses import dataclass

from machinewright.catalog.table import Table


@dataclass(frozen=True)
class OilFill:
    name: str
    litres: float


OIL_FILLS = Table("oil_fills", OilFill)
