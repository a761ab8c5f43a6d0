"""The HTML that the templates write, as plain blocks that Markdown, PDF and Word can each set in their own way."""

import base64
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from html.parser import HTMLParser

STATUSES = ("fail", "needs_input", "not_covered", "pass", "to_confirm", "waived")
_MARKS = {"b": "bold", "strong": "bold", "i": "italic", "em": "italic", "sub": "sub", "sup": "sup", "code": "code"}
_HEADINGS = {"h1": 1, "h2": 2, "h3": 3, "h4": 4}
_BLOCKS = {"p", "li", "figcaption", "footer", "div", "header", "section", "figure", "ul", "ol", *_HEADINGS}
_UNSEEN = ("style", "script", "svg")
_DATA = re.compile(r"data:image/(png|jpeg|svg)(?:\+xml)?;base64,([A-Za-z0-9+/]*={0,2})")
# The width of the page, in ems of a table's type.
LINE_EMS = 53
# A column is widened for its longest word, up to this share of the page.
_WIDEST_WORD = 0.2


@dataclass
class TextRun:
    """Some text, with its marks: bold, italic, sub, sup, code, or a status. A line break is '\\n'."""

    text: str
    marks: tuple[str, ...] = ()


@dataclass
class Paragraph:
    """A paragraph. Its `kind` is text, item, contents or caption, or else heading, which has a `level`."""

    kind: str = "text"
    level: int = 0
    classes: tuple[str, ...] = ()
    runs: list[TextRun] = field(default_factory=list)


@dataclass
class TableCell:
    head: bool = False
    right: bool = False
    width: float = 0.0
    runs: list[TextRun] = field(default_factory=list)


@dataclass
class DocumentTable:
    classes: tuple[str, ...] = ()
    rows: list[list[TableCell]] = field(default_factory=list)

    @property
    def headed(self) -> bool:
        return all(cell.head for cell in self.rows[0])

    @cached_property
    def widths(self) -> list[float]:
        """Return each column's share of the page's width.

        Columns that state no width divide what is left, and those with room to spare give way to a long word.
        """
        stated = [cell.width for cell in self.rows[0]]
        rest = max(100 - sum(stated), 10) / max(stated.count(0), 1)
        widths = [width or rest for width in stated]
        shares = [width / sum(widths) for width in widths]
        needs = [min(_word_share(column), _WIDEST_WORD) for column in zip(*self.rows, strict=True)]
        spare = [share - need for share, need in zip(shares, needs, strict=True)]
        lacking, room = -sum(min(one, 0) for one in spare), sum(max(one, 0) for one in spare)
        if not 0 < lacking < room:
            return shares
        return [need + max(one, 0) * (1 - lacking / room) for need, one in zip(needs, spare, strict=True)]


@dataclass
class Picture:
    format: str
    content: bytes
    alt: str
    # The width is in pixels of 1/96 in.
    width: float


Block = Paragraph | DocumentTable | Picture


@dataclass
class Document:
    blocks: list[Block] = field(default_factory=list)
    footer: str = ""


def plain(runs: list[TextRun]) -> str:
    return "".join(run.text for run in runs)


def ems(text: str) -> float:
    """Return the rough width of a text, in ems."""
    return sum(
        0.3 if c in "fijlrt.,()' " else 1 if c in "MWmw@%" or c > "\u2000" else 0.57 + 0.2 * c.isupper() for c in text
    )


def _word_share(cells: Iterable[TableCell]) -> float:
    """Return the share of the page that the longest word of some cells needs, with the cell's margins."""
    words = {word for cell in cells for run in cell.runs for word in run.text.split()}
    return (max(map(ems, words), default=0.0) + 1.1) / LINE_EMS


