"""Nutq's wheel and the example plugin, installed in an environment of their own."""

import subprocess
import sys
import venv
from pathlib import Path

import soundfile

ROOT = Path(__file__).parents[2]


def test_a_strangers_package_works_from_the_command_line(tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)

    def run(*command, folder=tmp_path):
        return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=True).stdout

    venv.create(tmp_path / "env", symlinks=True)
    python, nutq, pip = tmp_path / "env/bin/python", tmp_path / "env/bin/nutq", (sys.executable, "-m", "pip")
    for project in (ROOT, ROOT / "examples/nutq-egyptian"):
        run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, folder=project)
    run(*pip, "--python", python, "install", "--no-deps", "--no-index", "--no-compile", *tmp_path.glob("*.whl"))
    # The dependencies are borrowed rather than downloaded again. A plain path does not bring in the checkout.
    packages = next(tmp_path.glob("env/lib/*/site-packages"))
    (packages / "dependencies.pth").write_text(str(Path(soundfile.__file__).parent))
    assert run(python, "-c", "import nutq; print(nutq.__file__)").startswith(str(tmp_path))
    assert not {"core", "plugins"} & {path.name for path in packages.iterdir()}

    assert "egyptian  nutq-egyptian 0.1.0" in run(nutq, "plugins")
    text = "جَمِيلٌ ﴿جَآءَ﴾"
    assert run(nutq, "phonemize", text, "-f", "arabizi") == "jamiil jaa2\n"
    assert run(nutq, "phonemize", text, "-f", "arabizi", "--set", "egyptian.accent=formal") == "gamiil jaa2\n"
    run(nutq, "say", "--ref", "112", "-o", "a.wav")
    assert soundfile.info(tmp_path / "a.wav").duration > 10
