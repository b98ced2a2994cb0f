//! The counting functions over a range of n.

mod primes;
pub mod table;

use serde::{Deserialize, Serialize};

use self::table::{CountTable, Summary, Unit};
use super::{
    Error, Figure,
    kit::{
        chart::{Chart, Levels},
        style::{LANDSCAPE, SMALL},
    },
};
use crate::{
    figures::{
        Focus,
        kit::{Body, sheet::Sheet},
    },
    math::{Index, IndexRange, Lattice, Primality, Progress},
    notation::counts::Quantity,
    scene::{Align, Mark, Pen, Point, Rect, RectExt, Role, Room, Scene, Shape, Vec2},
    text::{Text, text},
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
#[expect(
    clippy::struct_excessive_bools,
    reason = "each is a flag, and a key of the stored formats"
)]
pub struct CountsFigure {
    pub range: IndexRange,
    /// The part of the range that the user has zoomed to.
    pub zoom: Option<IndexRange>,
    pub shown: Vec<Quantity>,
    pub per_n: bool,
    /// Each count over σ(n), in place of that.
    pub share: bool,
    /// Logarithmic axes.
    pub log: bool,

    pub primes: bool,
    /// An n to point at.
    pub current: Option<Index>,
    /// Its divisor e picks a term of the sum beside the plot.
    pub selected: Option<Lattice>,
}

impl Default for CountsFigure {
    fn default() -> Self {
        let range = IndexRange::between(Index::MIN, Index::clamped(100));
        Self {
            range,
            zoom: None,
            shown: vec![Quantity::Reduced],
            per_n: false,
            share: false,
            log: false,
            primes: true,
            current: None,
            selected: None,
        }
    }
}

/// How a quantity is drawn and called. Shapes tell them apart without colour.
pub fn style(quantity: Quantity) -> (Mark, Text) {
    let (shape, role, name) = match quantity {
        Quantity::Lattices => (Shape::Square, Role::Muted, text!("all [lattice|sublattice]s")),
        Quantity::Reduced => (Shape::Disc, Role::Good, text!("[good]")),
        Quantity::Bad => (Shape::Diamond, Role::Bad, text!("[bad]")),
        Quantity::Coprime | Quantity::Plus => {
            (Shape::Triangle, Role::V, text!("[good], with coprime entries"))
        }
    };
    (Mark::new(shape, 3.2, role), name)
}

/// One n, or several that share a column of pixels.
struct Column {
    x: f64,
    /// The n in its middle.
    middle: u64,
    summary: Summary,
}

impl CountsFigure {
    /// The part of the range in view.
    pub fn visible(&self) -> IndexRange {
        let inside = |zoom: &IndexRange| {
            self.range.first() <= zoom.first() && zoom.last() <= self.range.last()
        };
        self.zoom.filter(inside).unwrap_or(self.range)
    }

    pub const fn unit(&self) -> Unit {
        match (self.share, self.per_n) {
            (true, _) => Unit::Lattices,
            (false, true) => Unit::N,
            (false, false) => Unit::One,
        }
    }

    pub fn set_unit(&mut self, unit: Unit) {
        self.share = unit == Unit::Lattices;
        self.per_n = unit == Unit::N;
    }

