//! PDF, with the used glyphs embedded, so that its text can be searched.

use std::collections::BTreeMap;

use krilla::{
    Document,
    color::rgb,
    geom::{PathBuilder, Point, Transform},
    num::NormalizedF32,
    page::PageSettings,
    paint::{Fill, LineJoin, Paint, Stroke, StrokeDash},
    text::{Font, GlyphId, KrillaGlyph},
};

use super::{
    Error, Page,
    path::{Surface, paint, pen_for},
};
use crate::scene::{
    Density, Item, Label, Pen, Rect, RectExt, Role, Scene, Theme,
    font::{Face, Glyph, UNITS_PER_EM},
    setting::Span,
};

pen_for!(Outline, PathBuilder);

struct PdfPage<'a> {
    surface: krilla::surface::Surface<'a>,
    theme: Theme,
    fonts: &'a mut BTreeMap<Face, Font>,
}

impl PdfPage<'_> {
    fn paint(&self, role: Role) -> Paint {
        let [red, green, blue] = role.colour(self.theme);
        rgb::Color::new(red, green, blue).into()
    }

    fn fill_with(&mut self, role: Role, opacity: f32) {
        let opacity = NormalizedF32::new(opacity).unwrap_or(NormalizedF32::ONE);
        self.surface.set_fill(Some(Fill { paint: self.paint(role), opacity, ..Fill::default() }));
        self.surface.set_stroke(None);
    }

    fn draw(&mut self, path: Outline) {
        if let Some(path) = path.0.finish() {
            self.surface.draw_path(&path);
        }
    }
}

impl Surface for PdfPage<'_> {
    type Path = Outline;

    fn fill(&mut self, path: Outline, role: Role, opacity: f32) {
        self.fill_with(role, opacity);
        self.draw(path);
    }

    fn stroke(&mut self, path: Outline, pen: Pen) {
        let dash = pen.dashed.then(|| StrokeDash {
            array: Pen::DASHES.map(|length| length as f32).to_vec(),
            offset: 0.0,
        });
        let stroke = Stroke {
            paint: self.paint(pen.role),
            width: pen.width as f32,
            line_join: LineJoin::Round,
            dash,
            ..Stroke::default()
        };
        self.surface.set_fill(None);
        self.surface.set_stroke(Some(stroke));
        self.draw(path);
    }

    fn image(&mut self, density: &Density, rect: Rect, clip: Rect) {
        let mut outline = PathBuilder::new();
        let shown = krilla::geom::Rect::from_ltrb(
            clip.x0 as f32,
            clip.y0 as f32,
            clip.x1 as f32,
            clip.y1 as f32,
        );
        if let Some(shown) = shown {
            outline.push_rect(shown);
        }
        let (Some(outline), Some(size)) = (
            outline.finish(),
            krilla::geom::Size::from_wh(rect.width() as f32, rect.height() as f32),
        ) else {
            return;
        };
        self.fill_with(Role::Ink, 1.0);
        self.surface.push_clip_path(&outline, &krilla::paint::FillRule::NonZero);
        self.surface.push_transform(&Transform::from_translate(rect.x0 as f32, rect.y0 as f32));
        self.surface.draw_image(
            krilla::image::Image::from_rgba8(
                density.rgba(self.theme),
                density.width as u32,
                density.height as u32,
            ),
            size,
        );
        self.surface.pop();
        self.surface.pop();
    }

    fn text(&mut self, label: &Label) {
        for (origin, span) in label.spans() {
            self.fill_with(span.style.role.unwrap_or(label.role), 1.0);
            self.letters(origin.x as f32, origin.y as f32, &span);
        }
    }
}

impl PdfPage<'_> {
    fn letters(&mut self, mut x: f32, y: f32, span: &Span) {
        let size = span.font.size as f32;
        let letters: Vec<(char, Glyph)> = span.glyphs().collect();
        for run in letters.chunk_by(|(_, one), (_, other)| one.face == other.face) {
            let (start, face) = (Point::from_xy(x, y), run[0].1.face);
            let (mut text, mut glyphs) = (String::new(), Vec::new());
            for &(character, glyph) in run {
                let advance = glyph.advance() / UNITS_PER_EM;
                let bytes = text.len()..text.len() + character.len_utf8();
                glyphs.push(KrillaGlyph::new(
                    GlyphId::new(glyph.id),
                    advance,
                    0.0,
                    0.0,
                    0.0,
                    bytes,
                    None,
                ));
                text.push(character);
                x += advance * size;
            }
            let load = || Font::new(face.data().into(), 0).expect("the embedded font is valid");
            let font = self.fonts.entry(face).or_insert_with(load).clone();
            self.surface.draw_glyphs(start, &glyphs, font, &text, size, false);
        }
    }
}

/// A page for each scene.
pub fn encode(
    scenes: impl IntoIterator<Item = Result<Scene, Error>>,
    page: Page,
) -> Result<Vec<u8>, Error> {
    let (mut document, mut fonts) = (Document::new(), BTreeMap::new());
    for scene in scenes {
        let scene = scene?;
        let settings = PageSettings::from_wh(page.size.width as f32, page.size.height as f32)
            .ok_or(Error::Side)?;
        let mut leaf = document.start_page_with(settings);
        let mut pdf_page =
            PdfPage { surface: leaf.surface(), theme: page.theme, fonts: &mut fonts };
        let scale = page.scale(&scene) as f32;
        pdf_page.surface.push_transform(&Transform::from_scale(scale, scale));
        if !page.transparent {
            paint(
                &mut pdf_page,
                &Item::Area {
                    outline: scene.size.to_rect().corners().to_vec(),
                    role: Role::Ground,
                },
            );
        }
        for item in &scene.items {
            paint(&mut pdf_page, item);
        }
        pdf_page.surface.pop();
        drop(pdf_page);
        leaf.finish();
    }
    document.finish().map_err(|error| Error::Encoding("PDF", format!("{error:?}")))
}
