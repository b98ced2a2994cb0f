//! A 2×2 matrix, set in two rows between brackets.

use super::style::SMALL;
use crate::{
    math::Matrix,
    notation::text,
    scene::{Align, Font, Meaning, Pen, Point, Rect, Role, Scene, Size, Vec2},
};

/// In ems: from one row to the next, between the columns, and from a bracket to an entry.
const ROW_PITCH: f64 = 1.25;
const COLUMN_GAP: f64 = 0.7;
const INSET: f64 = 0.38;

pub struct SetMatrix {
    entries: [[String; 2]; 2],
    font: Font,
    pub roles: [[Role; 2]; 2],
    pub brackets: Role,
    /// Whether long entries lost their middle digits.
    pub is_shortened: bool,
}

impl SetMatrix {
    /// At most `width` wide if that can be done: first in a smaller font, then with fewer digits.
    pub fn new(matrix: Matrix, font: Font, width: f64) -> Self {
        let whole = matrix.entries().map(|row| row.map(text::number));
        let mut set = Self {
            entries: whole.clone(),
            font,
            roles: [[Role::Ink; 2]; 2],
            brackets: Role::Ink,
            is_shortened: false,
        };
        let fitting = (font.size * width / set.size().width).floor();
        set.font.size = fitting.max(SMALL.size).min(font.size);
        for most in [13, 9, 7, 5, 3] {
            if set.size().width > width {
                set.entries = whole.clone().map(|row| row.map(|entry| text::elided(&entry, most)));
            }
        }
        set.is_shortened = set.entries != whole;
        set
    }

    pub const fn in_role(mut self, role: Role) -> Self {
        (self.roles, self.brackets) = ([[role; 2]; 2], role);
        self
    }

    /// The rows in the colours of u and v.
    pub const fn coloured_by_row(mut self) -> Self {
        self.roles = [[Role::U; 2], [Role::V; 2]];
        self
    }

    fn column_width(&self, column: usize) -> f64 {
        self.font.width(&self.entries[0][column]).max(self.font.width(&self.entries[1][column]))
    }

    /// The height of any matrix in this font.
    pub fn height(font: Font) -> f64 {
        2.0 * ROW_PITCH * font.size
    }

    pub fn size(&self) -> Size {
        let gaps = (COLUMN_GAP + 2.0 * INSET) * self.font.size;
        Size::new(self.column_width(0) + self.column_width(1) + gaps, Self::height(self.font))
    }

    pub fn draw(&self, scene: &mut Scene, centre: Point) {
        let (size, em, first) = (self.size(), self.font.size, scene.items.len());
        let rect = Rect::from_origin_size(centre - Vec2::new(size.width, size.height) * 0.5, size);
        let columns = [
            rect.x0 + INSET * em + self.column_width(0) / 2.0,
            rect.x1 - INSET * em - self.column_width(1) / 2.0,
        ];
        let rows = [-0.5, 0.5].map(|side| centre.y + side * ROW_PITCH * em);
        for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            scene.text(
                Point::new(columns[j], rows[i]),
                Align::Centre,
                &self.entries[i][j],
                self.font,
                self.roles[i][j],
            );
        }
        for (x, inwards) in [(rect.x0, 0.25 * em), (rect.x1, -0.25 * em)] {
            let corners =
                [(x + inwards, rect.y0), (x, rect.y0), (x, rect.y1), (x + inwards, rect.y1)];
            scene.line(
                &corners.map(|(x, y)| Point::new(x, y)),
                Pen::solid(self.brackets, em / 14.0),
            );
        }
        scene.group_from(
            first,
            Meaning::Matrix {
                centre,
                font: self.font,
                entries: Box::new(self.entries.clone()),
                roles: self.roles,
            },
        );
    }
}

/// A part of a line that holds matrices.
pub enum Piece {
    Words(String),
    Matrix(SetMatrix),
}

/// Sets pieces side by side from `start`, which is halfway up them, as far as `right`.
pub fn line(scene: &mut Scene, mut start: Point, right: f64, font: Font, pieces: &[Piece]) {
    for piece in pieces {
        let width = match piece {
            Piece::Words(words) => font.width(words),
            Piece::Matrix(matrix) => matrix.size().width,
        };
        if start.x + width > right {
            return;
        }
        match piece {
            Piece::Words(words) => scene.text(start, Align::Left, words, font, Role::Ink),
            Piece::Matrix(matrix) => matrix.draw(scene, start + Vec2::new(width / 2.0, 0.0)),
        }
        start.x += width + 0.5 * font.size;
    }
}
