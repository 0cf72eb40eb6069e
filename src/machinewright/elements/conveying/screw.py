"""Screw conveyors: capacity, power, thrust, inertia and the core pipe."""

from dataclasses import dataclass
from math import pi

import numpy as np

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.equipment import SCREW_SPEEDS
from machinewright.catalog.series import SCREW_DIAMETERS
from machinewright.catalog.stock import PIPES, Material, Pipe
from machinewright.elements import rotation
from machinewright.elements.conveying import flight
from machinewright.elements.sources import CEMA, GEOMETRY, MECHANICS, SPIVAKOVSKY
from machinewright.record import Calc, formula
from machinewright.units import Q, Quantity, atan, deg, g, inch, m, mm, revs, rpm, sqrt, tan

LUMPS_ACROSS = {"uniform": 12, "mixed": 4}
# Room between the speed needed and the limit, so that a drive of standard wheels can land in it.
SPEED_WINDOW = 1.04
SURGE = 1.5
CORE_SAFETY = 1.5
SAG_PER_SPAN = 1 / 1000
TRIALS = "Flow trials of this machine, with dry and with sticky grains"
FIELD_SPEED = (
    "Just over the fastest screw tried. CEMA's limit is for wear in continuous plant duty; "
    "here the season is short and the wearing parts are replaced"
)


@formula("Q", "t/h", SPIVAKOVSKY)
def capacity(
    phi: float, D: Quantity, d: Quantity, p: Quantity, n: Quantity, rho: Quantity, k: float
) -> Quantity:
    """Mass flow at fill phi, diameters D and d, pitch p and incline factor k.

    >>> flow = capacity(0.125, 360 * mm, 0 * mm, 180 * mm, 50 * rpm, Q(2.7, "t/m^3"), 0.8)
    >>> round(flow.m_as("t/h"), 2)
    14.84
    """
    return phi * pi / 4 * (D**2 - d**2) * p * revs(n) * rho * k


@formula("P_m", "W", SPIVAKOVSKY)
def conveying_power(Q: Quantity, C_0: float, L: Quantity, H: Quantity) -> Quantity:
    """Power to move flow Q along L and up H, against resistance factor C0."""
    return Q * g * (C_0 * L + H)


@formula("P_0", "W", "Rule of thumb, in common use with Spivakovsky's method")
def no_load_power(D: Quantity, L: Quantity, c: Quantity = Q(50, "W/m^2")) -> Quantity:  # noqa: B008
    """Power to turn the empty screw: D L / 20 kW, with lengths in metres."""
    return c * D * L


@formula("P_s", "W", MECHANICS)
def scraping_power(k_s: Quantity, Q: Quantity, rho: Quantity) -> Quantity:
    """Power to break loose a crust of cutting resistance ks."""
    return k_s * Q / rho


@formula("P", "W", MECHANICS)
def total_power(P_m: Quantity, P_0: Quantity, P_s: Quantity) -> Quantity:
    """Conveying, no-load and scraping power."""
    return P_m + P_0 + P_s


@formula("P", "W", TRIALS)
def tried_power(k_t: float, P_m: Quantity, P_0: Quantity, P_s: Quantity) -> Quantity:
    """Conveying and no-load power, raised to what sticky grains took, and scraping power."""
    return k_t * (P_m + P_0) + P_s


@formula("F_a", "N", SPIVAKOVSKY)
def thrust(T: Quantity, D: Quantity, p: Quantity, mu: float) -> Quantity:
    """Axial force, taken to act at radius 0.4 D."""
    return T / (0.4 * D * tan(atan(p / (0.8 * pi * D)) + atan(mu)))


@formula("m_c", "kg", GEOMETRY)
def core_mass(rho_s: Quantity, d: Quantity, d_i: Quantity, L: Quantity) -> Quantity:
    """Mass of the core pipe."""
    return rho_s * pi / 4 * (d**2 - d_i**2) * L


@formula("m_f", "kg", GEOMETRY)
def flight_mass(
    rho_s: Quantity,
    t: Quantity,
    D: Quantity,
    d: Quantity,
    L_o: Quantity,
    L_i: Quantity,
    L: Quantity,
    p: Quantity,
) -> Quantity:
    """Mass of the flat blanks for length L of flighting."""
    return rho_s * t * (D - d) * (L_o + L_i) * L / (4 * p)


@formula("J", "kg*m^2", MECHANICS)
def inertia(m_f: Quantity, m_c: Quantity, D: Quantity, d: Quantity, d_i: Quantity) -> Quantity:
    """Flights and core, each as a ring."""
    return (m_f * (D**2 + d**2) + m_c * (d**2 + d_i**2)) / 8


