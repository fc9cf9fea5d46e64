"""Keeps other web pages and other machines away from the steward's documents."""

import hmac

from flask import Flask, Response, abort, request

HOST = "127.0.0.1"
TOKEN_HEADER = "X-Clampcat-Token"
MOST_UPLOAD_BYTES = 200_000_000
MOST_REQUEST_BYTES = 2_000_000  # of all but an upload; a sidecar holds no more

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


def guard(app: Flask, port: int, token: str) -> None:
    """Makes the app refuse a foreign Host or Origin, and any change without the token."""
    hosts = {f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")}
    app.config["MAX_CONTENT_LENGTH"] = MOST_REQUEST_BYTES

    @app.before_request
    def check() -> None:
        # A foreign name that resolves to this machine would make another site's page the same origin.
        host = request.headers.get("Host", "").lower()
        if host not in hosts:
            abort(403, "This address is not that of the review pages.")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            abort(403, "Another site may not use the review pages.")
        foreign = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
        if foreign and request.path != "/":
            abort(403, "Another site may not use the review pages.")
        given = request.headers.get(TOKEN_HEADER, "")
        if request.method not in ("GET", "HEAD") and not hmac.compare_digest(given.encode(), token.encode()):
            abort(403, "To change anything, open the address that `clampcat review` has printed in this run.")

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response
