"""Placeholders for the bought units of a power train."""

from dataclasses import dataclass

import cadquery as cq

from machinewright.catalog.ground_drive import BevelBox, Transaxle
from machinewright.catalog.stock import THREADS
from machinewright.catalog.transmission import BeltProfile
from machinewright.elements.shafts.shaft_shape import Keyway
from machinewright.elements.transmission.vbelt import groove
from machinewright.model.outline import Outline
from machinewright.model.part import Bought
from machinewright.model.placement import ORIGIN, Placement, Vector, Y, Z
from machinewright.model.solids import block, combined, cylinder
from machinewright.parts.shafts.turned import keyway_cutter
from machinewright.parts.transmission.pulley import half_width
from machinewright.text import Text

IDLER_BOLT, IDLER_RING = "M8", 3.5  # the bearing's inner ring stands out so far on each side
PUMP_SHAFT = 14.0
CASE_TOP = 72.0  # of a transaxle, over its axle
_FOOT = 10.0


@dataclass(eq=False)
class IdlerPulley(Bought):
    """Flat, on its own sealed bearing. Along z from the end of the inner ring."""

    diameter: float
    width: float

    def mounts(self) -> list[tuple[Vector, Vector]]:
        return [(ORIGIN, (self.width + 2 * IDLER_RING) * Z)]

    def build(self) -> cq.Shape:
        bore, rim, ring = THREADS[IDLER_BOLT].clearance_mm / 2, self.diameter / 2, IDLER_RING
        half = [(bore, 0), (9, 0), (9, ring + 2), (rim - 3, ring + 2), (rim - 3, ring), (rim, ring)]
        end = self.width + 2 * ring
        return Outline.of([*half, *((r, end - z) for r, z in half[::-1])]).revolved()

    @property
    def size(self) -> str:
        return Text(
            "Flat, Ø{diameter:g} x {width:g}, sealed bearing for {bolt}",
            diameter=self.diameter,
            width=self.width,
            bolt=IDLER_BOLT,
        )

    @property
    def mass(self) -> float:
        return 0.1 + 1e-4 * self.diameter * self.width


@dataclass(eq=False)
class FittedPulley(Bought):
    """The pulley and fan that come on a transaxle. Its groove is centred on z = 0."""

    unit: Transaxle
    section: BeltProfile

    @property
    def pitch_diameter(self) -> float:
        return self.unit.pulley_mm

    @property
    def groove_stations(self) -> list[float]:
        return [0.0]

    def build(self) -> cq.Shape:
        pitch, fan, bore = self.pitch_diameter / 2, self.unit.fan_mm / 2, PUMP_SHAFT / 2
        shape = groove(self.section, self.pitch_diameter)
        up, down, half = shape.above_pitch_mm, -shape.below_pitch_mm, shape.edge_mm
        side = [(pitch + up, half_width(shape, up)), (pitch + down, half_width(shape, down))]
        under = [(bore, -24), (fan, -24), (fan, -15), (20, -15), (20, -half), (pitch + up, -half)]
        vee = [*((r, -z) for r, z in side), *side[::-1]]
        return Outline.of([*under, *vee, (pitch + up, half), (bore, half)]).revolved()

    @property
    def size(self) -> str:
        return Text(
            "1 {section} Ø{size:g} with its fan, for the {unit}",
            section=self.section.name,
            size=self.pitch_diameter,
            unit=self.unit.name,
        )

    @property
    def mass(self) -> float:
        return 0.6


@dataclass(eq=False)
class TransaxleUnit(Bought):
    """Centred on its axle, in the machine's own directions."""

    unit: Transaxle

    def mounts(self) -> list[tuple[Vector, Vector]]:
        u = self.unit
        holes = [
            (a * u.holes_along_mm / 2, b * u.pads_across_mm / 2) for a in (-1, 1) for b in (-1, 1)
        ]
        return [((x, y, u.pad_height_mm), (x, y, u.pad_height_mm - 2 * _FOOT)) for x, y in holes]

    def build(self) -> cq.Shape:
        u = self.unit
        housing, end = u.track_mm / 2 - u.overhang_mm, u.track_mm / 2 + u.overhang_mm
        pump, pad = (-u.input_ahead_mm, -u.input_left_mm, 0), u.holes_along_mm / 2 + 12
        pieces: list[cq.Shape] = [
            cylinder(u.axle_mm, -end * Y, 2 * end, Y),
            cylinder(36, -housing * Y, 2 * housing, Y),
            cylinder(2 * u.case_radius_mm, -40 * Y, 130, Y),
            Outline.box(-u.nose_mm, -u.input_left_mm - 60, 20, 10, 30).prism(-55, CASE_TOP),
            cylinder(PUMP_SHAFT, pump, u.pulley_height_mm + 12),
        ]
        for y in (-u.pads_across_mm / 2, u.pads_across_mm / 2):
            pieces.append(
                block((-pad, pad), (y - 18, y + 18), (u.pad_height_mm - 2 * _FOOT, u.pad_height_mm))
            )
        size = THREADS[u.bolt].clearance_mm
        return combined(pieces, [cylinder(size, low, 2 * _FOOT) for _, low in self.mounts()])

    @property
    def size(self) -> str:
        return f"{self.unit.maker} {self.unit.name}, {self.unit.ratio:g}:1"

    @property
    def mass(self) -> float:
        return self.unit.mass_kg


@dataclass(eq=False)
class BevelUnit(Bought):
    """Its shafts meet at the origin. `ends` places each one's shoulder, with its keyway; the
    output runs along z, and the foot lies opposite."""

    unit: BevelBox
    ends: list[tuple[Placement, Keyway]]

    def mounts(self) -> list[tuple[Vector, Vector]]:
        half, sole = self.unit.holes_mm / 2, -self.unit.foot_height_mm
        corners = [(x, y) for x in (-half, half) for y in (-half, half)]
        return [((x, y, sole), (x, y, sole + _FOOT)) for x, y in corners]

    def build(self) -> cq.Shape:
        u = self.unit
        half, body, sole = u.foot_mm / 2, u.holes_mm / 2 - 10, -u.foot_height_mm
        holes = (Outline.circle(THREADS[u.bolt].clearance_mm, a[0], a[1]) for a, _ in self.mounts())
        pieces: list[cq.Shape] = [
            Outline.box(-half, -half, half, half, 6).prism(sole, sole + _FOOT, *holes),
            block((-body, body), (-body, body), (sole + 1, body)),
        ]
        tools = []
        for end, way in self.ends:
            along = end.direction(Z)
            pieces.append(cylinder(u.nose_mm, ORIGIN, u.reach_mm - u.shaft_length_mm, along))
            pieces.append(cylinder(u.shaft_mm, ORIGIN, u.reach_mm, along))
            tools.append(keyway_cutter(way.key, way.start, u.shaft_mm).moved(end.location))
        return combined(pieces, tools)

    @property
    def size(self) -> str:
        return f"{self.unit.name}, 1:1, Ø{self.unit.shaft_mm:g}"

    @property
    def mass(self) -> float:
        return self.unit.mass_kg
