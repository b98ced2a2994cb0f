//! The counting functions over a range of n.

pub mod table;

use serde::{Deserialize, Serialize};

use self::table::{CountTable, Summary};
use super::{
    Error, Figure,
    kit::{
        chart::{Chart, Levels},
        legend::Legend,
        style::{LANDSCAPE, SMALL},
    },
};
use crate::{
    figures::{
        Room,
        kit::sheet::{Body, Sheet},
    },
    math::{Index, IndexRange, Primality, Progress},
    notation::counts::Quantity,
    scene::{Align, Mark, Pen, Point, Rect, RectExt, Role, Scene, Shape, Size, Vec2},
    text::{Markup, Text, ToText, text},
};

/// With less room for each n than this, neighbours are drawn together.
const LEAST_PITCH: f64 = 2.0;
/// How many values stand for a long range.
const SAMPLE: u64 = 6000;
/// A chart this wide names its curves at their ends, in a column with these measures.
const ROOM_FOR_NAMES: f64 = 380.0;
const NAME_WIDTH: f64 = 62.0;
const NAME_PITCH: f64 = 17.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CountsFigure {
    pub range: IndexRange,
    /// The part of the range that the user has zoomed to.
    pub zoom: Option<IndexRange>,
    pub shown: Vec<Quantity>,
    pub per_n: bool,
    pub primes: bool,
    /// An n to point at.
    pub current: Option<Index>,
}

impl Default for CountsFigure {
    fn default() -> Self {
        let range = IndexRange::between(Index::MIN, Index::clamped(100));
        Self {
            range,
            zoom: None,
            shown: vec![Quantity::Reduced],
            per_n: false,
            primes: true,
            current: None,
        }
    }
}

/// How a quantity is drawn and called. Shapes tell them apart without colour.
pub fn style(quantity: Quantity) -> (Mark, Markup) {
    let (shape, role, name) = match quantity {
        Quantity::Lattices => (Shape::Square, Role::Muted, "all [lattice|sublattice]s"),
        Quantity::Reduced => (Shape::Disc, Role::Good, "[good]"),
        Quantity::Bad => (Shape::Diamond, Role::Bad, "[bad]"),
        Quantity::Coprime | Quantity::Plus => {
            (Shape::Triangle, Role::V, "[good], with coprime entries")
        }
    };
    (Mark::new(shape, 3.2, role), Markup(name))
}

/// One n, or several that share a column of pixels.
struct Column {
    left: f64,
    right: f64,
    /// The n in its middle.
    middle: u64,
    summary: Summary,
}

/// The marks of the primes, or of their squares. They stand where §1 says that |R(n)| is.
struct PrimeMarks {
    is_in: fn(&Summary) -> bool,
    /// |R(n)| − n.
    excess: u64,
    mark: Mark,
    key: Text,

    if_merged: &'static str,
}

impl CountsFigure {
    /// The part of the range in view.
    pub fn visible(&self) -> IndexRange {
        let inside = |zoom: &IndexRange| {
            self.range.first() <= zoom.first() && zoom.last() <= self.range.last()
        };
        self.zoom.filter(inside).unwrap_or(self.range)
    }

    /// The scene, and the chart in it.
    pub fn picture(&self, table: &CountTable, room: impl Into<Room>) -> (Scene, Chart) {
        // Coprime goes under reduced, which it often equals.
        let order = [Quantity::Lattices, Quantity::Coprime, Quantity::Reduced, Quantity::Bad];
        let shown: Vec<Quantity> =
            order.into_iter().filter(|quantity| self.shown.contains(quantity)).collect();
        let counted = match shown[..] {
            [Quantity::Reduced] => text!("[good] [lattice]s"),
            [Quantity::Bad] => text!("[bad] [lattice]s"),
            [Quantity::Coprime] => text!("[good] [lattice]s with coprime entries"),
            _ => text!("[lattice]s"),
        };
        let divided = self.per_n.then(|| text!(", divided by $n$"));
        Sheet::plot(room)
            .heading(text!("The number of {counted} of [index] $n${divided}", counted, divided))
            .fill(|body| self.draw(body, table, &shown))
    }

