"""The tower on which a take-up's weight hangs, over the ground behind the tail."""

from dataclasses import dataclass

from machinewright.catalog.conveying import HEAVY_SECTIONS
from machinewright.catalog.stock import Section
from machinewright.elements.conveying.stringers import Stringers
from machinewright.elements.conveying.take_up import FITTING_SLACK, TakeUp
from machinewright.elements.sources import MECHANICS
from machinewright.elements.structure import hollow_beam as beam
from machinewright.elements.structure.anchor import Anchors, size_anchors
from machinewright.elements.structure.steelwork import (
    ALLOWED_STRESS,
    BUCKLING_SAFETY,
    MODULUS,
    SHOCK,
    hollow,
    size_plate,
)
from machinewright.record import Calc, first_passing, formula
from machinewright.units import Quantity, g, kg, mm

CONCRETE_KG_MM3 = 2.3e-6
TO_ANCHOR = 95.0  # from the posts' faces, along the rope
_POSTS = hollow("120x60x4", "150x100x4", "200x100x5", "250x150x6", "300x200x6")


@formula("sigma", "MPa", MECHANICS)
def tower_stress(m_w: Quantity, h: Quantity, e: Quantity, W: Quantity, A: Quantity) -> Quantity:
    """At the foot of two posts: the rope pulls at height h, and the weight hangs e behind."""
    return m_w * g * ((h + e) / W + 1 / A) / 2


@dataclass(frozen=True)
class Tower:
    """The rope rises at `x`, between two posts; the weight hangs `reach` behind that."""

    post: Section
    x: float
    top: float
    reach: float
    sheave: float
    block_side: float
    plate: float
    anchors: Anchors


def size_tower(calc: Calc, stringers: Stringers, take_up: TakeUp) -> Tower:
    sheave, volume = 10 * take_up.rope, take_up.weight / CONCRETE_KG_MM3
    side = 50.0 * round((volume / 1.5) ** (1 / 3) / 50)
    rope = stringers.over_ground(take_up.rear - 800, 0)
    top = round(take_up.travel + FITTING_SLACK + volume / side**2 + sheave + 600)
    reach = max(side / 2 + 260, 4 * sheave + 3 * take_up.rope)

    def trial(attempt: Calc, post: Section) -> Section:
        shape, weight = beam.properties(post), take_up.weight * kg
        attempt.given("section", post.name, HEAVY_SECTIONS.source)
        attempt.given("height", top * mm)
        stress = attempt.step(
            "stress", tower_stress, weight, rope.y * mm, reach * mm, shape.modulus, shape.area
        )
        attempt.at_most("stress", stress, ALLOWED_STRESS / SHOCK)
        critical = attempt.step(
            "buckling_load", beam.buckling_load, MODULUS, 2 * shape.weak, 2, top * mm
        )
        attempt.at_least("buckling_load", critical, 2 * BUCKLING_SAFETY * weight * g)
        return post

    post, weight = first_passing(calc, _POSTS, trial), take_up.weight * kg * g
    # The base tips about its far anchors. All four are sized for the pull of the near two.
    uplift = 2 * weight * (rope.y + reach) / (post.height_mm + 2 * TO_ANCHOR)
    here = calc.section("anchors")
    thrust = SHOCK * weight + 2 * post.mass_kg_m * top / 1000 * kg * g
    anchors = size_anchors(here, uplift, weight, 4, post.height_mm + 2 * TO_ANCHOR, thrust)
    plate = size_plate(here, uplift / 4, TO_ANCHOR, post.width_mm + 200, 20)
    top = max(top, rope.y + 5 * sheave + 600)
    return Tower(post, rope.x, top, reach, sheave, side, plate, anchors)
