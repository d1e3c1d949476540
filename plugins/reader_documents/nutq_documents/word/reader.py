"""The reader `docx`."""

import posixpath
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from nutq import Document, InputError, Source
from nutq_documents import safe_xml
from nutq_documents.arabic import PICTURE_FONT, is_code
from nutq_documents.archive import Archive
from nutq_documents.formulas import MINUS, WORD_PARTS
from nutq_documents.limits import MOST_PARAGRAPHS, check_count
from nutq_documents.notes import WRITTEN_ADDRESS, superscript
from nutq_documents.outline import Block, one_line, open_chapters_at_headings, paragraphs_of, require_text
from nutq_documents.pauses import HEADING_SECONDS, ITEM_SECONDS, PARAGRAPH_SECONDS, ROW_SECONDS
from nutq_documents.word.styles import Numbering, Styles, value, whole_number

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
# Deleted and moved text, the second copy of a text box, a ruby's gloss, and properties.
_UNREAD = {"del", "moveFrom", "Fallback", "rt", "pPr", "rPr", "sdtPr"}
_SIGNS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_OFF = (None, "0", "false", "off")
_CODE_STYLES = {"source code", "html preformatted", "preformatted text", "code"}
_CONTENTS_STYLE = re.compile(r"toc ?(?:\d|heading)|contents (?:\d|heading)")
_EMPTY_BRACKETS = re.compile(r"[(\[]\s*[)\]]")
# The document, its body, and then each paragraph or table.
_BLOCK_DEPTH = 3


def read(source: Source) -> Document:
    _refuse_compound_file(source)
    archive = Archive(source, "a Word document")
    relations = archive.optional_xml("_rels/.rels")
    main = (item.get("Target", "") for item in relations if item.get("Type", "").endswith("/officeDocument"))
    path = next(main, "word/document.xml").lstrip("/")
    if not path.startswith("word/") and not posixpath.basename(path).startswith("document"):
        raise InputError(f"{source.name} is not a Word document")
    walker = _Walker(archive, posixpath.dirname(path), source)
    blocks: list[Block] = []
    for element in safe_xml.elements(archive.read(path), source.name, _BLOCK_DEPTH):
        blocks += walker.blocks(element)
        check_count(len(blocks), MOST_PARAGRAPHS, "paragraphs", source.name)
    require_text(blocks, source.name, walker.has_images)
    open_chapters_at_headings(blocks)
    properties = archive.optional_xml("docProps/core.xml")
    title, author = (one_line(properties.findtext(field) or "") for field in ("title", "creator"))
    return Document(paragraphs_of(walker.with_notes(blocks)), title=title, author=author)


def _refuse_compound_file(source: Source) -> None:
    """Word keeps both its old format and encrypted documents in this container."""
    if isinstance(source.content, bytes) and source.content.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in source.content:
            raise InputError(f"{source.name} is encrypted; save a copy without the password")
        raise InputError(f"{source.name} is a Word or other Office document in the old format; save it as .docx")


