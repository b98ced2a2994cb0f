//! The operators that paint one page of a PDF.

use std::collections::BTreeMap;

use pdf_writer::{Content, Name, Ref, Str, types::LineJoinStyle};
use tiny_skia::{Path, PathSegment};

use super::{
    file::{File, name_of},
    fonts::Subset,
    images,
};
use crate::{
    export::{
        Error,
        path::{Outline, Surface},
    },
    scene::{
        Density, Label, Pen, Point, Rect, Role, Theme,
        font::{Face, Glyph},
        setting::Span,
    },
};

/// What the pages share.
#[derive(Default)]
pub struct Resources {
    fonts: BTreeMap<Face, Subset>,
    images: Vec<Ref>,
    /// By the bits of an opacity.
    opacities: BTreeMap<u32, Ref>,
}

impl Resources {
    pub fn write(self, file: &mut File, id: Ref) -> Result<(), Error> {
        let mut kinds = file.pdf.indirect(id).dict();
        for (kind, ids) in [
            ("Font", self.fonts.values().map(|subset| subset.id).collect()),
            ("ExtGState", self.opacities.into_values().collect()),
            ("XObject", self.images),
        ] {
            let mut names = kinds.insert(Name(kind.as_bytes())).dict();
            for id in ids {
                names.pair(Name(name_of(id).as_bytes()), id);
            }
        }
        drop(kinds);
        self.fonts.into_values().try_for_each(|subset| subset.write(file))
    }
}

pub struct Leaf<'a> {
    content: Content,
    file: &'a mut File,
    resources: &'a mut Resources,
    theme: Theme,
}

impl<'a> Leaf<'a> {
    pub fn new(file: &'a mut File, resources: &'a mut Resources, theme: Theme) -> Self {
        let mut content = Content::new();
        content.set_line_join(LineJoinStyle::RoundJoin);
        Self { content, file, resources, theme }
    }

    /// A scene counts downwards from the top, and a page upwards from the bottom.
    pub fn turn_down(&mut self, scale: f32, height: f32) {
        self.content.transform([scale, 0.0, 0.0, -scale, 0.0, height]);
    }

    pub fn finish(self) -> Ref {
        self.file.stream(&self.content.finish())
    }

    fn colour(&self, role: Role) -> [f32; 3] {
        role.colour(self.theme).map(|part| f32::from(part) / 255.0)
    }

    fn fill_with(&mut self, role: Role) {
        // A printer may bill any RGB as colour.
        match (self.theme, self.colour(role)) {
            (Theme::Print, [_, grey, _]) => self.content.set_fill_gray(grey),
            (_, [red, green, blue]) => self.content.set_fill_rgb(red, green, blue),
        };
    }

    fn fade(&mut self, opacity: f32) {
        let id = *self.resources.opacities.entry(opacity.to_bits()).or_insert_with(|| {
            let id = self.file.reserve();
            self.file.pdf.ext_graphics(id).non_stroking_alpha(opacity);
            id
        });
        self.content.set_parameters(Name(name_of(id).as_bytes()));
    }

    fn trace(&mut self, path: &Path) {
        for segment in path.segments() {
            match segment {
                PathSegment::MoveTo(to) => self.content.move_to(to.x, to.y),
                PathSegment::LineTo(to) => self.content.line_to(to.x, to.y),
                PathSegment::CubicTo(p, q, to) => {
                    self.content.cubic_to(p.x, p.y, q.x, q.y, to.x, to.y)
                }
                PathSegment::Close => self.content.close_path(),
                PathSegment::QuadTo(..) => {
                    unreachable!("only glyphs have these, and they are text here")
                }
            };
        }
    }

    fn letters(&mut self, origin: Point, span: &Span) {
        // Upright again, within the page that is turned down.
        let place = [1.0, 0.0, 0.0, -1.0, origin.x as f32, origin.y as f32];
        self.content.begin_text().set_text_matrix(place);
        let letters: Vec<(char, Glyph)> = span.glyphs().collect();
        for run in letters.chunk_by(|(_, one), (_, other)| one.face == other.face) {
            let face = run[0].1.face;
            let subset = self.resources.fonts.entry(face);
            let subset = subset.or_insert_with(|| Subset::new(self.file.reserve(), face));
            let codes: Vec<u8> = run
                .iter()
                .flat_map(|&(character, glyph)| subset.code(character, glyph).to_be_bytes())
                .collect();
            self.content.set_font(Name(name_of(subset.id).as_bytes()), span.font.size as f32);
            self.content.show(Str(&codes));
        }
        self.content.end_text();
    }
}

impl Surface for Leaf<'_> {
    type Path = Outline;

    fn fill(&mut self, outline: Outline, role: Role, opacity: f32) {
        let Some(path) = outline.finish() else { return };
        self.content.save_state();
        self.fill_with(role);
        if opacity < 1.0 {
            self.fade(opacity);
        }
        self.trace(&path);
        self.content.fill_nonzero().restore_state();
    }

    fn stroke(&mut self, outline: Outline, pen: Pen) {
        let Some(path) = outline.finish() else { return };
        match (self.theme, self.colour(pen.role)) {
            (Theme::Print, [_, grey, _]) => self.content.set_stroke_gray(grey),
            (_, [red, green, blue]) => self.content.set_stroke_rgb(red, green, blue),
        };
        let dashes = Pen::DASHES.into_iter().filter(|_| pen.dashed).map(|length| length as f32);
        self.content.set_line_width(pen.width as f32).set_dash_pattern(dashes, 0.0);
        self.trace(&path);
        self.content.stroke();
    }

    fn image(&mut self, density: &Density, rect: Rect, clip: Rect) {
        if clip.is_zero_area() || density.shades.is_empty() {
            return;
        }

        let [x, y, width, height] =
            [clip.x0, clip.y0, clip.width(), clip.height()].map(|k| k as f32);
        self.content.save_state().rect(x, y, width, height).clip_nonzero().end_path();
        // An image fills the unit square, with its first row at y = 1.
        let place = [rect.width(), 0.0, 0.0, -rect.height(), rect.x0, rect.y1].map(|k| k as f32);
        self.content.transform(place);
        for id in images::write(self.file, density, self.theme) {
            self.resources.images.push(id);
            self.content.x_object(Name(name_of(id).as_bytes()));
        }
        self.content.restore_state();
    }

    fn text(&mut self, label: &Label) {
        for (origin, span) in label.spans() {
            self.fill_with(span.style.role.unwrap_or(label.role));
            self.letters(origin, &span);
        }
    }
}
