"""Settings that plugins declare and users give as `--set name=value`."""

from typing import Generic, TypeVar

from attrs import frozen

from nutq.errors import OptionError, suggestion

T = TypeVar("T", bool, int, float, str)

_KINDS = {bool: "true or false", int: "a whole number", float: "a number", str: "text"}
_TRUTH = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


@frozen
class Setting(Generic[T]):
    """A value of the same type as `default`, optionally one of `choices` or within `limits`, ends included."""

    name: str
    default: T
    summary: str
    choices: tuple[T, ...] = ()
    limits: tuple[float, float] | None = None

    def __attrs_post_init__(self) -> None:
        if not isinstance(self.name, str) or type(self.default) not in _KINDS:
            raise TypeError(f"the setting {self.name!r} needs a default of bool, int, float or str")

    @property
    def accepts(self) -> str:
        """The valid values, in words."""
        if self.choices:
            return "one of " + ", ".join(map(str, self.choices))
        kind = _KINDS[type(self.default)]
        return f"{kind} from {self.limits[0]:g} to {self.limits[1]:g}" if self.limits else kind

    def parse(self, given: object) -> T:
        text = str(given).strip()
        refusal = OptionError(f"{self.name} must be {self.accepts}, not {text!r}")
        try:
            value = type(self.default)(_TRUTH[text.lower()] if isinstance(self.default, bool) else text)
        except (KeyError, ValueError):
            raise refusal from None
        if self.choices and value not in self.choices:
            raise OptionError(f"{refusal}{suggestion(text, map(str, self.choices))}")
        if self.limits and not self.limits[0] <= float(value) <= self.limits[1]:
            raise refusal
        return value
