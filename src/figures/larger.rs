//! A larger matrix, with a row or column that can be subtracted picked out.

use serde::{Deserialize, Serialize};

use super::{
    AnyFigure, Error, Figure,
    kit::{
        caption,
        style::{HEADING, LANDSCAPE, NARROW, SMALL_NAME},
    },
};
use crate::{
    math::{LargerMatrix, Progress},
    notation::sentences,
    scene::{Align, Font, Pen, Point, Rect, RectExt, Role, Scene, Size, Vec2},
    text::Text,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LargerFigure {
    pub matrix: LargerMatrix,
}

impl LargerFigure {
    pub fn sentences(&self) -> [Text; 2] {
        sentences::larger_matrix(&self.matrix)
    }
}

impl Figure for LargerFigure {
    type Computed = [Text; 2];

    fn check(&self) -> Result<(), Error> {
        Ok(())
    }

    fn compute(&self, _: &Progress) -> Result<[Text; 2], Error> {
        Ok(self.sentences())
    }

    fn scene(&self, sentences: &[Text; 2], size: Size) -> Scene {
        let mut scene = Scene::new(size);
        let rows = self.matrix.rows();
        let (height, width) = (rows.len() as f64, rows[0].len() as f64);
        let room = size.to_rect().without_margins(30.0, 16.0, 30.0, 100.0);
        let pitch = (room.height() / height).min(64.0);
        let font = Font::regular((0.45 * pitch).floor().max(Font::LEAST_SIZE));
        let widest =
            rows.iter().flatten().map(|entry| font.width(&Text::number(entry))).fold(0.0, f64::max);
        let cell = Size::new((widest + 0.8 * pitch).min(room.width() / width), pitch);
        let whole = Size::new(cell.width * width, cell.height * height);
        let whole = Rect::from_origin_size(
            room.center() - Vec2::new(whole.width, whole.height) * 0.5,
            whole,
        );
        let place = |row: usize, column: usize| {
            Rect::from_origin_size(
                Point::new(
                    whole.x0 + column as f64 * cell.width,
                    whole.y0 + row as f64 * cell.height,
                ),
                cell,
            )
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
        for (x, inwards) in [(whole.x0 - 6.0, 10.0), (whole.x1 + 6.0, -10.0)] {
            let corners =
                [(x + inwards, whole.y0), (x, whole.y0), (x, whole.y1), (x + inwards, whole.y1)];
            scene.line(&corners.map(|(x, y)| Point::new(x, y)), Pen::solid(Role::Ink, 2.0));
        }
        for (i, row) in rows.iter().enumerate().filter(|_| cell.width > 18.0 && cell.height > 14.0)
        {
            for (j, entry) in row.iter().enumerate() {
                let slot = place(i, j).without_margins(4.0, 0.0, 4.0, 0.0);
                caption::line(
                    &mut scene,
                    slot,
                    Align::Centre,
                    &Text::number(entry),
                    font,
                    Role::Ink,
                );
            }
        }
        let mut below =
            Rect { y0: whole.y1 + 20.0, ..size.to_rect().without_margins(10.0, 0.0, 10.0, 0.0) };
        let role = if subtraction.is_some() { Role::Bad } else { Role::Good };
        let font = if size.width < NARROW { SMALL_NAME } else { HEADING };
        below.y0 +=
            caption::block(&mut scene, below, Align::Centre, &sentences[0], font, role) + 4.0;
        caption::block(
            &mut scene,
            below,
            Align::Centre,
            &sentences[1],
            Font::regular(font.size),
            Role::Ink,
        );
        scene
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("matrix {}x{}", self.matrix.rows().len(), self.matrix.rows()[0].len())
    }

    fn into_any(self) -> AnyFigure {
        AnyFigure::Larger(self)
    }
}
