"""A document as a PDF, and its drawings as pictures, by typst. Text reaches typst as data, and never as source."""

import json
import re
import tempfile
from collections.abc import Iterator, Sequence
from itertools import chain, islice, pairwise
from pathlib import Path
from typing import Any, Literal

import typst

from advisor.model.errors import Fault, InputError
from advisor.report.document import LINE_EMS, Block, Document, DocumentTable, Paragraph, Picture, TextRun, ems, plain
from advisor.report.paper import COLOURS, PaperSize

_LAYOUT = Path(__file__).with_name("note.typ")
_PICTURES = b"""
#set page(width: auto, height: auto, margin: 0pt)
#for file in json("data.json") { page(image(file)) }
"""
_GLYPHS = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text"
# The fonts that typst carries have the Latin and Greek letters, and the signs that the note itself uses.
_SURELY_SHOWN = re.compile("[ -\u017f\u0391-\u03c9\u2010-\u2033\u2190-\u2193\u2212\u221a\u2264\u2265]")
_MOST_NAMED = 5


def pdf(document: Document, paper: PaperSize) -> bytes:
    pictures = [block for block in document.blocks if isinstance(block, Picture)]
    files = {id(picture): f"{index}.{picture.format}" for index, picture in enumerate(pictures)}
    title = next((plain(b.runs) for b in document.blocks if isinstance(b, Paragraph) and b.level == 1), "")
    data = {
        "title": title,
        "paper": paper.name,
        "colours": COLOURS,
        "footer": document.footer,
        "blocks": list(_blocks(document.blocks, files)),
    }
    return _compiled(_LAYOUT.read_bytes(), data, pictures, "pdf")[0]


def missing_glyphs(document: Document) -> list[str]:
    """Return the first few characters of the document that none of this machine's fonts can show."""
    cells = (
        cell for block in document.blocks if isinstance(block, DocumentTable) for row in block.rows for cell in row
    )
    texts = [plain(cell.runs) for cell in cells] + [plain(b.runs) for b in document.blocks if isinstance(b, Paragraph)]
    rare = sorted(c for c in set().union(document.footer, *texts) if c.isprintable() and not _SURELY_SHOWN.match(c))
    return list(islice(_unshown(rare), _MOST_NAMED))


def _unshown(characters: Sequence[str]) -> Iterator[str]:
    """Yield the characters that typst cannot show. It tells of those only by refusing to write them as PDF/A."""
    try:
        if characters:
            typst.compile(_GLYPHS, sys_inputs={"text": " ".join(characters)}, pdf_standards=["a-2b"])
    except typst.TypstError:
        half = len(characters) // 2
        yield from chain(_unshown(characters[:half]), _unshown(characters[half:])) if half else characters


def rasterised(pictures: Sequence[Picture]) -> list[bytes]:
    files = [f"{index}.{picture.format}" for index, picture in enumerate(pictures)]
    return _compiled(_PICTURES, files, pictures, "png") if pictures else []


def _compiled(source: bytes, data: object, pictures: Sequence[Picture], format: Literal["pdf", "png"]) -> list[bytes]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "main.typ").write_bytes(source)
        (folder / "data.json").write_text(json.dumps(data), encoding="ascii")
        for index, picture in enumerate(pictures):
            (folder / f"{index}.{picture.format}").write_bytes(picture.content)
        try:
            pages = typst.compile(folder / "main.typ", root=folder, format=format, ppi=160)
        except typst.TypstError as error:
            if re.search("image|SVG", error.message):
                raise InputError([Fault(f"a picture cannot be drawn: {error.message}", key="templates")]) from error
            raise
    return pages if isinstance(pages, list) else [pages]


def _blocks(blocks: Sequence[Block], files: dict[int, str]) -> Iterator[dict[str, Any]]:
    """Yield the blocks as data. typst makes the contents itself, from the headings, so that they have page numbers."""
    entries = [block for block in blocks if isinstance(block, Paragraph) and block.kind == "contents"]
    for block, following in pairwise([*blocks, None]):
        if block and not (isinstance(block, Paragraph) and block.kind == "contents"):
            yield _block(block, files) | {"captioned": isinstance(following, Paragraph) and following.kind == "caption"}
        elif block is entries[0]:
            yield {"kind": "contents", "details": any("inner" in entry.classes for entry in entries)}


def _block(block: Block, files: dict[int, str]) -> dict[str, Any]:
    if isinstance(block, Picture):
        return {"kind": "picture", "file": files[id(block)], "alt": block.alt, "width": block.width}
    if isinstance(block, DocumentTable):
        rows = [
            [
                {
                    "head": cell.head,
                    "right": cell.right,
                    "runs": _runs(cell.runs, width),
                    "long": _long(cell.runs, width),
                }
                for cell, width in zip(row, block.widths, strict=True)
            ]
            for row in block.rows
        ]
        return {"kind": "table", "classes": block.classes, "widths": block.widths, "headed": block.headed, "rows": rows}
    runs = _runs(block.runs, 0.45 if block.level else 0.75)
    return {"kind": block.kind, "level": block.level, "classes": block.classes, "runs": runs}


def _long(runs: list[TextRun], width: float) -> bool:
    """Tell whether a table's cell is so tall that it must be allowed to run over a page."""
    return ems(plain(runs)) > 15 * LINE_EMS * width


def _runs(runs: list[TextRun], width: float) -> list[tuple[list[str], tuple[str, ...]]]:
    """Return each text in pieces that a line may break between, since typst lets a long word overflow its column."""
    return [(_pieces(run.text, LINE_EMS * width - 1), run.marks) for run in runs]


def _pieces(text: str, room: float) -> list[str]:
    cuts = [0]
    for word in re.finditer(r"[^\s/]+", text):
        if ems(word[0]) > room:
            parts = re.finditer(rf"[^_-]{{1,{max(int(room), 1)}}}[_-]?|[_-]", word[0])
            cuts += [word.start() + part.start() for part in parts][1:]
    return [text[start:end] for start, end in zip(cuts, [*cuts[1:], None], strict=True)]
