import sys

import numpy as np
import pytest

import nutq
from nutq import Backend, Entry, Phone, Prosody, Span, Waveform, Word, hookimpl

TEXT = "كَتَبَ"
ODD_BACKEND = """
import nutq

def refuse(*_):
    raise nutq.OptionError("no key")

@nutq.hookimpl
def nutq_backends():
    return [nutq.Backend("odd", "", refuse, cut=lambda sounds: [3, 1])]
"""


def plugin(hook, function, name="faulty"):
    return type("Plugin", (), {"name": name, hook: hookimpl(specname=hook)(function)})()


def problems_with(*plugins):
    warnings = []
    engine = nutq.Engine(plugins, on_warning=warnings.append)
    assert engine.say(TEXT).duration > 0.3
    return " ".join(map(str, warnings))


@pytest.mark.parametrize("source", ["import no_such_module", "def (", "raise SystemExit(3)"])
def test_one_that_fails_to_import_is_named_and_the_rest_work(install_plugin, cli, source):
    install_plugin("aaa_broken", source)
    result = cli("phonemize", TEXT, "-f", "phones")
    assert (result.status, result.out) == (0, "k a t a b _\n")
    assert "plugin 'aaa_broken': it is not loaded" in result.err
    assert "not loaded" in cli("plugins").out
    assert cli("phonemize", TEXT, "--disable", "aaa_broken").err == ""


def test_a_misnamed_hook_is_reported_with_the_nearest_name():
    assert problems_with(plugin("nutq_normalise", lambda self, words: None)) == (
        "plugin 'faulty': unknown hook 'nutq_normalise'; did you mean 'nutq_normalize'?"
    )


def test_a_misnamed_argument_is_reported():
    assert "'faulty': it is not loaded" in problems_with(plugin("nutq_lookup", lambda self, token: None))


def test_a_hook_without_its_decorator_is_reported():
    class Plain:
        def nutq_lookup(self, word): ...

    assert "'Plain': nutq_lookup is ignored: it lacks @nutq.hookimpl" in problems_with(Plain())


def test_a_name_already_taken_stays_with_its_owner():
    rival = plugin("nutq_backends", lambda self: [Backend("polyphone", "", print)])
    assert "'faulty': its back end 'polyphone' is ignored: plugin 'backend_polyphone'" in problems_with(rival)
    assert "another plugin already has that name" in problems_with(
        plugin("nutq_modes", lambda self: [], "frontend_msa")
    )


def test_a_disabled_plugin_frees_its_names():
    def flat(utterance, prosody, context):
        return Waveform(np.ones(round(8000 * sum(prosody.durations))), 8000)

    rival = plugin("nutq_backends", lambda self: [Backend("polyphone", "", flat)])
    assert nutq.Engine([rival], disable=["backend_polyphone"]).say(TEXT).sample_rate == 8000
    with pytest.raises(nutq.OptionError, match="unknown mode 'quran'"):
        nutq.Engine(disable=["frontend_quran"]).say(TEXT, mode="quran")


@pytest.mark.parametrize("offer", [lambda self: 1 / 0, lambda self: ["diphone"], lambda self: 3])
def test_a_broken_offer_is_reported(offer):
    assert "plugin 'faulty': nutq_backends" in problems_with(plugin("nutq_backends", offer))


@pytest.mark.parametrize(
    ("hook", "result"),
    [
        ("nutq_normalize", "text"),
        ("nutq_normalize", [Word("كَ", Span(0, 99))]),
        ("nutq_spell_numbers", [Word("كَ", Span(2, 3)), Word("كَ", Span(0, 1))]),
        ("nutq_lookup", "كَتَبَ"),
        ("nutq_lookup", Entry(phones="k a X")),
        ("nutq_restore_vowels", [Word("a\nb", Span(0, 1))]),
        ("nutq_g2p", [Phone("X", 0, Span(0, 1))]),
        ("nutq_g2p", [Phone("k", 5, Span(0, 1))]),
        ("nutq_g2p", [Phone("k", 0, Span(0, 1), rules=None)]),
        ("nutq_revise_phones", ["k"]),
        ("nutq_prosody", Prosody((0.1,), ((0, 0),))),
        ("nutq_prosody", Prosody((float("nan"),) * 6, ((0, 0),))),
    ],
)
def test_nonsense_names_the_plugin_and_the_hook(hook, result):
    with pytest.raises(nutq.PluginError, match=f"plugin 'faulty' failed in {hook}"):
        nutq.Engine([plugin(hook, lambda self: result)]).say(TEXT)


@pytest.mark.parametrize(
    "waveform", [None, Waveform(np.full(9000, np.nan), 9000), Waveform(np.zeros(10), 16000), Waveform([0.0], 16000)]
)
def test_a_nonsense_waveform_names_the_plugin(waveform):
    faulty = plugin("nutq_backends", lambda self: [Backend("odd", "", lambda *_: waveform)])
    with pytest.raises(nutq.PluginError, match="plugin 'faulty' failed in nutq_backends"):
        nutq.Engine([faulty]).say(TEXT, backend="odd")


@pytest.mark.parametrize(
    ("hook", "offer"),
    [
        ("nutq_settings", lambda self: [nutq.Setting("a.b", None, "")]),
        ("nutq_modes", lambda self: [nutq.Mode("m", "", None)]),
    ],
)
def test_an_offer_with_a_bad_field_is_reported(hook, offer):
    assert f"plugin 'faulty': {hook} failed: TypeError" in problems_with(plugin(hook, offer))


def test_a_hook_that_exits_is_a_failure():
    with pytest.raises(nutq.PluginError, match="'faulty' failed in nutq_lookup: SystemExit"):
        nutq.Engine([plugin("nutq_lookup", lambda self: sys.exit(0))]).say(TEXT)


def test_a_bad_cut_names_its_plugin_and_a_refusal_is_a_row_in_compare(install_plugin, cli):
    install_plugin("odd", ODD_BACKEND)
    assert "plugin 'odd' failed in nutq_backends" in cli("voice", "info", "--ref", "112:1").err
    result = cli("compare", TEXT, "-b", "odd", "-b", "diphone")
    assert result.status == 0
    assert "cannot run: no key" in result.out


def test_an_exception_is_one_line_and_debug_shows_its_traceback(install_plugin, cli):
    install_plugin("raiser", "import nutq\n@nutq.hookimpl\ndef nutq_lookup(word):\n    return 1 / 0\n")
    message = "nutq: error: plugin 'raiser' failed in nutq_lookup: ZeroDivisionError: division by zero\n"
    assert cli("phonemize", TEXT) == (2, "", message)
    assert 'raiser.py", line 4' in cli("phonemize", TEXT, "--debug").err


def test_a_word_left_without_phones_is_warned_of():
    mute = plugin("nutq_revise_phones", lambda self, phones: [phone for phone in phones if phone.word])
    with pytest.warns(nutq.NutqWarning, match="line 1, column 1: 'قُلْ' has no sound"):
        assert str(nutq.Engine([mute]).phonemize("قُلْ لَهَا")) == "l a h aː _"
