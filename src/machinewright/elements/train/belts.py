"""V-belt stages: what they all share, and the one that is tensioned by sliding an end."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field

from machinewright.catalog.light_belts import LIGHT_BELTS
from machinewright.catalog.series import LIGHT_PULLEY_DIAMETERS, PULLEY_DIAMETERS
from machinewright.catalog.stock import MATERIALS
from machinewright.catalog.transmission import BELT_SECTIONS, BeltProfile
from machinewright.elements import rotation
from machinewright.elements.train.core import Duty, Limit, Wheel, along
from machinewright.elements.train.loops import (
    Loop,
)
from machinewright.elements.train.prime_mover import PrimeMover
from machinewright.elements.train.spindles import Stub
from machinewright.elements.transmission import clutch, vbelt, vbelt_light
from machinewright.elements.transmission.idler import wraps
from machinewright.errors import InputError
from machinewright.record import Calc, first_passing
from machinewright.units import N, W, mm, rpm

IRON, ALUMINIUM = MATERIALS["FC250"], MATERIALS["ADC12"]
_FEW_BELTS = 3  # more are tried only if no pulleys pass with so few
_DRIVERS = tuple(size for size in PULLEY_DIAMETERS if 95 <= size <= 250)
_LIGHT_DRIVERS = 63, 71, 75, 80, 90, 100  # the belt tires sooner on the two smallest sizes


@dataclass(eq=False)
class VBelts(Loop):
    """With `ratio_near`, the speed is left to the stage before; otherwise this one is chosen to
    give the driven spindle its speed. `service` replaces the train's service factor."""

    _: KW_ONLY
    ratio_near: float = 0.0
    service: float | None = None
    count: int = field(init=False)
    profile: BeltProfile = field(init=False, repr=False)
    drive: vbelt.BeltDrive = field(init=False, repr=False)

    def __post_init__(self) -> None:
        super().__post_init__()
        self.ratio, self.efficiency = self.ratio_near, vbelt.EFFICIENCY

    @property
    def is_clutch(self) -> bool:
        return False

    @property
    def _clutch_before(self) -> VBelts | None:
        stage = self.driver.feed
        while stage and not (isinstance(stage, VBelts) and stage.is_clutch):
            stage = stage.driver.feed
        return stage if isinstance(stage, VBelts) else None

    def pulley(self, role: str, size: float) -> Wheel:
        """Iron, unless a clutch must start and stop it: aluminium is then quicker."""
        is_light = self._clutch_before or (self.is_clutch and role == "driven_pulley")
        return Wheel(role, self.bay.outward, size, ALUMINIUM if is_light else IRON)

    def fit_driven(self, driver: Wheel, size: float) -> None:
        self.driven.wheels.append(self.pulley("driven_pulley", size))
        self.wheels = driver, self.driven.wheels[-1]
        self.turn_driven(abs(self.driver.rpm) * driver.diameter / size * (1 - vbelt.CREEP))

    @property
    def rim(self) -> float:
        groove = vbelt.groove(self.profile, self.wheels[0].diameter)
        return 2 * groove.edge_mm + (self.count - 1) * groove.spacing_mm

    def place(self) -> None:
        driver = self.wheels[0]
        spacing = vbelt.groove(self.profile, driver.diameter).spacing_mm
        self.start = (
            driver.start + driver.grooves * spacing if driver.grooves else self.next_start()
        )
        if isinstance(self.driven, Stub) and self.driven.pulley and not driver.grooves:
            self.start = along(self.bay.outward, self.driven.point) - self.rim / 2
        self.width = self.rim
        for wheel in self.wheels:
            if not wheel.grooves:
                wheel.start = self.start
            wheel.grooves += self.count
            wheel.width = self.start + self.width - wheel.start

    def grip(self) -> float:
        """It must start its load. A clutch may slip in a slow jam: its operator then lets go. A
        belt behind one must not slip first, unseen, unless its shear pin would have broken."""
        starting = clutch.STARTING_RATIO * self.driven.demand()
        if self.is_clutch or not self.driven.is_pinned:
            return starting
        let_through = math.inf
        if before := self._clutch_before:
            let_through = before.grip() - before.driven.demand() + self.demand()
        return max(starting, min(self.driven.peak(), let_through))

    def limit(self) -> Limit:
        return Limit("Its clutch slips" if self.is_clutch else "Its belt slips", self.grip())

    @abstractmethod
    def pulls(self, duty: Duty) -> tuple[float, float]:
        """On each shaft, running and at its grip. Known once its pulleys are chosen."""


