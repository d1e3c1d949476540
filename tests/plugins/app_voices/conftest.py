import shutil
from concurrent.futures import Executor

import pytest

SMALL_CORPUS_RECORDINGS = 12


class ThisProcess(Executor):
    def map(self, function, *arguments, **_):
        return map(function, *arguments)


@pytest.fixture(scope="module", autouse=True)
def no_workers(recorded_voice):
    """Saves starting processes for each build. `recorded_voice` is built first, and so with real ones."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("nutq_voices.building.builder.process_pool", lambda _: ThisProcess())
        yield


@pytest.fixture
def small_corpus(corpus, tmp_path):
    """A copy of the first recordings of `corpus`, which a test may change."""
    folder = tmp_path / "corpus"
    folder.mkdir()
    rows = (corpus / "metadata.csv").read_text(encoding="utf-8").splitlines(keepends=True)[:SMALL_CORPUS_RECORDINGS]
    (folder / "metadata.csv").write_text("".join(rows), encoding="utf-8")
    for row in rows:
        shutil.copy(corpus / row.partition("|")[0], folder)
    return folder
