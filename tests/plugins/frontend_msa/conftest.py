import pytest

import nutq
from nutq.script import strip_marks


class Reader:
    """An engine whose warnings are kept, and whose phones are written with no spaces."""

    def __init__(self, **options):
        self.warnings = []
        self.engine = nutq.Engine(on_warning=lambda warning: self.warnings.append(str(warning)), **options)

    def phones(self, text, pausal=True):
        written = self.engine.transcribe(text, "phones", settings={"msa.pausal": pausal})
        return written.replace(" ", "").removesuffix("_")

    def words(self, text, pausal=True):
        return self.engine.normalize(text, settings={"msa.pausal": pausal})

    def letters(self, text):
        return strip_marks(self.words(text))


@pytest.fixture(scope="session")
def make_reader():
    return Reader


@pytest.fixture(scope="session")
def _shared_reader(make_reader):
    return make_reader()


@pytest.fixture
def reader(_shared_reader):
    _shared_reader.warnings.clear()
    return _shared_reader


@pytest.fixture(scope="session")
def engine(_shared_reader):
    return _shared_reader.engine
