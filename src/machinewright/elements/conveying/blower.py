"""A winnowing blower: a paddle fan in a scroll, whose nozzle gives a wide, level jet."""

import math
from dataclasses import dataclass

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.stock import MATERIALS
from machinewright.elements.conveying import fan
from machinewright.elements.structure.openings import widest_opening
from machinewright.record import Calc, first_passing
from machinewright.units import Q, Quantity, mm

GRILLE_SHEET = Gauge(3.0)
BLADES, BLADE_SHEET, SPIDER_SHEET = 4, Gauge(2.0), Gauge(3.0)
SPIDER_ARM = 24.0
BLADE_GAP = 21.0  # from the scroll's side
GRILLE_SLOT, GRILLE_BOSS = widest_opening(BLADE_GAP * mm).m_as(mm), 120.0
GRILLE_BOLTS = (30, 150, 230, 310)  # degrees
TONGUE = -35.0  # degrees
PRESSURE_COEFFICIENT, EFFICIENCY, DUCT_LOSS = 0.7, 0.4, 0.5
OVERSPEED = 1.1
FASTEST_INLET = Q(14, "m/s")
_DIAMETERS = range(240, 421, 20)
_SPIDER_SPACING = 450.0
_SEED_SCATTER = 2.0
_SHARE_OF_FLOATING = 0.8  # the fastest jet, over the speed that floats a seed
_INSEPARABLE = "raise blower.air_speed; air cannot part husk that is nearly as heavy as the seed"
_STEEL_KG_MM3 = MATERIALS["SS400"].density_kg_m3 * 1e-9


@dataclass(frozen=True)
class Blower:
    """Millimetres. `width` is inside the scroll, and `deck` is the top of the rails under it."""

    diameter: float
    width: float
    jet_height: float
    deck: float
    speed_needed: Quantity
    power: Quantity

    @property
    def eye(self) -> float:
        return _eye(self.diameter)

    @property
    def bolt_circle(self) -> float:
        """The radius of the grille's bolts."""
        return self.diameter / 2 + 16

    @property
    def radii(self) -> list[float]:
        """Of the scroll's three arcs, from the tongue round to the floor."""
        return [self.bolt_circle + 10 + i * round(0.09 * self.diameter) for i in range(3)]

    @property
    def flat(self) -> float:
        """From the axis down to the grille's straight edge, under its lowest bolts and slots."""
        drop = -min(math.sin(math.radians(angle)) for angle in GRILLE_BOLTS) * self.bolt_circle
        return math.ceil(max(drop + 12, self.eye / 2 + 16))

    @property
    def height(self) -> float:
        """Of the axis. The grille just clears the rails."""
        return self.deck + self.flat + 1

    @property
    def floor(self) -> float:
        first, second, third = self.radii
        return self.height - (second - first) - third

    @property
    def tongue_height(self) -> float:
        """Over the floor. The nozzle can only narrow from there."""
        return self.height + self.radii[0] * math.sin(math.radians(TONGUE)) - self.floor

    @property
    def reach(self) -> float:
        """From the axis forward, past the scroll and the grille."""
        return max(self.radii[1] + 8, self.bolt_circle + 44)

    @property
    def blade(self) -> tuple[float, float]:
        """Its length and its radial width."""
        return self.width - 2 * BLADE_GAP, round(0.2 * self.diameter)

    @property
    def spiders(self) -> list[float]:
        reach = 0.4 * self.blade[0]
        bays = math.ceil(2 * reach / _SPIDER_SPACING)
        return [reach * (2 * i / bays - 1) for i in range(bays + 1)]

    @property
    def _blades_kg(self) -> float:
        return BLADES * math.prod(self.blade) * BLADE_SHEET.mm * _STEEL_KG_MM3

    @property
    def masses(self) -> list[tuple[float, float]]:
        spider = BLADES * SPIDER_ARM * self.diameter / 2 * SPIDER_SHEET.mm * _STEEL_KG_MM3
        return [(y, self._blades_kg / len(self.spiders) + spider) for y in self.spiders]

    @property
    def inertia(self) -> float:
        """In kg m2. The spiders are taken to lie where the blades do."""
        return sum(mass for _, mass in self.masses) * ((self.diameter - self.blade[1]) / 2e3) ** 2


