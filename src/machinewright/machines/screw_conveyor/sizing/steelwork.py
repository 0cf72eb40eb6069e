"""The torque arm and the feet, in closed form. The model's frame analysis checks the feet again."""

from dataclasses import dataclass
from functools import partial
from math import pi

from machinewright.sizing import (
    MATERIALS,
    SECTIONS,
    Anchors,
    Calc,
    Gauge,
    Q,
    Quantity,
    ScrewLine,
    Section,
    Trough,
    first_passing,
    formula,
    size_anchors,
    size_wall,
)

FRAME_STEEL, BRACE = MATERIALS["SS400"], SECTIONS["SHS 50x50x3"]
# Millimetres. A leg's middle and a beam's bolts are measured from the edge of the trough's flange.
LEG_OUT, BOLT_IN, PANEL, ANCHOR_OUT, SOLE_WIDTH = 35.0, 20.0, 600.0, 30.0, 80.0
SHOCK, DRIVE_CENTRE = 1.25, 0.4  # on a choked trough's weight; of the way to the torque link
_LEGS = BRACE, SECTIONS["RHS 100x50x3"]
_MECHANICS, _GRAVITY = "Elementary mechanics", Q(9.80665, "m/s^2")


@formula("I", "mm^4", _MECHANICS)
def second_moment(b: Quantity, h: Quantity, t: Quantity) -> Quantity:
    """Of a hollow section, less a tenth for its rounded corners."""
    return 0.9 * (b * h**3 - (b - 2 * t) * (h - 2 * t) ** 3) / 12


@formula("sigma", "MPa", _MECHANICS)
def bending_stress(M: Quantity, h: Quantity, I_x: Quantity) -> Quantity:
    """At the outer face of a section of height h."""
    return M * h / (2 * I_x)


@formula("F_cr", "N", _MECHANICS)
def buckling_load(E: Quantity, I_x: Quantity, L: Quantity) -> Quantity:
    """Euler's load for a leg that is anchored, and whose head the braced trough holds."""
    return pi**2 * E * I_x / L**2


@dataclass(frozen=True)
class Feet:
    """All are sized as the tallest. `sole` is in mm; the `side` and `lengthwise` loads are in N."""

    leg: Section
    beam: Section
    sole: float
    anchors: Anchors
    side: float
    lengthwise: float


def _mm(length: float) -> Quantity:
    return Q(length, "mm")


def _check_bending(
    moment: Quantity, safety: float, calc: Calc, bar: Section, *, flat: bool = False
) -> None:
    b, h = (bar.height_mm, bar.width_mm) if flat else (bar.width_mm, bar.height_mm)
    inertia = calc.step("second_moment", second_moment, _mm(b), _mm(h), _mm(bar.wall_mm))
    stress = calc.step(
        "stress", bending_stress, calc.given("moment", moment.to("N*m")), _mm(h), inertia
    )
    calc.at_most("stress", stress, Q(FRAME_STEEL.yield_mpa / safety, "MPa"))


def check_torque_arm(line: ScrewLine, calc: Calc, arm: Section) -> None:
    """In a jam. Half of the drive's weight is taken to hang on the link as well."""
    moment = line.peak_torque + Q(line.drive_mass / 2, "kg") * _GRAVITY * _mm(line.torque_reach)
    safety = calc.assume("peak_safety", 1.2, "On the yield strength, for a rare peak")
    _check_bending(moment, safety, calc, arm)


def size_feet(calc: Calc, trough: Trough, height: Quantity, wind: Quantity) -> Feet:
    """A foot is a ladder, whose rungs hold it sideways. It is taken to bear both a whole choked
    section and the drive, under an axis at this `height`."""
    line, apart = trough.line, _mm(2 * (trough.half_width + LEG_OUT))
    choked, drive = trough.choked_mass * _GRAVITY, Q(line.drive_mass, "kg") * _GRAVITY
    drag = calc.assume("drag_coefficient", 1.8, "Of a trough and legs with square edges")
    lean = calc.assume("sway_share", 0.05, "Of the weight, sideways and lengthwise")
    area = _mm(trough.top + trough.radius) * _mm(line.span) + height * _mm(100)
    side = calc.given("side_load", max(drag * wind * area, lean * (choked + drive)).to("N"))
    lengthwise = calc.given("lengthwise_load", (side + lean * choked * line.sections).to("N"))
    overhang = drive * DRIVE_CENTRE * _mm(line.torque_reach)
    weight = SHOCK * ((choked + drive) / 2 + overhang / apart)
    load = calc.given("load", (weight + side * height / apart).to("N"))
    sway = side / 2 * _mm(PANEL)

    def check_leg(attempt: Calc, leg: Section) -> None:
        sizes = _mm(leg.width_mm), _mm(leg.height_mm), _mm(leg.wall_mm)
        inertia = attempt.step("second_moment", second_moment, *sizes)
        modulus = Q(FRAME_STEEL.modulus_mpa, "MPa")
        critical = attempt.step("buckling_load", buckling_load, modulus, inertia, height)
        safety = attempt.assume("buckling_safety", 3.0, "For crooked legs and uneven floors")
        attempt.at_least("buckling_load", critical, safety * load)
        welded = attempt.assume("weld_safety", 3.0, "On the yield strength, at a fillet weld")
        _check_bending(1.5 * sway, welded, attempt.section("ties"), leg, flat=True)

    leg = first_passing(calc, _LEGS, lambda attempt, size: size_wall(attempt, size, check_leg))
    bending = load * _mm(LEG_OUT + BOLT_IN) + sway
    check_beam = partial(_check_bending, bending, 1.5, flat=True)
    beam = first_passing(
        calc.section("beam"), _LEGS, lambda attempt, size: size_wall(attempt, size, check_beam)
    )
    uplift = (side * height + overhang) / apart - drive / 2
    spread = leg.height_mm + 2 * ANCHOR_OUT
    anchors = size_anchors(calc.section("anchors"), uplift, lengthwise / 2, 2, spread, load)
    sole = first_passing(
        calc.section("sole_plate"),
        (Gauge(t).mm for t in (8.0, 12.0, 16.0, 20.0)),
        partial(_check_sole, uplift),
    )
    return Feet(leg, beam, sole, anchors, side.magnitude, lengthwise.magnitude)


def _check_sole(uplift: Quantity, calc: Calc, thickness: float) -> float:
    """Each anchor bends it about the leg's face."""
    t, moment = calc.given("thickness", _mm(thickness)), uplift / 2 * _mm(ANCHOR_OUT)
    stress = calc.step(
        "stress", bending_stress, abs(moment).to("N*m"), t, _mm(SOLE_WIDTH) * t**3 / 12
    )
    calc.at_most("stress", stress, Q(FRAME_STEEL.yield_mpa / 1.5, "MPa"))
    return thickness
