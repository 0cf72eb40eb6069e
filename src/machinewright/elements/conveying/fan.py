"""A paddle fan with an inlet at each end, and what its jet does to falling grain."""

import math

from machinewright.elements.sources import MECHANICS
from machinewright.record import formula
from machinewright.units import Q, Quantity, g, plain, sqrt

AIR_DENSITY = Q(1.18, "kg/m^3")


def ln(x: Quantity) -> float:
    return math.log(plain(x))


@formula("Q_a", "m^3/s", MECHANICS)
def air_flow(v: Quantity, b: Quantity, h: Quantity) -> Quantity:
    """Through a nozzle b by h."""
    return v * b * h


@formula("v_i", "m/s", MECHANICS)
def inlet_speed(Q_a: Quantity, A_i: Quantity) -> Quantity:
    """Through two grilles, each of open area Ai."""
    return Q_a / (2 * A_i)


@formula("Delta_p", "Pa", MECHANICS)
def fan_pressure(rho: Quantity, v_i: Quantity, v: Quantity, K: float) -> Quantity:
    """The head of the air in the grilles is lost, and so are K heads of the jet beside its own."""
    return rho * (v_i**2 + (1 + K) * v**2) / 2


@formula("v_min", "m/s", MECHANICS)
def shuttered_speed(v: Quantity, v_i: Quantity, K: float) -> Quantity:
    """The jet at the same pressure, with half of each grille covered."""
    return v * sqrt((v_i**2 + (1 + K) * v**2) / (4 * v_i**2 + (1 + K) * v**2))


@formula("n_req", "rpm", MECHANICS)
def fan_speed(Delta_p: Quantity, psi: float, rho: Quantity, D: Quantity) -> Quantity:
    """Speed at which the pressure is psi heads of the tip speed."""
    return 2 * sqrt(2 * Delta_p / (psi * rho)) / D


@formula("P", "W", MECHANICS)
def fan_power(Q_a: Quantity, Delta_p: Quantity, eta: float, k: float) -> Quantity:
    """At k times the speed needed, with the shutters open: power goes as the cube of speed."""
    return k**3 * Q_a * Delta_p / eta


@formula("t_f", "s", MECHANICS)
def fall_time(h: Quantity) -> Quantity:
    """Free fall through the jet."""
    return sqrt(2 * h / g)


@formula("x", "mm", MECHANICS)
def drift(v: Quantity, v_t: Quantity, t_f: Quantity) -> Quantity:
    """How far a level jet carries a grain of terminal speed vt from rest, under square-law drag."""
    return v * t_f - v_t**2 / g * ln(1 + g * v * t_f / v_t**2)


Slot = tuple[float, float, float, float]


def grille_slots(eye: float, boss: float, width: float, bar: float) -> list[Slot]:
    """Upright slots (x0, y0, x1, y1) in a circle, clear of a square boss and a level spoke."""
    pitch, slots = width + bar, []
    for i in range(int(eye / 2 // pitch)):
        near, far = bar / 2 + i * pitch, bar / 2 + i * pitch + width
        low, high = boss / 2 if near < boss / 2 else 4 * bar, math.sqrt(eye**2 / 4 - far**2) // 1
        if high - low >= width:
            across = (near, far), (-far, -near)
            slots += [(a, c, b, d) for a, b in across for c, d in ((low, high), (-high, -low))]
    return slots


def open_area(slots: list[Slot]) -> float:
    return sum((x1 - x0) * (y1 - y0) for x0, y0, x1, y1 in slots)