@dataclass(eq=False)
class Belt(VBelts):
    """Tensioned by whichever end `slides`: that one moves away until a stock belt fits.

    The smallest of `drivers` that passes is taken, in the lightest section, with `most` belts at
    most. The driven speed lies `within` those shares of what was asked. A `light` drive, of under
    a kilowatt, is of section Z, and its belt may be `pinned`.
    """

    _: KW_ONLY
    within: tuple[float, float] = (1.0, 1.1)
    drivers: Sequence[float] = ()
    most: int = _FEW_BELTS
    light: bool = False
    pinned: str | None = None
    record: Calc = field(init=False, repr=False)

    @property
    def has_idler(self) -> bool:
        return False

    def _share(self, driver: float, driven: float) -> float:
        return abs(self.driver.rpm) * driver / driven * (1 - vbelt.CREEP) / self.driven.wanted()

    def _driven_for(self, driver: float) -> float:
        """The one that comes nearest to the speed, from within its limits if any does."""
        if isinstance(self.driven, Stub) and self.driven.pulley:
            return self.driven.pulley
        low, high = self.within
        sizes = LIGHT_PULLEY_DIAMETERS if self.light else PULLEY_DIAMETERS
        shares = {size: self._share(driver, size) for size in sizes}
        return min(sizes, key=lambda d: (not low <= shares[d] <= high, abs(shares[d] - 1)))

    def _rate(
        self, calc: Calc, duty: Duty, driver: float, most: int, chosen: bool = False
    ) -> vbelt.BeltDrive:
        """Once `chosen`, the section and the count stay, and only the length is found again."""
        driven = self._driven_for(driver)
        power, factor = calc.given("power", self.driven.demand() * W), self.service
        speed, grip = abs(self.driver.rpm) * rpm, self.grip() * W
        load = vbelt.BeltDuty(power, speed, factor or duty.service_factor, grip, most)
        pulleys, centres = (driver * mm, driven * mm), self.centres * mm
        count = self.count if chosen else None
        drive: vbelt.BeltDrive
        if self.light:
            shortest = vbelt_light.shortest_belt(*pulleys, centres)
            belt = LIGHT_BELTS[self.pinned] if self.pinned else shortest
            drive = vbelt_light.check_light_belt_drive(calc, load, *pulleys, belt, count)
        elif chosen:
            section, (small, large) = BELT_SECTIONS[self.profile.name], sorted(pulleys)
            number = vbelt.shortest_number(section, small, large, max(centres, large))
            drive = vbelt.check_belt_drive(calc, load, *pulleys, section, number, count)
        else:
            drive = vbelt.size_belt_drive(calc, load, *pulleys, centres)
        share = calc.given("speed_share", self._share(driver, driven))
        calc.at_least("least_speed_share", share, self.within[0])
        calc.at_most("speed_share", share, self.within[1])
        return drive

    def choose(self, duty: Duty) -> None:
        if isinstance(self.driver, PrimeMover) and self.driver.wheels:
            raise InputError(f"{self.key}: a prime mover takes one belt: branch at a countershaft")
        low, high = self.within
        drivers = self.drivers or (_LIGHT_DRIVERS if self.light else _DRIVERS)
        near = [d for d in drivers if low <= self._share(d, self._driven_for(d)) <= high]
        counts = range(min(self.most, _FEW_BELTS), self.most + 1)

        def trial(attempt: Calc, choice: tuple[float, int]) -> vbelt.BeltDrive:
            driver, most = choice
            self.turn_driven(self._share(driver, self._driven_for(driver)) * self.driven.wanted())
            drive = self._rate(attempt, duty, driver, most)
            if isinstance(self.driver, PrimeMover):  # a larger pulley pulls less on its shaft
                self.driver.try_pulley(attempt, self.pulley("", driver), drive, self.bay.gap)
            return drive

        choices = [(driver, most) for most in counts for driver in near or drivers]
        self.drive = first_passing(Calc(), choices, trial)
        self.count, self.profile = self.drive.count, self.drive.section
        driver = self.drive.driver_diameter.m_as(mm)
        self.driver.wheels.append(self.pulley("driving_pulley", driver))
        self.fit_driven(self.driver.wheels[-1], self._driven_for(driver))

    def limit(self) -> Limit:
        """At the tension to which it is set. The centrifugal share of that is left in."""
        drive = self.drive
        speed = rotation.rim_speed(drive.driver_diameter, drive.driver_speed)
        share = math.tanh(vbelt.FRICTION * min(wraps(self.circles)) / 2)
        return Limit("Its belt slips", (2 * drive.count * drive.tension * share * speed).m_as(W))

    def pulls(self, duty: Duty) -> tuple[float, float]:
        return self.drive.shaft_load.m_as(N), self.drive.shaft_load.m_as(N)

    def check(self, calc: Calc, duty: Duty) -> None:
        self.record = calc
        self.drive = drive = self._rate(calc, duty, self.wheels[0].diameter, self.most, True)
        calc.step("input_power", rotation.input_power, self.driven.demand() * W, self.efficiency)
        self.slide_to(drive.centres.m_as(mm))
        ends = (drive.centres - drive.fitting, drive.centres + drive.take_up)
        back, forth = sorted(self.slide_for(centres.m_as(mm)) for centres in ends)
        self.travel = math.ceil(-back), math.ceil(forth)
        self.load_wheels(*self.pulls(duty))
