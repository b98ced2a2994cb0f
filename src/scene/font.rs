//! The one font, DejaVu Sans, for the screen and for files alike.

use std::sync::{LazyLock, OnceLock};

use skrifa::{
    FontRef, GlyphId, MetadataProvider,
    charmap::Charmap,
    instance::{LocationRef, Size},
    metrics::GlyphMetrics,
    outline::{DrawSettings, OutlineGlyphCollection, OutlinePen},
};

/// The font's units in one em.
pub const UNITS_PER_EM: f32 = 2048.0;
/// How far the baseline lies below the middle of a line, in ems.
pub const BASELINE: f64 = 0.346;

struct Face {
    characters: Charmap<'static>,
    metrics: GlyphMetrics<'static>,
    outlines: OutlineGlyphCollection<'static>,
    /// By code point, as far as the mathematical signs go: a frame measures thousands of characters.
    known: Vec<OnceLock<Glyph>>,
}

static FACES: LazyLock<[Face; 2]> = LazyLock::new(|| {
    [false, true].map(|bold| {
        let font = FontRef::new(data(bold)).expect("the embedded font is valid");
        Face {
            characters: font.charmap(),
            metrics: font.glyph_metrics(Size::unscaled(), LocationRef::default()),
            outlines: font.outline_glyphs(),
            known: vec![OnceLock::new(); 0x2700],
        }
    })
});

/// The font file.
pub fn data(bold: bool) -> &'static [u8] {
    if bold { dejavu::sans::bold() } else { dejavu::sans::regular() }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    /// The em, in pixels.
    pub size: f64,
    pub bold: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Glyph {
    pub bold: bool,
    /// 0 for a character that the font lacks.
    pub id: u32,
    units: u16,
}

impl Font {
    pub const fn regular(size: f64) -> Self {
        Self { size, bold: false }
    }

    pub const fn bold(size: f64) -> Self {
        Self { size, bold: true }
    }

    pub fn glyph(self, character: char) -> Glyph {
        // The font's narrow space parts groups of digits too little to read at a glance.
        let character = if character == '\u{202f}' { '\u{2005}' } else { character };
        let face = &FACES[usize::from(self.bold)];
        let look_up = || {
            let id = face.characters.map(character).unwrap_or_default();
            Glyph {
                bold: self.bold,
                id: id.to_u32(),
                units: face.metrics.advance_width(id).unwrap_or(0.0) as u16,
            }
        };
        face.known.get(character as usize).map_or_else(look_up, |known| *known.get_or_init(look_up))
    }

    pub fn width(self, text: &str) -> f64 {
        let units: f32 = text.chars().map(|character| self.glyph(character).advance()).sum();
        f64::from(units / UNITS_PER_EM) * self.size
    }
}

impl Glyph {
    /// In font units.
    pub fn advance(self) -> f32 {
        self.units.into()
    }

    /// Traces the outline in font units, with y upwards.
    pub fn trace(self, pen: &mut impl OutlinePen) {
        if let Some(outline) = FACES[usize::from(self.bold)].outlines.get(GlyphId::new(self.id)) {
            let settings = DrawSettings::unhinted(Size::unscaled(), LocationRef::default());
            outline.draw(settings, pen).expect("the embedded font is valid");
        }
    }
}
