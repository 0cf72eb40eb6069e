"""A conveyor belt's load, tensions, plies, stretch and idlers."""

from dataclasses import dataclass

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.bearings import PILLOW_BLOCKS
from machinewright.catalog.conveying import BELT_WIDTHS, BeltWidth
from machinewright.elements.conveying import conveyor_formulas as f
from machinewright.elements.conveying import iso5048
from machinewright.elements.shafts.bearing import rating_life
from machinewright.elements.sources import SPIVAKOVSKY
from machinewright.elements.travel.running_gear import rolling_speed
from machinewright.record import Calc
from machinewright.units import N, Q, Quantity, deg, kg, mm, sin

PLY_STRENGTH, PLY_MM, BOTTOM_COVER_MM = Q(100, "N/mm"), 0.9, 1.5
LAGGING_MM = 8.0
PULLEY_DIAMETERS = (315, 400, 500, 630, 800)
SKIRT_WIDTH = 2 / 3  # of the belt's
SCRAPER_MM = Gauge(10.0)
SURGE = 1.25
_TAIL_FACTOR = 1.07
_LEAST_RESISTANCE = 0.012
_WRAP = 180 * deg
_RETURN_SPACING_MM = 3000.0


@dataclass(frozen=True)
class Route:
    """What is carried, and where to."""

    flow: Quantity
    density: Quantity
    repose: Quantity
    length: Quantity
    incline: Quantity
    troughed: bool
    resistance: float
    skirt_length: Quantity
    cover_mm: float
    lump: Quantity = 0 * mm

    @property
    def lift(self) -> Quantity:
        return self.length * sin(self.incline)

    @property
    def incline_factor(self) -> float:
        steps = ((20, 0.85), (15, 0.9), (10, 0.95))
        return next((factor for least, factor in steps if self.incline >= least * deg), 1.0)

    def section(self, calc: Calc, width: Quantity) -> Quantity:
        shape = f.troughed_section if self.troughed else f.flat_section
        factor = calc.given("incline_factor", self.incline_factor, SPIVAKOVSKY)
        return calc.step("load_section", shape, width, factor, self.repose)


@dataclass(frozen=True)
class Belting:
    """Millimetres. `pulley` is the diameter under the lagging."""

    size: BeltWidth
    plies: int
    cover: float
    pulley: float
    idler_spacing: float

    @classmethod
    def of(cls, route: Route, size: BeltWidth, plies: int) -> "Belting":
        needed = f.pulley_needed(plies, PLY_MM * mm).m_as(mm)
        pulley = next(
            (d for d in PULLEY_DIAMETERS if d + 2 * LAGGING_MM >= needed), PULLEY_DIAMETERS[-1]
        )
        spacing = size.idler_spacing_mm - 100 * (route.density >= Q(1, "t/m^3"))
        return cls(size, plies, route.cover_mm, pulley, spacing)

    @property
    def width(self) -> float:
        return self.size.width_mm

    @property
    def thickness(self) -> float:
        return round(self.plies * PLY_MM + self.cover + BOTTOM_COVER_MM, 1)

    @property
    def radius(self) -> float:
        """Of the belt's inner face round either pulley."""
        return self.pulley / 2 + LAGGING_MM

    @property
    def face(self) -> float:
        """By ISO 1536."""
        return self.width + (100 if self.width <= 650 else 150 if self.width <= 1000 else 200)

    @property
    def roll(self) -> float:
        return 89.0 if self.width <= 800 else 108.0

    @property
    def return_spacing(self) -> float:
        return _RETURN_SPACING_MM

    @property
    def designation(self) -> str:
        strength = self.plies * PLY_STRENGTH.magnitude
        return f"{self.width:g} EP{strength}/{self.plies} {self.cover:g}+{BOTTOM_COVER_MM:g}"


@dataclass(frozen=True)
class RunningBelt:
    """`tensions` are 1 to 4. `line_mass` is all that a metre of the frame carries.

    `runback` is the whole pull of a brimful load, or nothing if friction surely holds it.
    """

    belting: Belting
    speed: Quantity
    capacity: Quantity
    tensions: tuple[Quantity, Quantity, Quantity, Quantity]
    pull: Quantity
    belt_mass: Quantity
    line_mass: Quantity
    length: Quantity
    stretch: Quantity
    runback: Quantity

    @property
    def torque(self) -> Quantity:
        return (self.pull * self.belting.radius * mm).to("N*m")


