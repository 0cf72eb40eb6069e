"""The server's end of the worker, against a stand-in for the process."""

import asyncio
from types import SimpleNamespace

import pytest

from machinewright.commands.page.modeller import Modeller


@pytest.mark.parametrize("ticks", range(4))
def test_a_cancellation_that_meets_the_workers_answer_is_not_lost(ticks, tmp_path):
    async def race():
        modeller, answers = Modeller(tmp_path), asyncio.StreamReader()
        orders = SimpleNamespace(is_closing=lambda: True)
        modeller._process = SimpleNamespace(stdin=orders, stdout=answers, returncode=None)
        modeller._has_request = True
        running = asyncio.create_task(modeller.run(tmp_path, tmp_path, lambda *_: None))
        await asyncio.sleep(0.01)
        answers.feed_data(b"idle {}\n")
        for _ in range(ticks):
            await asyncio.sleep(0)
        running.cancel()
        await asyncio.wait([running], timeout=1)
        return running.cancelled()

    assert asyncio.run(race())
