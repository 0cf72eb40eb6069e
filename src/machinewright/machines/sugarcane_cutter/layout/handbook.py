"""What the manual says of this machine alone."""

from machinewright.model.advice import SettingUp, Trouble, Upkeep, Working

ADVICE = (
    SettingUp(
        "Join the speed lever's cable to the transaxle's arm, and set it so that the machine "
        "stands still in neutral. Join the stop lever's cable to the engine's fuel stop."
    ),
    SettingUp("Turn the disc by hand, in gloves: every knife must clear the guard all round."),
    Working("Walk the row first, and clear it of stones, wire and stumps."),
    Working(
        "To start, put the speed lever in neutral and the stop lever to run. Open the "
        "decompressor, crank with your thumb beside your fingers, and let it close."
    ),
    Working(
        "Hold the knives' lever in until the disc is at speed. Then hold the wheels' lever in, "
        "and set a slow walk."
    ),
    Working("Let go to stop the wheels and brake the disc. The stop lever stops the engine."),
    Upkeep("Look at the knives each day. Grind them alike, and scrap one that is cracked or bent."),
)
TROUBLES = (
    Trouble("The stubble is split or torn", "Sharpen the knives, and walk more slowly."),
    Trouble(
        "The disc slows in a clump",
        "Walk more slowly. Raise the knives out of the soil, and take up the clutch's cable.",
    ),
    Trouble("The gearbox whines", "Check its grease, and shim the backlash again."),
)
ORDER = (
    *("FR", "GB-101", "GB-145", "GB-130", "GB-148", "GB-110", "GB-102", "GD-100", "CT-100"),
    *("GB-149", "DR-101", "DR-102", "DR-105", "DR-121", "GD-221", "DR-131", "DR-14", "GD-229"),
    *("DR-133", "GD-22", "GD-211", "...", "GD", "RG", "CT"),
)
