"""Each guard is tried against the test's own server on the loopback address."""

import http.client
import signal
import subprocess
import sys
from pathlib import Path
from urllib.parse import quote, urlsplit

import psutil

from clampcat._review.guards import MOST_REQUEST_BYTES, MOST_UPLOAD_BYTES, TOKEN_HEADER
from clampcat._review.routes import create_app
from clampcat._review.session import Session
from clampcat._sidecar.load import load_sidecar
from tests.support import steward_folder as folder

SIGN_OFF = '{"action": "sign_off", "document": "a.txt", "page": 1, "signed": true}'
SECRET = "not for the browser"


def ask(base, path, method="GET", body=None, **headers):
    connection = http.client.HTTPConnection(urlsplit(base).netloc)
    connection.request(method, path, body, {"Content-Type": "application/json"} | headers)
    response = connection.getresponse()
    answer = response.status, response.read().decode(errors="replace")
    connection.close()
    return answer


def test_the_command_listens_on_loopback_only_and_publishes_when_it_is_ended():
    folder.put("a.txt", folder.sizes())
    command = [sys.executable, "-m", "clampcat", "review", "--no-browser"]
    with psutil.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            address = process.stdout.readline().strip()
            port, token = urlsplit(address).port, address.partition("=")[2]
            assert address.startswith(f"http://127.0.0.1:{port}/")
            listening = [c.laddr for c in process.net_connections() if c.status == psutil.CONN_LISTEN]
            assert listening == [("127.0.0.1", port)]
            assert "cannot be used" in folder.run(f"review --port {port} --no-browser", 2)
            assert ask(address, "/api/decide", "POST", SIGN_OFF, **{TOKEN_HEADER: token})[0] == 200
        finally:
            process.send_signal(signal.SIGTERM)
    if sys.platform != "win32":  # where the signal ends a process on the spot
        assert process.returncode == 0
        assert folder.query("SELECT count(*) FROM ratings") == [(12,)]


def test_a_raw_folder_that_is_not_there_is_a_wrong_call():
    assert "does not exist" in folder.run("review --raw misspelt --no-browser", 2)


def test_a_foreign_host_or_origin_is_refused(review):
    folder.put("a.txt", folder.sizes())
    with review() as steward:
        base, port, token = steward.base, urlsplit(steward.base).port, {TOKEN_HEADER: steward.token}
        for path in ("/", "/assets/main.js", "/api/documents"):
            assert ask(base, path)[0] == 200
            for host in (
                "other.example",
                f"other.example:{port}",
                f"127.0.0.1.other.example:{port}",
                "127.0.0.1",
            ):
                assert ask(base, path, Host=host)[0] == 403
        for origin in ("http://other.example", "null", "http://127.0.0.1", f"https://127.0.0.1:{port}"):
            assert ask(base, "/api/documents", Origin=origin)[0] == 403
            assert ask(base, "/api/decide", "POST", SIGN_OFF, Origin=origin, **token)[0] == 403

        # In the browser, a page of another origin can neither read nor send.
        Path("other.html").write_text("<p>Another page</p>")
        other = steward.context.new_page()
        other.goto(Path("other.html").absolute().as_uri())
        script = "([url, options]) => fetch(url, options).then(response => response.status, () => 'refused')"
        assert other.evaluate(script, [f"{base}api/documents", {}]) == "refused"
        other.evaluate(script, [f"{base}api/decide", {"method": "POST", "mode": "no-cors", "body": SIGN_OFF}])
        assert load_sidecar(Path("raw/a.txt")).signed_off == ()

        # A tab that has not got this run's token can look, and is told why it cannot change.
        steward.page.evaluate("localStorage.setItem('token', 'of an earlier run')")
        steward.open("page?document=a.txt")
        steward.press("o")
        steward.sees("#toast", "open the address")
        assert load_sidecar(Path("raw/a.txt")).signed_off == ()


def test_every_change_needs_the_token():
    Path("raw").mkdir()
    with Session(Path("raw"), Path("normalized"), 0) as session:
        app = create_app(session, 8000, "right")
        paths = [rule.rule for rule in app.url_map.iter_rules() if rule.methods - {"GET", "HEAD", "OPTIONS"}]
        assert "/api/decide" in paths
        for path in paths:
            for headers in ({}, {TOKEN_HEADER: "wrong"}, {TOKEN_HEADER: "rïght"}):
                answer = app.test_client().post(path, base_url="http://127.0.0.1:8000", headers=headers)
                assert answer.status_code == 403


def test_no_file_outside_the_folders_is_served_and_uploads_are_limited(review):
    folder.put("a.txt", folder.sizes(), f"vendor: Acme\npassword: {SECRET}\n")
    folder.write_text("outside.txt", folder.sizes(), title=SECRET)
    Path("raw/link.txt").symlink_to(Path("outside.txt").absolute())
    with review() as steward:
        base, token = steward.base, {TOKEN_HEADER: steward.token}
        for name in ("../outside.txt", str(Path("outside.txt").absolute()), "link.txt", "a.txt.yaml", "\0"):
            for view in ("page", "picture"):
                assert ask(base, f"/api/{view}?document={quote(name)}")[0] == 400
        for name in ("../outside.txt", "a.txt.yaml"):
            assert ask(base, "/api/decide", "POST", SIGN_OFF.replace("a.txt", name), **token)[0] == 400
        for path in (
            "/assets/../routes.py",
            "/assets/%2e%2e/routes.py",
            "/assets/..%5croutes.py",
            "/raw/a.txt",
        ):
            assert ask(base, path)[0] == 404
        assert SECRET not in ask(base, "/api/document?document=a.txt")[1]
        assert not Path("outside.txt.yaml").exists()

        too_long = {"Content-Length": str(MOST_UPLOAD_BYTES + 1)}
        assert ask(base, "/api/upload?name=a.pdf", "POST", **token, **too_long)[0] == 413
        assert ask(base, "/api/decide", "POST", " " * (MOST_REQUEST_BYTES + 1), **token)[0] == 413

        before = set(Path().rglob("*.*"))
        folder.write_text("new.txt", folder.misprinted())
        steward.drop(Path("new.txt"))
        for name, refusal in (
            ("../b.txt", "not a file name"),
            ("b.txt.yaml", "not added"),
            ("a.txt", "exists"),
        ):
            steward.fill("name", name)
            steward.click("Add and read")
            steward.sees("dialog .problem", refusal)
        assert set(Path().rglob("*.*")) == before | {Path("new.txt")}


def test_a_documents_text_stays_text(review):
    markup = "<img src=x onerror=alert(1)>"
    rows = {d: [*row, "&lt;i&gt;1"] for d, row in folder.misprinted().items()}
    sidecar = f"vendor: '{markup}'\nseries: '{markup}'\n"
    folder.put(
        "a&b#.txt", rows, sidecar, header=[*folder.HEADER, "x < y &lt;b&gt;"], title="&lt;img src=x&gt;"
    )
    document = quote("a&b#.txt", safe="")
    with review() as steward:
        for screen in (
            "documents",
            f"overview?document={document}",
            f"page?document={document}",
            "findings",
            "parts",
            "select?shaft_mm=50&torque_nm=100",
            "changes",
        ):
            steward.open(screen)
            steward.sees("main", markup)
            assert steward.count("main img") == 0
