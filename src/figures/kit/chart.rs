//! A plot of values against whole numbers.

use super::axes::{Tick, corner, draw, linear, round_values, shortest_decimal};
use crate::{
    figures::kit::sheet::Body,
    notation::phrases,
    scene::{Pen, Point, Rect, Role},
    text::{ToText, text},
};

/// What the levels of a chart stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Levels {
    Whole,
    Halves,
    PowersOfTen,
}

/// A plot of values from 0 up against whole numbers, each axis at its own scale.
#[derive(Clone, Copy, Debug)]
pub struct Chart {
    pub rect: Rect,
    pub first: u64,
    pub count: u64,
    /// The value at the top edge.
    pub top: f64,
}

impl Chart {
    /// The width given to one number.
    pub fn pitch(&self) -> f64 {
        self.rect.width() / self.count as f64
    }

    /// The middle of the place of `first + offset`.
    pub fn x(&self, offset: u64) -> f64 {
        self.rect.x0 + (offset as f64 + 0.5) * self.pitch()
    }

    pub fn y(&self, value: f64) -> f64 {
        self.rect.y1 - value / self.top * self.rect.height()
    }

    /// The line from top to bottom at `first + offset`.
    pub fn upright(&self, offset: u64) -> [Point; 2] {
        [self.rect.y0, self.rect.y1].map(|y| Point::new(self.x(offset), y))
    }

    /// The offset whose place holds a pixel.
    pub fn offset_at(&self, x: f64) -> u64 {
        (((x - self.rect.x0) / self.pitch()) as u64).min(self.count - 1)
    }

    /// Axes and level lines.
    pub fn draw(&self, body: &mut Body, name: impl ToText, levels: Levels) {
        let first = i128::from(self.first);
        let range = first..=first + i128::from(self.count) - 1;
        let along_x = linear(
            &name.to_text(),
            &range,
            self.rect.width(),
            |n| self.x((n - first) as u64),
            &mut body.legend,
        );
        let unit = if levels == Levels::Halves { 2 } else { 1 };
        let values =
            round_values(&(0..=(self.top * f64::from(unit)) as i128), self.rect.height(), 44.0);
        let tick = |level: i128| Tick {
            at: self.y(level as f64 / f64::from(unit)),
            text: match levels {
                Levels::PowersOfTen => text!("10{}", phrases::superscript(level)),
                Levels::Halves => shortest_decimal(5 * level, 1),
                Levels::Whole => phrases::round_number(level),
            },
        };
        let along_y: Vec<Tick> = values.into_iter().map(tick).collect();
        for &Tick { at, .. } in &along_y {
            body.scene.line(
                &[Point::new(self.rect.x0, at), Point::new(self.rect.x1, at)],
                Pen::solid(Role::Hull, 1.0),
            );
        }
        corner(&mut body.scene, self.rect);
        draw(body, self.rect, along_x, along_y);
    }
}
