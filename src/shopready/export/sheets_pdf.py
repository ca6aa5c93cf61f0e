"""All the sheets in one PDF, each page the size of its paper, with a bookmark for each."""

import json
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import typst
from fontTools.ttLib.sfnt import SFNTReader, SFNTWriter

from shopready.drafting.layout.lettering import FONT_FILE
from shopready.export.svg import Page

TEMPLATE = b"""
#let data = json(bytes(sys.inputs.data))
#set document(title: data.title, date: none)
#show heading: none
#for sheet in data.sheets {
  page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0pt, {
    place(heading(sheet.name))
    place(image(bytes(sheet.svg), format: "svg", width: 100%, height: 100%))
  })
}
"""


def write_sheets_pdf(path: Path, title: str, pages: Sequence[tuple[str, Page]]) -> None:
    data = {"title": title, "sheets": [{"name": name, **page._asdict()} for name, page in pages]}
    inputs = {"data": json.dumps(data)}
    with tempfile.TemporaryDirectory() as folder:
        _write_plain_font(Path(folder) / FONT_FILE.name)
        fonts: Any = [folder]  # typst's stubs want these to be of the template's type
        path.write_bytes(typst.compile(TEMPLATE, font_paths=fonts, ignore_system_fonts=True, sys_inputs=inputs))


def _write_plain_font(path: Path) -> None:
    """A sheet has no kerning or ligatures, and typst would spend a third of its time reading their tables."""
    with FONT_FILE.open("rb") as source, path.open("wb") as copy:
        font = SFNTReader(source)
        kept = [tag for tag in font.tables if tag not in ("GPOS", "GSUB")]
        writer = SFNTWriter(copy, len(kept), font.sfntVersion)
        for tag in kept:
            writer[tag] = font[tag]
        writer.close()
