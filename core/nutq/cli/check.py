"""`nutq check`."""

import json
import re
import unicodedata
from argparse import Namespace

from nutq.cli.inputs import call_for
from nutq.engine.places import Places
from nutq.errors import OptionError
from nutq.model import Finding

_REACH = 30  # characters shown on each side


def check(arguments: Namespace) -> int:
    if arguments.doubts:
        from nutq.cli.doubts import list_doubts

        return list_doubts(arguments)
    if arguments.top is not None:
        raise OptionError("--top goes with --doubts")
    call = call_for(arguments)
    findings = call.findings()
    if arguments.format == "json":
        print(json.dumps([_record(finding, call.text, call.places) for finding in findings], ensure_ascii=False))
    else:
        for finding in findings:
            print(_report(finding, call.text, call.places))
    return 1 if findings else 0


def _record(finding: Finding, text: str, places: Places) -> dict[str, object]:
    line, column = places.line_and_column(finding.span[0])
    record: dict[str, object] = {
        "line": line,
        "column": column,
        "kind": finding.kind,
        "text": text[slice(*finding.span)],
        "message": finding.message,
        "suggestion": finding.suggestion,
    }
    if place := places.named(finding.span[0]):
        record["place"] = place
    return record


def _report(finding: Finding, text: str, places: Places) -> str:
    """A finding, with its word and a pointer. The whole line is not shown, since terminals reorder Arabic."""
    start, end = finding.span
    before = re.split(r"\s", text[max(0, start - _REACH) : start])[-1]
    after = re.split(r"\s", text[end : end + _REACH])[0]
    word = "".join(c if c.isprintable() else "\ufffd" for c in before + text[start:end] + after)
    is_on_a_mark = _width(text[start : start + 1]) == 0
    indent = _width(before) - 1 if is_on_a_mark else _width(before)
    pointer = " " * indent + "^" * max(1, _width(text[start:end]))
    heading = places.locate(f"{finding.message} [{finding.kind}]", finding.span)
    return f"{heading}\n    {word}\n    {pointer}\n    suggestion: {finding.suggestion}"


def _width(text: str) -> int:
    return sum(unicodedata.category(character) != "Mn" for character in text)