    fn draw(&self, body: &mut Body, table: &CountTable, shown: &[Quantity]) -> Chart {
        let visible = self.visible();
        let has_names = shown.len() > 1
            && body.rect.width() > ROOM_FOR_NAMES
            && body.rect.height() > 5.0 * NAME_PITCH;
        let mut chart = Chart {
            rect: body.rect.without_margins(
                0.0,
                0.0,
                if has_names { NAME_WIDTH } else { 0.0 },
                0.0,
            ),
            first: visible.first().get(),
            count: visible.count(),
            top: 1.0,
        };
        let columns = self.columns(table, &chart);
        let peaks = columns
            .iter()
            .flat_map(|column| shown.iter().filter_map(|&q| Some(column.summary.spread(q)?.high)));
        let least_top = if self.per_n || !self.primes { 1.0 } else { visible.last().get() as f64 };
        chart.top = 1.06 * f64::from(peaks.fold(0.0, f32::max)).max(least_top);
        chart.draw(body, text!("$n$"), if self.per_n { Levels::Halves } else { Levels::Whole });
        let Body { scene, legend, .. } = body;
        if let Some(offset) =
            self.current.and_then(|n| n.get().checked_sub(chart.first)).filter(|&k| k < chart.count)
        {
            scene.line(&chart.upright(offset), Pen::dashed(Role::Muted, 1.0));
            legend.line(Pen::dashed(Role::Muted, 1.0), text!("$n = {}$", chart.first + offset));
        }
        let is_sampled = (columns.len() as u64) < chart.count;
        for &quantity in shown {
            let (mark, name) = style(quantity);
            if is_sampled {
                self.draw_sample(scene, &chart, table, quantity, SAMPLE / shown.len() as u64);
            }
            draw_quantity(scene, &chart, &columns, quantity, is_sampled);
            if shown.len() > 1 && !has_names {
                legend.key(Mark { radius: 4.0, ..mark }, name);
            }
        }
        if has_names {
            name_curves(scene, &chart, &columns, shown);
        }
        if self.primes {
            self.mark_primes(scene, &chart, &columns, legend);
        }
        if is_sampled {
            legend.note(text!("A sample of $n$, and every peak"));
        }
        chart
    }

    fn columns(&self, table: &CountTable, chart: &Chart) -> Vec<Column> {
        let number = chart.count.min(((chart.rect.width() / LEAST_PITCH) as u64).max(1));
        let skipped = chart.first - table.range().first().get();
        let column = |k: u64| {
            let [start, end] = [k, k + 1].map(|k| k * chart.count / number);
            let [left, right] =
                [k, k + 1].map(|k| chart.rect.x0 + chart.rect.width() * k as f64 / number as f64);
            let summary =
                table.summary((skipped + start) as usize..(skipped + end) as usize, self.per_n);
            Column { left, right, middle: chart.first + start.midpoint(end - 1), summary }
        };
        (0..number).map(column).collect()
    }

    /// About `size` values as specks, which show where the values crowd.
    fn draw_sample(
        &self,
        scene: &mut Scene,
        chart: &Chart,
        table: &CountTable,
        quantity: Quantity,
        size: u64,
    ) {
        // A stride with a small factor would favour some kinds of n.
        let is_fair = |stride: &u64| [2, 3, 5].iter().all(|&prime| !stride.is_multiple_of(prime));
        let stride = (chart.count.div_ceil(size)..u64::MAX).find(is_fair).unwrap_or(1);
        // The same n stay in the sample while the chart is panned.
        let first = (stride + 1 - chart.first % stride) % stride;
        let speck = |offset: u64| {
            let n = Index::clamped(chart.first + offset);
            let value = quantity.among(table.at(n)?)? as f64
                / if self.per_n { n.get() as f64 } else { 1.0 };
            Some(Rect::around(Point::new(chart.x(offset), chart.y(value)), 0.8))
        };
        let specks = (first..chart.count).step_by(stride as usize).filter_map(speck);
        scene.bars(specks.collect(), style(quantity).0.role, 0.6);
    }

