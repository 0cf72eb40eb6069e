import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
import trimesh
from support.designs import design_of, failures, placed
from support.meshes import points_of, surface_of
from support.suite import FolderSuite, ModelSuite

from machinewright.errors import InputError
from machinewright.model.placement import Placement, Y, Z
from machinewright.point import Point
from machinewright.units import mm, rpm
from machinewright.verify.contacts import Bodies


def peeler(capacity=340, **settings):
    return design_of("ale_peeler", {"capacity": f"{capacity} kg/h", **settings})


def group(model, number):
    return list(next(a for a in model.assemblies() if a.number == number).placed())


def collisions(moving, move, still):
    """The pairs of part numbers that share space once `moving` has moved."""
    instances = [*(replace(i, place=move @ i.place) for i in moving), *still]
    space = Bodies(instances)
    return {
        (instances[a].part.number, instances[b].part.number)
        for a, b in space.neighbours()
        if a < len(moving) <= b and space.overlap(a, b).volume() > 5
    }


def radii(instances, axis):
    return np.linalg.norm(points_of(instances)[:, ::2] - tuple(axis), axis=1)


def line(*points):
    return shapely.LineString([tuple(point) for point in points])


def cut_through(instances, y):
    crossed = (surface_of(i) for i in instances if i.left.y < y < i.right.y)
    cuts = (trimesh.intersections.mesh_plane(mesh, Y, y * Y) for mesh in crossed)
    return shapely.MultiLineString([segment[:, ::2] for cut in cuts for segment in cut])


class Works:
    """What makes it work, measured on the model."""

    machine = "ale_peeler"

    def test_the_beaters_pass_the_whole_concave_at_the_clearance_asked(self, design, model):
        axis = design.sized.drive.rotor.centre
        inside, tips = (radii(placed(model, number), axis) for number in ("CN-101", "RT-101"))
        assert inside.min() - tips.max() == pytest.approx(15, abs=0.2)
        beaters, concave = (points_of(placed(model, n))[:, 1] for n in ("RT-101", "CN-101"))
        assert np.ptp(concave) - np.ptp(beaters) < 25

    def test_each_beater_leads_its_bar(self, model):
        axis = next(axis for axis in model.axes if axis.name == "Rotor")
        for pair in zip(placed(model, "RT-101"), placed(model, "RT-113"), strict=True):
            beater, bar = (i.place.point(i.part.centre) for i in pair)
            assert np.cross(axis.direction * axis.rpm, beater - axis.point) @ (beater - bar) > 0

    def test_the_way_is_open_for_pods_seed_air_husk_and_tailings(self, design, model):
        """Lines in upright planes, which must cross no part but the rotor and the concave."""
        peeler, axis = design.sized, design.sized.drive.rotor.centre
        [gates] = model.slides
        lifted = [replace(gate, place=gates.at(gates.forth) @ gate.place) for gate in gates.parts]
        passed = ("RT-", "CN-", "GT-", "HP-104", "HS-108", "HS-109")
        fixed = [i for i in model.placed() if not i.part.number.startswith(passed)]
        walls, wall = cut_through([*fixed, *lifted], 1), peeler.rotor.wall
        mouth = axis + (peeler.hopper.lip + peeler.hopper.peak) / 2
        pods = line(mouth, axis.shifted(-wall, 100), axis, (0, 0))
        jet, fan = peeler.blower.floor + 40, peeler.drive.fan.centre.x
        assert not walls.intersects(pods)
        assert cut_through(gates.parts, 1).intersects(pods)
        assert not walls.intersects(line((fan, jet), (200, jet), (900, jet - 100)))
        assert walls.intersects(line((200, jet), (200, 0)))
        window = axis.shifted(wall, 80)
        tailings = line(axis, window, window + Point.polar(1100, -35))
        assert not cut_through([*fixed, *lifted], lifted[1].middle(Y).y).intersects(tailings)

    def test_both_long_mouths_are_narrow_and_an_arms_length_from_the_beaters(self, design, model):
        """ISO 13857: 850 mm behind a slot of up to 120 mm."""
        axis, sweep = design.sized.drive.rotor.centre, design.sized.rotor.diameter / 2
        bars, sides = placed(model, "HP-104"), placed(model, "HP-103")
        faces = sorted(face.y for i in (*bars, *sides) for face in (i.left, i.right))
        assert np.diff(faces).max() <= 120
        left, right = placed(model, "TL-103")
        assert right.left.y - left.right.y <= 120
        assert radii(bars, axis).min() - sweep >= 849
        for number in ("TL-101", "TL-102"):
            assert radii(placed(model, number), axis).max() - sweep >= 850

    def test_the_grids_stop_a_hand_and_pass_the_largest_seed(self, design, model):
        """ISO 13857: 200 mm behind a square of up to 40 mm."""
        for number in ("HS-108", "HS-109"):
            [grid] = placed(model, number)
            holes = np.array(grid.part.window_bounds)
            assert (
                24
                < (holes[:, 2:] - holes[:, :2]).min()
                <= (holes[:, 2:] - holes[:, :2]).max()
                <= 40
            )
            room = radii([grid], design.sized.drive.rotor.centre).min()
            assert room - design.sized.rotor.diameter / 2 >= 200

    def test_the_cover_and_then_the_rotor_lift_straight_out(self, model):
        cover, rotor = group(model, "CV-100"), group(model, "RT-110")
        still = [*group(model, "HS-100"), *placed(model, "GT-101"), *placed(model, "GT-111")]
        assert sum(i.part.mass for i in cover) < 25
        for lift in (20, 100, 250):
            assert collisions([*cover, *rotor], Placement.at(lift * Z), still) == set()

    def test_the_vanes_lead_toward_the_tailings_spout(self, model):
        """Over the top, the beaters carry the pods forward."""
        points = points_of(placed(model, "CV-103")[:1])
        front, rear = points[points[:, 0].argmin()], points[points[:, 0].argmax()]
        assert (front[1] - rear[1]) * placed(model, "GT-111")[0].middle(Y).y > 0

    def test_the_fan_sweeps_aft_along_the_floor_of_its_scroll(self, model):
        axis = next(axis for axis in model.axes if axis.name == "Fan")
        floor = points_of(placed(model, "BL-115"))
        assert np.cross(axis.direction * axis.rpm, floor[floor[:, 0].argmax()] - axis.point)[0] > 0

    def test_the_front_axle_steers_60_degrees_either_way(self, model):
        [pin] = placed(model, "RG-215")
        front = [i for i in group(model, "RG-100") if i.place.origin[0] < pin.place.origin[0] + 1]
        swinging = [i for i in front if i.part.number in ("RG-102", "RG-211", "RG-221")]
        assert len(swinging) == 4
        still = [i for a, _ in model.children if a.number != "RG-100" for i in a.placed()]
        for angle in (-60, -40, -20, 20, 40, 60):
            turn = pin.place.turned(angle) @ pin.place.inverse
            assert collisions(swinging, turn, [*still, *model.instances]) == set()