def _eye(diameter: float) -> float:
    return diameter - 24


def grille(eye: float) -> list[fan.Slot]:
    return fan.grille_slots(eye, GRILLE_BOSS, GRILLE_SLOT, GRILLE_SHEET.mm)


def size_blower(
    calc: Calc, jet: Quantity, duct: tuple[float, float], deck: float, pinned: Quantity | None
) -> Blower:
    """The smallest fan whose grilles admit the air, for a `duct` so wide and high."""
    width, height = duct
    flow = calc.step("air_flow", fan.air_flow, jet, width * mm, height * mm)
    density = calc.assume("air_density", fan.AIR_DENSITY, "At sea level in the tropics")
    loss = calc.assume("duct_loss", DUCT_LOSS, "Heads of the jet lost in the nozzle and the husk")
    paddles = "An estimate for flat radial blades"
    psi = calc.assume("pressure_coefficient", PRESSURE_COEFFICIENT, paddles)
    efficiency = calc.assume("efficiency", EFFICIENCY, paddles)
    spare = calc.assume("overspeed", OVERSPEED, "The most that the choice of pulleys may add")

    def trial(attempt: Calc, diameter: float) -> Blower:
        size = attempt.given("diameter", diameter * mm)
        area = attempt.given("grille_area", fan.open_area(grille(_eye(diameter))) * mm**2)
        inlet = attempt.step("inlet_speed", fan.inlet_speed, flow, area)
        attempt.at_most("inlet_speed", inlet, FASTEST_INLET)
        pressure = attempt.step("pressure", fan.fan_pressure, density, inlet, jet, loss)
        speed = attempt.step("speed_needed", fan.fan_speed, pressure, psi, density, size)
        power = attempt.step("power", fan.fan_power, flow, pressure, efficiency, spare)
        blower = Blower(diameter, width, height, deck, speed, power)
        attempt.at_least("tongue_height", blower.tongue_height * mm, height * mm)
        return blower

    return first_passing(calc, _DIAMETERS if pinned is None else [pinned.m_as(mm)], trial)


def place_divider(
    calc: Calc, blower: Blower, jet: Quantity, floating: tuple[Quantity, Quantity], throat: float
) -> float:
    """How far past the middle of the `throat` the seed's chute ends: beyond all the seed, and
    short of the husk. `floating` holds their terminal speeds."""
    seed_floats, husk_floats = floating
    fastest = _SHARE_OF_FLOATING * seed_floats
    area = fan.open_area(grille(blower.eye)) * mm**2
    inlet = fan.inlet_speed(fan.air_flow(jet, blower.width * mm, blower.jet_height * mm), area)
    shuttered = calc.step("shuttered_speed", fan.shuttered_speed, jet, inlet, DUCT_LOSS)
    calc.at_most("air_speed", shuttered, fastest, "lower blower.air_speed: it blows seed away")
    jet = calc.given("working_speed", min(jet, fastest), "The shutters are set to lose no seed")
    time = calc.step("fall_time", fan.fall_time, blower.jet_height * mm)
    seed = calc.step("seed_drift", fan.drift, jet, seed_floats, time)
    husk = calc.step("husk_drift", fan.drift, jet, husk_floats, time)
    scatter = calc.assume("seed_scatter", _SEED_SCATTER, "Light seeds drift twice as far")
    edge = throat / 2 * mm
    divider = calc.given("divider", math.ceil((edge + scatter * seed).m_as(mm)) * mm)
    calc.at_least("husk_drift", husk, divider + edge, _INSEPARABLE)
    return float(divider.m_as(mm))
