//! A text as egui lays it out.

use std::sync::Arc;

use egui::{
    Color32, FontId, Galley, Rect, TextFormat, Ui,
    text::{CCursor, LayoutJob},
};

use crate::{
    gui::style::{Paint, face_id, fonts::LEADING, theme},
    scene::{Align, Font, Label, Point, Role, Theme, setting::Span},
    text::{Kind, Level, Term, Text},
};

/// `ink` is the colour of what has none of its own.
fn append(job: &mut LayoutJob, span: &Span, ink: Role, theme: Theme) {
    let color = span.style.role.unwrap_or(ink).in_theme(theme);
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

/// A text that is laid out.
pub struct Typeset {
    pub galley: Arc<Galley>,
    /// Both are placed from the corner of the galley.
    pub(super) matrices: Vec<Label>,
    pub terms: Vec<PlacedTerm>,
    font: Font,
}

pub struct PlacedTerm {
    pub term: Term,
    pub rect: Rect,
}

impl Typeset {
    pub fn new(ui: &Ui, text: &Text, font: Font, role: Role) -> Self {
        let mut job = LayoutJob::default();
        let spans = font.spans(text);
        for span in &spans {
            append(&mut job, span, role, theme(ui));
        }
        let galley = ui.painter().layout_job(job);
        let mut matrices = Vec::new();
        let mut terms = Vec::new();
        let mut done = 0;
        for span in &spans {
            let ends = [done, done + span.letters.chars().count()];
            let place = || ends.map(|at| galley.pos_from_cursor(CCursor::new(at)));
            done = ends[1];
            if let Some(entries) = span.matrix {
                let end = place()[1].center();
                let text = Text::of(Kind::Matrix(Arc::new(entries.clone())), &span.letters);
                let at = Point::new(end.x.into(), end.y.into());
                let role = span.style.role.unwrap_or(role);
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
        Self { galley, matrices, terms, font }
    }

    /// With its lines further apart. egui would put all the space under the letters.
    pub fn with_leading(mut self) -> Self {
        if self.galley.rows.len() < 2 {
            return self;
        }
        let extra = ((LEADING - 1.16) * self.font.size as f32).round();
        let tops: Vec<f32> = self.galley.rows.iter().map(|row| row.pos.y).collect();
        let drop_at = |y: f32| extra * tops.iter().rposition(|&top| top <= y).unwrap_or(0) as f32;
        for matrix in &mut self.matrices {
            matrix.at.y += f64::from(drop_at(matrix.at.y as f32));
        }
        for placed in &mut self.terms {
            placed.rect = placed.rect.translate(egui::vec2(0.0, drop_at(placed.rect.center().y)));
        }
        let galley = Arc::make_mut(&mut self.galley);
        galley.rows.iter_mut().for_each(|row| row.pos.y += drop_at(row.pos.y));
        galley.rect.max.y += drop_at(f32::INFINITY);
        galley.mesh_bounds.max.y += drop_at(f32::INFINITY);
        self
    }

    pub fn size(&self) -> egui::Vec2 {
        self.galley.size()
    }
}
