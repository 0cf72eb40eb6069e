"""The design page's addresses. It answers only this computer's browser, on its own page."""

import asyncio
import gc
import io
import os
import socket
import tempfile
import zipfile
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from urllib.parse import quote

from aiohttp import WSCloseCode, WSMsgType, web
from aiohttp.typedefs import Handler

from machinewright.commands.page.form import LANGUAGES, forms, picture_of
from machinewright.commands.page.session import Session
from machinewright.commands.page.typed import Typed
from machinewright.errors import InputError, MachinewrightError
from machinewright.machines import MACHINES
from machinewright.outputs.folder.staging import MANIFEST, listed_in
from machinewright.outputs.web import document, source
from machinewright.spec.decoding import LARGEST_FILE
from machinewright.text import Translator

HOST = "127.0.0.1"
_LARGEST_REQUEST = 2 * LARGEST_FILE
_HEADERS = {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Cross-Origin-Resource-Policy": "same-origin",
}


def _own_page_only(port: int) -> Callable[..., object]:
    hosts = {f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")}

    @web.middleware
    async def guard(request: web.Request, handler: Handler) -> web.StreamResponse:
        """A site that points its own name here sends another Host; any other sends its Origin."""
        host = request.headers.get("Host", "").lower()
        if host not in hosts or request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            raise web.HTTPForbidden(text=f"Open http://{HOST}:{port}/ itself.")
        return await handler(request)

    return guard


def _download(name: str, content: bytes) -> web.Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}
    return web.Response(body=content, headers=headers, content_type="application/octet-stream")


def _zipped(folder: Path, name: str) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for file in sorted([*listed_in(folder), MANIFEST]):
            archive.write(folder / file, f"{name}/{file}")
    return stream.getvalue()


class _Site:
    session: Session

    def __init__(self, scratch: Path, first: Typed | None) -> None:
        self._scratch, self._first = scratch, first
        self._sockets: set[web.WebSocketResponse] = set()
        package = str(__package__)
        self._page = document(
            {language: forms(Translator(language)) for language in LANGUAGES},
            [source(package, "form.js"), source(package, "live.js")],
            style=source(package, "live.css"),
            panels=source(package, "live.html"),
            connects=True,
        )

    def application(self, port: int) -> web.Application:
        app = web.Application(client_max_size=_LARGEST_REQUEST)
        app.middlewares.append(_own_page_only(port))  # type: ignore[arg-type]
        app.cleanup_ctx.append(self._lifetime)
        app.on_response_prepare.append(self._add_headers)
        app.on_shutdown.append(self._hang_up)
        app.add_routes(
            [
                web.get("/", self._index),
                web.get("/pictures/{machine}", self._picture),
                web.get("/live", self._live),
                web.post("/open", self._open),
                web.get("/spec", self._spec),
                web.get(r"/folder/{turn:[0-9]{1,9}}", self._folder),
                web.get(r"/files/{turn:[0-9]{1,9}}/{name:.+}", self._file),
            ]
        )
        return app

    async def _lifetime(self, _: web.Application) -> AsyncIterator[None]:
        self.session = Session(self._scratch)
        if self._first:
            self.session.change(self._first)
        yield
        await self.session.close()

    async def _add_headers(self, _: web.Request, response: web.StreamResponse) -> None:
        response.headers.update(_HEADERS)

    async def _hang_up(self, _: web.Application) -> None:
        await asyncio.gather(*(each.close(code=WSCloseCode.GOING_AWAY) for each in self._sockets))

    async def _index(self, _: web.Request) -> web.Response:
        return web.Response(body=self._page, content_type="text/html", charset="utf-8")

    async def _picture(self, request: web.Request) -> web.FileResponse:
        machine = request.match_info["machine"]
        if machine in MACHINES and (picture := picture_of(machine)):
            return web.FileResponse(picture)
        raise web.HTTPNotFound

    async def _live(self, request: web.Request) -> web.WebSocketResponse:
        """Filled forms come in, and each stage of the present design goes out."""
        line = web.WebSocketResponse(timeout=1, max_msg_size=_LARGEST_REQUEST, compress=False)
        await line.prepare(request)
        self._sockets.add(line)
        telling = asyncio.create_task(self._keep_told(line))
        try:
            async for message in line:
                if message.type is WSMsgType.TEXT:
                    form = message.json()
                    self.session.change(Typed.received(form), str(form.get("author", "")))
        except (ValueError, RecursionError):
            await line.close(code=WSCloseCode.UNSUPPORTED_DATA)
        finally:
            telling.cancel()
            self._sockets.discard(line)
        return line

    async def _keep_told(self, line: web.WebSocketResponse) -> None:
        told, sent = self.session.told, 0
        with suppress(ConnectionError):
            while True:
                if told is not self.session.told:  # what is unsent of an older design is dropped
                    told, sent = self.session.told, 0
                if sent < len(told):
                    await line.send_str(told[sent])
                    sent += 1
                else:
                    await self.session.news.wait()

    async def _open(self, request: web.Request) -> web.Response:
        """The form's values for an uploaded spec. Its name is never part of a path."""
        name, content = request.query.get("name", "spec.toml"), await request.read()
        path = self._scratch / "opened.toml"
        path.write_bytes(content)
        try:
            typed = Typed.opened(path, name)
        except InputError as error:
            raise web.HTTPBadRequest(text=str(error).replace(str(path), name)) from error
        return web.json_response(asdict(typed))

    async def _spec(self, _: web.Request) -> web.Response:
        if (typed := self.session.typed) is None:
            raise web.HTTPNotFound
        return _download(f"{typed.name}.toml", typed.spec_text().encode())

    def _output(self, request: web.Request) -> Path:
        if folder := self.session.folder(int(request.match_info["turn"])):
            return folder
        raise web.HTTPNotFound(text="These files are not those of the present design.")

    async def _folder(self, request: web.Request) -> web.Response:
        folder, typed = self._output(request), self.session.typed
        assert typed
        return _download(f"{typed.name}.zip", await asyncio.to_thread(_zipped, folder, typed.name))

    async def _file(self, request: web.Request) -> web.FileResponse:
        folder, name = self._output(request), request.match_info["name"]
        if name not in listed_in(folder):
            raise web.HTTPNotFound
        return web.FileResponse(folder / name)


def _listening(ports: Sequence[int]) -> socket.socket:
    for port in ports:
        try:
            return socket.create_server((HOST, port))
        except OSError as error:
            reason = os.strerror(error.errno or 0)
    raise MachinewrightError(f"--port {port}: {reason}: name another, or 0 for any free one")


def serve(spec: Path | None, ports: Sequence[int], say: Callable[[str], None]) -> None:
    """On the first free one of `ports`, until it is stopped. It writes only in a scratch folder."""
    first = Typed.opened(spec, spec.name) if spec else None
    scratch = tempfile.TemporaryDirectory(prefix="machinewright-", ignore_cleanup_errors=True)
    with scratch, _listening(ports) as listener:
        port = listener.getsockname()[1]
        app = _Site(Path(scratch.name), first).application(port)
        gc.freeze()
        say(f"Open http://{HOST}:{port}/ in your browser. Press Ctrl-C to stop.")
        web.run_app(app, sock=listener, print=None, shutdown_timeout=1)