def parse(html: str) -> Document:
    parser = _Parser()
    parser.feed(html)
    parser.close()
    document = Document()
    for block in parser.blocks:
        if isinstance(block, DocumentTable):
            columns = max(map(len, block.rows), default=0)
            block.rows = [
                row + [TableCell(row[0].head) for _ in range(columns - len(row))] for row in block.rows if row
            ]
            for cell in (cell for row in block.rows for cell in row):
                _trim(cell.runs)
        elif isinstance(block, Paragraph):
            _trim(block.runs)
        if isinstance(block, Paragraph) and block.kind == "footer":
            document.footer = plain(block.runs)
        elif isinstance(block, Picture) or (block.rows if isinstance(block, DocumentTable) else block.runs):
            document.blocks.append(block)
    return document


def _trim(runs: list[TextRun]) -> None:
    """Trim the text as a browser does, to leave no space at either end of a line and never two together."""
    spaced = True
    for run in runs:
        run.text = run.text.lstrip(" ") if spaced else run.text
        spaced = run.text[-1] in " \n" if run.text else spaced
    while runs and not runs[-1].text.strip(" \n"):
        runs.pop()
    if runs:
        runs[-1].text = runs[-1].text.rstrip(" ")
    runs[:] = [run for run in runs if run.text]


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[Block] = []
        self.table: DocumentTable | None = None
        self.runs: list[TextRun] | None = None
        self.open: list[tuple[str, tuple[str, ...]]] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        classes = tuple(given.get("class", "").split())
        if tag == "br":
            self._add("\n")
        elif tag == "img":
            self._picture(given)
        elif tag == "table" and not self.table:
            self.table, self.runs = DocumentTable(classes), None
            self.blocks.append(self.table)
        elif self.table and tag in ("tr", "th", "td"):
            self._cell(self.table, tag, classes, given)
        elif tag in _BLOCKS and not self.table:
            kind = (
                "heading" if tag in _HEADINGS else {"li": "item", "figcaption": "caption", "footer": "footer"}.get(tag)
            )
            kind = "contents" if tag == "li" and "contents" in classes else kind
            paragraph = Paragraph(kind or "text", _HEADINGS.get(tag, 0), classes)
            self.blocks.append(paragraph)
            self.runs = paragraph.runs
        elif tag in (*_MARKS, *_UNSEEN, "span"):
            marks = (*filter(None, [_MARKS.get(tag)]), *(name for name in classes if name in (*STATUSES, "quiet")))
            self.open.append((tag, marks))

    def handle_endtag(self, tag: str) -> None:
        if tag == "table":
            self.table = self.runs = None
        elif tag in ("th", "td") or (tag in _BLOCKS and not self.table):
            self.runs = None
        elif self.open and self.open[-1][0] == tag:
            self.open.pop()

    def handle_data(self, data: str) -> None:
        if not any(tag in _UNSEEN for tag, _ in self.open) and (self.runs is not None or data.strip()):
            self._add(re.sub(r"[ \t\r\n]+", " ", data))

    def _add(self, text: str) -> None:
        if self.runs is None:
            self.blocks.append(paragraph := Paragraph())
            self.runs = paragraph.runs
        self.runs.append(TextRun(text, tuple(dict.fromkeys(mark for _, marks in self.open for mark in marks))))

    def _cell(self, table: DocumentTable, tag: str, classes: tuple[str, ...], given: dict[str, str]) -> None:
        if tag == "tr" or not table.rows:
            table.rows.append([])
        if tag != "tr":
            table.rows[-1].append(
                cell := TableCell(tag == "th", "n" in classes, _leading_number(given.get("width", "")))
            )
            self.runs = cell.runs

    def _picture(self, given: dict[str, str]) -> None:
        if (data := _DATA.fullmatch(given.get("src", ""))) and not len(data[2]) % 4:
            width = _leading_number(given.get("width", "")) or 160.0
            self.blocks.append(Picture(data[1], base64.b64decode(data[2]), given.get("alt", ""), width))
            self.runs = self.runs if self.table else None


def _leading_number(text: str) -> float:
    return float(found[0]) if (found := re.match(r"\d+(\.\d+)?", text)) else 0.0