@pytest.mark.xdist_group("ale_peeler")
class TestDefault(Works, FolderSuite):
    def test_it_weighs_no_more_than_a_portable_thresher(self, model):
        assert model.mass < 300

    def test_the_recorded_inertia_is_that_of_the_solids(self, design, model):
        moment = 0.0
        for instance in (i for i in group(model, "RT-100") if i.part.number.startswith("RT")):
            solid = surface_of(instance)
            offset = np.hypot(*(solid.center_mass[::2] - tuple(design.sized.drive.rotor.centre)))
            moment += instance.part.mass * (solid.moment_inertia[1, 1] / solid.volume + offset**2)
        assert design.sized.rotor.inertia == pytest.approx(moment * 1e-6, rel=0.1)


@pytest.mark.sweep
@pytest.mark.xdist_group("ale_peeler_small")
class TestSmallestInIndonesian(Works, ModelSuite):
    settings, language = {"capacity": "100 kg/h"}, "id"


@pytest.mark.sweep
@pytest.mark.xdist_group("ale_peeler_large")
class TestLargest(Works, ModelSuite):
    settings = {"capacity": "450 kg/h"}

    def test_the_diesels_flywheel_is_enclosed(self, design, model):
        """Every line out from just beyond its rim meets a guard."""
        engine, guards = design.sized.drive.engine, group(model, "GD-100")
        section = cut_through(guards, engine.point[1] + 30)
        rim = [
            engine.centre + Point.polar(engine.unit.flywheel / 2 + 2, a) for a in range(5, 360, 10)
        ]
        assert all(section.intersects(line(p, 2 * p - engine.centre)) for p in rim)
        shields = cut_through(guards, engine.point[1] + engine.unit.row.flywheel_width_mm + 9)
        outlines = shapely.union_all(
            shapely.polygonize(shapely.set_precision(shields, 0.01).geoms).geoms
        )
        assert all(outlines.distance(shapely.Point(*p)) < 0.1 for p in rim)


@pytest.mark.sweep
@pytest.mark.xdist_group("ale_peeler_electric")
class TestElectric(Works, ModelSuite):
    settings = {"prime_mover": "electric"}


def test_a_motor_drives_it_too():
    """4.3 kW at the rotor, with the blower, two belts and 15 % in reserve."""
    design = peeler(prime_mover="electric")
    assert failures(design) == {}
    assert 5.2 < design.calc.values["motor.power_needed"].m_as("kW") < 5.8
    assert "engine.model" not in design.calc.values


@pytest.mark.parametrize(
    ("kind", "key", "model"),
    [
        ("electric", "pin.engine.model", "R180"),
        ("petrol", "pin.engine.model", "R180"),
        ("diesel", "pin.motor.model", "132S-4"),
    ],
)
def test_a_pin_of_the_wrong_kind_is_refused(kind, key, model):
    with pytest.raises(InputError, match=f"{key}: remove it, or set prime_mover"):
        peeler(**{"prime_mover": kind, key: model})


