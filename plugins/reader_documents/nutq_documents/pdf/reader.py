"""The reader `pdf`."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from statistics import median

from attrs import evolve

from nutq import Document, InputError, Source
from nutq.script import TATWEEL, strip_marks
from nutq_documents.notes import superscript
from nutq_documents.outline import Block, one_line, open_chapters_at_headings, paragraphs_of, require_text
from nutq_documents.pdf import direction, layout, soundness
from nutq_documents.pdf.glyphs import UNKNOWN
from nutq_documents.pdf.layout import Page, Passage
from nutq_documents.pdf.lines import RAISED, rows_of
from nutq_documents.pdf.process import sheets
from nutq_documents.text.wrapping import is_verse

Glyphs = list[str]

_HEADING_SIZE = 1.15
_LONGEST_HEADING = 120
_SUPERSCRIPT = re.compile(f"{RAISED}([^{RAISED}]*){RAISED}")
_STRETCHING = re.compile(f"{TATWEEL}+(?=[ء-ْ])")
_SENTENCE_END = re.compile(r"[.!?؟][»\")]*(?:\s|$)")
_CODE = re.compile(r"(?=.*[A-Za-z](?:\(.*\)|\s?=|;$|\s?\{$))[ -~]+|[{}]")
_LISTED_PAGES = 10
_HEADER_BYTES = 1024
# The size of the body text is sampled once in so many glyphs, so that long lines count for more.
_GLYPHS_A_SAMPLE = 10


def read(source: Source) -> Document:
    if isinstance(source.content, str) or b"%PDF-" not in source.content[:_HEADER_BYTES]:
        raise InputError(f"{source.name} is not a PDF file" if source.content else f"{source.name} is empty")
    facts: dict[str, str] = {}
    pages, pictured = [], []
    for number, sheet in enumerate(sheets(source.content, source.name, facts), 1):
        pages.append(Page(number, sheet.width, sheet.height, sheet.portions_are_ordered, rows_of(sheet)))
        if sheet.has_images:
            pictured.append(number)
    passages = layout.passages(pages)
    blocks = _blocks(passages, _mended_lines(passages, source), keep_lines="quran" in source.modes)
    require_text(blocks, source.name, has_images=bool(pictured) or not passages)
    with_text = {passage.page.number for passage in passages}
    without_text = [number for number in pictured if number not in with_text]
    _warn_of_pages(source, without_text, "only images, which are not read")
    _warn_of_pages(source, [block.page for block in blocks if UNKNOWN in block.text], "letters that no font names")
    open_chapters_at_headings(blocks)
    return Document(paragraphs_of(blocks), title=one_line(facts["title"]), author=one_line(facts["author"]))


def _warn_of_pages(source: Source, numbers: list[int], what: str) -> None:
    if pages := sorted(set(numbers)):
        listed = ", ".join(map(str, pages[:_LISTED_PAGES])) + (", …" if len(pages) > _LISTED_PAGES else "")
        subject = f"pages {listed} have" if len(pages) > 1 else f"page {listed} has"
        source.warn(f"{source.name}: {subject} {what}")


def _mended_lines(passages: Sequence[Passage], source: Source) -> list[list[str]]:
    """Each passage's lines, with what is stored backwards turned round if that leaves the whole text sound."""
    ordered = _in_reading_order(passages)
    if soundness.is_reversed(_whole(_written(ordered, _as_stored))):
        source.warn(f"{source.name} stores its lines backwards; they are turned round")
        ordered = [[list(line.texts) for line in passage.lines] for passage in passages]
    written = _written(ordered, _as_stored)
    fault = soundness.fault(_whole(written))
    if fault is None:
        return written
    mended = _written(ordered, _with_ligature_turned)
    if soundness.fault(_whole(mended)) is None:
        source.warn(f"{source.name} stores its ligatures backwards; they are turned round")
        return mended
    faulty = (p.page.number for p, lines in zip(passages, written, strict=True) if soundness.fault(" ".join(lines)))
    raise InputError(
        f"{source.name}, page {next(faulty, 1)}: the text layer is broken: {fault}; "
        "use the document that it was made from, or an OCR program"
    )


def _in_reading_order(passages: Sequence[Passage]) -> list[list[Glyphs]]:
    """A paragraph that does not show its direction has that of most others, or of the margin that lines keep to."""
    shown = [0 if passage.flows_on else direction.direction_shown(passage.lines[-1]) for passage in passages]
    ends = [(passage.page.width, passage.lines[-1]) for passage in passages]
    usual = sum(shown) or sum(line.left - (width - line.right) for width, line in ends) + 1
    ordered = []
    for passage, own in zip(passages, shown, strict=True):
        from_right, portions_are_ordered = (own or usual) > 0, passage.page.portions_are_ordered
        lines = direction.in_reading_order(passage.lines, from_right, portions_are_ordered)
        if passage.label and (number := re.search(r"\d+", "".join(passage.label.texts))):
            lines[0].insert(0, f"{number[0]}. ")
        ordered.append(lines)
    return ordered


def _as_stored(glyph: str) -> str:
    return glyph


def _with_ligature_turned(glyph: str) -> str:
    if not re.fullmatch("[ء-ي][ء-\u0652]+", glyph):
        return glyph
    letters = re.findall("[ء-ي][\u064b-\u0652]*", glyph)
    return "".join(reversed(letters))


def _written(ordered: list[list[Glyphs]], spell: Callable[[str], str]) -> list[list[str]]:
    return [[_cleaned("".join(map(spell, line))) for line in lines] for lines in ordered]


def _cleaned(line: str) -> str:
    line = _SUPERSCRIPT.sub(lambda raised: superscript(raised[1], line[: raised.start()]), line)
    return unicodedata.normalize("NFC", _STRETCHING.sub("", one_line(line)))


def _whole(written: list[list[str]]) -> str:
    return " ".join([line for lines in written for line in lines])


def _blocks(passages: Sequence[Passage], written: list[list[str]], keep_lines: bool) -> list[Block]:
    swaps = direction.mirrored_brackets([" ".join(lines) for lines in written])
    sizes = [
        line.size for passage in passages for line in passage.lines for _ in range(0, len(line.texts), _GLYPHS_A_SAMPLE)
    ]
    least_heading = _HEADING_SIZE * median(sizes or [0])
    heading_sizes = sorted({size for size in sizes if size > least_heading}, reverse=True)
    blocks: list[Block] = []
    previous = None
    for passage, lines in zip(passages, written, strict=True):
        is_poem = len(lines) > 1 and is_verse([strip_marks(line) for line in lines])
        text = ("\n" if keep_lines or is_poem else " ").join(lines).translate(swaps)
        size = passage.lines[0].size
        if previous and blocks and _turns_the_page(previous, passage) and not _SENTENCE_END.match(blocks[-1].text[-1]):
            end = _SENTENCE_END.search(text)
            cut = end.end() if end else len(text)
            blocks[-1] = evolve(blocks[-1], text=f"{blocks[-1].text} {text[:cut]}".rstrip())
            text = text[cut:]
        if one_line(text) and not _CODE.fullmatch(text):
            is_heading = size in heading_sizes and len(text) <= _LONGEST_HEADING
            level = heading_sizes.index(size) + 1 if is_heading else 0
            blocks.append(Block(text, level=level, page=passage.page.number))
        previous = passage
    return blocks


def _turns_the_page(previous: Passage, passage: Passage) -> bool:
    """Whether a sentence may run on from the foot of one page to the head of the next."""
    is_alike = layout.are_of_one_size(previous.lines[-1], passage.lines[0])
    return previous.flows_on and is_alike and passage.page.number == previous.page.number + 1
