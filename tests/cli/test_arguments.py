import os
import sys

import pytest
import typer

from clampcat.cli import _app
from clampcat.cli._console import matching_files


@pytest.mark.parametrize("password", ["pa$$word", "%PATH%", "*", "~"])
def test_windows_passes_a_password_on_as_typed(monkeypatch, password):
    given = []
    app = typer.Typer()

    @app.command()
    def command(password: str = ""):
        given.append(password)

    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(_app, "app", app)
        patch.setattr(sys, "argv", ["clampcat", "--password", password])
        patch.setattr(os.path, "expandvars", lambda text: text.replace("$$", "$").replace("%PATH%", "C:"))
        patch.setattr(os, "name", "nt")
        _app.main()
    assert given == [password]


def test_patterns_are_expanded_unless_a_file_has_that_name(tmp_path):
    for name in ("b.pdf", "a.pdf", "[a].pdf"):
        (tmp_path / name).touch()
    typed = [tmp_path / name for name in ("?.pdf", "[a].pdf", "*.xlsx")]
    assert [path.name for path in matching_files(typed)] == ["a.pdf", "b.pdf", "[a].pdf", "*.xlsx"]
