"""Dresses the sized skeleton with parts."""

import numpy as np

from machinewright.elements.structure.masses import plate_mass, tube_mass
from machinewright.machines.tempeh_slicer.layout import handbook
from machinewright.machines.tempeh_slicer.layout.carriage import add_carriage, add_table
from machinewright.machines.tempeh_slicer.layout.frame import SHEETING, Frame, add_frame
from machinewright.machines.tempeh_slicer.layout.housing import add_housing
from machinewright.machines.tempeh_slicer.layout.pusher import add_fence, add_pusher
from machinewright.machines.tempeh_slicer.layout.safety import add_controls, declare_safeguards
from machinewright.machines.tempeh_slicer.sizing import Slicer, proportions
from machinewright.machines.tempeh_slicer.sizing.drive import SHIELD_GAP
from machinewright.mechanisms.cutting.knife_carrier import add_knife_carrier
from machinewright.mechanisms.cutting.knife_spindle import add_knife_spindle
from machinewright.mechanisms.shafts.countershaft import add_shaft_cover
from machinewright.mechanisms.structure.guard import Opening, octagon
from machinewright.mechanisms.structure.handle import Handle
from machinewright.mechanisms.train import Mounts, add_train
from machinewright.mechanisms.train.backing import ROUND_FIXING
from machinewright.model.advice import SettingUp, Upkeep
from machinewright.model.assembly import Structure
from machinewright.modelling import Assembly, Instance, Placement, X, Y, Z, at_z, crossing
from machinewright.parts.cutting.disc_knife import DiscKnife
from machinewright.parts.structure.member import Member
from machinewright.point import Point
from machinewright.record import Calc
from machinewright.text import Text
from machinewright.units import Q, g, kg, mm

_GUARD_BOLTS = -25.0, 105.0  # x, on the pulley beam, clear of its other bolts


def assemble(calc: Calc, machine: Slicer) -> Assembly:
    model = Assembly("TS-000", "Tempeh slicer")
    frame = add_frame(machine, model)
    handle = Handle("HN-10", proportions.GRIP_LENGTH, proportions.THICK_SHEET.mm)
    knife = _add_spindle(machine, model, frame)
    guard = add_housing(machine, model, frame, handle)
    table, rods = add_table(machine.at, model, frame)
    carriage = add_carriage(machine.at, model, rods, handle)
    pusher = add_pusher(machine.at, model, carriage)
    add_fence(machine.at, model, frame)
    add_controls(machine, model, frame, table)
    _add_drive(machine, model, frame)
    post = frame.plain_post
    peg = Placement.at(crossing(post.front, post.middle(Y), at_z(machine.at.throat)), -X)
    add_knife_carrier(model, frame.group, "KC-1", knife, handle, peg)
    declare_safeguards(machine.at, model, guard, carriage, pusher)
    model.notes += [
        SettingUp(
            "Bolt the runners to a bench about 600 mm high, and set a tray under the throat."
        ),
        SettingUp("Wire the motor so that the knife's edge runs down past the thickness plate."),
        Upkeep(
            "To wash: stop, wait for the lock, lift the guard off and lock the isolator. Then "
            "take off the pusher, the lanes, the knife on its carrier, and the back wall."
        ),
    ]
    model.structures.append(Structure(frame.group))
    stance = calc.section("stance", "lower material.cutting_resistance")
    model.own_checks.append(lambda: _check_stance(stance, machine, model, frame, table))
    model.order += handbook.ORDER
    model.advice += handbook.ADVICE
    model.troubles += handbook.TROUBLES
    return model


def _add_spindle(machine: Slicer, into: Assembly, frame: Frame) -> DiscKnife:
    at, spindle, beams, wall = machine.at, machine.spindle, frame.beams, proportions.wall_face()
    group, face = into.group("KN-100", "Knife and spindle"), Placement.at(at.axis * Z, Y)
    setting = "Set the knife's face {gap:g} mm from the back wall all round, then lock the blocks."
    group.notes += ["Slide both blocks on from the pulley's end.", SettingUp(setting, gap=wall)]
    cover, span = into.group("SC-100", "Shaft cover", guard=True), (beams[0].left.y, at.frame_back)
    centre = machine.drive.knife.centre
    add_shaft_cover(cover, "SC-101", spindle, centre, span, beams, sheeting=SHEETING)
    return add_knife_spindle(group, "KN-1", spindle, 2 * at.radius, face, beams, wall)


def _add_drive(machine: Slicer, into: Assembly, frame: Frame) -> None:
    at, drive, bay, beams = machine.at, machine.drive, machine.drive.belt.bay, frame.beams
    # The guard's lowest bolt lies between the motor's, wherever those slide to.
    beam, post, level = beams[1], frame.motor_post, beams[1].middle(Z).z
    points = [((x, 0, level), beam) for x in _GUARD_BOLTS]
    points.append(((post.middle(X).x, 0, frame.motor_plate.middle(Z).z), post))
    fixings = [(Point.of(bay.flat(np.array(point))), member) for point, member in points]
    covering = [Point.of(corner) for place, _ in fixings for corner in octagon(place, ROUND_FIXING)]
    mounts = Mounts(
        frame.group, {drive.motor: [frame.motor_plate]}, covering={bay: covering}, sheeting=SHEETING
    )
    fitted = add_train(into, drive.motor, mounts)
    fitted.guards[bay].fix_to(fixings)
    fitted.guards[bay].open_for(Opening(bay.flat(drive.knife.point), at.block.bore_mm + 10))
    closing = "The motor's end shield must cover its slot in the guard, within {gap:g} mm."
    fitted.group.notes += [
        SettingUp("Slide the motor down to tension the belt."),
        Text(closing, gap=SHIELD_GAP),
    ]
    fitted.guard_group.notes.append(
        "Weld the covers' nuts inside the back trays. Never run with a cover off."
    )


def _check_stance(
    calc: Calc, machine: Slicer, model: Assembly, frame: Frame, table: Instance
) -> None:
    """Even unbolted, the machine must not tip under the push of a stroke."""
    members = [each.part for each in frame.group.instances if isinstance(each.part, Member)]
    for key, section in (("tube", proportions.TUBE), ("beam", proportions.BEAM)):
        length = sum(part.cut_length for part in members if part.section == section) * mm
        steel = Q(proportions.FRAME_STEEL.density_kg_m3, "kg/m^3")
        calc.step(
            f"{key}_mass", tube_mass, steel, section.width_mm * mm, section.wall_mm * mm, length
        )
    sides = table.rear.x - table.front.x, table.right.y - table.left.y, proportions.THIN_SHEET.mm
    stainless = Q(proportions.FOOD_STEEL.density_kg_m3, "kg/m^3")
    calc.step("table_mass", plate_mass, stainless, *(side * mm for side in sides))

    mass = calc.given("mass", model.mass * kg, "From the model")
    lever = (table.rear.x - float(model.centre_of_mass[0])) / machine.at.axis
    tipping = calc.given("tipping_force", (mass * g * lever).to("N"), "From the model")
    calc.at_least("tipping_force", tipping, machine.cut.feeding)
