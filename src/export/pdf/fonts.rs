//! The glyphs that a PDF uses of one face, with the characters that they stand for.

use pdf_writer::{
    Name, Rect, Ref, Str,
    types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap},
};
use skrifa::{
    FontRef, MetadataProvider,
    instance::{LocationRef, Size},
};
use subsetter::GlyphRemapper;

use super::file::File;
use crate::{
    export::Error,
    scene::font::{Face, Glyph, UNITS_PER_EM},
};

/// A PDF measures glyphs in thousandths of an em.
const EM: f32 = 1000.0;
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

pub struct Subset {
    pub id: Ref,
    face: Face,
    /// From the glyphs of the face to those of the subset, which are also their codes.
    codes: GlyphRemapper,
    /// By code.
    widths: Vec<f32>,
    characters: UnicodeCmap,
}

impl Subset {
    pub fn new(id: Ref, face: Face) -> Self {
        let characters = UnicodeCmap::new(Name(b"Characters"), IDENTITY);
        // Code 0 is the blank for a character that the face lacks.
        Self { id, face, codes: GlyphRemapper::new(), widths: vec![EM / 2.0], characters }
    }

    pub fn code(&mut self, character: char, glyph: Glyph) -> u16 {
        let code = self.codes.remap(u16::try_from(glyph.id).expect("a font has few glyphs"));
        if usize::from(code) == self.widths.len() {
            self.widths.push(glyph.advance() / UNITS_PER_EM * EM);
            self.characters.pair(code, character);
        }
        code
    }

    /// Six capitals before it tell subsets apart, when several figures meet in one document.
    fn name(&self) -> String {
        let mix = |hash: u64, glyph: u16| (hash ^ u64::from(glyph)).wrapping_mul(0x100_0000_01b3);
        let hash = self.codes.remapped_gids().fold(1, mix);
        let tag: String =
            (0..6).map(|k| char::from(b'A' + (hash / 26_u64.pow(k) % 26) as u8)).collect();
        format!("{tag}+Sailbasis{}", self.face.name())
    }

    pub fn write(self, file: &mut File) -> Result<(), Error> {
        let name = self.name();
        let name = Name(name.as_bytes());
        let program = subsetter::subset(self.face.data(), 0, &self.codes)
            .map_err(|error| Error::Encoding("PDF", error.to_string()))?;
        let program = file.stream(&program);
        let characters = file.stream(&self.characters.finish());
        let [glyphs, descriptor] = [(); 2].map(|()| file.reserve());
        (file.pdf.type0_font(self.id).base_font(name))
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(characters);
        (file.pdf.cid_font(glyphs).subtype(CidFontType::Type2).base_font(name))
            .system_info(IDENTITY)
            .font_descriptor(descriptor)
            .cid_to_gid_map_predefined(Name(b"Identity"))
            .widths()
            .consecutive(0, self.widths);
        let font = FontRef::new(self.face.data()).expect("the embedded font is valid");
        let metrics = font.metrics(Size::new(EM), LocationRef::default());
        let bounds = metrics.bounds.unwrap_or_default();
        (file.pdf.font_descriptor(descriptor).name(name).flags(FontFlags::SYMBOLIC))
            .bbox(Rect::new(bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max))
            .italic_angle(metrics.italic_angle)
            .ascent(metrics.ascent)
            .descent(metrics.descent)
            // These two are required, but only serve to choose a stand-in for a missing font.
            .cap_height(metrics.ascent)
            .stem_v(0.0)
            .font_file2(program);
        Ok(())
    }
}
