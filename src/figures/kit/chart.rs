//! A plot of values against integers.

use super::axes::{Tick, corner, draw, linear, round_values, shortest_decimal};
use crate::{
    figures::kit::Body,
    notation::phrases,
    scene::{Pen, Point, Rect, Role},
    text::{Text, ToText, text},
};

/// What the levels of a chart stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Levels {
    Whole,
    Halves,
    Percent,

    PowersOfTen,
}

/// A plot of values from 0 up against integers, each axis at its own scale.
#[derive(Clone, Copy, Debug)]
pub struct Chart {
    pub rect: Rect,
    pub first: u64,
    pub count: u64,
    /// The value at the top edge.
    pub top: f64,
    /// If both axes are logarithmic, the value at the bottom edge.
    pub log_from: Option<f64>,
}

impl Chart {
    /// The width given to one number.
    pub fn pitch(&self) -> f64 {
        self.rect.width() / self.count as f64
    }

    /// The middle of the place of `first + offset`.
    pub fn x(&self, offset: u64) -> f64 {
        self.edge(offset as f64 + 0.5)
    }

    /// The logarithm of a place past the left edge. Near 10¹⁸ only such a difference has any digits.
    fn log_of(&self, past: f64) -> f64 {
        (past / (self.first as f64 - 0.5)).ln_1p()
    }

    /// Where the place of `first + offset` begins.
    pub fn edge(&self, offset: f64) -> f64 {
        let count = self.count as f64;
        let share = match self.log_from {
            Some(_) => self.log_of(offset) / self.log_of(count),
            None => offset / count,
        };
        self.rect.x0 + share * self.rect.width()
    }

    pub fn y(&self, value: f64) -> f64 {
        let share = self
            .log_from
            .map_or(value / self.top, |bottom| (value / bottom).ln() / (self.top / bottom).ln());
        self.rect.y1 - share * self.rect.height()
    }

    /// The line from top to bottom at `first + offset`.
    pub fn upright(&self, offset: u64) -> [Point; 2] {
        [self.rect.y0, self.rect.y1].map(|y| Point::new(self.x(offset), y))
    }

    /// The offset whose place holds a pixel.
    pub fn offset_at(&self, x: f64) -> u64 {
        let share = (x - self.rect.x0) / self.rect.width();
        let offset = match self.log_from {
            Some(_) => {
                (share * self.log_of(self.count as f64)).exp_m1() * (self.first as f64 - 0.5)
            }
            None => share * self.count as f64,
        };
        (offset as u64).min(self.count - 1)
    }

    fn even_levels(&self, levels: Levels) -> Vec<Tick> {
        let unit = match levels {
            Levels::Halves => 2.0,
            Levels::Percent => 1000.0,
            Levels::Whole | Levels::PowersOfTen => 1.0,
        };
        let values = round_values(&(0..=(self.top * unit) as i128), self.rect.height(), 44.0);
        let tick = |level: i128| Tick {
            at: self.y(level as f64 / unit),
            text: match levels {
                Levels::PowersOfTen => text!("10{}", phrases::superscript(level)),
                Levels::Halves => shortest_decimal(5 * level, 1),
                Levels::Percent => text!("{} %", shortest_decimal(level, 1)),
                Levels::Whole => phrases::round_number(level),
            },
        };
        values.into_iter().map(tick).collect()
    }

    /// Axes and level lines.
    pub fn draw(&self, body: &mut Body, name: impl ToText, levels: Levels) {
        let first = i128::from(self.first);
        let range = first..=first + i128::from(self.count) - 1;
        let place = |n: i128| self.x((n - first) as u64);
        let along_x = if self.log_from.is_some() && range.end() / first >= 10 {
            let ticks = landmarks(first as f64, *range.end() as f64, self.rect.width());
            ticks
                .map(|mark| Tick { at: place(mark.value().round() as i128), text: mark.text() })
                .collect()
        } else {
            linear(&name.to_text(), &range, self.rect.width(), place, &mut body.legend)
        };
        let along_y: Vec<Tick> = match self.log_from {
            Some(bottom) => landmarks(bottom, self.top, self.rect.height())
                .map(|mark| {
                    let text = match levels {
                        Levels::Percent => {
                            text!("{} %", Landmark { power: mark.power + 2, ..mark }.text())
                        }
                        _ => mark.text(),
                    };
                    Tick { at: self.y(mark.value()), text }
                })
                .collect(),
            None => self.even_levels(levels),
        };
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

/// A round number on a logarithmic axis.
#[derive(Clone, Copy)]
struct Landmark {
    digit: u8,
    power: i32,
}

impl Landmark {
    fn value(self) -> f64 {
        f64::from(self.digit) * 10_f64.powi(self.power)
    }

    fn text(self) -> Text {
        let Self { digit, power } = self;
        match power {
            -3..0 => phrases::fixed_point(i128::from(digit), power.unsigned_abs() as usize),
            0..=3 => Text::number(self.value().round()),
            _ => text!(
                "{}10{}",
                (digit > 1).then(|| text!("{}·", u64::from(digit))),
                phrases::superscript(power)
            ),
        }
    }
}

/// Those between two positive values, on an axis of this length.
fn landmarks(low: f64, high: f64, pixels: f64) -> impl Iterator<Item = Landmark> {
    let digits: &[u8] = if pixels / (high / low).log10() > 170.0 { &[1, 2, 5] } else { &[1] };
    let powers = low.log10().floor() as i32..=high.log10().ceil() as i32;
    powers
        .flat_map(move |power| digits.iter().map(move |&digit| Landmark { digit, power }))
        .filter(move |mark| (0.999_999 * low..=high).contains(&mark.value()))
}
