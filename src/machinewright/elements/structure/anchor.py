"""Anchors that hold a base plate down on concrete, and the footing whose weight holds them."""

import math
from dataclasses import dataclass

from machinewright.catalog.stock import THREADS, Thread
from machinewright.elements.sources import MECHANICS
from machinewright.record import Calc, first_passing, formula
from machinewright.text import verbatim
from machinewright.units import MPa, N, Quantity, g, kg, m, mm, sqrt

EN_1992_4 = verbatim("EN 1992-4")
_SIZES = ("M12", "M16", "M20")
_DEPTHS = (8, 12, 16, 20, 25, 30)  # diameters
_ROD_STRENGTH = 800 * MPa  # class 8.8
_CONCRETE = 2300 * kg / m**3


@formula("N_s", "N", EN_1992_4)
def rod_resistance(z: int, d_b: Quantity, p_h: Quantity, S_u: Quantity) -> Quantity:
    """Of z rods in tension. In shear they bear half as much."""
    return z * 0.7854 * (d_b - 0.9382 * p_h) ** 2 * S_u / 1.5


@formula("N_c", "N", EN_1992_4)
def cone_resistance(k_N: float, f_ck: Quantity, h_ef: Quantity, l_b: Quantity) -> Quantity:
    """Of a row of anchors lb long and hef deep, at least 1.5 hef from every edge."""
    return k_N * sqrt(f_ck / MPa) * (h_ef / mm) ** 1.5 * N * (1 + l_b / (3 * h_ef)) / 1.5


@formula("k_sh", "", EN_1992_4)
def anchor_use(gamma_Q: float, F: Quantity, F_v: Quantity, N_s: Quantity) -> Quantity:
    """The share of the rods' strength that pull F and shear Fv take together."""
    return (gamma_Q * F / N_s) ** 2 + (2 * gamma_Q * F_v / N_s) ** 2


@formula("V_req", "m^3", MECHANICS)
def footing_needed(gamma_Q: float, F: Quantity, rho: Quantity) -> Quantity:
    """Concrete of which nine tenths of the weight holds the pull F down."""
    return gamma_Q * F / (0.9 * rho * g)


@dataclass(frozen=True)
class Anchors:
    """Set `depth` deep, in a square footing of at least this side and depth. All in mm.

    The foot's working loads are in N. Its downward `thrust` may be unknown.
    """

    thread: Thread
    depth: float
    footing_side: float
    footing_depth: float
    uplift: float = 0.0
    shear: float = 0.0
    thrust: float | None = None


def size_anchors(
    calc: Calc,
    uplift: Quantity,
    shear: Quantity,
    count: int,
    spread: float,
    thrust: Quantity | None = None,
) -> Anchors:
    """For one foot, with `count` anchors of which the outer ones lie at least `spread` mm apart.

    `uplift` and `shear` are working loads. An uplift below zero is none. The greatest downward
    `thrust` sizes nothing here, and goes on the foundation sheet.
    """
    pull = calc.given("uplift", max(uplift.to(N), 0 * N))
    calc.given("shear", shear.to(N))
    factor = calc.assume("load_factor", 1.5, "On wind and other passing loads")
    concrete = calc.assume("concrete_strength", 20 * MPa, "Class C20/25, cracked")
    cone = calc.given("cone_factor", 7.7, EN_1992_4)

    def rods(attempt: Calc, thread: Thread) -> Thread:
        attempt.given("thread", thread.name)
        sizes = thread.diameter_mm * mm, thread.pitch_mm * mm
        steel = attempt.step("rod_resistance", rod_resistance, count, *sizes, _ROD_STRENGTH)
        used = attempt.step("rod_use", anchor_use, factor, pull, shear, steel)
        attempt.at_most("rod_use", used, 1)
        return thread

    thread = first_passing(calc, (THREADS[size] for size in _SIZES), rods)

    def embedment(attempt: Calc, depth: float) -> float:
        deep = attempt.given("embedment", depth * mm)
        row = min(spread, 3 * depth) * mm
        held = attempt.step("cone_resistance", cone_resistance, cone, concrete, deep, row)
        # Shear prises out a cone at twice the load that pulls it out.
        attempt.at_least("cone_resistance", held, factor * (pull + shear / 2))
        return depth

    depth = first_passing(calc, (n * thread.diameter_mm for n in _DEPTHS), embedment)
    volume = calc.step("footing_needed", footing_needed, factor, pull, _CONCRETE).m_as("mm^3")
    side = _round_up(max(spread + 3 * depth, volume ** (1 / 3)))
    deep = _round_up(max(depth + 100, volume / side**2))
    calc.given("footing_side", side * mm)
    calc.given("footing_depth", deep * mm)
    down = None if thrust is None else calc.given("thrust", thrust.to(N)).magnitude
    return Anchors(thread, depth, side, deep, pull.m_as(N), shear.m_as(N), down)


def ground_pressure(anchors: Anchors) -> float | None:
    """The mean under the footing, with its own weight, in kPa."""
    if anchors.thrust is None:
        return None
    own = _CONCRETE * g * anchors.footing_depth * mm
    return float((anchors.thrust * N / (anchors.footing_side * mm) ** 2 + own).m_as("kPa"))


def _round_up(size: float) -> float:
    return 50.0 * math.ceil(size / 50)