def ply_options(size: BeltWidth) -> range:
    """A wide belt needs a fourth ply to bridge the gaps between the rolls."""
    return range(3 if size.width_mm <= 800 else 4, 7)


def check_belt(
    calc: Calc, route: Route, belting: Belting, speed: Quantity, life: Quantity
) -> RunningBelt:
    B, t, D = belting.width * mm, belting.thickness * mm, 2 * belting.radius * mm
    L, beta, a = route.length, route.incline, belting.idler_spacing * mm
    calc.given("width", B, BELT_WIDTHS.source)
    calc.at_least("width", B, calc.step("width_for_lumps", f.width_for_lumps, route.lump))
    calc.given("type", belting.designation)
    v = calc.given("speed", speed.to("m/s"))
    full = calc.step("full_capacity", f.flow, route.section(calc, B), v, route.density)
    calc.at_least("capacity", full, route.flow)
    surge = calc.assume("surge", SURGE, "The feed may exceed its rating by this much")
    carried = calc.given("design_flow", min(full, surge * route.flow))

    q = calc.step("line_load", f.line_load, carried, v)
    q_b = calc.step("belt_mass", f.belt_mass, B, t)
    q_top = calc.step("carrying_idlers", f.idler_mass, B, (7 if route.troughed else 3) * kg, a)
    q_under = calc.step("return_idlers", f.idler_mass, B, 3 * kg, belting.return_spacing * mm)
    w = route.resistance
    w_34 = calc.step("carrying_resistance", f.carrying_resistance, q, q_b, q_top, L, w, beta)
    w_12 = calc.step("return_resistance", f.return_resistance, q_b, q_under, L, w, beta)

    mu = calc.assume("pulley_friction", 0.3, "Rubber lagging, damp and dusty")
    reserve = calc.assume("grip_reserve", 1.5, "For a direct start with the belt full")
    sag = calc.assume("sag", 0.02, "Of the idler spacing")
    k = calc.given("tail_factor", _TAIL_FACTOR, SPIVAKOVSKY)
    loaded = calc.step("tension_for_sag", f.tension_for_sag, q, q_b, a, sag)
    empty = calc.step(
        "tension_for_return_sag", f.tension_for_sag, 0 * q, q_b, belting.return_spacing * mm, sag
    )
    floor = max(loaded / k, empty)
    # The standard counts the feed point and the scraper, which govern a short conveyor.
    by_standard = _cross_check(
        calc.section("ISO_5048"), route, belting, v, q, q_b, q_top, q_under, max(floor, w_34)
    )
    extra = calc.given(
        "extra_resistance",
        max(by_standard - w_12 - w_34, 0 * N),
        "What ISO 5048 finds beyond both strands",
    )
    grip = calc.step("slack_for_grip", f.slack_for_grip, w_12, w_34 + extra, k, mu, _WRAP, reserve)
    f_1 = calc.step("slack_tension", f.slack_tension, grip, floor, w_12)
    f_2 = calc.step("tension_onto_tail", f.onto_tail, f_1, w_12)
    f_3 = calc.step("tension_off_tail", f.off_tail, k, f_2)
    f_4 = calc.step("max_tension", f.onto_head, f_3, w_34 + extra)
    calc.given("min_tension", min(f_1, f_2))
    pull = calc.step("drive_pull", f.drive_pull, f_4, f_1)
    calc.step("power", f.drive_power, pull, v, 1)

    safety = calc.assume("belt_safety", 10, "Usual for a spliced textile belt")
    needed = calc.step("plies_needed", f.plies_needed, safety, f_4, B, PLY_STRENGTH)
    calc.at_least("plies", belting.plies, needed)
    calc.at_least(
        "pulley_diameter",
        D,
        calc.step("pulley_needed", f.pulley_needed, belting.plies, PLY_MM * mm),
    )
    length = calc.step("length", f.belt_length, L, D + t, D + t)
    bending = calc.assume("bending_modulus", Q(80, "MPa"), "Rubber and fabric")
    fatigue = calc.assume("fatigue_limit", Q(6, "MPa"), "Rubber and fabric")
    stress = calc.step("stress", f.belt_stress, f_4, B, t, bending, D, q_b, v)
    calc.at_least("life", calc.step("life", f.belt_life, fatigue, stress, length, v), life)

    permanent = calc.assume("permanent_stretch", 0.008, "Polyester belt, over its life")
    stiffness = (10 * belting.plies * PLY_STRENGTH * B).to(N)
    calc.assume("belt_stiffness", stiffness, "1 % of stretch at a tenth of the breaking load")
    stretch = calc.step("stretch", f.take_up_travel, L, permanent, f_1, f_4, stiffness)
    rubbing = calc.step("friction", f.friction, w_12, w_34, q, route.lift)
    # A feeder that runs on fills the belt to the brim, and new idlers hold it back the least.
    brimful = calc.step("brimful_load", f.line_load, full, v)
    free = calc.assume("least_resistance", _LEAST_RESISTANCE, "New idlers, clean and warm")
    runback = calc.step("runback_force", f.runback_force, brimful, route.lift, rubbing * free / w)
    slide = calc.step("load_down_slope", f.load_down_slope, brimful, route.lift)
    _record_idlers(calc.section("idlers"), route, belting, v, q, q_b, q_top)
    line = q + 2 * q_b + 2 * (q_top + q_under)  # an idler's frame weighs about what its rolls do
    return RunningBelt(
        belting,
        v,
        carried,
        (f_1, f_2, f_3, f_4),
        pull,
        q_b,
        line,
        length,
        stretch,
        slide if runback > 0 * N else 0 * N,
    )


