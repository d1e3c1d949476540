import hashlib
import io
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest

from nutq import VoiceError
from nutq_voices.library import install
from nutq_voices.library.download import download, unpack


@pytest.fixture(autouse=True)
def own_folders(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr("nutq_voices.library.download._RETRY_SECONDS", 0)


class Handler(BaseHTTPRequestHandler):
    """Serves `server.content`, and hangs up after `server.most` bytes of each answer."""

    def do_GET(self):
        content, wanted = self.server.content, self.headers.get("Range") if self.server.resumes else None
        version = f'"{sha256(content)}"'
        if self.server.checks and self.headers.get("If-Range", version) != version:
            wanted = None
        start = int(wanted[6:-1]) if wanted else 0
        self.server.starts.append(start)
        self.send_response(404 if "missing" in self.path else 206 if wanted else 200)
        if wanted:
            self.send_header("Content-Range", f"bytes {start}-{len(content) - 1}/{len(content)}")
        self.send_header("Content-Length", str(len(content) - start))
        if self.server.validator:
            self.send_header(self.server.validator, version)
        self.end_headers()
        self.wfile.write(content[start:][: self.server.most])

    def log_message(self, *_): ...


@pytest.fixture
def server():
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        vars(server).update(
            content=b"", most=None, resumes=True, starts=[], url=f"http://127.0.0.1:{server.server_port}"
        )
        server.validator, server.checks = None, True
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def sha256(content):
    return hashlib.sha256(content).hexdigest()


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def test_install_use_list_and_remove(cli, recorded_voice):
    assert "Licence: CC0" in cli("voice", "install", recorded_voice).out
    assert "already installed" in cli("voice", "install", recorded_voice).err
    assert cli("say", "قُلْ", "-v", "small", "-o", "a.wav").status == 0
    assert cli("voice", "list").out.splitlines()[-1].startswith(("arabic", " "))
    assert "recorded" in cli("voice", "list").out
    assert "did you mean 'small'" in cli("voice", "remove", "smal").err
    assert cli("voice", "remove", "small").status == 0
    assert "unknown voice" in cli("say", "قُلْ", "-v", "small").err
    assert "cannot be removed" in cli("voice", "remove", "builtin").err
    assert "part of Nutq" in cli("voice", "remove", "female").err


def test_a_name_cannot_leave_the_store_and_a_flipped_bit_is_caught(cli, recorded_voice):
    assert "cannot name a voice" in cli("voice", "install", recorded_voice, "--name", "../x").err
    content = bytearray(recorded_voice.read_bytes())
    content[-20000] ^= 1
    Path("bad.voice").write_bytes(content)
    assert "fails its checksum" in cli("voice", "install", "bad.voice").err
    assert not list(Path("data").rglob("*.voice"))


def test_a_url_is_checked_against_its_checksum(cli, server, recorded_voice):
    server.content = recorded_voice.read_bytes()
    assert "fails its checksum" in cli("voice", "install", f"{server.url}/mine.voice", "--sha256", "0" * 64).err
    assert cli("voice", "install", f"{server.url}/mine.voice", "--sha256", sha256(server.content)).status == 0
    assert Path("data/nutq/voices/mine.voice").read_bytes() == server.content
    server.content = b""
    assert "404" in cli("voice", "install", f"{server.url}/missing.voice").err


def interrupt(done, total):
    raise KeyboardInterrupt


def test_a_download_goes_on_for_as_long_as_it_makes_progress(server, tmp_path):
    server.content, server.most = bytes(range(250)) * 4, 100
    download(server.url, tmp_path / "file", sha256(server.content), print)
    assert server.starts == list(range(0, 1000, 100))
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


@pytest.mark.parametrize(("most", "resumes", "tries"), [(0, True, 4), (3, False, 5)])
def test_a_download_that_gets_no_further_gives_up(server, tmp_path, most, resumes, tries):
    server.content, server.most, server.resumes = b"0123456789", most, resumes
    with pytest.raises(VoiceError, match="again to resume"):
        download(server.url, tmp_path / "file", None, print)
    assert len(server.starts) == tries


@pytest.mark.parametrize("header", ["ETag", "Last-Modified"])
@pytest.mark.parametrize(
    ("later", "checks", "starts"),
    [(b"old file", True, [0, 4]), (b"new text", True, [0, 0, 4]), (b"new text", False, [0, 4, 0, 4])],
)
def test_a_later_run_resumes_only_the_same_file(server, tmp_path, header, later, checks, starts):
    vars(server).update(content=b"old file", most=4, validator=header, checks=checks)
    with pytest.raises(KeyboardInterrupt):
        download(server.url, tmp_path / "file", None, interrupt)
    server.content = later
    download(server.url, tmp_path / "file", None, print)
    assert ((tmp_path / "file").read_bytes(), server.starts) == (later, starts)


@pytest.mark.skipif(not Path("/proc/self/maps").exists(), reason="the mapped files cannot be listed")
def test_no_file_is_deleted_or_replaced_while_it_is_mapped(cli, server, recorded_voice, monkeypatch):
    def as_on_windows(operation):
        def checked(*paths, **options):
            assert f"{paths[-1].resolve()}\n" not in Path("/proc/self/maps").read_text()
            return operation(*paths, **options)

        return checked

    monkeypatch.setattr(Path, "unlink", as_on_windows(Path.unlink))
    monkeypatch.setattr(Path, "replace", as_on_windows(Path.replace))
    server.content, url = recorded_voice.read_bytes(), f"{server.url}/mine.voice"
    for source in (url, url, "data/nutq/voices/mine.voice"):
        assert cli("voice", "install", source, "--force").status == 0
        assert cli("say", "قُلْ", "-v", "mine", "-b", "unitsel", "-o", "a.wav").status == 0
    assert cli("voice", "remove", "mine").status == 0
    server.content = server.content[:-20000] + b"damage" + server.content[-19994:]
    assert f"{url} is damaged" in cli("voice", "install", url).err


def test_a_server_that_cannot_resume_starts_the_file_again(server, tmp_path):
    server.content, server.resumes = b"whole", False
    (tmp_path / "file").write_bytes(b"wh")
    download(server.url, tmp_path / "file", None, print)
    assert (tmp_path / "file").read_bytes() == b"whole"


@pytest.mark.parametrize("name", ["../escaped", "/escaped", "a/../../escaped", "..\\escaped", "C:escaped"])
def test_an_archive_cannot_reach_outside(tmp_path, name):
    (tmp_path / "a.zip").write_bytes(zipped({"fine": "", name: ""}))
    with pytest.raises(VoiceError, match="unsafe"):
        unpack(tmp_path / "a.zip", tmp_path / "target")
    assert [path.name for path in tmp_path.iterdir()] == ["a.zip"]


def test_a_recipe_shows_its_licence_before_it_downloads_and_builds(cli, server, small_corpus, monkeypatch):
    server.content = zipped({f"corpus/{path.name}": path.read_bytes() for path in small_corpus.iterdir()})
    recipe = install.Recipe("A corpus", "For tests", server.url, 1, sha256(server.content), "corpus", "msa")
    monkeypatch.setitem(install.RECIPES, "trial", recipe)
    refused = cli("voice", "install", "trial")
    assert (refused.status, server.starts) == (2, [])
    assert "Licence: For tests" in refused.out
    assert cli("voice", "install", "trial", "--yes").status == 0
    assert "For tests" in cli("voice", "info", "trial").out
    assert not [path for path in Path("cache").rglob("*") if path.is_file()]
