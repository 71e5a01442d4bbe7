"""Serve the preview to this machine alone."""

from __future__ import annotations

import mimetypes
import os
import re
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote, urlsplit

from workings.errors import SpecError
from workings.preview.pages import Preview

ADDRESS = "127.0.0.1"
USUAL_PORT = 8765
_LONGEST_WAIT = 25.0
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
# Windows takes these from its registry, where other programs change them.
_KINDS = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".woff": "font/woff"}


class Server(ThreadingHTTPServer):
    # On Windows, reusing an address would share a port with the program that has it.
    allow_reuse_address = os.name != "nt"

    def __init__(self, preview: Preview, port: int) -> None:
        self.preview = preview
        super().__init__((ADDRESS, port), _Handler)

    @property
    def url(self) -> str:
        return f"http://{ADDRESS}:{self.server_port}/"


def listening(preview: Preview, port: int | None) -> Server:
    """With no port asked for, the usual one if it is free, and otherwise any."""
    if port is None:
        with suppress(OSError):
            return Server(preview, USUAL_PORT)
    try:
        return Server(preview, port or 0)
    except OSError as error:
        raise SpecError(f"cannot listen on port {port}: {error.strerror}. Choose another with --port.") from None


class _Handler(BaseHTTPRequestHandler):
    server: Server

    def log_message(self, format: str, *args: object) -> None:
        """The terminal is for faults."""

    def do_GET(self) -> None:
        with suppress(ConnectionError):
            if self._is_for_this_machine():
                self._answer()
            else:
                self._send(b"This preview answers only to localhost.", "text/plain", HTTPStatus.FORBIDDEN)

    def _is_for_this_machine(self) -> bool:
        """A web page can point its own name at this address, but its requests then still carry that name."""
        hosts = self.headers.get_all("Host") or []
        own = rf"(localhost|{re.escape(ADDRESS)})(:{self.server.server_port})?"
        return len(hosts) == 1 and re.fullmatch(own, hosts[0].strip().lower()) is not None

    def _answer(self) -> None:
        preview, address = self.server.preview, urlsplit(self.path)
        query = dict(parse_qsl(address.query))
        numbers = {key: int(text) for key, text in query.items() if re.fullmatch(r"[0-9]{1,9}", text)}
        if address.path == "/changes":
            version = preview.version_after(numbers.get("after", -1), _LONGEST_WAIT)
            return self._send(str(version).encode(), "text/plain")
        name, question = address.path.removeprefix("/q").lstrip("/"), re.fullmatch(r"/q/([^/]+)", address.path)
        with preview.changes:
            shown = preview.find(unquote(question[1]), query.get("course")) if question else None
            if address.path == "/":
                page = preview.page(preview.latest, follows=True)
            elif shown and "another" in numbers:
                return self._send_to(preview.address(*shown, seed=preview.another_seed(shown, numbers["another"])))
            elif question:
                page = preview.page(shown, numbers.get("seed", 0))
            elif (data := preview.asset(name)) is not None:
                suffix = name[name.rfind(".") :]
                return self._send(data, _KINDS.get(suffix) or mimetypes.guess_type(name)[0] or "text/plain")
            else:
                return self._send(b"There is no such page.", "text/plain", HTTPStatus.NOT_FOUND)
        return self._send(page.encode(), "text/html", HTTPStatus.NOT_FOUND if question and not shown else HTTPStatus.OK)

    def _send(self, body: bytes, kind: str, status: HTTPStatus = HTTPStatus.OK) -> None:
        self.send_response(status)
        kind += "; charset=utf-8" if kind.startswith("text/") else ""
        for name, value in {**_HEADERS, "Content-Type": kind, "Content-Length": str(len(body))}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def _send_to(self, address: str) -> None:
        self.send_response(HTTPStatus.SEE_OTHER)
        self.send_header("Location", address)
        self.send_header("Content-Length", "0")
        self.end_headers()
