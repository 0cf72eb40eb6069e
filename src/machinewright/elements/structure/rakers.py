"""What holds a line of trestles lengthwise: struts from the tops of a few down to the ground."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from machinewright.catalog.stock import Section
from machinewright.elements.sources import MECHANICS
from machinewright.elements.structure import hollow_beam as beam
from machinewright.elements.structure.anchor import Anchors
from machinewright.elements.structure.steelwork import (
    BUCKLING_SAFETY,
    LONGEST_BAR,
    MODULUS,
    SLENDEREST,
    assume_drag,
    hollow,
    welded_stress,
)
from machinewright.elements.structure.trestle import LEGS, size_foot
from machinewright.point import Point
from machinewright.record import Calc, first_passing, formula
from machinewright.units import MPa, N, Quantity, m, mm, sin

UNDER_CAP = 110.0  # the least by which a raker's axis misses the top of its post
_STEEPEST = 1.5
_RAKERS = hollow("50x50x3", "100x50x3", "120x60x4", "150x100x4", "200x100x5")
_POSTS = LEGS[1:5]
_USUAL_PUSH = 15_000 * N  # of one raker: beyond it, another trestle is braced if there is one
_STAND_IN = Point(1000, 1000), 100.0  # where no raker fits, so that the other checks are still made
_CLEAR_OF_NEXT = 700.0


@formula("F_x", "N", MECHANICS)
def lengthwise_wind(
    c_f: float,
    p: Quantity,
    b_t: Quantity,
    H: Quantity,
    h: Quantity,
    b: Quantity,
    L: Quantity,
    beta: Quantity,
) -> Quantity:
    """Half of that on trestles of summed height H, a tenth of that on a side h deep, and that on a
    sloping deck b wide."""
    return c_f * p * (b_t * H / 2 + (h / 10 + b * sin(beta) ** 2) * L)


def wind_along(
    calc: Calc,
    pressure: Quantity,
    heights: Quantity,
    deck: tuple[Quantity, Quantity, Quantity],
    incline: Quantity,
) -> Quantity:
    """`heights` is the sum of all the trestles'. `deck` is the depth, width and length on them."""
    face = calc.assume("trestle_face", 0.2 * m, "Of legs and bracing, each sheltered by the last")
    drag = assume_drag(calc)
    return calc.step("wind_force", lengthwise_wind, drag, pressure, face, heights, *deck, incline)


@dataclass(frozen=True)
class Rakers:
    """`reaches` gives, by trestle, the x of its rakers' feet and the height at which they meet it.

    They bear on a `post` under each rail, which they lift or press by `heave`.
    """

    reaches: Mapping[int, Point]
    section: Section
    post: Section
    heave: Quantity
    plate: float
    anchors: Anchors


def raker_reach(height: float, room: float) -> Point | None:
    """For a raker that meets its trestle so high, with the next one `room` along x, if it fits."""
    run = min(
        height, abs(room) - _CLEAR_OF_NEXT, math.sqrt(max((LONGEST_BAR - 200) ** 2 - height**2, 0))
    )
    return (
        Point(math.copysign(round(run), room), round(height)) if run * _STEEPEST >= height else None
    )


def size_rakers(
    calc: Calc, force: Quantity, places: Mapping[int, tuple[Point, float]], sway: Quantity
) -> Rakers:
    """`places` may be braced, best first: each has a reach, which is so far under the post's top.

    A post also stands against `sway`, a moment across the conveyor.
    """
    calc.at_least("places", len(places), 1)
    places = places or {0: _STAND_IN}
    count = min(max(1, math.ceil((force / (2 * _USUAL_PUSH)).m_as(""))), len(places))
    push = calc.given("push", force.to(N) / (2 * calc.given("braced_trestles", count)))
    chosen = list(places.items())[:count]
    reaches = {index: reach for index, (reach, _) in chosen}
    lever = max(under_top for _, (_, under_top) in chosen) * mm
    steepest = max(reach.y / abs(reach.x) for reach in reaches.values())
    longest = max(reach.length for reach in reaches.values())
    thrust = calc.given("thrust", push * math.hypot(1, steepest))
    length = calc.given("length", longest * mm)

    def strut(attempt: Calc, raker: Section) -> Section:
        shape = beam.properties(raker)
        attempt.given("section", raker.name)
        slender = attempt.step("slenderness", beam.slenderness, 0.8, length, shape.weak, shape.area)
        attempt.at_most("slenderness", slender, SLENDEREST)
        critical = attempt.step(
            "buckling_load", beam.buckling_load, MODULUS, shape.weak, 0.8, length
        )
        attempt.at_least("buckling_load", critical, BUCKLING_SAFETY * thrust)
        attempt.at_most("stress", (thrust / shape.area).to(MPa), welded_stress(raker))
        return raker

    def upright(attempt: Calc, post: Section) -> Section:
        shape = beam.properties(post)
        attempt.given("section", post.name)
        # The rail above and the post below share the raker's moment.
        along = push * lever / 2 / shape.modulus + steepest * push / shape.area
        across = sway * post.width_mm / 2 * mm / shape.weak
        attempt.at_most("stress", max(along, across).to(MPa), welded_stress(post))
        return post

    raker = first_passing(calc, _RAKERS, strut)
    post = first_passing(calc.section("posts"), _POSTS, upright)
    foot = size_foot(calc.section("anchors"), raker, steepest * push, push, steepest * push)
    return Rakers(reaches, raker, post, steepest * push, *foot)