@formula("F_r", "N", MECHANICS)
def side_load(m_f: Quantity, m_c: Quantity, T: Quantity, D: Quantity) -> Quantity:
    """Own weight plus the material's reaction at radius 0.4 D, as if both acted one way."""
    return (m_f + m_c) * g + T / (0.4 * D)


@formula("sigma", "MPa", MECHANICS)
def core_stress(F_r: Quantity, L: Quantity, T: Quantity, d: Quantity, d_i: Quantity) -> Quantity:
    """Von Mises stress at mid-span of a pipe under a spread load and torque."""
    return 32 * d * sqrt((F_r * L / 8) ** 2 + 0.75 * T**2) / (pi * (d**4 - d_i**4))


@formula("delta", "mm", CEMA)
def core_sag(F_r: Quantity, L: Quantity, E: Quantity, d: Quantity, d_i: Quantity) -> Quantity:
    """Mid-span deflection of a simply supported pipe under a spread load."""
    return 5 * F_r * L**3 / (6 * pi * E * (d**4 - d_i**4))


def incline_factor(incline: Quantity) -> float:
    return float(np.interp(incline.m_as(deg), (0, 5, 10, 15, 20), (1, 0.9, 0.8, 0.7, 0.65)))


def speed_limit(diameter: Quantity, loading: str) -> Quantity:
    """Between two table sizes, the limit of the larger holds."""
    rows = [row for row in SCREW_SPEEDS if row.loading == loading]
    size = diameter.m_as(inch)
    return next((row for row in rows if row.diameter_in >= size - 1e-6), rows[-1]).rpm * rpm


@dataclass(frozen=True)
class Bulk:
    """A bulk material as a screw meets it.

    `rim_speed` replaces CEMA's speed limit, on a machine that is not in continuous plant duty.
    `trial_factor` is what flow trials of this screw took, over the formula's power.
    """

    density: Quantity
    fill: float
    lump: Quantity
    grading: str
    loading: str
    resistance: float
    friction: float
    rim_speed: Quantity | None = None
    trial_factor: float | None = None


@dataclass(frozen=True)
class Flighting:
    """As much of a screw as decides what it carries."""

    diameter: Quantity
    pitch: Quantity
    core: Pipe
    incline: Quantity
    bulk: Bulk

    @property
    def speed_limit(self) -> Quantity:
        if self.bulk.rim_speed is not None:
            return (2 * self.bulk.rim_speed / self.diameter).to(rpm)
        return speed_limit(self.diameter, self.bulk.loading)

    def speed_for(self, flow: Quantity) -> Quantity:
        core, k = self.core.outside_mm * mm, incline_factor(self.incline)
        bulk = self.bulk
        per_rpm = capacity(bulk.fill, self.diameter, core, self.pitch, 1 * rpm, bulk.density, k)
        return (flow / per_rpm).m_as("") * rpm


@dataclass(frozen=True)
class Screw(Flighting):
    material: Material
    thickness: Quantity


@dataclass(frozen=True)
class RunningScrew:
    screw: Screw
    speed: Quantity
    capacity: Quantity
    power: Quantity
    torque: Quantity
    thrust: Quantity
    side_load: Quantity
    flight_mass: Quantity


def choose_screw(
    flow: Quantity,
    bulk: Bulk,
    incline: Quantity,
    material: Material,
    pitch_ratio: float,
    diameter: Quantity | None = None,
    pitch: Quantity | None = None,
    least_diameter: Quantity = 0 * mm,
) -> Screw:
    """The smallest screw that carries the flow within its speed limit, on the lightest core
    to which its flights can be formed. A given diameter or pitch is kept."""
    for size in [diameter] if diameter is not None else [float(d) * mm for d in SCREW_DIAMETERS]:
        lead = pitch if pitch is not None else pitch_ratio * size.m_as(mm) // 5 * 5 * mm
        formable = (
            pipe
            for pipe in PIPES
            if flight.forming_strain(size, pipe.outside_mm * mm, lead) <= flight.STRAIN_LIMIT
        )
        thickness = Gauge(3.0 if size <= 400 * mm else 4.0).mm * mm
        core = next(formable, PIPES.rows[-1])
        screw = Screw(size, lead, core, incline, bulk, material, thickness)
        passes_lumps = size >= max(least_diameter, LUMPS_ACROSS[bulk.grading] * bulk.lump)
        if passes_lumps and screw.speed_for(flow) * SPEED_WINDOW <= screw.speed_limit:
            break
    return screw


