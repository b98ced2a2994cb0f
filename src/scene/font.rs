//! The fonts: Inter for words and STIX Two for mathematics, or Computer Modern for a LaTeX page.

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
pub const BASELINE: f64 = 0.36;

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
    Sans,
    SansBold,
    Math,
    MathBold,
    MathItalic,
    MathBoldItalic,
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
    pub const ON_SCREEN: [Self; 6] = [
        Self::Sans,
        Self::SansBold,
        Self::Math,
        Self::MathBold,
        Self::MathItalic,
        Self::MathBoldItalic,
    ];

    /// The font file. Each place that inlined this would get a copy of every font.
    #[inline(never)]
    pub fn data(self) -> &'static [u8] {
        macro_rules! file {
            ($name:literal) => {
                include_bytes!(concat!("../../assets/fonts/Sailbasis", $name, ".ttf"))
            };
        }
        match self {
            Self::Sans => file!("Sans-Regular"),
            Self::SansBold => file!("Sans-Bold"),
            Self::Math => file!("Math-Regular"),
            Self::MathBold => file!("Math-Bold"),
            Self::MathItalic => file!("Math-Italic"),
            Self::MathBoldItalic => file!("Math-BoldItalic"),
            Self::Serif => file!("Serif-Regular"),
            Self::SerifBold => file!("Serif-Bold"),
            Self::SerifItalic => file!("Serif-Italic"),
            Self::SerifBoldItalic => file!("Serif-BoldItalic"),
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

/// What is set in the mathematical serif, besides variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Serifs {
    /// For controls and headings.
    Matrices,
    /// With the numbers in them.
    Formulas,
    All,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    /// The em, in pixels.
    pub size: f64,
    pub bold: bool,
    pub typeface: Typeface,
    pub serifs: Serifs,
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
        Self { size, bold: false, typeface: Typeface::Sans, serifs: Serifs::Formulas }
    }

    pub const fn bold(size: f64) -> Self {
        Self { bold: true, ..Self::regular(size) }
    }

    pub const fn mathematics(size: f64) -> Self {
        Self::regular(size).with_serifs(Serifs::All)
    }

    pub const fn with_serifs(self, serifs: Serifs) -> Self {
        Self { serifs, ..self }
    }

    pub fn face(self, is_italic: bool) -> Face {
        let [regular, bold] = match (self.typeface, is_italic) {
            (Typeface::Serif, true) => [Face::SerifItalic, Face::SerifBoldItalic],
            (Typeface::Serif, false) => [Face::Serif, Face::SerifBold],
            (Typeface::Sans, true) => [Face::MathItalic, Face::MathBoldItalic],
            _ if self.serifs == Serifs::All => [Face::Math, Face::MathBold],
            _ => [Face::Sans, Face::SansBold],
        };
        if self.bold { bold } else { regular }
    }

    /// Only the sans has the letters of other languages.
    pub fn glyph(self, character: char, is_italic: bool) -> Glyph {
        let glyph = self.face(is_italic).glyph(character);
        if glyph.id == 0 { Face::Sans.glyph(character) } else { glyph }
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
