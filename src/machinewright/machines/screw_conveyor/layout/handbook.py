"""What the manual says of this machine alone."""

from machinewright.modelling import Trouble, Working

ADVICE = (
    Working(
        "Start it empty, and then feed it. Stop the feed, and let it run empty before stopping it."
    ),
)
TROUBLES = (
    Trouble(
        "The screw scrapes the trough", "Renew the hangers' bushes, and shim the trough straight."
    ),
    Trouble("Material backs up at the inlet", "Feed less, and clear the outlet and its grating."),
)
ORDER = (
    *("FT", "TR-110", "TR-120", "TR", "SC-100", "SC-205", "SC-201", "SC-202", "SC-2", "BR"),
    *("HG-105", "HG", "DR", "...", "CV"),
)
