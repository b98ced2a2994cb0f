//! A point for each of up to millions of lattices, as the star and Shapes draw them.

mod binned;
mod cells;

pub use self::binned::Binned;

use std::sync::Arc;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::{
    math::{DiagonalForm, Error, Filter, Index, Lattice, Progress, Sublattices},
    notation::phrases,
    scene::{Role, Viewport},
    text::{Text, text},
};

/// Up to this many lattices are all drawn.
pub const MOST_DRAWN: u64 = 4_000_000;
/// The size of the sample of more.
const SAMPLE: u64 = 1_000_000;
/// Points in one piece of work.
const CHUNK: usize = 1 << 14;
/// A viewport counts in integers, so τ is plotted in ten-thousandths.
pub const TAU_UNIT: f64 = 10_000.0;

/// What the points stand for. Each has two layers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CloudKind {
    /// Every u, and every v. Only the u are kept: the v are their mirror images.
    Star { coprime: bool },
    /// τ of the good lattices, and of the bad ones.
    Shapes(Filter),
}

impl CloudKind {
    pub const fn roles(self) -> [Role; 2] {
        match self {
            Self::Star { .. } => [Role::U, Role::V],
            Self::Shapes(_) => [Role::Good, Role::Bad],
        }
    }

    /// The list that it shows.
    pub const fn filter(self) -> Filter {
        match self {
            Self::Star { coprime: true } => Filter::Coprime,
            Self::Star { coprime: false } => Filter::Good,
            Self::Shapes(filter) => filter,
        }
    }

    /// How many lattices to take in all, when there is time.
    pub fn full_size(self, all: &Sublattices) -> u64 {
        if all.count(self.filter()) <= MOST_DRAWN { u64::MAX } else { SAMPLE }
    }

    /// Not a number for a lattice that is left out.
    pub fn point(self, form: DiagonalForm) -> [f32; 2] {
        match self {
            Self::Star { coprime } => {
                let solution = form.kind().reduced().map(crate::math::ReducedMatrix::solution);
                solution
                    .filter(|s| !coprime || s.is_coprime())
                    .map_or([f32::NAN; 2], |s| [s.a as f32, s.c as f32])
            }
            Self::Shapes(_) => {
                let n = form.e() * form.gap();
                let form = form.form();
                // A is at most 2n/√3, and converting from 64 bits is much faster.
                let scale = TAU_UNIT / form.a as i64 as f64;
                [(form.b as i64 as f64 / 2.0 * scale) as f32, (n as f64 * scale) as f32]
            }
        }
    }
}

/// The points of some rows of one list, in diagonal order.
#[derive(Serialize, Deserialize)]
struct Part {
    filter: Filter,
    rows: u64,
    count: u64,
    /// They are too many to go between a worker and its page.
    #[serde(skip)]
    points: Vec<[f32; 2]>,
}

impl Part {
    /// The row of point `k` of `count`. A sample takes one from each of `count` equal stretches; not
    /// the first, as evenly spaced rows would draw patterns of their own.
    fn row(rows: u64, count: u64, k: u64) -> u64 {
        let [start, end] =
            [k, k + 1].map(|k| (u128::from(k) * u128::from(rows) / u128::from(count)) as u64);
        fastrand::Rng::with_seed(k).u64(start..end)
    }

    fn compute(
        all: &Sublattices,
        cloud_kind: CloudKind,
        filter: Filter,
        count: u64,
        progress: &Progress,
    ) -> Result<Self, Error> {
        let rows = all.count(filter);
        let mut points = vec![[0.0; 2]; count as usize];
        let fill = |(chunk, slots): (usize, &mut [[f32; 2]])| {
            let first = (chunk * CHUNK) as u64;
            if count == rows {
                slots
                    .iter_mut()
                    .zip(all.diagonal_from(filter, first))
                    .for_each(|(slot, form)| *slot = cloud_kind.point(form));
            } else {
                let forms =
                    (first..count).filter_map(|k| all.diagonal(filter, Self::row(rows, count, k)));
                slots.iter_mut().zip(forms).for_each(|(slot, form)| *slot = cloud_kind.point(form));
            }
            progress.advance(slots.len() as u64)
        };
        if points.len() <= CHUNK {
            fill((0, &mut points))?;
        } else {
            points.par_chunks_mut(CHUNK).enumerate().try_for_each(fill)?;
        }
        Ok(Self { filter, rows, count, points })
    }
}

