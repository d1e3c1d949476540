"""Running the PDF parser in a process of its own."""

import json
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from importlib.util import find_spec
from typing import Any

from nutq import InputError, OptionError
from nutq_documents.limits import (
    MEGABYTE,
    MOST_GLYPHS,
    MOST_PAGES,
    PDF_MEMORY_BYTES,
    PDF_PAGE_SECONDS,
    PDF_SECONDS,
    check_count,
)
from nutq_documents.pdf.glyphs import Glyph, Sheet

_FAULTS = {
    "encrypted": "is encrypted; save a copy without the password",
    "damaged": "is damaged or was cut short",
    "too large": f"needs more than {PDF_MEMORY_BYTES // MEGABYTE} MB to unpack, which is the limit",
    "too slow": f"takes more than {PDF_PAGE_SECONDS} s for a page or {PDF_SECONDS} s in all, which is the limit",
}


def sheets(content: bytes, name: str, facts: dict[str, str]) -> Iterator[Sheet]:
    """Each page in turn. The title and the author are put in `facts`."""
    if find_spec("pdfminer") is None:
        raise OptionError.missing_extra("reading PDF", "documents")
    pages = glyphs = 0
    for record in _records(content):
        if isinstance(record, str):
            place = f"{name}, at page {pages + 1}," if pages else name
            raise InputError(f"{place} {_FAULTS[record]}")
        if isinstance(record, dict):
            facts.update(record)
            continue
        sheet = Sheet(*record)
        pages, glyphs = pages + 1, glyphs + len(sheet.glyphs)
        check_count(pages, MOST_PAGES, "pages", name)
        check_count(glyphs, MOST_GLYPHS, "letters", name)
        yield sheet._replace(glyphs=[Glyph(*glyph) for glyph in sheet.glyphs])
    if not pages:
        raise InputError(f"{name} {_FAULTS['damaged']}")


def _records(content: bytes) -> Iterator[Any]:
    # The parser finds its modules where this process did, and never in the folder that the document is in.
    command = [sys.executable, "-P", "-m", "nutq_documents.pdf.extract"]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    with tempfile.TemporaryFile() as file:
        file.write(content)
        file.seek(0)
        pipes: dict[str, Any] = {"stdin": file, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        with subprocess.Popen(command, env=environment, **pipes) as process:
            watchdog = threading.Timer(PDF_SECONDS, process.kill)
            watchdog.daemon = True
            watchdog.start()
            try:
                yield from (json.loads(line) for line in process.stdout or () if line.endswith(b"\n"))
                if status := process.wait():
                    yield "too slow" if status < 0 else "damaged"
            finally:
                watchdog.cancel()
                process.kill()
