"""A shaft in two housed bearings with wheels overhung at one end; it may drive a coupling or
carry a rotor."""

from collections.abc import Sequence
from dataclasses import dataclass

from machinewright.catalog.bearings import FlangeUnit, PillowBlock
from machinewright.catalog.stock import MATERIALS, Material
from machinewright.catalog.transmission import Coupling
from machinewright.elements.shafts.beam import Load
from machinewright.elements.shafts.bearing import check_bearing
from machinewright.elements.shafts.hub import KEY_MARGIN, Hub, wheel_mass
from machinewright.elements.shafts.key import Key, check_key, choose_key, standard_key
from machinewright.elements.shafts.shaft import LoadCase, ShaftDuty, check_shaft
from machinewright.elements.shafts.shaft_shape import BEARING_FIT, HUB_FIT, Keyway, ShaftShape, Step
from machinewright.record import Calc
from machinewright.units import Quantity, mm

SHAFT_STEEL = MATERIALS["S45C"]
SHOULDER = 5.0
STUB = 5.0  # of shaft beyond a bearing that carries nothing further
LEAST_WALL_OVER_KEY = 4.0


@dataclass(frozen=True)
class Overhung:
    """A pulley or sprocket, in mm, with the pull on it in N (horizontal + vertical j)."""

    role: str
    diameter: float
    rim_width: float
    hub_length: float
    material: Material
    force: complex
    peak_force: complex
    largest_hub: float = float("inf")


@dataclass(frozen=True)
class Coupled:
    """A coupling on the free end, which lies `reach` mm from the nearer bearing's centre."""

    coupling: Coupling
    reach: float


@dataclass(frozen=True)
class Opposite:
    """A wheel on the free end, hub outward, whose rim starts `overhang` mm from that bearing."""

    wheel: Overhung
    overhang: float


@dataclass(frozen=True)
class Carried:
    """A rotor on a body of `diameter`. `masses` holds (mm from mid-span, kg) of its discs, and
    the forces are spread evenly over its `length`."""

    diameter: float
    length: float
    masses: Sequence[tuple[float, float]]
    force: complex = 0
    peak_force: complex = 0


@dataclass(frozen=True)
class DrivenShaft:
    """`bearings` and `hubs` give stations on the shaft: of the balls, and where each rim starts."""

    shape: ShaftShape
    bearings: tuple[float, float]
    hubs: list[tuple[float, Hub]]
    coupling_key: Key | None


@dataclass(frozen=True)
class Countershaft:
    """A driven shaft with the pillow block that it runs in."""

    shape: ShaftShape
    block: PillowBlock
    bearings: tuple[float, float]
    hubs: list[tuple[float, Hub]]
    coupling_key: Key | None


def _inward(unit: PillowBlock | FlangeUnit) -> float:
    """From the balls to the face of the inner ring that meets the shaft's shoulder."""
    if isinstance(unit, PillowBlock):
        return unit.ring_offset_mm
    return unit.centre_mm + unit.ring_width_mm - unit.depth_mm


def _seat_for(wheel: Overhung, seat: float) -> float:
    """A small sprocket has no room in its hub for the seat of a large bearing's shaft."""
    for size in (seat, seat - SHOULDER, seat - 2 * SHOULDER):
        hub = Hub(size, wheel.hub_length, standard_key(size, wheel.hub_length), wheel.largest_hub)
        if hub.wall_over_key >= LEAST_WALL_OVER_KEY:
            return size
    return seat


