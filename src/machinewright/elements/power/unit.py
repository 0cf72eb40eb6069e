"""What a power train needs to know of an engine or a motor, whatever its kind."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from machinewright.catalog.diesels import Diesel
from machinewright.catalog.equipment import Engine
from machinewright.catalog.motors import Motor, MotorFrame
from machinewright.catalog.stock import Material
from machinewright.elements.shafts.hub import Hub
from machinewright.record import Calc
from machinewright.units import Quantity


@dataclass(frozen=True)
class OutputPulley:
    """Its rim is `width` mm wide, and starts `stand_off` mm from the root of the shaft."""

    width: float
    stand_off: float
    material: Material
    torque: Quantity
    pull: Quantity

    @property
    def reach(self) -> float:
        """From the root of the shaft to the middle of the rim."""
        return self.stand_off + self.width / 2


@dataclass(frozen=True)
class PowerUnit(ABC):
    """A row of a catalogue, at the speed at which it is run.

    An engine turns anticlockwise, seen from the end of its shaft. A motor turns as it is wired.
    """

    row: Engine | Diesel | Motor
    speed: Quantity
    is_reversible: ClassVar[bool] = False
    has_hub_inward: ClassVar[bool] = True  # so that the key lies on a short shaft

    @property
    def name(self) -> str:
        return self.row.name

    @property
    def tabled_as(self) -> str:
        return self.row.origin.like if self.row.origin else self.name

    def source(self, table: str) -> str:
        """Of its figures, if the catalogue's are from that `table`."""
        return self.row.origin.remark if self.row.origin else table

    @property
    def sizes(self) -> Engine | Diesel | MotorFrame:
        """With `shaft_height_mm`, `width_mm` and the holes of its feet."""
        return self.row.dimensions if isinstance(self.row, Motor) else self.row

    @property
    def flywheel(self) -> float:
        """The diameter of one that turns in the open, or else 0."""
        return 0.0

    @property
    def shaft_length(self) -> float:
        """Or 0, if a stub is made to suit the pulley."""
        return getattr(self.sizes, "shaft_length_mm", 0.0)

    @property
    @abstractmethod
    def stall_torque(self) -> Quantity:
        """The most that it gives, against a jam."""

    @abstractmethod
    def stand_off(self, gap: float) -> float:
        """From the root of its shaft to a pulley that lies `gap` from a guard's back."""

    @abstractmethod
    def check(self, calc: Calc, power: Quantity) -> None:
        """That it gives this power all day."""

    @abstractmethod
    def fit_pulley(self, calc: Calc, pulley: OutputPulley) -> Hub:
        """Check the key, shaft and bearing that carry the pulley, and return its hub."""

    def carries(self, power: Quantity) -> bool:
        calc = Calc()
        self.check(calc, power)
        return not calc.failures
