"""A document as a Word file."""

import io
import struct
from collections.abc import Iterator, Sequence
from functools import cache
from html import escape
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.shape import CT_Inline
from docx.parts.image import ImagePart
from docx.shared import Emu, Mm, Pt, RGBColor

from advisor.model.errors import printable
from advisor.report.document import Document, DocumentTable, Paragraph, Picture, TableCell, TextRun, plain
from advisor.report.paper import COLOURS, PaperSize
from advisor.report.writers.pdf import rasterised

_MARGIN = 20
# A pixel, and a twentieth of a point, in Word's own unit.
_PIXEL, _TWIP = 9525, 635
_BY_CLASS = {"small": "Caption", "fine": "ListBullet2", "verdict": "Verdict"}
_THIN = '<w:keepNext/><w:spacing w:line="80" w:lineRule="exact"/>'
_SPACE_BEFORE = '<w:spacing w:before="100"/>'
_FONT, _TABLE = "Arial", "Note Table"
# Size, and space before and after, in points.
_STYLES = {
    "Normal": (9.5, 0, 4),
    "Title": (18, 0, 8),
    "Heading 1": (13, 14, 6),
    "Heading 2": (11, 12, 4),
    "Heading 3": (9.5, 8, 3),
    "List Bullet": (9.5, 0, 3),
    "List Bullet 2": (9, 0, 2),
    "Caption": (9, 2, 6),
    "Footer": (9, 0, 0),
    "Table Text": (9, 1, 1),
    "Table Heading": (9, 1, 1),
    "Verdict": (11, 4, 6),
    "toc 1": (9.5, 0, 1),
    "toc 2": (9.5, 0, 1),
}


def word(document: Document, paper: PaperSize) -> bytes:
    file: Any = docx.Document()
    width = Mm(paper.width - 2 * _MARGIN)
    _set_styles(file)
    _set_page(file.sections[0], paper, document.footer, width)
    end = file.element.body[-1]
    # The body is written as XML, since python-docx takes a hundred times as long to build a table.
    for part in _body(document, file, width):
        for child in list(parse_xml(f"<w:body {nsdecls('w')}>{part}</w:body>")):
            end.addprevious(child)
    properties = file.core_properties
    properties.author = properties.comments = ""
    properties.title = next((plain(b.runs) for b in document.blocks if isinstance(b, Paragraph) and b.level == 1), "")
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()


def _body(document: Document, file: Any, width: int) -> Iterator[str]:
    blocks = document.blocks
    pictures = iter(rasterised([block for block in blocks if isinstance(block, Picture)]))
    entries = [block for block in blocks if isinstance(block, Paragraph) and block.kind == "contents"]
    for number, (before, block, after) in enumerate(zip([None, *blocks], blocks, [*blocks[1:], None], strict=False), 1):
        if isinstance(block, Picture):
            keep = "<w:keepNext/>" * (isinstance(after, Paragraph) and after.kind == "caption")
            keep += _SPACE_BEFORE * isinstance(before, DocumentTable)
            yield _xml("Normal", keep, _picture(file, block, next(pictures), width, number))
        elif isinstance(block, DocumentTable):
            # Word would join two tables with nothing between them.
            yield _xml("TableText", _THIN, "") * isinstance(before, DocumentTable) + _table(block, width)
        elif block.kind != "contents":
            yield _paragraph(block, isinstance(before, DocumentTable))
        elif block is entries[0]:
            yield _contents(entries)


