"""What the manual says of this machine alone."""

from machinewright.model.advice import Trouble, Upkeep, Working

ADVICE = (
    Working(
        "Load the lanes, pin the pusher in, and start the motor. Slide the carriage to and fro "
        "by its grip, at an even pace."
    ),
    Upkeep("Wash and dry all that touches food after each day. Hone the knife on its bevel only."),
)
TROUBLES = (
    Trouble(
        "The slices are uneven", "Set the thickness plate again at all four studs. Clean the rams."
    ),
    Trouble("The slices crumble", "Hone the knife, chill the loaves, and slide more slowly."),
)
ORDER = "FR", "HS", "KN", "TB-101", "SW-121", "TB", "CA", "PU", "...", "KG", "FE", "KC"