/// One point of a cloud.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Member {
    pub layer: usize,
    pub index: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Cloud {
    pub cloud_kind: CloudKind,
    parts: Vec<Part>,
}

impl Cloud {
    /// Of all the lattices, or of an even sample of about `size`.
    pub fn compute(
        all: &Sublattices,
        cloud_kind: CloudKind,
        size: u64,
        progress: &Progress,
    ) -> Result<Self, Error> {
        let filters: &[Filter] = match cloud_kind {
            CloudKind::Star { .. } => &[Filter::Good],
            CloudKind::Shapes(_) => &[Filter::Good, Filter::Bad],
        };
        let rows = |filter: Filter| {
            if matches!(cloud_kind, CloudKind::Shapes(only) if only != Filter::All && only != filter)
            {
                0
            } else {
                all.count(filter)
            }
        };
        let total: u64 = filters.iter().map(|&filter| rows(filter)).sum();
        progress.start(total.min(size));
        let part = |&filter: &Filter| {
            let count =
                u128::from(rows(filter)) * u128::from(size.min(total)) / u128::from(total.max(1));
            Part::compute(all, cloud_kind, filter, count as u64, progress)
                .map(|part| Part { rows: rows(filter), ..part })
        };
        Ok(Self { cloud_kind, parts: filters.iter().map(part).collect::<Result<_, _>>()? })
    }

    pub fn size(&self) -> u64 {
        self.parts.iter().map(|part| part.count).sum()
    }

    pub fn has_points(&self) -> bool {
        self.parts.iter().all(|part| part.points.len() as u64 == part.count)
    }

    pub fn is_sample(&self) -> bool {
        self.parts.iter().any(|part| part.count < part.rows)
    }

    /// What the picture must say of it, if it is not the whole.
    pub fn caveat(&self) -> Option<Text> {
        self.is_sample().then(|| {
            text!("An even sample of {}", phrases::round_number(self.size().next_multiple_of(10)))
        })
    }

    fn for_each(&self, mut visit: impl FnMut(Member, [f32; 2])) {
        for layer in 0..2 {
            let is_mirror = layer == self.parts.len();
            for (index, &[x, y]) in (0..).zip(&self.parts[layer % self.parts.len()].points) {
                visit(Member { layer, index }, if is_mirror { [y, x] } else { [x, y] });
            }
        }
    }

    pub fn lattice(&self, all: &Sublattices, member: Member) -> Option<Lattice> {
        let part = &self.parts[member.layer % self.parts.len()];
        let form =
            all.diagonal(part.filter, Part::row(part.rows, part.count, member.index.into()))?;
        Some(if member.layer == self.parts.len() {
            form.kind().reduced()?.mirrored().lattice()
        } else {
            form.lattice()
        })
    }
}

/// What a star or Shapes is drawn from.
pub struct Dots {
    pub all: Arc<Sublattices>,
    /// All points, for an export. They are binned for the view that is drawn.
    whole: Option<Arc<Cloud>>,
    /// In the window: the best that there is so far, and the lattice under the pointer.
    pub binned: Option<Arc<Binned>>,
    pub hovered: Option<Lattice>,
}

impl Dots {
    pub fn none(all: &Arc<Sublattices>) -> Self {
        Self { all: Arc::clone(all), whole: None, binned: None, hovered: None }
    }

    pub fn compute(n: Index, kind: CloudKind, progress: &Progress) -> Result<Self, Error> {
        let all = Arc::new(Sublattices::new(n));
        let cloud = Cloud::compute(&all, kind, kind.full_size(&all), progress)?;
        Ok(Self { whole: Some(cloud.into()), ..Self::none(&all) })
    }

    pub fn in_view(&self, view: &Viewport) -> Option<Arc<Binned>> {
        self.whole
            .clone()
            .map(|cloud| Binned::new(cloud, view).into())
            .or_else(|| self.binned.clone())
    }
}
