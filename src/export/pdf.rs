//! PDF, with the used glyphs embedded, so that its text can be searched.

use std::collections::BTreeMap;

use krilla::{
    Document, SerializeSettings,
    color::{luma, rgb},
    configure::{ConfigurationBuilder, PdfVersion},
    geom::{PathBuilder, Point, Transform},
    image::{BitsPerComponent, CustomImage, Image, ImageColorspace},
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

/// A density in black and white.
#[derive(Clone, Hash)]
struct GreyImage {
    greys: Vec<u8>,
    opacities: Vec<u8>,
    width: u32,
    height: u32,
}

impl CustomImage for GreyImage {
    fn color_channel(&self) -> &[u8] {
        &self.greys
    }

    fn alpha_channel(&self) -> Option<&[u8]> {
        Some(&self.opacities)
    }

    fn bits_per_component(&self) -> BitsPerComponent {
        BitsPerComponent::Eight
    }

    fn size(&self) -> (u32, u32) {
        (self.width, self.height)
    }

    fn icc_profile(&self) -> Option<&[u8]> {
        None
    }

    fn color_space(&self) -> ImageColorspace {
        ImageColorspace::Luma
    }
}

fn image(density: &Density, theme: Theme) -> Image {
    let (width, height) = (density.width as u32, density.height as u32);
    if theme != Theme::Print {
        return Image::from_rgba8(density.rgba(theme), width, height);
    }
    let palette = density.palette(theme);
    let channel = |k: usize| density.shades.iter().map(|shade| palette[shade.index()][k]).collect();
    let grey = GreyImage { greys: channel(1), opacities: channel(3), width, height };
    Image::from_custom(grey, false).expect("it has no profile that could be wrong")
}

struct PdfPage<'a> {
    surface: krilla::surface::Surface<'a>,
    theme: Theme,
    fonts: &'a mut BTreeMap<Face, Font>,
}

impl PdfPage<'_> {
    fn paint(&self, role: Role) -> Paint {
        let [red, green, blue] = role.colour(self.theme);
        // A printer may bill any RGB as colour.
        if self.theme == Theme::Print {
            luma::Color::new(green).into()
        } else {
            rgb::Color::new(red, green, blue).into()
        }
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
        self.surface.draw_image(image(density, self.theme), size);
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
    // pdfLaTeX writes version 1.5, and warns of any later one that it includes.
    let configuration = ConfigurationBuilder::new().with_version(PdfVersion::Pdf15).finish();
    let configuration =
        configuration.map_err(|error| Error::Encoding("PDF", format!("{error:?}")))?;
    let mut document =
        Document::new_with(SerializeSettings { configuration, ..SerializeSettings::default() });
    let mut fonts = BTreeMap::new();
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
