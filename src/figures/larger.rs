//! A larger matrix, with a row or column that can be subtracted picked out.

use serde::{Deserialize, Serialize};

use super::{Error, Figure, kit::style::LANDSCAPE};
use crate::{
    figures::kit::sheet::{Body, Sheet},
    math::{LargerMatrix, Progress},
    notation::sentences,
    scene::{Align, Font, Pen, Rect, RectExt, Role, Scene, Size, setting::brackets},
    text::Text,
};

/// The least height of a row, and the room around the brackets.
const LEAST_PITCH: f64 = 17.0;
const CLEARANCE: f64 = 8.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LargerFigure {
    pub matrix: LargerMatrix,
}

impl LargerFigure {
    pub fn sentences(&self) -> [Text; 2] {
        sentences::larger_matrix(&self.matrix)
    }

    fn draw(&self, Body { scene, rect, .. }: &mut Body) {
        let rows = self.matrix.rows();
        let (height, width) = (rows.len() as f64, rows[0].len() as f64);
        let room = rect.without_margins(CLEARANCE, CLEARANCE, CLEARANCE, CLEARANCE);
        let pitch = (room.height() / height).min(64.0);
        if pitch < LEAST_PITCH - 0.01 {
            return scene.lacks("the matrix");
        }
        let widest =
            |font: Font| rows.iter().flatten().map(|entry| font.width(entry)).fold(0.0, f64::max);
        let large = Font::regular(0.45 * pitch);
        let fitting = large.size * ((room.width() / width - CLEARANCE) / widest(large)).min(1.0);
        let font = Font::regular(fitting.floor().max(Font::LEAST_SIZE));
        let cell = Size::new((widest(font) + 0.8 * pitch).min(room.width() / width), pitch);
        let whole = Rect::from_center_size(
            room.center(),
            Size::new(cell.width * width, cell.height * height),
        );
        let place = |row: usize, column: usize| {
            whole.cell(row * rows[0].len() + column, rows[0].len(), cell)
        };
        let subtraction = self.matrix.subtractions().first().copied();
        if let Some(subtraction) = subtraction {
            for (k, role) in [(subtraction.from, Role::Triangle), (subtraction.what, Role::Hull)] {
                let strip = if subtraction.rows {
                    Rect { x1: whole.x1, ..place(k, 0) }
                } else {
                    Rect { y1: whole.y1, ..place(0, k) }
                };
                scene.bars(vec![strip.without_margins(2.0, 2.0, 2.0, 2.0)], role, 1.0);
            }
        }
        scene.items.extend(brackets(whole.inflate(4.0, 0.0), 8.0, Pen::solid(Role::Ink, 2.0)));
        for (i, row) in rows.iter().enumerate() {
            for (j, entry) in row.iter().enumerate() {
                scene.caption(
                    place(i, j).inflate(-3.0, 0.0),
                    Align::Centre,
                    entry,
                    font,
                    Role::Ink,
                );
            }
        }
    }
}

impl Figure for LargerFigure {
    type Computed = [Text; 2];

    fn compute(&self, _: &Progress) -> Result<[Text; 2], Error> {
        Ok(self.sentences())
    }

    fn scene(&self, [verdict, span]: &[Text; 2], size: Size) -> Scene {
        let role = if self.matrix.subtractions().is_empty() { Role::Good } else { Role::Bad };
        Sheet::new(size)
            .heading(verdict.clone().in_role(role))
            .subheading(span)
            .with_body_of(LEAST_PITCH * self.matrix.rows().len() as f64 + 2.0 * CLEARANCE)
            .scene(|body| self.draw(body))
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("matrix {}x{}", self.matrix.rows().len(), self.matrix.rows()[0].len())
    }
}
