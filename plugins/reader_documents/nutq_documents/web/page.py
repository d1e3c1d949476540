"""The text of an HTML page, block by block."""

import re
from html.parser import HTMLParser

from nutq import InputError
from nutq_documents.arabic import ARABIC_LETTER, is_code
from nutq_documents.formulas import MINUS, before_child
from nutq_documents.limits import MOST_PARAGRAPHS, check_count, check_nesting
from nutq_documents.notes import NOTE_MARK, WRITTEN_ADDRESS, superscript
from nutq_documents.outline import Block, one_line
from nutq_documents.pauses import ROW_SECONDS
from nutq_documents.web.elements import BLOCKS, FORMATTING, IMPLIED_ENDS, VOID, Element, opened

_MOST_PIECES_IN_A_MARK = 8


class Page(HTMLParser):
    """Reads a page at once. If it has a `main` element, then its `blocks` are those inside it."""

    def __init__(self, html: str, name: str) -> None:
        super().__init__()
        self.blocks: list[Block] = []
        self.title = self.author = ""
        self.has_images = False
        self._name = name
        self._open = [Element("")]
        self._pieces: list[str] = []
        self._anchors: list[str] = []
        self._number = self._language = ""
        self._source_line = 0
        self._main: list[int] = []
        # The end of the input is never announced: the parser would then search it again for each unclosed tag.
        try:
            self.feed(html + "\n")
        except AssertionError as error:
            raise InputError(f"{name}, line {self.getpos()[0]}: the HTML is damaged") from error
        if ARABIC_LETTER.search(self.rawdata):
            raise InputError(f"{name}, line {self.getpos()[0]}: a tag or a comment is never closed")
        self._close_from(1)
        self._end_block()
        if self._main and self._main[0] < self._main[-1]:
            self.blocks = self.blocks[self._main[0] : self._main[-1]]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        self._close_implied(tag)
        if tag in BLOCKS and not self._open[-1].is_unread:
            self._end_block()
        element = opened(tag, attributes, self._open[-1], len(self._pieces))
        if anchor := attributes.get("id") or attributes.get("name"):
            self._anchors.append(anchor)
        if not element.is_unread:
            self._start(element, attributes)
        if tag not in VOID and (tag not in FORMATTING or element.is_unread != self._open[-1].is_unread):
            self._open.append(element)
            check_nesting(len(self._open), self._name)

    def _start(self, element: Element, attributes: dict[str, str]) -> None:
        tag, parent = element.tag, self._open[-1]
        self._source_line = _number(attributes.get("data-nutq-line"), self._source_line)
        if words := before_child(tag, parent.tag, parent.children):
            self._pieces.append(words)
        parent.children += 1
        if tag == "br":
            self._pieces.append("\n")
        elif tag in ("img", "image"):
            self._image(attributes.get("alt", ""))
        elif tag == "ol" and not element.is_notes and attributes.get("type", "1") == "1":
            element.next_number = _number(attributes.get("start"), 1)
        elif tag == "li" and parent.next_number is not None:
            number = _number(attributes.get("value"), parent.next_number)
            self._number, parent.next_number = f"{number}. ", number + 1
        elif tag == "code" and parent.is_preformatted:
            self._language = attributes.get("class", "").removeprefix("language-").removeprefix("sourceCode ")
        elif tag == "meta" and attributes.get("name") == "author":
            self.author = one_line(attributes.get("content", ""))
        elif tag == "main":
            self._main.append(len(self.blocks))

    def _image(self, description: str) -> None:
        """A description with no Arabic in it is most often a file's name."""
        self.has_images = True
        if not ARABIC_LETTER.search(description):
            return
        if self._pieces:
            self._pieces.append(f" {description} ")
        else:
            self.blocks.append(Block(description, line=self._source_line, describes_image=True))

    def handle_endtag(self, tag: str) -> None:
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].tag == tag:
                self._close_from(depth)
                return
        if tag == "p" and not self._open[-1].is_unread:
            self._end_block()

    def handle_data(self, data: str) -> None:
        element = self._open[-1]
        if element.tag == "title":
            self.title = self.title or one_line(data)
        if element.tag == "mo" and data in ("-", "−"):
            data = MINUS
        if not element.is_unread and (self._pieces or data.strip()):
            self._pieces.append(data if element.is_preformatted else data.replace("\n", " "))

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def _close_implied(self, tag: str) -> None:
        if tag in BLOCKS:
            self._close_nearest(frozenset({"p"}), BLOCKS)
        if tag in IMPLIED_ENDS:
            self._close_nearest(*IMPLIED_ENDS[tag])

    def _close_nearest(self, tags: frozenset[str], bounds: frozenset[str]) -> None:
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].tag in tags:
                self._close_from(depth)
                return
            if self._open[depth].tag in bounds:
                return

    def _close_from(self, depth: int) -> None:
        while len(self._open) > depth:
            element = self._open[-1]
            if element.tag in BLOCKS and not element.is_unread:
                self._end_block()
            elif element.tag in ("a", "sup") and not element.is_unread:
                self._drop_mark_or_address(element)
            if element.tag in ("tr", "ol", "ul", "dl") and self.blocks:
                self.blocks[-1].pause = ROW_SECONDS
            elif element.tag == "main":
                self._main.append(len(self.blocks))
            self._open.pop()

    def _drop_mark_or_address(self, element: Element) -> None:
        first = element.first_piece
        if not 0 < len(self._pieces) - first <= _MOST_PIECES_IN_A_MARK:
            return
        text = "".join(self._pieces[first:]).strip()
        if element.tag == "sup":
            is_link = len(self._open) > 1 and "#" in self._open[-2].address
            self._pieces[first:] = [superscript(text, "" if is_link or not first else self._pieces[first - 1])]
            return
        # A bare number that leads elsewhere may be a word of the sentence, such as a section's number.
        is_set_off = not text.isdecimal() or not first or self._open[-2].tag == "sup"
        is_mark = "#" in element.address and is_set_off and NOTE_MARK.fullmatch(text) and not element.level
        if is_mark or (element.address and WRITTEN_ADDRESS.fullmatch(text)):
            del self._pieces[first:]

    def _end_block(self) -> None:
        element, text = self._open[-1], "".join(self._pieces)
        if one_line(text) and not (element.is_preformatted and is_code(text, self._language)):
            if self.blocks and self.blocks[-1].describes_image and one_line(self.blocks[-1].text) == one_line(text):
                self.blocks.pop()
            anchors = tuple(self._anchors)
            self.blocks.append(
                Block(self._number + text, element.pause, element.level, anchors=anchors, line=self._source_line)
            )
            check_count(len(self.blocks), MOST_PARAGRAPHS, "paragraphs", self._name)
            self._anchors.clear()
            self._number = ""
        self._pieces.clear()
        self._language = ""


def _number(value: str | None, default: int) -> int:
    return int(value) if value and re.fullmatch(r"\d{1,9}", value) else default