    fn mark_primes(
        &self,
        scene: &mut Scene,
        chart: &Chart,
        columns: &[Column],
        legend: &mut Legend,
    ) {
        let radius = (0.6 * chart.pitch()).clamp(3.0, 5.0);
        let kinds = [
            PrimeMarks {
                is_in: |summary| summary.has(Primality::Prime),
                excess: 0,
                mark: Mark::new(Shape::Ring, radius, Role::Ink),
                key: text!("$n$ prime: $n$ [good]"),

                if_merged: "some primes",
            },
            PrimeMarks {
                is_in: |summary| summary.has(Primality::PrimeSquare),
                excess: 1,
                mark: Mark::new(Shape::Diamond, radius, Role::Accent),
                key: text!("$n$ the square of a prime: $n + 1$ [good]"),

                if_merged: "some squares",
            },
        ];
        for PrimeMarks { is_in, excess, mark, key, if_merged } in kinds {
            let place = |column: &Column| {
                let value = (column.middle + excess) as f64
                    / if self.per_n { column.middle as f64 } else { 1.0 };
                Point::new(column.left.midpoint(column.right), chart.y(value).max(chart.rect.y0))
            };
            let mut centres: Vec<Point> =
                columns.iter().filter(|column| is_in(&column.summary)).map(place).collect();
            let found = centres.len();
            centres.dedup_by(|next, kept| {
                (*next - *kept).length() < if radius > 3.0 { radius } else { 9.0 }
            });
            // A sample says already that it leaves some out.
            let is_merged = centres.len() < found && columns.len() as u64 == chart.count;
            scene.marks(centres, mark);
            legend.key(mark, key);
            if is_merged {
                scene.is_too_dense(if_merged);
            }
        }
    }
}

impl Figure for CountsFigure {
    type Computed = CountTable;

    fn check(&self) -> Result<(), Error> {
        CountTable::check(self.range)
    }

    fn compute(&self, progress: &Progress) -> Result<CountTable, Error> {
        CountTable::compute(self.range, progress)
    }

    fn scene(&self, table: &CountTable, size: Size) -> Scene {
        self.picture(table, size).0
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("counts {} to {}", self.visible().first(), self.visible().last())
    }
}

fn draw_quantity(
    scene: &mut Scene,
    chart: &Chart,
    columns: &[Column],
    quantity: Quantity,
    is_sampled: bool,
) {
    let (mark, _) = style(quantity);
    let peak = |column: &Column| {
        let spread = column.summary.spread(quantity).expect("only plotted quantities are drawn");
        Point::new(column.left.midpoint(column.right), chart.y(spread.high.into()))
    };
    let peaks: Vec<Point> = columns.iter().map(peak).collect();
    if is_sampled {
        scene.marks(peaks, Mark { radius: 1.3, ..mark });
    } else {
        if chart.pitch() >= 4.0 {
            scene.line(&peaks, Pen::solid(mark.role, 0.7));
        }
        scene.marks(peaks, Mark { radius: (0.45 * chart.pitch()).clamp(1.5, mark.radius), ..mark });
    }
}

/// Each name stands level with the end of its curve, as far as the others allow.
fn name_curves(scene: &mut Scene, chart: &Chart, columns: &[Column], shown: &[Quantity]) {
    let end = |quantity: Quantity| {
        let spread = columns.last().and_then(|column| column.summary.spread(quantity));
        chart.y(spread.map_or(0.0, |spread| spread.high.into()))
    };
    let mut from_below = shown.to_vec();
    from_below.sort_by(|&one, &other| end(other).total_cmp(&end(one)));
    let mut lowest = chart.rect.y1 - NAME_PITCH / 2.0;
    for (k, &quantity) in from_below.iter().enumerate() {
        let highest = chart.rect.y0 + (shown.len() - k) as f64 * NAME_PITCH;
        let at = Point::new(chart.rect.x1 + 11.0, end(quantity).max(highest).min(lowest));
        let name = match quantity {
            Quantity::Lattices => text!("all"),
            Quantity::Reduced | Quantity::Bad => style(quantity).1.to_text(),
            Quantity::Coprime | Quantity::Plus => text!("coprime"),
        };
        let mark = style(quantity).0;
        scene.marks(vec![at], mark);
        scene.text(at + Vec2::new(8.0, 0.0), Align::Left, name, SMALL, mark.role);
        lowest = at.y - NAME_PITCH;
    }
}
