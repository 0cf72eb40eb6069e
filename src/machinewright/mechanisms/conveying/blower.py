"""A paddle fan in a scroll between two side plates, with its bearings on its inlet grilles."""

import math
from collections.abc import Sequence

from machinewright.catalog.at_hand import Gauge
from machinewright.elements import train
from machinewright.elements.conveying.blower import (
    BLADE_SHEET,
    BLADES,
    GRILLE_BOLTS,
    GRILLE_BOSS,
    GRILLE_SHEET,
    SPIDER_ARM,
    SPIDER_SHEET,
    TONGUE,
    Blower,
    grille,
)
from machinewright.mechanisms.conveying.ducts import add_folded, heading_off
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import Layer, Slotted, bolt_through, pierce
from machinewright.mechanisms.train.shafts import add_rotor
from machinewright.model.advice import SettingUp
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Hole, Outline, bulge
from machinewright.model.part import Colour
from machinewright.model.placement import ORIGIN, Placement, Y, Z
from machinewright.model.side_view import at, facing_left
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.structure.sheet_shapes import strip
from machinewright.point import Point

WRAP_SHEET = Gauge(1.2)


def add_blower(
    into: Assembly,
    series: str,
    blower: Blower,
    fan: train.Rotor,
    housing: tuple[Assembly, Sequence[Instance]],
    nozzle: float,
) -> Assembly:
    """It blows aft, from x = `nozzle`. `housing` is the weldment that its scroll joins, and that
    one's left and right side. The fan's direction is to the right."""
    group, (weldment, sides) = into.group(f"{series}00", "Blower"), housing
    wheel = group.group(f"{series}20", "Fan", welded=True)
    _add_wrap(weldment, series, blower, fan.centre, Point(nozzle, blower.floor))
    grilles = _add_inlets(group, weldment, series, blower, fan, sides)
    middle = add_rotor(group, wheel, f"{series}21", "Fan shaft", fan, grilles)
    _add_paddles(wheel, series, blower, fan.shaft.shape.thickest, middle)
    group.notes.append("The fan goes in through either side, before its grille.")
    group.notes.append(SettingUp("Lower both shutters alike until no seed leaves with the husk."))
    return group


def _add_wrap(into: Assembly, series: str, blower: Blower, centre: Point, tip: Point) -> None:
    """In one piece, that of a long blower would not fit a sheet."""
    (first, second, third), width = blower.radii, blower.width
    outward = Point.polar(1, TONGUE)
    tongue = centre + (first + WRAP_SHEET.mm) * outward
    panel = strip(width, (0, 0, 0), [(90 - TONGUE, first), (90, second)])
    upper = Sheet(f"{series}12", "Scroll top", MILD_STEEL, WRAP_SHEET.mm, panel)
    into.add(upper, heading_off(tongue, outward.normal, width))
    panel = strip(width, (0, tip.x - (centre.x + third - second)), [(90, third)])
    lower = Sheet(f"{series}15", "Scroll floor", MILD_STEEL, WRAP_SHEET.mm, panel)
    seam = centre - Point(second + WRAP_SHEET.mm, second - first)
    into.add(lower, heading_off(seam, Point(0, -1), width))
    roof = tongue.shifted(x=WRAP_SHEET.mm), tip.shifted(y=blower.jet_height)
    add_folded(into, f"{series}13", "Nozzle roof", roof, width, WRAP_SHEET.mm)


def _add_inlets(
    into: Assembly,
    scroll: Assembly,
    series: str,
    blower: Blower,
    fan: train.Rotor,
    sides: Sequence[Instance],
) -> list[Instance]:
    slots = [Outline.box(*slot) for slot in grille(blower.eye)]
    corner = Point(math.sqrt((blower.bolt_circle + 12) ** 2 - blower.flat**2), -blower.flat)
    disc = Panel(Outline.of([(*corner, bulge(180 - 2 * corner.angle)), (-corner.x, corner.y)]))
    grid = Sheet(f"{series}01", "Inlet grille", MILD_STEEL, GRILLE_SHEET.mm, disc, windows=slots)
    grid.colour = Colour.GUARD
    bolts = [Point.polar(blower.bolt_circle, angle) for angle in GRILLE_BOLTS]
    shutter, lift = _shutter(f"{series}02", blower.eye / 2, bolts[0])
    middle, inlets = facing_left(fan.centre, 0), []
    for side, plate in zip((middle, middle.flipped()), sides, strict=True):
        face = side.shifted(z=sides[1].right.y)
        pierce(plate, face.origin, Y, blower.diameter + 6)
        inlet = into.add(grid, face)
        pierce(inlet, face.origin, Y, fan.shaft.shape.thickest + 6)
        inlets.append(inlet)
        slide = Slotted(into.add(shutter, face.shifted(y=lift, z=GRILLE_SHEET.mm)), Z, 0, lift)
        for bolt in bolts:
            layers: list[Layer] = [inlet, plate, slide] if bolt.y > 0 else [inlet, plate]
            point = at(fan.centre + bolt, face.origin[1])
            bolt_through(into, "M6", point, face.direction(-Z), layers, nut_welded_in=scroll)
    return inlets


def _shutter(number: str, eye: float, bolt: Point) -> tuple[Sheet, float]:
    """It covers the upper half of the grille when down. Returns it with its lift when open."""
    lift, ear, boss = round(eye - 10), 11, GRILLE_BOSS / 2 + 2
    low = bolt.y - lift - ear
    right = [(boss, boss), (boss, 0), (bolt.x - ear, 0), (bolt.x - ear, low)]
    right += [(bolt.x + ear, low), (bolt.x + ear, bolt.y + ear), (eye / 2, eye + 4)]
    shape = Outline.of([*right, *((-x, y) for x, y in right[::-1])])
    return Sheet(number, "Air shutter", MILD_STEEL, WRAP_SHEET.mm, Panel(shape)), lift


def _add_paddles(
    into: Assembly, series: str, blower: Blower, shaft: float, middle: Placement
) -> None:
    (length, width), arm = blower.blade, SPIDER_ARM / 2
    root, tip = shaft / 2 + 22, math.sqrt(blower.diameter**2 / 4 - (arm + BLADE_SHEET.mm) ** 2)
    one = [Point(root, -arm), Point(tip, -arm), Point(tip, arm), Point(root, arm)]
    turns = [360 * i / BLADES for i in range(BLADES)]
    cross = Panel(Outline.of(corner.turned(turn) for turn in turns for corner in one))
    bore = [Hole(0, 0, shaft + 0.2)]
    spider = Sheet(f"{series}22", "Fan spider", MILD_STEEL, SPIDER_SHEET.mm, cross, bore)
    for station in blower.spiders:
        into.add(spider, middle.shifted(z=station - SPIDER_SHEET.mm / 2))
    plan = Panel(Outline.box(tip - width, -length / 2, tip, length / 2))
    blade = Sheet(f"{series}23", "Fan blade", MILD_STEEL, BLADE_SHEET.mm, plan, colour=Colour.TOOL)
    for turn in turns:
        into.add(blade, middle.turned(turn).shifted(y=arm) @ Placement.at(ORIGIN, Y, -Z))
    into.notes.append("Balance it on knife edges.")
