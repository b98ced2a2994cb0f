//! The fonts: DejaVu Sans for the screen and for files, and a serif for a LaTeX page.

use std::sync::OnceLock;

use skrifa::{
    FontRef, GlyphId, MetadataProvider,
    charmap::Charmap,
    instance::{LocationRef, Size},
    metrics::GlyphMetrics,
    outline::{DrawSettings, OutlineGlyphCollection, OutlinePen},
};
use strum::VariantArray;

/// The font's units in one em.
pub const UNITS_PER_EM: f32 = 2048.0;
/// How far the baseline lies below the middle of a line, in ems.
pub const BASELINE: f64 = 0.346;

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum Typeface {
    #[default]
    Sans,
    Serif,
}

/// One font file.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray, strum::IntoStaticStr,
)]
pub enum Face {
    Regular,
    Bold,
    Italic,
    BoldItalic,
    Serif,
    SerifBold,
    SerifItalic,
    SerifBoldItalic,
}

impl Face {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Those that the window uses.
    pub const SANS: [Self; 4] = [Self::Regular, Self::Bold, Self::Italic, Self::BoldItalic];

    /// The font file. Each place that inlined this would get a copy of every font.
    #[inline(never)]
    pub fn data(self) -> &'static [u8] {
        match self {
            Self::Regular => dejavu::sans::regular(),
            Self::Bold => dejavu::sans::bold(),
            Self::Italic => dejavu::sans::oblique(),
            Self::BoldItalic => dejavu::sans::bold_oblique(),
            Self::Serif => include_bytes!("../../assets/fonts/SailbasisSerif-Regular.ttf"),
            Self::SerifBold => include_bytes!("../../assets/fonts/SailbasisSerif-Bold.ttf"),
            Self::SerifItalic => include_bytes!("../../assets/fonts/SailbasisSerif-Italic.ttf"),
            Self::SerifBoldItalic => {
                include_bytes!("../../assets/fonts/SailbasisSerif-BoldItalic.ttf")
            }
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
    pub typeface: Typeface,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Glyph {
    pub face: Face,
    /// 0 for a character that the font lacks.
    pub id: u32,
    units: u16,
}

impl Default for Font {
    fn default() -> Self {
        Self::regular(Self::LEAST_SIZE)
    }
}

impl Font {
    /// No text of a figure is smaller. On paper, this is the size that the user gives.
    pub const LEAST_SIZE: f64 = 12.0;

    pub const fn regular(size: f64) -> Self {
        Self { size, bold: false, typeface: Typeface::Sans }
    }

    pub const fn bold(size: f64) -> Self {
        Self { size, bold: true, typeface: Typeface::Sans }
    }

    pub fn face(self, is_italic: bool) -> Face {
        let [regular, bold, italic, bold_italic] = match self.typeface {
            Typeface::Sans => Face::SANS,
            Typeface::Serif => {
                [Face::Serif, Face::SerifBold, Face::SerifItalic, Face::SerifBoldItalic]
            }
        };
        match (self.bold, is_italic) {
            (false, false) => regular,
            (true, false) => bold,
            (false, true) => italic,
            (true, true) => bold_italic,
        }
    }

    /// A sign that the serif lacks is taken from the sans.
    pub fn glyph(self, character: char, is_italic: bool) -> Glyph {
        let glyph = self.face(is_italic).glyph(character);
        if glyph.id == 0 {
            Self { typeface: Typeface::Sans, ..self }.face(is_italic).glyph(character)
        } else {
            glyph
        }
    }
}

impl Glyph {
    /// In pixels, at a size.
    pub fn width(self, size: f64) -> f64 {
        f64::from(self.advance() / UNITS_PER_EM) * size
    }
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
