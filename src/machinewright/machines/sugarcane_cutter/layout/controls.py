"""The left hand holds the wheels in, and the right hand the knives. Let go, and both stop."""

import math

from machinewright.machines.sugarcane_cutter.sizing import SugarcaneCutter
from machinewright.mechanisms.train.levers import add_clutch_lever, add_speed_lever, cable_length
from machinewright.mechanisms.travel.handle import HANDLEBAR, WIDTH, Handle
from machinewright.model.advice import SettingUp
from machinewright.model.faces import crossing
from machinewright.model.placement import Array
from machinewright.modelling import Assembly, Instance, Placement, X, Y, Z
from machinewright.parts.power.diesel import crank_of
from machinewright.parts.transmission.controls import hand_lever
from machinewright.record import Calc
from machinewright.text import Text
from machinewright.units import mm

ARMS_REACH = 700 * mm
_PAST_ARM = 6.0


def middle_of(member: Instance) -> Array:
    return crossing(member.middle(X), member.middle(Y), member.middle(Z))


def add_controls(calc: Calc, machine: SugarcaneCutter, model: Assembly, handle: Handle) -> None:
    group, drive, bar = model.group("CT-200", "Controls"), machine.drive, HANDLEBAR.width_mm
    grips, inner = (
        middle_of(handle.bar),
        handle.arms[1].right.y - handle.bar.middle(Y).y + _PAST_ARM,
    )
    levers = (
        ("CT-201", "Wheels' clutch lever", drive.wheels_clutch, -Y),
        ("CT-202", "Knives' clutch lever", drive.knife_clutch, Y),
    )
    for number, name, clutch, out in levers:
        place = Placement.at(grips + inner * out, out)
        lever = add_clutch_lever(group, number, name, clutch, place, bar, round(WIDTH / 2 - inner))
    lever.part.note = "It must spring back when let go, and lock there until its catch is pressed"
    add_speed_lever(group, "CT-203", drive.transaxle, Placement.at(grips, -Y), bar)

    # On the tie, a hand at the starting crank reaches it as well as one at the grips.
    stop, crank = middle_of(handle.tie), drive.engine.point + crank_of(drive.diesel.row)
    order = Text(
        "Throttle lever that latches at stop, and {cable:g} m of push-pull cable",
        cable=cable_length(stop, crank),
    )
    lever = group.add(
        hand_lever("CT-204", "Engine stop lever", order, bar, 0), Placement.at(stop, Y)
    )
    reach = calc.assume("arms_reach", ARMS_REACH, "Without taking a step")
    for key, hand in (("stop_from_crank", crank), ("stop_from_grips", grips)):
        calc.at_most(key, calc.given(key, math.dist(stop, hand) * mm), reach)
    group.notes.append(
        SettingUp("Tie the cables along the frame, clear of the levers and the exhaust.")
    )
