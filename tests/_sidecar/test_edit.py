import codecs
import datetime
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from clampcat._base.errors import DocumentError
from clampcat._base.yaml import parse
from clampcat._sidecar import edit
from clampcat._sidecar.edit import edit_sidecar, putting, typed_keys, undo
from clampcat._sidecar.load import load_sidecar, sidecar_path
from clampcat._sidecar.model import Acceptance, Correction, Sidecar
from clampcat._sidecar.spelling import scalar

ROW = "acme:ab12:35x60:35"
OLD = f"row_id: {ROW}, column: torque_nm, old: 609, new: 1, reason: first"
LAYOUTS = [
    "",
    "# only a comment",
    "# top\n---\nseries: 401.0  # kept\n\n# bottom\n",
    "---\nvendor: Acme\n...\n# after\n",
    "  vendor: Acme  # indented\n",
    "{vendor: Acme}  # braces\n",
    "{vendor: Acme, corrections: []}\n",
    "corrections:  # none yet\n# more\nvendor: Acme\n",
    "corrections: []  # none yet\nvendor: Acme\n",
    "corrections: ~  # none yet\n",
    "corrections:\n- {row_id: other, column: k, new: 2, reason: r}  # one\n# next\nvendor: Acme\n",
    "corrections:\n    - row_id: other\n      column: k\n      reason: r\n      new:\n# next\nvendor: Acme\n",
    "corrections: [{row_id: other, column: k, new: 2, reason: r},  # one\n  ]\n",
    f"corrections:\n  - {{{OLD}}}  # phoned\nvendor: Acme\n",
    f"corrections:\n  # why\n  - row_id: {ROW}  # a\n    column: torque_nm\n    old:  # b\n    new: 1  # c\n"
    "    reason: >  # d\n      a long\n      story\n\n# e\nvendor: Acme\n",
]


def put_corrections(document, corrections):
    return edit_sidecar(document, putting("corrections", corrections))


def correction(row_id=ROW, new="690", reason="Swapped: 0 and 9, says #4"):
    day = datetime.date(2026, 3, 1)
    return Correction(row_id=row_id, column="torque_nm", old="609", new=new, reason=reason, date=day)


@pytest.fixture
def document(tmp_path):
    return tmp_path / "a.pdf"


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_keeps_its_comments_and_other_keys(document, layout):
    sidecar_path(document).write_text(layout)
    before = load_sidecar(document)
    put_corrections(document, [correction(new="691"), correction("second")])
    put_corrections(document, [correction()])
    after = load_sidecar(document)
    assert after.corrections == (
        *(c for c in before.corrections if c.row_id != ROW),
        correction(),
        correction("second"),
    )
    assert (after.vendor, after.series) == (before.vendor, before.series)
    comments = re.compile("# .*")
    assert comments.findall(sidecar_path(document).read_text()) == comments.findall(layout)


def test_a_new_entry_is_easy_to_read(document):
    put_corrections(document, [correction(reason="Two digits swapped")])
    assert sidecar_path(document).read_text() == (
        f"corrections:\n  - row_id: {ROW}\n    column: torque_nm\n    old: 609\n    new: 690\n"
        "    reason: Two digits swapped\n    date: 2026-03-01\n"
    )


@pytest.mark.parametrize(("bom", "encoding"), [(b"", "cp1252"), (codecs.BOM_UTF16_LE, "utf-16-le")])
def test_encoding_and_line_ends_stay(document, bom, encoding):
    original = bom + "vendor: Schäfer\r\n".encode(encoding)
    sidecar_path(document).write_bytes(original)
    put_corrections(document, [correction(reason="geprüft")])
    data = sidecar_path(document).read_bytes()
    assert data.startswith(original)
    assert "geprüft\r\n".encode(encoding) in data


def test_a_reason_beyond_the_files_encoding_is_kept(document):
    sidecar_path(document).write_bytes("vendor: Schäfer\n".encode("cp1252"))
    put_corrections(document, [correction(reason="σ → 2")])
    sidecar = load_sidecar(document)
    assert (sidecar.vendor, sidecar.corrections[0].reason) == ("Schäfer", "σ → 2")


@given(st.text(min_size=1) | st.sampled_from(["null", "~", "a: b", "a #b", "- a", "a ", "1,5", "😀"]))
def test_any_text_is_read_back_as_written(text):
    assert parse(f"a: {scalar(text)}\nb: {{c: {scalar(text)}}}\n", "x").plain() == {
        "a": text,
        "b": {"c": text},
    }


def test_accepting_twice_leaves_one_entry(document):
    for reason in ("first", "second"):
        accepted = Acceptance(row_id=ROW, check="weight", printed=29.5, reason=reason)
        edit_sidecar(document, putting("accepted", [accepted]))
    assert [entry.reason for entry in load_sidecar(document).accepted] == ["second"]


