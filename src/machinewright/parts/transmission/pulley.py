"""V-pulleys and their belts."""

import cmath
import math
from dataclasses import dataclass

import cadquery as cq

from machinewright.catalog.transmission import BeltProfile, Groove
from machinewright.elements.shafts.hub import RIM_UNDER_GROOVE, WEB
from machinewright.elements.transmission.idler import Circle, length_of, spans, wraps
from machinewright.elements.transmission.vbelt import BeltDrive, groove
from machinewright.elements.transmission.vbelt_formulas import (
    outside_diameter,
    pitch_length,
    rim_width,
)
from machinewright.model.outline import Outline, Pair, polar
from machinewright.model.part import Bought, Features
from machinewright.model.placement import Placement
from machinewright.model.solids import combined
from machinewright.parts.shafts.hubbed import STOCK_WHEEL, Hubbed
from machinewright.text import Text
from machinewright.units import mm

_RUBBER_KG_MM3 = 1.25e-6


def half_width(shape: Groove, above_pitch: float) -> float:
    return shape.pitch_width_mm / 2 + above_pitch * math.tan(math.radians(shape.angle_deg / 2))


@dataclass(eq=False)
class Pulley(Hubbed):
    section: BeltProfile
    pitch_diameter: float
    grooves: int

    def __post_init__(self) -> None:
        self.note = self.note or STOCK_WHEEL

    @property
    def groove(self) -> Groove:
        return groove(self.section, self.pitch_diameter)

    @property
    def groove_stations(self) -> list[float]:
        return [self.groove.edge_mm + i * self.groove.spacing_mm for i in range(self.grooves)]

    @property
    def groove_top(self) -> float:
        return 2 * half_width(self.groove, self.groove.above_pitch_mm)

    @property
    def outside(self) -> float:
        return outside_diameter(self.pitch_diameter * mm, self.groove.above_pitch_mm * mm).magnitude

    @property
    def root(self) -> float:
        return self.pitch_diameter - 2 * self.groove.below_pitch_mm

    @property
    def width(self) -> float:
        shape = self.groove
        return rim_width(self.grooves, shape.spacing_mm * mm, shape.edge_mm * mm).magnitude

    @property
    def rim_bore(self) -> float:
        return self.root - 2 * RIM_UNDER_GROOVE

    @property
    def has_web(self) -> bool:
        return self.rim_bore - self.hub.diameter >= 40

    def body(self) -> list[cq.Shape]:
        outer, root, width = self.outside / 2, self.root / 2, self.width
        top, bottom = self.groove_top / 2, half_width(self.groove, -self.groove.below_pitch_mm)
        rim: list[Pair] = [(outer, 0)]
        for z in self.groove_stations:
            rim += [(outer, z - top), (root, z - bottom), (root, z + bottom), (outer, z + top)]
        rim.append((outer, width))
        hub, inner, end = self.hub.diameter / 2, self.rim_bore / 2, self.hub.length
        if self.has_web:
            near, far = (width - WEB) / 2, (width + WEB) / 2
            lead = [(hub, 0.0), (hub, near), (inner, near), (inner, 0.0)]
            rim = [*lead, *rim, (inner, width), (inner, far), (hub, far)]
        else:
            rim.append((hub, width))
        return [Outline.of([(0, 0), *rim, (hub, end), (0, end)]).revolved()]

    def features(self) -> Features:
        shape = self.groove
        found = super().features() | {
            "pitch diameter": self.pitch_diameter,
            "grooves": self.grooves,
            "groove angle": shape.angle_deg,
            "groove top": self.groove_top,
            "groove depth": shape.above_pitch_mm + shape.below_pitch_mm,
            "groove edge": shape.edge_mm,
        }
        if self.grooves > 1:
            found["groove spacing"] = shape.spacing_mm
        if self.has_web:
            found |= {"rim bore": self.rim_bore, "web": WEB}
        return found


@dataclass(eq=False)
class Belt(Bought):
    """Centred on z = 0, round the driver at the origin and the driven pulley on +x."""

    drive: BeltDrive

    def _section(self, radius: float) -> Outline:
        """Wedged to fit the tighter of the two grooves at its top and at its bottom."""
        drive = self.drive
        sizes = drive.driver_diameter, drive.driven_diameter
        shapes = [groove(drive.section, size.m_as(mm)) for size in sizes]
        top = shapes[0].above_pitch_mm - 1
        bottom = top - drive.section.height_mm
        wide, narrow = (min(half_width(s, level) for s in shapes) for level in (top, bottom))
        inner, outer = radius + bottom, radius + top
        return Outline.of([(inner, -narrow), (outer, -wide), (outer, wide), (inner, narrow)])

    def build(self) -> cq.Shape:
        drive = self.drive
        first, second = drive.driver_diameter.m_as(mm) / 2, drive.driven_diameter.m_as(mm) / 2
        centres = drive.centres.m_as(mm)
        leave = math.degrees(math.acos((first - second) / centres))
        span = math.sqrt(centres**2 - (first - second) ** 2)
        here, there = Placement(), Placement.at((centres, 0, 0))
        pieces: list[cq.Shape] = [
            self._section(first).revolved(360 - 2 * leave).moved(here.turned(leave).location),
            self._section(second).revolved(2 * leave).moved(there.turned(-leave).location),
        ]
        for side in (1, -1):
            run = (*polar(1, side * (leave - 90)), 0)
            pieces.append(self._section(first).prism(0, span).moved(_across(run, side).location))
        return combined(pieces)

    @property
    def size(self) -> str:
        return Text("V-belt {size}", size=self.drive.designation)

    @property
    def mass(self) -> float:
        drive = self.drive
        length = pitch_length(drive.driver_diameter, drive.driven_diameter, drive.centres)
        return drive.section.area_mm2 * length.m_as(mm) * _RUBBER_KG_MM3


@dataclass(eq=False)
class IdledBelt(Belt):
    """Round the circles of `path`, in its own plane. Its back meets those that it turns against."""

    path: tuple[Circle, ...]

    def build(self) -> cq.Shape:
        sense, pieces, runs = math.copysign(1, self.path[0][1]), list[cq.Shape](), spans(self.path)
        for i, ((centre, radius), wrap) in enumerate(zip(self.path, wraps(self.path), strict=True)):
            (_, meets), (leaves, ends) = runs[i - 1], runs[i]
            section = self._section(abs(radius))
            if radius * sense < 0:
                section = Outline.of((2 * abs(radius) - x, y) for x, y, _ in section.vertices)
            start = cmath.phase((meets if radius > 0 else leaves) - centre)
            arc = Placement.at((centre.real, centre.imag, 0)).turned(math.degrees(start))
            pieces.append(section.revolved(math.degrees(wrap)).moved(arc.location))
            run = ends - leaves
            straight = Placement.at(
                (leaves.real, leaves.imag, 0), (run.real, run.imag, 0), (0, 0, -sense)
            )
            pieces.append(self._section(0).prism(0, abs(run)).moved(straight.location))
        return combined(pieces)

    @property
    def mass(self) -> float:
        return self.drive.section.area_mm2 * length_of(self.path) * _RUBBER_KG_MM3


def _across(run: tuple[float, float, float], side: int) -> Placement:
    """Local z along a span, with x pointing out of the loop."""
    return Placement.at((0, 0, 0), run, (0, 0, side))
