"""The drawing font and its measures. A text's height is that of its capitals, as in a DXF."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from fontTools.ttLib import TTFont

FONT_FOLDER = Path((find_spec("font_roboto") or __spec__).origin or "").parent / "files"
FONT_FILE = FONT_FOLDER / "Roboto-Regular.ttf"
FONT_LICENCE = FONT_FOLDER / "LICENSE"
FONT_FAMILY = "Roboto"

NORMAL = 3.5
SMALL = 2.5
DESCENT = 0.3  # of the height: brackets and commas hang this far below the line
ASCENT = 1.15  # and brackets and accents rise to this


@cache
def _metrics() -> tuple[dict[str, float], float]:
    with TTFont(FONT_FILE, lazy=True) as font:
        font.setGlyphOrder([*map(str, range(font["maxp"].numGlyphs))])  # naming them takes most of the time
        capital, advances = font["OS/2"].sCapHeight, font["hmtx"].metrics
        widths = {chr(code): advances[glyph][0] / capital for code, glyph in font.getBestCmap().items()}
        return widths, font["head"].unitsPerEm / capital


def em(height: float) -> float:
    """The font size that gives capitals of this height."""
    return height * _metrics()[1]


def width(text: str, height: float) -> float:
    widths, missing = _metrics()
    return height * sum(widths.get(character, missing) for character in text)


def wrap(text: str, height: float, room: float) -> list[str]:
    """Break at spaces, and inside a word only where it is wider than the room."""
    lines = []
    for paragraph in text.splitlines() or [""]:
        line = ""
        for word in paragraph.split():
            if line and width(f"{line} {word}", height) <= room:
                line += f" {word}"
                continue
            lines += [line] * bool(line)
            line = ""
            for character in word:
                if line and width(line + character, height) > room:
                    lines.append(line)
                    line = ""
                line += character
        lines.append(line)
    return lines
