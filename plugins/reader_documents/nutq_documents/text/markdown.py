"""Taking Markdown out of plain text.

A Markdown parser would lose the offsets, and would take `2*3*4` or the stars between verses for emphasis.
"""

import re

from nutq import Source, Span
from nutq_documents.arabic import is_code
from nutq_documents.formulas import TEX, TEX_MARK, tex_words
from nutq_documents.text.comparisons import greater_than_signs
from nutq_documents.text.draft import GAP, Draft, line_spans

_START, _END, _SPACE = r"(?<![^\r\n])", r"(?![^\r\n])", f"[ \\t{GAP}\u200e\u200f]"
_FENCE = re.compile(rf"{_START}[ \t]*+(`{{3,}}+|~{{3,}}+)[ \t]*+([\w+#.-]*+)[ \t]*+{_END}", re.ASCII)
_RULE = re.compile(rf"{_START}[ \t]*+([-*_=])(?:[ \t]*+\1){{2,}}+[ \t]*+{_END}")
_QUOTE = re.compile(rf"{_START}{_SPACE}*+(?:>[ \t]?)++")
_HEADING = re.compile(rf"{_START}({_SPACE}*+#{{1,6}}[ \t]++)[^\r\n]*?((?<=[ \t])#++[ \t]*+)?{_END}")
_BULLET = re.compile(rf"{_START}{_SPACE}*+([-*+][ \t]++(?:\[[ xX]\][ \t])?)(\d?)")
_TABLE_RULE = re.compile(r"(?=.*\|)[ \t]*+\|?(?:[ \t]*+:?-++:?[ \t]*+(?:\||\Z))++[ \t]*+")
_CELL_BORDER = re.compile(r"[ \t]?\|(?:[ \t]*+\|)*+")
_DEFINITION = re.compile(rf"{_START}[ \t]*+\[[^\[\]\r\n]++\]:[ \t]++<?(?:https?://|[./#])[^\r\n]*+")
_NOTE_MARK = re.compile(
    r"\[\^[\w-]{1,30}\]:?|【\d[\d:]*†[^【】\r\n]*】|(?<=[^\W\d_a-zA-Z]|[.،])(?:\[\d{1,2}\])++(?!\()"
)
_ADDRESS = r"(?=[^\s()]*?[A-Za-z/#])(?:[^\s()]|\([^\s()]*+\))++"
_LINK = re.compile(rf"""(!?\[)((?:[^\[\]\r\n]|\[[^\[\]\r\n]*+\])*+)(\]\({_ADDRESS}(?:[ ]"[^"\r\n]*+")?\))""")
_REFERENCE_LINK = re.compile(r"(!?\[)([^\[\]\r\n]++)(\]\[([^\[\]\r\n]*+)\])")
_AUTOLINK = re.compile(r"(<)(?:https?://[^\s<>]++|[\w.+-]++@[\w.-]++)(>)")
_CODE = re.compile(r"(?<!`)(`++)[^`\r\n]++(\1)(?!`)")
_ESCAPE = re.compile(rf"(?<![\w\\:])\\(?=[-*_#`\[\]()>+|~])|(?<=[\d\u0621-\u0652])\\(?=[-*_#`\[\]().!|])|\\{_END}")
_QUOTED_VERSE = re.compile(r"[﴿﴾][^﴿﴾]*+[﴿﴾]|\{[^{}]*+\}")


def _emphasis(sign: str, length: int, not_after: str) -> re.Pattern[str]:
    """Text between two rows of a sign. Between longer rows, the sign may also stand alone."""
    one, row = re.escape(sign), re.escape(sign * length)
    inside = rf"[^\r\n{one}]" + (rf"|{one}(?!{one})|{one}(?={row})" if length > 1 else "")
    before = rf"(?<![{not_after}{one}])|(?<=(?<!\S)[وفبل])"
    return re.compile(rf"(?:{before})({row})(?![\s{one}])(?:{inside})++(?<!\s)({row})(?![\d{one}])")


