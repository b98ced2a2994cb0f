"""Makes the four files of Sailbasis Serif from CMU Serif (Debian: fonts-cmu, python3-fonttools).

Usage: python3 subset.py FOLDER-WITH-cmunrm.ttf

It keeps the characters that figures use, adds raised digits, and renames the font, as the licence
asks of a changed one.
"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.scaleUpem import scale_upem

FACES = {"Regular": "cmunrm", "Bold": "cmunbx", "Italic": "cmunti", "BoldItalic": "cmunbi"}
TEXT = "".join(map(chr, range(0x20, 0x7F))) + "ΛΣσπφτμ−–·×÷…’“”→"
# θ is left out: this font draws it as ϑ.
RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-"))
EM = 2048


def add_raised(font: TTFont) -> None:
    names, glyphs = font.getBestCmap(), font.getGlyphSet()
    for raised, plain in RAISED.items():
        source, name = names[ord(plain)], f"raised{ord(plain)}"
        pen = TTGlyphPen(glyphs)
        glyphs[source].draw(TransformPen(pen, (0.7, 0, 0, 0.7, 0, 0.36 * EM)))
        font["glyf"][name] = pen.glyph()
        font["hmtx"][name] = tuple(round(0.7 * length) for length in font["hmtx"][source])
        for table in font["cmap"].tables:
            table.cmap[ord(raised)] = name


for face, file in FACES.items():
    font = TTFont(Path(sys.argv[1]) / f"{file}.ttf", recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, name_IDs=[0, 1, 2, 4, 6]))
    subsetter.populate(text=TEXT)
    subsetter.subset(font)
    scale_upem(font, EM)
    add_raised(font)
    for record in font["name"].names:
        if record.nameID in (1, 4, 6):
            record.string = f"SailbasisSerif-{face}"
    font.save(Path(__file__).parent / f"SailbasisSerif-{face}.ttf")
