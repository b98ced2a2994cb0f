//! A plot of values against whole numbers.

use super::{
    axes::{Tick, draw, linear, round_values},
    legend::Legend,
};
use crate::{
    notation::phrases,
    scene::{Pen, Point, Rect, RectExt, Role, Scene},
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

    /// The offset whose place holds a pixel.
    pub fn offset_at(&self, x: f64) -> u64 {
        (((x - self.rect.x0) / self.pitch()) as u64).min(self.count - 1)
    }

    /// Axes and level lines.
    pub fn draw(&self, scene: &mut Scene, name: impl ToText, levels: Levels, legend: &mut Legend) {
        let first = i128::from(self.first);
        let range = first..=first + i128::from(self.count) - 1;
        let along_x = linear(
            &name.to_text(),
            &range,
            self.rect.width(),
            |n| self.x((n - first) as u64),
            legend,
        );
        let unit = if levels == Levels::Halves { 2 } else { 1 };
        let values =
            round_values(&(0..=(self.top * unit as f64) as i128), self.rect.height(), 44.0);
        let tick = |level: i128| Tick {
            at: self.y(level as f64 / unit as f64),
            text: match levels {
                Levels::PowersOfTen => text!("10{}", phrases::superscript(level)),
                _ => {
                    phrases::round_number(level / unit) + if level % unit == 0 { "" } else { ".5" }
                }
            },
        };
        let along_y: Vec<Tick> = values.into_iter().map(tick).collect();
        for &Tick { at, .. } in &along_y {
            scene.line(
                &[Point::new(self.rect.x0, at), Point::new(self.rect.x1, at)],
                Pen::solid(Role::Hull, 1.0),
            );
        }
        let [top_left, _, bottom_right, bottom_left] = self.rect.corners();
        scene.line(&[top_left, bottom_left, bottom_right], Pen::solid(Role::Muted, 1.0));
        draw(scene, self.rect, along_x, along_y);
    }
}