    /// Sets the top and the bottom of a chart, so that it holds the curves and the marks of the primes.
    fn fit(&self, chart: &mut Chart, columns: &[Column], shown: &[Quantity]) {
        let spreads = columns
            .iter()
            .flat_map(|column| shown.iter().filter_map(|&q| column.summary.spread(q)));
        let ends = [chart.first, chart.first + chart.count - 1];
        let marked = self.marked_series().into_iter();
        let of_primes =
            marked.flat_map(|series| ends.map(|n| self.marked_value(series, n, Primality::Prime)));
        let values =
            spreads.flat_map(|spread| [spread.low, spread.high]).map(f64::from).chain(of_primes);
        let values = values.filter(|&value| value > 0.0);
        let highest = values.clone().reduce(f64::max).unwrap_or(1.0);
        if self.log {
            // Within a factor of 3 there is always a round number for a tick.
            let bottom = (0.7 * values.fold(highest, f64::min)).min(highest / 3.0);
            chart.top = highest * (highest / bottom).powf(0.05);
            chart.log_from = Some(bottom);
        } else {
            chart.top = 1.06 * if self.share { highest } else { highest.max(1.0) };
        }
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
            log_from: self.log.then_some(1.0),
        };
        let columns = self.columns(table, &chart);
        self.fit(&mut chart, &columns, shown);
        let levels = match self.unit() {
            Unit::One => Levels::Whole,
            Unit::N => Levels::Halves,
            Unit::Lattices => Levels::Percent,
        };
        chart.draw(body, text!("$n$"), levels);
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
        if let Some(series) = self.marked_series() {
            self.mark_primes(series, scene, &chart, &columns, legend);
        }
        if is_sampled {
            legend.note(text!("Shown: a sample of the values, and every peak"));
        }
        // Every other n has a bad lattice.
        if self.log && chart.first == 1 && shown.contains(&Quantity::Bad) {
            legend.note(text!("$n = 1$ has no [bad] [lattice], which a log axis cannot show"));
        }
        chart
    }

    fn columns(&self, table: &CountTable, chart: &Chart) -> Vec<Column> {
        let most = ((chart.rect.width() / LEAST_PITCH) as u64).max(1);
        let number = if self.log { most } else { chart.count.min(most) };
        let start = |k: u64| match chart.log_from {
            Some(_) => {
                chart.offset_at(chart.rect.x0 + chart.rect.width() * k as f64 / number as f64)
            }
            None => k * chart.count / number,
        };
        let mut starts: Vec<u64> = (0..number).map(start).chain([chart.count]).collect();
        starts.dedup();
        let skipped = chart.first - table.range().first().get();
        let column = |&[start, end]: &[u64; 2]| Column {
            x: chart.edge((start + end) as f64 / 2.0),
            middle: chart.first + start.midpoint(end - 1),
            summary: table
                .summary((skipped + start) as usize..(skipped + end) as usize, self.unit()),
        };
        starts.array_windows().map(column).collect()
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
            let counts = table.at(n)?;
            let value =
                quantity.among(counts)? as f64 / self.unit().at(n.get(), counts.lattices) as f64;
            let at = Point::new(chart.x(offset), chart.y(value));
            at.is_finite().then(|| Rect::around(at, 0.8))
        };
        let mut offsets: Vec<u64> = if self.log {
            // Evenly over the width, or the small n would have none.
            (0..size)
                .map(|k| {
                    chart.offset_at(chart.rect.x0 + chart.rect.width() * k as f64 / size as f64)
                })
                .collect()
        } else {
            (first..chart.count).step_by(stride as usize).collect()
        };
        offsets.dedup();
        let specks = offsets.into_iter().filter_map(speck);
        scene.bars(specks.collect(), style(quantity).0.role, 0.6);
    }
}

impl Figure for CountsFigure {
    type Computed = CountTable;
    type Picture = (Scene, Chart);

    fn focus(&self) -> Focus {
        Focus::among(self.current.unwrap_or(self.visible().first()), self.selected)
    }

    /// When n moves out of view, the view goes with it.
    fn follow(&mut self, lattice: Lattice) {
        let n = lattice.index();
        self.selected = Some(lattice);
        if self.current.replace(n) == Some(n) || self.visible().contains(n) {
            return;
        }
        self.zoom = None;
        if !self.range.contains(n) {
            let count = self.range.count().clamp(20, 1000);
            let last = Index::clamped((n.get() + count / 2).max(count));
            self.range = IndexRange::between(Index::clamped(last.get() + 1 - count), last);
        }
    }

    fn check(&self) -> Result<(), Error> {
        if self.shown.contains(&Quantity::Plus) {
            return Err(Error::PlusNotPlotted);
        }
        CountTable::check(self.range)
    }

    fn question(&self) -> Self {
        Self { range: self.range, ..Self::default() }
    }

    fn is_quick(&self) -> bool {
        self.range.last().get() <= super::FEW
    }

    fn compute(&self, progress: &Progress) -> Result<CountTable, Error> {
        CountTable::compute(self.range, progress)
    }

    fn picture(&self, table: &CountTable, room: Room) -> (Scene, Chart) {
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
        let heading = match self.unit() {
            Unit::One => text!("The number of {counted} of [index] $n$", counted),
            Unit::N => text!("The number of {counted} of [index] $n$, divided by $n$", counted),
            Unit::Lattices if shown.len() == 1 => {
                text!("The share of {counted} among all of [index] $n$", counted)
            }
            Unit::Lattices => text!("Shares among all [lattice]s of [index] $n$"),
        };
        Sheet::plot(room).heading(heading).fill(|body| self.draw(body, table, &shown))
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
        Point::new(column.x, chart.y(spread.high.into()))
    };
    let peaks: Vec<Point> = columns.iter().map(peak).filter(|peak| peak.is_finite()).collect();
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
        chart.y(spread.map_or(0.0, |spread| spread.high.into())).min(chart.rect.y1)
    };
    let mut from_below = shown.to_vec();
    from_below.sort_by(|&one, &other| end(other).total_cmp(&end(one)));
    let mut lowest = chart.rect.y1 - NAME_PITCH / 2.0;
    for (k, &quantity) in from_below.iter().enumerate() {
        let highest = chart.rect.y0 + (shown.len() - k) as f64 * NAME_PITCH;
        let at = Point::new(chart.rect.x1 + 11.0, end(quantity).max(highest).min(lowest));
        let name = match quantity {
            Quantity::Lattices => text!("all"),
            Quantity::Reduced | Quantity::Bad => style(quantity).1,
            Quantity::Coprime | Quantity::Plus => text!("coprime"),
        };
        let mark = style(quantity).0;
        scene.marks(vec![at], mark);
        scene.text(at + Vec2::new(8.0, 0.0), Align::Left, name, SMALL, mark.role);
        lowest = at.y - NAME_PITCH;
    }
}
