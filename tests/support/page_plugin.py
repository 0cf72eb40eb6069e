"""The tiny machine as a plug-in, which at some widths crashes its process or never ends a check."""

import os
import signal
import time
from dataclasses import replace

from support import tiny_machine

CRASHES, NEVER_CHECKED = "666 mm", "777 mm"
MACHINE = replace(tiny_machine.TINY, name="stand", layout=__name__)


def _endless():
    while True:
        time.sleep(0.01)


def assemble(calc, sized):
    width = f"{sized[0].plate.width.m_as('mm'):g} mm"
    if width == CRASHES:
        os.kill(os.getpid(), signal.SIGKILL)
    model = tiny_machine.assemble(calc, sized)
    model.own_checks += [_endless] * (width == NEVER_CHECKED)
    return model


def install(folder):
    """For a process that has this folder on its path."""
    record = folder / "stand-1.dist-info"
    record.mkdir()
    (record / "METADATA").write_text("Metadata-Version: 2.1\nName: stand\nVersion: 1\n")
    entry = f"[machinewright.machines]\nstand = {__name__}:MACHINE\n"
    (record / "entry_points.txt").write_text(entry)