def check_conveying(
    calc: Calc,
    screw: Flighting,
    flow: Quantity,
    speed: Quantity,
    length: Quantity,
    lift: Quantity = 0 * m,
    crust: Quantity | None = None,
) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    """Capacity, power, torque and thrust of the screw running full."""
    bulk = screw.bulk
    D = calc.given("diameter", screw.diameter)
    listed = PIPES.source if screw.core in PIPES.rows else ""
    d = calc.given("core_diameter", screw.core.outside_mm * mm, listed)
    p = calc.given("pitch", screw.pitch)
    calc.given("length", length.to(mm))
    calc.given("speed", speed)
    calc.given("fill", bulk.fill)
    k = calc.given("incline_factor", incline_factor(screw.incline), SPIVAKOVSKY)
    if bulk.rim_speed is None:
        calc.given("speed_limit", screw.speed_limit, SCREW_SPEEDS.source)
    else:
        calc.assume("rim_speed_limit", bulk.rim_speed, FIELD_SPEED)
        calc.given("speed_limit", screw.speed_limit)
    full = calc.step("capacity", capacity, bulk.fill, D, d, p, speed, bulk.density, k)
    calc.at_least("capacity", full, flow)
    calc.at_most(
        "speed", speed, screw.speed_limit, f"{calc.remedy}: any faster, it would throw the material"
    )
    calc.at_least(
        "diameter_for_lumps",
        D,
        LUMPS_ACROSS[bulk.grading] * bulk.lump,
        f"lower material.lump_size, or pin a larger {calc.key}.diameter",
    )
    calc.at_least("shortest_pitch", p, D / 2, f"pin {calc.key}.pitch at 0.5 to 1 diameter")
    calc.at_most("longest_pitch", p, D, f"pin {calc.key}.pitch at 0.5 to 1 diameter")

    carried = full
    if bulk.trial_factor is not None:
        surge = calc.assume("surge", SURGE, "The most that the crop brings, over the capacity")
        carried = min(full, surge * flow)
    moving = calc.step("conveying_power", conveying_power, carried, bulk.resistance, length, lift)
    calc.assume("resistance_factor", bulk.resistance, SPIVAKOVSKY)
    idling = calc.step("no_load_power", no_load_power, D, length)
    scraping = Q(0, "W")
    if crust is not None:
        scraping = calc.step("scraping_power", scraping_power, crust, carried, bulk.density)
    if bulk.trial_factor is None:
        power = calc.step("power", total_power, moving, idling, scraping)
    else:
        factor = calc.assume("trial_factor", bulk.trial_factor, TRIALS)
        power = calc.step("power", tried_power, factor, moving, idling, scraping)
    torque = calc.step("torque", rotation.torque, power, speed)
    return full, power, torque, calc.step("thrust", thrust, torque, D, p, bulk.friction)


def check_screw(
    calc: Calc,
    screw: Screw,
    flow: Quantity,
    speed: Quantity,
    length: Quantity,
    lift: Quantity = 0 * m,
    crust: Quantity | None = None,
    span: Quantity | None = None,
) -> RunningScrew:
    """Power and loads are those of the screw running full, which is at least the flow asked.

    On hangers, the masses and the side load are those of one `span`.
    """
    full, power, torque, axial = check_conveying(calc, screw, flow, speed, length, lift, crust)
    length = length if span is None else span
    D, d, p, steel = screw.diameter, screw.core.outside_mm * mm, screw.pitch, screw.material
    d_i = calc.given("core_bore", screw.core.inside_mm * mm)
    outer, inner = flight.check_blank(calc, D, d, p)
    t = calc.given("flight_thickness", screw.thickness)
    density = Q(steel.density_kg_m3, "kg/m^3")
    flights = calc.step("flight_mass", flight_mass, density, t, D, d, outer, inner, length, p)
    core = calc.step("core_mass", core_mass, density, d, d_i, length)
    calc.step("inertia", inertia, flights, core, D, d, d_i)
    side = calc.step("side_load", side_load, flights, core, torque, D)
    return RunningScrew(screw, speed, full, power, torque, axial, side, flights)


def check_core(calc: Calc, running: RunningScrew, span: Quantity, jam_torque: Quantity) -> None:
    steel, pipe = running.screw.material, running.screw.core
    d, d_i, side = pipe.outside_mm * mm, pipe.inside_mm * mm, running.side_load
    calc.assume("core_safety", CORE_SAFETY, "On the yield strength, for a rare peak")
    stress = calc.step("core_stress", core_stress, side, span, jam_torque, d, d_i)
    calc.at_most("core_stress", stress, Q(steel.yield_mpa / CORE_SAFETY, "MPa"))
    sag = calc.step("core_sag", core_sag, side, span, Q(steel.modulus_mpa, "MPa"), d, d_i)
    calc.at_most("core_sag", sag, SAG_PER_SPAN * span)
