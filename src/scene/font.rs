//! The one font, DejaVu Sans, for the screen and for files alike.

use std::sync::OnceLock;

use skrifa::{
    FontRef, GlyphId, MetadataProvider,
    charmap::Charmap,
    instance::{LocationRef, Size},
    metrics::GlyphMetrics,
    outline::{DrawSettings, OutlineGlyphCollection, OutlinePen},
};
use strum::VariantArray;

use super::variables::{SpanKind, spans};

/// The font's units in one em.
pub const UNITS_PER_EM: f32 = 2048.0;
/// How far the baseline lies below the middle of a line, in ems.
pub const BASELINE: f64 = 0.346;

/// One of the font's files.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray, strum::IntoStaticStr,
)]
pub enum Face {
    Regular,
    Bold,
    Italic,
    BoldItalic,
}

impl Face {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The font file.
    pub fn data(self) -> &'static [u8] {
        match self {
            Self::Regular => dejavu::sans::regular(),
            Self::Bold => dejavu::sans::bold(),
            Self::Italic => dejavu::sans::oblique(),
            Self::BoldItalic => dejavu::sans::bold_oblique(),
        }
    }

    fn tables(self) -> &'static Tables {
        static TABLES: [OnceLock<Tables>; Face::VARIANTS.len()] = [const { OnceLock::new() }; _];
        TABLES[self as usize].get_or_init(|| {
            let font = FontRef::new(self.data()).expect("the embedded font is valid");
            Tables {
                characters: font.charmap(),
                metrics: font.glyph_metrics(Size::unscaled(), LocationRef::default()),
                outlines: font.outline_glyphs(),
                known: vec![OnceLock::new(); 0x2700],
            }
        })
    }

    fn glyph(self, character: char) -> Glyph {
        // The font's narrow space parts groups of digits too little to read at a glance.
        let character = if character == '\u{202f}' { '\u{2005}' } else { character };
        let tables = self.tables();
        let look_up = || {
            let id = tables.characters.map(character).unwrap_or_default();
            let units = tables.metrics.advance_width(id).unwrap_or(0.0) as u16;
            Glyph { face: self, id: id.to_u32(), units }
        };
        tables
            .known
            .get(character as usize)
            .map_or_else(look_up, |known| *known.get_or_init(look_up))
    }
}

struct Tables {
    characters: Charmap<'static>,
    metrics: GlyphMetrics<'static>,
    outlines: OutlineGlyphCollection<'static>,
    /// By code point, as far as the mathematical signs go: a frame measures thousands of characters.
    known: Vec<OnceLock<Glyph>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    /// The em, in pixels.
    pub size: f64,
    pub bold: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Glyph {
    pub face: Face,
    /// 0 for a character that the font lacks.
    pub id: u32,
    units: u16,
}

impl Font {
    /// No text of a figure is smaller. On paper, this is the size that the user gives.
    pub const LEAST_SIZE: f64 = 12.0;

    pub const fn regular(size: f64) -> Self {
        Self { size, bold: false }
    }

    pub const fn bold(size: f64) -> Self {
        Self { size, bold: true }
    }

    pub const fn face(self, kind: SpanKind) -> Face {
        match (self.bold, kind) {
            (false, SpanKind::Variable) => Face::Italic,
            (true, SpanKind::Variable) => Face::BoldItalic,
            (false, _) => Face::Regular,
            (true, _) => Face::Bold,
        }
    }

    /// The upright glyph.
    pub fn glyph(self, character: char) -> Glyph {
        self.face(SpanKind::Word).glyph(character)
    }

    /// A glyph for each character, with the variables in italics.
    pub fn glyphs(self, text: &str) -> impl Iterator<Item = Glyph> {
        spans(text)
            .flat_map(move |span| span.text.chars().map(move |c| self.face(span.kind).glyph(c)))
    }

    /// Italic letters are as wide as upright ones, so this need not find the variables.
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
        if let Some(outline) = self.face.tables().outlines.get(GlyphId::new(self.id)) {
            let settings = DrawSettings::unhinted(Size::unscaled(), LocationRef::default());
            outline.draw(settings, pen).expect("the embedded font is valid");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Font;

    #[test]
    fn italics_change_no_width() {
        for font in [Font::regular(2048.0), Font::bold(2048.0)] {
            for letter in ('a'..='z').chain(['L', 'M', 'R', 'θ', 'σ', 'τ', 'μ']) {
                let italic = font.glyphs(&letter.to_string()).next().unwrap();
                assert_ne!(italic.face, font.glyph(letter).face);
                assert_eq!(italic.units, font.glyph(letter).units, "{letter}");
            }
        }
    }
}