def test_editors_at_the_same_time_lose_nothing(document):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda n: put_corrections(document, [correction(f"row{n}")]), range(8)))
    assert len(load_sidecar(document).corrections) == 8


def test_a_save_from_a_text_editor_in_between_is_kept(document, monkeypatch):
    edited = edit._edited

    def with_a_save(*arguments):
        sidecar_path(document).write_text("vendor: Saved\n")
        return edited(*arguments)

    monkeypatch.setattr(edit, "_edited", with_a_save)
    put_corrections(document, [correction()])
    sidecar = load_sidecar(document)
    assert (sidecar.vendor, sidecar.corrections) == ("Saved", (correction(),))


def test_a_full_disk_leaves_the_sidecar_as_it_was(document, monkeypatch):
    def fail(_descriptor):
        raise OSError(28, "No space left on device")

    sidecar_path(document).write_text("vendor: Acme\n")
    monkeypatch.setattr("os.fsync", fail)
    with pytest.raises(DocumentError, match="No space"):
        put_corrections(document, [correction()])
    assert sidecar_path(document).read_text() == "vendor: Acme\n"
    assert not list(document.parent.glob("*.tmp"))


def test_a_sidecar_with_a_mistake_is_not_touched(document):
    sidecar_path(document).write_text("vendr: Acme\n")
    with pytest.raises(DocumentError, match="line 1"):
        put_corrections(document, [correction()])
    assert sidecar_path(document).read_text() == "vendr: Acme\n"


TABLE_LAYOUTS = [
    "tables:  # a\n  - {page: 1, series: A}  # b\n  # c\n  - {page: 2, series: B}\nvendor: Acme  # d\n",
    "tables:\n- series: A  # a\n  page: 1\n  columns:  # b\n"
    "  - position: 1\n    unit: mm  # c\n-\n  page: 2\n",
    "{tables: [{series: A, page: 1},  # a\n  {page: 2, columns: []},  # b\n ], vendor: Acme}\n",
    "'tables':\n  - page: 1\n    replace: |  # a\n      d\tD # no\n      1\t2\n\n  # b\n  - page: 2\n",
    "tables:\n  - {page: 1}  # a\nvendor: Acme\n# tables:\ntables:  # pasted\n  - {page: 2, series: B}\n",
]
SETTINGS = st.fixed_dictionaries(
    {"page": st.sampled_from("123")},
    optional={
        "series": st.sampled_from(["A", "B, C"]),
        "replace": st.sampled_from(["\td\tD\n1\t2\t\n", " d\n\n1"]),
        "columns": st.lists(st.sampled_from("12").map(lambda n: {"position": n, "unit": "mm"}), max_size=2),
    },
)


@given(st.sampled_from(TABLE_LAYOUTS), st.lists(st.sampled_from([0, 1]) | SETTINGS, max_size=3))
def test_entries_can_be_changed_moved_and_removed_in_any_layout(tmp_path_factory, layout, wanted):
    document = tmp_path_factory.getbasetemp() / "any.pdf"
    sidecar_path(document).write_text(layout)
    old = typed_keys(document)["tables"]
    wanted = [old[entry] if isinstance(entry, int) else entry for entry in wanted]
    done = edit_sidecar(document, lambda keys: keys.update(tables=wanted))
    assert load_sidecar(document).tables == Sidecar(tables=wanted).tables
    comments = re.compile("# (?!no).*")
    assert sorted(comments.findall(sidecar_path(document).read_text())) == sorted(comments.findall(layout))
    undo(done)
    assert sidecar_path(document).read_text() == layout


def test_a_pasted_table_stands_line_by_line(document):
    sidecar_path(document).write_text("tables:\n  - {page: 1, series: A}\n")
    edit_sidecar(document, lambda keys: keys["tables"][0].update(replace="d\tD\n20\t47\n"))
    assert sidecar_path(document).read_text() == (
        "tables:\n  - page: 1\n    series: A\n    replace: |\n      d\tD\n      20\t47\n"
    )


def test_undo_keeps_what_an_editor_has_saved_since(document):
    put_corrections(document, [correction("first")])
    done = put_corrections(document, [correction("first", new="700"), correction("second")])
    path = sidecar_path(document)
    path.write_text(f"vendor: Acme  # mine\n{path.read_text()}  - {{{OLD}}}\n")
    undo(done)
    assert [(c.row_id, c.new) for c in load_sidecar(document).corrections] == [("first", "690"), (ROW, "1")]
    assert path.read_text().startswith("vendor: Acme  # mine\n")


def test_undo_is_refused_where_an_editor_has_changed_the_same_entry(document):
    done = put_corrections(document, [correction()])
    path = sidecar_path(document)
    path.write_text(saved := path.read_text().replace("690", "700"))
    with pytest.raises(DocumentError, match="edited since"):
        undo(done)
    assert path.read_text() == saved
