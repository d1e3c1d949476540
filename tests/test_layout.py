"""The core imports no plugin, and a plugin imports only the core's public names."""

import ast
import re
import subprocess
import sys
from functools import cache
from importlib import import_module
from pathlib import Path
from pkgutil import resolve_name

import pytest

ROOT = Path(__file__).parent.parent
PLUGINS = sorted(ROOT.glob("plugins/*/nutq_*"))
API = dict(line.split(": ") for line in Path(__file__).with_name("api.txt").read_text(encoding="utf-8").splitlines())
PUBLIC = {name for name in API if name.islower()}
NAMED_TUPLE = {"_asdict", "_fields", "_make", "_replace"}


@cache
def nodes(path):
    """A file's imports, attributes and calls."""
    wanted = ast.Import | ast.ImportFrom | ast.Attribute | ast.Call
    return [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, wanted)]


def imports(folder):
    for path in folder.rglob("*.py"):
        for node in nodes(path):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name, None) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield from ((path, node.module, alias.name) for alias in node.names)


@pytest.mark.parametrize("name", API)
def test_the_public_api_is_as_listed(name):
    """A name that is added to api.txt must then be kept working."""
    listed = resolve_name(name)
    public = listed.__all__ if name in PUBLIC else [member for member in dir(listed) if not member.startswith("_")]
    assert sorted(public) == API[name].split()


def test_the_core_imports_no_plugin():
    assert len(PLUGINS) == len(list(ROOT.glob("plugins/*")))
    assert [(path, module) for path, module, _ in imports(ROOT / "core") if module.startswith("nutq_")] == []


@pytest.mark.parametrize("plugin", [*PLUGINS, ROOT / "examples/nutq-egyptian"], ids=lambda path: path.name)
def test_a_plugin_imports_only_itself_and_the_public_core(plugin):
    for path, module, name in imports(plugin):
        package = module.split(".")[0]
        if package.startswith("nutq_"):
            assert package == plugin.name, path
        elif package == "nutq":
            assert module in PUBLIC, path
            assert name is None or name in import_module(module).__all__, (path, name)


@pytest.mark.parametrize("plugin", PLUGINS, ids=lambda path: path.name)
def test_a_plugin_touches_no_private_member_but_its_own(plugin):
    for path in plugin.parent.rglob("*.py"):
        for node in nodes(path):
            if isinstance(node, ast.Attribute) and re.match("_[a-z]", node.attr) and node.attr not in NAMED_TUPLE:
                assert ast.unparse(node.value) in ("self", "cls"), (path, node.lineno, node.attr)
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("getattr", "setattr"):
                assert not re.match("'_[a-z]", ast.unparse(node.args[1])), (path, node.lineno)


def test_the_model_imports_nothing_else_of_the_core():
    modules = {module for _, module, _ in imports(ROOT / "core/nutq/model") if module.startswith("nutq")}
    assert {module for module in modules if not module.startswith("nutq.model")} == set()


def test_one_file_of_the_core_knows_rules_by_name():
    names = re.compile("ikhfa|idghaam|qalqalah|tashil|quran_text|mushaf")
    knowing = [path.name for path in (ROOT / "core").rglob("*.py") if names.search(path.read_text(encoding="utf-8"))]
    assert knowing == ["legacy_rules.py"]


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], {"numpy", "quran_text", "rich"}),
        (["phonemize", "كَتَبَ"], {"numpy", "rich", "quran_text", "nutq_msa.numbers.sentence"}),
        (["say", "كَتَبَ 3 كُتُبٍ", "-o", "a.wav"], {"onnxruntime", "pyworld", "quran_text", "rich", "soxr"}),
    ],
)
def test_a_command_imports_only_what_it_needs(arguments, unwanted, tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "nutq", *arguments]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=True).stderr
    imported = {line.split("|")[-1].strip() for line in log.splitlines()}
    assert "nutq.cli" in imported
    assert not imported & unwanted
