//! The number of sublattices of ℤᵈ of one index, as the dimension grows.

use serde::{Deserialize, Serialize};

use super::{
    axes::{self, Chart, Levels},
    caption::{self, Legend},
};
use crate::{
    math::{Dimension, Factors, Index},
    notation::text,
    scene::{Align, Font, Mark, Point, Rect, Role, Scene, Shape, Size},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DimensionFigure {
    pub n: Index,
    pub dimension: Dimension,
}

/// log₁₀ of the count in dimension d, for the height of a bar.
fn digits(factors: &Factors, d: u64) -> f64 {
    let of_power_less_one = |p: f64, k: f64| k * p.log10() + (1.0 - p.powf(-k)).log10();
    let factor =
        |p: f64, j: f64| of_power_less_one(p, j + d as f64 - 1.0) - of_power_less_one(p, j);
    let powers = factors.powers().iter();
    powers
        .flat_map(|power| (1..=power.exponent).map(|j| factor(power.prime as f64, j.into())))
        .sum()
}

impl DimensionFigure {
    /// `count` is the exact number of sublattices, written out.
    pub fn scene(&self, factors: &Factors, count: &str, size: Size) -> Scene {
        let (mut scene, mut legend) = (Scene::new(size), Legend::default());
        let d = self.dimension.get();
        let last = d.max(10);
        let chart = Chart {
            rect: axes::plot_rect(size, 48.0),
            first: 1,
            count: last,
            top: 1.06 * digits(factors, last).max(1.0),
        };
        chart.draw(&mut scene, "d", Levels::PowersOfTen, &mut legend);
        let noun = if count == "1" { "sublattice" } else { "sublattices" };
        let heading = format!(
            "ℤ{} has {} {noun} of index {}",
            text::superscript(d),
            text::elided(count, 40),
            text::number(self.n)
        );
        let title = Rect { top: 0.0, ..chart.rect };
        caption::line(
            &mut scene,
            caption::slot(title, 16.0),
            Align::Left,
            &heading,
            Font::bold(15.0),
            Role::Ink,
        );
        let explanation = "The number of sublattices against the dimension d";
        caption::line(
            &mut scene,
            caption::slot(title, 38.0),
            Align::Left,
            explanation,
            Font::regular(13.0),
            Role::Muted,
        );

        let half = chart.pitch() * if last > 100 { 0.5 } else { 0.36 };
        let bar = |d: u64, half: f64| {
            let x = chart.x(d - 1);
            Rect::spanning(
                Point::new(x - half, chart.y(digits(factors, d))),
                Point::new(x + half, chart.rect.bottom),
            )
        };
        scene.bars(
            (1..=last).filter(|&other| other != d).map(|other| bar(other, half)).collect(),
            Role::Faint,
            1.0,
        );
        scene.bars(vec![bar(d, half.max(1.5))], Role::Good, 1.0);
        legend.key(Mark::new(Shape::Square, 4.5, Role::Good), &format!("d = {d}"));
        legend.draw(&mut scene, axes::legend_rect(size), true);
        scene
    }
}
