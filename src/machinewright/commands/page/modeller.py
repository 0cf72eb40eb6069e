"""The server's end of the worker process. One that dies or hangs is replaced."""

import asyncio
import gc
import json
import os
import sys
from asyncio.subprocess import PIPE, Process
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from machinewright.commands.page import worker

_LONGEST_LINE = 2**30
_PATIENCE_S = 10  # for a cancelled stage that is deep in OCC


class Modeller:
    """For one caller at a time."""

    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self._process: Process | None = None
        self._starting: asyncio.Task[None] | None = None
        self._is_idle = self._has_request = False

    async def make_ready(self) -> None:
        """Stops any earlier work, and waits until a worker has loaded CadQuery."""
        if self._process and self._has_request:
            self._send("")
            with suppress(TimeoutError):
                # Python 3.11's wait_for loses a cancellation that comes with the answer.
                async with asyncio.timeout(_PATIENCE_S):
                    await self._relay(lambda *_: None)
        if self._process and (self._has_request or self._process.returncode is not None):
            await self._kill()
        if self._process is None:
            self._starting = self._starting or asyncio.create_task(self._start())
            await asyncio.shield(self._starting)
        if not self._is_idle:
            await self._relay(lambda *_: None)

    async def run(self, spec: Path, folder: Path, tell: Callable[[str, str], None]) -> None:
        """`tell` gets each stage's name, and its news as JSON."""
        await self.make_ready()
        self._is_idle, self._has_request = False, True
        self._send(json.dumps([str(spec), str(folder)]))
        if not await self._relay(tell):
            status = await self._kill()
            tell("crashed", json.dumps({"error": f"The CAD process ended with status {status}."}))

    async def close(self) -> None:
        if self._process and self._process.stdin:
            self._process.stdin.close()
            with suppress(TimeoutError):
                async with asyncio.timeout(_PATIENCE_S):
                    await self._process.communicate()
            await self._kill()

    async def _start(self) -> None:
        self._is_idle = self._has_request = False
        self._process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-P", "-c", f"import {worker.__name__} as w; w.main()"),
            str(gc.get_threshold()[0]),
            stdin=PIPE,
            stdout=PIPE,
            limit=_LONGEST_LINE,
            # What a killed worker leaves behind then goes with the server's own folder.
            env=os.environ
            | {"PYTHONPATH": os.pathsep.join(sys.path), "TMPDIR": str(self._scratch)},
        )

    async def _kill(self) -> int:
        process, self._process, self._starting = self._process, None, None
        assert process
        with suppress(ProcessLookupError):
            process.kill()
        await process.communicate()
        return await process.wait()

    def _send(self, line: str) -> None:
        assert self._process and self._process.stdin
        if not self._process.stdin.is_closing():
            self._process.stdin.write(f"{line}\n".encode())

    async def _relay(self, tell: Callable[[str, str], None]) -> bool:
        """False if it died before it was idle."""
        assert self._process and self._process.stdout
        while (line := await self._process.stdout.readline()).endswith(b"\n"):
            stage, _, news = line.decode().partition(" ")
            if stage == worker.IDLE:
                self._is_idle, self._has_request = True, False
                return True
            tell(stage, news)
        return False
