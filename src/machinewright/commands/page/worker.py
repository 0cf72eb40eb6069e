"""The process that holds CadQuery, warm, for the design page.

Each line of its input is a request, and an empty line cancels the one in hand. Each line of its
output is a stage's name and its news. It ends with its input.
"""

import _thread
import gc
import json
import os
import signal
import sys
import threading
import time
import traceback
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from types import FrameType

from machinewright import work
from machinewright.commands.incremental import missing_library
from machinewright.errors import MachinewrightError
from machinewright.outputs.web import Data
from machinewright.work.helper import Helper, load

IDLE = "idle"
_STAGES = f"{__package__}.stages"
_NICENESS = 5  # the sizes and the browser come first
_INSIST_S = 0.02
_MOST_CALLS = 10_000
# Stopped half way, these would stay broken.
_UNINTERRUPTED = ("importlib.", "numba.", "llvmlite.", Helper.__module__, __name__)


class _Cancelled(BaseException):
    pass


class _Helper(Helper):
    """It can drop the calls of a design that is no longer wanted."""

    def __init__(self) -> None:
        super().__init__(_STAGES)
        self._offered: list[Path] = []
        self._calls = 0

    def offer(self, call: bytes) -> Path | None:
        ticket = super().offer(call)
        self._offered += filter(None, [ticket])
        return ticket

    def cleared(self) -> "_Helper":
        """Its scratch folder only grows, so now and then a new one takes its place."""
        self._calls += len(self._offered)
        if self._calls > _MOST_CALLS:
            self.close()
            return _Helper()
        while self._offered:
            with suppress(OSError):  # its folder may have been cleared away
                self.withdraw(self._offered.pop())
        return self


class _Requests:
    """A thread reads them, and interrupts the main thread's stages when they are cancelled."""

    def __init__(self) -> None:
        self.waiting: SimpleQueue[bytes] = SimpleQueue()
        self.is_busy = self._is_cancelled = False
        signal.signal(signal.SIGINT, self._interrupt)
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        with open(sys.stdin.fileno(), "rb", buffering=0, closefd=False) as lines:
            for line in lines:
                if line.strip():
                    self.is_busy, self._is_cancelled = True, False
                    self.waiting.put(line)
                else:
                    self._cancel()
        self._cancel()
        self.waiting.put(b"")

    def _cancel(self) -> None:
        self._is_cancelled = True
        while self.is_busy:
            _thread.interrupt_main()
            time.sleep(_INSIST_S)

    def _interrupt(self, _: int, frame: FrameType | None) -> None:
        if not self._is_cancelled or isinstance(sys.exception(), _Cancelled):
            return
        for caller, _line in traceback.walk_stack(frame) if frame else ():
            module = caller.f_globals.get("__name__", "")
            if module.startswith(_UNINTERRUPTED) and caller.f_code is not Helper.collect.__code__:
                return
            if module == _STAGES:
                raise _Cancelled


def crash_news(error: Exception) -> Data:
    if isinstance(error, ImportError):
        return {"error": missing_library(error)}
    if isinstance(error, MachinewrightError | OSError):
        return {"error": str(error)}
    traceback.print_exception(error)
    return {"error": f"{type(error).__name__}: {error}"}


def main() -> None:
    output = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # OCC and plug-ins may print

    def tell(stage: str, news: Data) -> None:
        with suppress(OSError):  # the server has gone, so the input ends too
            output.write(f"{stage} {json.dumps(news, separators=(',', ':'))}\n".encode())
            output.flush()

    gc.set_threshold(int(sys.argv[1]))
    if sys.platform != "win32":
        os.nice(_NICENESS)
    requests, helper, stages = _Requests(), _Helper() if work.cores() > 1 else None, None
    with suppress(ImportError):  # told in answer to each request
        load(_STAGES)
    tell(IDLE, {})
    for line in iter(requests.waiting.get, b""):
        try:
            from machinewright.commands.page.stages import Stages

            stages = stages or Stages()
            spec, folder = map(Path, json.loads(line))
            stages.run(spec, folder, helper, tell)
        except _Cancelled:
            pass
        except Exception as error:  # the next design may well be sound
            tell("crashed", crash_news(error))
        if helper:
            helper = helper.cleared()
        requests.is_busy = False
        tell(IDLE, {})
    if helper:
        helper.close()
