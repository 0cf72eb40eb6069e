"""What the manual says of this machine alone."""

from machinewright.model.advice import SettingUp, Trouble, Upkeep, Working

ADVICE = (
    SettingUp(
        "The left lever works the wheels' clutch, and the right one the screws'. Join the speed"
        " lever's cable to the transaxle's arm, and set it so that the machine stands still in "
        "neutral."
    ),
    SettingUp("Wire the stop switch between the engine's ignition lead and its crankcase."),
    Working(
        "To start, clip the stop cord to your belt, put the speed lever in neutral, and pull "
        "the starter from the right."
    ),
    Working(
        "To travel or back up, raise the head, hold the left lever in, and move the speed lever"
        " gently."
    ),
    Working(
        "To harvest, lift the long lever, tip its pawl back and lower the head. Hold both "
        "levers in, and keep the right side over cleared floor."
    ),
    Working("Let go to stop the wheels and the screws. Pull the cord to stop the engine."),
    Working("To shut the bin, drive on 2 m and pull the door's lever back under its catch."),
    Upkeep(
        "After each day, open the door and the hatches and wash all the salt off with fresh water."
    ),
    Upkeep(
        "The gathering screw's shear bolt is under the hood's right hatch. The elevator's is "
        "under the small cover by the reducer."
    ),
)
TROUBLES = (
    Trouble("Salt is left behind", "Slow down. Lower the lip on its skids, or renew it."),
    Trouble("The lip digs into the floor", "Set the skids down, or renew them. Level the tyres."),
    Trouble(
        "Salt heaps up before the hood", "Slow down, or take a narrower strip. Clear the throat."
    ),
    Trouble("Salt spills from the back of the bin", "The bin is full: empty it."),
    Trouble("A wheel spins", "Take a narrower strip, or a thinner cut."),
)
ORDER = (
    *("FR", "DR-141", "GD-121", "DR-142", "GD-129", "DR-133", "DR-121", "DR-131", "GD-12"),
    *("RG-101", "RG-110", "RG-102", "RG-2", "BN-111", "BN-112", "HD", "GS", "EL-101"),
    *("EL-114", "EL", "ES", "BN-11", "BN-12", "BN"),
    *("DR-171", "GD-142", "DR-161", "DS", "BR", "GD-14", "GD-15", "DR-101", "DR-102"),
    *("GD-111", "GD-113", "GD-131", "...", "GD", "RG", "CT"),
)