def test_the_default_is_the_published_machine():
    values = peeler().calc.values
    assert values["rotor.length"] == 1000 * mm
    assert values["rotor_shaft.shaft.speed"].m_as(rpm) == pytest.approx(867, rel=0.04)
    assert values["hopper.batch"].m_as("kg") == pytest.approx(30, abs=0.05)


@pytest.mark.parametrize(("capacity", "model"), [(100, "GX160"), (340, "GX390"), (400, "R185")])
def test_the_lightest_engine_with_a_tenth_in_reserve_is_chosen(capacity, model):
    values = peeler(capacity).calc.values
    assert values["engine.model"] == model
    assert values["engine.continuous_power"] >= 1.1 * values["engine.power_needed"]


def test_a_released_diesel_pin_needs_no_prime_mover():
    design = peeler(**{"pin.engine.model": "R180"})
    assert failures(design) == {}
    assert design.calc.values["engine.model"] == "R180"


def test_the_clutch_starts_and_stops_the_rotor_by_the_closed_form():
    """Under a steady torque T, a speed w takes J w / T to gain or to lose."""
    design = peeler()
    belt, values = design.sized.drive.main_belt, design.calc.values
    speed = values["engine_belt.driven_speed"].m_as("rad/s")
    momentum = values["engine_belt.clutch.inertia"].m_as("kg*m^2") * speed
    assert momentum > design.sized.rotor.inertia * speed
    slipping = 2 * values["engine_belt.power"].m_as("W") / speed
    start, stop = (
        values[f"engine_belt.clutch.{k}_time"].m_as("s") for k in ("starting", "stopping")
    )
    assert start == pytest.approx(momentum / slipping, rel=0.03)
    shoe = values["engine_belt.clutch.spring_moment"].m_as("N*mm") / belt.idler.arm.setback
    assert stop == pytest.approx(momentum / (0.4 * shoe * belt.wheels[1].diameter / 2e3))
    assert stop <= 10


def test_a_light_crop_still_gets_a_belt_that_runs_the_rotor_up():
    design = peeler(100, **{"material.threshing_energy": "10 kJ/kg"})
    assert failures(design) == {}
    belt = design.sized.drive.main_belt
    assert belt.grip() > 3 * belt.driven.demand()


@pytest.mark.parametrize("capacity", [100, 230, 450])
def test_the_recorded_sizes_deliver_by_the_closed_form(capacity):
    design = peeler(capacity)
    assert failures(design) == {}
    v = design.calc.values
    area = math.pi * (v["rotor.diameter"].m_as("m") / 2 + 0.015) * v["rotor.length"].m_as("m")
    assert 570 * area >= capacity
    assert v["hopper.volume"].m_as("m^3") * 250 >= capacity * 318 / 3600
    hopper = design.sized.hopper
    roof = hopper.peak - hopper.head
    level = hopper.head + roof * ((hopper.lip.y - hopper.head.y) / roof.y)
    side = (
        (level - hopper.sill).normal.along(hopper.lip - hopper.head)
        * abs(hopper.lip - hopper.head)
        / 2
    )
    assert v["hopper.volume"].m_as("mm^3") == pytest.approx(side * design.sized.rotor.length)
    assert 1.05 < v["engine.power_needed"].m_as("kW") / (46 * capacity / 3600) < 1.15


@pytest.mark.parametrize(
    ("key", "value", "check"),
    [
        ("pin.rotor.length", "700 mm", "rotor.capacity"),
        ("pin.engine.model", "R175A", "engine.power"),
        ("pin.blower.diameter", "240 mm", "blower.inlet_speed"),
        ("pin.engine.model", "GX270", "engine.power"),
        ("material.husk_terminal_speed", "6 m/s", "winnowing.husk_drift"),
    ],
)
def test_a_poor_choice_fails_its_check(key, value, check):
    assert check in failures(peeler(**{key: value}))


def test_the_shutters_slow_the_jet_for_a_light_seed():
    design = peeler(**{"material.seed_terminal_speed": "7 m/s", "blower.air_speed": "6 m/s"})
    assert not failures(design)
    assert design.calc.values["winnowing.working_speed"].m_as("m/s") == pytest.approx(0.8 * 7)


def test_a_jet_that_the_shutters_cannot_tame_fails():
    design = peeler(**{"material.seed_terminal_speed": "6 m/s", "blower.air_speed": "9 m/s"})
    assert "winnowing.air_speed" in failures(design)


def test_heavy_husk_falls_through_a_deeper_jet():
    usual, heavy = (peeler(**{"material.husk_terminal_speed": v}) for v in ("3 m/s", "5 m/s"))
    assert not failures(heavy)
    assert heavy.calc.values["blower.jet_height"] > usual.calc.values["blower.jet_height"]


@pytest.mark.sweep
@pytest.mark.parametrize("capacity", range(100, 451, 5))
def test_every_capacity_in_range_has_a_design(capacity):
    assert failures(peeler(capacity)) == {}
