//! A text as egui lays it out.

use std::sync::Arc;

use egui::{
    Color32, FontId, Galley, Pos2, Rect, Shape, TextFormat, Ui,
    text::{CCursor, LayoutJob},
};

use super::paint;
use crate::{
    gui::style::{BUTTON, colour, face_id},
    scene::{Align, Font, Item, Label, Point, Role, setting::Span},
    text::{Kind, Level, Term, Text, ToText},
};

/// `ink` is the colour of what has none of its own.
fn append(job: &mut LayoutJob, span: &Span, ink: Color32, ui: Option<&Ui>) {
    let color = ui.zip(span.style.role).map_or(ink, |(ui, role)| colour(ui, role));
    let valign = match span.style.level {
        Level::Baseline => egui::Align::Center,
        Level::Raised => egui::Align::Min,
        Level::Lowered => egui::Align::Max,
    };
    if span.matrix.is_some() {
        // Its one-line form stands there unseen, to be selected and copied.
        let format = TextFormat {
            line_height: Some(span.font.matrix_height() as f32 + 4.0),
            valign,
            ..TextFormat::simple(FontId::proportional(UNSEEN), Color32::TRANSPARENT)
        };
        return job.append(&span.letters, span.width() as f32, format);
    }
    let format =
        TextFormat { valign, ..TextFormat::simple(face_id(span.face(), span.font.size), color) };
    // A typed path may hold characters that the font lacks.
    let shown = span
        .glyphs()
        .map(|(c, glyph)| if glyph.id == 0 && !c.is_whitespace() { '\u{fffd}' } else { c });
    job.append(&shown.collect::<String>(), 0.0, format);
}

/// The size of letters that take no room.
const UNSEEN: f32 = 0.1;

/// For a button or a plain label, which chooses its own colour.
pub fn caption(text: impl ToText) -> LayoutJob {
    let mut job = LayoutJob::default();
    for span in BUTTON.spans(&text.to_text().on_one_line()) {
        append(&mut job, &span, Color32::PLACEHOLDER, None);
    }
    job
}

/// A text that is laid out.
pub struct Typeset {
    pub galley: Arc<Galley>,
    /// Both are placed from the corner of the galley.
    matrices: Vec<Label>,
    pub terms: Vec<PlacedTerm>,
}

pub struct PlacedTerm {
    pub term: Term,
    pub rect: Rect,
}

impl Typeset {
    pub fn new(ui: &Ui, text: &Text, font: Font, role: Role) -> Self {
        let (mut job, spans) = (LayoutJob::default(), font.spans(text));
        for span in &spans {
            append(&mut job, span, colour(ui, role), Some(ui));
        }
        let galley = ui.painter().layout_job(job);
        let (mut matrices, mut terms, mut done) = (Vec::new(), Vec::new(), 0);
        for span in &spans {
            let ends = [done, done + span.letters.chars().count()];
            let place = || ends.map(|at| galley.pos_from_cursor(CCursor::new(at)));
            done = ends[1];
            if let Some(entries) = span.matrix {
                let end = place()[1].center();
                let text = Text::of(Kind::Matrix(Arc::new(entries.clone())), &span.letters);
                let (at, role) =
                    (Point::new(end.x.into(), end.y.into()), span.style.role.unwrap_or(role));
                matrices.push(Label { at, align: Align::Right, text, font: span.font, role });
            } else if let Some(term) = span.style.term {
                let [start, end] = place();
                let height = egui::vec2(end.left() - start.left(), 1.16 * font.size as f32);
                terms.push(PlacedTerm {
                    term,
                    rect: Rect::from_center_size(start.union(end).center(), height),
                });
            }
        }
        Self { galley, matrices, terms }
    }

    /// The shapes that the galley leaves room for.
    pub fn matrices(&self, ui: &Ui, corner: Pos2) -> Vec<Shape> {
        let mut shapes = Vec::new();
        for matrix in &self.matrices {
            paint::item(ui, &Item::Text(matrix.clone()), corner, &mut shapes);
        }
        shapes
    }
}
