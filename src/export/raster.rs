//! A scene as pixels, with no display or GPU.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tiny_skia::{
    Color, FillRule, LineCap, LineJoin, Paint, Path, Pixmap, Stroke, StrokeDash, Transform,
};

use super::{
    Page, Pixels,
    path::{Outline, Surface, paint},
};
use crate::scene::{
    Density, Label, Pen, Rect, Role, Scene, Theme,
    font::{Glyph, UNITS_PER_EM},
};

/// Rows of red, green, blue and alpha, not premultiplied.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Image {
    pub pixels: Pixels,
    #[serde(with = "serde_bytes")]
    pub rgba: Vec<u8>,
}

struct Canvas {
    pixmap: Pixmap,
    transform: Transform,
    theme: Theme,
    glyphs: BTreeMap<Glyph, Option<Path>>,
}

fn colour(role: Role, theme: Theme, opacity: f32) -> Color {
    let [red, green, blue] = role.colour(theme);
    Color::from_rgba8(red, green, blue, (255.0 * opacity).round() as u8)
}

impl Canvas {
    fn paint(&self, role: Role, opacity: f32) -> Paint<'static> {
        let mut paint = Paint::default();
        paint.set_color(colour(role, self.theme, opacity));
        paint
    }
}

impl Surface for Canvas {
    type Path = Outline;

    fn fill(&mut self, path: Outline, role: Role, opacity: f32) {
        if let Some(path) = path.finish() {
            self.pixmap.fill_path(
                &path,
                &self.paint(role, opacity),
                FillRule::Winding,
                self.transform,
                None,
            );
        }
    }

    fn stroke(&mut self, path: Outline, pen: Pen) {
        let stroke = Stroke {
            width: pen.width as f32,
            line_cap: LineCap::Butt,
            line_join: LineJoin::Round,
            dash: StrokeDash::new(Pen::DASHES.map(|length| length as f32).to_vec(), 0.0)
                .filter(|_| pen.dashed),
            ..Stroke::default()
        };
        if let Some(path) = path.finish() {
            self.pixmap.stroke_path(
                &path,
                &self.paint(pen.role, 1.0),
                &stroke,
                self.transform,
                None,
            );
        }
    }

    fn image(&mut self, density: &Density, rect: Rect, clip: Rect) {
        let Some(mut source) = Pixmap::new(density.width as u32, density.height as u32) else {
            return;
        };
        let palette = density
            .palette(self.theme)
            .map(|[r, g, b, a]| tiny_skia::ColorU8::from_rgba(r, g, b, a).premultiply());
        for (pixel, shade) in source.pixels_mut().iter_mut().zip(&density.shades) {
            *pixel = palette[shade.index()];
        }
        let cell = (rect.width() / density.width as f64) as f32;
        let placed = Transform::from_row(cell, 0.0, 0.0, cell, rect.x0 as f32, rect.y0 as f32);
        let quality = if cell * self.transform.sx < 2.0 {
            tiny_skia::FilterQuality::Bilinear
        } else {
            tiny_skia::FilterQuality::Nearest
        };
        let shader = tiny_skia::Pattern::new(
            source.as_ref(),
            tiny_skia::SpreadMode::Pad,
            quality,
            1.0,
            placed,
        );
        if let Some(shown) = tiny_skia::Rect::from_ltrb(
            clip.x0 as f32,
            clip.y0 as f32,
            clip.x1 as f32,
            clip.y1 as f32,
        ) {
            self.pixmap.fill_rect(
                shown,
                &Paint { shader, ..Paint::default() },
                self.transform,
                None,
            );
        }
    }

    fn text(&mut self, label: &Label) {
        for (origin, span) in label.spans() {
            let scale = span.font.size as f32 / UNITS_PER_EM;
            let mut transform = self
                .transform
                .pre_translate(origin.x as f32, origin.y as f32)
                .pre_scale(scale, -scale);
            let paint = self.paint(span.style.role.unwrap_or(label.role), 1.0);
            for (_, glyph) in span.glyphs() {
                let outline = self.glyphs.entry(glyph).or_insert_with(|| {
                    let mut outline = Outline::default();
                    glyph.trace(&mut outline);
                    outline.finish()
                });
                if let Some(outline) = outline {
                    self.pixmap.fill_path(outline, &paint, FillRule::Winding, transform, None);
                }
                transform = transform.pre_translate(glyph.advance(), 0.0);
            }
        }
    }
}

pub fn draw(scene: &Scene, page: Page, pixels: Pixels) -> Image {
    let scene = &scene.sharpened(f64::from(pixels.width()) / scene.size.width);
    let mut pixmap =
        Pixmap::new(pixels.width, pixels.height).expect("the sides are within their limits");
    if !page.transparent {
        pixmap.fill(colour(Role::Ground, page.theme, 1.0));
    }
    let scale = (f64::from(pixels.width) / scene.size.width) as f32;
    let mut canvas = Canvas {
        pixmap,
        transform: Transform::from_scale(scale, scale),
        theme: page.theme,
        glyphs: BTreeMap::new(),
    };
    for item in &scene.items {
        paint(&mut canvas, item);
    }
    let rgba =
        if page.transparent { canvas.pixmap.take_demultiplied() } else { canvas.pixmap.take() };
    Image { pixels, rgba }
}
