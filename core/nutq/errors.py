"""Everything that Nutq raises or warns of."""

from collections.abc import Iterable


class NutqError(Exception):
    """The base of every error that Nutq raises on purpose."""


class InputError(NutqError):
    """The text, or a file that holds text, cannot be read. The engine adds the line and column of `span`."""

    def __init__(self, message: str, span: tuple[int, int] | None = None) -> None:
        super().__init__(message)
        self.span = span


class OptionError(NutqError):
    """A mode, back end, voice, notation, setting or reference is unknown or out of range."""

    @classmethod
    def unknown(cls, kind: str, name: str, choices: Iterable[str]) -> "OptionError":
        """The error for a name that is not among `choices`, with the nearest of them."""
        known = sorted(choices)
        listing = f"; choose from {', '.join(known)}" if known else "; none is installed"
        return cls(f"unknown {kind} {name!r}{suggestion(name, known) or listing}")

    @classmethod
    def missing_extra(cls, feature: str, extra: str) -> "OptionError":
        """The error for a feature whose extra is not installed, with the command that installs it."""
        return cls(f"{feature} needs the {extra} extra: {_installing(extra)}")


class VoiceError(NutqError):
    """A voice cannot be opened, built or used."""


class OutputError(NutqError):
    """A result cannot be written."""


class PluginError(NutqError):
    """A plugin raised an exception or returned nonsense."""


class NutqWarning(UserWarning):
    """Something was skipped, approximated or doubtful, and reading went on."""


def _installing(extra: str) -> str:
    """How to add an extra from the wheel, repository or folder that Nutq itself was installed from (PEP 610)."""
    import json
    from importlib.metadata import distribution

    origin = json.loads(distribution("nutq").read_text("direct_url.json") or "{}")
    if "dir_info" in origin:
        return f"in Nutq's folder, run pip install '.[{extra}]'"
    if "vcs_info" in origin:
        source = f" @ {origin['vcs_info']['vcs']}+{origin['url']}@{origin['vcs_info']['commit_id']}"
    else:
        source = f" @ {origin['url']}" if origin else ""
    return f"run pip install 'nutq[{extra}]{source}'"


def suggestion(name: str, choices: Iterable[str]) -> str:
    """The end of a message that offers the nearest choice, if any is near."""
    from difflib import get_close_matches

    nearest = get_close_matches(name.lower()[:100], list(choices), n=1, cutoff=0.5)
    return f"; did you mean {nearest[0]!r}?" if nearest else ""
