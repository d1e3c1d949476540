"""`nutq check --doubts`. Arabic stands last on its line, where a terminal cannot jumble it."""

import json
import math
from argparse import Namespace

from nutq.cli.console import printable
from nutq.cli.inputs import call_for
from nutq.engine.call import Call
from nutq.hooks import Setting
from nutq.model import Doubt

_TOP = Setting("--top", 0, "how many doubts to list", limits=(0, 10**9))
_SHARE_OF_WORDS = 0.1
_FEWEST_LISTED = 5


def list_doubts(arguments: Namespace) -> int:
    """Print the least sure words. The exit status is 0, since a doubt is not an error."""
    call = call_for(arguments)
    usual = max(_FEWEST_LISTED, math.ceil(_SHARE_OF_WORDS * len(call.text.split())))
    top = usual if arguments.top is None else _TOP.parse(arguments.top)
    doubts = call.doubts()[: top or None]
    if arguments.format == "json":
        print(json.dumps([_record(doubt, call) for doubt in doubts], ensure_ascii=False))
    else:
        for doubt in doubts:
            print(printable(_report(doubt, call)))
    return 0


def _record(doubt: Doubt, call: Call) -> dict[str, object]:
    line, column = call.places.line_and_column(doubt.span[0])
    return {
        "line": line,
        "column": column,
        "place": call.places.describe(doubt.span[0]),
        "text": call.text[slice(*doubt.span)],
        "reading": doubt.reading,
        "alternatives": doubt.alternatives,
        "confidence": round(doubt.confidence, 3),
    }


def _report(doubt: Doubt, call: Call) -> str:
    lines = [call.places.locate(f"{doubt.confidence:.0%} sure", doubt.span), f"    read as  {doubt.reading}"]
    lines += [f"    or       {alternative}" for alternative in doubt.alternatives]
    return "\n".join(lines)