# Stars after a digit are arithmetic. A single star after a word parts verses, and underscores there join names.
_STRONG = (_emphasis("*", 3, r"\d"), _emphasis("*", 2, r"\d"), _emphasis("_", 2, r"\w"), _emphasis("~", 2, r"\d"))
_LIGHT = (_emphasis("*", 1, r"\w\u064b-\u0652)\\"), _emphasis("_", 1, r"\w\u064b-\u0652/\\"))


def remove_code_blocks(draft: Draft, source: Source) -> None:
    """A block that is never closed loses only its fence."""
    opening = None
    for fence in draft.matches(_FENCE):
        draft.remove(fence.span())
        if opening is None:
            opening = fence
        elif fence[1].startswith(opening[1]) and not fence[2]:
            if is_code(draft.text[opening.end() : fence.start()], language=opening[2]):
                draft.discard(Span(opening.end(), fence.start()))
                source.warn("blocks of code are not read; to have them read, give the input format plain")
            opening = None


def replace_formulas(draft: Draft) -> None:
    for formula in draft.matches(TEX):
        for mark in TEX_MARK.finditer(draft.text, *formula.span()):
            draft.remove(mark.span(), tex_words(mark))


def remove_block_marks(draft: Draft) -> set[int]:
    """Returns the offsets at which the lines start that were headings."""
    comparisons = set(greater_than_signs(draft.text))
    for pattern in (_RULE, _QUOTE, _DEFINITION):
        for mark in draft.matches(pattern):
            if comparisons.isdisjoint(range(*mark.span())):
                draft.remove(mark.span())
    headings = set()
    for heading in draft.matches(_HEADING):
        headings.add(heading.start())
        draft.remove(heading.span(1))
        draft.remove(heading.span(2))
    _remove_bullets(draft)
    if "|" in draft.text:
        _remove_tables(draft)
    return headings


def _remove_bullets(draft: Draft) -> None:
    """A lone sign before a number may be that number's own."""
    bullets = list(_BULLET.finditer(draft.text))
    for bullet in bullets:
        if len(bullets) > 1 or not bullet[2]:
            draft.remove(bullet.span(1))
    draft.apply()


def _remove_tables(draft: Draft) -> None:
    lines = line_spans(draft.text)
    is_rule = [bool(_TABLE_RULE.fullmatch(draft.text[start:end])) for start, end in lines]
    in_table = False
    for index, (start, end) in enumerate(lines):
        row = draft.text[start:end]
        in_table = "|" in row and (in_table or any(is_rule[index : index + 2]))
        if is_rule[index]:
            draft.remove((start, end))
        elif in_table:
            first, last = end - len(row.lstrip()), start + len(row.rstrip())
            for border in _CELL_BORDER.finditer(draft.text, start, end):
                is_outer = border.start() <= first or border.end() >= last
                draft.remove(border.span(), "" if is_outer else "، ")
    draft.apply()


def remove_inline_marks(draft: Draft) -> None:
    for mark in draft.matches(_NOTE_MARK):
        draft.remove(mark.span())
    _remove_links(draft)
    for pattern in (_AUTOLINK, _CODE, *_STRONG):
        for pair in draft.matches(pattern):
            draft.remove(pair.span(1))
            draft.remove(pair.span(2))
    for pattern in _LIGHT:
        without_verses = _QUOTED_VERSE.sub(lambda verse: verse[0].replace("*", "\0"), draft.text)
        for pair in pattern.finditer(without_verses):
            if not draft.text[pair.end() : pair.end() + 1].isalnum():
                draft.remove(pair.span(1))
                draft.remove(pair.span(2))
        draft.apply()
    for escape in draft.matches(_ESCAPE):
        draft.remove(escape.span())


def _remove_links(draft: Draft) -> None:
    # A link's text may be an image, which the second round finds.
    for _ in range(2):
        for link in draft.matches(_LINK):
            draft.remove(link.span(1))
            draft.remove(link.span(3))
    defined = {definition[0].partition("]:")[0].strip(" \t[") for definition in _DEFINITION.finditer(draft.source)}
    for link in draft.matches(_REFERENCE_LINK):
        if (link[4] or link[2]) in defined:
            draft.remove(link.span(1))
            draft.remove(link.span(3))
