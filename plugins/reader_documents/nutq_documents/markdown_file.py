"""The reader `markdown`: CommonMark, with tables, footnotes and what pandoc adds."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from attrs import evolve
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.deflist import deflist_plugin
from mdit_py_plugins.footnote import footnote_plugin
from mdit_py_plugins.tasklists import tasklists_plugin

from nutq import Document, InputError, Paragraph, Run, Source, Span
from nutq.script import strip_marks
from nutq_documents.formulas import TEX, TEX_MARK, tex_words
from nutq_documents.limits import DEEPEST_NESTING, MEGABYTE, MOST_PARAGRAPHS, check_count, check_nesting, check_size
from nutq_documents.outline import open_chapters_at_headings, paragraphs_of, require_text
from nutq_documents.text.comparisons import greater_than_signs
from nutq_documents.text.draft import line_spans
from nutq_documents.text.wrapping import is_verse
from nutq_documents.web.page import Page

_MOST_CHARACTERS = 4 * MEGABYTE
_FRONT_MATTER = re.compile(r"---[ \t]*\n(?=[\w-]+:)((?:.*\n){1,200}?)(?:---|\.\.\.)[ \t]*$", re.MULTILINE)
_PANDOC_SPAN = re.compile(r"\[([^\[\]]*)\]\{(?:[#.][\w-]|[\w-]+=)[^{}\n]*\}")
_PANDOC_MARKS = re.compile(
    r"""^:{3,}.*$                                   # a div's fence
    | (?<=[\])`\ ])\{(?:[\#.][\w-]|[\w-]+=)[^{}\n]*\}  # attributes
    """,
    re.MULTILINE | re.VERBOSE,
)
_PANDOC_TABLE_RULE = re.compile(r" *-{2,}(?: +-{2,})+ *| *(?:\+:?[-=]+:?)+\+ *")
_SUPERSCRIPT = re.compile(r"(?<=\w)\^(-?\d{1,3})\^")
# CommonMark would take it for an empty item of a list.
_LONE_NUMBER = re.compile(r"^( {0,3}\d{1,9})([.)])(?=[ \t]*$)(?!\s*\n[ \t]+\S)", re.MULTILINE)
_NARROWEST_PROSE = 30
_SEARCH_CHARACTERS = 5000


def read(source: Source) -> Document:
    text = source.text()
    check_size(len(text), source.name, _MOST_CHARACTERS)
    check_nesting(_bracket_depth(text), source.name)
    lines = line_spans(text)
    check_count(len(lines), MOST_PARAGRAPHS, "lines", source.name)
    body, fields = _without_front_matter("\n".join([text[start:end] for start, end in lines]) + "\n")
    page = Page(_html(_as_commonmark(body), source), source.name)
    require_text(page.blocks, source.name, page.has_images)
    open_chapters_at_headings(page.blocks)
    starts = [lines[min(block.line, len(lines) - 1)].start for block in page.blocks for _ in block.lines]
    paragraphs = tuple(_located(paragraphs_of(page.blocks), starts, text))
    return Document(paragraphs, text, fields.get("title", ""), fields.get("author", ""))


def _bracket_depth(text: str) -> int:
    """The most brackets that are open at once in a paragraph. The parser looks ahead from each of them."""
    depth = deepest = 0
    for sign in re.findall(r"[\[\]]|\n\r?\n", text):
        if sign == "[":
            depth += 1
        elif sign == "]":
            depth = max(0, depth - 1)
        else:
            depth = 0
        deepest = max(deepest, depth)
    return deepest


def _without_front_matter(text: str) -> tuple[str, dict[str, str]]:
    matter = _FRONT_MATTER.match(text)
    if not matter:
        return text, {}
    fields = {name: value.strip(" '\"") for name, value in re.findall(r"^(\w+):(.*)", matter[1], re.MULTILINE)}
    return "\n" * matter[0].count("\n") + text[matter.end() :], fields


def _as_commonmark(text: str) -> str:
    """Without what pandoc adds to the language. Each line stays where it was."""
    text = TEX.sub(lambda formula: re.sub(" +", " ", TEX_MARK.sub(tex_words, formula[0])), text)
    text = _PANDOC_SPAN.sub(r"\1", _with_tables_as_lines(text))
    text = _LONE_NUMBER.sub(r"\1\\\2", _with_comparisons_escaped(text))
    return _SUPERSCRIPT.sub(r"<sup>\1</sup>", _PANDOC_MARKS.sub("", text))


def _with_comparisons_escaped(text: str) -> str:
    cuts = [0, *greater_than_signs(text), len(text)]
    return "\\".join([text[start:end] for start, end in pairwise(cuts)])


def _with_tables_as_lines(text: str) -> str:
    """Pandoc's tables, which are laid out with spaces, with a line break after each cell."""
    blocks = text.split("\n\n")
    for index, block in enumerate(blocks):
        rows = block.split("\n")
        if "```" not in block and any(map(_PANDOC_TABLE_RULE.fullmatch, rows)):
            cells = (re.split(r" {2,}|\|", row) if row.strip(" -+=:") else [] for row in rows)
            blocks[index] = "\n".join(["<br>".join(filter(None, map(str.strip, row))) + "<br>" * 2 for row in cells])
    return "\n\n".join(blocks)


def _html(text: str, source: Source) -> str:
    """Past its own limit on nesting the parser drops text in silence, so that limit is set beyond ours."""
    parser = MarkdownIt("commonmark", {"maxNesting": DEEPEST_NESTING + 2}).enable(["table", "strikethrough"])
    parser.use(footnote_plugin).use(deflist_plugin).use(tasklists_plugin)
    environment: dict[str, object] = {}
    try:
        tokens = parser.parse(text, environment)
    except RecursionError as error:
        raise InputError(f"{source.name} nests its marks too deeply to be read") from error
    for token in tokens:
        if token.map and token.type != "inline":
            token.attrSet("data-nutq-line", str(token.map[0]))
        if token.children and ("quran" in source.modes or _keeps_its_lines(token)):
            for child in token.children:
                child.type = "hardbreak" if child.type == "softbreak" else child.type
    html: str = parser.renderer.render(tokens, parser.options, environment)
    return html


def _keeps_its_lines(paragraph: Token) -> bool:
    lines = strip_marks(paragraph.content).split("\n")
    return len(lines) > 1 and (max(map(len, lines)) < _NARROWEST_PROSE or is_verse(lines))


def _located(paragraphs: Sequence[Paragraph], starts: Sequence[int], text: str) -> Iterator[Paragraph]:
    """The paragraphs with their spans, so that messages give a line and a column. The parser keeps only lines."""
    previous_start, reached = -1, 0
    for paragraph, start in zip(paragraphs, starts, strict=True):
        reached = reached if start == previous_start else start
        previous_start = start
        is_verbatim = text.find(paragraph.text, reached, reached + len(paragraph.text) + _SEARCH_CHARACTERS) >= 0
        runs = []
        for piece in [paragraph.text] if is_verbatim else _pieces(paragraph.text):
            found = text.find(piece, reached, reached + len(piece) + _SEARCH_CHARACTERS) if piece.strip() else -1
            span = Span(found, found + len(piece)) if found >= 0 else Span(reached, reached)
            runs.append(Run(piece, span))
            reached = span.end
        yield evolve(paragraph, runs=tuple(runs), place="")


def _pieces(text: str) -> list[str]:
    """Words and what lies between them, since markup may stand at any of their edges."""
    return re.findall(r"[\w\u064b-\u065f\u0670]+|\s+|.", text)