def check_driven_shaft(
    calc: Calc,
    block: PillowBlock | FlangeUnit,
    span: float,
    overhang: float,
    wheels: Sequence[Overhung],
    speed: Quantity,
    torque: Quantity,
    peak_torque: Quantity,
    life: Quantity,
    coupled: Coupled | None = None,
    carried: Carried | None = None,
    opposite: Opposite | None = None,
) -> DrivenShaft:
    """The first wheel starts `overhang` mm from its bearing's centre, and the hubs abut.

    With nothing `carried` the shaft is plain between its bearings, and their set screws locate it.
    """
    d, seat, inward = block.bore_mm, block.bore_mm - SHOULDER, _inward(block)
    first = coupled.reach if coupled else block.ring_width_mm - inward + STUB
    if opposite:
        first = opposite.wheel.hub_length + opposite.overhang
    bearings = first, first + span
    steps: list[Step] = []
    keyways: list[Keyway] = []
    masses: list[tuple[float, float]] = []

    def keyed(role: str, weakest: Material, room: float, seat: float = seat) -> Key:
        key = choose_key(seat * mm, weakest, torque, peak_torque, room * mm)
        check_key(calc.section(f"{role}_key"), key, seat * mm, weakest, torque, peak_torque)
        return key

    coupling_key = None
    if coupled:
        held, end = coupled.coupling.hub_length_mm, min(seat, coupled.coupling.largest_bore_mm)
        coupling_key = keyed("coupling", SHAFT_STEEL, held, end)
        steps.append(Step("coupling_seat", held + 2 * KEY_MARGIN, end, HUB_FIT))
        keyways.append(Keyway("coupling", KEY_MARGIN, coupling_key))
        masses.append((held / 2, coupled.coupling.mass_kg / 2))
    if opposite:
        far, far_seat = opposite.wheel, _seat_for(opposite.wheel, seat)
        steps.append(Step(f"{far.role}_seat", far.hub_length, far_seat, HUB_FIT))
    steps += [
        Step("inner_journal", first + inward - sum(s.length for s in steps), d, BEARING_FIT),
        Step("body", span - 2 * inward, carried.diameter if carried else d),
        Step("outer_journal", inward + overhang, d, BEARING_FIT),
        Step("wheel_seat", sum(wheel.hub_length for wheel in wheels), seat, HUB_FIT),
    ]

    hubs, running, peak = [], [], []

    def fit(wheel: Overhung, station: float, outward: int, seat: float = seat) -> None:
        weakest = min(SHAFT_STEEL, wheel.material, key=lambda material: material.yield_mpa)
        key = keyed(wheel.role, weakest, wheel.hub_length - 2 * KEY_MARGIN, seat)
        hub = Hub(seat, wheel.hub_length, key, wheel.largest_hub)
        calc.at_least(f"{wheel.role}_hub_wall", hub.wall_over_key * mm, LEAST_WALL_OVER_KEY * mm)
        hubs.append((station, hub))
        keyways.append(
            Keyway(wheel.role, station + hub.key_start if outward > 0 else KEY_MARGIN, key)
        )
        rim = station + outward * wheel.rim_width / 2
        masses.append((rim, wheel_mass(wheel.diameter, wheel.rim_width, hub, wheel.material)))
        running.append(Load(wheel.force, rim))
        peak.append(Load(wheel.peak_force, rim))

    if opposite:
        fit(far, far.hub_length, -1, far_seat)
    station = bearings[1] + overhang
    for wheel in wheels:
        fit(wheel, station, 1)
        station += wheel.hub_length

    if carried:
        middle = sum(bearings) / 2
        ends = middle - carried.length / 2, middle + carried.length / 2
        masses += [(middle + offset, kg) for offset, kg in carried.masses]
        running.append(Load(carried.force, *ends))
        peak.append(Load(carried.peak_force, *ends))

    shape = ShaftShape(tuple(steps), tuple(keyways))
    twisted = 0.0 if coupled or carried or opposite else bearings[1] + overhang, shape.length
    duty = ShaftDuty(
        bearings,
        speed,
        LoadCase(running, [(*twisted, torque.m_as("N*m"))]),
        LoadCase(peak, [(*twisted, peak_torque.m_as("N*m"))]),
        masses,
    )
    reactions = check_shaft(calc.section("shaft"), shape, SHAFT_STEEL, duty)
    for name, load, worst in zip(
        ("inner", "outer"), reactions.running, reactions.peak, strict=True
    ):
        check_bearing(calc.section(f"{name}_bearing"), block, speed, life, load, peak_radial=worst)
    return DrivenShaft(shape, bearings, hubs, coupling_key)
