//! The number of sublattices of ℤᵈ of one index, as the dimension grows.

use num_bigint::BigUint;
use num_traits::One;
use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    kit::{
        chart::{Chart, Levels},
        style::LANDSCAPE,
    },
};
use crate::{
    figures::kit::sheet::{Body, Sheet},
    math::{Dimension, Index, Progress, dimension::q_binomials},
    notation::phrases,
    scene::{Point, Rect, Role, Scene, Size},
    text::{Text, text},
};

/// A small dimension is shown among its neighbours.
const LEAST_BARS: u64 = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DimensionFigure {
    pub n: Index,
    pub dimension: Dimension,
}

/// The count in the chosen dimension, and the heights of all bars.
pub struct Growth {
    pub count: BigUint,
    /// The count, written out and shortened: thousands of digits are slow to write.
    written: Text,
    /// log₁₀ of the count for d = 1, 2, …
    heights: Vec<f64>,
}

/// For a number of any size.
fn log10(value: &BigUint) -> f64 {
    let dropped = value.bits().saturating_sub(64);
    let top = u64::try_from(value >> dropped).expect("64 bits are left");
    (top as f64).log10() + dropped as f64 * std::f64::consts::LOG10_2
}

impl DimensionFigure {
    fn growth(&self, progress: &Progress) -> Result<Growth, Error> {
        let factors = self.n.factors();
        let mut heights = vec![0.0; self.dimension.get().max(LEAST_BARS) as usize];
        progress.start(factors.powers().len() as u64);
        for &power in factors.powers() {
            progress.advance(1)?;
            for (height, factor) in heights.iter_mut().zip(q_binomials(power)) {
                *height += log10(&factor);
            }
        }
        let count = self.dimension.sublattices(&factors);
        Ok(Growth { written: Text::number(&count).elided(13), count, heights })
    }

    fn draw(&self, body: &mut Body, growth: &Growth) {
        let (d, last) = (self.dimension.get(), growth.heights.len() as u64);
        let height = |d: u64| growth.heights[d as usize - 1];
        let chart =
            Chart { rect: body.rect, first: 1, count: last, top: 1.06 * height(last).max(1.0) };
        chart.draw(body, text!("$d$"), Levels::PowersOfTen);
        let Body { scene, legend, .. } = body;
        let half = chart.pitch() * if last > 100 { 0.5 } else { 0.36 };
        let bar = |d: u64, half: f64| {
            let x = chart.x(d - 1);
            Rect::from_points(
                Point::new(x - half, chart.y(height(d))),
                Point::new(x + half, chart.rect.y1),
            )
        };
        scene.bars(
            (1..=last).filter(|&other| other != d).map(|other| bar(other, half)).collect(),
            Role::Faint,
            1.0,
        );
        scene.bars(vec![bar(d, half.max(1.5))], Role::Good, 1.0);
        legend.area(Role::Good, text!("$d = {d}$", d));
    }
}

impl Figure for DimensionFigure {
    type Computed = Growth;

    fn compute(&self, progress: &Progress) -> Result<Growth, Error> {
        self.growth(progress)
    }

    fn scene(&self, growth: &Growth, size: Size) -> Scene {
        let noun = if growth.count.is_one() { "" } else { "s" };
        let power = phrases::superscript(self.dimension.get());
        Sheet::plot(size)
            .heading(text!(
                "ℤ{} has {} [lattice|sublattice]{noun} of [index] {}",
                power,
                growth.written,
                self.n,
                noun
            ))
            .subheading(text!("The number of sublattices against the dimension $d$"))
            .scene(|body| self.draw(body, growth))
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("sublattices n{} d{}", self.n, self.dimension.get())
    }
}
