//! SVG. Text is drawn as outlines, so it needs no font, and is named for screen readers.

use std::{collections::BTreeSet, fmt::Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use skrifa::outline::OutlinePen;

use super::{
    Page, Pixels,
    path::{Surface, paint},
    short,
};
use crate::{
    scene::{
        Align, Density, Label, Pen, Rect, Role, Scene, Theme,
        font::{Face, Glyph, UNITS_PER_EM},
    },
    text::Level,
};

/// Path data to two decimals.
#[derive(Default)]
pub struct Data(String);

impl Data {
    fn command(&mut self, letter: char, numbers: &[f32]) {
        let numbers: Vec<String> =
            numbers.iter().map(|&number| short(number.into()).to_string()).collect();
        self.0.push(letter);
        self.0 += &numbers.join(" ");
    }
}

impl OutlinePen for Data {
    fn move_to(&mut self, x: f32, y: f32) {
        self.command('M', &[x, y]);
    }
    fn line_to(&mut self, x: f32, y: f32) {
        self.command('L', &[x, y]);
    }
    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.command('Q', &[x1, y1, x, y]);
    }
    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.command('C', &[x1, y1, x2, y2, x, y]);
    }
    fn close(&mut self) {
        self.command('Z', &[]);
    }
}

struct Document {
    elements: Vec<String>,
    theme: Theme,
    editable_text: bool,
    glyphs: BTreeSet<Glyph>,
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn name(glyph: Glyph) -> String {
    format!("{}{}", glyph.face.name(), glyph.id)
}

const fn family_of(face: Face) -> &'static str {
    match face {
        Face::Sans | Face::SansBold => "Inter, Helvetica, Arial, sans-serif",
        Face::Math | Face::MathBold | Face::MathItalic | Face::MathBoldItalic => {
            "STIX Two Text, Times New Roman, serif"
        }
        _ => "CMU Serif, Latin Modern Roman, serif",
    }
}

