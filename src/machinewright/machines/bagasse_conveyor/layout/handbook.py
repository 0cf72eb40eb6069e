"""What the manual says of this machine alone."""

from machinewright.model.advice import Trouble, Working

ADVICE = (
    Working("Warn everyone, and start it empty. Feed it only once the belt is at speed."),
    Working(
        "Stop the feed, and let the belt empty before stopping it. Either cord stops it at once."
    ),
    Working("Never ride on the belt, or clean a pulley or an idler that turns."),
)
TROUBLES = (
    Trouble(
        "The belt runs to one side",
        "Clean the pulleys. Just before that place, move that side's end of an idler forward.",
    ),
    Trouble("The head pulley slips", "Tighten the take-up, and clean the lagging."),
    Trouble(
        "Material spills at the feed", "Lower the skirt strips, and feed on the belt's middle."
    ),
)
ORDER = "TR", "RK", "TU", "FD", "MD", "HD", "...", "WK", "BC-102", "BC-101", "GD", "PC"
