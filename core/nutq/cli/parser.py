"""The command line's grammar and help."""

import argparse
import sys
from collections.abc import Sequence
from typing import Any, NoReturn

from nutq.errors import OptionError

_DESCRIPTION = """\
Offline Arabic text-to-speech: the Quran by the rules of Tajweed, and Modern Standard Arabic.
The recitation is synthetic. No qualified reciter has reviewed it."""


class Parser(argparse.ArgumentParser):
    """Reports a mistake in one line, with the nearest valid choice."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, formatter_class=argparse.RawDescriptionHelpFormatter, **options)

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"nutq: error: {message}\n")

    def _check_value(self, action: argparse.Action, value: Any) -> None:
        if action.choices is not None and value not in action.choices:
            self.error(str(OptionError.unknown(action.dest, str(value), action.choices)))

    def parse_known_args(self, args: Sequence[str] | None = None, namespace: Any = None) -> tuple[Any, list[str]]:  # type: ignore[override]
        arguments, extra = super().parse_known_args(args, namespace)
        for argument in extra:
            if argument.startswith("-"):
                self.error(str(OptionError.unknown("option", argument.split("=")[0], self._option_string_actions)))
        if extra and hasattr(arguments, "text"):
            arguments.text += extra
            extra = []
        return arguments, extra


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        sys.stdout.write(f"nutq {version('nutq')}\n")
        parser.exit()


def build_parser() -> Parser:
    parser = Parser(
        prog="nutq",
        description=_DESCRIPTION,
        epilog=_examples("say --ref 112 -o ikhlas.wav", 'say "وصل القطار في 3 ساعات"', "say --help"),
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True, title="commands")
    for add in (
        _add_say,
        _add_phonemize,
        _add_normalize,
        _add_check,
        _add_explain,
        _add_compare,
        _add_voice,
        _add_plugins,
        _add_serve,
    ):
        add(commands)
    return parser


def _examples(*commands: str) -> str:
    return "examples:\n" + "\n".join(f"  nutq {command}" for command in commands)


def _command(commands: Any, name: str, run: str, summary: str, *examples: str) -> Parser:
    description = f"{summary[0].upper()}{summary[1:]}."
    parser: Parser = commands.add_parser(name, help=summary, description=description, epilog=_examples(*examples))
    parser.set_defaults(run=run, dictionary=[])
    parser.add_argument("--disable", action="append", default=[], metavar="PLUGIN", help="leave a plugin out")
    parser.add_argument("--debug", action="store_true", help="show the traceback of an error")
    return parser


def _add_text_options(parser: Parser, text_help: str = "the text; or pipe it in") -> None:
    group = parser.add_argument_group("what to read")
    group.add_argument("text", nargs="*", help=text_help)
    group.add_argument("-i", "--input", metavar="FILE", help="a text file, or - for standard input")
    group.add_argument("--ref", help="a passage of the Quran, such as 112, 2:255 or 2:1-5")
    group.add_argument("--encoding", help="the file's encoding (default: detected)")
    group = parser.add_argument_group("how to read it")
    group.add_argument("-m", "--mode", help="msa (default), or quran (default with --ref)")
    group.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="a setting; `nutq plugins` lists them"
    )
    group.add_argument("--dictionary", action="append", default=[], metavar="FILE", help="your own pronunciations")


def _add_sound_options(group: Any) -> None:
    group.add_argument("--rate", default=1, metavar="FACTOR", help="speed, from 0.25 to 4 (default: 1)")
    group.add_argument("--pitch", default=1, metavar="FACTOR", help="pitch, from 0.5 to 2 (default: 1)")


def _add_say(commands: Any) -> None:
    parser = _command(
        commands,
        "say",
        "say:say",
        "speak text or recite a passage",
        'say "وصل القطار في 3 ساعات" -o train.wav',
        "say --ref 2:255 -b diphone -o kursi.mp3",
        "say -i lines.txt --each-line -o clips",
    )
    parser.description = f"{parser.description}\n{_DESCRIPTION.splitlines()[-1]}"
    _add_text_options(parser)
    group = parser.add_argument_group("the sound")
    group.add_argument("-b", "--backend", help="polyphone (default), or another that `nutq plugins` lists")
    group.add_argument("-v", "--voice", help="a voice's name or file (default: builtin)")
    _add_sound_options(group)
    group = parser.add_argument_group("where it goes (default: it is played)")
    group.add_argument("-o", "--output", metavar="FILE", help=".wav, .flac, .ogg, .opus or .mp3; - is WAV on stdout")
    group.add_argument("--each-line", action="store_true", help="write 0001.wav, 0002.wav, ... in the folder -o")
    group.add_argument("--each-verse", action="store_true", help="with --ref, write SSSAAA.wav in the folder -o")
    group.add_argument("--type", help="the type of those files (default: wav)")
    group.add_argument("-j", "--jobs", help="how many processes write them (default: 1)")
    group.add_argument("--timings", metavar="FILE", help="also write the times, as .json, .TextGrid, .vtt or .srt")


def _add_phonemize(commands: Any) -> None:
    parser = _command(
        commands,
        "phonemize",
        "text:phonemize",
        "print the pronunciation of each line",
        'phonemize "ذَهَبَ الْوَلَدُ"',
        "phonemize --ref 1 --format json",
    )
    _add_text_options(parser)
    parser.add_argument(
        "-f", "--format", default="ipa", help="ipa (default), phones, json, syllables, or one that a plugin adds"
    )


def _add_normalize(commands: Any) -> None:
    summary = "print the words as they will be read"
    _add_text_options(_command(commands, "normalize", "text:normalize", summary, 'normalize "في 25 يوما"'))


def _add_check(commands: Any) -> None:
    summary = "find typing errors, and exit 1 if there are any"
    parser = _command(commands, "check", "check:check", summary, "check -i article.txt")
    _add_text_options(parser)
    parser.add_argument("-f", "--format", choices=("text", "json"), default="text", help="default: text")


def _add_explain(commands: Any) -> None:
    summary = "show a text stage by stage, with its Tajweed rules"
    parser = _command(commands, "explain", "explain:explain", summary, "explain --ref 112:1", 'explain "3 كتب"')
    _add_text_options(parser)
    parser.add_argument("-b", "--backend", help="whose units to show (default: polyphone)")
    parser.add_argument("-v", "--voice", help="a voice's name or file (default: builtin)")
    parser.add_argument("-f", "--format", choices=("text", "json"), default="text", help="default: text")
    parser.set_defaults(rate=1, pitch=1)


def _add_compare(commands: Any) -> None:
    examples = ('compare "مرحبا بكم"', "compare --ref 112 -b diphone -b polyphone -o report")
    parser = _command(commands, "compare", "compare:compare", "measure back ends side by side", *examples)
    _add_text_options(parser)
    group = parser.add_argument_group("what to compare")
    group.add_argument("-b", "--backend", action="append", help="a back end; repeat it (default: all)")
    group.add_argument("-v", "--voice", action="append", help="a voice's name or file; repeat it (default: builtin)")
    _add_sound_options(group)
    group = parser.add_argument_group("further measures")
    group.add_argument("--asr", action="store_true", help="a recognizer's character error (needs the asr extra)")
    group.add_argument("--asr-model", metavar="NAME", help="its Whisper model (default: openai/whisper-small)")
    group.add_argument("--reference", metavar="FILE", help="a recording of the text, for MCD and PESQ (the pesq extra)")
    group.add_argument("--blind", action="store_true", help="listen to unlabelled clips and rate them from 1 to 5")
    group.add_argument("--ratings", metavar="FILE", help="where --blind gathers ratings (default: ratings.json)")
    group = parser.add_argument_group("output")
    group.add_argument("-f", "--format", choices=("table", "json", "csv"), default="table", help="default: table")
    group.add_argument("-o", "--output", metavar="DIR", help="keep the audio there, with report.html")


def _add_serve(commands: Any) -> None:
    summary = "serve the HTTP API and the web page (needs the server extra)"
    parser = _command(commands, "serve", "serve:serve", summary, "serve --port 8000")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: 127.0.0.1)")
    parser.add_argument("--port", default=8000, help="default: 8000")
    parser.add_argument("--api-key", metavar="KEY", help="require this bearer token (default: $NUTQ_API_KEY)")
    parser.add_argument("--max-text", default=4096, metavar="N", help="characters in a request (default: 4096)")
    parser.add_argument("--max-requests", default=32, metavar="N", help="requests under way at once (default: 32)")
    parser.add_argument("--dictionary", action="append", metavar="FILE", help="your own pronunciations")


def _add_voice(commands: Any) -> None:
    summary = "build, describe and install voices"
    parser = commands.add_parser("voice", help=summary, description=summary, epilog=_examples("voice list"))
    actions = parser.add_subparsers(dest="command", metavar="COMMAND", required=True, title="commands")
    _add_voice_build(actions)

    summary = "show a voice's size, source, licence and coverage"
    parser = _command(actions, "info", "voice_info:info", summary, "voice info", "voice info mine.voice -i book.txt")
    parser.add_argument("voice", nargs="?", help="a voice's name or file (default: builtin)")
    _add_text_options(parser, "a text to measure coverage against")
    parser.add_argument("--quran", action="store_true", help="measure coverage against the whole Quran")
    parser.add_argument(
        "--units", nargs="?", const="-", metavar="FILE.csv", help="print or save the table of units instead"
    )

    summary = "print ARPHON's carrier words, or the fewest lines of a text that cover its units"
    parser = _command(actions, "script", "voice_info:script", summary, "voice script", "voice script -i book.txt")
    _add_text_options(parser, "a text to pick lines from")
    parser.add_argument("-b", "--backend", help="whose units to cover (default: polyphone)")

    _command(actions, "list", "voice_store:list_voices", "list the voices and the recipes", "voice list")

    summary = "install a voice file, or build one from a public corpus"
    examples = ("voice install mine.voice", "voice install arabic-speech-corpus")
    parser = _command(actions, "install", "voice_store:install", summary, *examples)
    parser.add_argument("source", help="a voice file, its URL, or a recipe's name")
    parser.add_argument("--name", help="what to call it (default: the file's or the recipe's name)")
    parser.add_argument("--sha256", help="the checksum that the file must have")
    parser.add_argument("-y", "--yes", action="store_true", help="accept a recipe's licence without being asked")
    parser.add_argument("--force", action="store_true", help="replace an installed voice of the same name")

    parser = _command(actions, "remove", "voice_store:remove", "remove an installed voice", "voice remove mine")
    parser.add_argument("name")


def _add_voice_build(actions: Any) -> None:
    summary = "make a voice from a folder of recordings and their text"
    parser = _command(actions, "build", "voice_build:build", summary, "voice build verses/ --mode quran -o mine.voice")
    parser.add_argument("folder", help="metadata.csv, audio beside .txt, .lab or .TextGrid, or verses named SSSAAA")
    parser.add_argument("-o", "--output", required=True, metavar="VOICE", help="the voice file to write")
    parser.add_argument("-m", "--mode", help="how the text was read: msa (default) or quran")
    parser.add_argument("--averaged", action="store_true", help="keep only means, and no recording")
    parser.add_argument("--source", default="", metavar="TEXT", help="who is speaking and where the audio is from")
    parser.add_argument("--licence", "--license", default="", metavar="TEXT", help="the terms of its use")
    parser.add_argument("--export-textgrids", metavar="DIR", help="also write the alignments, to correct in Praat")
    parser.add_argument("--textgrids", metavar="DIR", help="use the boundaries in these TextGrids")
    parser.add_argument("--flat-start", action="store_true", help="train the aligner from nothing; needs an hour")
    parser.add_argument("--hertz", metavar="HZ", help="the voice's pitch (default: the speaker's)")
    parser.add_argument("--tract", default=1, metavar="FACTOR", help="stretch the spectra of its units (default: 1)")
    parser.add_argument("-j", "--jobs", help="how many processes to use (default: one for each core)")


def _add_plugins(commands: Any) -> None:
    _command(commands, "plugins", "plugins:plugins", "list the plugins, what they offer and their settings", "plugins")
