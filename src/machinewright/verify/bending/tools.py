"""The press brake and the rolls that a jobbing shop is taken to have, in mm.

The sizes are this project's assumptions, after common European-style sectional tooling. None is
confirmed against a maker's drawing. In a section the punch's tip is at the origin, with y up.
"""

import math
from dataclasses import dataclass

import shapely
from shapely.affinity import scale, translate

SECTION_STEP = 5.0  # sectional punches and dies make up any multiple of this
CLAMP_LENGTH = 150.0  # the punch's clamps slide along the beam, and come off singly
_PUNCH_HEIGHT, _CLAMP_HEIGHT, _DIE_HEIGHT = 120.0, 100.0, 60.0
TOOL_HEIGHT = _PUNCH_HEIGHT + _CLAMP_HEIGHT
_HALF_CLAMP, _HALF_BEAM, _HALF_BED = 35.0, 40.0, 45.0
_LARGEST_PRESSED_RADIUS = 5  # thicknesses
_FAR = 5000.0
_TOUCH = 0.05  # the sheet may lie on a tool


@dataclass(frozen=True)
class Punch:
    """`sections` has one for each way round that it can be clamped."""

    name: str
    sections: tuple[shapely.Polygon, ...]


def _blade(name: str, degrees: float, half: float) -> Punch:
    side = [(half, half / math.tan(math.radians(degrees / 2))), (half, _PUNCH_HEIGHT)]
    return Punch(name, (shapely.Polygon([(0, _TOUCH), *side, *((-x, y) for x, y in side[::-1])]),))


def _gooseneck() -> Punch:
    """Its throat, on the left, lets a flange reach past the plane of the stroke."""
    back = [(0, _TOUCH), (48, 51.5), (48, 85), (13, _PUNCH_HEIGHT)]
    throat = [(-13, _PUNCH_HEIGHT), (-13, 105), (22, 70), (22, 42), (-4.5, 8), (-4.5, 4.9)]
    section = shapely.Polygon(back + throat)
    return Punch("gooseneck", (section, scale(section, -1, 1, origin=(0, 0))))


PUNCHES = _blade("straight", 86, 13), _gooseneck(), _blade("acute", 30, 13)  # the commonest first
CLAMP = shapely.box(-_HALF_CLAMP, _PUNCH_HEIGHT, _HALF_CLAMP, TOOL_HEIGHT)
BEAM = shapely.box(-_HALF_BEAM, TOOL_HEIGHT, _HALF_BEAM, _FAR)


def is_gentle(radius: float, thickness: float) -> bool:
    """No single stroke makes such a bend: it is rolled, or bumped in many."""
    return radius > _LARGEST_PRESSED_RADIUS * thickness


def die_opening(thickness: float) -> float:
    """Air bending over it leaves a radius of about one thickness."""
    return 6 * thickness


def die_and_bed(
    degrees: float, radius: float, thickness: float
) -> tuple[shapely.Polygon, shapely.Polygon]:
    """Where they stand once the sheet, which rests on the die's shoulders, is bent so far."""
    half, outer, turn = die_opening(thickness) / 2, radius + thickness, math.radians(degrees) / 2
    if half < outer * math.sin(turn):
        top = radius - math.sqrt(outer**2 - half**2)
    else:
        top = radius + half * math.tan(turn) - outer / math.cos(turn)
    side = half + max(3.0, thickness)
    right = [(half, 0), (side, 0), (side, -_DIE_HEIGHT)]
    root = 0, -min(4 * half, _DIE_HEIGHT - 5)
    die = shapely.Polygon([root, *right, *((-x, y) for x, y in right[::-1])])
    bed = shapely.box(-max(_HALF_BED, side), -_FAR, max(_HALF_BED, side), -_DIE_HEIGHT)
    return translate(die, 0, top - _TOUCH), translate(bed, 0, top - _TOUCH)


def least_rolled_radius(thickness: float, length: float) -> float:
    """A fifth more than that of a top roll stiff enough: Ø86 for 1.5 x 1250, Ø171 for 6 x 1250."""
    return 1.2 * 35 * math.sqrt(thickness * length / 1250)
