//! The marks of the primes and of their squares, whose counts have a formula (§1).

use super::{Column, CountsFigure};
use crate::{
    figures::kit::{chart::Chart, legend::Legend},
    math::Primality,
    notation::counts::Quantity,
    scene::{Mark, Point, Role, Scene, Shape},
    text::{Text, text},
};

/// The marks of the primes, or of their squares.
struct PrimeMarks {
    kind: Primality,
    mark: Mark,
    key: Text,
    if_merged: &'static str,
}

/// The count at a prime, and at the square of one.
fn keys(series: Quantity) -> [Text; 2] {
    match series {
        Quantity::Reduced => [text!("$n$ [good] [lattice]s"), text!("$n + 1$")],
        Quantity::Bad => [text!("1 [bad] [lattice]"), text!("$p$")],
        Quantity::Lattices => [text!("$n + 1$ [lattice]s"), text!("$n + p + 1$")],
        Quantity::Coprime | Quantity::Plus => [text!("$n$ of them"), text!("$n$")],
    }
}

impl CountsFigure {
    /// The series on which the marks stand. It is one that is drawn.
    pub(super) fn marked_series(&self) -> Option<Quantity> {
        let series = [Quantity::Reduced, Quantity::Bad, Quantity::Lattices, Quantity::Coprime];
        series.into_iter().find(|series| self.primes && self.shown.contains(series))
    }

    pub(super) fn marked_value(&self, series: Quantity, n: u64, kind: Primality) -> f64 {
        let [good, bad] = if kind == Primality::Prime { [n, 1] } else { [n + 1, n.isqrt()] };
        let count = match series {
            Quantity::Reduced => good,
            Quantity::Bad => bad,
            Quantity::Lattices => good + bad,
            Quantity::Coprime | Quantity::Plus => n,
        };
        count as f64 / self.unit().at(n, good + bad) as f64
    }

    pub(super) fn mark_primes(
        &self,
        series: Quantity,
        scene: &mut Scene,
        chart: &Chart,
        columns: &[Column],
        legend: &mut Legend,
    ) {
        let radius = (0.6 * chart.pitch()).clamp(3.0, 5.0);
        let [of_prime, of_square] = keys(series);
        let kinds = [
            PrimeMarks {
                kind: Primality::Prime,
                mark: Mark::new(Shape::Ring, radius, Role::Ink),
                key: text!("A prime $n$ has {of_prime}", of_prime),
                if_merged: "some primes",
            },
            PrimeMarks {
                kind: Primality::PrimeSquare,
                mark: Mark::new(Shape::Diamond, radius, Role::Accent),
                key: text!("The square $n = p²$ of a prime has {of_square}", of_square),
                if_merged: "some squares",
            },
        ];
        for PrimeMarks { kind, mark, key, if_merged } in kinds {
            let place = |column: &Column| {
                Point::new(
                    column.x,
                    chart.y(self.marked_value(series, column.middle, kind)).max(chart.rect.y0),
                )
            };
            let mut centres: Vec<Point> =
                columns.iter().filter(|column| column.summary.has(kind)).map(place).collect();
            let found = centres.len();
            centres.dedup_by(|next, kept| {
                (*next - *kept).length() < if radius > 3.0 { radius } else { 9.0 }
            });
            // A sample says already that it leaves some out.
            let is_merged = centres.len() < found && columns.len() as u64 == chart.count;
            scene.marks(centres, mark);
            legend.key(mark, key);
            if is_merged {
                scene.report_too_dense(if_merged);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{
        figures::{CountsFigure, Figure},
        math::Progress,
        notation::counts::Quantity,
        scene::{Item, Point, Role, Size},
    };

    #[test]
    fn every_mark_stands_on_the_series_that_is_drawn() {
        for series in [Quantity::Reduced, Quantity::Bad, Quantity::Lattices, Quantity::Coprime] {
            let figure = CountsFigure { shown: vec![series], ..CountsFigure::default() };
            let table = figure.compute(&Progress::default()).unwrap();
            let (scene, _) = figure.picture(&table, Size::new(900.0, 600.0).into());
            let centres = |role: Role| -> Vec<Point> {
                let mut all = scene.items.iter().filter_map(|item| match item {
                    Item::Marks { centres, mark } if mark.role == role => Some(centres.clone()),
                    _ => None,
                });
                all.next().unwrap()
            };
            let values = centres(super::super::style(series).0.role);
            let marks = [centres(Role::Ink), centres(Role::Accent)].concat();
            assert_eq!(marks.len(), 25 + 4, "the primes up to 100, and up to 10");
            for mark in marks {
                assert!(values.iter().any(|value| value.distance(mark) < 0.01), "{series:?}");
            }
        }
    }
}
