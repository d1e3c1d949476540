"""The rule names by which a plugin for Nutq 0.1 states a sound. The core reads no other rule's name."""

from collections.abc import Sequence

from attrs import evolve

from nutq.model import Phone

_ALLOPHONES = {
    ("n", "ikhfa"): "ŋ",
    ("w", "idghaam_ghunnah"): "w̃",
    ("j", "idghaam_ghunnah"): "j̃",
    ("ʔ", "tashil"): "ə",
}
_ECHOES = {"qalqalah_sughra": 0.4, "qalqalah_wusta": 0.5, "qalqalah_kubra": 0.5}
_ECHOED_PREFIX = "qalqalah"
_COUNTED_PREFIX = "madd"


def allophone_of(phone: Phone) -> str:
    """The allophone that a phone states, itself or through a rule's name."""
    if phone.allophone:
        return phone.allophone
    for rule in phone.rules:
        if allophone := _ALLOPHONES.get((phone.symbol, rule)):
            return allophone
    return ""


def echo_of(phone: Phone) -> float:
    """The share of echo that a phone states, itself or through a rule's name."""
    if phone.echo or not phone.rules:
        return phone.echo
    return sum([_ECHOES.get(rule, 0.0) for rule in phone.rules])


def is_written_with_echo(phone: Phone) -> bool:
    return bool(phone.echo) or any(rule.startswith(_ECHOED_PREFIX) for rule in phone.rules)


def is_counted(rule: str) -> bool:
    return rule.startswith(_COUNTED_PREFIX)


def without_stale_sounds(before: Sequence[Phone], after: Sequence[Phone]) -> tuple[Phone, ...]:
    """Clear the allophone and echo of each phone whose symbol was revised, or whose rule for them was taken away."""
    stated: dict[tuple[object, ...], list[Phone]] = {}
    for phone in before:
        if phone.allophone or phone.echo:
            stated.setdefault(_stated_sound(phone), []).append(phone)

    def is_stale(phone: Phone) -> bool:
        earlier = stated.get(_stated_sound(phone), [])
        return bool(earlier) and all(_by_name(phone) != _by_name(other) for other in earlier)

    return tuple([evolve(phone, allophone="", echo=0.0) if is_stale(phone) else phone for phone in after])


def _stated_sound(phone: Phone) -> tuple[object, ...]:
    return *phone.span, phone.allophone, phone.echo


def _by_name(phone: Phone) -> tuple[str, str, float]:
    unstated = evolve(phone, allophone="", echo=0.0)
    return phone.symbol, allophone_of(unstated), echo_of(unstated)