def _cross_check(
    calc: Calc,
    route: Route,
    belting: Belting,
    v: Quantity,
    q: Quantity,
    q_b: Quantity,
    q_top: Quantity,
    q_under: Quantity,
    tension: Quantity,
) -> Quantity:
    B, flow, rho = belting.width * mm, (q * v).to("t/h"), route.density
    skirts = SKIRT_WIDTH * B
    on_belt, on_skirt, on_scraper = (
        calc.assume(key, value, "Middle of the standard's range")
        for key, value in (
            ("load_friction", 0.6),
            ("skirt_friction", 0.6),
            ("scraper_friction", 0.65),
        )
    )
    pressure = calc.assume("scraper_pressure", Q(30, "kPa"), "Low end of the standard's range")
    main = calc.step(
        "main_resistance",
        iso5048.main_resistance,
        route.resistance,
        route.length,
        q_top,
        q_under,
        q_b,
        q,
        route.incline,
    )
    wrap = calc.step(
        "wrap_resistance",
        iso5048.wrap_resistance,
        B,
        tension,
        belting.thickness * mm,
        2 * belting.radius * mm,
        Q(140, "N/m"),
    )
    secondary = calc.step(
        "secondary_resistance",
        iso5048.secondary_resistance,
        flow,
        v,
        rho,
        skirts,
        on_belt,
        on_skirt,
        wrap,
    )
    special = calc.step(
        "special_resistance",
        iso5048.special_resistance,
        flow,
        v,
        rho,
        skirts,
        route.skirt_length,
        on_skirt,
        B * SCRAPER_MM.mm * mm,
        pressure,
        on_scraper,
    )
    force = calc.step(
        "driving_force", iso5048.driving_force, main, secondary, special, q, route.lift
    )
    calc.step("power", f.drive_power, force, v, 1)
    return force


def _record_idlers(
    calc: Calc,
    route: Route,
    belting: Belting,
    v: Quantity,
    q: Quantity,
    q_b: Quantity,
    q_p: Quantity,
) -> None:
    ball = PILLOW_BLOCKS["UCP204"]  # its insert has the 6204's balls and rating
    calc.given("bearing", "6204")
    spacing = calc.given("spacing", belting.idler_spacing * mm, BELT_WIDTHS.source)
    speed = calc.step("speed", rolling_speed, v, belting.roll * mm)
    share = calc.assume(
        "roll_share", 0.7 if route.troughed else 1.0, "Of the set's load, on its middle roll"
    )
    load = calc.step("bearing_load", f.roll_bearing_load, share, q, q_b, q_p, spacing)
    # Unchecked: it is over a hundred times any life that a spec may ask. Seals fail first.
    calc.step("life", rating_life, ball.dynamic_kn * 1e3 * N, load, speed)
    calc.step("friction_loss", f.bearing_loss, load, ball.bore_mm * mm, speed)
