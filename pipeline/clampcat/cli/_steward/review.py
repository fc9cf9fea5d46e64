"""The command that serves the review pages."""

import signal
import threading
import webbrowser
from typing import Annotated

import typer

from clampcat.cli._console import DEFAULT_CATALOG, DEFAULT_RAW, CatalogOption, RawOption, say


def review(
    raw: RawOption = DEFAULT_RAW,
    catalog: CatalogOption = DEFAULT_CATALOG,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any that is free.")] = 0,
    browser: Annotated[bool, typer.Option(help="Open the pages in the web browser.")] = True,
) -> None:
    """Review documents in the browser: add them, see each page beside its reading, and repair it.

    Example: clampcat review --port 8765 --no-browser
    """
    from clampcat._review.server import serving

    if raw == DEFAULT_RAW:
        raw.mkdir(exist_ok=True)  # a new steward starts in an empty folder
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with serving(raw, catalog, port) as (address, server, session):
        print(address, flush=True)
        say("Open this address on this machine. Ctrl-C ends the review.", stderr=True)
        if browser:  # aside, since a browser for the terminal does not return
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run()
        if session.publisher.pending or not session.current:
            say(f"Publishing to {catalog}. Your decisions are saved already.", stderr=True)
    if session.publisher.problem:
        say(session.publisher.problem, "yellow", stderr=True)
