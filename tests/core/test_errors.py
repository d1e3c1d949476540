import json
from types import SimpleNamespace

import pytest

from nutq import OptionError


@pytest.mark.parametrize(
    ("origin", "advice"),
    [
        ({"url": "file:///src/nutq", "dir_info": {}}, "in Nutq's folder, run pip install '.[server]'"),
        ({"url": "file:///a/nutq.whl", "archive_info": {}}, "run pip install 'nutq[server] @ file:///a/nutq.whl'"),
        (
            {"url": "https://example.org/nutq", "vcs_info": {"vcs": "git", "commit_id": "abc"}},
            "run pip install 'nutq[server] @ git+https://example.org/nutq@abc'",
        ),
        (None, "run pip install 'nutq[server]'"),
    ],
)
def test_a_missing_extra_is_installed_from_where_nutq_was(monkeypatch, origin, advice):
    installed = SimpleNamespace(read_text=lambda _: origin and json.dumps(origin))
    monkeypatch.setattr("importlib.metadata.distribution", lambda _: installed)
    assert str(OptionError.missing_extra("serve", "server")) == f"serve needs the server extra: {advice}"