/// The text italics of STIX Two and of Computer Modern draw θ as ϑ, so it names fonts of its own.
fn with_closed_theta(letters: &str) -> String {
    letters.replace('θ', r#"<tspan font-family="Times New Roman, Liberation Serif, DejaVu Serif, sans-serif">θ</tspan>"#)
}

impl Document {
    /// Text as text. It is anchored as the label is, so it stays in place in another font.
    fn editable(&mut self, label: &Label) {
        let anchor = match label.align {
            Align::Left => "start",
            Align::Centre => "middle",
            Align::Right => "end",
        };
        let family = family_of(label.font.face(false));
        let weight = if label.font.bold { r#" font-weight="bold""# } else { "" };
        let mut element = format!(
            r#"<text x="{}" y="{}" text-anchor="{anchor}" font-family="{family}" font-size="{}"{weight} fill="{}" xml:space="preserve">"#,
            short(label.at.x),
            short(label.baseline()),
            label.font.size,
            self.colour(label.role)
        );
        for span in label.font.spans(&label.text) {
            let attributes = [
                Some(family_of(span.face()))
                    .filter(|&own| own != family)
                    .map(|own| format!(r#" font-family="{own}""#)),
                (span.font.bold && !label.font.bold).then(|| r#" font-weight="bold""#.to_owned()),
                span.is_italic.then(|| r#" font-style="italic""#.to_owned()),
                span.style.role.map(|role| format!(r#" fill="{}""#, self.colour(role))),
                (span.style.level != Level::Baseline).then(|| {
                    let size = short(span.font.size);
                    let shift = short(-span.drop());
                    format!(r#" font-size="{size}" baseline-shift="{shift}""#)
                }),
            ];
            let (attributes, letters): (String, _) = (
                attributes.into_iter().flatten().collect(),
                with_closed_theta(&escaped(&span.letters)),
            );
            if attributes.is_empty() {
                element += &letters;
            } else {
                element.extend(["<tspan", &attributes, ">", &letters, "</tspan>"]);
            }
        }
        self.elements.push(element + "</text>");
    }

    fn colour(&self, role: Role) -> String {
        let [red, green, blue] = role.colour(self.theme);
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}

impl Surface for Document {
    type Path = Data;

    fn fill(&mut self, Data(data): Data, role: Role, opacity: f32) {
        let opacity =
            if opacity < 1.0 { format!(r#" fill-opacity="{opacity}""#) } else { String::new() };
        self.elements.push(format!(r#"<path fill="{}"{opacity} d="{data}"/>"#, self.colour(role)));
    }

    fn stroke(&mut self, Data(data): Data, pen: Pen) {
        let [dash, gap] = Pen::DASHES;
        let dashes =
            if pen.dashed { format!(r#" stroke-dasharray="{dash} {gap}""#) } else { String::new() };
        let colour = self.colour(pen.role);
        let width = short(pen.width);
        self.elements.push(format!(
            r#"<path fill="none" stroke="{colour}" stroke-width="{width}" stroke-linejoin="round"{dashes} d="{data}"/>"#
        ));
    }

    fn image(&mut self, density: &Density, rect: Rect, clip: Rect) {
        let pixels =
            Pixels::near(crate::scene::Size::new(density.width as f64, density.height as f64));
        let png = super::png::encode(
            &super::raster::Image { pixels, rgba: density.rgba(self.theme) },
            96,
            None,
        )
        .expect("an image in memory can be encoded");
        let place = |rect: Rect| [rect.x0, rect.y0, rect.width(), rect.height()].map(short);
        let [x, y, width, height] = place(rect);
        let [left, top, across, down] = place(clip);
        self.elements.push(format!(
            r#"<svg x="{left}" y="{top}" width="{across}" height="{down}" viewBox="{left} {top} {across} {down}"><image x="{x}" y="{y}" width="{width}" height="{height}" preserveAspectRatio="none" image-rendering="optimizeSpeed" xlink:href="data:image/png;base64,{}"/></svg>"#,
            BASE64_STANDARD.encode(png)
        ));
    }

    fn text(&mut self, label: &Label) {
        if self.editable_text {
            return self.editable(label);
        }
        let mut group = format!(r#"<g aria-label="{}">"#, escaped(&label.text.to_string()));
        for (origin, span) in label.spans() {
            let scale = span.font.size as f32 / UNITS_PER_EM;
            let _ = write!(
                group,
                r#"<g fill="{}" transform="matrix({scale} 0 0 -{scale} {} {})">"#,
                self.colour(span.style.role.unwrap_or(label.role)),
                short(origin.x),
                short(origin.y)
            );
            let mut x = 0.0;
            for (character, glyph) in span.glyphs() {
                if !character.is_whitespace() {
                    self.glyphs.insert(glyph);
                    let _ = write!(group, r##"<use xlink:href="#{}" x="{x}"/>"##, name(glyph));
                }
                x += glyph.advance();
            }
            group += "</g>";
        }
        self.elements.push(group + "</g>");
    }
}

pub fn encode(scene: &Scene, page: Page) -> String {
    let mut document = Document {
        elements: Vec::new(),
        theme: page.theme,
        editable_text: page.editable_text,
        glyphs: BTreeSet::new(),
    };
    let (width, height) = (short(scene.size.width), short(scene.size.height));
    if !page.transparent {
        let ground = document.colour(Role::Ground);
        document
            .elements
            .push(format!(r#"<rect width="{width}" height="{height}" fill="{ground}"/>"#));
    }
    for item in &scene.items {
        paint(&mut document, item);
    }
    let sides = page.given_pixels.map_or_else(
        || [page.size.width, page.size.height].map(|side| format!("{}pt", short(side))),
        |pixels| [pixels.width, pixels.height].map(|side| side.to_string()),
    );
    let definitions = document.glyphs.iter().map(|&glyph| {
        let mut pen = Data::default();
        glyph.trace(&mut pen);
        format!(r#"<path id="{}" d="{}"/>"#, name(glyph), pen.0)
    });
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{}" height="{}" viewBox="0 0 {width} {height}">
<defs>
{}
</defs>
{}
</svg>
"#,
        sides[0],
        sides[1],
        definitions.collect::<Vec<_>>().join("\n"),
        document.elements.join("\n")
    )
}
