import pickle

import pytest

import clampcat
from benchmarks._dense import write_pdf
from clampcat._build import helping
from clampcat._build.workers.limits import Limits
from clampcat._build.workers.pool import Pool
from tests.support.building import build, contents, wait_until


@pytest.fixture
def blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(helping, "LEAST_BLOCK_BYTES", 4)
    (tmp_path / "blocks").write_bytes(b"long")
    return tmp_path / "blocks"


@pytest.mark.parametrize(("workers", "size", "helped"), [(2, 4, True), (2, 3, False), (1, 4, False)])
def test_only_a_long_document_among_several_workers_is_helped(blocks, workers, size, helped):
    blocks.write_bytes(b"x" * size)
    with Pool(workers) as pool, helping.helpers_for(blocks, pool, Limits()) as exchange:
        assert (exchange is not None) == helped


def test_an_idle_worker_answers_and_its_failure_is_not_the_documents(blocks):
    with Pool(2) as pool, helping.helpers_for(blocks, pool, Limits()) as exchange:
        exchange.offer(0, pickle.dumps([]))
        assert pickle.loads(wait_until(lambda: exchange.answer(0))) == []
        exchange.offer(1, b"no request")
        wait_until(lambda: not any(exchange.folder.iterdir()))
    assert not exchange.folder.exists()


def test_the_catalog_is_the_same_for_any_number_of_workers(blocks, tmp_path):
    (raw := tmp_path / "raw").mkdir()
    write_pdf(raw / "long.pdf", range(10, 35))
    assert build(raw, tmp_path / "alone").ok and clampcat.build(raw, tmp_path / "helped", workers=2).ok
    assert contents(tmp_path / "helped/parquet") == contents(tmp_path / "alone/parquet")
