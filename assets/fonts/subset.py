"""Makes the embedded fonts.

Usage: python3 subset.py FOLDER

It needs PyPI's fontTools and brotli, Debian's fonts-inter and fonts-cmu, and a FOLDER in which
`npm install @fontsource/stix-two-text @fontsource/stix-two-math @phosphor-icons/web` was run.

Each font is traced afresh, with only the characters in use. All get one em, one line height and no
kerning, so that the window and the file formats measure a text alike. They are renamed, as the
licences ask of a changed font.
"""

import re
import sys
from dataclasses import dataclass, field, replace
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._g_l_y_f import Glyph

HERE = Path(__file__).parent
PACKAGES = Path(sys.argv[1]) / "node_modules"
EM, ASCENT, DESCENT = 2048, 1925, 451
# A fixed date, in seconds from 1904, so that a second run gives the same bytes.
CREATED = 3_850_000_000
# STIX Two has small letters. At this size they stand level with Inter's.
STIX_SCALE = 1.12
OFL = "This Font Software is licensed under the SIL Open Font License, Version 1.1: https://openfontlicense.org"


def between(first: int, last: int) -> str:
    return "".join(map(chr, range(first, last + 1)))


ASCII = between(0x20, 0x7E)
GREEK = "ΛΣδθμπστφϕ"
SIGNS = "±·×÷−–…’“”′←↑→↓↦√∛∞≅≈≡≢≠≤≥∈ℤ●◆★↻"
# The names of files are the user's own.
ALPHABETS = between(0xA0, 0x17F) + between(0x386, 0x3CE) + between(0x400, 0x45F) + "‘‚„—€⌘⌥⇧⌃\ufffd"
RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵈᵉ", "0123456789−de"))
LOWERED = dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789"))


@dataclass
class Source:
    font: TTFont
    scale: float = 1.0
    rise: float = 0.0
    # By code point.
    names: dict[int, str] = field(default_factory=dict)
    # For a font whose own name table does not say who holds it.
    holder: str = ""

    def __post_init__(self) -> None:
        self.names = self.names or dict(self.font.getBestCmap())


@dataclass
class Traced:
    glyph: Glyph
    advance: int


def trace(sources: list[Source], character: str, scale: float = 1.0, rise: float = 0.0) -> Traced | None:
    for source in sources:
        name = source.names.get(ord(character))
        if name is None:
            continue
        glyphs = source.font.getGlyphSet()
        outline, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
        glyphs[name].draw(outline)
        factor = scale * source.scale * EM / source.font["head"].unitsPerEm
        curves = Cu2QuPen(pen, 1.0, reverse_direction="CFF " in source.font)
        outline.replay(TransformPen(curves, (factor, 0, 0, factor, 0, (rise + source.rise) * EM)))
        return Traced(pen.glyph(), round(factor * glyphs[name].width))
    return None


def save(name: str, traced: dict[str, Traced | None], sources: list[Source], licence: str = OFL) -> None:
    kept = {character: each for character, each in sorted(traced.items()) if each}
    glyphs = {".notdef": Traced(TTGlyphPen(None).glyph(), EM // 2)}
    glyphs |= {f"u{ord(character):04X}": each for character, each in kept.items()}
    builder = FontBuilder(EM)
    builder.updateHead(created=CREATED, modified=CREATED)
    builder.font.recalcTimestamp = False
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({ord(character): f"u{ord(character):04X}" for character in kept})
    builder.setupGlyf({key: each.glyph for key, each in glyphs.items()})
    builder.setupHorizontalMetrics({key: (each.advance, getattr(each.glyph, "xMin", 0)) for key, each in glyphs.items()})
    builder.setupHorizontalHeader(ascent=ASCENT, descent=-DESCENT)
    notices = dict.fromkeys(source.holder or source.font["name"].getDebugName(0) for source in sources)
    legal = {"copyright": "; ".join(notices), "licenseDescription": licence}
    builder.setupNameTable(legal | {"familyName": name, "styleName": "Regular", "psName": name}, mac=False)
    builder.setupOS2(sTypoAscender=ASCENT, sTypoDescender=-DESCENT, usWinAscent=ASCENT, usWinDescent=DESCENT, fsType=0)
    builder.setupPost(keepGlyphNames=False)
    builder.save(HERE / f"{name}.ttf")


def text_font(name: str, sources: list[Source], characters: str) -> None:
    traced = {character: trace(sources, character) for character in characters}
    traced |= {script: trace(sources, plain, 0.7, 0.36) for script, plain in RAISED.items()}
    traced |= {script: trace(sources, plain, 0.7, -0.14) for script, plain in LOWERED.items()}
    # The space between groups of digits, and one that is as narrow in every font.
    for space, width in ("\u202f", 0.2), (" ", 0.27):
        traced[space] = Traced(TTGlyphPen(None).glyph(), round(width * EM))
    save(name, traced, sources)


def stix(package: str, file: str) -> Source:
    return Source(TTFont(PACKAGES / f"@fontsource/{package}/files/{package}-{file}.woff2"), STIX_SCALE)


def renamed(source: Source, character: str, drawn_as: str) -> Source:
    return replace(source, names={ord(character): source.names[ord(drawn_as)]})


def icons() -> None:
    """Those that the window names, at the places that Phosphor gives them."""
    used = re.findall(r"'\\u\{(e[0-9a-f]{3})\}'", (HERE / "../../src/gui/style/icon.rs").read_text())
    font = TTFont(PACKAGES / "@phosphor-icons/web/src/regular/Phosphor.ttf")
    sources = [Source(font, rise=-0.0775, holder="Copyright 2020-2021 Phosphor Icons")]
    traced = {chr(int(code, 16)): trace(sources, chr(int(code, 16))) for code in used}
    save("SailbasisIcons", traced, sources, "MIT License")


signs = stix("stix-two-math", "latin-400-normal")
# Its root sign is drawn to have a bar joined to it. Alone in a line, it must be smaller.
root = replace(renamed(signs, "√", "√"), scale=0.85, rise=0.06)
root.names[ord("∛")] = signs.names[ord("∛")]
for face, file in {"Regular": "Regular", "Bold": "SemiBold"}.items():
    inter = Source(TTFont(f"/usr/share/fonts/opentype/inter/Inter-{file}.otf"))
    text_font(f"SailbasisSans-{face}", [inter, signs], ASCII + GREEK + SIGNS + ALPHABETS)
for face, (style, file) in {
    "Regular": ("400-normal", "cmunrm"),
    "Bold": ("600-normal", "cmunrb"),
    "Italic": ("400-italic", "cmunti"),
    "BoldItalic": ("600-italic", "cmunbi"),
}.items():
    sources = [root] + [stix("stix-two-text", f"{script}-{style}") for script in ("latin", "greek")] + [signs]
    if "italic" in style:
        # The text italic draws θ as ϑ.
        sources.insert(0, renamed(signs, "θ", "\U0001d73d" if "Bold" in face else "\U0001d703"))
    text_font(f"SailbasisMath-{face}", sources, ASCII + GREEK + SIGNS)
    holder = "Copyright 2003-2009 Andrey V. Panov, Donald E. Knuth and the other authors of Computer Modern Unicode"
    modern = Source(TTFont(f"/usr/share/fonts/truetype/cmu/{file}.ttf"), holder=holder)
    # Its θ is drawn as ϑ, so that comes from STIX Two, as do the signs that it lacks.
    modern.names.pop(ord("θ"), None)
    text_font(f"SailbasisSerif-{face}", [modern] + [replace(source, scale=1.0) for source in sources], ASCII + GREEK + SIGNS)
icons()
