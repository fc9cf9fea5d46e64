"""Serves the review pages on this machine until it is interrupted."""

import logging
import os
import secrets
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import waitress
from waitress.server import BaseWSGIServer

from clampcat._base.errors import UsageError
from clampcat._review.guards import HOST, MOST_UPLOAD_BYTES
from clampcat._review.routes import create_app
from clampcat._review.session import Session

_THREADS = 8  # a browser opens up to six connections, and the progress must get through beside a reading


class Served(NamedTuple):
    address: str
    server: BaseWSGIServer
    session: Session


@contextmanager
def serving(raw: Path, catalog: Path, port: int, workers: int | None = None) -> Iterator[Served]:
    """Opens the port; `server.run()` then answers. On leaving, what was decided is published."""
    with _listen(port) as listener, Session(raw, catalog, workers) as session:
        port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = waitress.create_server(
            create_app(session, port, token),
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=MOST_UPLOAD_BYTES,
            ident="clampcat",
        )
        # A browser sends nothing after the #, so no log or Referer gets the token.
        yield Served(f"http://{HOST}:{port}/#token={token}", server, session)


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else error
        raise UsageError(f"Port {port} cannot be used: {cause}. Give another with --port.") from error
