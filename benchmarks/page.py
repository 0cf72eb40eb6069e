"""Time the design page's answers to a change of the salt harvester's capacity."""

import asyncio
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import aiohttp

SALT = Path(__file__).parents[1] / "machines" / "salt_harvester.toml"
CAPACITIES = ("20 t/h", "10 t/h", "30 t/h")
LOOKING_S = 1


async def _changes(address: str) -> list[tuple[float, float]]:
    async with (
        aiohttp.ClientSession() as client,
        client.ws_connect(f"{address}live", max_msg_size=0) as line,
    ):

        async def heard(stage: str) -> dict[str, dict[str, str]]:
            while (message := await line.receive_json(timeout=600))["stage"] != stage:
                if message["stage"] in ("invalid", "failing", "rejected", "crashed"):
                    sys.exit(f"The page's design is {message['stage']}.")
            return message["news"]

        typed, times = (await heard("sizing"))["typed"], []
        await heard("drafted")
        for capacity in CAPACITIES:
            await asyncio.sleep(LOOKING_S)
            started = time.monotonic()
            await line.send_json(typed | {"values": {"capacity": capacity}})
            await heard("sized")
            sized = time.monotonic() - started
            await heard("drafted")
            times.append((sized, time.monotonic() - started))
        return times


def page_times() -> tuple[float, float]:
    """Seconds from a change until the sizes arrive, and until the new model does.

    Each is the median of three capacities that the server has not seen, from an empty cache.
    Each change cancels the build of the one before. The browser's drawing is not counted.
    """
    command = [sys.executable, "-m", "machinewright", "serve", str(SALT), "--port=0"]
    with (
        tempfile.TemporaryDirectory() as cache,
        subprocess.Popen(
            command,
            stderr=subprocess.PIPE,
            text=True,
            env=os.environ | {"MACHINEWRIGHT_CACHE": cache},
        ) as server,
    ):
        try:
            said = server.stderr.readline() if server.stderr else ""
            address = re.search(r"http://\S+", said) or sys.exit(said)
            sizes, models = zip(*asyncio.run(_changes(address[0])), strict=True)
        finally:
            server.terminate()
    return median(sizes), median(models)


if __name__ == "__main__":
    print("Sizes in {:.2f} s, and the model in {:.2f} s".format(*page_times()))
