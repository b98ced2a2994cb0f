//! The number of sublattices of ℤᵈ of one index, as the dimension grows.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    kit::{
        chart::{Chart, Levels},
        style::LANDSCAPE,
    },
};
use crate::{
    figures::{
        Focus,
        kit::{Body, sheet::Sheet},
    },
    math::{Dimension, Index, Lattice, PrimePower, Progress, dimension::q_binomials, examples},
    notation::{phrases, sentences},
    scene::{Align, Font, Rect, RectExt, Role, Room, Scene},
    text::{Text, ToText, text},
};

/// Longer numbers are shown by their ends, and copied whole.
const SHOWN_DIGITS: usize = 240;
/// A small dimension is shown among its neighbours.
const LEAST_BARS: u64 = 7;
/// Up to this many bars carry their numbers.
const NUMBERED_BARS: u64 = 16;
/// The column that names the parts of the last bar.
const NAME_WIDTH: f64 = 70.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct DimensionFigure {
    pub n: Index,
    pub dimension: Dimension,
}

impl Default for DimensionFigure {
    fn default() -> Self {
        Self { n: examples::GOOD.index(), dimension: Dimension::SPACE }
    }
}

/// The count in the chosen dimension, and the heights of all bars.
#[derive(Serialize, Deserialize)]
pub struct Growth {
    /// The count, written out: thousands of digits are slow to write.
    pub digits: String,
    /// The same for a panel, and for the heading.
    pub shown: Text,
    written: Text,
    /// A line for the q-binomial of each prime.
    pub factors: Vec<Text>,
    /// For d = 1, 2, …
    bars: Vec<Bar>,
    powers: Vec<PrimePower>,
}

/// On a log axis, a product is a stack of its factors.
#[derive(Serialize, Deserialize)]
struct Bar {
    /// One for each prime power of n.
    factors: Vec<Factor>,
    product: Option<Text>,
}

#[derive(Serialize, Deserialize)]
struct Factor {
    log10: f64,
    written: Option<Text>,
}

impl Bar {
    fn height(&self) -> f64 {
        self.factors.iter().map(|factor| factor.log10).sum()
    }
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
        let last = self.dimension.get().max(LEAST_BARS);
        let mut columns: Vec<_> = factors.powers().iter().copied().map(q_binomials).collect();

