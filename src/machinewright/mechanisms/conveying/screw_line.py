"""A screw in sections, with its couplings, hanger bushes, end bearings and hung geared motor."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.stock import MATERIALS, Material
from machinewright.elements.conveying.screw_line import BUSH_LENGTH, ScrewLine
from machinewright.elements.conveying.screw_rotor import END_GAP, SLEEVE_OUT, SOCKET_FIT, Rotor
from machinewright.elements.shafts.shaft_shape import CrossHole, ShaftShape, Step
from machinewright.mechanisms.conveying.screw_rotor import (
    RIGHT_HAND,
    add_core,
    add_flights,
    cross_bolt,
    mount_rotor,
)
from machinewright.mechanisms.train.hung_drive import Hung, add_hung_drive
from machinewright.model.advice import SettingUp, Working
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.motion import Axis
from machinewright.model.part import Colour
from machinewright.model.placement import Placement, Y, Z
from machinewright.model.side_view import lengthwise
from machinewright.parts.shafts.turned import Shaft, Sleeve

_BUSH_WALL, _DISC, _SLEEVE_PLAY = 6.0, Gauge(6.0), 1.0
_PLASTIC = MATERIALS["UHMWPE"]
_FITTING = (
    "Couple the sections, lower them in, slide in the stubs, then fit the hangers.",
    SettingUp("Seen from the drive end, the screw turns clockwise. If not, swap two phases."),
)
_BREAKS = Working(
    "In a jam the grooved bolt breaks. Lock out the motor, and change it from above the outlet."
)
_STALLS = Working(
    "In a jam the motor stalls. Lock it out and clear the trough before resetting its relay."
)


@dataclass(frozen=True)
class MountedScrew:
    """What the casing must still hold: each of the `bushes`, and the `deck`, whose side takes a
    torque link at `link_height` above the screw's axis."""

    bushes: list[Instance]
    bush_diameter: float
    bush_length: float
    deck: Instance
    link_height: float
    axis: Axis


def add_screw_line(
    into: Assembly, line: ScrewLine, axis: Placement, plates: Sequence[Instance]
) -> MountedScrew:
    """`axis` lies on the tail plate's inner face, with z along the flow and y up. `plates` are the
    tail's and the head's. The motor lies on -x. Part numbers begin with SC- and DR-."""
    hung, shaft = add_screw_sections(into, line, axis, plates), line.rotor.frame.stub
    sizes = shaft + 2 * _BUSH_WALL, shaft, BUSH_LENGTH
    bush = Sleeve("SC-206", "Hanger bush", _PLASTIC, *sizes, colour=Colour.PLASTIC)
    bush.note = "Press it in, then open the bore to 0.3 mm over the shaft"
    stations = (i * line.span - BUSH_LENGTH / 2 for i in range(1, line.sections))
    bushes = [into.add(bush, axis.shifted(z=station)) for station in stations]
    return MountedScrew(bushes, bush.diameter, BUSH_LENGTH, hung.deck, hung.link_height, hung.axis)


def add_screw_sections(
    into: Assembly,
    line: ScrewLine,
    axis: Placement,
    plates: Sequence[Instance],
    hardened: Material | None = None,
) -> Hung:
    """As `add_screw_line`, without bushes. The coupling shafts may be of a `hardened` steel."""
    rotor, whole = line.rotor, into.group("SC-200", "Screw and bearings")
    whole.datum = lengthwise(axis)
    section = Assembly("SC-100", "Screw section", welded=True)
    sleeve = add_core(section, "SC-1", rotor, Placement(), _DISC.mm)[0].part
    first, last = rotor.frame.core
    add_flights(
        section,
        ("SC-104", "SC-105"),
        rotor.running.screw,
        Placement.at(first * Z),
        last - first,
        RIGHT_HAND,
    )
    places = [axis.shifted(z=i * line.span) for i in range(line.sections)]
    sleeves = [i for place in places for i in whole.include(section, place) if i.part is sleeve]

    added = line.length - line.span
    seat = replace(rotor.seat, start=rotor.seat.start + added)
    full = replace(rotor, frame=replace(rotor.frame, clear=line.length), seat=seat)
    stub = mount_rotor(whole, "SC-2", full, axis, [sleeves[0], sleeves[-1]], plates, notes=_FITTING)
    whole.notes.append(_BREAKS if line.stage.driven.is_pinned else _STALLS)
    coupling = _coupling_shaft(rotor, hardened)
    for place in places[1:]:
        whole.add(coupling, place.shifted(z=-coupling.shape.length / 2))
    for coupled in sleeves[1:-1]:
        cross_bolt(whole, rotor, coupled)
    _sleeve_stub(whole, full, axis)

    middle = seat.start + line.drive.reduction.unit.bore_length_mm / 2
    output, group = axis @ Placement.at(middle * Z, Y, -Z), into.group("DR-100", "Drive")
    hung = add_hung_drive(into, group, line.stage, (stub, seat.key, output), line.torque_reach)
    for drawn in group.assemblies():
        drawn.datum = output
    return hung


def _sleeve_stub(into: Assembly, rotor: Rotor, axis: Placement) -> None:
    """Between the bearing and the reducer. It stops when it is touched."""
    start, shaft = rotor.frame.drive_collar + _SLEEVE_PLAY, rotor.frame.stub
    sizes = shaft + 2 * _BUSH_WALL, shaft, round(rotor.seat.start - _SLEEVE_PLAY - start, 1)
    if sizes[2] > shaft / 4:
        sleeve = Sleeve("SC-207", "Loose sleeve", _PLASTIC, *sizes, colour=Colour.GUARD)
        sleeve.note = "Open the bore to 1 mm over the shaft, so that it spins freely"
        into.add(sleeve, axis.shifted(z=start))


def _coupling_shaft(rotor: Rotor, hardened: Material | None) -> Shaft:
    frame = rotor.frame
    length, inset = 2 * (frame.socket + END_GAP), frame.socket - SLEEVE_OUT / 2
    holes = tuple(
        CrossHole("bolt", at, frame.bolt.diameter_mm + 0.1) for at in (inset, length - inset)
    )
    shape = ShaftShape((Step("coupling", length, frame.stub, SOCKET_FIT),), cross_holes=holes)
    steel = hardened or rotor.running.screw.material
    note = "Harden the middle 40 mm to 45 HRC or more" if hardened else ""
    return Shaft("SC-205", "Coupling shaft", steel, shape, note=note)
