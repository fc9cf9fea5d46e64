import shutil

import pytest
from openpyxl import Workbook

import clampcat
from benchmarks._dense import HEADER, rows, title, write_pdf
from clampcat import extract
from clampcat._build.workers import limits, tasks
from clampcat._build.workers.limits import Budget, Limits
from clampcat._build.workers.pool import Pool, TaskFailed
from clampcat._build.workers.tasks import Count
from clampcat.extract import ReadOptions
from clampcat.extract._model import Problem
from tests.support.building import ROWS, Faults, build, command, contents, counts, query, write_sheet


def states(out):
    return dict(query(out, "SELECT document, state FROM documents"))


def test_empty_cut_off_and_corrupt_files_fail_alone(built):
    raw, out = built
    write_pdf(raw / "cut.pdf", [14])
    (raw / "cut.pdf").write_bytes((raw / "cut.pdf").read_bytes()[:300])
    (raw / "empty.pdf").touch()
    (raw / "corrupt.xlsx").write_bytes(b"PK\3\4" + bytes(range(256)))
    done = command("build", raw, out)
    assert done.exit_code == 1
    for name in ("cut.pdf", "empty.pdf", "corrupt.xlsx"):
        assert f"FAILED {name}: " in done.output
        assert states(out)[name] == "failed"
    assert "unexpected" not in done.output
    assert counts(out) == {"a.txt": ROWS, "b.txt": ROWS}


@pytest.mark.parametrize(
    ("name", "content", "cache_lost"),
    [("b.txt", "", False), ("b.txt", "", True), ("b.txt.yaml", "vendr: Acme", False)],
)
def test_the_last_good_rows_are_kept_and_marked_until_the_document_is_mended(
    built, name, content, cache_lost
):
    raw, out = built
    good = contents(out / "parquet")
    (raw / name).write_text(content)
    for _ in range(2):
        if cache_lost:
            shutil.rmtree(out / "stages")
        result = build(raw, out)
    assert (result.ok, result.stale) == (False, ("b.txt",))
    assert states(out) == {"a.txt": "read", "b.txt": "stale"}
    assert contents(out / "parquet")["ratings.parquet"] == good["ratings.parquet"]
    [(message,)] = query(out, "SELECT message FROM findings WHERE check_name = 'unreadable_document'")
    assert "last good build" in message and str(raw) not in message
    (raw / name).unlink()
    write_sheet(raw / "b.txt", 13)
    assert build(raw, out).ok
    assert contents(out / "parquet") == good


@pytest.mark.parametrize("left", [None, "broken.pdf"])
def test_a_build_with_nothing_to_publish_leaves_the_last_catalog(built, left):
    raw, out = built
    before = contents(out)
    shutil.rmtree(raw)
    raw.mkdir()
    if left:
        (raw / left).touch()
    done = command("build", raw, out)
    assert (done.exit_code, "Nothing was published" in done.output) == (1, True)
    assert before.items() <= contents(out).items()


def test_a_broken_vocabulary_stops_the_build_with_its_line(built):
    raw, out = built
    (raw / "vocabulary.yaml").write_text("# ours\nnonsense: 1")
    done = command("build", raw, out)
    assert done.exit_code == 1
    assert "vocabulary.yaml" in done.output and "line 2" in done.output
    assert set(states(out).values()) == {"read"}


def test_an_unread_page_fails_every_build_though_the_rest_is_published(built, monkeypatch):
    raw, out = built
    read = extract.read_document
    monkeypatch.setattr(
        extract, "read_document", lambda *given: [*read(*given), Problem("Page 2 is a scan.", 2)]
    )
    write_sheet(raw / "c.txt", 14)
    for _ in range(2):
        assert build(raw, out).failed == {"c.txt": "Read only in part. Page 2 is a scan."}
    assert counts(out)["c.txt"] == ROWS


def test_a_document_of_which_nothing_can_be_read_keeps_its_rows(built, monkeypatch):
    raw, out = built
    monkeypatch.setattr(extract, "read_document", lambda *_: [Problem("Page 1 is a scan.", 1)])
    write_sheet(raw / "b.txt", 14)
    assert build(raw, out).stale == ("b.txt",)


def test_a_failing_report_does_not_keep_back_the_catalog(built, monkeypatch):
    raw, out = built
    monkeypatch.setattr(tasks.Report, "run", lambda *_, **__: 1 / 0)
    write_sheet(raw / "c.txt", 14)
    [notice] = build(raw, out).notices
    assert "report could not be written" in notice
    assert "ZeroDivisionError" in (out / "report.html").read_text()
    assert counts(out)["c.txt"] == ROWS


def test_a_crash_fails_its_document_alone_and_workers_give_the_same_bytes(built, tmp_path, monkeypatch):
    raw, out = built
    write_pdf(raw / "long.pdf", range(20, 25), ROWS)
    build(raw, tmp_path / "in-process")
    write_sheet(raw / "b.txt", 13, ROWS + 1)
    Faults(tmp_path / "faults", monkeypatch, {"b.txt": "crash"})
    result = clampcat.build(raw, out, workers=2)
    assert list(result.failed) == ["b.txt"] and "crashed" in result.failed["b.txt"]
    assert counts(out) == {"a.txt": ROWS, "b.txt": ROWS, "long.pdf": 5 * ROWS}
    ratings = "SELECT * FROM ratings WHERE document = 'long.pdf'"
    assert query(out, ratings) == query(tmp_path / "in-process", ratings)


@pytest.mark.parametrize(
    ("fault", "given", "stall", "cause"),
    [
        ("hang", Limits(seconds=1), 100, "time limit of 1 s"),
        ("hang", Limits(), 1, "hung the reader"),
        ("hoard", Limits(megabytes=200), 100, "memory limit of 200 MB"),
    ],
)
def test_a_worker_past_a_limit_is_replaced(tmp_path, monkeypatch, fault, given, stall, cause):
    write_sheet(tmp_path / "bad.txt", 12)
    write_pdf(tmp_path / "good.pdf", [12, 13], 1)
    Faults(tmp_path / "faults", monkeypatch, {"bad.txt": fault})
    monkeypatch.setattr(limits, "STALL_SECONDS", stall)
    with Pool(1) as pool:
        with pytest.raises(TaskFailed, match=cause):
            pool.run(Count(tmp_path / "bad.txt", ReadOptions()), Budget(given))
        assert pool.run(Count(tmp_path / "good.pdf", ReadOptions())) == 2


def test_a_hidden_sheet_is_a_finding_and_fails_no_build(built):
    raw, out = built
    book = Workbook()
    for row in [[title(14)], *HEADER, *rows(14, ROWS)]:
        book.active.append(row)
    book.create_sheet("Prices").append(["internal", 12])
    book["Prices"].sheet_state = "hidden"
    book.save(raw / "c.xlsx")
    assert command("build", raw, out).exit_code == 0
    assert counts(out)["c.xlsx"] == ROWS
    [(message,)] = query(out, "SELECT message FROM findings WHERE check_name = 'unreadable_part'")
    assert "'Prices' is hidden" in message


def test_a_message_names_its_file_once(tmp_path):
    (tmp_path / "raw").mkdir()
    (tmp_path / "raw/a.csv").touch()
    done = command("build", tmp_path / "raw", tmp_path / "out")
    assert "a.csv: the file is empty" in done.output and done.output.count("a.csv") == 1
