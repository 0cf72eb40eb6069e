"""Public: parts, their placing and their joints, in mm. It imports CadQuery."""

from machinewright.mechanisms.conveying.screw_line import MountedScrew, add_screw_line
from machinewright.mechanisms.conveying.trough import MountedTrough, add_trough
from machinewright.mechanisms.power.starter import add_starter
from machinewright.mechanisms.shafts.bearing_units import add_bearing_unit
from machinewright.mechanisms.structure.anchors import add_anchors
from machinewright.mechanisms.structure.frames import add_members, add_opposite, fit_member
from machinewright.mechanisms.structure.guard import Guard, Opening
from machinewright.mechanisms.structure.joints import bolt_through
from machinewright.mechanisms.train import Mounts, add_train
from machinewright.mechanisms.train.shafts import add_rotor
from machinewright.mechanisms.transmission.belt_drive import model_belt_drive
from machinewright.model.advice import SettingUp, Trouble, Upkeep, Working
from machinewright.model.assembly import Assembly, Structure
from machinewright.model.faces import GROUND, Face, at_x, at_y, at_z, crossing
from machinewright.model.flow import Flow
from machinewright.model.instance import Instance
from machinewright.model.outline import Hole, Outline, bulge, polar
from machinewright.model.part import Colour
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.model.service import Load, Support
from machinewright.model.side_view import lengthwise
from machinewright.parts.shafts.turned import Shaft, Sleeve
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.structure.sheet_shapes import strip

__all__ = [
    "GROUND",
    "Assembly",
    "Colour",
    "Face",
    "Flow",
    "Guard",
    "Hole",
    "Instance",
    "Load",
    "MountedScrew",
    "MountedTrough",
    "Mounts",
    "Opening",
    "Outline",
    "Panel",
    "Placement",
    "SettingUp",
    "Shaft",
    "Sheet",
    "Sleeve",
    "Structure",
    "Support",
    "Trouble",
    "Upkeep",
    "Working",
    "X",
    "Y",
    "Z",
    "add_anchors",
    "add_bearing_unit",
    "add_members",
    "add_opposite",
    "add_rotor",
    "add_screw_line",
    "add_starter",
    "add_train",
    "add_trough",
    "at_x",
    "at_y",
    "at_z",
    "bolt_through",
    "bulge",
    "crossing",
    "fit_member",
    "lengthwise",
    "model_belt_drive",
    "polar",
    "strip",
]
