"""A bought backstop, keyed on a shaft and held by a torque arm."""

import cadquery as cq

from machinewright.elements.conveying.conveyor_pulley import ShaftEnd
from machinewright.elements.shafts.key import Key
from machinewright.model.outline import Outline, bulge
from machinewright.model.part import VERIFY, Colour
from machinewright.model.placeholder import Placeholder
from machinewright.model.solids import combined, cylinder
from machinewright.parts.shafts.hubbed import keyed_bore
from machinewright.point import Point
from machinewright.text import Text

_ARM = 12.0


def backstop(number: str, seat: ShaftEnd, key: Key, pin: Point) -> Placeholder:
    """Along z from 0, with its arm on that face, reaching to a bolt at `pin`."""

    def shape() -> cq.Shape:
        across = 24 * pin.unit.normal
        arm = Outline.of([-across, (*(pin - across), bulge(180)), pin + across, across])
        pieces = [cylinder(2.4 * seat.diameter + 30, (0, 0, 0), seat.length), arm.prism(0, _ARM)]
        hole = cylinder(22, (*pin, 0), _ARM)
        return combined(pieces, [*keyed_bore(seat.diameter, key, 0, seat.length), hole])

    order = Text(
        "Bore {bore:g}, at least {torque:.0f} N·m, arm {arm:.0f}",
        bore=seat.diameter,
        torque=seat.peak.magnitude,
        arm=pin.length,
    )
    holes, mass = [((*pin, 0), (*pin, _ARM))], 4.4e-3 * seat.diameter**2
    note = Text(
        "{verify}. Keyway {key:g} wide, hub at most {length:g} long, for either hand of rotation",
        verify=Text(VERIFY),
        key=key.width,
        length=seat.length,
    )
    return Placeholder(
        number, "Backstop", order, mass, shape, holes, colour=Colour.GEARBOX, note=note
    )