def _picture(file: Any, picture: Picture, png: bytes, widest: int, number: int) -> str:
    name = PackURI(f"/word/media/image{number}.png")
    relation = file.part.rels.add_relationship(
        RELATIONSHIP_TYPE.IMAGE, ImagePart(name, "image/png", png), f"rImage{number}"
    )
    # A PNG states its width and height in these bytes.
    across, down = struct.unpack(">II", png[16:24])
    width = min(int(picture.width * _PIXEL), widest)
    inline = CT_Inline.new_pic_inline(number, relation.rId, name.filename, Emu(width), Emu(width * down // across))
    inline.docPr.set("descr", picture.alt)
    return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"


def _set_styles(file: Any) -> None:
    for name in (name for name in _STYLES if name not in file.styles):
        file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = file.styles["Normal"]
    file.styles["toc 2"].paragraph_format.left_indent = Mm(4)
    grid = file.styles.add_style(_TABLE, WD_STYLE_TYPE.TABLE)
    grid.base_style = file.styles["Normal Table"]
    borders = _child(_child(grid.element, "tblPr"), "tblBorders")
    for side in ("top", "bottom", "insideH"):
        _child(borders, side, val="single", sz="4", color="C3C9D0")
    for name, (size, before, after) in _STYLES.items():
        style = file.styles[name]
        for fonts in style.element.findall(f"{qn('w:rPr')}/{qn('w:rFonts')}"):
            fonts.attrib.clear()  # a theme's font would overrule the one named
        style.font.name, style.font.size, style.font.italic = _FONT, Pt(size), False
        style.font.bold = "Heading" in name or name == "Title"
        style.font.color.rgb = _colour("quiet") if name in ("Caption", "Footer") else RGBColor(0x1B, 0x1F, 0x24)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0


def _set_page(section: Any, paper: PaperSize, footer: str, width: int) -> None:
    section.page_width, section.page_height = Mm(paper.width), Mm(paper.height)
    section.left_margin = section.right_margin = Mm(_MARGIN)
    section.top_margin, section.bottom_margin, section.footer_distance = Mm(15), Mm(18), Mm(9)
    line = section.footer.paragraphs[0]
    line.style.paragraph_format.tab_stops.clear_all()
    line.paragraph_format.tab_stops.add_tab_stop(width, WD_TAB_ALIGNMENT.RIGHT)
    for words, field in ((f"{footer}\tPage ", "PAGE"), (" of ", "NUMPAGES")):
        line.add_run(words)
        _child(line._p, "fldSimple", instr=field).append(line.add_run("1")._r)


def _paragraph(block: Paragraph, after_table: bool) -> str:
    heading = f"Heading{block.level - 1}" if block.level > 1 else "Title"
    style = {"heading": heading, "item": "ListBullet", "caption": "Caption"}.get(block.kind, "Normal")
    style = next((name for kind, name in _BY_CLASS.items() if kind in block.classes), style)
    layout = "<w:keepNext/>" * ("lead" in block.classes) + "<w:pageBreakBefore/>" * ("page" in block.classes)
    return _xml(style, layout + _SPACE_BEFORE * (after_table and not block.level), _runs(block.runs))


def _contents(entries: Sequence[Paragraph]) -> str:
    """Return a table of contents as a field, whose page numbers Word fills in when it updates it."""
    depth = 2 if any("inner" in entry.classes for entry in entries) else 1
    start = (
        '<w:r><w:fldChar w:fldCharType="begin" w:dirty="true"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> TOC \\o "1-{depth}" \\h \\z </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )
    runs = [_runs(entry.runs) for entry in entries]
    runs[0] = start + runs[0]
    runs[-1] += '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
    return "".join(
        _xml(f"toc{1 + ('inner' in one.classes)}", "", text) for one, text in zip(entries, runs, strict=True)
    )


def _table(block: DocumentTable, width: int) -> str:
    signed, widths = "sign" in block.classes, [int(width * share / _TWIP) for share in block.widths]
    rows = []
    for index, cells in enumerate(block.rows):
        heads = block.headed and not index
        keep = "<w:keepNext/>" * (heads or "lead" in block.classes or (signed and cells is not block.rows[-1]))
        layout = "<w:tblHeader/>" if heads else '<w:trHeight w:val="480"/>' * signed
        written = (_cell(cell, across, keep) for cell, across in zip(cells, widths, strict=True))
        rows.append(f"<w:tr><w:trPr><w:cantSplit/>{layout}</w:trPr>{''.join(written)}</w:tr>")
    style = "TableGrid" if signed else _TABLE.replace(" ", "")
    margins = '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
    grid = "".join(f'<w:gridCol w:w="{across}"/>' for across in widths)
    layout = f'<w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    return f"<w:tbl><w:tblPr>{layout}{margins}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"


def _cell(cell: TableCell, width: int, keep: str) -> str:
    shade = '<w:shd w:val="clear" w:fill="EEF1F4"/>' * cell.head
    text = _xml(
        "TableHeading" if cell.head else "TableText", keep + '<w:jc w:val="right"/>' * cell.right, _runs(cell.runs)
    )
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shade}</w:tcPr>{text}</w:tc>'


def _xml(style: str, layout: str, content: str) -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{content}</w:p>'


def _runs(runs: Sequence[TextRun]) -> str:
    return "".join(
        "<w:r><w:br/></w:r>"
        if run.text == "\n"
        else f'<w:r>{_font(run.marks)}<w:t xml:space="preserve">{escape(printable(run.text))}</w:t></w:r>'
        for run in runs
    )


@cache
def _font(marks: tuple[str, ...]) -> str:
    colour = next((COLOURS[mark][1:] for mark in reversed(marks) if mark in COLOURS), None)
    raised = next((f"{word}script" for mark, word in (("sub", "sub"), ("sup", "super")) if mark in marks), None)
    font = "<w:b/>" * ("bold" in marks) + "<w:i/>" * ("italic" in marks) + f'<w:color w:val="{colour}"/>' * bool(colour)
    font += f'<w:vertAlign w:val="{raised}"/>' * bool(raised)
    return f"<w:rPr>{font}</w:rPr>" if font else ""


def _colour(name: str) -> RGBColor:
    return RGBColor.from_string(COLOURS[name][1:])


def _child(parent: Any, name: str, **attributes: str) -> Any:
    child = OxmlElement(f"w:{name}", {qn(f"w:{key}"): value for key, value in attributes.items()})
    parent.append(child)
    return child
