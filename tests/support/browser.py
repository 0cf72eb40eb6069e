"""Headless Chromium on a local file or a test's own server, driven over its DevTools pipe."""

import base64
import io
import json
import os
import select
import shutil
import subprocess
import sys
from contextlib import contextmanager

import numpy as np
import pytest
from PIL import Image

_FLAGS = (
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
    "--disable-background-networking", "--disable-component-update", "--remote-debugging-pipe",
)  # fmt: skip
# Chromium reads commands from descriptor 3 and answers on 4.
_WITH_PIPES = 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1'
_PATIENCE_S = 180


class Browser:
    def __init__(self, process):
        self.process, self.unread, self.events, self.sent, self.session = process, b"", [], 0, {}
        target = self.send("Target.createTarget", url="about:blank")
        self.session = self.send("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Network", "Runtime", "Log"):
            self.send(f"{domain}.enable")
        self.resize(1400, 850)

    def resize(self, width, height, mobile=False):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": mobile}
        self.send("Emulation.setDeviceMetricsOverride", **size)

    def _receive(self):
        while b"\0" not in self.unread:
            assert select.select([self.process.stdout], [], [], _PATIENCE_S)[0], "Chromium hangs"
            more = os.read(self.process.stdout.fileno(), 1 << 20)
            assert more, "Chromium stopped"
            self.unread += more
        message, _, self.unread = self.unread.partition(b"\0")
        self.events.append(json.loads(message))
        return self.events[-1]

    def send(self, method, **params):
        self.sent += 1
        command = {"id": self.sent, "method": method, "params": params} | self.session
        self.process.stdin.write(json.dumps(command).encode() + b"\0")
        self.process.stdin.flush()
        while (answer := self._receive()).get("id") != self.sent:
            pass
        assert "error" not in answer, answer
        return answer["result"]

    def heard(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]

    def open(self, path, fragment=""):
        address = path if isinstance(path, str) else path.as_uri()
        for url in ("about:blank", address + fragment):
            self.events.clear()
            self.send("Page.navigate", url=url)
            while not self.heard("Page.loadEventFired"):
                self._receive()
        self.run("ready")

    def run(self, script):
        answer = self.send(
            "Runtime.evaluate", expression=script, awaitPromise=True, returnByValue=True
        )
        assert "exceptionDetails" not in answer, answer
        return answer["result"].get("value")

    def until(self, condition):
        """Its value, once the script gives a true one."""
        poll = f"const value = {condition}; value ? done(value) : setTimeout(poll, 20)"
        return self.run(f"new Promise(function (done) {{ (function poll() {{ {poll} }})() }})")

    def press(self, key, code, **more):
        for kind in ("keyDown", "keyUp"):
            named = {"key": key, "code": key, "windowsVirtualKeyCode": code}
            self.send("Input.dispatchKeyEvent", type=kind, **named, **more)

    def mouse(self, kind, x, y, **more):
        self.send("Input.dispatchMouseEvent", type=f"mouse{kind}", x=x, y=y, **more)

    def drag(self, start, end, **more):
        self.mouse("Pressed", *start, button="left", clickCount=1, **more)
        self.mouse("Moved", *end, button="left", buttons=1, **more)
        self.mouse("Released", *end, button="left", clickCount=1, **more)

    def box(self, selector):
        return self.run(f"document.querySelector({selector!r}).getBoundingClientRect().toJSON()")

    def click(self, selector, across=0.5):
        box = self.box(selector)
        point = box["x"] + across * box["width"], box["y"] + box["height"] / 2
        self.drag(point, point)

    def text(self, selector):
        return self.run(f"document.querySelector({selector!r}).innerText")

    def screenshot(self):
        self.run("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
        data = self.send("Page.captureScreenshot", optimizeForSpeed=True)["data"]
        return np.array(Image.open(io.BytesIO(base64.b64decode(data))).convert("RGB"), int)


@contextmanager
def chromium(profile):
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if program is None or sys.platform == "win32":
        pytest.skip("Chromium is not on PATH, or there is no POSIX shell to start it")
    flags = [*_FLAGS, f"--user-data-dir={profile}", *["--no-sandbox"] * (os.geteuid() == 0)]
    command = ["sh", "-c", _WITH_PIPES, "sh", program, *flags]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            yield Browser(process)
        finally:
            process.terminate()