class _Walker:
    """Reads paragraphs as they stand with all tracked changes accepted. A block's anchors name the notes it cites."""

    def __init__(self, archive: Archive, folder: str, source: Source) -> None:
        self.has_images = False
        self._source = source
        self._styles = Styles(archive.optional_xml(posixpath.join(folder, "styles.xml")))
        self._numbering = Numbering(archive.optional_xml(posixpath.join(folder, "numbering.xml")))
        self._notes = {
            f"{kind}Reference {note.get('id')}": note
            for kind in ("footnote", "endnote")
            for note in archive.optional_xml(posixpath.join(folder, f"{kind}s.xml"))
        }
        self._carried = ""

    def with_notes(self, blocks: list[Block]) -> list[Block]:
        """Each chapter is followed by its notes."""
        ordered: list[Block] = []
        notes: list[Block] = []
        for block in blocks:
            if block.chapter is not None:
                ordered += notes
                notes = []
            ordered.append(block)
            for anchor in block.anchors:
                notes += self.blocks(self._notes.pop(anchor, Element("")))
        return ordered + notes

    def blocks(self, element: Element, pause: float = PARAGRAPH_SECONDS) -> list[Block]:
        if element.tag == "p":
            return self._paragraph(element, pause)
        if element.tag == "altChunk":
            self._source.warn(f"{self._source.name} embeds another file, which is not read; save it again in Word")
        if element.tag in _UNREAD or element.find("trPr/del") is not None:
            return []
        blocks = [
            block for child in element for block in self.blocks(child, ITEM_SECONDS if element.tag == "tc" else pause)
        ]
        if element.tag == "tr" and blocks:
            blocks[-1].pause = ROW_SECONDS
        return blocks

    def _paragraph(self, paragraph: Element, pause: float) -> list[Block]:
        """The paragraph, and then the text boxes that are anchored in it."""
        pieces, self._carried = [self._carried], ""
        asides: list[Element] = []
        self._gather(paragraph, pieces, asides)
        notes = tuple(f"{aside.tag} {aside.get('id')}" for aside in asides if aside.tag != "txbxContent")
        boxes = [block for aside in asides if aside.tag == "txbxContent" for block in self.blocks(aside)]
        text = _EMPTY_BRACKETS.sub("", "".join(pieces))
        style = value(paragraph, "pPr/pStyle")
        style_name = self._styles.name(style)
        if paragraph.find("pPr/rPr/del") is not None and not notes:
            self._carried = text
            return boxes
        is_unread = _CONTENTS_STYLE.fullmatch(style_name) or (style_name in _CODE_STYLES and is_code(text))
        if is_unread or not one_line(text):
            return boxes
        if (list_id := self._styles.inherited(paragraph, style, "pPr/numPr/numId")) not in _OFF:
            depth = whole_number(self._styles.inherited(paragraph, style, "pPr/numPr/ilvl"), 0)
            text, pause = self._numbering.next_label(list_id or "", depth) + text, ITEM_SECONDS
        pause = HEADING_SECONDS if style_name == "title" else pause
        return [Block(text, pause, self._styles.level(paragraph), anchors=notes), *boxes]

    def _gather(self, parent: Element, pieces: list[str], asides: list[Element]) -> None:
        """Add the text under an element to `pieces`, and its text boxes and references to notes to `asides`."""
        for element in self._visible(parent):
            if element.tag in ("txbxContent", "footnoteReference", "endnoteReference"):
                asides.append(element)
            elif element.tag == "t":
                text = (element.text or "").replace("\n", " ")
                is_raised = self._run_property(parent, "vertAlign") == "superscript"
                pieces.append(superscript(text, pieces[-1]) if is_raised else text)
            elif element.tag in _SIGNS:
                pieces.append(_SIGNS[element.tag])
            else:
                self.has_images |= element.tag in ("blip", "imagedata")
                first = len(pieces)
                self._gather(element, pieces, asides)
                _name_formula(element.tag, pieces, first)
                if element.tag == "hyperlink" and WRITTEN_ADDRESS.fullmatch("".join(pieces[first:])):
                    del pieces[first:]

    def _visible(self, parent: Element) -> Iterator[Element]:
        if parent.tag == "r" and self._run_property(parent, "vanish") not in _OFF:
            return
        if parent.tag == "r" and _is_in_picture_font(parent):
            self._source.warn(
                f"{self._source.name} has verses in a mushaf font that stores pictures and no letters (QCF, HQPB). "
                "They are not read; put Unicode text in their place"
            )
            return
        yield from (element for element in parent if element.tag not in _UNREAD)

    def _run_property(self, run: Element, name: str) -> str | None:
        return self._styles.inherited(run, value(run, "rPr/rStyle"), f"rPr/{name}")


def _name_formula(tag: str, pieces: list[str], first: int) -> None:
    """Put words to the part of an equation whose text starts at `first`."""
    if tag in WORD_PARTS and len(pieces) > first:
        pieces[first:] = [WORD_PARTS[tag], *pieces[first:], " "]
    elif tag == "oMath":
        pieces[first:] = [re.sub("[-−]", MINUS, piece) for piece in pieces[first:]]


def _is_in_picture_font(run: Element) -> bool:
    """Spaces and typed words keep the font of the verse before them, so the characters must be pictures too."""
    if any(PICTURE_FONT.match(symbol.get("font", "")) for symbol in run.iterfind("sym")):
        return True
    fonts = [font for fonts in run.iterfind("rPr/rFonts") for font in fonts.attrib.values()]
    return any(map(PICTURE_FONT.match, fonts)) and bool(re.search("[\ue000-\ufdff]", run.findtext("t") or ""))
