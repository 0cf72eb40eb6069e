"""Placeholder for a foot-mounted electric motor."""

from dataclasses import dataclass

import cadquery as cq

from machinewright.catalog.motors import Mains, Motor
from machinewright.elements.shafts.shaft_shape import Keyway
from machinewright.model.outline import Outline, polar
from machinewright.model.part import Bought
from machinewright.model.placement import Vector, Y
from machinewright.model.solids import block, combined, cylinder
from machinewright.parts.shafts.turned import keyway_cutter
from machinewright.text import Text

_RIBS = 12


@dataclass(eq=False)
class ElectricMotor(Bought):
    """The shaft leaves its shoulder at the origin, along z. The feet are below, towards -y."""

    motor: Motor
    keyway: Keyway

    @property
    def foot(self) -> float:
        """The thickness of the feet."""
        return round(self.motor.dimensions.shaft_height_mm / 8)

    def mounts(self) -> list[tuple[Vector, Vector]]:
        f = self.motor.dimensions
        rows = (-f.holes_setback_mm, -f.holes_setback_mm - f.holes_along_mm)
        holes = [(side * f.holes_across_mm / 2, z) for side in (-1, 1) for z in rows]
        sole = -f.shaft_height_mm
        return [((x, sole, z), (x, sole + self.foot, z)) for x, z in holes]

    def build(self) -> cq.Shape:
        f = self.motor.dimensions
        sole, back = -f.shaft_height_mm, f.shaft_length_mm - f.length_mm
        # The catalogue's diameter is the widest point; underneath, the body clears the base.
        radius = min(f.body_mm / 2, f.shaft_height_mm - 3)
        front = -f.holes_setback_mm + 1.5 * f.hole_mm
        rear = -f.holes_setback_mm - f.holes_along_mm - 1.5 * f.hole_mm
        cowl = min(rear - 2, 0.76 * back)
        web, box = f.holes_across_mm / 2 - 1.25 * f.hole_mm, 0.6 * radius
        ribbed = Outline.of(
            polar(radius * share, 360 * (rib + phase) / _RIBS)
            for rib in range(_RIBS)
            for share, phase in ((0.97, -0.15), (0.97, 0.15), (0.86, 0.3), (0.86, 0.7))
        )
        pieces = [
            cylinder(f.shaft_mm, (0, 0, -1), f.shaft_length_mm + 1),
            cylinder(2.6 * f.shaft_mm, (0, 0, front), -front),
            cylinder(1.7 * radius, (0, 0, front - 1), 1 - front - f.shield_mm),
            ribbed.prism(cowl - 1, front),
            cylinder(2 * radius, (0, 0, back), cowl - back),
            block((-f.width_mm / 2, f.width_mm / 2), (sole, sole + self.foot), (rear, front - 1)),
            block((-web, web), (sole + 1, -0.5 * radius), (rear + 1, front - 2)),
            block((-box, box), (0.6 * radius, f.box_mm), (front - 3 - 2 * box, front - 3)),
        ]
        tools = [cylinder(f.hole_mm, start, self.foot, Y) for start, _ in self.mounts()]
        # Room for each bolt's end and nut under the ribs.
        tools += [cylinder(2.3 * f.hole_mm, top, 2.4 * f.hole_mm, Y) for _, top in self.mounts()]
        way = self.keyway
        return combined(pieces, [*tools, keyway_cutter(way.key, way.start, f.shaft_mm)])

    @property
    def _rating(self) -> str:
        m = self.motor
        standard = f"IEC {m.frame.removesuffix('-2')} B3"
        if m.mains.frames == "NEMA":
            standard = f"NEMA {m.frame}"
        return Text(
            "{frame}, {power:.3g} kW, {poles} poles, Ø{shaft:g}",
            frame=f"Own: {m.name}" if m.origin else standard,
            power=m.power_kw,
            poles=m.poles,
            shaft=m.dimensions.shaft_mm,
        )

    @property
    def size(self) -> str:
        return Text("{order}, {mains}", order=self._rating, mains=str(self.motor.mains))

    @property
    def shorter_sizes(self) -> tuple[str, ...]:
        return (self._rating,) if self.motor.mains == Mains() else ()

    @property
    def mass(self) -> float:
        return self.motor.mass_kg