        progress.start(last);
        let mut bars = Vec::new();
        for _ in 0..last {
            progress.advance(1)?;
            let values: Vec<BigUint> = columns.iter_mut().filter_map(Iterator::next).collect();
            // Factors stand only under an exact product, which they would else be taken for.
            let is_short = values.iter().map(log10).sum::<f64>() < 6.0 && last <= NUMBERED_BARS;
            let written = |value: &BigUint| is_short.then(|| Text::number(value));
            bars.push(Bar {
                factors: values
                    .iter()
                    .map(|value| Factor { log10: log10(value), written: written(value) })
                    .collect(),
                product: (last <= NUMBERED_BARS)
                    .then(|| sentences::rough_size(&values.iter().product())),
            });
        }
        let line = |&power: &PrimePower| {
            let d = self.dimension.get();
            let value = Text::number(self.dimension.q_binomial(power)).rounded(40);
            let top = u64::from(power.exponent) + d - 1;
            text!(
                "{} gives $[{top}, {}]${} = {value}",
                power,
                d - 1,
                power.prime.to_text().lowered(),
                top,
                value
            )
        };
        let digits = self.dimension.sublattices(&factors).to_string();
        Ok(Growth {
            written: Text::number(&digits).rounded(13),
            shown: Text::number(&digits).rounded(SHOWN_DIGITS),
            digits,
            factors: factors.powers().iter().map(line).collect(),
            bars,
            powers: factors.powers().to_vec(),
        })
    }

    fn draw(&self, body: &mut Body, growth: &Growth) {
        let chosen = self.dimension.get();
        let last = growth.bars.len() as u64;
        let has_names = body.rect.width() > 4.0 * NAME_WIDTH && !growth.powers.is_empty();
        let rect =
            body.rect.without_margins(0.0, 0.0, if has_names { NAME_WIDTH } else { 0.0 }, 0.0);
        let chart = Chart {
            log_from: None,
            rect,
            first: 1,
            count: last,
            top: 1.08 * growth.bars[last as usize - 1].height().max(1.0),
        };
        chart.draw(body, text!("$d$"), Levels::PowersOfTen);
        let Body { scene, legend, .. } = body;
        let font = scene
            .font(Font::mathematics((chart.pitch() / 7.0).round().clamp(Font::LEAST_SIZE, 16.0)));
        // Parts of the chosen bar and of the others, in two tints by turns.
        let mut tints: [Vec<Rect>; 4] = Default::default();
        let mut numbers = Vec::new();
        for (d, bar) in (1..).zip(&growth.bars) {
            let half = (chart.pitch() * if last > 60 { 0.5 } else { 0.44 }).max(if d == chosen {
                1.5
            } else {
                0.0
            });
            let mut part =
                Rect::new(chart.x(d - 1) - half, rect.y1, chart.x(d - 1) + half, rect.y1);
            for (k, factor) in bar.factors.iter().enumerate() {
                part = Rect {
                    y0: part.y0 - factor.log10 / chart.top * rect.height(),
                    y1: part.y0,
                    ..part
                };
                tints[2 * usize::from(d == chosen) + k % 2].push(part);
                numbers.extend(
                    factor
                        .written
                        .as_ref()
                        .filter(|_| bar.factors.len() > 1)
                        .map(|text| (part, text.clone(), Role::Ink)),
                );
                if has_names && d == last {
                    let beside = Rect { x0: rect.x1, x1: rect.x1 + NAME_WIDTH, ..part };
                    numbers.push((
                        beside,
                        text!("for {}", growth.powers[k]).rounded(4),
                        Role::Muted,
                    ));
                }
            }
            let above = Rect { y0: part.y0 - 1.4 * font.size, y1: part.y0, ..part };
            let role = if d == chosen { Role::Good } else { Role::Muted };
            numbers.extend(bar.product.as_ref().map(|text| (above, text.clone().bold(), role)));
        }
        for (parts, (role, opacity)) in tints.into_iter().zip([
            (Role::Dot, 0.12),
            (Role::Dot, 0.24),
            (Role::Good, 0.25),
            (Role::Good, 0.42),
        ]) {
            scene.bars(parts, role, opacity);
        }
        // The bars can be read off the axis, so a number stands only where it fits.
        for (slot, text, role) in numbers {
            let fitted = font
                .fit(&text, slot.width() - 2.0, Font { size: Font::LEAST_SIZE, ..font })
                .filter(|fitted| !fitted.is_shortened);
            if let Some(fitted) =
                fitted.filter(|_| slot.height() > 1.2 * font.size && slot.y0 >= rect.y0)
            {
                scene.text(slot.center(), Align::Centre, fitted.text, fitted.font, role);
            }
        }
        legend.bar(Role::Good, 0.42, text!("$d = {chosen}$", chosen));
        if growth.powers.len() > 1 {
            legend
                .note(text!("Each count is a product, with a factor for each prime power of $n$"));
        }
    }
}

impl Figure for DimensionFigure {
    type Computed = Growth;
    type Picture = Scene;

    fn focus(&self) -> Focus {
        Focus::Index(self.n)
    }

    fn follow(&mut self, lattice: Lattice) {
        self.n = lattice.index();
    }

    fn is_quick(&self) -> bool {
        self.n.get() <= super::FEW && self.dimension.get() <= super::FEW.isqrt()
    }

    fn compute(&self, progress: &Progress) -> Result<Growth, Error> {
        self.growth(progress)
    }

    fn picture(&self, growth: &Growth, room: Room) -> Scene {
        let noun = if growth.digits == "1" { "" } else { "s" };
        let power = phrases::superscript(self.dimension.get());
        Sheet::plot(room)
            .heading(text!(
                "ℤ{} has {} [lattice|sublattice]{noun} of [index] {}",
                power,
                growth.written,
                self.n,
                noun
            ))
            .subheading(text!("The number of sublattices in each dimension $d$"))
            .scene(|body| self.draw(body, growth))
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("sublattices n{} d{}", self.n, self.dimension.get())
    }
}
