"""The addresses that the browser asks: GET to look, POST to change."""

import mimetypes
from contextlib import suppress
from typing import Any

from flask import Blueprint, Flask, Response, current_app, request
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import HTTPException
from werkzeug.local import LocalProxy

from clampcat._base.errors import ClampcatError, UsageError
from clampcat._review.actions import ANY_ACTION
from clampcat._review.guards import MOST_UPLOAD_BYTES, guard
from clampcat._review.session import Session
from clampcat._review.uploads import Uploads
from clampcat._review.views import changes, choices, documents, findings, page, parts
from clampcat._review.views.selection import Selector
from clampcat._steward.add import recognised
from clampcat.clean import propose_vendor

Json = dict[str, Any]

api = Blueprint("api", __name__, url_prefix="/api")
session: Session = LocalProxy(lambda: current_app.extensions["session"])  # type: ignore[assignment]
uploads: Uploads = LocalProxy(lambda: current_app.extensions["uploads"])  # type: ignore[assignment]


class _NewDocument(BaseModel):
    upload: str
    name: str
    vendor: str = ""
    edition: str = ""
    supersedes: str = ""
    password: str = ""


def create_app(own_session: Session, port: int, token: str) -> Flask:
    mimetypes.add_type("text/javascript", ".js")  # Windows' registry may say otherwise
    app = Flask(__name__, static_folder="assets", static_url_path="/assets")
    app.json.sort_keys = False  # type: ignore[attr-defined]
    folder = own_session.folder
    app.extensions.update(session=own_session, uploads=Uploads(folder), selector=Selector(folder))
    guard(app, port, token)
    app.add_url_rule("/", "start", lambda: app.send_static_file("index.html"))
    app.register_blueprint(api)
    for kind in (ClampcatError, ValidationError, HTTPException, OSError):
        app.register_error_handler(kind, _refusal)
    return app


def _refusal(error: Exception) -> tuple[Json, int]:
    if isinstance(error, HTTPException):
        return {"error": error.description}, error.code or 500
    if isinstance(error, ValidationError):
        mistake = error.errors()[0]
        name = next((step for step in mistake["loc"][::-1] if isinstance(step, str)), "request")
        return {"error": f"{name}: {mistake['msg'].removeprefix('Value error, ')}."}, 400
    return {"error": str(error)}, 400 if isinstance(error, UsageError) else 409


@api.get("/state")
def state() -> Json:
    if "wait" in request.args:
        session.refresh()
    return {
        "current": session.current,
        "version": session.version,
        "problem": session.problem or session.publisher.problem,
        "progress": session.progress.text,
        "share": session.progress.share,
        "published": session.current and not session.publisher.pending,
        "undo": next((step.label for step in session.done[-1:]), None),
        "redo": next((step.label for step in session.undone[-1:]), None),
        "open": findings.open_count(session.tables),
    }


@api.get("/choices")
def list_choices() -> Json:
    return choices.choices() | {"most_upload_bytes": MOST_UPLOAD_BYTES}


@api.get("/documents")
def list_documents() -> Json:
    return documents.listing(session.tables, session.sources)


@api.get("/document")
def show_document() -> Json:
    return documents.overview(session.tables, session.sources, request.args["document"])


@api.get("/page")
def show_page() -> Json:
    return page.page_view(
        session.tables, session.sources, page.WantedPage.model_validate(request.args.to_dict())
    )


@api.get("/picture")
def show_picture() -> Response:
    picture, size = session.sources.picture(request.args["document"], request.args.get("page", 1, int))
    return Response(picture, mimetype="image/png", headers={"X-Page-Size": f"{size[0]} {size[1]}"})


@api.get("/findings")
def list_findings() -> Json:
    return findings.listing(session.tables, findings.WantedFindings.model_validate(request.args.to_dict()))


@api.get("/parts")
def list_parts() -> Json:
    return parts.listing(session.tables, parts.WantedParts.model_validate(request.args.to_dict()))


@api.get("/select")
def select() -> Json:
    selector: Selector = current_app.extensions["selector"]
    return selector.select(session.tables, request.args.to_dict())


@api.get("/changes")
def list_changes() -> Json:
    return changes.changes(session.baseline, session.tables) | {"since": session.baseline_name}


@api.post("/preview")
def preview() -> Json:
    """Shows a page as an action would leave it. Without an action it only warms the readers up."""
    action = ANY_ACTION.validate_python(body) if (body := request.get_json()) else None
    wanted = page.WantedPage.model_validate(request.args.to_dict())
    document, before = wanted.document or "", session.tables
    numbers = page.table_numbers(before, session.sources, wanted) | (
        action.tables(before) if action else set()
    )
    after = session.sketch(action, document, numbers)
    summary = changes.in_tables(before, after, document, numbers)
    return {"summary": summary, "page": page.page_view(after, session.sources, wanted)}


@api.post("/decide")
def decide() -> Json:
    plan = session.decide(ANY_ACTION.validate_python(request.get_json()))
    corrected = [
        [row["row_id"], entry.column, entry.new] for done in plan.corrected for row, entry in done.entries
    ]
    return {"done": plan.label, "corrected": corrected}


@api.post("/undo")
def undo() -> Json:
    return {"done": f"Undone: {session.undo()}"}


@api.post("/redo")
def redo() -> Json:
    return {"done": session.undo(redo=True)}


@api.post("/upload")
def upload() -> Json:
    request.max_content_length = MOST_UPLOAD_BYTES
    return {"upload": uploads.keep(request.stream, request.args["name"])}


@api.post("/propose-vendor")
def proposed_vendor() -> Json:
    with suppress(ClampcatError):  # adding the file will say why it cannot be read
        return {"vendor": propose_vendor(session.sources.outer_pages(uploads.path(request.args["upload"])))}
    return {"vendor": None}


@api.post("/add")
def add() -> Json:
    new = _NewDocument.model_validate(request.get_json())
    given = new.model_dump(exclude={"upload", "name"})
    keys = {
        key: value if key == "password" else value.strip() for key, value in given.items() if value.strip()
    }
    addition = session.add(uploads.path(new.upload), new.name.strip(), keys)
    uploads.drop(new.upload)
    if addition.tables is None:
        return {"document": addition.name, "done": f"This file is there already, as {addition.name}."}
    return {"document": addition.name, "done": f"Added {addition.name}: {recognised(addition.tables)[0]}"}
